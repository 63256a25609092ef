"""Smooths survey biomass: its logarithm is a random walk, observed with known error.

The smoother is exact. It is written as kriging on the surveyed years, with an unknown level for
the flat prior on the first state, so it stays well conditioned as the process variance nears 0.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

Floats: TypeAlias = NDArray[np.float64]

# The likelihood can have several peaks, so all of these variances are tried before one is refined.
_VARIANCE_GRID = np.concatenate([[0.0], np.geomspace(1e-8, 1e4, 49)])


@dataclass(frozen=True)
class Trend:
    """Log biomass by year. Its variance is NaN where it needs a process SD that is unknown."""

    log_biomass: Floats
    variance: Floats


@dataclass(frozen=True)
class RandomWalkFit:
    # None if no area was surveyed twice.
    process_sd: float | None
    areas: list[Trend]
    total: Trend


class Series:
    """One area's positive estimates, in distinct years."""

    def __init__(self, years: Floats, biomass: Floats, cv: Floats) -> None:
        order = np.argsort(years)
        self.years = years[order]
        self.logs = np.log(biomass[order])
        self.noise = np.log1p(cv[order] ** 2)
        self.walk = self._shared_steps(self.years)

    def _shared_steps(self, years: Floats) -> Floats:
        """The covariance of the walk in the surveyed years with that in `years`, per unit."""
        surveyed = self.years[:, None] - self.years[0]
        shared: Floats = np.clip(years - self.years[0], 0, surveyed)
        return shared

    def _system(self, variance: float) -> Floats:
        """The covariance of the observations, bordered by the constraint of an unknown level."""
        size = len(self.years)
        system = np.ones((size + 1, size + 1))
        system[:size, :size] = variance * self.walk + np.diag(self.noise)
        system[size, size] = 0
        return system

    def likelihood(self, variance: float) -> Floats:
        """The marginal log-likelihood, its derivative, and minus its second derivative."""
        system = self._system(variance)
        projection = np.linalg.inv(system)[:-1, :-1]
        residual = projection @ self.logs
        spread, moved = projection @ self.walk, self.walk @ residual
        return np.array(
            [
                -(np.linalg.slogdet(system)[1] + self.logs @ residual) / 2,
                (residual @ moved - np.trace(spread)) / 2,
                moved @ projection @ moved - np.trace(spread @ spread) / 2,
            ]
        )

    def predict(self, variance: float, years: Floats) -> tuple[Floats, Floats, Floats]:
        """Log biomass, its variance given the process variance, and its derivative by that."""
        inverse = np.linalg.inv(self._system(variance))
        shared = self._shared_steps(years)
        target = np.vstack([variance * shared, np.ones(len(years))])
        solution = inverse @ target
        weights = solution[:-1]
        error = variance * np.abs(years - self.years[0]) - np.sum(solution * target, axis=0)
        slope = self.logs @ inverse[:-1, :-1] @ (shared - self.walk @ weights)
        return self.logs @ weights, error, slope


def smooth(areas: Sequence[Series], years: Floats) -> RandomWalkFit:
    """Fit one process SD to all areas, and give each area and their sum in `years`."""
    is_estimable = any(len(area.years) > 1 for area in areas)
    variance, uncertainty = _process_variance(areas) if is_estimable else (0.0, 0.0)
    predictions = np.array([area.predict(variance, years) for area in areas])
    logs, errors, slopes = predictions.transpose(1, 0, 2)
    if not is_estimable:
        errors = np.where([years == area.years[0] for area in areas], errors, np.nan)
    log_total = np.logaddexp.reduce(logs, axis=0)
    shares = np.exp(logs - log_total)
    total_error = np.sum(shares**2 * errors, axis=0)
    return RandomWalkFit(
        process_sd=float(np.sqrt(variance)) if is_estimable else None,
        areas=[Trend(*pair) for pair in zip(logs, errors + slopes**2 * uncertainty, strict=True)],
        total=Trend(log_total, total_error + np.sum(shares * slopes, axis=0) ** 2 * uncertainty),
    )


def _process_variance(areas: Sequence[Series]) -> tuple[float, float]:
    """The estimate and its own variance, which is 0 at the bound."""

    def likelihood(variance: float) -> Floats:
        return np.array([area.likelihood(variance) for area in areas]).sum(axis=0)  # type: ignore[no-any-return]

    scores = np.array([likelihood(variance)[1] for variance in _VARIANCE_GRID])
    peaks = [0.0] if scores[0] <= 0 else []
    for index in np.flatnonzero((scores[:-1] > 0) & (scores[1:] <= 0)):
        low, high = _VARIANCE_GRID[index : index + 2]
        peaks.append(brentq(lambda variance: likelihood(variance)[1], low, high, xtol=1e-16))
    if not peaks:
        raise ValueError("the biomass changes too much from year to year; check its units")
    best = max(peaks, key=lambda variance: likelihood(variance)[0])
    return best, 1 / likelihood(best)[2] if best > 0 else 0.0
