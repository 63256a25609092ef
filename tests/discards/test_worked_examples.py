"""The examples of docs/discards.md, each worked out on paper, and the edges of each estimator."""

import math

import pytest
from pytest import approx

from tests.helpers import build_study, column, one, query, row_of

# 2020 is the manual's example. The later years each hold one edge.
TRIPS = """
    trip,year,gear,vessel,kept_kg
    1,2020,net,A,10
    2,2020,net,A,20
    3,2020,net,B,30
    4,2020,line,C,10
    5,2020,line,D,10
    6,2021,net,A,10
    7,2021,line,A,10
    8,2021,line,B,10
    9,2022,net,A,0
    10,2022,net,B,0
    11,2022,line,A,10
    12,2022,line,B,30
    13,2023,net,A,10
    14,2023,net,B,30
    15,2024,net,A,10
"""
CATCH = """
    trip,species,fate,number
    1,shark,dead,2
    3,shark,dead,4
    3,shark,live,6
    4,shark,dead,1
    5,shark,dead,3
    6,shark,dead,5
    11,shark,dead,4
    13,shark,dead,4
    1,cod,kept,9
"""
FLEET = """
    year,gear,trips,kept_kg
    2019,net,10,1000
    2020,net,30,500
    2020,line,10,200
    2020,trawl,20,300
    2021,net,10,100
    2021,line,10,100
    2022,net,10,300
    2022,line,1,100
    2023,net,,200
"""
RULES = {
    "combined": 'estimator = "combined_ratio"',
    "delta": 'estimator = "delta_lognormal"',
    "cluster": 'cluster = "vessel"',
    "pool": 'pool = { min_units = 3, steps = [{ gear = "all" }] }',
    "mean": "backcalculate = { years = { from = 2018, to = 2019 } }",
    "median": 'backcalculate = { years = { from = 2019, to = 2019 }, rate = "median_of_years" }',
    "pooled": 'backcalculate = { years = { from = 2019, to = 2020 }, rate = "pooled",'
    ' by = ["gear"], reference_years = { from = 2020, to = 2021 } }',
}
STUDY = """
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
strata = ["year", "gear"]
interval = "normal"
""" + "".join(f'[[discards]]\nname = "{n}"\nbased_on = "ratio"\n{k}\n' for n, k in RULES.items())


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    return build_study(folder, STUDY, trips=TRIPS, catch=CATCH, fleet=FLEET)


def stratum(db, rule, gear, year=2020, fate="dead"):
    return row_of(db, "discard_strata", species="shark", rule=rule, gear=gear, year=year, fate=fate)


def year(db, rule, year=2020, fate="dead"):
    return row_of(db, "discard_year_intervals", species="shark", rule=rule, year=year, fate=fate)


def result(row):
    return row["estimate"], row["variance"]


def warnings(db, rule):
    return "\n".join(column(db, "select message from warnings where rule = ?", rule))


def test_ratio(db):
    net = stratum(db, "ratio", "net")
    assert (net["stratum"], net["keys"], net["rate"]) == ("gear=net", {"gear": "net"}, approx(0.1))
    assert result(net) == approx((50, 562.5))
    assert result(stratum(db, "ratio", "line")) == approx((40, 320))
    assert result(year(db, "ratio")) == approx((90, 882.5))
    assert year(db, "ratio")["cv"] == approx(math.sqrt(882.5) / 90)
    assert year(db, "ratio")["unobserved_share"] == approx(0.3)


def test_live_and_dead_covary(db):
    """Live residuals on the net trips are -1, -2, 3, and dead 1, -2, 1."""
    assert result(year(db, "ratio", fate="live")) == approx((50, 1312.5))
    total = one(db, "from discard_totals where (rule, species, year) = ('ratio', 'shark', 2020)")
    assert result(total) == approx((140, 882.5 + 1312.5 + 2 * 562.5))


def test_combined_ratio(db):
    """Raised by N / n, the discards are 60 + 20 and the kept weight 600 + 100."""
    rate = 80 / 700
    net, line = [2 - 10 * rate, -20 * rate, 4 - 30 * rate], [1 - 10 * rate, 3 - 10 * rate]

    def spread(values):
        return sum((v - sum(values) / len(values)) ** 2 for v in values) / (len(values) - 1)

    variance = (1000 / 700) ** 2 * (900 * 0.9 * spread(net) / 3 + 100 * 0.8 * spread(line) / 2)
    assert result(year(db, "combined")) == approx((1000 * rate, variance))
    assert round(variance) == 1828
    assert year(db, "combined")["unobserved_share"] == 0
    assert stratum(db, "combined", "trawl")["basis"] == "pooled"
    assert year(db, "combined", 2021)["strata_without_variance"] == 1


def test_delta_lognormal(db):
    """With two positive rates x and y, G(s²/2) is their arithmetic over their geometric mean."""
    x, y = 2 / 10, 4 / 30
    variance = 2 / 3 * (2 / 3 * ((x + y) / 2) ** 2 - x * y / 2)
    assert result(stratum(db, "delta", "net")) == approx((500 * (x + y) / 3, 500**2 * variance))
    assert result(stratum(db, "delta", "net", fate="live")) == approx((100 / 3, (100 / 3) ** 2))
    assert result(stratum(db, "delta", "net", 2021)) == (approx(50), None)


def test_clusters(db):
    """Vessel A's residuals sum to -1, and B's to 1."""
    assert result(stratum(db, "cluster", "net")) == approx((50, 500**2 * 2 * 2 / 60**2))


