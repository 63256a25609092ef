"""Opens a text file, whatever its compression, tells its encoding, and evens its spelling."""

import codecs
import gzip
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO
from unicodedata import normalize

from sharkmort.errors import Fault, InputError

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


def plain_text(text: str) -> str:
    """Texts that look the same become the same: with ordinary spaces, and accents composed."""
    return normalize("NFC", text.replace("\u00a0", " ").replace("\u202f", " "))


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
