"""An explanation is a tree of sentences. This holds what every branch of it needs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from sharkmort.store.queries import Connection, Row, fetch_rows, quoted

SIGNIFICANT_DIGITS = 7
MAX_LINE_RUNS = 12


@dataclass
class Node:
    text: str
    children: list["Node"] = field(default_factory=list)

    def lines(self, depth: int = 0) -> Iterator[str]:
        yield "  " * depth + "".join(c if c.isprintable() else " " for c in self.text)
        for child in self.children:
            yield from child.lines(depth + 1)


def say(template: str, row: Row, *children: Node | Iterable[Node]) -> Node:
    """A sentence with a row's values put in, followed by the row's reason if it has one."""
    text = template.format_map({name: shown(value) for name, value in row.items()})
    below = [Node(f"Note: {row['reason']}")] if row.get("reason") else []
    for child in children:
        below += [child] if isinstance(child, Node) else child
    return Node(text, below)


def shown(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 1e6 else f"{value:,.{SIGNIFICANT_DIGITS}g}"
    return "NULL" if value is None else str(value)


class Trace:
    """Reads one study's views for an explanation."""

    def __init__(self, con: Connection, study: str, *, every_line: bool = False) -> None:
        self.con, self.study, self.every_line = con, study, every_line
        self._copies: dict[tuple[str, Any], str] = {}
        self._accounted: set[tuple[str, str]] = set()

    def rows(self, view: str, like: Row, *keys: str, **equal: Any) -> list[Row]:
        """The rows of the rule of `like` that share its `keys`, and have the values in `equal`."""
        wanted = {key: like[key] for key in keys} | equal
        rule = wanted.pop("rule", like["rule"])
        if (view, rule) not in self._copies:  # a view is worked out once, not for each stratum
            self._copies[view, rule] = f"traced_{len(self._copies)}"
            self.con.execute(
                f"create or replace temp table {self._copies[view, rule]} as"
                f" from {view} where study = $study and rule = $rule",
                {"study": self.study, "rule": rule},
            )
        tests = " and ".join(["true", *(f"{quoted(key)} is not distinct from ?" for key in wanted)])
        query = f"from {self._copies[view, rule]} where {tests} order by all"
        return fetch_rows(self.con, query, list(wanted.values()))

    def query(self, query: str, **parameters: Any) -> list[Row]:
        return fetch_rows(self.con, query, {"study": self.study, **parameters})

    def rule(self, kind: str, name: str) -> list[Node]:
        found = "from rules where study = $study and kind = $kind and rule = $name"
        rules = self.query(found, kind=kind, name=name)
        return [say("Rule [[{kind}]] {definition}", row, self._accounts(row)) for row in rules]

    def _accounts(self, rule: Row) -> Iterator[Node]:
        """What became of each file's rows, said where the rule first stands."""
        if (rule["kind"], rule["rule"]) in self._accounted:
            return
        self._accounted.add((rule["kind"], rule["rule"]))
        accounts = self.query(
            "from accounts where study = $study and section = $kind and rule = $name"
            " order by kind, file, measure, outcome <> 'used', outcome",
            kind=rule["kind"],
            name=rule["rule"],
        )
        for (file, measure), found in groupby(accounts, lambda row: (row["file"], row["measure"])):
            rows = list(found)
            total = shown(float(sum(row["amount"] or 0 for row in rows)))
            parts = "; ".join(
                f"{shown(row['amount'])} {row['outcome']} (rows: {row['rows']:,})" for row in rows
            )
            yield Node(f"Accounts of {measure} in {file}, {total} in all: {parts}")

    def places(self, what: str, rows: Iterable[Row]) -> list[Node]:
        """The files and lines of some rows."""
        by_file = defaultdict(set)
        for row in rows:
            if row["file"] is not None:
                by_file[row["file"]].add(row["line"])
        return [Node(f"{what}: {file}, {self._runs(by_file[file])}") for file in sorted(by_file)]

    def _runs(self, lines: set[int]) -> str:
        runs = []
        for _, pairs in groupby(enumerate(sorted(lines)), key=lambda pair: pair[1] - pair[0]):
            first, *rest = (line for _, line in pairs)
            runs.append(f"{first}-{rest[-1]}" if rest else str(first))
        if len(runs) > MAX_LINE_RUNS and not self.every_line:
            runs[MAX_LINE_RUNS:] = [f"... ({len(lines):,} lines; --lines lists them all)"]
        return ("line " if len(lines) == 1 else "lines ") + ", ".join(runs)
