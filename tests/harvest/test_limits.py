"""The manual's worked example, and the rules that are refused or warned of."""

import math

import numpy as np
import pytest

from sharkmort import InputError, report
from sharkmort.study.study_file import read_study
from tests.helpers import build_study, one, query, refusal, write_study

CATCH = """
    region,vintage,year,species,fishery,catch_t
    north,2021-06-01,2017,dogfish,,10
    north,2021-06-01,2018,dogfish,,20
    north,2021-06-01,2019,dogfish,,30
    north,2021-06-01,2020,dogfish,,60
    north,2021-06-01,2021,dogfish,,5
    north,2021-06-01,2017,sleeper,,8
    north,2021-06-01,2018,sleeper,,2
    north,2021-06-01,2019,sleeper,,4
    north,2021-06-01,2020,sleeper,,2
    north,2021-06-01,2021,sleeper,,1
    north,2021-06-01,2020,dogfish,cod,45
    north,2021-06-01,2020,dogfish,halibut,15
    north,2021-01-15,2017,dogfish,,10
    north,2021-01-15,2018,dogfish,,20
    north,2021-01-15,2019,dogfish,,30
    north,2021-01-15,2020,dogfish,,40
    north,2021-01-15,2017,sleeper,,8
    north,2021-01-15,2018,sleeper,,2
    north,2021-01-15,2019,sleeper,,4
    north,2021-01-15,2020,sleeper,,2
    north,2019-01-15,2018,dogfish,,20
    south,,2020,dogfish,,7
"""
# Surveys that agree are smoothed to what they say.
SURVEY = """
    year,species,biomass_t,cv
    2016,Dogfish,1000,0.2
    2018,Dogfish,1000,0.2
    2020,Dogfish,1000,0.2
    2016,salmon,0,
    2018,salmon,0,
    2020,salmon,0,
"""
DATA = """
    [[data]]
    kind = "catch_history"
    file = "catch.csv"
    [[data]]
    kind = "survey_biomass"
    file = "survey.csv"
    [[data]]
    kind = "life_history"
    file = "biology.csv"
    [[biomass]]
    name = "trawl"
    catch = { region = "north" }
    [[natural_mortality]]
    name = "longevity"
    methods = ["hewitt_hoenig"]
"""
FILES = {"catch": CATCH, "survey": SURVEY, "biology": "species,max_age_years\ndogfish,42.2\n"}
NORTH = 'tier = 6; where = { region = "north" }; years = { from = 2017, to = 2020 }'
DOGFISH = 'tier = 5; biomass = "trawl"; where = { species = "Dogfish" }'
IN_2020 = "tier = 6; years = { from = 2020, to = 2020 }"


def harvest(**rules):
    return "".join(
        f'[[harvest]]\nname = "{name}"\n{keys.replace("; ", chr(10))}\n'
        for name, keys in rules.items()
    )


RULES = harvest(
    mean=NORTH,
    median='based_on = "mean"; statistic = "median"',
    max='based_on = "mean"; statistic = "max"',
    max_of_complex='based_on = "max"; of = "complex"',
    p75='based_on = "mean"; statistic = 75',
    scaled='based_on = "mean"; scalar = 2; abc_fraction = 0.5',
    january='based_on = "mean"; where = { region = "north", vintage = 2021-01-15 }',
    sleeper='based_on = "mean"; where = { region = "north", species = "sleeper" }',
    not_halibut=f'{IN_2020}; where = {{ region = "north", fishery = {{ not = "halibut" }} }}',
    part_year='based_on = "mean"; years = { from = 2018, to = 2021 }',
    two_regions=IN_2020,
    by_m=f"{DOGFISH}; m = 0.1",
    by_f=f"{DOGFISH}; m = 0.1; f = 0.04; catchability = {{ dogfish = 0.5 }}",
    by_longevity=f'{DOGFISH}; natural_mortality = "longevity"',
    never_caught='tier = 5; biomass = "trawl"; f = 0.04',
    rounded='based_on = "p75"; round_ofl = true; area_shares = { east = 0.25, west = 0.75 }',
    mixed='members = ["by_f", "sleeper"]',
    stair='stair_step = { from = "mean", to = "mixed", steps = 4 }',
    stair_of_complex='stair_step = { from = "max_of_complex", to = "mixed", steps = 2, step = 1 }',
)


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("limits"), DATA + RULES, **FILES)


@pytest.fixture(scope="module")
def specs(db):
    found = {}
    for row in query(db, "from harvest_specs"):
        found.setdefault(row["rule"], {})[row["species"] and row["species"].lower()] = row
    return found


@pytest.fixture(scope="module")
def totals(db):
    return {row["rule"]: row for row in query(db, "from harvest_totals")}


