"""Tells a file's format from its content, as suffixes mislead, and names those that we refuse."""

import bz2
import gzip
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, Literal, TypeAlias

from sharkmort.errors import Fault, InputError

Format: TypeAlias = Literal["text", "workbook", "parquet", "zip", "r", "sas"]

UNPACKING_ERRORS = (OSError, EOFError, zlib.error, lzma.LZMAError)
_OPENING_BYTES = 1024
_PACKED: dict[str, tuple[bytes, Callable[[Path], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh[1-9]1AY", bz2.open),
    "xz": (rb"\xfd7zXZ", lzma.open),
}
_R = rb"RD[XAB][23]\n|[XB]\n(\0\0\0[\x02\x03]|[\x02\x03]\0\0\0)|A\n[23]\n\d+\n"
_SAS = rb"\0{12}\xc2\xea\x81\x60"
_OLE = b"\xd0\xcf\x11\xe0"
_UNPACK = "Unpack it, or pack it as a zip archive"
_EXPORT = "Export its table as CSV"
_OTHERS = {
    rb"%PDF": ("a PDF document", "Copy its table into a spreadsheet"),
    rb"SQLite format 3": ("an SQLite database", _EXPORT),
    rb".{8}DUCK[^ -~]": ("a DuckDB database", _EXPORT),
    rb"\0\x01\0\0Standard (Jet|ACE)": ("an Access database", _EXPORT),
    rb"\$FL[23]": ("an SPSS file", _EXPORT),
    rb"<stata_dta>|[\x6e-\x73][\x01\x02]\x01\0": ("a Stata file", _EXPORT),
    rb"HEADER RECORD\*{7}|\*\*COMPRESSED\*\*": ("a SAS transport file", _EXPORT),
    rb"\0{12}\xc2\xea\x81\x63": ("a SAS catalog of formats", "Name the .sas7bdat file"),
    rb"MATLAB \d": ("a MATLAB file", _EXPORT),
    rb"CDF[\x01\x02\x05]": ("a NetCDF file", _EXPORT),
    rb"\x89HDF": ("an HDF5 or NetCDF file", _EXPORT),
    rb"ARROW1|FEA1": ("an Arrow or Feather file", "Write it as Parquet or CSV"),
    rb"\x80[\x02-\x05]": ("a Python pickle", "Write it as Parquet or CSV"),
    rb"\x93NUMPY": ("a NumPy array", _EXPORT),
    rb"\0\0\x27\x0a": ("the geometry of a shapefile", _EXPORT),
    rb"[\x03\x30\x31\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{8}\0\0": ("a dBase file", _EXPORT),
    rb"7z\xbc\xaf": ("a 7-Zip archive", _UNPACK),
    rb"Rar!\x1a": ("a RAR archive", _UNPACK),
    rb"\x28\xb5\x2f\xfd": ("compressed with Zstandard", _UNPACK),
    rb".{257}ustar[\0 ]": ("a tar archive", _UNPACK),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*": ("a picture", "Name a table"),
    rb"{\\rtf": ("an RTF document", "Copy its table into a spreadsheet"),
    rb"(?i:(\xef\xbb\xbf)?\s*<(!doctype html|html|table)\b)": (
        "a web page (HTML)",
        "Open it in Excel, and save it as a workbook or CSV",
    ),
    rb"(\xef\xbb\xbf)?\s*<\?xml": ("an XML file", "Open it in Excel, and save it as CSV"),
    rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"[^"]*"\s*:': ("a JSON file", _EXPORT),
}


def format_of(path: Path) -> Format:
    """Raises for a format that is known and not read. Anything else is tried as text."""
    packing = _packing(path)
    opening = b""
    with suppress(*UNPACKING_ERRORS), unpacking(path) as file:  # the reader reports the damage
        opening = file.read(_OPENING_BYTES)
    if re.match(_R, opening):
        return "r"
    for pattern, (name, remedy) in _OTHERS.items():
        if re.match(pattern, opening, re.DOTALL):
            raise _refusal(name, remedy)
    found: Format = "text"
    if opening.startswith(b"PAR1"):
        found = "parquet"
    elif re.match(_SAS, opening):
        found = "sas"
    elif opening.startswith((b"PK\3\4", b"PK\5\6")):
        found = "zip" if packing else _inside_zip(path)
    elif opening.startswith(_OLE):
        found = "workbook" if packing else _inside_ole(path)
    if packing and (packing, found) != ("gzip", "text"):
        raise _refusal(f"compressed with {packing}", _UNPACK)
    return found


def unpacking(path: Path) -> IO[bytes]:
    packing = _packing(path)
    file: IO[bytes] = _PACKED[packing][1](path) if packing else path.open("rb")
    return file


def _packing(path: Path) -> str | None:
    with path.open("rb") as file:
        opening = file.read(8)
    return next((name for name, (mark, _) in _PACKED.items() if re.match(mark, opening)), None)


def _inside_zip(path: Path) -> Format:
    try:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
            kind = archive.open("mimetype").read(100) if "mimetype" in names else b""
    except (zipfile.BadZipFile, RuntimeError, ValueError, *UNPACKING_ERRORS):
        is_workbook = path.suffix.lower().startswith((".xls", ".ods"))
        return "workbook" if is_workbook else "zip"
    if b"spreadsheet" in kind or any(name.startswith("xl/") for name in names):
        return "workbook"
    if kind or {"word/document.xml", "ppt/presentation.xml"} & set(names):
        name = "a Word document" if "word/document.xml" in names else "a document or slide show"
        raise _refusal(name, "Copy its table into a spreadsheet")
    if "Index/Document.iwa" in names:
        raise _refusal("an Apple Numbers document", "Export it as Excel or CSV")
    return "zip"


def _inside_ole(path: Path) -> Format:
    """Microsoft's older container names its streams in UTF-16."""
    content = path.read_bytes()
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise _refusal("a workbook with a password", "Save a copy without one")
    if "WordDocument".encode("utf-16-le") in content and b"W\0o\0r\0k\0b\0" not in content:
        raise _refusal("a Word document", "Copy its table into a spreadsheet")
    return "workbook"


def _refusal(name: str, remedy: str) -> InputError:
    return InputError(Fault(f"This file is {name}, which sharkmort does not read", remedy))
