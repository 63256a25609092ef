"""A year's discards: the catch seen, and the model's prediction for the rest of the fleet."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sharkmort.topics.modelling.stats.errors import Errors
from sharkmort.topics.modelling.stats.model import Model, Prediction, extrapolated
from sharkmort.topics.modelling.stats.sample import (
    Flags,
    Fleet,
    Floats,
    Indices,
    Sample,
    is_among,
    sum_by,
)


@dataclass(frozen=True)
class Coverage:
    """How much of the fleet that can be predicted was observed in a year."""

    clusters: int
    unobserved: float  # 1 - n/N
    fleet_effort: float
    observed_effort: float
    watched_effort: float


@dataclass(frozen=True)
class YearTotal:
    # For each of the year's strata:
    strata: Indices
    seen: Floats
    estimate: Floats
    share_left_out: Floats  # of the fleet's effort, which the model cannot predict
    is_exceeded: Flags  # the observed units' prediction exceeds the fleet's
    # A row for each cluster and a column for each stratum. Two fates' products are covariances.
    z: Floats
    # Further rows, for the random intercepts, which have no counterpart in another model.
    own_z: Floats
    finite_factor: float  # u

    predicted: float
    fitted: float
    predicted_variance: float
    variance_model: float  # NaN where the fleet's units are not counted
    has_residuals: bool  # without which there is no robust variance
    extrapolated_effort: float
    extrapolated_catch: float
    aliased_effort: float
    coverage: Coverage
    cluster_catch: Floats
    raising: float  # W: what one more animal seen adds to the estimate

    @cached_property
    def variance_robust(self) -> float:
        if not self.has_residuals:
            return np.nan
        shared, own = self.z.sum(axis=1), self.own_z.sum(axis=1)
        return float(self.finite_factor * shared @ shared + own @ own)

    @property
    def unobserved(self) -> float:
        """0 only for a census: every unit observed, wholly watched, and nothing predicted."""
        if self.coverage.unobserved:
            return self.coverage.unobserved
        unwatched = 1 - self.coverage.watched_effort / self.coverage.fleet_effort
        predicted = 1 - self.seen.sum() / self.estimate.sum() if self.estimate.any() else 0
        return round(float(max(unwatched, predicted, 0)), 9)

    def loadings(self, *, by_model: bool) -> tuple[Floats, Floats] | None:
        """`z` and `own_z`, scaled so that their products are covariances; None if there are none.

        The model's variance keeps the robust correlations. Without those, strata move together.
        """
        variance = self.variance_model if by_model else self.variance_robust
        if np.isnan(variance):
            return None
        if not by_model:
            return np.sqrt(self.finite_factor) * self.z, self.own_z
        if self.variance_robust > 1e-12 * variance:
            scale = np.sqrt(variance / self.variance_robust)
            return scale * np.sqrt(self.finite_factor) * self.z, scale * self.own_z
        shares = self.estimate / (self.estimate.sum() or 1)
        return 0 * self.z, np.sqrt(variance) * shares[None, :]


@dataclass(frozen=True)
class Observation:
    """What the totals need to know of each unit of a sample, beyond its model."""

    stratum: Indices
    # Its part of a sampling unit: under 1 for a trip whose hauls differ in a term.
    share: Floats
    # Whether clusters hold several sampling units, so that no finite-population factor applies.
    is_clustered: bool = False
    # The share of each unit's catch that was watched.
    watched: Floats | float = 1.0


def year_total(errors: Errors, seen: Observation, fleet: Fleet) -> YearTotal:
    """`fleet` is one year's, with effort in every row. Other strata's catch is not counted."""
    model, sample = errors.model, errors.model.sample
    strata, place = np.unique(fleet.stratum, return_inverse=True)
    units = np.flatnonzero(is_among(seen.stratum, strata))
    unit_place, cluster = np.searchsorted(strata, seen.stratum[units]), sample.cluster[units]

    def by_stratum(of_fleet: Floats) -> Floats:
        return sum_by(place, of_fleet, len(strata))

    def of_units(values: Floats) -> Floats:
        return sum_by(unit_place, values[units], len(strata))

    prediction = model.predict(fleet.table)
    predicted, fitted = by_stratum(prediction.rate * fleet.effort), of_units(model.mean)
    is_exceeded = fitted > predicted * (1 + 1e-9)
    efforts = np.zeros((len(place), len(strata)))
    efforts[np.arange(len(place)), place] = fleet.effort
    of_fleet = errors.gradient(prediction, efforts)
    rows, row = np.unique(sample.row[units], return_inverse=True)
    observed_efforts = np.zeros((len(rows), len(strata)))
    np.add.at(observed_efforts, (row, unit_place), sample.effort[units])
    gradient = of_fleet - errors.gradient(model.fitted.of_rows(rows), observed_efforts)
    gradient *= ~is_exceeded
    whole = gradient.sum(axis=1, keepdims=True)

    z = errors.influence(gradient)
    residuals = (model.catch - model.mean)[units] / (1 - errors.leverage[cluster])
    np.add.at(z, (cluster, unit_place), residuals)
    new_levels = _new_levels(model, fleet, prediction, efforts)
    of_new_levels = (new_levels.sum(axis=1) ** 2).sum()

    unit_effort = fleet.effort / fleet.units
    variances = model.variance(prediction.presence, prediction.positive_rate * unit_effort)
    own_variances = model.variance(model.presence[units], model.positive_mean[units])
    unseen = by_stratum(np.where(prediction.is_known, variances * fleet.units, 0))
    unseen -= sum_by(unit_place, own_variances, len(strata))

    coverage = _coverage(fleet.part(prediction.is_known), sample, seen, units)
    is_empty = not predicted.any()
    outside = fleet.effort * extrapolated(model, fleet.table)
    return YearTotal(
        strata=strata,
        seen=of_units(model.catch),
        estimate=of_units(model.catch) + np.maximum(predicted - fitted, 0),
        share_left_out=by_stratum(fleet.effort * ~prediction.is_known) / by_stratum(fleet.effort),
        is_exceeded=is_exceeded,
        z=z,
        own_z=np.vstack([errors.shrinkage(gradient), new_levels * ~is_exceeded]),
        finite_factor=1.0 if seen.is_clustered else coverage.unobserved,
        predicted=float(predicted.sum()),
        fitted=float(fitted.sum()),
        predicted_variance=float(
            errors.model_variance(of_fleet.sum(axis=1, keepdims=True))[0] + of_new_levels
        ),
        variance_model=float(
            errors.model_variance(whole)[0]
            + np.maximum((unseen * ~is_exceeded).sum(), 0)
            + of_new_levels
        ),
        has_residuals=is_empty or not coverage.unobserved or has_residuals(model, cluster),
        extrapolated_effort=float(outside.sum()),
        extrapolated_catch=float(outside @ prediction.rate),
        aliased_effort=float(fleet.effort @ model.rests_on_aliases(fleet.table, prediction)),
        coverage=coverage,
        cluster_catch=sum_by(cluster, model.catch[units], errors.clusters),
        raising=_raising(errors, whole, units, coverage, predicted.sum(), fitted.sum()),
    )


def has_residuals(model: Model, clusters_of_year: Indices) -> bool:
    """A year's own coefficient fits a lone cluster exactly, which then shows no error."""
    is_factor = ("year",) in model.observed
    clusters = clusters_of_year if is_factor else model.sample.cluster
    return model.spare_units > 0 and len(np.unique(clusters)) > 1


