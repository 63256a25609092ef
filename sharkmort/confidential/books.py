"""Groups a study's records by the cells that they fall in, and knows each group's vessels."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from sharkmort.confidential.ledger import MIN_VESSELS, Ledger, Sum, Vessels, combined
from sharkmort.store.queries import Connection

Key: TypeAlias = tuple[Any, ...]

# Spellings that differ only in case or spacing are one vessel, and "unknown" is none.
VESSEL = """
    if(
        lower(trim(vessel)) in ('', '-', '?', 'na', 'n/a', 'nan', 'none', 'null', 'unk', 'unknown'),
        null, regexp_replace(lower(vessel), '\\s', '', 'g')
    )"""
_GROUPS = f"""
    with placed as (
        select list(distinct cell order by cell) as cells, min({VESSEL}) as vessel,
            max(vessels) as vessels, min(trip) as trip, max(trips) as trips
        from records group by record
    )
    select cells, list(distinct vessel order by vessel) filter (where vessel is not null),
        max(vessels),
        case when bool_and(trip is not null or trips is not null)
            then count(distinct trip) filter (where trips is null) + coalesce(sum(trips), 0) end
    from placed group by cells order by cells"""


class Book:
    """`records` is a query with a row for each record and cell, and the parameter `$study`.

    Its columns are `record`, which identifies one; `cell`, a struct; and what is known of who
    fished: the `vessel`, a count of `vessels`, the `trip`, or a count of `trips`.
    """

    def __init__(self, con: Connection, study: str, records: str) -> None:
        self.few: dict[int, Vessels] = {}
        self._unknown: set[int] = set()
        self._sums: dict[Key, Sum] = defaultdict(dict)
        query = f"with records as ({records}) from ({_GROUPS})"
        found = con.execute(query, {"study": study}).fetchall()
        for group, (cells, named, counted, trips) in enumerate(found):
            for cell in cells:
                self._sums[tuple(cell.values())][group] = 1
            at_least = max(len(named or ()), counted or 0)
            # Two trips were made by at most two vessels, whoever they were.
            if 0 < at_least < MIN_VESSELS or (
                not at_least and (trips or MIN_VESSELS) < MIN_VESSELS
            ):
                self.few[group] = frozenset(named or ())
            elif not at_least:
                self._unknown.add(group)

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
    """What publishing a cell would tell, in each ledger."""

    cell: Key
    sums: dict[str, list[Sum]] = field(default_factory=lambda: defaultdict(list))


def refused(claims: Sequence[Claim], few: Mapping[str, Mapping[int, Vessels]]) -> set[Key]:
    """Grant each claim in turn if it is safe beside those before it; return the others' cells.

    A cell that could be worked out from the granted ones tells nothing new, and so is granted
    too. No refused cell can therefore be recovered.
    """
    ledgers = {name: Ledger(thin) for name, thin in few.items() if thin}
    cells: set[Key] = set()
    for claim in claims:
        safe = all(ledger.add(one) for name, ledger in ledgers.items() for one in claim.sums[name])
        for ledger in ledgers.values():
            if safe:
                ledger.commit()
            else:
                ledger.roll_back()
        if not safe:
            cells.add(claim.cell)
    return cells
