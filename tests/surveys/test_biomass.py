"""Swept-area biomass and the smoother: the manual's examples, the edges and the refusals."""

import math
from contextlib import closing

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

import sharkmort
from sharkmort.topics.surveys.functions import random_walk_smooth
from tests.helpers import build_study, column, one, query, refusal

TRAWL = """
    [[data]]
    kind = "survey_stations"
    file = "hauls.csv"

    [[data]]
    kind = "survey_catch"
    file = "catch.csv"

    [[data]]
    kind = "survey_strata"
    file = "strata.csv"

    [[swept_area]]
    name = "species"
    """
STRATA = "stratum,area_km2\nshallow,1000\ndeep,500\n"
HAULS = """
    haul,year,stratum,swept_ha,effective
    1,2020,shallow,2,Y
    2,2020,shallow,4,Y
    3,2020,shallow,5,Y
    4,2020,deep,2,Y
    5,2020,deep,2,Y
    6,2020,deep,2,N
    7,2021,shallow,2,Y
    8,2021,shallow,2,Y
    9,2022,shallow,2,Y
    10,2022,deep,2,Y
    11,2022,deep,2,Y
    """
CATCH = """
    haul,species,number,weight_kg
    1,dogfish,1,2
    2,dogfish,1,3
    2,dogfish,2,5
    4,dogfish,2,4
    6,dogfish,50,100
    5,sleeper,1,4
    7,dogfish,1,
    9,dogfish,1,2
    """
PUBLISHED = '[[data]]\nkind = "survey_biomass"\nfile = "biomass.csv"\n[[biomass]]\nname = "all"\n'
# ln(1 + CV^2) = 0.1
CV = math.sqrt(math.expm1(0.1))


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    rules = """
    [[swept_area]]
    name = "complex"
    groups = { sharks = ["dogfish", "sleeper"] }

    [[data]]
    kind = "survey_biomass"
    file = "biomass.csv"

    [[biomass]]
    name = "hauls"
    swept_area = "species"
    where = { year = 2020 }

    [[biomass]]
    name = "published"
    to_year = 2005

    [[biomass]]
    name = "split"
    where = { survey = "example" }
    breaks = [2002]

    [[biomass]]
    name = "retrospective"
    where = { survey = "example" }
    to_year = 2001
    """
    biomass = f"""
    survey,design,area,species,year,biomass_t,cv,se_t
    example,,,dogfish,2000,100,{CV},
    example,,,dogfish,2001,NA,,
    example,,,dogfish,2002,{100 * math.e},{CV},
    changed,old,east,dogfish,1990,9000,0.1,
    changed,old,west,dogfish,1990,500,0.1,
    changed,old,east,dogfish,1991,5000,0.1,
    changed,new,east,dogfish,1992,50,,10
    changed,new,east,dogfish,1993,50,,10
    changed,new,east,dogfish,1994,0,,
    changed,new,east,salmon,1994,0,,
    chance,,a,skate,2000,100,0.2,
    chance,,b,skate,2000,200,0.2,
    chance,,c,skate,2000,300,0.2,
    isles,,isles,sleeper,2000,70,0.2,
    isles,,near,sleeper,2000,70,0.2,
    isles,,far,sleeper,2000,0,,
    gulf,,gulf,sleeper,2000,100,0.2,
    gulf,,inner,sleeper,2000,60,0.2,
    complex,,,mako,2000,30,0.2,
    complex,,,blue,2000,45,0.2,
    complex,,,sharks,2000,75,0.2,
    renamed,,north,ray,2000,100,0.2,
    renamed,,north.,ray,2001,100,0.2,
    """
    folder = tmp_path_factory.mktemp("biomass")
    files = {"hauls": HAULS, "catch": CATCH, "strata": STRATA, "biomass": biomass}
    return build_study(folder, TRAWL + rules, **files)


def swept(db, rule, species, year):
    sql = "from swept_area_biomass where rule = ? and species = ? and year = ?"
    return one(db, sql, rule, species, year)


def trend(db, rule, survey, species="dogfish"):
    sql = "from biomass_trends where rule = ? and survey = ? and species = ?"
    return {row["year"]: row for row in query(db, sql, rule, survey, species)}


def warnings(db, rule):
    return " ".join(column(db, "select message from warnings where rule = ?", rule))


def test_swept_area_worked_example(db):
    row = swept(db, "species", "dogfish", 2020)
    assert (row["hauls"], row["hauls_with_catch"]) == (5, 3)
    assert (row["biomass_t"], row["variance_t2"]) == pytest.approx((150, 10_000 / 3 + 2_500))


def test_a_group_is_summed_within_each_haul_and_replaces_its_members(db):
    row = swept(db, "complex", "sharks", 2020)
    assert (row["biomass_t"], row["variance_t2"]) == pytest.approx((200, 10_000 / 3))
    assert column(db, "select distinct species from swept_area_biomass where rule = 'complex'") == [
        "sharks"
    ]


