"""The rules that decide what each record counts as, on hauls that inherit from their trips."""

from contextlib import closing

import pytest
from pytest import approx

import sharkmort
from sharkmort.tracing.explanations import matching
from tests import small_study
from tests.helpers import build_study, column, one, query, row_of

FILES = {
    "trips": """
        trip,year,area,vessel,kept_kg,mesh
        A,2020,north,V1,400,small
        B,2020,north,V2,100,large
        C,2019,north,V1,100,small
    """,
    "hauls": """
        trip,haul,year,sampled_fraction
        A,1,,
        A,2,,0.5
        A,3,,0
        A,4,2021,1
        B,1,,1
        C,1,,1
    """,
    "catch": """
        trip,haul,species,fate,status_at_haul,sex,number,weight_kg,weight_form,fork_length_cm,total_length_cm
        A,1,shark,unknown,alive,,1,,,100,
        A,1,shark,unknown,,F,1,,,,130
        A,2,shark,dead,,,2,10,Dressed,,
        A,3,shark,dead,,,7,70,,,
        A,4,shark,dead,,,1,3,,,
        B,1,shark,dead,,,2,,,30,
        B,1,shark,kept,,,1,,,,40
        B,1,shark,dead,,,1,,,40,
        A,1,ray,dead,,,3,,,,
        A,4,ray,dead,,,1,2,,,
        C,1,ray,dead,,,1,5,,,
        A,1,cod,kept,,,10,50,gutted,,
        A,3,cod,kept,,,10,25,,,
        B,1,cod,kept,,,1,90,,100,
        A,1,cod,kept,,,0,0,,,
        Z,1,cod,dead,,,1,1,,,
    """,
    "fleet": """
        year,area,mesh,trips,hauls,kept_kg
        2019,north,small,10,20,1000
        2020,north,small,6,20,3000
        2020,north,large,4,10,1000
        2021,north,small,10,20,1000
    """,
    "counted": "trip,haul,skate,eel\nA,1,2,1\nB,1,1,0\nA,4,3,0\n",
    "weighed": "trip,haul,skate\nA,1,7\nB,1,5\n",
    "both": "trip,haul,dogfish,dogfish_weight\nA,1,2,9\n",
    "weights": "species,sex,a,b\nshark,,1e-5,3\nshark,F,2e-5,3\n",
    "lengths": "species,from_length,to_length,intercept_cm,slope\nshark,FL,TL,10,1.2\n",
    "factors": "species,weight_form,factor\nshark,dressed,1.5\ncod,gutted,1.2\n",
}
KINDS = {"fleet": "fleet_totals", "weights": "length_weight", "lengths": "length_length"}
KINDS |= {"factors": "weight_conversions", "counted": "catch", "weighed": "catch", "both": "catch"}
DEAD = 'set = { fate = "dead" }\n'
KEYS = {
    "catch": 'unmatched = "drop"\n',
    "counted": DEAD + 'wide = { number = ["skate", "eel"] }\n',
    "weighed": DEAD + 'wide = { weight_kg = ["skate"] }\n',
    "both": DEAD + 'wide = { number = ["dogfish"], weight_kg = ["dogfish_weight"] }\n'
    'values = { species = { dogfish_weight = "dogfish" } }\n',
}
RULES = {
    "sized": "min_length_cm = { shark = 40 }\nrecorded_from = { ray = 2020 }",
    "suspect": "min_length_cm = 40\nsuspect_trip_undersized = 3\n"
    "mean_weight_kg = { ray = 4, skate = 10 }",
    "as_given": 'unknown_fate = "dead"\nfill_weights = false',
    "selected": 'where = { mesh = "small", sex = ["F", "u"], species = "shark" }',
    "by_trip": 'per = "kept_kg"',
    "from_catch": 'per = "kept_kg"\nkept_from_catch = true',
}
STUDY = (
    "".join(
        f'[[data]]\nkind = "{KINDS.get(name, name)}"\nfile = "{name}.csv"\n' + KEYS.get(name, "")
        for name in FILES
    )
    + '[[discards]]\nname = "plain"\nper = "hauls"\nstrata = ["area"]\ninterval = "normal"\n'
    + "".join(f'[[discards]]\nname = "{n}"\nbased_on = "plain"\n{k}\n' for n, k in RULES.items())
)


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("records"), STUDY, **FILES)


def stratum(db, rule, fate="dead", measure="number", species="shark", year=2020):
    keys = {"rule": rule, "fate": fate, "measure": measure, "species": species, "year": year}
    return row_of(db, "discard_strata", **keys)


