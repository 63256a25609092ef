"""The format of a depth file's times. A tag's record runs on, which settles day against month."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime
from itertools import pairwise
from pathlib import Path
from statistics import median

from sharkmort.reading.workbooks import is_workbook
from sharkmort.text_files import CHUNK_BYTES, unpacked
from sharkmort.topics.tags.makers.tables import OPENING_ROWS

_CLEAR_FORMATS = (
    *("%d-%b-%Y %H:%M:%S", "%H:%M:%S %d-%b-%Y"),
    *("%Y-%m-%d %H:%M:%S", "%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M:%SZ"),
    "%Y/%m/%d %H:%M:%S",
)
_LAYOUTS = ("{} %H:%M:%S", "{} %H:%M", "{}", "%H:%M:%S {}", "{} %I:%M:%S %p", "{} %I:%M %p")
_MAX_USUAL_STEP_DAYS = 7


def date_format(path: Path, cells: list[str], given: str | None, usual: str | None) -> str | None:
    """One that the opening cells keep to, which is quicker than trying several on each.

    `given` is the user's, whose order holds where the file is laid out otherwise. `usual` is what
    the maker puts first, day or month. None leaves the matter to the reader.
    """
    opening = cells[:OPENING_ROWS]
    if found := _fitting(opening, filter(None, [given, *_CLEAR_FORMATS])):
        return found
    numeric = re.search(r"(?<![\d:])\d\d?([/.-])\d\d?\1\d\d", opening[0]) if opening else None
    if not numeric:
        return given
    mark = numeric[1]
    if given:
        named = re.search(r"%-?([dm])[/.-]%-?[dm][/.-]%[yY]", given)
        first = {"d": "day", "m": "month"}[named[1]] if named else None
    else:
        days = _days(path, cells, mark)
        # The reader sees this too, and allows for rows that a spreadsheet has written otherwise.
        if any(day[0] > 12 or (day[1] > 12 and usual != "month") for day in days):
            return None
        first = _order_of(days) or usual
    if not first:
        return given
    order = ("%d", "%m") if first == "day" else ("%m", "%d")
    dates = [mark.join([*order, year]) for year in ("%y", "%Y")]
    return _fitting(opening, (lay.format(day) for day in dates for lay in _LAYOUTS)) or given


def _fitting(cells: list[str], formats: Iterable[str]) -> str | None:
    for layout in formats:
        with suppress(ValueError, re.error):
            if [datetime.strptime(cell, layout) for cell in cells]:
                return layout
    return None


def _days(path: Path, cells: list[str], mark: str) -> set[tuple[int, int, int]]:
    """The three numbers of every date in the file."""
    pattern = re.compile(
        rb"(?<![\d.:/-])(\d\d?)%b(\d\d?)%b(\d{4}|\d\d)(?=\D)" % ((re.escape(mark).encode(),) * 2)
    )
    found = set(pattern.findall(" ".join([*cells, ""]).encode()))
    if not is_workbook(path):
        with unpacked(path) as file:
            while chunk := file.read(CHUNK_BYTES) + file.readline():
                found.update(pattern.findall(chunk))
    return {(int(a), int(b), int(year) + 2000 * (len(year) == 2)) for a, b, year in found}


def _order_of(days: set[tuple[int, int, int]]) -> str | None:
    """The order in which the days follow each other closely, if only one does."""
    if any(day[1] > 12 for day in days):
        return "month"
    steps = {}
    for first, month, day in (("day", 1, 0), ("month", 0, 1)):
        with suppress(ValueError):
            dates = sorted(date(numbers[2], numbers[month], numbers[day]) for numbers in days)
            steps[first] = median((later - earlier).days for earlier, later in pairwise(dates))
    close = [first for first, step in steps.items() if step <= _MAX_USUAL_STEP_DAYS]
    return close[0] if len(close) == 1 else None
