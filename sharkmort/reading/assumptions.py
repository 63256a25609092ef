"""Doubts a default wherever the file has something that it could be standing in for."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, takewhile

from sharkmort.names import column_name, word_set
from sharkmort.reading import header_units, notes, numbers, serials, years
from sharkmort.reading.columns import is_amount, is_ratio, is_summed, own_columns
from sharkmort.reading.origins import Mapping, Origin
from sharkmort.reading.scales import ASSUMED, Quantity, Scale
from sharkmort.reading.text_tables import TextTable
from sharkmort.study.kind import Kind
from sharkmort.study.one_row import NAMES_ANIMALS

# Words of a header that could give one of our columns.
_HINTS = {
    "number": "count counts cnt n no nos num nr nb nbr number numbers qty quantity quant ind inds"
    " indiv individuals animals abundance freq frequency caught catch pieces pcs tally total amount"
    " males females anzahl antall aantal stk cantidad numero número nombre individuos ejemplares",
    "year": "year yr fyear fy fyr season año ano année jahr",
    "species": "species spp sp taxon scientific common especie espèce",
    "sampled_fraction": "sampled subsample subsampled watched observed obs sample sampling raising",
    "weight_form": "form presentation product state",
    "intercept_cm": "a constant int",
}
_FRACTIONS = {"fraction", "frac", "prop", "proportion", "percent", "pct", "ratio", "rate", "factor"}
# With one of these, a number is an id or another quantity.
_OTHER_THINGS = word_set(
    "id key code set haul trip tag tow shot vessel hook hooks station stn sample specimen record"
    " rec row line page cruise permit basket float serial seq event operation log form photo ref"
    " age year month day date time depth length len weight wt kg lb lbs cm mm lat latitude deg"
    " area observer pups embryos crew"
)
_PLACES = word_set("at per by in")
_WEIGHTS = word_set("weight wt kg lb lbs")
# A code of condition or injury seldom runs higher.
_MOST_SCORES = 5
_EXCEL_ERRORS = word_set("#REF! #VALUE! #NAME? #DIV/0!")
_SPECIES = re.compile(r"(spp?|species|taxon|(common|scientific)_?name)(_?(code|name|id))?")
_UNIT_HEADERS = {"unit", "units", "uom", "measure", "unidad", "einheit", "unité"}


@dataclass
class Assumptions:
    kind: Kind
    mapping: Mapping
    table: TextTable
    # The first rows that are used.
    sample: Sequence[Sequence[str | None]]
    _filled: dict[int, list[str]] = field(default_factory=dict)

    def doubt_all(self, defaults: dict[str, str], numbered: str | None) -> None:
        """`defaults` says what was assumed for each column that the file does not give."""
        for column, assumed in defaults.items():
            for index in self._unread():
                if self._could_be(column, index):
                    self._doubt_default(column, assumed, index)
        for kind, column, origin in self.mapping.ours(self.kind):
            self._doubt_unit(kind, column, origin)
            self._doubt_constant(column, origin)
            self._doubt_errors(origin)
        serials.doubt(self.kind, self.mapping, self.table, self._unread(), defaults.get("number"))
        self._doubt_gaps()
        self._clear_bare_species()
        self._doubt_flat_file(numbered)
        self._doubt_repeated_effort()

    def _cells(self, index: int) -> list[str]:
        if index not in self._filled:
            cells = [row[index] or "" for row in self.sample if index < len(row)]
            kept = {cell for cell in set(cells) if cell.lower() not in ("", *numbers.MISSING_MARKS)}
            self._filled[index] = [cell for cell in cells if cell in kept]
        return self._filled[index]

    def _unread(self) -> Iterator[int]:
        """Headers that none of our columns takes, and that no key of the block has dealt with."""
        mapping = self.mapping
        origins = [origin for *_, origin in mapping.ours(self.kind)]
        origins += [o for o in mapping.attributes.values() if o.decided_by != "header"]
        read = {index for origin in origins for index in mapping.headers_behind(origin)}
        read |= mapping.ignored | mapping.listed
        return (i for i in range(len(self.table.headers)) if i not in read and self._cells(i))

    def _could_be(self, column: str, index: int) -> bool:
        header, cells = self.table.headers[index], self._cells(index)
        said = set(header_units.words(header))
        if codes := self.kind.codes.get(column):
            found = {self.kind.code_for(column, cell) for cell in set(cells) if len(cell) > 1}
            default = self.kind.when_absent.get(column) or self.kind.derived.get(column, "").strip(
                "'"
            )
            return bool(found & codes.keys() - {default})
        is_hinted = not said.isdisjoint(_HINTS.get(column, column).split())
        if not is_hinted and column != "number":
            return False
        values = [numbers.value(cell) for cell in cells]
        amounts = [value for value in values if value is not None]
        if column == "number":
            is_hinted |= "#" in header or not header
            if self._only_amounts() == [index]:  # then a weight, or a count in any language
                if said & _WEIGHTS:
                    return True
                is_hinted |= len(set(amounts)) > 1 and max(amounts) > _MOST_SCORES
            is_count = len(amounts) > len(values) / 2 and set(amounts) != {1}
            is_serial = len(amounts) > 2 and amounts == list(range(1, len(amounts) + 1))
            is_serial |= serials.may_number_the_rows(self.table, index)
            # R's row names, of some of the rows of a table.
            is_serial |= not header and not index and len(set(amounts)) == len(amounts) > 2
            is_serial &= not said & {"count", "quantity", "qty", "individuals"}
            # `No at length` and `Number in haul` count animals.
            subject = takewhile(lambda word: word not in _PLACES, header_units.words(header))
            return is_hinted and is_count and not is_serial and _OTHER_THINGS.isdisjoint(subject)
        if column == "year":
            is_other = said & {
                "birth",
                "class",
                "built",
                "cohort",
                "vintage",
                "release",
                "recapture",
            }
            return not is_other and self._is_another_year(index)
        if column == "sampled_fraction":
            return bool(said & _FRACTIONS) and bool(set(amounts) - {1, 100})
        return column != "species" or not amounts

    def _only_amounts(self) -> list[int]:
        """The unread columns of numbers, in a file from which no amount or length is read."""
        if any(origin.scale for origin in self.mapping.columns.values()):
            return []
        return [
            index
            for index in self._unread()
            if all(map(numbers.decimal_marks, self._cells(index)))
            and (_OTHER_THINGS - _WEIGHTS).isdisjoint(header_units.words(self.table.headers[index]))
        ]

    def _is_another_year(self, index: int) -> bool:
        """Whether a column of years differs, in any row, from the year of the date."""
        dated = self.mapping.columns.get("date")
        for row in self.sample if dated and dated.indexes else ():
            assert dated
            own, day = row[index] or "", " ".join(row[i] or "" for i in dated.indexes)
            if stated := years.in_header(own):
                in_full = years.A_YEAR.search(day) or re.match(r"(?:19|20)\d\d(?=\d{4}$)", day)
                if "/" in stated or (in_full[0] != stated if in_full else stated[2:] not in day):
                    return True
        return False

    def _doubt_default(self, column: str, assumed: str, index: int) -> None:
        header = self.table.headers[index]
        remedy = f'If it gives the {column}, say columns = {{ {column} = "{header}" }}.'
        if column == "number" and _WEIGHTS.intersection(header_units.words(header)):
            remedy = f'If it is their weight, say columns = {{ weight_kg = "{header}" }}.'
        remedy += " If not, list it in `ignore` or `attributes`"
        if not header:
            remedy = "Give it a header"
        message = (
            f"{assumed}, and {repr(header) if header else 'a column with no header'} is not read"
        )
        self.table.receipt.doubt("header_unread", message, remedy, column=header or None)

    def _doubt_unit(self, kind: Kind, column: str, origin: Origin) -> None:
        """A title, a note or another column may state what the header does not."""
        scale = origin.scale
        if not scale or not origin.indexes or scale.decided_by == "declared":
            return
        quantity = Quantity(
            column, is_ratio(kind, column), is_amount(kind, column), is_effort=False
        )
        places: list[tuple[int | None, str | None, str]] = [
            (line, None, text) for line, text in self.table.texts
        ]
        behind = self.mapping.headers_behind(origin)
        joined = [self.table.joined[index][0] for index in behind if index in self.table.joined]
        places += [(None, None, text) for table in joined for _, text in table.texts]
        if scale.decided_by == ASSUMED and not quantity.is_ratio:
            places += [
                (None, self.table.headers[index], cell)
                for index in self._unread()
                if _UNIT_HEADERS & set(header_units.words(self.table.headers[index]))
                for cell in sorted(set(self._cells(index)))
            ]
        if self.mapping.across and origin.indexes == self.mapping.across[1:]:
            beside = (h for i, h in enumerate(self.table.headers) if i not in self.mapping.years)
            places += [(self.table.header_line, None, header) for header in beside]
        for line, header, text in places:
            found = quantity.look_in(f"unit ({text})" if header else text)
            others = [unit for unit in found.units if quantity.units.get(unit, ("", 0))[1] != 1]
            is_other_unit = others and scale.decided_by == ASSUMED and not quantity.is_ratio
            is_scaled = found.multiplier and scale.multiplier == 1 and _is_a_scale(text, found)
            if is_other_unit or (
                is_scaled and (found.units or scale.decided_by == ASSUMED or line)
            ):
                read_as = f"in {scale.unit}" if scale.unit else "as it stands"
                remedy = quantity.remedy
                if header:
                    remedy += ", with a block for each unit if there are several"
                message = f"The {column} is read {read_as}, and this may state another unit"
                self.table.receipt.doubt(
                    "unit_doubtful", message, remedy, line=line, column=header, value=text
                )
                return
        self._doubt_notes(quantity, scale, behind, joined or [self.table])

    def _doubt_notes(
        self, quantity: Quantity, scale: Scale, indexes: Sequence[int], tables: list[TextTable]
    ) -> None:
        headers = self.table.headers
        # A note in the header's row stands over no cells.
        prose = [h for i, h in enumerate(headers) if notes.is_prose(h) and not self._cells(i)]
        found = [note for table in tables for note in table.notes]
        found += [notes.Note("in the header's row", [text]) for text in prose]
        if not found or quantity.is_ratio:
            return
        own = [headers[index] for index in indexes]
        if note := notes.stating_another_unit(found, quantity, scale, own, {*headers} - {*prose}):
            read_as = f"in {scale.unit}" if scale.unit else "as it stands"
            message = f"The {quantity.column} is read {read_as}, and this text {note.place}"
            message += " may state another unit"
            self.table.receipt.doubt("unit_doubtful", message, quantity.remedy, value=note.text)

    def _doubt_constant(self, column: str, origin: Origin) -> None:
        """`set` hides a header of the same name."""
        wanted = numbers.value(origin.constant)
        for index in self._unread() if wanted is not None else ():
            header = self.table.headers[index]
            if column_name(header) == column and {*map(numbers.value, self._cells(index))} - {
                wanted
            }:
                message = (
                    f"`set` makes every {column} {origin.constant}, and this column has others"
                )
                remedy = "Remove it from `set`, or list the header in `ignore`"
                self.table.receipt.doubt("header_unread", message, remedy, column=header)

    def _doubt_errors(self, origin: Origin) -> None:
        """In a number or a date these are refused, and in text they would make a stratum."""
        cells = (
            cell for index in origin.indexes if not origin.scale for cell in self._cells(index)
        )
        for text in sorted(_EXCEL_ERRORS.intersection(cells).difference(origin.values)):
            message = "This is the error of a formula, and not a value"
            remedy = "Mend it, or empty it with `values`"
            self.table.receipt.doubt("not_data", message, remedy, column=origin.label, value=text)

    def _clear_bare_species(self) -> None:
        """A table of species may list one of which nothing is known, and that is no heading."""
        origin, receipt = self.mapping.columns.get("species"), self.table.receipt
        names = self._cells(origin.indexes[0]) if origin and origin.indexes else []
        receipt.remarks = [
            row for row in receipt.remarks if row["code"] != "not_data" or row["value"] not in names
        ]

    def _doubt_gaps(self) -> None:
        """A pivot table writes a label once, above the rows that share it."""
        texts = [
            origin.indexes[0]
            for name, origin in (self.mapping.columns | self.mapping.attributes).items()
            if len(origin.indexes) == 1 and origin.scale is None and name not in self.kind.required
        ]
        full = [index for index in texts if len(self._cells(index)) == len(self.sample)]
        for index in (i for i in texts if i < max(full, default=0) and i < 3):
            cells = [row[index] for row in self.sample]
            runs = sum(a is not None and b is None for a, b in pairwise(cells))
            labels = [cell for cell in cells if cell]
            is_pivoted = cells and cells[0] and runs >= max(2, 0.75 * len(labels))
            if is_pivoted and all(a != b for a, b in pairwise(labels)):
                header = self.table.headers[index]
                message = (
                    "Each value of this column stands once above empty cells, which stay empty"
                )
                remedy = f'If they repeat it, say fill_down = ["{header}"]'
                self.table.receipt.doubt("empty_labels", message, remedy, column=header)

    def _doubt_flat_file(self, numbered: str | None) -> None:
        mapping = self.mapping
        species = species_header(self.kind, mapping, self.table.headers)
        if species is None or numbered in mapping.columns or mapping.one_per:
            return
        ours = [
            i
            for name in own_columns(self.kind)
            if name in mapping.columns
            for i in mapping.columns[name].indexes
        ]
        if any(
            a[species] != b[species] and all(a[i] == b[i] for i in ours)
            for a, b in pairwise(self.sample)
        ):
            self.table.receipt.doubt(
                "rows_repeat_units",
                f"Each row counts as one of the {self.kind.name}, but rows repeat by species",
                'Name the headers that identify one, as in one_per = ["TRIP", "SET"]',
                column=self.table.headers[species],
            )

    def _doubt_repeated_effort(self) -> None:
        """A fleet's landings by species may give the same trips or effort on each of their rows."""
        mapping, headers = self.mapping, self.table.headers
        unread = list(self._unread())
        species = next((i for i in unread if _is_species(headers[i])), None)
        if species is None or self.kind.wide_into or "species" in own_columns(self.kind):
            return
        amounts = {n: o for n, o in mapping.columns.items() if is_summed(self.kind, n)}
        of_species = {index for origin in amounts.values() for index in origin.indexes}
        groups: dict[object, list[Sequence[str | None]]] = defaultdict(list)
        # Another number may be an id, or a value or price of the species.
        labels = [
            index
            for index, header in enumerate(headers)
            if index not in of_species
            and not _is_species(header)
            and (
                index not in unread
                or (_OTHER_THINGS - _WEIGHTS).intersection(header_units.words(header))
                or not all(map(numbers.decimal_marks, self._cells(index)))
            )
        ]
        for row in self.sample:
            groups[tuple(row[index] for index in labels)].append(row)
        mixed = [rows for rows in groups.values() if len({row[species] for row in rows}) > 1]
        # The build counts these once, and says so itself.
        if self.kind.one_row and re.search(NAMES_ANIMALS, column_name(headers[species])):
            amounts = {n: o for n, o in amounts.items() if n not in self.kind.one_row.of_fishing}
        for name, origin in amounts.items() if len(mixed) > 1 else ():
            found = [{row[i] for row in rows for i in origin.indexes} for rows in mixed]
            if all(len(cells) == 1 for cells in found) and any(
                map(numbers.value, set().union(*found))
            ):
                self.table.receipt.doubt(
                    "rows_repeat_units",
                    f"Rows that differ only by species have the same {name}, which is added up",
                    "If it is the same fishing, read this column in a block of its own, with"
                    " `one_per`, and let each block `ignore` the amounts of the other",
                    column=origin.label,
                )


def _is_species(header: str) -> bool:
    return bool(_SPECIES.fullmatch(column_name(header)))


def species_header(kind: Kind, mapping: Mapping, headers: Sequence[str]) -> int | None:
    """In a table of trips or hauls, the column that shows it to have a row for each species."""
    found = (index for index, header in enumerate(headers) if _is_species(header))
    taken = {index for origin in mapping.columns.values() for index in origin.indexes}
    return (
        next((i for i in found if i not in taken), None)
        if kind.wide_into and not mapping.wide
        else None
    )


def _is_a_scale(text: str, found: header_units.Found) -> bool:
    """`First 1000 rows` is no multiplier, and `in thousands` is."""
    return bool(
        found.units or re.search(r"(?i)thousands|millions|000'?s|['‘’(x×] ?1?,?000\)?", text)
    )
