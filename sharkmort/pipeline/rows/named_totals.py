"""Finds totals that have a name, such as `All areas`, and the rows that each is the sum of.

A rule may want either side, so both stay loaded. Each is marked with the labels of the other, and
the macro `gives_way` decides for each rule which of the two it counts.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from sharkmort.pipeline.rows.loaded import Loaded, listed
from sharkmort.reading.sum_rows import MAX_ROWS_OF_A_TABLE, NAMED_TOTAL
from sharkmort.store.queries import Row, literal
from sharkmort.study.one_row import NAMES_ANIMALS, NAMES_WHOLE

# Published totals and their parts are rounded.
TOLERANCE = 0.02
# A row that comes to this share of the others' sum is large enough to be their total.
LARGE = 0.9
# Unlike `All Saints Bay`, these are not the name of a place.
_PLAINLY_WHOLE = re.compile(
    r"(?i)(all|whole|entire)([ _-](area|region|zone|coast|state|port|gear|method|target|species"
    r"|fleet|vessel|flag|sector|fishery|fisheries|strata|year)s?)?([ _-](types|combined))?\W*"
)
Labels = tuple[str | None, ...]


@dataclass(frozen=True, eq=False)
class _Cell:
    """The rows of a file that are alike in every label."""

    part_id: int
    labels: dict[str, str | None]
    amounts: dict[str, float | None]
    lines: list[int]
    # The columns in which its label may stand for all the others.
    whole: tuple[str, ...]

    def of(self, columns: Sequence[str]) -> Labels:
        return tuple(self.labels[name] for name in columns)


@dataclass(frozen=True)
class _Meeting:
    """A possible total, and the rows that differ from it only in `columns`."""

    total: _Cell
    columns: tuple[str, ...]
    parts: list[_Cell]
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


def find(
    rows: Loaded, samples: Sequence[Loaded] = (), noted: Sequence[Row] = ()
) -> tuple[list[Row], list[Row]]:
    """The marks and the warnings. `noted` has the totals that the reader found by their sums."""
    tables = [part for part in rows.files if rows.sizes.get(part, 0) <= MAX_ROWS_OF_A_TABLE]
    proved = {note["value"] for note in noted}
    cells = _cells(rows, tables, proved) if rows.one_row.has_totals and tables else []
    by_name: dict[tuple[int, tuple[str, ...], Labels], list[_Meeting]] = defaultdict(list)
    for met in _meetings(cells):
        by_name[met.total.part_id, met.columns, met.total.of(met.columns)].append(met)
    totals: list[_Meeting] = []
    warnings: list[Row] = []
    for (_, _, labels), meetings in by_name.items():
        is_total, said = _judged(rows, meetings, is_proved=not proved.isdisjoint(labels))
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
    return _marks(totals, samples), warnings


def noted_by_reader(rows: Loaded) -> list[Row]:
    if not rows.one_row.has_totals:
        return []
    return rows.fetch(
        "select part_id, line, value from internal.file_remarks"
        f" where part_id in {[*rows.files]} and starts_with(message, {literal(NAMED_TOTAL)})"
    )


def _cells(rows: Loaded, tables: list[int], proved: Collection[str]) -> list[_Cell]:
    """None, unless a label may name a total. A large logbook is summed as far as the tables are."""
    declared, attributes = rows.one_row, rows.attributes(tables)
    given = set().union(*(rows.given[part] for part in tables))
    names = [name for name in declared.key if name in given or name in rows.kind.required]
    names += [name for name in declared.key if name in rows.kind.derived and name not in names]
    names += attributes
    texts = {name: f"cast({rows.cell(name)} as varchar)" for name in names}
    free = [name for name in names if name in given and name not in rows.kind.required]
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
            cast([{", ".join(f"sum({name})" for name in declared.amounts)}] as double[]) as given,
            cast([{sums}] as double[]) as counted
        from {rows.rows()} group by all order by part_id, min(line)"""
    )
    cells = []
    for row in found:
        labels = dict(zip(names, row["labels"], strict=True))
        whole = tuple(n for n in free if labels[n] in wholes and row["part_id"] in tables)
        amounts = dict(zip(declared.amounts, row["given" if whole else "counted"], strict=True))
        cells.append(_Cell(row["part_id"], labels, amounts, row["lines"], whole))
    for name in attributes:
        _settle(name, cells)
    return cells


