"""A workbook with the paper's text, and each table on a sheet with its numbers as numbers."""

import io
import math
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import xlsxwriter

from sharkmort.output_files import replacing
from sharkmort.reports.document import TITLE_PARTS, Document
from sharkmort.reports.pandoc import words_of
from sharkmort.reports.tables import Cell, Table, TableColumn

HEADING_ROW = 2
TEXT_WIDTH = 110
WIDEST_COLUMN = 66
PAPER_CODES = {"letter": 1, "a4": 9}


class _Book:
    """Text is only ever written as a string, so that none becomes a formula or a link."""

    def __init__(self, file: io.BytesIO, document: Document) -> None:
        self.book = xlsxwriter.Workbook(file, {"in_memory": True})
        self.book.set_properties({"title": document.title})
        self.style = cache(lambda **properties: self.book.add_format(properties))
        self._paper = PAPER_CODES[document.settings.page_size]

    def sheet(self, name: str) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.set_paper(self._paper)
        sheet.fit_to_pages(1, 0)
        return sheet

    def text(self, sheet: Any, row: int, column: int, text: str, **style: Any) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for formatted text of its own making.
            sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], self.style(**style))
        else:
            sheet.write_string(row, column, text, self.style(**style))


def write(document: Document, out: Path) -> None:
    file = io.BytesIO()
    book = _Book(file, document)
    tables = [
        (f"Table {exhibit.number}", words_of(caption), exhibit.content)
        for exhibit, caption in document.placed()
        if isinstance(exhibit.content, Table)
    ]
    contents = book.sheet("Contents")
    contents.set_column(0, 0, 10)
    contents.set_column(1, 1, TEXT_WIDTH)
    book.text(contents, 0, 0, document.title, bold=True, font_size=14)
    for column, heading in enumerate(("Sheet", "Holds")):
        book.text(contents, HEADING_ROW, column, heading, bold=True, bottom=1)
    entries = [("Text", "The text of the paper."), *((name, words) for name, words, _ in tables)]
    for row, (name, caption) in enumerate(entries, start=HEADING_ROW + 1):
        link = book.style(font_color="#0B5394", underline=1, valign="top")
        contents.write_url(row, 0, f"internal:'{name}'!A1", link, name)
        book.text(contents, row, 1, caption, text_wrap=True, valign="top")
    _write_text(book, document)
    for name, caption, table in tables:
        _write_table(book, name, caption, table)
    book.book.close()
    with replacing(out) as partial:
        partial.write_bytes(file.getvalue())


def _write_text(book: _Book, document: Document) -> None:
    sheet = book.sheet("Text")
    sheet.set_column(0, 0, TEXT_WIDTH)
    front = [words_of(line) for part in TITLE_PARTS for line in document.front.get(part, [])]
    lines = [(text, text == document.title) for text in front]
    for block in document.with_exhibits(lambda *_: []):
        if block["t"] != "Header":
            lines += [(text, False) for text in words_of(block).splitlines()]
        elif words_of(block) not in ("Tables", "Figures"):
            lines.append((words_of(block), True))
    for row, (text, bold) in enumerate(lines):
        book.text(sheet, row, 0, text, bold=bold, text_wrap=True, valign="top")


def _write_table(book: _Book, name: str, caption: str, table: Table) -> None:
    sheet = book.sheet(name)
    book.text(sheet, 0, 0, f"{name}. {caption}", bold=True)
    columns = [own for column in table.columns for own in _sheet_columns(column)]
    for at, (heading, form, cells) in enumerate(columns):
        align = "left" if form in ("text", "year") else "right"
        book.text(sheet, HEADING_ROW, at, heading, bold=True, bottom=1, text_wrap=True, align=align)
        lengths = [len(cell.text) for cell in cells] + [len(word) for word in heading.split()]
        sheet.set_column(at, at, min(max(*lengths, len(heading) // 2, 8) + 2, WIDEST_COLUMN))
        for row, cell in enumerate(cells, start=HEADING_ROW + 1):
            value = cell.values[0] if cell.values else None
            if value is None or not math.isfinite(value):
                book.text(sheet, row, at, cell.text, align=align, text_wrap=True, valign="top")
                continue
            pattern = "0" if form == "year" else f"#,##0.{'0' * cell.digits}".rstrip(".")
            style = book.style(num_format=pattern, align=align, valign="top")
            sheet.write_number(row, at, value, style)
    notes = [table.note, *(f"{letter}: {text}" for letter, text in table.footnotes.items())]
    for row, note in enumerate(filter(None, notes), start=HEADING_ROW + len(cells) + 2):
        book.text(sheet, row, 0, note, font_size=9)
    sheet.freeze_panes(HEADING_ROW + 1, table.stub)
    sheet.repeat_rows(HEADING_ROW)


def _sheet_columns(column: TableColumn) -> Iterator[tuple[str, str, list[Cell]]]:
    """Each limit of an interval, and the footnote letters, get a column of their own."""
    form = column.declared.form
    if len(column.declared.sources) == 1:
        yield column.heading, form, column.cells
    else:
        for end, name in enumerate(("lower", "upper")):
            yield f"{column.heading}, {name}", form, [_limit(cell, end) for cell in column.cells]
    if any(cell.marks for cell in column.cells):
        letters = [Cell(", ".join(cell.marks) or "none") for cell in column.cells]
        yield f"{column.heading}, notes", "text", letters


def _limit(cell: Cell, end: int) -> Cell:
    if not cell.values:
        return cell
    value = cell.values[end]
    return Cell("–") if value is None else Cell(cell.text, (value,), cell.digits)
