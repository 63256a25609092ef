"""Fills a temporary table with a file's cells as text: `ordinal`, `line`, `c0`, `c1` and so on."""

import csv
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import duckdb

from sharkmort.reading.delimited import NumberedRow
from sharkmort.reading.limits import MAX_LINE_CHARACTERS
from sharkmort.store.queries import Connection, literal, quoted

STAGED = "text_cells"


def literal_path(path: Path) -> str:
    return "".join(f"[{letter}]" if letter in "*?[" else letter for letter in str(path))


def plain_sql(cell: str) -> str:
    """SQL for `text_files.plain_text`."""
    return f"nfc_normalize(replace(replace({cell}, chr(160), ' '), chr(8239), ' '))"


def read_csv(path: Path, names: Sequence[str]) -> str:
    """An unfinished call of read_csv that guesses nothing."""
    columns = ", ".join(f"'{name}': 'varchar'" for name in names)
    return (
        f"read_csv({literal(literal_path(path))}, columns = {{{columns}}}, auto_detect = false,"
        f" header = false, quote = '\"', escape = '\"', hive_partitioning = false,"
        f" max_line_size = {5 * MAX_LINE_CHARACTERS}"
    )


def stage_rows(con: Connection, name: str, rows: Iterable[NumberedRow], width: int) -> None:
    names = [f"c{index}" for index in range(width)]
    with tempfile.TemporaryDirectory() as folder:
        clean = Path(folder, "clean.csv")
        with clean.open("w", encoding="utf-8", newline="") as file:
            numbered = ([n, line, *cells] for n, (line, cells) in enumerate(rows, start=1))
            csv.writer(file).writerows(numbered)
        con.execute(
            f"create or replace temp table {name} as"
            f" select ordinal::bigint as ordinal, line::bigint as line, {', '.join(names)}"
            f" from {read_csv(clean, ['ordinal', 'line', *names])},"
            " delim = ',', new_line = '\\r\\n')"
        )


def stage_typed(con: Connection, name: str, relation: duckdb.DuckDBPyRelation) -> None:
    cells = [
        f"nullif(trim({_as_text(quoted(header), kind)}), '') as c{index}"
        for index, (header, kind) in enumerate(zip(relation.columns, relation.types, strict=True))
    ]
    relation.query(
        "typed_cells",
        f"create or replace temp table {name} as select row_number() over () as ordinal,"
        f" ordinal as line, {', '.join(cells)} from typed_cells",
    )
    con.execute("drop view if exists typed_cells")


def _as_text(column: str, duckdb_type: Any) -> str:
    column = f"typed_cells.{column}"
    if duckdb_type.id in ("double", "float"):
        return f"regexp_replace(cast({column} as varchar), '\\.0$|^-?nan$', '')"
    if duckdb_type.id == "timestamp with time zone":
        return f"cast(timezone('UTC', {column}) as varchar)"
    text = f"cast({column} as varchar)"
    return plain_sql(text) if duckdb_type.id in ("varchar", "enum") else text
