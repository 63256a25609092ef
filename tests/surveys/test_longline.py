"""Catch rates and a fleet's bycatch: the manual's example under every option, and the edges."""

import math

import pytest

from tests.helpers import build_study, column, one, query, refusal
from tests.surveys.explaining import explained

DATA = """
    [[data]]
    kind = "survey_stations"
    file = "sets.csv"
    wide = { number = ["dogfish", "sleeper"] }

    [[data]]
    kind = "longline_logbooks"
    file = "logbooks.csv"

    [[data]]
    kind = "longline_tickets"
    file = "tickets.csv"

    [[data]]
    kind = "catch_history"
    file = "history.csv"
    """
FILES = {
    "sets": """
        year,area,depth_m,hooks,hooks_observed,hooks_ineffective,effective,target_kg,dogfish,sleeper
        2020,A,50,550,110,10,Y,100,1,0
        2020,A,60,500,100,0,Y,200,2,0
        2020,A,70,1000,200,0,Y,700,6,0
        2020,A,80,500,100,0,N,0,90,0
        2020,A,200,500,100,0,Y,100,0,0
        2020,A,250,500,100,0,Y,100,2,0
        2021,A,50,500,100,0,Y,100,4,NA
        2021,A,250,500,100,0,Y,100,0,0
        2021,A,260,500,100,0,Y,100,0,0
        """,
    "logbooks": """
        year,area,depth_m,skates,landed_kg,vessel
        2020,A,100,400,6000,one
        2020,A,300,100,2000,two
        2021,A,100,100,1000,one
        2021,A,300,100,1000,one
        2021,B,100,100,1000,two
        2022,A,100,100,1000,one
        """,
    "tickets": "year,area,landed_t\n2020,A,12\n2021,A,2\n2021,C,1\n2022,A,1\n",
    "history": """
        vintage,year,species,fishery,catch_t
        2022-03-01,2020,dogfish,halibut,9
        2023-03-01,2020,dogfish,halibut,1.5
        2023-03-01,2020,dogfish,cod,70
        2023-03-01,2021,dogfish,halibut,2
        """,
}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    rules = """
    [[survey_cpue]]
    name = "shallow"
    where = { depth_m = { to = 199 } }
    by = ["Area"]

    [[survey_bycatch]]
    name = "hooks"
    depth_breaks_m = [200]
    mean_weight_kg = { dogfish = { female = 4, male = 2, female_share = 0.5 } }

    [[survey_bycatch]]
    name = "top"
    based_on = "hooks"
    stations = "top_third"
    hooks_per_skate = 50

    [[survey_bycatch]]
    name = "ratio"
    based_on = "hooks"
    method = "weight_ratio"
    fleet_where = { year = 2020 }

    [[survey_bycatch]]
    name = "net"
    based_on = "hooks"
    accounted = { fishery = "halibut" }

    [[survey_bycatch]]
    name = "by_depth"
    based_on = "net"
    mean_weight_kg = { dogfish = { female = [4, 6], male = 2, female_share = [0.5, 0.75] } }
    mean_weight_cv = 0.1
    """
    return build_study(tmp_path_factory.mktemp("longline"), DATA + rules, **FILES)


def bycatch(db, rule, year=2020, measure="number", species="dogfish"):
    sql = "from survey_bycatch_estimates where (rule, year, measure, species) = (?, ?, ?, ?)"
    return one(db, sql, rule, year, measure, species)


def test_catch_rate_worked_example(db):
    row = one(db, "from survey_cpue where year = 2020 and species = 'dogfish'")
    assert (row["stratum"], row["hauls"], row["hooks_effective"]) == ("area=A", 3, 400)
    assert (row["mean_per_hook"], row["mean_se"]) == pytest.approx((0.02, 0.01 / math.sqrt(3)))
    residuals = 1.25**2 + 0.25**2 + 1.5**2
    expected = (0.0225, math.sqrt(residuals / 6) / (400 / 3))
    assert (row["ratio_per_hook"], row["ratio_se"]) == pytest.approx(expected)


def test_a_blank_count_is_not_a_zero(db):
    row = one(db, "from survey_cpue where year = 2021 and species = 'sleeper'")
    assert (row["hauls"], row["hauls_left_out"], row["mean_per_hook"]) == (0, 1, None)


