"""Counts and sums what was read, and what was left out, for a file's receipt."""

from collections import defaultdict
from collections.abc import Mapping as AnyMapping
from collections.abc import Sequence

from sharkmort.reading.columns import NAMING_COLUMNS, is_summed
from sharkmort.reading.origins import Mapping, Origin
from sharkmort.reading.receipt import USED, Receipt
from sharkmort.reading.scales import ASSUMED, DECLARED
from sharkmort.reading.typed_rows import TypedRows
from sharkmort.store.queries import Row, quoted
from sharkmort.study.kind import Kind


def aggregates(rows: TypedRows, names: Sequence[str], wanted: str = "true") -> dict[str, str]:
    """What to ask of the typed rows of each outcome."""
    asked = {"rows": f"count(*) filter ({wanted})"}
    for name in names:
        asked[f"filled_{name}"] = f"count({quoted(name)})"
        if is_summed(rows.kind, name):
            asked[f"total_{name}"] = f"sum({quoted(name)}) filter (isfinite({quoted(name)}))"
        elif name in NAMING_COLUMNS and name not in rows.kind.required:
            asked[f"has_na_{name}"] = f"bool_or({quoted(name)} = 'NA')"
    return asked


class Tally:
    def __init__(
        self, kind: Kind, mapping: Mapping, headers: Sequence[str], receipt: Receipt
    ) -> None:
        self.kind, self.mapping, self.headers, self.receipt = kind, mapping, headers, receipt
        self._accounts: dict[tuple[str, str, str], list[Row]] = defaultdict(list)
        # The place of each reading among the headers, and the reading.
        self._readings: list[tuple[int, Row]] = []
        self._seen: set[tuple[str, str]] = set()
        # The columns in which a row that is used has the text NA.
        self.with_na: list[str] = []

    def add(self, rows: TypedRows, species: str | None, sums: AnyMapping[str | None, Row]) -> None:
        """`sums` holds the answers to `aggregates` by outcome: None for the rows in use."""
        used = sums.get(None, {})
        for name in rows.filled_columns():
            origin = rows.origins.get(name)
            if used.get(f"has_na_{name}"):
                self.with_na.append(name)
            if is_summed(rows.kind, name) and (origin or used.get(f"filled_{name}")):
                for outcome, found in {None: used, **sums}.items():
                    entry = {"rows": found.get("rows", 0), "amount": found.get(f"total_{name}")}
                    self._accounts[rows.kind.name, name, outcome or USED].append(entry)
            is_wide = species is not None and name in self.mapping.wide[species]
            if (
                species is not None
                and not is_wide
                and (name == "species" or name in {n for _, n in self._seen})
            ):
                continue
            self._seen.add((rows.kind.name, name))
            filled = used.get(f"filled_{name}", used.get("rows", 0))
            reading = {
                "kind": rows.kind.name,
                "read_as": name,
                "filled": filled,
                "total": used.get(f"total_{name}"),
            }
            if origin:
                self._add(origin, reading, f"of {species}" if is_wide else None)
            elif filled:
                note = (
                    "follows from the date"
                    if "(date)" in rows.fills[name]
                    else "is worked out from the other columns"
                )
                note = (
                    "is a new id for each row, as the file gives none"
                    if name == rows.numbered
                    else note
                )
                note = f"is {rows.fills[name]}" if rows.fills[name].startswith("'") else note
                self._readings.append(
                    (len(self.headers), reading | {"decided_by": ASSUMED, "note": note})
                )

    def _add(self, origin: Origin, reading: Row, note: str | None) -> None:
        notes, scale = [note], origin.scale
        reading["decided_by"] = origin.decided_by
        behind = self.mapping.headers_behind(origin)
        if origin.constant is not None:
            notes.append(f"is {origin.constant} on every row")
        elif origin.is_computed:
            notes.append("derived")
        if scale:
            reading |= {"unit": scale.unit, "factor": scale.factor}
            if scale.decided_by != ASSUMED and (scale.unit or scale.factor != 1):
                reading["decided_by"] = scale.decided_by
            elif scale.unit and origin.indexes and scale.unit != "proportion":
                notes.append(f"{scale.unit} is assumed")
            if scale.multiplier != 1:
                notes.append(f"in units of {scale.multiplier:,.10g}")
        reading["note"] = "; ".join(filter(None, notes)) or None
        header = origin.label if origin.indexes else None
        self._readings.append(
            (min(behind, default=len(self.headers)), reading | {"header": header})
        )

    def finish(self, filled: AnyMapping[str, int], notes: AnyMapping[int, str]) -> None:
        """`filled` counts each attribute, and `notes` says why a header is not read."""
        mapping = self.mapping
        origins = [origin for *_, origin in mapping.ours(self.kind)]
        ours = {origin.indexes for origin in origins}
        for name, origin in mapping.attributes.items():
            if origin.indexes not in ours or origin.decided_by == DECLARED:
                reading = {"kind": self.kind.name, "read_as": name, "filled": filled.get(name, 0)}
                self._add(origin, reading, "an attribute")
        read = {
            i: o
            for o in (*origins, *mapping.attributes.values())
            for i in mapping.headers_behind(o)
        }
        named = {row["header"] for _, row in self._readings if row.get("header")}
        column_of = {origin.label: name for _, name, origin in mapping.ours(self.kind)}
        for index, header in enumerate(self.headers):
            row: Row = {"kind": self.kind.name, "header": header, "decided_by": DECLARED}
            if index in read and header not in named:
                note = f"part of {read[index].label!r}"
                self._readings.append(
                    (index, row | {"read_as": column_of.get(read[index].label), "note": note})
                )
            elif index not in read and (header or index in notes):
                note = "in `ignore`" if index in mapping.ignored else "not in `attributes`"
                self._readings.append(
                    (index, row | {"note": f"not read: {notes.get(index, note)}"})
                )
        self.receipt.readings = [row for _, row in sorted(self._readings, key=lambda pair: pair[0])]
        for (kind, measure, outcome), entries in self._accounts.items():
            amounts = [entry["amount"] for entry in entries if entry["amount"] is not None]
            sums = {
                "rows": sum(entry["rows"] for entry in entries),
                "amount": sum(amounts) if amounts else None,
            }
            self.receipt.accounts.append(
                {"kind": kind, "measure": measure, "outcome": outcome, **sums}
            )