@pytest.mark.parametrize(
    ("rule", "ofl_t"),
    [
        ("mean", {"dogfish": 30, "sleeper": 4}),
        ("median", {"dogfish": 25, "sleeper": 3}),
        ("max", {"dogfish": 60, "sleeper": 8}),
        ("max_of_complex", {None: 62}),
        ("p75", {"dogfish": 37.5, "sleeper": 5}),
        ("january", {"dogfish": 25, "sleeper": 4}),
        ("not_halibut", {"dogfish": 45}),
        ("two_regions", {"dogfish": 67, "sleeper": 2}),
        ("by_m", {"dogfish": 100}),
        ("by_f", {"dogfish": 80}),
        ("by_longevity", {"dogfish": 100}),
        ("mixed", {"dogfish": 80, "sleeper": 4}),
        ("stair", {"dogfish": 42.5, "sleeper": 4}),
        ("stair_of_complex", {None: 73}),
    ],
)
def test_worked_example(specs, totals, rule, ofl_t):
    assert {name: row["ofl_t"] for name, row in specs[rule].items()} == pytest.approx(ofl_t)
    assert totals[rule]["ofl_t"] == pytest.approx(sum(ofl_t.values()))
    assert totals[rule]["abc_t"] == pytest.approx(0.75 * sum(ofl_t.values()))


def test_scalar_and_abc_fraction(totals):
    assert (totals["scaled"]["ofl_t"], totals["scaled"]["abc_t"]) == (68, 34)


def test_the_abc_comes_from_the_rounded_ofl(specs):
    """37.5 t becomes 38 t, and 0.75 × 38 = 28.5 becomes 29, where 0.75 × 37.5 is 28.1."""
    found = specs["rounded"]["dogfish"]
    assert (found["ofl_t"], found["abc_t"]) == (38, 29)


def test_stated_shares_split_the_abc(db):
    sql = "select area, abc_t from harvest_areas where rule = 'rounded' and species = 'dogfish'"
    assert dict(map(dict.values, query(db, sql))) == {"east": 7.25, "west": 21.75}


def test_the_interval_of_tier_5(db):
    """Three equal surveys with a CV of 0.2 give a log variance of ln(1.04) / 3."""
    found = one(db, "from harvest_tier5 where rule = 'by_f'")
    factor = math.exp(1.959964 * math.sqrt(math.log(1.04) / 3))
    assert (found["ofl_ci_low"], found["ofl_ci_high"]) == pytest.approx((80 / factor, 80 * factor))


def test_catch_against_tier_5_limits_and_against_biomass(db):
    sql = "select catch_t, abc_t, above_abc from harvest_against_catch where rule = ? and year = ?"
    assert list(one(db, sql, "by_f", 2019).values()) == [30, pytest.approx(60), False]
    assert list(one(db, sql, "mixed", 2020).values()) == [62, pytest.approx(63), False]
    shares = query(db, "select year, share from catch_against_biomass where year >= 2020")
    assert dict(map(dict.values, shares)) == {2020: pytest.approx(0.06), 2021: None}


def test_the_accounts_of_tier_6(db):
    sql = "select outcome, amount from accounts where rule = 'mean' and measure = 'catch_t'"
    assert dict(map(dict.values, query(db, sql))) == {
        "used": 4 * 34,
        "outside the base period": 6,
        "part of a total that is also given": 60,
        "of an earlier vintage": 136,
        "not selected by where": 7,
    }


def test_a_complex_keeps_each_species_tier(specs):
    assert {name: row["tier"] for name, row in specs["mixed"].items()} == {
        "dogfish": 5,
        "sleeper": 6,
    }


def test_every_step_of_the_stair(db):
    steps = query(db, "from harvest_stair_steps where rule = 'stair' order by step")
    assert [row["ofl_t"] for row in steps] == pytest.approx([34, 46.5, 59, 71.5, 84])
    assert [row["step"] for row in steps if row["is_taken"]] == [1]


def test_percentiles_are_those_of_numpy(db):
    random = np.random.default_rng(6)
    lists = [sorted(random.lognormal(3, 2, size).tolist()) for size in (1, 2, 7, 13, 40)]
    found = query(
        db,
        """select amounts, p, harvest_percentile(amounts, p) as ours
        from unnest(?::double[][]) as a (amounts), unnest([1, 33.3, 50, 95, 100]) as b (p)""",
        lists,
    )
    assert len(found) == 25
    for row in found:
        assert row["ours"] == pytest.approx(np.percentile(row["amounts"], float(row["p"])))


def test_a_species_without_biomass_leaves_no_total(specs, totals):
    assert specs["never_caught"]["salmon"]["ofl_t"] is None
    assert totals["never_caught"]["ofl_t"] is None
    assert totals["never_caught"]["reason"].startswith("salmon: ")


def test_limits_are_compared_between_vintages(db):
    incomplete, found = query(
        db,
        """from harvest_vintage_changes
        where rule = 'january' and species is null and is_consecutive order by old_vintage""",
    )
    assert (found["old_ofl_t"], found["new_ofl_t"]) == (29, 34)
    assert found["change"] == pytest.approx(5 / 29)
    assert incomplete["old_ofl_t"] is None
    assert "missing" in incomplete["reason"]


