"""A workbook's sheet as a table."""

from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from sharkmort.reading import layout, members
from sharkmort.reading.delimited import NumberedRow
from sharkmort.reading.notes import Note, sheet_notes
from sharkmort.reading.number_formats import Formatted, NumberFormat
from sharkmort.reading.numbers import decimal_marks, value
from sharkmort.reading.receipt import listed
from sharkmort.reading.staging import stage_rows
from sharkmort.reading.text_tables import TextTable
from sharkmort.reading.workbooks import TypedAsText, read_workbook
from sharkmort.store.queries import Connection
from sharkmort.study.data_block import DataBlock

if TYPE_CHECKING:
    pass


class SheetTable(TextTable):
    is_sheet = True

    def __init__(self, path: Path, block: DataBlock, expected: Collection[str]) -> None:
        super().__init__()
        sheets = read_workbook(path)
        found = {
            name: layout.find_header(sheet.rows, expected, block.header_line)
            for name, sheet in sheets.items()
        }
        if block.sheet is None:
            fitting = [name for name, (score, _) in found.items() if score[0]]
            names = fitting or [name for name, (score, _) in found.items() if score[1]]
            name = members.choose(names, None, "sheet")
        else:
            name = members.choose(sheets, str(block.sheet), "sheet")
        rows, self.merged = sheets[name].rows, sheets[name].merged
        shape = layout.Layout(rows, found[name][1], block.skip_lines, self.receipt, is_sheet=True)
        self.adopt(shape, rows, block)
        self.rows, self.width = list(shape.data_rows(rows)), len(shape.headers)
        self.receipt.lines[layout.BLANK] += rows[-1][0] - len(rows)
        others = {n: sheet.rows for n, sheet in sheets.items() if n != name and sheet.rows}
        self.receipt.other_sheets = {n: sum(any(c) for _, c in rows) for n, rows in others.items()}
        self._has_formats = sheets[name].has_formats
        self.notes += [Note("in the sheet's name", [name]), *sheets[name].notes]
        for other, sheet in sheets.items():
            if other != name:
                self.notes += sheet_notes(other, sheet.rows) if sheet.rows else sheet.notes
        if block.sheet is None:
            self._doubt_others(name, others)

    def shown(self, index: int) -> set[tuple[float, NumberFormat | None]]:
        if index >= self.width or not self._has_formats:
            return super().shown(index)
        cells = (row[index] for _, row in self.rows)
        found = {(c, c.shown if isinstance(c, Formatted) else None) for c in cells}
        return {(n, shown) for c, shown in found if (n := value(c)) and not c.endswith("%")}

    def texts_with_points(self, index: int) -> set[str]:
        if index in self.joined:
            return super().texts_with_points(index)
        return {str(row[index]) for _, row in self.rows if isinstance(row[index], TypedAsText)}

    def _doubt_others(self, name: str, others: dict[str, list[NumberedRow]]) -> None:
        """A list of codes or a page of notes has few numbers, and no column of ours."""
        shape = [bool(decimal_marks(cell)) for _, cells in self.rows[:1] for cell in cells]

        def is_data(cells: list[str]) -> bool:
            numbers = [bool(decimal_marks(cell)) for cell in cells if cell]
            return sum(numbers) > 1 or (any(numbers) and numbers == shape and len(shape) > 2)

        tables = [other for other, rows in others.items() if any(is_data(c) for _, c in rows)]
        if tables:
            self.receipt.doubt(
                "sheets_passed_over",
                f"Only the sheet {name!r} is read, and {listed(tables)} holds a table too",
                f'Give it a block of its own. If it is not needed, say sheet = "{name}"',
            )
        elif others:
            self.receipt.remark(f"The sheet {name!r} is read, and not {listed(list(others))}")

    def stage(self, con: Connection, name: str) -> None:
        stage_rows(con, name, self.rows, self.width)