def test_bycatch_by_hooks_worked_example(db):
    row = bycatch(db, "hooks")
    assert (row["fleet_hooks"], row["estimate"], row["variance"]) == pytest.approx(
        (75_000, 1_350, 142_500)
    )
    assert (round(row["ci_low"]), round(row["ci_high"])) == (788, 2_311)
    weight = bycatch(db, "hooks", measure="weight_kg")
    assert (weight["estimate"], weight["variance"]) == pytest.approx((4_050, 9 * 142_500))


def test_mean_weights_by_depth_carry_their_error(db):
    """1,200 animals of 3 kg in the shallows, and 150 of 5 kg in the deep."""
    weight = bycatch(db, "by_depth", measure="weight_kg")
    assert weight["gross"] == pytest.approx(4_350)
    assert weight["variance"] == pytest.approx(9 * 120_000 + 25 * 22_500 + 435**2)
    number = bycatch(db, "by_depth")
    assert number["variance"] == pytest.approx(142_500)
    assert number["accounted"] == pytest.approx(1_500 / (4_350 / 1_350))


def test_accounts_say_what_became_of_sets_catch_and_logbooks(db):
    def outcomes(rule, kind, measure):
        sql = "select outcome, amount from accounts where (rule, kind, measure) = (?, ?, ?)"
        return dict(map(dict.values, query(db, sql, rule, kind, measure)))

    assert outcomes("shallow", "survey_catch", "number") == {
        "used": one(db, "select sum(number) as n from survey_cpue")["n"],
        "not selected by where": 2,
        "the gear did not fish properly": 90,
        "a record of the haul is blank": None,
    }
    assert outcomes("top", "survey_catch", "number")["not among the top third of sets"] == 3
    assert outcomes("hooks", "longline_logbooks", "skates") == {
        "used": 700,
        "the stratum has no estimate": 200,
    }
    assert outcomes("ratio", "longline_tickets", "landed_kg") == {
        "used": 12_000,
        "not selected by fleet_where": 4_000,
    }


def test_explain_reaches_the_lines_of_sets_logbooks_tickets_and_catch_history(db):
    said = explained(db, "survey_bycatch_estimates", rule="net", species="dogfish", year=2020)
    for place in (
        "Sets: sets.csv, lines 2-4",
        "Catch: sets.csv, line 7",
        "Logbooks: logbooks.csv, line 3",
        "Tickets: tickets.csv, line 2",
        "Already accounted for: history.csv, line 3",
    ):
        assert place in said


def test_top_third_keeps_the_best_stations_and_their_ties(db):
    row = bycatch(db, "top")
    assert (row["stations"], row["strata_without_variance"]) == (3, 1)
    assert row["estimate"] == pytest.approx(0.03 * 30_000 + 0.01 * 7_500)


def test_weight_ratio_raises_the_counted_hooks_to_the_set(db):
    row = bycatch(db, "ratio", measure="weight_kg")
    assert row["estimate"] == pytest.approx(0.135 * 9_000 + 0.15 * 3_000)
    shallow = (1.5**2 + 3**2 + 4.5**2) / 6 / (1000 / 3) ** 2
    deep = (15**2 + 15**2) / 2 / 100**2
    assert row["variance"] == pytest.approx(shallow * 9_000**2 + deep * 3_000**2)
    assert not query(db, "from survey_bycatch_estimates where rule = 'ratio' and year > 2020")


def test_the_latest_accounted_catch_is_subtracted_in_both_measures(db):
    assert bycatch(db, "net", measure="weight_kg")["estimate"] == pytest.approx(2_550)
    row = bycatch(db, "net")
    assert (row["accounted"], row["estimate"]) == pytest.approx((500, 850))
    assert (round(row["ci_low"]), row["overlap_exceeds"]) == (288, False)


def test_a_negative_result_is_flagged_and_counts_as_zero(db):
    row = bycatch(db, "net", 2021, "weight_kg")
    assert (row["net"], row["estimate"], row["overlap_exceeds"]) == (pytest.approx(-800), 0, True)


