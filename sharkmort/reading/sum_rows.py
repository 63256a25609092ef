"""Finds rows that are totals of others: by their label in any column, or by their amounts."""

import math
import re
from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from sharkmort.errors import MAX_FAULTS_LISTED, Fault
from sharkmort.reading import numbers
from sharkmort.reading.receipt import Receipt
from sharkmort.reading.sum_evidence import (
    LIKELY_ODDS,
    POSSIBLE_ODDS,
    Group,
    TableRow,
    adds_up,
    by_cells,
    is_beyond_chance,
    named_all,
    named_for_parts,
    named_totals,
    odds_against_chance,
    says_all,
)

A_TOTAL = "a total of other rows"
_ADDED = "This row seems to be the sum of other rows, and is added to them"
# The build reads this remark, and counts either the row or its parts.
NAMED_TOTAL = "This row is the sum of other rows, and has a name by which a rule may select it"
_WORDS = (
    "(sub|grand)?[ -]?(total(s|e|es|t)?|totaal)|sum(s|me|a|ma)?|gesamt|insgesamt|ensemble"
    "|итого|всего|合計|合计"
)
_LABEL = re.compile(rf"(?i)(.*[\s(\[_:-])?({_WORDS})([\s)\]_:*.-].*)?")
# These are refused in one of our columns, even where the amounts prove nothing.
_CERTAIN = re.compile(r"(?i)(grand |sub[ -]?)?totals?:?")
_STATISTIC = re.compile(r"(?i)(average|avg|mean|median|minimum|maximum|std\.? ?dev)\W*")
# Under such a header, `total` names a way of measuring.
_OF_MEASURES = re.compile(r"(?i)length|type|measure|metric|method|basis|form|unit")
_MAX_LABEL_WORDS = 6
# Rows above this many are searched only for a label, or for one total of them all.
MAX_ROWS_SEARCHED = 5000
# The build searches files of up to this many rows for totals named `All` or the like.
MAX_ROWS_OF_A_TABLE = 50_000


@dataclass(frozen=True)
class Shape:
    """Indexes of the cells that have each role."""

    headers: Sequence[str]
    amounts: Sequence[int]
    # Those that tell rows apart, and of them the ones that fill our columns.
    labels: Sequence[int]
    ours: Collection[int]
    # Where `Total` is refused; where it is a value; and where any row may stand for the whole.
    refusing: Collection[int]
    exempt: Collection[int]
    may_be_whole: Collection[int]
    decimal: str | None
    # Where a total with a name is left to the build, which counts either it or its parts.
    left_to_build: Collection[int] = ()

    @property
    def searched(self) -> list[int]:
        """The cells in which a label could mark a total."""
        free = {index for index in self.labels if not _OF_MEASURES.search(self.headers[index])}
        return sorted({*free, *self.refusing} - {*self.exempt})


