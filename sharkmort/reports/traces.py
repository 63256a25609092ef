"""The `explain` trace of each result that the page shows.

They are read from the paper's own copy of the study, so a public page gets only what is public.
"""

import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, cast

import duckdb

from sharkmort.reports.document import printed
from sharkmort.reports.exhibits import Exhibit
from sharkmort.reports.results import Results, key_of
from sharkmort.reports.study_data import StudyData
from sharkmort.reports.tables import Table
from sharkmort.store.queries import Connection, Parameters, Row
from sharkmort.tracing.tree import Node, Trace

# The page stays small and quick to write: tables are traced in order until this many lines of
# traces have been worked out. A query counts as many lines, and so do the rows that it gives.
MOST_LINES = 30_000
LINES_PER_QUERY = 40
ROWS_PER_LINE = 8
MOST_BRANCHES = 200
# In a large study, records are fetched for one year and species at a time.
_SLICED_BY = ("year", "species")
_PLAIN_NAME = re.compile(r"(internal\.)?(\w+)")


@dataclass
class _Answer:
    description: list[Any]
    rows: list[tuple[Any, ...]]

    def fetchall(self) -> list[tuple[Any, ...]]:
        return self.rows


@dataclass
class _Memory:
    """Hundreds of traces ask for the same few views, which are therefore held and indexed."""

    data: StudyData
    indexes: dict[str, dict[str, list[Row]]] = field(default_factory=dict)
    named: dict[str, list[Row]] = field(default_factory=dict)
    # What they have cost so far, in lines.
    spent: float = 0
    _answers: dict[str, _Answer] = field(default_factory=dict)

    def execute(self, query: str, parameters: Parameters = None) -> _Answer:
        """As a connection's, but each query runs once."""
        asked = repr((query, parameters))
        if asked not in self._answers:
            result = self.data.execute(query, parameters)
            self._answers[asked] = _Answer(list(result.description), result.fetchall())
            self.spent += LINES_PER_QUERY + len(self._answers[asked].rows) / ROWS_PER_LINE
        return self._answers[asked]


class _Remembering(Trace):
    def __init__(self, memory: _Memory, study: str) -> None:
        super().__init__(cast(Connection, memory), study)
        self._data, self._memory = memory.data, memory

    def rows(self, view: str, like: Row, *keys: str, **equal: Any) -> list[Row]:
        wanted = {key: like[key] for key in keys} | equal
        rule = wanted.pop("rule", like["rule"])
        sliced = {key: wanted[key] for key in _SLICED_BY if self._data.is_large and key in wanted}
        asked = repr((view, rule, sliced, list(wanted)))
        if asked not in self._memory.indexes:
            index = self._memory.indexes[asked] = defaultdict(list)
            for row in self._slice(view, rule, sliced):
                index[repr([row[key] for key in wanted])].append(row)
        return self._memory.indexes[asked].get(repr(list(wanted.values())), [])

    def query(self, query: str, **parameters: Any) -> list[Row]:
        asked = repr((query, parameters))
        if asked not in self._memory.named:
            self._memory.named[asked] = super().query(query, **parameters)
        return self._memory.named[asked]

    def _slice(self, view: str, rule: str | None, sliced: Row) -> list[Row]:
        if rule and self._data.is_large and (plain := _PLAIN_NAME.fullmatch(view)):
            view = self._data.of_rule(plain[2], rule)
        tests = "".join(f" and {key} is not distinct from ${key}" for key in sliced)
        query = f"from {view} where study = $study and rule = $rule{tests} order by all"
        return self.query(query, rule=rule, **sliced)


class Traces:
    """Each distinct line, with its branches, is kept once: `[text, index of a branch, ...]`."""

    def __init__(self, data: StudyData, results: Results, study: str, *, public: bool) -> None:
        self._results, self._study, self._public = results, study, public
        self._memory = _Memory(data)
        self._lines: dict[tuple[Any, ...], int] = {}
        self._of_result: dict[tuple[str, ...], int | None] = {}

    def for_page(self, exhibits: list[Exhibit]) -> dict[str, Any]:
        tables = [exhibit for exhibit in exhibits if isinstance(exhibit.content, Table)]
        cells, is_complete = {}, True
        for exhibit in sorted(tables, key=lambda e: (not e.is_pinned, e.in_appendix, e.number)):
            for place, row, column in _numbers(exhibit):
                if self._memory.spent > MOST_LINES and not exhibit.is_pinned:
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
            trace = _Remembering(self._memory, self._study)
            try:
                self._of_result[key] = self._kept(result.branch(trace, found))
            except (ValueError, LookupError, TypeError, duckdb.Error) as error:
                # In public, the branch may need rows that are withheld.
                if not self._public:
                    said = f"The page has no trace of a result of {result.view}: {error}"
                    warnings.warn(said, RuntimeWarning, stacklevel=1)
                self._of_result[key] = None
        return self._of_result[key]

    def _kept(self, node: Node) -> int:
        self._memory.spent += 1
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
