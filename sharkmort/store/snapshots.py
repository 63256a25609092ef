"""Works a view out once for all the queries of a build, a paper or an export that read it.

Planning a view again for each query is most of a small study's time. A temporary table of the same
name takes the view's place on this connection, in other views too, until it is dropped.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from functools import cache

import duckdb

from sharkmort.store.definitions import dependencies, is_view, names_under, qualified, tables_under
from sharkmort.store.queries import Connection, literal
from sharkmort.store.sql_files import sql_files

# Beyond this, copying a view's rows costs more than planning it.
MAX_ROWS_BEHIND = 20_000
# A copy costs about as much as planning the view of one table this many times.
MIN_USES_OF_A_TABLE = 4
# These change as each result is added.
_OF_THE_FILE = {"current_parts", "edited_parts", "history", "stale_results", "data_dictionary"}
_ROWS_BY_TABLE = """
    select name, cast(sum(row_count) as bigint)
    from (select unnest(table_names) as name, row_count from parts
        semi join current_parts using (part_id) where study = ?)
    group by name"""


def rows_by_table(con: Connection, study: str) -> dict[str, int]:
    """At most. A part's rows count for each of its tables."""
    return dict(con.execute(_ROWS_BY_TABLE, [study]).fetchall())


def loaded_rows(by_table: Mapping[str, int]) -> int:
    return sum(rows for table, rows in by_table.items() if table.startswith("loaded_"))


class Snapshots:
    def __init__(self, con: Connection, study: str) -> None:
        self._con, self._study = con, study
        self._taken: set[str] = set()

    def take(
        self,
        reads_now: Iterable[str],
        reads_to_come: Counter[str],
        rows_by_table: Mapping[str, int],
        unfinished: Collection[str] = (),
    ) -> None:
        """Copy what a query is about to read, if others will. `unfinished` tables will change."""

        def is_worth_taking(view: str) -> bool:
            under = tables_under(view)
            least = 2 if view in sql_files() else MIN_USES_OF_A_TABLE
            return (
                is_view(view)
                and qualified(view) == view
                and view not in _OF_THE_FILE
                and under.isdisjoint(unfinished)
                and sum(rows_by_table.get(table, 0) for table in under) <= MAX_ROWS_BEHIND
                and self._uses(view, reads_to_come) >= least
            )

        seen = set(self._taken)

        def visit(names: Iterable[str]) -> None:
            for name in names:
                if name in dependencies() and name not in seen:
                    seen.add(name)
                    visit(dependencies()[name])
                    if is_worth_taking(name):
                        self._take(name)

        visit(reads_now)

    def drop(self) -> None:
        if self._taken:
            self._con.execute(";".join(f"drop table if exists temp.{n}" for n in self._taken))
        self._taken.clear()

    def _uses(self, view: str, reads_to_come: Counter[str]) -> int:
        @cache
        def count(name: str) -> int:
            if name == view:
                return 1
            is_open = name not in self._taken and view in names_under(name)
            return sum(map(count, dependencies()[name])) if is_open else 0

        return sum(
            n * count(name) for name, n in reads_to_come.items() if view in names_under(name)
        )

    def _take(self, view: str) -> None:
        own = f"study = {literal(self._study)}"
        # A view that has lost the column cannot be bound, which leaves the transaction whole.
        with suppress(duckdb.BinderException):
            self._con.execute(f"create temp table {view} as from {view} where {own}")
        self._taken.add(view)
