"""A table gives the same rows however it was saved."""

import datetime
import gzip

import duckdb
import openpyxl
import pandas as pd
import pytest

from sharkmort.study.study_file import read_study
from tests.helpers import ROOT

CLEAN = "year,area,trips,kept_kg\n2015,Côte,12,1234.5\n2016,NULL,3,0.25\n"
ROWS = [
    {"year": 2015, "area": "Côte", "trips": 12, "kept_kg": 1234.5},
    {"year": 2016, "area": "NULL", "trips": 3, "kept_kg": 0.25},
]
HEADER, FIRST, SECOND = CLEAN.splitlines()
R_TABLE = '"year" "area" "trips" "kept_kg"\n"1" 2015 "Côte" 12 1234.5\n"2" 2016 "NULL" 3 0.25\n'

SAVED_AS = {
    "clean": CLEAN,
    "gzip": gzip.compress(CLEAN.encode()),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 big-endian without a mark": CLEAN.encode("utf-16-be"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "bare CR": CLEAN.replace("\n", "\r"),
    "mixed line ends": CLEAN.replace("\n", "\r\n", 2),
    "no last line end": CLEAN.rstrip(),
    "title": "Logbook extract, 2017\n\n" + CLEAN,
    "Excel's sep line": "sep=,\n" + CLEAN,
    "comments": f"# from the agency\n{HEADER}\n{FIRST}\n# checked, twice, by, us\n{SECOND}\n",
    "blank rows": f"{HEADER}\n\n{FIRST}\n,,,\n{SECOND}\n\n\n",
    "Oracle listing": f"{HEADER}\n----,----,-----,-------\n{FIRST}\n{SECOND}\n\n2 rows selected.\n",
    "padded": CLEAN.replace(",", "  ,  "),
    "a space before quotes": CLEAN.replace(",Côte", ', "Côte"'),
    "spaces before quotes": CLEAN.replace(",Côte", ',   "Côte"'),
    "headers in any case": CLEAN.replace(HEADER, "YEAR,Area,Trips,Kept (kg)"),
    "thousands": CLEAN.replace("1234.5", '"1,234.5"'),
    "European thousands": "year;area;trips;kept_kg\n2015;Côte;12;1.234,5\n2016;NULL;3;0,25",
    "a year with a point": CLEAN.replace("2015", "2015.0"),
    "R's row names": f'"",{HEADER}\n"1",{FIRST}\n"2",{SECOND}\n',
    "R's write.table": R_TABLE,
    "R's write.table with tabs": R_TABLE.replace(" ", "\t"),
    "R's write.table with commas": R_TABLE.replace(" ", ","),
    "R's write.table with decimal commas": R_TABLE.replace(".", ","),
    "R's write.table without quotes": R_TABLE.replace('"', "").replace(" ", "\t"),
    "aligned with spaces": CLEAN.replace(",", "   ").replace("year ", "year"),
    "a row of units with dashes": f"{HEADER}\n-,,-,kg\n{FIRST}\n{SECOND}\n",
    "an accent apart from its letter": CLEAN.replace("ô", "o\u0302"),
    "trailing delimiters": CLEAN.replace("\n", ",\n"),
}


@pytest.fixture(params=["by Python", "by DuckDB"])
def either_way(request, as_if_large):
    """Large files take another path through the reader."""
    if request.param == "by DuckDB":
        as_if_large()


@pytest.mark.parametrize("dialect", SAVED_AS)
def test_text(read, either_way, dialect):
    assert read(SAVED_AS[dialect]) == ROWS


@pytest.mark.parametrize("sep", " \t")
def test_write_table_with_names_escapes_and_empty_cells(read, either_way, sep):
    text = '"year"|"area"|"trips"|"kept_kg"\n"a"|2015|"the \\"Deep Bank\\""||5\n"b"|2016||3|6\n'
    assert read(text.replace("|", sep)) == [
        {"year": 2015, "area": 'the "Deep Bank"', "kept_kg": 5, "row_names": "a"},
        {"year": 2016, "trips": 3, "kept_kg": 6, "row_names": "b"},
    ]
    assert not read.doubts


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ('"trip" "date" "kept_kg"', '"1" "7"'),
        ('"trip" "date" "kept_kg"', '"7"'),
        ('"trip" "date" "time" "kept_kg"', '"1" "7"'),
    ],
)
def test_write_table_leaves_a_time_without_quotes(read, header, row):
    [trip] = read(f"{header}\n{row} 2020-03-14 10:00:00 5\n", "trips")
    assert (trip["trip"], str(trip["date"]), trip["kept_kg"]) == ("7", "2020-03-14", 5)


