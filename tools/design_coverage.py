"""How often the default 95% interval holds the truth, for each estimator and for total removals.

    python -m tools.design_coverage

Each case is one real build. Its years are independent fleets and samples, and its species are
independent catches on them. All data are simulated.
"""

import argparse
import tempfile
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

import sharkmort
from sharkmort.topics.discards.stats.resampled_sums import generator

GEAR_RATES = np.array([0.3, 0.3, 2.4])
AREAS = 3
TRIPS_PER_VESSEL = 25
KEPT_WEIGHT_LOG_SD = 0.9
LIVE_SHARE = 0.6
RELEASE_MORTALITY, ITS_SE = 0.3, 0.06
RULES = {
    "ratio": "",
    "combined": 'estimator = "combined_ratio"',
    "clusters": 'cluster = "vessel"',
    "pools": 'strata = ["gear", "area"]\npool = { min_units = 40, steps = [{ area = "all" }] }',
    "delta": 'estimator = "delta_lognormal"',
}
_RATE = f"{{ base = {RELEASE_MORTALITY}, se = {ITS_SE} }}"
STUDY = f"""
name = "coverage"
simulated = true
[[data]]
kind = "trips"
file = "trips.csv"
[[data]]
kind = "catch"
file = "catch.csv"
[[data]]
kind = "fleet_totals"
file = "fleet.csv"
[[discards]]
name = "ratio"
per = "kept_kg"
strata = ["gear"]
[[mortality]]
name = "release"
rates = {{ g0 = {_RATE}, g1 = {_RATE}, g2 = {_RATE} }}
[[removals]]
name = "removals"
fleets = [{{ discards = "ratio", mortality = "release" }}]
[[removals]]
name = "combined removals"
fleets = [{{ discards = "combined", mortality = "release" }}]
""" + "".join(
    f'[[discards]]\nname = "{name}"\nbased_on = "ratio"\n{keys}\n'
    for name, keys in RULES.items()
    if keys
)
LIMITS = """
    select rule, species, year, ci_low, ci_high from discard_totals
    union all
    select rule, species, year, ci_low, ci_high from total_removals where scenario = 'base'"""
WARNED = "select distinct rule from warnings where code = 'interval_may_fall_short'"


@dataclass(frozen=True)
class Case:
    name: str
    vessels: int  # of each gear
    coverage: float
    mean: float  # animals on a trip
    k: float  # the negative binomial's dispersion
    # The standard deviation of vessels' log rates. Above 0, observers go on some vessels only.
    vessel_sd: float = 0
    # Areas' relative rates, and their relative coverage.
    area_rates: tuple[float, ...] = (1, 1, 1)
    area_coverage: tuple[float, ...] = (1, 1, 1)
    # Whether a trip's catch is its kept weight times a lognormal rate, as Pennington assumes.
    is_lognormal: bool = False
    # Discards rise as this power of the kept weight.
    power: float = 1


CASES = [
    Case("Very rare: 1% observed, mean 0.03, k 0.05", 160, 0.01, 0.03, 0.05),
    Case("Rare: 3%, mean 0.1, k 0.1", 80, 0.03, 0.1, 0.1),
    Case("Clumped: 5%, mean 0.3, k 0.1", 80, 0.05, 0.3, 0.1),
    Case("Common: 10%, mean 2, k 0.5", 40, 0.1, 2, 0.5),
    Case("Plentiful: 30%, mean 5, k 2", 20, 0.3, 5, 2),
    Case("Lognormal rates on 30% of trips, 10% observed", 40, 0.1, 2, 0, is_lognormal=True),
    Case("Discards unrelated to kept weight: 10%", 40, 0.1, 2, 0.5, power=0),
    Case("Vessels differ, and 1 in 5 carries observers: 10%", 40, 0.1, 2, 0.5, vessel_sd=0.7),
    Case(
        "The least watched area has 4 times the rate: 10%",
        *(40, 0.1, 2, 0.5),
        area_rates=(0.5, 0.5, 2),
        area_coverage=(1.4, 1.4, 0.2),
    ),
]


def fleet_of(case: Case, rng: np.random.Generator) -> pd.DataFrame:
    vessel = np.arange(len(GEAR_RATES) * case.vessels).repeat(TRIPS_PER_VESSEL)
    area = rng.integers(AREAS, size=len(vessel))
    chance = case.coverage * np.array(case.area_coverage)[area]
    if case.vessel_sd:
        chance = 5 * chance * (vessel % 5 == 0)
    return pd.DataFrame(
        {
            "vessel": vessel,
            "gear": vessel // case.vessels,
            "area": area,
            "kept_kg": rng.lognormal(-(KEPT_WEIGHT_LOG_SD**2) / 2, KEPT_WEIGHT_LOG_SD, len(area)),
            "is_observed": rng.random(len(area)) < chance,
        }
    )


