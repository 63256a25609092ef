"""Tells R's NA, which is no value, from a code such as NA for the North Atlantic."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from sharkmort.names import word_set
from sharkmort.reading import header_units
from sharkmort.reading.origins import Mapping, Origin
from sharkmort.reading.text_tables import TextTable
from sharkmort.study.data_block import DataBlock
from sharkmort.study.keys import filters
from sharkmort.study.kind import Kind

_PLACES = word_set("area region stratum ocean basin zone stock flag country nation")
_SHORT_CODE = re.compile("[A-Z]{2,4}")


@dataclass
class NaCells:
    kind: Kind
    block: DataBlock
    table: TextTable
    mapping: Mapping
    # The indexes of the headers whose NA a key of the block names.
    _named: set[int] = field(init=False)

    def __post_init__(self) -> None:
        mapping, where = self.mapping, self.block.where
        self._named = {
            index
            for origin in (*self._ours(), *mapping.attributes.values())
            if "na" in map(str.lower, (*origin.values, *origin.values.values()))
            for index in origin.indexes
        }
        for header, wanted in zip(where, filters(where), strict=True):
            if "na" in map(str.lower, wanted["texts"] or ()):
                self._named.add(mapping.where[header])

    def empty_those_of_r(self, texts: Collection[str], keys: Collection[int]) -> None:
        """`texts` are our columns of free text, and `keys` the headers by which tables join."""
        table, mapping = self.table, self.mapping
        if not table.written_by_r:
            return
        free = {n: o for n, o in mapping.columns.items() if n in texts} | mapping.attributes
        free = {n: o for n, o in free.items() if n not in self.kind.required}
        others = (o for o in self._ours() if o.indexes and o not in free.values())
        kept = {*keys, *self._named, *(i for o in others for i in mapping.headers_behind(o))}
        kept |= {index for formula in mapping.formulas.values() for index in formula.indexes}
        indexes = {
            origin.indexes[0]
            for name, origin in free.items()
            if len(origin.indexes) == 1 and not self._may_be_a_place(name, origin)
        }
        table.empty_na((indexes - kept) & table.written_by_r.only_bare)

    def doubt(self, columns: Collection[str], sample: Sequence[Sequence[str | None]]) -> None:
        """`columns` are those of ours in which a row has NA."""
        table, by_r = self.table, self.table.written_by_r
        for name in columns if table.delimiter or table.is_sheet else ():
            origin = self.mapping.columns.get(name)
            if not origin or len(origin.indexes) != 1 or origin.indexes[0] in self._named:
                continue
            [index] = origin.indexes
            remedy = f'If it means no value, say values = {{ {name} = {{ NA = "" }} }}.'
            remedy += f' If it is a code, say values = {{ {name} = {{ NA = "NA" }} }}'
            if by_r and index in by_r.quoted:
                if index not in by_r.bare:
                    continue
                remedy = 'R wrote both its NA and the text "NA". Write the file with na = ""'
            elif name in _PLACES and not (by_r and index in by_r.bare):
                is_elsewhere = any("NA" in (*row[:index], *row[index + 1 :]) for row in sample)
                if self._may_be_a_place(name, origin) or not is_elsewhere:
                    continue
            message = f"NA is read as the name of one {name}, and may mean that it is not known"
            table.receipt.doubt("na_as_name", message, remedy, column=origin.label, value="NA")

    def _ours(self) -> list[Origin]:
        return [origin for *_, origin in self.mapping.ours(self.kind)]

    def _may_be_a_place(self, name: str, origin: Origin) -> bool:
        """R's read.csv makes no value of the code NA, and write.csv then leaves it bare."""
        others = set(self.table.cells(origin.indexes[0])) - {"NA"}
        is_place = not _PLACES.isdisjoint(header_units.words(name))
        return is_place and (not others or any(map(_SHORT_CODE.fullmatch, others)))
