"""What differs between two revisions: files, rows, rules and results."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from sharkmort.store.database import show_revision
from sharkmort.store.queries import Connection, Row, column_types, fetch_rows, quoted
from sharkmort.tracing.results import Result, all_results

# Sums differ in their last digits with the order of rows.
SAME_WITHIN = 1e-11


@dataclass(frozen=True)
class Change:
    what: str  # file, row, rule or result
    change: str  # added, removed or changed
    study: str
    subject: str  # the kind of data or rule, or the view
    place: str
    before: Any = None
    after: Any = None
    relative_change: float | None = None


def changes(con: Connection, earlier: int, later: int, study: str | None) -> list[Change]:
    """Files, rows and rules first; then results, those that moved by the largest share first."""
    states = []
    for revision in (earlier, later):
        show_revision(con, revision)
        parts = fetch_rows(
            con,
            "select p.* from parts as p semi join current_parts using (part_id)"
            " where role <> 'result' and coalesce(study = ?, true)",
            [study],
        )
        states.append({part["part_id"]: part for part in parts})
    gone, new = (
        [part for part_id, part in state.items() if part_id not in other]
        for state, other in (states, states[::-1])
    )
    found = [*_files(gone, new), *_rows(con, gone, new), *_rules(gone, new)]
    moved = [
        c for result in all_results().values() for c in _moved(con, result, earlier, later, study)
    ]
    return found + sorted(moved, key=_largest_first)


def _largest_first(change: Change) -> tuple[bool, float, float]:
    share = math.inf if change.relative_change is None else abs(change.relative_change)
    return change.change != "changed", -share, -abs((change.after or 0) - (change.before or 0))


def _paired(
    before: Mapping[Any, Any], after: Mapping[Any, Any]
) -> Iterator[tuple[Any, str, Any, Any]]:
    for key in {**before, **after}:
        old, new = before.get(key), after.get(key)
        if old != new:
            yield key, "added" if old is None else "removed" if new is None else "changed", old, new


def _files(gone: list[Row], new: list[Row]) -> Iterator[Change]:
    def described(parts: list[Row]) -> dict[tuple[str, str, str], str]:
        return {
            (p["study"], p["kind"], p["name"]): f"{p['row_count']} rows, {p['file_sha256'][:12]}"
            for p in parts
            if p["role"] == "source"
        }

    for (study, kind, name), change, before, after in _paired(described(gone), described(new)):
        yield Change("file", change, study, kind, name, before, after)


def _rules(gone: list[Row], new: list[Row]) -> Iterator[Change]:
    def defined(parts: list[Row]) -> dict[tuple[str, str, str], dict[str, Any]]:
        """A data block counts as a rule here, as its keys change what is read."""
        return {(p["study"], p["kind"], p["name"]): json.loads(p["definition"]) for p in parts}

    files = {(p["study"], p["kind"], p["name"]) for p in gone + new if p["role"] == "source"}
    for (study, kind, name), change, before, after in _paired(defined(gone), defined(new)):
        if change == "changed":
            before["rule_order"] = after["rule_order"] = None
            for key, how, old, now in _paired(_flat(before), _flat(after)):
                yield Change("rule", how, study, kind, f"{name}: {key}", old, now)
        elif (study, kind, name) not in files:
            yield Change("rule", change, study, kind, name)


def _flat(keys: Mapping[str, Any], prefix: str = "") -> dict[str, str]:
    flat: dict[str, str] = {}
    for key, value in keys.items():
        if isinstance(value, dict):
            flat |= _flat(value, f"{prefix}{key}.")
        else:
            flat[prefix + key] = json.dumps(value, ensure_ascii=False)
    return flat


def _rows(con: Connection, gone: list[Row], new: list[Row]) -> Iterator[Change]:
    """Rows are compared by content, so that one which only moved is no change."""
    tables = {t for p in gone + new if p["role"] == "source" for t in p["table_names"]}
    for table in sorted(tables - {"loaded_wide_species"}):
        columns = [name for name in column_types(con, table) if name not in ("part_id", "line")]
        content = ", ".join(f"t.{quoted(name)}" for name in columns)
        unmatched = fetch_rows(
            con,
            f"""with sides as (
                select list_contains($new, t.part_id) as is_new, p.study as in_study,
                    p.name as in_file, t.line, {content}, hash(p.study, {content}) as digest,
                    row_number() over (partition by is_new, digest order by t.part_id, t.line)
                        as nth
                from {table} as t inner join parts as p on t.part_id = p.part_id
                where list_contains($new, t.part_id) or list_contains($gone, t.part_id)
            )
            from sides qualify count(*) over (partition by digest, nth) = 1
            order by in_study, in_file, line""",
            {"new": [0, *(p["part_id"] for p in new)], "gone": [0, *(p["part_id"] for p in gone)]},
        )
        sides: tuple[dict[Any, Row], dict[Any, Row]] = {}, {}
        for row in unmatched:
            cells = {name: row[name] for name in columns if name != "attributes"}
            place = row["in_study"], row["in_file"], row["line"], row.get("species")
            sides[row["is_new"]][place] = cells | (row["attributes"] or {})
        kind = table.removeprefix("loaded_")
        for (study, file, line, _), change, old, now in _paired(*sides):
            differing = [key for key, *_ in _paired(old or {}, now or {})]
            before, after = (row and _spelled(row, differing) for row in (old, now))
            yield Change("row", change, study, kind, f"{file}, line {line}", before, after)


def _spelled(row: Row, names: list[str] | tuple[str, ...]) -> str:
    return ", ".join(f"{name}={row[name]}" for name in names if row.get(name) is not None)


def _moved(
    con: Connection, result: Result, earlier: int, later: int, study: str | None
) -> Iterator[Change]:
    sides = []
    for revision in (earlier, later):
        show_revision(con, revision)
        rows = fetch_rows(con, f"from {result.view} where coalesce(study = ?, true)", [study])
        sides.append(
            {
                (row["study"], f"{value}: {_spelled(row, ('rule', *result.keys))}"): row[value]
                for row in rows
                for value in result.values
            }
        )
    for (name, place), change, before, after in _paired(*sides):
        if change != "changed" or not math.isclose(before, after, rel_tol=SAME_WITHIN):
            share = (after - before) / abs(before) if change == "changed" and before else None
            yield Change("result", change, name, result.view, place, before, after, share)
