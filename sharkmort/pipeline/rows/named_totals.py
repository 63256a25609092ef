"""Finds totals that have a name, such as `All areas`, and the rows that each is the sum of.

A rule may want either side, so both stay loaded. Each is marked with the labels of the other, and
the macro `gives_way` decides for each rule which of the two it counts.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from sharkmort.pipeline.rows import margins
from sharkmort.pipeline.rows.cells import TOLERANCE, Cell, Labels, cells_of, summed
from sharkmort.pipeline.rows.loaded import Loaded, listed
from sharkmort.pipeline.rows.marks import Marks
from sharkmort.reading.sum_rows import NAMED_TOTAL
from sharkmort.store.queries import Row, literal
from sharkmort.study.one_row import NAMES_ANIMALS, NAMES_PLAINLY_WHOLE, NamedTotals

# A row that comes to this share of the others' sum is large enough to be their total.
LARGE = 0.9


@dataclass(frozen=True)
class _Meeting:
    """A possible total, and the rows that differ from it only in `columns`."""

    total: Cell
    columns: tuple[str, ...]
    parts: list[Cell]
    # By amount: that of the total, the largest of the parts, and their sum.
    amounts: dict[str, tuple[float, float, float]]

    @property
    def differing(self) -> list[str]:
        return [
            n for n, (own, _, sum_) in self.amounts.items() if abs(own - sum_) > TOLERANCE * own
        ]

    @property
    def adds_up(self) -> bool:
        """One amount is enough: a trip that fished two areas is once in their total."""
        holds_each = all(own >= LARGE * most for own, most, _ in self.amounts.values())
        return holds_each and len(self.differing) < len(self.amounts)

    @property
    def is_large(self) -> bool:
        return any(own >= LARGE * sum_ for own, _, sum_ in self.amounts.values())

    @property
    def has_several(self) -> bool:
        return len(self.parts) > 1 or len(self.parts[0].lines) > 1

    @property
    def falls_short(self) -> bool:
        """Whether the total holds what the parts lack, as when one of them is withheld."""
        over = [self.amounts[name][0] > self.amounts[name][2] for name in self.differing]
        is_withheld = any(set(part.amounts.values()) == {None} for part in self.parts)
        return bool(self.amounts) and all(over) and (is_withheld or bool(over))

    @property
    def finer(self) -> tuple[str, ...]:
        """Every column in which a part differs from the total."""
        labels = self.total.labels
        return tuple(n for n in labels if any(p.labels[n] != labels[n] for p in self.parts))


def find(
    rows: Loaded, samples: Sequence[Loaded] = (), noted: Sequence[Row] = ()
) -> tuple[list[Row], list[Row]]:
    """The marks and the warnings. `noted` has the totals that the reader found by their sums."""
    if not (named := rows.one_row.named_totals):
        return [], []
    proved = {(note["part_id"], note["value"]) for note in noted}
    cells = cells_of(rows, named, {label for _, label in proved})
    by_name: dict[tuple[int, tuple[str, ...], Labels], list[_Meeting]] = defaultdict(list)
    for met in _meetings(cells, named):
        by_name[met.total.part_id, met.columns, met.total.of(met.columns)].append(met)
    totals: list[_Meeting] = []
    warnings: list[Row] = []
    for (part_id, _, labels), meetings in by_name.items():
        # A total that is empty or 0 shows nothing, and goes with the others of its name.
        if not (telling := [met for met in meetings if met.amounts]):
            continue
        is_proved = any((part_id, label) in proved for label in labels)
        is_total, said = _judged(rows, named, telling, is_proved=is_proved)
        totals += meetings if is_total else []
        warnings += said
    judged = {label for _, _, labels in by_name for label in labels}
    warnings += [
        {
            "code": "totals_row",
            "message": "This row seems to be the sum of other rows, and is added to them",
            "remedy": "If it is their total, leave it out with `where` in its data block",
            "file": rows.files[note["part_id"]],
            "line": note["line"],
        }
        for note in noted
        if note["value"] not in judged
    ]
    marks = Marks(by_species="species" in (named.labels or rows.one_row.key))
    _mark(marks, totals, _used_whole(rows, named, totals), samples)
    warnings += margins.find(rows, named, cells, {met.total for met in totals}, marks)
    return marks.rows(), warnings


def noted_by_reader(rows: Loaded) -> list[Row]:
    if not rows.one_row.named_totals:
        return []
    return rows.fetch(
        "select part_id, line, value from internal.file_remarks"
        f" where part_id in {[*rows.files]} and starts_with(message, {literal(NAMED_TOTAL)})"
    )


def _meetings(cells: list[Cell], named: NamedTotals) -> Iterator[_Meeting]:
    """In each of a total's columns alone; failing that, as for a grand total, in several."""

    @cache
    def alike(shared: tuple[str, ...]) -> dict[Labels, list[Cell]]:
        groups = defaultdict(list)
        for cell in cells:
            if set(cell.whole) <= set(shared):
                groups[cell.of(shared)].append(cell)
        return groups

    for total in cells:
        for size in range(1, len(total.whole) + 1):
            found = []
            for columns in combinations(total.whole, size):
                shared = tuple(n for n, v in total.labels.items() if v and n not in columns)
                others = alike(shared).get(total.of(shared), [])
                # Such a kind already takes a row for the total of those that lack its labels.
                if not named.whole_if_empty or any(any(cell.of(columns)) for cell in others):
                    found += _meeting(total, columns, others, named)
            yield from found
            if found:
                break


