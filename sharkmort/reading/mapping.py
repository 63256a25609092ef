"""Decides, from a data block and a file's headers, where each of our columns comes from."""

from collections.abc import Iterator
from dataclasses import replace
from difflib import get_close_matches

from sharkmort.errors import Fault, InputError, raise_faults
from sharkmort.names import column_name, suggest
from sharkmort.reading import formulas, header_units, numbers, serials, years
from sharkmort.reading.columns import (
    EFFORT_UNIT,
    is_amount,
    is_ratio,
    own_columns,
    spellings,
    unit_of,
)
from sharkmort.reading.formulas import Formula
from sharkmort.reading.origin_scales import OriginScales, scale_row_totals
from sharkmort.reading.origins import ACROSS, Mapping, Origin
from sharkmort.reading.receipt import listed
from sharkmort.reading.scales import (
    HEADER,
    Quantity,
)
from sharkmort.reading.text_tables import TextTable
from sharkmort.study.data_block import DataBlock
from sharkmort.study.keys import as_text
from sharkmort.study.kind import Kind, all_kinds

__all__ = ["ACROSS", "Mapping", "Origin", "expected_headers", "find_header", "map_columns"]

# Headers that can only be a count of animals.
_COUNTS = {
    *("count", "counts", "numbers", "individuals", "animals", "abundance"),
    *(
        f"{n}_{what}"
        for n in ("n", "no", "num", "number")
        for what in ("caught", "animals", "fish")
    ),
    *(f"{n}_of_{what}" for n in ("no", "number") for what in ("animals", "individuals", "fish")),
    *("catch_count", "catch_numbers", "animal_count", "fish_count"),
}


def expected_headers(kind: Kind, block: DataBlock) -> set[str]:
    """The names by which the header row is told from titles above it."""
    named = [*block.where, *block.fill_down, *block.one_per]
    named += [header for _, _, header in _wide_headers(block)]
    named += [header for join in block.join for header in join.pairs]
    for theirs in block.columns.values():
        named += [theirs] if isinstance(theirs, str) else theirs
    if block.years_across:
        named += [text for y in range(1900, 2100) for text in (str(y), f"{y}/{(y + 1) % 100:02}")]
    return {*spellings(kind), *map(column_name, named)}


def find_header(headers: list[str], header: str, key: str) -> int:
    """The index of the header that a key names: as it is spelt, or else in any case and spacing."""
    found = [index for index, name in enumerate(headers) if name == header] or [
        index for index, name in enumerate(headers) if column_name(name) == column_name(header)
    ]
    if len(found) == 1:
        return found[0]
    if found:
        fault = Fault("Several columns have this header", "Rename all but one", column=header)
    else:
        message = f"`{key}` names a header that the file does not have"
        fault = Fault(message, suggest(header, filter(None, headers)), column=header)
    raise InputError(fault)


def map_columns(kind: Kind, block: DataBlock, table: TextTable) -> Mapping:
    return _Mapper(kind, block, table).mapping()


def _wide_headers(block: DataBlock) -> Iterator[tuple[str, str, str]]:
    for measure, named in block.wide.items():
        by_species = named if isinstance(named, dict) else {header: header for header in named}
        for species, header in by_species.items():
            yield measure, species, header


