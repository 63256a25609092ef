"""Limits that rest on other rules: estimated removals, and a life table."""

import math

import pytest

from tests.helpers import build_study, column, one, query, refusal

# Half of the hauls are seen. 2019: 2 t live and 1 t dead discards. 2020: 6 t and 1 t.
FILES = {
    "hauls": "haul,year\n1,2019\n2,2019\n3,2020\n4,2020\n",
    "catch": """
        haul,species,fate,weight_kg
        1,dogfish,live,1000
        2,dogfish,dead,500
        3,dogfish,live,3000
        4,dogfish,dead,500
    """,
    "survey": "year,species,biomass_t,cv\n2020,Dogfish,1000,0.2\n",
    "fleet": "year,hauls\n2019,4\n2020,4\n",
    "landings": """
        vintage,year,species,component,catch_t
        2021-01-01,2019,dogfish,landings,99
        2021-01-01,2020,dogfish,landings,99
        2021-06-01,2019,dogfish,landings,10
        2021-06-01,2020,dogfish,landings,20
    """,
}
STUDY = """
    data = [
        { kind = "hauls", file = "hauls.csv" },
        { kind = "catch", file = "catch.csv" },
        { kind = "fleet_totals", file = "fleet.csv" },
        { kind = "catch_history", file = "landings.csv" },
        { kind = "survey_biomass", file = "survey.csv" },
    ]
    [[discards]]
    name = "trawl"
    per = "hauls"
    strata = ["year"]
    [[mortality]]
    name = "panel"
    method = "fixed"
    rates = { trawl = { low = 0.1, base = RATE, high = 1.0 } }
    [[removals]]
    name = "all"
    fleets = [{ discards = "trawl", mortality = "panel", gear = "trawl" }]
    landings = {}
    [[harvest]]
    name = "base"
    tier = 6
    removals = "all"
    years = { from = 2019, to = 2020 }
    [[harvest]]
    name = "high"
    based_on = "base"
    scenario = "high"
    [[biomass]]
    name = "trawl"
    [[harvest]]
    name = "tier_5"
    tier = 5
    biomass = "trawl"
    f = 0.02
    removals = "all"
"""
OFL = "select ofl_t from harvest_totals where rule <> 'tier_5' order by rule"


def test_a_new_mortality_rate_reaches_the_limit_in_one_build(tmp_path):
    db = build_study(tmp_path, STUDY.replace("RATE", "0.25"), **FILES)
    assert column(db, OFL) == pytest.approx([15 + 1 + 0.25 * 4, 15 + 1 + 4])
    compared = "select catch_t, above_abc from harvest_against_catch where rule = 'tier_5'"
    found = [tuple(row.values()) for row in query(db, f"{compared} order by year")]
    assert found == [(pytest.approx(11.5), False), (pytest.approx(22.5), True)]
    build_study(tmp_path, STUDY.replace("RATE", "0.5"))
    assert column(db, OFL) == pytest.approx([15 + 1 + 0.5 * 4, 15 + 1 + 4])
    assert column(db, OFL, at=1)[0] == pytest.approx(17)
    assert not query(db, "from stale_results")
    # A year whose removals are not known gives no limit.
    files = FILES | {"fleet": "year,hauls\n2018,4\n2019,4\n2020,4\n"}
    study = STUDY.replace("RATE", "0.25").replace("from = 2019", "from = 2018")
    assert "lacks the catch of dogfish in 2018" in refusal(tmp_path, study, **files)


def test_tier_5_takes_the_sustainable_f_of_a_life_table(tmp_path):
    db = build_study(
        tmp_path,
        """
        data = [{ kind = "survey_biomass", file = "survey.csv" }]
        [[biomass]]
        name = "trawl"
        [[demography]]
        name = "one_litter"
        species = "dogfish"
        age_at_maturity_years = 5
        max_age_years = 5
        m_per_year = 0.1
        female_pups_per_year = 2
        [[harvest]]
        name = "sustainable"
        tier = 5
        biomass = "trawl"
        demography = "one_litter"
        """,
        survey="year,species,biomass_t,cv\n"
        + "".join(f"{year},dogfish,1000,0.2\n" for year in (2016, 2018, 2020)),
    )
    # A female breeds once, at age 5, and replaces herself if 2 exp(-5 (M + F)) = 1.
    f = math.log(2) / 5 - 0.1
    found = one(db, "from harvest_tier5")
    assert (found["f"], found["ofl_t"]) == pytest.approx((f, 1000 * f))
    assert found["f_source"] == "demography"