def _meeting(
    total: Cell, columns: tuple[str, ...], others: list[Cell], named: NamedTotals
) -> list[_Meeting]:
    """With the rows of its own file, of all files, or of another: the first that add up to it."""
    files = dict.fromkeys(cell.part_id for cell in others)
    choices = [
        [cell for cell in others if cell.part_id in wanted]
        for wanted in ({total.part_id}, files, *({part} for part in files))
    ]
    # `All trawls` may be the subtotal of the gears that have the word.
    words = _words(total, columns[0])
    choices.append([cell for cell in choices[0] if words & _words(cell, columns[0])])
    found = []
    for parts in choices:
        amounts, adding = {}, summed(parts, named)
        for name, own in total.amounts.items():
            theirs = [cell.amounts[name] or 0 for cell in adding]
            # Each species' row may repeat the fishing, which the total then gives once.
            is_repeated = set(theirs) == {own} and re.search(NAMES_ANIMALS, columns[0])
            if own and any(theirs):
                amounts[name] = (own, max(theirs), own if is_repeated else sum(theirs))
        if amounts or (parts and not any(total.amounts.values())):
            found.append(_Meeting(total, columns, parts, amounts))
    return sorted(found, key=lambda met: not met.adds_up)[:1]


def _words(cell: Cell, column: str) -> set[str]:
    words = re.findall(r"[^\W_]+", (cell.labels[column] or "").lower())
    return {word.removesuffix("s") for word in words}


def _judged(
    rows: Loaded, declared: NamedTotals, meetings: list[_Meeting], *, is_proved: bool
) -> tuple[bool, list[Row]]:
    """Of one name. `Both`, say, may be fishing of its own, which adds up only now and then."""
    columns = meetings[0].columns
    labels = [label or "" for label in meetings[0].total.of(columns)]
    adding = [met for met in meetings if met.adds_up]
    large = [met for met in meetings if met.is_large]
    is_plain = any(re.fullmatch(NAMES_PLAINLY_WHOLE, label) for label in labels)
    has_several = any(met.has_several for met in adding)
    agreeing = [met for met in adding if is_plain or not met.differing]
    is_total = is_proved or (has_several and len(agreeing) > len(meetings) / 2)
    is_total |= is_plain and len(large if has_several else adding) == len(meetings)
    prefers_total = _prefers_total(declared, columns)
    # Another file's smaller sum may be that of another fleet.
    at_home = [met for met in large if {part.part_id for part in met.parts} == {met.total.part_id}]
    is_total |= is_plain and prefers_total and len(at_home) == len(meetings)

    named = f"Rows whose {listed(columns)} is {listed(map(repr, labels))}"
    choice = f"where = {{ {columns[0]} = {{ not = {labels[0]!r} }} }}".replace("'", '"')
    keep = (
        "If they are not totals, read them in a data block of their own, and tell the two blocks"
        ' apart, as by set = { fleet = "inshore" }'
    )

    def said(found: list[_Meeting], code: str, message: str, remedy: str) -> list[Row]:
        lines = [line for met in found for line in met.total.lines]
        return [
            {
                "code": code,
                "message": f"{named} {message} (rows: {len(lines):,}; this is the first)",
                "remedy": remedy,
                "file": rows.files[found[0].total.part_id],
                "line": min(lines),
            }
        ]

    if not is_total:
        if len(large) <= len(meetings) / 2 or not (is_plain or adding):
            return False, []
        return False, said(
            large,
            "totals_row",
            "may be totals, but the other rows do not show it. Where both are selected they are"
            " added, which may count the same thing twice",
            f"If they are totals, leave them out in the data block: {choice}",
        )
    warnings = []
    if not (is_plain and (prefers_total or any(met.has_several for met in meetings))):
        message = "are taken for totals of other rows, and are not added to them"
        warnings += said(meetings, "totals_of_other_rows", message, keep)
    off = [met for met in meetings if met.differing]
    if declared.whole_if_empty:
        off = [
            met
            for met in off
            if not (_is_rounded(met) or (prefers_total and _is_of_one_component(met, declared)))
        ]
    # Where none adds up, the reader found that they hold rows which the data block leaves out.
    if off and (adding or not is_proved):
        name = off[0].differing[0]
        own, _, sum_ = off[0].amounts[name]
        warnings += said(
            off,
            "totals_disagree",
            f"are totals that differ from the sum of their parts, as in {name}: {own:,.10g} against"
            f" {sum_:,.10g}. Only one of the two is counted"
            + (
                ", as `accounts` shows"
                if prefers_total
                else ": the parts, where a rule selects both"
            ),
            "Check that no row is missing. To count the totals alone, keep only them with `where`"
            " in the data block",
        )
    return True, warnings


