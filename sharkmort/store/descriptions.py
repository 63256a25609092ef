"""Stores a description and unit on every table, view and column, as comments in the file."""

import tomllib
from collections.abc import Callable, Mapping, Sequence

from sharkmort.resources import folder
from sharkmort.store.migrations import tables
from sharkmort.store.queries import Connection, literal, quoted, relation_types
from sharkmort.store.sql_files import ColumnNote, result_views, sql_files
from sharkmort.store.versions import definitions_checksum

EDITED_PARTS = (
    "Parts whose rows were changed outside sharkmort, through SQL or SQLModel."
    " One row is a part, with its row count and checksum as they are now."
)


def store(
    con: Connection, reads_in_order: Mapping[str, Sequence[str]], qualified: Callable[[str], str]
) -> None:
    """A column takes its own note, else that of its namesake in what it reads, else the common."""
    glossary = tomllib.loads((folder("sql") / "common_columns.toml").read_text(encoding="utf-8"))
    common = {name: ColumnNote(*note) for name, note in glossary.items()}
    columns = relation_types(con)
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
        if name == "installed_definitions":  # data_dictionary finds its own file by this mark
            description += f" They are the set {definitions_checksum()[:12]}."
        is_table_macro = form == "macro" and ") as table" in sql_files()[name].text
        for place in [qualified(name), *[f"results.{name}"] * (name in result_views())]:
            kind = "macro table" if is_table_macro else form
            statements.append(f"comment on {kind} {place} is {literal(description)}")
            statements += [
                f"comment on column {place}.{quoted(column)}"
                f" is {literal(f'{note.description} [{note.unit}]')}"
                for column, note in notes[name].items()
                if form != "macro"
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
