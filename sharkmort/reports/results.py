"""The rows of the results that `explain` knows, as the paper may see them."""

from functools import cache, cached_property
from typing import Any, cast

from sharkmort.display.numbers import is_known
from sharkmort.display.wording import listed
from sharkmort.errors import SharkmortError
from sharkmort.reports.study_data import StudyData
from sharkmort.store.queries import Connection, Row
from sharkmort.tracing.explanations import matching
from sharkmort.tracing.results import Result, all_results
from sharkmort.tracing.tree import shown


class Results:
    def __init__(self, data: StudyData) -> None:
        self._data = data
        self._rows = cache(self._by_key)

    def result(self, view: str, **keys: Any) -> Row:
        """The row that an author means: that of the first rule, if no other doubt is left."""
        wanted = {key: shown(value) for key, value in keys.items()}
        view, rows = matching(cast(Connection, self._data), view, wanted)
        order = self._data.value("select list(rule order by position) from rules") or []
        first = min(
            (row["rule"] for row in rows), key=lambda r: order.index(r) if r in order else 0
        )
        rows = self._data.codes.note([row for row in rows if row["rule"] == first])
        if differing := [k for k in all_results()[view].keys if len({row[k] for row in rows}) > 1]:
            example = ", ".join(f"{key}={rows[0][key]!r}" for key in differing).replace("'", '"')
            raise SharkmortError(
                f"{len(rows)} rows of {view} match, and differ in {listed(differing)}."
                f" Choose one, as in {example}"
            )
        return rows[0]

    def origin(self, row: Row, column: str) -> tuple[Result, Row] | None:
        """The result that a number of a table is: it has the row's keys, and the same value."""
        if "rule" not in row or not is_known(row[column]):
            return None
        for result in self._most_keys_first:
            if column in result.values and all(key in row for key in result.keys):
                found = self._rows(result.view).get(key_of(result, row))
                if found and found[column] == row[column]:
                    return result, found
        return None

    @cached_property
    def _most_keys_first(self) -> list[Result]:
        return sorted(all_results().values(), key=lambda result: -len(result.keys))

    def _by_key(self, view: str) -> dict[tuple[str, ...], Row]:
        return {key_of(all_results()[view], row): row for row in self._data.rows(f"from {view}")}


def key_of(result: Result, row: Row) -> tuple[str, ...]:
    return tuple(str(row[key]) for key in ("rule", *result.keys))
