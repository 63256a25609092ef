"""A negative binomial with normal random intercepts, by Laplace's approximation."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import LinAlgError, cholesky, solve_triangular

from sharkmort.topics.modelling.stats.families import THETA_LIMITS, NegativeBinomial
from sharkmort.topics.modelling.stats.newton import (
    MAX_STEPS,
    Regression,
    least_within,
    not_converged,
)
from sharkmort.topics.modelling.stats.sample import Floats, Indices, sum_by, tally

SD_LIMITS = (1e-4, 20.0)
START_SD = 0.5


@dataclass(frozen=True)
class RandomFit:
    family: NegativeBinomial
    coef: Floats  # the fixed ones, then the conditional mode of each level
    sd: float
    loglik: float


class _Laplace:
    def __init__(self, units: Regression, y: Floats, level: Indices) -> None:
        self.units, self.y, self.level = units, y, level
        self.modes = np.zeros(level.max() + 1)
        self.counts = tally(y)

    def by_level(self, values: Floats) -> Floats:
        return sum_by(self.level, values, len(self.modes))

    def _find_modes(self, fixed: Floats, family: NegativeBinomial, precision: float) -> None:
        """Each level's is the root of a falling function. Steps shrink when they overshoot."""
        likelihood = family.likelihood(self.y)
        longest, step = np.ones(len(self.modes)), np.zeros(len(self.modes))
        for _ in range(MAX_STEPS):
            _, score, curvature = likelihood(fixed + self.modes[self.level])
            slope = self.by_level(score) - precision * self.modes
            longest[slope * step < 0] /= 2
            step = np.clip(slope / (self.by_level(curvature) + precision), -longest, longest)
            self.modes = self.modes + step
            if np.abs(step).max() < 1e-9:
                return

    def loglik(self, coef: Floats, theta: float, sd: float) -> tuple[float, Floats, Floats]:
        """With its slopes in the coefficients, and in log theta and log sd."""
        family, precision, y = NegativeBinomial(theta), sd**-2, self.y
        fixed = self.units.predictor(coef)
        self._find_modes(fixed, family, precision)
        modes, predictor = self.modes, fixed + self.modes[self.level]
        mean = np.exp(predictor)
        _, score, curvature = family.likelihood(y)(predictor)
        bend = self.by_level(curvature) + precision
        value = family.loglik(y, mean) - (precision * modes**2 + np.log(bend / precision)).sum() / 2

        # The curvature depends on each parameter directly, and through the modes.
        share = curvature / bend[self.level] / 2
        by_predictor = share * (theta - mean) / (theta + mean)
        by_mode = self.by_level(by_predictor) / bend
        by_coef = self.units.total(score - by_predictor + by_mode[self.level] * curvature)
        by_theta = family.slope_in_theta(y, mean, *self.counts)
        by_theta -= float(share @ (1 / theta + 1 / (y + theta) - 2 / (theta + mean)))
        by_theta -= float(by_mode[self.level] @ (mean * (y - mean) / (theta + mean) ** 2))
        by_sd = (precision * (modes**2 + 1 / bend - 2 * by_mode * modes) - 1).sum()
        return float(value), by_coef, np.array([theta * by_theta, by_sd])


@np.errstate(over="ignore", invalid="ignore", divide="ignore")
def fit_random(units: Regression, y: Floats, fixed: int) -> RandomFit:
    """The columns of `units.matrix` after the first `fixed` mark the levels."""
    level = units.matrix[:, fixed:].argmax(axis=1)[units.row]
    without = replace(units, matrix=np.ascontiguousarray(units.matrix[:, :fixed]))
    family, start = NegativeBinomial.fit(without, y)
    laplace = _Laplace(without, y, level)

    # The search is in standard errors from the fit without them, where it is nearly round.
    information = units.information(family.likelihood(y)(without.predictor(start))[2])
    mixed, own = information[:fixed, fixed:], np.diag(information)[fixed:] + START_SD**-2
    try:
        root = cholesky(information[:fixed, :fixed] - (mixed / own) @ mixed.T)
    except LinAlgError:
        raise not_converged() from None
    to_coef = solve_triangular(root, np.eye(fixed))
    scale = np.sqrt([np.count_nonzero(y) / 4, len(own)])

    def parameters(at: Floats) -> tuple[Floats, float, float]:
        theta, sd = np.exp(at[fixed:] / scale)
        return start + to_coef @ at[:fixed], float(theta), float(sd)

    def loss(at: Floats) -> tuple[float, Floats]:
        value, by_coef, by_logs = laplace.loglik(*parameters(at))
        return -value, -np.concatenate([by_coef @ to_coef, by_logs / scale])

    limits = np.log([THETA_LIMITS, SD_LIMITS]) * scale[:, None]
    limits = np.vstack([np.tile([-np.inf, np.inf], (fixed, 1)), limits])
    at = np.concatenate([np.zeros(fixed), np.log([min(family.theta, 100), START_SD]) * scale])
    coef, theta, sd = parameters(least_within(loss, at, limits, 1e-6))
    # The likelihood is flat towards these two limits, so the search stops short of them.
    theta = THETA_LIMITS[1] if theta > THETA_LIMITS[1] / 10 else theta
    sd = SD_LIMITS[0] if sd < 30 * SD_LIMITS[0] else sd
    loglik, _, _ = laplace.loglik(coef, theta, sd)
    return RandomFit(NegativeBinomial(theta), np.concatenate([coef, laplace.modes]), sd, loglik)
