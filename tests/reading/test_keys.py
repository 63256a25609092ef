"""The keys that stand in for a script."""

import re
import tomllib
import zipfile

import pytest

from tests.helpers import ROOT

FLAT = """trip,set,date,hooks,species,fate,number
T1,1,2021-03-14,1000,tope,dead,2
T1,1,2021-03-14,1000.0,skate,dead,1
T1,2,2021-03-15,,tope,dead,3
T1,2,2021-03-15,800,skate,dead,3
"""


@pytest.mark.parametrize("keys", [{"one_per": ["trip", "set"]}, {}])
def test_a_flat_file_gives_one_row_for_each_haul(read, keys):
    keys |= {"columns": {"haul": "set", "effort": "hooks"}}
    rows = read(FLAT, "hauls", lines=True, **keys)
    assert [(row["line"], row["effort"], "species" in row) for row in rows] == [
        (2, 1000, False),
        (4, 800, False),
    ]
    assert read.accounts["lines", "repeats a row above"] == (2, 2)
    fault = read.fault(FLAT.replace("1000.0", "900"), "hauls", **keys)
    assert (fault.line, fault.column, fault.value) == (3, "hooks", "900")


def test_sets_with_equal_effort_are_not_taken_for_one_trip(read):
    text = "trip,set,year,effort,species\nT1,1,2021,1000,tope\nT1,2,2021,1000,tope\n"
    assert read.fault(text, "trips").column == "set"


def test_join_reaches_a_haul_through_a_middle_table(read, tmp_path):
    path = tmp_path / "H1.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("H1/SA.csv", "SSid,species,fate,number\n7,tope,dead,2\n8.0,tope,live,3\n")
        archive.writestr("H1/SS.csv", "SSid,FOid,species\n7,70,x\n8,80,x\n9,80,x\n")
        archive.writestr("H1/FO.csv", "id,haul\n70,a\n80,b\n")
    join = [{"sheet": "SS.csv", "on": "SSid"}, {"sheet": "FO.csv", "on": {"FOid": "id"}}]
    rows = read(path, "catch", sheet="H1/SA.csv", join=join, lines=True)
    assert [(r["line"], r["haul"], r["species"]) for r in rows] == [
        (2, "a", "tope"),
        (3, "b", "tope"),
    ]


def test_join_needs_exactly_one_row_and_counts_an_amount_once(read):
    (read.folder / "effort.csv").write_text("year,effort\n2020,5\n2021,6\n2021,7\n")
    join = [{"file": "effort.csv", "on": "year"}]
    none, two = read.faults("year,kept_kg\n2019,1\n2020,2\n2021,3\n", join=join)
    assert (none.line, "no row" in none.message, two.line, "line 4" in two.message) == (
        2,
        True,
        4,
        True,
    )
    assert read.column("effort", "year,area\n2020,N\n2020,S\n", join=join) == [5, 5]
    assert read.doubts == ["joined_amounts"] * 2


def test_a_joined_file_with_another_decimal_mark_is_doubted(read):
    (read.folder / "effort.csv").write_text("year;effort\n2020;1.500\n")
    read("year,area\n2020,N\n", join=[{"file": "effort.csv", "on": "year"}])
    assert read.doubts == ["joined_amounts"]


def test_a_joined_files_total_and_settled_marks_raise_no_doubt_and_its_faults_name_it(read):
    keys, trips = {"join": {"file": "kept.csv", "on": "trip"}}, "trip,year\nA,2020\nB,2020\n"
    (read.folder / "kept.csv").write_text("trip;kept_kg\nA;1.500\nB;2,5\nTotal;1.502,5\n")
    assert read.column("kept_kg", trips, "trips", **keys) == [1500, 2.5]
    assert not read.doubts
    (read.folder / "kept.csv").write_text("trip,kept_kg\nA,1\nB,some\n")
    assert "kept.csv" in read.fault(trips, "trips", **keys).message


def test_a_year_of_two_digits_is_not_passed_over_in_silence(read):
    read("species,FY19,2020\ntope,1,2\n", "catch_history", years_across="catch_t")
    assert [row["column_name"] for row in read.remarks if row["code"]] == ["FY19"]


