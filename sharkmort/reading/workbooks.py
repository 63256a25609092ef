"""Reads the sheets of an Excel or OpenDocument workbook as numbered rows of text."""

import io
import zipfile
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from sharkmort.errors import Fault, InputError
from sharkmort.reading.delimited import NumberedRow
from sharkmort.reading.formats import format_of
from sharkmort.reading.limits import MAX_WORKBOOK_BYTES
from sharkmort.reading.notes import MAX_NOTES, Note
from sharkmort.reading.number_formats import Formatted, xls_texts
from sharkmort.reading.workbook_xml import Extras, inspect_ods, inspect_xlsx
from sharkmort.text_files import plain_text

_DAMAGED = Fault("This workbook cannot be read", "Open it in Excel and save it again, or as CSV")


class TypedAsText(str):
    """A cell with a point that the workbook does not hold as a number."""

    __slots__ = ()


@dataclass
class Sheet:
    # A merged cell stands in each of its rows.
    rows: list[NumberedRow]
    # For each column, the lines that took their text from a merged cell above them.
    merged: dict[int, list[int]] = field(default_factory=dict)
    # Whether any cell is `Formatted`.
    has_formats: bool = False
    # Comments on cells, and text boxes.
    notes: list[Note] = field(default_factory=list)


def is_workbook(path: Path) -> bool:
    try:
        return format_of(path) == "workbook"
    except InputError:
        return False


def read_sheets(path: Path) -> dict[str, list[NumberedRow]]:
    return {name: sheet.rows for name, sheet in read_workbook(path).items()}


def read_workbook(path: Path) -> dict[str, Sheet]:
    """Several blocks often name one workbook, so the result is shared: do not change it."""
    status = path.stat()
    return _read(path, (status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns))


@lru_cache(maxsize=1)
def _read(path: Path, _stamp: tuple[int, ...]) -> dict[str, Sheet]:
    from python_calamine import CalamineWorkbook

    try:
        content, extras = _inspect(path)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = {
            name: _sheet(book.get_sheet_by_name(name), extras.get(name))
            for name in book.sheet_names
        }
        for text in () if content.startswith(b"PK") else xls_texts(content):
            for sheet in sheets.values():
                sheet.notes.append(Note("in a number format", [f"({text})"]))
        return sheets
    except (KeyboardInterrupt, SystemExit, InputError, PermissionError):
        raise
    except BaseException:  # the library's panics are not Exceptions
        raise InputError(_DAMAGED) from None


def _inspect(path: Path) -> tuple[bytes, dict[str, Extras]]:
    """The bytes to give to the library, and what it would not tell of each sheet."""
    if not zipfile.is_zipfile(path):
        return path.read_bytes(), {}
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
            message = f"This workbook unpacks to over the limit of {MAX_WORKBOOK_BYTES:,} bytes"
            raise InputError(Fault(message, "Save it as CSV"))
        names = archive.namelist()
        if {"content.xml", "xl/workbook.xml"}.isdisjoint(names):
            return path.read_bytes(), {}
        extras, rewritten = (inspect_ods if "content.xml" in names else inspect_xlsx)(archive)
        if not rewritten:
            return path.read_bytes(), extras
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as smaller:
            for name in names:
                smaller.writestr(name, rewritten.get(name) or archive.read(name))
        return copy.getvalue(), extras


def _sheet(source: Any, extras: Extras | None) -> Sheet:
    if extras is None:
        ranges = source.merged_cell_ranges or ()
        extras = Extras(merges=[(top, left, bottom) for (top, left), (bottom, _) in ranges])
    left = source.start[1] if source.start else 0
    grid: dict[int, list[str]] = {}
    for index, row in enumerate(source.iter_rows() if source.start else ()):
        if row.count("") < len(row):
            grid[index] = [""] * left + [_cell_text(cell) for cell in row]
    for row_index, column, shown in extras.formats:
        if text := "".join(grid.get(row_index, [])[column : column + 1]):
            grid[row_index][column] = cell = Formatted(text)
            cell.shown = shown
    notes = [Note("in a text box", [text]) for text in extras.text_boxes[:MAX_NOTES]]
    for row_index, column, text in extras.comments[:MAX_NOTES]:
        commented = "".join(grid.get(row_index, [])[column : column + 1])
        notes.append(Note("in a comment", [commented, " ".join(text.split())]))
    for row_index, column, text in extras.failed:
        _put(grid, row_index, column, text)
    merged: dict[int, list[int]] = {}
    for top, column, bottom in extras.merges:
        text = "".join(grid.get(top, [])[column : column + 1])
        for index in range(top + 1, min(bottom, max(grid, default=0)) + 1) if text else ():
            if index in grid:
                _put(grid, index, column, text)
                merged.setdefault(column, []).append(extras.line(index))
    filled = {index: row for index, row in sorted(grid.items()) if any(row)}
    # Rows are as wide as the table, and not as the farthest cell.
    ends = sorted(max(n for n, cell in enumerate(row, 1) if cell) for row in filled.values())
    width = ends[len(ends) * 9 // 10] if ends else 0
    rows: list[NumberedRow] = []
    for index, row in filled.items():
        line = extras.line(index)
        if line > 1 and (not rows or rows[-1][0] < line - 1):
            rows.append((line - 1, []))  # one blank row stands for any number
        end = max(width, *(n for n, cell in enumerate(row, 1) if cell))
        rows.append((line, (row + [""] * end)[:end]))
    return Sheet(rows, merged, bool(extras.formats), notes)


def _put(grid: dict[int, list[str]], index: int, column: int, text: str) -> None:
    row = grid.setdefault(index, [])
    row += [""] * (column + 1 - len(row))
    row[column] = text


def _cell_text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e18:
        return str(int(cell))
    text = plain_text(str(cell).strip())
    return TypedAsText(text) if isinstance(cell, str) and "." in text else text
