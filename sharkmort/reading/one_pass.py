"""The quick way to load a large file whose rows are all regular, plainly spelled and sound."""

from collections.abc import Mapping
from pathlib import Path

import duckdb

from sharkmort.reading.text_tables import Stream, literal_path
from sharkmort.reading.typed_rows import TypedRows
from sharkmort.store.queries import Connection, literal, quoted


def parse_stream(
    con: Connection,
    stream: Stream,
    rows: TypedRows,
    attributes: Mapping[str, str],
    ids: str | None,
    scratch: Path,
) -> str | None:
    """Parse into the file `scratch`, and return a query of its rows, numbered.

    None if any row needs the careful path. Numbering rows as they are read would confine the work
    to one thread, so they are numbered afterwards, by their place in `scratch`.
    """
    checks = [rows.totals_check(), *rows.checks, *rows.row_checks()]
    sound = " and ".join(f"({check.faulty_when}) is not true" for check in checks)
    parsed = {name: quoted(name) for name in rows.filled_columns() if name != ids}
    parsed |= {ids: f"v_{ids}"} if ids in rows.origins and ids in rows.types else {}
    selected = [f"{sql} as {quoted(name)}" for name, sql in {**parsed, **attributes}.items()]
    query = f"""copy (
            select {", ".join(selected)}, {stream.is_regular} and {sound} as is_sound
            from ({rows.query(f"select null as ordinal, * from ({stream.query})")})
        ) to {literal(str(scratch))}
        (format parquet, compression uncompressed, dictionary_size_limit 100)"""
    try:
        con.execute(query, rows.bindings.used_by(query))
    except duckdb.InvalidInputException:
        return None
    kept = (
        f"read_parquet({literal(literal_path(scratch))},"
        " file_row_number = true, hive_partitioning = false)"
    )
    [counts] = con.execute(f"select count(*), count(*) filter (is_sound) from {kept}").fetchall()
    if set(counts) != {stream.expected_rows}:
        return None
    columns = {name: quoted(name) if name in parsed else "null" for name in rows.types}
    if ids in columns:
        columns[ids] = f"coalesce({columns[ids]}, {rows.fills[ids]})"
    return f"""select ordinal + {stream.header_line} as line,
            {", ".join([*(f"{sql} as {quoted(n)}" for n, sql in columns.items()), *attributes])}
        from (select file_row_number + 1 as ordinal, * from {kept})"""
