"""Finds the margins of a table whose inside is not given: by area, and again by gear.

Neither is the total of the other. A rule counts the first, unless it names a column of another.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import combinations

from sharkmort.pipeline.rows.cells import TOLERANCE, Cell, Labels, summed
from sharkmort.pipeline.rows.loaded import Loaded, listed
from sharkmort.pipeline.rows.marks import Marks
from sharkmort.pipeline.rows.totals import MOST_LAYERS
from sharkmort.store.queries import Row
from sharkmort.study.one_row import NamedTotals

# The columns in which rows have a label, other than one for the whole.
Columns = tuple[str, ...]


def find(
    rows: Loaded, named: NamedTotals, cells: Sequence[Cell], totals: Collection[Cell], marks: Marks
) -> list[Row]:
    """Adds to the marks, and gives the warnings. `totals` are the cells whose parts are given."""
    layers: dict[Columns, list[Cell]] = defaultdict(list)
    for cell in summed((cell for cell in cells if cell not in totals), named):
        columns = tuple(n for n, label in cell.labels.items() if label and n not in cell.whole)
        layers[columns].append(cell)
    largest = sorted(layers, key=lambda columns: -len(layers[columns]))[:MOST_LAYERS]
    order = sorted(largest, key=lambda own: ([n not in own for n in named.reported_by], own))
    files_with_totals = {cell.part_id for cell in totals}
    warnings = []
    for first, second in combinations(order, 2):
        ours = tuple(name for name in first if name not in second)
        theirs = tuple(name for name in second if name not in first)
        if not (ours and theirs):
            continue
        shared = [name for name in first if name in second]
        others = _grouped(layers[second], shared)
        pairs, doubtful = [], []
        for key, one in _grouped(layers[first], shared).items():
            other = others.get(key, [])
            names = (_name_whole(one, theirs), _name_whole(other, ours))
            has_totals = {cell.part_id for cell in one + other} <= files_with_totals
            if other and (any(names) or has_totals):
                pairs.append((one, other))
                if all(names) or (any(names) and set(named.reported_by).isdisjoint(ours + theirs)):
                    doubtful.append((one, other))
        agreeing = [pair for pair in pairs if _agree(*pair)]
        # Two fleets may be of one size now and then.
        if len(agreeing) > len(pairs) / 2:
            doubtful = [pair for pair in pairs if not _agree(*pair)]
            for one, other in agreeing:
                for side, rival, if_named in ((one, other, True), (other, one, False)):
                    for cell in side:
                        marks.give_way(
                            cell, rival, ours + theirs, if_named=if_named, named_columns=theirs
                        )
        if doubtful:
            added = [cell for _, other in doubtful for cell in other]
            warnings.append(_overlap(rows, added, ours, theirs))
    return warnings


def _overlap(rows: Loaded, cells: list[Cell], ours: Columns, theirs: Columns) -> Row:
    return {
        "code": "overlapping_rows",
        "message": f"Rows by {listed(theirs)} seem to cover the same as the rows by {listed(ours)},"
        " but their sums differ. They are added, which may count the same thing twice"
        f" (rows: {sum(len(cell.lines) for cell in cells):,}; this is the first)",
        "remedy": "Leave one of the two out with `where` in its data block. If they are different,"
        ' tell them apart in both, as by set = { fleet = "inshore" }',
        "file": rows.files[cells[0].part_id],
        "line": min(cells[0].lines),
    }


def _grouped(cells: list[Cell], columns: Sequence[str]) -> dict[Labels, list[Cell]]:
    groups = defaultdict(list)
    for cell in cells:
        groups[cell.of(columns)].append(cell)
    return groups


def _name_whole(cells: list[Cell], columns: Columns) -> bool:
    return all(set(cell.whole).intersection(columns) for cell in cells)


def _agree(one: list[Cell], other: list[Cell]) -> bool:
    """One amount is enough: a trip that fished two areas is in both, but once in its gear."""
    for name in one[0].amounts:
        ours, theirs = (sum(cell.amounts[name] or 0 for cell in side) for side in (one, other))
        if ours and abs(ours - theirs) <= TOLERANCE * ours:
            return True
    return False
