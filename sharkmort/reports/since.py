"""What changed since an earlier revision, and what that did to the results."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from sharkmort.display.numbers import decimals_for, format_number
from sharkmort.display.wording import listed
from sharkmort.errors import SharkmortError
from sharkmort.reports import columns
from sharkmort.reports.results import key_of
from sharkmort.reports.sections import Answers, KeyResult
from sharkmort.reports.tables import DASH, Cell, make_table
from sharkmort.store.database import show_revision
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.tracing.changes import SAME_WITHIN, changes
from sharkmort.tracing.results import Result, all_results

# Changes to these alter the paper's words, and none of its numbers.
_WORDING = ("study", "report")


def earlier_revision(con: Connection, study: str, since: int, now: int) -> Row:
    """The revision that the study had at `since`."""
    own = fetch_rows(
        con,
        "select revision, made_at from revisions where study = ? and revision < ? order by 1",
        [study, now],
    )
    if not own:
        raise SharkmortError(f"{study} has no revision before {now}: leave out --since.")
    if not own[0]["revision"] <= since < now:
        known = listed((row["revision"] for row in own[::-1]), "or", most=8)
        raise SharkmortError(f"--since must be an earlier revision of {study}: {known}.")
    return [row for row in own if row["revision"] <= since][-1]


@dataclass
class Since:
    revision: Row
    # Each file with how many of its rows were added, removed and changed.
    files: list[Row]
    settings: list[Row]
    # Each number of a result that differs, the largest share first.
    moved: list[Row]
    _before: list[KeyResult]
    _answers: Answers

    def key_results(self) -> list[Row]:
        """Now beside then. A result of another year is shown, but has no change."""
        before = {result.words: result for result in self._before}
        rows = []
        for now in self._answers.all_results():
            then = before.pop(now.words, None)
            rows.append(self._beside(then if then and then.unit == now.unit else None, now))
        return rows + [self._beside(then, None) for then in before.values()]

    def key_table(self, *, caller: Any) -> Markup:
        if not (rows := self.key_results()):
            return Markup()
        table = make_table(
            rows,
            [
                columns.text("result", "Result"),
                columns.text("when_before", "Year before", optional=True, missing=DASH),
                columns.number("before", "Before"),
                columns.text("when", "Year now", optional=True, missing=DASH),
                columns.number("after", "Now"),
                columns.percent("change", "Change", mark="why_not"),
            ],
            self._answers.exhibits.units,
            notes={},
            note="",
            stub=1,
        )
        rounded = [
            replace(
                column,
                cells=[
                    self._rounded(cell, row["shown_as"])
                    for cell, row in zip(column.cells, rows, strict=True)
                ],
            )
            if column.heading in ("Before", "Now")
            else column
            for column in table.columns
        ]
        return self._answers.exhibits.add(replace(table, columns=rounded), caller())

    def _rounded(self, cell: Cell, result: KeyResult) -> Cell:
        """In the unit of the key result, but with three digits, to show a small change."""
        if not cell.values or cell.values[0] is None:
            return cell
        value = cell.values[0] * self._answers.rounding_of(result).factor
        return replace(
            cell, text=format_number(value), values=(value,), digits=decimals_for([value])
        )

    def _beside(self, then: KeyResult | None, now: KeyResult | None) -> Row:
        either = now if now and now.value is not None else then or now
        assert either
        before, after = (result.value if result else None for result in (then, now))
        is_alike = bool(then and now and then.when == now.when)
        return {
            "words": either.words,
            "result": self._answers.label_of(either),
            "unit": either.unit,
            "when_before": then and then.when,
            "when": now and now.when,
            "before": before,
            "after": after,
            "change": _share(before, after) if is_alike else None,
            "why_not": "They are of different years." if then and now and not is_alike else None,
            "shown_as": either,
        }


def compared(
    con: Connection,
    study: str,
    revisions: tuple[Row, Row],
    before: list[KeyResult],
    answers: Answers,
) -> Since:
    earlier, later = (row["revision"] for row in revisions)
    found = changes(con, earlier, later, study)
    counts = Counter(
        (change.place.rpartition(", line ")[0], change.change)
        for change in found
        if change.what == "row"
    )
    files = {
        change.place: {"file": change.place, "change": change.change}
        | {how: counts[change.place, how] for how in ("added", "removed", "changed")}
        for change in found
        if change.what == "file"
    }
    settings = [
        {"section": c.subject, "change": c.change, "before": c.before, "after": c.after}
        | dict(zip(("name", "key"), _name_and_key(c.place, c.before or c.after), strict=True))
        for c in found
        if c.what == "rule" and c.subject not in _WORDING
    ]
    views = {change.subject for change in found if change.what == "result"}
    moved = [
        row
        for view, result in all_results().items()
        if view in views
        for row in _moved(con, study, result, earlier, later)
    ]
    show_revision(con, later)
    return Since(revisions[0], list(files.values()), settings, moved, before, answers)


def _name_and_key(place: str, has_key: Any) -> tuple[str, str | None]:
    name, _, key = place.rpartition(": ")
    return (name, key) if has_key else (place, None)


def _moved(con: Connection, study: str, result: Result, earlier: int, later: int) -> list[Row]:
    sides = []
    for revision in (earlier, later):
        show_revision(con, revision)
        rows = fetch_rows(con, f"from {result.view} where study = ?", [study])
        sides.append({key_of(result, row): row for row in rows})
    moved = []
    for key, row in (sides[0] | sides[1]).items():
        for column in (name for name in result.values if "ci_" not in name):
            before, after = (side.get(key, {}).get(column) for side in sides)
            if before == after or (before and after and _share(before, after) == 0):
                continue
            named = {name: row[name] for name in ("rule", *result.keys)}
            moved.append(
                {"view": result.view, "keys": result.keys, "quantity": column, "measure": None}
                | named
                | {"before": before, "after": after, "change": _share(before, after)}
            )
    return sorted(moved, key=_importance)


def _importance(row: Row) -> tuple[bool, float, list[str]]:
    """The base scenario first, then the largest change. Equal changes are in the keys' order."""
    size = math.inf if row["change"] is None else round(abs(row["change"]), 9)
    keys = [str(row[name]) for name in ("rule", *row["keys"])]
    return row.get("scenario", "base") != "base", -size, keys


def _share(before: float | None, after: float | None) -> float | None:
    if before is None or after is None:
        return None
    if math.isclose(before, after, rel_tol=SAME_WITHIN):
        return 0.0
    return (after - before) / abs(before) if before else None
