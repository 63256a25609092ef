"""How a template declares the columns of a table."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from sharkmort.display.wording import stratum_words, upper_first, words


@dataclass(frozen=True)
class Column:
    form: Literal["text", "year", "number", "p_value"]
    # One column of the rows, or the two limits of an interval.
    sources: tuple[str, ...]
    heading: str
    # Decimals, or the column of the rows that holds them.
    digits: int | str | None = None
    unit: str | None = None
    percent: bool = False
    # The columns of the rows whose codes become footnotes.
    mark: str | Sequence[str] = ()
    # What stands for NULL, where that does not mean "could not be estimated".
    missing: str | None = None
    optional: bool = False
    labels: Mapping[Any, str] = field(default_factory=dict)
    worded: Callable[[Any], str] | None = None

    @property
    def marks(self) -> Sequence[str]:
        return [self.mark] if isinstance(self.mark, str) else self.mark


@dataclass(frozen=True)
class Across:
    """Columns that are repeated for each level of `by`."""

    by: str
    columns: Sequence[Column]
    labels: Mapping[Any, str]


def text(source: str, heading: str | None = None, **options: Any) -> Column:
    return Column("text", (source,), heading or upper_first(words(source)), **options)


def stratum(source: str = "stratum", heading: str = "Stratum", **options: Any) -> Column:
    return Column("text", (source,), heading, worded=stratum_words, **options)


def year(source: str = "year", heading: str = "Year", **options: Any) -> Column:
    return Column("year", (source,), heading, **options)


def number(source: str, heading: str = "{}", **options: Any) -> Column:
    return Column("number", (source,), heading, **options)


def percent(source: str, heading: str = "{}", digits: int | None = 1, **options: Any) -> Column:
    return Column("number", (source,), heading, digits, percent=True, **options)


def interval(low: str, high: str, heading: str = "95% interval", **options: Any) -> Column:
    if options.get("percent"):
        options.setdefault("digits", 1)
    return Column("number", (low, high), heading, **options)


def p_value(source: str, heading: str = "p", **options: Any) -> Column:
    return Column("p_value", (source,), heading, 3, **options)


def across(
    by: str, columns: Column | Sequence[Column], labels: Mapping[Any, str] | None = None
) -> Across:
    return Across(by, [columns] if isinstance(columns, Column) else columns, labels or {})


DECLARATIONS = (text, stratum, year, number, percent, interval, p_value, across)
