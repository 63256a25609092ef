"""Every line, sheet and header is used or accounted for."""

import datetime

import pytest
import xlsxwriter

LB = 0.45359237
CATCH = "trip,species,fate,{}\nT1,tope,dead,20\nT2,tope,dead,30\n"


def test_a_count_is_read_or_asked_about(read):
    assert read.column("number", CATCH.format("Count"), "catch") == [20, 30]
    assert not read.doubts
    assert read.column("number", CATCH.format("Nr"), "catch") == [1, 1]
    assert read.doubts == ["header_unread"]
    [assumed] = [row for row in read.readings if row["read_as"] == "number"]
    assert (assumed["header"], assumed["decided_by"], assumed["total"]) == (None, "assumed", 2)
    for header, keys in [("Tag no", {}), ("Nr", {"ignore": ["Nr"]})]:
        read(CATCH.format(header), "catch", **keys)
        assert not read.doubts


@pytest.mark.parametrize(
    ("text", "kind", "code"),
    [
        ("date,fishing_year,trips\n2020-11-01,2021,1\n", "fleet_totals", "header_unread"),
        ("year,species,number,status\n2020,tope,3,dead\n", "releases", "header_unread"),
        ("year,Sample fraction\n2020,0.5\n", "trips", "header_unread"),
        (
            "Landings in thousands of pounds\nyear,kept_kg\n2020,3\n",
            "fleet_totals",
            "unit_doubtful",
        ),
        ("year,gear,area\n2020,net,N\n2020,,S\n2020,trawl,N\n2020,,S\n", "trips", "empty_labels"),
        ("year,species,effort\n2020,tope,900\n2020,skate,900\n", "hauls", "rows_repeat_units"),
        ("trip,species,fate,Stück\nA,x,dead,4\nB,x,dead,9\n", "catch", "header_unread"),
        ("haul,area,vessel\n1,N,A\n2,N,B\n,,\nPrinted,2023-01-05,\n", "hauls", "not_data"),
        (
            "trip,species,fate,No at length,cm\nA,x,dead,4,90\nA,x,dead,9,95\n",
            "catch",
            "header_unread",
        ),
        (
            "year,species,trips,kept_kg\n2020,cod,40,5\n2020,ling,40,5\n2021,cod,17,3\n2021,ling,17,3\n",
            "fleet_totals",
            "rows_repeat_units",
        ),
        ("date,trips\n22100,1\n", "fleet_totals", "day_numbers"),
        (
            "2019,N,3,30\n2019,S,4,40\nyear,area,trips,kept_kg\n2020,N,1,5\n",
            "trips",
            "rows_passed_over",
        ),
    ],
)
def test_what_a_default_may_hide_is_doubted(read, text, kind, code):
    read(text, kind)
    assert read.doubts == [code]


def test_units_in_headers_in_a_row_of_their_own_and_in_a_column(read):
    keys = {"columns": {"kept_kg": "Landed (lb ww)"}}
    assert read.column("kept_kg", "year,Landed (lb ww)\n2020,2\n", **keys) == [2 * LB]
    [row] = read("year,species,Catch (1000 lb)\n2019,dogfish,500\n", "catch_history")
    assert row["catch_t"] == pytest.approx(226.796185)
    assert row["catch_1000_lb"] == "500"  # a rule may still name it
    assert read.column("kept_kg", "year,Kept\n,(t)\n2020,2\n") == [2000]
    assert read.column("kept_kg", "year,kept\n,t\n2020,2\n") == [2000]
    keys = {"wide": {"catch_t": ["Tope"]}, "units": {"catch_t": "kg"}}
    assert read.column(
        "row_total_t", "year,Tope,Total\n2019,500,500\n", "catch_history", **keys
    ) == [0.5]
    read("year,Landed,Unit\n2020,2,LB\n", columns={"kept_kg": "Landed"})
    assert read.doubts == ["unit_doubtful"]


FLEET = "year,port,trips,kept_kg\n2022,Alpha,20,2000\n2022,Beta,12,1200\n2022,Gamma,8,800\n"


@pytest.mark.parametrize(
    ("last", "rows", "doubts"),
    [
        ("2022,Total,40,4000", 3, []),
        ("Grand total,,40,4001", 3, []),
        ("2022,Total all ports,40,4000", 3, []),
        (",,40,4000", 3, ["totals_of_other_rows"]),
        ("2022,Gulf,40,4000", 4, ["totals_row"]),
        ("2022,All ports,37,4000", 4, []),  # the build counts either it or the ports
        ("2022,Total,45,4600", 4, ["totals_row"]),
        ("2022,Total Eclipse,2,100", 4, []),
        ("2022,,7,650", 4, []),
    ],
)
def test_totals(read, last, rows, doubts):
    assert len(read(f"{FLEET}{last}\n")) == rows
    assert read.doubts == doubts
    if rows == 3:
        assert read.accounts["trips", "a total of other rows"] == (1, 40)
        assert read.accounts["trips", "used"] == (3, 40)


