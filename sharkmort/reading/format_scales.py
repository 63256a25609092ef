"""Takes a column's unit from the number format of its cells, where a workbook has it there."""

import math
from collections.abc import Collection
from dataclasses import replace

from sharkmort.errors import Fault, InputError
from sharkmort.reading import header_units, numbers
from sharkmort.reading.number_formats import PERCENT, NumberFormat
from sharkmort.reading.receipt import Receipt, listed
from sharkmort.reading.scales import ASSUMED, DECLARED, HEADER, MASSES, Quantity, Scale

# A cell that Excel shows as over 1000% was typed as a percentage.
_LARGEST_RATIO = 10


def with_formats(
    quantity: Quantity,
    stated: Scale,
    formats: Collection[NumberFormat | None],
    header: str,
    cells: list[str],
    receipt: Receipt,
) -> Scale:
    """`stated` is what the keys and header say. None in `formats` is a number without one."""

    def doubt(message: str) -> None:
        receipt.doubt("unit_doubtful", message, quantity.remedy, column=header)

    if PERCENT in formats and stated.unit == "percent":
        if len(formats) > 1:
            message = "Some of these percentages have Excel's percent format, and others do not"
            raise InputError(Fault(message, "Give them all the same format", column=header))
        is_typed = any((numbers.value(cell) or 0) > _LARGEST_RATIO for cell in cells)
        return stated if is_typed else Scale("proportion", decided_by=stated.decided_by)
    if stated.decided_by == DECLARED:
        return stated
    scales: dict[NumberFormat, Scale] = {}
    for shown in sorted(filter(None, formats), key=lambda shown: shown.text):
        if scale := _scale_of(quantity, shown):
            scales[shown] = scale
        elif _names_other_unit(quantity, shown):
            doubt(f"Its cells are shown in {shown.text!r}, which is not converted")
        elif shown.divisor > 1 and (stated.multiplier != 1 or stated.unit in ("t", "kt")):
            doubt(
                f"Its cells hold {shown.divisor:,.0f} times what Excel shows, and the header's"
                " unit is taken to be that of what they hold"
            )
    if not scales:
        return stated
    scale, texts = next(iter(scales.values())), listed([shown.text for shown in scales])
    if not all(_agree(quantity, scale, other) for other in scales.values()):
        message = f"The number formats of these cells show different units, {texts}"
        remedy = f"Convert them to one unit. If they are in one already: {quantity.remedy}"
        raise InputError(Fault(message, remedy, column=header))
    if stated.decided_by != ASSUMED:
        is_bare = scale.unit == stated.unit and scale.multiplier == 1
        if not is_bare and not _agree(quantity, scale, stated):
            doubt(f"Its cells are shown in {texts}, and are read in the unit of the header")
        return stated
    if len(scales) < len(formats) and scale.factor != 1:
        doubt(f"Only some of its cells are shown in {texts}, and all are read so")
    else:
        receipt.remark(f"The unit of {header!r} is taken from its number format, {texts}")
    return scale


def _scale_of(quantity: Quantity, shown: NumberFormat) -> Scale | None:
    if shown == PERCENT:
        return None
    text = f"unit ({shown.text})"
    found = quantity.look_in(text)
    scale = Scale(quantity.own_unit, decided_by=HEADER)
    if quantity.is_effort and found.units:
        scale = replace(scale, unit=header_units.effort_unit(text))
    elif found.units and found.units[-1] in quantity.units:
        scale = quantity.named(found.units[-1], HEADER)
    elif found.units or (found.multiplier or shown.divisor) == shown.divisor:
        return None
    return replace(scale, multiplier=(found.multiplier or 1.0) / shown.divisor)


def _names_other_unit(quantity: Quantity, shown: NumberFormat) -> bool:
    """Such as tons, or pounds where animals are counted."""
    text = f"unit ({shown.text})"
    is_weight = quantity.is_amount and header_units.find(text, MASSES).units
    return shown != PERCENT and bool(quantity.look_in(text).units or is_weight)


def _agree(quantity: Quantity, one: Scale, other: Scale) -> bool:
    is_other_effort = quantity.is_effort and one.unit and other.unit and one.unit != other.unit
    return math.isclose(one.factor, other.factor) and not is_other_effort