def test_pooled_strata_covary_with_their_lenders(db):
    """The pool's rate is 1/8, and its residuals are 0.75, -2.5, 0.25, -0.25, 1.75."""
    inflation = (1 - 5 / 60) * 5 / 4
    assert stratum(db, "pool", "net")["basis"] == "observed"
    trawl = stratum(db, "pool", "trawl")
    assert (trawl["basis"], trawl["units_observed"], trawl["pool_units"]) == ("pooled", 0, 5)
    assert result(trawl) == approx((37.5, (300 / 80) ** 2 * inflation * 10))
    shared = math.sqrt(562.5 / 6) * (500 / 80) * math.sqrt(inflation) * (0.75 + 5 + 0.25)
    variance = 562.5 + (500 / 80) ** 2 * inflation * 10 + 2 * shared
    assert result(year(db, "pool")) == approx((112.5, variance))
    assert round(variance) == 1787
    assert "fewer than 3 units after the last step: 2023 gear=net" in warnings(db, "pool")


@pytest.mark.parametrize("rule", ["ratio", "combined", "delta", "cluster", "pool"])
def test_covariances_by_gear_and_fate_add_up(db, rule):
    where = "where rule = ? and species = 'shark' and year = 2020"
    terms = query(db, f"from discard_covariances {where}", rule)
    assert len(terms) == 6 * 6
    assert sum(t["covariance"] for t in terms) == approx(year(db, rule, fate="total")["variance"])
    for term in terms:
        if (term["gear_a"], term["fate_a"]) == (term["gear_b"], term["fate_b"]):
            own = stratum(db, rule, term["gear_a"], fate=term["fate_a"])["variance"]
            assert term["covariance"] == approx(own or 0)


def test_back_calculation(db):
    """Strata: 0.1, 0.2, 0.5, 0, 0 (from 0/0), 0.1, 0.1, 0. Years: 9/70, 0.25, 0.1, 0.1, 0."""
    assert result(year(db, "mean", 2019)) == (approx(1000 * 1.0 / 8), None)
    assert year(db, "mean", 2019)["basis"] == "backcalculated"
    assert year(db, "median", 2019)["estimate"] == approx(1000 * 0.1)
    assert year(db, "pooled", 2019)["estimate"] == approx(1000 * 11 / 70)
    assert "cannot be back-calculated: 2018" in warnings(db, "mean")


def test_back_calculation_leaves_observed_strata_and_other_gears_alone(db):
    assert result(stratum(db, "pooled", "net")) == approx((50, 562.5))
    assert stratum(db, "pooled", "trawl")["basis"] == "unobserved"


def test_an_unobserved_year_is_null(db):
    row = year(db, "ratio", 2019)
    assert (*result(row), row["cv"], row["ci_high"]) == (None,) * 4
    assert (row["basis"], row["unobserved_share"]) == ("unobserved", 1)
    assert "left out of their years: 2019 gear=net; 2020 gear=trawl" in warnings(db, "ratio")


def test_one_unit_has_no_variance_and_empty_strata_do_not_stand_in_for_it(db):
    assert result(year(db, "ratio", 2021)) == (50, None)
    assert year(db, "ratio", 2021)["reason"] == "One unit gives no variance"
    live = year(db, "ratio", 2021, "live")
    assert (*result(live), live["cv"], live["strata_without_variance"]) == (0, 0, None, 1)


def test_no_denominator_gives_no_estimate_and_n_above_n_drops_the_factor(db):
    assert result(stratum(db, "ratio", "net", 2022)) == (None, None)
    assert result(year(db, "ratio", 2022)) == approx((10, (100 / 40) ** 2 * 2 * 18))
    assert year(db, "ratio", 2022)["unobserved_share"] == approx(0.75)
    assert "finite-population factor is dropped: 2022 gear=line" in warnings(db, "ratio")


def test_unknown_fleet_size_is_k_over_the_mean(db):
    assert result(year(db, "ratio", 2023)) == approx((20, (200 / 40) ** 2 * 0.8 * 2 * 18))
    assert "over the observed mean: 2023 gear=net" in warnings(db, "ratio")


def test_an_observed_stratum_with_no_fleet_is_reported(db):
    assert year(db, "ratio", 2024)["reason"] == "There is no fleet total for this stratum"
    assert "are not estimated: 2024 gear=net" in warnings(db, "ratio")


def test_a_species_that_was_only_kept_has_none_in_the_measures_given(db):
    rows = query(db, "from discard_estimates where (rule, species, year) = ('ratio', 'cod', 2020)")
    assert [(r["fate"], r["measure"], *result(r)) for r in rows] == [
        ("live", "number", 0, 0),
        ("dead", "number", 0, 0),
    ]


def test_vessels_are_counted_once_a_year(db):
    assert stratum(db, "ratio", "line", 2021)["vessels_observed"] == 2
    assert year(db, "ratio", 2021)["vessels_observed"] == 2
    assert year(db, "ratio", 2021)["vessels_fleet"] is None


@pytest.mark.parametrize("view", ["discard_strata", "discard_year_intervals"])
def test_every_gap_has_a_reason_and_nothing_is_infinite(db, view):
    assert not query(db, f"from {view} where (estimate + variance) is null and reason is null")
    assert not query(db, f"from {view} where not isfinite(estimate) or not isfinite(variance)")
