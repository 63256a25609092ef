"""Installs the views and macros. They hold no data, so an upgrade replaces them whole."""

from functools import cache, reduce
from graphlib import TopologicalSorter

import duckdb

from sharkmort.store import descriptions
from sharkmort.store.checksums import edited_parts_view
from sharkmort.store.migrations import tables
from sharkmort.store.queries import Connection, column_types, fetch_value, insert_rows, quoted
from sharkmort.store.sql_files import result_views, sql_files
from sharkmort.store.versions import definitions_checksum, sql_checksum
from sharkmort.version import __version__

# Added to the name of a user's table or view when an upgrade needs that name.
OWN_SUFFIX = "_own"


@cache
def dependencies() -> dict[str, tuple[str, ...]]:
    """For each of our views and macros, those of our tables, views and macros that it reads."""
    reads = {name: file.reads for name, file in sql_files().items() if file.form != "query"}
    for table in tables().values():
        if table.view and table.view not in reads:  # sql/ may give a table a view of its own
            reads[table.view] = (table.name, "current_parts")
    reads["edited_parts"] = ("parts", "current_parts")
    ours = reads.keys() | tables().keys()
    return {name: tuple(read for read in found if read in ours) for name, found in reads.items()}


@cache
def names_under(name: str) -> frozenset[str]:
    """The name itself, and every table, view and macro of ours that it reads in the end."""
    return frozenset([name]).union(*map(names_under, dependencies().get(name, ())))


@cache
def tables_under(name: str) -> frozenset[str]:
    return names_under(name).intersection(tables())


def definitions_are_current(con: Connection) -> bool:
    """The second checksum is quick to find; the first passes over a change in the comments."""
    installed = fetch_value(con, "select any_value(checksum) from installed_definitions") or ""
    return installed.endswith(sql_checksum()) or installed.startswith(definitions_checksum())


def qualified(name: str) -> str:
    """The name of one of our tables, views or macros, with its schema if that is not main."""
    if name in tables():
        schema = tables()[name].schema
    elif name in sql_files() and sql_files()[name].form != "query":
        schema = sql_files()[name].schema
    else:
        schema = tables()[dependencies()[name][0]].schema if name in dependencies() else "main"
    return name if schema == "main" else f"{schema}.{name}"


def install_definitions(con: Connection) -> list[str]:
    """Replace our views and macros, and describe everything.

    Users' own views are left alone, unless they have a name of ours. Returns those renamed.
    """
    con.begin()
    for name, form in con.execute("select name, form from installed_definitions").fetchall():
        kind = {"view": "view", "macro": "macro", "table macro": "macro table"}[form]
        con.execute(f"drop {kind} if exists {'.'.join(map(quoted, name.split('.')))}")
    con.execute("delete from installed_definitions")
    order = [n for n in TopologicalSorter(dependencies()).static_order() if n in dependencies()]
    forms = {qualified(name): _form(name) for name in order}
    forms |= {f"results.{view}": "view" for view in result_views()}
    renamed = _move_aside(con, [name for name, form in forms.items() if form == "view"])
    for name in order:
        try:
            con.execute(_definition(con, name))
        except duckdb.Error as error:
            error.add_note(f"while installing {name}")
            raise
    for view in result_views():
        con.execute(f"create view results.{view} as from main.{view}")
    stamp = {
        "checksum": f"{definitions_checksum()} {sql_checksum()}",
        "sharkmort_version": __version__,
    }
    rows = [{"name": name, "form": form, **stamp} for name, form in forms.items()]
    insert_rows(con, "installed_definitions", rows)
    descriptions.store(con, {name: dependencies()[name] for name in order}, qualified)
    con.commit()
    return renamed


def _move_aside(con: Connection, views: list[str]) -> list[str]:
    taken = con.execute(
        "select if(table_schema = 'main', '', table_schema || '.') || lower(table_name) as name,"
        " if(table_type = 'VIEW', 'view', 'table') from information_schema.tables"
        " where table_catalog = current_database() and list_contains(?, name)",
        [views],
    ).fetchall()
    for name, form in taken:
        con.execute(f"alter {form} {name} rename to {name.rpartition('.')[2]}{OWN_SUFFIX}")
    return [name for name, _ in taken]


def is_view(name: str) -> bool:
    return name in dependencies() and _form(name) == "view"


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
    # A column that a later migration added goes last, so that the others keep their places.
    added = [f"t.{quoted(column)}" for column in tables()[table].added]
    selected = [column for column in selected if column not in added]
    if "attributes" in own:
        selected.append(f"{_fields(own, [*tables()[table].added])} as fields")
    selected += added
    parts = "current_parts" if qualified(name) == name else "main.current_parts"
    return (
        f"create view {qualified(name)} as select p.study, {', '.join(selected)}"
        f" from {qualified(table)} as t inner join {parts} as p on t.part_id = p.part_id"
    )


def _fields(columns: list[str], added: list[str]) -> str:
    """Every column and attribute as one map. map_concat takes three times as long."""
    first = [column for column in columns if column not in ("attributes", *added)]
    keys = ["map_keys(t.attributes)", str(first)]
    values = ["map_values(t.attributes)", f"[{', '.join(map(_text, first))}]"]
    for column in added:  # rows stored before it was added may hold it as an attribute
        is_new = f"not list_contains(map_keys(t.attributes), '{column}')"
        keys.append(f"case when {is_new} then ['{column}'] else [] end")
        values.append(f"case when {is_new} then [{_text(column)}] else [] end")
    return f"map({reduce(_concatenated, keys)}, {reduce(_concatenated, values)})"


def _concatenated(one: str, other: str) -> str:
    return f"list_concat({one}, {other})"


def _text(column: str) -> str:
    return f"cast(t.{quoted(column)} as varchar)"
