"""Installs the views and macros. They hold no data, so an upgrade replaces them whole."""

import hashlib
from functools import cache
from graphlib import TopologicalSorter

import duckdb

from sharkmort.resources import folder
from sharkmort.store import descriptions
from sharkmort.store.checksums import edited_parts_view
from sharkmort.store.migrations import tables
from sharkmort.store.queries import Connection, column_types, fetch_value, insert_rows, quoted
from sharkmort.store.sql_files import sql_files
from sharkmort.version import __version__


@cache
def definitions_checksum() -> str:
    """Changes whenever a file of `schema/` or `sql/`, or the version, does."""
    digest = hashlib.sha256(__version__.encode())
    for path in sorted([*folder("schema").rglob("*.*"), *folder("sql").rglob("*.*")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()


@cache
def dependencies() -> dict[str, tuple[str, ...]]:
    """For each of our views and macros, those of our tables, views and macros that it reads."""
    reads = {name: file.reads for name, file in sql_files().items() if file.form != "query"}
    for table in tables().values():
        if table.view in reads:
            raise ValueError(f"sql/ defines {table.view}, which is the view of {table.name}")
        if table.view:
            reads[table.view] = (table.name, "current_parts")
    reads["edited_parts"] = ("parts", "current_parts")
    ours = reads.keys() | tables().keys()
    return {name: tuple(read for read in found if read in ours) for name, found in reads.items()}


def definitions_are_current(con: Connection) -> bool:
    installed = fetch_value(con, "select any_value(checksum) from installed_definitions")
    return bool(installed == definitions_checksum())


def install_definitions(con: Connection) -> None:
    """Replace our views and macros, and describe everything. Users' own views are left alone."""
    con.begin()
    for name, form in con.execute("select name, form from installed_definitions").fetchall():
        kind = {"view": "view", "macro": "macro", "table macro": "macro table"}[form]
        con.execute(f"drop {kind} if exists {quoted(name)}")
    con.execute("delete from installed_definitions")
    order = [n for n in TopologicalSorter(dependencies()).static_order() if n in dependencies()]
    for name in order:
        try:
            con.execute(_definition(con, name))
        except duckdb.Error as error:
            error.add_note(f"while installing {name}")
            raise
    stamp = {"checksum": definitions_checksum(), "sharkmort_version": __version__}
    rows = [{"name": name, "form": _form(name), **stamp} for name in order]
    insert_rows(con, "installed_definitions", rows)
    descriptions.store(con, {name: dependencies()[name] for name in order})
    con.commit()


def _form(name: str) -> str:
    file = sql_files().get(name)
    if file is None or file.form == "view":
        return "view"
    return "table macro" if ") as table" in file.text else "macro"


def _definition(con: Connection, name: str) -> str:
    if name in sql_files() and sql_files()[name].form != "query":
        return sql_files()[name].text
    if name == "edited_parts":
        return edited_parts_view(con, [table.name for table in tables().values() if table.view])
    return _current_rows_view(con, name, table=dependencies()[name][0])


def _current_rows_view(con: Connection, name: str, table: str) -> str:
    columns = list(column_types(con, table))
    own = [column for column in columns if column not in ("part_id", "position", "line")]
    selected = [f"t.{quoted(column)}" for column in own]
    if table.startswith("loaded_"):
        selected += ["p.name as file", "t.line", "t.part_id"]
    else:
        selected = [f"t.{quoted(c)}" for c in columns if c not in ("part_id", "position")]
        if "rule" not in own:
            selected.insert(0, "p.name as rule")
    if "attributes" in own:
        fields = [column for column in own if column != "attributes"]
        keys = ", ".join(f"'{column}'" for column in fields)
        values = ", ".join(f"cast(t.{quoted(column)} as varchar)" for column in fields)
        selected.append(  # map_concat takes three times as long
            f"map(list_concat(map_keys(t.attributes), [{keys}]),"
            f" list_concat(map_values(t.attributes), [{values}])) as fields"
        )
    return (
        f"create view {name} as select p.study, {', '.join(selected)}"
        f" from {table} as t inner join current_parts as p on t.part_id = p.part_id"
    )
