"""Units that a header or `units` may name, and their conversion to ours."""

from sharkmort.names import column_name

KG_PER_LB = 0.45359237

_MASS_KG = {
    **dict.fromkeys(("kg", "kgs", "kilograms"), 1.0),
    **dict.fromkeys(("lb", "lbs", "pounds"), KG_PER_LB),
    **dict.fromkeys(("t", "mt", "tonnes"), 1000.0),
    **dict.fromkeys(("g", "grams"), 0.001),
}
_FAMILIES: tuple[dict[str, float], ...] = (
    _MASS_KG,
    {f"{unit}2": _MASS_KG[unit] ** 2 for unit in ("kg", "lb", "t", "g")},
    {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "in": 0.0254, "inches": 0.0254}
    | dict.fromkeys(("ft", "feet"), 0.3048)
    | dict.fromkeys(("fm", "fms", "fathom", "fathoms"), 1.8288),
    {"km2": 1.0, "ha": 0.01, "m2": 1e-6, "nm2": 1.852**2},
    {"days": 1.0, "hours": 1 / 24, "minutes": 1 / 1440, "weeks": 7.0}
    | dict.fromkeys(("hr", "hrs"), 1 / 24),
)
# Metres of sea water, taking a decibar for a metre as tag makers do.
_PRESSURE_M = {"psi": 0.689476, "bar": 10.0, "kpa": 0.1} | dict.fromkeys(
    ("dbar", "dbars", "decibar", "decibars"), 1.0
)
PROPORTION = {"proportion": 1.0, "percent": 0.01, "pct": 0.01}


def conversions(column: str, *, is_ratio: bool) -> dict[str, float]:
    """The factor that turns each unit into the unit of one of our columns."""
    if is_ratio:
        return PROPORTION
    own = column.rpartition("_")[2]
    for family in _FAMILIES:
        if own in family:
            family = family | _PRESSURE_M if own == "m" and "depth" in column else family
            return {unit: size / family[own] for unit, size in family.items()}
    return {}


def spellings(column: str, *, is_ratio: bool) -> dict[str, float]:
    """The headers that mean a column in another unit, such as kept_lb, with their factors."""
    stem = column if is_ratio else column.rpartition("_")[0]
    factors = conversions(column, is_ratio=is_ratio)
    return {f"{stem}_{unit}".lstrip("_"): factor for unit, factor in factors.items()}


def factor_in_header(header: str, column: str, *, is_ratio: bool) -> float:
    """The factor for a header that was mapped by name and ends in a unit; else 1."""
    stem, _, suffix = column_name(header).rpartition("_")
    if not stem and len(suffix) < len("days"):  # a bare T or M is not a unit
        return 1.0
    return conversions(column, is_ratio=is_ratio).get(suffix, 1.0)
