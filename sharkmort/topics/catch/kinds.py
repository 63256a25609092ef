"""Catch histories, and the published series that an assessment sets beside them."""

from sharkmort.study.kind import Kind, RowRule
from sharkmort.study.one_row import NamedTotals, OneRow

# The attributes that tell no catches apart, as in sql/catch/prepare/catch_labels.sql.
NAMES_NOTE = (
    "^(id|row|row_?id|rec_?id|record|line)$|(^|_)((foot)?note|comment|remark|table|page"
    "|reference|citation|cv|se|sd|variance|percent|pct|share|value|price|kg|lb|t|mt)s?$"
)


def _spelled(fate: str) -> tuple[str, ...]:
    return (f"{fate} discards", f"{fate}_discards", f"{fate} discard", f"discarded {fate}")


KINDS = [
    Kind(
        "catch_history",
        # Its totals are declared by `fishery` and `component`: see sql/catch/prepare.
        one_row=OneRow(
            "catch",
            ("region", "vintage", "species", "fishery", "component", "catch_t is null", "year"),
            with_attributes=True,
            repeats="one_file",
            only="coalesce(catch_t, number) is not null",
            remedy="If these are two extracts, give each its `vintage`. If they are to be added,"
            ' tell them apart by fishery, component or an attribute, as by set = { state = "AK" }',
            amounts=("catch_t", "number"),
            named_totals=NamedTotals(
                labels=("region", "species", "vintage", "year", "fishery", "component"),
                notes=NAMES_NOTE,
                read_as={"component": "nullif(component, 'total')"},
                apart="component = 'live_discards'",
                whole_if_empty=("fishery", "component"),
                reported_by=("region", "species"),
            ),
        ),
        required=("year", "species"),
        aliases={"row_total_t": ("total", "total_t")},
        codes={
            "component": {
                "total": ("all", "catch"),
                "landings": ("landed", "retained", "kept", "r"),
                "discards": ("discard", "discarded", "d", "dd", *_spelled("dead")),
                "live_discards": ("dl", "live", "released", "released alive", *_spelled("live")),
            }
        },
        counts=("number",),
        periods=("vintage",),
        # Without an amount either, the species are most likely in the headers.
        when_absent={"species": "all species"},
        fills_absent=lambda columns: "catch_t" in columns or "number" in columns,
        derived={
            "component": "'total'",
            # An extract cannot hold all of a year that had not ended.
            "partial_year": "coalesce(concat(year, '-12-31') > vintage, false)",
        },
    ),
    Kind(
        "group_catch",
        one_row=OneRow("group catch", ("region", "vintage", "year")),
        required=("year", "catch_t"),
        periods=("vintage",),
    ),
    Kind(
        "adopted_limits",
        required=("year",),
        aliases={"ofl_t": ("ofl",), "abc_t": ("abc",), "tac_t": ("tac",)},
        row_rules=(
            RowRule("abc_t > ofl_t", "abc_t", "The ABC is above the OFL", "Check the two columns"),
            RowRule(
                "species is not null and management_group is not null",
                "management_group",
                "These limits name both a species and a management group",
                "Keep the one whose catch they limit",
            ),
        ),
    ),
    Kind(
        "discarded_shares",
        one_row=OneRow("share", ("region", "area", "species", "year")),
        required=("year", "species", "discarded"),
        proportions=("discarded",),
    ),
    Kind(
        "research_catches",
        one_row=OneRow(
            "research catch",
            ("region", "survey", "species", "catch_t is null", "year"),
            with_attributes=True,
            repeats="warned",
            only="coalesce(catch_t, number) is not null",
            remedy="Remove any repeat",
        ),
        required=("year",),
        counts=("number",),
    ),
]
