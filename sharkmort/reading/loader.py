"""Loads one file into a part, or raises with its faults."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from sharkmort.errors import MAX_FAULTS_LISTED, Fault, InputError, raise_faults
from sharkmort.reading import dates, numbers
from sharkmort.reading.conventions import Conventions, settle
from sharkmort.reading.mapping import Mapping, Origin, expected_headers, map_columns, own_columns
from sharkmort.reading.one_pass import parse_stream
from sharkmort.reading.text_tables import STAGED, Stream, open_table
from sharkmort.reading.typed_rows import (
    NUMBER_TYPES,
    TIME_TYPES,
    Bindings,
    CellCheck,
    TypedRows,
    cell_text,
)
from sharkmort.store.parts import Part
from sharkmort.store.queries import Connection, column_types, fetch_value, insert_rows, quoted
from sharkmort.study.data_block import DataBlock
from sharkmort.study.keys import filters
from sharkmort.study.kind import Kind

if TYPE_CHECKING:
    from pandas import DataFrame

_FILTERS_TYPE = (
    "struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar,"
    " negated boolean)"
)


@dataclass(frozen=True)
class RowIds:
    """How rows without an id get one, which depends on the study's other files."""

    column: str | None = None
    prefix: str = ""
    # Whether an earlier block loaded these same units, so that only the wide catch is new.
    units_loaded: bool = False


