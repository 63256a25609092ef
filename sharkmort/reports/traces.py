"""The `explain` trace of each result that the page shows.

They are read from the paper's own copy of the study, so a public page gets only what is public.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, cast

import duckdb

from sharkmort.reports.document import printed
from sharkmort.reports.exhibits import Exhibit
from sharkmort.reports.results import Results, key_of
from sharkmort.reports.study_data import StudyData
from sharkmort.reports.tables import Table
from sharkmort.store.queries import Connection, Row
from sharkmort.tracing.tree import Node, Trace

# The page stays small and quick to write: tables are traced in order until this many lines of
# traces have been worked out. A query counts as many lines.
MOST_LINES = 20_000
LINES_PER_QUERY = 60
MOST_ROWS_IN_MEMORY = 30_000
MOST_BRANCHES = 200


class _Remembering(Trace):
    """Hundreds of traces ask for the same few views, which are therefore held and indexed."""

    def __init__(self, data: StudyData, study: str) -> None:
        super().__init__(cast(Connection, data), study)
        self.queries = 0
        self._answers: dict[str, list[Row]] = {}
        self._indexes: dict[tuple[Any, ...], dict[str, list[Row]] | None] = {}

    def rows(self, view: str, like: Row, *keys: str, **equal: Any) -> list[Row]:
        wanted = {key: like[key] for key in keys} | equal
        rule = wanted.pop("rule", like["rule"])
        if (view, rule, *wanted) not in self._indexes:
            self._indexes[view, rule, *wanted] = self._index(view, rule, list(wanted))
        if (index := self._indexes[view, rule, *wanted]) is None:
            self.queries += 1
            return super().rows(view, like, *keys, **equal)
        return index.get(repr(list(wanted.values())), [])

    def query(self, query: str, **parameters: Any) -> list[Row]:
        asked = repr((query, parameters))
        if asked not in self._answers:
            self.queries += 1
            self._answers[asked] = super().query(query, **parameters)
        return self._answers[asked]

    def _index(self, view: str, rule: str | None, keys: list[str]) -> dict[str, list[Row]] | None:
        own = f"from {view} where study = $study and rule = $rule limit {MOST_ROWS_IN_MEMORY}"
        rows = self.query(f"from ({own}) order by all", rule=rule)
        if len(rows) == MOST_ROWS_IN_MEMORY:
            return None
        index = defaultdict(list)
        for row in rows:
            index[repr([row[key] for key in keys])].append(row)
        return index


class Traces:
    """Each distinct line, with its branches, is kept once: `[text, index of a branch, ...]`."""

    def __init__(self, data: StudyData, results: Results, study: str, *, public: bool) -> None:
        self._trace, self._results, self._public = _Remembering(data, study), results, public
        self._lines: dict[tuple[Any, ...], int] = {}
        self._of_result: dict[tuple[str, ...], int | None] = {}
        self._worked = 0

    def for_page(self, exhibits: list[Exhibit]) -> dict[str, Any]:
        tables = [exhibit for exhibit in exhibits if isinstance(exhibit.content, Table)]
        cells, is_complete = {}, True
        for exhibit in sorted(tables, key=lambda e: (not e.is_pinned, e.in_appendix, e.number)):
            for place, row, column in _numbers(exhibit):
                spent = self._worked + LINES_PER_QUERY * self._trace.queries
                if spent > MOST_LINES and not exhibit.is_pinned:
                    is_complete = False
                    break
                if (line := self._traced(row, column)) is not None:
                    cells[place] = line
        return {"lines": list(self._lines), "cells": cells, "is_complete": is_complete}

    def _traced(self, row: Row, column: str) -> int | None:
        if not (origin := self._results.origin(row, column)):
            return None
        result, found = origin
        key = (result.view, *key_of(result, found))
        if key not in self._of_result:
            try:
                self._of_result[key] = self._kept(result.branch(self._trace, found))
            except (ValueError, LookupError, TypeError, duckdb.Error):
                if not self._public:
                    raise
                # The branch needs rows that the public study does not have.
                self._of_result[key] = None
        return self._of_result[key]

    def _kept(self, node: Node) -> int:
        self._worked += 1
        branches = node.children[:MOST_BRANCHES]
        if more := len(node.children) - len(branches):
            branches.append(Node(f"There are {more:,} more, which `sharkmort explain` lists."))
        text = re.sub(r"\bnan\b", "withheld", node.text) if self._public else node.text
        line = (text, *map(self._kept, branches))
        return self._lines.setdefault(line, len(self._lines))


def _numbers(exhibit: Exhibit) -> Iterator[tuple[tuple[int, int, int], Row, str]]:
    for across, column in enumerate(printed(exhibit).columns):
        for down, cell in enumerate(column.cells):
            if cell.origin:
                yield (exhibit.number, across, down), *cell.origin
