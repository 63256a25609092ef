"""Builds the SQL that turns text cells into one kind's typed rows, and finds their faults."""

from dataclasses import dataclass
from typing import Any

from sharkmort.names import column_name
from sharkmort.reading import dates, numbers, years
from sharkmort.reading.cells import Bindings, Matcher, cell_text, matcher_for, raw_text
from sharkmort.reading.columns import (
    BOOKKEEPING,
    ID_COLUMNS,
    NUMBER_TYPES,
    TIME_TYPES,
    WHOLE_TYPES,
    is_ratio,
)
from sharkmort.reading.conventions import Conventions
from sharkmort.reading.origins import Origin
from sharkmort.reading.workbook_xml import NEVER_CALCULATED
from sharkmort.store.queries import literal, quoted
from sharkmort.study.keys import YES_NO_CODES
from sharkmort.study.kind import Kind

_DECIMAL_REMEDY = 'Say which is the decimal mark with decimal = "." or decimal = ","'
_DATE_REMEDY = 'Give the layout, such as date_format = "%d/%m/%Y" or date_format = "%m/%d/%Y"'


@dataclass(frozen=True)
class CellCheck:
    faulty_when: str
    label: str
    text: str  # SQL for the cell as written
    message: str
    remedy: str


class TypedRows:
    """Three selects deep: text as `t_<column>`, parsed as `v_<column>`, then our own columns.

    With `plain`, only the simplest spellings parse, which is much quicker; the others are faults.
    """

    def __init__(
        self,
        kind: Kind,
        types: dict[str, Any],
        origins: dict[str, Origin],
        conventions: Conventions,
        bindings: Bindings,
        *,
        plain: bool = False,
    ) -> None:
        self.kind, self.origins, self.conventions, self.plain = kind, origins, conventions, plain
        self.bindings = bindings
        self.types = {name: kind for name, kind in types.items() if name not in BOOKKEEPING}
        self.checks: list[CellCheck] = []
        self.fills = {
            n: years.in_fishing_years(sql, conventions.years) for n, sql in kind.derived.items()
        }
        # The id column that `fills` numbers by row.
        self.numbered: str | None = None
        self._parsed = {name: self._parse(name) for name in self.types if name in origins}

    def label(self, column: str) -> str:
        return self.origins[column].label if column in self.origins else column

    def filled_columns(self) -> list[str]:
        """The columns that may hold anything."""
        return [name for name in self.types if name in self._parsed or name in self.fills]

    def value_places(self) -> dict[str, str]:
        """SQL for each column that has `values`: the place of the one that a row matches."""
        return {
            name: self._matcher(name).place(self._raw(name), list(self.origins[name].values))
            for name in self._parsed
            if self.origins[name].values
        }

    def _raw(self, column: str) -> str:
        origin = self.origins[column]
        if column in ID_COLUMNS and len(origin.indexes) > 1:
            parts = ", ".join(numbers.as_id(f"c{index}") for index in origin.indexes)
            return f"nullif(concat_ws(' ', {parts}), '')"
        return raw_text(origin, self.bindings)

    def _matcher(self, column: str) -> Matcher:
        type_id = self.types[column].id
        numeric, timed = type_id in NUMBER_TYPES, type_id in TIME_TYPES
        return matcher_for(self.bindings, self.conventions, numeric=numeric, timed=timed)

    def query(self, cells: str) -> str:
        texts = [
            f"{cell_text(self.origins[name], self._matcher(name), self._raw(name))} as t_{name}"
            for name in self._parsed
        ]
        parsed = [f"{sql} as v_{name}" for name, sql in self._parsed.items()]
        typed = [
            f"try_cast({f'v_{name}' if name in self._parsed else 'null'} as {kind})"
            f" as {quoted(name)}"
            for name, kind in self.types.items()
        ]
        query = cells
        for added in (texts, parsed, typed):
            query = f"select {', '.join(['*', *added])} from ({query})"
        filled = [
            f"coalesce({quoted(name)}, try_cast({sql} as {self.types[name]})) as {quoted(name)}"
            for name, sql in self.fills.items()
        ]
        return f"select * replace ({', '.join(filled)}) from ({query})" if filled else query

    def row_checks(self) -> list[CellCheck]:
        """Faults of a row whose cells each parse."""
        required = [
            CellCheck(
                f"{quoted(name)} is null",
                self.label(name),
                self._text(name),
                f"Every row needs its {name}",
                "Fill it in" if name in self.origins else _absent_remedy(name),
            )
            for name in self.kind.required
        ]
        return required + [
            CellCheck(
                r.faulty_when, self.label(r.column), self._text(r.column), r.message, r.remedy
            )
            for r in self.kind.row_rules
        ]

    def _text(self, column: str) -> str:
        return f"t_{column}" if column in self._parsed else "null"

    def _check(self, column: str, faulty_when: str, message: str, remedy: str) -> None:
        if table := self.origins[column].joined_from:
            message = f"{message}. This row looks it up in {table}"
        self.checks.append(
            CellCheck(faulty_when, self.label(column), f"t_{column}", message, remedy)
        )

    def _unparsed(self, column: str) -> str:
        return f"case when v_{column} is null then not {numbers.is_missing(f't_{column}')} end"

    def _parse(self, column: str) -> str:
        type_id = self.types[column].id
        if self.conventions.typed:
            failed = f"t_{column} = {literal(NEVER_CALCULATED)}"
            message = "This is a formula that was never calculated, so it has no value"
            self._check(column, failed, message, "Open the workbook in Excel, and save it again")
        if type_id in NUMBER_TYPES:
            return self._parse_number(column, whole=type_id in WHOLE_TYPES)
        if type_id in TIME_TYPES:
            return self._parse_time(column)
        if column in self.kind.periods:
            return self._parse_period(column)
        if type_id == "boolean" or column in self.kind.codes:
            return self._parse_code(column)
        return numbers.as_id(f"t_{column}") if column in ID_COLUMNS else f"t_{column}"

    def _parse_code(self, column: str) -> str:
        codes = self.kind.codes.get(column, YES_NO_CODES)
        cell = f"t_{column}"
        exact = ", ".join(map(literal, codes))
        folded = f"regexp_replace(regexp_replace(lower({cell}), '\\.0$', ''), '[\\s_-]+', '_', 'g')"
        spelled = " ".join(
            f"when {folded} in ({', '.join(literal(column_name(s)) for s in (code, *others))})"
            f" then {literal(code)}"
            for code, others in codes.items()
        )
        message = f"This is not one of {', '.join(codes)}"
        remedy = f'Translate it with values = {{ {column} = {{ THEIRS = "{next(iter(codes))}" }} }}'
        self._check(column, self._unparsed(column), message, remedy)
        return (
            f"case when {cell} in ({exact}) then {cell} when {cell} is null then null {spelled} end"
        )

    def _parse_period(self, column: str) -> str:
        remedy = f"Write it as 2020, 2020-10 or 2020-10-13. {_DATE_REMEDY}, if it has another"
        day = self._parse_time(column, remedy)
        period = f"nullif(regexp_extract(t_{column}, '{dates.YEAR_OR_MONTH}', 1), '')"
        return f"coalesce({period}, strftime({day}, '%Y-%m-%d'))"

    def _parse_time(self, column: str, remedy: str = _DATE_REMEDY) -> str:
        cell, value = f"t_{column}", f"v_{column}"
        date_format, first = self.conventions.date_format, self.conventions.first
        if not date_format and not first:
            open_order = f"{value} is null and regexp_matches({cell}, '{dates.NUMERIC_DATE}')"
            message = "The file does not settle whether the day or the month comes first"
            self._check(column, open_order, message, _DATE_REMEDY)
        message = "This is not a date" + (f" of the form {date_format}" if date_format else "")
        self._check(column, self._unparsed(column), message, remedy)
        is_text = column in self.kind.periods
        year = f"try_cast(left({value}, 4) as integer)" if is_text else f"year({value})"
        implausible = f"{value} is not null and not {dates.is_plausible(year)}"
        message = f"This is not read as a date from {dates.FIRST_YEAR} to {dates.LAST_YEAR}"
        self._check(column, implausible, message, "Write the year in full, or give `date_format`")
        in_utc = self.types[column].id == "timestamp"
        origin = self.origins[column]
        is_iso = len(origin.indexes) == 1 and origin.indexes[0] in self.conventions.in_iso_form
        plain = self.plain or (is_iso and not origin.values and not date_format)
        return self.conventions.time(cell, in_utc=in_utc, plain=plain)

    def _parse_number(self, column: str, *, whole: bool) -> str:
        cell, value, origin = f"t_{column}", f"v_{column}", self.origins[column]
        number = self._number(column, counts=whole or column in self.kind.counts)
        scaled = f"({number}) * {origin.factor!r}::double" if origin.factor != 1 else number
        if len(origin.indexes) > 1:
            filled = f"list_count([{', '.join(f'c{index}' for index in origin.indexes)}])"
            message = "`columns` joins a list of headers as text, and that makes no number"
            remedy = f'To add them, say derive = {{ {column} = "A + B" }} instead'
            self._check(column, f"{filled} > 1", message, remedy)
        if column == "year" and not self.plain:
            scaled = f"coalesce({scaled}, {years.of_split_year(cell, self.conventions.years)})"
            if not self.conventions.years.year_named:
                is_split = f"regexp_full_match({cell}, '{years.SPLIT_YEAR}')"
                remedy = 'Say when it starts and which year names it, such as year_starts = "10-01"'
                remedy += ' and year_named = "end", at the top of the study'
                self._check(column, is_split, "This looks like a fishing year", remedy)
        if not self.plain:
            either = f"coalesce({numbers.parsed(cell, '.')}, {numbers.parsed(cell, ',')})"
            ambiguous = f"{value} is null and {either} is not null and not ends_with({cell}, '%')"
            message = "The file does not settle whether this is a decimal or thousands mark"
            if self.conventions.decimal or self.conventions.marks_conflict:
                message = "This does not fit the decimal mark of the file's other numbers"
            self._check(column, ambiguous, message, _DECIMAL_REMEDY)
            percent = f"({number}) / 100" if is_ratio(self.kind, column) else "null"
            scaled = f"case when ends_with({cell}, '%') then {percent} else {scaled} end"
        remedy = "Mend it, leave it empty if it is not known, or list it in `missing`"
        self._check(column, self._unparsed(column), "This is not a finite number", remedy)
        self._check(column, f"not isfinite({value})", "This is not a finite number", remedy)
        if column not in self.kind.signed:
            self._check(column, f"{value} < 0", "This cannot be negative", remedy)
        if whole:
            self._check(
                column, f"{value} <> trunc({value})", "This must be a whole number", "Mend it"
            )
            self._check(column, f"abs({value}) > 2e9", "This is too large", "Mend it")
        if column == "year":
            message = f"This is not a year from {dates.FIRST_YEAR} to 2200"
            self._check(
                column,
                f"{value} not between {dates.FIRST_YEAR} and 2200",
                message,
                "Write all four digits",
            )
        if column in self.kind.proportions:
            remedy = f'If these are percentages, say units = {{ {column} = "%" }}'
            self._check(column, f"{value} > 1", "A proportion cannot be above 1", remedy)
        return scaled

    def _number(self, column: str, *, counts: bool) -> str:
        cell, known, origin = f"t_{column}", self.conventions, self.origins[column]
        if self.plain:
            # DuckDB would read 1_0 as 10.
            return f"case when not contains({cell}, '_') then try_cast({cell} as double) end"
        point = numbers.parsed(cell, ".")
        if origin.constant is not None or origin.is_computed or known.decimal == ".":
            return point
        if known.decimal == ",":
            # A workbook's own numbers, and those that `values` gave, have a point.
            given = self.bindings.bind(["", *origin.values.values()])
            has_point = (
                f"not contains({cell}, ',')" if known.typed else f"list_contains({given}, {cell})"
            )
            return f"case when {has_point} then {point} else {numbers.parsed(cell, ',')} end"
        if counts and not known.marks_conflict:
            return point if known.point_is_usual else numbers.parsed_as_count(cell)
        unclear = "," if known.point_is_usual else ",."
        return f"case when not regexp_matches({cell}, '[{unclear}]') then {point} end"


def _absent_remedy(column: str) -> str:
    return f'Name its header with columns = {{ {column} = "HEADER" }}, or give it with `set`'
