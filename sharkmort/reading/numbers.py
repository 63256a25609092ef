"""Parses numbers by explicit rules, once the file has shown its decimal mark."""

import re
from collections.abc import Iterable

MISSING_MARKS = (
    "na",
    "n/a",
    "#n/a",
    "nan",
    "null",
    "none",
    "-",
    "--",
    "\u2013",
    "\u2014",
    ".",
    "<na>",
)
# Spaces and apostrophes group thousands under either decimal mark.
_GROUPING = " '\u00a0\u202f\u2009\u2019"


def is_missing(cell: str) -> str:
    """SQL: whether a cell of a number, date or code column says that there is no value."""
    marks = ", ".join(f"'{mark}'" for mark in MISSING_MARKS)
    return f"({cell} is null or lower({cell}) in ({marks}))"


def _pattern(decimal: str) -> str:
    other = "," if decimal == "." else r"\."
    grouped = rf"[1-9][0-9]{{0,2}}(?:[{other}{_GROUPING}][0-9]{{3}})+"
    mark = re.escape(decimal)
    digits = rf"(?:(?:{grouped}|[0-9]+)(?:{mark}[0-9]*)?|{mark}[0-9]+)"
    return rf"[-+−]?{digits}(?:[eE][-+]?[0-9]+)?(?:[{_GROUPING}]?%)?"


_READS_AS = {decimal: re.compile(_pattern(decimal)) for decimal in ".,"}


def decimal_marks(cell: str) -> str:
    """The decimal marks under which a cell is a number."""
    return "".join(mark for mark, pattern in _READS_AS.items() if pattern.fullmatch(cell))


def marks_shown(cells: Iterable[str]) -> set[str]:
    """The decimal marks that some cell cannot be read without."""
    return {marks for marks in map(decimal_marks, set(cells)) if len(marks) == 1}


def shape(cell: str) -> str:
    """SQL: a cell with its digits made alike, so that a large column has few distinct ones."""
    return f"translate({cell}, '23456789', '11111111')"


def parsed(cell: str, decimal: str) -> str:
    """SQL: the number in a cell, without regard to a percent sign, or NULL if there is none."""
    pattern = _pattern(decimal).replace("'", "''")
    dropped = (("," if decimal == "." else ".") + _GROUPING + "%").replace("'", "''")
    plain = f"translate({cell}, '−{decimal}{dropped}', '-.')"
    return f"case when regexp_full_match({cell}, '{pattern}') then try_cast({plain} as double) end"


def parsed_as_count(cell: str) -> str:
    """SQL: as `parsed`, where no cell has a decimal mark, so that either mark groups thousands."""
    return f"case when contains({cell}, ',') then {parsed(cell, '.')} else {parsed(cell, ',')} end"
