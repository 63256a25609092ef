"""Settles how a file writes numbers and dates, from the evidence of all its cells."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeAlias

from sharkmort.reading import dates, numbers
from sharkmort.study.data_block import DataBlock

Cells: TypeAlias = Callable[[], Iterable[str]]


@dataclass(frozen=True)
class Conventions:
    decimal: str | None  # None where nothing shows it, or cells disagree
    point_is_usual: bool  # whether 1.234 needs no evidence
    typed: bool  # a workbook's or DataFrame's own numbers always have a point
    date_format: str | None
    first: str | None  # day or month; None where that is not settled
    marks_conflict: bool = False


def settle(
    block: DataBlock, delimiter: str | None, number_cells: Cells, other_cells: Cells, days: Cells
) -> Conventions:
    """Columns that are not ours are asked only if ours leave the decimal mark open."""
    cells = [] if block.decimal else list(number_cells())
    if delimiter is None:
        cells = [cell for cell in cells if "," in cell]
    marks = numbers.marks_shown(cells)
    if not marks and any("," in cell or (delimiter == ";" and "." in cell) for cell in cells):
        marks = numbers.marks_shown(c for c in other_cells() if delimiter or "," in c)
    orders = set() if block.date_format else dates.orders_shown(days())
    settled = orders - {"either"}
    return Conventions(
        decimal=block.decimal or (min(marks) if len(marks) == 1 else None),
        point_is_usual=delimiter != ";",
        typed=delimiter is None,
        date_format=block.date_format,
        first=min(settled) if len(settled) == 1 else None if orders else "day",
        marks_conflict=len(marks) > 1,
    )
