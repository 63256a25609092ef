"""The one number formatter, for prose, tables and figures in every format."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from statistics import median
from typing import Any

from sharkmort.errors import SharkmortError
from sharkmort.units import conversions

MINUS = "−"
NO_BREAK = "\N{NO-BREAK SPACE}"
SIGNIFICANT_DIGITS = 3
MAX_DECIMALS = 6
MANY_VALUES = 40
TONNES_FROM_KG = 10_000
SCIENTIFIC_FROM = 1e13
NOT_ESTIMATED = "not estimated"
WITHHELD = "withheld"
_KG_PER_UNIT = {unit: conversions("weight_kg", is_ratio=False)[unit] for unit in ("kg", "lb", "t")}
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class InUnit(float):
    """A live number that knows its unit or measure, so that prose cannot give it another."""

    unit: str

    @classmethod
    def of(cls, value: float, unit: str) -> "InUnit":
        known = cls(value)
        known.unit = unit
        return known


def check_unit(value: float | None, unit: str | None) -> None:
    if not isinstance(value, InUnit) or not (unit == "number" or _plain_unit(unit) in _KG_PER_UNIT):
        return
    if (own := _plain_unit(value.unit)) != _plain_unit(unit):
        raise SharkmortError(
            f'This value is in {own}: write "{own}" in place of "{unit}". To show weights in'
            " another unit, set `weight_unit`"
            if own
            else f'This value counts animals, and is not in {unit}. Add measure="weight_kg"'
        )


def is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def is_withheld(value: Any) -> bool:
    """A withheld number is NaN, which no result otherwise is, so that sums of it are NaN too."""
    return isinstance(value, float) and math.isnan(value)


def is_known(value: Any) -> bool:
    return value is not None and not is_withheld(value)


def decimals_for(values: Iterable[float]) -> int:
    """Enough decimals for three significant digits in a typical value; none for whole numbers."""
    sizes = [abs(value) for value in values if value and math.isfinite(value)]
    if not sizes:
        return 0
    wanted = SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(median(sizes)))
    wanted = max(0, min(wanted, MAX_DECIMALS))
    # In a large table, a few finer values must not pad all the others with zeros.
    enough = len(sizes) * (0.8 if len(sizes) >= MANY_VALUES else 1)
    exact = (n for n in range(wanted) if sum(math.isclose(s, round(s, n)) for s in sizes) >= enough)
    return next(exact, wanted)


def format_number(value: float | None, digits: int | None = None) -> str:
    """Halves round up, as in a spreadsheet, and what is not zero is never shown as 0."""
    if value is None:
        return NOT_ESTIMATED
    if is_withheld(value):
        return WITHHELD
    sign, size = MINUS if value < 0 else "", abs(float(value))
    if math.isinf(size):
        return f"{sign}∞"
    if size >= SCIENTIFIC_FROM:
        mantissa, _, exponent = f"{size:.2e}".partition("e+")
        return f"{sign}{mantissa} × 10{exponent.translate(_SUPERSCRIPTS)}"
    step = Decimal(1).scaleb(-(decimals_for([size]) if digits is None else digits))
    rounded = Decimal(f"{size:.15g}").quantize(step, ROUND_HALF_UP, Context(prec=60))
    if size and not rounded:
        return f">{MINUS}{step:f}" if sign else f"<{step:f}"
    return f"{sign}{rounded:,f}"


def format_percent(proportion: float | None, digits: int | None = 1) -> str:
    if proportion is None or is_withheld(proportion):
        return format_number(proportion)
    return f"{format_number(float(proportion) * 100, digits)}%"


def format_p_value(p: float | None) -> str:
    return "<0.001" if p is not None and p < 0.001 else format_number(p, 3)


@dataclass(frozen=True)
class DisplayUnits:
    """Shows every weight in one unit, or, with none chosen, each in the unit that it is kept in."""

    weight: str | None = None

    def suited(self, weights_kg: Iterable[float | None]) -> "DisplayUnits":
        """Tonnes, if no unit was chosen and the typical weight is large."""
        sizes = [abs(weight) for weight in weights_kg if weight and is_known(weight)]
        is_large = bool(sizes) and median(sizes) >= TONNES_FROM_KG
        return DisplayUnits("t") if is_large and self.weight is None else self

    def name(self, unit: str | None) -> str:
        own = _plain_unit(unit)
        return self.weight if self.weight and own in _KG_PER_UNIT else own

    def factor(self, unit: str | None) -> float:
        own = _plain_unit(unit)
        return _KG_PER_UNIT[own] / _KG_PER_UNIT[self.name(own)] if own in _KG_PER_UNIT else 1.0

    def convert(self, value: float | None, unit: str | None) -> float | None:
        check_unit(value, unit)
        return None if value is None else float(value) * self.factor(unit)

    def digits(self, wanted: int | None, unit: str | None, converted: list[float]) -> int:
        """Decimals after conversion: whole kilograms must not become whole tonnes."""
        if wanted is None:
            return decimals_for(converted)
        shifted = max(0, wanted - round(math.log10(self.factor(unit))))
        return shifted if shifted <= wanted else min(shifted, decimals_for(converted))

    def label(self, words: str, unit: str | None) -> str:
        return f"{words} ({self.name(unit)})" if self.name(unit) else words

    def amount(self, value: float | None, unit: str | None, digits: int | None = None) -> str:
        """A number with its unit, for prose."""
        shown = self.convert(value, unit)
        if shown is None or is_withheld(shown):
            return format_number(shown)
        text = format_number(shown, self.digits(digits, unit, [shown]))
        return f"{text}\N{NO-BREAK SPACE}{self.name(unit)}" if self.name(unit) else text

    def span(
        self,
        low: float | None,
        high: float | None,
        unit: str | None = None,
        digits: int | None = None,
        percent: bool = False,
    ) -> str:
        """Two limits, for prose, or one value if they read the same."""
        if is_withheld(low) or is_withheld(high):
            return WITHHELD
        if low is None and high is None:
            return NOT_ESTIMATED
        if percent:
            first, last = (
                format_percent(end, 1 if digits is None else digits) for end in (low, high)
            )
            return last if first == last else f"{first} to {last}"
        first, last = self.amount(low, unit, digits), self.amount(high, unit, digits)
        return last if first == last else f"{first.partition(NO_BREAK)[0]} to {last}"


def _plain_unit(unit: str | None) -> str:
    """A measure of the result views stands for its unit."""
    return {"weight_kg": "kg", "number": ""}.get(unit or "", unit or "")
