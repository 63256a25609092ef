"""Any file or DataFrame as a table of text."""

from collections.abc import Collection
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

import duckdb

from sharkmort.errors import Fault, InputError
from sharkmort.reading import layout, members
from sharkmort.reading.delimited import DELIMITERS, Dialect, NumberedRow, delimited_rows
from sharkmort.reading.dialects import Sniffer, opening, starts_with_quote
from sharkmort.reading.formats import format_of
from sharkmort.reading.notes import MAX_NOTES, Note, sheet_notes
from sharkmort.reading.number_formats import Formatted, NumberFormat
from sharkmort.reading.numbers import MISSING_MARKS, decimal_marks, value
from sharkmort.reading.r_quoting import RQuoting, quotes_all_text, r_quoting
from sharkmort.reading.receipt import Receipt, listed
from sharkmort.reading.skimming import skim
from sharkmort.reading.staging import literal_path, plain_sql, read_csv, stage_rows, stage_typed
from sharkmort.reading.statistics_files import r_tables, sas_table
from sharkmort.reading.workbooks import TypedAsText, read_sheets, read_workbook
from sharkmort.store.queries import Connection, fetch_value, literal, quoted
from sharkmort.study.data_block import DataBlock
from sharkmort.text_files import detect_encoding

if TYPE_CHECKING:
    from pandas import DataFrame

SAMPLE_ROWS = 200
# Below this, Python's csv module is as quick as DuckDB's reader.
MIN_STREAMED_BYTES = 200_000


class TextTable:
    headers: list[str]
    header_line: int | None = None
    delimiter: str | None = None  # None where the format keeps numbers apart from text
    is_sheet = False
    # Only a table that is joined needs one.
    name = ""
    # Whose day numbers the format holds.
    day_numbers = "excel"
    written_by_r: RQuoting | None = None

    def __init__(self) -> None:
        self.receipt = Receipt()
        # The cells under the headers, where a row of its own gives their units.
        self.units: list[str] = []
        # Titles and notes, with their lines.
        self.texts: list[tuple[int, str]] = []
        # Other sheets, comments and the like, which speak of many things besides units.
        self.notes: list[Note] = []
        # For each header that `join` adds, the table that it is from and its index there.
        self.joined: dict[int, tuple[TextTable, int]] = {}
        self.merged: dict[int, list[int]] = {}
        # The first rows below the header.
        self.sample: list[list[str]] = []

    def header_and_unit(self, index: int) -> str:
        header, unit = self.headers[index], "".join(self.units[index : index + 1])
        return f"{header} ({unit})" if unit not in ("", header, *MISSING_MARKS) else header

    def header_as_shown(self, index: int) -> str:
        """Also with the words that the number formats of its cells add."""
        texts = sorted({f"({shown.text})" for _, shown in self.shown(index) if shown})
        return " ".join([self.header_and_unit(index), *texts])

    def cells(self, index: int) -> list[str]:
        """The filled cells of a column, in the first rows."""
        return [row[index] for row in self.sample if index < len(row) and row[index]]

    def shown(self, index: int) -> set[tuple[float, NumberFormat | None]]:
        """A workbook's numbers other than 0, each with its format if that adds anything."""
        table, theirs = self.joined.get(index, (None, 0))
        return table.shown(theirs) if table else set()

    def texts_with_points(self, index: int) -> set[str]:
        """In a format that keeps numbers apart from text, the cells that are text."""
        table, theirs = self.joined.get(index, (None, 0))
        return table.texts_with_points(theirs) if table else set()

    def gain(self, other: "TextTable", indexes: list[int]) -> None:
        """Add some headers of a table that is joined to this one."""
        width = len(self.headers)
        units = ["".join(other.units[index : index + 1]) for index in indexes]
        self.units = [*(self.units + [""] * width)[:width], *units]
        self.joined |= {ours: (other, theirs) for ours, theirs in enumerate(indexes, start=width)}
        self.headers = [*self.headers, *(other.headers[index] for index in indexes)]
        layout.check_header((self.header_line or 0, self.headers))

    def empty_na(self, indexes: set[int]) -> None:
        """From now on, read NA in these columns as an empty cell. Only if `written_by_r`."""
        raise NotImplementedError

    def stage(self, con: Connection, name: str) -> None:
        """Fill a temporary table. Cells are trimmed, and an empty one is NULL."""
        raise NotImplementedError

    def stream(self) -> "Stream | None":
        """A way to read the file in one pass, where it looks regular enough."""
        return None


