"""From a fitted rate or hazard ratio down to its animals."""

from sharkmort.store.queries import Row
from sharkmort.tracing.results import Result
from sharkmort.tracing.tree import Node, Trace, say


def survival_fits(trace: Trace, row: Row) -> Node:
    return say(
        "Weibull mixture of {n} animals with {deaths} deaths: π = {prm} ({prm_ci_low} to"
        " {prm_ci_high}), α = {alpha} a day, γ = {gamma}, M = {m} a year; status {status}",
        row,
        trace.rule("survival", row["rule"]),
        trace.places("Animals", trace.rows("survival_animals", row, "level")),
    )


def cox_effects(trace: Trace, row: Row) -> Node:
    return say(
        "Hazard ratio of {covariate} {level} in the model {model} = exp({coef}) = {hazard_ratio}",
        row | {"level": row["level"] or "per unit"},
        trace.rule("survival", row["rule"]),
        trace.places("Animals", trace.rows("survival_animals", row)),
    )


RESULTS = [
    Result(survival_fits, ("species", "level"), ("prm", "prm_ci_low", "prm_ci_high", "m"), rank=50),
    Result(cox_effects, ("model", "covariate", "level"), ("hazard_ratio",), rank=51),
]
