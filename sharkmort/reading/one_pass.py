"""The quick way to load a large file whose rows are all regular, plainly spelled and sound."""

from collections.abc import Mapping

from sharkmort.reading.text_tables import Stream
from sharkmort.reading.typed_rows import TypedRows
from sharkmort.store.queries import Connection, quoted

PARSED = "parsed_rows"


def parse_stream(
    con: Connection, stream: Stream, rows: TypedRows, attributes: Mapping[str, str], ids: str | None
) -> str | None:
    """Parse into the temporary table PARSED, and return a query of its rows, numbered.

    None if any row needs the careful path. Numbering rows as they are read would confine the work
    to one thread, so they are numbered afterwards, by their place in PARSED.
    """
    checks = [rows.totals_check(), *rows.checks, *rows.row_checks()]
    sound = " and ".join(f"({check.faulty_when}) is not true" for check in checks)
    parsed = {name: quoted(name) for name in rows.filled_columns() if name != ids}
    parsed |= {ids: f"v_{ids}"} if ids in rows.origins and ids in rows.types else {}
    selected = [f"{sql} as {quoted(name)}" for name, sql in {**parsed, **attributes}.items()]
    query = f"""create or replace temp table {PARSED} as
        select {", ".join(selected)}, {stream.is_regular} and {sound} as is_sound
        from ({rows.query(f"select null as ordinal, * from ({stream.query})")})"""
    con.execute(query, rows.bindings.used_by(query))
    [(first, last, sound_rows)] = con.execute(
        f"select min(rowid), max(rowid), count(*) filter (is_sound) from {PARSED}"
    ).fetchall()
    if sound_rows != stream.expected_rows or last - first + 1 != sound_rows:
        return None
    columns = {name: quoted(name) if name in parsed else "null" for name in rows.types}
    if ids in columns:
        columns[ids] = f"coalesce({columns[ids]}, {rows.fills[ids]})"
    return f"""select ordinal + {stream.header_line} as line,
            {", ".join([*(f"{sql} as {quoted(n)}" for n, sql in columns.items()), *attributes])}
        from (select rowid - {first - 1} as ordinal, * from {PARSED})"""
