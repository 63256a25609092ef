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
    " bait ice gear net nets line lines leader quota limit limits distance soak speed"
).union(*_SUBJECTS.values())
_UNITS = frozenset({*units.all_spellings(), *header_units.UNCLEAR} - {"in", "year", "month", "day"})
_OF_PROSE = word_set("are all unit units note notes weights lengths figures values")
_LEADS_A_UNIT = word_set("in en em as unit units (")
_IN_MULTIPLES = re.compile(
    r"(?i)\b(in|en|units?:?) (thousands|millions|miles|milliers)|000['’]?s|[(x×'] ?1?,?000\b"
)
_WAS_CONVERTED = re.compile(r"(?i)\b(?:were|was|been|are|and|then) converted (?:in)?to (.*)")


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
            is_general = other_subjects.isdisjoint(said) and _only_states_a_unit(clause)
            if is_named or is_general or subjects.intersection(said):
                differs = _differs(clause, quantity, scale)
                verdicts[is_named] += [] if differs is None else [(note, differs)]
    return next((note for note, differs in verdicts[True] or verdicts[False] if differs), None)


def _clauses(text: str, quantity: Quantity) -> Iterator[str]:
    """Each runs as far as a unit: `Lengths are in cm, depths in m` is two."""
    for sentence in re.split(r"[.;]\s|\n", text):
        converted = _WAS_CONVERTED.search(sentence)
        after = header_units.words(converted[1]) if converted else ()
        if any(quantity.units.get(word, ("", 0))[1] == 1 for word in after):
            continue
        clause = ""
        for piece in re.split(r"(?=, | and | but )", sentence):
            clause += piece
            if header_units.find(clause, _UNITS).units:
                yield clause
                clause = ""
        if clause:
            yield clause


def _only_states_a_unit(clause: str) -> bool:
    said = header_units.words(clause)
    without_years = re.sub(r"\b(19|20)\d\d\b", "", clause).strip()
    return not _LEADS_A_UNIT.isdisjoint(said) or header_units.is_only_a_unit(without_years)


def _differs(clause: str, quantity: Quantity, scale: Scale) -> bool | None:
    """None if it states no unit that would fit. The first counts, as in `kg (1 kg = 2.2 lb)`."""
    found = quantity.look_in(f"unit {clause}")
    if found.multiplier and scale.multiplier == 1 and _IN_MULTIPLES.search(clause):
        is_of_another = not found.units and header_units.find(clause, _UNITS).units
        return None if is_of_another else True
    if not found.units:
        return None
    if found.multiplier and scale.multiplier == 1 and quantity.column.endswith(("_kg", "_t")):
        return True
    return scale.decided_by == ASSUMED and quantity.units.get(found.units[0], ("", 0))[1] != 1
