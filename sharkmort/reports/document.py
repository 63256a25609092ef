"""The paper between its templates and its formats: parsed, in order, and numbered."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from sharkmort.errors import SharkmortError
from sharkmort.reports import pandoc
from sharkmort.reports.arrangement import arranged, exhibit_at, with_headings
from sharkmort.reports.citations import CITATION, IN_TEXT, Bibliography, listed_in
from sharkmort.reports.drawings import Drawings
from sharkmort.reports.elements import captioned
from sharkmort.reports.escaping import one_line
from sharkmort.reports.exhibits import Drawing, Exhibit, Exhibits, Picture, TypedTable
from sharkmort.reports.pandoc import Node, attributes, has_class, inlines, node, words_of
from sharkmort.reports.tables import Table, shortened
from sharkmort.study.report_settings import ReportSettings

TITLE_PARTS = ("title", "subtitle", "author", "date")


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
    drawings: Drawings
    # For the page: the traces, and which of them belongs to each table, column and row.
    traces: dict[str, Any] = field(default_factory=dict)

    @property
    def has_loose_pictures(self) -> bool:
        """A template may show pictures that are not figures."""
        return any(element["t"] == "Image" for element in pandoc.walk(self.blocks))

    def exhibit_in(self, block: Node) -> tuple[Exhibit, list[Node]] | None:
        """The exhibit and caption, if this block is a marker."""
        exhibit = exhibit_at(block, self.exhibits)
        if exhibit is None:
            return None
        return exhibit, [
            part for line in block["c"][1] if line["t"] != "Table" for part in line["c"]
        ]

    def placed(self) -> list[tuple[Exhibit, list[Node]]]:
        return [found for block in pandoc.walk(self.blocks) if (found := self.exhibit_in(block))]

    def with_exhibits(
        self,
        lay_out: Callable[[Exhibit, list[Node]], list[Node]],
        lay_out_typed: Callable[[Exhibit, list[Node], Node], list[Node]] = captioned,
    ) -> list[Node]:
        def change(block: Node) -> list[Node] | None:
            found = self.exhibit_in(block)
            if found and isinstance(found[0].content, TypedTable):
                return lay_out_typed(*found, block["c"][1][-1])
            return lay_out(*found) if found else None

        blocks: list[Node] = pandoc.rewritten(self.blocks, change)
        return blocks

    def image(self, content: Drawing | Picture, form: str) -> tuple[bytes, str]:
        """The image and its suffix. An author's picture keeps its own form."""
        if isinstance(content, Picture):
            return content.path.read_bytes(), content.path.suffix.lower().removeprefix(".")
        return self.drawings.image(content, self.exhibits.units, form), form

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
        tree = {"pandoc-api-version": pandoc.api_version(), "meta": meta, "blocks": blocks}
        return pandoc.convert(json.dumps(tree), "json", writer, *options, out=out)


def printed(exhibit: Exhibit) -> Table:
    """A table as the pages show it. Only the workbook and the CSV file have all of a long one."""
    assert isinstance(exhibit.content, Table)
    return shortened(exhibit.content) if exhibit.in_appendix else exhibit.content


def with_pictures(blocks: list[Node], exhibits: Exhibits, folder: Path) -> list[Node]:
    """A picture that stands alone, and has a caption, becomes a numbered figure."""

    def numbered(block: Node) -> list[Node] | None:
        if block["t"] != "Para" or [part["t"] for part in block["c"]] != ["Image"]:
            return None
        (_, _, pairs), caption, (address, _) = block["c"][0]["c"]
        if not caption or "://" in address or address.startswith("data:"):
            return None
        path = folder / unquote(address)
        if not path.is_file():
            raise SharkmortError(f"The template names a picture that is not there: {path}.")
        given = dict(pairs)
        picture = Picture(path, given.get("alt") or words_of(caption), given.get("width"))
        marker = exhibits.register(Exhibit(path.stem, {}, picture))
        return [node("Div", [attributes(marker), [node("Para", caption)]])] if marker else []

    changed: list[Node] = pandoc.rewritten(blocks, numbered)
    return changed


def assembled(
    blocks: list[Node],
    exhibits: Exhibits,
    bibliography: Bibliography,
    main: Sequence[str] | None,
) -> tuple[dict[str, list[list[Node]]], list[Node]]:
    """The title block, and the body."""
    front: dict[str, list[list[Node]]] = {}
    body = []
    for block in _with_citations(arranged(blocks, exhibits, main), exhibits, bibliography):
        part = next((name for name in TITLE_PARTS if has_class(block, name)), None)
        if part is None:
            body.append(block)
        elif lines := [line["c"] for line in block["c"][1] if line["t"] == "Para"]:
            front[part] = lines
    return front, with_headings(body) if front else body


def title_of(front: Mapping[str, list[list[Node]]], otherwise: str) -> str:
    return one_line(words_of(front["title"][0]) if "title" in front else otherwise)


def _with_citations(
    blocks: list[Node], exhibits: Exhibits, bibliography: Bibliography
) -> list[Node]:
    def citation(element: Node) -> Node | None:
        number = pandoc.link_target(element, CITATION)
        if number is not None and number < len(bibliography.cited):
            return bibliography.cited[number]
        return element if element["t"] == "Cite" else None

    cites = [cite for element in pandoc.walk(blocks) if (cite := citation(element))]
    tables = [e for e in exhibits.by_marker.values() if e.number and isinstance(e.content, Table)]
    notes = " ".join(getattr(exhibit.content, "note", "") for exhibit in tables)
    cites += [bibliography.cited[int(number)] for number in IN_TEXT.findall(notes)]
    words, entries = bibliography.formatted(cites)
    worded = dict(zip(map(id, cites), words, strict=True))
    for exhibit in tables:
        assert isinstance(exhibit.content, Table)
        note = IN_TEXT.sub(
            lambda found: words_of(worded[id(bibliography.cited[int(found[1])])]),
            exhibit.content.note,
        )
        exhibit.content = replace(exhibit.content, note=note)

    def filled(element: Node) -> list[Node] | None:
        if has_class(element, "gathered-references"):
            return listed_in(element, entries)
        cite = citation(element)
        return worded[id(cite)] if cite else None

    changed: list[Node] = pandoc.rewritten(blocks, filled)
    return changed