def test_the_year_that_sets_a_maximum_is_not_above_it(db):
    found = one(db, "from harvest_against_catch where rule = 'max_of_complex' and year = 2020")
    assert (found["catch_t"], found["above_abc"], found["above_ofl"]) == (62, True, False)


def test_warnings(db):
    found = query(db, "from warnings where code like 'harvest%' order by rule")
    assert [row["rule"] for row in found] == ["never_caught", "part_year", "two_regions"]
    for row, words in zip(found, ["salmon", "part year, 2021", "north, south"], strict=True):
        assert words in row["message"]


def test_the_paper_states_each_form_of_rule(db, tmp_path):
    report("test", tmp_path / "paper.md", db=db)
    paper = " ".join((tmp_path / "paper.md").read_text(encoding="utf-8").split())
    for words in [
        "(OFL) is 34 t",
        "takes the maximum of the complex",
        "takes 2 times the mean",
        "a catchability of 0.5 for dogfish, and an F of 0.04",
        "adds up the limits of",
        "step 1 of 4 equal steps",
    ]:
        assert words in paper


def test_rules_that_would_miscount_are_refused(tmp_path):
    rules = harvest(
        mean=NORTH,
        gap='based_on = "mean"; years = { from = 2015, to = 2020 }',
        nothing='based_on = "mean"; where = { region = "North" }',
        dogfish=f"{DOGFISH}; f = 0.04",
        twice='members = ["mean", "dogfish"]',
        lopsided='stair_step = { from = "mean", to = "dogfish", steps = 3 }',
        circle='members = ["circle"]',
        misspelt=f"{DOGFISH}; f = {{ dogfsh = 0.04 }}",
        unknown_part=f'{IN_2020}; where = {{ region = "west" }}',
        orcs='tier = 6; where = { region = "north" }; orcs = { score = 2, year = 2021 }',
    )
    catch = CATCH + "    west,,2020,ray,trawl,100\n    west,,2020,ray,longline,NA\n"
    said = refusal(tmp_path, DATA + rules, **FILES | {"catch": catch})
    for words in [
        "does not give Dogfish exactly one F or M",
        "`f` names dogfsh",
        "lacks the catch of ray in west in 2020. No weight was reported on line 25 of catch.csv",
        "in 2011, 2012, 2013, 2014, 2015, 2016",
        "lacks the catch of dogfish in north (vintage 2021-06-01) in 2015, 2016",
        "selects no rows of catch_history",
        "north vintage 2021-06-01, south",
        "'dogfish' and 'mean' both limit Dogfish",
        "Only the `from` end of the stair-step limits sleeper",
        "'circle' has `members`",
    ]:
        assert words in said


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("scalar = 2", "`tier` (5 or 6)"),
        ("tier = 6", "needs a base period"),
        (f"{NORTH}; f = 0.04", "Remove `f`, which Tier 6"),
        (f"{NORTH}; statistic = 0.95", "percentile from 1 to 100"),
        (f'{NORTH}; scenario = "high"', "name one in `removals`"),
        (f"{NORTH}; abc_fraction = 75", "abc_fraction"),
        ("tier = 6; years = { from = 97, to = 2008 }", "four digits"),
        (DOGFISH, "needs `f`, `m`"),
        (f"{DOGFISH}; f = 4", "0.04, not 4%"),
        (f"{DOGFISH}; f = 0.04; catchability = 0", "above 0"),
        (f'{DOGFISH}; m = 0.1; natural_mortality = "longevity"', "keep one"),
        ('tier = 5; biomass = "trawl"; f = 0.1; where = { area = 1 }', "only choose species"),
        ('tier = 5; biomass = "trawls"; f = 0.1', "no [[biomass]] rule 'trawls'"),
        ('members = ["a", "a"]', "twice"),
        (f"{NORTH}; area_shares = {{ east = 0.5, west = 0.4 }}", "add up to 0.9"),
        (f"{NORTH}; orcs = {{ score = 2, year = 2022 }}", "Remove `years`"),
        ("tier = 6; orcs = { score = 1.49, year = 2022 }", "is underexploited, and only"),
        ("tier = 6; orcs = { score = 2.51, year = 2022 }", "is overexploited, and only"),
        ('tier = 6; orcs = { score = 2, status = "overexploited", year = 2022 }', "one of `score`"),
        ("tier = 6; orcs = { scores = { trend = 4 }, year = 2022 }", "less than or equal to 3"),
        ('stair_step = { from = "a", to = "b", steps = 2, step = 3 }', "beyond the last"),
    ],
)
def test_keys_that_do_not_fit_are_refused(tmp_path, keys, words):
    with pytest.raises(InputError) as caught:
        read_study(write_study(tmp_path, DATA + harvest(rule=keys)))
    assert words in str(caught.value)