@pytest.mark.parametrize(
    ("label", "east", "totals"),
    [("", 173, (531, 498)), ("Coastwide", 173, (530, 498)), ("All areas", "", (530, 497))],
)
def test_totals_that_were_rounded_or_include_what_is_withheld(read, label, east, totals):
    rows = "{0},N,{1}\n{0},S,{2}\n{0},E,{3}\n{0},{4},{5}\n".format
    first, second = totals
    text = rows(2020, 104, 253, east, label, first) + rows(2021, 122, 202, east, label, second)
    read(f"year,area,kept_kg\n{text}")
    [doubt] = read.remarks
    if label:  # noted for the build
        assert (doubt["code"], doubt["line"], doubt["value"]) == (None, 5, label)
    else:
        assert (doubt["code"], "skip_lines = [5, 9]" in doubt["remedy"]) == ("totals_row", True)


def test_totals_that_where_and_fill_down_would_hide(read):
    text = "year,gear,trips\n2020,line,51\n2020,net,62\n2020,trawl,14\n{},127\n".format
    where = {"gear": {"not": "trawl"}}
    for label in ("2020,Total", "2020,"):
        assert read.column("trips", text(label), where=where) == [51, 62]
    read(text("2020,All"), where=where)
    assert [remark["value"] for remark in read.remarks] == ["All"]
    assert read.column("trips", text("2020,All"), where={"gear": "All"}) == [127]
    assert not read.doubts
    assert read.column("trips", text(","), fill_down=["year", "gear"]) == [51, 62, 14]


def test_animals_of_unknown_sex_are_no_total(read):
    text = "trip,species,fate,number,weight_kg,sex\nT,x,dead,1,4,M\nT,x,dead,1,4,F\nT,x,dead,2,8,\n"
    assert (read.column("number", text, "catch"), read.doubts) == ([1, 1, 2], [])


@pytest.mark.parametrize("last", ["2022,Total,6000", "2022,,6000", "Source: the logbooks,,"])
def test_the_last_row_of_a_large_file(read, as_if_large, last):
    as_if_large()
    rows = "".join(f"2022,P{n},1\n" for n in range(6000))
    with read.loaded(f"year,port,trips\n{rows}{last}\n", "fleet_totals") as con:
        query = "select count(*), sum(trips) from loaded_fleet_totals"
        assert con.execute(query).fetchall() == [(6000, 6000)]


@pytest.mark.parametrize("last", [",,300", "Average,,100", "* provisional,,"])
def test_a_footer_is_no_trip(read, last):
    text = "trip,year,kept_kg\nA,2020,100\nB,2020,100\nC,2020,100\n"
    assert read.column("trip", f"{text}{last}\n", "trips") == ["A", "B", "C"]


def test_total_as_a_kind_of_length_is_no_total(read):
    text = "trip,species,fate,number,length_type\n" + "T,x,dead,1,fork\n" * 2 + "T,x,dead,2,total\n"
    assert (len(read(text, "catch")), read.doubts) == (3, [])


def test_notes_cost_no_row_and_make_none(read):
    rows = [["trip", "area", "vessel"], ["T1", "N", "A"], ["T2", "N", "B", None, "ask about this"]]
    book = read.workbook(["Observed trips"], *rows, [], ["Source: observer programme"])
    assert read.column("trip", book, "trips", set={"year": 2022}) == ["T1", "T2"]
    lines = {outcome: rows for (_, outcome), (rows, _) in read.accounts.items()}
    assert (lines["a note or comment"], sum(lines.values()), read.doubts) == (1, 6, [])


def test_rows_under_each_of_two_headers(read):
    text = "trip,species,fate,number\nT1,x,dead,4\nnumber,trip,species,fate,sex\n5,T3,x,dead,F\n"
    assert [(row["trip"], row["number"]) for row in read(text, "catch")] == [("T1", 4), ("T3", 5)]
    assert read.doubts == ["columns_differ"]


def test_another_sheet_with_a_table(read):
    codes, more = [["code", "meaning"], ["GN", "gillnet"]], [["Yr", "n"], [2021, 5]]
    read(read.workbook(["year", "trips"], [2020, 3], Codes=codes, More=more))
    [doubt] = read.remarks
    assert "'More'" in doubt["message"]
    assert read.accounts["other sheets", "on the sheet 'Codes'"] == (2, None)
    assert "Codes" not in doubt["message"]