def _new_levels(model: Model, fleet: Fleet, prediction: Prediction, efforts: Floats) -> Floats:
    """A random level that was never observed has a lognormal error: a row for each."""
    if not (model.formula.random and model.random_sd):
        return np.zeros((0, efforts.shape[1]))
    is_new = prediction.is_new_level
    levels, level = np.unique(fleet.table[model.formula.random][is_new], return_inverse=True)
    catches = np.zeros((len(levels), efforts.shape[1]))
    np.add.at(catches, level, efforts[is_new] * prediction.rate[is_new, None])
    return np.asarray(catches * np.sqrt(np.expm1(model.random_sd**2)))


def _coverage(fleet: Fleet, sample: Sample, seen: Observation, units: Indices) -> Coverage:
    effort = sample.effort[units].sum()
    is_counted = not np.isnan(fleet.units).any()
    part = seen.share[units].sum() if is_counted else effort
    whole = (fleet.units if is_counted else fleet.effort).sum()
    # As for the other estimators, the factor is dropped if more was observed than fished.
    unobserved = round(1 - part / whole, 12) if whole else 1.0
    return Coverage(
        clusters=len(np.unique(sample.cluster[units])),
        unobserved=abs(float(unobserved)) if unobserved >= 0 else 1.0,
        fleet_effort=float(fleet.effort.sum()),
        observed_effort=float(effort),
        watched_effort=float((sample.effort * seen.watched)[units].sum()),
    )


def _raising(
    errors: Errors,
    gradient: Floats,
    units: Indices,
    coverage: Coverage,
    predicted: float,
    fitted: float,
) -> float:
    """Averaged by effort over the year's units, or over all if the year has none."""
    model, effort = errors.model, errors.model.sample.effort
    plain = coverage.fleet_effort / (coverage.observed_effort or effort.sum())
    if not (model.family and predicted):
        return plain
    if model.family.is_delta:  # a first animal on a unit is no small change, so take the mean one
        return max(predicted / (fitted or model.mean.sum()), 1.0 if units.size else 0.0)
    added = errors.effect_of_one_more(gradient)
    if not units.size:
        return float(np.average(added, weights=effort))
    each = np.where(model.in_fit[units], 1 + added[units], plain)
    return float(np.average(each, weights=effort[units]))
