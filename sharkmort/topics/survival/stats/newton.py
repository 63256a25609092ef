"""Newton's method within bounds, from many starts at once: small fits are all call overhead."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from sharkmort.topics.survival.stats.common import Flags, Floats

# From a row of parameters per start to the values, gradients and Hessians.
Objective: TypeAlias = Callable[[Floats], tuple[Floats, Floats, Floats]]

_MAX_ITERATIONS = 200
_LONGEST_STEP = 2.0
_SHORTEST_STEP = 1e-9
_FLAT = 1e-7


@dataclass(frozen=True)
class Maxima:
    """A row per start."""

    theta: Floats
    value: Floats
    gradient: Floats
    hessian: Floats
    converged: Flags


def maximise(
    objective: Objective, starts: Floats, free: Flags, bounds: Floats, tolerance: float
) -> Maxima:
    """Climb until a step promises less than `tolerance`. `free` marks what each start may move."""
    lower, upper = bounds
    theta = np.clip(starts, lower, upper)
    value, gradient, hessian = objective(theta)
    radius = np.ones(len(theta))
    identity = np.eye(theta.shape[1])
    converged = np.zeros(len(theta), bool)
    for _ in range(_MAX_ITERATIONS):
        moving = free & np.where(gradient < 0, theta > lower, theta < upper)
        curvature, axes = np.linalg.eigh(
            np.where(moving[:, :, None] & moving[:, None, :], -hessian, identity)
        )
        slope = ((gradient * moving)[:, None, :] @ axes)[:, 0]
        length = np.abs(slope) / np.maximum(curvature, _FLAT)
        length[curvature < -_FLAT] = np.inf  # leave a saddle, even where it is level
        converged = (length * (np.abs(slope) + 1e-300)).sum(axis=1) < tolerance
        rows = np.flatnonzero(~converged & (radius > _SHORTEST_STEP))
        if not len(rows):
            break
        length = np.minimum(length, radius[:, None])
        step = (axes @ np.copysign(length, slope)[:, :, None])[:, :, 0] * moving
        trial = np.minimum(np.maximum(theta + step, lower), upper)[rows]
        new_value, new_gradient, new_hessian = objective(trial)
        better = new_value > value[rows]
        taken = length[rows].max(axis=1)
        radius[rows] = np.where(better, np.minimum(2 * radius[rows], _LONGEST_STEP), taken / 4)
        accepted = rows[better]
        theta[accepted], value[accepted] = trial[better], new_value[better]
        gradient[accepted], hessian[accepted] = new_gradient[better], new_hessian[better]
    return Maxima(theta, value, gradient, hessian, converged & np.isfinite(value))
