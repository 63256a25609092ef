"""Fits a table to the page: wraps headings and text, then shrinks the type, then splits it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from sharkmort.reports.tables import Cell, Table, TableColumn

PAGE_WIDTH_PT = {"letter": 612.0, "a4": 595.3}
PAGE_HEIGHT_PT = {"letter": 792.0, "a4": 841.9}
MARGIN_PT = 72.0
TYPE_SIZE_PT = 9
SMALL_TYPE_SIZE_PT = 8
INDENT_EM = 0.8
CELL_PADDING_PT = 8.0
# Fonts differ, and a house style may use a wider one than ours.
FONT_ALLOWANCE = 1.1
BOLD_ALLOWANCE = 1.08
LONGEST_WORD = 22
WIDEST_TEXT_EM = 36.0
MAX_HEADING_LINES = 3
MAX_CELL_LINES = 3
MAX_SPARE_PT = 30.0
ROWS_KEPT_TOGETHER = 50
# A line of a table, and what stands between its rows, in points.
LINE_PER_SIZE = 1.16
ROW_GAP_PT = 2.4
# For a heading above, a caption of two lines and a heading row of three.
CAPTION_PT = 100.0
NOTE_LINE_PT = 12.0
FEWEST_ROWS = 3


@dataclass(frozen=True)
class Panel:
    """As many of a table's columns as fit side by side."""

    columns: list[TableColumn]
    widths: list[float]  # as shares of the text's width
    size_pt: int
    # It is not the first part of its table: it has further columns, or further rows.
    continues_columns: bool = False
    continues_rows: bool = False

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


def text_height_pt(page_size: str) -> float:
    return PAGE_HEIGHT_PT[page_size] - 2 * MARGIN_PT


def fit(table: Table, room_pt: float, height_pt: float | None = None) -> list[Panel]:
    """The parts of a table: side by side where it is too wide, and one a page where too long."""
    first, *others = _side_by_side(table, room_pt)
    panels = [first, *(replace(panel, continues_columns=True) for panel in others)]
    if height_pt is None:
        return panels
    notes = sum(1 + len(note) * 4 // room_pt for note in (table.note, *table.footnotes.values()))
    return [
        page
        for panel in panels
        for page in _pages(panel, room_pt, height_pt - CAPTION_PT, notes * NOTE_LINE_PT)
    ]


def _pages(panel: Panel, room_pt: float, height_pt: float, notes_pt: float) -> Iterator[Panel]:
    rooms = [max(width * room_pt - CELL_PADDING_PT, 1) / panel.size_pt for width in panel.widths]
    wrapping = [at for at, column in enumerate(panel.columns) if not column.is_numeric]
    heights = [
        ROW_GAP_PT
        + LINE_PER_SIZE
        * panel.size_pt
        * max((math.ceil(_width_em(row[at].text) / rooms[at] - 0.05) for at in wrapping), default=1)
        for row in panel.rows
    ]
    starts, used = [0], 0.0
    for index, height in enumerate(heights):
        used += height + (min(notes_pt, height_pt / 3) if index == len(heights) - 1 else 0)
        start = min(index, len(heights) - FEWEST_ROWS)
        if used > height_pt and start > starts[-1]:
            starts.append(start)
            used = sum(heights[start : index + 1])
    for start, end in pairwise([*starts, len(heights)]):
        columns = [replace(column, cells=column.cells[start:end]) for column in panel.columns]
        yield replace(panel, columns=columns, continues_rows=start > 0)


def _side_by_side(table: Table, room_pt: float) -> list[Panel]:
    """One panel if the table fits; else several, each opening with the columns that name a row."""
    needs = [
        [
            need + (INDENT_EM if is_indented(table.columns, index) else 0)
            for need in _needs_em(column)
        ]
        for index, column in enumerate(table.columns)
    ]

    def stages(chosen: Sequence[int], size: int) -> list[list[float]]:
        """The columns' widths in points: at the least, with no cell wrapped, and at ease."""
        by_stage = zip(*(needs[index] for index in chosen), strict=True)
        return [[need * size + CELL_PADDING_PT for need in stage] for stage in by_stage]

    def panel(chosen: Sequence[int], size: int) -> Panel:
        widths = [width / room_pt for width in _widths(stages(chosen, size), room_pt)]
        return Panel([table.columns[index] for index in chosen], widths, size)

    every = range(len(needs))
    if sum(stages(every, TYPE_SIZE_PT)[1]) <= room_pt:
        return [panel(every, TYPE_SIZE_PT)]
    stub, rest = list(every[: table.stub]), list(every[table.stub :])
    for count in range(1, len(rest) + 1):
        each = -(-len(rest) // count)
        groups = [stub + rest[start : start + each] for start in range(0, len(rest), each)]
        if all(sum(stages(group, SMALL_TYPE_SIZE_PT)[0]) <= room_pt for group in groups):
            return [panel(group, SMALL_TYPE_SIZE_PT) for group in groups]
    return [panel(every, SMALL_TYPE_SIZE_PT)]


def is_indented(columns: Sequence[TableColumn], index: int) -> bool:
    """Text that follows numbers is set in a little, or the two would nearly touch."""
    return index > 0 and columns[index - 1].is_numeric and not columns[index].is_numeric


def _widths(stages: Sequence[list[float]], room_pt: float) -> list[float]:
    """The last stage that fits, and a share of what is left in proportion to what each lacks."""
    for narrow, wide in pairwise([[0.0] * len(stages[0]), *stages]):
        if sum(wide) > room_pt:
            share = (room_pt - sum(narrow)) / (sum(wide) - sum(narrow))
            return [low + share * (high - low) for low, high in zip(narrow, wide, strict=True)]
    spare = min(MAX_SPARE_PT, (room_pt - sum(stages[-1])) / len(stages[-1]))
    return [width + spare for width in stages[-1]]


def _needs_em(column: TableColumn) -> tuple[float, float, float]:
    heading = _width_em(column.heading) * BOLD_ALLOWANCE
    space = _width_em(" ") if column.is_numeric else 0
    cells = {
        (cell.text, 0.4 * len(",".join(cell.marks)) + space if cell.marks else 0)
        for cell in column.cells
    }
    widest = min(max(_width_em(text) + marks for text, marks in cells), WIDEST_TEXT_EM)
    least = max(_word_em(column.heading) * BOLD_ALLOWANCE, heading / MAX_HEADING_LINES)
    if column.is_numeric:
        least = max(least, widest)
    else:
        words = max(_word_em(text) + marks for text, marks in cells)
        least = max(least, words, widest / MAX_CELL_LINES)
    return least, max(least, widest), max(least, widest, heading if heading < 9 else heading * 0.6)


def _word_em(text: str) -> float:
    return max(_width_em(word[:LONGEST_WORD]) for word in text.split(" "))


@lru_cache(maxsize=4096)
def _width_em(text: str) -> float:
    return FONT_ALLOWANCE * sum(map(_character_em, text))


def _character_em(character: str) -> float:
    if character in " .,:;!'()[]/-fijlrtI":
        return 0.3
    if character in "mwMW%@—" or ord(character) > 0x2E80:
        return 0.9
    return 0.7 if character.isupper() else 0.5
