"""A Word document, in our style or that of a reference document."""

import json
import re
from html import escape
from pathlib import Path
from typing import Any

from sharkmort.output_files import replacing
from sharkmort.reports.document import Document, printed
from sharkmort.reports.elements import figure_element, image_element, labelled, note_paragraphs
from sharkmort.reports.exhibits import Drawing, Exhibit, Picture
from sharkmort.reports.fitting import fit
from sharkmort.reports.formats.word_cover import add_cover, without_cover
from sharkmort.reports.formats.word_style import (
    BODY,
    house_style,
    read_package,
    room_pt,
    style_ids,
    write_package,
)
from sharkmort.reports.formats.word_tables import run_xml, table_xml
from sharkmort.reports.pandoc import (
    Node,
    attributes,
    convert,
    has_class,
    inlines,
    node,
    raw_block,
    raw_inline,
    rewritten,
    walk,
    words_of,
)

# Pandoc gives a heading no properties of our choosing, so this stands in for one until it is done.
NEW_PAGE = "<!--new page-->"
# Where Times is not installed, a word processor falls back on a font that is this much wider.
WIDER_FONT = 1.15
# Far above the ids that pandoc gives to its own bookmarks.
_BOOKMARKS_FROM = {"Table": 1_000_000, "Figure": 2_000_000}


def write(document: Document, out: Path) -> None:
    reference, draft = document.scratch / "reference.docx", document.scratch / "draft.docx"
    style = house_style(document.reference_doc, document.settings.page_size, document.scratch)
    write_package(without_cover(style), reference)
    tables: list[str] = []
    blocks = document.with_exhibits(
        lambda *found: _lay_out(document, style, tables, *found), _lay_out_typed
    )
    typeset = _symbols_as_text(document)
    document.convert(
        rewritten(blocks, lambda element: _adapted(element, typeset)),
        "docx",
        f"--reference-doc={reference}",
        f"--resource-path={document.pictures}",
        out=draft,
    )
    parts = read_package(draft)
    body = re.sub(rf"</w:pPr>\s*{NEW_PAGE}", "<w:pageBreakBefore/></w:pPr>", parts[BODY].decode())
    # Pandoc describes each picture by its path, which is no business of the paper's readers.
    body = re.sub(r'(<pic:cNvPr descr=")[^"]*[/\\]', r"\1", body)
    parts[BODY] = re.sub(r"<!--table (\d+)-->", lambda found: tables[int(found[1])], body).encode()
    title = f"<dc:title>{escape(document.title)}</dc:title>"
    parts["docProps/core.xml"] = re.sub(
        r"<dc:title\s*/>|<dc:title>.*?</dc:title>",
        lambda _: title,
        parts["docProps/core.xml"].decode(),
    ).encode()
    if document.reference_doc and document.front:
        add_cover(parts, style)
    with replacing(out) as partial:
        write_package(parts, partial)


def _lay_out(
    document: Document,
    style: dict[str, bytes],
    tables: list[str],
    exhibit: Exhibit,
    caption: list[Node],
) -> list[Node]:
    """The markup of each table is added to `tables`, and goes in when pandoc is done."""
    content = exhibit.content
    if isinstance(content, Drawing | Picture):
        image, suffix = document.image(content, "png")
        path = document.scratch / f"{exhibit.anchor}.{suffix}"
        path.write_bytes(image)
        return [figure_element(image_element(content, str(path)), _counted(exhibit) + caption)]
    table, (width, height) = printed(exhibit), room_pt(style)
    panels, notes, blocks = fit(table, width / WIDER_FONT, height), note_paragraphs(table), []
    for panel in panels:
        words = labelled(exhibit, caption, panel)
        shown = _counted(exhibit) + caption if panel is panels[0] else words
        if panel.continues_rows:
            shown = [raw_inline("openxml", NEW_PAGE), *shown]
        blocks += [
            _styled("Table Caption", [node("Para", shown)]),
            raw_block("openxml", f"<!--table {len(tables)}-->"),
        ]
        has_notes = bool(notes) and panel is panels[-1]
        tables.append(
            table_xml(panel, words_of(words), width, style_ids(style), has_notes=has_notes)
        )
    return [*blocks, _styled("Table Note", notes)]


