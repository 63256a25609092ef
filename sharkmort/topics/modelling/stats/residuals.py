"""Randomised quantile residuals (Dunn and Smyth 1996), and what they say of a fit."""

import numpy as np
from scipy.special import ndtr, ndtri

from sharkmort.topics.modelling.stats.model import Model
from sharkmort.topics.modelling.stats.sample import Floats

# Doubles cannot tell a probability nearer to 1, so a residual stays within about ±8.
LEAST_CHANCE = 1e-15


def quantile_residuals(model: Model, seed: int) -> Floats:
    """For each unit; 0 for those that left the fit."""
    found = np.zeros(len(model.catch))
    if not model.family:
        return found
    on, units = model.parts[-1].units, model.in_fit
    absent = 1 - model.presence
    low, high = np.zeros(len(found)), absent.copy()
    below, up_to = model.family.distribution(model.catch[on], model.positive_mean[on])
    low[on], high[on] = (absent[on] + model.presence[on] * chance for chance in (below, up_to))
    chance = low + (high - low) * np.random.default_rng(seed).random(len(found))
    found[units] = ndtri(np.clip(chance[units], LEAST_CHANCE, 1 - LEAST_CHANCE))
    return found


def ks_distance(residuals: Floats) -> float:
    """The greatest gap between their distribution function and the standard normal one."""
    gaps = ndtr(np.sort(residuals)) - np.arange(len(residuals)) / len(residuals)
    return float(max(gaps.max(), 1 / len(residuals) - gaps.min()))


def zeros_expected(model: Model) -> float:
    assert model.family
    presence, mean = model.presence[model.in_fit], model.positive_mean[model.in_fit]
    return float((1 - presence + presence * model.family.chance_of_zero(mean)).sum())
