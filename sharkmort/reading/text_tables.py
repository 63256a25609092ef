"""Any file or DataFrame as a table of text: `line`, `ordinal`, and cells `c0`, `c1` and so on."""

import csv
import tempfile
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from sharkmort.errors import Fault, InputError
from sharkmort.names import suggest
from sharkmort.reading import layout
from sharkmort.reading.delimited import DELIMITERS, NumberedRow, delimited_rows
from sharkmort.reading.limits import MAX_LINE_CHARACTERS
from sharkmort.reading.workbooks import is_workbook, read_sheets
from sharkmort.store.queries import Connection, fetch_value, literal, quoted
from sharkmort.study.data_block import DataBlock
from sharkmort.text_files import CHUNK_BYTES, detect_encoding, unpacked

if TYPE_CHECKING:
    from pandas import DataFrame

STAGED = "text_cells"
SAMPLE_ROWS = 200
# Below this, Python's csv module is as quick as DuckDB's reader.
MIN_STREAMED_BYTES = 200_000


class TextTable:
    headers: list[str]
    header_line: int | None = None
    delimiter: str | None = None  # None where the format keeps numbers apart from text

    def stage(self, con: Connection) -> None:
        """Fill the temporary table STAGED. Cells are trimmed, and an empty one is NULL."""
        raise NotImplementedError

    def stream(self) -> "Stream | None":
        """A way to read the file in one pass, where it looks regular enough."""
        return None


def open_table(
    source: "Path | DataFrame", block: DataBlock, expected: Collection[str]
) -> TextTable:
    """The format is told from the content, as suffixes mislead."""
    if not isinstance(source, Path):
        return _Frame(source)
    if is_workbook(source):
        return _Sheet(source, block, expected)
    with source.open("rb") as file:
        is_parquet = file.read(4) == b"PAR1"
    return _Parquet(source) if is_parquet else _Delimited(source, block, expected)


def first_rows(path: Path, count: int = 20) -> dict[str, list[list[str]]]:
    """The opening rows of each sheet, for recognising a file. Text has one sheet, named ''."""
    if is_workbook(path):
        return {
            name: [cells for _, cells in rows[:count]] for name, rows in read_sheets(path).items()
        }
    encoding = detect_encoding(path, whole_file=False)
    tries = [_opening(path, encoding, delimiter, count) for delimiter in DELIMITERS]

    def width(cells: list[str]) -> tuple[int, int]:
        """Words count first, as decimal commas also split a row of numbers."""
        return sum(cell[:1].isalpha() for cell in cells), len(cells)

    widest = max(tries, key=lambda rows: max((width(cells) for _, cells in rows), default=(0, 0)))
    return {"": [cells for _, cells in widest]}


class Stream:
    """DuckDB's own reading of a file. It drops odd rows, so its row count must be checked."""

    def __init__(self, table: "_Delimited") -> None:
        self.sample = [cells for line, cells in table.opening if line > table.header[0]]
        lines, gzipped = _count_lines(table.path)
        self.header_line = table.header[0]
        self.expected_rows = lines - self.header_line
        width = len(table.headers)
        cells = ", ".join(f"nullif(c{index}, '') as c{index}" for index in range(width))
        reader = _read_csv(table.path, [f"c{index}" for index in range(width)])
        self.query = f"""
            select {cells} from (
                select trim(columns(*))
                from {reader}, delim = {literal(table.delimiter or ",")}, skip = {table.header[0]},
                    compression = '{"gzip" if gzipped else "none"}', ignore_errors = true)
            )"""
        # Whatever layout.data_rows might take for a blank, ruled, comment or header row.
        second = f"c{min(1, width - 1)}"
        self.is_regular = f"""not (
            starts_with(coalesce(c0, ''), '#')
            or c0 is not distinct from {literal(table.headers[0])}
            or case when {second} is null or {second} not between '0' and 'z' or {second} ^@ '='
                    or {second} ^@ '_'
                then regexp_full_match(coalesce(c0, ''), '[^\\pL\\pN]*|.* rows?\\b.*')
                else false end)"""


