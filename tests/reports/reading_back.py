"""Reads a paper back with libraries that had no part in writing it."""

from dataclasses import dataclass

import docx
import lxml.html
import openpyxl
from markdown_it import MarkdownIt


@dataclass
class ReadTable:
    caption: str
    headings: list
    rows: list

    def column(self, heading):
        return [row[self.headings.index(heading)] for row in self.rows]


def tables_in(path):
    """Cells are text without their footnote letters, or, from a workbook, its own values."""
    return {".docx": _word_tables, ".html": _html_tables, ".xlsx": _sheets}[path.suffix](path)


def joined(tables):
    """With the rows that Word continues on a further page put back in their table."""
    whole = []
    for table in tables:
        if table.caption.endswith(", continued."):
            whole[-1].rows += table.rows
        else:
            whole.append(table)
    return whole


def text_in(path):
    if path.suffix == ".docx":
        body = docx.Document(path).element.body
        lines = ["".join(line.xpath(".//w:t/text()")) for line in body.xpath(".//w:p")]
        lines += body.xpath(".//wp:docPr/@descr")
    elif path.suffix == ".xlsx":
        rows = (row for sheet in openpyxl.load_workbook(path) for row in sheet.values)
        lines = [str(cell) for row in rows for cell in row if cell is not None]
    elif path.suffix == ".tex":
        lines = [path.read_text(encoding="utf-8")]
    else:
        page = path.read_text(encoding="utf-8")
        if path.suffix == ".md":
            page = f"<body>{MarkdownIt().enable('table').render(page)}</body>"
        body = lxml.html.document_fromstring(page).body
        lines = [body.text_content(), *body.xpath("//img/@alt")]
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")


def as_number(cell):
    return float(cell.replace(",", "").replace("−", "-")) if isinstance(cell, str) else cell


def _word_tables(path):
    def text(cell):
        runs = (run for line in cell.paragraphs for run in line.runs if not run.font.superscript)
        return "".join(run.text for run in runs).strip()

    found = []
    for table in docx.Document(path).tables:
        caption = "".join(table._element.xpath("preceding-sibling::w:p[1]//w:t/text()"))
        headings, *rows = [[text(cell) for cell in row.cells] for row in table.rows]
        found.append(ReadTable(caption, headings, rows))
    return found


def _html_tables(path):
    found = []
    for table in lxml.html.document_fromstring(path.read_text(encoding="utf-8")).iter("table"):
        headings, *rows = [
            ["".join(cell.xpath("text()")).strip() for cell in row] for row in table.iter("tr")
        ]
        found.append(ReadTable(table.find("caption").text_content(), headings, rows))
    return found


def _sheets(path):
    found = []
    for sheet in openpyxl.load_workbook(path).worksheets[2:]:
        [caption, *_], _, headings, *rest = map(list, sheet.values)
        end = next((at for at, row in enumerate(rest) if row[0] is None), len(rest))
        found.append(ReadTable(caption, headings, rest[:end]))
    return found
