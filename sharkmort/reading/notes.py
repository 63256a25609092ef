"""Finds the note that states a column's unit, among notes that speak of many other things."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from sharkmort import units
from sharkmort.names import column_name, word_set
from sharkmort.reading import header_units
from sharkmort.reading.delimited import NumberedRow
from sharkmort.reading.numbers import decimal_marks
from sharkmort.reading.scales import ASSUMED, Quantity, Scale

MAX_NOTES = 300
_OF_NOTES = re.compile(r"(?i)read.?me|not[ea]s?\b|meta|about|info|dictionar|units|legend|descr")
_CATCH = "catch catches landings landed discards discarded kept retained amounts quantities captura"
# The words for what a column measures, by a word of its name.
_SUBJECTS = {
    "kg t": word_set(f"weight weights wt mass biomass peso pesos poids gewicht {_CATCH}"),
    "length": word_set("length lengths fl tl pcl talla tallas"),
    "depth": word_set("depth depths"),
    "km2": word_set("area areas"),
    "number": word_set(f"number numbers counts animals fish sharks releases {_CATCH}"),
    "effort": word_set("effort hooks"),
}
_OTHER_SUBJECTS = word_set(
    "fuel price prices revenue cost costs dollars sterling vessel vessels boat boats tonnage mesh"
    " bait ice gear net nets line lines leader quota limit limits distance soak speed value gbp tac"
).union(*_SUBJECTS.values())
_UNITS = frozenset({*units.all_spellings(), *header_units.UNCLEAR} - {"in", "year", "month", "day"})
_OF_PROSE = word_set("are all unit units note notes weights lengths figures values")
_LEADS_A_UNIT = word_set("in en em as unit units (")
# What a sentence that speaks of every column opens with.
_EVERYTHING = re.compile(
    r"(?i)\W*(note\W+)?((all|the|original)\s+)*(\w+ )?(values|figures|data|totals)\b"
)
# A sentence on all values is not about ours if it names one of these.
_OWN_UNITS = word_set("price prices revenue cost costs dollars sterling gbp fuel").union(
    *(words for key, words in _SUBJECTS.items() if key != "km2")
)
# This leaves no room for a header to state another unit.
_WITHOUT_EXCEPTION = re.compile(r"(?i)\W*(all )?(weights|lengths|depths) are in \w+( \w+)?\W*")
_OF_RULES = word_set("limit limits quota quotas tac threshold")
# These are no statement of a unit: `4,000 lb`, `nearest 10 g` and `1 lb = 0.45 kg`.
_AN_AMOUNT = re.compile(
    r"(?i:\bnearest (\d\S* ?)?|(?<![\w,.'^])(?!10*(,000)*(?![\d,.])|000|(19|20)\d\d )\d[\d,.]* ?"
    r"(million |thousand )?)[a-zA-Z]+|\b1 \w+ ?= ?[\d.,]+ ?\w+"
)
_HOW_TO_CONVERT = re.compile(r"(?i)\W*(multiply|divide|to (get|obtain|convert))\b")
_OF_THIS_FILE = re.compile(r"(?i)\bthis (file|table|sheet|workbook|extract)\b")
_IN_MULTIPLES = re.compile(
    r"(?i)\b(in|en|units?:?) (thousands|millions|miles|milliers)|000['’]?s|[(x×'] ?1?,?000\b"
)
_CONVERTED_TO = re.compile(r"(?i)(?<!be )\bconverted\b.*?\b(?:in)?to (.*?)(?: from |$)")


@dataclass(frozen=True)
class Note:
    # Such as "on the sheet 'Notes'".
    place: str
    cells: Sequence[str]

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))


def is_prose(header: str) -> bool:
    return len(header.split()) > 2 and not _OF_PROSE.isdisjoint(header_units.words(header))


def sheet_notes(name: str, rows: Sequence[NumberedRow]) -> list[Note]:
    """The titles and headers of another table of numbers speak of that table alone."""
    rows = rows[:MAX_NOTES]
    filled = [cells for _, cells in rows if any(cells)]
    data = [c for c in filled if sum(map(bool, c)) > 1 and any(map(decimal_marks, c))]
    is_named = _OF_NOTES.search(name)
    if len(data) > len(filled) / 2 and not is_named:
        return []
    notes = []
    for (_, cells), (_, below) in zip(rows, [*rows[1:], (0, [])], strict=False):
        if sum(map(bool, cells)) > 1 and not is_named:
            under = [*below, *[""] * len(cells)]
            cells = [c for c, next_ in zip(cells, under, strict=False) if not decimal_marks(next_)]
        notes.append(Note(f"on the sheet {name!r}", cells))
    return notes


def stating_another_unit(
    notes: Sequence[Note],
    quantity: Quantity,
    scale: Scale,
    own: Collection[str],
    headers: Collection[str],
) -> Note | None:
    """`own` are the column's headers. A note that names one comes before any that does not."""
    ours = set(map(column_name, own))
    others = set(map(column_name, filter(None, headers))) - ours
    named = set(quantity.column.split("_"))
    subjects = {word for key, said in _SUBJECTS.items() if named & {*key.split()} for word in said}
    subjects |= {word for header in own for word in header_units.words(header)} - {"(", ")"}
    subjects -= {*_UNITS, "in", "of", "total"}
    other_subjects = _OTHER_SUBJECTS | others - {"year", "date", "species"}
    verdicts: dict[bool, list[tuple[Note, bool]]] = {True: [], False: []}
    for note in notes:
        cells = set(map(column_name, note.cells))
        if cells & others and not cells & ours:  # another column's row of a data dictionary
            continue
        for clause in _clauses(note.text, quantity):
            said = header_units.words(clause)
            is_named = bool(cells & ours) or any(
                f"_{h}_" in f"_{column_name(clause)}_" for h in ours
            )
            is_general = _speaks_of_all(clause) and (_OWN_UNITS - subjects).isdisjoint(said)
            is_general |= other_subjects.isdisjoint(said) and _only_states_a_unit(clause)
            if not is_named and not (_OF_RULES - subjects).isdisjoint(said[:3]):
                continue
            if is_named or is_general or subjects.intersection(said):
                differs = _differs(clause, quantity, scale, is_own_row=bool(cells & ours))
                verdicts[is_named] += [] if differs is None else [(note, differs)]
    return next((note for note, differs in verdicts[True] or verdicts[False] if differs), None)