def test_fill_down_and_missing_come_before_where(read):
    text = "Year,area,depth,kept_kg\n2020,-999,50,-999.00\n,S,-999,conf\n2021,N,60,5\n"
    rows = read(text, fill_down="Year", missing=[-999, "conf"], where={"Year": 2020})
    assert rows == [{"year": 2020, "area": "-999", "depth": "50"}, {"year": 2020, "area": "S"}]


def test_derive(read):
    text = "year;hake_lb;ling_lb;Lat N\n2021;2,5;147,5;-22,4\n"
    [row] = read(text, derive={"kept_kg": "hake_lb + ling_lb", "cell": 'floor("Lat N" / 5) * 5'})
    assert (row["kept_kg"], row["cell"]) == (pytest.approx(150 * 0.45359237), "-25")
    assert not read.doubts
    for formula, doubts in [("hake_lb * 1.2", ["unit_doubtful"]), ("hake_lb * 1.2 / 2.2", [])]:
        read(text, derive={"kept_kg": formula})
        assert read.doubts == doubts
    faults = read.faults("year,a,b\n2020,x,1\n2020,1,0\n", derive={"effort": "a / b"})
    assert [(fault.line, fault.column) for fault in faults][:2] == [(2, "a"), (3, None)]


def test_years_across(read):
    text = "species,X2019,2020*,Total\ntope,1,2,3\nskate,4,,4\nTotal,5,2,7\n"
    rows = read(
        text, "catch_history", years_across="catch_t", units={"catch_t": "1000 t"}, lines=True
    )
    assert sorted((r["line"], r["year"], r.get("catch_t")) for r in rows) == [
        (2, 2019, 1000),
        (2, 2020, 2000),
        (3, 2019, 4000),
        (3, 2020, None),
    ]
    bad = read.fault("species,2019,2020\ntope,1,x\n", "catch_history", years_across="catch_t")
    assert (bad.line, bad.column) == (2, "2020")
    assert "years_across" in read.fault(text, "catch_history", set={"species": "x"}).remedy


@pytest.mark.parametrize(
    ("named", "years"), [("end", [2019, 2020, 2020]), ("start", [2018, 2019, 2019])]
)
def test_fishing_years(read, named, years):
    text = "date,year,trips\n2019-09-30,,1\n2019-10-01,,1\n,2019/20,1\n"
    assert read.column("year", text, year_starts="10-01", year_named=named) == years


def test_a_calendar_year_beside_a_date_is_doubted(read):
    read("date,year,trips\n2019-11-01,2019,1\n", year_starts="10-01", year_named="end")
    assert read.doubts == ["other_years"]


def test_a_split_year_needs_the_keys(read):
    assert "year_named" in read.fault("year,trips\n2019/20,1\n").remedy


def test_the_manuals_recipe_for_rdbes(read, tmp_path):
    page = (ROOT / "docs" / "study-file.md").read_text(encoding="utf-8")
    [recipe] = re.findall(r"RDBES tables.*?```toml\n(.*?)```", page, re.S)
    tables = {
        "FishingOperation": "FOid,FTid,FOendDate,FOarea,FOduration\n70,5,2021-03-04,27.4.a,90\n",
        "SpeciesSelection": "SSid,FOid\n7,70\n",
        "Sample": "SAid,SSid,SAspeciesCode,SAcatchCategory,SAtotalWeightLive\n1,7,105923,Dis,2500",
    }
    with zipfile.ZipFile(tmp_path / "rdbes.zip", "w") as archive:
        for name, text in tables.items():
            archive.writestr(f"H1/{name}.csv", text)
    blocks = tomllib.loads(recipe)["data"]
    [haul], [catch] = (read(tmp_path / block.pop("file"), **block) for block in blocks)
    assert (haul["trip"], haul["haul"], haul["effort"]) == (catch["trip"], catch["haul"], 90)
    assert (catch["fate"], catch["weight_kg"]) == ("dead", 2.5)


def test_a_joined_table_keeps_its_row_of_units_and_its_title(read):
    keys = {"join": [{"file": "landed.csv", "on": "year"}], "columns": {"kept_kg": "Landed"}}
    (read.folder / "landed.csv").write_text("year,Landed\n,(t)\n2020,5\n")
    assert read.column("kept_kg", "year,trips\n2020,3\n", **keys) == [5000]
    (read.folder / "landed.csv").write_text("Landings in tonnes\nyear,Landed\n2020,5\n")
    read("year,trips\n2020,3\n", **keys)
    assert read.doubts == ["unit_doubtful"]
