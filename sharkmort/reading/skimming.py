"""What a quick look at the bytes of a large text file shows."""

from codecs import BOM_UTF8
from dataclasses import dataclass
from pathlib import Path

from sharkmort.reading.limits import MAX_LINE_CHARACTERS
from sharkmort.text_files import CHUNK_BYTES, unpacked

# Spaces that do not break, and accents that stand apart from their letters.
_NOT_PLAIN = (b"\xc2\xa0", b"\xe2\x80\xaf", b"\xcc", b"\xcd", b"\xe3\x82\x99", b"\xe1\x85")
# Python trims these, and DuckDB does not. Files that were joined have marks of their starts.
_CONTROLS = (b"\x0b", b"\x0c", b"\x1a", b"\x1c", b"\x1d", b"\x1e", b"\x1f")


@dataclass
class Skimmed:
    # Up to the last that holds anything. 0 for what DuckDB would misread: line ends other than
    # all LF or all CRLF, padding or a backslash before a quotation mark, and control characters.
    lines: int = 0
    is_gzipped: bool = False
    # Whether it is `plain_text` already.
    is_plain: bool = True
    may_have_spaces: bool = False
    has_tabs: bool = False


def skim(path: Path) -> Skimmed:
    found = Skimmed()
    feeds = returns = pairs = trailing = 0
    with unpacked(path) as file:
        found.is_gzipped = not hasattr(file, "raw")
        while chunk := file.read(CHUNK_BYTES):
            chunk += file.readline(MAX_LINE_CHARACTERS)
            if b'"' in chunk and (b'  "' in chunk or (b"\\" in chunk and b'\\"' in chunk)):
                return found
            is_ascii = chunk.isascii()
            if any(map(chunk.__contains__, _CONTROLS)) or (
                not is_ascii and chunk.find(BOM_UTF8, 0 if feeds else 1) >= 0
            ):
                return found
            found.has_tabs |= b"\t" in chunk
            found.is_plain &= is_ascii or not any(map(chunk.__contains__, _NOT_PLAIN))
            found.may_have_spaces |= not is_ascii or b" " in chunk
            feeds += chunk.count(b"\n")
            if b"\r" in chunk:
                returns += chunk.count(b"\r")
                pairs += chunk.count(b"\r\n")
            tail = chunk[len(chunk.rstrip(b"\r\n")) :]
            trailing = tail.count(b"\n") + (trailing if len(tail) == len(chunk) else 0)
    if returns == 0 or returns == pairs == feeds:
        found.lines = feeds - trailing + 1
    return found
