"""The life table, callable from SQL."""

from dataclasses import asdict
from typing import Any

from sharkmort.store.functions import Function
from sharkmort.topics.life_history.rules import MAX_AGE_YEARS, MAX_RATE_PER_YEAR
from sharkmort.topics.life_history.steps import NO_REBOUND, why_no_sustainable_f

_NUMBERS = (
    "r",
    "finite_rate",
    "net_reproductive_rate",
    "generation_years",
    "cohort_generation_years",
    "mean_age_of_mothers",
    "rebound_potential",
    "sustainable_f",
)


def _population_growth(
    first_birth: float | None, max_age: float | None, m: float | None, pups: float | None
) -> dict[str, Any]:
    import numpy as np

    from sharkmort.topics.life_history.stats.demographic_risk import finite
    from sharkmort.topics.life_history.stats.life_tables import from_rates, growth

    nothing = dict.fromkeys(_NUMBERS)
    if first_birth is None or max_age is None or m is None or pups is None:
        return nothing | {"reason": "A vital rate is NULL"}
    if not 0 < first_birth <= max_age <= MAX_AGE_YEARS:
        return nothing | {"reason": f"The ages must be in order, and 1 to {MAX_AGE_YEARS:,}"}
    if not (0 < m <= MAX_RATE_PER_YEAR and 0 < pups <= 10_000):
        return nothing | {"reason": "M must be above 0 and at most 5, and pups at most 10,000"}
    table = from_rates(*np.array([[first_birth], [max_age], [m], [pups]]))
    f, rebound = table.sustainable_f(0).item(), finite(table.rebound_potential(2).item())
    return asdict(growth(table)) | {
        "rebound_potential": rebound,
        "sustainable_f": finite(f),
        "reason": why_no_sustainable_f(f) or (NO_REBOUND if rebound is None else None),
    }


FUNCTIONS = [
    Function(
        "population_growth",
        _population_growth,
        dict.fromkeys(("age_at_first_birth", "max_age", "m", "female_pups_per_year"), "double"),
        f"struct({', '.join(f'{name} double' for name in _NUMBERS)}, reason varchar)",
        "Solves an unfished life table, as in demography_estimates; sustainable_f is for all ages.",
    )
]
