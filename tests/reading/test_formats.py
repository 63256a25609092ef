"""Archives and the files of R, SAS and LibreOffice; and others, which are refused by name."""

import bz2
import datetime
import struct
import zipfile

import pytest

from sharkmort.errors import InputError
from sharkmort.reading import limits
from sharkmort.reading.formats import format_of
from tests.helpers import ROOT

HERE = ROOT / "tests" / "reading"


def archive(folder, **members):
    with zipfile.ZipFile(folder / "data.zip", "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in members.items():
            file.writestr(name.replace("_", "."), content)
    return folder / "data.zip"


def test_zip(read, tmp_path, monkeypatch):
    one, two = "year,trips\n2020,3\n", "year,trips\n2021,4\n"
    assert read.column("trips", archive(tmp_path, a_csv=one, README_txt="Hello")) == [3]
    both = archive(tmp_path, a_csv=one, b_csv=two)
    assert 'sheet = "a.csv"' in read.fault(both).remedy
    assert read.column("trips", both, sheet="*.CSV") == [3, 4]
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 10)
    assert "limit" in read.fault(both, sheet="a.csv").message
    assert "limit" in read.fault(HERE / "sets.rds").message


def test_a_fault_in_a_stacked_sheet_names_it(read):
    book = read.workbook(["year", "trips"], [2020, 3], later=[["year", "trips"], [2021, -4]])
    fault = read.fault(book, sheet=["Sheet", "later"])
    assert (fault.file, fault.line) == ("book.xlsx:later", 2)


def test_r(read):
    """The files were made up, and saved by R: a tibble; and a matrix beside a list."""
    first, second = read(HERE / "sets.rds")
    assert (
        first.items() >= {"area": "Côte", "trips": 12, "kept_kg": 1234.5, "night": "true"}.items()
    )
    assert (first["date"], first["hauled"]) == (
        datetime.date(2015, 6, 15),
        "2015-06-15 06:00:00+1200",
    )
    assert second.keys() == {"area", "date", "year", "quarter", "month"}
    objects = HERE / "objects.RData"
    assert read(objects, sheet="survey$sets") == [first, second]
    rows = read(objects, sheet="effort", years_across="hauls", columns={"area": "row_names"})
    assert {"year": 2020, "area": "north", "hauls": 3} in rows


def sas_file(rows):
    """A 32-bit SAS data set of two numbers, the first with the format DATE."""
    text = struct.pack("<H", 40).ljust(24, b" ") + b"datetripsDATE".ljust(16)
    sizes = bytearray(480)
    for place, value in {5: 16, 6: len(rows), 9: 2, 15: 0}.items():
        struct.pack_into("<i", sizes, 4 * place, value)
    subheaders = [
        b"\xf7" * 4 + sizes[4:],
        b"\xf6" * 4 + struct.pack("<ii", 2, 0),
        b"\xfd\xff\xff\xff" + text,
        b"\xff" * 4 + bytes(8) + struct.pack("<8H", 0, 24, 4, 0, 0, 28, 5, 0) + bytes(8),
        b"\xfc\xff\xff\xff"
        + bytes(8)
        + b"".join(struct.pack("<iiHBB", at, 8, 0, 1, 0) for at in (0, 8))
        + bytes(8),
        *(
            b"\xfe\xfb\xff\xff" + bytes(30) + struct.pack("<6H", 0, 33, n, 0, 0, 0) + bytes(6)
            for n in (4, 0)
        ),
    ]
    header, meta = bytearray(1024), bytearray(1024)
    header[12:32] = bytes.fromhex("c2ea8160b31411cfbd92080009c7318c181f1011")
    header[37], header[70] = 1, 20
    struct.pack_into("<iii", header, 196, 1024, 1024, 2)
    struct.pack_into("<HHH", meta, 16, 0, len(subheaders), len(subheaders))
    end = 1024
    for number, subheader in enumerate(subheaders):
        end -= len(subheader)
        meta[end : end + len(subheader)] = subheader
        struct.pack_into("<ii", meta, 24 + 12 * number, end, len(subheader))
    data = bytes(16) + struct.pack("<4H", 0x100, len(rows), 0, 0)
    data += b"".join(struct.pack("<dd", *row) for row in rows)
    return bytes(header + meta) + data.ljust(1024, b"\0")


def test_sas(read):
    content = sas_file([(22081, 3), (22082, float("nan"))])
    found = [(str(row["date"]), row.get("trips")) for row in read(content)]
    assert found == [("2020-06-15", 3), ("2020-06-16", None)]
    assert "SAS" in read.fault(content[:500]).message


def test_opendocument(read, tmp_path):
    """With a merged cell, an error, and a cell far from the rest."""

    def row(*cells, repeated=1):
        content = "".join(text if text[0] == "<" else cell(text) for text in cells)
        return (
            f'<table:table-row table:number-rows-repeated="{repeated}">{content}</table:table-row>'
        )

    def cell(text, more='office:value-type="string"'):
        return f"<table:table-cell {more}><text:p>{text}</text:p></table:table-cell>"

    gap = '<table:table-cell table:number-columns-repeated="1000"/>'
    merged = cell("gillnet", 'office:value-type="string" table:number-rows-spanned="2"')
    error = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
    a_float = 'office:value-type="float" office:value='
    comment = '<table:table-cell office:value-type="string"><office:annotation>'
    comment += "<text:p>in thousands</text:p></office:annotation>"
    table = [
        row("year", "gear", comment + cell("trips").partition(">")[2], "note", "Kept"),
        row("2022", merged, cell("20", 'office:value-type="float" office:value="20"')),
        row("2022", "<table:covered-table-cell/>", "12", cell("#DIV/0!", error)),
        row("2022", "trawl", "7", "-", cell("100<text:s/>lb", f'{a_float}"100"')),
        row(gap, repeated=899_995),
        row(gap, "stray"),
    ]
    names = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    names += ' xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
    content = f"""<office:document-content {names}><office:body><office:spreadsheet>
        <table:table table:name="fleet">{"".join(table)}</table:table>
        </office:spreadsheet></office:body></office:document-content>"""
    members = {"META-INF/manifest.xml": "<manifest/>", "content.xml": content}
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    rows = read(archive(tmp_path, mimetype=kind, **members))
    assert [(row["gear"], row["trips"]) for row in rows] == [
        ("gillnet", 20),
        ("gillnet", 12),
        ("trawl", 7),
    ]
    assert rows[1]["note"] == "#DIV/0!"
    assert rows[2]["kept_kg"] == pytest.approx(45.359237)
    assert [r["value"] for r in read.remarks if r["code"] == "unit_doubtful"] == [
        "trips in thousands"
    ]
    assert 900_000 in [row["line"] for row in read.remarks]


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (b"%PDF-1.7", "PDF"),
        (b"SQLite format 3\0", "SQLite"),
        (b"$FL2@(#) SPSS", "SPSS"),
        (b"<stata_dta><header>", "Stata"),
        (b"\0\x01\0\0Standard ACE DB", "Access"),
        (b"HEADER RECORD*******LIBRARY", "SAS transport"),
        (b"7z\xbc\xaf\x27\x1c", "7-Zip"),
        (b"<html><table>", "HTML"),
        (b'[{"year": 2020}]', "JSON"),
        (bz2.compress(b"year,trips\n"), "bzip2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_formats_are_refused_by_name(tmp_path, content, name):
    (tmp_path / "data.csv").write_bytes(content)
    with pytest.raises(InputError, match=name):
        format_of(tmp_path / "data.csv")
