"""The calibrated interval of the design-based estimators, with each year as one stratum."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass

import numpy as np

from sharkmort.topics.discards.stats.intervals import StratumSums, calibrated_limits
from sharkmort.topics.modelling.stats.sample import Floats
from sharkmort.topics.modelling.stats.totals import YearTotal


@dataclass(frozen=True)
class Evidence:
    """What the interval needs to know of a year's estimate, of one fate or of both together."""

    estimate: float
    variance: float  # NaN if there is none
    seen: float
    clusters: int
    positive_clusters: int
    unobserved: float
    raising: float
    fleet_effort: float
    largest_z: float


def evidence_of(fates: Sequence[YearTotal], *, by_model: bool) -> Evidence:
    variance, shared = 0.0, np.zeros(len(fates[0].z))
    for fate in fates:
        if loadings := fate.loadings(by_model=by_model):
            shared += loadings[0].sum(axis=1)
            variance += (loadings[1].sum(axis=1) ** 2).sum()
        else:
            variance = np.nan
    estimates = np.array([fate.estimate.sum() for fate in fates])
    weights = estimates if estimates.any() else None
    coverage = max((fate.coverage for fate in fates), key=lambda one: one.fleet_effort)
    return Evidence(
        estimate=float(estimates.sum()),
        variance=float(variance + shared @ shared),
        seen=float(sum(fate.seen.sum() for fate in fates)),
        clusters=coverage.clusters,
        positive_clusters=int(np.count_nonzero(sum(fate.cluster_catch for fate in fates))),
        unobserved=max(fate.unobserved for fate in fates),
        raising=max(float(np.average([fate.raising for fate in fates], weights=weights)), 1e-9),
        fleet_effort=coverage.fleet_effort,
        largest_z=float(np.max(sum(fate.z.sum(axis=1) for fate in fates), initial=0)),
    )


def calibrated(
    years: Sequence[Evidence], one_animal: float, mean_catch: float, all_clusters: int
) -> tuple[Floats, Floats, Floats]:
    """The limits, and the allowance in the upper. `mean_catch` is of the clusters that had any."""
    columns = np.array([astuple(year) for year in years], float).T
    estimate, variance, seen, clusters, positive, unobserved, raising, effort, largest = columns
    strata = StratumSums(
        total=np.arange(len(years)),
        # A year with no unit is predicted from those of the other years.
        units=np.where(clusters > 0, clusters, all_clusters),
        positive_units=positive,
        unobserved=unobserved,
        raising=raising,
        exposure=effort,
        observed=seen,
        estimate=estimate,
        variance=variance,
        largest_excess=largest / raising,
    )
    each = np.ones(len(years))
    return calibrated_limits(estimate, variance, strata, one_animal * each, mean_catch * each)
