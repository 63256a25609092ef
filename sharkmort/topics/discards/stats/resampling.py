"""Bootstrap and jackknife of discard estimates, for every estimator.

Each estimator is a sum of terms, a fleet total times a rate, and each rate follows from sums
over the units of some strata. So a replicate needs only those sums.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy.special import hyp0f1

from sharkmort.topics.discards.stats.intervals import TAIL, Floats
from sharkmort.topics.discards.stats.resampled_sums import (
    generator,
    in_fixed_order,
    resampled_sums,
    steady,
)

STRATA_KEPT_IN_MEMORY = 16
VALUES_PER_BATCH = 1 << 20
# A difference this small, relative to its terms, is a 0.
ROUNDING = 1e-10


@dataclass(frozen=True)
class Stratum:
    """One row of `rows` is a unit or a cluster: what it adds to each sum."""

    rows: Floats
    unobserved: float = 1.0
    # A lone row has no spread in its own stratum, but has in a pool.
    is_pooled: bool = False


@dataclass(frozen=True)
class Term:
    """`fleet` times the rate of the strata in `weights`, whose sums are added with those."""

    fleet: float
    weights: Mapping[str, float]


@dataclass(frozen=True)
class Estimator:
    # Turns units' discards (a column per fate) and denominators into rows that can be summed.
    rows: Callable[[Floats, Floats], Floats]
    # Turns sums, along the last axis, into a rate per fate; NaN where there is none.
    rates: Callable[[Floats], Floats]
    # Whether sums may be rescaled. If not, a bootstrap draws n of n and ignores coverage.
    is_linear: bool


@dataclass(frozen=True)
class Spread:
    """Of the replicates of one estimate. The limits are distances from it."""

    variance: float
    below: float
    above: float

    def limits(self, estimate: float) -> tuple[float, float]:
        if not self.below and not self.above:
            return estimate, estimate
        centre = float(steady(estimate))
        low = centre - self.below
        return (low if low > ROUNDING * centre else 0.0), centre + self.above


def _ratio_rates(sums: Floats) -> Floats:
    return sums[..., :-1] / np.where(sums[..., -1:] > 0, sums[..., -1:], np.nan)


def _delta_rows(discards: Floats, denominators: Floats) -> Floats:
    rates = discards / np.where(denominators > 0, denominators, np.inf)[:, None]
    logs = np.log(np.where(rates > 0, rates, 1))
    return np.column_stack([rates > 0, logs, logs**2, denominators > 0])


def _delta_rates(sums: Floats) -> Floats:
    positives, logs, squares = np.split(sums[..., :-1], 3, axis=-1)
    m = np.maximum(positives, 1)
    variance = np.maximum(squares - logs**2 / m, 0) / np.maximum(m - 1, 1)
    correction = hyp0f1(np.maximum(m - 1, 1) / 2, (m - 1) ** 2 * variance / (4 * m))
    return _ratio_rates(
        np.concatenate([positives * np.exp(logs / m) * correction, sums[..., -1:]], -1)
    )


RATIO = Estimator(lambda d, k: np.column_stack([d, k]), _ratio_rates, is_linear=True)
DELTA_LOGNORMAL = Estimator(_delta_rows, _delta_rates, is_linear=False)


class Sample:
    """The observed strata. Results have one column per fate, then one for all fates together."""

    def __init__(self, strata: Mapping[str, Stratum], estimator: Estimator = RATIO) -> None:
        self.estimator = estimator
        self.strata = {
            label: replace(stratum, rows=in_fixed_order(stratum.rows))
            for label, stratum in strata.items()
        }
        self.sums = {label: stratum.rows.sum(axis=0) for label, stratum in self.strata.items()}

    def estimate(self, terms: Sequence[Term]) -> Floats:
        return with_total(sum(term.fleet * self._rates(term) for term in terms))

    def bootstrap(
        self, terms: Sequence[Term], resamples: int, seed: int, *, rescaled: bool = True
    ) -> list[Spread]:
        """Resample within strata. `rescaled` is Rao and Wu's form, whose variance is unbiased."""

        @lru_cache(STRATA_KEPT_IN_MEMORY)
        def change(label: str) -> Floats:
            stratum = self.strata[label]
            n, rng = len(stratum.rows), generator(seed, label)
            rescale = rescaled and self.estimator.is_linear
            shrink = np.sqrt(stratum.unobserved) if rescale else 1.0
            if n == 1:  # in a pool, left out or counted twice
                signs = rng.choice([-1, 1], (resamples, 1)) * stratum.is_pooled
                return np.asarray(shrink * signs * self.sums[label])
            size = n - 1 if rescale else n
            sums = resampled_sums(stratum.rows, size, resamples, rng)
            return np.asarray(shrink * (sums * (n / size) - self.sums[label]))

        def deviations(term: Term) -> Floats:
            changes = sum(weight * change(label) for label, weight in sorted(term.weights.items()))
            return self._deviations(term, np.asarray(changes))

        return spreads(with_total(sum(map(deviations, terms))))

    def jackknife_variances(self, terms: Sequence[Term]) -> Floats:
        """Leave out one row at a time."""
        variances = np.zeros_like(self.estimate(terms))
        for label in sorted({label for term in terms for label in term.weights}):
            stratum = self.strata[label]
            n = len(stratum.rows)
            raised = n / (n - 1) if self.estimator.is_linear and n > 1 else 1.0
            change = (self.sums[label] - stratum.rows) * raised - self.sums[label]
            using = [term for term in terms if label in term.weights]
            moved = sum(self._deviations(term, term.weights[label] * change) for term in using)
            if n > 1:
                variances += stratum.unobserved * (n - 1) * with_total(moved).var(axis=0)
            elif stratum.is_pooled:
                variances += stratum.unobserved * with_total(moved)[0] ** 2
        return variances

    def _term_sums(self, term: Term) -> Floats:
        return np.asarray(sum(w * self.sums[label] for label, w in sorted(term.weights.items())))

    def _rates(self, term: Term) -> Floats:
        return np.nan_to_num(self.estimator.rates(self._term_sums(term)))

    def _deviations(self, term: Term, changes: Floats) -> Floats:
        """A replicate whose denominators are all 0 has no rate, and keeps that of the sample."""
        sums = self._term_sums(term)
        changed = sums + changes
        changed[np.abs(changed) < ROUNDING * np.abs(sums)] = 0
        return term.fleet * np.nan_to_num(self.estimator.rates(changed) - self._rates(term))


