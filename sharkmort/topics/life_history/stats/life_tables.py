"""Life tables of females with births at whole ages. Each row of an array is one set of rates."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]

MAX_NEWTON_STEPS = 200


@dataclass(frozen=True)
class LifeTables:
    """Columns of shape (sets, 1). Ages are whole, with 1 <= first_birth <= max_age."""

    first_birth: Floats
    max_age: Floats
    m: Floats
    female_pups: Floats
    first_year_m: Floats

    @cached_property
    def ages(self) -> Floats:
        return np.arange(self.max_age.max() + 1, dtype=float)

    @cached_property
    def breeds(self) -> NDArray[np.bool_]:
        return (self.ages >= self.first_birth) & (self.ages <= self.max_age)

    def years_fished(self, first_capture: int) -> Floats:
        return np.maximum(self.ages - first_capture, 0)

    def log_survivorship(self, f: float = 0, first_capture: int = 0) -> Floats:
        natural = self.first_year_m * (self.ages > 0) + self.m * np.maximum(self.ages - 1, 0)
        return -natural - f * self.years_fished(first_capture)

    def log_births(self, f: float = 0, first_capture: int = 0) -> Floats:
        """ln(l_x m_x), which is minus infinity at ages without births."""
        births = self.log_survivorship(f, first_capture) + np.log(self.female_pups)
        return np.where(self.breeds, births, -np.inf)

    def rate_of_increase(self, f: float = 0, first_capture: int = 0) -> Floats:
        return _replacement_rate(self.log_births(f, first_capture), self.ages)

    def sustainable_f(self, first_capture: int) -> Floats:
        """The F at which r is 0: NaN if r < 0 unfished, infinite if no F brings a decline."""
        log_births, fished = self.log_births(), self.years_fished(first_capture)
        births = np.exp(log_births)
        is_safe = births[:, fished == 0].sum(axis=1) >= 1
        has_root = ~is_safe & (births.sum(axis=1) >= 1)
        rates = np.where(is_safe, np.inf, np.nan)
        rates[has_root] = _replacement_rate(log_births[has_root], fished)
        return rates

    def rebound_potential(self, z_ratio: float) -> Floats:
        """Au and Smith's r: at Z = M, with the survival to maturity that balances Z = z_ratio × M.

        NaN where that survival would have to be above 1.
        """
        adult_years = np.where(self.breeds, self.ages - self.first_birth, np.inf)
        recruits = 1 / np.exp(-z_ratio * self.m * adult_years).sum(axis=1, keepdims=True)
        rates = _replacement_rate(np.log(recruits) - self.m * adult_years, self.ages)
        return np.where((recruits <= self.female_pups)[:, 0], rates, np.nan)


@dataclass(frozen=True)
class Growth:
    r: float
    finite_rate: float
    net_reproductive_rate: float
    generation_years: float
    cohort_generation_years: float
    mean_age_of_mothers: float


def from_rates(
    first_birth: Floats,
    max_age: Floats,
    m: Floats,
    female_pups: Floats,
    first_year_survival: Floats | None = None,
) -> LifeTables:
    """Ages are rounded to the nearest year, halves upwards."""
    first_year_m = m if first_year_survival is None else -np.log(first_year_survival)
    columns = (whole_age(first_birth), whole_age(max_age), m, female_pups, first_year_m)
    return LifeTables(*(column[:, None] for column in columns))


def whole_age(years: Floats) -> Floats:
    return np.maximum(np.floor(years + 0.5), 1)


def growth(table: LifeTables, f: float = 0, first_capture: int = 0) -> Growth:
    """Of the first set of rates."""
    log_births = table.log_births(f, first_capture)[:1]
    [r] = _replacement_rate(log_births, table.ages)
    [log_r0], [cohort_age] = _log_sum_and_mean(log_births, table.ages)
    _, [stable_age] = _log_sum_and_mean(log_births - r * table.ages, table.ages)
    generation = log_r0 / r if abs(r) > 1e-9 else cohort_age
    values = (r, np.exp(r), np.exp(log_r0), generation, cohort_age, stable_age)
    return Growth(*map(float, values))


def _log_sum_and_mean(log_weights: Floats, values: Floats) -> tuple[Floats, Floats]:
    top = log_weights.max(axis=1, keepdims=True)
    weights = np.exp(log_weights - top)
    total = weights.sum(axis=1)
    return top[:, 0] + np.log(total), (weights * values).sum(axis=1) / total


def _replacement_rate(log_births: Floats, years: Floats) -> Floats:
    """Solves Σ births × exp(−rate × years) = 1 for each row.

    The logarithm of the sum is convex and falls, so Newton's method converges from any start.
    """
    rates = np.zeros(len(log_births))
    open_rows = np.arange(len(log_births))
    for _ in range(MAX_NEWTON_STEPS):
        if not len(open_rows):
            return rates
        discounted = log_births[open_rows] - rates[open_rows, None] * years
        excess, slope = _log_sum_and_mean(discounted, years)
        rates[open_rows] += excess / slope
        open_rows = open_rows[np.abs(excess) > 1e-10]
    raise ArithmeticError("the Euler-Lotka equation did not converge")
