"""Profile-likelihood limits, followed outward from every peak that is high enough."""

from collections.abc import Callable, Sequence

import numpy as np

from sharkmort.confidence import Z_95
from sharkmort.topics.survival.stats.common import Flags, Floats, Indices
from sharkmort.topics.survival.stats.newton import Objective, maximise

DROP_95 = Z_95**2 / 2
_MAX_ROUNDS = 60
_LONGEST_STEP = 2.0
_CLOSE_ENOUGH = 1e-3  # in log-likelihood; one more Newton step then squares the error


def profile_limits(
    objective: Objective,
    peaks: Floats,
    floor: float,
    free: Flags,
    bounds: Floats,
    ranges: Sequence[tuple[int, float, float]],
    jumps: Callable[[Floats], Floats] | None = None,
) -> list[tuple[float, float]]:
    """For each (parameter, least, greatest): its extremes where the likelihood is above `floor`.

    `jumps` gives other starts for a point at a limit, in case a second ridge reaches further.
    """
    sides = np.repeat(np.arange(2 * len(ranges)), len(peaks))
    index = np.repeat([parameter % len(free) for parameter, _, _ in ranges], 2)
    end = np.array([[least, greatest] for _, least, greatest in ranges]).ravel()
    outward = np.tile([-1.0, 1.0], len(ranges))
    others = free & (np.arange(len(free)) != index[:, None])
    starts = np.tile(peaks, (2 * len(ranges), 1))
    farthest = np.full(len(end), -np.inf)
    while len(sides):
        own = others[sides], index[sides], outward[sides], end[sides]
        reached, theta = _walk(objective, starts, floor, bounds, *own)
        np.maximum.at(farthest, sides, reached)
        open_ended = (reached == farthest[sides]) & (reached < (outward * end)[sides])
        if jumps is None or not open_ended.any():
            break
        starts = np.vstack([jumps(point) for point in theta[open_ended]])
        sides = np.repeat(sides[open_ended], len(starts) // open_ended.sum())
        found = maximise(objective, starts, others[sides], bounds, 1e-4)
        higher = found.value > floor + 2 * _CLOSE_ENOUGH
        starts, sides, jumps = found.theta[higher], sides[higher], None
    return [(low, high) for low, high in (outward * farthest).reshape(-1, 2).tolist()]


def _walk(
    objective: Objective,
    theta: Floats,
    floor: float,
    bounds: Floats,
    others: Flags,
    index: Indices,
    outward: Floats,
    end: Floats,
) -> tuple[Floats, Floats]:
    """From each row, move one parameter outward along the ridge until it falls to `floor`."""
    every = np.arange(len(theta))
    top, _, hessian = objective(theta)
    wanted = np.sqrt(2 * np.maximum(top - floor, 0))
    # Positions are measured outward, so that lower and upper limits are found alike.
    inside, outside, end = outward * theta[every, index], np.full(len(theta), np.inf), outward * end
    follow, curvature = _ridge(hessian, theta, others, index, bounds)
    position = inside + np.minimum(wanted / np.sqrt(np.maximum(curvature, 1e-9)), _LONGEST_STEP)
    position = np.minimum(position, end)
    rows = every
    for _ in range(_MAX_ROUNDS):
        own, at = np.arange(len(rows)), position[rows]
        shift = outward[rows] * at - theta[rows, index[rows]]
        start = theta[rows] + np.clip(follow * shift[:, None], -_LONGEST_STEP, _LONGEST_STEP)
        start[own, index[rows]] = outward[rows] * at
        best = maximise(objective, start, others[rows], bounds, 1e-6)
        possible = np.isfinite(best.value)
        theta[rows[possible]] = best.theta[possible]
        within = best.value >= floor
        inside[rows[within]], outside[rows[~within]] = at[within], at[~within]
        low, high = inside[rows], outside[rows]

        # The root of twice the drop is nearly linear in the parameter.
        fall = -outward[rows] * best.gradient[own, index[rows]]
        with np.errstate(all="ignore"):
            root = np.sqrt(2 * (top[rows] - best.value))
            step = np.where((fall > 0) & (root > 0), (wanted[rows] - root) * root / fall, np.inf)
        ahead = np.minimum(at + np.clip(step, -_LONGEST_STEP, _LONGEST_STEP), end[rows])
        close = (np.abs(best.value - floor) < _CLOSE_ENOUGH) & (np.abs(step) < 1e-2)
        usable = close | (np.isinf(high) & within) | ((low < ahead) & (ahead < high))
        position[rows] = np.where(usable, ahead, (low + high) / 2)
        going = ~(close | (low >= end[rows]) | (high - low < 1e-6))
        if not going.any():
            break
        rows = rows[going]
        follow, _ = _ridge(best.hessian[going], theta[rows], others[rows], index[rows], bounds)
    return position, theta


def _ridge(
    hessian: Floats, theta: Floats, others: Flags, index: Indices, bounds: Floats
) -> tuple[Floats, Floats]:
    """How the other parameters follow the profiled one, and the curvature along that ridge."""
    moving = others & (theta > bounds[0]) & (theta < bounds[1])
    identity = np.eye(theta.shape[1])
    own = np.arange(len(theta))
    nuisance = np.where(moving[:, :, None] & moving[:, None, :], -hessian, identity)
    cross = hessian[own, index] * moving
    follow = np.linalg.solve(nuisance + 1e-6 * identity, cross[:, :, None])[:, :, 0]
    return follow, -hessian[own, index, index] - (cross * follow).sum(axis=1)
