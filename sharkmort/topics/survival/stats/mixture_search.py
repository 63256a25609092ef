"""Finds the peaks of the mixture's likelihood, and says which of them is an estimate."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import chdtri, logit

from sharkmort.topics.survival.stats.common import Flags, Floats
from sharkmort.topics.survival.stats.mixture_likelihood import (
    INSTANT,
    NATURAL,
    RELEASE,
    SCALE,
    SHAPE,
    Ending,
    Likelihood,
    Records,
)
from sharkmort.topics.survival.stats.mixture_results import MixtureSettings
from sharkmort.topics.survival.stats.newton import maximise

GAMMA_MIN = 0.05
LOGIT_MIN, LOGIT_MAX = -20.0, 12.0
ROOT_MAX = 30.0
# The likelihood is too flat near these bounds to reach them; this near counts as there.
_NEAR_BOUND = 3.0
_SPLITS = 6
_MAX_RECORDS_SEARCHED = 2000
# The mean and standard deviation of the logarithm of an exponential variable.
_LOG_MEAN, _LOG_SD = -0.5772, 1.2825


@dataclass(frozen=True)
class Peak:
    """`edge` names the bound that stopped it: gamma, prm (at 1), other, or None if none did."""

    theta: Floats
    loglik: float
    hessian: Floats
    edge: str | None


class Search:
    """The likelihood of some records, its bounds, and its peaks from the highest down."""

    def __init__(self, records: Records, settings: MixtureSettings) -> None:
        self.settings = settings
        deaths = (records.endings != Ending.CENSORED) & (records.days > INSTANT)
        weights = records.weights
        reference_days = np.exp(np.average(np.log(records.days[deaths]), weights=weights[deaths]))
        rate_unit = weights[deaths].sum() / (weights * records.days).sum()
        as_worded = settings.likelihood == "as_worded"
        self.likelihood = Likelihood(records, reference_days, rate_unit, as_worded=as_worded)

        slopes = len(records.x) - 1
        lower = [LOGIT_MIN, *[-LOGIT_MAX] * slopes, -30, np.log(GAMMA_MIN), -ROOT_MAX, -ROOT_MAX]
        upper = [*[LOGIT_MAX] * (slopes + 1), 30, np.log(settings.gamma_max), ROOT_MAX, ROOT_MAX]
        self.bounds = np.array([lower, upper])
        self.free: Flags = np.ones(len(lower), bool)
        self.free[NATURAL] = settings.natural_mortality != "none"
        self.free[RELEASE] = settings.dead_at_release and Ending.DEAD_BY in records.endings

        starts = self._starts()
        if len(records.days) > _MAX_RECORDS_SEARCHED:
            rounded = np.maximum(np.exp(np.round(np.log(records.days) * 20) / 20), INSTANT)
            coarse = replace(records, days=rounded).merged()
            rough = Likelihood(coarse, reference_days, rate_unit, as_worded=as_worded)
            starts = np.array([peak.theta for peak in self._climb(rough, starts)] or starts)
        self.peaks = self._climb(self.likelihood, starts)

    def estimate(self) -> Peak | None:
        """The highest peak, unless that is the Weibull collapsing on deaths that M leaves it.

        Then the best other peak serves, if it lies in the collapsed one's 95% likelihood region.
        """
        if not self.peaks:
            return None
        best = self.peaks[0]
        if best.edge == "gamma" and self.free[NATURAL]:
            floor = best.loglik - chdtri(self.free.sum(), 0.05) / 2
            return next((p for p in self.peaks if p.edge != "gamma" and p.loglik > floor), best)
        return best

    def other_shapes(self, theta: Floats) -> Floats:
        """Starts at which the Weibull is long-tailed, or steep and early with M for the rest."""
        starts = np.tile(theta, (3, 1))
        starts[:, SHAPE] = np.log([0.3, 1.5, 0.9 * self.settings.gamma_max])
        starts[:, SCALE] = [-1, 0, 1]
        return starts

    def _climb(self, likelihood: Likelihood, starts: Floats) -> list[Peak]:
        # Rounding error in the log-likelihood grows with the number of animals.
        tolerance = 1e-13 * max(likelihood.records.weights.sum(), 100)
        found = maximise(likelihood, starts, self.free, self.bounds, tolerance)
        peaks: list[Peak] = []
        for row in np.argsort(-found.value):
            theta, loglik = found.theta[row], float(found.value[row])
            if not np.isfinite(loglik) or (peaks and peaks[-1].loglik - loglik < 1e-6):
                continue
            signs = np.ones(len(theta))
            signs[NATURAL:] = np.copysign(1, theta[NATURAL:])
            hessian = found.hessian[row] * np.outer(signs, signs)
            edge = self._edge(theta, hessian, converged=bool(found.converged[row]))
            peaks.append(Peak(theta * signs, loglik, hessian, edge))
        return peaks

    def _edge(self, theta: Floats, hessian: Floats, *, converged: bool) -> str | None:
        lower, upper = self.bounds
        if theta[SHAPE] >= upper[SHAPE]:
            return "gamma"
        stopped = (theta < lower + _NEAR_BOUND) | (theta > upper - _NEAR_BOUND)
        stopped[SHAPE] = theta[SHAPE] <= lower[SHAPE]
        all_die = bool(stopped[0] and theta[0] > 0 and len(self.likelihood.records.x) == 1)
        estimated = self.free.copy()
        estimated[0] = not all_die
        curvature = np.linalg.eigvalsh(-hessian[np.ix_(estimated, estimated)])[0]
        if not converged or stopped[estimated].any() or curvature < 1e-6:
            return "other"
        return "prm" if all_die else None

    def _starts(self) -> Floats:
        """Weibulls matched to the earliest deaths, with the later ones left to M or to a tail."""
        records, likelihood = self.likelihood.records, self.likelihood
        dead_by = records.endings == Ending.DEAD_BY
        timed = np.isin(records.endings, [Ending.CATCH, Ending.UNKNOWN])
        at_release = dead_by & (self.free[RELEASE] & timed.any() | (records.days <= INSTANT))
        deaths = timed | (dead_by & ~at_release)
        logs = np.log(records.days[deaths] / likelihood.reference_days)
        weights = records.weights[deaths]
        count, total = np.cumsum(weights), records.weights.sum()
        mean = np.cumsum(weights * logs) / count
        spread = np.sqrt(np.maximum(np.cumsum(weights * logs**2) / count - mean**2, 1e-6))
        gamma = np.clip(_LOG_SD / spread, 2 * GAMMA_MIN, 0.9 * self.settings.gamma_max)

        last = len(logs) - 1
        splits = np.linspace(min(1, last), last, _SPLITS if self.free[NATURAL] else 0)
        ends = np.array([*sorted({*splits.round().astype(int), last}), last, last])
        starts = np.zeros((len(ends), len(self.free)))
        share = np.clip(count[ends] / total, 1e-6, 0.95)
        shape = gamma[ends]
        shape[-2:] *= [0.4, 0.7]
        starts[:, 0] = logit(share)
        starts[:, SHAPE] = np.log(shape)
        starts[:, SCALE] = _LOG_MEAN - shape * mean[ends]
        starts[-1, 0] = 5  # nearly all die, but slowly
        starts[-1, SCALE] += np.log(share[-1])
        starts[:, NATURAL] = np.sqrt(1.02 - count[ends] / count[-1])
        starts[:, RELEASE] = np.sqrt(max(records.weights[at_release].sum(), 0.5) / total)
        return starts * self.free
