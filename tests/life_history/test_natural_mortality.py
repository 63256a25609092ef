"""Growth curves and the estimators of natural mortality, on examples worked by hand."""

from math import e, log
from typing import get_args

import pytest
from pytest import approx

from sharkmort.topics.life_history.rules import Method
from tests.helpers import build_study, column, one, query, refusal

DATA = """
[[data]]
kind = "life_history"
file = "rates.csv"
"""
RATES = """
species,area,max_age,max_age_upper_years,age_at_maturity,k,l_inf,t0,growth_model,weight_kg,gsi,m
a,north,20,,10,0.1,200,-2,,10,4%,0.18
b,north,10,,,,,,,,,
b,south,20,,,,,,,,,
b,west,30,50,5,,,,,,,
c,north,,,,0.2,100,3,Gompertz,,,
"""
STUDY = f"""{DATA}
[[natural_mortality]]
name = "median"
methods = ["hamel_cope_max_age", "jensen_maturity"]

[[natural_mortality]]
name = "geometric"
methods = ["hamel_cope_max_age", "lorenzen"]
combine = "geometric_mean"
where = {{ species = "b", area = ["north", "west"] }}

[[natural_mortality]]
name = "all"
where = {{ species = "a" }}

[[natural_mortality]]
name = "published"
methods = ["published"]
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("natural"), STUDY, rates=RATES)


def test_each_formula_as_worked_in_the_manual(db):
    rows = query(db, "from natural_mortality_estimates where species = 'a'")
    assert {row["method"]: row["m"] for row in rows} == approx(
        {
            "hoenig_fish": 0.209,
            "hoenig_cetaceans": 0.187,
            "hewitt_hoenig": 0.211,
            "then_max_age": 0.315,
            "hamel_cope_max_age": 0.270,
            "dureuil": 0.194,
            "jensen_maturity": 0.165,
            "frisk_maturity": 0.159,
            "then_growth": 0.133,
            "hamel_cope_growth": 0.155,
            "jensen_growth": 0.150,
            "frisk_growth": 0.166,
            "lorenzen": 0.211,
            "gsi": 0.073,
            "published": 0.180,
        },
        abs=0.0005,
    )
    assert {row["method"] for row in rows} | {"tags"} == set(get_args(Method))


def test_a_gompertz_k_feeds_no_von_bertalanffy_formula(db):
    assert not query(db, "from natural_mortality_estimates where species = 'c'")


def test_estimates_are_combined_within_a_method_first(db):
    # 5.4/10, 5.4/20 and 5.4/40 have the median 0.27, which stands beside 1.65/5.
    found = one(db, "from natural_mortality_rates where rule = 'median' and species = 'b'")
    assert (found["m"], found["low"], found["high"]) == approx((0.30, 0.135, 0.54))
    assert one(db, "from life_history_rates where rule = 'geometric'")["m"] == approx(0.27)


def test_published_values_enter_only_when_named(db):
    assert one(db, "from natural_mortality_rates where rule = 'all'")["estimates"] == 14
    assert one(db, "from life_history_rates where rule = 'published'")["m"] == 0.18


def test_a_named_method_without_inputs_is_warned_of(db):
    [message] = column(db, "select message from warnings where rule = 'geometric'")
    assert "without lorenzen" in message


def test_growth_curves(db):
    length = "select length_cm from growth_curves where species = ? and age = ?"
    assert column(db, length, "a", 8) == approx([200 * (1 - 1 / e)])
    assert column(db, length, "c", 3) == approx([100 / e])
    assert column(db, "select max(age) from growth_curves where species = 'a'") == [20]
    macros = """select von_bertalanffy_age(100, 200, 0.1, -2),
        von_bertalanffy_age(200, 200, 0.1, 0),
        von_bertalanffy_t0(100, 200, 0.1), logistic_length(3, 100, 0.2, 3)"""
    assert list(one(db, macros).values()) == [
        approx(10 * log(2) - 2),
        None,
        approx(-10 * log(2)),
        50,
    ]


def test_m_from_tags_stands_beside_the_formulas_and_reaches_a_catch_limit(tmp_path):
    # With every cause known, M is natural deaths over animal-years: 2 in 3,650 days.
    fates = [(1, "catch"), (2, "catch"), (3, "catch"), (4, "catch"), (300, "natural")]
    fates += [(340, "natural"), *[(300, "")] * 10]
    tags = "species,days,died,cause\n" + "".join(f"a,{d},{bool(c)},{c}\n" for d, c in fates)
    study = f"""{DATA}
        [[data]]
        kind = "tags"
        file = "tags.csv"
        [[data]]
        kind = "survey_biomass"
        file = "survey.csv"
        set = {{ survey = "trawl", species = "a", cv = 0.2 }}
        [[survival]]
        name = "fit"
        natural_mortality = "by_cause"
        [[natural_mortality]]
        name = "tagged"
        survival = "fit"
        [[biomass]]
        name = "stock"
        [[harvest]]
        name = "limit"
        tier = 5
        biomass = "stock"
        natural_mortality = "tagged"
    """
    survey = "year,biomass_t\n2020,1000\n2021,1000\n2022,1000"
    db = build_study(tmp_path, study, rates=RATES, tags=tags, survey=survey)
    found = one(db, "from natural_mortality_estimates where method = 'tags'")
    assert found["ci_low"] < found["m"] == approx(0.2, rel=1e-4)
    assert one(db, "from harvest_specs")["ofl_t"] == approx(200, rel=1e-4)


def test_impossible_parameters_are_refused_by_line(tmp_path):
    rates = "species,max_age,age_at_maturity,l_inf,m\na,0,,,\na,10,12,,\na,,,-1.9,\na,,,,9.7\n"
    lines = refusal(tmp_path, DATA, rates=rates).splitlines()
    assert [line.split(",")[1] for line in lines] == [f" line {n}" for n in (2, 3, 4, 5)]


def test_a_rule_without_estimates_is_refused(tmp_path):
    rule = "[[natural_mortality]]\nname = 'x'\nwhere = { species = 'z' }"
    assert "finds no estimate" in refusal(tmp_path, DATA + rule, rates=RATES)
