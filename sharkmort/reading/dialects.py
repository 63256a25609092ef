"""Tells how a text file separates its cells, and whether R's row names stand before them."""

import re
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from itertools import islice, pairwise
from pathlib import Path

from sharkmort.errors import InputError
from sharkmort.reading import layout
from sharkmort.reading.delimited import DELIMITERS, Dialect, NumberedRow, delimited_rows, raw_lines
from sharkmort.reading.receipt import Receipt
from sharkmort.reading.statistics_files import ROW_NAMES

_ROWS_JUDGED = 200


def opening(path: Path, encoding: str, dialect: Dialect, count: int) -> list[NumberedRow]:
    """The first rows, up to any fault: that is reported when the whole file is read."""
    rows: list[NumberedRow] = []
    with suppress(InputError):
        rows.extend(islice(delimited_rows(path, encoding, dialect), count))
    return rows


def starts_with_quote(path: Path, encoding: str) -> bool:
    with suppress(InputError):
        return next(raw_lines(path, encoding), "").startswith('"')
    return False


class Sniffer:
    """After it is made, `dialect` reads the file, and `header` is its header row."""

    def __init__(
        self,
        path: Path,
        encoding: str,
        expected: Collection[str],
        delimiter: str | None = None,
        header_line: int | None = None,
    ) -> None:
        self.path, self.encoding = path, encoding
        self.expected, self.header_line = expected, header_line
        self.count = (header_line or 0) + _ROWS_JUDGED
        self.lines: list[str] = []
        with suppress(InputError):
            self.lines.extend(islice(raw_lines(path, encoding), self.count))
        found = {
            one: self._header(Dialect(one)) for one in ([delimiter] if delimiter else DELIMITERS)
        }
        best = max(found, key=lambda one: found[one][0])
        self.dialect, (score, self.header) = Dialect(best), found[best]
        if delimiter == " " or not (delimiter or score[0]):
            self._try_spaces(is_declared=bool(delimiter))
        self._is_unclear = self._may_split_names = False
        if self.header[1]:
            self._try_write_table()
        self._may_split_names &= not delimiter

    def report(self, receipt: Receipt) -> None:
        if self._is_unclear:
            taken = "is" if self.dialect.unnamed_first else "is not"
            receipt.doubt(
                "header_unread",
                f"Each row has one cell more than the header, and its last is empty. The first"
                f" {taken} taken for R's row name",
                "Write the file with row.names = FALSE, or give every column a header",
                line=self.header[0],
            )
        elif self._may_split_names:
            receipt.doubt(
                "header_unread",
                "Each row has one cell more than the header, and its first is taken for R's row"
                " name. A name of two words without quotation marks would look the same",
                'If they are row names, say delimiter = " ". If not, save the file as CSV',
                line=self.header[0],
            )
        elif self.dialect.unnamed_first:
            receipt.remark(
                "The first cell of each row has no header, and is taken for R's row name"
            )

    def _header(self, dialect: Dialect) -> tuple[tuple[int, int], NumberedRow]:
        rows = opening(self.path, self.encoding, dialect, self.count)
        return layout.find_header(rows, self.expected, self.header_line)

    def _below(self, dialect: Dialect, header: NumberedRow) -> list[NumberedRow]:
        return [
            (line, cells)
            for line, cells in opening(self.path, self.encoding, dialect, self.count)
            if line > header[0] and len(cells) > 1 and any(cells)
            if cells != header[1] and not cells[0].startswith("#")
        ]

    def _raw(self, line: int) -> str:
        return "".join(self.lines[line - 1 : line]).strip("\n")

    def _is_quoted(self, line: int, delimiter: str) -> bool:
        return bool(re.fullmatch(rf'"[^"]*"({re.escape(delimiter)}"[^"]*")*', self._raw(line)))

    def _try_spaces(self, *, is_declared: bool) -> None:
        """Prose has spaces too, so the rows must be as wide as the header."""
        quoted = (n for n in range(1, len(self.lines) + 1) if self._is_quoted(n, " "))
        if line := next((n for n in quoted if '" "' in self._raw(n)), None):
            # R writes nothing between two spaces for na = "".
            dialect = Dialect(" ", is_padded=False, has_backslashes=True)
            self.header_line = self.header_line or line
            self.dialect, self.header = dialect, self._header(dialect)[1]
            below = self._below(dialect, self.header)
            # A date and a time may also be two columns, after row names.
            is_named = all(re.match(r'"\d+" ', self._raw(n)) for n, _ in below)
            extra = max((len(cells) for _, cells in below), default=0) - len(self.header[1])
            has_own_times = any(re.search(r"(?i)time|hour", name) for name in self.header[1][1:])
            has_own_times &= any(re.search(r"(?i)date|day", name) for name in self.header[1])
            if extra > (is_named and has_own_times):
                self.dialect = replace(dialect, has_bare_times=True)
            return
        for dialect in (Dialect(" ", is_padded=False), Dialect(" ")):
            score, header = self._header(dialect)
            width = len(header[1])
            widths = Counter(len(cells) - width for _, cells in self._below(dialect, header))
            fitting = max(widths[0], widths[1])
            is_regular = fitting > widths.total() / 2
            if not dialect.is_padded:
                is_regular = all(header[1]) and 0 < fitting == widths.total()
            if (is_regular and width > 1 and score[0]) or (is_declared and dialect.is_padded):
                self.dialect, self.header = dialect, header
                return

    def _try_write_table(self) -> None:
        """A stray delimiter also makes a row too long, so row names need evidence of their own."""
        line, names = self.header
        delimiter = self.dialect.delimiter
        is_quoted = self._is_quoted(line, delimiter)
        as_r = replace(self.dialect, has_backslashes=is_quoted)
        # write.csv doubles a quotation mark, and may end a cell in a backslash.
        escape = re.compile(rf'\\"(?!{re.escape(delimiter)}|"|$)')
        if is_quoted and (delimiter == "\t" or any(map(escape.search, self.lines))):
            self.dialect = as_r
        if not is_quoted and delimiter not in " \t":
            return
        below = self._below(as_r, self.header)
        if {len(cells) for _, cells in below} != {len(names) + 1}:
            return
        firsts = [cells[0] for _, cells in below]
        is_numbered = is_idle = firsts == [str(n) for n in range(1, len(firsts) + 1)]
        # With append = TRUE the numbers start again.
        are_names = all(map(str.isdigit, firsts)) or len(set(firsts)) == len(firsts)
        are_names &= is_quoted and all(self._raw(n).startswith('"') for n, _ in below)
        if not any(cells[-1] for _, cells in below):  # or else each row ends in a delimiter
            self._is_unclear = is_numbered or (are_names and delimiter in " \t")
            is_numbered = are_names = self._is_unclear and is_quoted
        if is_numbered or are_names:
            named = ["" if is_idle else ROW_NAMES, *names]
            self.dialect = replace(as_r, unnamed_first=(names, named))
            self.header = line, named
            self._may_split_names = (delimiter, is_quoted) == (" ", False) and all(
                any(a.isalpha() and b.isalpha() for a, b in pairwise(cells)) for _, cells in below
            )
