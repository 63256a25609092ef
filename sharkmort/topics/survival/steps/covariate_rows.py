"""Outcomes and recovery times by covariate, as rows."""

from dataclasses import asdict

import numpy as np

from sharkmort.errors import Fault, InputError
from sharkmort.topics.survival.rules import Survival
from sharkmort.topics.survival.stats.log_rank import log_rank
from sharkmort.topics.survival.stats.recovery import (
    MAX_DRAWS,
    MeanDifference,
    resample_difference,
    spearman,
)
from sharkmort.topics.survival.steps.animals import Animals
from sharkmort.topics.survival.steps.results import Results


def add_outcomes(results: Results, animals: Animals) -> None:
    for covariate in animals.covariates.values():
        measured = [(None, ~np.isnan(covariate.values))]
        for level, members in covariate.groups() if covariate.levels else measured:
            recovery = animals.recovery_days[members & ~animals.died]
            recovery = np.sort(recovery[~np.isnan(recovery)])
            results.add(
                "survival_outcomes",
                species=animals.species,
                covariate=covariate.name,
                level=level,
                lived=(members & ~animals.died).sum(),
                died=(members & animals.died).sum(),
                recovery_n=len(recovery),
                mean_recovery_days=recovery.mean() if len(recovery) else None,
            )


def add_log_rank(results: Results, rule: Survival, animals: Animals) -> None:
    """Of every factor that the rule names, other than its strata."""
    strata = animals.columns(rule.strata)
    for name, covariate in animals.covariates.items():
        if covariate.levels and name not in (stratum.name for stratum in strata):
            for row in log_rank(animals.days, animals.died, covariate, strata):
                results.add("survival_log_rank", species=animals.species, covariate=name, **row)


def add_recovery(results: Results, rule: Survival, animals: Animals) -> None:
    if not rule.recovery:
        return
    survivors = animals.of(~animals.died & ~np.isnan(animals.recovery_days))
    times = survivors.recovery_days
    if not len(times):
        remedy = "Load the tags' depths, or give the tags a column `recovery_days`"
        results.warn("no_recovery", "No survivor has a recovery time to compare", remedy)
    if len(times) * rule.resamples > MAX_DRAWS:
        message = f"{rule.resamples:,} resamples of {len(times):,} recovery times are too many"
        raise InputError(Fault(message, "Lower `resamples`", rule=rule.name))
    for covariate in survivors.columns(rule.recovery):
        labels = {"species": animals.species, "covariate": covariate.name}
        groups = covariate.groups()
        if covariate.levels is None:
            rows = [asdict(spearman(covariate.values, times))]
        elif len(groups) < 2:
            n = sum(int(members.sum()) for _, members in groups)
            rows = [asdict(MeanDifference(n, reason="Fewer than two levels have recovery times"))]
        else:
            baseline, usual = groups[0]
            rows = [
                asdict(resample_difference(times[members], times[usual], rule.resamples, rule.seed))
                | {"level": level, "baseline": baseline}
                for level, members in groups[1:]
            ]
        for row in rows:
            results.add("survival_recovery_effects", **labels, **row)
