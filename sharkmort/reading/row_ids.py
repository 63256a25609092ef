"""How rows without an id get one, which depends on the study's other files."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RowIds:
    column: str | None = None
    prefix: str = ""
    # Whether an earlier block loaded these same units, so that only the wide catch is new.
    units_loaded: bool = False
    # The headers of `one_per`, whose cells make the id in place of the row's number.
    keys: tuple[str, ...] = ()
