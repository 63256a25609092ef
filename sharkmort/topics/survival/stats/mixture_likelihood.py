"""The likelihood of the Weibull mixture, with its exact gradient and Hessian.

S(t) = τ B(t) exp(−μt), where B = πW + 1 − π and W = exp(−(αt)^γ). The parameters are the
coefficients of logit π, then:

    SCALE    c, where (αt)^γ = exp(c + γ log(t / reference_days))
    SHAPE    log γ
    NATURAL  m, where μ = rate_unit × m²
    RELEASE  d, where τ = exp(−d²)

The squares make M = 0 and τ = 1 ordinary points, to which Newton's method converges quickly.
"""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from sharkmort.topics.survival.stats.common import DAYS_PER_YEAR, Floats, Indices

SCALE, SHAPE, NATURAL, RELEASE = -4, -3, -2, -1
# Stands for time 0, whose logarithm is needed.
INSTANT = 1e-300
# exp(−exp(z)) underflows soon after this.
_LARGEST_Z = 6.3


class Ending(IntEnum):
    """How a record ends."""

    CENSORED = 0
    CATCH = 1
    NATURAL = 2
    UNKNOWN = 3
    DEAD_BY = 4  # left-censored


@dataclass(frozen=True)
class Records:
    """`x` has a row of ones and a row per term of π, with a column per record."""

    days: Floats
    endings: Indices
    x: Floats
    weights: Floats

    def merged(self) -> "Records":
        """Equal records as one, in an order that does not depend on that of the animals."""
        keys = np.vstack([self.x[1:], self.endings, self.days])
        order = np.lexsort(keys)
        first = np.flatnonzero(np.diff(keys[:, order], prepend=np.nan).any(axis=0))
        rows, weights = order[first], np.add.reduceat(self.weights[order], first)
        return Records(self.days[rows], self.endings[rows], self.x[:, rows], weights)


