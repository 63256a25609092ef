"""Recovery time against a factor, by resampling, or against a number, by rank correlation."""

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtr

from sharkmort.topics.survival.stats.common import Floats

MAX_DRAWS = 1_000_000_000
_SMALLEST_GROUP = 5
_DRAWS_AT_ONCE = 2_000_000


@dataclass(frozen=True)
class MeanDifference:
    n: int
    difference_days: float | None = None
    se: float | None = None
    ci_low: float | None = None
    ci_high: float | None = None
    p_one_sided: float | None = None
    p: float | None = None
    reason: str | None = None


@dataclass(frozen=True)
class RankCorrelation:
    n: int
    rho: float | None = None
    p_one_sided: float | None = None
    p: float | None = None
    reason: str | None = None


def resample_difference(
    group: Floats, baseline: Floats, resamples: int, seed: int
) -> MeanDifference:
    """Each group is redrawn with replacement; p is the share of differences at or beyond zero."""
    n = len(group) + len(baseline)
    if not len(group) or not len(baseline):
        return MeanDifference(n, reason="A group has no recovery times")
    group, baseline = np.sort(group), np.sort(baseline)
    difference = float(group.mean() - baseline.mean())
    if min(len(group), len(baseline)) < _SMALLEST_GROUP:
        reason = f"Resampling a group of under {_SMALLEST_GROUP} would overstate the evidence"
        return MeanDifference(n, difference, reason=reason)
    if np.ptp(group) == np.ptp(baseline) == 0:
        return MeanDifference(n, difference, reason="Recovery time does not vary within groups")
    random = np.random.default_rng(seed)
    drawn = _means(group, resamples, random) - _means(baseline, resamples, random)
    beyond = np.count_nonzero(np.copysign(1, difference) * drawn <= 1e-12)
    one_sided = float((beyond + 1) / (resamples + 1))  # counting the sample, so never 0
    low, high = np.quantile(drawn, [0.025, 0.975]).tolist()
    se = float(drawn.std(ddof=1))
    return MeanDifference(n, difference, se, low, high, one_sided, min(2 * one_sided, 1.0))


def spearman(x: Floats, y: Floats) -> RankCorrelation:
    """Pairs with a NaN are left out. p comes from the t distribution, as it must with ties."""
    paired = ~np.isnan(x) & ~np.isnan(y)
    order = np.lexsort([y[paired], x[paired]])
    x, y = x[paired][order], y[paired][order]
    if len(x) < 3 or np.ptp(x) == 0 or np.ptp(y) == 0:
        return RankCorrelation(len(x), reason="It needs three pairs, and both values must vary")
    # scipy.stats has this, but importing it would add a second to a build.
    rho = float(np.corrcoef(_ranks(x), _ranks(y))[0, 1])
    if abs(rho) > 1 - 1e-12:  # t is infinite, but the exact chance is simple
        p = _chance_of_one_order(x)
    else:
        p = float(stdtr(len(x) - 2, -abs(rho) * np.sqrt((len(x) - 2) / (1 - rho**2))))
    return RankCorrelation(len(x), rho, p, min(2 * p, 1.0))


def _ranks(values: Floats) -> Floats:
    """Tied values share their mean rank."""
    _, place, ties = np.unique(values, return_inverse=True, return_counts=True)
    ranks: Floats = (np.cumsum(ties) - (ties - 1) / 2)[place]
    return ranks


def _chance_of_one_order(values: Floats) -> float:
    ties = np.unique(values, return_counts=True)[1]
    within = np.concatenate([np.arange(1, size + 1) for size in ties])
    return float(np.prod(within / np.arange(1, len(values) + 1)))


def _means(values: Floats, resamples: int, random: np.random.Generator) -> Floats:
    size = len(values)
    batch = max(_DRAWS_AT_ONCE // size, 1)
    counts = [min(batch, resamples - done) for done in range(0, resamples, batch)]
    return np.concatenate([random.choice(values, (count, size)).mean(axis=1) for count in counts])
