"""Finds the table among a file's rows, and says what each of the other rows is."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Sequence

from sharkmort.errors import MAX_FAULTS_LISTED, Fault, InputError, raise_faults
from sharkmort.names import column_name
from sharkmort.reading.delimited import NumberedRow
from sharkmort.reading.header_units import is_only_a_unit
from sharkmort.reading.limits import MAX_COLUMNS
from sharkmort.reading.notes import MAX_NOTES, Note
from sharkmort.reading.numbers import decimal_marks
from sharkmort.reading.receipt import Receipt, listed

HEADER_SEARCH_ROWS = 200
TITLE, HEADER, BLANK = "above the header", "a header", "blank or ruled"
NOTE, SKIPPED = "a note or comment", "left out by `skip_lines`"
_NAMES_A_NOTE = re.compile(
    r"(?i)(data )?(sources?|(foot)?notes?|n\.?b\.?|remarks?|legend|fuente|fonte|quelle|notas?)\s*:"
)
_MARKS_A_NOTE = re.compile(r"[*†‡§¹²³]+\s*\w+ \w|(\(\w\)|\w[)/])\s+\w+ \w")
_MIN_WORDS_OF_A_NOTE = 4
_NO_UNIT = ("-", "--", "\u2013", "\u2014")
_RULED = re.compile(r"[-=_+\s\u2013\u2014]*")
_ORACLE_FOOTER = re.compile(r"\(?[\d,]+ rows?( selected| affected)?[.)]?", re.IGNORECASE)


def find_header(
    rows: Sequence[NumberedRow], expected: Collection[str], header_line: int | None
) -> tuple[tuple[int, int], NumberedRow]:
    """The first row with the most expected names, or else the first widest; and its score."""
    candidates = [
        row for row in rows[:HEADER_SEARCH_ROWS] if any(row[1]) and not row[1][0].startswith("# ")
    ]
    if header_line:
        candidates = [row for row in rows if row[0] == header_line]
    if not candidates:
        return (0, 0), (0, [])

    def score(row: NumberedRow) -> tuple[int, int]:
        names = {column_name(cell) for cell in row[1][: MAX_COLUMNS + 1] if cell}
        return len(names.intersection(expected)), len(names)

    best = max(candidates, key=score)
    # An extract with fewer columns may have been pasted above this one.
    names = set(map(column_name, filter(None, best[1])))
    above = candidates[: max(candidates.index(best) - 1, 0)]
    return score(best), next((row for row in above if _is_header(row[1], names)), best)


def check_header(header: NumberedRow) -> None:
    line, cells = header
    if not any(cells):
        raise InputError(Fault("This file holds no table", "Give it a header row and data"))
    if len(cells) > MAX_COLUMNS:
        message = f"There are {len(cells):,} columns, over the limit of {MAX_COLUMNS:,}"
        raise InputError(Fault(message, "Remove those that are not needed", line=line))


def _is_header(cells: list[str], names: Collection[str]) -> bool:
    """Whether a row repeats most of a header's names, and has no other number."""
    filled = list(filter(None, cells))
    shared = [cell for cell in filled if column_name(cell) in names]
    return (
        len(shared) >= max(2, len(filled) / 2)
        and not all(map(decimal_marks, shared))
        and not any(decimal_marks(cell) for cell in filled if cell not in shared)
    )


