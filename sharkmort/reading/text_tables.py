"""What the reader asks of a table of text, whatever its format."""

from itertools import islice
from typing import TYPE_CHECKING

from sharkmort.reading import layout
from sharkmort.reading.delimited import NumberedRow
from sharkmort.reading.notes import Note
from sharkmort.reading.number_formats import NumberFormat
from sharkmort.reading.numbers import MISSING_MARKS
from sharkmort.reading.r_quoting import RQuoting
from sharkmort.reading.receipt import Receipt
from sharkmort.store.queries import Connection
from sharkmort.study.data_block import DataBlock

if TYPE_CHECKING:
    from sharkmort.reading.delimited_table import Stream

SAMPLE_ROWS = 200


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

    def adopt(self, shape: layout.Layout, rows: list[NumberedRow], block: DataBlock) -> None:
        self.header_line, self.headers = shape.header_line, shape.headers
        self.units, self.texts, self.notes = shape.units, shape.texts, shape.notes
        below = (cells for line, cells in rows if line > shape.header_line and any(cells))
        self.sample = [cells for cells in islice(below, SAMPLE_ROWS) if cells != shape.units]
        if self.sample and not block.header_line:
            shape.doubt_rows_above(self.sample[0])

    def empty_na(self, indexes: set[int]) -> None:
        """From now on, read NA in these columns as an empty cell. Only if `written_by_r`."""
        raise NotImplementedError

    def stage(self, con: Connection, name: str) -> None:
        """Fill a temporary table. Cells are trimmed, and an empty one is NULL."""
        raise NotImplementedError

    def stream(self) -> "Stream | None":
        """A way to read the file in one pass, where it looks regular enough."""
        return None
