"""A LaTeX article, with the figures as PDF files in a folder beside it."""

import unicodedata
from pathlib import Path

from sharkmort.reports.document import Document, printed
from sharkmort.reports.elements import (
    figure_element,
    image_element,
    labelled,
    note_paragraphs,
    table_element,
    with_breaks,
)
from sharkmort.reports.exhibits import Drawing, Exhibit, Picture
from sharkmort.reports.fitting import fit, text_height_pt, text_width_pt
from sharkmort.reports.formats.side_files import FigureFolder
from sharkmort.reports.pandoc import Node, has_class, node, raw_block, raw_inline, rewritten
from sharkmort.resources import folder

# pdfLaTeX's text fonts lack these, and every engine has them in mathematics.
SYMBOLS = {"−": "-", "≤": r"\le", "≥": r"\ge", "≈": r"\approx", "∞": r"\infty", "√": r"\surd"}
SYMBOLS |= {raised: f"^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")} | {"⁻": "^-"}
SYMBOLS |= {lowered: f"_{digit}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")}
for _letter in "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ":
    _name = unicodedata.name(_letter).split()[-1].replace("LAMDA", "LAMBDA")
    SYMBOLS[_letter] = "\\" + (_name.title() if _letter.isupper() else _name.lower())


def write(document: Document, out: Path) -> None:
    figures = FigureFolder(out)

    def lay_out(exhibit: Exhibit, caption: list[Node]) -> list[Node]:
        content = exhibit.content
        if isinstance(content, Drawing | Picture):
            address = figures.add(exhibit.anchor, *document.image(content, "pdf"))
            image = image_element(content, address)
            return [figure_element(image, labelled(exhibit, caption), exhibit.anchor)]
        content, page = printed(exhibit), document.settings.page_size
        panels = fit(content, text_width_pt(page), text_height_pt(page))
        blocks = []
        for index, panel in enumerate(panels):
            label = labelled(exhibit, caption, panel)
            lines = min(len(panel.rows) + 7, 45) if panel.is_short else 10
            blocks += [
                raw_block("latex", rf"\begin{{panel}}{{{panel.size_pt}}}{{{lines}}}"),
                table_element(panel, 0, label, anchor="" if index else exhibit.anchor, wrap=_bold),
                *(note_paragraphs(content) if panel is panels[-1] else []),
                raw_block("latex", r"\end{panel}"),
            ]
        return blocks

    blocks = rewritten(document.with_exhibits(lay_out), _adapted)
    text = document.convert(
        with_breaks(blocks, raw_inline("latex", r"\allowbreak{}")),
        "latex",
        f"--template={folder('templates') / 'formats' / 'paper.tex'}",
        f"--variable=papersize:{document.settings.page_size}",
        "--wrap=none",
    )
    used = [
        rf"\newunicodechar{{{c}}}{{\ensuremath{{{m}}}}}" for c, m in SYMBOLS.items() if c in text
    ]
    figures.write(text.replace("% symbols\n", "".join(f"{line}\n" for line in used), 1))


def _bold(block: Node, is_heading: bool) -> Node:
    return node("Plain", [node("Strong", block["c"])]) if is_heading else block


def _adapted(element: Node) -> list[Node] | None:
    if element["t"] == "Header" and "new-page" in element["c"][1][1]:
        return [raw_block("latex", r"\clearpage"), element]
    if has_class(element, "contents"):
        return [raw_block("latex", r"\setcounter{tocdepth}{2}\tableofcontents")]
    if has_class(element, "references"):
        opening, closing = (raw_block("latex", rf"\{end}{{works}}") for end in ("begin", "end"))
        return [opening, *element["c"][1], closing]
    return None