def year_deviations(
    tops: Floats, bottoms: Floats, resamples: int, seed: int, *, by_median: bool
) -> Floats:
    """How far the rate of resampled years (rows) is from that of all, for each column.

    The rate is the ratio of sums, or the median of the years' ratios. A year whose bottom is 0
    has no rate, and a resample of only such years keeps that of all.
    """

    def rate(years: Floats) -> Floats:
        top, bottom = np.split(years, 2, axis=-1)
        if not by_median:
            top, bottom = top.sum(axis=1, keepdims=True), bottom.sum(axis=1, keepdims=True)
        rates = np.sort(top / np.where(bottom > 0, bottom, np.nan), axis=1)
        known = (bottom > 0).sum(axis=1, keepdims=True)
        middle = np.concatenate([(known - 1) // 2, known // 2], axis=1)
        return np.asarray(np.take_along_axis(rates, middle, axis=1).mean(axis=1))

    years = in_fixed_order(np.column_stack([tops, bottoms]))
    rng = generator(seed, "years")
    per_batch = max(1, VALUES_PER_BATCH // years.size)
    rates = [
        rate(years[rng.integers(len(years), size=(min(per_batch, left), len(years)))])
        for left in range(resamples, 0, -per_batch)
    ]
    return np.asarray(np.nan_to_num(np.concatenate(rates) - rate(years[None])))


def spreads(deviations: Floats) -> list[Spread]:
    """The variance and percentile limits of each column."""
    columns = np.ascontiguousarray(deviations.T)
    low, high = np.quantile(columns, [TAIL, 1 - TAIL], axis=1)
    found = zip(columns.var(axis=1, ddof=1).tolist(), (-low).tolist(), high.tolist(), strict=True)
    return [Spread(*spread) for spread in found]


def with_total(by_fate: Floats | float) -> Floats:
    values = np.asarray(by_fate)
    return np.concatenate([values, values.sum(axis=-1, keepdims=True)], axis=-1)
