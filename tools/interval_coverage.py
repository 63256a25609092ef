"""How often each kind of 95% interval holds the true total: python -m tools.interval_coverage

Prints the table of docs/validation.md. Rows on other people's data need the folder named by
SHARKMORT_SHARED, and are left out without it.
"""

import argparse
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeAlias

import duckdb
import numpy as np
from numpy.typing import ArrayLike

from sharkmort.confidence import Z_95
from sharkmort.topics.discards.stats import intervals
from sharkmort.topics.discards.stats.intervals import Floats, Limits, StratumSums
from sharkmort.topics.discards.stats.resampled_sums import generator
from sharkmort.topics.discards.stats.resampling import Sample, Stratum, Term

Rng: TypeAlias = np.random.Generator
# A year's fleet: for each stratum, one row per unit of its discards and its denominator.
Fleet: TypeAlias = list[Floats]
Catches: TypeAlias = Callable[[Rng, Floats], ArrayLike]

SHARED = Path(os.environ.get("SHARKMORT_SHARED", Path(__file__).parents[2] / "shared"))
SAMPLES_PER_FLEET = 10
BOOTSTRAPPED_SAMPLES = 500
RESAMPLES = 1000
KEPT_WEIGHT_LOG_SD = 0.9
RELATIVE_RATES = (0.3, 0.3, 2.4)


@dataclass(frozen=True)
class Case:
    name: str
    fleet: Callable[[Rng], Fleet]
    coverage: float | tuple[float, ...]
    by_number: bool = True
    # Whether each unit is observed by chance, so that a stratum may have one unit or none.
    haphazard: bool = False


@dataclass(frozen=True)
class Draw:
    fleet: Fleet
    observed: Fleet


def simulated_fleet(trips: int, mean: float, catches: Catches, rng: Rng) -> Fleet:
    """Three strata; a trip's mean follows its kept weight, and is 8 times higher in the third."""
    kept = rng.lognormal(-(KEPT_WEIGHT_LOG_SD**2) / 2, KEPT_WEIGHT_LOG_SD, (3, trips))
    return [
        np.column_stack([catches(rng, mean * rate * own), own])
        for rate, own in zip(RELATIVE_RATES, kept, strict=True)
    ]


def negative_binomial(k: float, rng: Rng, mean: Floats) -> ArrayLike:
    return rng.poisson(rng.gamma(k, mean / k))


def designed_cases() -> Iterator[Case]:
    for trips, coverage, mean, k in [
        (5000, 0.01, 0.01, 0.05),
        (5000, 0.01, 0.03, 0.02),
        (5000, 0.01, 0.1, 0.05),
        (5000, 0.03, 0.03, 0.05),
        (2000, 0.05, 0.3, 0.1),
        (2000, 0.1, 2, 0.5),
    ]:
        fleet = partial(simulated_fleet, trips, mean, partial(negative_binomial, k))
        yield Case(f"{trips:,} trips, {coverage:.0%}, mean {mean}, k {k}", fleet, coverage)


def reference_cases() -> Iterator[Case]:
    tows = SHARED / "reference" / "nz_trawl" / "observed_tows.csv"
    for species, coverage in [("ETB", 0.005), ("SND", 0.02)] if tows.exists() else []:
        years = _read_fleets(tows, year="0", stratum="stratum", row=f"{species}, 1")
        yield Case(f"nz_trawl {species}, {coverage:.1%}", partial(_any, years), coverage, False)
    trips = SHARED / "reference" / "llsim" / "logbook_trips.csv.gz"
    for species in ["BUM", "SWO"] if trips.exists() else []:
        years = _read_fleets(trips, year="year", stratum="(area, fleet)", row=f"{species}, hooks")
        yield Case(f"llsim {species}, 5%", partial(_any, years), 0.05, haphazard=True)


def other_cases() -> Iterator[Case]:
    """Distributions and designs that had no part in setting the constants."""
    counts: dict[str, Catches] = {
        "Zero-inflated Poisson, 95% empty": lambda rng, mean: (
            rng.poisson(20 * mean) * (rng.random(len(mean)) < 0.05)
        ),
        "Poisson-inverse Gaussian": lambda rng, mean: rng.poisson(rng.wald(mean, mean / 10)),
        "Schools of geometric size, mean 4": lambda rng, mean: (
            rng.geometric(0.25, len(mean)) * rng.poisson(mean / 4)
        ),
        "Schools of Zipf size, exponent 2.5": lambda rng, mean: (
            rng.zipf(2.5, len(mean)) * rng.poisson(mean / 2)
        ),
    }
    weights: dict[str, Catches] = {
        "Weibull weights, shape 0.6": lambda rng, mean: (
            rng.weibull(0.6, len(mean)) * rng.poisson(mean / 2)
        ),
        "Pups, and 1 in 10 an adult 15 times as heavy": lambda rng, mean: (
            rng.gamma(8, size=len(mean)) * (rng.poisson(0.9 * mean) + 15 * rng.poisson(0.1 * mean))
        ),
    }
    for name, catches in (counts | weights).items():
        yield Case(name, partial(simulated_fleet, 3000, 0.15, catches), 0.03, name in counts)
    clumped = partial(negative_binomial, 0.1)
    fleet = partial(simulated_fleet, 1000, 0.2, clumped)
    yield Case("20% observed, but 2% where most are caught", fleet, (0.2, 0.2, 0.02))
    yield Case("60% observed", fleet, 0.6)
    rare = partial(simulated_fleet, 3000, 0.02, lambda rng, mean: 12 * rng.poisson(mean / 12))
    yield Case("Schools of 12, none seen in most years", rare, 0.03)
    common = partial(simulated_fleet, 20_000, 5, partial(negative_binomial, 2))
    yield Case("Plentiful: 20,000 trips, 10%, mean 5, k 2", common, 0.1)


