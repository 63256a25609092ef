"""Chooses among the tables of one file: sheets, members of a zip archive, or objects of R."""

import re
import zipfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath

from sharkmort.errors import Fault, InputError
from sharkmort.names import suggest
from sharkmort.reading import limits
from sharkmort.reading.formats import UNPACKING_ERRORS, format_of
from sharkmort.reading.receipt import listed
from sharkmort.text_files import CHUNK_BYTES

_TABLE_SUFFIXES = {
    *(".csv", ".tsv", ".tab", ".txt", ".dat", ".gz", ".parquet"),
    *(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".rds", ".rda", ".rdata", ".sas7bdat"),
}
_README = re.compile(r"read[ _-]?me")
_ABOUT_THE_DATA = ("licen", "citation", "disclaimer")
# These may also be tables.
_OF_NOTES = re.compile(r"notes|metadata|codebook|dictionary|description")


def table_names(path: Path) -> list[str]:
    """Empty for a format that holds one table without a name."""
    from sharkmort.reading.statistics_files import r_tables
    from sharkmort.reading.workbooks import read_sheets

    match format_of(path):
        case "zip":
            return tables_among(zip_members(path))
        case "workbook":
            return list(read_sheets(path))
        case "r":
            return list(filter(None, r_tables(path)))
    return []


def is_pattern(sheet: object) -> bool:
    return isinstance(sheet, str) and not set(sheet).isdisjoint("*?[")


def matching(path: Path, wanted: list[str]) -> list[str]:
    """The tables that a list of names and patterns stacks, each once."""
    names, found = table_names(path), []
    if not names:
        raise InputError(Fault("This file is one table, with no sheets", "Remove `sheet`"))
    for one in wanted:
        if one in names or not is_pattern(one):
            is_inner = one.rpartition("/")[0] in names
            found.append(one if is_inner else choose(names, one, "table"))
        elif fitting := [name for name in names if fnmatchcase(name.casefold(), one.casefold())]:
            found += fitting
        else:
            message = f"No table in this file matches {one!r}"
            raise InputError(Fault(message, f"It has {listed(names, 20)}"))
    return list(dict.fromkeys(found))


def choose(names: Collection[str], wanted: str | None, noun: str) -> str:
    """The one that is wanted, in any case and with or without its folder; or the only one."""
    if wanted is None:
        found = list(names)
    else:
        folded = wanted.casefold().replace("\\", "/")
        found = (
            [name for name in names if name == wanted]
            or [name for name in names if name.casefold() == folded]
            or [name for name in names if name.casefold().endswith(f"/{folded}")]
        )
        if not found:
            raise InputError(Fault(f"There is no {noun} {wanted!r}", suggest(wanted, names)))
    if not found:
        raise InputError(Fault(f"No {noun} of this file is a table", "Name another file"))
    if len(found) > 1:
        remedy = f'Choose one with sheet = "{found[0]}", or stack several with a list or a pattern'
        raise InputError(Fault(f"Several {noun}s hold tables: {listed(found, 20)}", remedy))
    return found[0]


def is_table(name: str) -> bool:
    """By its name alone."""
    path = PurePosixPath(name.lower())
    is_readme = (_README.search if path.suffix == ".txt" else _README.match)(path.name)
    is_about = is_readme or path.name.startswith((*_ABOUT_THE_DATA, "~$"))
    return path.suffix in _TABLE_SUFFIXES and not is_about


def tables_among(members: list[str]) -> list[str]:
    return list(filter(is_table, members)) or members


def zip_members(path: Path) -> list[str]:
    """Its files, less those that macOS and Excel leave behind."""
    with _opened(path) as archive:
        names = [member.filename for member in archive.infolist() if not member.is_dir()]
    if len(names) > limits.MAX_MEMBERS:
        message = f"This zip archive holds more than the limit of {limits.MAX_MEMBERS:,} files"
        raise InputError(Fault(message, "Unpack those that are needed"))
    return [
        name
        for name in names
        if not name.startswith("__MACOSX/") and not PurePosixPath(name).name.startswith((".", "~$"))
    ]


def about(path: Path, table: str, most: int) -> Iterator[tuple[str, str]]:
    """The first lines of each text in an archive that describes `table`, with its name."""
    for name in zip_members(path):
        member = PurePosixPath(name.lower())
        is_about = _README.search(member.name) or _OF_NOTES.search(member.name)
        if is_about and name != table and member.suffix in ("", ".txt", ".md", ".rst"):
            with _opened(path) as archive, archive.open(name) as file:
                content = file.read(CHUNK_BYTES // 10)
            is_wide = content.startswith((b"\xff\xfe", b"\xfe\xff"))
            text = content.decode("utf-16" if is_wide else "utf-8", "replace")
            lines = _unwrapped(text.splitlines())
            yield from ((name, line) for line in lines[:most])


def _unwrapped(lines: list[str]) -> list[str]:
    """A long line that ends within a sentence goes on in the next."""
    joined = [""]
    for line in lines:
        is_open = len(joined[-1].split()) > 3 and re.search(r"[a-z,]$", joined[-1])
        if is_open and re.match(r"[a-z]+([.,;]| [a-z]|$)", line):
            joined[-1] += f" {line.rstrip()}"
        else:
            joined.append(line.rstrip())
    return joined


def extract(path: Path, wanted: str | None, target: Path) -> tuple[str, str | None]:
    """Write one member to `target`. Returns its name, and the table that is wanted within it."""
    members = zip_members(path)
    outer, _, inner = (wanted or "").rpartition("/")
    if outer in members:  # as in "book.xlsx/2019"
        name, sheet = outer, inner
    else:
        name, sheet = choose(members if wanted else tables_among(members), wanted, "member"), None
    with _opened(path) as archive:
        if archive.namelist().count(name) > 1:
            raise InputError(Fault(f"This zip archive holds {name!r} twice", "Unpack it"))
        # The library stops at the size that the archive states.
        if archive.getinfo(name).file_size > limits.MAX_UNPACKED_BYTES:
            message = f"{name} unpacks to over the limit of {limits.MAX_UNPACKED_BYTES:,} bytes"
            raise InputError(Fault(message, "Unpack the zip archive, and name the file itself"))
        with archive.open(name) as member, target.open("wb") as file:
            while chunk := member.read(CHUNK_BYTES):
                file.write(chunk)
    return name, sheet


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield archive
    except RuntimeError:  # which is also how the library says that it lacks a method
        message = "This zip archive has a password, or a compression that cannot be read"
        raise InputError(Fault(message, "Unpack it, and name the file itself")) from None
    except (zipfile.BadZipFile, ValueError, *UNPACKING_ERRORS):
        raise InputError(Fault("This zip archive is damaged", "Fetch it again")) from None
