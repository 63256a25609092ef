"""A topic's section of the paper, and what it declares for the first page."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, zip_longest
from typing import Any, TypeVar

from jinja2 import TemplateRuntimeError
from markupsafe import Markup

from sharkmort.display.numbers import is_known
from sharkmort.display.rounding import Rounding, rounding
from sharkmort.display.wording import plain_text, plural, upper_first
from sharkmort.names import suggest
from sharkmort.reports import columns
from sharkmort.reports.escaping import one_line, restored
from sharkmort.reports.exhibits import Exhibits, Owner
from sharkmort.reports.tables import DASH, Cell, Table, make_table
from sharkmort.store.queries import Row

DEFAULT_RANK = 50
MOST_KEY_RESULTS = 14
_MACROS = ("answers", "summary", "methods", "results")
_RANGE_NOTE = "Range: the least and greatest value shown by the base case and the sensitivity runs."
Item = TypeVar("Item")


class Section:
    """A section's template, whose macros mark the exhibits that they place as its own."""

    def __init__(self, module: Any, exhibits: Exhibits) -> None:
        self._module, self._exhibits = module, exhibits
        self.rank: int = getattr(module, "rank", DEFAULT_RANK)
        self.owner = Owner(str(module.title), self.rank, tuple(getattr(module, "featured", ())))

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._module, name)
        if name not in _MACROS:
            return found

        def run() -> Markup:
            with self._exhibits.owned_by(self.owner):
                text = Markup(found())
            if name == "results" and text.strip():
                text += self._exhibits.see_the_rest(self.owner)
            return text

        return run


@dataclass(frozen=True)
class KeyResult:
    words: str
    row: Row
    column: str
    limits: tuple[float | None, float | None]
    unit: str | None
    when: str | None
    runs: Sequence[float]
    note: str | list[str] | None
    exact: bool

    @property
    def value(self) -> float | None:
        value: float | None = self.row[self.column]
        return value


@dataclass
class Answers:
    """Gathers the key results and caveats of the sections, the lowest rank first."""

    exhibits: Exhibits
    sections: Callable[[], list[Section]] = list
    _results: list[list[KeyResult]] = field(default_factory=list)
    _caveats: list[tuple[float, Markup]] = field(default_factory=list)

    def key_result(
        self,
        words: str,
        row: Row,
        column: str,
        *,
        unit: str | None = None,
        interval: Sequence[str] = ("ci_low", "ci_high"),
        when: Any = None,
        runs: Iterable[float | None] = (),
        note: str | list[str] | None = None,
        exact: bool = False,
    ) -> None:
        if column not in row:
            raise TemplateRuntimeError(f"The row has no column {column!r}. {suggest(column, row)}")
        if not self._results:
            raise TemplateRuntimeError("Call key_result in the macro answers() of a section")
        low, high = (row.get(limit) for limit in interval) if interval else (None, None)
        values = [value for value in runs if value is not None and is_known(value)]
        period = None if when is None else plain_text(when)
        self._results[-1].append(
            KeyResult(
                restored(str(words)), row, column, (low, high), unit, period, values, note, exact
            )
        )

    def caveat(self, weight: float, *, caller: Callable[[], str]) -> str:
        self._caveats.append((weight, Markup(one_line(caller()).strip())))
        return ""

    def caveats(self) -> list[Markup]:
        """The weightiest first."""
        self._gather()
        return [text for _, text in sorted(self._caveats, key=lambda caveat: -caveat[0])]

    def all_results(self) -> list[KeyResult]:
        self._gather()
        return [result for own in self._results for result in own]

    def key_results(self) -> list[KeyResult]:
        """Those that the first page has room for, with each section given its turn."""
        self._gather()
        chosen = {id(result) for result in in_turns(self._results)[:MOST_KEY_RESULTS]}
        return [result for result in self.all_results() if id(result) in chosen]

    def key_table(self, *, caller: Callable[[], str]) -> Markup:
        results = self.key_results()
        if not results:
            return Markup()
        left_out = sum(map(len, self._results)) - len(results)
        return self.exhibits.add(self._table(results, left_out), caller(), is_pinned=True)

    def rounding_of(self, result: KeyResult) -> Rounding:
        units = self.exhibits.units
        shown = rounding(units, result.value, result.unit, *result.limits, exact=result.exact)
        if result.exact or result.limits[1] is not None or len(set(result.runs)) < 2:
            return shown
        by_runs = rounding(units, result.value, result.unit, min(result.runs), max(result.runs))
        return min(shown, by_runs, key=lambda way: way.significant)

    def label_of(self, result: KeyResult) -> str:
        unit = self.rounding_of(result).unit or ("animals" if result.unit == "number" else "")
        return upper_first(result.words) + (f" ({unit})" if unit else "")

    def _gather(self) -> None:
        if self._results:
            return
        for section in sorted(self.sections(), key=lambda section: section.rank):
            self._results.append([])
            if hasattr(section, "answers"):
                section.answers()

    def _table(self, results: list[KeyResult], left_out: int) -> Table:
        rows = [self._row(result) for result in results]
        has_range = any(row["least"] is not None for row in rows)
        note = _RANGE_NOTE if has_range else ""
        if left_out:
            note += f" The tables of results have {plural(left_out, 'more result')} of these kinds."
        table = make_table(
            rows,
            [
                columns.text("result", "Result"),
                columns.text("when", "Year", optional=True, missing=DASH),
                columns.number("value", "Estimate", mark=["note", "reason"]),
                columns.interval("low", "high", optional=True, missing=DASH),
                columns.interval("least", "most", "Range over runs", optional=True, missing=DASH),
            ],
            self.exhibits.units,
            notes={},
            note=note,
            stub=1,
        )
        rounded = [
            replace(column, cells=list(map(self._rounded, column.cells, results)))
            if column.is_numeric
            else column
            for column in table.columns
        ]
        return replace(table, columns=rounded)

    def _row(self, result: KeyResult) -> Row:
        has_runs = len(result.runs) > 1 and is_known(result.value)
        return {
            "result": self.label_of(result),
            "when": result.when,
            "value": result.value,
            "note": result.note,
            "reason": result.row.get("reason") if result.value is None else None,
            "low": result.limits[0],
            "high": result.limits[1],
            "least": min(result.runs) if has_runs else None,
            "most": max(result.runs) if has_runs else None,
        }

    def _rounded(self, cell: Cell, result: KeyResult) -> Cell:
        if not cell.values:
            return cell
        shown = self.rounding_of(result)
        texts = [DASH if value is None else shown.number(value) for value in cell.values]
        return replace(
            cell,
            text=" to ".join(dict.fromkeys(texts)),
            values=tuple(None if value is None else value * shown.factor for value in cell.values),
            digits=max(0, shown.decimals),
            origin=(result.row, result.column) if len(cell.values) == 1 else None,
        )


def in_turns(groups: Iterable[Sequence[Item]]) -> list[Item]:
    """The first of each group, then the second of each, and so on."""
    return [item for item in chain.from_iterable(zip_longest(*groups)) if item is not None]


def by_interest(rows: Iterable[Row], title: str) -> list[Row]:
    """The rows of species that the title names come first. Otherwise the order is kept."""

    def stems(text: Any) -> set[str]:
        return {word.removesuffix("s") for word in re.findall(r"[^\W_]{3,}", str(text).casefold())}

    named = stems(title) - {"and", "the"}

    def share_named(row: Row) -> float:
        own = stems(row["species"] or "")
        return len(own & named) / max(len(own), 1)

    return sorted(rows, key=share_named, reverse=True)
