"""What removals need besides discards and landings: releases, and mean weights."""

from sharkmort.study.kind import Kind, RowRule
from sharkmort.study.one_row import NamedTotals, OneRow
from sharkmort.topics.discards.kinds.observer import FATE_CODES

_RELEASE_FATES = {fate: FATE_CODES[fate] for fate in ("live", "dead")}

KINDS = [
    Kind(
        "releases",
        one_row=OneRow(
            "estimate of releases",
            ("year", "species", "fate", "gear", "area"),
            repeats="added",
            amounts=("number", "weight_kg"),
            has_totals=True,
            named_totals=NamedTotals(),
        ),
        required=("year", "species", "fate"),
        codes={"fate": _RELEASE_FATES},
        counts=("number",),
        when_absent={"fate": "live"},
        row_rules=(
            RowRule(
                "cv > 5",
                "cv",
                "This is too large for a coefficient of variation",
                'If these are percentages, say units = { cv = "%" }',
            ),
        ),
    ),
    Kind(
        "mean_weights",
        required=("species", "mean_weight_kg"),
        codes={"fate": _RELEASE_FATES},
        row_rules=(
            RowRule(
                "mean_weight_kg = 0",
                "mean_weight_kg",
                "An animal cannot weigh nothing",
                "Drop the row if the weight is not known",
            ),
        ),
    ),
]
