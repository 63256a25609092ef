"""Registers the Python functions on a connection."""

import re
from collections.abc import Iterable

from sharkmort.store.database import PathLike, open_database
from sharkmort.store.functions import all_functions
from sharkmort.store.queries import Connection


def connect(
    path: PathLike | None = None, *, read_only: bool = False, at: int | None = None
) -> Connection:
    """A DuckDB connection to an existing database, with the Python functions registered."""
    con = open_database(path, read_only=read_only, at=at, older=True)
    _register(con, all_functions())
    return con


def register_for(con: Connection, query: str) -> None:
    """Register only what a query may call, as registering anything imports numpy."""
    if called := set(re.findall(r'(\w+)"?\s*\(', query.lower())):
        _register(con, called & all_functions().keys())


def _register(con: Connection, names: Iterable[str]) -> None:
    wanted = set(names)
    if not wanted:
        return
    present = con.execute("select distinct function_name from duckdb_functions()").fetchall()
    for name in sorted(wanted - {name for (name,) in present}):
        function = all_functions()[name]
        con.create_function(
            name,
            function.call,
            [con.sqltype(kind) for kind in function.parameters.values()],
            con.sqltype(function.returns),
            null_handling="special",  # type: ignore[call-overload]
        )