class Layout:
    """A table may come in several sections, each under its own header. They are matched by name."""

    def __init__(
        self,
        opening: Sequence[NumberedRow],
        header: NumberedRow,
        skip_lines: Collection[int],
        receipt: Receipt,
        *,
        is_sheet: bool,
    ) -> None:
        check_header(header)
        self.header_line, self._first_header = header
        self.skip_lines, self.receipt, self.is_sheet = set(skip_lines), receipt, is_sheet
        self.headers = list(self._first_header)
        self._names = set(map(column_name, filter(None, self.headers)))
        self._spelt = {cell.casefold() for cell in self.headers if cell}
        self.above = [row for row in opening if row[0] < self.header_line and any(row[1])]
        below = [row for row in opening if row[0] > self.header_line and row[0] not in skip_lines]
        # Titles and notes, in which a unit may be stated.
        self.texts = [(line, " ".join(filter(None, cells))) for line, cells in self.above]
        self.notes: list[Note] = []
        self.units: list[str] = []
        self._units_line = None
        if below and self._holds_units(below[0][1]):
            self._units_line, self.units = below[0]
        self.is_plain = not self.units
        for _, cells in below:
            if self._opens_section(cells):
                self.is_plain = False
                self.headers += [c for c in cells if c and column_name(c) not in self._names]
                self._names |= set(map(column_name, filter(None, cells)))
        check_header((self.header_line, self.headers))

    def data_rows(self, rows: Iterable[NumberedRow]) -> Iterator[NumberedRow]:
        """The rows that hold data, each as wide as the headers. The others are counted."""
        count, faults = self.receipt.lines, []
        section, places = self._first_header, None
        named = _named_width(section)
        waiting: list[tuple[int, list[str], bool]] = []
        last_line = self.header_line
        # The first of the last rows, if they stand apart and have fewer cells than any above.
        sparse_tail: NumberedRow | None = None
        fewest = math.inf
        for line, cells in rows:
            if outcome := self._outcome(line, cells, section):
                count[outcome] += 1
                continue
            if self._opens_section(cells):
                section, places, named = cells, self._places(line, cells), _named_width(cells)
                count[HEADER] += 1
                continue
            is_apart, last_line = line > last_line + 1, line
            if cells[:named].count("") >= len(cells[:named]) - 1 or _opens_note(cells):
                # Whether it is a footnote depends on what follows.
                waiting.append((line, cells, is_apart or bool(waiting and waiting[-1][2])))
                continue
            filled = len(cells) - cells.count("")
            if filled < fewest and (is_apart or sparse_tail) and fewest < math.inf:
                sparse_tail = sparse_tail or (line, cells)
            else:
                fewest, sparse_tail = min(fewest, filled), None
            for row in [*self._not_notes(waiting, at_end=False), (line, cells)]:
                if fault := self._misfit(row, section, named):
                    faults.append(fault)
                else:
                    yield self._aligned(row, section, places)
            if len(faults) > MAX_FAULTS_LISTED:
                break
        for row in self._not_notes(waiting, at_end=True):
            if fault := self._misfit(row, section, named):
                faults.append(fault)
            else:
                yield self._aligned(row, section, places)
        raise_faults(faults)
        if sparse_tail and not any(map(decimal_marks, sparse_tail[1])):
            self._doubt_lone(sparse_tail[0], " ".join(filter(None, sparse_tail[1])))

    def doubt_rows_above(self, first_row: list[str]) -> None:
        """Rows above the header are titles, unless they are shaped like its data."""
        shape = [bool(decimal_marks(cell)) for cell in first_row]
        alike = [
            line
            for line, cells in self.above
            if line not in self.skip_lines
            and not cells[0].startswith("#")
            and sum(map(bool, cells)) >= max(2, sum(map(bool, first_row)) - 1)
            and any(shape[: len(cells)])
            and all(bool(decimal_marks(c)) == s for c, s in zip(cells, shape, strict=False) if c)
        ]
        if len(alike) > (sum(map(bool, first_row)) < 4):
            self.receipt.doubt(
                "rows_passed_over",
                f"Rows above the header on line {self.header_line} look like data, and are"
                f" skipped (rows: {len(alike):,}; this is the first)",
                "Read them with a block of their own, whose `header_line` is theirs."
                f" If they are not data, say header_line = {self.header_line}",
                line=alike[0],
            )

    def _outcome(self, line: int, cells: list[str], section: list[str]) -> str | None:
        if line <= self.header_line:
            return HEADER if line == self.header_line else TITLE if any(cells) else BLANK
        if line in self.skip_lines:
            return SKIPPED
        if not cells or (_RULED.fullmatch(cells[0]) and all(map(_RULED.fullmatch, cells))):
            return BLANK
        if cells == section or line == self._units_line:
            return HEADER
        first, is_alone = cells[0], not any(cells[1:])
        # An id such as #12 opens a full row of data.
        if first[:1] == "#" and (first[1:2] == " " or is_alone or len(cells) != len(section)):
            self.texts.append((line, " ".join(filter(None, cells))))
            return NOTE
        return NOTE if is_alone and _ORACLE_FOOTER.fullmatch(first) else None

    def _holds_units(self, cells: list[str]) -> bool:
        pairs = zip(cells, self.headers, strict=False)
        own = [cell for cell, header in pairs if cell not in ("", header, *_NO_UNIT)]
        is_short = len(own) < len(list(filter(None, self.headers)))
        return bool(own) and is_short and all(map(is_only_a_unit, own))

    def _opens_section(self, cells: list[str]) -> bool:
        return (
            any(cell.casefold() in self._spelt for cell in cells[:3])
            and cells != self.units
            and (cells != self._first_header or not self.is_plain)
            and _is_header(cells, self._names)
        )

    def _places(self, line: int, section: list[str]) -> list[int | None]:
        """For each of our headers, its place under this one."""
        theirs = {column_name(cell): place for place, cell in enumerate(section) if cell}
        first = set(map(column_name, filter(None, self._first_header)))
        if len(theirs) < len(list(filter(None, section))) or not theirs.keys() <= self._names:
            message = "A second header, with other columns, stands here"
            raise InputError(Fault(message, "Save each table as a file of its own", line=line))
        if differing := [h for h in self.headers if column_name(h) in first ^ theirs.keys()]:
            self.receipt.doubt(
                "columns_differ",
                f"A second header stands here, and only one of the two has {listed(differing)}."
                " The other's rows are read with those cells empty",
                "If these are one column under two names, give it the same name in both",
                line=line,
            )
        return [theirs.get(column_name(header)) if header else None for header in self.headers]

    def _aligned(
        self, row: NumberedRow, section: list[str], places: list[int | None] | None
    ) -> NumberedRow:
        line, cells = row
        if places is not None:
            return line, ["" if at is None or at >= len(cells) else cells[at] for at in places]
        width = len(self.headers)
        if len(cells) == width == len(section):
            return row
        return line, (cells[: len(section)] + [""] * width)[:width]

    def _misfit(self, row: NumberedRow, section: list[str], named: int) -> Fault | None:
        line, cells = row
        beside = list(filter(None, cells[named:]))
        if not beside and (len(cells) >= named or self.is_sheet):
            return None
        # A spreadsheet pads every row, so a cell under no header has pushed none along.
        is_padded = len(cells) == len(section) and not decimal_marks(cells[-1] or cells[named])
        if self.is_sheet or (beside and is_padded):
            self._note_beside(line, beside[0])
            if len(self.notes) < MAX_NOTES:
                self.notes.append(Note(f"beside line {line}", beside))
            return None
        remedy = "Put quotation marks around a cell that holds the delimiter, or add a header"
        if len(cells) == named + 1 and line == self.header_line + 1:
            remedy += ". If its first cell is R's row name, write the file with row.names = FALSE"
        if not beside:
            remedy = f"Add the cells that it lacks. If it is not data, say skip_lines = [{line}]"
        message = f"This row has {len(cells)} cells and the header has {named}"
        return Fault(message, remedy, line=line, value=",".join(cells))

    def _note_beside(self, line: int, text: str) -> None:
        if decimal_marks(text):
            code, message = "cells_passed_over", "Numbers beside the table, under no header,"
        else:
            code, message = None, "Notes beside the table"
        message += " are not read; this is the first"
        if all(row["message"] != message for row in self.receipt.remarks):
            remedy = "Give their column a header, and then name it in `columns` or `ignore`"
            self.receipt.doubt(code, message, code and remedy, line=line, value=text)

    def _not_notes(
        self, waiting: list[tuple[int, list[str], bool]], *, at_end: bool
    ) -> list[NumberedRow]:
        """Of the rows that might be notes, those that are data. Empties the list."""
        if not waiting:
            return []
        rows, in_notes = [], False
        named = _named_width(self.headers)
        for line, cells, is_apart in waiting:
            text = " ".join(filter(None, cells))
            is_lone = sum(map(bool, cells[:named])) <= 1
            is_prose = (named > 1 or is_apart) and not decimal_marks(text) and is_lone
            is_long = is_prose and len(text.split()) >= _MIN_WORDS_OF_A_NOTE
            is_note = (_opens_note(cells) and (is_lone or at_end)) or (
                at_end and is_prose and (in_notes or is_long)
            )
            is_heading = is_prose and named > 2 and not any(map(str.isdigit, text))
            if not any(cells[:named]):
                self._note_beside(line, text)
            elif is_note or (at_end and is_apart and (is_heading or (is_prose and " " in text))):
                in_notes = True
                self.receipt.doubt(
                    None, "This note is not read as data", None, line=line, value=text
                )
            else:
                rows.append((line, cells))
                if is_heading or is_long:
                    self._doubt_lone(line, text)
                continue
            self.receipt.lines[NOTE] += 1
            self.texts.append((line, text))
        waiting.clear()
        return rows

    def _doubt_lone(self, line: int, text: str) -> None:
        message = "This row looks like a heading or a note, and is read as data"
        if all(row["message"] != message for row in self.receipt.remarks):
            remedy = f"If it is not data, say skip_lines = [{line}]"
            self.receipt.doubt("not_data", message, remedy, line=line, value=text)


def _named_width(headers: list[str]) -> int:
    return max(index for index, name in enumerate(headers, start=1) if name or index == 1)


def _opens_note(cells: list[str]) -> bool:
    """A row of data may be starred too, and has numbers."""
    first = cells[0] or next(filter(None, cells), "")
    if _NAMES_A_NOTE.match(first):
        return True
    if first[:1] in "*†‡" and sum(map(bool, cells)) == 1:
        return len(cells) == 1 or " " in first
    return bool(_MARKS_A_NOTE.match(first)) and not any(map(decimal_marks, cells))
