"""Decides, from a data block and a file's headers, where each of our columns comes from."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from difflib import get_close_matches

from sharkmort import units
from sharkmort.errors import Fault, raise_faults
from sharkmort.names import column_name, suggest
from sharkmort.store.migrations import tables
from sharkmort.study.data_block import DataBlock
from sharkmort.study.keys import as_text
from sharkmort.study.kind import Kind, all_kinds

BOOKKEEPING = ("part_id", "line", "attributes")


@dataclass(frozen=True)
class Origin:
    """Cells of the file, joined by spaces if several, or one constant."""

    label: str
    indexes: tuple[int, ...] = ()
    constant: str | None = None
    factor: float = 1.0
    values: dict[str, str] = field(default_factory=dict)


@dataclass
class Mapping:
    columns: dict[str, Origin]
    attributes: dict[str, Origin]
    # The kind that `wide` fills, its columns other than the wide ones, and those by species.
    wide_kind: Kind
    wide_columns: dict[str, Origin]
    wide: dict[str, dict[str, Origin]]
    where: dict[str, int]


def own_columns(kind: Kind) -> list[str]:
    return [column for column in tables()[kind.table].column_names if column not in BOOKKEEPING]


def is_ratio(kind: Kind, column: str) -> bool:
    """Whether a cell of this column may be written as a percentage."""
    note = tables()[kind.table].columns.get(column)
    return column in kind.proportions or (note is not None and note.unit in ("proportion", "ratio"))


def spellings(kind: Kind) -> dict[str, tuple[str, float]]:
    """Every header that means one of the kind's columns, with the factor to our unit."""
    found: dict[str, tuple[str, float]] = {}
    for column in own_columns(kind):
        ratio = is_ratio(kind, column)
        for header, factor in units.spellings(column, is_ratio=ratio).items():
            found[header] = (column, factor)
        for alias in kind.aliases.get(column, ()):
            found[alias] = (column, units.factor_in_header(alias, column, is_ratio=ratio))
    found |= {column: (column, 1.0) for column in own_columns(kind)}
    return {header.replace("_", ""): meaning for header, meaning in found.items()} | found


def expected_headers(kind: Kind, block: DataBlock) -> set[str]:
    """The names by which the header row is told from titles above it."""
    named = [*block.where, *(header for _, _, header in _wide_headers(block))]
    for theirs in block.columns.values():
        named += [theirs] if isinstance(theirs, str) else theirs
    return {*spellings(kind), *map(column_name, named)}


def map_columns(kind: Kind, block: DataBlock, headers: list[str]) -> Mapping:
    return _Mapper(kind, block, headers).mapping()


def _wide_headers(block: DataBlock) -> Iterator[tuple[str, str, str]]:
    for measure, listed in block.wide.items():
        by_species = listed if isinstance(listed, dict) else {header: header for header in listed}
        for species, header in by_species.items():
            yield measure, species, header


