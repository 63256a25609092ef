"""Opens any file or DataFrame as a table of text."""

from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from sharkmort.errors import Fault, InputError
from sharkmort.reading import members
from sharkmort.reading.delimited import DELIMITERS, Dialect
from sharkmort.reading.delimited_table import DelimitedTable
from sharkmort.reading.dialects import Sniffer, opening, starts_with_quote
from sharkmort.reading.formats import format_of
from sharkmort.reading.notes import MAX_NOTES, Note
from sharkmort.reading.sheet_table import SheetTable
from sharkmort.reading.statistics_files import r_tables, sas_table
from sharkmort.reading.text_tables import TextTable
from sharkmort.reading.typed_tables import FrameTable, ParquetTable
from sharkmort.reading.workbooks import read_sheets
from sharkmort.study.data_block import DataBlock
from sharkmort.text_files import detect_encoding

if TYPE_CHECKING:
    from pandas import DataFrame


def open_table(
    source: "Path | DataFrame", block: DataBlock, expected: Collection[str], scratch: Path
) -> TextTable:
    """`scratch` names a file that may be written, and must outlive the table."""
    if not isinstance(source, Path):
        return FrameTable(source)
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
            return FrameTable(
                frames["" if "" in frames else members.choose(frames, sheet, "object")], "r"
            )
        case "sas":
            return FrameTable(sas_table(source, block.encoding), "sas")
        case "workbook":
            return SheetTable(source, block, expected)
        case "parquet":
            return ParquetTable(source)
    return DelimitedTable(source, block, expected)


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
