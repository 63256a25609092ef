"""Reads delimited text, whatever its compression, encoding and line ends, as numbered rows."""

import codecs
import csv
import gzip
import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TypeAlias

from sharkmort.errors import Fault, InputError
from sharkmort.reading.limits import MAX_LINE_CHARACTERS

NumberedRow: TypeAlias = tuple[int, list[str]]

DELIMITERS = (",", ";", "\t", "|")
CHUNK_BYTES = 1 << 20
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# An accent in UTF-8, or a run of letters beyond ASCII, as in a Cyrillic or Asian code page.
_NOT_WESTERN = re.compile(rb"\xc3[\x80-\xbf]|([\x80-\xff])(?!\1)[\x80-\xff]{3}")


@contextmanager
def unpacked(path: Path) -> Iterator[IO[bytes] | gzip.GzipFile]:
    with path.open("rb") as raw:
        zipped = raw.read(2) == b"\x1f\x8b"
        raw.seek(0)
        try:
            yield gzip.GzipFile(fileobj=raw) if zipped else raw
        except (gzip.BadGzipFile, EOFError, zlib.error):
            raise InputError(Fault("This gzip file is damaged", "Fetch it again")) from None


def detect_encoding(path: Path, *, whole_file: bool) -> str:
    """By the byte-order mark; else UTF-8 if the bytes allow it, or Windows-1252 if they look so."""
    with unpacked(path) as file:
        chunk = file.read(CHUNK_BYTES)
        for mark, encoding in _MARKS.items():
            if chunk.startswith(mark):
                return encoding
        for zeros, encoding in ((chunk[1:200:2], "utf-16-le"), (chunk[0:200:2], "utf-16-be")):
            if zeros.count(0) > len(zeros) / 2:
                return encoding
        decoder = codecs.getincrementaldecoder("utf-8")()
        is_utf8 = is_western = True
        while chunk:
            if not chunk.isascii():
                is_western &= not _NOT_WESTERN.search(chunk)
                try:
                    decoder.decode(chunk)
                except UnicodeDecodeError:
                    is_utf8 = False
            chunk = file.read(CHUNK_BYTES) if whole_file else b""
    # A file that is neither is refused at its first line that is not UTF-8.
    return "cp1252" if is_western and not is_utf8 else "utf-8"


def delimited_rows(path: Path, encoding: str, delimiter: str) -> Iterator[NumberedRow]:
    """Each record with the line that it starts on, its cells trimmed."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_CHARACTERS))
    lines = _Lines(path, encoding)
    records = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    start = 1
    unclosed = ("A quotation mark opens here and never closes", "Close or remove it")
    try:
        for cells in records:
            if lines.exhausted:
                raise InputError(Fault(*unclosed, line=start))
            if records.line_num > start and _swallows_rows(cells, delimiter):
                message = "A quoted cell runs on over what look like further rows"
                raise InputError(Fault(message, "Remove the stray quotation mark", line=start))
            yield start, [cell.strip() for cell in cells]
            start = records.line_num + 1
            lines.at_record_start = True
    except csv.Error:
        raise InputError(Fault(*unclosed, line=start)) from None


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """Two stray quotation marks would otherwise hide every row between them."""
    full_row = max(len(cells) - 1, 2)
    return any(
        line.count(delimiter) >= full_row for cell in cells for line in cell.splitlines()[1:]
    )


class _Lines:
    """Decoded lines for the csv module, which cannot itself report a bad byte or an open quote."""

    def __init__(self, path: Path, encoding: str) -> None:
        self.path = path
        self.encoding = encoding
        self.exhausted = False
        self.at_record_start = True

    def __iter__(self) -> Iterator[str]:
        with unpacked(self.path) as file:
            try:
                text = io.TextIOWrapper(file, self.encoding, errors="replace")
            except LookupError:
                message = f"There is no encoding {self.encoding!r}"
                raise InputError(Fault(message, 'Try encoding = "cp1252"')) from None
            lines = iter(lambda: text.readline(MAX_LINE_CHARACTERS + 1), "")
            try:
                for number, line in enumerate(lines, start=1):
                    yield self._checked(number, line)
            except UnicodeError:
                raise self._not_text(1) from None
        self.exhausted = True

    def _checked(self, number: int, line: str) -> str:
        if len(line) > MAX_LINE_CHARACTERS:
            message = f"This line is longer than the limit of {MAX_LINE_CHARACTERS:,} characters"
            raise InputError(Fault(message, "Check that this is a table", line=number))
        if "\ufffd" in line or "\0" in line:
            raise self._not_text(number)
        if self.at_record_start:
            line = line.lstrip("\ufeff\x1a\f")
            if line.startswith("# "):  # a quotation mark in a comment opens nothing
                line = line.replace('"', "")
        self.at_record_start = False
        return line

    def _not_text(self, line: int) -> InputError:
        remedy = "Save the file as UTF-8 CSV, or name its `encoding`"
        return InputError(Fault(f"This is not {self.encoding} text", remedy, line=line))
