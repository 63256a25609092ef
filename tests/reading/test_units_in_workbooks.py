"""A unit that only a number format or a note gives is used or warned of."""

import zipfile

import pytest
import xlsxwriter

from sharkmort.reading import notes, number_formats
from sharkmort.reading.scales import Quantity, Scale

LB = 0.45359237
LANDED = {"columns": {"kept_kg": "Landed"}}


def book(read, header, *formats, value=2000, finish=lambda sheet: None, name="data"):
    with xlsxwriter.Workbook(read.folder / "shown.xlsx") as workbook:
        sheet = workbook.add_worksheet(name)
        sheet.write_row(0, 0, ["year", header])
        for row, code in enumerate(formats, start=1):
            sheet.write(row, 0, 2000 + row)
            sheet.write(row, 1, value, workbook.add_format({"num_format": code}))
        finish(sheet)
    return read.folder / "shown.xlsx"


@pytest.mark.parametrize(
    ("header", "formats", "kept_kg", "is_doubted"),
    [
        ("Landed", ['0 "lb"', r"#,##0\ \l\b\s;[Red]-0"], 2000 * LB, False),
        ("Landed", ['0.0, "t"'], 2000, False),  # Excel shows 2.0 t
        ("Landed", ['0 "thousand lb"'], 2e6 * LB, False),
        ("Landed", ['0 "est."'], 2000, False),
        ("Landed (1000 lb)", ['0 "lb"'], 2e6 * LB, False),
        ("Landed", ['0 "lb"', "0"], 2000 * LB, True),
        ("Landed", ['0 "tons"'], 2000, True),
        ("Landed (kg)", ['0 "lb"'], 2000, True),
        ("Landed (t)", ["#,##0,"], 2e6, True),
        ("Landed (t)", ['0.0, "t"'], 2000, False),
        ("Landed (t)", ['0.0,"k"'], 2e6, False),
        ("Landed ('000)", ['0 "lb"'], 2e6 * LB, False),
        ("Landed", ['0 "k"'], 2000, True),
        ("Landed", ['0 "Tn"'], 2000, True),
        ("Landed", ["$#,##0.00"], 2000, True),
    ],
)
def test_number_formats(read, header, formats, kept_kg, is_doubted):
    found = read.column("kept_kg", book(read, header, *formats), columns={"kept_kg": header})
    assert found == pytest.approx([kept_kg] * len(formats))
    assert read.doubts == ["unit_doubtful"] * is_doubted


@pytest.mark.parametrize(
    ("header", "code", "unit", "kept_kg", "is_doubted"),
    [
        ("Landed", '0 "lb"', "1000", 2e6 * LB, False),
        ("Landed", '0.0, "t"', "t", 2000, False),
        ("Landed", '0 "lb"', "t", 2e6, True),
        ("Landed", "#,##0,", "t", 2e6, True),
        ("Landed (t)", "#,##0,", "t", 2e6, True),
        ("Landed (t)", "#,##0,", "1 t", 2e6, False),
        ("Landed (t)", "#,##0,", "kg", 2000, False),
        ("Landed (lb)", '0 "kg"', "kg", 2000, False),
        ("Landed (lb)", '0 "kg"', "lb", 2000 * LB, False),
    ],
)
def test_a_format_beside_a_declared_unit(read, header, code, unit, kept_kg, is_doubted):
    keys = {"columns": {"kept_kg": header}, "units": {"kept_kg": unit}}
    assert read.column("kept_kg", book(read, header, code), **keys) == pytest.approx([kept_kg])
    assert read.doubts == ["unit_doubtful"] * is_doubted


def test_one_odd_cell_does_not_quietly_rescale_percentages(read):
    def with_cell(value):
        def finish(sheet):
            sheet.write_row(2, 0, [2002, value], sheet.table[1][1].format)

        return book(read, "sampled_fraction (%)", "0%", value=0.5, finish=finish)

    assert read.column("sampled_fraction", with_cell(999), "hauls", missing=[999]) == [0.5, None]
    assert not read.doubts
    read(with_cell(80), "hauls")
    assert read.doubts == ["unit_doubtful"]
    assert read.faults(book(read, "sampled_fraction", "0%", '0"%"', value=0.5), "hauls")


def test_two_units_in_one_column_are_refused_until_one_is_declared(read):
    path = book(read, "Landed", '0 "lb"', '0 "kg"')
    assert "different units" in read.fault(path, **LANDED).message
    assert read.column("kept_kg", path, units={"kept_kg": "kg"}, **LANDED) == [2000, 2000]