def _read_fleets(path: Path, year: str, stratum: str, row: str) -> list[Fleet]:
    strata = f"select {year} as y, list([{row}] order by {row}) as units from read_csv(?)"
    years = duckdb.execute(
        f"select list(units order by units) from ({strata} group by y, {stratum})"
        " group by y order by y",
        [str(path)],
    ).fetchall()
    return [[np.array(units, dtype=float) for units in fleet] for (fleet,) in years]


def _any(fleets: list[Fleet], rng: Rng) -> Fleet:
    return fleets[rng.integers(len(fleets))]


def draw_samples(case: Case, samples: int, rng: Rng) -> list[Draw]:
    draws = []
    for index in range(samples):
        if index % SAMPLES_PER_FLEET == 0:
            fleet = case.fleet(rng)
        sizes = np.array([len(units) for units in fleet])
        planned = np.maximum(np.rint(sizes * case.coverage), 2).astype(int)
        taken = rng.binomial(sizes, case.coverage) if case.haphazard else planned
        picks = [rng.choice(size, n, replace=False) for size, n in zip(sizes, taken, strict=True)]
        draws.append(Draw(fleet, [units[own] for units, own in zip(fleet, picks, strict=True)]))
    return draws


def stratum_sums(draws: list[Draw]) -> StratumSums:
    """The ratio estimator, as the views compute it; a test holds the two equal."""
    rows = []
    for index, draw in enumerate(draws):
        for units, observed in zip(draw.fleet, draw.observed, strict=True):
            if n := len(observed):
                d, k = observed.T
                fleet, unobserved = units[:, 1].sum(), 1 - n / len(units)
                raising, residuals = fleet / k.sum(), d - k * d.sum() / k.sum()
                spread = (residuals**2).sum() * n / (n - 1) if n > 1 else np.nan
                rows.append(
                    {
                        "total": index,
                        "units": n,
                        "positive_units": (d > 0).sum(),
                        "unobserved": unobserved,
                        "raising": raising,
                        "exposure": fleet,
                        "observed": d.sum(),
                        "estimate": raising * d.sum(),
                        "variance": raising**2 * unobserved * spread,
                        "largest_excess": d.max() - d.mean(),
                    }
                )
    return StratumSums(**{name: np.array([row[name] for row in rows]) for name in rows[0]})


def formula_limits(draws: list[Draw], by_number: bool) -> dict[str, Limits]:
    """`calibrated` knows only its own sample. `in a series` also knows the nine years beside it."""
    strata = stratum_sums(draws)
    estimate = np.bincount(strata.total, strata.estimate).astype(float)
    variance = np.bincount(strata.total, np.nan_to_num(strata.variance)).astype(float)
    catches = [np.concatenate([units[:, 0] for units in draw.observed]) for draw in draws]
    limits = {}
    for name, years in (("calibrated", 1), ("in a series", SAMPLES_PER_FLEET)):
        known = [np.concatenate(catches[i : i + years]) for i in range(0, len(draws), years)]
        known = [own[own > 0] if own.any() else np.ones(1) for own in known]
        sizes = [(1 if by_number else own.min(), own.mean()) for own in known]
        one_animal, mean_catch = np.repeat(sizes, years, axis=0)[: len(draws)].T
        low, high, _ = intervals.calibrated_limits(
            estimate, variance, strata, one_animal, mean_catch
        )
        limits[name] = low, high
    uncut = Z_95 * np.sqrt(variance)  # widths are compared with the whole of ± 1.96 SE
    return limits | {"normal": (estimate - uncut, estimate + uncut)}


def bootstrap_limits(draws: list[Draw]) -> Limits:
    limits = []
    for seed, draw in enumerate(draws):
        pairs = zip(draw.fleet, draw.observed, strict=True)
        seen = {str(i): pair for i, pair in enumerate(pairs) if len(pair[1])}
        sample = Sample(
            {i: Stratum(own, 1 - len(own) / len(all_)) for i, (all_, own) in seen.items()}
        )
        terms = [Term(all_[:, 1].sum(), {i: 1}) for i, (all_, _) in seen.items()]
        [spread, _] = sample.bootstrap(terms, RESAMPLES, seed)
        limits.append(spread.limits(sample.estimate(terms)[0]))
    low, high = np.array(limits).T
    return low, high


def scores(
    case: Case, samples: int, seed: int, bootstrapped: int
) -> dict[str, tuple[float, float]]:
    """For each interval, the share that held the truth, and its median width ÷ the normal's."""
    draws = draw_samples(case, samples, generator(seed, case.name))
    truth = np.array([sum(units[:, 0].sum() for units in draw.fleet) for draw in draws])
    limits = formula_limits(draws, case.by_number)
    if bootstrapped:
        limits["bootstrap"] = bootstrap_limits(draws[:bootstrapped])
    normal_width = np.median(limits["normal"][1] - limits["normal"][0]) or np.nan
    return {
        name: (
            float(np.mean((low <= truth[: len(low)]) & (truth[: len(low)] <= high))),
            float(np.median(high - low) / normal_width),
        )
        for name, (low, high) in limits.items()
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=4000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    print("| Case | Normal | Bootstrap | Calibrated | Width | In a series | Width |")
    print("|---|---|---|---|---|---|---|")
    for case in [*designed_cases(), *reference_cases(), *other_cases()]:
        found = scores(case, options.samples, options.seed, BOOTSTRAPPED_SAMPLES)
        cells = [case.name, f"{found['normal'][0]:.1%}", f"{found['bootstrap'][0]:.1%}"]
        for held, width in (found["calibrated"], found["in a series"]):
            cells += [f"{held:.1%}", f"{width:.2f}" if np.isfinite(width) else "no width"]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
