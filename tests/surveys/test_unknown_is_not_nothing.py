"""Gaps, contradicted zeros, totals and groups in surveys, followed into the catch limits.

Each survey of one study has one awkwardness. Every haul sweeps 0.02 km² of 1,000 km², so a mean
catch of 1 kg is 50 t.
"""

import pytest

from tests.helpers import build_study, column, one, query, refusal


def hauls(survey, *years):
    return "".join(f"{survey},{year},{haul},A,0.02\n" for year in years for haul in (1, 2, 3))


def catch(survey, year, *cells, species="dogfish"):
    return "".join(f"{survey},{year},{n},{species},{cell}\n" for n, cell in enumerate(cells, 1))


def before_2019(survey):
    return catch(survey, 2015, "10,20", "11,22", "12,24") + catch(
        survey, 2017, "20,40", "21,42", "22,44"
    )


THREE_YEARS = ("collapse", "unweighed", "none")
ONE_YEAR = ("zeros", "apart", "blank", "alike", "groups")
FILES = {
    "strata": "stratum,area_km2\nA,1000\n",
    "hauls": "survey,year,haul,stratum,swept_km2\n"
    + "".join(hauls(survey, 2015, 2017, 2019) for survey in THREE_YEARS)
    + "".join(hauls(survey, 2019) for survey in ONE_YEAR),
    "catch": "survey,year,haul,species,number,weight_kg\n"
    + "".join(map(before_2019, THREE_YEARS))
    + catch("collapse", 2019, "1,2", "2,4", "1,")
    + catch("collapse", 2019, "1,", species="sleeper")
    + catch("unweighed", 2019, "1,")
    + catch("zeros", 2019, "30,0", "2,4", "0,2")
    + catch("apart", 2019, "3,", "2,4")
    + catch("apart", 2019, ",6")
    + catch("blank", 2019, ",", "1,2", "2,4")
    + catch("alike", 2019, "1,2", "1,2", "1,2")
    + catch("groups", 2019, "1,4", "1,2", "1,3")
    + catch("groups", 2019, "1,1", "1,5", "1,3", species="sleeper")
    + catch("groups", 2019, "1,1", species="mako"),
    "wide": "survey,year,stratum,swept_km2,n,kg\nwide,2019,A,0.02,2,4\nwide,2019,A,0.02,3,\n",
    "published": """
        area,year,biomass_t,cv,hauls_with_catch
        east,2017,300,0.2,9
        east,2019,300,0.2,9
        west,2017,100,0.2,5
        west,2019,0,,5
        """,
    "complex": "survey,year,species,biomass_t,cv\n"
    + "".join(
        f"complex,{year},{species},{biomass_t},0.2\n"
        for year in (2015, 2017, 2019)
        for species, biomass_t in (("mako", 30), ("blue", 45), ("sharks", 75))
    ),
    "history": "year,species,catch_t\n2019,Dogfish,20\n2019,Sleeper,5\n2020,Dogfish,20\n",
}
DATA = """
    data = [
        { kind = "survey_stations", file = "hauls.csv" },
        { kind = "survey_catch", file = "catch.csv" },
        { kind = "survey_strata", file = "strata.csv" },
        { kind = "survey_biomass", file = "published.csv" },
        { kind = "survey_biomass", file = "complex.csv" },
        { kind = "catch_history", file = "history.csv" },
        { kind = "survey_stations", file = "wide.csv", wide = { number = ["n"], weight_kg = ["kg"] }, values = { species = { n = "dogfish", kg = "dogfish" } } },
    ]
    """  # noqa: E501


def chain(name, swept=None, smoothed=""):
    """A [[biomass]] rule on one survey, and its Tier 5 limit."""
    source = f'swept_area = "{swept}"\nwhere = {{ survey = "{name}" }}' if swept else ""
    return f"""
        [[biomass]]
        name = "{name}"
        {source}
        {smoothed}
        [[harvest]]
        name = "{name}"
        tier = 5
        biomass = "{name}"
        m = 0.1
        """


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    rules = """
        [[swept_area]]
        name = "all"
        species = ["dogfish", "sleeper"]
        [[swept_area]]
        name = "strict"
        where = { survey = ["collapse", "zeros"] }
        missing_weights = "unknown"
        [[swept_area]]
        name = "sharks"
        where = { survey = "groups" }
        species = ["dogfish"]
        groups = { sharks = ["dogfish", "sleeper"] }
        """
    rules += "".join(chain(survey, "all") for survey in THREE_YEARS)
    rules += chain("groups", "sharks") + chain(
        "published", smoothed='where = { area = ["east", "west"] }'
    )
    rules += chain("complex", smoothed='where = { survey = "complex" }')
    return build_study(tmp_path_factory.mktemp("gaps"), DATA + rules, **FILES)


