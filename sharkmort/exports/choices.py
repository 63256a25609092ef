"""What a user may choose for an assessment model's catch, and how an open choice is settled."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sharkmort.errors import SharkmortError
from sharkmort.names import suggest


@dataclass(frozen=True)
class SeriesChoices:
    """Each is a flag of `export ss3` and `export jabba`; None leaves it to the study."""

    source: str | None = None
    rule: str | None = None
    region: str | None = None
    species: str | Sequence[str] | None = None
    measure: str | None = None
    scenario: str | None = None
    from_year: int | None = None
    to_year: int | None = None


@dataclass(frozen=True)
class SynthesisChoices:
    """Each is a flag of `export ss3` alone."""

    min_se: float = 0.01
    first_fleet: int = 1
    discard_error: str = "lognormal"
    allow_gaps: bool = False


def settled(flag: str, given: str | None, available: Iterable[str]) -> str:
    """The value given, which must exist; or, with none given, the only one."""
    names = sorted(set(available))
    if given is None and len(names) == 1:
        return names[0]
    if given is None:
        raise SharkmortError(
            f"The study leaves this open: settle it with {flag}. {suggest('', names)}"
        )
    if given not in names:
        raise SharkmortError(f"{flag} {given!r} is not in this study. {suggest(given, names)}")
    return given