class Likelihood:
    """Call it with a row of parameters per trial."""

    def __init__(
        self, records: Records, reference_days: float, rate_unit: float, *, as_worded: bool = False
    ) -> None:
        self.records, self.reference_days, self.rate_unit = records, reference_days, rate_unit
        self.as_worded = as_worded
        days, endings = records.days, records.endings
        catch, natural = endings == Ending.CATCH, endings == Ending.NATURAL
        unknown = endings == Ending.UNKNOWN
        self._dead_by = np.flatnonzero(endings == Ending.DEAD_BY)
        self._log_days = np.log(days / reference_days)
        # A record contributes τ exp(−μ × exposure) × core, where
        # core = (survives + μ × natural_with_b) × B + π × density × t w(t) + μ × natural_alone.
        self._survives = 1.0 * ~(catch | natural | unknown)
        self._density = (catch | unknown) / days
        self._natural_with_b = 1.0 * (unknown if as_worded else unknown | natural)
        self._natural_alone = 1.0 * (natural & as_worded)
        self._exposure = days * ~(catch & as_worded)
        # Maps the derivatives by (logit π, c, log γ, m, d) to those by the parameters.
        terms = len(records.x)
        self._parent = np.array([0] * terms + [1, 2, 3, 4])
        self._factor = np.vstack([records.x, np.ones((4, len(days)))]) if terms > 1 else None

    def __call__(self, theta: Floats) -> tuple[Floats, Floats, Floats]:
        with np.errstate(all="ignore"):
            value, gradient, hessian = self._evaluate(theta)
            impossible = ~np.isfinite(value + hessian.sum(axis=(1, 2)))
        if impossible.any():
            value[impossible], gradient[impossible], hessian[impossible] = -np.inf, 0, 0
        return value, gradient, hessian

    def prm(self, theta: Floats) -> Floats:
        """π, averaged over the animals."""
        each = 1 / (1 + np.exp(-theta[:, :SCALE] @ self.records.x))
        mean: Floats = (each * self.records.weights).sum(axis=1) / self.records.weights.sum()
        return mean

    def log_alpha(self, theta: Floats) -> Floats:
        log_rate: Floats = theta[:, SCALE] / np.exp(theta[:, SHAPE]) - np.log(self.reference_days)
        return log_rate

    def m_per_year(self, root: Floats) -> Floats:
        return DAYS_PER_YEAR * self.rate_unit * root**2

    def cumulative_hazard(self, theta: Floats, days: Floats) -> Floats:
        """−log S at each of `days`, for each row of parameters."""
        c, log_gamma, m, d = theta[:, SCALE:].T[:, :, None]
        z = np.minimum(c + np.exp(log_gamma) * np.log(days / self.reference_days), _LARGEST_Z)
        dead = self.prm(theta)[:, None] * -np.expm1(-np.exp(z))
        hazard: Floats = -np.log1p(-dead) + self.rate_unit * m**2 * days + d**2
        return hazard

    def _evaluate(self, theta: Floats) -> tuple[Floats, Floats, Floats]:
        x, weights = self.records.x, self.records.weights
        c, log_gamma, m, d = theta[:, SCALE:].T[:, :, None]
        odds = np.exp(theta[:, :1] if len(x) == 1 else theta[:, :SCALE] @ x)
        spared = 1 / (1 + odds)
        pi, gamma = odds * spared, np.exp(log_gamma)
        mu, mu_m = self.rate_unit * m * m, 2 * self.rate_unit * m

        y = gamma * self._log_days
        hazard = np.exp(np.minimum(c + y, _LARGEST_Z))
        doomed = pi * np.exp(-hazard)
        dying, gone, bend = doomed * hazard, pi - doomed, 1 - hazard
        b = doomed + spared
        on_b = self._survives + mu * self._natural_with_b
        caught = dying * (gamma * self._density)
        core = on_b * b + caught + mu * self._natural_alone
        log_terms = np.log(core) - mu * self._exposure - d * d

        # Derivatives of the core, divided by the core.
        inverse = 1 / core
        caught *= inverse
        dying *= inverse
        gone *= spared * inverse
        by_mu = (self._natural_with_b * b + self._natural_alone) * inverse
        first = np.zeros((len(theta), 5, len(weights)))
        caught_c = caught * bend
        first[:, 0] = by_logit = spared * caught - on_b * gone
        first[:, 1] = by_c = caught_c - on_b * dying
        first[:, 2] = by_shape = y * by_c + caught
        first[:, 3] = mu_m * by_mu
        by_c_c = by_c * bend - caught * hazard
        by_c_shape = y * by_c_c + caught_c
        natural = -mu_m * self._natural_with_b
        second = np.zeros((len(theta), 5, 5, len(weights)))
        second[:, 0, 0] = by_logit * (spared - pi)
        second[:, 0, 1] = second[:, 1, 0] = spared * by_c
        second[:, 0, 2] = second[:, 2, 0] = spared * by_shape
        second[:, 0, 3] = second[:, 3, 0] = natural * gone
        second[:, 1, 1] = by_c_c
        second[:, 1, 2] = second[:, 2, 1] = by_c_shape
        second[:, 1, 3] = second[:, 3, 1] = by_c_m = natural * dying
        second[:, 2, 2] = y * (by_c_shape + caught_c) + by_shape
        second[:, 2, 3] = second[:, 3, 2] = y * by_c_m
        second[:, 3, 3] = 2 * self.rate_unit * (by_mu - self._exposure)
        second[:, 4, 4] = -2

        # Now those of each record's logarithm.
        second -= first[:, :, None] * first[:, None]
        first[:, 3] -= mu_m * self._exposure
        first[:, 4] = -2 * d
        if len(left := self._dead_by):
            dead = -np.expm1(log_terms[:, left])
            slope = (1 - 1 / dead)[:, None]
            log_terms[:, left] = np.log(dead)
            inner = first[:, :, left]
            outer = inner[:, :, None] * (inner * (1 - slope))[:, None]
            second[..., left] = slope[:, None] * (second[..., left] + outer)
            first[..., left] = slope * inner
        value = np.einsum("ki,i->k", log_terms, weights)
        if self._factor is None:
            gradient = np.einsum("kai,i->ka", first, weights)
            return value, gradient, np.einsum("kabi,i->kab", second, weights)
        weighted = self._factor * weights
        gradient = np.einsum("kai,ai->ka", first[:, self._parent], weighted)
        rows = [
            np.einsum("kbi,bi->kb", second[:, parent, self._parent], weighted * factor)
            for parent, factor in zip(self._parent, self._factor, strict=True)
        ]
        return value, gradient, np.stack(rows, axis=1)
