"""How near the default model comes to the truth, beside the stratified ratio estimator.

It draws random samples of 5% of the trips of llsim, whose true totals are known, and prints a
Markdown table. It exits with 1 if a target is missed.
"""

import argparse
import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sharkmort.topics.discards.stats.intervals import StratumSums, calibrated_limits, normal_limits
from sharkmort.topics.modelling.stats.limits import calibrated, evidence_of
from sharkmort.topics.modelling.stats.model import fit_model
from sharkmort.topics.modelling.stats.sample import Fleet, Floats, Indices, Sample, sum_by
from tools.model_arrays import LLSIM_FACTORS, Fishery, formula, llsim_folder, read_llsim, totals

COVERAGE = 0.05
SPECIES = {"BUM": "Blue marlin", "SWO": "Swordfish"}
TERMS = formula("fleet", "hbf", "lon", "lat", "season", "lat:season")
RATIO, MODEL, TRUSTING = (
    "Ratio by area and fleet",
    "Poisson model",
    "The same, normal on its own variance",
)


@dataclass(frozen=True)
class Score:
    """Of estimates and limits that are multiples of each year's true total."""

    rmse: float
    bias: float
    coverage: float
    width: float

    @classmethod
    def of(cls, estimate: Floats, low: Floats, high: Floats) -> "Score":
        """A year with no estimate would spoil every figure, and so cannot pass unseen."""
        return cls(
            100 * float(np.sqrt(np.mean((estimate - 1) ** 2))),
            100 * float(np.mean(estimate - 1)),
            100 * float(np.mean((low <= 1) & (high >= 1))),
            float(np.median(high - low)),
        )


def by_model(
    sample: Sample, catch: Floats, fleets: Mapping[int, Fleet]
) -> Iterator[tuple[str, Floats]]:
    years = totals(fit_model(sample, catch, TERMS, "poisson"), fleets)
    evidence = [evidence_of([year], by_model=False) for year in years]
    estimate = np.array([year.estimate for year in evidence])
    low, high, _ = calibrated(evidence, 1, catch[catch > 0].mean(), len(catch))
    yield MODEL, np.array([estimate, low, high])
    trusted = np.array([year.variance_model for year in years])
    yield TRUSTING, np.array([estimate, *normal_limits(estimate, trusted)])


class Ratio:
    """The formulas of sql/discards/estimators/ratio.sql, and its calibrated interval."""

    def __init__(self, trips: pd.DataFrame) -> None:
        self.stratum = trips.groupby(["year", "area", "fleet"]).ngroup().to_numpy().astype(np.intp)
        self.effort = trips["effort"].to_numpy(float)
        self.units, self.efforts = np.bincount(self.stratum), sum_by(self.stratum, self.effort, 0)
        self.year = np.zeros(len(self.units), np.intp)
        self.year[self.stratum] = pd.factorize(trips["year"], sort=True)[0]

    def of(self, rows: Indices, catch: Floats) -> Floats:
        strata, place = np.unique(self.stratum[rows], return_inverse=True)
        n, effort = np.bincount(place).astype(float), self.effort[rows]
        seen, seen_effort = (sum_by(place, x, len(strata)) for x in (catch, effort))
        squares = sum_by(place, (catch - (seen / seen_effort)[place] * effort) ** 2, len(strata))
        raising, unobserved = self.efforts[strata] / seen_effort, 1 - n / self.units[strata]
        variance = raising**2 * unobserved * squares * n / np.where(n > 1, n - 1, np.nan)
        largest = np.zeros(len(strata))
        np.maximum.at(largest, place, catch)
        sums = StratumSums(
            total=self.year[strata],
            units=n,
            positive_units=sum_by(place, (catch > 0).astype(float), len(strata)),
            unobserved=unobserved,
            raising=raising,
            exposure=self.efforts[strata],
            observed=seen,
            estimate=raising * seen,
            variance=variance,
            largest_excess=largest - seen / n,
        )
        each = np.ones(self.year.max() + 1)
        estimate, total = (
            sum_by(sums.total, x, len(each)) for x in (sums.estimate, np.nan_to_num(variance))
        )
        low, high, _ = calibrated_limits(
            estimate, total, sums, each, each * catch[catch > 0].mean()
        )
        return np.array([estimate, low, high])


def simulate(samples: int, seed: int) -> dict[tuple[str, str], Score]:
    # A few rows of the logbook hold several trips. Each row is drawn whole, as one unit.
    trips = read_llsim(llsim_folder() / "logbook_trips.csv.gz").assign(units=1)
    fishery = Fishery.of(trips, LLSIM_FACTORS, {"hbf": None, "lat": 4, "lon": 4})
    fleets, ratio = fishery.fleets(np.arange(len(trips))), Ratio(trips)
    truths = trips.groupby("year")[list(SPECIES)].sum()
    draw, found = np.random.default_rng(seed), defaultdict(list)
    for _ in range(samples):
        rows = draw.choice(len(trips), round(COVERAGE * len(trips)), replace=False)
        sample = fishery.sample(rows)
        for species in SPECIES:
            catch = trips[species].to_numpy(float)[rows]
            for method, one in [(RATIO, ratio.of(rows, catch)), *by_model(sample, catch, fleets)]:
                found[species, method].append(one / truths[species].to_numpy())
    return {key: Score.of(*np.hstack(results)) for key, results in found.items()}


def targets(scores: Mapping[tuple[str, str], Score]) -> Iterator[tuple[str, bool]]:
    model, ratio = scores["BUM", MODEL], scores["BUM", RATIO]
    error, width = model.rmse / ratio.rmse, model.width / ratio.width
    yield f"Marlin's error is {error:.3f} of the ratio's; the target is 0.70", error <= 0.70
    yield f"Marlin's interval is {width:.3f} as wide; the target is 0.65", width <= 0.65
    for species, name in SPECIES.items():
        score = scores[species, MODEL]
        yield f"{name}: bias within 1%", abs(score.bias) <= 1
        yield f"{name}: coverage of 94 to 98%", 94 <= score.coverage <= 98


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    given = parser.parse_args()
    if not llsim_folder().is_dir():
        parser.error("llsim is not distributed; set SHARKMORT_SHARED to its folder")
    scores = simulate(given.samples, given.seed)
    print(
        "| Species | Method | RMSE, % | Bias, % | Coverage, % | Width |\n|---|---|--:|--:|--:|--:|"
    )
    for (species, method), s in scores.items():
        figures = f"{s.rmse:.1f} | {s.bias:.1f} | {s.coverage:.1f} | {s.width:.2f}"
        print(f"| {SPECIES[species]} | {method} | {figures} |")
    results = list(targets(scores))
    print("", *(f"{text}: {'met' if met else 'MISSED'}" for text, met in results), sep="\n")
    sys.exit(not all(met for _, met in results))


if __name__ == "__main__":
    main()
