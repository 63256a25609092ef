"""One HTML file that needs no other: its style, figures, traces and script are inside it."""

import csv
import io
import json
import math
import mimetypes
import re
from base64 import b64encode
from html import escape
from pathlib import Path
from typing import Any

from sharkmort.output_files import replacing
from sharkmort.reports.document import Document, printed
from sharkmort.reports.elements import labelled, note_paragraphs
from sharkmort.reports.exhibits import Drawing, Exhibit, Picture
from sharkmort.reports.fitting import Panel, fit
from sharkmort.reports.pandoc import (
    Node,
    attributes,
    has_class,
    node,
    raw_block,
    raw_inline,
    rewritten,
)
from sharkmort.reports.tables import Cell, Table, plain_columns
from sharkmort.resources import folder

# The width of the page in paper.html, at the type size that its tables have.
ROOM_PT = 540


def write(document: Document, out: Path) -> None:
    # Pandoc is slow over tables and long addresses, so they go in after it is done.
    held: list[str] = []
    data: dict[str, Any] = {"csv": {}, "runs": {}, "names": {}}

    def later(html: str) -> str:
        held.append(html)
        return f"<!--held {len(held) - 1}-->"

    def lay_out(exhibit: Exhibit, caption: list[Node]) -> list[Node]:
        content = exhibit.content
        data["names"][exhibit.anchor] = exhibit.name or ""
        if isinstance(content, Drawing | Picture):
            if isinstance(content, Drawing) and content.runs:
                data["runs"][exhibit.anchor] = list(map(str, content.runs))
            opening = f'<figure id="{exhibit.anchor}">{_image(document, content)}<figcaption>'
            return [_around(later(opening), labelled(exhibit, caption), "</figcaption></figure>")]
        assert isinstance(content, Table)
        data["csv"][exhibit.anchor] = _csv(content)
        table = printed(exhibit)
        panels = [
            _around(
                f'<div class="panel size-{panel.size_pt}" tabindex="0"><table><caption>',
                labelled(exhibit, caption, panel),
                later(f"</caption>{_rows(document, exhibit, table, panel)}</table></div>"),
            )
            for panel in fit(table, ROOM_PT)
        ]
        notes = node("Div", [attributes(classes=["notes"]), note_paragraphs(table)])
        return [node("Div", [attributes(exhibit.anchor, ["exhibit"]), [*panels, notes]])]

    formats = folder("templates") / "formats"
    page = document.convert(
        rewritten(document.with_exhibits(lay_out), _adapted),
        "html5",
        f"--template={formats / 'paper.html'}",
        f"--shift-heading-level-by={1 if document.front else 0}",
        f"--resource-path={document.pictures}",
        *(["--embed-resources"] if document.has_loose_pictures else []),
        "--mathml",
        "--wrap=none",
    )
    data |= {key: document.traces[key] for key in ("lines", "is_complete")}
    # No text of the study can end the script, as it holds no angle bracket.
    as_json = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c")
    script = (formats / "paper.js").read_text(encoding="utf-8")
    scripts = (
        f'<script id="data" type="application/json">{as_json}</script>\n<script>\n{script}</script>'
    )
    page = page.replace("<!--scripts-->", later(scripts), 1)
    page = re.sub(r"<!--held (\d+)-->", lambda found: held[int(found[1])], page)
    with replacing(out) as partial:
        partial.write_text(page, encoding="utf-8")


def _around(opening: str, words: list[Node], closing: str) -> Node:
    return node("Plain", [raw_inline("html", opening), *words, raw_inline("html", closing)])


def _adapted(element: Node) -> list[Node] | None:
    if not has_class(element, "contents"):
        return None
    opening = raw_block("html", '<nav aria-label="Contents"><strong>Contents</strong>')
    return [opening, element, raw_block("html", "</nav>")]


def _image(document: Document, content: Drawing | Picture) -> str:
    image, suffix = document.image(content, "svg")
    address = f"data:{mimetypes.guess_type(f'a.{suffix}')[0]};base64,{b64encode(image).decode()}"
    width = (
        f' style="width:{escape(content.width or "auto")}"' if isinstance(content, Picture) else ""
    )
    return f'<img src="{address}" alt="{escape(content.alt)}"{width}>'


def _rows(document: Document, exhibit: Exhibit, table: Table, panel: Panel) -> str:
    classes = [' class="number"' if column.is_numeric else "" for column in panel.columns]
    places = [next(n for n, c in enumerate(table.columns) if c is own) for own in panel.columns]
    headings = " ".join(
        f'<th scope="col"{own}>{escape(column.heading)}</th>'
        for column, own in zip(panel.columns, classes, strict=True)
    )
    lines = []
    for down, cells in enumerate(panel.rows):
        line = []
        for across, cell in enumerate(cells):
            tag, scope = ("th", ' scope="row"') if across < table.stub else ("td", "")
            trace = document.traces["cells"].get((exhibit.number, places[across], down))
            more = scope + classes[across] + ("" if trace is None else f' data-trace="{trace}"')
            line.append(f"<{tag}{more}>{_cell(cell, is_numeric=bool(classes[across]))}</{tag}>")
        lines.append(f"<tr>{' '.join(line)}</tr>\n")
    return f"\n<thead><tr>{headings}</tr></thead>\n<tbody>\n{''.join(lines)}</tbody>"


def _cell(cell: Cell, *, is_numeric: bool) -> str:
    text = escape(cell.text, quote=False)
    if not cell.marks:
        return text
    marks = f"<sup>{','.join(cell.marks)}</sup>"
    return f"{marks}\N{NO-BREAK SPACE}{text}" if is_numeric else text + marks


def _csv(table: Table) -> str:
    """Numbers are not rounded, what is missing is empty, and a footnote is written out."""

    def as_text(text: str) -> str:
        # A spreadsheet would run it as a formula.
        return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text

    def field(cell: Cell) -> str | float:
        value = cell.values[0] if cell.values else None
        if value is not None and math.isfinite(value):
            return f"{value:.15g}"
        return "" if cell.is_sign and cell.text != "C" else as_text(cell.text)

    columns = plain_columns(table, lambda marks: " ".join(table.footnotes[m] for m in marks))
    file = io.StringIO()
    csv.writer(file).writerows(
        zip(*([as_text(heading), *map(field, cells)] for heading, _, cells in columns), strict=True)
    )
    return file.getvalue()
