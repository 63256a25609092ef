"""Takes a column's unit from the number format of its cells, where a workbook has it there."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from sharkmort.errors import Fault, InputError
from sharkmort.reading import header_units
from sharkmort.reading.number_formats import MONEY, PERCENT, NumberFormat
from sharkmort.reading.receipt import Receipt, listed
from sharkmort.reading.scales import (
    ASSUMED,
    DECLARED,
    HEADER,
    MASSES,
    Quantity,
    Scale,
    may_be_a_unit,
)

# A number other than 0, with its format if that adds anything.
Shown: TypeAlias = tuple[float, NumberFormat | None]

# A cell that Excel shows as over 1000% was typed as a percentage.
_LARGEST_RATIO = 10
_ABBREVIATED = re.compile(r"(?i)k|m|mn|mm|mio\.?|bn?")


@dataclass
class FormatScale:
    quantity: Quantity
    cells: Sequence[Shown]
    header: str
    receipt: Receipt

    def __post_init__(self) -> None:
        self.formats = {shown for _, shown in self.cells}
        self.telling = sorted(filter(None, self.formats), key=lambda shown: shown.text)
        self.scales = {shown: scale for shown in self.telling if (scale := self._scale_of(shown))}

    def backs(self, declared: Scale, of_header: Scale) -> bool:
        """Whether the formats give a reason to declare another unit than the header's."""
        factors = [scale.factor for scale in self.scales.values()]
        factors += [of_header.factor / one.divisor for one in self.telling if one.divisor > 1]
        return any(math.isclose(factor, declared.factor) for factor in factors)

    def beside(self, stated: Scale, *, names_unit: bool, is_settled: bool) -> Scale:
        """`stated` is what the keys and header say, which may be a multiplier and no unit."""
        if PERCENT in self.formats and (stated.unit == "percent" or self.scales):
            return self._of_percentages(stated)
        if is_settled:
            return stated
        self._doubt_unread(stated)
        if not self.scales:
            return stated
        (shown, scale), *others = self.scales.items()
        texts = listed([one.text for one in self.scales])
        if not all(self._agree(scale, other) for _, other in others):
            if stated.decided_by == DECLARED:
                return stated
            message = f"The number formats of these cells show different units, {texts}"
            remedy = f"Convert them to one unit. If they are in one already: {self.quantity.remedy}"
            raise InputError(Fault(message, remedy, column=self.header))
        is_partial = len(self.scales) < len(self.formats)
        if stated.decided_by != ASSUMED:
            # The format has the unit, and the header or key at most repeats it or has a multiplier.
            is_bare = math.isclose(scale.multiplier * shown.divisor, 1)
            is_same = scale.unit == stated.unit and is_bare
            is_shown_so = is_same and _could_mean_shown(stated, shown) and not is_partial
            if self._agree(scale, stated) or (is_same and shown.divisor == 1):
                return stated
            if not is_shown_so and (names_unit or not is_bare):
                self._doubt_stated(stated, f"Its cells are shown in {texts}")
                return stated
            scale = replace(scale, multiplier=scale.multiplier * stated.multiplier)
        if is_partial and scale.factor != 1:
            self._doubt(f"Only some of its cells are shown in {texts}, and all are read so")
        else:
            self.receipt.remark(
                f"The unit of {self.header!r} is taken from its number format, {texts}"
            )
        return scale

    def _of_percentages(self, stated: Scale) -> Scale:
        """Excel holds 27% as 0.27, unless the format was put on a column of typed percentages."""
        if len(self.formats) > 1:
            message = "Some of these percentages have Excel's percent format, and others do not"
            raise InputError(Fault(message, "Give them all the same format", column=self.header))
        values = [value for value, _ in self.cells if value > 0] or [0]
        largest = 1 if self.quantity.is_proportion else _LARGEST_RATIO
        if max(values) <= _LARGEST_RATIO and min(values) <= largest:
            return Scale("proportion", decided_by=stated.decided_by)
        if min(values) < 1:
            self.receipt.doubt(
                "unit_doubtful",
                f"Excel shows one of these cells as {max(values):,.0%} and one as"
                f" {min(values):.0%}. All are taken to be 100 times too large",
                "Mend the cells, or give them a format without the percent sign",
                column=self.header,
            )
        return stated

    def _doubt_unread(self, stated: Scale) -> None:
        for shown in (one for one in self.telling if one not in self.scales and one != PERCENT):
            is_abbreviated = bool(_ABBREVIATED.fullmatch(shown.text)) and self.quantity.is_amount
            if shown.divisor > 1 and not is_abbreviated and _could_mean_shown(stated, shown):
                held = f"Its cells hold {shown.divisor:,.0f} times what Excel shows"
                self._doubt_stated(stated, held, stated.factor / shown.divisor)
            elif stated.decided_by == DECLARED or (is_abbreviated and shown.divisor > 1):
                continue
            elif self._names_other_unit(shown) or (
                # A mark such as (p) for provisional is on some cells only.
                len(self.formats) == 1
                and stated.decided_by == ASSUMED
                and (is_abbreviated or self._may_name_a_unit(shown))
            ):
                self._doubt(f"Its cells are shown in {shown.text!r}, which is not converted")

    def _doubt_stated(self, stated: Scale, what: str, other: float | None = None) -> None:
        """A size that is given in full, such as "1 t", is the last word."""
        unit, column = stated.unit or "", self.quantity.column
        size = f"{stated.multiplier:.10g} {unit}".strip()
        remedy = f'If that is right, say units = {{ {column} = "{size}" }}'
        if stated.decided_by == DECLARED and stated.multiplier != 1:
            remedy = "If that is right, give the cells the format General"
        if other is None:
            other = next(iter(self.scales.values())).factor
        if not self.quantity.is_effort:
            right = f"{other / stated.size:.10g} {unit}".strip()
            named = [name for name, of in self.quantity.units.values() if math.isclose(of, other)]
            remedy += f'. If not, say units = {{ {column} = "{next(iter(named), right)}" }}'
        by = "the block" if stated.decided_by == DECLARED else "the header"
        message = f"{what}, and a cell that holds 1 is read as {size}, as {by} says"
        self.receipt.doubt("unit_doubtful", message, remedy, column=self.header)

    def _doubt(self, message: str) -> None:
        self.receipt.doubt("unit_doubtful", message, self.quantity.remedy, column=self.header)

    def _scale_of(self, shown: NumberFormat) -> Scale | None:
        if shown == PERCENT:
            return None
        quantity, text = self.quantity, f"unit ({shown.text})"
        found = quantity.look_in(text)
        scale = Scale(quantity.own_unit, decided_by=HEADER)
        is_abbreviated = shown.divisor > 1 and _ABBREVIATED.fullmatch(shown.text)
        if quantity.is_effort and found.units and not is_abbreviated:
            scale = replace(scale, unit=header_units.effort_unit(text))
        elif found.units and found.units[-1] in quantity.units:
            scale = quantity.named(found.units[-1], HEADER)
        elif found.units or (found.multiplier or shown.divisor) == shown.divisor:
            return None
        return replace(scale, multiplier=(found.multiplier or 1.0) / shown.divisor)

    def _names_other_unit(self, shown: NumberFormat) -> bool:
        """Such as tons, or pounds where animals are counted."""
        text = f"unit ({shown.text})"
        is_weight = self.quantity.is_amount and header_units.find(text, MASSES).units
        return bool(self.quantity.look_in(text).units or is_weight)

    def _may_name_a_unit(self, shown: NumberFormat) -> bool:
        found = self.quantity.look_in(f"unit ({shown.text})")
        is_unknown = bool(self.quantity.units) and may_be_a_unit(found, self.quantity)
        return is_unknown or bool(MONEY.search(shown.text))

    def _agree(self, one: Scale, other: Scale) -> bool:
        is_other_effort = self.quantity.is_effort and one.unit and other.unit
        return math.isclose(one.factor, other.factor) and not (
            is_other_effort and one.unit != other.unit
        )


def _could_mean_shown(stated: Scale, shown: NumberFormat) -> bool:
    """Kilograms are often shown as tonnes, and pounds as thousands."""
    return shown.divisor > 1 and (stated.multiplier > 1 or stated.unit in ("t", "kt"))
