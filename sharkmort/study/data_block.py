"""The keys of a `[[data]]` block."""

from typing import Literal

from pydantic import Field

from sharkmort.study.keys import Keys, Scalar, Where


class DataBlock(Keys):
    """Names a file and says how to read it."""

    kind: str
    file: str
    columns: dict[str, str | list[str]] = Field(default_factory=dict)  # a list is joined by spaces
    wide: dict[str, list[str] | dict[str, str]] = Field(default_factory=dict)  # or species = header
    set: dict[str, Scalar] = Field(default_factory=dict)
    units: dict[str, str] = Field(default_factory=dict)
    values: dict[str, dict[str, Scalar]] = Field(default_factory=dict)
    where: Where = Field(default_factory=dict)
    sheet: str | int | None = None
    date_format: str | None = None
    decimal: Literal[".", ","] | None = None
    delimiter: str | None = Field(default=None, min_length=1, max_length=1)
    encoding: str | None = None
    header_line: int | None = Field(default=None, ge=1)
    skip_lines: list[int] = Field(default_factory=list)
    ignore: list[str] = Field(default_factory=list)  # headers that are neither matched nor kept
    attributes: list[str] | None = None  # the other headers to keep; all by default
    unmatched: Literal["refuse", "drop"] = "refuse"
