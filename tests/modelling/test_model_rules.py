"""Models in a study. The dead SND of 2020 are the manual's example, with each trip in two hauls."""

import shutil
from contextlib import closing

import pytest

import sharkmort
from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.store.database import open_database
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.rules import Index
from sharkmort.topics.modelling.steps.discard_rows import discard_rows
from sharkmort.topics.modelling.steps.fleet import fleet_rows
from sharkmort.topics.modelling.steps.index_rows import index_rows
from sharkmort.tracing.explanations import explanation, matching
from tests.helpers import build_study, column, one, query, refusal, row_of

FILES = {
    "trips": """
        trip,year,area,gear,vessel,depth,light,hooks,x,y,z,bank
        1,2020,north,net,A,10.5,,0,1,1,1,inner
        2,2020,north,net,B,deep,1,1,2,2,2,inner
        3,2020,north,line,C,3,1,1,3,3,3,inner
        4,2020,south,net,A,3,1,1,3,3,3,inner
        5,2020,south,net,B,3,1,1,3,3,3,inner
        6,2019,north,net,A,3,1,1,3,3,3,outer
        7,2019,south,net,B,3,1,1,3,3,3,outer
        """,
    "hauls": """
        trip,haul,effort,zone
        1,1,4,shelf
        1,2,6,slope
        2,1,10,shelf
        2,2,10,slope
        3,1,15,shelf
        3,2,15,shelf
        4,1,5,shelf
        4,2,5,slope
        5,1,5,slope
        5,2,5,slope
        6,1,10,shelf
        7,1,30,slope
        """,
    "catch": """
        trip,haul,species,fate,number,weight_kg
        1,1,SND,dead,2,6
        3,1,SND,dead,1,3
        3,2,SND,dead,3,9
        4,2,SND,dead,1,3
        5,1,SND,dead,3,9
        1,1,SND,live,4,
        3,1,SND,live,8,24
        4,2,SND,live,2,6
        5,1,SND,live,6,18
        2,1,SND,kept,6,18
        2,1,COD,kept,50,100
        2,1,HAKE,kept,,100
        """,
    "fleet": """
        year,area,gear,zone,trips,hauls,effort,x,y,bank
        2020,north,net,shelf,20,40,400,3,9,inner
        2020,north,line,slope,10,20,200,3,9,inner
        2020,south,net,slope,10,20,100,20,9,inner
        2020,west,net,slope,5,10,300,3,9,outer
        2019,north,net,shelf,10,10,400,3,9,outer
        2021,north,net,shelf,10,10,400,3,9,inner
        """,
}
DATA = "".join(
    f'[[data]]\nkind = "{kind}"\nfile = "{name}.csv"\n'
    for name, kind in {
        "trips": "trips",
        "hauls": "hauls",
        "catch": "catch",
        "fleet": "fleet_totals",
    }.items()
)
RULES = """
[[discards]]
name = "area"
estimator = "model"
per = "effort"
terms = ["area"]
strata = ["gear"]
where = { species = "SND" }

[[discards]]
name = "hauls"
based_on = "area"
unit = "haul"
strata = []
family = ["poisson", "negative_binomial"]
select = "aic"
keep = ["area"]

[[discards]]
name = "zone"
based_on = "area"
terms = ["zone"]
strata = []
family = "negative_binomial"
variance = "model"

[[index]]
name = "area"
per = "effort"
terms = ["area"]
where = { species = "SND" }

[[index]]
name = "dead"
based_on = "area"
where = { species = "SND", fate = "dead", year = 2020 }
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("models"), DATA + RULES, **FILES)


def estimate(db, rule="area", fate="dead", year=2020, measure="number"):
    return row_of(db, "discard_estimates", rule=rule, fate=fate, year=year, measure=measure)


def warned(db, rule):
    return " ".join(column(db, "select message from warnings where rule = ?", rule))


def refitted(db, **keys):
    """The rows of the rule `area`, had it these keys."""
    given = {"estimator": "model", "per": "effort", "strata": ["gear"], "where": {"species": "SND"}}
    with closing(open_database(db)) as con:
        return discard_rows(con, "test", Discards(name="area", **given | keys))


def doubts(rows):
    return {row["code"]: row["message"] for row in rows[WARNINGS_TABLE]}


def test_the_manuals_example_reaches_the_views_of_any_estimator(db):
    dead = estimate(db)
    assert (dead["estimate"], dead["variance"]) == pytest.approx((80, 1438.5))
    assert (dead["basis"], dead["ci_method"]) == ("modelled", "calibrated")
    assert 10 < dead["ci_low"] < 80 < 80 + 2 * 1438.5**0.5 < dead["ci_high"]
    totals = row_of(db, "model_totals", rule="area", fate="dead", year=2020, measure="number")
    assert (totals["predicted"], totals["variance_model"]) == pytest.approx((80, 620))
    # Twice as many were released from every trip, so the two fates move as one.
    both = row_of(db, "discard_totals", rule="area", year=2020, measure="number")
    assert (both["estimate"], both["variance"]) == pytest.approx((240, 9 * 1438.5))


def test_each_gear_has_its_own_catch_and_prediction(db):
    gears = "rule = 'area' and year = 2020 and measure = 'number'"
    found = column(
        db, f"select estimate from discard_gears where {gears} and fate = 'dead' order by gear"
    )
    assert found == pytest.approx([4 + 20 - 3, 6 + 60 - 7])
    # For lines, z is 17/60 of each northern trip's raised residual, and trip 3 adds its own.
    raised = [1 / (5 / 6), -2 / (2 / 3), 1 / (1 / 2)]
    z = [17 / 6 * raised[0], 17 / 6 * raised[1], (1 + 17 / 6) * raised[2]]
    lines = "gear_a = 'line' and gear_b = 'line' and fate_a = 'dead' and fate_b = 'live'"
    covariance = one(db, f"select covariance from discard_covariances where {gears} and {lines}")
    assert covariance["covariance"] == pytest.approx(2 * 0.875 * sum(one**2 for one in z))


def test_what_was_never_observed_is_left_out_and_named(db):
    assert estimate(db)["unobserved_share"] == pytest.approx(0.3)
    assert (estimate(db, year=2021)["estimate"], estimate(db, year=2021)["basis"]) == (
        None,
        "unobserved",
    )
    assert "area=west" in warned(db, "area")
    assert "year=2021" in warned(db, "area")


def test_a_level_that_only_the_observers_have_is_named(db):
    found = one(db, "from warnings where rule = 'area' and code = 'model_levels_without_fleet'")
    assert found["message"].endswith(": 2019 area=south")


def test_the_catch_seen_is_no_estimate_of_a_fleet_that_is_wholly_unlike_it(db):
    rates = refitted(db, terms=["y"], factors=["y"])["stored_discard_rates"]
    assert {row.get("rate") for row in rates} == {None}


def test_a_year_with_no_catch_has_an_upper_limit(db):
    empty = estimate(db, year=2019)
    assert (empty["estimate"], empty["variance"], empty["ci_low"]) == (0, 0, 0)
    assert empty["ci_high"] > 400 / 40


def test_a_zero_that_another_term_explains_is_doubted(db):
    # The outer bank was observed only in 2019, and nothing else was. That year had no catch.
    assert doubts(refitted(db, terms=["bank"]))["model_empty_levels"].endswith(": bank=outer")
    index = Index(name="r", per="effort", terms=["bank"], where={"species": "SND"})
    with closing(open_database(db)) as con:
        assert doubts(index_rows(con, "test", index))["model_empty_levels"].endswith(": 2019")
    assert not query(db, "from warnings where code = 'model_empty_levels'")


def test_a_little_effort_far_out_on_a_line_is_doubted(db):
    # A tenth of the effort has x = 20, and no observed trip had more than 3.
    assert "predicted catch" in doubts(refitted(db, terms=["x"]))["model_extrapolated"]


def test_a_missing_weight_costs_only_its_own_series(db):
    assert estimate(db, measure="weight_kg")["estimate"] == pytest.approx(240)
    live = estimate(db, fate="live", measure="weight_kg")
    assert (live["estimate"], live["reason"]) == (None, "An animal's weight is missing")


def test_the_hauls_of_a_trip_are_one_cluster(db):
    tried = query(
        db, "from model_candidates where rule = 'hauls' and fate = 'dead' and measure = 'weight_kg'"
    )
    assert [(one["family"], one["chosen"]) for one in tried] == [
        ("poisson", True),
        ("negative_binomial", False),
    ]
    assert estimate(db, "hauls", measure="weight_kg")["variance"] == pytest.approx(9 * 1644)
    residuals = (
        "from model_residuals where rule = 'hauls' and fate = 'dead' and measure = 'weight_kg'"
    )
    haul = one(db, f"{residuals} and trip = '3' and haul = '2'")
    assert (haul["observed"], haul["fitted"], haul["line"]) == pytest.approx((9, 4.5, 7))


def test_a_term_of_the_hauls_divides_a_trip(db):
    fit = row_of(db, "model_fits", rule="zone", fate="dead", measure="number")
    assert (fit["units"], fit["cluster"]) == (8, None)
    totals = row_of(db, "model_totals", rule="zone", fate="dead", year=2020, measure="number")
    assert estimate(db, "zone")["variance"] == pytest.approx(totals["variance_model"])
    assert estimate(db, "zone", measure="weight_kg")["estimate"] is None
    assert "is for counts" in warned(db, "zone")


def test_an_index_counts_every_fate_unless_some_are_selected(db):
    dead = row_of(db, "abundance_indices", rule="dead", measure="number")
    assert (dead["cpue"], dead["nominal"], dead["units"]) == pytest.approx((0.14, 0.125, 5))
    every, empty = (
        row_of(db, "abundance_indices", rule="area", measure="number", year=year)
        for year in (2020, 2019)
    )
    assert (every["cpue"], every["relative"]) == pytest.approx(((4 * 0.4 + 3 * 0.6) / 7, 2))
    assert every["ci_low"] * every["ci_high"] == pytest.approx(every["cpue"] ** 2)
    assert (empty["cpue"], empty["se"], empty["ci_high"]) == (0, None, None)
    assert (
        row_of(db, "abundance_indices", rule="area", measure="weight_kg", year=2020)["cpue"] is None
    )


def test_the_accounts_of_an_index(db):
    amounts = query(
        db,
        "select rule, outcome, amount from accounts"
        " where section = 'index' and kind = 'catch' and measure = 'number' order by all",
    )
    assert [tuple(row.values()) for row in amounts] == [
        ("area", "another species", 50),
        ("area", "used", 36),
        ("dead", "another species", 50),
        ("dead", "not selected by `where`", 26),
        ("dead", "used", 10),
    ]


@pytest.mark.parametrize("view", ["discard_totals", "index"])
def test_explain_reaches_the_model_and_its_lines(db, view):
    with closing(open_database(db)) as con:
        view, [row] = matching(con, view, {"rule": "area", "year": "2020", "measure": "number"})
        text = "\n".join(explanation(con, view, row).lines())
    for step in (
        "poisson, with the terms year + area",
        "area south",
        "hauls.csv, lines",
        "catch.csv, lines",
    ):
        assert step in text


def test_the_paper_says_what_was_fitted_and_chosen(db, tmp_path):
    # The paper of the simulated study has the figures, which are slow to draw.
    own = tmp_path / "own.md.j2"
    own.write_text(
        '{% import "sections/22_models.md.j2" as models %}{{ models.methods() }}'
        '{{ models.choice("discards", rules("discards")[1]) }}'
        '{{ place("model_years", "model_fits", "model_selection", "index_years") }}'
    )
    sharkmort.report("test", tmp_path / "paper.md", db, template=own)
    text = " ".join((tmp_path / "paper.md").read_text(encoding="utf-8").split())
    for said in (
        "Its terms are year and area",
        "chosen by AIC",
        "was Poisson with the terms year + area",
        "</sup> 240 |",
    ):
        assert said in text


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        (
            {"terms": ["light"]},
            "hauls.csv, line 2, rule 'r', column 'light': The rule needs this cell",
        ),
        (
            {"terms": ["depth"]},
            "column 'depth', value 'deep': The model takes this column as numbers",
        ),
        ({"per": "hooks"}, "line 2, rule 'r', column 'hooks': This trip has catch and no effort"),
        ({"terms": ["effort"]}, "line 2, rule 'r', column 'effort': The term effort is an amount"),
        ({"family": "negative_binomial"}, "HAKE is given only by weight"),
        (
            {"terms": [["x", "y"], ["x", "z"], ["y", "z"]], "smooth": dict.fromkeys("xyz", 20)},
            "1,262 coefficients, and the limit is 1,000",
        ),
    ],
)
def test_faults_name_their_place(db, keys, said):
    with closing(open_database(db)) as con, pytest.raises(sharkmort.InputError, match=said):
        index_rows(con, "test", Index(**{"name": "r", "per": "effort"} | keys))


def test_the_fleet_needs_every_term_and_no_amount_that_it_sums(db):
    for term, said in (("light", "this cell, and it is empty"), ("hauls", "is an amount")):
        rule = Discards(name="area", estimator="model", per="effort", terms=[term])
        with closing(open_database(db)) as con, pytest.raises(sharkmort.InputError) as caught:
            fleet_rows(con, "test", rule)
        assert f"fleet.csv, line 2, rule 'area', column '{term}'" in str(caught.value)
        assert said in str(caught.value)


def test_a_term_is_a_name_and_never_code(db, tmp_path):
    shutil.copytree(db.parent, tmp_path, dirs_exist_ok=True)
    code = '[[index]]\nname = "i"\nper = "effort"\nterms = ["log(depth)"]'
    assert "'log(depth)': `terms` names a column that is in no file" in refusal(
        tmp_path, DATA + code
    )
