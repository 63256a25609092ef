"""A text file as a table, read row by row or in one pass."""

from collections.abc import Collection
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from sharkmort.reading import layout
from sharkmort.reading.delimited import delimited_rows
from sharkmort.reading.dialects import Sniffer, opening
from sharkmort.reading.r_quoting import quotes_all_text, r_quoting
from sharkmort.reading.receipt import listed
from sharkmort.reading.skimming import skim
from sharkmort.reading.staging import plain_sql, read_csv, stage_rows
from sharkmort.reading.text_tables import SAMPLE_ROWS, TextTable
from sharkmort.store.queries import Connection, fetch_value, literal
from sharkmort.study.data_block import DataBlock
from sharkmort.text_files import detect_encoding

if TYPE_CHECKING:
    pass

# Below this, Python's csv module is as quick as DuckDB's reader.
MIN_STREAMED_BYTES = 200_000


class Stream:
    """DuckDB's own reading of a file. It drops odd rows, so its row count must be checked."""

    def __init__(self, table: "DelimitedTable") -> None:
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


class DelimitedTable(TextTable):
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
        self.adopt(self.layout, self.opening, block)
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
