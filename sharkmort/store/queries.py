"""Small helpers for talking to DuckDB."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import duckdb

Connection: TypeAlias = duckdb.DuckDBPyConnection
Parameters: TypeAlias = Sequence[Any] | Mapping[str, Any] | None
Row: TypeAlias = dict[str, Any]


def fetch_rows(con: Connection, query: str, parameters: Parameters = None) -> list[Row]:
    result = con.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def fetch_value(con: Connection, query: str, parameters: Parameters = None) -> Any:
    """The first cell of the result, or None if there are no rows."""
    rows = con.execute(query, parameters).fetchall()
    return rows[0][0] if rows else None


def quoted(identifier: str) -> str:
    return '"' + identifier.replace('"', '""') + '"'


def literal(text: str) -> str:
    """Text for the few statements that take no parameters, such as `comment on` and `attach`."""
    return "'" + text.replace("'", "''") + "'"


def column_types(con: Connection, relation: str) -> dict[str, Any]:
    """The DuckDB type of each column of a table or view, in order."""
    described = con.sql(f"from {quoted(relation)}")
    return dict(zip(described.columns, described.types, strict=True))


def relation_types(con: Connection) -> dict[str, dict[str, str]]:
    """The type of each column of each table and view, from the catalogue."""
    found = con.execute(
        "select lower(table_name), list((column_name, data_type) order by column_index)"
        " from duckdb_columns() where database_name = current_database() "
        " and schema_name in ('main', 'internal') group by all"
    ).fetchall()
    return {relation: dict(columns) for relation, columns in found}


def insert_rows(con: Connection, table: str, rows: Sequence[Mapping[str, Any]]) -> None:
    """Insert dictionaries in one statement. A key that a row lacks is NULL."""
    if not rows:
        return
    types = column_types(con, table)
    names = list(dict.fromkeys(name for row in rows for name in row))
    record = ", ".join(f"{quoted(name)} {types[name]}" for name in names)
    whole_rows = [{name: row.get(name) for name in names} for row in rows]
    con.execute(
        f"insert into {quoted(table)} by name"
        f" select unnest(cast(cast(? as json) as struct({record})[]), max_depth := 2)",
        [json.dumps(whole_rows, default=_plain)],
    )


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else str(value)
