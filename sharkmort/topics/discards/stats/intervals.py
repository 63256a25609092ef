"""95% limits of estimated totals, many totals at once. docs/intervals.md derives them."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammaincinv, stdtrit

from sharkmort.confidence import Z_95

Floats: TypeAlias = NDArray[np.float64]
Limits: TypeAlias = tuple[Floats, Floats]

TAIL = 0.025
# The constants of the allowance were set by simulation; tools/interval_coverage.py tests them.
CATCHES_ALLOWED_FOR = 4.0
FEW_CATCHES = 1.5
MANY_CATCHES = 15.0
FEWEST_ANIMALS_ALLOWED_FOR = 1.5
FEWEST_DEGREES_OF_FREEDOM = 2.0
ROUNDING = 1e-12


@dataclass(frozen=True)
class StratumSums:
    """What was observed behind some totals. One element is one stratum of one total."""

    total: NDArray[np.intp]  # index of the total
    units: Floats  # observed units, or clusters
    positive_units: Floats  # those with a discard
    unobserved: Floats  # 1 - n/N
    raising: Floats  # what one more observed animal would add to the total
    exposure: Floats  # the fleet's denominator that these units stand for
    observed: Floats  # discards seen, of those that are part of the total
    estimate: Floats
    variance: Floats  # NaN where there is none
    largest_excess: Floats  # the largest catch of one unit, less the mean
    is_pooled: Floats | float = 0  # 1 if its units are in a pool of several strata, else 0


def normal_limits(estimate: Floats, variance: Floats) -> Limits:
    """Cut off at 0, as no total is negative."""
    margin = Z_95 * np.sqrt(variance)
    return np.maximum(estimate - margin, 0), estimate + margin


def lognormal_limits(estimate: Floats, variance: Floats) -> Limits:
    factor = np.exp(Z_95 * np.sqrt(np.log1p(_ratio(variance, estimate**2))))
    return estimate / factor, estimate * factor


def calibrated_limits(
    estimate: Floats, variance: Floats, strata: StratumSums, one_animal: Floats, mean_catch: Floats
) -> tuple[Floats, Floats, Floats]:
    """Gamma limits on the part of each total that was not seen, and the allowance in the upper.

    `one_animal` is 1 by number, and the weight of a small one. `mean_catch` is the mean of
    the units that had any. Both may come from all years, and so are known where none was seen.
    """

    def per_total(values: Floats) -> Floats:
        return np.bincount(strata.total, values, len(estimate)).astype(np.float64)

    def mean(values: Floats, weights: Floats) -> Floats:
        return _ratio(per_total(values * weights), per_total(weights))

    # Where a stratum's units show no spread, each unit with a catch is taken as a Poisson event.
    # One unit so has a CV of 1.
    as_events = strata.estimate**2 * strata.unobserved / np.fmax(strata.positive_units, 1)
    has_spread = strata.variance > ROUNDING * as_events
    guessed = np.where(has_spread | (strata.is_pooled > 0), 0, as_events)
    variances = np.nan_to_num(strata.variance) + guessed
    # The formula also gives 0 where every unit was observed, but not all of its fishing.
    variance = np.where(variance > 0, variance + per_total(guessed), per_total(variances))
    # A whole pool may show no spread too.
    variances = np.where((variance > 0)[strata.total], variances, as_events)
    variance = np.where(variance > 0, variance, per_total(variances))
    freedom = _ratio(
        per_total(variances) ** 2, per_total(variances**2 / np.maximum(strata.units - 1, 1))
    )
    t = stdtrit(np.maximum(freedom, FEWEST_DEGREES_OF_FREEDOM), 1 - TAIL)

    # Room for large catches like those seen.
    large = mean(strata.raising * strata.largest_excess, variances)
    like_seen = large * _catches_allowed_for(_ratio(estimate, large))
    like_seen_share = mean(strata.unobserved, variances)

    # Room for catches where few or none were seen, were animals spread like the fleet.
    chance = strata.exposure * strata.raising * strata.unobserved
    empty_share = 1 - _ratio(per_total(strata.positive_units), per_total(strata.units))
    catch = np.maximum(mean_catch, FEWEST_ANIMALS_ALLOWED_FOR * one_animal)
    unseen = catch * mean(strata.raising, chance) * empty_share
    unseen_share = mean(strata.unobserved, chance)

    allowance = np.maximum(like_seen * like_seen_share, unseen * unseen_share)
    its_variance = np.maximum(like_seen**2 * like_seen_share, unseen**2 * unseen_share)
    seen = np.minimum(per_total(strata.observed), estimate)
    rest = estimate - seen
    low = seen + _gamma_quantile(rest, variance * (t / Z_95) ** 2, TAIL)
    high = seen + _gamma_quantile(rest + allowance, variance + its_variance, 1 - TAIL)
    # A gamma with a huge CV has its 97.5% point under its mean.
    high = np.maximum(high, estimate + Z_95 * np.sqrt(variance)) + (t - Z_95) * np.sqrt(variance)

    is_census = per_total(strata.unobserved) == 0
    return np.where(is_census, estimate, low), np.where(is_census, estimate, high), allowance


def _catches_allowed_for(catches_seen: Floats) -> Floats:
    """1.5 for one catch seen, 2.3 for five, and towards 0 for very many."""
    rising = catches_seen / (catches_seen + FEW_CATCHES)
    return CATCHES_ALLOWED_FOR * rising * MANY_CATCHES / (MANY_CATCHES + catches_seen)


def _gamma_quantile(mean: Floats, variance: Floats, probability: float) -> Floats:
    shape = _ratio(mean**2, variance)
    varies = shape > 0
    quantile = gammaincinv(np.where(varies, shape, 1), probability) * _ratio(variance, mean)
    return np.where(varies, quantile, mean)


def _ratio(top: Floats, bottom: Floats) -> Floats:
    """0 where the bottom is."""
    return np.asarray(np.divide(top, bottom, out=np.zeros(np.shape(top)), where=bottom > 0))
