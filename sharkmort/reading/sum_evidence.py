"""Whether a row is the sum of a group of others, and whether that may be chance."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from statistics import mode

from sharkmort.study.one_row import NAMES_WHOLE

_ALL = re.compile(NAMES_WHOLE)
# A larger group is a list of records, and no table with subtotals.
_MAX_ROWS_NAMED = 200
# One in this many rows might equal a sum by chance; see `odds_against_chance`.
_PROVED, _SURE, LIKELY_ODDS, POSSIBLE_ODDS = 10_000, 300, 20, 10


@dataclass(eq=False)
class TableRow:
    ordinal: int
    line: int
    cells: Sequence[str | None]
    amounts: list[float | None]
    # The cells in which it says that it is a total.
    marks: list[int] = field(default_factory=list)


class Group(list[TableRow]):
    """Rows that are not changed once their sums are asked for."""

    @cached_property
    def sums(self) -> list[float]:
        columns = zip(*(row.amounts for row in self), strict=True)
        return [sum(filter(None, column)) for column in columns]


def by_cells(rows: Sequence[TableRow], shared: tuple[int, ...]) -> dict[object, Group]:
    groups: dict[object, Group] = defaultdict(Group)
    for row in rows:
        groups[tuple(row.cells[index] for index in shared)].append(row)
    return dict(groups)


def says_all(label: str | None) -> bool:
    return bool(label and _ALL.fullmatch(label) and "other" not in label.lower())


def named_all(group: Group, index: int) -> TableRow | None:
    """`All areas` need not add up in every amount: a trip may have fished in two."""
    whole = [row for row in group if says_all(row.cells[index])]
    if len(whole) != 1 or len(group) < 3:
        return None
    pairs = zip(whole[0].amounts, group.sums, strict=True)
    is_sum = any(own and abs(total - 2 * own) <= 0.02 * own for own, total in pairs)
    return whole[0] if is_sum else None


def named_for_parts(groups: Iterable[Group], index: int) -> Iterator[TableRow]:
    """`North + South` or `north-south` is the sum of the rows whose names are among its words."""
    for group in (group for group in groups if len(group) <= _MAX_ROWS_NAMED):
        words = {
            row: set(re.findall(r"[^\W_]+", (row.cells[index] or "").casefold())) for row in group
        }
        by_word = defaultdict(list)
        for row in filter(words.get, group):
            by_word[max(words[row])].append(row)
        for row in group:
            near = (other for word in words[row] for other in by_word[word])
            parts = Group(other for other in near if words[other] < words[row])
            if len({frozenset(words[p]) for p in parts}) > 1 and adds_up(row, parts, exact=False):
                yield row


def named_totals(groups: Sequence[Group], index: int) -> dict[TableRow, Group]:
    """The rows of one name, if most groups have it, and it is the total of each that does."""
    largest = [max(group, key=_size) for group in groups]
    name = mode(top.cells[index] for top in largest) if groups else None
    named = [
        (top, group)
        for top, group in zip(largest, groups, strict=True)
        if any(row.cells[index] == name for row in group)
    ]
    if len(named) < len(groups) / 2 or any(top.cells[index] != name for top, _ in named):
        return {}
    is_named_all = says_all(name)
    odds = 1.0
    for top, group in named:
        others = Group(row for row in group if row is not top)
        closes = top in (group[0], group[-1]) and len(others) > 2
        own = _odds_of_near_sum(top, others) * (_SURE / LIKELY_ODDS if closes else 1)
        # A published total includes what was withheld from its rows.
        is_withheld = any(row.amounts.count(None) > top.amounts.count(None) for row in others)
        if is_named_all and (own or (is_withheld and _size(top) >= sum(others.sums) > 0)):
            own = _SURE
        if not (odds := odds * own):
            return {}
    return dict(named) if odds >= _SURE else {}


def is_beyond_chance(totals: dict[TableRow, Group]) -> bool:
    """One area may equal two others. Amounts in the same proportions are one coincidence."""
    if len(totals) == 1 and all(len(group) <= 3 for group in totals.values()):
        return False
    shares = set()
    for top, group in totals.items():
        for place, amount in enumerate(top.amounts):
            parts = [round(min(r.amounts[place] or 0, 1e15) * 1000) for r in group if r is not top]
            step = math.gcd(*parts)
            if amount and step and abs(amount * 1000 - sum(parts)) <= amount * 10:
                shares.add(tuple(part // step for part in parts))
    return math.prod(map(sum, shares)) >= _PROVED


def _size(row: TableRow) -> float:
    return sum(filter(None, row.amounts))


def adds_up(row: TableRow, group: Group, *, exact: bool) -> bool:
    """Unless `exact`, each row may have been rounded, by up to 1% of the total in all."""
    if not group or not any(row.amounts):
        return False
    for amount, total in zip(row.amounts, group.sums, strict=True):
        if amount is not None:
            rounding = 0 if exact else min((len(group) + 1) / 2, abs(amount) / 100)
            if abs(amount - total) > rounding + 1e-9 * abs(amount):
                return False
    return True


def odds_against_chance(row: TableRow, group: list[TableRow]) -> float:
    """How many values the row could as well have had: its amounts, in the steps of the others'."""
    odds = 1.0
    for place, amount in enumerate(row.amounts):
        parts = [round(min(other.amounts[place] or 0, 1e15) * 1000) for other in group]
        if amount and (step := math.gcd(*parts)):
            odds *= min(amount * 1000 / step, 1e6)
    return odds


def _odds_of_near_sum(row: TableRow, group: Group) -> float:
    """Here an amount may be rounded, or count once a trip that several rows have."""
    if sum(map(bool, map(_size, group))) < 2:
        return 0
    odds = []
    for place, amount in enumerate(row.amounts):
        if amount is None:
            continue
        parts = [other.amounts[place] or 0 for other in group]
        step = math.gcd(*(round(min(part, 1e15) * 1000) for part in parts)) / 1000
        gap = abs(amount - group.sums[place])
        if gap <= min(min(step, 1) * (len(group) + 1) / 2, abs(amount) / 100) + 1e-9 * abs(amount):
            odds += [min(amount / (step + 2 * gap), 1e6)] if amount and step else []
        elif not max(parts) <= amount <= group.sums[place]:
            return 0
    return math.prod(odds) if odds else 0
