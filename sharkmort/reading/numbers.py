"""Parses numbers by explicit rules, once the file has shown its decimal mark."""

import re
from collections.abc import Iterable

WHOLE_WITH_ZEROS = r"^(-?[0-9]+)\.0*$"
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
    if cell[:1].isalpha():  # most text is spared the patterns
        return ""
    return "".join(mark for mark, pattern in _READS_AS.items() if pattern.fullmatch(cell))


def value(cell: str | None, decimal: str | None = None) -> float | None:
    """The number in a cell, as `parsed` would give it, trying the other mark if it must."""
    marks = decimal_marks(cell) if cell else ""
    if not cell or not marks:
        return None
    mark = decimal if decimal and decimal in marks else marks[0]
    dropped = ("," if mark == "." else ".") + _GROUPING + "%"
    return float(cell.translate(str.maketrans(f"−{mark}", "-.", dropped)))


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


def without_idle_zeros(cell: str) -> str:
    """SQL: 7.50 as 7.5 and 7.0 as 7, so that equal numbers are equal texts. 007 stays."""
    whole = f"regexp_replace({cell}, '{WHOLE_WITH_ZEROS}', '\\1')"
    return f"regexp_replace({whole}, '^(-?[0-9]+\\.[0-9]*[1-9])0+$', '\\1')"


def as_id(cell: str) -> str:
    """SQL: an id as it was before pandas or SAS wrote 101.0, or R wrote 1e+05."""
    digits = f"cast(try_cast(try_cast({cell} as double) as bigint) as varchar)"
    return f"""case when not (ends_with({cell}, '.0') or ends_with({cell}, '.00')
            or contains({cell}, 'e+')) then {cell}
        when regexp_full_match({cell}, '[0-9]+\\.0+') then split_part({cell}, '.', 1)
        when regexp_full_match({cell}, '[1-9](\\.[0-9]{{1,4}})?e\\+(0[5-9]|1[0-4])')
            then {digits}
        else {cell} end"""
