"""Loads one file into a part, with its receipt, or raises with its faults."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from sharkmort.errors import MAX_FAULTS_LISTED, Fault, InputError, raise_faults
from sharkmort.reading import dates, numbers, tally, years
from sharkmort.reading.absent_columns import AbsentColumns, is_derivable
from sharkmort.reading.assumptions import Assumptions, species_header
from sharkmort.reading.careful import IN_USE, CarefulReading, Roles
from sharkmort.reading.cells import Bindings, Matcher, cell_text, raw_text
from sharkmort.reading.conventions import Conventions, settle
from sharkmort.reading.delimited_table import Stream
from sharkmort.reading.joins import open_joins
from sharkmort.reading.listed_values import report_unmatched, translated
from sharkmort.reading.mapping import ACROSS, Origin, expected_headers, find_header, map_columns
from sharkmort.reading.na_cells import NaCells
from sharkmort.reading.one_pass import MIN_ROWS_WITH_AMOUNTS, Parsed, parse_stream
from sharkmort.reading.opening_tables import open_table
from sharkmort.reading.receipt import USED
from sharkmort.reading.row_ids import RowIds
from sharkmort.reading.scales import ASSUMED
from sharkmort.reading.shaping import BY_WHERE, Staged
from sharkmort.reading.staging import STAGED
from sharkmort.reading.typed_rows import CellCheck, TypedRows
from sharkmort.store.migrations import tables
from sharkmort.store.parts import Part
from sharkmort.store.queries import (
    Connection,
    Row,
    column_types,
    fetch_rows,
    fetch_value,
    insert_rows,
    quoted,
)
from sharkmort.study.data_block import DataBlock
from sharkmort.study.fishing_year import CALENDAR_START
from sharkmort.study.kind import Kind

if TYPE_CHECKING:
    from pandas import DataFrame


class Load:
    """Making one reads ahead, on any thread; `insert` then adds the rows to a transaction."""

    def __init__(
        self,
        con: Connection,
        kind: Kind,
        block: DataBlock,
        source: "Path | DataFrame",
        joined: Sequence[Path],
        ids: RowIds,
        scratch: Path,
    ) -> None:
        """`con` is for this load alone, which may write `scratch` with any suffix."""
        self.con, self.kind, self.block, self.ids = con, kind, block, ids
        self.bindings = Bindings()
        expected = expected_headers(kind, block)
        self.text = open_table(source, block, expected, scratch.with_suffix(".member"))
        try:
            self.joins = open_joins(self.text, block, joined, expected, scratch)
            self.mapping = map_columns(kind, block, self.text)
            self.absent = AbsentColumns(kind, block, self.mapping)
            raise_faults(self.absent.faults(self.text.headers, ids.column))
            self._check_date_format()
        except InputError as error:
            line = self.text.header_line
            placed = (fault if fault.file else replace(fault, line=line) for fault in error.faults)
            raise InputError(*placed) from None
        self.types = {k.name: column_types(con, k.table) for k in (kind, self.mapping.wide_kind)}
        self.na_cells = NaCells(kind, block, self.text, self.mapping)
        texts = {name for name, held in self.types[kind.name].items() if held.id == "varchar"}
        keys = [index for join in self.joins for index in join.keys]
        self.na_cells.empty_those_of_r(texts - {*kind.codes, *kind.periods}, keys)
        self.staged = Staged(con, self.text, self.mapping, self.bindings)
        self.roles = Roles(kind, self.staged, self.types)
        self.tally = tally.Tally(kind, self.mapping, self.text.headers, self.text.receipt)
        stream = None if self._needs_care() else self.text.stream()
        self._parsed = stream and self._parse_in_one_pass(stream, scratch)

    def insert(self, con: Connection, part: Part) -> None:
        """Also records in the part its tables, columns and row count."""
        self.con = self.staged.con = con
        self.part = part
        sample = self._load_parsed(*self._parsed) if self._parsed else self._load_with_care()
        assumptions = Assumptions(self.kind, self.mapping, self.text, sample)
        assumptions.doubt_all(self.absent.assumed(), self.ids.column)
        self.na_cells.doubt(self.tally.with_na, sample)
        self._doubt_stated_years()
        self.text.receipt.store(con, part.part_id, self.kind.name)
        wide = self.mapping.wide
        names = [*self.mapping.columns, *self.mapping.wide_columns, *self.mapping.attributes]
        names += [measure for measures in wide.values() for measure in ("species", *measures)]
        names += [name for name in self.kind.derived if is_derivable(self.kind, name, names)]
        names += self.absent.values()
        self.part.column_names = list(dict.fromkeys(filter(None, [*names, self.ids.column])))

    def _doubt_stated_years(self) -> None:
        """A year that is stated comes before the date, and may be the calendar's."""
        columns, receipt = self.mapping.columns, self.text.receipt
        if self.block.year_starts in (None, CALENDAR_START) or "year" not in columns:
            return
        if "date" not in columns or self.kind.table not in self.part.table_names:
            receipt.remark("Its years are taken to be fishing years as they stand")
            return
        of_date = years.in_fishing_years("year(date)", self.block)
        rows = f"from {self.kind.table} where part_id = {self.part.part_id} and year <> {of_date}"
        [(count, line)] = self.staged.rows(f"select count(*), min(line) {rows}")
        if count:
            label = columns["year"].label
            message = "This year is not the fishing year of the row's date, and is the one used"
            message += f" (rows: {count:,}; this is the first)"
            remedy = f'If it is the calendar year, say ignore = ["{label}"]'
            receipt.doubt("other_years", message, remedy, line=line, column=label)

    def _check_date_format(self) -> None:
        if self.block.date_format and self.block.date_format.lower() not in dates.DAY_NUMBERS:
            try:
                self.con.execute("select try_strptime('', ?)", [self.block.date_format])
            except duckdb.Error:
                message = f"date_format = {self.block.date_format!r} is not a format"
                raise InputError(Fault(message, 'Write it like "%d/%m/%Y"')) from None

    def _needs_care(self) -> bool:
        block = self.block
        reshapes = block.wide or block.where or block.join or block.fill_down or block.missing
        is_flat = species_header(self.kind, self.mapping, self.text.headers) is not None
        return bool(reshapes or block.one_per or block.derive or block.years_across or is_flat)

    def _parse_in_one_pass(self, stream: Stream, scratch: Path) -> tuple[TypedRows, Parsed] | None:
        """Succeeds only if every row is regular, plainly spelled and free of faults."""
        shape = self.roles.shape(None, set())
        if shape.amounts and stream.expected_rows < MIN_ROWS_WITH_AMOUNTS:
            return None
        indexes = self.roles.behind(self.roles.numeric)
        cells = [cell for index in indexes for cell in self.text.cells(index)]
        conventions = settle(self.block, self.text, lambda: cells, list, list)
        if conventions.decimal == "," or not (conventions.decimal or conventions.point_is_usual):
            return None
        rows = self._typed(self.kind, self.mapping.columns, conventions, plain=True)
        texts = {f"a{index}": text for index, text in enumerate(self._attributes(rows).values())}
        places = {
            f"m{n}": one.place
            for n, one in enumerate(translated([rows], self.mapping, self.bindings))
        }
        parsed = parse_stream(self.con, stream, rows, texts, places, shape, scratch)
        if parsed:
            self.text.receipt.lines.update({**stream.other_lines, USED: stream.expected_rows})
        return (rows, parsed) if parsed else None

    def _load_parsed(self, rows: TypedRows, parsed: Parsed) -> Sequence[Sequence[str | None]]:
        names = {name: f"a{index}" for index, name in enumerate(self.mapping.attributes)}
        self._insert(rows, parsed.query, names)
        self.tally.add(rows, None, {None: parsed.sums})
        self.tally.finish(
            {name: parsed.sums[f"count_{alias}"] for name, alias in names.items()}, {}
        )
        places = translated([rows], self.mapping, self.bindings)
        seen = [parsed.sums[f"m{n}"] for n in range(len(places))]
        report_unmatched(self.text.receipt, places, seen, parsed.sample)
        return parsed.sample

    def _load_with_care(self) -> Sequence[Sequence[str | None]]:
        reading = CarefulReading(self.kind, self.block, self.staged, self.roles)
        conventions = reading.run(self.joins)
        batches = list(self._batches(conventions))
        faults = reading.faults
        for rows, species in batches:
            faults += self._tally_and_check(rows, species)
        raise_faults(sorted(faults, key=lambda fault: fault.line or 0))
        for rows, species in batches:
            typed = f"from ({rows.query(IN_USE)}) where {self._wanted(rows, species)}"
            self._insert(rows, typed, self._attributes(rows))
        self._declare_species()
        if self.block.where and batches[0][1] is None:
            self._keep_left_out(batches[0][0])
        self._count_cells([rows for rows, _ in batches], reading)
        self.con.execute(f"drop table {STAGED}")
        return reading.sample

    def _batches(self, conventions: Conventions) -> Iterator[tuple[TypedRows, str | None]]:
        """The file's own rows, and one set of rows for each wide species."""
        mapping = self.mapping
        if not mapping.wide or (mapping.wide_kind is not self.kind and not self.ids.units_loaded):
            yield self._typed(self.kind, mapping.columns, conventions), None
        for species, measures in mapping.wide.items():
            origins = (
                mapping.wide_columns | measures | {"species": Origin("wide", constant=species)}
            )
            yield self._typed(mapping.wide_kind, origins, conventions), species

    def _wanted(self, rows: TypedRows, species: str | None) -> str:
        """Which wide cells become rows."""
        measures = [] if species is None else list(self.mapping.wide[species])
        if self.block.years_across:
            measures = [n for n, o in rows.origins.items() if o.indexes == (self.roles.width - 1,)]
        if measures and rows.kind.sparse:
            return " or ".join(f"{quoted(name)} is distinct from 0" for name in measures)
        needed = [f"{quoted(name)} is not null" for name in measures if name in rows.kind.required]
        return " or ".join(needed) or "true"

    def _typed(
        self,
        kind: Kind,
        origins: dict[str, Origin],
        conventions: Conventions,
        *,
        plain: bool = False,
    ) -> TypedRows:
        absent = {
            name: Origin(name, constant=text, decided_by=ASSUMED)
            for name, text in self.absent.values().items()
        }
        origins = absent | origins
        rows = TypedRows(
            kind, self.types[kind.name], origins, conventions, self.bindings, plain=plain
        )
        if (column := self.ids.column) in rows.types:
            # Beside real ids, a bare row number could be taken for one of them.
            prefix = self.ids.prefix + ("row " if column in origins else "")
            keys = [find_header(self.text.headers, header, "one_per") for header in self.ids.keys]
            own = (
                f"concat_ws(' ', {', '.join(numbers.as_id(f'c{i}') for i in keys)})"
                if keys
                else "ordinal"
            )
            rows.fills[column] = f"concat({self.bindings.bind(prefix)}, {own})"
            rows.numbered = column
        return rows

    def _tally_and_check(self, rows: TypedRows, species: str | None) -> list[Fault]:
        """A row with a bad cell is not also asked for what it lacks."""
        wanted = self._wanted(rows, species)
        by_label: dict[str, list[CellCheck]] = {}
        for check in rows.checks:
            by_label.setdefault(check.label, []).append(check)
        whole_row = [
            replace(check, faulty_when=f"({wanted}) and ({check.faulty_when})")
            for check in rows.row_checks()
        ]
        checks = [*rows.checks, *whole_row]
        faulty = " or ".join(["false", *(f"({check.faulty_when})" for check in checks)])
        # A filter would make DuckDB parse each cell once for every check.
        asked = tally.aggregates(rows, rows.filled_columns(), wanted) | {
            "faulty": f"bool_or({faulty})"
        }
        selected = ", ".join(f"{sql} as {name}" for name, sql in asked.items())
        typed = rows.query(f"from {STAGED}")
        query = f"select outcome, {selected} from ({typed}) group by outcome order by outcome"
        sums = {row["outcome"]: row for row in self._rows(query)}
        self.tally.add(rows, species, sums)
        if not sums.get(None, {}).get("faulty"):
            return []

        def first_of(group: Sequence[CellCheck]) -> str:
            cases = (
                f"when {check.faulty_when} then"
                f" {{'check': {checks.index(check)}, 'text': cast({check.text} as varchar)}}"
                for check in group
            )
            return f"case {' '.join(cases)} end"

        any_cell = " or ".join(["false", *(f"({check.faulty_when})" for check in rows.checks)])
        found = f"""case when {any_cell} then [{", ".join(map(first_of, by_label.values()))}]
            else [{", ".join(first_of([check]) for check in whole_row)}] end"""
        year = f"c{self.mapping.across[0]}" if self.mapping.across else "null"
        query = f"""select line, {year}, {found} from ({rows.query(IN_USE)}) where {faulty}
            order by line limit {MAX_FAULTS_LISTED + 1}"""
        return [
            _fault(checks[hit["check"]], line, hit["text"], under)
            for line, under, hits in self.staged.rows(query)
            for hit in filter(None, hits)
        ]

    def _count_cells(self, batches: list[TypedRows], reading: CarefulReading) -> None:
        attributes = {n: raw_text(o, self.bindings) for n, o in self.mapping.attributes.items()}
        places = translated(batches, self.mapping, self.bindings)
        lines = "count(distinct line)" if self.mapping.across else "count(*)"
        filled = ", ".join(f"count({text})" for text in attributes.values())
        matched = ", ".join(f"list(distinct {one.place})" for one in places)
        found = self._rows(
            f"select outcome, {lines} as lines, [{filled}] as filled, [{matched}] as matched"
            f" from {STAGED} group by outcome order by outcome"
        )
        self.text.receipt.lines.update(
            {USED: 0} | {row["outcome"] or USED: row["lines"] for row in found}
        )
        counts: list[int] = next((row["filled"] for row in found if not row["outcome"]), [])
        self.tally.finish(dict(zip(attributes, counts, strict=False)), reading.notes)
        seen = [[at for row in found for at in row["matched"][n]] for n in range(len(places))]
        report_unmatched(self.text.receipt, places, seen, reading.sample)

    def _insert(self, rows: TypedRows, typed: str, attributes: dict[str, str]) -> None:
        columns = ", ".join(map(quoted, rows.types))
        names, texts = self.bindings.bind(list(attributes)), ", ".join(attributes.values())
        self.part.row_count += self._value(
            f"insert into {rows.kind.table} (part_id, line, {columns}, attributes)"
            f" select {self.part.part_id}, line, {columns},"
            f" {f'map({names}, [{texts}])' if attributes else 'map()'} from ({typed})"
        )
        if rows.kind.table not in self.part.table_names:
            self.part.table_names.append(rows.kind.table)

    def _attributes(self, rows: TypedRows) -> dict[str, str]:
        """SQL for each attribute. They describe the unit, not the wide catch that it gave."""
        origins = self.mapping.attributes if rows.kind is self.kind else {}
        texts = {
            name: cell_text(origin, Matcher(self.bindings)) for name, origin in origins.items()
        }
        if rows.conventions.decimal != ",":
            return texts
        with_point = "regexp_replace({}, '^(-?[0-9]+),([0-9]+)$', '\\1.\\2')"
        return {name: with_point.format(text) for name, text in texts.items()}

    def _keep_left_out(self, rows: TypedRows) -> None:
        """A kind has a table for these where its topic must know what `where` left out."""
        if table := tables().get(f"file_left_out_{self.kind.name}"):
            names = ", ".join(quoted(name) for name in table.column_names if name in rows.types)
            cells = f"from {STAGED} where outcome = {self.bindings.bind(BY_WHERE)}"
            self._value(
                f"insert into {table.qualified} by name"
                f" select {self.part.part_id} as part_id, line, {names} from ({rows.query(cells)})"
            )

    def _declare_species(self) -> None:
        place = {"part_id": self.part.part_id, "line": self.text.header_line or 0}
        declared = [
            {**place, "kind": self.mapping.wide_kind.name, "species": species, "measure": measure}
            for species, measures in self.mapping.wide.items()
            for measure in measures
        ]
        if declared:
            insert_rows(self.con, "loaded_wide_species", declared)
            self.part.table_names.append("loaded_wide_species")
            self.part.row_count += len(declared)

    def _rows(self, query: str) -> list[Row]:
        return fetch_rows(self.con, query, self.bindings.used_by(query))

    def _value(self, query: str) -> Any:
        return fetch_value(self.con, query, self.bindings.used_by(query))


def _fault(check: CellCheck, line: int, value: str | None, year: str | None) -> Fault:
    if year and check.label == ACROSS:
        check = replace(check, label=year)
    if check.label.startswith("set."):
        return Fault(check.message, check.remedy, column=check.label, value=value)
    return Fault(check.message, check.remedy, line=line, column=check.label or None, value=value)
