"""Finds the unit and multiplier anywhere in a header, as in `Landings ('000 lb ww)`."""

import re
from dataclasses import dataclass, field
from functools import cache
from unicodedata import normalize

from sharkmort import units
from sharkmort.names import word_set

MULTIPLIERS = {
    **dict.fromkeys(
        ("thousand", "thousands", "thous", "milliers", "000", "000s", "1000", "1000s"), 1e3
    ),
    **dict.fromkeys(("million", "millions", "1000000", "1000000s", "000000", "000000s"), 1e6),
    **dict.fromkeys(("hundreds", "100s"), 100.0),
    **dict.fromkeys(("10000", "10000s"), 1e4),
}
# These multiply only where a unit follows them.
_BEFORE_A_UNIT = {
    "10": 10.0,
    "tens": 10.0,
    "100": 100.0,
    "hundred": 100.0,
    "k": 1e3,
    "m": 1e6,
    "mm": 1e6,
}
# Units with several sizes, or none, that only the user can convert.
UNCLEAR = word_set(
    "ton tons cwt hundredweight stone stones quintal quintals qq box boxes basket baskets bushel"
    " bushels crates bins barrels acres"
)
EFFORT = {
    spelling: names.split()[0]
    for names in (
        *("hooks hook anzuelos", "hours hour hrs hr h", "minutes minute mins", "days day"),
        *("hauls haul sets set tows tow shots", "trips trip", "pots pot traps trap", "nets net"),
        *("km kilometres kilometers", "m metres meters", "nm nmi", "yards yds", "ft feet"),
        *("skates", "kw", "hp", "km2", "m2", "ha", "panels", "weeks", "nights"),
    )
    for spelling in names.split()
}
# Words that say nothing of what is measured.
FILLERS = word_set("in of x the total ww rw lw round whole live wet weight wt")

# These are also ordinary words or initials, so they are units only at the end or in brackets.
_WEAK = word_set("t g m d h in min sec gr fa bar day year yr month week hour stone box")
_AFTER_TONNES = FILLERS | {"landed", "kept"}
_QUALIFIERS = frozenset(("per", "over", "under", "above", "below", "than", "from", "to", "at"))
_PHRASES = {
    r"10\s*(\^|\*\*|e)\s*3(?!\d)|\b1e\+?0?3(?!\d)|10³": " 1000 ",
    r"10\s*(\^|\*\*|e)\s*6(?!\d)|\b1e\+?0?6(?!\d)|10⁶": " 1000000 ",
    r"10\s*(\^|\*\*)\s*4\b|10⁴": " 10000 ",
    r"10\s*(\^|\*\*)\s*2\b|10²": " hundreds ",
    r"\b(tens|hundreds) of\b": r"\1",
    r"\bmiles de\b|\bmil(?= tonelada)": "thousands",
    r"(?<=\d)[,.'’ ](?=000(?!\d))": "",
    r"(?<=0)['’](?=s\b)": "",
    r"\b(?:metric ton(?:ne)?s?|m tons?|mtons?)\b": "tonnes",
    r"\b(short|long) tons?\b": r"\1_tons",
    r"\bnautical miles?\b": "nm",
    r"\b(?:sq|square)\.? ?(km|m|nmi?|mi)\b": r"\g<1>2",
    r"\b(?:sq|square)\.? kilomet\w+": "km2",
    r"\b(?:sq|square)\.? miles?\b": "mi2",
    r"\b(km|m|nmi?|kg|lbs?|t)\s*(?:\^\s*2|sq\b|squared\b)": r"\g<1>2",
    r"\bk(lbs?|hooks)\b": r"thousand \1",
    r"\b(?:m|mil\.? )(?:lbs?|pounds)\b": "million lb",
    "%": " percent ",
    "/": " per ",
    "[<>≤≥]=?": " over ",
}
_WORD = re.compile(
    r"(?:short|long)_tons|(?:km|m|nmi?|mi|kg|lbs?|m?t|g)2\b|\d+s\b|\d+|[^\W\d_]+|[][()]"
)
_GLUED = re.compile(
    r"(\w{2,}?)(?<!bu)(lbs?|kgs?|pounds|tonnes)|(lbs|kgs?|pounds|tonnes)(\w{3,})"
    r"|(catch|land\w*?|weight|wg?t|kept|biomass|discards?|retained)(mt|tons)"
    r"|(\w*?(?:length|len|depth)|fl|tl|pcl)(cm|mm|ft|fms?|fathoms)|(soak|tow|fishing)(hours|hrs)"
)


@dataclass(frozen=True)
class Found:
    """What a header says of its unit."""

    units: list[str] = field(default_factory=list)
    multiplier: float | None = None
    ends_in_unit: bool = False
    # The words that are neither, and those of them that stand in brackets.
    rest: list[str] = field(default_factory=list)
    bracketed: list[str] = field(default_factory=list)