def open_table(
    source: "Path | DataFrame", block: DataBlock, expected: Collection[str], scratch: Path
) -> TextTable:
    """`scratch` names a file that may be written, and must outlive the table."""
    if not isinstance(source, Path):
        return _Frame(source)
    sheet = None if block.sheet is None else str(block.sheet)
    match format_of(source):
        case "zip":
            name, inner = members.extract(source, sheet, scratch)
            if format_of(scratch) == "zip":
                raise InputError(Fault(f"{name} is a zip archive within another", "Unpack it"))
            table = open_table(
                scratch, block.model_copy(update={"sheet": inner}), expected, scratch
            )
            table.notes += [
                Note(f"in {member}", [line])
                for member, line in members.about(source, name, MAX_NOTES)
            ]
            if sheet is None:
                table.receipt.remark(f"The member {name!r} is read, as the archive's only table")
            return table
        case "r":
            frames = r_tables(source, block.encoding)
            return _Frame(
                frames["" if "" in frames else members.choose(frames, sheet, "object")], "r"
            )
        case "sas":
            return _Frame(sas_table(source, block.encoding), "sas")
        case "workbook":
            return _Sheet(source, block, expected)
        case "parquet":
            return _Parquet(source)
    return _Delimited(source, block, expected)


def first_rows(path: Path, count: int = 20) -> dict[str, list[list[str]]]:
    """The opening rows of each sheet, for recognising a file. Text has one sheet, named ''."""
    try:
        found = format_of(path)
    except InputError:
        return {}  # the reader will name its format
    if found not in ("text", "workbook"):
        return {}
    if found == "workbook":
        return {
            name: [cells for _, cells in rows[:count]] for name, rows in read_sheets(path).items()
        }
    encoding = detect_encoding(path, whole_file=False)
    # A folder may hold hundreds of files, and few of them open with R's quoted header.
    if starts_with_quote(path, encoding):
        dialect = Sniffer(path, encoding, ()).dialect
        if dialect.delimiter == " " or dialect.unnamed_first:
            return {"": [cells for _, cells in opening(path, encoding, dialect, count)]}
    tries = [opening(path, encoding, Dialect(delimiter), count) for delimiter in DELIMITERS]

    def width(cells: list[str]) -> tuple[int, int]:
        """Words count first, as decimal commas also split a row of numbers."""
        return sum(cell[:1].isalpha() for cell in cells), len(cells)

    widest = max(tries, key=lambda rows: max((width(cells) for _, cells in rows), default=(0, 0)))
    return {"": [cells for _, cells in widest]}


class Stream:
    """DuckDB's own reading of a file. It drops odd rows, so its row count must be checked."""

    def __init__(self, table: "_Delimited") -> None:
        found = skim(table.path)
        self.table, self.header_line = table, table.header[0]
        self.expected_rows = found.lines - self.header_line
        self.other_lines = {layout.HEADER: 1, layout.TITLE: self.header_line - 1}
        width = len(table.layout.headers)
        cells = ", ".join(f"nullif(c{index}, '') as c{index}" for index in range(width))
        reader = read_csv(table.path, [f"c{index}" for index in range(width)])
        self.query = f"""from {reader}, delim = {literal(table.delimiter or ",")},
            skip = {table.header[0]}, compression = '{"gzip" if found.is_gzipped else "none"}',
            ignore_errors = true)"""
        may_pad_with_tabs = found.has_tabs and table.delimiter != "\t"
        if found.may_have_spaces or may_pad_with_tabs:
            texts = "columns(*)" if found.is_plain else plain_sql("columns(*)")
            texts = f"trim({texts}, ' ' || chr(9))" if may_pad_with_tabs else texts
            self.query = f"select {cells} from (select trim({texts}) {self.query})"
        if emptied := ", ".join(f"nullif(c{i}, 'NA') as c{i}" for i in table.emptied):
            self.query = f"select * replace ({emptied}) from ({self.query})"
        # Whatever layout.data_rows might take for a blank, ruled, note or header row.
        second = f"c{min(1, width - 1)}"
        last = f"c{width - 1}"
        self.is_regular = f"""not (
            starts_with(coalesce(c0, ''), '#')
            or ends_with(coalesce(c0, ''), ':')
            or c0 is not distinct from {literal(table.headers[0])}
            or case when {second} is null or {second} not between '0' and 'z' or {second} ^@ '='
                    or {second} ^@ '_'
                then regexp_full_match(coalesce(c0, ''), '[^\\pL\\pN]*|.* rows?\\b.*')
                    or coalesce({second} is null and {last} is null
                        and (contains(c0, ' ') or contains(c0, ':')), false)
                else false end)"""

    def first_rows(self, count: int) -> list[list[str | None]]:
        """As they would be staged, if every row is regular."""
        table = self.table
        rows = opening(table.path, table.encoding, table.dialect, self.header_line + count)
        return [
            [cell or None for cell in table.without_na(cells)]
            for line, cells in rows
            if line > self.header_line and cells
        ]


