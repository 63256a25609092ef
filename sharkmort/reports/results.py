"""The rows of the results that `explain` knows, as the paper may see them."""

import warnings
from functools import cache, cached_property
from typing import Any, cast

from sharkmort.display.numbers import InUnit, is_known
from sharkmort.display.wording import listed
from sharkmort.errors import SharkmortError
from sharkmort.reports.study_data import StudyData
from sharkmort.store.queries import Connection, Row
from sharkmort.tracing.explanations import matching
from sharkmort.tracing.results import Result, all_results
from sharkmort.tracing.tree import shown


class AmbiguityWarning(UserWarning):
    """A live number was chosen for the author."""


class Results:
    def __init__(self, data: StudyData) -> None:
        self._data = data
        self._rows = cache(self._by_key)

    def result(self, view: str, **keys: Any) -> Row:
        """The row that an author means. Where that is in doubt, no number is guessed."""
        wanted = {key: shown(value) for key, value in keys.items()}
        if "rule" not in wanted:
            species = {key: value for key, value in wanted.items() if key == "species"}
            wanted["rule"] = self._base_case(self._matching(view, species)[1])
        view, rows = self._matching(view, wanted)
        differing = [key for key in all_results()[view].keys if len({row[key] for row in rows}) > 1]
        example = ", ".join(f"{key}={rows[0][key]!r}" for key in differing).replace("'", '"')
        if differing == ["measure"]:
            said = f"{view} has numbers and weights, and the paper takes {example}: add that key."
            warnings.warn(said, AmbiguityWarning, stacklevel=1)
        elif differing:
            raise SharkmortError(
                f"{len(rows)} rows of {view} match, and differ in {listed(differing)}."
                f" Choose one, as in {example}"
            )
        return _with_units(all_results()[view], self._data.codes.note(rows)[0])

    def _matching(self, view: str, wanted: dict[str, str]) -> tuple[str, list[Row]]:
        return matching(cast(Connection, self._data), view, wanted)

    def _base_case(self, rows: list[Row]) -> str:
        """The first rule of the section that these rows are of. Sections may share names."""
        names = {row["rule"] for row in rows}
        sections = self._data.rows(
            "select list(rule order by position) as own from rules group by kind"
        )
        fitting = [section["own"] for section in sections if names <= set(section["own"])]
        ordered = min(fitting, key=len, default=[rows[0]["rule"]])
        return shown(next(name for name in ordered if name in names))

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


def _with_units(result: Result, row: Row) -> Row:
    units = {column: row.get("measure") for column in result.values}
    units |= {name: name.rpartition("_")[2] for name in row if name.endswith(("_kg", "_t"))}
    return row | {
        column: InUnit.of(row[column], unit)
        for column, unit in units.items()
        if unit in ("number", "weight_kg", "kg", "t") and isinstance(row[column], float)
    }


def key_of(result: Result, row: Row) -> tuple[str, ...]:
    return tuple(str(row[key]) for key in ("rule", *result.keys))
