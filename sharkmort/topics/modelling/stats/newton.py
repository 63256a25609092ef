"""Newton's method for the coefficients of a model whose log-likelihood is concave in them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from scipy.linalg.lapack import dposv

from sharkmort.topics.modelling.stats.sample import Floats, Indices, sum_by

MAX_STEPS = 100
MAX_HALVINGS = 30
# A step that moves no unit's linear predictor by more than this leaves an error of its square.
SMALL_STEP = 1e-6
LONGEST_STEP = 10.0
# Rounding can stop a coefficient on its way to infinity. A prediction then has such a variance.
ENDLESS_VARIANCE = 1e9

# From the linear predictors: the log-likelihood, and each unit's score and curvature.
Likelihood: TypeAlias = Callable[[Floats], tuple[float, Floats, Floats]]


class NotFittedError(Exception):
    """A model has no estimate. The message says why."""


def not_converged() -> NotFittedError:
    return NotFittedError(
        f"did not converge in {MAX_STEPS} steps; its terms may separate the units that caught"
        " some from those that caught none"
    )


@dataclass(frozen=True)
class Regression:
    """The units of one fit. Unit i has the predictors matrix[row[i]]."""

    matrix: Floats
    row: Indices
    offset: Floats

    def predictor(self, coef: Floats) -> Floats:
        return np.asarray((self.matrix @ coef)[self.row] + self.offset)

    def total(self, values: Floats) -> Floats:
        """X′v."""
        return sum_by(self.row, values, len(self.matrix)) @ self.matrix

    def information(self, weights: Floats) -> Floats:
        """X′WX."""
        rooted = self.matrix * np.sqrt(sum_by(self.row, weights, len(self.matrix)))[:, None]
        return rooted.T @ rooted

    def least_squares(self, target: Floats, weights: Floats) -> Floats:
        return solved(self.information(weights), self.total(weights * (target - self.offset)))


def solved(information: Floats, right: Floats) -> Floats:
    _, solution, is_singular = dposv(information, right)
    if is_singular or not np.isfinite(solution).all():
        raise not_converged()
    return np.asarray(solution)


@np.errstate(over="ignore", invalid="ignore", divide="ignore")
def maximise(
    units: Regression, likelihood: Likelihood, start: Floats, until: float = SMALL_STEP
) -> Floats:
    coef, predictor = start, units.predictor(start)
    value, score, curvature = likelihood(predictor)
    for _ in range(MAX_STEPS):
        step = solved(units.information(curvature), units.total(score))
        change = (units.matrix @ step)[units.row]
        length = np.abs(change).max()
        if length < until:
            _refuse_infinite(units, curvature)
            return coef + step
        share = min(1.0, LONGEST_STEP / length)
        for _ in range(MAX_HALVINGS):
            tried = likelihood(predictor + share * change)
            if tried[0] >= value - 1e-11 * abs(value):
                break
            share /= 2
        else:
            break
        coef, predictor = coef + share * step, predictor + share * change
        value, score, curvature = tried
    raise not_converged()


def _refuse_infinite(units: Regression, curvature: Floats) -> None:
    if curvature.min() * ENDLESS_VARIANCE < curvature.mean():
        rows = units.matrix[np.unique(units.row)]
        information = units.information(curvature / curvature.mean())
        if (rows.T * solved(information, rows.T)).sum(axis=0).max() > ENDLESS_VARIANCE:
            raise not_converged()


def least_within(
    loss: Callable[[Floats], tuple[float, Floats]], start: Floats, limits: Floats, slope: float
) -> Floats:
    """For parameters in which a likelihood is not concave. `loss` also gives its gradient.

    It seeks a gradient under `slope`. Rounding may end the search a little before that.
    """
    from scipy.optimize import minimize

    best = minimize(
        loss,
        start,
        jac=True,
        method="L-BFGS-B",
        bounds=limits.tolist(),
        options={"ftol": 0, "gtol": slope, "maxiter": 5 * MAX_STEPS, "maxcor": 30},
    )
    free_slope = best.x - np.clip(best.x - loss(best.x)[1], limits[:, 0], limits[:, 1])
    if not np.abs(free_slope).max() < 1e4 * slope:
        raise not_converged()
    return np.asarray(best.x)