class SumRows:
    """`left_out` gets the ordinals of the rows that are shown to be totals."""

    def __init__(
        self,
        rows: Sequence[Sequence[object]],
        shape: Shape,
        receipt: Receipt,
        unwanted: Sequence[Sequence[object]] = (),
    ) -> None:
        """A row is its ordinal, its line, and its cells. A total may include `unwanted` rows."""
        self.shape, self.receipt = shape, receipt
        self.left_out: set[int] = set()
        self.faults: list[Fault] = []
        self.rows = [self._row(*row) for row in rows]  # type: ignore[arg-type]
        self.unwanted = [self._row(*row) for row in unwanted]  # type: ignore[arg-type]
        self._groups = cache(self._grouped)
        self._unwanted = cache(lambda shared: by_cells(self.unwanted, shared))
        self._labelled()
        self.rows = [row for row in self.rows if row.ordinal not in self.left_out]
        if shape.amounts and len(self.rows) > 2 and not self.faults:
            self._summaries()
            self.rows = [row for row in self.rows if row.ordinal not in self.left_out]
            self._blank()
            self.rows = [row for row in self.rows if row.ordinal not in self.left_out]
            self._named_otherwise()

    def _row(self, ordinal: int, line: int, *cells: str | None) -> TableRow:
        amounts = [numbers.value(cells[index], self.shape.decimal) for index in self.shape.amounts]
        return TableRow(ordinal, line, cells, amounts)

    def _labelled(self) -> None:
        for index in self.shape.searched:
            texts = {row.cells[index] for row in self.rows}
            said = {
                t for t in texts if t and len(t.split()) <= _MAX_LABEL_WORDS and _LABEL.fullmatch(t)
            }
            for row in self.rows if said else ():
                row.marks += [index] * (row.cells[index] in said)
        marked = [row for row in self.rows if row.marks]
        parts = {row: self._parts(row, exact=False) for row in marked}
        for index in sorted({row.marks[0] for row in marked}):
            rows = [row for row in marked if row.marks[0] == index]
            self._judge(index, rows, parts)

    def _judge(
        self, index: int, rows: list[TableRow], parts: dict[TableRow, list[TableRow] | None]
    ) -> None:
        """A word that only happens to be in a name does not add up in every row that has it."""

        def is_certain(row: TableRow) -> bool:
            return bool(_CERTAIN.fullmatch(row.cells[index] or ""))

        proved = [row for row in rows if parts[row]]
        # A year of a pivoted table may have nothing to add up.
        lines = {row.line for row in proved}
        proved += [
            r
            for r in rows
            if not parts[r]
            and not any(r.amounts)
            and (r.line in lines or (lines and is_certain(r)))
        ]
        adds_several = any(len(parts[row] or ()) > 1 for row in rows)
        for row in rows:
            place = {"line": row.line, "value": row.cells[index]}
            is_refused = index in self.shape.refusing and is_certain(row)
            if row in proved and adds_several and (is_refused or len(proved) == len(rows)):
                self._leave_out(
                    row, None, "This totals row is the sum of other rows, and is left out"
                )
            elif is_refused:
                self.left_out.add(row.ordinal)
                message = "This is a totals row, and it is not the sum of the other rows"
                if not self.shape.amounts:
                    message = "This is a totals row, not data"
                remedy = (
                    f"Check that none are missing; then delete it, or say skip_lines = [{row.line}]"
                )
                self.faults.append(Fault(message, remedy, **place))  # type: ignore[arg-type]
            elif self._is_large(row, is_certain(row)):
                self._warn(
                    row, index, "This row is labelled as a total, and is added to the others"
                )

    def _is_large(self, row: TableRow, is_certain: bool) -> bool:
        """Published totals include what was withheld from the rows."""
        for group in self._candidates(row):
            if len(group) > (not is_certain):
                sums = zip(row.amounts, group.sums, strict=True)
                pairs = [(own, others) for own, others in sums if own is not None]
                if any(a and b for a, b in pairs) and all(a >= 0.9 * b for a, b in pairs):
                    return True
        return False

    def _blank(self) -> None:
        """Rows that leave a label empty, where every row that does so is a sum of others."""
        for index in self.shape.labels:
            blank = [
                r for r in self.rows if r.cells[index] is None and r.ordinal not in self.left_out
            ]
            if not blank or len(blank) > len(self.rows) * 0.6 or index in self.shape.may_be_whole:
                continue
            for row in blank:
                row.marks.append(index)
            self._groups.cache_clear()
            parts: dict[TableRow, list[TableRow]] = {}
            for row in filter(lambda row: any(row.amounts), blank):
                if not (found := self._parts(row, exact=True)):
                    parts = {}
                    break
                parts[row] = found
            several = {row: group for row, group in parts.items() if len(group) > 1}
            odds = math.prod(odds_against_chance(row, group) for row, group in several.items())
            is_sure = odds >= LIKELY_ODDS * (1 if index in self.shape.ours else 2)
            if index not in self.shape.exempt:  # an empty sex or fate is an ordinary unknown
                is_sure |= any(sum(map(bool, row.amounts)) > 1 for row in several)
            is_sure |= self.rows[-1] in several and self._is_bare_footer(several[self.rows[-1]])
            lines = {row.line for row in parts}
            for row in blank:
                said = f"This row has no {self.shape.headers[index]}, and is the sum of other rows"
                if several and is_sure and row.line in lines:
                    self._leave_out(row, "totals_of_other_rows", f"{said}, so it is left out")
                    continue
                row.marks.remove(index)
                if row in several and max(filter(None, row.amounts)) >= POSSIBLE_ODDS:
                    self._warn(row, index, f"{said}. It is added to them")

    def _is_bare_footer(self, parts: list[TableRow]) -> bool:
        """Whether the last row has no label at all, as AutoSum leaves it, and sums several rows."""
        last = self.rows[-1]
        return len(parts) > 2 and not any(last.cells[index] for index in self.shape.labels)

    def _summaries(self) -> None:
        """A mean or a median under the table."""
        body = Group(self.rows)
        labels = [index for index in self.shape.searched if index in self.shape.refusing]
        found = []
        while body and (
            said := [i for i in labels if _STATISTIC.fullmatch(body[-1].cells[i] or "")]
        ):
            found.append((body.pop(), said[0]))
        for row, index in found if len(body) > 1 else ():
            pairs = zip(row.amounts, body.sums, strict=True)
            means = [abs(own - total / len(body)) <= 0.01 * own for own, total in pairs if own]
            if means and all(means):
                row.marks.append(index)
                self._leave_out(row, None, "This row is the mean of the others, and is left out")
            else:
                remedy = f"If it is not data, say skip_lines = [{row.line}]"
                self._say("not_data", "This row looks like a summary", remedy, row, index)

    def _named_otherwise(self) -> None:
        """Rows with a name of their own, such as `Whole coast`, that are the sum of each group."""
        shape = self.shape
        rows = [row for row in self.rows if not row.marks]
        noted: set[TableRow] = set()
        doubted: list[list[TableRow]] = []
        for index in shape.labels if len(rows) <= MAX_ROWS_SEARCHED else shape.labels[:1]:
            if index in shape.exempt or index in shape.may_be_whole:
                continue
            shared = tuple(i for i in shape.labels if i != index)
            alike = {key: g for key, g in by_cells(rows, shared).items() if len(g) > 1}
            tries = [[Group(rows)], [group for group in alike.values() if len(group) > 2]]
            if self.unwanted:
                more = self._unwanted(shared)
                whole = (Group(group + more.get(key, [])) for key, group in alike.items())
                tries.append([group for group in whole if len(group) > 2])
            is_left = index in shape.left_to_build and len(rows) <= MAX_ROWS_OF_A_TABLE
            found = [named_totals([group for group in groups if group], index) for groups in tries]
            if not is_left:
                found.append({top: g for g in alike.values() if (top := named_all(g, index))})
            for totals in sorted(filter(None, found), key=len, reverse=True):
                first = next(iter(totals))
                if first in self.unwanted:
                    continue
                name = first.cells[index]
                if is_left and name and (says_all(name) or is_beyond_chance(totals)):
                    self.receipt.doubt(None, NAMED_TOTAL, None, line=first.line, value=name)
                    noted.update(totals)
                else:
                    doubted.append([*totals])
                break
            doubted += filter(None, [[*named_for_parts(alike.values(), index)]])
        for first, *others in doubted:
            if first not in noted:
                self._warn(first, None, _ADDED, alike=others)

    def _parts(self, row: TableRow, *, exact: bool) -> list[TableRow] | None:
        groups = self._candidates(row)
        return max((g for g in groups if adds_up(row, g, exact=exact)), key=len, default=None)

    def _candidates(self, row: TableRow) -> Iterator[Group]:
        """The rows that it agrees with where it is filled; those next to it; and all of them."""
        shared = tuple(
            i for i in self.shape.labels if row.cells[i] is not None and i not in row.marks
        )
        key = tuple(row.cells[i] for i in shared)
        alike = self._groups(shared).get(key, Group())
        yield alike
        if alike and (more := self._unwanted(shared).get(key)):
            yield Group(alike + more)
        place = self._place(row)
        for step in (-1, 1):
            run, at = Group(), place + step
            while 0 <= at < len(self.rows) and not self.rows[at].marks:
                run.append(self.rows[at])
                at += step
            yield run
        yield self._groups(()).get((), Group())

    def _place(self, row: TableRow) -> int:
        return bisect_left(self.rows, row.ordinal, key=lambda other: other.ordinal)

    def _grouped(self, shared: tuple[int, ...]) -> dict[object, Group]:
        return by_cells([row for row in self.rows if not row.marks], shared)

    def _leave_out(self, row: TableRow, code: str | None, message: str) -> None:
        self.left_out.add(row.ordinal)
        remedy = f"If it is data, fill in its label. If not, say skip_lines = [{row.line}]"
        self._say(code, message, code and remedy, row, row.marks[0])

    def _warn(
        self, row: TableRow, index: int | None, message: str, alike: Sequence[TableRow] = ()
    ) -> None:
        lines = sorted({other.line for other in (row, *alike)})
        remedy = "If it is their total, leave it out with `where`"
        remedy += f" or skip_lines = {lines}" if len(lines) <= MAX_FAULTS_LISTED else ""
        self._say("totals_row", message, remedy, row, index)

    def _say(
        self, code: str | None, message: str, remedy: str | None, row: TableRow, index: int | None
    ) -> None:
        """Once for each file."""
        message += " (the first such row)"
        if all(remark["message"] != message for remark in self.receipt.remarks):
            value = None if index is None else row.cells[index]
            self.receipt.doubt(code, message, remedy, line=row.line, value=value)


def is_labelled(cells: Sequence[str], *, certainly: bool = False) -> str:
    """SQL for a large file. Most cells are spared the pattern by a cheaper test."""
    pattern = _CERTAIN.pattern if certainly else _LABEL.pattern
    tests = [
        f"case when contains({cell}, 'otal') or contains({cell}, 'OTAL')"
        f" then regexp_full_match({cell}, '{pattern}') else false end"
        for cell in cells
    ]
    return f"({' or '.join(['false', *tests])})"


def may_hold_totals(amounts: Sequence[str]) -> str:
    """SQL over a large file with the column is_labelled: whether it is worth searching in Python.

    It is if labelled rows are larger than others, or one row is as large as a grand total beside
    two levels of subtotals.
    """
    tests = [
        f"(count({a}) > greatest(2, count(*) / 2) and max({a}) > 0 and max({a}) >= 0.24 * sum({a}))"
        f" or avg({a}) filter (is_labelled) > 1.2 * avg({a}) filter (not is_labelled)"
        for a in amounts
    ]
    return f"coalesce({' or '.join(['false', *tests])}, false)"
