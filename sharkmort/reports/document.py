"""The paper between its templates and its formats: parsed, in order, and numbered."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from sharkmort.reports import pandoc
from sharkmort.reports.canvas import draw
from sharkmort.reports.escaping import one_line
from sharkmort.reports.exhibits import Drawing, Exhibit, Exhibits
from sharkmort.reports.pandoc import Node, has_class, inlines, node
from sharkmort.study.report_settings import ReportSettings

TITLE_PARTS = ("title", "subtitle", "author", "date")
GATHERING = {"Table": "gathered-tables", "Figure": "gathered-figures"}


@dataclass(frozen=True)
class Document:
    title: str
    # The lines of the title block, which a template of a single table does not have.
    front: dict[str, list[list[Node]]]
    blocks: list[Node]
    exhibits: Exhibits
    settings: ReportSettings
    # A folder for figures and other passing files.
    scratch: Path
    # The folder of the user's template, where its own pictures are.
    pictures: Path
    reference_doc: Path | None
    api_version: list[int]
    # The kinds of image that the formats will ask for, so that each figure is drawn once for all.
    image_forms: frozenset[str]
    _images: dict[int, dict[str, bytes]] = field(default_factory=dict)

    def exhibit_in(self, block: Node) -> tuple[Exhibit, list[Node]] | None:
        """The exhibit and caption, if this block is a marker."""
        exhibit = _exhibit(block, self.exhibits)
        if exhibit is None:
            return None
        return exhibit, [part for paragraph in block["c"][1] for part in paragraph["c"]]

    def placed(self) -> list[tuple[Exhibit, list[Node]]]:
        found = []

        def collect(exhibit: Exhibit, caption: list[Node]) -> list[Node]:
            found.append((exhibit, caption))
            return []

        self.with_exhibits(collect)
        return found

    def with_exhibits(self, lay_out: Callable[[Exhibit, list[Node]], list[Node]]) -> list[Node]:
        def change(block: Node) -> list[Node] | None:
            found = self.exhibit_in(block)
            return lay_out(*found) if found else None

        blocks: list[Node] = pandoc.rewritten(self.blocks, change)
        return blocks

    def image(self, drawing: Drawing, form: str) -> bytes:
        if id(drawing) not in self._images:
            self._images[id(drawing)] = draw(
                drawing.function,
                drawing.rows,
                drawing.options,
                self.exhibits.units,
                self.image_forms,
            )
        return self._images[id(drawing)][form]

    def convert(
        self, blocks: list[Node], writer: str, *options: str, out: Path | None = None
    ) -> str:
        meta = {
            "lang": node("MetaString", self.settings.language),
            "pagetitle": node("MetaInlines", inlines(self.title)),
        }
        for part, lines in self.front.items():
            values = [node("MetaInlines", line) for line in lines]
            meta[part] = node("MetaList", values) if part == "author" else values[0]
        tree = {"pandoc-api-version": self.api_version, "meta": meta, "blocks": blocks}
        return pandoc.convert(json.dumps(tree), "json", writer, *options, out=out)


def assemble(
    markdown: str,
    exhibits: Exhibits,
    settings: ReportSettings,
    *,
    title: str,
    scratch: Path,
    pictures: Path,
    reference_doc: Path | None,
    image_forms: frozenset[str],
) -> Document:
    tree = pandoc.parse(exhibits.numbered(markdown))
    front: dict[str, list[list[Node]]] = {}
    blocks = []
    for block in tree["blocks"]:
        part = next((name for name in TITLE_PARTS if has_class(block, name)), None)
        if part is None:
            blocks.append(block)
        elif lines := [line["c"] for line in block["c"][1] if line["t"] == "Para"]:
            front[part] = lines
    for kind in GATHERING:
        blocks = _gathered(blocks, kind, exhibits)
    blocks = list(_numbered_headings(blocks)) if front else blocks
    return Document(
        title=one_line(pandoc.words_of(front["title"][0]) if "title" in front else title),
        front=front,
        blocks=blocks,
        exhibits=exhibits,
        settings=settings,
        scratch=scratch,
        pictures=pictures,
        reference_doc=reference_doc,
        api_version=tree["pandoc-api-version"],
        image_forms=image_forms,
    )


def _exhibit(block: Node, exhibits: Exhibits) -> Exhibit | None:
    return exhibits.by_marker.get(block["c"][0][0]) if block["t"] == "Div" else None


def _gathered(blocks: list[Node], kind: str, exhibits: Exhibits) -> list[Node]:
    """Move the exhibits of a kind that stand before their gathering place to it."""
    at = next((n for n, block in enumerate(blocks) if has_class(block, GATHERING[kind])), None)
    if at is None:
        return blocks
    staying: list[Node] = []
    moving: list[Node] = []
    for block in blocks[:at]:
        exhibit = _exhibit(block, exhibits)
        (moving if exhibit and exhibit.kind == kind else staying).append(block)
    heading = blocks[at]["c"][1] if moving else []
    return [*staying, *heading, *moving, *blocks[at + 1 :]]


def _numbered_headings(blocks: list[Node]) -> Iterator[Node]:
    """Number the first two levels here, so that every format agrees."""
    counts = [0, 0]
    numbering = True
    for block in blocks:
        if block["t"] == "Header":
            level, (anchor, classes, pairs), words = block["c"]
            numbering = numbering if level > 1 else "unnumbered" not in classes
            if numbering and level <= len(counts) and "unnumbered" not in classes:
                counts[level - 1 :] = [counts[level - 1] + 1, *[0] * (len(counts) - level)]
                words = inlines(".".join(map(str, counts[:level])) + " ") + words
            kept = [name for name in classes if name != "unnumbered"]
            block = node("Header", [level, [anchor, kept, pairs], words])
        yield block
