"""Draws vital rates, for intervals and for the risk that a population declines."""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sharkmort.topics.life_history.stats.life_tables import Floats, LifeTables, from_rates

CELLS_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class VitalRate:
    base: float
    low: float
    high: float
    distribution: str  # fixed, uniform or triangular


@dataclass(frozen=True)
class Draws:
    """One value for each draw. `sustainable_f` is by age at first capture."""

    r: Floats
    rebound: Floats
    sustainable_f: dict[int, Floats]

    def risk(self, f: float, first_capture: int) -> float:
        """r is below 0 exactly where F is above the draw's sustainable F, or it has none."""
        return float(np.mean(~(self.sustainable_f[first_capture] >= f)))


def life_tables(rates: Mapping[str, Floats]) -> LifeTables:
    """From the keys of `[[demography]]`. Half the pups of a litter are female."""
    pups = rates.get("female_pups_per_year")
    return from_rates(
        rates["age_at_maturity_years"] + rates.get("gestation_years", 0),
        rates["max_age_years"],
        rates["m_per_year"],
        rates["litter_size"] / (2 * rates["years_between_litters"]) if pups is None else pups,
        rates.get("first_year_survival"),
    )


def simulate(
    rates: Mapping[str, VitalRate],
    f: float,
    capture_ages: Sequence[int],
    z_ratio: float,
    count: int,
    seed: int,
) -> Draws:
    """Rates are independent, each with its own stream: changing one leaves the others' draws."""
    drawn = {
        name: _draw(rate, count, [seed, zlib.crc32(name.encode())]) for name, rate in rates.items()
    }
    size = int(CELLS_AT_ONCE / (rates["max_age_years"].high + 1))
    pieces = []
    for start in range(0, count, size):
        tables = life_tables({name: values[start : start + size] for name, values in drawn.items()})
        own = [tables.rate_of_increase(f, capture_ages[0]), tables.rebound_potential(z_ratio)]
        pieces.append(np.array([*own, *map(tables.sustainable_f, capture_ages)]))
    r, rebound, *sustainable = np.concatenate(pieces, axis=1)
    return Draws(r, rebound, dict(zip(capture_ages, sustainable, strict=True)))


def limits(values: Floats) -> tuple[float | None, float | None]:
    """The 2.5% and 97.5% points; None for one that is not finite, or if any draw has no value."""
    if np.isnan(values).any():
        return None, None
    low, high = np.quantile(values, [0.025, 0.975], method="inverted_cdf")
    return finite(low), finite(high)


def finite(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None


def _draw(rate: VitalRate, count: int, seed: list[int]) -> Floats:
    generator = np.random.default_rng(seed)
    if rate.distribution == "triangular":
        return generator.triangular(rate.low, rate.base, rate.high, count)
    return generator.uniform(rate.low, rate.high, count)
