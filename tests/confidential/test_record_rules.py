"""Two rules that count a vessel's animals differently may not both be shown.

Each year has five trips, each of its own vessel, and animals that one record rule treats apart.
"""

from contextlib import closing

import pytest

from sharkmort.confidential.public import public_study
from sharkmort.store.database import open_database
from sharkmort.store.queries import fetch_rows
from tests.confidential.example import DATA
from tests.helpers import build_study

YEARS = range(2001, 2008)
# The key of each rule, and the one year in which it differs from the base by a single vessel.
RULES = {
    "suspect": ("suspect_trip_undersized = 5", 2001),
    "longer": ("min_length_cm = 50", 2002),
    "dead": ('unknown_fate = "live"', 2003),
    "females": ('where = { sex = "female" }', 2004),
    "heavier": ("mean_weight_kg = 9", 2005),
}
MAPS = {
    "beside females": "year = 2004",
    "small catches": "year = 2003, number = { to = 10 }",
    "alike": "year = 2007, sex = 'female'",
}
APART = """
2001e,shark,dead,6,6,30,F
2001e,shark,dead,137,137,60,F
2002e,shark,dead,11,11,45,F
2003e,shark,unknown,13,13,60,F
2004e,shark,dead,17,17,60,M
2005e,shark,dead,19,,,F
2006a,shark,dead,1,1,45,F
2006b,shark,dead,2,2,45,F
2006c,shark,dead,3,3,45,F
"""


@pytest.fixture(scope="module")
def shown(tmp_path_factory):
    study = f"{DATA}min_length_cm = 40\nmean_weight_kg = 2\n[[lengths]]\nname = 'all'\n" + "".join(
        f'[[discards]]\nname = "{name}"\nbased_on = "base"\n{key}\n'
        for name, (key, _) in RULES.items()
    )
    study += "".join(
        f"[[map]]\nname = '{name}'\nshow = 'discards'\nwhere = {{ {where} }}\n"
        for name, where in MAPS.items()
    )
    db = build_study(
        tmp_path_factory.mktemp("record_rules"),
        study,
        trips="trip,vessel,year,area,latitude,longitude\n"
        + "".join(f"{year}{one},{one},{year},N,40,-50\n" for year in YEARS for one in "abcde"),
        catch="trip,species,fate,number,weight_kg,fork_length_cm,sex\n"
        + "".join(f"{year}{one},shark,dead,3,9,100,F\n" for year in YEARS for one in "abc")
        + APART.lstrip(),
        fleet="year,area,trips,vessels\n" + "".join(f"{year},N,500,10\n" for year in YEARS),
    )
    with closing(open_database(db)) as con:
        queries = public_study(con, "test").relations
        views = ("discard_totals", "discard_strata", "at_vessel_mortality", "mean_lengths")
        return {view: fetch_rows(con, queries[view]) for view in (*views, "map_cells")}


@pytest.mark.parametrize("view", ["discard_totals", "discard_strata"])
def test_just_the_years_that_differ_by_one_vessel_are_withheld(shown, view):
    """In 2006 two rules differ by three vessels' animals, and in 2007 by none."""
    withheld = {(row["rule"], row["year"]) for row in shown[view] if row["withheld"]}
    assert withheld == {(name, year) for name, (_, year) in RULES.items()}


def test_nor_does_at_vessel_mortality_give_the_suspect_trip(shown):
    withheld = {row["rule"]: row["withheld"] for row in shown["at_vessel_mortality"]}
    assert (withheld["base"], withheld["suspect"]) == (False, True)


def test_nor_do_the_animals_measured(shown):
    counts = {row["year"]: row["n"] for row in shown["mean_lengths"]}
    assert (counts[2001], counts[2002], counts[2006], counts[2007]) == (None, None, 15, 9)


def test_nor_do_maps_give_what_a_where_leaves_out(shown):
    """That is one vessel's 17 males in 2004, and its catch of 13 in 2003."""
    assert {row["rule"]: row["value"] for row in shown["map_cells"]} == {"alike": 9}


def test_years_before_a_species_was_recorded_hide_none_of_it(tmp_path):
    """All years' 12 sharks, less the 6 of 2002, would be the 6 of the two vessels of 2003."""
    trips = [(2001, "ab"), (2002, "cde"), (2003, "fg")]
    db = build_study(
        tmp_path,
        f"{DATA}recorded_from = 2002\n[[map]]\nname = 'seen'\nshow = 'discards'\n",
        trips="trip,vessel,year,area,gear,latitude,longitude\n"
        + "".join(f"{one},{one},{year},N,net,40.5,-50.5\n" for year, own in trips for one in own),
        catch="trip,species,fate,number\n"
        + "".join(f"{one},shark,dead,{n}\n" for one, n in zip("cdefg", "12324", strict=True)),
        fleet="year,area,trips,vessels\n" + "".join(f"{year},N,500,10\n" for year, _ in trips),
    )
    with closing(open_database(db)) as con:
        queries = public_study(con, "test").relations
        seen = {row["year"]: row["observed"] for row in fetch_rows(con, queries["discard_totals"])}
        assert (seen[2002], seen[2003]) == (6, None)
        assert [row["n"] for row in fetch_rows(con, queries["at_vessel_mortality"])] == [None]
        assert fetch_rows(con, queries["map_cells"]) == []
