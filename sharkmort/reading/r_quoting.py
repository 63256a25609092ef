"""Finds where NA stands in a file that quotes all of its text, as R does."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from sharkmort.reading.delimited import QUOTED_NA, Dialect
from sharkmort.reading.dialects import opening
from sharkmort.reading.limits import MAX_LINE_CHARACTERS
from sharkmort.text_files import CHUNK_BYTES, unpacked

_ROWS_JUDGED = 5000
_QUOTED = re.compile(r'"(?:[^"\\]|\\.?)*"', re.DOTALL)
_BARE_WORDS = {"NA", "NaN", "Inf", "TRUE", "FALSE"}


@dataclass(frozen=True)
class RQuoting:
    """Indexes of columns."""

    # Those whose first rows have NA without quotation marks, and with them.
    bare: set[int]
    quoted: set[int]
    # Those in which any NA is known to be bare.
    only_bare: set[int]


def quotes_all_text(lines: list[str]) -> bool:
    """`lines` run from the header."""
    if not lines or not lines[0].startswith('"'):
        return False
    return _BARE_WORDS.issuperset(re.findall(r"[^\W\d]{2,}", _QUOTED.sub(" ", "".join(lines))))


def r_quoting(path: Path, encoding: str, dialect: Dialect, width: int) -> RQuoting | None:
    if not _holds(path, b"NA"):
        return None
    rows = opening(path, encoding, replace(dialect, marks_quoted_na=True), _ROWS_JUDGED)
    bare, quoted = (
        {at for _, cells in rows if text in cells for at, cell in enumerate(cells) if cell == text}
        for text in ("NA", QUOTED_NA)
    )
    if len(rows) < _ROWS_JUDGED:
        return RQuoting(bare, quoted, bare - quoted)
    is_unsure = quoted or _holds(path, b'"NA"')
    return RQuoting(bare, quoted, set() if is_unsure else set(range(width)))


def _holds(path: Path, text: bytes) -> bool:
    with unpacked(path) as file:
        while chunk := file.read(CHUNK_BYTES) + file.readline(MAX_LINE_CHARACTERS):
            if text in chunk:
                return True
    return False
