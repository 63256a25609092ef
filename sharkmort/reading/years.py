"""Years as files write them: in headers, as 2019/20, and as the fishing year of a date."""

import re
from datetime import date, timedelta

from sharkmort.reading.header_units import is_only_a_unit
from sharkmort.study.fishing_year import CALENDAR_START, FishingYear

SPLIT_YEAR = "([0-9]{4}) ?[-/\u2013] ?([0-9]{4}|[0-9]{2})"
A_YEAR = re.compile(r"(?<!\d)(?:18|19|20)\d\d(?!\d)")
# Also with no century, as FY19, X19 or 19/20.
MAYBE_A_YEAR = re.compile(
    rf"{A_YEAR.pattern}|^(?:x|y|fy|yr|')? ?\d\d(?:[-/_.]\d\d)?$", re.IGNORECASE
)
# R opens such a header with X, and a table may flag a year with a letter or a word.
_HEADER = re.compile(
    r"(?:x|y|fy|yr|year)?[ _.]?((?:18|19|20)\d\d)(?:\.0| ?[-/\u2013_.] ?(\d{4}|\d\d))?"
    r"\W*(?:[a-z]|prelim\w*|prov\w*|est\w*|partial)?\W*",
    re.IGNORECASE,
)


def in_header(header: str) -> str | None:
    """The year that a header is, as 2019 or 2019/20."""
    named, bracket, unit = header.partition("(")
    found = _HEADER.fullmatch(named if is_only_a_unit(bracket + unit) else header)
    if not found or not found[2]:
        return found and found[1]
    return f"{found[1]}/{found[2]}" if str(int(found[1]) + 1).endswith(found[2]) else None


def of_split_year(cell: str, years: FishingYear) -> str:
    """SQL: the fishing year that a cell such as 2019/20 names, or NULL."""
    if not years.year_named:
        return "null"
    first, second = (f"regexp_extract({cell}, '^{SPLIT_YEAR}$', {group})" for group in (1, 2))
    start = f"try_cast({first} as integer)"
    follows = f"ends_with(cast({start} + 1 as varchar), {second})"
    return f"case when {follows} then {start} + {int(years.year_named == 'end')} end"


def in_fishing_years(derived: str, years: FishingYear) -> str:
    """A kind's SQL for a derived column, with a date's year and a year's end as the study's."""
    if years.year_starts in (None, CALENDAR_START):
        return derived
    first = date.fromisoformat(f"2001-{years.year_starts}")
    before = int(years.year_named == "start")
    is_late = f"cast(month(date) * 100 + day(date) >= {first.month * 100 + first.day} as integer)"
    last_day = f"concat(year + {before}, '-{first - timedelta(days=1):%m-%d}')"
    derived = derived.replace("year(date)", f"(year(date) + {is_late} - {before})")
    return derived.replace("concat(year, '-12-31')", last_day)
