"""Finds the table among a file's rows: its header, and the rows that hold no data."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence

from sharkmort.errors import MAX_FAULTS_LISTED, Fault, InputError, raise_faults
from sharkmort.names import column_name
from sharkmort.reading.delimited import NumberedRow
from sharkmort.reading.limits import MAX_COLUMNS

HEADER_SEARCH_ROWS = 200
_RULED = re.compile(r"[-=_+\s\u2013\u2014]*")
_ORACLE_FOOTER = re.compile(r"\(?[\d,]+ rows?( selected| affected)?[.)]?", re.IGNORECASE)


def find_header(
    rows: Sequence[NumberedRow], expected: Collection[str], header_line: int | None
) -> tuple[tuple[int, int], NumberedRow]:
    """The first row with the most expected names, or else the first widest; and its score."""
    candidates = [
        row
        for row in rows[:HEADER_SEARCH_ROWS]
        if any(row[1]) and header_line in (None, row[0]) and not row[1][0].startswith("# ")
    ]
    if header_line:
        candidates = [row for row in rows if row[0] == header_line]
    if not candidates:
        return (0, 0), (0, [])

    def score(row: NumberedRow) -> tuple[int, int]:
        names = {column_name(cell) for cell in row[1][: MAX_COLUMNS + 1] if cell}
        return len(names.intersection(expected)), len(names)

    best = max(candidates, key=score)
    return score(best), best


def check_header(header: NumberedRow) -> None:
    line, cells = header
    if not cells:
        raise InputError(Fault("This file holds no table", "Give it a header row and data"))
    if len(cells) > MAX_COLUMNS:
        message = f"There are {len(cells):,} columns, over the limit of {MAX_COLUMNS:,}"
        raise InputError(Fault(message, "Remove those that are not needed", line=line))


def data_rows(
    rows: Iterable[NumberedRow], header: NumberedRow, skip_lines: Collection[int]
) -> Iterator[NumberedRow]:
    """The rows below the header that hold data, each as wide as the header."""
    header_line, headers = header
    width = len(headers)
    named_width = max(index for index, name in enumerate(headers, start=1) if name or index == 1)
    faults = []
    for line, cells in rows:
        if line <= header_line or line in skip_lines or _holds_no_data(cells, headers):
            continue
        if len(cells) < named_width or any(cells[named_width:]):
            message = f"This row has {len(cells)} cells and the header has {named_width}"
            remedy = f"Mend it, quoting cells that hold the delimiter, or set skip_lines = [{line}]"
            faults.append(Fault(message, remedy, line=line, value=",".join(cells)))
            if len(faults) > MAX_FAULTS_LISTED:
                break
        else:
            yield line, cells if len(cells) == width else (cells + [""] * width)[:width]
    raise_faults(faults)


def _holds_no_data(cells: list[str], headers: list[str]) -> bool:
    """Blank, ruled and comment rows, and the page headers and footer of a database's listing."""
    if not cells or cells == headers:
        return True
    first = cells[0]
    if first.startswith("#"):
        # An id such as #12 opens a full row of data.
        return first.startswith("# ") or len(cells) != len(headers) or not any(cells[1:])
    if _RULED.fullmatch(first):
        return all(_RULED.fullmatch(cell) for cell in cells)
    return not any(cells[1:]) and _ORACLE_FOOTER.fullmatch(first) is not None
