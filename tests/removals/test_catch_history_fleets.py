"""Fleets that take landings or discards from the catch history, or that need no mortality rule."""

import math

import pytest

from tests.helpers import build_study, column, command, query, refusal, row_of

DATA = """
data = [
    { kind = "catch_history", file = "history.csv", set = { vintage = 2021-02-15 } },
    { kind = "releases", file = "releases.csv" },
    { kind = "mean_weights", file = "weights.csv" },
]
mortality = [{ name = "m", rates = { rod = { base = 0.25, se = 0.1 }, net = 0.5 } }]
"""
RULES = """
[[removals]]
name = "closed"
landings = { species = "dogfish" }
absent_landings = "zero"
fleets = [{ releases = { species = "dogfish" }, years = { from = 2020, to = 2021 } }]
[[removals]]
name = "flags"
landings = { species = "mako" }
fleets = [{ catch_history = { species = "mako" }, mortality = "m", landings = { flag = "S" } }]
[[removals]]
name = "live left out"
landings = { species = "mako", flag = "S" }
fleets = [{ catch_history = { species = "mako", component = "discards" } }]
[[removals]]
name = "dead left out"
landings = { species = "mako", flag = "S" }
fleets = [{ catch_history = { component = "live_discards" }, mortality = "m" }]
[[removals]]
name = "landings only"
fleets = [{ name = "N", landings = { species = "dogfish" }, years = { from = 2019, to = 2020 } }]
[[removals]]
name = "anglers"
fleets = [{ releases = { species = "blue" }, mortality = "m", gear = "rod", mean_weights = {} }]
[[removals]]
name = "gaps"
fleets = [{ releases = { species = ["ray", "skate"] }, mortality = "m" }]
"""
FILES = {
    "history": """
        species,year,flag,gear,component,catch_t
        dogfish,2017,N,,landings,50
        dogfish,2019,N,,landings,60
        dogfish,2020,N,,landings,70
        dogfish,2021,N,,landings,5
        mako,2020,N,net,total,100
        mako,2020,S,net,landings,40
        mako,2020,W,net,landings,3
        mako,2020,S,net,DD,2
        mako,2020,S,net,DL,8
        mako,2020,S,rod,DL,4
    """,
    "releases": """
        species,year,area,gear,fate,number,weight_kg,cv
        dogfish,2020,,,dead,,10000,0.3
        dogfish,2021,,,dead,,10000,0.3
        blue,2020,,,live,100,900,0.2
        ray,2020,,rod,live,100,,0
        ray,2020,,net,live,,,0
        skate,2020,,rod,live,0,50,0
        skate,2020,,net,live,10,20,0
    """,
    "weights": "species,year,mean_weight_kg\nblue,,9\nblue,2020,4\n",
}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("history"), DATA + RULES, **FILES)


def total(db, rule, year=2020, measure="weight_kg", **keys):
    return row_of(
        db, "total_removals", rule=rule, year=year, measure=measure, scenario="base", **keys
    )


def accounts(db, rule, kind, measure):
    sql = "select outcome, amount from accounts where rule = ? and kind = ? and measure = ?"
    return dict(row.values() for row in query(db, sql, rule, kind, measure))


def test_what_is_declared_to_be_zero_is_zero(db):
    assert [total(db, "closed", year)["total"] for year in (2017, 2018, 2019)] == [50e3, 0, 60e3]


def test_dead_discards_need_no_mortality_rule(db):
    row = total(db, "closed")
    assert (row["total"], row["variance"]) == pytest.approx((80e3, 3000**2))


def test_a_part_year_is_marked(db):
    assert [total(db, "closed", year)["partial_year"] for year in (2020, 2021)] == [False, True]


def test_live_discards_count_through_the_rate_of_their_gear(db):
    row = total(db, "flags")
    assert (row["total"], row["variance"]) == pytest.approx((43e3 + 2e3 + 4e3 + 1e3, 400**2))


def test_landings_belong_to_their_fleet(db):
    sql = "select landings from removal_fleet_landings where rule = 'flags'"
    assert column(db, f"{sql} and measure = 'weight_kg' order by fleet_number") == [3e3, 40e3]
    rows = query(db, "from total_removals where rule = 'landings only' and scenario = 'base'")
    assert {row["year"]: row["total"] for row in rows} == {2019: 60e3, 2020: 70e3}


def test_catch_that_a_total_passes_over_is_warned_of(db):
    said = "select message from warnings where rule = ?"
    assert column(db, said, "flags") == [
        "For mako in 2020, the total leaves out catch that is not divided"
        " into landings and discards"
    ]
    assert column(db, said, "live left out") == [
        "For mako in 2020, the catch history has live discards that no fleet counts"
    ]
    assert column(db, said, "dead left out") == [
        "For mako in 2020, the catch history has dead discards that no fleet counts"
    ]


def test_an_empty_or_contradicted_release_is_unknown(db):
    assert total(db, "gaps", measure="number", species="ray")["total"] is None
    assert total(db, "gaps", measure="number", species="skate")["total"] is None
    assert total(db, "gaps", species="skate")["total"] == 0.25 * 50 + 0.5 * 20


def test_explain_names_the_lines_of_landings_and_discards(db):
    keys = ("rule=flags", "year=2020", "measure=weight_kg")
    said = command("explain", "total_removals", *keys, "--db", db).stdout
    assert "Landings: history.csv, lines 7-8" in said
    assert "Discards: history.csv, lines 9-11" in said


def test_the_accounts(db):
    assert accounts(db, "live left out", "catch_history", "catch_t") == {
        "used": 42,
        "live discards that no fleet counts": 12,
        "not selected": 288,
    }
    assert accounts(db, "anglers", "releases", "number") == {"used": 100, "not selected": 110}
    assert accounts(db, "anglers", "releases", "weight_kg") == {
        "replaced by the other measure and a mean weight": 900,
        "not selected": 20070,
    }
    assert accounts(db, "anglers", "mean_weights", "mean_weight_kg") == {
        "used": 4,
        "fits no estimate, or another row fits better": 9,
    }


def test_the_manuals_interval(db):
    """L = 100 with a CV of 0.2 has the limits 67.83 and 147.43; m = 0.25 has 0.1049 and 0.4867."""
    z = 1.959964
    spread = math.exp(z * math.sqrt(math.log(1.04)))
    odds = math.exp(z * 0.1 / (0.25 * 0.75))
    live_below, live_above = 100 - 100 / spread, 100 * spread - 100
    rate_below, rate_above = 0.25 - 1 / (1 + 3 * odds), 1 / (1 + 3 / odds) - 0.25
    below = math.hypot(0.25 * live_below, 100 * rate_below)
    above = math.hypot(0.25 * live_above, 100 * rate_above, rate_above * live_above / z)
    row = total(db, "anglers", measure="number")
    assert (row["ci_low"], row["ci_high"]) == pytest.approx((25 - below, 25 + above))
    assert (round(row["ci_low"], 1), round(row["ci_high"], 1)) == (8.4, 52.1)


def test_live_releases_with_no_rate_and_shared_landings_are_refused(tmp_path):
    rule = """
        [[removals]]
        name = "r"
        fleets = [
            { name = "a", catch_history = {}, landings = {} },
            { name = "b", landings = { flag = "S" } },
            { name = "c", landings = { flag = "X" } },
        ]
    """
    message = refusal(tmp_path, DATA + rule, **FILES)
    assert "The fleet a releases animals alive: mako" in message
    assert "The fleets a and b have the same landings" in message
    assert "`landings` of the fleet c selects no row" in message
