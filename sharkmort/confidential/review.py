"""What is known so far of the cells that a study must withhold."""

from collections.abc import Iterable, Mapping, Sequence

from sharkmort.confidential.books import Book, Claim, Key
from sharkmort.confidential.ledger import Ledger, Vessels
from sharkmort.store.queries import Connection, Row, fetch_rows, insert_rows
from sharkmort.study.rule import Rule


class Review:
    """A cell is its level, rule, year and part, such as a stratum or a gear."""

    def __init__(self, con: Connection, study: str, rules: Sequence[Rule]) -> None:
        self.con, self.study, self.rules = con, study, rules
        self.books: dict[str, Book] = {}
        self.ledgers: dict[str, Ledger] = {}
        self.considered: set[Key] = set()
        # Also in the temporary table withheld_cells.
        self.withheld: set[Key] = set()
        # The section and name of each rule that is left out whole.
        self.left_out: set[tuple[str, str]] = set()
        self._copied: set[str] = set()
        con.execute(
            "create or replace temp table withheld_cells"
            " (level varchar, rule varchar, year integer, part varchar)"
        )

    def names(self, section: str) -> list[str]:
        """A section's rules, the most important first."""
        return [rule.name for rule in self.rules if rule.section == section]

    def rows(self, query: str) -> list[Row]:
        return fetch_rows(self.con, query, {"study": self.study} if "$study" in query else None)

    def keys(self, query: str) -> list[Key]:
        return [tuple(row.values()) for row in self.rows(query)]

    def copy_of(self, view: str, columns: str) -> str:
        """The name of a table with the study's rows of a view that is slow to read again."""
        table = f"reviewed_{view}"
        if view not in self._copied:
            self._copied.add(view)
            self.con.execute(
                f"create or replace temp table {table} as"
                f" select {columns} from {view} where study = ?",
                [self.study],
            )
        return table

    def open_ledger(self, name: str, few: Mapping[int, Vessels]) -> None:
        """Where every group has enough vessels, there is nothing to judge."""
        if few and name not in self.ledgers:
            self.ledgers[name] = Ledger(few)

    def judge(self, claims: Iterable[Claim]) -> None:
        in_turn = sorted(claims, key=lambda claim: claim.turn)
        self.considered.update(claim.cell for claim in in_turn)
        self.withhold([claim.cell for claim in in_turn if not claim.enter(self.ledgers)])

    def withhold(self, cells: Iterable[Key]) -> None:
        new = set(cells) - self.withheld
        self.withheld |= new
        keys = ("level", "rule", "year", "part")
        insert_rows(self.con, "withheld_cells", [dict(zip(keys, c, strict=True)) for c in new])

    def count(self, *levels: str) -> tuple[int, int]:
        """How many cells of these levels are withheld, and how many were judged."""
        withheld = sum(cell[0] in levels for cell in self.withheld)
        return withheld, sum(cell[0] in levels for cell in self.considered)
