"""Ties among times, and the product-limit estimate."""

import numpy as np

from sharkmort.topics.survival.stats.common import Flags, Floats

# The square root of a double's precision, which the view survival_curves also uses.
_ROUNDING = 2.0**-26


def tied(days: Floats) -> Floats:
    """Times that differ only by rounding take the least of them, as by aeqSurv in R's survival."""
    times = np.unique(days)
    if len(times) < 2:
        return days
    is_new = np.append(True, np.diff(times) > _ROUNDING * max(1.0, times.mean()))
    if is_new.all():
        return days
    joined: Floats = times[is_new][np.cumsum(is_new) - 1][np.unique_inverse(days).inverse_indices]
    return joined


def risk_table(days: Floats, died: Flags, times: Floats) -> tuple[Floats, Floats]:
    """The animals at risk, and the deaths, at each of these times."""
    ended, deaths = np.sort(days), np.sort(days[died])
    dying = np.searchsorted(deaths, times, "right") - np.searchsorted(deaths, times)
    return (len(days) - np.searchsorted(ended, times)).astype(float), dying.astype(float)


def kaplan_meier(days: Floats, died: Flags) -> tuple[Floats, Floats]:
    """Each time at which a record ends, and survival just after it."""
    times, ending = np.unique(days, return_counts=True)
    at_risk = np.cumsum(ending[::-1])[::-1]
    dying = np.diff(np.searchsorted(np.sort(days[died]), times, "right"), prepend=0)
    return times, np.cumprod(1 - dying / at_risk, dtype=np.float64)
