"""A study's rows of one kind, as the checks read them: from the table, which is quick to plan."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from sharkmort.store.queries import Connection, Row, column_types, fetch_rows, literal, quoted
from sharkmort.study.kind import Kind, all_kinds
from sharkmort.study.one_row import OneRow


@dataclass(frozen=True)
class Loaded:
    con: Connection
    study: str
    kind: Kind
    one_row: OneRow
    # By part: the name of the file, its columns and attributes, and its number of rows.
    files: dict[int, str]
    given: dict[int, set[str]]
    sizes: dict[int, int] = field(default_factory=dict)

    @cached_property
    def columns(self) -> list[str]:
        return list(column_types(self.con, self.kind.table))

    def attributes(self, part_ids: Iterable[int]) -> list[str]:
        return sorted({name for part in part_ids for name in self.given[part]} - {*self.columns})

    def cell(self, name: str) -> str:
        """SQL for a column or an attribute."""
        return quoted(name) if name in self.columns else f"field(attributes, {literal(name)})"

    def rows(self, part_ids: Iterable[int] | None = None) -> str:
        ids = ", ".join(map(str, self.files if part_ids is None else part_ids))
        return f"(from {self.kind.table} where part_id in ({ids}))"

    def fetch(self, query: str) -> list[Row]:
        return fetch_rows(self.con, query, {"study": self.study} if "$study" in query else None)


def loaded_kinds(con: Connection, study: str) -> dict[str, Loaded]:
    """The kinds that declare their rows, and of which the study has any."""
    sources = fetch_rows(
        con,
        "select p.part_id, p.name, p.kind, p.table_names, p.column_names, p.row_count"
        " from parts as p semi join current_parts using (part_id)"
        " where study = ? and role = 'source' and row_count > 0 order by part_id",
        [study],
    )
    found = {}
    for name, kind in all_kinds().items():
        parts = [part for part in sources if kind.table in part["table_names"]]
        if parts and kind.one_row:
            files = {part["part_id"]: part["name"] for part in parts}
            # Rows made from another kind's wide columns have none of that file's other columns.
            given = {
                part["part_id"]: set(
                    () if all_kinds()[part["kind"]].wide_into == name else part["column_names"]
                )
                for part in parts
            }
            sizes = {part["part_id"]: part["row_count"] for part in parts}
            found[name] = Loaded(con, study, kind, kind.one_row, files, given, sizes)
    return found


def listed(names: Iterable[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last


def unmarked(marks: Iterable[Row]) -> str:
    """SQL that is true of the rows that none of these marks lists."""
    lines: dict[str, set[int]] = {}
    for mark in marks:
        place = f"part_id = {mark['source_part_id']} and year = {mark['year']}"
        if mark.get("species") is not None:
            place += f" and species = {literal(mark['species'])}"
        lines.setdefault(place, set()).update(mark["lines"])
    tests = (f"when {place} then line not in {sorted(own)}" for place, own in lines.items())
    return f"(case {' '.join(tests)} else true end)" if lines else "true"