def effects(db, rule, species="shark"):
    where = "rule = ? and species is not distinct from ? and year = 2020"
    rows = query(db, f"from discard_record_effects where {where}", rule, species)
    return {row["effect"]: (row["records"], row["number"]) for row in rows}


def warnings(db, code):
    return query(db, "from warnings where code = ? order by rule, line", code)


def test_a_haul_inherits_from_its_trip_but_its_own_year_wins(db):
    haul = one(db, "from observed_hauls where trip = 'A' and haul = '4'")
    assert (haul["year"], haul["area"], haul["fields"]["mesh"]) == (2021, "north", "small")
    assert haul["kept_kg"] is haul["fields"]["kept_kg"] is None
    assert stratum(db, "plain", year=2021)["estimate"] == 20


def test_an_unwatched_haul_is_no_zero_and_a_sample_is_raised(db):
    dead = stratum(db, "plain")
    assert (dead["units_observed"], dead["observed"]) == (3, 1 + 2 / 0.5 + 3)
    assert dead["estimate"] == approx(80)
    assert effects(db, "plain", None) == {"unwatched_effort": (1, None)}


def test_unknown_fate_follows_the_status_at_haulback(db):
    assert stratum(db, "plain", "live")["observed"] == 1
    assert stratum(db, "as_given", "live")["observed"] == 0
    assert stratum(db, "as_given")["observed"] == 9


def test_weights_come_from_lengths_and_conversions(db):
    """A total length of 130 cm is a fork length of 100 cm, at which a female weighs 20 kg."""
    assert stratum(db, "plain", "live", "weight_kg")["observed"] == approx(10)
    dead = 20 + 10 * 1.5 / 0.5 + 2 * 0.27 + 0.64
    assert stratum(db, "plain", "dead", "weight_kg")["observed"] == approx(dead)


def test_minimum_length_keeps_animals_at_it_and_those_not_measured(db):
    assert stratum(db, "sized")["observed"] == 1 + 4 + 1


def test_a_suspect_trip_loses_its_discards_but_not_its_effort(db):
    dead = stratum(db, "suspect")
    assert (dead["units_observed"], dead["observed"]) == (3, 5)


def test_the_view_counts_what_each_rule_did(db):
    assert effects(db, "suspect") == {
        "dropped_unwatched": (1, 7),
        "dropped_min_length": (1, 2),
        "dropped_suspect_trip": (1, 1),
        "unknown_as_live": (1, 1),
        "unknown_as_dead": (1, 1),
        "weight_from_length": (2, 2),
        "weight_from_conversion": (1, 2),
        "raised_for_sampling": (1, 2),
    }
    assert effects(db, "suspect", "ray") == {"weight_from_mean_weight": (1, 3)}
    assert effects(db, "plain", "ray") == {"weight_missing": (1, 3)}


def test_a_year_before_a_species_was_recorded_is_no_zero(db):
    ray = stratum(db, "sized", species="ray", year=2019)
    assert (ray["estimate"], ray["basis"], ray["units_observed"]) == (None, "unobserved", 0)
    assert stratum(db, "sized", year=2019)["estimate"] == 0


def test_a_weight_that_cannot_be_filled_in_is_reported(db):
    where = "rule = 'plain' and species = 'ray' and year = 2020 and measure = 'weight_kg'"
    live, dead = query(db, f"from discard_estimates where {where}")
    assert (live["estimate"], dead["estimate"]) == (0, None)
    assert dead["reason"] == "A discard's weight is missing"
    assert one(db, f"from discard_totals where {where}")["estimate"] is None
    assert stratum(db, "plain", species="ray")["estimate"] == approx(30)
    [warning] = [
        row
        for row in warnings(db, "discard_missing_values")
        if row["rule"] == "plain" and " ray " in row["message"]
    ]
    assert (warning["file"], warning["line"]) == ("catch.csv", 10)
    assert stratum(db, "suspect", measure="weight_kg", species="ray")["observed"] == 12
    assert stratum(db, "as_given", measure="weight_kg")["estimate"] is None


def test_where_narrows_units_fleet_and_catch_each_by_its_own_columns(db):
    dead = stratum(db, "selected")
    assert (dead["units_observed"], dead["units_fleet"], dead["observed"]) == (2, 20, 1)
    assert column(db, "select distinct species from discard_strata where rule = 'selected'") == [
        "shark"
    ]