@cache
def words(header: str) -> tuple[str, ...]:
    """In lower case, with brackets as words. `CatchMT` and `LANDEDLBS` are each two."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})|_", " ", header).lower()
    for pattern, meaning in _PHRASES.items():
        text = re.sub(pattern, meaning, text)
    found: list[str] = []
    for word in _WORD.findall(normalize("NFKC", text)):
        glued = None if word in units.all_spellings() else _GLUED.fullmatch(word)
        found += filter(None, glued.groups()) if glued else [word]
    return tuple(found)


def find(header: str, known: frozenset[str]) -> Found:
    """`known` holds the spellings of the units that would fit."""
    plain: list[tuple[str, bool]] = []
    depth = 0
    for word in words(header):
        if word in "[]()":
            depth += 1 if word in "[(" else -1
        else:
            plain.append((word, depth > 0))
    found: list[str] = []
    rest, bracketed, multiplier, ends_in_unit = [], [], None, False
    for place, (word, is_bracketed) in enumerate(plain):
        before = plain[place - 1][0] if place else ""
        after = plain[place + 1][0] if place + 1 < len(plain) else ""
        earlier = {word for word, _ in plain[max(place - 2, 0) : place]}
        # `per 1000 hooks` and `over 100 cm` describe the amount, and do not scale it.
        describes = before in _QUALIFIERS or (before.isdigit() and bool(earlier & _QUALIFIERS))
        is_scaled = before in MULTIPLIERS or before in _BEFORE_A_UNIT
        describes |= before.isdigit() and len(before) < 4 and not is_scaled and bool(after)
        leads_unit = after in known and after not in ("in", "percent", "pct")
        scales = word in MULTIPLIERS and (leads_unit or after not in units.all_spellings() - {"in"})
        if word in _BEFORE_A_UNIT and word not in known:
            scales = (leads_unit or before == "x") and (
                is_bracketed or (word.isalpha() and word != "m")
            )
        is_closing = (
            not after or (is_bracketed and after not in known) or is_scaled or before == "in"
        )
        if word == "t":
            is_closing |= _AFTER_TONNES.issuperset(later for later, _ in plain[place + 1 :])
        is_unit = word in known and (word not in _WEAK or (is_closing and len(plain) > 1))
        if scales and not describes:
            multiplier = MULTIPLIERS.get(word) or _BEFORE_A_UNIT[word]
        elif is_unit and not describes:
            found.append(word)
            ends_in_unit = not after
        else:
            rest.append(word)
            bracketed += [word] * is_bracketed
    return Found(found, multiplier, ends_in_unit, rest, bracketed)


def has_stray_size(header: str, known: frozenset[str]) -> bool:
    """Whether a number beside the unit may multiply it, as in `Kept_100kg` or `Hooks/1000`.

    `mil` is a thousand in Spanish and Portuguese, and a million in English.
    """
    unit = "|".join(map(re.escape, known))
    start = "".join(f"(?<!{word} )" for word in _QUALIFIERS)
    pattern = (
        rf"(?<!\S){start}(10+( \d)?|mil) ({unit})(?!\S)"
        rf"|\( (?!(19|20)\d\d )\d+ ({unit}) \)"
        rf"|(?<!\S)({unit})( per)? 100+( \))?$"
    )
    return bool(known and re.search(pattern, " ".join(words(header))))


def effort_unit(header: str) -> str | None:
    """Such as `hooks`, or `hooks hours`. `Tow hours` and `Hooks set` have one unit each."""
    named = list(dict.fromkeys(EFFORT[word] for word in find(header, frozenset(EFFORT)).units))
    measures = [unit for unit in named if unit not in ("hauls", "trips", "nets")]
    return " ".join(sorted(measures or named)) or None


def is_only_a_unit(cell: str) -> bool:
    """Whether a cell under a header says something like `(1000 lb)`, and nothing else."""
    known = frozenset({*units.all_spellings(), *UNCLEAR, *EFFORT, "number", "numbers", "n"})
    found = find(f"unit ({cell})", known)
    is_clear = cell[:1] in "([" or cell in ("t", "g", "m")
    is_clear |= any(len(unit) > 1 and unit not in _WEAK for unit in found.units)
    return bool(found.units) and is_clear and FILLERS.issuperset(found.rest[1:])


def declared(text: str) -> tuple[float | None, str]:
    """The multiplier and unit in a value of `units`, such as `1000 lb`, `1/60 hours` or `1000`."""
    if sized := re.fullmatch(r"\s*(\d+(?:\.\d+)?(?:e\d+)?)(?:/(\d+))?(?:\s+(\D.*))?", text):
        size = float(sized[1]) / (float(sized[2] or 1) or float("nan"))
        if not sized[1].startswith("000"):
            return size, " ".join(words(sized[3] or ""))
    named = list(words(text))
    multiplier = MULTIPLIERS.get(named[0]) if named else None
    return multiplier, " ".join(word for word in named[bool(multiplier) :] if word != "of")
