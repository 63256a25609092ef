"""The careful way to read a file: every cell is staged as text, and then shaped by the keys."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any

from sharkmort.errors import Fault, InputError
from sharkmort.names import word_set
from sharkmort.reading import dates, numbers, spreadsheet_damage
from sharkmort.reading.assumptions import species_header
from sharkmort.reading.cells import raw_text
from sharkmort.reading.columns import NUMBER_TYPES, TIME_TYPES, is_summed
from sharkmort.reading.conventions import Conventions, settle
from sharkmort.reading.header_units import words
from sharkmort.reading.joins import Joined, apply_joins, doubt_joined_amounts
from sharkmort.reading.origins import Origin
from sharkmort.reading.receipt import listed
from sharkmort.reading.shaping import BY_WHERE, Staged, names_dates
from sharkmort.reading.staging import STAGED
from sharkmort.reading.sum_rows import (
    A_TOTAL,
    MAX_ROWS_SEARCHED,
    Shape,
    SumRows,
    is_labelled,
    may_hold_totals,
)
from sharkmort.study.data_block import DataBlock
from sharkmort.study.kind import Kind

_OF_HAULS = word_set("set haul tow shot station event operation date")
IN_USE = f"from {STAGED} where outcome is null"


class Roles:
    """Which cells hold what, by their indexes."""

    def __init__(self, kind: Kind, staged: Staged, types: dict[str, dict[str, Any]]) -> None:
        self.kind, self.mapping, self.types = kind, staged.mapping, types
        self.headers = staged.table.headers
        mapping = self.mapping
        self.width = len(self.headers) + len(mapping.formulas) + 2 * bool(mapping.across)
        self.ours = [(k, name, origin) for k, name, origin in mapping.ours(kind) if origin.indexes]
        self.numeric = self.of_types(NUMBER_TYPES)
        self.dated = self.of_types(TIME_TYPES, kind.periods)
        self.summed = [origin for k, name, origin in self.ours if is_summed(k, name)]
        self.attributes = [origin for origin in mapping.attributes.values() if origin.indexes]
        self.inputs = {index for formula in mapping.formulas.values() for index in formula.indexes}

    def of_types(self, type_ids: Sequence[str], named: Sequence[str] = ()) -> list[Origin]:
        return [
            origin
            for kind, name, origin in self.ours
            if self.types[kind.name][name].id in type_ids or name in named
        ]

    def behind(self, origins: Iterable[Origin]) -> set[int]:
        """The indexes of the file's own headers."""
        return {index for origin in origins for index in self.mapping.headers_behind(origin)}

    def shape(self, decimal: str | None, numeric_attributes: set[int]) -> Shape:
        kind = self.kind
        amounts = list(dict.fromkeys(origin.indexes[0] for origin in self.summed))
        named = {index: name for _, name, origin in self.ours for index in origin.indexes}
        calendar = {i for i, name in named.items() if name in ("year", "quarter", "month")}
        measures = {i for origin in self.numeric for i in origin.indexes} - calendar
        measures |= self.behind(self.summed) | numeric_attributes
        labels = [index for index in range(self.width) if index not in measures]
        declared = kind.one_row
        adds_rows = not declared or declared.has_totals or declared.repeats == "added"
        adds_rows |= kind.sparse or kind.numbered is not None
        texts = {i for origin in self.of_types(["varchar"]) for i in origin.indexes}
        return Shape(
            headers=[
                *self.headers,
                *(named.get(i, "") for i in range(len(self.headers), self.width)),
            ],
            amounts=amounts,
            labels=labels,
            ours=named.keys(),
            refusing={0, *texts, *calendar},
            exempt={i for i, name in named.items() if name in (*kind.codes, *kind.totals_allowed)},
            may_be_whole=()
            if adds_rows
            else {i for i, n in named.items() if n not in kind.required},
            decimal=decimal,
            left_to_build={
                i
                for i in labels
                if declared and declared.may_name_total(named.get(i), kind.required)
            },
        )


