"""Finds the result that a user means, and the branch that explains it."""

from collections import Counter
from collections.abc import Mapping

from sharkmort.errors import SharkmortError
from sharkmort.names import suggest
from sharkmort.store.queries import Connection, Row, fetch_rows, fetch_value
from sharkmort.tracing.results import all_results
from sharkmort.tracing.tree import Node, Trace, shown


def matching(con: Connection, view: str | None, wanted: Mapping[str, str]) -> tuple[str, list[Row]]:
    """The rows of a result that have the wanted keys. No view means the first that has any."""
    view = view or _first_result(con, wanted)
    view = {one.alias: one.view for one in all_results().values()}.get(view, view)
    if view not in all_results():
        raise SharkmortError(f"{view!r} is not a result to explain. {suggest(view, all_results())}")
    keys = ("study", "rule", *all_results()[view].keys)
    rows = fetch_rows(con, f"from {view} order by {', '.join(keys)}")
    if not rows:
        raise SharkmortError(f"{view} has no rows in this database.")
    rows = _base_case_first(con, rows)
    usual = {"scenario": "base"} if "scenario" in keys else {}
    for key, value in {**usual, **wanted}.items():
        if key not in keys:
            raise SharkmortError(f"{view} has no key {key!r}. {suggest(key, keys)}")
        known = {shown(row[key]) for row in rows}
        if value not in known:
            raise SharkmortError(f"{view} has no such {key} as {value!r}. {suggest(value, known)}")
        rows = [row for row in rows if shown(row[key]) == value]
    return view, rows


def _base_case_first(con: Connection, rows: list[Row]) -> list[Row]:
    """Rules in the order of the study file. Their section is the one that has most of them."""
    named = {(row["study"], row["rule"]) for row in rows}
    rules = fetch_rows(con, "select study, kind, rule, position from rules")
    rules = [rule for rule in rules if (rule["study"], rule["rule"]) in named]
    sizes = Counter((rule["study"], rule["kind"]) for rule in rules)
    rules.sort(key=lambda rule: sizes[rule["study"], rule["kind"]])
    places = {(rule["study"], rule["rule"]): rule["position"] for rule in rules}
    return sorted(rows, key=lambda row: (row["study"], places.get((row["study"], row["rule"]), 0)))


def _first_result(con: Connection, wanted: Mapping[str, str]) -> str:
    for view, result in all_results().items():
        has_rows = f"select count(*) from {view} where coalesce(study = ?, true)"
        has_keys = wanted.keys() <= {"study", "rule", *result.keys}
        if has_keys and fetch_value(con, has_rows, [wanted.get("study")]):
            return view
    raise SharkmortError(f"Name a result to explain. {suggest('', all_results())}")


def explanation(con: Connection, view: str, row: Row, *, every_line: bool = False) -> Node:
    trace = Trace(con, row["study"], every_line=every_line)
    heading = f"{view}, study {row['study']}, rule {shown(row['rule'])}"
    return Node(heading, [all_results()[view].branch(trace, row)])