def swept(db, survey, rule="all"):
    sql = "from swept_area_biomass where (rule, survey, species, year) = (?, ?, 'dogfish', 2019)"
    return one(db, sql, rule, survey)


def limit(db, rule, species="dogfish"):
    return one(
        db, "from harvest_specs where rule = ? and species is not distinct from ?", rule, species
    )


def warnings(db, rule):
    return " ".join(column(db, "select message from warnings where rule = ?", rule))


def test_one_unweighed_fish_takes_the_mean_weight_and_keeps_its_survey(db):
    row = swept(db, "collapse")
    assert (row["biomass_t"], row["imputed_share"]) == pytest.approx((50 * 8 / 3, 2 / 8))
    assert 13 < limit(db, "collapse")["ofl_t"] < 16
    assert "In 2019, some dogfish were counted but not weighed" in warnings(db, "all")
    assert swept(db, "collapse", "strict")["biomass_t"] is None


def test_a_zero_that_its_row_contradicts_is_unknown(db):
    """30 animals of 0 kg take the 2 kg of the weighed ones; 0 animals of 2 kg set no mean."""
    assert swept(db, "zeros")["biomass_t"] == pytest.approx(50 * (60 + 4 + 2) / 3)
    assert "not weighed" in swept(db, "zeros", "strict")["reason"]


def test_a_count_and_a_weight_are_one_record_only_on_one_line(db):
    assert swept(db, "wide")["biomass_t"] == pytest.approx(50 * (4 + 6) / 2)
    assert swept(db, "apart")["biomass_t"] is None


def test_a_haul_that_is_left_out_is_said_to_be(db):
    row = swept(db, "blank")
    assert (row["biomass_t"], row["hauls_left_out"]) == (pytest.approx(150), 1)
    assert "1 catch row was left out: a record of the haul is blank" in warnings(db, "all")


def test_hauls_that_agree_give_no_variance(db):
    row = swept(db, "alike")
    assert (row["biomass_t"], row["variance_t2"]) == (pytest.approx(100), None)


@pytest.mark.parametrize(
    ("rule", "species", "words"),
    [
        ("unweighed", "dogfish", "The survey of 2019 has no estimate"),
        ("none", "dogfish", "The survey of 2019 caught none"),
        ("published", None, "west: The survey of 2019 has no estimate. Hauls caught"),
    ],
)
def test_a_limit_says_that_its_latest_survey_was_left_out(db, rule, species, words):
    assert words in limit(db, rule, species)["reason"]
    assert "rests on the surveys up to 2017" in limit(db, rule, species)["reason"]
    assert words in warnings(db, rule)


def test_a_species_that_was_never_weighed_leaves_no_total(db):
    total = one(db, "from harvest_totals where rule = 'collapse'")
    assert total["ofl_t"] is None
    assert total["reason"].startswith("sleeper: ")
    assert "not weighed" in total["reason"]


def test_a_group_and_its_member_count_once(db):
    assert one(db, "from harvest_totals where rule = 'groups'")["ofl_t"] == pytest.approx(30)
    member = limit(db, "groups")
    assert (member["ofl_t"], member["part_of"]) == (pytest.approx(15), "sharks")
    assert "the group sharks holds it" in warnings(db, "groups")
    years = query(db, "select year, catch_t from harvest_against_catch where rule = 'groups'")
    assert dict(map(dict.values, years)) == {2019: 25, 2020: None}


def test_a_published_complex_and_its_species_count_once(db):
    assert one(db, "from harvest_totals where rule = 'complex'")["ofl_t"] == pytest.approx(7.5)
    summed = one(db, "from survey_biomass_totals where survey = 'complex' and year = 2019")
    assert (summed["biomass_t"], "may be their total" in summed["reason"]) == (None, True)


