"""A workbook with the paper's text, and each table on a sheet with its numbers as numbers."""

import io
import math
import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import xlsxwriter

from sharkmort.output_files import replacing
from sharkmort.reports.document import TITLE_PARTS, Document
from sharkmort.reports.elements import labelled
from sharkmort.reports.pandoc import Node, has_class, node, rewritten, walk, words_of
from sharkmort.reports.tables import Table, plain_columns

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
    formulas = _readable_formulas(document)

    def as_text(element: Node) -> list[Node] | None:
        if element["t"] == "Math":
            return [node("Str", formulas.get(element["c"][1], ""))]
        return [] if has_class(element, "contents") else None

    document = replace(document, blocks=rewritten(document.blocks, as_text))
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
    # A table is named where it stands, and its sheet has the rest.
    for block in document.with_exhibits(
        lambda exhibit, caption: (
            [node("Para", labelled(exhibit, caption))] * (exhibit.kind == "Table")
        )
    ):
        if block["t"] != "Header":
            lines += [(text, False) for text in words_of(block).splitlines()]
        elif words_of(block) != "Figures":
            lines.append((words_of(block), True))
    for row, (text, bold) in enumerate(lines):
        book.text(sheet, row, 0, text, bold=bold, text_wrap=True, valign="top")


def _write_table(book: _Book, name: str, caption: str, table: Table) -> None:
    sheet = book.sheet(name)
    book.text(sheet, 0, 0, f"{name}. {caption}", bold=True)
    columns = list(plain_columns(table, lambda marks: ", ".join(marks) or "none"))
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


def _readable_formulas(document: Document) -> dict[str, str]:
    """Each formula as a line of Unicode text, as a cell can hold no equation."""
    formulas = sorted({e["c"][1] for e in walk(document.blocks) if e["t"] == "Math"})
    if not formulas:
        return {}
    blocks = [node("Para", [node("Math", [node("InlineMath"), _in_line(tex)])]) for tex in formulas]
    lines = document.convert(blocks, "plain", "--wrap=none").strip("\n").split("\n\n")
    # Where pandoc cannot, the names of the commands at least read as words.
    plain = (re.sub(r"[\\$]", " ", line).translate({123: "(", 125: ")"}) for line in lines)
    return {tex: " ".join(line.split()) for tex, line in zip(formulas, plain, strict=False)}


def _in_line(tex: str) -> str:
    """Without roots, fractions and tall accents, which pandoc does not write as text."""
    group = r"\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
    tex = " ".join(
        re.sub(r"\\wide(?=hat|tilde)", r"\\", tex).replace(r"\overline", r"\bar").split()
    )
    for _ in range(4):
        tex = re.sub(rf"\\[dt]?frac{group}{group}", r"(\1)/(\2)", tex)
        tex = re.sub(rf"\\sqrt{group}", r"√(\1)", tex)
    return tex
