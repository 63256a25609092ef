"""Runs the queries of `[[discards]]` for a rule that is not in the study.

A model needs that topic's units and catches, but divided by its terms, and an index has no such
rule at all. As in `ratio_by`, named steps take the place of the stored views, so that units are
formed, and records are judged, in one place only.
"""

import re
from collections.abc import Iterable, Mapping
from graphlib import TopologicalSorter
from typing import Any

from sharkmort.pipeline.step_order import ordered_steps
from sharkmort.store.definitions import dependencies, qualified
from sharkmort.store.migrations import tables
from sharkmort.store.queries import Connection, Row, fetch_rows, insert_rows
from sharkmort.store.sql_files import sql_files
from sharkmort.topics.discards.rules.discards import Discards

# No rule has an empty name, so no stored result is taken for this one's.
NO_NAME = ""


class StandIns:
    """Its temporary tables last until the connection closes, or the next rule replaces them."""

    def __init__(
        self, con: Connection, study: str, rule: Discards, views: Mapping[str, str] | None = None
    ) -> None:
        """`views` gives queries that stand in for views of the data."""
        self._con, self._study, self._rule = con, study, rule
        self._queries = dict(views or {})
        self._has_run: set[str] = set()
        kinds = con.execute("select distinct kind from sources where study = ?", [study])
        self._lacking = {"trips", "hauls"} - {kind for (kind,) in kinds.fetchall()}
        self._lacking |= {"fleet_totals", "observer_totals"}

    def store(self, table: str, rows: Iterable[Row]) -> None:
        named = {"study": self._study, "rule": NO_NAME}
        insert_rows(self._con, self._table_for(table), [named | row for row in rows])

    def assume_fleet(self) -> None:
        """Accounts call a record used only if its stratum has a fleet. An index needs none."""
        self._run_steps(_behind(["discard_designs"]))
        self._con.execute("update stand_in_discard_designs set denominator_fleet = 0")

    def rows(self, query: str, reads: Iterable[str]) -> list[Row]:
        return fetch_rows(self._con, *self._prepared(query, reads))

    def rows_of_file(self, name: str) -> list[Row]:
        return self.rows(sql_files()[name].text, sql_files()[name].reads)

    def columns(self, query: str, reads: Iterable[str]) -> dict[str, Any]:
        return self._con.execute(*self._prepared(query, reads)).fetchnumpy()

    def _table_for(self, table: str) -> str:
        view = str(tables()[table].view)
        if view not in self._queries:
            empty = f"from {qualified(view)} limit 0"
            self._con.execute(f"create or replace temp table stand_in_{view} as {empty}")
            self._queries[view] = f"from stand_in_{view}"
        return f"stand_in_{view}"

    def _prepared(self, query: str, reads: Iterable[str]) -> tuple[str, dict[str, str]]:
        """Runs the steps that the query needs, and opens it with whatever stands in."""
        behind = _behind(reads)
        self._run_steps(behind)
        changed, steps = set(self._queries), []
        for name in behind:
            if name in self._queries:
                steps.append(f"{name} as not materialized ({self._queries[name]})")
            elif changed.intersection(dependencies().get(name, ())):
                changed.add(name)
                if (file := sql_files()[name]).form == "view":
                    text = re.sub(r"(?m)^create view [\w.]+ as$", "", file.text)
                    steps.append(f"{name} as not materialized ({_bare(text, changed)})")
        text = f"with {', '.join(steps)} select * from ({_bare(query, changed)})"
        given = {"study": self._study, "rule": NO_NAME}
        return text, {name: value for name, value in given.items() if f"${name}" in text}

    def _run_steps(self, behind: list[str]) -> None:
        for step in ordered_steps():
            is_needed = step.query and step.stores and step.stores[0] in behind
            if not is_needed or step.name in self._has_run or not step.runs_for(self._rule):
                continue
            self._has_run.add(step.name)
            if not step.needs or not self._lacking.issuperset(step.needs):
                query, values = self._prepared(step.query or "", step.reads)
                self._con.execute(
                    f"insert into {self._table_for(step.stores[0])} by name"
                    f" select $study as study, $rule as rule, * from ({query})",
                    values | {"study": self._study, "rule": NO_NAME},
                )
            else:
                self._table_for(step.stores[0])


def _behind(reads: Iterable[str]) -> list[str]:
    """Our tables, views and macros that these read, each after those that it reads."""
    found: dict[str, tuple[str, ...]] = {}
    waiting = [name for name in reads if name in dependencies()]
    while waiting:
        if (name := waiting.pop()) not in found:
            found[name] = dependencies().get(name, ())
            waiting += found[name]
    return list(TopologicalSorter(found).static_order())


def _bare(query: str, changed: set[str]) -> str:
    """A view that is named with its schema would pass its stand-in by."""

    def bare(found: re.Match[str]) -> str:
        return found[1] if found[1] in changed else found[0]

    return re.sub(r"\b(?:main|internal)\.(\w+)\b(?!\()", bare, query).strip().rstrip(";") + "\n"
