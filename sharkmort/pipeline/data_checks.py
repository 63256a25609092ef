"""Warnings that hold for every kind of data: rows given twice, and near misses in spelling."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from itertools import combinations
from unicodedata import normalize

from sharkmort.names import column_name, suggest
from sharkmort.pipeline.file_checks import file_doubts
from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, Row, column_types, fetch_rows, quoted
from sharkmort.study.keys import filters
from sharkmort.study.kind import Kind, all_kinds
from sharkmort.study.rule import Rows, Rule
from sharkmort.study.sections import parsed_rules

# The columns whose spelling decides what is summed with what, whether or not a rule names them.
LABELS = ("species", "area", "gear", "target", "vessel", "region", "fishery", "survey", "source")
# The keys of rules that put rows into groups by their text. Others compare numbers by value.
GROUPING_KEYS = ("strata", "by", "cluster", "factors")
MAX_SPELLINGS_LISTED = 50


def _sources(con: Connection, study: str) -> list[Row]:
    return fetch_rows(
        con,
        "select p.* from parts as p semi join current_parts using (part_id)"
        " where study = ? and role = 'source' order by part_id",
        [study],
    )


def empty_files(con: Connection, study: str, _: Rule) -> Rows:
    warning = {
        "code": "empty_file",
        "message": "This file has a header and no rows",
        "remedy": "Check that the extract is complete",
    }
    empty = [part for part in _sources(con, study) if not part["row_count"]]
    return {WARNINGS_TABLE: [{**warning, "file": part["name"]} for part in empty]}


def repeated_rows(con: Connection, study: str, _: Rule) -> Rows:
    sources = _sources(con, study)
    found: list[Row] = []
    for kind in all_kinds().values():
        parts = [part for part in sources if kind.table in part["table_names"]]
        if parts and not kind.merges:
            copies = list(_copied_files(kind, parts))
            found += copies or _repeats(con, kind, parts)
    remedy = "Remove one copy, unless both are real records: each is counted"
    return {WARNINGS_TABLE: [{"code": "repeated_rows", "remedy": remedy, **row} for row in found]}


def _copied_files(kind: Kind, parts: list[Row]) -> Iterator[Row]:
    """Rows that are numbered for want of an id would not show as equal."""
    by_content = defaultdict(list)
    for part in parts:
        keys = json.loads(part["definition"]) | {"file": None}
        by_content[part["file_sha256"], json.dumps(keys, sort_keys=True)].append(part["name"])
    for names in by_content.values():
        for name in names[1:]:
            message = f"The same rows of {kind.name} are loaded twice: here, and from {names[0]}"
            yield {"message": message, "file": name}


def _repeats(con: Connection, kind: Kind, parts: list[Row]) -> Iterator[Row]:
    # Two animals of one haul may well be alike; an id that stands twice is refused elsewhere.
    only_across_files = kind.sparse or kind.numbered is not None
    if only_across_files and len(parts) == 1:
        return
    names = {part["part_id"]: part["name"] for part in parts}
    content = [quoted(c) for c in column_types(con, kind.table) if c not in ("part_id", "line")]
    repeats = con.execute(
        f"""with digests as not materialized (
            select hash({", ".join(content)}) as digest, (part_id, line) as place
            from {kind.table} where part_id in ({", ".join(map(str, names))})
        ), repeated as (
            select min(place) as first, max(place) as last from digests
            where digest in (select digest from digests group by digest having count(*) > 1)
            group by digest
        )
        select first[1], last[1], count(*), arg_min(first[2], last[2]), min(last[2])
        from repeated group by all order by all"""
    ).fetchall()
    for first, last, count, first_line, line in repeats:
        if first != last or not only_across_files:
            message = (
                f"The same rows of {kind.name} are loaded twice ({count} in all):"
                f" this one repeats line {first_line} of {names[first]}"
            )
            yield {"message": message, "file": names[last], "line": line}


def near_misses(con: Connection, study: str, _: Rule) -> Rows:
    """Spellings that differ only in case or spacing, and values of a `where` that no row has."""
    sources = _sources(con, study)
    rules = parsed_rules(fetch_rows(con, "from rules where study = ? order by part_id", [study]))
    named = {column_name(use.column) for rule in rules for use in rule.columns_used()}
    values = _Values(con, sources, {*LABELS, *named})
    uses = [use for rule in rules for use in rule.columns_used()]
    grouping = {column_name(use.column) for use in uses if use.key.endswith(GROUPING_KEYS)}
    found = [
        *_spellings(values, {*LABELS, *grouping}),
        *(row for rule in rules for row in _unmet(rule, values)),
    ]
    return {WARNINGS_TABLE: found}


class _Values:
    """The distinct texts of some columns, by column and kind, and where each first stands."""

    def __init__(self, con: Connection, sources: list[Row], wanted: set[str]) -> None:
        self.con = con
        self.files = {part["part_id"]: part["name"] for part in sources}
        self.texts: dict[str, dict[str, list[str]]] = defaultdict(dict)
        self._cells: dict[tuple[str, str], tuple[str, dict[str, str]]] = {}
        for kind in all_kinds().values():
            parts = [part for part in sources if kind.table in part["table_names"]]
            given = wanted & {name for part in parts for name in part["column_names"]}
            types = column_types(con, kind.table) if given else {}
            ids = ", ".join(str(part["part_id"]) for part in parts)
            for name in sorted(given):
                if name in types and types[name].id != "varchar":
                    continue
                cell = quoted(name) if name in types else "field(attributes, $name)"
                query = f"select {cell} as cell, part_id, line from {kind.table}"
                query += f" where part_id in ({ids}) and cell is not null"
                parameters = {} if name in types else {"name": name}
                self._cells[name, kind.name] = query, parameters
                rows = con.execute(f"select distinct cell from ({query})", parameters).fetchall()
                self.texts[name][kind.name] = sorted(cell for (cell,) in rows)

    def place(self, name: str, text: str) -> tuple[str, int]:
        kind = next(kind for kind, texts in self.texts[name].items() if text in texts)
        query, parameters = self._cells[name, kind]
        [(_, part_id, line)] = self.con.execute(
            f"{query} and cell = $text order by part_id, line limit 1", parameters | {"text": text}
        ).fetchall()
        return self.files[part_id], line


def _spellings(values: _Values, grouping: set[str]) -> Iterator[Row]:
    for name, by_kind in values.texts.items():
        alike = defaultdict(list)
        for text in sorted({text for texts in by_kind.values() for text in texts}):
            alike[_as_number(text) if name in grouping else _folded(text)].append(text)
        pairs = [pair for texts in alike.values() for pair in combinations(texts[:4], 2)]
        for one, other in pairs[:MAX_SPELLINGS_LISTED]:
            file, line = values.place(name, other)
            how = "differ only in case or spacing"
            if _folded(one) != _folded(other):
                how = "are the same number, and differ only in how it is written"
            yield {
                "code": "spellings",
                "message": f"{one!r} and {other!r} {how}, and are kept apart",
                "remedy": "If they are the same, mend the file or translate one with `values`",
                "file": file,
                "line": line,
                "column_name": name,
                "value": other,
            }


def _folded(text: str) -> str:
    return "".join(normalize("NFKC", text).casefold().split())


def _as_number(text: str) -> str | Decimal:
    """Excel writes 035 as 35, and pandas writes 35 as 35.0. A code such as 1E2 is no number."""
    is_number = re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]\d\d)?", text, re.ASCII)
    return Decimal(text) if is_number else _folded(text)


def _unmet(rule: Rule, values: _Values) -> Iterator[Row]:
    for wanted in filters(rule.where):
        by_kind = values.texts.get(wanted["column_name"], {})
        known = {text for kind in rule.filtered_kinds for text in by_kind.get(kind, ())}
        if "catch" in by_kind and "catch" in rule.filtered_kinds:
            stored_as = partial(all_kinds()["catch"].code_for, wanted["column_name"])
            known |= {text for text in wanted["texts"] if stored_as(text) in by_kind["catch"]}
        # A single value that no row has selects nothing, which the rule itself reports.
        if known and len(wanted["texts"]) + wanted["negated"] > 1:
            for text in sorted(set(wanted["texts"]) - known - {""}):
                yield {
                    "code": "where_value",
                    "rule": rule.name,
                    "message": "`where` lists a value that no row has",
                    "remedy": suggest(text, known),
                    "column_name": wanted["column_name"],
                    "value": text,
                }


_ALL_DATA = tuple(kind.table for kind in all_kinds().values())
STEPS = [
    Step("file_doubts", "study", _ALL_DATA, (WARNINGS_TABLE,), run=file_doubts),
    Step("empty_files", "study", _ALL_DATA, (WARNINGS_TABLE,), run=empty_files),
    Step("repeated_rows", "study", _ALL_DATA, (WARNINGS_TABLE,), run=repeated_rows),
    Step("near_misses", "study", _ALL_DATA, (WARNINGS_TABLE,), run=near_misses, reads_rules=True),
]