def _prefers_total(named: NamedTotals, columns: Sequence[str]) -> bool:
    return bool(named.whole_if_empty) and set(columns).isdisjoint(named.reported_by)


def _is_rounded(met: _Meeting) -> bool:
    own, _, sum_ = met.amounts[met.differing[0]]
    return own % 1 == sum_ % 1 == 0 and abs(own - sum_) <= (len(met.parts) + 1) / 2


def _is_of_one_component(met: _Meeting, named: NamedTotals) -> bool:
    """Parts that are only the landings, say, do not claim to make up their total."""
    divided = [name for name in met.finer if name in named.read_as]
    return bool(divided) and met.falls_short and len({p.of(divided) for p in met.parts}) == 1


def _used_whole(rows: Loaded, named: NamedTotals, totals: list[_Meeting]) -> set[Cell]:
    """The totals that are counted because their parts fall short."""
    short = [met for met in totals if _prefers_total(named, met.columns) and met.falls_short]
    if not short:
        return set()
    from sharkmort.reading.shaping import BY_WHERE  # slow, and a rebuild may read no file

    # A total may hold the very rows that its data block leaves out.
    query = f"select part_id from internal.file_accounts where outcome = {literal(BY_WHERE)}"
    narrowed = {row["part_id"] for row in rows.fetch(query)}
    # Where totals cross or nest, to count one of them would count some part twice.
    names: dict[Cell, set[object]] = defaultdict(set)
    for met in totals:
        names[met.total].add(None)
        for part in met.parts:
            names[part].add((met.columns, met.total.of(met.columns)))
    return {
        met.total
        for met in short
        if all(len(names[part]) == 1 and part.part_id not in narrowed for part in met.parts)
    }


def _mark(
    marks: Marks, totals: list[_Meeting], used_whole: set[Cell], samples: Sequence[Loaded]
) -> None:
    """A total gives way to its parts, unless it is the sample's stratum, or they fall short."""

    @cache
    def sampled(names: tuple[str, ...]) -> list[Row]:
        return [
            row
            for sample in samples
            for row in sample.fetch(
                "select distinct "
                + ", ".join(
                    f"cast({sample.cell(n)} as varchar) as c{i}" for i, n in enumerate(names)
                )
                + f" from {sample.rows()}"
            )
        ]

    def is_sampled_whole(met: _Meeting) -> bool:
        total, count = met.total, len(met.columns)
        whole = total.of(met.columns)
        if not any(tuple(row.values()) == whole for row in sampled(met.columns)):
            return False
        names = (*met.columns, *(n for n, v in total.labels.items() if v and n not in met.columns))
        seen = [tuple(row.values()) for row in sampled(names)]
        seen = [row for row in seen if any(row[:count])]
        own = total.of(names)[count:]
        near = [
            row
            for row in seen
            if all(v in (None, o) for v, o in zip(row[count:], own, strict=True))
        ]
        return {row[:count] for row in near or seen} == {whole}

    for met in totals:
        total, parts, finer = met.total, met.parts, met.finer
        if is_sampled_whole(met):
            marks.give_way(total, parts, met.columns, if_stratified=False)
            for part in parts:
                marks.give_way(part, [total], met.columns, is_part=True, if_stratified=True)
        elif total in used_whole:
            marks.give_way(total, parts, finer, if_named=True, named_columns=met.columns)
            for part in parts:
                marks.give_way(
                    part, [total], finer, is_part=True, if_named=False, named_columns=met.columns
                )
        else:
            marks.give_way(total, parts, finer)
