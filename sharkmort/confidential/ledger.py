"""Decides whether one more sum can be published beside those that already are.

Every published number is a weighted sum over groups of records. A reader can add, subtract and
scale them, so what has been told is the linear span of those sums. The rule of three holds as long
as nothing in the span is made only of the records of two vessels or fewer.

Arithmetic is modulo a large prime, so that what cancels cancels exactly.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from fractions import Fraction
from typing import TypeAlias

MIN_VESSELS = 3
PRIME = 2**61 - 1

# The weight of each group of records.
Sum: TypeAlias = dict[int, int]
Vessels: TypeAlias = frozenset[Hashable]


def exact(number: float) -> int:
    """A measured number, without the noise in its last digits, as a weight."""
    fraction = Fraction(f"{number:.12g}")
    return ratio(fraction.numerator, fraction.denominator)


def ratio(top: int, bottom: int) -> int:
    return top * pow(bottom, -1, PRIME) % PRIME


def combined(terms: Iterable[tuple[int, Sum]]) -> Sum:
    """The total of some sums, each with a weight."""
    total: Sum = {}
    for weight, term in terms:
        for group, value in term.items():
            total[group] = (total.get(group, 0) + weight * value) % PRIME
    return {group: value for group, value in total.items() if value}


class Ledger:
    """What has been published, in reduced row echelon form.

    `few` gives the known vessels of each group that may have fewer than three. Any other group
    has enough, and so makes safe every sum that it is part of.
    """

    def __init__(self, few: Mapping[int, Vessels]) -> None:
        self._few = few
        self._rows: dict[int, Sum] = {}  # by pivot
        self._touching: dict[int, set[int]] = defaultdict(set)  # the pivots of a group's rows
        self._uncommitted: dict[int, Sum | None] = {}

    def add(self, published: Sum) -> bool:
        """Enter a sum, unless it would give something away."""
        known = [(-value, self._rows[g]) for g, value in published.items() if g in self._rows]
        news = combined([(1, published), *known])
        if not news:
            return True
        # Pivoting on a safe group keeps safe groups out of the rows whose pivot is not safe.
        pivot = max(news, key=lambda g: len(self._few[g]) if g in self._few else MIN_VESSELS)
        if pivot in self._few and self._exposes(news, frozenset(), set()):
            return False
        row = combined([(ratio(1, news[pivot]), news)])
        for other in list(self._touching[pivot]):
            self._change(
                other, combined([(1, self._rows[other]), (-self._rows[other][pivot], row)])
            )
        self._change(pivot, row)
        return True

    def copy(self) -> "Ledger":
        """One in which to try sums that this one is not to remember."""
        other = Ledger(self._few)
        other._rows = dict(self._rows)
        other._touching.update({group: set(rows) for group, rows in self._touching.items()})
        return other

    def commit(self) -> None:
        self._uncommitted = {}

    def roll_back(self) -> None:
        for pivot, row in self._uncommitted.items():
            self._put(pivot, row)
        self.commit()

    def _change(self, pivot: int, row: Sum) -> None:
        self._uncommitted.setdefault(pivot, self._rows.get(pivot))
        self._put(pivot, row)

    def _put(self, pivot: int, row: Sum | None) -> None:
        for group in self._rows.pop(pivot, {}):
            self._touching[group].discard(pivot)
        if row:
            self._rows[pivot] = row
            for group in row:
                self._touching[group].add(pivot)

    def _exposes(self, news: Sum, suspects: Vessels, tried: set[Vessels]) -> bool:
        """Whether the news lets a reader isolate these vessels, or any two that include them."""
        tried.add(suspects)

        def theirs(group: int) -> bool:
            return group in self._few and self._few[group] <= suspects

        # A sum over the suspects alone can use only rows whose pivot is theirs.
        usable: dict[int, Sum] = {}
        waiting = [group for group in news if not theirs(group)]
        seen = set(waiting)
        while waiting:
            for pivot in self._touching[waiting.pop()]:
                if theirs(pivot) and pivot not in usable:
                    usable[pivot] = {g: v for g, v in self._rows[pivot].items() if not theirs(g)}
                    waiting += usable[pivot].keys() - seen
                    seen.update(usable[pivot])
        basis: dict[int, Sum] = {}
        for row in usable.values():
            if rest := _reduced(row, basis):
                basis[next(iter(rest))] = rest
        left = _reduced({g: v for g, v in news.items() if not theirs(g)}, basis)
        if not left:
            return True
        # These groups stand in the way, until a further suspect owns one or a row through one.
        blocking = [min(left, key=lambda group: len(self._touching[group])), *basis]
        ways = {way for group in blocking for way in (group, *self._touching[group])}
        wider = {suspects | self._few[way] for way in ways if way in self._few}
        return any(
            len(more) < MIN_VESSELS and more not in tried and self._exposes(news, more, tried)
            for more in wider
        )


def _reduced(row: Sum, basis: Mapping[int, Sum]) -> Sum:
    for pivot, other in basis.items():
        if pivot in row:
            row = combined([(1, row), (-ratio(row[pivot], other[pivot]), other)])
    return row