def test_a_missing_weight_is_not_a_zero(db):
    row = swept(db, "species", "dogfish", 2021)
    assert row["biomass_t"] is None
    assert "not weighed" in row["reason"]
    assert swept(db, "species", "sleeper", 2021)["biomass_t"] == 0


def test_catch_in_a_lone_haul_gives_no_variance(db):
    row = swept(db, "species", "dogfish", 2022)
    assert (row["biomass_t"], row["variance_t2"]) == (pytest.approx(100), None)
    assert row["strata_without_variance"] == 1


def test_a_missed_stratum_is_warned_of(db):
    assert "In 2021, the survey missed strata" in warnings(db, "species")


def test_the_smoother_takes_swept_area_estimates(db):
    row = one(db, "from biomass_latest where rule = 'hauls' and species = 'dogfish'")
    assert row["biomass_t"] == pytest.approx(150)


def test_smoother_worked_example(db):
    years = trend(db, "published", "example")
    assert list(years) == list(range(2000, 2006))
    logs = [math.log(years[year]["biomass_t"] / 100) for year in (2000, 2001, 2002, 2005)]
    assert logs == pytest.approx([0.1, 0.5, 0.9, 0.9])
    assert years[2001]["process_sd"] ** 2 == pytest.approx(0.4)
    assert years[2001]["log_se"] == pytest.approx(0.5)
    assert years[2001]["ci_high"] == pytest.approx(100 * math.exp(0.5 + 1.959964 * 0.5))


def test_designs_are_never_smoothed_across(db):
    years = trend(db, "published", "changed")
    assert [years[year]["design"] for year in (1991, 1992, 2005)] == ["old", "new", "new"]
    assert years[1992]["biomass_t"] == pytest.approx(50)
    assert years[1992]["log_se"] ** 2 == pytest.approx(math.log(1.04) / 2)
    split = trend(db, "split", "example")
    assert {year: (row["design"], round(row["biomass_t"])) for year, row in split.items()} == {
        2000: ("before 2002", 100),
        2002: ("from 2002", 272),
    }


def test_tier_5_gets_the_latest_design_of_each_survey(db):
    row = one(db, "from biomass_latest where rule = 'published' and species = 'dogfish'")
    assert (row["year"], row["surveys"]) == (2005, 2)
    assert row["biomass_t"] == pytest.approx(50 + 100 * math.exp(0.9))


def test_an_early_to_year_ignores_later_surveys(db):
    last = trend(db, "retrospective", "example")[2001]
    assert (last["biomass_t"], last["ci_high"]) == (pytest.approx(100), None)
    assert "two estimates" in last["reason"]


def test_a_species_never_caught_has_no_estimate(db):
    row = one(db, "from biomass_latest where rule = 'published' and species = 'salmon'")
    assert (row["biomass_t"], row["reason"]) == (None, "No survey caught the species.")


def test_an_area_that_equals_the_others_by_chance_is_kept(db):
    assert trend(db, "published", "chance", "skate")[2000]["biomass_t"] == pytest.approx(600)


@pytest.mark.parametrize(
    "words",
    [
        "area c equals the sum",
        "1 of the 3 estimates",
        "process SD",
        "the area west",
        "areas north and north.",
        "changed ended before example",
    ],
)
def test_doubtful_trends_are_warned_of(db, words):
    assert words in warnings(db, "published")


def test_the_smoother_is_callable_from_sql(db):
    with closing(sharkmort.connect(db, read_only=True)) as con:
        [[rows]] = con.execute(
            "select random_walk_smooth([2000, 2002], [100, 400], [0.2, 0.2], null, null)"
        ).fetchall()
    middle = [row["biomass"] for row in rows if row["is_total"] and row["year"] == 2001]
    assert middle == pytest.approx([200])


def test_the_only_area_with_catch_is_not_taken_for_a_second_total(db):
    found = one(db, "from biomass_trends where survey = 'isles' and year = 2000")
    assert found["biomass_t"] == pytest.approx(70)
    said = " ".join(column(db, "select message from warnings where value in ('isles', 'gulf')"))
    assert "The area isles equals the sum" in said
    assert "The area gulf is named like a total" in said
    assert "near" not in said


def test_a_complex_among_its_species_is_warned_of(db):
    assert column(db, "select value from warnings where message like '%other species'") == [
        "sharks"
    ]


def dense_smoother(log_sd, logs, noise):
    """The textbook form: the precision matrix of all years' states, given the observations."""
    steps = np.diff(np.eye(len(logs)), axis=0)
    weight, seen = np.nan_to_num(1 / noise), np.nan_to_num(logs)
    precision = steps.T @ steps / math.exp(2 * log_sd) + np.diag(weight)
    mean = np.linalg.solve(precision, weight * seen)
    misfit = weight @ seen**2 - mean @ precision @ mean
    cost = len(steps) * log_sd + (np.linalg.slogdet(precision)[1] + misfit) / 2
    return cost, mean, np.diag(np.linalg.inv(precision))


