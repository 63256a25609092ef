"""The Tweedie distribution with a power between 1 and 2: a Poisson number of gamma amounts.

The density is the series of Dunn and Smyth (2005), summed around its largest term.
"""

import numpy as np
from scipy.special import digamma, gammainc, gammaln, logsumexp

from sharkmort.topics.modelling.stats.sample import Floats, sum_by

TERMS = 96
TERMS_BELOW = 44
CHUNK = 20_000


def _window(centre: Floats, sd: Floats) -> tuple[Floats, Floats]:
    """Counts within 11 sd of each centre. A wide, smooth peak needs only every few of them."""
    stride = np.maximum(np.ceil(sd / 4), 1)[:, None]
    first = np.maximum(np.round(centre)[:, None] - TERMS_BELOW * stride, 1)
    return first + stride * np.arange(TERMS), stride


def log_series(y: Floats, units: Floats, power: float, phi: float) -> Floats:
    """The part of the log-likelihood without the mean, then its slopes in power and log phi.

    `y` are the distinct positive catches, and `units` says how many had each.
    """
    shape = (2 - power) / (power - 1)
    total = np.zeros(3)
    for start in range(0, len(y), CHUNK):
        log_y = np.log(y[start : start + CHUNK])
        log_scaled = log_y - np.log(phi * (power - 1))
        peak = np.exp((2 - power) * log_y) / (phi * (2 - power))
        count, stride = _window(peak, np.sqrt(peak * (power - 1)))
        if count.max() < count.size:  # the same few counts recur, so look them up
            distinct, places = np.arange(1.0, count.max() + 1), count.astype(np.intp) - 1
        else:
            distinct, places = count.ravel(), np.arange(count.size).reshape(count.shape)
        terms = count * (shape * log_scaled - np.log(phi * (2 - power)))[:, None]
        terms -= (gammaln(distinct + 1) + gammaln(distinct * shape))[places]
        log_sum = logsumexp(terms, axis=1)
        weighted = np.exp(terms - log_sum[:, None]) * count
        mean_count = weighted.sum(axis=1)
        by_shape = mean_count * log_scaled - (weighted * digamma(distinct * shape)[places]).sum(1)
        by_power = mean_count * (1 / (2 - power) - shape / (power - 1))
        parts = [
            log_sum + np.log(stride[:, 0]) - log_y,
            by_power - by_shape / (power - 1) ** 2,
            -(1 + shape) * mean_count,
        ]
        total += np.array(parts) @ units[start : start + CHUNK]
    return total


def chance_of_zero(mean: Floats, power: float, phi: float) -> Floats:
    return np.exp(-(mean ** (2 - power)) / (phi * (2 - power)))


def distribution(y: Floats, mean: Floats, power: float, phi: float) -> Floats:
    """P(Y ≤ y)."""
    found = chance_of_zero(mean, power, phi)
    positive = np.flatnonzero(y > 0)
    for start in range(0, len(positive), CHUNK):
        units = positive[start : start + CHUNK]
        rate = mean[units] ** (2 - power) / (phi * (2 - power))
        count, stride = _window(rate, np.sqrt(rate))
        chance = stride * np.exp(count * np.log(rate)[:, None] - rate[:, None] - gammaln(count + 1))
        scaled = y[units] / (phi * (power - 1) * mean[units] ** (power - 1))
        unit, term = np.nonzero(chance > 1e-14)
        below = gammainc(count[unit, term] * (2 - power) / (power - 1), scaled[unit])
        found[units] += sum_by(unit, chance[unit, term] * below, len(units))
    return found