def test_a_format_holds_in_a_join_and_in_a_formula(read):
    path = book(read, "Landed", '0 "lb"')
    keys = {"join": {"file": path.name, "on": "year"}, **LANDED}
    assert read.column("kept_kg", "year,trips\n2001,3\n", **keys) == [2000 * LB]
    read(path, derive={"kept_kg": "Landed * 1.2"})
    assert read.doubts == ["unit_doubtful"]


def test_a_percentage_is_divided_once(read):
    for header, code, value in [("sampled_fraction (%)", "0%", 0.5), ("Seen", '0"%"', 50)]:
        path, keys = book(read, header, code, value=value), {"sampled_fraction": header}
        assert read.column("sampled_fraction", path, "hauls", columns=keys) == [0.5]


def test_formats_of_the_other_workbooks():
    assert number_formats.from_shown("1,200.5 lb", {}) == number_formats.NumberFormat("lb")
    assert number_formats.from_shown("1 200,5", {}) is None
    assert number_formats.xls_texts(b'\x1e\x04\x0b\0\xa4\0\x06\0\00" lb"') == ["lb"]


def test_wherever_a_note_stands(read):
    said, rows = "Weights are in pounds", (["year", "Landed"], [2019, 5])
    with zipfile.ZipFile(read.folder / "data.zip", "w") as archive:
        archive.writestr("data.csv", "year,Landed\n2019,5\n")
        archive.writestr("00_README.txt", said)
    for make in (
        lambda: read.workbook(*rows, README=[["Version", 2], [said]]),
        lambda: read.workbook(rows[0], [2019, 5, None, said]),
        lambda: read.workbook([*rows[0], None, said], rows[1]),
        lambda: book(read, "Landed", "0", finish=lambda s: s.write_comment("B1", "pounds")),
        lambda: book(read, "Landed", "0", finish=lambda s: s.insert_textbox("E2", said)),
        lambda: book(read, "Landed", "0", name="Landings, lbs"),
        lambda: read.folder / "data.zip",
    ):
        read(make(), **LANDED)
        assert read.doubts == ["unit_doubtful"]
    read(read.workbook(*rows, Notes=[[said]]), units={"kept_kg": "lb"}, **LANDED)
    assert not read.doubts
    read(read.workbook(*rows, Means=[["species", "Weight (lb)"], ["tope", 30]]), **LANDED)
    assert not read.doubts


@pytest.mark.parametrize(
    ("column", "texts", "is_found"),
    [
        ("kept_kg", "Weights, kept or not, are in lbs.", True),
        ("kept_kg", "Units:|lb", True),
        ("kept_kg", "All figures in thousands", True),
        ("kept_kg", "Amount|as sold|tonnes", True),
        ("kept_kg", "Weights are in kg until 2010 and in pounds since", True),
        ("kept_kg", "Lengths in cm; weights in lb (multiply by 0.4536 for kg)", True),
        ("kept_kg", "Data were supplied by dealers in pounds", True),
        ("kept_kg", "Weights were converted from kg to pounds", True),
        ("kept_kg", "Values for all areas are in pounds", True),
        ("kept_kg", "Figures are tonnes, rounded", True),
        ("kept_kg", "Total Catch (MT)", True),
        ("kept_kg", "The trip limit is 4,000 lb dressed weight", False),
        ("kept_kg", "Total landings in 2019 were 12 tonnes", False),
        ("kept_kg", "Divide weights by 1000 to get tonnes", False),
        ("kept_kg", "Originally reported in pounds; converted to kg", False),
        ("kept_kg", "The report gives landings in tonnes; this file is in kg", False),
        ("kept_kg", "Data compiled by T. Smith in 2021", False),
        ("kept_kg", "Weights are in kg (1 kg = 2.2 lb)", False),
        ("kept_kg", "Weights recorded in pounds were converted to kg", False),
        ("kept_kg", "PN|pound net", False),
        ("kept_kg", "Fuel is in tonnes. Price is in dollars per pound", False),
        ("kept_kg", "Other|weight in lb", False),
        ("kept_kg", "Amount is in kg. Discarded weight is in lb", False),
        ("kept_kg", "Thousands of trips were sampled", False),
        ("fork_length_cm", "Lengths are in inches", True),
        ("fork_length_cm", "Lengths are in cm, depths in m", False),
        ("depth_m", "Lengths are in cm, depths in fathoms", True),
        ("number", "Numbers are in thousands", True),
        ("number", "Weights are in thousands of pounds", False),
    ],
)
def test_a_note_counts_if_it_speaks_of_this_column(column, texts, is_found):
    quantity = Quantity(column, False, column in ("kept_kg", "number"), False)
    note, scale = notes.Note("", texts.split("|")), Scale(quantity.own_unit)
    found = notes.stating_another_unit([note], quantity, scale, ["Amount"], ["Amount", "Other"])
    assert bool(found) == is_found