class _Mapper:
    def __init__(self, kind: Kind, block: DataBlock, table: TextTable) -> None:
        self.kind, self.block, self.table, self.headers = kind, block, table, table.headers
        self.wide_kind = all_kinds()[kind.wide_into] if block.wide and kind.wide_into else kind
        self.meanings = spellings(self.wide_kind) | spellings(kind)
        self.faults: list[Fault] = []
        self.origins: dict[str, Origin] = {}
        self.taken: set[int] = set()
        self.formulas: dict[int, Formula] = {}
        self.years: dict[int, str] = {}

    def mapping(self) -> Mapping:
        block = self.block
        ignored = {self._take("ignore", header) for header in block.ignore}
        wide = self._wide()
        self._name_columns()
        self._derive()
        across = self._years_across()
        filled = {measure for measures in wide.values() for measure in measures}
        self._match_headers(filled)
        self._match_loosely(filled)
        wanted = self._keep_attributes()
        where = {name: self._find("where", name) for name in block.where}
        fill_down = [self._find("fill_down", name) for name in block.fill_down]
        one_per = [self._find("one_per", name) for name in block.one_per]
        self._refuse_misspelt()
        raise_faults(self.faults)
        self._name_joined_tables(wide)
        self._apply_values(wide)
        self._apply_units(wide)
        raise_faults(self.faults)
        own, wide_own = own_columns(self.kind), own_columns(self.wide_kind)
        return Mapping(
            columns={name: origin for name, origin in self.origins.items() if name in own},
            attributes={n: o for n, o in self.origins.items() if n not in (*own, *wide_own)},
            wide_kind=self.wide_kind,
            wide_columns={n: origin for n, origin in self.origins.items() if n in wide_own},
            wide=wide,
            where=where,
            fill_down=fill_down,
            one_per=one_per,
            ignored=ignored,
            listed=wanted,
            formulas=self.formulas,
            years=self.years,
            across=across,
        )

    def _ours(self, name: str) -> tuple[str, str | None]:
        """The column that a key fills, and the unit that it names if that is not the column's."""
        column, unit = self.meanings.get(column_name(name), (column_name(name), None))
        return column, None if column_name(name) == column else unit

    def _quantity(self, column: str) -> Quantity | None:
        kind = self.kind if column in own_columns(self.kind) else self.wide_kind
        if column not in own_columns(kind):
            return None
        is_effort = unit_of(kind, column) == EFFORT_UNIT
        quantity = Quantity(
            column,
            is_ratio(kind, column),
            is_amount(kind, column),
            is_effort,
            column in kind.proportions,
        )
        return quantity if quantity.can_scale else None

    def _find(self, key: str, header: str) -> int:
        try:
            return find_header(self.headers, header, key)
        except InputError as error:
            self.faults += error.faults
            return 0

    def _take(self, key: str, header: str) -> int:
        index = self._find(key, header)
        self.taken.add(index)
        return index

    def _named_origin(self, key: str, ours: str, headers: list[str]) -> tuple[str, Origin]:
        column, unit = self._ours(ours)
        indexes = tuple(self._take(key, header) for header in headers)
        return column, Origin(" ".join(self.headers[i] for i in indexes), indexes, named_unit=unit)

    def _add(self, key: str, ours: str, origin: Origin) -> None:
        column, unit = self._ours(ours)
        if column in self.origins:
            message = f"{ours!r} is in both `{key}` and another key of this block"
            self.faults.append(Fault(message, "Remove one"))
        self.origins[column] = replace(origin, named_unit=unit)

    def _wide(self) -> dict[str, dict[str, Origin]]:
        wide: dict[str, dict[str, Origin]] = {}
        allowed = own_columns(self.wide_kind)
        for measure, species, header in _wide_headers(self.block):
            column, origin = self._named_origin("wide", measure, [header])
            if "species" not in allowed:
                self.faults.append(Fault(f"{self.kind.name} has no species", "Remove `wide`"))
            elif column not in allowed:
                message = f"`wide` fills {measure!r}, which {self.wide_kind.name} does not have"
                self.faults.append(Fault(message, suggest(measure, allowed)))
            wide.setdefault(species, {})[column] = origin
        return wide

    def _name_columns(self) -> None:
        for ours, theirs in self.block.columns.items():
            headers = [theirs] if isinstance(theirs, str) else theirs
            if not headers:
                self.faults.append(Fault(f"`columns` lists no header for {ours}", "Name one"))
            column, self.origins[column] = self._named_origin("columns", ours, headers)
        for ours, value in self.block.set.items():
            self._add("set", ours, Origin(f"set.{ours}", constant=as_text(value)))

    def _derive(self) -> None:
        for index, (ours, text) in enumerate(self.block.derive.items(), start=len(self.headers)):
            self.formulas[index] = formulas.parse(text, lambda name: self._find("derive", name))
            self._add("derive", ours, Origin(text, (index,), is_computed=True))

    def _years_across(self) -> tuple[int, int] | None:
        ours = self.block.years_across
        if ours is None:
            return None
        free = [(i, header) for i, header in enumerate(self.headers) if i not in self.taken]
        self.years = {i: year for i, header in free if (year := years.in_header(header))}
        self.taken |= self.years.keys()
        named = list(self.years.values())
        if not named:
            message = f"`years_across` finds no year among the headers {listed(self.headers)}"
            self.faults.append(Fault(message, "Say which line has the years with `header_line`"))
        if twice := [year for year in named if named.count(year) > 1]:
            message = f"Two headers are the year {twice[0]}"
            self.faults.append(Fault(message, "Leave one out with `ignore`"))
        if self._ours(ours)[0] not in own_columns(self.kind) or self.block.wide:
            message = f"`years_across` cannot fill {ours!r} here"
            remedy = "Remove `wide`" if self.block.wide else suggest(ours, own_columns(self.kind))
            self.faults.append(Fault(message, remedy))
        for index, header in free:
            if index not in self.years and len(years.MAYBE_A_YEAR.findall(header)) == 1:
                message = "This header has a year in it, and is not read as one by `years_across`"
                remedy = "Rename it to the year alone, or list it in `ignore`"
                self.table.receipt.doubt("header_unread", message, remedy, column=header)
        place = len(self.headers) + len(self.formulas)
        self._add("years_across", "year", Origin(ACROSS, (place,)))
        self._add("years_across", ours, Origin(ACROSS, (place + 1,)))
        return place, place + 1

    def _match_headers(self, wide_measures: set[str]) -> None:
        own = spellings(self.kind)
        matches: dict[str, list[int]] = {}
        for index, header in enumerate(self.headers):
            # A table of units with wide species may also say what became of them.
            meaning = own.get(column_name(header)) or self.meanings.get(column_name(header))
            fits = meaning and (column_name(header) in own or meaning[0] in self.wide_kind.codes)
            if meaning and fits and index not in self.taken:
                matches.setdefault(meaning[0], []).append(index)
        filled = {*self.origins, *wide_measures, *(["species"] if wide_measures else [])}
        for column, indexes in matches.items():
            if column == "number" and column not in filled:
                indexes = [i for i in indexes if not serials.numbers_the_rows(self.table, i)]
            if column in filled or not indexes:
                continue
            best = [i for i in indexes if column_name(self.headers[i]) == column] or indexes
            if len(best) > 1:
                names = " and ".join(repr(self.headers[index]) for index in best)
                remedy = f"Choose one with columns = {{ {column} = ... }}, or rename the other"
                self.faults.append(Fault(f"The headers {names} both mean {column}", remedy))
            header = self.headers[best[0]]
            unit = self.meanings[column_name(header)][1]
            self.origins[column] = Origin(header, (best[0],), decided_by=HEADER, named_unit=unit)
            self.taken.add(best[0])

    def _match_loosely(self, wide_measures: set[str]) -> None:
        """Such as `Kept ('000 lb)` and `Count`. They stay attributes too, for rules to name."""
        read = {index for formula in self.formulas.values() for index in formula.indexes}
        for column in own_columns(self.kind):
            quantity = None if column in (*self.origins, *wide_measures) else self._quantity(column)
            found = [
                index
                for index in range(len(self.headers) if quantity else 0)
                if index not in self.taken | read and quantity and self._means(index, quantity)
            ]
            if len(found) == 1:
                self.origins[column] = Origin(
                    self.headers[found[0]], (found[0],), decided_by=HEADER
                )

    def _means(self, index: int, quantity: Quantity) -> bool:
        header = self.table.header_and_unit(index)
        found = quantity.look_in(header)
        if not found.units and quantity.units and not quantity.is_ratio:
            found = quantity.look_in(self.table.header_as_shown(index))
        stem = set(quantity.column.split("_")) - {quantity.own_unit}
        extra = set(found.rest) - stem
        is_named = bool(stem) and stem <= set(found.rest) and bool(found.units or found.multiplier)
        is_count = quantity.column == "number" and "_".join(found.rest) in _COUNTS
        if not is_count and not (is_named and extra <= header_units.FILLERS - {"total"}):
            return False
        cells = [
            cell for cell in self.table.cells(index) if cell.lower() not in numbers.MISSING_MARKS
        ]
        return not cells or any(map(numbers.decimal_marks, cells))

    def _keep_attributes(self) -> set[int]:
        """Returns the headers that `attributes` lists."""
        block = self.block
        named = {column_name(name) for name in [*block.columns, *block.set, *block.derive]}
        asked = [header for header in block.attributes or () if column_name(header) not in named]
        wanted = {self._find("attributes", header) for header in asked}
        reserved = {*own_columns(self.kind), *own_columns(self.wide_kind)}
        for index, header in enumerate(self.headers):
            if header and index not in self.taken and (block.attributes is None or index in wanted):
                name = column_name(header)
                while name in self.origins or name in reserved:
                    name += "_2"
                self.origins[name] = Origin(header, (index,), decided_by=HEADER)
        return wanted

    def _name_joined_tables(self, wide: dict[str, dict[str, Origin]]) -> None:
        for origins in (self.origins, *wide.values()):
            for column, origin in origins.items():
                for index in self.table.joined.keys() & origin.indexes:
                    origins[column] = replace(origin, joined_from=self.table.joined[index][0].name)

    def _check_filled(self, key: str, name: str, wide: dict[str, dict[str, Origin]]) -> str:
        column = self._ours(name)[0]
        known = {*self.origins, *(measure for measures in wide.values() for measure in measures)}
        if column not in known:
            message = f"`{key}` names {name!r}, which this block does not fill"
            self.faults.append(Fault(message, suggest(name, known)))
        return column

    def _apply_units(self, wide: dict[str, dict[str, Origin]]) -> None:
        declared = {self._check_filled("units", n, wide): u for n, u in self.block.units.items()}
        missing = list(map(as_text, self.block.missing))
        scales = OriginScales(self.table, self.formulas, self.years, missing)
        for origins in (self.origins, *wide.values()):
            for column, origin in origins.items():
                try:
                    if quantity := self._quantity(column):
                        is_wide = origins is not self.origins
                        scale = scales.of(quantity, origin, declared.get(column), is_wide=is_wide)
                        origins[column] = replace(origin, scale=scale)
                    elif column in declared:
                        message = f"`units`: {declared[column]!r} is not a unit of {column}"
                        self.faults.append(Fault(message, "Convert it with `derive` instead"))
                except InputError as error:
                    self.faults += error.faults
        scale_row_totals(self.kind, self.origins, wide)

    def _apply_values(self, wide: dict[str, dict[str, Origin]]) -> None:
        for name, values in self.block.values.items():
            texts = {theirs: as_text(ours) for theirs, ours in values.items()}
            if self._ours(name)[0] == "species" and wide:
                self._rename_wide(wide, texts)
                continue
            column = self._check_filled("values", name, wide)
            for origins in (self.origins, *wide.values()):
                if column in origins:
                    origins[column] = replace(origins[column], values=texts)

    def _rename_wide(self, wide: dict[str, dict[str, Origin]], names: dict[str, str]) -> None:
        if unknown := sorted(names.keys() - wide.keys()):
            self.table.receipt.remark(f"`values` lists {listed(unknown)}, which `wide` does not")
        for theirs in sorted(names.keys() & wide.keys()):
            measures = wide.pop(theirs)
            if wide.setdefault(names[theirs], {}).keys() & measures.keys():
                message = f"Two wide headers would both be {names[theirs]!r}"
                self.faults.append(Fault(message, "Give each a block of its own"))
            wide[names[theirs]] |= measures

    def _refuse_misspelt(self) -> None:
        """A new name in `columns`, `set` or `derive` makes an attribute, unless it is a slip."""
        ours = {*own_columns(self.kind), *own_columns(self.wide_kind)}
        meant = {column_name(name) for name in self.block.attributes or ()}
        unfilled = ours - self.origins.keys()
        for name in [*self.block.columns, *self.block.set, *self.block.derive]:
            column = self._ours(name)[0]
            near = get_close_matches(column, unfilled, n=1, cutoff=0.72)
            if near and column not in ours | meant:
                remedy = f"Did you mean {near[0]!r}? If it is an attribute, list it in `attributes`"
                self.faults.append(Fault(f"{self.kind.name} has no column {name!r}", remedy))