def test_a_longer_row_is_not_always_a_row_name(read):
    assert read.faults("trip,year,kept_kg\n1,2015,10,5\n2,2016,3,5\n", "trips")
    assert read.faults("year\ttrips\n2015\t2001\t5\n2016\t2002\t5\n")
    assert read('"area","year"\n"N",2015,\n"S",2016,\n')[0] == {"area": "N", "year": 2015}
    read("haul area\n1 North Sea\n2 Irish Sea\n", "hauls")
    assert read.doubts == ["header_unread"]


def test_a_space_that_does_not_break_is_a_space(read, either_way, tmp_path):
    area = "North\u00a0Sea"
    book, frame = read.workbook(["year", "area"], [2015, area]), {"year": [2015], "area": [area]}
    for content in (f"year,area\n2015,{area}\n", book, pd.DataFrame(frame)):
        assert read.column("area", content) == ["North Sea"]
    block = f'kind = "trips"\nfile = "{area}.csv"\nwhere = {{ area = "{area}" }}'
    (tmp_path / "study.toml").write_text(f'name = "a"\n[[data]]\n{block}', encoding="utf-8")
    [entry] = read_study(tmp_path).data
    assert (entry.block.file, entry.block.where) == (f"{area}.csv", {"area": "North Sea"})


def test_a_point_groups_thousands_in_text_and_never_in_a_number(read, tmp_path):
    rows = [[2015, "1.234,5"], [2016, "15.250"], [2017, 1.125]]
    book = read.workbook(["year", "kept_kg"], *rows)
    assert read.column("kept_kg", book) == [1234.5, 15250, 1.125]
    frame = pd.DataFrame(rows[:2], columns=["year", "kept_kg"])
    duckdb.from_df(frame).write_parquet(str(tmp_path / "text.parquet"))
    for content in (frame, tmp_path / "text.parquet"):
        assert read.column("kept_kg", content) == [1234.5, 15250]


def test_lines_are_those_of_the_file(read, either_way):
    text = f'Title\n\n{HEADER},note\n{FIRST},"two\nlines"\n\n{SECOND},x\n'
    assert [row["line"] for row in read(text, lines=True)] == [4, 7]


