"""What is wrong or ambiguous is refused, with the place and the remedy."""

import zipfile

import openpyxl
import pytest

from sharkmort.errors import MAX_FAULTS_LISTED, InputError
from sharkmort.reading import limits, workbooks
from sharkmort.study.study_file import read_study

GOOD = "year,area,trips,kept_kg\n2015,A,1,2.5\n"


@pytest.mark.parametrize("streamed", [False, True])
@pytest.mark.parametrize(
    ("row", "column", "value", "message"),
    [
        ("2015,A,1,-2", "kept_kg", "-2", "negative"),
        ("2015,A,1,inf", "kept_kg", "inf", "finite"),
        ("2015,A,1,1e999", "kept_kg", "1e999", "finite"),
        ("2015,A,1,1_0", "kept_kg", "1_0", "finite"),
        ("2015,A,1,12%", "kept_kg", "12%", "finite"),
        ("2015,A,ten,2", "trips", "ten", "finite"),
        ("2015.5,A,1,2", "year", "2015.5", "whole"),
        ("15,A,1,2", "year", "15", "year"),
        (",A,1,2", "year", None, "needs its year"),
        ("2015,Total,1,2", None, "Total", "totals row"),
        ("TOTAL,,1,2", None, "TOTAL", "totals row"),
        ("2015,A,1", None, "2015,A,1", "3 cells"),
        ("2015,A,1,2,5", None, "2015,A,1,2,5", "5 cells"),
        ('2015,"A,1,2', None, None, "quotation mark"),
    ],
)
def test_a_bad_row(read, as_if_large, streamed, row, column, value, message):
    if streamed:
        as_if_large()
    fault = read.fault(f"{GOOD}{row}\n2016,B,1,2\n")
    assert (fault.file, fault.line, fault.column, fault.value) == ("data.csv", 3, column, value)
    assert message in fault.message
    assert fault.remedy


@pytest.mark.parametrize(
    ("text", "kind", "key"),
    [
        ("date,trips\n08/01/2021,1\n", "fleet_totals", "date_format"),
        ("date,trips\n13/01/2021,1\n01/13/2021,1\n", "fleet_totals", "date_format"),
        ('year,kept_kg\n2015,"1,234"\n', "fleet_totals", "decimal"),
        ("year;kept_kg\n2015;1.234\n", "fleet_totals", "decimal"),
        ("year;kept_kg\n2015;1.5\n2016;1,5\n", "fleet_totals", "decimal"),
        ("year,sampled_fraction\n2015,27\n", "hauls", "units"),
        ("trip,species,fate\n1,SND,X\n", "catch", "values"),
        ("fyear,trips\n2015,1\n", "fleet_totals", "columns"),
        ("year,kept_lb,kept_t\n2015,1,1\n", "fleet_totals", "columns"),
    ],
)
def test_the_remedy_names_the_key_that_settles_it(read, text, kind, key):
    assert key in read.faults(text, kind)[0].remedy


@pytest.mark.parametrize(("decimal", "kept_kg"), [(".", 1234), (",", 1.234)])
def test_the_key_does_settle_it(read, decimal, kept_kg):
    assert read('year,kept_kg\n2015,"1,234"\n', decimal=decimal)[0]["kept_kg"] == kept_kg


def test_faults_are_listed_up_to_a_cap(read):
    with pytest.raises(InputError) as caught:
        read(GOOD + "2015,A,-1,2\n" * 500)
    lines = str(caught.value).splitlines()
    assert len(lines) == MAX_FAULTS_LISTED + 1
    assert lines[0].startswith("data.csv, line 3, column 'trips', value '-1': ")
    assert "more faults" in lines[-1]


def test_a_misspelt_header_or_column_suggests_the_nearest(read):
    assert "'area'" in read.fault(GOOD, columns={"gear": "aera"}).remedy
    assert "'vessel'" in read.fault(GOOD, columns={"vesel": "area"}).remedy


@pytest.mark.parametrize(
    "content", [b"", b"\x00\x01\xff\xfe" * 50, b"PK\x03\x04junk", b"PAR1junk", b"\x1f\x8bjunk"]
)
def test_what_is_no_table(read, content):
    assert read.faults(content)[0].remedy


def test_limits(read, tmp_path, monkeypatch):
    assert "limit" in read.fault(GOOD + "x" * (limits.MAX_LINE_CHARACTERS + 1)).message
    headers = ",".join(f"c{n}" for n in range(limits.MAX_COLUMNS))
    assert "limit" in read.fault(f"year,{headers}\n").message
    monkeypatch.setattr(workbooks, "MAX_WORKBOOK_BYTES", 10_000)
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 20_000)
    assert "limit" in read.fault(tmp_path / "big.xlsx").message


@pytest.mark.parametrize(("area", "encoding"), [("Охотское", "cp1251"), ("三陸沖海域", "cp932")])
def test_another_code_page_is_not_taken_for_windows_1252(read, area, encoding):
    content = f"year,area\n2015,{area}\n".encode(encoding)
    assert "`encoding`" in read.fault(content).remedy
    assert read(content, encoding=encoding)[0]["area"] == area


@pytest.mark.parametrize(
    ("line", "remedy"),
    [(b"\xc2\xa0title = 1", "no-break"), (b"```", "Remove"), (b"# \xc3\xa9\xff", "UTF-8")],
)
def test_what_a_paste_leaves_in_a_study_file(tmp_path, line, remedy):
    (tmp_path / "study.toml").write_bytes(b'name = "a"\n' + line)
    with pytest.raises(InputError) as caught:
        read_study(tmp_path)
    [fault] = caught.value.faults
    assert (fault.line, remedy in fault.remedy) == (2, True)


def test_utf8_with_a_stray_byte(read):
    assert read.fault(b"year,area\n2015,Ba\xeb\n2016,C\xc3\xb4te\n").line == 2


def test_a_workbooks_failed_formulas_are_not_empty_cells(read, tmp_path):
    book = openpyxl.Workbook()
    for row in (["year", "sampled_fraction"], [2015, "#DIV/0!"], [2015, "=1/2"], [2015, 0.5]):
        book.active.append(row)
    book.save(tmp_path / "book.xlsx")
    faults = read.faults(tmp_path / "book.xlsx", "hauls")
    assert [(fault.line, fault.value) for fault in faults] == [
        (2, "#DIV/0!"),
        (3, "a formula that was never calculated"),
    ]
