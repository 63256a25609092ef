"""Markdown as GitHub shows it, with the figures in a folder beside it."""

import re
from pathlib import Path

from sharkmort.reports.document import TITLE_PARTS, Document, printed
from sharkmort.reports.elements import image_element, labelled, note_paragraphs, table_element
from sharkmort.reports.exhibits import Drawing, Exhibit, Picture
from sharkmort.reports.fitting import fit
from sharkmort.reports.formats.side_files import FigureFolder
from sharkmort.reports.pandoc import (
    Node,
    attributes,
    has_class,
    inlines,
    node,
    raw_inline,
    rewritten,
    words_of,
)

WRITER = "gfm+tex_math_dollars-tex_math_gfm"
# What pandoc leaves for a reader to take as an entity, an escape or an emoji.
_OVERLOOKED = re.compile(r"&#?\w+;|\\|:[a-z_]+:")


def write(document: Document, out: Path) -> None:
    figures = FigureFolder(out)

    def lay_out(exhibit: Exhibit, caption: list[Node]) -> list[Node]:
        content, label = exhibit.content, node("Para", labelled(exhibit, caption))
        if isinstance(content, Drawing | Picture):
            address = figures.add(exhibit.anchor, *document.image(content, "png"))
            return [node("Para", [image_element(content, address, sized=False)]), label]
        table = printed(exhibit)
        [panel] = fit(table, float("inf"))
        return [label, table_element(panel, 0, [], widths=False), *note_paragraphs(table)]

    def simplified(element: Node) -> list[Node] | None:
        """Markdown has no anchors or styled blocks, and its title is the only first heading."""
        if element["t"] == "Link" and element["c"][2][0].startswith("#"):
            return list(element["c"][1])
        if element["t"] == "Str" and _OVERLOOKED.search(element["c"]):
            return [raw_inline("gfm", re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", element["c"]))]
        if has_class(element, "contents"):
            parts = [
                [node("Plain", inlines(words_of(entry).strip()))]
                for entry in element["c"][1]
                if has_class(entry, "level-1")
            ]
            heading = node("Header", [2, attributes(), inlines("Contents")])
            return [heading, *rewritten([node("BulletList", parts)], simplified)]
        if element["t"] == "Div":
            return list(rewritten(element["c"][1], simplified))
        if element["t"] == "Header" and document.front:
            return [node("Header", [element["c"][0] + 1, attributes(), element["c"][2]])]
        return None

    def lay_out_typed(exhibit: Exhibit, caption: list[Node], table: Node) -> list[Node]:
        return [node("Para", labelled(exhibit, caption)), table]

    blocks = rewritten(document.with_exhibits(lay_out, lay_out_typed), simplified)
    if document.front:
        lines = [line for part in TITLE_PARTS[1:] for line in document.front.get(part, [])]
        title = node("Header", [1, attributes(), inlines(document.title)])
        blocks = [title, *(node("Para", line) for line in lines), *blocks]
    figures.write(document.convert(blocks, WRITER, "--wrap=none", "--columns=200"))
