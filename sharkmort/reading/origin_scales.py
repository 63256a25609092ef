"""Gives each origin of a number its unit, from the keys, and the headers and cells behind it."""

from dataclasses import dataclass, replace

from sharkmort.errors import Fault, InputError
from sharkmort.reading import header_units, numbers
from sharkmort.reading.columns import ROW_TOTAL, unit_of
from sharkmort.reading.format_scales import FormatScale
from sharkmort.reading.formulas import Formula
from sharkmort.reading.origins import Origin
from sharkmort.reading.receipt import listed
from sharkmort.reading.scales import (
    ASSUMED,
    DECLARED,
    HEADER,
    Quantity,
    Scale,
    declared_scale,
    doubt_unconverted,
    header_scale,
)
from sharkmort.reading.text_tables import TextTable
from sharkmort.study.kind import Kind


@dataclass
class OriginScales:
    table: TextTable
    # As in a `Mapping`.
    formulas: dict[int, Formula]
    years: dict[int, str]
    # As the key `missing` lists them.
    missing: list[str]

    def of(
        self, quantity: Quantity, origin: Origin, declared: str | None, *, is_wide: bool
    ) -> Scale:
        table = self.table
        behind = [index for index in origin.indexes if index < len(table.headers)]
        if origin.is_computed:
            formula = self.formulas[origin.indexes[0]]
            behind = list(formula.indexes) if formula.keeps_unit else []
        elif self._is_across(origin):
            behind = list(self.years)
        unread = set(map(numbers.value, (*self.missing, *origin.values)))
        cells = [cell for index in behind for cell in table.shown(index) if cell[0] not in unread]
        if not any(shown for _, shown in cells):
            return self._stated(quantity, origin, declared, is_wide=is_wide)
        formats = FormatScale(quantity, cells, origin.label, table.receipt)
        header = table.header_and_unit(behind[0])
        found = quantity.look_in(header)
        size, unit = header_units.declared(declared or "")
        has_own = bool(found.units or found.multiplier)
        if declared and unit and (has_own or origin.named_unit):
            # The user has chosen between the header and the formats.
            scale = declared_scale(quantity, declared, "", table.receipt)
            known = [quantity.units[word][1] for word in found.units if word in quantity.units]
            of_header = Scale(None, known[-1] if known else scale.size, found.multiplier or 1.0)
            if not quantity.is_ratio and formats.backs(scale, of_header):
                return scale
        stated = self._stated(quantity, origin, declared, is_wide=is_wide)
        # One who sees 2.0 in Excel may declare its unit, though the cell holds 2000.
        is_divided = any(shown.divisor > 1 for shown in formats.telling)
        is_settled = bool(size and has_own) if is_divided else bool(unit and (size or has_own))
        return formats.beside(
            stated,
            names_unit=bool(unit or found.units or origin.named_unit),
            is_settled=size == 1 or is_settled,
        )

    def _is_across(self, origin: Origin) -> bool:
        place = len(self.table.headers) + len(self.formulas) + 1
        return bool(self.years) and origin.indexes == (place,)

    def _stated(
        self, quantity: Quantity, origin: Origin, declared: str | None, *, is_wide: bool
    ) -> Scale:
        table, receipt = self.table, self.table.receipt
        indexes = [index for index in origin.indexes if index < len(table.headers)]
        formula = self.formulas[origin.indexes[0]] if origin.is_computed else None
        if formula and formula.keeps_unit:
            indexes = list(formula.indexes)
        if self._is_across(origin):
            indexes = [i for i in self.years if quantity.look_in(table.header_and_unit(i)).units]
        headers = [table.header_and_unit(index) for index in indexes]
        if is_wide:  # a species' code or Latin name is no unit
            found = quantity.look_in(headers[0])
            headers *= bool(found.rest and (found.units or found.multiplier))
        first = headers[0] if headers else ""
        if declared or (origin.named_unit and origin.decided_by == DECLARED):
            if declared and origin.decided_by == DECLARED and origin.named_unit:
                declared_scale(quantity, declared, f"in {origin.named_unit}", receipt)
            return declared_scale(quantity, declared or origin.named_unit or "", first, receipt)
        if origin.named_unit and first == origin.label:
            return quantity.named(origin.named_unit, HEADER)
        cells = table.cells(indexes[0]) if indexes else []
        scales = [header_scale(quantity, header, cells, receipt) for header in headers]
        stated = [scale for scale in scales if scale.decided_by != ASSUMED]
        if len({scale.factor for scale in stated}) > 1:
            message = f"The headers {listed(headers)} are in different units"
            raise InputError(Fault(message, "Convert them with a formula in `derive`"))
        if formula and not formula.keeps_unit:
            used = map(table.header_as_shown, formula.indexes)
            doubt_unconverted(quantity, formula, used, receipt)
            return Scale(quantity.own_unit, decided_by=DECLARED)
        return next(iter(stated), Scale(quantity.own_unit))


def scale_row_totals(
    kind: Kind, own: dict[str, Origin], wide: dict[str, dict[str, Origin]]
) -> None:
    """A line's total that states no unit is in that of the amounts that it adds up."""
    for column, total in own.items():
        if column.startswith(ROW_TOTAL) and total.scale and total.scale.decided_by == ASSUMED:
            scales = [
                origin.scale
                for origins in (own, *wide.values())
                for name, origin in origins.items()
                if origin.scale and name != column and unit_of(kind, name) == unit_of(kind, column)
            ]
            if len({scale.factor for scale in scales}) == 1:
                own[column] = replace(total, scale=scales[0])
