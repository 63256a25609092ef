"""Reports the values in a block's `values` that match no cell."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from sharkmort.names import suggest
from sharkmort.reading.cells import Bindings, Matcher, raw_text
from sharkmort.reading.columns import NUMBER_TYPES
from sharkmort.reading.origins import Mapping, Origin
from sharkmort.reading.receipt import Receipt, listed
from sharkmort.reading.typed_rows import TypedRows

_MAX_DOUBTED = 5


@dataclass(frozen=True)
class Translated:
    column: str
    origin: Origin
    # SQL for the place of the value that a row matches.
    place: str
    # Whether a cell that is not translated is kept as it is, whatever it holds.
    is_free_text: bool


def translated(
    batches: Sequence[TypedRows], mapping: Mapping, bindings: Bindings
) -> list[Translated]:
    found = [
        Translated(
            name,
            rows.origins[name],
            place,
            rows.types[name].id not in NUMBER_TYPES and name not in rows.kind.codes,
        )
        for rows in batches
        for name, place in rows.value_places().items()
    ]
    for name, origin in mapping.attributes.items():
        if origin.values:
            place = Matcher(bindings).place(raw_text(origin, bindings), list(origin.values))
            found.append(Translated(name, origin, place, is_free_text=True))
    return found


def report_unmatched(
    receipt: Receipt,
    columns: Sequence[Translated],
    places: Sequence[Sequence[int | None]],
    sample: Sequence[Sequence[str | None]],
) -> None:
    """A list of codes may be longer than a file needs. It is doubted if cells are left over."""
    for name, one in {one.column: one for one in columns}.items():
        same = [n for n, other in enumerate(columns) if other.column == name]
        matched = {place for n in same for place in places[n]}
        values = one.origin.values
        unmatched = [text for n, text in enumerate(values, start=1) if text and n not in matched]
        if not unmatched:
            continue
        known = {"", *map(str.lower, values), *map(str.lower, values.values())}
        cells = {
            " ".join(filter(None, (row[i] for i in columns[n].origin.indexes if i < len(row))))
            for n in (same if None in matched else ())
            for row in sample
        }
        left = sorted(cell for cell in cells if cell.lower() not in known)
        cutoff = 0.75 if one.is_free_text else 0.85
        slips = [
            t for t in unmatched if get_close_matches(t.lower(), map(str.lower, left), 1, cutoff)
        ]
        doubted = slips or (unmatched[:_MAX_DOUBTED] if one.is_free_text and left else [])
        for text in doubted:
            message = "`values` lists a value that no row has"
            receipt.doubt("where_value", message, suggest(text, left), column=name, value=text)
        if not doubted:
            receipt.remark(f"`values` lists {listed(unmatched)}, which no row has as its {name}")