def _quoted(texts: Collection[str]) -> str:
    return ", ".join([*map(literal, sorted(texts)), "null"])


def _settle(attribute: str, cells: list[_Cell]) -> None:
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


def _meetings(cells: list[_Cell]) -> Iterator[_Meeting]:
    """In each of a total's columns alone; failing that, as for a grand total, in several."""

    @cache
    def alike(shared: tuple[str, ...]) -> dict[Labels, list[_Cell]]:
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
                found += _meeting(total, columns, alike(shared).get(total.of(shared), []))
            yield from found
            if found:
                break


def _meeting(total: _Cell, columns: tuple[str, ...], others: list[_Cell]) -> list[_Meeting]:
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
        amounts = {}
        for name, own in total.amounts.items():
            theirs = [cell.amounts[name] or 0 for cell in parts]
            # Each species' row may repeat the fishing, which the total then gives once.
            is_repeated = set(theirs) == {own} and re.search(NAMES_ANIMALS, columns[0])
            if own and any(theirs):
                amounts[name] = (own, max(theirs), own if is_repeated else sum(theirs))
        found += [_Meeting(total, columns, parts, amounts)] if amounts else []
    return sorted(found, key=lambda met: not met.adds_up)[:1]


def _words(cell: _Cell, column: str) -> set[str]:
    words = re.findall(r"[^\W_]+", (cell.labels[column] or "").lower())
    return {word.removesuffix("s") for word in words}


def _judged(rows: Loaded, meetings: list[_Meeting], *, is_proved: bool) -> tuple[bool, list[Row]]:
    """Of one name. `Both`, say, may be fishing of its own, which adds up only now and then."""
    columns = meetings[0].columns
    labels = [label or "" for label in meetings[0].total.of(columns)]
    adding = [met for met in meetings if met.adds_up]
    large = [met for met in meetings if met.is_large]
    is_plain = any(_PLAINLY_WHOLE.fullmatch(label) for label in labels)
    has_several = any(met.has_several for met in adding)
    agreeing = [met for met in adding if is_plain or not met.differing]
    is_total = is_proved or (has_several and len(agreeing) > len(meetings) / 2)
    is_total |= is_plain and len(large if has_several else adding) == len(meetings)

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
    if not (is_plain and any(met.has_several for met in meetings)):
        message = "are taken for totals of other rows, and are not added to them"
        warnings += said(meetings, "totals_of_other_rows", message, keep)
    # Where none adds up, the reader found that they hold rows which the data block leaves out.
    if adding and (off := [met for met in meetings if met.differing]):
        name = off[0].differing[0]
        own, _, sum_ = off[0].amounts[name]
        warnings += said(
            off,
            "totals_disagree",
            f"are totals that differ from the sum of their parts, as in {name}: {own:,.10g} against"
            f" {sum_:,.10g}. Where both are selected, the parts are counted",
            f"Check that no row is missing. To count the totals instead, select {labels[0]!r} with"
            " `where`",
        )
    return True, warnings


def _marks(totals: list[_Meeting], samples: Sequence[Loaded]) -> list[Row]:
    """A total gives way to its parts, unless it is the stratum in which the sample was taken."""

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

    lines: dict[tuple[object, ...], set[int]] = defaultdict(set)
    for met in totals:
        total, columns, is_stratum = met.total, met.columns, is_sampled_whole(met)
        files = tuple(sorted({part.part_id for part in met.parts}))
        for part in met.parts:
            key = (total.part_id, files, columns, part.of(columns), False if is_stratum else None)
            lines[key].update(total.lines)
            if is_stratum:
                key = (part.part_id, (total.part_id,), columns, total.of(columns), True)
                lines[key].update(part.lines)
    names = ("source_part_id", "counted_in", "label_columns", "labels", "if_stratified")
    return [
        dict(zip(names, key, strict=True)) | {"lines": sorted(own)} for key, own in lines.items()
    ]