def test_a_where_that_unsexed_animals_cannot_meet_is_warned_of(db):
    [warning] = [row for row in warnings(db, "discard_plan") if "`where`" in row["message"]]
    assert warning["rule"] == "selected"
    assert "6 of the 7 rows of discards have no sex" in warning["message"]
    assert [row["value"] for row in warnings(db, "where_value")] == ["u"]


@pytest.mark.parametrize("rule", ["plain", "suspect"])
@pytest.mark.parametrize(("species", "number", "weight_kg"), [("skate", 3, 12), ("dogfish", 2, 9)])
def test_wide_numbers_and_weights_are_the_same_animals(db, rule, species, number, weight_kg):
    assert stratum(db, rule, species=species)["observed"] == number
    assert stratum(db, rule, "dead", "weight_kg", species)["observed"] == weight_kg


def test_a_wide_number_with_no_weight_beside_it_lacks_one(db):
    assert stratum(db, "plain", "dead", "weight_kg", "skate", 2021)["estimate"] is None
    assert stratum(db, "suspect", "dead", "weight_kg", "skate", 2021)["observed"] == 30


def test_a_trip_counts_the_kept_weight_of_its_watched_hauls_only(db):
    dead = stratum(db, "by_trip")
    assert (dead["units_observed"], dead["observed"]) == (2, 8)
    assert dead["denominator_observed"] == approx(400 * 2 / 4 + 100)
    after_new_year = stratum(db, "by_trip", year=2021)
    assert (after_new_year["observed"], after_new_year["denominator_observed"]) == (1, 400 / 4)


def test_kept_weight_can_be_summed_from_the_catch_as_round_weight(db):
    kept = stratum(db, "from_catch")["denominator_observed"]
    assert kept == approx(50 * 1.2 + 90 + 1e-5 * 25**3)


def test_unit_catches_add_up_to_what_was_observed(db):
    where = "rule = 'suspect' and species = 'shark' and fate = 'dead' and measure = 'number'"
    amounts = f"select amount from discard_unit_catches where {where} and year = 2020 order by 1"
    assert column(db, amounts) == [1, 4]


def test_the_accounts_say_what_became_of_each_animal(db):
    where = "rule = 'suspect' and measure = 'number'"
    rows = query(db, f"from accounts where {where} and file = 'catch.csv'")
    assert {row["outcome"]: row["amount"] for row in rows} == {
        "used": 1 + 1 + 2 + 1 + 3 + 1 + 1,
        "kept, not discarded": 1 + 10 + 10 + 1,
        "on fishing that was not watched": 7,
        "under the minimum length": 2,
        "on a suspect trip": 1,
        "on an unknown trip or haul": 1,
    }
    counted = one(db, f"from accounts where {where} and file = 'counted.csv'")
    assert (counted["outcome"], counted["amount"]) == ("used", 7)


def test_a_trips_kept_weight_is_used_only_as_far_as_its_hauls_are(db):
    where = "rule = 'by_trip' and file = 'trips.csv' and measure = 'kept_kg'"
    assert column(db, f"select amount from accounts where {where} order by 1") == [100, 500]


def test_an_empty_fraction_beside_ones_is_warned_of(db):
    assert [row["line"] for row in warnings(db, "empty_sampled_fraction")] == [2]


def test_lengths_need_no_rule(db):
    cod = one(db, "from mean_lengths where species = 'cod'")
    assert (cod["rule"], cod["n"], cod["mean_fork_length_cm"]) == (None, 1, 100)


def test_explain_takes_the_first_rule_of_the_study_file(db):
    with closing(sharkmort.connect(db, read_only=True)) as con:
        _, rows = matching(con, "discard_totals", {})
    assert list(dict.fromkeys(row["rule"] for row in rows)) == ["plain", *RULES]


def test_dropped_catch_and_misfit_weights_are_warned_of(db):
    [dropped] = warnings(db, "unmatched_catch_dropped")
    assert (dropped["line"], "rows: 1" in dropped["message"]) == (17, True)
    assert [row["line"] for row in warnings(db, "weight_misfits")] == [15]


def test_a_count_and_a_weight_that_may_be_the_same_animals_are_warned_of(db, tmp_path):
    catch = "trip,species,fate,number,weight_kg\na,SND,dead,2,\na,SND,dead,,8\nb,SND,dead,,4\n"
    toml = small_study.TOML.split("[[mortality]]")[0] + "mean_weight_kg = 4\n"
    doubled = build_study(tmp_path, toml, **small_study.FILES | {"catch": catch})
    [warning] = warnings(doubled, "discard_filled_twice")
    assert (warning["line"], "units: 1" in warning["message"]) == (3, True)
    assert not warnings(db, "discard_filled_twice")