class _Delimited(TextTable):
    def __init__(self, path: Path, block: DataBlock, expected: Collection[str]) -> None:
        super().__init__()
        self.path = path
        self.block = block
        self.is_small = path.stat().st_size < MIN_STREAMED_BYTES
        self.encoding = block.encoding or detect_encoding(path, whole_file=self.is_small)
        searched = block.header_line or layout.HEADER_SEARCH_ROWS
        found = Sniffer(path, self.encoding, expected, block.delimiter, block.header_line)
        found.report(self.receipt)
        self.dialect, self.header = found.dialect, found.header
        self.delimiter = self.dialect.delimiter
        if not self.header[1]:
            list(islice(delimited_rows(path, self.encoding, self.dialect), searched))
        # A second header is found anywhere in a small file.
        count = MIN_STREAMED_BYTES // 10 if self.is_small else 0
        self.opening = opening(path, self.encoding, self.dialect, count + searched + SAMPLE_ROWS)
        self.layout = layout.Layout(
            self.opening, self.header, block.skip_lines, self.receipt, is_sheet=False
        )
        _adopt(self, self.layout, self.opening, block)
        self.emptied: set[int] = set()
        if self.layout.is_plain and quotes_all_text(found.lines[self.header[0] - 1 :]):
            self.written_by_r = r_quoting(path, self.encoding, self.dialect, len(self.headers))

    def empty_na(self, indexes: set[int]) -> None:
        assert self.written_by_r
        self.emptied = indexes
        self.sample = list(map(self.without_na, self.sample))
        if seen := [self.headers[index] for index in sorted(indexes & self.written_by_r.bare)]:
            self.receipt.remark(f"In {listed(seen)}, R's NA is read as an empty cell")

    def without_na(self, cells: list[str]) -> list[str]:
        if "NA" not in cells:
            return cells
        return ["" if c == "NA" and i in self.emptied else c for i, c in enumerate(cells)]

    def stream(self) -> Stream | None:
        plain = self.encoding in ("utf-8", "utf-8-sig") and not self.block.skip_lines
        plain &= self.delimiter != " "
        # DuckDB takes these characters for wildcards.
        plain &= set(str(self.path)).isdisjoint("*?[")
        plain &= not any('"' in "".join(cells) for _, cells in self.opening[:1])  # in a title
        if not plain or self.is_small or not self.layout.is_plain:
            return None
        stream = Stream(self)
        return stream if stream.expected_rows > 0 else None

    def stage(self, con: Connection, name: str) -> None:
        if stream := self.stream():
            staged = fetch_value(
                con,
                f"create or replace temp table {name} as select row_number() over () as ordinal,"
                f" ordinal + {stream.header_line} as line, * from ({stream.query})"
                f" where {stream.is_regular}",
            )
            if staged == stream.expected_rows:
                self.receipt.lines.update(stream.other_lines)
                return
        encoding = self.block.encoding or detect_encoding(self.path, whole_file=True)
        rows = self.layout.data_rows(delimited_rows(self.path, encoding, self.dialect))
        if self.emptied:
            rows = ((line, self.without_na(cells)) for line, cells in rows)
        stage_rows(con, name, rows, len(self.layout.headers))


