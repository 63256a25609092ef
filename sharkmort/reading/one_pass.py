"""The quick way to load a large file whose rows are all regular, plainly spelled and sound."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import duckdb

from sharkmort.reading import tally
from sharkmort.reading.columns import is_summed
from sharkmort.reading.delimited_table import Stream
from sharkmort.reading.staging import literal_path
from sharkmort.reading.sum_rows import MAX_ROWS_SEARCHED, Shape, is_labelled, may_hold_totals
from sharkmort.reading.text_tables import SAMPLE_ROWS
from sharkmort.reading.typed_rows import TypedRows
from sharkmort.store.queries import Connection, Row, fetch_rows, literal, quoted

# Fewer rows are searched for totals one by one, however long each is.
MIN_ROWS_WITH_AMOUNTS = MAX_ROWS_SEARCHED + 1


@dataclass(frozen=True)
class Parsed:
    # A query of the rows, numbered. The attributes are its columns a0, a1 and so on.
    query: str
    # The answers to `tally.aggregates`, with `count` of each attribute and `places` of each list.
    sums: Row
    # The first rows, by which unread headers are judged.
    sample: list[list[str | None]]


def parse_stream(
    con: Connection,
    stream: Stream,
    rows: TypedRows,
    attributes: Mapping[str, str],
    places: Mapping[str, str],
    shape: Shape,
    scratch: Path,
) -> Parsed | None:
    """Parse into the file `scratch`. None if any row needs the careful path.

    Numbering rows as they are read would confine the work to one thread, so they are numbered
    afterwards, by their place in `scratch`.
    """
    ids = rows.numbered
    faulty = [check.faulty_when for check in (*rows.checks, *rows.row_checks())]
    # A word in a number or a date is a fault anyway.
    typed = {i for n, o in rows.origins.items() if rows.types[n].id != "varchar" for i in o.indexes}
    texts = [index for index in shape.searched if index not in typed]
    refused = is_labelled([f"c{i}" for i in texts if i in shape.refusing], certainly=True)
    faulty.append(f"case when is_labelled then {refused} end")
    labelled = is_labelled([f"c{index}" for index in texts])
    cells = f"select null as ordinal, *, {labelled} as is_labelled from ({stream.query})"
    sound = " and ".join(["true", *(f"({condition}) is not true" for condition in faulty)])
    parsed = {name: quoted(name) for name in rows.filled_columns() if name != ids}
    parsed |= {ids: f"v_{ids}"} if ids in rows.origins and ids in rows.types else {}
    selected = [f"{sql} as {quoted(n)}" for n, sql in {**parsed, **attributes, **places}.items()]
    query = f"""copy (
            select {", ".join(selected)}, is_labelled, {stream.is_regular} and {sound} as is_sound
            from ({rows.query(cells)})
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
    # A required column is filled in every sound row.
    counted = [n for n in parsed if n not in rows.kind.required or is_summed(rows.kind, n)]
    amounts = [quoted(name) for name in parsed if is_summed(rows.kind, name)]
    asked = tally.aggregates(rows, counted) | {
        "sound": "count(*) filter (is_sound)",
        "may_hold_total": may_hold_totals(amounts),
        **{f"count_{name}": f"count({name})" for name in attributes},
        **{name: f"list(distinct {name})" for name in places},
    }
    [sums] = fetch_rows(
        con, f"select {', '.join(f'{sql} as {n}' for n, sql in asked.items())} from {kept}"
    )
    if {sums["rows"], sums["sound"]} != {stream.expected_rows} or sums["may_hold_total"]:
        return None
    columns = {name: quoted(name) if name in parsed else "null" for name in rows.types}
    if ids in columns:
        columns[ids] = f"coalesce({columns[ids]}, {rows.fills[ids]})"
    query = f"""select ordinal + {stream.header_line} as line,
            {", ".join([*(f"{sql} as {quoted(n)}" for n, sql in columns.items()), *attributes])}
        from (select file_row_number + 1 as ordinal, * from {kept})"""
    has_amounts = any(is_summed(rows.kind, name) for name in rows.types)
    return Parsed(
        query, sums, stream.first_rows(MAX_ROWS_SEARCHED + 1 if has_amounts else SAMPLE_ROWS)
    )
