"""Observers' records, and the totals of the fleet that they sample."""

from sharkmort.kinds.base import Kind, RowRule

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

KINDS = [
    Kind(
        "trips",
        required=("trip", "year"),
        numbered="trip",
        derived=_CALENDAR,
        row_rules=_CALENDAR_RULES,
        wide_into="catch",
    ),
    Kind(
        "hauls",
        required=("haul",),
        numbered="haul",
        proportions=("sampled_fraction",),
        derived=_CALENDAR,
        row_rules=_CALENDAR_RULES,
        wide_into="catch",
    ),
    Kind(
        "catch",
        required=("species", "fate"),
        codes={
            "fate": FATE_CODES,
            "status_at_haul": {"alive": ("live",), "dead": (), "unknown": ()},
            "sex": SEX_CODES,
        },
        counts=("number",),
        when_absent={"number": "1"},
        derived={"number": "case when fork_length_cm is not null then 1 end"},
        sparse=True,
        row_rules=(
            RowRule(
                "trip is null and haul is null",
                "trip",
                "This catch names no trip or haul",
                "Fill in one, or name its header in `columns`",
            ),
        ),
    ),
    Kind(
        "fleet_totals",
        required=("year",),
        counts=("trips", "hauls"),
        derived=_CALENDAR,
        row_rules=_CALENDAR_RULES,
    ),
]
