"""Writes the simulated study's trawl survey, longline survey, and a fleet without observers.

Run `python -m tools.simulated.surveys`.
"""

from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from tools.simulated import positions

SEED = 2009
FOLDER = Path(__file__).parents[2] / "data" / "simulated"

# Stratum: area, size in km2, and dogfish in kg per km2 in the first year.
STRATA = {
    "north inshore": ("north", 9_000, 420.0),
    "north offshore": ("north", 14_000, 150.0),
    "south inshore": ("south", 7_000, 300.0),
    "south offshore": ("south", 11_000, 80.0),
}
# Area and middle depth: dogfish and hammerheads per hook, and kg of the target per hook.
GROUNDS = {
    ("north", 100): (0.020, 0.0004, 0.20),
    ("north", 200): (0.006, 0.0002, 0.30),
    ("south", 100): (0.012, 0.0010, 0.15),
    ("south", 200): (0.003, 0.0005, 0.25),
}
LONGLINE_YEARS = range(2012, 2020)

Row = dict[str, object]


def trawl_hauls(random: np.random.Generator) -> Iterator[Row]:
    """A random walk in biomass, a net half as good until 2011, and no survey in 2016."""
    level = np.exp(np.cumsum(random.normal(0.02, 0.2, size=12)))
    for (index, year), (stratum, (_, _, density)) in product(
        enumerate(range(2008, 2020)), STRATA.items()
    ):
        for _ in range(0 if year == 2016 else 10):
            swept_km2 = round(random.uniform(0.03, 0.05), 4)
            mean_kg = density * level[index] * swept_km2 * (0.5 if year < 2012 else 1)
            animals = random.poisson(mean_kg / 2.5 * random.gamma(1.2, 1 / 1.2))
            yield {
                "year": year,
                "design": "old net" if year < 2012 else "new net",
                "stratum": stratum,
                "swept_km2": swept_km2,
                "Smooth dogfish": round(random.gamma(10 * animals, 0.25), 1),
            }


def with_positions(hauls: Iterator[Row]) -> Iterator[Row]:
    random = np.random.RandomState(positions.SEED)
    for haul in hauls:
        yield haul | positions.position(STRATA[str(haul["stratum"])][0], random, evenly=True)


def longline_sets(random: np.random.Generator) -> Iterator[Row]:
    """Bycatch is counted on a quarter of the hooks, and is scarcer where the target abounds."""
    for year, ((area, depth_m), (dogfish, hammerheads, target)) in product(
        LONGLINE_YEARS, GROUNDS.items()
    ):
        for _ in range(12):
            ground = random.gamma(4, 1 / 4)
            ineffective = random.binomial(200, 0.03)
            exposure = (200 - ineffective) * random.gamma(1.5, 1 / 1.5) * 1.5 / (0.5 + ground)
            yield {
                "year": year,
                "area": area,
                "depth_m": depth_m + random.integers(-45, 45),
                "effective": "Y" if random.random() > 0.03 else "N",
                "hooks": 800,
                "hooks_observed": 200,
                "hooks_ineffective": ineffective,
                "target_kg": round(800 * target * ground),
                "Smooth dogfish": random.poisson(dogfish * exposure),
                "Scalloped hammerhead": random.poisson(hammerheads * exposure),
            }


def fleet_fishing(random: np.random.Generator) -> Iterator[Row]:
    for year, ((area, depth_m), (*_, target)), vessel in product(
        LONGLINE_YEARS, GROUNDS.items(), range(1, 6)
    ):
        skates = random.integers(150, 450)
        yield {
            "year": year,
            "area": area,
            "vessel": f"T{vessel}",
            "depth_m": depth_m,
            "skates": skates,
            "landed_kg": round(100 * skates * target * random.gamma(30, 1.4 / 30)),
        }


def tables() -> dict[str, pd.DataFrame]:
    """Each file's name and content. One vessel of the five keeps no logbook."""
    random = np.random.default_rng(SEED)
    fishing = pd.DataFrame(fleet_fishing(random))
    strata = [(stratum, area, size) for stratum, (area, size, _) in STRATA.items()]
    reported = {"year": LONGLINE_YEARS[-3:], "catch_t": random.uniform(2, 4, size=3).round(1)}
    return {
        "trawl_survey_strata": pd.DataFrame(strata, columns=["stratum", "area", "area_km2"]),
        "trawl_survey_hauls": pd.DataFrame(with_positions(trawl_hauls(random))),
        "longline_survey_sets": pd.DataFrame(longline_sets(random)),
        "tilefish_logbooks": fishing[fishing["vessel"] != "T5"],
        "tilefish_tickets": fishing.groupby(["year", "area", "vessel"])[["landed_kg"]]
        .sum()
        .reset_index(),
        "tilefish_reported_dogfish": pd.DataFrame(reported),
    }


if __name__ == "__main__":
    for name, table in tables().items():
        table.to_csv(FOLDER / f"{name}.csv", index=False, lineterminator="\n")
