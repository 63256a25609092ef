"""One HTML file that needs no other: its style and figures are inside it."""

import re
from base64 import b64encode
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
from sharkmort.reports.fitting import fit
from sharkmort.reports.pandoc import Node, attributes, node
from sharkmort.resources import folder

# The width of the page in paper.html, at the type size that its tables have.
ROOM_PT = 540


def write(document: Document, out: Path) -> None:
    # Pandoc is slow over long addresses, so each image goes in after it is done.
    images: dict[int, str] = {}

    def lay_out(exhibit: Exhibit, caption: list[Node]) -> list[Node]:
        content = exhibit.content
        if isinstance(content, Drawing):
            images[exhibit.number] = b64encode(document.image(content, "svg")).decode()
            image = image_element(
                content.alt, f"data:image/svg+xml;base64,Figure{exhibit.number:06}", sized=False
            )
            return [figure_element(image, labelled(exhibit, caption), exhibit.anchor)]
        blocks = [
            node(
                "Div",
                [
                    attributes(classes=["panel", f"size-{panel.size_pt}"], tabindex="0"),
                    [table_element(panel, content.stub, labelled(exhibit, caption, index))],
                ],
            )
            for index, panel in enumerate(fit(content, ROOM_PT))
        ]
        notes = node("Div", [attributes(classes=["notes"]), note_paragraphs(content)])
        return [node("Div", [attributes(exhibit.anchor, ["exhibit"]), [*blocks, notes]])]

    page = document.convert(
        document.with_exhibits(lay_out),
        "html5",
        f"--template={folder('templates') / 'formats' / 'paper.html'}",
        f"--shift-heading-level-by={1 if document.front else 0}",
        f"--resource-path={document.pictures}",
        "--embed-resources",
        "--toc",
        "--toc-depth=2",
        "--mathml",
        "--wrap=none",
    )
    page = re.sub(
        r'(<img [^>]*?src="data:image/svg\+xml;base64,)Figure(\d{6})(?=")',
        lambda found: found[1] + images[int(found[2])],
        _with_scopes(page),
    )
    with replacing(out) as partial:
        partial.write_text(page, encoding="utf-8")


def _with_scopes(page: str) -> str:
    """Tell a screen reader whether each header cell names a column or a row."""

    def scoped(part: re.Match[str]) -> str:
        scope = "col" if part[1] == "thead" else "row"
        return re.sub(r"<th(?=[ >])", f'<th scope="{scope}"', part[0])

    return re.sub(r"<(thead|tbody)>.*?</\1>", scoped, page, flags=re.DOTALL)
