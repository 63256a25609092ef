"""Groups a study's records by the cells that they fall in, and knows each group's vessels."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from sharkmort.confidential.ledger import MIN_VESSELS, Ledger, Sum, Vessels, combined
from sharkmort.store.queries import Connection, literal

Key: TypeAlias = tuple[Any, ...]

# Spellings that differ only in case or spacing are one vessel, and "unknown" is none.
VESSEL = """
    if(
        lower(trim(vessel)) in ('', '-', '?', 'na', 'n/a', 'nan', 'none', 'null', 'unk', 'unknown'),
        null, regexp_replace(lower(vessel), '\\s', '', 'g')
    )"""
# How many vessels some records are known to come from; failing that, how many trips.
VESSEL_COUNT = f"coalesce(nullif(count(distinct {VESSEL}), 0), count(distinct trip))"
_GROUPS = f"""
    with placed as (
        select list(distinct (section, cell) order by (section, cell)) as cells,
            min({VESSEL}) as vessel,
            max(vessels) as vessels, min(trip) as trip, max(trips) as trips
        from records group by record
    )
    select cells, list(distinct vessel order by vessel) filter (where vessel is not null),
        max(vessels),
        case when bool_and(trip is not null or trips is not null)
            then count(distinct trip) filter (where trips is null) + coalesce(sum(trips), 0) end
    from placed group by cells order by cells"""


class Book:
    """`placings` has for each section a query, with a row for each record and cell.

    Its columns are `record`, which identifies one in every section; `cell`, a struct of rule, year
    and part; and what is known of who fished: the `vessel`, a count of `vessels`, the `trip`, or a
    count of `trips`. It has the parameter `$study`.
    """

    def __init__(self, con: Connection, study: str, placings: Mapping[str, str]) -> None:
        self.few: dict[int, Vessels] = {}
        self._unknown: set[int] = set()
        self._sums: dict[Key, Sum] = {}
        self._sections: dict[str, dict[Key, Sum]] = defaultdict(lambda: defaultdict(dict))
        records = " union all by name ".join(
            f"select {literal(section)} as section, * from ({query})"
            for section, query in placings.items()
        )
        query = f"with records as ({records}) from ({_GROUPS})"
        found = con.execute(query, {"study": study}).fetchall()
        self._groups = len(found)
        for group, (cells, named, counted, trips) in enumerate(found):
            for section, cell in cells:
                self._sections[section][tuple(cell.values())][group] = 1
            at_least = max(len(named or ()), counted or 0)
            # Two trips were made by at most two vessels, whoever they were.
            if 0 < at_least < MIN_VESSELS or (
                not at_least and (trips or MIN_VESSELS) < MIN_VESSELS
            ):
                self.few[group] = frozenset(named or ())
            elif not at_least:
                self._unknown.add(group)

    def within(self, section: str) -> "Book":
        """The same groups, in the cells of one section's rules."""
        book = copy(self)
        book._sums = self._sections[section]
        return book

    def with_groups(self, groups: Iterable[tuple[Iterable[Key], Vessels | None]]) -> "Book":
        """With more groups, each given by its cells and, if they are too few, its vessels."""
        book = copy(self)
        book.few, book._sums = dict(self.few), {cell: dict(s) for cell, s in self._sums.items()}
        for group, (cells, vessels) in enumerate(groups, start=self._groups):
            for cell in cells:
                book._sums.setdefault(cell, {})[group] = 1
            if vessels is not None:
                book.few[group] = vessels
        return book

    def cells(self) -> list[Key]:
        return list(self._sums)

    def of(self, *cell: Any) -> Sum:
        return self._sums.get(cell, {})

    def total(self, cells: Iterable[Key]) -> Sum:
        return combined((1, self.of(*cell)) for cell in cells)

    def has_few(self, *cell: Any) -> bool:
        return not Ledger(self.few).add(self.of(*cell))

    def is_checked(self, *cell: Any) -> bool:
        """Whether the cell is known to have enough vessels, or known not to."""
        groups = self.of(*cell)
        known = {group: 1 for group in groups if group not in self._unknown}
        return len(known) == len(groups) or bool(known and Ledger(self.few).add(known))


@dataclass
class Claim:
    """What publishing a cell would tell, in each ledger. The lowest turn is judged first."""

    cell: Key
    turn: Key = ()
    sums: dict[str, list[Sum]] = field(default_factory=lambda: defaultdict(list))

    def enter(self, ledgers: Mapping[str, Ledger]) -> bool:
        """Enter it if it is safe beside what was entered before.

        A cell that could be worked out from the granted ones tells nothing new, and so is
        granted too. No refused cell can therefore be recovered.
        """
        used = {name: ledgers[name] for name in self.sums if name in ledgers}
        is_safe = all(ledger.add(one) for name, ledger in used.items() for one in self.sums[name])
        for ledger in used.values():
            if is_safe:
                ledger.commit()
            else:
                ledger.roll_back()
        return is_safe
