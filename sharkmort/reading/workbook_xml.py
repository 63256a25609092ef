"""What only a workbook's XML tells: failed formulas, merges, formats, comments and far cells.

The library holds a sheet as one rectangle, so a far cell is moved nearer before it reads it.
"""

import posixpath
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import TypeAlias
from xml.etree import ElementTree
from zipfile import ZipFile

from sharkmort.errors import Fault, InputError
from sharkmort.reading import number_formats
from sharkmort.reading.limits import MAX_SHEET_CELLS
from sharkmort.reading.number_formats import PERCENT, NumberFormat

NEVER_CALCULATED = "a formula that was never calculated"
# A rectangle of this many cells costs nothing worth saving.
_SMALL_SHEET_CELLS = 1_000_000
_MAX_EMPTY_RUN = 100

_CELL = re.compile(rb'(<(?:\w+:)?c [^>]*?\br=")([A-Z]{1,3})(\d{1,7})"')
_LETTERS = re.compile(rb' r="([A-Z]{1,3})\d')
_ROW = re.compile(rb'(<(?:\w+:)?row [^>]*?\br=")(\d{1,7})"')
_EMPTY = re.compile(rb"<(?:\w+:)?c [^>]*/>|<(?:\w+:)?row [^>]*/>|<(?:\w+:)?dimension [^>]*/>")
_ERROR = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]* t="e"[^>]*>(?:<f[^<]*(?:</f>)?)?<v>([^<]*)</v>')
_FORMULA = re.compile(
    rb'<c r="([A-Z]+)(\d+)"([^>]*)><f[^<]*(?:</f>)?(?:<v ?/>|<v>([^<]*)</v>)?</c>'
)
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
_STYLED = rb'<(?:\w+:)?c (?=[^>]*?\bs="(%s)")(?![^>]*?\bt="[^n])[^>]*?\br="([A-Z]+)(\d+)"'
_ODS_NEEDS_A_LOOK = re.compile(
    rb'rows-spanned|value-type="(?:error|percentage)"|-repeated="\d{3}|<office:annotation'
    rb"|<draw:"
    rb'|office:value="[^>]*>\s*<text:p>[^<]*(?:[a-zA-Z%]|<text:s)'
)
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


@dataclass
class Extras:
    """Rows and columns count from 0, as the library will see them."""

    failed: list[tuple[int, int, str]] = field(default_factory=list)
    merges: list[tuple[int, int, int]] = field(default_factory=list)  # top, column, bottom
    formats: list[tuple[int, int, NumberFormat]] = field(default_factory=list)
    comments: list[tuple[int, int, str]] = field(default_factory=list)
    text_boxes: list[str] = field(default_factory=list)
    # Where rows were moved up: from each of these on, how many were left out above.
    moved_from: list[int] = field(default_factory=lambda: [0])
    moved_by: list[int] = field(default_factory=lambda: [0])

    def line(self, index: int) -> int:
        return index + 1 + self.moved_by[bisect_right(self.moved_from, index) - 1]


# The extras of each sheet, and the new content of any member that had to be rewritten.
Inspection: TypeAlias = tuple[dict[str, Extras], dict[str, bytes]]


