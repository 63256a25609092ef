"""The reference document from which pandoc takes a Word file's styles and page."""

import re
import zipfile
from functools import lru_cache
from pathlib import Path

from sharkmort.errors import SharkmortError
from sharkmort.reports import pandoc
from sharkmort.reports.fitting import (
    MARGIN_PT,
    PAGE_HEIGHT_PT,
    PAGE_WIDTH_PT,
    text_height_pt,
    text_width_pt,
)
from sharkmort.resources import folder

TWIPS_PER_PT = 20
STYLES, BODY = "word/styles.xml", "word/document.xml"
_STYLE = re.compile(r"<w:style\b.*?</w:style>", re.DOTALL)
_DEFAULTS = re.compile(r"<w:docDefaults>.*?</w:docDefaults>", re.DOTALL)
_FOOTER_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.footer+xml"
_FOOTER_LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/footer"


def read_package(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as package:
        return {name: package.read(name) for name in package.namelist()}


def write_package(parts: dict[str, bytes], path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            is_packed = name.endswith((".png", ".jpg", ".jpeg"))
            package.writestr(name, content, zipfile.ZIP_STORED if is_packed else None)


def house_style(reference_doc: Path | None, page_size: str, scratch: Path) -> dict[str, bytes]:
    """Our own style; or the user's, with ours for whatever it does not define."""
    ours = _resource("word-styles.xml")
    if reference_doc is None:
        usual = scratch / "usual.docx"
        asked = (f"--output={usual}", "--print-default-data-file=reference.docx")
        pandoc.convert("", "markdown", "docx", *asked)
        parts = read_package(usual)
        styles = parts[STYLES].decode()
        styles = _DEFAULTS.sub(_DEFAULTS.findall(ours)[0], styles)
        parts[STYLES] = _merged(styles, ours, replace=True).encode()
        _set_page(parts, page_size)
        return parts
    try:
        parts = read_package(reference_doc)
        parts[STYLES] = _merged(parts[STYLES].decode(), ours, replace=False).encode()
        parts[BODY].decode()
    except (OSError, KeyError, UnicodeDecodeError, zipfile.BadZipFile):
        raise SharkmortError(
            f"{reference_doc} cannot be read as a Word document: give --reference-doc a .docx file."
        ) from None
    return parts


def room_pt(parts: dict[str, bytes]) -> tuple[float, float]:
    """The width and the height between the margins of the last section."""
    section = parts[BODY].decode().rpartition("<w:sectPr")[2].partition("<w:cols")[0]
    sizes = dict(re.findall(r'w:(w|h|left|right|top|bottom)="(\d+)', section))
    if len(sizes) < 6:
        return text_width_pt("letter"), text_height_pt("letter")
    points = {name: int(size) / TWIPS_PER_PT for name, size in sizes.items()}
    return (
        points["w"] - points["left"] - points["right"],
        points["h"] - points["top"] - points["bottom"],
    )


def style_ids(parts: dict[str, bytes]) -> dict[str, str]:
    """By name, in lower case."""
    return _ids_in(parts[STYLES])


@lru_cache(maxsize=1)
def _ids_in(styles: bytes) -> dict[str, str]:
    found = _STYLE.findall(styles.decode())
    return {_name(style): "".join(re.findall(r'w:styleId="([^"]*)"', style)) for style in found}


def _merged(styles: str, ours: str, *, replace: bool) -> str:
    """Styles are matched by name, because Word translates their ids with its own language."""
    present = {_name(style): style for style in _STYLE.findall(styles)}
    for style in _STYLE.findall(ours):
        if _name(style) not in present:
            styles = styles.replace("</w:styles>", f"{style}</w:styles>")
        elif replace:
            styles = styles.replace(present[_name(style)], style)
    return styles


def _name(style: str) -> str:
    found = re.search(r'<w:name w:val="([^"]*)"', style)
    return found[1].casefold() if found else ""


def _set_page(parts: dict[str, bytes], page_size: str) -> None:
    width, height, margin = (
        round(points * TWIPS_PER_PT)
        for points in (PAGE_WIDTH_PT[page_size], PAGE_HEIGHT_PT[page_size], MARGIN_PT)
    )
    sides = " ".join(f'w:{side}="{margin}"' for side in ("top", "right", "bottom", "left"))
    section = (
        '<w:sectPr><w:footerReference w:type="default" r:id="rId900"/>'
        f'<w:pgSz w:w="{width}" w:h="{height}"/>'
        f'<w:pgMar {sides} w:header="720" w:footer="720" w:gutter="0"/></w:sectPr>'
    )
    parts[BODY] = re.sub(rb"(?s)<w:sectPr\b.*</w:sectPr>", section.encode(), parts[BODY])
    parts["word/footer1.xml"] = _resource("word-footer.xml").encode()
    additions = {
        ("[Content_Types].xml", "</Types>"): (
            f'<Override PartName="/word/footer1.xml" ContentType="{_FOOTER_TYPE}"/>'
        ),
        ("word/_rels/document.xml.rels", "</Relationships>"): (
            f'<Relationship Id="rId900" Type="{_FOOTER_LINK}" Target="footer1.xml"/>'
        ),
    }
    for (name, closing), entry in additions.items():
        parts[name] = parts[name].replace(closing.encode(), (entry + closing).encode())


def _resource(name: str) -> str:
    return (folder("templates") / "formats" / name).read_text(encoding="utf-8")
