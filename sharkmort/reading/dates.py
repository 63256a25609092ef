"""Parses dates by explicit formats, once the file has shown the order of day and month."""

import re
from collections.abc import Iterable

from sharkmort.store.queries import literal

FIRST_YEAR, LAST_YEAR = 1800, 2060
# The part of a cell whose order must be settled. It may follow a time of day.
NUMERIC_DATE = r"(?:^|\s)([0-9]{1,2})[/.-]([0-9]{1,2})[/.-][0-9]{2,4}"
YEAR_OR_MONTH = r"^([0-9]{4}(?:-(?:0[1-9]|1[0-2]))?)(?:[.,]0)?$"

# The day that each program counts its days from.
DAY_NUMBERS = {"excel": "1899-12-30", "sas": "1960-01-01", "r": "1970-01-01"}
# A time of day, and then its offset from UTC.
_OFFSET = r"(:[0-9]{2}(?:\.[0-9]+)?) ?(?:UTC|GMT)?([+-])([0-9]{1,2}):?([0-9]{2})?$"

_TIMES = ("", " %H:%M:%S", " %H:%M", " %H:%M:%S.%f", " %I:%M:%S %p", " %I:%M %p")
_ISO = (
    *(f"%Y-%m-%d{time}" for time in _TIMES),
    *(f"%Y-%m-%dT{time}" for time in ("%H:%M:%S", "%H:%M", "%H:%M:%S.%f")),
)
_NAMED_MONTHS = tuple(
    layout.replace("%b", month).replace("%Y", year)
    for year in ("%y", "%Y")
    for month in ("%b", "%B")
    for layout in ("%d-%b-%Y", "%d %b %Y", "%d/%b/%Y", "%d%b%Y", "%b %d, %Y", "%b %d %Y")
)
# Short names of months as Spanish, Portuguese, Italian and German spreadsheets write them.
_OTHER_MONTHS = {
    **{"ene": "jan", "gen": "jan", "fev": "feb", "mrz": "mar", "abr": "apr", "mai": "may"},
    **{"mag": "may", "giu": "jun", "lug": "jul", "ago": "aug", "set": "sep", "sept": "sep"},
    **{"okt": "oct", "ott": "oct", "out": "oct", "dez": "dec", "dic": "dec"},
}
_SAS_TIMES = ["%d%b%y:%H:%M:%S", "%d%b%Y:%H:%M:%S", "%d%b%Y:%H:%M:%S.%f", "%d%b%Y:%H:%M"]
_ORDERED = {
    "day": ("%d/%m/%y", "%d/%m/%Y", "%d.%m.%y", "%d.%m.%Y", "%d-%m-%Y"),
    "month": ("%m/%d/%y", "%m/%d/%Y", "%m.%d.%y", "%m.%d.%Y", "%m-%d-%Y"),
}


def orders_shown(cells: Iterable[str]) -> set[str]:
    """`day` or `month` for what some cell must have first; `either` if a cell could be both."""
    shown = set()
    for found in filter(None, (re.search(NUMERIC_DATE, cell) for cell in cells)):
        first, second = int(found[1]), int(found[2])
        if first != second and min(first, second) <= 12:
            shown.add("day" if first > 12 else "month" if second > 12 else "either")
    return shown


def parsed(
    cell: str,
    date_format: str | None,
    first: str | None,
    *,
    plain: bool = False,
    day_numbers: str = "excel",
    in_utc: bool = True,
) -> str:
    """SQL: the timestamp in a cell, or NULL. A workbook's own dates arrive in ISO form.

    A time with an offset is moved to UTC, unless it is the local day that is wanted.
    """
    if plain and not date_format:
        is_usual = f"{cell} like '____-__-__' or {cell} like '____-__-__ __:__:__'"
        usual = f"try_cast({cell} as timestamp)"
        return f"case when {is_usual} then {usual} else {_by_formats(cell, _ISO)} end"
    if plain and date_format and "%z" not in date_format:
        return _by_formats(cell, [date_format])
    bare = f"regexp_replace({cell}, '{_OFFSET}|Z$| ?UTC$| ?GMT$', '\\1')"
    if date_format:
        tries = [_by_formats(bare, [re.sub(" ?%z|Z$| ?UTC$| ?GMT$", "", date_format), *_ISO])]
        if "%z" not in date_format:
            tries.append(_by_formats(cell, [date_format]))
    else:
        days = (*_ORDERED.get(first or "", ()), *_NAMED_MONTHS, "%Y/%m/%d", "%Y.%m.%d")
        others = [day + time for day in days for time in _TIMES]
        others += [f"%H:%M:%S {day}" for day in days] + _SAS_TIMES
        tries = [
            f"case when {cell} like '____-%' then {_by_formats(bare, _ISO)} end",
            _by_formats(bare, others),
            _by_formats(_in_english(bare), [layout for layout in others if "%b" in layout]),
            f"case when length({cell}) = 8 then try_strptime({cell}, '%Y%m%d') end",
        ]
    # Five digits cannot be taken for a year, and nine or ten are seconds.
    serial, origin = f"try_cast(replace({cell}, ',', '.') as double)", DAY_NUMBERS[day_numbers]
    is_excel = day_numbers == "excel"
    tries.append(
        f"timestamp '{origin}' + to_seconds(round(case"
        f" when {serial} between {10000 if is_excel else 2300} and 99999 then {serial} * 86400"
        f" when {not is_excel} and {serial} between 1e8 and 4e9 then {serial} end))"
    )
    time = f"coalesce({', '.join(f'cast({attempt} as timestamp)' for attempt in tries)})"
    return f"({time} - to_minutes({_offset_minutes(cell)}))" if in_utc else time


def _offset_minutes(cell: str) -> str:
    sign, hours, minutes = (f"regexp_extract({cell}, '{_OFFSET}', {group})" for group in (2, 3, 4))
    size = f"try_cast({hours} as integer) * 60 + coalesce(try_cast({minutes} as integer), 0)"
    return f"case {sign} when '+' then {size} when '-' then -({size}) else 0 end"


def is_plausible(year: str) -> str:
    return f"coalesce({year} between {FIRST_YEAR} and {LAST_YEAR}, false)"


def _in_english(cell: str) -> str:
    word = f"regexp_extract(lower({cell}), '[a-z]+')"
    month = " ".join(f"when '{theirs}' then '{ours}'" for theirs, ours in _OTHER_MONTHS.items())
    return f"regexp_replace({cell}, '[A-Za-z]+\\.?', case {word} {month} end)"


def _by_formats(cell: str, formats: Iterable[str]) -> str:
    return f"try_strptime({cell}, [{', '.join(map(literal, formats))}])"