def inspect_xlsx(archive: ZipFile) -> Inspection:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.attrib["Target"] for link in links}
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    extras, rewritten, formulas = {}, {}, {}
    has_styles = "xl/styles.xml" in archive.namelist()
    styles = number_formats.xlsx_styles(archive.read("xl/styles.xml")) if has_styles else {}
    for sheet in book.iterfind(".//{*}sheet"):
        [link] = (value for key, value in sheet.items() if key.endswith("}id"))
        member = posixpath.join("/xl", targets[link]).lstrip("/")
        content = archive.read(member)
        name = sheet.attrib["name"]
        extras[name], smaller = _xlsx_sheet(content)
        if smaller:
            content = rewritten[member] = smaller
        extras[name].failed = [
            (int(row) - 1, _column(letters) - 1, text.decode())
            for letters, row, text in _ERROR.findall(content)
        ]
        extras[name].formats = [
            (int(row) - 1, _column(letters) - 1, styles[style])
            for style, letters, row in (
                re.findall(_STYLED % b"|".join(styles), content) if styles else ()
            )
        ]
        for part in _attached(archive, member):
            _add_notes(part, extras[name], are_cells_moved=bool(smaller))
        formulas[name] = _FORMULA.findall(content)
    # Some libraries store 0 as the result of every formula, and ask Excel to calculate them.
    asks = book.find(".//{*}calcPr[@fullCalcOnLoad='1']") is not None
    results = {result for found in formulas.values() for *_, result in found}
    are_stand_ins = asks and results <= {b"", b"0"}
    for name, found in formulas.items():
        extras[name].failed += [
            (int(row) - 1, _column(letters) - 1, NEVER_CALCULATED)
            for letters, row, options, result in found
            if (are_stand_ins or not result) and b't="str"' not in options
        ]
    return extras, rewritten


def _attached(archive: ZipFile, sheet: str) -> Iterator[ElementTree.Element]:
    """A sheet's comments and drawings."""
    folder, name = posixpath.split(sheet)
    names, links = archive.namelist(), f"{folder}/_rels/{name}.rels"
    for link in ElementTree.fromstring(archive.read(links)) if links in names else ():
        target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))[1:]
        if link.get("Type", "").endswith(("/comments", "/drawing")) and target in names:
            yield ElementTree.fromstring(archive.read(target))


def _add_notes(part: ElementTree.Element, extras: Extras, *, are_cells_moved: bool) -> None:
    for comment in part.iterfind(".//{*}comment"):
        cell = re.match(rb"([A-Z]+)(\d+)", comment.get("ref", "").encode())
        place = (
            (int(cell[2]) - 1, _column(cell[1]) - 1) if cell and not are_cells_moved else (-1, 0)
        )
        extras.comments.append((*place, "".join(comment.itertext())))
    extras.text_boxes += ["".join(one.itertext()) for one in part.iterfind(".//{*}txBody/{*}p")]


def _xlsx_sheet(content: bytes) -> tuple[Extras, bytes | None]:
    merges = [(int(top), _column(at), int(end)) for at, top, end in _MERGE.findall(content)]
    filled = _EMPTY.sub(b"", content)
    columns = sorted(map(_column, set(_LETTERS.findall(filled))))
    count = len(columns) and filled.count(b' r="')
    last = _CELL.findall(filled, max(filled.rfind(b"c r="), 10) - 10)
    if not count or (last and int(last[-1][2]) * columns[-1] <= max(_SMALL_SHEET_CELLS, 4 * count)):
        return Extras(merges=[(top - 1, at - 1, end - 1) for top, at, end in merges]), None
    lines = sorted({int(found[3]) for found in _CELL.finditer(filled)})
    if len(lines) * len(columns) > MAX_SHEET_CELLS:
        raise _too_wide()
    extras = Extras()
    for index, line in enumerate(lines):
        if line != extras.line(index):
            extras.moved_from.append(index)
            extras.moved_by.append(line - index - 1)
    across = {column: index for index, column in enumerate(columns)}
    extras.merges = [
        (bisect_right(lines, top) - 1, across[at], bisect_right(lines, end) - 1)
        for top, at, end in merges
        if at in across and top in lines[bisect_right(lines, top) - 1 :][:1]
    ]

    def moved_row(found: re.Match[bytes]) -> bytes:
        return b'%s%d"' % (found[1], max(bisect_right(lines, int(found[2])), 1))

    def moved_cell(found: re.Match[bytes]) -> bytes:
        letters = _letters(across[_column(found[2])] + 1)
        return b'%s%s%d"' % (found[1], letters, bisect_right(lines, int(found[3])))

    return extras, _CELL.sub(moved_cell, _ROW.sub(moved_row, filled))


