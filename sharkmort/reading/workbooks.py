"""Reads the sheets of an Excel or OpenDocument workbook as numbered rows of text."""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from sharkmort.errors import Fault, InputError
from sharkmort.reading.delimited import NumberedRow
from sharkmort.reading.limits import MAX_SHEET_CELLS, MAX_WORKBOOK_BYTES

_DAMAGED = Fault("This workbook cannot be read", "Open it in Excel and save it again, or as CSV")
_EXTENT = re.compile(rb'<dimension ref="(?:\w+:)?([A-Z]+)(\d+)"')
_FAILED = re.compile(
    rb'<c r="([A-Z]{1,3})(\d{1,7})"(?:'
    rb'[^>]* t="e"[^>]*>(?:<f[^<]*(?:</f>)?)?<v>([^<]*)</v>'
    rb'|(?![^>]* t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>)'
)


def is_workbook(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_sheets(path: Path) -> dict[str, list[NumberedRow]]:
    from python_calamine import CalamineWorkbook

    if zipfile.is_zipfile(path):
        _refuse_oversized(path)
    try:
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
        grids = {
            name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in book.sheet_names
        }
        for name, row, column, text in _failed_formulas(path):
            grid = grids[name]
            grid += [[] for _ in range(row - len(grid))]
            grid[row - 1] += [""] * (column - len(grid[row - 1]))
            grid[row - 1][column - 1] = text
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # the library's panics are not Exceptions
        raise InputError(_DAMAGED) from None
    return {
        name: [(line, [_cell_text(cell) for cell in row]) for line, row in enumerate(grid, start=1)]
        for name, grid in grids.items()
    }


def _failed_formulas(path: Path) -> Iterator[tuple[str, int, int, str]]:
    """The sheet, row, column and text of cells that the library would take for empty."""
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            return
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.get("Id"): link.attrib["Target"] for link in links}
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        for sheet in book.iterfind(".//{*}sheet"):
            [link] = (value for key, value in sheet.items() if key.endswith("}id"))
            content = archive.read(posixpath.join("/xl", targets[link]).lstrip("/"))
            for letters, row, error in _FAILED.findall(content):
                text = error.decode() or "a formula that was never calculated"
                yield sheet.attrib["name"], int(row), _column_number(letters), text


def _cell_text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e18:
        return str(int(cell))
    return str(cell).strip()


def _refuse_oversized(path: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
                message = f"This workbook unpacks to over the limit of {MAX_WORKBOOK_BYTES:,} bytes"
                raise InputError(Fault(message, "Save it as CSV"))
            for name in archive.namelist():
                with archive.open(name) as member:
                    extent = _EXTENT.search(member.read(4096))
                if extent and _column_number(extent[1]) * int(extent[2]) > MAX_SHEET_CELLS:
                    message = f"A sheet spans more than the limit of {MAX_SHEET_CELLS:,} cells"
                    raise InputError(Fault(message, "Delete stray cells, or save it as CSV"))
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError):
        raise InputError(_DAMAGED) from None


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
