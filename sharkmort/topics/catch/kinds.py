"""Catch histories, and the published series that an assessment sets beside them."""

from sharkmort.study.kind import Kind, RowRule

KINDS = [
    Kind(
        "catch_history",
        required=("year", "species"),
        aliases={"row_total_t": ("total", "total_t")},
        codes={
            "component": {
                "total": ("all", "catch"),
                "landings": ("landed", "retained", "kept", "r"),
                "discards": ("discard", "discarded", "d"),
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
    Kind("group_catch", required=("year", "catch_t"), periods=("vintage",)),
    Kind(
        "adopted_limits",
        required=("year",),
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
    Kind("discarded_shares", required=("year", "species", "discarded"), proportions=("discarded",)),
    Kind("research_catches", required=("year",), counts=("number",)),
]
