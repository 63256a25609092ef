"""The units that a header or `units` may name, and their conversion to ours."""

from functools import cache

from sharkmort.names import word_set

KG_PER_LB = 0.45359237

# The first name of each unit is the one that we show.
_MASS_KG = {
    "kg kgs kilograms kilogram kilogrammes kilo kilos": 1.0,
    "lb lbs pounds pound libras": KG_PER_LB,
    "t mt tonnes tonne metric_tons toneladas tonnen": 1000.0,
    "g grams gram grammes gr gms": 0.001,
    "kt kilotonnes": 1e6,
    "oz ounces": KG_PER_LB / 16,
    "short_tons": 2000 * KG_PER_LB,
    "long_tons": 2240 * KG_PER_LB,
}
_LENGTH_M = {
    "m metres meters metre meter": 1.0,
    "cm cms centimetres centimeters": 0.01,
    "mm millimetres millimeters": 0.001,
    "km kilometres kilometers": 1000.0,
    "in inches inch": 0.0254,
    "ft feet": 0.3048,
    "fm fms fathom fathoms fath fa": 1.8288,
}
# Metres of sea water, taking a decibar for a metre as tag makers do.
_PRESSURE_M = {"dbar dbars decibar decibars": 1.0, "psi": 0.689476, "bar": 10.0, "kpa": 0.1}
_FAMILIES = (
    _MASS_KG,
    {"kg2": 1.0, "lb2 lbs2": KG_PER_LB**2, "t2 mt2": 1e6, "g2": 1e-6},
    _LENGTH_M,
    {
        "km2": 1.0,
        "ha hectares hectare": 0.01,
        "m2": 1e-6,
        "nm2 nmi2": 1.852**2,
        "mi2": 1.609344**2,
    },
    {
        "days day d": 1.0,
        "hours hour hr hrs h": 1 / 24,
        "minutes minute mins min": 1 / 1440,
        "seconds secs sec": 1 / 86400,
        "weeks week wks": 7.0,
    },
    {"years year yrs yr": 1.0, "months month": 1 / 12},
)
PROPORTION = {"proportion": 1.0, "percent pct percentage perc": 0.01}
# The units that make a header ours with no mapping, when they end it as in kept_lb.
_SUFFIXES = word_set(
    "kg kgs kilograms lb lbs pounds t mt tonnes g grams kg2 lb2 t2 g2 m cm mm km in inches ft"
    " feet fm fms fathom fathoms km2 ha m2 nm2 days hours minutes weeks hr hrs proportion percent"
    " pct dbar dbars decibar decibars psi bar kpa"
)


def own_unit(column: str, *, is_ratio: bool) -> str | None:
    if is_ratio:
        return "proportion"
    suffix = column.rpartition("_")[2]
    is_unit = any(names.split()[0] == suffix for family in _FAMILIES for names in family)
    return suffix if is_unit else None


@cache
def named_units(column: str, *, is_ratio: bool) -> dict[str, tuple[str, float]]:
    """For each spelling of a unit that fits our column: its name, and the factor to ours."""
    own = own_unit(column, is_ratio=is_ratio)
    for family in (PROPORTION, *_FAMILIES):
        sizes = {names.split()[0]: size for names, size in family.items()}
        if own in sizes:
            family = family | _PRESSURE_M if own == "m" and "depth" in column else family
            return {
                spelling: (names.split()[0], size / sizes[own])
                for names, size in family.items()
                for spelling in names.split()
            }
    return {}


def conversions(column: str, *, is_ratio: bool) -> dict[str, float]:
    """The factor that turns each unit into the unit of one of our columns."""
    return {unit: factor for unit, (_, factor) in named_units(column, is_ratio=is_ratio).items()}


def spellings(column: str, *, is_ratio: bool) -> dict[str, str]:
    """The headers that mean a column in another unit, such as kept_lb, with that unit."""
    stem = column if is_ratio else column.rpartition("_")[0]
    known = named_units(column, is_ratio=is_ratio)
    return {f"{stem}_{unit}".lstrip("_"): unit for unit in known if unit in _SUFFIXES}


@cache
def all_spellings() -> set[str]:
    families = (PROPORTION, _PRESSURE_M, *_FAMILIES)
    return {spelling for family in families for names in family for spelling in names.split()}