class _Sheet(TextTable):
    is_sheet = True

    def __init__(self, path: Path, block: DataBlock, expected: Collection[str]) -> None:
        super().__init__()
        sheets = read_workbook(path)
        found = {
            name: layout.find_header(sheet.rows, expected, block.header_line)
            for name, sheet in sheets.items()
        }
        if block.sheet is None:
            fitting = [name for name, (score, _) in found.items() if score[0]]
            names = fitting or [name for name, (score, _) in found.items() if score[1]]
            name = members.choose(names, None, "sheet")
        else:
            name = members.choose(sheets, str(block.sheet), "sheet")
        rows, self.merged = sheets[name].rows, sheets[name].merged
        shape = layout.Layout(rows, found[name][1], block.skip_lines, self.receipt, is_sheet=True)
        _adopt(self, shape, rows, block)
        self.rows, self.width = list(shape.data_rows(rows)), len(shape.headers)
        self.receipt.lines[layout.BLANK] += rows[-1][0] - len(rows)
        others = {n: sheet.rows for n, sheet in sheets.items() if n != name and sheet.rows}
        self.receipt.other_sheets = {n: sum(any(c) for _, c in rows) for n, rows in others.items()}
        self._has_formats = sheets[name].has_formats
        self.notes += [Note("in the sheet's name", [name]), *sheets[name].notes]
        for other, sheet in sheets.items():
            if other != name:
                self.notes += sheet_notes(other, sheet.rows) if sheet.rows else sheet.notes
        if block.sheet is None:
            self._doubt_others(name, others)

    def shown(self, index: int) -> set[tuple[float, NumberFormat | None]]:
        if index >= self.width or not self._has_formats:
            return super().shown(index)
        cells = (row[index] for _, row in self.rows)
        found = {(c, c.shown if isinstance(c, Formatted) else None) for c in cells}
        return {(n, shown) for c, shown in found if (n := value(c)) and not c.endswith("%")}

    def texts_with_points(self, index: int) -> set[str]:
        if index in self.joined:
            return super().texts_with_points(index)
        return {str(row[index]) for _, row in self.rows if isinstance(row[index], TypedAsText)}

    def _doubt_others(self, name: str, others: dict[str, list[NumberedRow]]) -> None:
        """A list of codes or a page of notes has few numbers, and no column of ours."""
        shape = [bool(decimal_marks(cell)) for _, cells in self.rows[:1] for cell in cells]

        def is_data(cells: list[str]) -> bool:
            numbers = [bool(decimal_marks(cell)) for cell in cells if cell]
            return sum(numbers) > 1 or (any(numbers) and numbers == shape and len(shape) > 2)

        tables = [other for other, rows in others.items() if any(is_data(c) for _, c in rows)]
        if tables:
            self.receipt.doubt(
                "sheets_passed_over",
                f"Only the sheet {name!r} is read, and {listed(tables)} holds a table too",
                f'Give it a block of its own. If it is not needed, say sheet = "{name}"',
            )
        elif others:
            self.receipt.remark(f"The sheet {name!r} is read, and not {listed(list(others))}")

    def stage(self, con: Connection, name: str) -> None:
        stage_rows(con, name, self.rows, self.width)


def _adopt(
    table: TextTable, shape: layout.Layout, rows: list[NumberedRow], block: DataBlock
) -> None:
    table.header_line, table.headers = shape.header_line, shape.headers
    table.units, table.texts, table.notes = shape.units, shape.texts, shape.notes
    below = (cells for line, cells in rows if line > shape.header_line and any(cells))
    table.sample = [cells for cells in islice(below, SAMPLE_ROWS) if cells != shape.units]
    if table.sample and not block.header_line:
        shape.doubt_rows_above(table.sample[0])


class _Parquet(TextTable):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        relation = self._relation(duckdb.connect())
        self.headers = relation.columns
        first = relation.limit(SAMPLE_ROWS).project("coalesce(cast(columns(*) as varchar), '')")
        self.sample = list(map(list, first.fetchall()))
        layout.check_header((0, self.headers))

    def texts_with_points(self, index: int) -> set[str]:
        if index in self.joined:
            return super().texts_with_points(index)
        cells = self._relation(duckdb.connect()).project(f"{quoted(self.headers[index])} as cell")
        if cells.types[0].id != "varchar":
            return set()
        return {text.strip() for (text,) in cells.filter("cell like '%.%'").distinct().fetchall()}

    def _relation(self, con: Connection) -> duckdb.DuckDBPyRelation:
        try:
            return con.read_parquet(literal_path(self.path), hive_partitioning=False)
        except duckdb.Error:
            raise InputError(Fault("This Parquet file is damaged", "Write it again")) from None

    def stage(self, con: Connection, name: str) -> None:
        stage_typed(con, name, self._relation(con))


class _Frame(TextTable):
    def __init__(self, frame: "DataFrame", day_numbers: str = "excel") -> None:
        super().__init__()
        self.day_numbers = day_numbers
        self.frame = frame.reset_index() if any(frame.index.names) else frame
        self.headers = [str(name) for name in self.frame.columns]
        first = self.frame.head(SAMPLE_ROWS).astype(object)
        self.sample = first.where(first.notna(), "").map(str).to_numpy().tolist()
        layout.check_header((0, self.headers))

    def texts_with_points(self, index: int) -> set[str]:
        if index in self.joined:
            return super().texts_with_points(index)
        cells = self.frame.iloc[:, index].unique()
        return {cell.strip() for cell in cells if isinstance(cell, str) and "." in cell}

    def stage(self, con: Connection, name: str) -> None:
        names = [f"c{index}" for index in range(self.frame.shape[1])]
        stage_typed(con, name, con.from_df(self.frame.set_axis(names, axis="columns")))