class Load:
    """Making one reads ahead, on any thread; `insert` then adds the rows to a transaction."""

    def __init__(
        self,
        con: Connection,
        kind: Kind,
        block: DataBlock,
        source: "Path | DataFrame",
        ids: RowIds,
        scratch: Path,
    ) -> None:
        """`con` is for this load alone, and `scratch` names a file that it may write."""
        self.con, self.kind, self.block, self.ids = con, kind, block, ids
        self.bindings = Bindings()
        self.text = open_table(source, block, expected_headers(kind, block))
        try:
            self.mapping: Mapping = map_columns(kind, block, self.text.headers)
            raise_faults(self._missing_columns())
            self._check_date_format()
        except InputError as error:
            line = self.text.header_line
            raise InputError(*(replace(fault, line=line) for fault in error.faults)) from None
        self.types = {k.name: column_types(con, k.table) for k in (kind, self.mapping.wide_kind)}
        stream = None if block.wide or block.where else self.text.stream()
        self._parsed = stream and self._parse_in_one_pass(stream, scratch)

    def insert(self, con: Connection, part: Part) -> None:
        """Also records in the part its tables, columns and row count."""
        self.con, self.part = con, part
        if self._parsed:
            self._insert(*self._parsed)
        else:
            self._load_with_care()
        wide = self.mapping.wide
        names = [*self.mapping.columns, *self.mapping.wide_columns, *self.mapping.attributes]
        names += [measure for measures in wide.values() for measure in ("species", *measures)]
        names += [name for name in self.kind.derived if _is_derivable(self.kind, name, names)]
        names += self._absent_values()
        self.part.column_names = list(dict.fromkeys(filter(None, [*names, self.ids.column])))

    def _absent_values(self) -> dict[str, str]:
        fills = not self.mapping.wide and self.kind.fills_absent(self.mapping.columns)
        return dict(self.kind.when_absent) if fills else {}

    def _missing_columns(self) -> Iterator[Fault]:
        mapping = self.mapping
        wide = ["species", *(name for measures in mapping.wide.values() for name in measures)]
        given = [*mapping.columns, *mapping.wide_columns, *(wide if mapping.wide else [])]
        for kind in {self.kind.name: self.kind, mapping.wide_kind.name: mapping.wide_kind}.values():
            for name in kind.required:
                filled = name in (*given, self.ids.column, *self._absent_values())
                if not filled and not _is_derivable(kind, name, given):
                    headers = ", ".join(filter(None, self.text.headers[:30]))
                    yield Fault(
                        f"No column gives the {name} of {kind.name}. The headers are: {headers}",
                        f'Name one with columns = {{ {name} = "HEADER" }}, or give it with `set`',
                    )

    def _check_date_format(self) -> None:
        if self.block.date_format:
            try:
                self.con.execute("select try_strptime('', ?)", [self.block.date_format])
            except duckdb.Error:
                message = f"date_format = {self.block.date_format!r} is not a format"
                raise InputError(Fault(message, 'Write it like "%d/%m/%Y"')) from None

    def _parse_in_one_pass(
        self, stream: Stream, scratch: Path
    ) -> tuple[TypedRows, str, dict[str, str]] | None:
        """Succeeds only if every row is regular, plainly spelled and free of faults."""

        def sample(types: Sequence[str]) -> list[str]:
            indexes = [index for origin in self._origins_of(types) for index in origin.indexes]
            return [row[index] for row in stream.sample for index in indexes if index < len(row)]

        conventions = settle(
            self.block, self.text.delimiter, lambda: sample(NUMBER_TYPES), list, list
        )
        if conventions.decimal == "," or not (conventions.decimal or conventions.point_is_usual):
            return None
        rows = self._typed(self.kind, self.mapping.columns, conventions, plain=True)
        attributes = self._attributes(rows)
        texts = {f"a{index}": text for index, text in enumerate(attributes.values())}
        parsed = parse_stream(self.con, stream, rows, texts, self.ids.column, scratch)
        return (rows, parsed, dict(zip(attributes, texts, strict=True))) if parsed else None

    def _load_with_care(self) -> None:
        self.text.stage(self.con)
        cells = f"select * from {STAGED} where {self._where()}"
        if self.block.where and not self._value(f"select count(*) from ({cells})"):
            message = "`where` leaves no rows of this file"
            raise InputError(Fault(message, "Check its values against the file's spelling"))
        conventions = self._settle(cells)
        batches = [(rows, self._wanted(rows, wide)) for rows, wide in self._batches(conventions)]
        faults = [fault for rows, wanted in batches for fault in self._faults(rows, cells, wanted)]
        raise_faults(sorted(faults, key=lambda fault: fault.line or 0))
        for rows, wanted in batches:
            self._insert(rows, f"from ({rows.query(cells)}) where {wanted}", self._attributes(rows))
        self._declare_species()
        self.con.execute(f"drop table {STAGED}")

    def _batches(self, conventions: Conventions) -> Iterator[tuple[TypedRows, Sequence[str]]]:
        """The file's own rows, and one set of rows for each wide species, with its measures."""
        mapping = self.mapping
        if not mapping.wide or (mapping.wide_kind is not self.kind and not self.ids.units_loaded):
            yield self._typed(self.kind, mapping.columns, conventions), ()
        for species, measures in mapping.wide.items():
            origins = (
                mapping.wide_columns | measures | {"species": Origin("wide", constant=species)}
            )
            yield self._typed(mapping.wide_kind, origins, conventions), list(measures)

    def _wanted(self, rows: TypedRows, measures: Sequence[str]) -> str:
        """Which wide cells become rows."""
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
        absent = {name: Origin(name, constant=text) for name, text in self._absent_values().items()}
        origins = absent | origins
        rows = TypedRows(
            kind, self.types[kind.name], origins, conventions, self.bindings, plain=plain
        )
        if (column := self.ids.column) in rows.types:
            # Beside real ids, a bare row number could be taken for one of them.
            prefix = self.ids.prefix + ("row " if column in origins else "")
            rows.fills[column] = f"concat({self.bindings.bind(prefix)}, ordinal)"
        return rows

    def _where(self) -> str:
        tests = ["true"]
        conditions = filters(self.block.where)
        for index, wanted in zip(self.mapping.where.values(), conditions, strict=True):
            wanted["texts"] = [text.lower() for text in wanted["texts"]]
            cell = f"lower(c{index})" if wanted["texts"] else f"c{index}"
            tests.append(f"meets({cell}, cast({self.bindings.bind(wanted)} as {_FILTERS_TYPE}))")
        return " and ".join(tests)

    def _origins_of(self, type_ids: Sequence[str], named: Sequence[str] = ()) -> list[Origin]:
        mapping = self.mapping
        groups = [(self.kind, mapping.columns), (mapping.wide_kind, mapping.wide_columns)]
        groups += [(mapping.wide_kind, measures) for measures in mapping.wide.values()]
        return [
            origin
            for kind, origins in groups
            for name, origin in origins.items()
            if origin.indexes and (self.types[kind.name][name].id in type_ids or name in named)
        ]

    def _settle(self, cells: str) -> Conventions:
        def distinct(origins: Iterable[Origin], summary: str, having: str) -> list[str]:
            texts = ", ".join(cell_text(replace(o, values={}), self.bindings) for o in origins)
            each = f"select unnest([{texts}]::varchar[]) as cell from ({cells})"
            query = f"select list(distinct {summary}) from ({each}) where {having}"
            return (self._value(query) if texts else None) or []

        has_mark = "contains(cell, '.') or contains(cell, ',')"
        numeric = self._origins_of(NUMBER_TYPES)
        others = [origin for origin in self.mapping.attributes.values() if origin.indexes]
        dated = self._origins_of(TIME_TYPES, self.kind.periods)
        day = f"regexp_extract(cell, '{dates.NUMERIC_DATE}')"
        return settle(
            self.block,
            self.text.delimiter,
            lambda: distinct(numeric, numbers.shape("cell"), has_mark),
            lambda: distinct(others, numbers.shape("cell"), has_mark),
            lambda: distinct(dated, day, "cell is not null"),
        )

    def _faults(self, rows: TypedRows, cells: str, wanted: str) -> list[Fault]:
        """A totals row is one fault; a row with a bad cell is not also asked for what it lacks."""
        by_label: dict[str, list[CellCheck]] = {}
        for check in rows.checks:
            by_label.setdefault(check.label, []).append(check)
        whole_row = [
            replace(check, faulty_when=f"({wanted}) and ({check.faulty_when})")
            for check in rows.row_checks()
        ]
        totals = rows.totals_check()
        checks = [totals, *rows.checks, *whole_row]

        def first_of(group: Sequence[CellCheck]) -> str:
            cases = (
                f"when {check.faulty_when} then"
                f" {{'check': {checks.index(check)}, 'text': cast({check.text} as varchar)}}"
                for check in group
            )
            return f"case {' '.join(cases)} end"

        any_cell = " or ".join(["false", *(f"({check.faulty_when})" for check in rows.checks)])
        found = f"""case when {totals.faulty_when} then [{first_of([totals])}]
            when {any_cell} then [{", ".join(map(first_of, by_label.values()))}]
            else [{", ".join(first_of([check]) for check in whole_row)}] end"""
        faulty = " or ".join(f"({check.faulty_when})" for check in checks)
        # A filter would make DuckDB parse each cell once for every check.
        if not self._value(f"select bool_or({faulty}) from ({rows.query(cells)})"):
            return []
        query = f"""select line, {found} from ({rows.query(cells)}) where {faulty}
            order by line limit {MAX_FAULTS_LISTED + 1}"""
        return [
            _fault(checks[hit["check"]], line, hit["text"])
            for line, hits in self.con.execute(query, self.bindings.used_by(query)).fetchall()
            for hit in filter(None, hits)
        ]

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
        texts = {name: cell_text(origin, self.bindings) for name, origin in origins.items()}
        if rows.conventions.decimal != ",":
            return texts
        with_point = "regexp_replace({}, '^(-?[0-9]+),([0-9]+)$', '\\1.\\2')"
        return {name: with_point.format(text) for name, text in texts.items()}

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

    def _value(self, query: str) -> Any:
        return fetch_value(self.con, query, self.bindings.used_by(query))


def _fault(check: CellCheck, line: int, value: str | None) -> Fault:
    if check.label.startswith("set."):
        return Fault(check.message, check.remedy, column=check.label, value=value)
    return Fault(check.message, check.remedy, line=line, column=check.label or None, value=value)


def _is_derivable(kind: Kind, column: str, given: Iterable[str]) -> bool:
    """Whether `derived` can fill a column: it is a constant, or reads a column that is given."""
    if column not in kind.derived:
        return False
    words = set(re.findall(r"\b\w+\b(?!\()", kind.derived[column])) & set(own_columns(kind)) - {
        column
    }
    return not words or not words.isdisjoint(given)
