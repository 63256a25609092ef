"""The keys of a `[[data]]` block."""

from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import BeforeValidator, Field

from sharkmort.store.migrations import tables
from sharkmort.study.fishing_year import FishingYear
from sharkmort.study.keys import Keys, Scalar, Where

# A single value stands for a list of one.
_AS_LIST = BeforeValidator(lambda value: value if isinstance(value, list) else [value])
Headers: TypeAlias = Annotated[list[str], _AS_LIST]


class Join(Keys):
    """A table in which each row looks up more headers."""

    file: str | None = None  # by default the block's own, for another of its sheets or members
    sheet: str | int | None = None
    on: Annotated[Headers | dict[str, str], Field(min_length=1)]

    @property
    def pairs(self) -> dict[str, str]:
        """Each of our headers with the one that it must equal in this table."""
        return self.on if isinstance(self.on, dict) else {header: header for header in self.on}


class DataBlock(FishingYear):
    """Names a file and says how to read it."""

    kind: str
    file: str
    columns: dict[str, str | list[str]] = Field(default_factory=dict)  # a list is joined by spaces
    wide: dict[str, list[str] | dict[str, str]] = Field(default_factory=dict)  # or species = header
    set: dict[str, Scalar] = Field(default_factory=dict)
    units: dict[str, str] = Field(default_factory=dict)
    values: dict[str, dict[str, Scalar]] = Field(default_factory=dict)
    where: Where = Field(default_factory=dict)
    sheet: str | int | Annotated[list[str | int], Field(min_length=1)] | None = None
    date_format: str | None = None
    decimal: Literal[".", ","] | None = None
    delimiter: str | None = Field(default=None, min_length=1, max_length=1)
    encoding: str | None = None
    header_line: int | None = Field(default=None, ge=1)
    skip_lines: list[int] = Field(default_factory=list)
    ignore: list[str] = Field(default_factory=list)  # headers that are neither matched nor kept
    attributes: list[str] | None = None  # the other headers to keep; all by default
    unmatched: Literal["refuse", "drop"] = "refuse"
    join: Annotated[list[Join], _AS_LIST] = Field(default_factory=list)
    fill_down: Headers = Field(default_factory=list)
    missing: Annotated[list[Scalar], _AS_LIST] = Field(default_factory=list)
    one_per: Headers = Field(default_factory=list)
    derive: dict[str, str] = Field(default_factory=dict)
    years_across: str | None = None

    def in_years_of(self, study: FishingYear) -> Self:
        """With the study's fishing year, unless this block has its own or its kind has no year."""
        table = tables().get(f"loaded_{self.kind}") if study.year_starts else None
        if self.year_starts or table is None or "year" not in table.column_names:
            return self
        keys: dict[str, Any] = study.year_keys()
        return self.model_copy(update=keys)
