"""Totals, their parts and unknown amounts. Each species shows one thing."""

import pytest

from tests.helpers import build_study, column, query, row_of

STUDY = """
data = [
    { kind = "catch_history", file = "flags.csv" },
    { kind = "catch_history", file = "other.csv" },
    { kind = "catch_history", file = "gears.csv" },
    { kind = "adopted_limits", file = "limits.csv" },
]
"""
FLAGS = """
    year,species,flag,fishery,component,catch_t,number,notes
    2019,two flags,Northland,,catch,100,,
    2019,two flags,Southland,,landings,40,,
    2019,own parts,Northland,,catch,100,,revised
    2019,own parts,Northland,,landings,30,,as reported
    2019,own parts,Southland,,landings,40,,
    2019,own parts,Southland,,DD,2,,
    2019,all flags,,,catch,100,,
    2019,all flags,Northland,,landings,60,,
    2019,all flags,Southland,,landings,30,,
    2019,by fishery,Northland,,landings,10,,
    2019,by fishery,Northland,trawl,landings,10,,
    2019,by fishery,Southland,trawl,landings,5,,
    2019,released,Northland,,landings,10,,
    2019,released,Northland,,DL,7,,
    2019,released,Northland,trawl,live discards,7,,
    2018,gap,,trawl,,100,,
    2018,gap,,longline,,400,,
    2019,gap,,trawl,,100,,
    2019,gap,,longline,,NA,,
    2019,no discards,,,landings,10,,
    2019,no discards,,,discards,,,
    2019,no whole,,,total,,,
    2019,no whole,,,landings,10,,
    2019,weightless,,,,0,900,
    2019,numberless,,,,3,0,
    2019,twins,,,,8,,
    2019,elsewhere,,,,,,
"""
OTHER = """
    id,year,species,fishery,catch_t,number,percent
    1,2019,twins,,,400,
    2,2019,elsewhere,,6,,
    3,2019,numbered,,20,,100
    4,2019,numbered,trawl,5,,25
"""
GEARS = """
    year,species,flag,gear,component,catch_t
    2019,uneven,Northland,,total,100
    2019,uneven,Northland,LL,landings,70
    2019,uneven,Southland,LL,total,40
    2019,unknown gear,Northland,,landings,3
    2019,unknown gear,Northland,LL,landings,50
    2019,unknown gear,Northland,LL,discards,8
"""
LIMITS = "year,species,OFL,ABC\n2019,gap,400,300\n2019,,400,300\n2019,released,20,15\n"


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    files = {"flags": FLAGS, "other": OTHER, "gears": GEARS, "limits": LIMITS}
    return build_study(tmp_path_factory.mktemp("parts"), STUDY, **files)


@pytest.mark.parametrize(
    ("species", "catch_t", "number"),
    [
        ("two flags", 140, None),
        ("own parts", 142, None),
        ("all flags", 100, None),
        ("by fishery", 15, None),
        ("released", 10, None),
        ("gap", None, None),
        ("no discards", None, None),
        ("no whole", None, None),
        ("weightless", None, 900),
        ("numberless", 3, None),
        ("twins", 8, 400),
        ("elsewhere", 6, None),
        ("numbered", 20, None),
    ],
)
def test_the_years_catch(db, species, catch_t, number):
    row = row_of(db, "catch_by_species", species=species, year=2019)
    assert (row["catch_t"], row["number"]) == (catch_t, number)
    assert (row["reason"] is None) == (catch_t is not None)


def test_live_discards_stand_beside_the_catch(db):
    assert row_of(db, "catch_by_species", species="released")["live_discards_t"] == 7
    assert "Live discards" in row_of(db, "catch_against_limits", species="released")["reason"]


def test_an_unknown_catch_is_not_declared_within_its_limit(db):
    gap, complex_ = (row_of(db, "catch_against_limits", species=name) for name in ("gap", None))
    assert (gap["catch_t"], gap["exceeded"]) == (None, None)
    assert "the rest is 100 t" in gap["reason"]
    assert (complex_["catch_t"], complex_["exceeded"]) == (None, "OFL")


def test_an_unknown_year_lowers_no_mean_or_share(db):
    whole, gap = query(
        db,
        "from catch_period(0, 9999) where species is null or species = 'gap' order by total_t desc",
    )
    assert (whole["mean_t"], gap["mean_t"], gap["years_unknown"]) == (500, 500, 1)
    shares = "select share from catch_by_fishery where species = 'gap' order by year, fishery"
    assert column(db, shares) == [0.8, 0.2, None, None]


def test_only_what_is_unknown_is_warned_of(db):
    said = column(db, "select message from warnings where code <> 'catch_overlapping' order by 1")
    named = [message.split("the catch of ")[-1].split(" has")[0] for message in said]
    assert named == ["gap", "no discards", "no whole", "numberless", "weightless"]


def test_a_total_that_is_added_to_its_gears_is_warned_of(db):
    row = row_of(db, "warnings", code="catch_overlapping")
    assert (row["file"], row["line"]) == ("gears.csv", 2)
    assert "uneven (flag Northland) is added to rows that divide it further" in row["message"]