def test_strata_without_stations_or_logbooks_are_left_out_and_reported(db):
    row = bycatch(db, "hooks", 2021)
    assert (row["estimate"], row["unobserved_share"]) == pytest.approx((400, 0.5))
    assert (row["variance"], row["ci_high"]) == (None, None)
    unsurveyed = bycatch(db, "hooks", 2022)
    assert (unsurveyed["estimate"], unsurveyed["unobserved_share"]) == (None, 1)
    assert "No survey set" in unsurveyed["reason"]
    messages = " ".join(column(db, "select message from warnings where rule = 'net'"))
    for words in ("In 2021, 2022, up to 100%", "have no tickets", "already accounted for"):
        assert words in messages


def test_vessels_are_counted_only_where_they_add_to_the_estimate(db):
    assert [bycatch(db, "hooks", year)["vessels"] for year in (2020, 2021, 2022)] == [2, 1, None]


def test_a_species_without_a_mean_weight_has_only_numbers(db):
    row = one(
        db,
        "from survey_bycatch_estimates where (rule, year, species) = ('hooks', 2020, 'sleeper')",
    )
    assert (row["measure"], row["estimate"], row["ci_high"]) == ("number", 0, None)


def test_catch_files_that_give_the_hooks(tmp_path):
    toml = """
    [[data]]
    kind = "survey_stations"
    file = "sets.csv"

    [[data]]
    kind = "survey_catch"
    file = "catch_*.csv"

    [[survey_cpue]]
    name = "all"
    """
    header = "Stlkey,Species Name,HooksRetrieved,HooksObserved,Number Observed\n"
    db = build_study(
        tmp_path,
        toml,
        sets="Year,Stlkey,Eff\n2020,a,Y\n2020,b,Y\n2021,c,Y\n2021,d,Y\n",
        catch_dogfish=header + "a,Dogfish,800,160,8\n",
        catch_all=header
        + "c,Dogfish,800,160,3\nc,Bent/Broken/Missing,800,160,20\n"
        + "c,Sleeper,800,800,5\nd,Empty Hook,800,160,160\n",
    )
    rates = {(r["species"], r["year"]): r["ratio_per_hook"] for r in query(db, "from survey_cpue")}
    assert rates == {
        ("Dogfish", 2020): pytest.approx(8 / 320),
        ("Dogfish", 2021): pytest.approx(3 / 300),
        ("Sleeper", 2020): None,
        ("Sleeper", 2021): pytest.approx(1 / 300),
    }


def test_effort_without_landings_or_a_survey_is_still_reported_as_left_out(tmp_path):
    toml = DATA.split('    [[data]]\n    kind = "longline_tickets"')[0]
    logbooks = "year,area,skates,landed_kg\n2020,A,300,900\n2020,B,100,\n"
    rule = '[[survey_bycatch]]\nname = "all"\nspecies = ["dogfish"]'
    db = build_study(tmp_path, toml + rule, sets=FILES["sets"], logbooks=logbooks)
    assert one(db, "from survey_bycatch_estimates")["unobserved_share"] == 0.25


def test_what_a_method_lacks_is_refused(tmp_path):
    rules = """
    [[survey_bycatch]]
    name = "lacking"
    depth_breaks_m = [200]
    accounted = { fishery = "crab" }
    mean_weight_kg = { dogfsh = 3 }

    [[survey_bycatch]]
    name = "no_fleet"
    where = { area = "Z" }
    fleet_where = { area = "Z" }
    """
    logbooks = "year,area,depth_m,skates,landed_kg\n2020,A,,400,6000\n2020,A,50,,1\n"
    message = refusal(tmp_path, DATA + rules, **FILES | {"logbooks": logbooks})
    for words in (
        "needs depth_m",
        "needs skates or hooks",
        "`accounted` selects no row",
        "'dogfsh'",
        "no longline_logbooks",
        "no effective haul",
    ):
        assert words in message


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("depth_breaks_m = [200, 100]", "shallow to deep"),
        ("mean_weight_kg = { dogfish = [3, 4] }", "one value for each depth bin"),
        ("mean_weight_cv = { dogfish = 0.1 }", "`mean_weight_kg` does not"),
        ('method = "weight_ratio"\nhooks_per_skate = 90', "applies only"),
        ('where = { species = "dogfish" }', "chooses hauls"),
    ],
)
def test_keys_that_do_not_fit_are_refused(tmp_path, keys, words):
    assert words in refusal(tmp_path, f'[[survey_bycatch]]\nname = "x"\n{keys}')
