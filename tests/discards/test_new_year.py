"""Trips over the New Year, where each year numbers its trips from 1. Every trip is observed."""

from datetime import date, timedelta

from pytest import approx

from tests.helpers import build_study, column

# Trips of four days, with a haul on each. Trip 3 of 2020 fishes two days in 2021.
STARTS = {
    (2020, 1): date(2020, 3, 1),
    (2020, 2): date(2020, 7, 1),
    (2020, 3): date(2020, 12, 30),
    (2021, 1): date(2021, 3, 30),
    (2021, 2): date(2021, 7, 1),
    (2021, 3): date(2021, 11, 1),
}
HAULS = [(y, n, h, start + timedelta(h)) for (y, n), start in STARTS.items() for h in range(4)]
FILES = {
    # A haul of trip n discards n sharks.
    "hauls": "trip,haul,date\n" + "".join(f"{y}-{n},{h},{day}\n" for y, n, h, day in HAULS),
    "catch": "trip,haul,species,fate,number\n"
    + "".join(f"{y}-{n},{h},tope,dead,{n}\n" for y, n, h, _ in HAULS),
}
STUDY = """
data = [
    { kind = "hauls", file = "hauls.csv" },
    { kind = "catch", file = "catch.csv" },
    { kind = "fleet_totals", file = "logbook.csv" },
]
discards = [{ name = "census", per = "trips" }]
"""
DEAD = "select estimate from discard_estimates where fate = 'dead' order by year"
SAID = "select message from warnings where code in ('discard_plan', 'more_units_than_fleet')"


def test_a_census_gives_what_was_seen(tmp_path):
    logbook = "trip,date\n" + "".join(f"{n},{day}\n" for _, n, _, day in HAULS)
    db = build_study(tmp_path, STUDY, logbook=logbook, **FILES)
    assert column(db, DEAD) == approx([4 + 8 + 6, 6 + 4 + 8 + 12])
    assert not column(db, SAID)


def test_a_logbook_dated_by_landing_is_warned_of(tmp_path):
    logbook = "trip,date\n" + "".join(f"{y}-{n},{day}\n" for y, n, h, day in HAULS if h == 3)
    said = column(build_study(tmp_path, STUDY, logbook=logbook, **FILES), SAID)
    assert any("gives each trip one year, but 1 of the 6 observed" in words for words in said)