class _Delimited(TextTable):
    def __init__(self, path: Path, block: DataBlock, expected: Collection[str]) -> None:
        self.path = path
        self.block = block
        self.encoding = block.encoding or detect_encoding(path, whole_file=False)
        delimiters = [block.delimiter] if block.delimiter else DELIMITERS
        searched = block.header_line or layout.HEADER_SEARCH_ROWS
        found = {
            delimiter: layout.find_header(
                _opening(path, self.encoding, delimiter, searched), expected, block.header_line
            )
            for delimiter in delimiters
        }
        self.delimiter = max(delimiters, key=lambda delimiter: found[delimiter][0])
        self.header = found[self.delimiter][1]
        if not self.header[1]:
            list(islice(delimited_rows(path, self.encoding, self.delimiter), searched))
        layout.check_header(self.header)
        self.header_line, self.headers = self.header
        self.opening = _opening(path, self.encoding, self.delimiter, SAMPLE_ROWS)

    def stream(self) -> Stream | None:
        plain = self.encoding in ("utf-8", "utf-8-sig") and not self.block.skip_lines
        # DuckDB takes these characters for wildcards.
        plain &= set(str(self.path)).isdisjoint("*?[")
        plain &= not any('"' in "".join(cells) for _, cells in self.opening[:1])  # in a title
        if not plain or self.path.stat().st_size < MIN_STREAMED_BYTES:
            return None
        stream = Stream(self)
        return stream if stream.expected_rows > 0 else None

    def stage(self, con: Connection) -> None:
        if stream := self.stream():
            staged = fetch_value(
                con,
                f"create or replace temp table {STAGED} as select row_number() over () as ordinal,"
                f" ordinal + {stream.header_line} as line, * from ({stream.query})"
                f" where {stream.is_regular}",
            )
            if staged == stream.expected_rows:
                return
        encoding = self.block.encoding or detect_encoding(self.path, whole_file=True)
        rows = delimited_rows(self.path, encoding, self.delimiter or ",")
        _stage_rows(con, layout.data_rows(rows, self.header, self.block.skip_lines), self.headers)


class _Sheet(TextTable):
    def __init__(self, path: Path, block: DataBlock, expected: Collection[str]) -> None:
        sheets = read_sheets(path)
        found = {
            name: layout.find_header(rows, expected, block.header_line)
            for name, rows in sheets.items()
        }
        if block.sheet is None:
            fitting = [name for name, (score, _) in found.items() if score[0]]
            names = fitting or [name for name, (score, _) in found.items() if score[1]]
        else:
            names = [name for name in sheets if name.casefold() == str(block.sheet).casefold()]
            if not names:
                message = f"There is no sheet {str(block.sheet)!r}"
                raise InputError(Fault(message, suggest(str(block.sheet), sheets)))
        if len(names) > 1:
            message = f"Several sheets hold tables: {', '.join(names)}"
            raise InputError(Fault(message, f'Choose one with sheet = "{names[0]}"'))
        header = found[names[0]][1] if names else (0, [])
        layout.check_header(header)
        self.header_line, self.headers = header
        self.rows = list(layout.data_rows(sheets[names[0]], header, block.skip_lines))

    def stage(self, con: Connection) -> None:
        _stage_rows(con, self.rows, self.headers)


class _Parquet(TextTable):
    def __init__(self, path: Path) -> None:
        self.path = path
        self.headers = self._relation(duckdb.connect()).columns
        layout.check_header((0, self.headers))

    def _relation(self, con: Connection) -> duckdb.DuckDBPyRelation:
        try:
            return con.read_parquet(literal_path(self.path), hive_partitioning=False)
        except duckdb.Error:
            raise InputError(Fault("This Parquet file is damaged", "Write it again")) from None

    def stage(self, con: Connection) -> None:
        _stage_typed(con, self._relation(con))


