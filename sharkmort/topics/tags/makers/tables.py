"""The opening rows of a file, by which its maker is recognised."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from sharkmort.names import column_name
from sharkmort.reading.opening_tables import first_rows
from sharkmort.reading.workbooks import is_workbook
from sharkmort.study.data_block import DataBlock

OPENING_ROWS = 30
_SHEET_ROWS = 5000


@dataclass(frozen=True)
class Table:
    sheet: str
    headers: list[str]
    rows: list[list[str]]
    is_first_row: bool

    @cached_property
    def names(self) -> list[str]:
        return [plain(header) for header in self.headers]

    @property
    def is_summary(self) -> bool:
        return self.is_wildlife and bool(self.find(["deploydate", "releasedate"]))

    @property
    def is_wildlife(self) -> bool:
        return {"ptt", "instr"} <= set(self.names)

    def find(self, names: Iterable[str]) -> list[str]:
        """The first of these headers, in a list that is empty if there is none."""
        return [self.headers[self.names.index(name)] for name in names if name in self.names][:1]

    def cells(self, headers: list[str]) -> list[str]:
        places = [self.headers.index(header) for header in headers]
        rows = [row for row in self.rows if places and len(row) > max(places)]
        return list(filter(None, (" ".join(row[i] for i in places).strip() for row in rows)))


def plain(header: str) -> str:
    """Headers are compared without case, spaces or punctuation."""
    return column_name(header).replace("_", "")


def opening_tables(path: Path, block: DataBlock) -> list[Table]:
    """Each opening row taken as the header. An X-Tag workbook's depths come first."""
    with path.open("rb") as file:
        if file.read(4) == b"PAR1":
            return []
    count = _SHEET_ROWS if is_workbook(path) else OPENING_ROWS + (block.header_line or 0)
    sheets = first_rows(path, count)
    if block.sheet is not None and "" not in sheets:
        wanted = str(block.sheet).casefold()
        sheets = {name: rows for name, rows in sheets.items() if name.casefold() == wanted}
    return [
        Table(name, sheets[name][start], sheets[name][start + 1 :], start == 0)
        for name in sorted(sheets, key=lambda name: plain(name) != "pressdata")
        for start in range(min(len(sheets[name]), OPENING_ROWS + (block.header_line or 0)))
    ]
