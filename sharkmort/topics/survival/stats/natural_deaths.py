"""Simulates how often a study would see few natural deaths, as Bowlby et al. (2021) do."""

from collections.abc import Sequence

import numpy as np

from sharkmort.topics.survival.stats.common import DAYS_PER_YEAR, Floats

MAX_DRAWS = 20_000_000
_DRAWS_AT_ONCE = 1_000_000


def affordable_runs(animals: int, runs: int) -> int:
    return max(min(runs, MAX_DRAWS // animals), 1)


def simulate_chances(
    days: Floats, rates: Floats, counts: Sequence[int], runs: int, seed: int
) -> Floats:
    """The share of runs with at most each count (rows) of deaths, at each annual rate (columns).

    An animal gets an exponential lifetime and a follow-up drawn from `days`. It dies in view if M
    exceeds the ratio of the two, so that one set of draws serves every M.
    """
    years, size = np.sort(days) / DAYS_PER_YEAR, len(days)
    random = np.random.default_rng(seed)
    places = np.minimum(counts, size)
    batch = max(_DRAWS_AT_ONCE // size, 1)
    hits = np.zeros((len(counts), len(rates)))
    for done in range(0, runs, batch):
        shape = (min(batch, runs - done), size)
        fatal = np.full((shape[0], size + 1), np.inf)
        with np.errstate(divide="ignore"):
            fatal[:, :size] = random.standard_exponential(shape) / random.choice(years, shape)
        fatal.sort(axis=1)
        hits += (fatal[:, places, None] > rates).sum(axis=0)
    return hits / runs