def _clauses(text: str, quantity: Quantity) -> Iterator[str]:
    """Each runs as far as a unit: `Lengths are in cm, depths in m` is two."""
    sentences = []
    for whole in re.split(r"\.\s|\n", text):
        converted = _CONVERTED_TO.search(whole)
        if converted and (found := quantity.look_in(f"unit in {converted[1]}").units):
            # What counts is the unit that they were converted to.
            before = header_units.words(whole[: converted.start()])
            sentences.append(" ".join([*(w for w in before if w not in _UNITS), "in", found[0]]))
        else:
            sentences += _AN_AMOUNT.sub("", whole).split("; ")
    of_this_file = [one for one in sentences if _OF_THIS_FILE.search(one)]
    if any(quantity.look_in(f"unit {one}").units for one in of_this_file):
        sentences = of_this_file
    for sentence in (one for one in sentences if not _HOW_TO_CONVERT.match(one)):
        clause = ""
        for piece in re.split(r"(?=, | and | but )", sentence):
            clause += piece
            if header_units.find(clause, _UNITS).units:
                yield clause
                clause = ""
        if clause:
            yield clause


def _speaks_of_all(clause: str) -> bool:
    is_of_all = _EVERYTHING.match(clause) or _OF_THIS_FILE.search(clause)
    return bool(is_of_all and re.search(r"\b(are|is|in)\b", clause))


def _only_states_a_unit(clause: str) -> bool:
    said = header_units.words(clause)
    bare = re.sub(r"(?i)\b((19|20)\d\d|notes?:)(?!\w)", "", clause).strip()
    return not _LEADS_A_UNIT.isdisjoint(said) or header_units.is_only_a_unit(bare)


def _differs(clause: str, quantity: Quantity, scale: Scale, *, is_own_row: bool) -> bool | None:
    """None if it states no unit that would fit. The first counts, as in `kg (1 kg = 2.2 lb)`."""
    if is_own_row and scale.decided_by != ASSUMED:  # its header would be the first unit
        clause = clause.partition(" ")[2]
    found = quantity.look_in(f"unit {clause}")
    if found.multiplier and scale.multiplier == 1 and _IN_MULTIPLES.search(clause):
        is_of_another = not found.units and header_units.find(clause, _UNITS).units
        return None if is_of_another else True
    if not found.units:
        return None
    if found.multiplier and scale.multiplier == 1 and quantity.column.endswith(("_kg", "_t")):
        return True
    if scale.multiplier == 1 and re.search(rf"(?i)\bin 100? {found.units[0]}\b", clause):
        return True
    is_other = quantity.units.get(found.units[0], ("", 0))[1] != scale.size
    belies_header = is_own_row or bool(_WITHOUT_EXCEPTION.fullmatch(clause))
    return is_other and (scale.decided_by == ASSUMED or belies_header)
