"""Turns rows and declared columns into the cells and footnotes that every format shows."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from string import ascii_lowercase
from typing import Any

from jinja2 import TemplateRuntimeError

from sharkmort.display.numbers import (
    DisplayUnits,
    format_number,
    format_p_value,
    is_number,
    is_withheld,
)
from sharkmort.display.wording import plain_text, upper_first
from sharkmort.names import suggest
from sharkmort.reports.columns import Across, Column
from sharkmort.reports.escaping import one_line, restored
from sharkmort.store.queries import Row

MOST_ROWS = 250
ROWS_OF_A_LONG_TABLE = 30
DASH = "–"
WITHHELD_SIGN = "C"
SIGN_NOTES = {
    DASH: "A dash means no data, or no estimate; it is not a zero.",
    WITHHELD_SIGN: "C: withheld as confidential.",
}
STANDARD_NOTES = {
    "pooled": "Uses a rate pooled with other strata, because too few units were observed.",
    "backcalculated": "Back-calculated from the rates of years with observers.",
    "supplied": "Supplied with the data, and not computed here.",
    "unobserved": "No estimate: nothing was observed, or the species was not yet recorded.",
}


@dataclass(frozen=True)
class Cell:
    text: str
    # The numbers behind the text, in the display unit and not rounded.
    values: tuple[float | None, ...] = ()
    digits: int = 0
    marks: tuple[str, ...] = ()
    is_sign: bool = False
    # The row and column that a single number came from, by which the page finds its trace.
    origin: tuple[Row, str] | None = field(default=None, compare=False)


@dataclass(frozen=True)
class TableColumn:
    heading: str
    declared: Column
    cells: list[Cell]

    @property
    def is_numeric(self) -> bool:
        return self.declared.form in ("number", "p_value")


@dataclass(frozen=True)
class Table:
    columns: list[TableColumn]
    # How many leading columns name a row.
    stub: int
    note: str
    footnotes: dict[str, str]  # by letter
    # With more rows than this, an appendix prints only the first of them.
    most_rows: int = MOST_ROWS


def make_table(
    rows: Sequence[Row],
    declared: Sequence[Column | Across],
    units: DisplayUnits,
    *,
    notes: Mapping[str, str],
    note: str,
    stub: int,
) -> Table:
    spread = [
        (column, own)
        for column, own in _spread(rows, declared)
        if not column.optional
        or any(_field(row, source) is not None for row in own for source in column.sources)
    ]
    known = STANDARD_NOTES | dict(notes)
    said = [[_footnotes(column, row, known) for row in own] for column, own in spread]
    in_reading_order = (text for line in zip(*said, strict=True) for cell in line for text in cell)
    letters = {text: _letter(n) for n, text in enumerate(dict.fromkeys(in_reading_order))}
    columns = [
        TableColumn(
            _clean(units.label(column.heading, "%" if column.percent else column.unit)),
            column,
            [
                replace(cell, marks=tuple(sorted(map(letters.__getitem__, texts))))
                if texts
                else cell
                for cell, texts in zip(_cells(column, own, rows, units), footnotes, strict=True)
            ],
        )
        for (column, own), footnotes in zip(spread, said, strict=True)
    ]
    signs = {cell.text for column in columns for cell in column.cells if cell.is_sign}
    general = [_clean(note), *(text for sign, text in SIGN_NOTES.items() if sign in signs)]
    return Table(
        columns,
        min(stub, len(columns) - 1),
        " ".join(filter(None, general)),
        {letter: text for text, letter in letters.items()},
    )


def shortened(table: Table) -> Table:
    count, most = len(table.columns[0].cells), ROWS_OF_A_LONG_TABLE
    if count <= max(table.most_rows, most):
        return table
    columns = [replace(column, cells=column.cells[:most]) for column in table.columns]
    used = {mark for column in columns for cell in column.cells for mark in cell.marks}
    said = f"These are the first {most} of {count:,} rows. This paper as a workbook has them all."
    footnotes = {letter: text for letter, text in table.footnotes.items() if letter in used}
    return Table(columns, table.stub, f"{said} {table.note}".strip(), footnotes)


def plain_columns(
    table: Table, noted: Callable[[tuple[str, ...]], str]
) -> Iterator[tuple[str, str, list[Cell]]]:
    """Heading, form and cells, with a column for each limit of an interval and for the marks."""
    for column in table.columns:
        form = column.declared.form
        if len(column.declared.sources) == 1:
            yield column.heading, form, column.cells
        else:
            for end, name in enumerate(("lower", "upper")):
                yield f"{column.heading}, {name}", form, [_limit(c, end) for c in column.cells]
        if any(cell.marks for cell in column.cells):
            yield f"{column.heading}, notes", "text", [Cell(noted(c.marks)) for c in column.cells]


def _limit(cell: Cell, end: int) -> Cell:
    if not cell.values:
        return cell
    value = cell.values[end]
    return Cell(DASH, is_sign=True) if value is None else Cell(cell.text, (value,), cell.digits)


def _spread(
    rows: Sequence[Row], declared: Sequence[Column | Across]
) -> Iterator[tuple[Column, Sequence[Row | None]]]:
    """Each column with the row behind each of its cells."""
    plain = [column for column in declared if isinstance(column, Column)]
    if len(plain) == len(declared):
        yield from ((column, rows) for column in plain)
        return
    lines: dict[tuple[str, ...], list[Row]] = {}
    for row in rows:
        key = tuple(repr(_field(row, source)) for column in plain for source in column.sources)
        lines.setdefault(key, []).append(row)
    if plain and plain[0].form == "year":
        # A year that the first level lacks would otherwise come last.
        [year] = plain[0].sources
        if all(is_number(row[year]) for row in rows):
            lines = dict(sorted(lines.items(), key=lambda line: line[1][0][year]))
    for entry in declared:
        if isinstance(entry, Column):
            yield entry, [line[0] for line in lines.values()]
            continue
        by_level = [_by_level(line, entry.by) for line in lines.values()]
        for level in dict.fromkeys(row[entry.by] for row in rows):
            label = entry.labels.get(level, plain_text(level))
            for column in entry.columns:
                heading = str(column.heading).replace("{}", label)
                yield replace(column, heading=heading), [line.get(level) for line in by_level]


def _by_level(line: list[Row], by: str) -> dict[Any, Row]:
    found = {_field(row, by): row for row in line}
    if len(found) < len(line):
        raise TemplateRuntimeError(
            f"Two rows fall in one cell of across({by!r}): add the column that tells them apart"
        )
    return found


def _field(row: Row | None, source: str) -> Any:
    if row is not None and source not in row:
        raise TemplateRuntimeError(f"The rows have no column {source!r}. {suggest(source, row)}")
    return None if row is None else row[source]


def _footnotes(column: Column, row: Row | None, known: Mapping[str, str]) -> list[str]:
    if not column.marks or any(is_withheld(_field(row, source)) for source in column.sources):
        return []
    given = [_field(row, source) for source in column.marks]
    codes = [code for value in given for code in (value if isinstance(value, list) else [value])]
    texts = [known.get(code, code if " " in str(code) else "") for code in codes]
    sentences = (upper_first(_clean(text)).removesuffix(".") + "." for text in texts if text)
    return list(dict.fromkeys(sentences))


def _letter(index: int) -> str:
    rounds, place = divmod(index, len(ascii_lowercase))
    return (_letter(rounds - 1) if rounds else "") + ascii_lowercase[place]


def _clean(text: str) -> str:
    return one_line(restored(str(text))).strip()


def _cells(
    column: Column, rows: Sequence[Row | None], every: Sequence[Row], units: DisplayUnits
) -> Iterator[Cell]:
    """Decimals follow from `every` row, so that the levels of an `across` agree."""
    factor = 100 if column.percent else units.factor(column.unit)
    given = [[_field(row, source) for source in column.sources] for row in rows]
    numbers = [float(row[s]) * factor for row in every for s in column.sources if is_number(row[s])]
    between = " to " if any(number < 0 for number in numbers) else DASH
    fixed = None if isinstance(column.digits, str) else column.digits
    digits = units.digits(fixed, column.unit, numbers)
    for row, values in zip(rows, given, strict=True):
        if any(map(is_withheld, values)):
            yield Cell(WITHHELD_SIGN, is_sign=True)
        elif all(v is None or (isinstance(v, str) and not _clean(v)) for v in values):
            yield Cell(_clean(column.missing or DASH), is_sign=column.missing is None)
        elif column.form == "text" or any(isinstance(value, str | bool) for value in values):
            shown = (v if isinstance(v, list) else column.labels.get(v, v) for v in values)
            yield Cell(_clean(between.join(map(column.worded or plain_text, shown))) or DASH)
        elif column.form == "year":
            yield Cell(plain_text(values[0]), (values[0],) if is_number(values[0]) else ())
        else:
            scaled = tuple(None if value is None else float(value) * factor for value in values)
            if isinstance(column.digits, str):
                own = [value for value in scaled if value is not None]
                digits = units.digits(_field(row, column.digits), column.unit, own)
            origin = (row, column.sources[0]) if row and len(values) == 1 else None
            yield Cell(_number_text(column, scaled, digits, between), scaled, digits, origin=origin)


def _number_text(
    column: Column, values: tuple[float | None, ...], digits: int, between: str
) -> str:
    if column.form == "p_value":
        return format_p_value(values[0])
    shown = [format_number(value, digits) for value in values if value is not None]
    if len(shown) < len(values):
        return f"{'up to' if values[0] is None else 'from'} {shown[0]}"
    return between.join(shown)
