"""Observers' records, and the totals of the fleet that they sample."""

from collections.abc import Collection

from sharkmort.study.kind import Kind, RowRule
from sharkmort.study.one_row import NAMES_ANIMALS, NAMES_FISHING, NamedTotals, OneRow, Parent

SEX_CODES = {"female": ("f",), "male": ("m",), "unknown": ("u", "unk")}
FATE_CODES = {
    "kept": ("retained", "landed"),
    "live": ("alive", "released alive", "discarded alive"),
    "dead": ("discarded dead",),
    "unknown": (),
}

_CALENDAR = {
    "year": "year(date)",
    "month": "month(date)",
    "quarter": "(coalesce(month, month(date)) + 2) // 3",
}
_CALENDAR_RULES = (
    RowRule("month not between 1 and 12", "month", "This is not a month", "Give 1 to 12"),
    RowRule("quarter not between 1 and 4", "quarter", "This is not a quarter", "Give 1 to 4"),
)
_FISHING = ("trips", "hauls", "kept_kg", "effort")
# Attributes such as catch_per_set and mean_depth, which describe a row's animals.
NAMES_SUMMARY = r"(^|_)(per|mean|avg|rate|with|positive|cpue|cv|se|sd)(_|$)"

LENGTHS = ("fork_length_cm", "total_length_cm", "precaudal_length_cm")


def _lists_animals(columns: Collection[str]) -> bool:
    """A row with a weight alone may be any number of animals."""
    return "weight_kg" not in columns or any(length in columns for length in LENGTHS)


KINDS = [
    Kind(
        "trips",
        one_row=OneRow("trip", ("trip",), remedy="Remove one row, or give each trip its own id"),
        required=("trip", "year"),
        numbered="trip",
        proportions=("sampled_fraction",),
        derived=_CALENDAR,
        row_rules=_CALENDAR_RULES,
        wide_into="catch",
    ),
    Kind(
        "hauls",
        one_row=OneRow(
            "haul",
            ("trip", "haul"),
            remedy="Remove one row, or name the header of its trip in `columns`",
            parents=(Parent("trips", ("trip",)),),
            refuses_strays=False,  # two vessels may tow one net
        ),
        required=("haul",),
        numbered="haul",
        proportions=("sampled_fraction",),
        derived=_CALENDAR,
        row_rules=_CALENDAR_RULES,
        wide_into="catch",
    ),
    Kind(
        "catch",
        one_row=OneRow(
            "catch",
            ("trip", "haul", "species", "fate"),
            repeats="added",
            parents=(
                Parent("trips", ("trip",)),
                Parent("hauls", ("trip",)),
                Parent("hauls", ("haul",), only="trip is null"),
            ),
        ),
        required=("species", "fate"),
        codes={
            "fate": FATE_CODES,
            "status_at_haul": {"alive": ("live",), "dead": (), "unknown": ()},
            "sex": SEX_CODES,
        },
        counts=("number",),
        when_absent={"number": "1"},
        fills_absent=_lists_animals,
        derived={"number": f"case when coalesce({', '.join(LENGTHS)}) is not null then 1 end"},
        sparse=True,
        row_rules=(
            RowRule(
                "trip is null and haul is null",
                "trip",
                "This catch names no trip or haul",
                "Fill in one, or name its header in `columns`",
            ),
            *(
                RowRule(
                    f"{length} = 0",
                    length,
                    "No animal has a length of 0",
                    f'If 0 means not measured, say values = {{ {length} = {{ 0 = "" }} }}',
                )
                for length in LENGTHS
            ),
        ),
    ),
    Kind(
        "observer_totals",
        # Which attributes tell cells apart depends on the rule; see observer_totals_faults.sql.
        one_row=OneRow(
            "total",
            ("year", "quarter", "month", "area", "gear", "target", "species", "fate"),
            with_attributes=True,
            repeats="added",
            # A total is one of fishing, which each species' row repeats.
            named_totals=NamedTotals(
                labels=("year", "quarter", "month", "area", "gear", "target"),
                notes=f"{NAMES_ANIMALS}|{NAMES_SUMMARY}",
                # Rows that differ in another attribute, such as the analysis, are never added.
                dividing=NAMES_FISHING,
            ),
            amounts=(*_FISHING, "number", "weight_kg"),
            sums={name: f"max({name})" for name in _FISHING},
            sampled_by=("fleet_totals",),
        ),
        required=("year", "species", "fate"),
        codes={"fate": {fate: FATE_CODES[fate] for fate in ("live", "dead")}},
        counts=("trips", "hauls", "number"),
        derived={"quarter": "(month + 2) // 3"},
        row_rules=(
            *_CALENDAR_RULES,
            RowRule(
                "greatest(trips, hauls) = 0 and greatest(number, weight_kg, kept_kg, effort) > 0",
                "trips",
                "These sums come from no observed trips or hauls",
                "Give their number in `trips` or `hauls`, or leave it empty if it is not known",
            ),
        ),
    ),
    Kind(
        "fleet_totals",
        one_row=OneRow(
            "fishing",
            ("year", "quarter", "month", "date", "area", "gear", "target", "vessel", "trip"),
            with_attributes=True,
            repeats="added",
            amounts=_FISHING,
            has_totals=True,
            named_totals=NamedTotals(),
            sampled_by=("trips", "hauls", "observer_totals"),
            sums={"trips": "coalesce(sum(trips), count(distinct concat(vessel, '|') || trip))"},
            record_columns=("trip", "date"),
            of_fishing=("trips", "hauls", "effort"),
        ),
        required=("year",),
        counts=("trips", "hauls"),
        derived=_CALENDAR,
        row_rules=_CALENDAR_RULES,
    ),
]
