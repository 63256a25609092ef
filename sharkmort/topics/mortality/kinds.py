"""The evidence on discard mortality: published rates, tank trials, scores and past decisions."""

import re
from pathlib import Path

from sharkmort.names import column_name
from sharkmort.study.data_block import DataBlock
from sharkmort.study.kind import Kind, RowRule

METRIC_CODES = {
    "at_vessel": ("acute", "immediate", "haulback", "avm"),
    "delayed": ("post release", "prm"),
    "total": (),
}
SCORES = ("activity_score", "wounds_score", "sea_lice_score", "skin_damage_score", "other_score")

_SOURCE_ALIASES = {"source": ("study",)}
_HOLDING_ALIASES = {"holding_hours": ("holding_h", "holding_time_h")}
# A rate that was printed as a whole percentage is within this of its counts.
_ROUNDING = 0.01
_SURVIVAL = {"survival", "survival_rate", "survivors"}


def _contradicts(rate: str, count: str) -> str:
    return f"n > 0 and abs({rate} - {count} / n) > {_ROUNDING}"


def _limits_of_survival(path: Path, block: DataBlock) -> DataBlock:
    """In a table that gives survival and no mortality, ci_low and ci_high are those of survival."""
    if path.suffix.lower() == ".parquet":
        return block
    from sharkmort.reading.opening_tables import first_rows  # every build imports the kinds

    opening = [row for rows in first_rows(path).values() for row in rows]
    for headers in opening:
        given = {
            re.sub("_(percent|pct|proportion)$", "", column_name(name)): theirs
            for name, theirs in ({h: h for h in headers} | block.columns).items()
        }
        limits = {f"survival_{end}": given[end] for end in ("ci_low", "ci_high") if end in given}
        if limits and given.keys() & _SURVIVAL and not given.keys() & {"rate", "deaths", *limits}:
            others = {k: v for k, v in block.columns.items() if v not in limits.values()}
            units = {"survival_" * k.startswith("ci_") + k: v for k, v in block.units.items()}
            return block.model_copy(update={"columns": others | limits, "units": units})
    return block


KINDS = [
    Kind(
        "literature",
        numbered="source",
        aliases={**_SOURCE_ALIASES, **_HOLDING_ALIASES, "survival": ("survival_rate",)},
        codes={"metric": METRIC_CODES},
        proportions=(
            "rate",
            "ci_low",
            "ci_high",
            "sd",
            "survival",
            "survival_ci_low",
            "survival_ci_high",
        ),
        derived={
            "deaths": "n - survivors",
            "rate": "coalesce(coalesce(deaths, n - survivors) / nullif(n, 0), 1 - survival)",
            "ci_low": "1 - survival_ci_high",
            "ci_high": "1 - survival_ci_low",
        },
        adapt=_limits_of_survival,
        row_rules=(
            RowRule("n = 0", "n", "A rate needs at least one animal", "Mend it, or drop the row"),
            RowRule(
                "rate is null and n is distinct from 0",
                "rate",
                "This row has no rate",
                "Give `rate` or `survival`, or `n` with `deaths` or `survivors`",
            ),
            RowRule("deaths > n", "deaths", "There are more deaths than animals", "Mend one"),
            RowRule("survivors > n", "survivors", "More survived than there were", "Mend one"),
            RowRule(
                f"abs(rate + survival - 1) > {_ROUNDING + 1e-9} or deaths + survivors > n",
                "survival",
                "Survival and mortality do not add up to 1",
                "Mend one, or leave one empty",
            ),
            RowRule(
                _contradicts("rate", "deaths"),
                "rate",
                "This is not deaths / n",
                "Mend it, or leave either `rate` or `deaths` empty",
            ),
            RowRule("ci_low > rate", "ci_low", "The lower limit is above the rate", "Mend one"),
            RowRule("ci_high < rate", "ci_high", "The upper limit is below the rate", "Mend one"),
        ),
    ),
    Kind(
        "literature_sources",
        required=("source",),
        aliases=_SOURCE_ALIASES | {"species_covered": ("species",)},
        codes={"metric": METRIC_CODES},
    ),
    Kind(
        "tank_trials",
        required=("source",),
        aliases=_SOURCE_ALIASES | _HOLDING_ALIASES | {"duration_minutes": ("duration_min",)},
        proportions=("acute_survival", "total_survival"),
        derived={
            "acute_survival": "alive_after_capture / nullif(n, 0)",
            "total_survival": "alive_after_holding / nullif(n, 0)",
        },
        row_rules=(
            RowRule(
                "acute_survival is null or total_survival is null",
                "n",
                "This treatment has no survival",
                "Give `n` above 0 with `alive_after_capture` and `alive_after_holding`,"
                " or `acute_survival` and `total_survival`",
            ),
            RowRule(
                "alive_after_capture > n",
                "alive_after_capture",
                "More are alive than there were at the start",
                "Mend one",
            ),
            RowRule(
                "total_survival > acute_survival or alive_after_holding > alive_after_capture",
                "alive_after_holding",
                "More are alive after holding than after capture",
                "Mend one",
            ),
            RowRule(
                _contradicts("acute_survival", "alive_after_capture"),
                "acute_survival",
                "This is not alive_after_capture / n",
                "Mend one",
            ),
            RowRule(
                _contradicts("total_survival", "alive_after_holding"),
                "total_survival",
                "This is not alive_after_holding / n",
                "Mend one",
            ),
        ),
    ),
    Kind(
        "condition_scores",
        required=("status_at_haul", "number"),
        aliases=_SOURCE_ALIASES | {score: (score.removesuffix("_score"),) for score in SCORES[:-1]},
        codes={"status_at_haul": {"alive": ("live",), "dead": ()}},
        proportions=(*SCORES, "delayed_survival"),
        when_absent={"status_at_haul": "alive", "number": "1"},
    ),
    Kind(
        "panel_decisions",
        required=("assessment",),
        codes={"metric": METRIC_CODES},
        proportions=("low", "base", "high"),
        row_rules=(
            RowRule(
                "coalesce(low, base, high) is null",
                "base",
                "This decision has no rate",
                "Give `base`, or `low` and `high`",
            ),
            RowRule(
                "low > base or base > high or low > high",
                "base",
                "The scenarios are out of order",
                "Give low, base and high in rising order",
            ),
        ),
    ),
]
