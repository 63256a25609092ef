"""Decides the unit of each of our number columns, from the block's keys and the file's headers."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from sharkmort import units
from sharkmort.errors import Fault, InputError
from sharkmort.names import suggest
from sharkmort.reading import header_units, numbers
from sharkmort.reading.formulas import Formula
from sharkmort.reading.header_units import FILLERS, UNCLEAR, Found
from sharkmort.reading.receipt import Receipt

DECLARED, HEADER, ASSUMED = "declared", "header", "assumed"
# What brackets often hold besides a unit.
_NOT_UNITS = FILLERS | {
    *("all", "species", "est", "estimated", "estimate", "dressed", "gutted", "green", "dead"),
    *("alive", "kept", "landed", "fork", "fl", "tl", "pcl", "mean", "avg", "max", "min", "sum"),
}
MASSES = frozenset(units.conversions("weight_kg", is_ratio=False))


@dataclass(frozen=True)
class Scale:
    """A cell is `multiplier` of `unit`, and one `unit` is `size` of ours."""

    unit: str | None = None
    size: float = 1.0
    multiplier: float = 1.0
    decided_by: str = ASSUMED

    @property
    def factor(self) -> float:
        return self.size * self.multiplier


@dataclass(frozen=True)
class Quantity:
    """One of our number columns."""

    column: str
    is_ratio: bool
    is_amount: bool
    is_effort: bool
    # A ratio that cannot be above 1.
    is_proportion: bool = False

    @property
    def units(self) -> dict[str, tuple[str, float]]:
        return units.named_units(self.column, is_ratio=self.is_ratio)

    @property
    def own_unit(self) -> str | None:
        return units.own_unit(self.column, is_ratio=self.is_ratio)

    @property
    def can_scale(self) -> bool:
        return self.is_amount or bool(self.units)

    @property
    def remedy(self) -> str:
        example = self.own_unit or ("hooks" if self.is_effort else "1")
        return f'Say which unit it is in, such as units = {{ {self.column} = "{example}" }}'

    def look_in(self, header: str) -> Found:
        if self.is_effort:
            return header_units.find(header, frozenset(header_units.EFFORT))
        unclear = UNCLEAR if "kg" in self.units or "ha" in self.units else frozenset()
        found = header_units.find(header, frozenset(self.units) | unclear)
        return found if self.is_amount else replace(found, multiplier=None)

    def named(self, spelling: str, decided_by: str) -> Scale:
        return Scale(*self.units[spelling], decided_by=decided_by)


def declared_scale(quantity: Quantity, text: str, header: str, receipt: Receipt) -> Scale:
    """The scale that `units`, or a key such as kept_lb, gives. The header must not belie it."""
    multiplier, unit = header_units.declared(text)
    if multiplier is not None and not 0 < multiplier < math.inf:
        raise InputError(Fault(f"`units`: {text!r} is not a size", quantity.remedy))
    if quantity.is_effort:
        scale = Scale(header_units.effort_unit(unit) or unit or None, decided_by=DECLARED)
    elif unit in quantity.units:
        scale = quantity.named(unit, DECLARED)
    elif multiplier and not quantity.units and MASSES.isdisjoint(unit.split()):
        scale = Scale(decided_by=DECLARED)
    elif multiplier and not unit:  # of the header's unit
        named = [word for word in quantity.look_in(header).units if word in quantity.units]
        scale = quantity.named(named[-1] if named else quantity.own_unit or "", DECLARED)
    else:
        known = {name for name, _ in quantity.units.values()}
        remedy = suggest(unit, known) if known else 'Give a multiplier, such as "1000"'
        raise InputError(Fault(f"`units`: {text!r} is not a unit of {quantity.column}", remedy))
    scale = replace(scale, multiplier=multiplier or 1.0)
    found = quantity.look_in(header)
    if found.multiplier and multiplier is None:
        size = f"{found.multiplier:.0f}"
        message = f"The block says {text!r}, and this header has a multiplier of {size}"
        remedy = (
            f'Say units = {{ {quantity.column} = "{size} {text}" }}, or "1 {text}" if it has none'
        )
        raise InputError(Fault(message, remedy, column=header))
    sizes = [quantity.units[word][1] for word in found.units if word in quantity.units]
    if sizes and not {1.0, scale.size, scale.factor} & set(sizes):
        message = f"The block says {text!r}, and this header says another unit"
        if found.ends_in_unit and not multiplier:
            raise InputError(Fault(message, "Mend one", column=header))
        receipt.doubt("unit_doubtful", message, "Mend one", column=header)
    return scale


def header_scale(quantity: Quantity, header: str, cells: list[str], receipt: Receipt) -> Scale:
    """The scale that a header states, or else ours."""
    found = quantity.look_in(header)
    multiplier = found.multiplier or 1.0
    spellings = frozenset(header_units.EFFORT if quantity.is_effort else quantity.units)
    is_unscaled = quantity.is_amount and not found.multiplier
    if is_unscaled and header_units.has_stray_size(header, spellings):
        message = "A number in this header may multiply its unit, and is not read as doing so"
        size = f"100 {quantity.own_unit or 'hooks'}"
        remedy = f'Say what one cell is worth, as in units = {{ {quantity.column} = "{size}" }}'
        receipt.doubt("unit_doubtful", message, remedy, column=header)
    if quantity.is_effort:
        unit = header_units.effort_unit(header)
        return Scale(unit, 1.0, multiplier, HEADER if unit or found.multiplier else ASSUMED)
    ours = Scale(quantity.own_unit, 1.0, multiplier, HEADER if found.multiplier else ASSUMED)

    def doubt(message: str) -> None:
        receipt.doubt("unit_doubtful", message, quantity.remedy, column=header)

    known = [word for word in found.units if word in quantity.units]
    if not known:
        if found.units and not (ours.unit == "t" and found.units[0] in ("ton", "tons")):
            message = f"The size of {found.units[0]!r} is not known"
            remedy = f'Give it, as in units = {{ {quantity.column} = "50 {ours.unit}" }}'
            if found.units[0] in ("ton", "tons"):
                remedy = f'Say units = {{ {quantity.column} = "t" }}, "short tons" or "long tons"'
            raise InputError(Fault(message, remedy, column=header))
        if found.units:
            doubt("Tons are taken for metric tonnes, and not short or long tons")
        elif not quantity.units and header_units.find(header, MASSES).units:
            doubt(f"This header names a weight, and its cells are read as {quantity.column}")
        elif ours.unit and not quantity.is_ratio and may_be_a_unit(found, quantity):
            doubt(f"This header may state a unit that is not known, and {ours.unit} is assumed")
        return ours
    scale = replace(quantity.named(known[-1], HEADER), multiplier=multiplier)
    if len({quantity.units[word] for word in known}) > 1:
        message = f"This header names several units, {' and '.join(known)}"
        if not found.ends_in_unit:
            raise InputError(Fault(message, quantity.remedy, column=header))
        doubt(f"{message}, and the last is taken")
    # Excel shows 0.27 as 27%, under a header that says so.
    values = [numbers.value(cell) or 0 for cell in cells if not cell.endswith("%")]
    if scale.unit == "percent" and not found.ends_in_unit and values and max(values) <= 1:
        doubt("This header says percent, and no cell is above 1, so they are read as proportions")
        return ours
    return scale


def doubt_unconverted(
    quantity: Quantity, formula: Formula, headers: Iterable[str], receipt: Receipt
) -> None:
    """A product is taken to be in our unit, which `"Landed (t)" * 1.2` is not."""
    for header in headers:
        found = quantity.look_in(header)
        sizes = [quantity.units[word][1] for word in found.units if word in quantity.units]
        factor = (sizes[-1] if sizes else 1) * (found.multiplier or 1)
        if factor != 1 and not formula.converts(factor):
            message = (
                "This header has a unit or multiplier that its formula does not seem to convert,"
                f" and the result is taken as it stands for {quantity.column}"
            )
            receipt.doubt("unit_doubtful", message, quantity.remedy, column=header)
            return


def may_be_a_unit(found: Found, quantity: Quantity) -> bool:
    odd = [word for word in found.bracketed if word not in _NOT_UNITS and not word.isdigit()]
    is_short = len(odd) == 1 and len(found.bracketed) <= 2 and len(found.rest) > 1
    is_initial = len(found.rest) == 1 and quantity.units.get(found.rest[0], ("", 1))[1] != 1
    return is_short or is_initial