def test_workbook(read, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("2019")
    for row in (["Logbooks"], [], [*ROWS[0], "date"]):
        sheet.append(row)
    for row in ROWS:
        sheet.append([*row.values(), datetime.date(row["year"], 1, 8)])
    book.save(tmp_path / "book.xlsx")
    rows = read(tmp_path / "book.xlsx", lines=True)
    assert [{key: row[key] for key in ROWS[0]} for row in rows] == ROWS
    assert [(row["line"], str(row["date"])) for row in rows] == [
        (4, "2015-01-08"),
        (5, "2016-01-08"),
    ]
    assert "'2019'" in read.fault(tmp_path / "book.xlsx", sheet="2018").remedy


def test_old_workbook(read):
    assert read(ROOT / "tests" / "reading" / "clean.xls") == ROWS


def test_parquet_and_dataframe(read, tmp_path):
    frame = pd.DataFrame(ROWS)
    duckdb.connect().from_df(frame).write_parquet(str(tmp_path / "rows.parquet"))
    assert read(tmp_path / "rows.parquet") == ROWS
    assert read(frame) == ROWS
    assert read(frame.set_index("year")) == ROWS


@pytest.mark.parametrize(
    "written", ["15-JUN-15", "2015-06-15", "15/06/2015", "6/15/2015", "42170", "15 June 2015"]
)
def test_dates(read, either_way, written):
    [row] = read(f"date,trips\n{written},1\n")
    assert row == {
        "date": datetime.date(2015, 6, 15),
        "year": 2015,
        "quarter": 2,
        "month": 6,
        "trips": 1,
    }


def test_one_date_settles_the_order_of_the_others(read):
    assert [row["month"] for row in read("date,trips\n08/01/2021,1\n08/13/2021,1\n")] == [8, 8]
    assert read("date,trips\n08/01/2021,1\n", date_format="%d/%m/%Y")[0]["month"] == 1


@pytest.mark.parametrize("mark", ["NA", "-", "", "n/a"])
def test_a_missing_number_is_not_zero(read, either_way, mark):
    assert read(f"year,trips,kept_kg\n2015,2,{mark}\n") == [{"year": 2015, "trips": 2}]


def test_text_is_never_retyped(read, either_way):
    [row] = read("trip,year,area,gear,permit\n007,2015,NULL,NA,1e3\n", "trips")
    assert row == {"trip": "007", "year": 2015, "area": "NULL", "gear": "NA", "permit": "1e3"}


def test_units(read, either_way):
    assert read("year,Kept (lb)\n2015,100\n")[0]["kept_kg"] == pytest.approx(45.359237)
    assert read("year,kept_t\n2015,2\n")[0]["kept_kg"] == 2000
    keys = {"columns": {"kept_kg": "catch"}, "units": {"kept_kg": "lb"}}
    assert read("year,catch\n2015,100\n", **keys)[0]["kept_kg"] == pytest.approx(45.359237)


def test_percentages(read, either_way):
    assert read("year,sampled_fraction\n2015,12%\n", "hauls")[0]["sampled_fraction"] == 0.12
    in_percent = read("year,sampled_fraction\n2015,27\n", "hauls", units={"sampled_fraction": "%"})
    assert in_percent[0]["sampled_fraction"] == pytest.approx(0.27)


def test_a_count_has_no_decimals_so_its_comma_groups_thousands(read):
    assert read('year,trips\n2015,"1,234"\n')[0]["trips"] == 1234


def test_codes_in_any_case_and_by_translation(read, either_way):
    text = "trip,species,fate,number\n1,SND,DEAD,1\n1,SND,a,2\n"
    rows = read(text, "catch", values={"fate": {"A": "live"}})
    assert [row["fate"] for row in rows] == ["dead", "live"]


def test_columns_win_over_a_match_and_where_uses_the_files_headers(read):
    text = "year,fyear,Eff,trips\n1999,2015,Y,1\n1999,2016,N,x\n"
    [row] = read(text, columns={"year": "fyear"}, where={"Eff": "Y"}, set={"gear": "trawl"})
    assert (row["year"], row["gear"], row["eff"]) == (2015, "trawl", "Y")


def test_wide_species_become_catch_of_their_row(read):
    text = "year,SND,ETB\n2015,0,0\n2015,2.5,0\n"
    keys = {"wide": {"weight_kg": ["SND", "ETB"]}, "set": {"fate": "dead"}}
    assert [row["haul"] for row in read(text, "hauls", **keys)] == ["1", "2"]
    assert read(text, "hauls", into="catch", **keys) == [
        {"haul": "2", "species": "SND", "fate": "dead", "weight_kg": 2.5}
    ]


def test_a_file_read_by_several_threads_keeps_its_lines_and_numbers_its_rows(read, tmp_path):
    path = tmp_path / "long.csv"
    path.write_text("year,effort,note\n" + "".join(f"2015,{n},{n:090}\n" for n in range(400_000)))
    with read.loaded(path, "trips") as con:
        in_step = (
            "line = effort + 2 and trip::int = effort + 1 and attributes['note']::int = effort"
        )
        assert con.execute(f"select count(*) from loaded_trips where {in_step}").fetchone() == (
            400_000,
        )


@pytest.mark.parametrize("sep", ",;")
def test_write_table_escapes_a_quote_between_any_delimiters(read, sep):
    text = '"year"|"gear"\n2015|"5\\" mesh, sunk"\n'.replace("|", sep)
    assert read.column("gear", text) == ['5" mesh, sunk']


@pytest.mark.parametrize(
    "rows", ["north\t,2015\n", "\ufeffnorth,2015\n", "north,2015\nSource:X,\n"]
)
def test_dirt_after_the_first_row(read, either_way, rows):
    assert read.column("area", f"area,year\nsouth,2015\n{rows}") == ["south", "north"]


def test_a_wide_file_of_few_rows_is_searched_for_totals(read):
    rows = "".join(f"{2000 + n // 10},A{n % 10},{n + 7},{'x' * 900}\n" for n in range(250))
    subtotal = f"2024,,{sum(range(247, 257))},\n"
    assert len(read(f"year,area,trips,note\n{rows}{subtotal}")) == 250


def test_unread_headers_of_a_large_file_are_judged_past_its_first_rows(read, as_if_large):
    as_if_large()
    read("trip,species,fate,Qty\n" + "A,tope,dead,1\n" * 300 + "B,tope,dead,7\n", "catch")
    assert read.doubts == ["header_unread"]
