"""What only a study's files together show: one file twice, and columns or units that differ."""

import shutil

import pytest
from typer.testing import CliRunner

import sharkmort
from sharkmort.commands.app import app
from tests.helpers import column, query, refusal, write_study

TOML = """
year_starts = "10-01"
year_named = "end"

[[data]]
kind = "trips"
file = "trips.csv"
columns = { effort = "Effort (hours)" }

[[data]]
kind = "catch"
file = "catch?.csv"
where = { species = ["035", "35"] }

[[data]]
kind = "fleet_totals"
file = "landings.csv"

[[data]]
kind = "fleet_totals"
file = "effort.csv"
units = { effort = "24 hours" }

[[discards]]
name = "by_effort"
per = "effort"

[[discards]]
name = "by_weight"
per = "kept_kg"
strata = ["year", "lat"]
"""
FILES = {
    "trips": "trip,date,lat,Effort (hours),kept_kg\n"
    "1,2020-10-01,-22.50,24,100\n2,2021-09-30,-22.5,24,100\n",
    "catch1": "trip,species,fate,number\n1.0,035,dead,2\n2.0,035,dead,4\n2.0,99,dead,7\n",
    "catch2": "trip,species,fate,number,sex\n2,35,dead,1,F\n",
    "landings": "year,lat,Kept (t)\n2020/21,-22.5,4\n",
    "effort": "year,trips,Effort (days)\n2021,400,400\n",
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("together")
    study, db = write_study(folder, TOML, **FILES), folder / "test.duckdb"
    done = CliRunner().invoke(app, ["build", str(study), "--db", str(db)], catch_exceptions=False)
    return db, done.output


def test_landings_and_effort_come_in_two_files(built):
    estimate = "select estimate from discard_estimates where species = '035' and rule = 'by_effort'"
    assert column(built[0], f"{estimate} and fate = 'dead'") == [6 / 2 * 400]


def test_build_prints_a_receipt_and_the_new_warnings(built):
    for said in (
        "Read catch1.csv: 2 rows of catch; totals: number 6.",
        "1 line not used: left out by `where`.",
        "'Kept (t)' in t is multiplied by 1,000 for kept_kg.",
        "catch1.csv lacks 'sex'",
        "'035' and '35' are the same number",
        "'-22.5' and '-22.50' are the same number",
    ):
        assert said in built[1]
    assert "no row has" not in built[1]  # each file has one of the two


def test_the_views(built):
    [reading] = query(built[0], "from results.readings where header = 'Kept (t)'")
    names = ("read_as", "unit", "factor", "decided_by", "filled", "total")
    assert [reading[name] for name in names] == ["kept_kg", "t", 1000, "header", 1, 4000]
    assert query(
        built[0],
        "select outcome, rows, amount from accounts"
        " where rule is null and file = 'catch1.csv' and measure = 'number' order by amount",
    ) == [
        {"outcome": "used", "rows": 2, "amount": 6},
        {"outcome": "left out by `where`", "rows": 1, "amount": 7},
    ]


def test_hours_are_not_divided_into_days(built, tmp_path):
    shutil.copy(built[0], tmp_path)
    said = refusal(tmp_path, TOML.replace('units = { effort = "24 hours" }', ""), **FILES)
    assert "in hours (trips.csv), and the fleet's is in days" in said


def test_a_file_that_the_study_names_is_not_loaded_too(built):
    with pytest.raises(sharkmort.InputError, match="counted twice"):
        sharkmort.load("fleet_totals", built[0].parent / "landings.csv", built[0])


def test_a_loaded_file_counts_once_after_a_move_and_once_the_study_names_it(tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    total = "select sum(weight_kg) from trip_landings"
    write_study(first, '[[data]]\nkind = "trip_landings"\nfile = "late.csv"')
    (first / "late.csv").write_text("trip,species,a,b\n1,hake,1000,200\n")
    flags = ["--derive", "weight_kg=coalesce(a, 0) + b", "--missing", "-9", "--study", "test"]
    words = ["load", "trip_landings", str(first / "late.csv"), "--db", str(first / "db"), *flags]
    assert "weight_kg 1,200" in CliRunner().invoke(app, words, catch_exceptions=False).output
    first.rename(second)
    (second / "late.csv").write_text("trip,species,weight_kg\n1,hake,1000\n")
    sharkmort.load("trip_landings", second / "late.csv", second / "db")
    assert column(second / "db", total) == [1000]
    sharkmort.build(second / "study.toml", second / "db")
    assert column(second / "db", "select origin from sources") == ["build"]