class _Mapper:
    def __init__(self, kind: Kind, block: DataBlock, headers: list[str]) -> None:
        self.kind, self.block, self.headers = kind, block, headers
        self.wide_kind = all_kinds()[kind.wide_into] if block.wide and kind.wide_into else kind
        self.meanings = spellings(self.wide_kind) | spellings(kind)
        self.faults: list[Fault] = []
        self.origins: dict[str, Origin] = {}
        self.taken: set[int] = set()

    def mapping(self) -> Mapping:
        for header in self.block.ignore:
            self._take("ignore", header)
        wide = self._wide()
        self._name_columns()
        self._match_headers({measure for measures in wide.values() for measure in measures})
        self._keep_attributes()
        self._apply_units_and_values(wide)
        where = {name: self._find("where", name) for name in self.block.where}
        self._refuse_misspelt()
        raise_faults(self.faults)
        own, wide_own = own_columns(self.kind), own_columns(self.wide_kind)
        return Mapping(
            columns={name: origin for name, origin in self.origins.items() if name in own},
            attributes={n: o for n, o in self.origins.items() if n not in (*own, *wide_own)},
            wide_kind=self.wide_kind,
            wide_columns={n: origin for n, origin in self.origins.items() if n in wide_own},
            wide=wide,
            where=where,
        )

    def _ours(self, name: str) -> tuple[str, float]:
        return self.meanings.get(column_name(name), (column_name(name), 1.0))

    def _is_ratio(self, column: str) -> bool:
        return is_ratio(self.kind, column) or is_ratio(self.wide_kind, column)

    def _find(self, key: str, header: str) -> int:
        exact = [index for index, name in enumerate(self.headers) if name == header]
        alike = [
            i for i, name in enumerate(self.headers) if column_name(name) == column_name(header)
        ]
        found = exact or alike
        if len(found) == 1:
            return found[0]
        if found:
            fault = Fault("Several columns have this header", "Rename all but one", column=header)
        else:
            message = f"`{key}` names a header that the file does not have"
            fault = Fault(message, suggest(header, filter(None, self.headers)), column=header)
        self.faults.append(fault)
        return 0

    def _take(self, key: str, header: str) -> int:
        index = self._find(key, header)
        self.taken.add(index)
        return index

    def _named_origin(self, key: str, ours: str, headers: list[str]) -> tuple[str, Origin]:
        column, factor = self._ours(ours)
        indexes = tuple(self._take(key, header) for header in headers)
        if factor == 1.0 and headers:
            factor = units.factor_in_header(headers[0], column, is_ratio=self._is_ratio(column))
        return column, Origin(" ".join(self.headers[i] for i in indexes), indexes, factor=factor)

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
            column, self.origins[column] = self._named_origin("columns", ours, headers)
        for ours, value in self.block.set.items():
            column, factor = self._ours(ours)
            if column in self.origins:
                self.faults.append(Fault(f"{ours!r} is in both `columns` and `set`", "Remove one"))
            self.origins[column] = Origin(f"set.{ours}", constant=as_text(value), factor=factor)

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
            if column in filled:
                continue
            best = [i for i in indexes if column_name(self.headers[i]) == column] or indexes
            if len(best) > 1:
                names = " and ".join(repr(self.headers[index]) for index in best)
                remedy = f"Choose one with columns = {{ {column} = ... }}, or rename the other"
                self.faults.append(Fault(f"The headers {names} both mean {column}", remedy))
            header = self.headers[best[0]]
            self.origins[column] = Origin(header, (best[0],), factor=self._ours(header)[1])
            self.taken.add(best[0])

    def _keep_attributes(self) -> None:
        listed = self.block.attributes
        named = {column_name(name) for name in [*self.block.columns, *self.block.set]}
        wanted = {self._find("attributes", h) for h in listed or () if column_name(h) not in named}
        reserved = {*own_columns(self.kind), *own_columns(self.wide_kind)}
        for index, header in enumerate(self.headers):
            if header and index not in self.taken and (listed is None or index in wanted):
                name = column_name(header)
                while name in self.origins or name in reserved:
                    name += "_2"
                self.origins[name] = Origin(header, (index,))

    def _holders(
        self, key: str, name: str, wide: dict[str, dict[str, Origin]]
    ) -> list[dict[str, Origin]]:
        column = self._ours(name)[0]
        holders = [origins for origins in (self.origins, *wide.values()) if column in origins]
        if not holders:
            known = {
                *self.origins,
                *(measure for measures in wide.values() for measure in measures),
            }
            message = f"`{key}` names {name!r}, which this block does not fill"
            self.faults.append(Fault(message, suggest(name, known)))
        return holders

    def _apply_units_and_values(self, wide: dict[str, dict[str, Origin]]) -> None:
        for name, unit in self.block.units.items():
            column = self._ours(name)[0]
            factors = units.conversions(column, is_ratio=self._is_ratio(column))
            for origins in self._holders("units", name, wide):
                factor = factors.get(column_name(unit.replace("^", "")))
                if factor is None:
                    message = f"`units`: {unit!r} is not a unit of {column}"
                    self.faults.append(Fault(message, suggest(unit, factors)))
                elif origins[column].factor not in (1.0, factor):
                    message = f"`units` says {unit!r}, and this header says another unit"
                    self.faults.append(Fault(message, "Mend one", column=origins[column].label))
                else:
                    origins[column] = replace(origins[column], factor=factor)
        for name, values in self.block.values.items():
            column = self._ours(name)[0]
            texts = {theirs: as_text(ours) for theirs, ours in values.items()}
            if column == "species" and wide:
                for theirs in sorted(texts.keys() & wide.keys()):
                    measures = wide.pop(theirs)
                    if wide.setdefault(texts[theirs], {}).keys() & measures.keys():
                        message = f"Two wide headers would both be {texts[theirs]!r}"
                        self.faults.append(Fault(message, "Give each a block of its own"))
                    wide[texts[theirs]] |= measures
                continue
            for origins in self._holders("values", name, wide):
                origins[column] = replace(origins[column], values=texts)

    def _refuse_misspelt(self) -> None:
        """A new name in `columns` or `set` makes an attribute, unless it looks like a slip."""
        ours = {*own_columns(self.kind), *own_columns(self.wide_kind)}
        meant = {column_name(name) for name in self.block.attributes or ()}
        unfilled = ours - self.origins.keys()
        for name in [*self.block.columns, *self.block.set]:
            column = self._ours(name)[0]
            near = get_close_matches(column, unfilled, n=1, cutoff=0.72)
            if near and column not in ours | meant:
                remedy = f"Did you mean {near[0]!r}? If it is an attribute, list it in `attributes`"
                self.faults.append(Fault(f"{self.kind.name} has no column {name!r}", remedy))
