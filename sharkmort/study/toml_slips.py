"""Says what is wrong with a line that is not TOML, in the terms of the usual slips."""

import re
from tomllib import TOMLDecodeError

from sharkmort.errors import Fault

_TEXT = re.compile(r"""\"[^\"]*\"|'[^']*'|#.*""")
# Each is sought in the parser's complaint, then the line less its texts. The first found is said.
_SLIPS = {
    r"^Cannot (overwrite|mutate|redefine)|^Duplicate": (
        "This key stands twice in one block: remove one, or, if a new block starts above it,"
        " give that its header, such as [[data]]"
    ),
    r"^Cannot declare": "This header stands twice: a block that repeats takes double brackets",
    r"^(Unescaped|Invalid hex|Escaped)": "Use / in paths, not \\",
    r"[\u00a0\u202f]": "Type the spaces of this line again: one is a no-break space",
    r"\n```": "Remove this line, which only marks an example in a manual",
    r"[“”‘’]": 'Use straight quotes ("), not the curly ones of a word processor',
    r"[=,\[]\s*(TRUE|FALSE|True|False|T|F)\s*($|[,\]}])": "Write true or false, in lower case",
    r"[=,\[]\s*(NA|NULL|None)\b": "Leave out a key that has no value",
    r"<-": "Write key = value",
    r"\b(c|list)\(": 'Write a list in square brackets, as in ["year", "gear"]',
    r"\d\s*:\s*\d": "Write a range as { from = 2001, to = 2010 }",
    r"=\s*-?\.\d": "Write a 0 before the decimal point",
    r"=\s*-?\d+(,\d+)+\s*$": "Write a number with a decimal point, and no thousands separator",
    r"\d\s*%": "Write a share as a proportion, such as 0.25",
    r"^Unclosed (array|inline)": "Put a comma between items, and close each bracket",
    r"^Invalid initial character for a key": "Keep a { table } on one line, with no last comma",
    r"^Expected '=' after": "Write key = value, with double quotes round a key that has spaces",
    r"^(Illegal character|Unterminated)": "Close the quotes on this line",
}


def toml_fault(error: TOMLDecodeError, text: str, file: str) -> Fault:
    complaint, _, place = str(error).rpartition(" (at ")
    lines = text.rstrip().split("\n")
    found = re.match(r"line (\d+)", place)
    number = min(int(found[1]), len(lines)) if found else len(lines)
    line = lines[number - 1].strip()
    evidence = f"{complaint}\n{_TEXT.sub('', lines[number - 1])}"
    remedies = (remedy for slip, remedy in _SLIPS.items() if re.search(slip, evidence))
    remedy = next(remedies, "Put text in double quotes")
    return Fault(f"This is not valid TOML: {complaint}", remedy, file, number, value=line)
