"""A tagged PDF that meets PDF/UA-1, set by Typst."""

import json
import re
import shutil
from importlib.util import find_spec
from pathlib import Path

import typst

from sharkmort.errors import SharkmortError
from sharkmort.output_files import replacing
from sharkmort.reports.canvas import WIDTH_IN
from sharkmort.reports.document import Document, printed
from sharkmort.reports.elements import (
    figure_element,
    labelled,
    note_paragraphs,
    table_element,
    with_breaks,
)
from sharkmort.reports.exhibits import Drawing, Exhibit, Picture
from sharkmort.reports.fitting import fit, is_indented, text_height_pt, text_width_pt
from sharkmort.reports.pandoc import Node, has_class, raw_block, raw_inline, rewritten, words_of
from sharkmort.resources import folder

PAPERS = {"letter": "us-letter", "a4": "a4"}
# What pandoc leaves for Typst to read as a dash, a quote, an ellipsis, a field or a list.
_SHORTHAND = re.compile(r"""-[-?\d]|["']|[.]{3}|^[.;]|^\d+[.]$""")


def write(document: Document, out: Path) -> None:
    blocks = document.with_exhibits(lambda *found: _lay_out(document, *found))
    blocks = with_breaks(blocks, raw_inline("typst", "#box();"))
    source = document.scratch / "paper.typ"
    text = document.convert(
        rewritten(blocks, lambda element: _adapted(document, element)),
        "typst-smart",
        f"--template={folder('templates') / 'formats' / 'paper.typ'}",
        "--wrap=none",
    )
    source.write_text(text, encoding="utf-8")
    language, _, region = document.settings.language.partition("-")
    inputs = {
        "title": document.title,
        "authors": "; ".join(map(words_of, document.front.get("author", [])[:1])),
        "paper": PAPERS[document.settings.page_size],
        "language": language,
        "region": region,
    }
    with replacing(out) as partial:
        partial.write_bytes(_compiled(source, inputs))


def _compiled(source: Path, inputs: dict[str, str]) -> bytes:
    """With the fonts that ship with the libraries, or, for scripts they lack, the machine's."""
    plotting = find_spec("matplotlib")
    fonts = Path((plotting and plotting.origin) or "").parent / "mpl-data" / "fonts" / "ttf"
    problem = ""
    for only_ours in (True, False):
        try:
            pdf = typst.compile(
                str(source),
                font_paths=[str(fonts)],
                ignore_system_fonts=only_ours,
                sys_inputs=inputs,
                pdf_standards="ua-1",
            )
        except typst.TypstError as error:
            problem = str(error)
        else:
            assert isinstance(pdf, bytes)
            return pdf
    raise SharkmortError(f"An accessible PDF could not be made ({problem}): write a .docx instead.")


def _lay_out(document: Document, exhibit: Exhibit, caption: list[Node]) -> list[Node]:
    content = exhibit.content
    if isinstance(content, Drawing | Picture):
        drawn, suffix = document.image(content, "svg")
        name = f"{exhibit.anchor}.{suffix}"
        (document.scratch / name).write_bytes(drawn)
        width = f"{WIDTH_IN}in" if isinstance(content, Drawing) else content.width or ""
        is_length = re.fullmatch(r"[\d.]+(%|in|cm|mm)", width)
        image = _image(name, content.alt, width if is_length else "auto")
        return [figure_element(image, labelled(exhibit, caption), exhibit.anchor)]
    content, page = printed(exhibit), document.settings.page_size
    panels = fit(content, text_width_pt(page), text_height_pt(page))
    blocks = []
    for index, panel in enumerate(panels):
        label = labelled(exhibit, caption, panel)
        notes = note_paragraphs(content) if panel is panels[-1] else []
        indented = [at for at in range(len(panel.columns)) if is_indented(panel.columns, at)]
        opening = f"#panel({panel.size_pt}pt, {len(panel.rows)}, {tuple(indented)})["
        blocks += [
            raw_block("typst", "#pagebreak(weak: true)" * panel.continues_rows + opening),
            table_element(panel, 0, label, anchor="" if index else exhibit.anchor),
            *([raw_block("typst", "#notes["), *notes, raw_block("typst", "]")] if notes else []),
            raw_block("typst", "]"),
        ]
    return blocks


def _adapted(document: Document, element: Node) -> list[Node] | None:
    """What PDF/UA asks for and pandoc does not write, and our two styles of block."""
    if element["t"] == "Math":
        opening = f"#[#set math.equation(alt: {_string(element['c'][1])});"
        return [raw_inline("typst", opening), element, raw_inline("typst", "];")]
    if element["t"] == "Str" and _SHORTHAND.search(element["c"]):
        return [raw_inline("typst", f"#{_string(element['c'])};")]
    if element["t"] == "Header" and "new-page" in element["c"][1][1]:
        return [raw_block("typst", "#pagebreak(weak: true)"), element]
    if has_class(element, "contents"):
        return [raw_block("typst", "#contents()")]
    if has_class(element, "references"):
        return [raw_block("typst", "#references["), *element["c"][1], raw_block("typst", "]")]
    if element["t"] == "Image":
        own = document.pictures / element["c"][2][0]
        if not own.is_file():
            raise SharkmortError(f"The template names a picture that is not there: {own}.")
        name = f"own-{len(list(document.scratch.iterdir()))}{own.suffix}"
        shutil.copyfile(own, document.scratch / name)
        return [_image(name, words_of(element["c"][1]) or own.stem, "auto")]
    return None


def _image(name: str, alt: str, width: str) -> Node:
    return raw_inline("typst", f"#box(image({_string(name)}, width: {width}, alt: {_string(alt)}))")


def _string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