def inspect_ods(archive: ZipFile) -> Inspection:
    content = archive.read("content.xml")
    if not _ODS_NEEDS_A_LOOK.search(content):
        return {}, {}
    for prefix, address in re.findall(rb'xmlns:(\w+)="([^"]+)"', content[:10_000]):
        ElementTree.register_namespace(prefix.decode(), address.decode())  # the library needs them
    root = ElementTree.fromstring(content)
    styles = [archive.read(name) for name in archive.namelist() if name == "styles.xml"]
    divisors = number_formats.ods_divisors(root, *map(ElementTree.fromstring, styles))
    extras = {
        table.attrib[f"{_TABLE}name"]: _ods_sheet(table, divisors)
        for table in root.iter(f"{_TABLE}table")
    }
    return extras, {"content.xml": ElementTree.tostring(root, encoding="utf-8")}


def _ods_sheet(table: ElementTree.Element, divisors: dict[str, float]) -> Extras:
    """Also shortens, in place, each long run of empty rows, or of empty cells beyond the table."""
    rows = list(table.iter(f"{_TABLE}table-row"))
    fullest = max(rows, key=lambda row: sum(map(bool, map(len, row))), default=())
    ends = zip(fullest, accumulate(_repeats(cell, "columns") for cell in fullest), strict=True)
    edge = max((end for cell, end in ends if len(cell)), default=0) + _MAX_EMPTY_RUN
    extras = Extras()
    for shape in ("text-box", "custom-shape"):
        extras.text_boxes += map(_paragraphs, table.iterfind(f".//{{*}}{shape}"))
    index = width = 0
    for row in rows:
        column = 0
        for cell in row:
            if (spanned := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                extras.merges.append((index, column, index + spanned - 1))
            if cell.get(_VALUE_TYPE) == "error":
                extras.failed.append((index, column, "".join(cell.itertext())))
            for comment in cell.findall(f"{_OFFICE}annotation"):
                extras.comments.append((index, column, _paragraphs(comment)))
                cell.remove(comment)
            if shown := _ods_format(cell, divisors):
                down, across = _repeats(row, "rows"), _repeats(cell, "columns")
                if (index + down) * (column + across) > MAX_SHEET_CELLS:
                    raise _too_wide()
                extras.formats += [
                    (index + i, column + j, shown) for i in range(down) for j in range(across)
                ]
            if not len(cell):
                _shorten(cell, "columns", max(edge - column, 1))
            column += _repeats(cell, "columns")
            width = max(width, column if len(cell) else 0)
        cut = 0 if any(map(len, row)) else _shorten(row, "rows", _MAX_EMPTY_RUN)
        index += _repeats(row, "rows")
        if cut:
            extras.moved_from.append(index)
            extras.moved_by.append(extras.moved_by[-1] + cut)
    if index * width > MAX_SHEET_CELLS:
        raise _too_wide()
    return extras


def _ods_format(cell: ElementTree.Element, divisors: dict[str, float]) -> NumberFormat | None:
    kind = cell.get(f"{_OFFICE}value-type")
    if kind == "percentage":
        return PERCENT
    return number_formats.from_shown(_paragraphs(cell), divisors) if kind == "float" else None


def _paragraphs(element: ElementTree.Element) -> str:
    return "\n".join("".join(one.itertext()) for one in element.iterfind("{*}p"))


def _repeats(element: ElementTree.Element, axis: str) -> int:
    return int(element.get(f"{_TABLE}number-{axis}-repeated", 1))


def _shorten(element: ElementTree.Element, axis: str, most: int) -> int:
    """Returns how many were cut."""
    cut = max(_repeats(element, axis) - most, 0)
    if cut:
        element.set(f"{_TABLE}number-{axis}-repeated", str(most))
    return cut


def _too_wide() -> InputError:
    message = f"A sheet spans more than the limit of {MAX_SHEET_CELLS:,} cells"
    return InputError(Fault(message, "Delete stray cells, or save it as CSV"))


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _letters(column: int) -> bytes:
    before, last = divmod(column - 1, 26)
    return (_letters(before) if before else b"") + bytes([65 + last])