def _lay_out_typed(exhibit: Exhibit, caption: list[Node], table: Node) -> list[Node]:
    """An author's table takes the styles of ours. An empty note parts it from the next text."""

    def in_style(style: str, rows: Any) -> Any:
        return rewritten(
            rows,
            lambda e: [_styled(style, [node("Para", e["c"])])] if e["t"] == "Plain" else None,
        )

    *opening, head, body, foot = table["c"]
    parts = [*opening, in_style("Table Heading", head), *in_style("Table Text", [body, foot])]
    return [
        _styled("Table Caption", [node("Para", _counted(exhibit) + caption)]),
        node("Table", parts),
        _styled("Table Note", [node("Para", inlines("\N{NO-BREAK SPACE}"))]),
    ]


def _field(instruction: str, shown: str, properties: str = "") -> str:
    return f"{_field_opening(instruction)}{run_xml(shown, properties)}{_field_mark('end')}"


def _field_opening(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return f"{_field_mark('begin')}{code}{_field_mark('separate')}"


def _field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _bookmark(anchor: str) -> str:
    return "_Ref_" + anchor.replace("-", "_")


def _counted(exhibit: Exhibit) -> list[Node]:
    """The number is a field, as in Word's own captions, and references are fields that read it."""
    own = _BOOKMARKS_FROM[exhibit.kind] + exhibit.number
    number = (
        f'<w:bookmarkStart w:id="{own}" w:name="{_bookmark(exhibit.anchor)}"/>'
        + _field(rf"SEQ {exhibit.kind} \* ARABIC", str(exhibit.number), "<w:b/>")
        + f'<w:bookmarkEnd w:id="{own}"/>'
    )
    words = [*inlines(f"{exhibit.kind} "), raw_inline("openxml", number), node("Str", ".")]
    return [node("Span", [attributes(exhibit.anchor), [node("Strong", words)]]), node("Space")]


def _reference(link: Node) -> list[Node]:
    (_, classes, _), words, (address, _) = link["c"]
    name, number = re.findall(r"(\D*)(\d+)", words_of(words))[0]
    instruction = rf"REF {_bookmark(address.removeprefix('#'))} \h \* CHARFORMAT"
    # The label of a table's further part is bold, and a citation of it is not.
    field = _field(instruction, number, "<w:b/>" if "continued" in classes else "")
    return [*([node("Str", name)] if name else []), raw_inline("openxml", field)]


def _contents(entries: list[Node]) -> list[Node]:
    """A field, which gains its page numbers when Word updates it."""
    lines = [list(entry["c"][1][0]["c"]) for entry in entries]
    lines[0].insert(0, raw_inline("openxml", _field_opening(r'TOC \o "1-2" \h \z')))
    lines[-1].append(raw_inline("openxml", _field_mark("end")))
    return [
        _styled("TOC Heading", [node("Para", inlines("Contents"))]),
        *(
            _styled("toc 1" if has_class(entry, "level-1") else "toc 2", [node("Para", line)])
            for entry, line in zip(entries, lines, strict=True)
        ),
    ]


def _styled(style: str, blocks: list[Node]) -> Node:
    return node("Div", [attributes(custom_style=style), blocks])


def _symbols_as_text(document: Document) -> dict[str, list[Node]]:
    """The formulas that italics and subscripts can show. Unlike equations, these
    break across lines, and every word processor shows them."""
    formulas = {e["c"][1]: node("Para", [e]) for e in walk(document.blocks) if e["t"] == "Math"}
    if not formulas:
        return {}
    page = document.convert(list(formulas.values()), "html")
    spans = [line["c"][0] for line in json.loads(convert(page, "html", "json"))["blocks"]]
    return {
        tex: span["c"][1]
        for tex, span in zip(formulas, spans, strict=True)
        if span["t"] == "Span" and "$" not in words_of(span)
    }


def _adapted(element: Node, typeset: dict[str, list[Node]]) -> list[Node] | None:
    if element["t"] == "Math":
        return typeset.get(element["c"][1])
    if element["t"] == "Para" and [part["t"] for part in element["c"]] == ["Math"]:
        shown = typeset.get(element["c"][0]["c"][1], element["c"])
        return [_styled("Equation", [node("Para", shown)])]
    if element["t"] == "Link" and {"cited", "continued"} & set(element["c"][0][1]):
        return _reference(element)
    if has_class(element, "references"):
        return [_styled("Bibliography", element["c"][1])]
    if has_class(element, "contents"):
        return _contents(element["c"][1])
    if element["t"] == "Header" and "new-page" in element["c"][1][1]:
        level, own, words = element["c"]
        return [node("Header", [level, own, [raw_inline("openxml", NEW_PAGE), *words]])]
    return None
