"""Redraws the observers' samples and the rate, and checks the variance of removals.

Each year and species of one study is a replicate. Two fleets share one rate, and a trip's live and
dead discards are correlated because both follow its catch.
"""

import numpy as np
import pytest

from tests.helpers import build_study, query

YEARS, SPECIES = range(1950, 2050), [f"s{number:02}" for number in range(12)]
GEARS, TRIPS, OBSERVED = ("gillnet", "longline"), 200, 25
RATE, RATE_SE = 0.4, 0.09
STUDY = f"""
data = [
    {{ kind = "trips", file = "trips.csv" }},
    {{ kind = "catch", file = "catch.csv" }},
    {{ kind = "fleet_totals", file = "fleet.csv" }},
]
discards = [
    {{ name = "gillnet", per = "trips", strata = ["year"], where = {{ gear = "gillnet" }} }},
    {{ name = "longline", based_on = "gillnet", where = {{ gear = "longline" }} }},
]
mortality = [{{ name = "m", rates = {{ any = {{ base = {RATE}, se = {RATE_SE} }} }} }}]
[[removals]]
name = "both"
fleets = [
    {{ discards = "gillnet", mortality = "m", gear = "any" }},
    {{ discards = "longline", mortality = "m", gear = "any" }},
]
"""


@pytest.fixture(scope="module")
def replicates(tmp_path_factory):
    """Columns of total_removals, and the dead and live discards of every trip, by gear."""
    random = np.random.default_rng(39)
    catch = random.negative_binomial(1, 0.1, (len(GEARS), TRIPS))
    dead = random.binomial(catch, 0.3)
    population = {"dead": dead, "live": catch - dead}
    trips, records = ["trip,year,gear"], ["trip,species,fate,number"]
    for year in YEARS:
        for place, gear in enumerate(GEARS):
            trips += [f"{gear}{year}-{i},{year},{gear}" for i in range(OBSERVED)]
            for species in SPECIES:
                drawn = random.choice(TRIPS, OBSERVED, replace=False)
                records += [
                    f"{gear}{year}-{i},{species},{fate},{number}"
                    for fate, numbers in population.items()
                    for i, number in enumerate(numbers[place, drawn].tolist())
                ]
    fleet = ["year,gear,trips", *(f"{year},{gear},{TRIPS}" for year in YEARS for gear in GEARS)]
    files = {"trips": trips, "catch": records, "fleet": fleet}
    db = build_study(
        tmp_path_factory.mktemp("replicates"),
        STUDY,
        **{name: "\n".join(lines).encode() for name, lines in files.items()},
    )
    rows = query(db, "from total_removals where scenario = 'base' order by species, year")
    assert len(rows) == len(YEARS) * len(SPECIES)
    columns = {name: np.array([row[name] for row in rows]) for name in rows[0]}
    return columns, population["dead"], population["live"]


def drawn_rates(shape):
    size = RATE * (1 - RATE) / RATE_SE**2 - 1
    return np.random.default_rng(21).beta(RATE * size, (1 - RATE) * size, shape)


def test_the_variance_is_that_of_repeated_samples(replicates):
    """The spread of 1,200 samples is known to 4%, and that of the rates much better.

    Without the covariance of D and L the sampling variance would be 45% too small, and with
    independent rates their variance would be halved.
    """
    columns, _, _ = replicates
    dead, live = columns["dead_discards"], columns["live_discards"]
    totals = dead + drawn_rates((200, dead.size)) * live
    from_sampling = columns["total"].var(ddof=1)
    assert columns["variance_sampling"].mean() == pytest.approx(from_sampling, rel=0.1)
    assert columns["variance_rate"].mean() == pytest.approx(totals.var() - from_sampling, rel=0.04)
    assert columns["variance"].mean() == pytest.approx(totals.var(), rel=0.06)


def test_the_sampling_variance_is_that_of_the_design(replicates):
    columns, dead, live = replicates
    between_trips = (dead + RATE * live).var(axis=1, ddof=1).sum()
    exact = TRIPS**2 * (1 - OBSERVED / TRIPS) * between_trips / OBSERVED
    assert columns["variance_sampling"].mean() == pytest.approx(exact, rel=0.03)


def test_the_interval_holds_the_truth(replicates):
    columns, dead, live = replicates
    truth = dead.sum() + drawn_rates((200, columns["total"].size)) * live.sum()
    assert 0.93 < np.mean((columns["ci_low"] <= truth) & (truth <= columns["ci_high"])) < 0.99
