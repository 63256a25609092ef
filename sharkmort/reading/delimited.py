"""Reads delimited text, whatever its compression, encoding and line ends, as numbered rows."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from sharkmort.errors import Fault, InputError
from sharkmort.reading.limits import MAX_LINE_CHARACTERS
from sharkmort.text_files import plain_text, unpacked

NumberedRow: TypeAlias = tuple[int, list[str]]

DELIMITERS = (",", ";", "\t", "|")
QUOTED_NA = "\ue000"
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_BARE_TIME = re.compile(r'("(?:[^"]|"")*")|(\d{4}-\d\d-\d\d \d\d:\d\d:[\d.]+)')


@dataclass(frozen=True)
class Dialect:
    delimiter: str
    # Whether spaces after a delimiter are padding. Several spaces are then one delimiter.
    is_padded: bool = True
    # R's write.table puts a backslash before a quotation mark in a cell.
    has_backslashes: bool = False
    # It puts no quotation marks around a date and time, though there is a space between them.
    has_bare_times: bool = False
    # It also gives its row names no header: the header as it is written, and as it is read.
    unnamed_first: tuple[list[str], list[str]] | None = None
    # Whether the text "NA" is given as QUOTED_NA, to tell it from R's NA.
    marks_quoted_na: bool = False


def raw_lines(path: Path, encoding: str) -> Iterator[str]:
    return iter(_Lines(path, encoding))


def delimited_rows(path: Path, encoding: str, delimiter: str | Dialect) -> Iterator[NumberedRow]:
    """Each record with the line that it starts on, its cells trimmed."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_CHARACTERS))
    dialect = Dialect(delimiter) if isinstance(delimiter, str) else delimiter
    lines, delimiter = _Lines(path, encoding), dialect.delimiter
    texts = iter(lines)
    if dialect.has_backslashes:
        texts = (_with_doubled_quotes(line) for line in texts)
    if dialect.marks_quoted_na:
        texts = (_QUOTED.sub(_marked, line) if "NA" in line else line for line in texts)
    if dialect.has_bare_times:
        texts = (_BARE_TIME.sub(lambda found: found[1] or f'"{found[2]}"', line) for line in texts)
    if delimiter == " " and dialect.is_padded:
        texts = (line.rstrip() + "\n" for line in texts)
    records = csv.reader(texts, delimiter=delimiter, skipinitialspace=dialect.is_padded)
    written, named = dialect.unnamed_first or (None, [])
    start = 1
    unclosed = ("A quotation mark opens here and never closes", "Close or remove it")
    try:
        for cells in records:
            if lines.exhausted:
                raise InputError(Fault(*unclosed, line=start))
            if records.line_num > start and _swallows_rows(cells, delimiter):
                message = "A quoted cell runs on over what look like further rows"
                raise InputError(Fault(message, "Remove the stray quotation mark", line=start))
            trimmed = [cell.strip() for cell in cells]
            if not "".join(trimmed).isascii():
                trimmed = list(map(plain_text, trimmed))
            yield start, named if trimmed == written else trimmed
            start = records.line_num + 1
            lines.at_record_start = True
    except csv.Error:
        raise InputError(Fault(*unclosed, line=start)) from None


def _marked(quoted: re.Match[str]) -> str:
    return f'"{QUOTED_NA}"' if quoted[0][1:-1].strip() == "NA" else quoted[0]


def _with_doubled_quotes(line: str) -> str:
    """A cell may also end in a backslash, which leaves the quotation marks unpaired."""
    if '\\"' not in line:
        return line
    doubled = line.replace('\\"', '""')
    return line if doubled.count('"') % 2 else doubled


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