class _Frame(TextTable):
    def __init__(self, frame: "DataFrame") -> None:
        self.frame = frame.reset_index() if any(frame.index.names) else frame
        self.headers = [str(name) for name in self.frame.columns]
        layout.check_header((0, self.headers))

    def stage(self, con: Connection) -> None:
        names = [f"c{index}" for index in range(len(self.headers))]
        _stage_typed(con, con.from_df(self.frame.set_axis(names, axis="columns")))


def _opening(path: Path, encoding: str, delimiter: str, count: int) -> list[NumberedRow]:
    """The first rows, up to any fault: that is reported when the whole file is read."""
    rows: list[NumberedRow] = []
    with suppress(InputError):
        rows.extend(islice(delimited_rows(path, encoding, delimiter), count))
    return rows


def _count_lines(path: Path) -> tuple[int, bool]:
    """Lines up to the last that holds anything, and whether the file is gzipped.

    0 for what DuckDB would misread: line ends other than all LF or all CRLF, and padding before a
    quotation mark.
    """
    feeds = returns = pairs = trailing = 0
    with unpacked(path) as file:
        while chunk := file.read(CHUNK_BYTES):
            chunk += file.readline(MAX_LINE_CHARACTERS)
            if b'"' in chunk and b'  "' in chunk:
                return 0, False
            feeds += chunk.count(b"\n")
            if b"\r" in chunk:
                returns += chunk.count(b"\r")
                pairs += chunk.count(b"\r\n")
            tail = chunk[len(chunk.rstrip(b"\r\n")) :]
            trailing = tail.count(b"\n") + (trailing if len(tail) == len(chunk) else 0)
        is_uniform = returns == 0 or returns == pairs == feeds
        return feeds - trailing + 1 if is_uniform else 0, not hasattr(file, "raw")


def literal_path(path: Path) -> str:
    return "".join(f"[{letter}]" if letter in "*?[" else letter for letter in str(path))


def _read_csv(path: Path, names: Sequence[str]) -> str:
    """An unfinished call of read_csv that guesses nothing."""
    columns = ", ".join(f"'{name}': 'varchar'" for name in names)
    return (
        f"read_csv({literal(literal_path(path))}, columns = {{{columns}}}, auto_detect = false,"
        f" header = false, quote = '\"', escape = '\"', hive_partitioning = false,"
        f" max_line_size = {5 * MAX_LINE_CHARACTERS}"
    )


def _stage_rows(con: Connection, rows: Iterable[NumberedRow], headers: Sequence[str]) -> None:
    names = [f"c{index}" for index in range(len(headers))]
    with tempfile.TemporaryDirectory() as folder:
        clean = Path(folder, "clean.csv")
        with clean.open("w", encoding="utf-8", newline="") as file:
            numbered = ([n, line, *cells] for n, (line, cells) in enumerate(rows, start=1))
            csv.writer(file).writerows(numbered)
        con.execute(
            f"create or replace temp table {STAGED} as"
            f" select ordinal::bigint as ordinal, line::bigint as line, {', '.join(names)}"
            f" from {_read_csv(clean, ['ordinal', 'line', *names])},"
            " delim = ',', new_line = '\\r\\n')"
        )


def _stage_typed(con: Connection, relation: duckdb.DuckDBPyRelation) -> None:
    cells = [
        f"nullif(trim({_as_text(quoted(name), kind)}), '') as c{index}"
        for index, (name, kind) in enumerate(zip(relation.columns, relation.types, strict=True))
    ]
    relation.query(
        "typed_cells",
        f"create or replace temp table {STAGED} as select row_number() over () as ordinal,"
        f" ordinal as line, {', '.join(cells)} from typed_cells",
    )
    con.execute("drop view if exists typed_cells")


def _as_text(column: str, duckdb_type: Any) -> str:
    column = f"typed_cells.{column}"
    if duckdb_type.id in ("double", "float"):
        return f"regexp_replace(cast({column} as varchar), '\\.0$|^-?nan$', '')"
    if duckdb_type.id == "timestamp with time zone":
        return f"cast(timezone('UTC', {column}) as varchar)"
    return f"cast({column} as varchar)"
