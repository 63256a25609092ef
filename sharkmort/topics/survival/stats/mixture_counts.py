"""Fits for which the times say nothing of a Weibull, so that counts are all there is."""

import numpy as np
from scipy.special import betaincinv, gammaincinv

from sharkmort.topics.survival.stats.common import DAYS_PER_YEAR
from sharkmort.topics.survival.stats.mixture_likelihood import INSTANT, Ending, Records
from sharkmort.topics.survival.stats.mixture_results import MixtureFit, MixtureSettings


def fit_by_counts(fit: MixtureFit, records: Records, settings: MixtureSettings) -> bool:
    """Fill in the fit if no death, or only one time of death, can be due to capture."""
    days, endings, weights = records.days, records.endings, records.weights
    at_release = (endings == Ending.DEAD_BY) & (days <= INSTANT)
    if settings.dead_at_release and not np.isin(endings, [Ending.CATCH, Ending.UNKNOWN]).any():
        at_release = endings == Ending.DEAD_BY
    suspects = ~at_release & ~np.isin(endings, [Ending.CENSORED, Ending.NATURAL])
    times = np.unique(days[suspects])
    if len(times) > 1:
        return False

    deaths = weights[suspects].sum()
    followed = weights[~at_release & (days > INSTANT) & (days >= times.max(initial=0))].sum()
    if not followed:
        fit.status, fit.reason = "no_finite_maximum", "No animal was followed after its release"
        return True
    fit.prm, fit.ci_method = float(deaths / followed), "exact"
    lived = followed - deaths
    fit.prm_ci_low = float(betaincinv(deaths, lived + 1, 0.025)) if deaths else 0.0
    fit.prm_ci_high = float(betaincinv(deaths + 1, lived, 0.975)) if lived else 1.0
    if deaths and lived:
        fit.prm_se = float(np.sqrt(fit.prm * (1 - fit.prm) / followed))
    if settings.dead_at_release:
        fit.dead_at_release = float(weights[at_release].sum() / weights.sum())
    if deaths:
        fit.status = "one_death_time"
        fit.reason = (
            f"Every death that may be due to capture is on day {times[0]:.4g}, which gives no"
            f" curve; prm is the share that died of the {followed:.0f} animals followed that long"
        )
    else:
        fit.status = "no_deaths"
        fit.reason = (
            f"No death was due to capture; the upper limit supposes that each of the"
            f" {followed:.0f} animals was followed long enough to show one"
        )
    years = float((weights * days).sum() / DAYS_PER_YEAR)
    if settings.natural_mortality == "none":
        fit.m = 0.0
    elif Ending.UNKNOWN not in endings:
        natural = weights[endings == Ending.NATURAL].sum()
        fit.m_ci_low, fit.m_ci_high = 0.0, float(gammaincinv(natural + 1, 0.975) / years)
        if natural:
            fit.m, fit.m_se = float(natural / years), float(np.sqrt(natural) / years)
            fit.m_ci_low = float(gammaincinv(natural, 0.025) / years)
    return True
