"""Settles how a file writes numbers and dates, from the evidence of all its cells."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TypeAlias

from sharkmort.reading import dates, numbers
from sharkmort.reading.text_tables import TextTable
from sharkmort.study.data_block import DataBlock
from sharkmort.study.fishing_year import FishingYear

Cells: TypeAlias = Callable[[], Iterable[str]]


@dataclass(frozen=True)
class Conventions:
    decimal: str | None  # None where nothing shows it, or cells disagree
    point_is_usual: bool  # whether 1.234 needs no evidence
    typed: bool  # a workbook's or DataFrame's own numbers always have a point
    date_format: str | None
    first: str | None  # day or month; None where that is not settled
    marks_conflict: bool = False
    day_numbers: str = "excel"
    years: FishingYear = field(default_factory=FishingYear)
    # The indexes of columns that hold only ISO dates, whose parser is far quicker to plan and run.
    in_iso_form: frozenset[int] = frozenset()

    def number(self, cell: str) -> str:
        """SQL: the number in a cell of a column that is not ours, or NULL if that is unclear."""
        point = numbers.parsed(cell, ".")
        if self.decimal == ",":
            has_point = f"{self.typed} and not contains({cell}, ',')"
            return f"case when {has_point} then {point} else {numbers.parsed(cell, ',')} end"
        if self.decimal:
            return point
        unclear = "," if self.point_is_usual else ",."
        return f"case when not regexp_matches({cell}, '[{unclear}]') then {point} end"

    def time(self, cell: str, *, in_utc: bool, plain: bool = False) -> str:
        """SQL: the timestamp in a cell, or NULL."""
        return dates.parsed(
            cell,
            self.date_format,
            self.first,
            plain=plain,
            day_numbers=self.day_numbers,
            in_utc=in_utc,
        )


def settle(
    block: DataBlock, table: TextTable, number_cells: Cells, other_cells: Cells, days: Cells
) -> Conventions:
    """Columns that are not ours are asked only if ours leave the decimal mark open."""
    delimiter = table.delimiter
    counted_by = (block.date_format or "").lower()
    date_format = None if counted_by in dates.DAY_NUMBERS else block.date_format
    cells = [] if block.decimal else list(number_cells())
    if delimiter is None:
        cells = [cell for cell in cells if "," in cell]
    marks = numbers.marks_shown(cells)
    if not marks and any("," in cell or (delimiter == ";" and "." in cell) for cell in cells):
        marks = numbers.marks_shown(c for c in other_cells() if delimiter or "," in c)
    orders = set() if date_format else dates.orders_shown(days())
    settled = orders - {"either"}
    return Conventions(
        decimal=block.decimal or (min(marks) if len(marks) == 1 else None),
        point_is_usual=delimiter != ";",
        typed=delimiter is None,
        date_format=date_format,
        first=min(settled) if len(settled) == 1 else None if orders else "day",
        marks_conflict=len(marks) > 1,
        day_numbers=counted_by if counted_by in dates.DAY_NUMBERS else table.day_numbers,
        years=block,
    )