def test_a_merged_label_holds_for_its_rows_and_a_merged_amount_counts_once(read):
    rows = [["year", "gear", "trips", "kept_kg"], [2022, "net", 2, 90], [2022, None, 3, None]]
    found = read(read.workbook(*rows, merge=["B2:B3", "D2:D3"]))
    assert [(row["gear"], row.get("kept_kg")) for row in found] == [("net", 90), ("net", None)]
    assert read.doubts == ["merged_amounts"]


def test_where_compares_dates_and_numbers_as_they_are_read(read):
    text = "date,trips\n25/11/2021,3\n05/03/2022,15\n28/09/2022,10\n"
    assert read.column("trips", text, where={"date": {"from": "2022-01-01"}}) == [15, 10]
    assert read.accounts["trips", "left out by `where`"] == (1, 3)
    assert read.column("trips", text, where={"date": "2022-03-05"}) == [15]
    text = "year;depth;trips\n2020;99,5;1\n2020;1.200,5;2\n2020;;4\n"
    assert read.column("trips", text, where={"depth": {"from": 100}}) == [2]
    assert read.doubts == ["where_unknown"]


def test_codes_that_are_the_same_number_stay_apart(read):
    text = "year,area,trips\n2020,4.1,3\n2020,4.10,5\n"
    assert read.column("trips", text, where={"area": "4.1"}) == [3]
    assert read.column("trips", text, where={"area": 4.1}) == [3, 5]
    assert read.column("area", text, values={"area": {"4.1": "N"}}) == ["N", "4.10"]


def test_a_listed_value_that_matches_nothing(read):
    text = "year,area,trips\n2022,north,1\n2022,south,2\n"
    for keys in ({"where": {"area": ["north", "suoth"]}}, {"values": {"area": {"suoth": "S"}}}):
        read(text, **keys)
        [doubt] = read.remarks
        assert (doubt["value"], doubt["remedy"]) == ("suoth", "Did you mean 'south'?")


@pytest.mark.parametrize("streamed", [True, False])
def test_values_and_ids_are_matched_by_value(read, as_if_large, streamed):
    if streamed:
        as_if_large()
    text = "trip,year,kept_kg\n101.0,2022,9999.00\n1e+05,2022,15.00\n007,2022,1\n"
    rows = read(text, "trips", values={"kept_kg": {"9999": "", "-1": ""}})
    assert [(r["trip"], r.get("kept_kg")) for r in rows] == [
        ("101", None),
        ("100000", 15),
        ("007", 1),
    ]
    assert read.accounts["kept_kg", "used"] == (3, 16)
    assert [(row["code"], "'-1'" in row["message"]) for row in read.remarks] == [(None, True)]


def test_numbers_are_not_joined_as_text(read):
    keys = {"columns": {"kept_kg": ["hake", "ling"]}}
    assert "derive" in read.fault("year,hake,ling\n2021,2,150\n", **keys).remedy


@pytest.mark.parametrize(("days", "months"), [((3, 11, 15, 28), {3, 6, 11}), (range(1, 31), {6})])
def test_half_converted_dates(read, days, months):
    """Days of June, as Excel leaves them in the United States. A few may be chance."""
    cells = [datetime.date(2022, day, 6) if day <= 12 else f"{day}/06/2022" for day in days]
    book = read.workbook(["date", "trips"], *([cell, 1] for cell in cells))
    assert set(read.column("month", book)) == months
    assert read.doubts == ["dates_half_converted"]


def test_formulas_that_were_never_calculated_are_not_zero(read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["year", "a", "trips"])
        sheet.write_row(1, 0, [2020, 3, "=B2*2"])
    assert "never calculated" in read.fault(tmp_path / "book.xlsx").message


def test_a_far_cell_costs_nothing(read, tmp_path):
    """As one rectangle, this sheet would take 500 GB."""
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(2, 1, ["year", "gear", "trips"])
        sheet.merge_range(3, 2, 4, 2, "net")
        sheet.write_column(3, 1, [2020, 2021])
        sheet.write_column(3, 3, [3, 4])
        sheet.write("XFD1048576", "oops")
    rows = read(tmp_path / "book.xlsx", lines=True)
    assert [(row["line"], row["gear"], row["trips"]) for row in rows] == [
        (4, "net", 3),
        (5, "net", 4),
    ]
    assert 1048576 in [row["line"] for row in read.remarks]


def test_an_offset_moves_a_time_to_utc_and_leaves_a_date_local(read):
    text = "tag,released_at,ended_at\nA,2022-03-14T18:00:00+10:00,2022-03-16T08:00:00Z\n"
    assert read.column(
        "days", text + "B,14/03/2022 04:30 -0330,2022-03-16 08:00 UTC\n", "tags"
    ) == [2, 2]
    assert read.column("year", "date,trips\n2022-01-01T03:00:00+12:00,1\n") == [2022]
    assert read.column("date", "date,trips\n22081,1\n", date_format="SAS") == [
        datetime.date(2020, 6, 15)
    ]
