"""Sums a kind's rows by their labels, where one of those may name a total."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from sharkmort.pipeline.rows.loaded import Loaded
from sharkmort.reading.sum_rows import MAX_ROWS_OF_A_TABLE
from sharkmort.store.queries import literal
from sharkmort.study.one_row import NAMES_WHOLE, NamedTotals

# Published totals and their parts are rounded.
TOLERANCE = 0.02
Labels = tuple[str | None, ...]


@dataclass(frozen=True, eq=False)
class Cell:
    """The rows of a file that are alike in every label."""

    part_id: int
    labels: dict[str, str | None]
    amounts: dict[str, float | None]
    lines: list[int]
    # The columns in which its label may stand for all the others.
    whole: tuple[str, ...]

    def of(self, columns: Sequence[str]) -> Labels:
        return tuple(self.labels[name] for name in columns)


def cells_of(rows: Loaded, named: NamedTotals, proved: Collection[str]) -> list[Cell]:
    """None, unless a label may name a total. A large logbook is summed as far as the tables are."""
    tables = [part for part in rows.files if rows.sizes.get(part, 0) <= MAX_ROWS_OF_A_TABLE]
    declared, kind = rows.one_row, rows.kind
    attributes = [n for n in rows.attributes(tables) if not re.search(named.notes or "^$", n)]
    given = {name for part in tables for name in rows.given[part]}
    known = {*given, *kind.required, *kind.derived}
    names = [name for name in named.labels or declared.key if name in known] + attributes
    texts = {name: f"cast({named.read_as.get(name, rows.cell(name))} as varchar)" for name in names}
    texts |= {"": f"cast({named.apart} as varchar)"} if named.apart else {}
    free = [n for n in names if n in given and declared.may_name_total(n, kind.required)]
    free = [name for name in free if name not in attributes or re.search(named.dividing, name)]
    wholes = free and {
        row["label"]
        for row in rows.fetch(
            f"select label from (select distinct unnest([{', '.join(texts[n] for n in free)}])"
            f" as label from {rows.rows(tables)})"
            f" where regexp_full_match(label, {literal(NAMES_WHOLE)})"
            f" and not contains(lower(label), 'other') or label in ({_quoted(proved)})"
        )
    }
    if not wholes:
        return []
    sums = ", ".join(declared.sums.get(name, f"sum({name})") for name in declared.amounts)
    found = rows.fetch(
        f"""select part_id, [{", ".join(texts.values())}] as labels, list(line) as lines,
            cast([{sums}] as double[]) as amounts
        from {rows.rows()} group by all order by part_id, min(line), labels"""
    )
    cells = []
    for row in found:
        labels = dict(zip(texts, row["labels"], strict=True))
        whole = tuple(n for n in free if labels[n] in wholes and row["part_id"] in tables)
        amounts = dict(zip(declared.amounts, row["amounts"], strict=True))
        cells.append(Cell(row["part_id"], labels, amounts, row["lines"], whole))
    # Where the kind says which attributes are notes, the others are labels.
    for name in () if named.whole_if_empty else attributes:
        _settle(name, cells)
    return cells


def summed(cells: Iterable[Cell], named: NamedTotals) -> list[Cell]:
    """Those that add up: not a fishery's catch, say, beside a row that leaves the fishery empty."""
    cells = list(cells)
    for name in named.whole_if_empty:
        wholes = {_without(cell, name) for cell in cells if not cell.labels.get(name)}
        cells = [c for c in cells if not c.labels.get(name) or _without(c, name) not in wholes]
    return cells


def _without(cell: Cell, name: str) -> Labels:
    return tuple(label for other, label in cell.labels.items() if other != name)


def _quoted(texts: Collection[str]) -> str:
    return ", ".join([*map(literal, sorted(texts)), "null"])


def _settle(attribute: str, cells: list[Cell]) -> None:
    """An attribute in which totals have values of their own is an amount or a note, not a label."""
    files = {cell.part_id for cell in cells if cell.whole}
    of_totals = {cell.labels[attribute] for cell in cells if cell.whole} - {None}
    others = [cell for cell in cells if not cell.whole]
    unshared = of_totals - {cell.labels[attribute] for cell in others}
    if not unshared or any(attribute in cell.whole for cell in cells):
        return
    try:
        numbers = [float(cell.labels[attribute] or 0) * len(cell.lines) for cell in cells]
    except ValueError:
        numbers = []
    # A value that a whole file has, as from `set`, tells its fleet from the others.
    if not numbers and (
        len(unshared) < len(of_totals) or all(c.part_id not in files for c in others)
    ):
        return
    for place, cell in enumerate(cells):
        cell.labels[attribute] = None
        cell.amounts[attribute] = numbers[place] if numbers else None
