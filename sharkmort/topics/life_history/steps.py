"""Stores each demography rule's life table, matrices, rates of increase and risks."""

from collections.abc import Iterator
from dataclasses import asdict
from math import isfinite, isnan
from typing import TYPE_CHECKING

from sharkmort.pipeline.step import Step
from sharkmort.store.queries import Connection, Row
from sharkmort.study.rule import Rows, Rule
from sharkmort.topics.life_history.rules import Demography
from sharkmort.topics.life_history.vital_rates import vital_rates

if TYPE_CHECKING:
    from sharkmort.topics.life_history.stats.demographic_risk import Draws
    from sharkmort.topics.life_history.stats.life_tables import LifeTables
    from sharkmort.topics.life_history.stats.population_matrices import AgeSchedule

NO_RANGES = "No vital rate has a range, so there are no intervals or risks"
NO_REBOUND = "The rebound potential would need survival to maturity above 1"
_F_STEPS = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2)
_F_GRID_POINTS = 21


def model_population(con: Connection, study: str, rule: Rule) -> Rows:
    import numpy as np

    from sharkmort.topics.life_history.stats.demographic_risk import (
        VitalRate,
        life_tables,
        simulate,
    )
    from sharkmort.topics.life_history.stats.life_tables import growth
    from sharkmort.topics.life_history.stats.population_matrices import age_schedule

    assert isinstance(rule, Demography)
    rates = vital_rates(con, study, rule)
    table = life_tables({key: np.array([rate["base"]], float) for key, rate in rates.items()})
    ranges = {}
    for key, rate in rates.items():
        ends = {"low": rate["base"], "high": rate["base"]} | rate
        ranges[key] = VitalRate(rate["base"], ends["low"], ends["high"], rate["distribution"])
    draws = None
    if any(rate.distribution != "fixed" for rate in ranges.values()):
        settings = (rule.f_per_year, rule.capture_ages, rule.rebound_z_ratio, rule.draws, rule.seed)
        draws = simulate(ranges, *settings)
    grown = growth(table, rule.f_per_year, rule.capture_ages[0])
    schedule = age_schedule(table, grown.r, rule.f_per_year, rule.capture_ages[0])
    sustainable = [_sustainable(table, draws, age) for age in rule.capture_ages]
    by_age = asdict(schedule)
    rows = {
        "stored_vital_rates": [{"vital_rate": key, **rate} for key, rate in rates.items()],
        "stored_demography_estimates": [
            asdict(grown) | _estimates(rule, table, draws, sustainable[0])
        ],
        "stored_life_tables": [
            {"age": age, **{name: column[age] for name, column in by_age.items()}}
            for age in range(len(table.ages))
        ],
        "stored_population_matrices": list(
            _matrices(rule, schedule, int(table.first_birth.item()))
        ),
        "stored_sustainable_fishing": sustainable,
        "stored_decline_risks": [
            {
                "age_at_first_capture": age,
                "f": f,
                "r": table.rate_of_increase(f, age).item(),
                "risk": draws.risk(f, age) if draws else None,
                "reason": None if draws else NO_RANGES,
            }
            for age in rule.capture_ages
            for f in sorted(set(rule.risk_f or _f_grid(sustainable[0])))
        ],
    }
    return {name: [{"species": rule.species, **r} for r in own] for name, own in rows.items()}


def why_no_sustainable_f(f: float) -> str | None:
    if isnan(f):
        return "The population declines even without fishing"
    return None if isfinite(f) else "Births before first capture replace the population at any F"


def _sustainable(table: "LifeTables", draws: "Draws | None", age: int) -> Row:
    import numpy as np

    from sharkmort.topics.life_history.stats.demographic_risk import finite, limits

    f = table.sustainable_f(age).item()
    low, high = limits(np.fmax(draws.sustainable_f[age], 0)) if draws else (None, None)
    no_bound = "In some draws no F brings a decline" if high is None else None
    return {
        "age_at_first_capture": age,
        "sustainable_f": finite(f),
        "ci_low": low,
        "ci_high": high,
        "reason": why_no_sustainable_f(f) or (no_bound if draws else NO_RANGES),
    }


def _estimates(
    rule: Demography, table: "LifeTables", draws: "Draws | None", sustainable: Row
) -> Row:
    from sharkmort.topics.life_history.stats.demographic_risk import finite, limits

    rebound = finite(table.rebound_potential(rule.rebound_z_ratio).item())
    r_limits = limits(draws.r) if draws else (None, None)
    rebound_limits = limits(draws.rebound) if draws else (None, None)
    reasons = [
        sustainable["sustainable_f"] is None and sustainable["reason"],
        rebound is None and NO_REBOUND,
        draws and rebound is not None and None in rebound_limits and f"{NO_REBOUND} in some draws",
        not draws and NO_RANGES,
    ]
    return {
        "m": table.m.item(),
        "f": rule.f_per_year,
        "age_at_first_capture": rule.capture_ages[0],
        "age_at_first_birth": int(table.first_birth.item()),
        "max_age": int(table.max_age.item()),
        "female_pups_per_year": table.female_pups.item(),
        **dict(zip(("r_ci_low", "r_ci_high"), r_limits, strict=True)),
        "rebound_potential": rebound,
        **dict(zip(("rebound_ci_low", "rebound_ci_high"), rebound_limits, strict=True)),
        "sustainable_f": sustainable["sustainable_f"],
        "draws": rule.draws if draws else 0,
        "reason": ". ".join(reason for reason in reasons if isinstance(reason, str)) or None,
    }


def _matrices(rule: Demography, schedule: "AgeSchedule", first_birth: int) -> Iterator[Row]:
    from sharkmort.topics.life_history.stats.population_matrices import age_matrix, stage_matrix

    usual = {"pup": 0, "juvenile": 1, "adult": first_birth}
    # Where births begin at age 1 there are no juveniles: the later name takes the age.
    stages = dict(sorted({age: name for name, age in (rule.stages or usual).items()}.items()))
    ages = [str(age) for age in range(len(schedule.survival))]
    for matrix, classes, projection in (
        ("age", ages, age_matrix(schedule)),
        ("stage", list(stages.values()), stage_matrix(schedule, list(stages))),
    ):
        for to, origin in zip(*projection.rates.nonzero(), strict=True):
            yield {
                "matrix": matrix,
                "to_index": to + 1,
                "from_index": origin + 1,
                "to_class": classes[to],
                "from_class": classes[origin],
                "rate": projection.rates[to, origin],
                "elasticity": projection.elasticities[to, origin],
            }


def _f_grid(sustainable: Row) -> list[float]:
    """Round rates from 0 to at least twice the sustainable F."""
    top = 2 * (sustainable["sustainable_f"] or 0.1)
    top = max(top, 1.2 * (sustainable["ci_high"] or 0))
    step = next((s for s in _F_STEPS if s * (_F_GRID_POINTS - 1) >= top), _F_STEPS[-1])
    return [round(step * point, 3) for point in range(_F_GRID_POINTS)]


STEPS = [
    Step(
        "demography",
        "demography",
        reads=("life_history", "demography_rules", "natural_mortality_rates"),
        stores=(
            "stored_vital_rates",
            "stored_demography_estimates",
            "stored_life_tables",
            "stored_population_matrices",
            "stored_sustainable_fishing",
            "stored_decline_risks",
        ),
        run=model_population,
    )
]
