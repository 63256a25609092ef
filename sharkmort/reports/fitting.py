"""Fits a table to the page: wraps headings and text, then shrinks the type, then splits it."""

from collections.abc import Sequence
from dataclasses import dataclass

from sharkmort.reports.tables import Cell, Table, TableColumn

PAGE_WIDTH_PT = {"letter": 612.0, "a4": 595.3}
MARGIN_PT = 72.0
TYPE_SIZES_PT = (9, 8)
CELL_PADDING_PT = 8.0
# Fonts differ, and a house style may use a wider one than ours.
FONT_ALLOWANCE = 1.1
BOLD_ALLOWANCE = 1.08
LONGEST_WORD = 22
WIDEST_TEXT_EM = 36.0
MAX_HEADING_LINES = 3
MAX_CELL_LINES = 3
MAX_STRETCH = 1.5
ROWS_KEPT_TOGETHER = 36


@dataclass(frozen=True)
class Panel:
    """As many of a table's columns as fit side by side."""

    columns: list[TableColumn]
    widths: list[float]  # as shares of the text's width
    size_pt: int

    @property
    def is_short(self) -> bool:
        """Whether it surely fits on one page, and so should not be broken."""
        longest = [max(len(c.text) for c in row) for row in self.rows]
        return sum(1 + length // 40 for length in longest) <= ROWS_KEPT_TOGETHER

    @property
    def rows(self) -> list[tuple[Cell, ...]]:
        return list(zip(*(column.cells for column in self.columns), strict=True))


def text_width_pt(page_size: str) -> float:
    return PAGE_WIDTH_PT[page_size] - 2 * MARGIN_PT


def fit(table: Table, room_pt: float, *, split: bool = True) -> list[Panel]:
    """One panel if the table fits; else several, each opening with the columns that name a row."""
    needs = [_needs_em(column) for column in table.columns]

    def least_pt(chosen: Sequence[int], size: int) -> float:
        return sum(needs[index][0] * size + CELL_PADDING_PT for index in chosen)

    def panel(chosen: Sequence[int], size: int) -> Panel:
        widths = _widths([needs[index] for index in chosen], size, room_pt)
        return Panel([table.columns[index] for index in chosen], widths, size)

    every = range(len(needs))
    for size in TYPE_SIZES_PT:
        if least_pt(every, size) <= room_pt:
            return [panel(every, size)]
    stub, rest = list(every[: table.stub]), list(every[table.stub :])
    for count in range(2, len(rest) + 1) if split else ():
        each = -(-len(rest) // count)
        groups = [stub + rest[start : start + each] for start in range(0, len(rest), each)]
        if all(least_pt(group, size) <= room_pt for group in groups):
            return [panel(group, size) for group in groups]
    return [panel(every, size)]


def _widths(needs: Sequence[tuple[float, float]], size: int, room_pt: float) -> list[float]:
    """Each column's least width, and a share of what is left in proportion to what it lacks."""
    least = [need * size + CELL_PADDING_PT for need, _ in needs]
    liked = [like * size + CELL_PADDING_PT for _, like in needs]
    if sum(liked) <= room_pt:
        stretch = min(MAX_STRETCH, room_pt / sum(liked))
        return [width * stretch / room_pt for width in liked]
    if sum(least) >= room_pt:
        return [width / sum(least) for width in least]
    share = (room_pt - sum(least)) / (sum(liked) - sum(least))
    return [(low + share * (high - low)) / room_pt for low, high in zip(least, liked, strict=True)]


def _needs_em(column: TableColumn) -> tuple[float, float]:
    """The least width in which a column can be read, and the width that it would like."""
    heading = _width_em(column.heading) * BOLD_ALLOWANCE
    cells = {(cell.text, 0.4 * len(",".join(cell.marks))) for cell in column.cells}
    widest = min(max(_width_em(text) + marks for text, marks in cells), WIDEST_TEXT_EM)
    least = max(_word_em(column.heading) * BOLD_ALLOWANCE, heading / MAX_HEADING_LINES)
    if column.is_numeric:
        least = max(least, widest)
    else:
        words = max(_word_em(text) + marks for text, marks in cells)
        least = max(least, words, widest / MAX_CELL_LINES)
    return least, max(least, widest, heading if heading < 9 else heading * 0.6)


def _word_em(text: str) -> float:
    return max(_width_em(word[:LONGEST_WORD]) for word in text.split(" "))


def _width_em(text: str) -> float:
    return FONT_ALLOWANCE * sum(map(_character_em, text))


def _character_em(character: str) -> float:
    if character in " .,:;!'()[]/-fijlrtI":
        return 0.3
    if character in "mwMW%@—" or ord(character) > 0x2E80:
        return 0.9
    return 0.7 if character.isupper() else 0.5
