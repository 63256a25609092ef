"""What a workbook shows beside a cell's number, as the format `0 "lb"` does."""

import re
from dataclasses import dataclass
from xml.etree import ElementTree

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^]-]*)[^]]*\]|\[[^]]*\]|[_*].')
MONEY = re.compile("[$£€¥]")
_XLS_FORMAT = re.compile(rb"\x1e\x04(.)\0..(.)\0([\0\1])", re.DOTALL)
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_SHOWN_NUMBER = re.compile(r"[-+−]?\d+(?:[.,'’\s]\d+)*(?:[eE][-+]\d+)?")


@dataclass(frozen=True)
class NumberFormat:
    text: str
    # The number that is shown is the cell's divided by this.
    divisor: float = 1.0


PERCENT = NumberFormat("%", 0.01)


class Formatted(str):
    """A cell's text, which keeps its format wherever the row's layout moves it."""

    __slots__ = ("shown",)
    shown: NumberFormat


def from_code(code: str) -> NumberFormat | None:
    """Of Excel's code for positive numbers. None if it adds nothing to the number."""
    hidden = _LITERAL.sub(lambda found: "\0" * len(found[0]), code).partition(";")[0]
    if "%" in hidden:
        return PERCENT
    text = "".join("".join(parts) for parts in _LITERAL.findall(code[: len(hidden)])).strip()
    text += "".join(MONEY.findall(hidden))
    commas = re.search(r"[0#?](,+)(?![,0#?])", hidden)
    return _if_telling(text, 1000.0 ** len(commas[1]) if commas else 1.0)


def xlsx_styles(styles: bytes) -> dict[bytes, NumberFormat]:
    """By the number of the style, as a cell gives it."""
    root = ElementTree.fromstring(styles)
    codes = {"9": "0%", "10": "0.00%"} | {
        one.get("numFmtId", ""): one.get("formatCode", "")
        for one in root.iterfind("{*}numFmts/{*}numFmt")
    }
    return {
        b"%d" % number: shown
        for number, style in enumerate(root.iterfind("{*}cellXfs/{*}xf"))
        if (shown := from_code(codes.get(style.get("numFmtId", ""), "")))
    }


def ods_divisors(*roots: ElementTree.Element) -> dict[str, float]:
    """By the text of each format that shows thousands or millions."""
    return {
        "".join(style.itertext()).strip(): float(number.attrib[f"{_NUMBER}display-factor"])
        for root in roots
        for style in root.iter(f"{_NUMBER}number-style")
        for number in style.iterfind(f"*[@{_NUMBER}display-factor]")
    }


def from_shown(shown: str, divisors: dict[str, float]) -> NumberFormat | None:
    """OpenDocument stores each number as it is shown, too."""
    text = _SHOWN_NUMBER.sub("", shown, count=1).strip()
    return _if_telling(text, divisors.get(text, 1.0) if text else 1.0)


def xls_texts(content: bytes) -> list[str]:
    """The words in the formats of an old workbook, of which we cannot tell the cells."""
    texts = []
    for found in _XLS_FORMAT.finditer(content):
        size = found[2][0] * (1 + found[3][0])
        if found[1][0] == size + 5:
            encoding = "utf-16-le" if found[3][0] else "latin-1"
            shown = from_code(content[found.end() :][:size].decode(encoding, "replace"))
            texts += [shown.text] if shown and shown != PERCENT else []
    return texts


def _if_telling(text: str, divisor: float) -> NumberFormat | None:
    says_more = re.search(r"[^\W\d]|%|000", text) or MONEY.search(text)
    return NumberFormat(text, divisor) if divisor != 1 or says_more else None