def test_the_abc_is_split_as_the_smoothed_biomass_is(db):
    areas = query(db, "select area, abc_t from harvest_areas")
    assert dict(map(dict.values, areas)) == pytest.approx({"east": 22.5, "west": 7.5})


def test_accounts_sum_to_the_file_and_used_to_the_estimate(db):
    sql = "select outcome, amount from accounts where (rule, file, measure) = (?, ?, ?)"
    found = dict(map(dict.values, query(db, sql, "sharks", "catch.csv", "weight_kg")))
    loaded = one(db, "select sum(weight_kg) as kg from survey_catch where file = 'catch.csv'")["kg"]
    assert found == {
        "used": 18,
        "not a species of the rule": 1,
        "not selected by where": loaded - 19,
    }
    assert dict(map(dict.values, query(db, sql, "published", "published.csv", "biomass_t"))) == {
        "used": 700,
        "hauls caught the species, but there is no estimate": 0,
    }


def test_groups_that_overlap_are_refused_in_a_rule_and_in_a_complex(tmp_path):
    rules = """
        [[swept_area]]
        name = "two"
        where = { survey = "groups" }
        groups = { large = ["sleeper", "mako"], sharks = ["dogfish", "sleeper"] }
        [[harvest]]
        name = "sharks"
        based_on = "groups"
        where = { species = "sharks" }
        [[harvest]]
        name = "by_catch"
        tier = 6
        where = { species = "Dogfish" }
        years = { from = 2019, to = 2020 }
        [[harvest]]
        name = "complex"
        members = ["sharks", "by_catch"]
        """
    said = refusal(tmp_path, DATA + chain("groups", "two") + rules, **FILES)
    assert "The groups large and sharks both hold sleeper" in said
    assert "'by_catch' and 'sharks' both limit Dogfish" in said


def test_a_limit_from_removals_that_hold_a_group_and_its_member_is_refused(tmp_path):
    said = refusal(
        tmp_path,
        """
        data = [
            { kind = "survey_stations", file = "sets.csv", wide = { number = ["dogfish", "ray"] } },
            { kind = "longline_logbooks", file = "logbooks.csv" },
        ]
        [[survey_bycatch]]
        name = "line"
        species = ["dogfish"]
        groups = { sharks = ["dogfish", "ray"] }
        mean_weight_kg = { dogfish = 2, sharks = 5 }
        [[mortality]]
        name = "panel"
        method = "fixed"
        rates = { line = 0.3 }
        [[removals]]
        name = "all"
        fleets = [{ survey_bycatch = "line", dead_share = 1, mortality = "panel", gear = "line" }]
        [[harvest]]
        name = "limit"
        tier = 6
        removals = "all"
        years = { from = 2020, to = 2020 }
        """,
        sets="year,hooks,dogfish,ray\n2020,100,1,1\n2020,100,3,0\n",
        logbooks="year,skates\n2020,100\n",
    )
    assert "count dogfish twice" in said


def test_logbook_effort_is_counted_once_whatever_repeats_it(tmp_path):
    """A rate of 0.02 on 300 skates is 600 animals, and the tickets double them."""
    db = build_study(
        tmp_path,
        """
        data = [
            { kind = "survey_stations", file = "sets.csv", wide = { number = ["dogfish"] } },
            { kind = "longline_logbooks", file = "logbooks.csv" },
            { kind = "longline_tickets", file = "tickets_*.csv" },
        ]
        [[survey_bycatch]]
        name = "all"
        """,
        sets="year,hooks,dogfish\n2020,100,1\n2020,100,3\n",
        logbooks="""
            date,vessel,species,skates,landed_kg
            2020-05-01,a,sablefish,100,50
            2020-05-01,a,halibut,100,450
            2020-06-01,b,sablefish,200,100
            2020-06-01,b,halibut,200,400
            """,
        tickets_by_vessel="year,vessel,landed_kg\n2020,a,800\n2020,b,1200\n",
        tickets_by_year="year,landed_kg\n2020,2000\n",
    )
    assert one(db, "from survey_bycatch_estimates")["estimate"] == pytest.approx(1_200)
    left_out = "select outcome, amount from accounts where rule = 'all' and outcome <> 'used'"
    assert dict(map(dict.values, query(db, f"{left_out} and amount > 0"))) == {
        "repeated from the row of another species": 300,
        "a total of other rows": 2_000,
    }
