"""Tables and figures as pandoc elements, which each format then dresses in its own way."""

import re
from collections.abc import Callable
from typing import Any

from sharkmort.reports.canvas import WIDTH_IN
from sharkmort.reports.exhibits import Drawing, Exhibit, Picture
from sharkmort.reports.fitting import LONGEST_WORD, Panel
from sharkmort.reports.pandoc import Node, attributes, inlines, node, rewritten
from sharkmort.reports.tables import Cell, Table, TableColumn

LONGEST_IN_PROSE = 50


def labelled(exhibit: Exhibit, caption: list[Node], panel: Panel | None = None) -> list[Node]:
    """The caption with its number. A further part of a table has only the number."""
    name = f"{exhibit.kind} {exhibit.number}"
    if not panel or not (panel.continues_rows or panel.continues_columns):
        return [node("Strong", inlines(f"{name}.")), node("Space"), *caption]
    link = node(
        "Link", [attributes(classes=["continued"]), inlines(name), [f"#{exhibit.anchor}", ""]]
    )
    rest = [] if panel.continues_rows else inlines(" Further columns for the same rows.")
    return [node("Strong", [link, *inlines(", continued.")]), *rest]


def captioned(exhibit: Exhibit, caption: list[Node], table: Node) -> list[Node]:
    """An author's table, with its number and anchor."""
    label = [None, [node("Plain", labelled(exhibit, caption))]]
    return [node("Table", [attributes(exhibit.anchor), label, *table["c"][2:]])]


def table_element(
    panel: Panel,
    stub: int,
    caption: list[Node],
    *,
    anchor: str = "",
    widths: bool = True,
    wrap: Callable[[Node, bool], Node] = lambda block, is_heading: block,
) -> Node:
    """`wrap` dresses the paragraph of each cell."""

    def row(contents: list[list[Node]], is_heading: bool) -> list[Any]:
        blocks = (wrap(node("Plain", content), is_heading) for content in contents)
        return [attributes(), [[attributes(), node("AlignDefault"), 1, 1, [b]] for b in blocks]]

    specifications = [
        [
            node("AlignRight" if column.is_numeric else "AlignLeft"),
            node("ColWidth", width) if widths else node("ColWidthDefault"),
        ]
        for column, width in zip(panel.columns, panel.widths, strict=True)
    ]
    head = [attributes(), [row([inlines(column.heading) for column in panel.columns], True)]]
    body = [row(list(map(_cell_inlines, panel.columns, cells)), False) for cells in panel.rows]
    return node(
        "Table",
        [
            attributes(anchor),
            [None, [node("Plain", caption)] if caption else []],
            specifications,
            head,
            [[attributes(), stub, [], body]],
            [attributes(), []],
        ],
    )


def note_paragraphs(table: Table) -> list[Node]:
    general = [node("Para", inlines(table.note))] if table.note else []
    return general + [
        node("Para", [_superscript(letter), *inlines(f"\N{NO-BREAK SPACE}{text}")])
        for letter, text in table.footnotes.items()
    ]


def image_element(content: Drawing | Picture, address: str, *, sized: bool = True) -> Node:
    width = content.width if isinstance(content, Picture) else f"{WIDTH_IN}in"
    size = attributes(width=width) if sized and width else attributes()
    return node("Image", [size, inlines(content.alt), [address, ""]])


def figure_element(image: Node, caption: list[Node], anchor: str = "") -> Node:
    return node(
        "Figure", [attributes(anchor), [None, [node("Plain", caption)]], [node("Plain", [image])]]
    )


def with_breaks(blocks: list[Node], chance: Node, longest: int = LONGEST_IN_PROSE) -> list[Node]:
    """Let a very long word, such as a checksum or a path, break rather than leave its column."""

    def change(element: Node) -> list[Node] | None:
        if element["t"] == "Image":
            return [element]
        if element["t"] == "Table":
            parts = element["c"]
            return [node("Table", [*parts[:3], *with_breaks(parts[3:], chance, LONGEST_WORD)])]
        if element["t"] != "Str" or len(element["c"]) <= longest:
            return None
        pieces = [
            piece
            for part in re.split(r"(?<=[/_])(?=.)", element["c"])
            for piece in (re.findall(".{1,8}", part) if len(part) > longest else [part])
        ]
        return [part for piece in pieces for part in (chance, node("Str", piece))][1:]

    changed: list[Node] = rewritten(blocks, change)
    return changed


def _cell_inlines(column: TableColumn, cell: Cell) -> list[Node]:
    """A footnote's letter stands before a number, so that the digits stay in line."""
    marks = [_superscript(",".join(cell.marks))] if cell.marks else []
    if column.is_numeric:
        return marks + inlines(("\N{NO-BREAK SPACE}" if marks else "") + cell.text)
    return inlines(cell.text) + marks


def _superscript(text: str) -> Node:
    return node("Superscript", [node("Str", text)])