@pytest.mark.parametrize("seed", range(3))
def test_the_total_of_shuffled_areas_agrees_with_a_dense_smoother(seed):
    random = np.random.default_rng(seed)
    cvs = random.uniform(0.1, 0.5, (3, 15))
    logs = 5 + np.cumsum(random.normal(0, 0.4, cvs.shape), axis=1) + random.normal(0, cvs)
    cvs[0, :4] = cvs[1, 6:9] = cvs[2, -2:] = np.nan

    def total(log_sd):
        fits = [dense_smoother(log_sd, *area) for area in zip(logs, np.log1p(cvs**2), strict=True)]
        costs, means, variances = map(np.array, zip(*fits, strict=True))
        summed = np.exp(means).sum(axis=0)
        return costs.sum(), np.log(summed), (np.exp(2 * means) * variances).sum(axis=0) / summed**2

    best = minimize_scalar(lambda x: total(x)[0], bracket=(-2, 0)).x
    below, at, above = (total(best + step) for step in (-1e-3, 0, 1e-3))
    curvature = (below[0] - 2 * at[0] + above[0]) / 1e-6
    variance = at[2] + ((above[1] - below[1]) / 2e-3) ** 2 / curvature
    cells = [tuple(cell) for cell in random.permutation(np.argwhere(~np.isnan(cvs)))]
    rows = random_walk_smooth(
        [2000 + year for _, year in cells],
        [math.exp(logs[cell]) for cell in cells],
        [cvs[cell] for cell in cells],
        [str(area) for area, _ in cells],
        None,
    )
    totals = [row for row in rows if row["is_total"]]
    assert [row["biomass"] for row in totals] == pytest.approx(np.exp(at[1]), rel=1e-5)
    assert [row["log_se"] ** 2 for row in totals] == pytest.approx(variance, rel=1e-4)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (([2000], [1, 2], [0.1], None, None), "equally long"),
        (([2000], [-1], [0.1], None, None), "above 0"),
        (([2000, 2000], [1, 2], [0.1, 0.1], None, None), "two estimates"),
        (([2000], [1], [0.1], None, 20_000), "longer than"),
    ],
)
def test_the_function_refuses_bad_lists(arguments, words):
    with pytest.raises(ValueError, match=words):
        random_walk_smooth(*arguments)


def test_estimates_that_cannot_be_smoothed_or_were_not_read_are_refused(tmp_path):
    study = f"""{PUBLISHED}
        [[data]]
        kind = "survey_biomass"
        file = "unread.csv"
        [[biomass]]
        name = "unread"
        where = {{ year = 1990 }}
        """
    rows = "year,net,biomass_t,cv\n2000,old,10,0.2\n2000,new,11,0.2\n2001,new,12,\n"
    message = refusal(tmp_path, study, biomass=rows, unread="year,estimate,cv\n1990,10,0.2\n")
    assert "line 3" in message
    assert "already has an estimate" in message
    assert "line 4" in message
    assert "needs a CV" in message
    assert "'unread': This rule selects no survey estimate" in message


def test_a_cv_in_percent_is_refused(tmp_path):
    assert 'cv = "%"' in refusal(tmp_path, PUBLISHED, biomass="year,biomass_t,cv\n2000,10,27\n")


def test_rows_that_repeat_a_key_are_refused(tmp_path):
    files = {
        "hauls": HAULS + "1,2020,deep,2,Y\n",
        "strata": STRATA + "deep,400\n",
        "biomass": "year,biomass_t,cv\n2000,10,0.2\n2000,11,0.2\n",
    }
    message = refusal(tmp_path, TRAWL + PUBLISHED, catch=CATCH, **files)
    for noun in ("haul", "stratum", "estimate"):
        assert f"{noun} is given twice" in message


def test_stray_catch_is_refused(tmp_path):
    hauls = HAULS + "2,2019,deep,2,Y\n"
    catch = CATCH + "99,dogfish,1,1\n"
    message = refusal(tmp_path, TRAWL, hauls=hauls, catch=catch, strata=STRATA)
    for words in ("Several surveys or years", 'unmatched = "drop"'):
        assert words in message


def test_hauls_without_a_stratum_or_area_swept_are_refused(tmp_path):
    hauls = HAULS + "12,2022,slope,2,Y\n    13,2022,deep,0,Y\n"
    toml = TRAWL + 'species = ["dogfish", "dogfsh"]'
    strata = "year,stratum,area_km2\n,shallow,1000\n,deep,500\n2020,deep,400\n,slope,0\n"
    message = refusal(tmp_path, toml, hauls=hauls, catch=CATCH, strata=strata)
    for words in ("'slope'", "no area swept", "Several rows of survey_strata", "'dogfsh'"):
        assert words in message
