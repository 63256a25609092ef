"""Gears that share a pool or a back-calculation, and release everything alive."""

import pytest

from tests.helpers import build_study, column, row_of

STUDY = """
data = [
    { kind = "trips", file = "trips.csv", wide = { number = ["shark"] }, set = { fate = "live" } },
    { kind = "fleet_totals", file = "fleet.csv" },
]
mortality = [
    { name = "unequal", rates = { net = 0.9, line = 0.1 } },
    { name = "half", rates = { net = 0.5, line = 0.5 } },
    { name = "none", rates = { net = 0, line = 0 } },
]
removals = [
    { name = "pooled", fleets = [{ discards = "pooled", mortality = "unequal" }] },
    { name = "survive", fleets = [{ discards = "pooled", mortality = "none" }] },
    { name = "combined", fleets = [{ discards = "combined", mortality = "unequal" }] },
    { name = "past", fleets = [{ discards = "past", mortality = "half" }] },
]
[[discards]]
name = "pooled"
per = "trips"
strata = ["year", "gear"]
pool = { min_units = 30, steps = [{ gear = "all" }] }
interval = "normal"
[[discards]]
name = "combined"
per = "trips"
strata = ["year", "gear"]
estimator = "combined_ratio"
where = { year = 2019 }
[[discards]]
name = "past"
per = "trips"
strata = ["year", "gear"]
backcalculate = { years = { from = 2014, to = 2014 }, rate = "median_of_years", by = ["gear"] }
resamples = 200
"""
GEARS, YEARS = {"net": 200, "line": 2000}, range(2015, 2019)
TRIPS = [f"{y},{g},{(3 * y + 7 * i + len(g)) % 10}" for y in YEARS for g in GEARS for i in range(8)]
FLEET = [f"{year},{gear},{trips}" for year in (2014, *YEARS) for gear, trips in GEARS.items()]
TRIPS += [f"2019,{gear},{n}" for gear, n in {"net": 10, "line": 1}.items() for _ in range(8)]
FLEET += [f"2019,{gear},{trips}" for gear, trips in GEARS.items()]
CELL = {"measure": "number", "scenario": "base"}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    trips, fleet = "\n".join(["year,gear,shark", *TRIPS]), "\n".join(["year,gear,trips", *FLEET])
    return build_study(tmp_path_factory.mktemp("gears"), STUDY, trips=trips, fleet=fleet)


def test_the_covariance_of_gears_reaches_the_limits(db):
    row = row_of(db, "total_removals", rule="pooled", year=2016, **CELL)
    distances = (row["total"] - row["ci_low"], row["ci_high"] - row["total"])
    assert distances == pytest.approx([1.959964 * row["variance"] ** 0.5] * 2)


def test_a_sample_in_which_none_died_has_an_interval_of_some_width(db):
    row = row_of(db, "total_removals", rule="survive", year=2016, **CELL)
    assert row["total"] == 0 < row["ci_high"]


def test_a_backcalculated_year_keeps_its_variance(db):
    live = row_of(db, "discard_estimates", rule="past", year=2014, fate="live", measure="number")
    row = row_of(db, "total_removals", rule="past", year=2014, **CELL)
    assert live["variance"] > 0
    assert row["variance"] == pytest.approx(0.5**2 * live["variance"])


def test_one_ratio_for_gears_of_unlike_mortality_is_warned_of(db):
    """Each gear releases 2,000, of which 2,000 die in all. One ratio gives 4,000 * 380 / 2,200."""
    [message] = column(db, "select message from warnings where code = 'removal_combined_gears'")
    assert "are 0.35 times" in message
