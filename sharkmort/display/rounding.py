"""Estimates in prose: only the digits that their uncertainty supports, in a unit that suits."""

import math
from dataclasses import dataclass

from sharkmort.display.numbers import (
    NO_BREAK,
    SIGNIFICANT_DIGITS,
    TONNES_FROM_KG,
    DisplayUnits,
    check_unit,
    decimals_for,
    format_number,
    is_known,
)

# The unit of a proportion that is to be shown as a percentage.
PERCENT = "percent"
MILLION = 1_000_000


@dataclass(frozen=True)
class Rounding:
    """How one estimate is shown, and with it its limits and the values of other runs."""

    factor: float
    unit: str
    significant: int
    # Those of the estimate. They are negative for tens, hundreds and so on.
    decimals: int
    is_count: bool

    def digits(self, value: float) -> int:
        """A limit has no more digits than the estimate, but at least two."""
        size = abs(value) * self.factor
        if not size or not math.isfinite(size):
            return 0
        first = _first_place(size)
        digits = max(min(self.decimals, self.significant - 1 - first), min(1 - first, 6))
        while self.unit == "%" and size < 100 <= round(size, digits) and digits < 6:
            digits += 1
        if digits > 0 and math.isclose(size, round(size)) and self.decimals <= 0:
            return 0
        return min(digits, 0) if self.is_count else digits

    def number(self, value: float | None) -> str:
        if value is None or not is_known(value):
            return format_number(value)
        return format_number(float(value) * self.factor, self.digits(float(value)))

    def in_prose(self, value: float | None, *, with_unit: bool = True) -> str:
        if value is None or not is_known(value):
            return format_number(value)
        size, digits = float(value) * self.factor, self.digits(float(value))
        text = self.number(value)
        if MILLION <= abs(size) < MILLION**2 and digits <= -4:
            text = f"{format_number(size / MILLION, digits + 6)}{NO_BREAK}million"
        if self.unit == "%":
            return f"{text}%"
        return f"{text}{NO_BREAK}{self.unit}" if with_unit and self.unit else text


def rounding(
    units: DisplayUnits,
    value: float | None,
    unit: str | None = None,
    low: float | None = None,
    high: float | None = None,
    *,
    exact: bool = False,
    significant: int = SIGNIFICANT_DIGITS,
) -> Rounding:
    """To the first digit of half the interval's width, or to its second if the first is 1 or 2.

    Without an interval, it has `significant` digits.
    An `exact` value, such as a catch limit or a census, keeps every whole unit.
    """
    check_unit(value, unit)
    given, low, high = (
        float(v) if v is not None and is_known(v) else None for v in (value, low, high)
    )
    factor, name = (100.0, "%") if unit == PERCENT else (units.factor(unit), units.name(unit))
    size = abs(given or high or 0) * factor
    exact = exact or (low is not None and low == high)
    if name == "kg" and units.weight is None and size >= TONNES_FROM_KG:
        factor, name, size = factor / 1000, "t", size / 1000
    if not size or not math.isfinite(size):
        return Rounding(factor, name, SIGNIFICANT_DIGITS, 0, unit == "number")
    first = _first_place(size)
    if exact:
        return Rounding(factor, name, 15, decimals_for([size]), unit == "number")
    if low is None or high is None or not math.isfinite(high - low):
        decimals = min(significant - 1 - first, decimals_for([size]))
        return Rounding(factor, name, significant, decimals, unit == "number")
    significant = max(2, first - _first_place(abs(high - low) * factor / 2 / 3) + 1)
    significant = min(significant, max(SIGNIFICANT_DIGITS + 1, first + 1))
    return Rounding(factor, name, significant, significant - 1 - first, unit == "number")


@dataclass(frozen=True)
class Prose:
    units: DisplayUnits

    def about(
        self,
        value: float | None,
        unit: str | None = None,
        low: float | None = None,
        high: float | None = None,
        significant: int = SIGNIFICANT_DIGITS,
    ) -> str:
        return rounding(self.units, value, unit, low, high, significant=significant).in_prose(value)

    def with_interval(
        self,
        value: float | None,
        low: float | None,
        high: float | None,
        unit: str | None = None,
        noun: str | None = None,
    ) -> str:
        """`13,000 animals (95% interval 3,000 to 40,000)`, or without what is not known."""
        shown = rounding(self.units, value, unit, low, high)
        text = shown.in_prose(value)
        if not is_known(value):
            return text
        if noun is None and unit == "number":
            noun = "animal" if text == "1" else "animals"
        text = f"{text} {noun}" if noun else text
        if not is_known(low) or not is_known(high) or low == high:
            return text
        limits = f"{shown.in_prose(low, with_unit=False)} to {shown.in_prose(high)}"
        return f"{text} (95% interval {limits})"


def _first_place(size: float) -> int:
    return math.floor(math.log10(size))
