"""Stores a description and unit on every table, view and column, as comments in the file."""

import tomllib
from collections.abc import Mapping, Sequence

from sharkmort.resources import folder
from sharkmort.store.migrations import tables
from sharkmort.store.queries import Connection, literal, quoted
from sharkmort.store.sql_files import ColumnNote, sql_files

EDITED_PARTS = (
    "Parts whose rows were changed outside sharkmort, through SQL or SQLModel."
    " One row is a part, with its row count and checksum as they are now."
)


def store(con: Connection, reads_in_order: Mapping[str, Sequence[str]]) -> None:
    """A column takes its own note, else that of its namesake in what it reads, else the common."""
    glossary = tomllib.loads((folder("sql") / "common_columns.toml").read_text(encoding="utf-8"))
    common = {name: ColumnNote(*note) for name, note in glossary.items()}
    columns: dict[str, list[str]] = dict(
        con.execute(
            "select table_name, list(column_name) from duckdb_columns()"
            " where database_name = current_database() and schema_name = 'main' group by all"
        ).fetchall()
    )
    notes: dict[str, dict[str, ColumnNote]] = {}
    statements = []
    for name in [*tables(), *reads_in_order]:
        form, description, own = _own_description(name, reads_in_order)
        inherited: dict[str, ColumnNote] = {}
        for read in reversed(reads_in_order.get(name, ())):
            inherited |= notes[read]
        known = inherited | common | own if form == "table" else common | inherited | own
        known |= {key: common[key] for key in ("study", "rule") if key not in own}
        notes[name] = (
            {c: known[c] for c in columns[name] if c in known} if name in columns else known
        )
        if form != "macro" or ") as table" not in sql_files()[name].text:
            statements.append(f"comment on {form} {name} is {literal(description)}")
        else:
            statements.append(f"comment on macro table {name} is {literal(description)}")
        if form != "macro":
            statements += [
                f"comment on column {name}.{quoted(column)}"
                f" is {literal(f'{note.description} [{note.unit}]')}"
                for column, note in notes[name].items()
            ]
    con.execute(";\n".join(statements))


def _own_description(
    name: str, reads: Mapping[str, Sequence[str]]
) -> tuple[str, str, dict[str, ColumnNote]]:
    if table := tables().get(name):
        kept = f" Holds every revision; the view {table.view} shows the current one."
        return "table", table.description + (kept if table.view else ""), table.columns
    if (file := sql_files().get(name)) and file.form != "query":
        return file.form, file.description, file.columns
    if name == "edited_parts":
        return "view", EDITED_PARTS, {}
    table = tables()[reads[name][0]]
    return "view", table.description, table.columns