class CarefulReading:
    """After `run`, the staged rows that have no `outcome` are the ones to load."""

    def __init__(self, kind: Kind, block: DataBlock, staged: Staged, roles: Roles) -> None:
        self.kind, self.block, self.staged, self.roles = kind, block, staged, roles
        self.table, self.mapping = staged.table, staged.mapping
        self.faults: list[Fault] = []
        self.sample: list[tuple[Any, ...]] = []
        # Why a header that would have been an attribute is not read.
        self.notes: dict[int, str] = {}
        # The lines on which `fill_down` fills every one of its headers.
        self.bare: set[int] = set()

    def run(self, joins: Sequence[Joined]) -> Conventions:
        block, staged, roles, con = self.block, self.staged, self.roles, self.staged.con
        self.table.stage(con, STAGED)
        con.execute(f"alter table {STAGED} add column outcome varchar")
        if not self.mapping.one_per:
            spreadsheet_damage.unmerge_amounts(staged, roles.behind(roles.summed))
        # A key that is written once for several rows is needed on each of them.
        own_width = len(self.table.headers) - sum(len(join.gained) for join in joins)
        if empty := [f"c{index} is null" for index in self.mapping.fill_down if index < own_width]:
            query = f"select line {IN_USE} and {' and '.join(empty)} limit {MAX_ROWS_SEARCHED}"
            self.bare = {line for (line,) in staged.rows(query)}
        staged.fill_down(own_width)
        if joins:
            apply_joins(con, self.table, joins, drop=block.unmatched == "drop")
            staged.fill_down(len(self.table.headers))
        for index in self._dated_headers() if self.table.is_sheet else ():
            spreadsheet_damage.mend_half_converted(staged, index)
        conventions = self._settle()
        if conventions.typed and conventions.decimal == ",":
            spreadsheet_damage.ungroup_texts(staged, roles.behind(roles.numeric) | roles.inputs)
        if block.missing:
            ours = (
                roles.behind([*roles.numeric, *roles.dated]) | roles.inputs | self._dated_headers()
            )
            maybe = roles.behind(roles.attributes) | set(self.mapping.where.values())
            staged.empty_missing(
                block.missing, conventions, ours, maybe - roles.behind(o for *_, o in roles.ours)
            )
            conventions = self._settle()
        if block.where:
            conventions = self._select(conventions)
        self._keep_one_per()
        if self.mapping.formulas:
            staged.derive(conventions)
        if "species" not in self.mapping.columns:  # a row of catch may well repeat its haul's
            doubt_joined_amounts(con, self.table, joins, roles.behind(roles.summed))
        if self.mapping.across:
            staged.spread_years()
        self._leave_out_totals(conventions)
        self.faults += staged.derive_faults()
        for origin in roles.dated if not block.date_format else ():
            cells = [row[origin.indexes[0]] or "" for row in self.sample]
            spreadsheet_damage.doubt_day_numbers(staged, origin.label, cells, conventions)
        return replace(conventions, in_iso_form=self._in_iso_form())

    def _in_iso_form(self) -> frozenset[int]:
        indexes = [origin.indexes[0] for origin in self.roles.dated]
        pattern = "[0-9]{4}-[0-9]{2}-[0-9]{2}( [0-2][0-9]:[0-9]{2}:[0-9]{2})?"
        tests = ", ".join(f"bool_and(regexp_full_match(c{i}, '{pattern}'))" for i in indexes)
        [found] = self.staged.rows(f"select {tests} from {STAGED}") if indexes else [()]
        return frozenset(index for index, is_iso in zip(indexes, found, strict=True) if is_iso)

    def _dated_headers(self) -> set[int]:
        named = {
            self.mapping.where[h] for h, wanted in self.block.where.items() if names_dates(wanted)
        }
        return named | self.roles.behind(self.roles.dated)

    def _settle(self, more: Collection[int] = ()) -> Conventions:
        """`more` are headers to take for numbers, besides our own."""
        staged, roles = self.staged, self.roles
        sentinels = staged.bindings.bind(["", *map(str, self.block.missing)])

        def distinct(texts: Iterable[str], summary: str, having: str) -> list[str]:
            cells = ", ".join(texts)
            each = f"select unnest([{cells}]::varchar[]) as cell {IN_USE}"
            query = f"select list(distinct {summary}) from ({each}) where {having}"
            return (staged.rows(query)[0][0] if cells else None) or []

        def marked(indexes: set[int]) -> list[str]:
            has_mark = "(contains(cell, '.') or contains(cell, ','))"
            having = f"{has_mark} and not list_contains({sentinels}, cell)"
            return distinct((f"c{index}" for index in indexes), numbers.shape("cell"), having)

        days = [
            raw_text(o, staged.bindings) for o in roles.dated if roles.behind([o]) == {*o.indexes}
        ]
        days += [f"c{index}" for index in self._dated_headers() - roles.behind(roles.dated)]
        return settle(
            self.block,
            self.table,
            lambda: marked({*roles.behind(roles.numeric), *roles.inputs, *more}),
            lambda: marked(roles.behind(roles.attributes)),
            lambda: distinct(
                days, f"regexp_extract(cell, '{dates.NUMERIC_DATE}')", "cell is not null"
            ),
        )

    def _select(self, of_all_rows: Conventions) -> Conventions:
        compared = of_all_rows if of_all_rows.decimal else self._settle(self.mapping.where.values())
        self.staged.select(self.block.where, compared)
        if not self.staged.rows(f"select 1 {IN_USE} limit 1"):
            hints = [r["remedy"] for r in self.table.receipt.remarks if r["code"] == "where_value"]
            remedy = " ".join(["Check its values against the file's spelling.", *hints[:1]])
            raise InputError(Fault("`where` leaves no rows of this file", remedy))
        # The rows that are left out may be written in another way, or may show how these are.
        kept = self._settle()
        is_open = kept.decimal is None and not kept.marks_conflict
        decimal = of_all_rows.decimal if is_open else kept.decimal
        return replace(kept, decimal=decimal, first=kept.first or of_all_rows.first)

    def _keep_one_per(self) -> None:
        mapping, roles = self.mapping, self.roles
        keys = mapping.one_per or self._repeated_ids()
        if not keys:
            return
        ours = roles.behind(origin for *_, origin in roles.ours) | roles.inputs
        ours |= roles.behind(o for o in roles.attributes if o.decided_by == "declared")
        if not mapping.one_per:  # a trip whose sets all had 1,000 hooks did not fish only 1,000
            headers = enumerate(self.table.headers)
            ours |= {i for i, header in headers if _OF_HAULS.intersection(words(header))}
        differing = self.staged.keep_one_per(keys, ours, roles.behind(roles.attributes))
        for name, origin in list(mapping.attributes.items()):
            if differing.intersection(origin.indexes):
                del mapping.attributes[name]
                self.notes[origin.indexes[0]] = "it differs between the rows that became one"
        named = listed([self.table.headers[index] for index in keys])
        self.table.receipt.remark(f"One row is kept for each {named}")

    def _repeated_ids(self) -> list[int]:
        """The ids of a flat file: one that repeats each trip or haul, whole, for every species."""
        columns = self.mapping.columns
        species = species_header(self.kind, self.mapping, self.table.headers)
        if species is None or self.kind.numbered not in columns:
            return []
        keys = [
            i
            for name in {"trip", self.kind.numbered} & columns.keys()
            for i in columns[name].indexes
        ]
        key = ", ".join(f"c{index}" for index in keys)
        [(rows, units, is_filled)] = (
            self.staged.rows(
                f"select count(*), count(distinct row({key})), bool_and(least({key}) is not null"
                f" and list_count([{key}]) = {len(keys)}) {IN_USE}"
            )
            if keys
            else [(0, 0, False)]
        )
        return sorted(keys) if rows > units and is_filled else []

    def _leave_out_totals(self, conventions: Conventions) -> None:
        staged, roles = self.staged, self.roles
        cells = ", ".join(f"c{index}" for index in range(roles.width))
        query = f"select ordinal, line, {cells} {IN_USE} order by ordinal"
        rows = staged.rows(f"{query} limit {MAX_ROWS_SEARCHED + 1}")
        self.sample = [row[2:] for row in rows]
        shape = roles.shape(conventions.decimal, self._numeric_attributes())
        if len(rows) > MAX_ROWS_SEARCHED:
            labelled = is_labelled([f"c{index}" for index in shape.searched])
            refusing = [f"c{index}" for index in shape.searched if index in shape.refusing]
            amounts = [f"try_cast(replace(c{index}, ',', '') as double)" for index in shape.amounts]
            [(is_suspect,)] = staged.rows(
                f"select bool_or({is_labelled(refusing, certainly=True)})"
                f" or {may_hold_totals(amounts)}"
                f" from (select *, {labelled} as is_labelled {IN_USE})"
            )
            rows = staged.rows(query) if is_suspect else []
        unwanted = []
        if rows and self.block.where:
            unwanted = staged.rows(
                f"select ordinal, line, {cells} from {STAGED} where outcome = '{BY_WHERE}'"
                f" order by ordinal limit {MAX_ROWS_SEARCHED}"
            )
        searched = [self._before_filling(row, shape) for row in rows] if self.bare else rows
        found = SumRows(searched, shape, self.table.receipt, unwanted)
        self.faults += found.faults
        if found.left_out:
            ordinals = staged.bindings.bind(sorted(found.left_out))
            staged.leave_out(A_TOTAL, f"ordinal in (select unnest({ordinals}))")
            self.sample = [
                row[2:] for row in rows[:MAX_ROWS_SEARCHED] if row[0] not in found.left_out
            ]

    def _before_filling(self, row: tuple[Any, ...], shape: Shape) -> tuple[Any, ...]:
        """A row that had no label at all may be a total, which `fill_down` has disguised."""
        ordinal, line, *cells = row
        filled = self.mapping.fill_down
        spread = self.mapping.across or ()
        if line not in self.bare or any(
            cells[i] for i in shape.labels if i not in {*filled, *spread}
        ):
            return row
        return (ordinal, line, *(None if i in filled else cell for i, cell in enumerate(cells)))

    def _numeric_attributes(self) -> set[int]:
        """Headers that are not ours and hold only numbers: a total's row has their totals too."""
        ours = {index for *_, origin in self.roles.ours for index in origin.indexes}
        found = set()
        for index in set(range(self.roles.width)) - ours:
            texts = {row[index] for row in self.sample} - {None}
            # A code repeats, and is empty in a total's row.
            is_code = any(row[index] is None for row in self.sample) and all(
                t.isdigit() for t in texts
            )
            if not is_code and all(map(numbers.decimal_marks, texts)):
                found.add(index)
        return found
