"""A part that one gear, fate, region or fleet lacks must not vanish from a sum."""

import pytest

from tests.helpers import build_study, column, one, query

STUDY = """
data = [
    { kind = "releases", file = "releases.csv" },
    { kind = "catch_history", file = "landings.csv", set = { component = "landings" } },
    { kind = "observer_totals", file = "seen.csv" },
    { kind = "fleet_totals", file = "fleet.csv" },
]
discards = [{ name = "d", per = "trips", strata = ["year"] }]
mortality = [{ name = "m", rates = { rod = 0.1, net = 0.5, pot = 0.25 } }]
[[removals]]
name = "supplied"
fleets = [{ discards = "d", mortality = "m", gear = "pot" }]
[[removals]]
name = "releases"
fleets = [
    { releases = { species = "shark" }, mortality = "m" },
    { releases = { species = "ray" }, mortality = "m", mean_weight_kg = 4 },
]
[[removals]]
name = "landed"
landings = {}
[[removals.fleets]]
releases = { species = "ray" }
mortality = "m"
years = { from = 2020, to = 2020 }
mean_weight_kg = 4
"""
RELEASES = """
species,year,gear,fate,number,weight_kg,cv
shark,2020,rod,live,100,500,0
shark,2020,net,live,10,,0
shark,2020,net,dead,3,,0
shark,2021,rod,live,100,500,0
shark,2022,rod,live,100,500,0
shark,2022,net,live,10,,0
ray,2020,rod,live,,200,0
"""
LANDINGS = """
species,region,year,catch_t
ray,east,2019,1
ray,west,2019,2
ray,east,2020,1
skate,east,2020,1
"""
SEEN = """
year,trips,species,fate,number,number_variance
2020,4,shark,dead,4,32
2020,4,shark,live,12,320
"""
FILES = {"releases": RELEASES, "landings": LANDINGS, "seen": SEEN, "fleet": "year,trips\n2020,16\n"}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("gaps"), STUDY, **FILES)


def totals(db, rule, species):
    sql = "from total_removals where rule = ? and species = ? and scenario = 'base'"
    return {(row["measure"], row["year"]): row["total"] for row in query(db, sql, rule, species)}


def test_a_gear_that_lacks_a_measure_year_or_fate(db):
    found = totals(db, "releases", "shark")
    assert found.pop(("number", 2020)) == 10 + 5 + 3
    assert list(found.values()) == [None] * 5


def test_weights_become_numbers(db):
    assert totals(db, "releases", "ray") == {("weight_kg", 2020): 20, ("number", 2020): 5}


def test_landings_alone_and_landings_that_lack_a_region_or_measure(db):
    assert totals(db, "landed", "ray") == {
        ("weight_kg", 2019): 3000,
        ("weight_kg", 2020): None,
        ("number", 2019): None,
        ("number", 2020): None,
    }


def test_a_species_that_one_source_lacks_is_warned_of(db):
    messages = column(db, "select message from warnings")
    assert "The fleet releases 1 has no estimate of ray, and adds nothing to it" in messages
    assert "For skate in 2020, there are landings but no fleet, so there is no total" in messages


def test_an_unknown_covariance_leaves_no_interval(db):
    row = one(db, "from total_removals where rule = 'supplied' and scenario = 'base'")
    assert row["total"] == pytest.approx(28)
    assert row["variance"] is row["ci_low"] is row["ci_high"] is None
    assert "covariance" in row["reason"]
