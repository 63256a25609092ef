"""What templates can query: a scratch database that holds one study and nothing else."""

import re
from collections import Counter
from collections.abc import Mapping
from contextlib import ExitStack
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any, cast

import duckdb

from sharkmort.names import suggest
from sharkmort.reports.codes import Codes
from sharkmort.reports.source import Source
from sharkmort.store.definitions import dependencies, qualified, tables_under
from sharkmort.store.migrations import tables
from sharkmort.store.planning import suited_to
from sharkmort.store.queries import (
    Connection,
    Parameters,
    Row,
    fetch_rows,
    fetch_value,
    literal,
    quoted,
)
from sharkmort.store.snapshots import Snapshots, loaded_rows, rows_by_table
from sharkmort.store.sql_files import sql_files
from sharkmort.study.rule import Rule
from sharkmort.study.sections import all_rules, parsed_rules

LARGE_FROM_ROWS = 20_000
_MISSING_TABLE = re.compile(r"Table with name \"?(?:internal\.)?(\w+)\"? does not exist")
_READ = re.compile(r"(?<!distinct )\b(?:from|join)\s+(?:internal\.)?(\w+)\b(?![(.])")
_CALL = re.compile(r"\b(\w+)\s*\(")


class StudyData:
    """Copies each relation on first use, so that a view is evaluated once for the whole paper.

    `allowed` maps the only relations that may be seen to their queries; the rest read as empty.
    """

    def __init__(self, file: Source, folder: Path, allowed: Mapping[str, str] | None) -> None:
        self._file, source, study = file, file.con, file.study
        self._source, self._study, self._folder, self._allowed = source, study, folder, allowed
        self._con = duckdb.connect(config={"python_enable_replacements": False, "threads": 1})
        self._con.execute(
            "set enable_progress_bar = false; set autoinstall_known_extensions = false;"
            " create schema internal; set search_path = 'main,internal'"
        )
        self._types = file.types
        self._copies = count()
        self._rows_by_table = rows_by_table(source, study)
        self._snapshots = Snapshots(source, study)
        self._to_come = Counter(
            name
            for name, file in sql_files().items()
            if file.layer == "results" and file.form == "view" and not self._is_empty(name)
        )
        self._settings = ExitStack()
        rows = loaded_rows(self._rows_by_table)
        self._settings.enter_context(suited_to(source, rows))
        self._settings.enter_context(suited_to(self._con, rows))
        self.codes = Codes(kept=study)
        self._narrowed: dict[tuple[str, str, str], str] = {}
        self._copied: set[str] = set()
        self._macros: set[str] = set()
        self._rules: list[Rule] | None = None

    def close(self) -> None:
        self._snapshots.drop()
        self._settings.close()
        self._con.close()

    def execute(self, query: str, parameters: Parameters = None) -> Connection:
        """As a connection's, so that `explain` can read what the paper reads, and no more."""
        for name in _CALL.findall(query):
            self._add_macro(name)
        # A query that fails for want of a view costs as much as one that runs.
        for name in dict.fromkeys(_READ.findall(re.sub("--.*", "", query))):
            is_new = name in self._types and name not in self._copied
            if is_new and not re.search(rf"\b{name} as\b", query):
                self._copy(name)
        while True:
            try:
                return self._con.execute(str(query), parameters)
            except duckdb.CatalogException as error:
                if not (missing := _MISSING_TABLE.search(str(error))):
                    raise
                self._copy(missing[1].lower())

    def rows(self, query: str, *parameters: Any) -> list[Row]:
        return self.codes.note(fetch_rows(cast(Connection, self), query, parameters or None))

    def row(self, query: str, *parameters: Any) -> Row | None:
        return next(iter(self.rows(query, *parameters)), None)

    def value(self, query: str, *parameters: Any) -> Any:
        return next(iter((self.row(query, *parameters) or {}).values()), None)

    def of_rule(self, view: str, rule: str, only: str = "true") -> str:
        """The name of a copy of one rule's rows, for a view that is dear to work out for all."""
        if (view, rule, only) not in self._narrowed:
            alias = f"of_rule_{len(self._narrowed)}"
            self._copy(view, alias, f"rule = {literal(rule)} and {only}")
            self._narrowed[view, rule, only] = alias
        return self._narrowed[view, rule, only]

    @cached_property
    def is_large(self) -> bool:
        rows = "select sum(row_count) from sources where study = ?"
        return bool((fetch_value(self._source, rows, [self._study]) or 0) > LARGE_FROM_ROWS)

    def rules(self, section: str) -> list[Rule]:
        """In the order of the study file, whose first is the base case."""
        if section not in all_rules():
            raise ValueError(f"There is no section {section!r}. {suggest(section, all_rules())}")
        if self._rules is None:
            self._rules = parsed_rules(self.rows("from rules order by position"))
        return [rule for rule in self._rules if rule.section == section]

    def _add_macro(self, name: str) -> None:
        file = sql_files().get(name)
        if file is None or file.form != "macro" or name in self._macros:
            return
        self._macros.add(name)
        for read in dependencies()[name]:
            self._add_macro(read)
        self.rows(file.text)

    def _is_empty(self, view: str) -> bool:
        """A table that holds no parts may have rows in any study."""
        under = tables_under(view) - tables_under("current_parts")
        return all(tables()[name].view and name not in self._rows_by_table for name in under)

    def _copy(self, relation: str, alias: str | None = None, only: str = "true") -> None:
        types = self._types.get(relation)
        if types is None:
            remedy = suggest(relation, dependencies())
            raise duckdb.CatalogException(f"There is no view {relation!r}. {remedy}")
        name = f"internal.{relation}" if qualified(relation) != relation else quoted(relation)
        name = alias or name
        self._copied.add(alias or relation)
        # A view that reads nothing holds only constants of ours.
        allowed = None if dependencies().get(relation) == () else self._allowed
        is_hidden = allowed is not None and relation not in allowed
        if is_hidden or ("study" in types and self._is_empty(relation)):
            # Planning a deep view takes longer than all else, so an empty one is not asked.
            types = types | ({"withheld": "boolean"} if self._allowed else {})
            columns = ", ".join(f"{quoted(name)} {of_type}" for name, of_type in types.items())
            self._con.execute(f"create table {name} ({columns})")
            return
        own = f" where study = {literal(self._study)}" if "study" in types else ""
        query = allowed[relation] if allowed else f"from {quoted(relation)}{own}"
        steps = self._file.stale_results_steps if relation == "stale_results" else ""
        self._to_come[relation] = 1
        if not alias:
            self._snapshots.take([relation], self._to_come, self._rows_by_table)
        del self._to_come[relation]
        path = literal(str(self._folder / f"relation-{next(self._copies)}.parquet"))
        self._source.execute(
            f"copy ({steps}from ({query}) where {only}) to {path} (format parquet)"
        )
        self._con.execute(f"create table {name} as from read_parquet({path})")
