"""Puts the cover of an agency's Word template in front of the paper."""

import posixpath
import re
from xml.etree import ElementTree

from sharkmort.reports.formats.word_style import BODY

LINKS, TYPES = "word/_rels/document.xml.rels", "[Content_Types].xml"
# More text than this before the first break is a paper, and no cover.
MOST_CHARACTERS = 3000
_TAG = re.compile(r"<(/?)([\w:.-]+)(?:\s[^>]*?)?(/?)>")
_ENDS_PAGE = re.compile(r'<w:br\b[^>]*w:type="page"|<w:sectPr\b|w:val="Cover Pages"')
_LINK_ID = re.compile(r'\b(r:(?:id|embed|link|pict|dm|lo|qs|cs)|o:relid)="([^"]+)"')


def add_cover(paper: dict[str, bytes], template: dict[str, bytes]) -> None:
    """The cover is what stands before the template's first page break or section break."""
    source = template[BODY].decode()
    if not (cover := _cover(source)):
        return
    links = {link.get("Id"): link for link in ElementTree.fromstring(template[LINKS])}
    for wanted in dict.fromkeys(found[2] for found in _LINK_ID.finditer(cover)):
        if (link := links.get(wanted)) is not None:
            link.set("Id", f"cover-{wanted}")
            _append(paper, LINKS, _copied(link, "word", paper, template))
    cover = _LINK_ID.sub(r'\1="cover-\2"', cover)
    # Its bookmarks, notes and comments belong to parts of the template that are not kept.
    cover = re.sub(
        r"<w:(bookmark(Start|End)|comment\w+|(foot|end)noteReference)\b[^>]*/>", "", cover
    )
    body = paper[BODY].decode()
    ours, theirs = (re.findall(r"<w:document\b[^>]*", xml)[0] for xml in (body, source))
    pairs = re.findall(r' (xmlns:\w+|mc:Ignorable)=("[^"]*")', theirs)
    declared = "".join(f" {name}={value}" for name, value in pairs if f" {name}=" not in ours)
    body = body.replace(ours, ours + declared, 1).replace("<w:body>", f"<w:body>{cover}", 1)
    paper[BODY] = body.encode()


def without_cover(template: dict[str, bytes]) -> dict[str, bytes]:
    """For pandoc, which would give the whole paper the page and header of the first section."""
    source = template[BODY].decode()
    if not _cover(source):
        return template
    earlier = r"<w:sectPr\b(?:[^>]*/>|.*?</w:sectPr>)(?=\s*</w:pPr>)"
    return template | {BODY: re.sub(earlier, "", source, flags=re.DOTALL).encode()}


def _cover(document: str) -> str:
    body = document.partition("<w:body>")[2]
    depth, start = 0, 0
    for tag in _TAG.finditer(body):
        depth += -1 if tag[1] else 0 if tag[3] else 1
        if depth > 0:
            continue
        block, before = body[start : tag.end()], body[: tag.end()]
        if depth < 0 or tag[2] == "w:sectPr" or " SEQ " in block:
            return ""
        if _ENDS_PAGE.search(block):
            return before if len(re.sub(r"<[^>]+>|\s{2,}", "", before)) <= MOST_CHARACTERS else ""
        start = tag.end()
    return ""


def _copied(
    link: ElementTree.Element, folder: str, paper: dict[str, bytes], template: dict[str, bytes]
) -> ElementTree.Element:
    """Copies the part that a link leads to, and those that it needs, under names of their own."""
    name = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
    if link.get("TargetMode") == "External" or name not in template:
        return link
    home, file = posixpath.split(name)
    copy = f"{home}/cover-{file}"
    link.set("Target", posixpath.relpath(copy, folder))
    if copy in paper:
        return link
    paper[copy] = template[name]
    kinds = {
        kind.get("PartName") or kind.get("Extension", "").lower(): kind.get("ContentType", "")
        for kind in ElementTree.fromstring(template[TYPES])
    }
    kind = kinds.get(f"/{name}") or kinds.get(file.rpartition(".")[2].lower(), "")
    _append(paper, TYPES, ElementTree.Element("Override", PartName=f"/{copy}", ContentType=kind))
    if own_links := template.get(f"{home}/_rels/{file}.rels"):
        needs = f"{home}/_rels/cover-{file}.rels"
        paper[needs] = re.sub(rb"(?s)<Relationship\b.*?/>", b"", own_links)
        for needed in ElementTree.fromstring(own_links):
            _append(paper, needs, _copied(needed, home, paper, template))
    return link


def _append(paper: dict[str, bytes], part: str, element: ElementTree.Element) -> None:
    plain = ElementTree.Element(element.tag.rpartition("}")[2], element.attrib)
    before, closing, after = paper[part].rpartition(b"</")
    paper[part] = before + ElementTree.tostring(plain) + closing + after