def catches(case: Case, fleet: pd.DataFrame, species: int, rng: np.random.Generator) -> np.ndarray:
    """Live and dead, each with a row for each trip and a column for each species."""
    usual = (
        case.mean
        * fleet.kept_kg**case.power
        * GEAR_RATES[fleet.gear]
        * np.take(case.area_rates, fleet.area)
    )
    size = (fleet.vessel.max() + 1, species)
    skippers = rng.lognormal(-(case.vessel_sd**2) / 2, case.vessel_sd, size)
    mean = usual.to_numpy()[:, None] * skippers[fleet.vessel]
    if case.is_lognormal:
        both = mean * rng.lognormal(size=mean.shape) * (rng.random(mean.shape) < 0.3)
        return np.stack([LIVE_SHARE * both, (1 - LIVE_SHARE) * both])
    both = rng.poisson(rng.gamma(case.k, mean / case.k))
    live = rng.binomial(both, LIVE_SHARE)
    return np.stack([live, both - live])


def year_of(
    case: Case, year: int, species: int, rng: np.random.Generator
) -> Iterator[pd.DataFrame]:
    """The observed trips, their catch, the fleet's totals, and the truth."""
    fleet = fleet_of(case, rng)
    caught = catches(case, fleet, species, rng)
    live, dead = caught.sum(axis=1)
    mortality = rng.normal(RELEASE_MORTALITY, ITS_SE, (len(GEAR_RATES), species))
    deaths = dead + (caught[0] * mortality[fleet.gear]).sum(axis=0)
    fleet = fleet.assign(year=year, trip=[f"{year}-{i}" for i in fleet.index], trips=1)
    fleet["gear"] = "g" + fleet.gear.astype(str)
    trips = fleet[fleet.is_observed]
    seen = caught[:, fleet.is_observed]
    fate, trip, kind = seen.nonzero()
    yield trips.drop(columns=["is_observed", "trips"])
    yield pd.DataFrame(
        {
            "trip": trips.trip.to_numpy()[trip],
            "species": kind,
            "fate": np.take(["live", "dead"], fate),
            "number": seen[fate, trip, kind],
        }
    )
    yield fleet.groupby(["year", "gear", "area", "vessel"], as_index=False)[
        ["trips", "kept_kg"]
    ].sum()
    names = np.arange(species).astype(str)
    yield pd.DataFrame({"year": year, "species": names, "discards": live + dead, "deaths": deaths})


def shares_held(case: Case, years: int, species: int, seed: int) -> dict[str, str]:
    """A year with no interval counts as a miss. A star marks a rule that the build warned of."""
    rng = generator(seed, case.name)
    drawn = zip(*(year_of(case, 1950 + year, species, rng) for year in range(years)), strict=True)
    *files, truth = [pd.concat(frames) for frames in drawn]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for name, rows in zip(("trips", "catch", "fleet"), files, strict=True):
            rows.to_csv(folder / f"{name}.csv", index=False)
        # Every estimator needs a random sample within its strata.
        is_even = len(set(case.area_coverage)) == 1
        study = STUDY if is_even else STUDY.replace('["gear"]', '["gear", "area"]')
        (folder / "study.toml").write_text(study, encoding="utf-8")
        sharkmort.build(folder, folder / "coverage.duckdb")
        with closing(sharkmort.connect(folder / "coverage.duckdb", read_only=True)) as con:
            found = con.execute(LIMITS).df().merge(truth)
            warned = {rule for (rule,) in con.execute(WARNED).fetchall()}
    sources = {"removals": "ratio", "combined removals": "combined"}
    warned |= {removals for removals, discards in sources.items() if discards in warned}
    true = found.deaths.where(found.rule.str.endswith("removals"), found.discards)
    held = ((found.ci_low <= true) & (true <= found.ci_high)).groupby(found.rule).mean()
    return {str(rule): f"{share:.1%}{'*' * (rule in warned)}" for rule, share in held.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--years", type=int, default=25)
    parser.add_argument("--species", type=int, default=40)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("cases", type=int, nargs="*", help="Their numbers, from 1; all by default.")
    options = parser.parse_args()
    rules = [*RULES, "removals", "combined removals"]
    print(f"| Case | {' | '.join(rule.capitalize() for rule in rules)} |")
    print("|---" * (len(rules) + 1) + "|")
    for case in [CASES[number - 1] for number in options.cases] or CASES:
        held = shares_held(case, options.years, options.species, options.seed)
        print(f"| {case.name} | {' | '.join(held[rule] for rule in rules)} |", flush=True)


if __name__ == "__main__":
    main()
