"""Works a view out once for all the steps of a build that read it.

Planning a view again for each step is most of a small build's time. A temporary table of the same
name takes the view's place, in other views too, until the build ends.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress

import duckdb

from sharkmort.pipeline.step import Step
from sharkmort.pipeline.step_order import tables_under
from sharkmort.store.definitions import dependencies, is_view, qualified
from sharkmort.store.parts import Draft
from sharkmort.store.queries import literal
from sharkmort.store.sql_files import sql_files

# Beyond this, copying a view's rows costs more than planning it.
MAX_ROWS_BEHIND = 20_000
# A copy costs about as much as planning the view of one table this many times.
MIN_USES_OF_A_TABLE = 4
# These change as each result is added.
_OF_THE_FILE = {"current_parts", "edited_parts", "history", "stale_results", "data_dictionary"}


class Snapshots:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._taken: set[str] = set()

    def take_for(self, runs: Sequence[Step]) -> None:
        """Before the first of `runs`, which lists a step once for each time that it may yet run."""
        unfinished = {table for step in runs for table in step.stores}
        reads_to_come = Counter(name for step in runs for name in step.reads)
        rows: Counter[str] = Counter()
        for part in self._draft.parts:
            rows.update(dict.fromkeys(part.table_names, part.row_count))

        def can_take(name: str) -> bool:
            under = tables_under(name)
            return (
                is_view(name)
                and qualified(name) == name
                and name not in _OF_THE_FILE
                and under.isdisjoint(unfinished)
                and sum(rows[table] for table in under) <= MAX_ROWS_BEHIND
            )

        seen = set(self._taken)

        def visit(names: Iterable[str]) -> None:
            for name in names:
                if name in dependencies() and name not in seen:
                    seen.add(name)
                    visit(dependencies()[name])
                    if can_take(name) and self._uses(name, reads_to_come) >= _min_uses(name):
                        self._take(name)

        visit(runs[0].reads)

    def drop(self) -> None:
        if self._taken:
            self._draft.con.execute(
                ";".join(f"drop table if exists temp.{name}" for name in self._taken)
            )
        self._taken.clear()

    def _uses(self, view: str, reads_to_come: Counter[str]) -> int:
        counts: dict[str, int] = {view: 1}

        def count(name: str) -> int:
            if name not in counts:
                reads = () if name in self._taken else dependencies().get(name, ())
                counts[name] = sum(map(count, reads))
            return counts[name]

        return sum(times * count(name) for name, times in reads_to_come.items())

    def _take(self, view: str) -> None:
        own = f"study = {literal(self._draft.study)}"
        # A view that has lost the column cannot be bound, which leaves the transaction whole.
        with suppress(duckdb.BinderException):
            self._draft.con.execute(f"create temp table {view} as from {view} where {own}")
        self._taken.add(view)


def _min_uses(view: str) -> int:
    return 2 if view in sql_files() else MIN_USES_OF_A_TABLE
