"""A Word document, in our style or that of a reference document."""

import json
import re
from html import escape
from pathlib import Path

from sharkmort.output_files import replacing
from sharkmort.reports.document import Document
from sharkmort.reports.elements import (
    figure_element,
    image_element,
    labelled,
    note_paragraphs,
    table_element,
)
from sharkmort.reports.exhibits import Drawing, Exhibit
from sharkmort.reports.fitting import ROWS_KEPT_TOGETHER, TYPE_SIZE_PT, fit
from sharkmort.reports.formats.word_style import (
    house_style,
    read_package,
    room_pt,
    write_package,
)
from sharkmort.reports.pandoc import (
    Node,
    attributes,
    convert,
    inlines,
    node,
    raw_inline,
    rewritten,
    words_of,
)

# Pandoc gives a heading no properties of our choosing, so this stands in for one until it is done.
NEW_PAGE = "<!--new page-->"
_TEXT_AFTER_NUMBER = re.compile(
    r'(<w:jc w:val="right"(?:(?!<w:jc ).)*)(?=<w:jc w:val="left")', re.DOTALL
)


def write(document: Document, out: Path) -> None:
    reference, draft = document.scratch / "reference.docx", document.scratch / "draft.docx"
    style = house_style(document.reference_doc, document.settings.page_size, document.scratch)
    write_package(style, reference)
    blocks = document.with_exhibits(lambda *found: _lay_out(document, room_pt(style), *found))
    typeset = _symbols_as_text(document)
    document.convert(
        rewritten(blocks, lambda element: _adapted(element, typeset)),
        "docx",
        f"--reference-doc={reference}",
        f"--resource-path={document.pictures}",
        out=draft,
    )
    parts = read_package(draft)
    parts["word/document.xml"] = _finished(parts["word/document.xml"].decode()).encode()
    title = f"<dc:title>{escape(document.title)}</dc:title>"
    parts["docProps/core.xml"] = re.sub(
        r"<dc:title\s*/>|<dc:title>.*?</dc:title>",
        lambda _: title,
        parts["docProps/core.xml"].decode(),
    ).encode()
    with replacing(out) as partial:
        write_package(parts, partial)


def _lay_out(document: Document, room: float, exhibit: Exhibit, caption: list[Node]) -> list[Node]:
    content = exhibit.content
    label = _counted_label(exhibit) + caption
    if isinstance(content, Drawing):
        path = document.scratch / f"{exhibit.anchor}.png"
        path.write_bytes(document.image(content, "png"))
        return [figure_element(image_element(content.alt, str(path)), label)]
    blocks = []
    for index, panel in enumerate(fit(content, room)):
        small = " Small" if panel.size_pt < TYPE_SIZE_PT else ""

        def wrap(block: Node, is_heading: bool, small: str = small) -> Node:
            name = f"Table {'Heading' if is_heading else 'Text'}{small}"
            return _styled(name, [node("Para", block["c"])])

        shown = labelled(exhibit, caption, index) if index else label
        blocks.append(table_element(panel, content.stub, shown, wrap=wrap))
    return [*blocks, _styled("Table Note", note_paragraphs(content))]


def _counted_label(exhibit: Exhibit) -> list[Node]:
    """The number is a field, as Word's own captions have, so that a list of tables finds it."""
    field = (
        f'<w:fldSimple w:instr=" SEQ {exhibit.kind} \\* ARABIC ">'
        f"<w:r><w:rPr><w:b/></w:rPr><w:t>{exhibit.number}</w:t></w:r></w:fldSimple>"
    )
    words = [*inlines(f"{exhibit.kind} "), raw_inline("openxml", field), node("Str", ".")]
    return [node("Span", [attributes(exhibit.anchor), [node("Strong", words)]]), node("Space")]


def _styled(style: str, blocks: list[Node]) -> Node:
    return node("Div", [attributes(custom_style=style), blocks])


def _symbols_as_text(document: Document) -> dict[str, list[Node]]:
    """The formulas that italics and subscripts can show. Unlike equations, these
    break across lines, and every word processor shows them."""
    formulas: dict[str, Node] = {}

    def collect(element: Node) -> None:
        if element["t"] == "Math":
            formulas[element["c"][1]] = node("Para", [element])

    rewritten(document.blocks, collect)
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
    if element["t"] == "Div" and "references" in element["c"][0][1]:
        return [_styled("Bibliography", element["c"][1])]
    if element["t"] == "Header" and "new-page" in element["c"][1][1]:
        level, own, words = element["c"]
        return [node("Header", [level, own, [raw_inline("openxml", NEW_PAGE), *words]])]
    return None


def _finished(xml: str) -> str:
    xml = re.sub(rf"</w:pPr>\s*{NEW_PAGE}", "<w:pageBreakBefore/></w:pPr>", xml)
    return re.sub(r"<w:tbl>.*?</w:tbl>", _kept_together, xml, flags=re.DOTALL)


def _kept_together(table: re.Match[str]) -> str:
    """No row is split across pages; nor is a short table, or a long one at its very ends."""
    opening, *rows = table[0].split("<w:tr>")
    has_notes = "TableNote" in table.string[table.end() : table.end() + 120]
    for index, row in enumerate(rows):
        if "<w:trPr>" in row:
            row = row.replace("<w:trPr>", "<w:trPr><w:cantSplit/>", 1)
        else:
            row = f"<w:trPr><w:cantSplit/></w:trPr>{row}"
        near_end = index < 3 or index > len(rows) - 4
        if (len(rows) <= ROWS_KEPT_TOGETHER or near_end) and (has_notes or index < len(rows) - 1):
            row = re.sub(r"<w:pStyle [^>]*/>", r"\g<0><w:keepNext/>", row)
        rows[index] = _TEXT_AFTER_NUMBER.sub(r'\1<w:ind w:left="140"/>', row)
    return "<w:tr>".join([opening, *rows])
