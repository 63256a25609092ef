"""Tables, templates, settings and house style, on a study with no results of its own."""

import shutil

import docx
import lxml.html
import pytest
from docx.shared import Inches, Pt

import sharkmort
from sharkmort.reports.formats import word
from tests.helpers import build_study, command, write_study
from tests.reports.reading_back import as_number, tables_in, text_in

AREAS = [f"Area{n:02}" for n in range(24)]
TRIPS = "year,area,kept_kg\n" + "".join(
    f"{year},{area},{1000 * (n + 1) + year - 2000}\n"
    for year in (2001, 2002)
    for n, area in enumerate(AREAS)
    if (year, n) != (2001, 0)
)
STUDY = """
    title = "Kept catch"
    [report]
    weight_unit = "lb"
    page_size = "a4"
    language = "en-GB"
    [[data]]
    kind = "trips"
    file = "trips.csv"
"""
WIDE = """\
{% call table(
  rows("select *, if(year = 2002 and area = 'Area01', 'pooled', null) as basis
    from trips order by area"),
  [year(), across("area", number("kept_kg", unit="kg", digits=0, mark="basis"))]) %}
Kept catch by area.
{% endcall %}
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("layout")
    other = 'name = "other"\n[[data]]\nkind = "trips"\nfile = "trips.csv"'
    clashing = "year,area\n" + "".join(f"2001,zone{n}\n2001,ZONE{n}\n" for n in range(300))
    sharkmort.build(write_study(folder / "other", other, trips=clashing), folder / "test.duckdb")
    return build_study(folder, STUDY, trips=TRIPS)


@pytest.fixture
def render(db, tmp_path):
    def rendered(template, suffix, **options):
        own = tmp_path / "own.j2"
        own.write_text(template, encoding="utf-8")
        return sharkmort.report("test", tmp_path / f"paper.{suffix}", db, template=own, **options)

    return rendered


@pytest.mark.parametrize("suffix", ["docx", "html"])
def test_a_wide_table_is_split_and_loses_nothing(render, suffix):
    path = render(WIDE, suffix, weight_unit="kg")
    panels = tables_in(path)
    assert len(panels) > 1
    assert panels[1].caption.startswith("Table 1, continued.")
    assert all(panel.column("Year") == ["2001", "2002"] for panel in panels)
    cells = {h: panel.column(h) for panel in panels for h in panel.headings[1:]}
    assert list(cells) == [f"{area} (kg)" for area in AREAS]
    assert cells["Area00 (kg)"] == ["–", "1,002"]
    assert cells["Area23 (kg)"] == ["24,001", "24,002"]
    assert "a Uses a rate pooled" in text_in(path)
    assert "it is not a zero" in text_in(path)


def test_a_table_that_runs_over_a_page_says_so(render):
    template = "{% call table(rows('from range(100) t(n)'), [number('n', 'N')]) %}A.{% endcall %}"
    parts = tables_in(render(template, "docx"))
    assert [part.caption for part in parts] == ["Table 1. A.", *["Table 1, continued."] * 2]
    assert [cell for part in parts for cell in part.column("N")] == list(map(str, range(100)))


def test_a_workbook_has_unrounded_numbers_in_the_unit_of_the_settings(render):
    [table] = tables_in(render(WIDE, "xlsx"))
    assert table.column("Area00 (lb)") == ["–", pytest.approx(1002 / 0.45359237, rel=1e-14)]
    assert table.column("Area01 (lb), notes") == ["none", "a"]


def test_word_is_accessible_and_follows_the_settings(render):
    document = docx.Document(render('{% extends "paper.md.j2" %}', "docx"))
    assert (document.core_properties.title, document.core_properties.language) == (
        "Kept catch",
        "en-GB",
    )
    assert document.sections[0].page_width.mm == pytest.approx(210, abs=0.1)
    headings = [line.text for line in document.paragraphs if line.style.name == "Heading 1"]
    assert headings == ["Summary", "Appendix: provenance"]
    [table] = document.tables
    assert table.rows[0]._tr.xpath("w:trPr/w:tblHeader")
    assert all(row._tr.xpath("w:trPr/w:cantSplit") for row in table.rows)


def test_a_reference_document_sets_the_fonts_and_the_room_for_tables(render, tmp_path):
    house = docx.Document()
    house.styles["Normal"].font.name = "Arial"
    house.styles.add_style("Table Text Small", 1).font.size = Pt(7)
    house.sections[0].page_width = Inches(22)
    house.sections[0].header.paragraphs[0].text = "SEDAR 99"
    house.save(tmp_path / "house.docx")
    document = docx.Document(render(WIDE, "docx", reference_doc=tmp_path / "house.docx"))
    assert document.styles["Normal"].font.name == "Arial"
    assert document.styles["Table Text Small"].font.size == Pt(7)
    assert document.styles["Table Heading"].font.bold
    assert document.sections[0].header.paragraphs[0].text == "SEDAR 99"
    assert len(document.tables) == 1


def test_a_template_places_one_table_and_sees_one_study(render):
    template = "{{ value('select count(*) from trips') }} trips{{ see('source_files', 'absent') }}."
    template += " See {{ ref('absent') }} as well. That is all."
    path = render(template + "\n{{ place('source_files') }}", "html")
    [table] = tables_in(path)
    assert "47 trips (Table 1). That is all." in text_in(path)
    assert [as_number(cell) for cell in table.column("Records")] == [47]
    assert not lxml.html.parse(path).xpath("//h1 | //h2")


def test_hundreds_of_warnings_stay_short(db, tmp_path):
    text = text_in(sharkmort.report("other", tmp_path / "paper.md", db))
    section = text.partition("Warnings")[2].partition("Appendix")[0]
    assert "differ only in case" in section
    assert "more findings" in section
    assert len(section) < 600


@pytest.mark.parametrize(
    ("template", "said"),
    [
        ("a\n{% if true %}\n{{ nothing }}\n{% endif %}\n", "line 3: 'nothing' is undefined"),
        ("a\n{% if %}", "line 2: Expected an expression"),
        ("{{ place('source_file') }}", "Did you mean 'source_files'"),
        ("{{ rows('from tripz') }}", "Did you mean 'trips'"),
        ("{{ rules('discardz') }}", "There is no section 'discardz'"),
        ("{% call table(rows('from trips'), [text('aera')]) %}a{% endcall %}", "mean 'area'"),
        (
            "{% call table(rows('from trips'), [across('area', number('year'))]) %}a{% endcall %}",
            "Two rows fall in one cell",
        ),
    ],
)
def test_a_faulty_template_is_told_where_and_the_old_paper_stays(render, tmp_path, template, said):
    (tmp_path / "paper.md").write_text("old")
    with pytest.raises(sharkmort.InputError, match=r"own\.j2") as caught:
        render(template, "md")
    assert said in str(caught.value)
    assert (tmp_path / "paper.md").read_text() == "old"


def test_a_failure_while_writing_leaves_the_old_paper(render, tmp_path, monkeypatch):
    def half_written(parts, path):
        path.write_bytes(b"half")
        raise OSError(28, "No space left on device")

    whole = word.write_package
    monkeypatch.setattr(
        word,
        "write_package",
        lambda p, to: (half_written if to.parent == tmp_path else whole)(p, to),
    )
    (tmp_path / "paper.docx").write_text("old")
    with pytest.raises(sharkmort.SharkmortError, match="No space left"):
        render("new", "docx")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["own.j2", "paper.docx"]
    assert (tmp_path / "paper.docx").read_text() == "old"


def test_an_earlier_revision_and_edited_rows(db, tmp_path):
    db = shutil.copy(db, tmp_path / "test.duckdb")
    build_study(tmp_path, STUDY.replace("Kept catch", "Later"), trips=TRIPS)
    done = command("report", "test", "--db", db, "--out", tmp_path / "then.md", "--at", 2)
    assert (done.returncode, done.stdout) == (0, "")
    assert "Kept catch" in text_in(tmp_path / "then.md")
    assert "from revision 2 of" in text_in(tmp_path / "then.md")
    assert "out of date" not in text_in(tmp_path / "then.md")
    with sharkmort.connect(db, read_only=False) as con:
        con.execute("update loaded_trips set kept_kg = 1")
    now = text_in(sharkmort.report("test", tmp_path / "now.md", db))
    assert "Some results are out of date" in now
    assert "from revision 3 of" in now


@pytest.mark.parametrize(
    ("study", "out", "options", "said"),
    [
        ("test", "a.doc", {}, "Did you mean 'docx'"),
        ("tset", "a.md", {}, "Did you mean 'test'"),
        ("test", "a.md", {"template": "absent.j2"}, "no template at"),
        ("test", "a.md", {"since": 1}, "no revision before 2"),
        ("test", "a.md", {"since": 1, "public": True}, "one vessel's fishing"),
        ("test", "a.md", {"weight_unit": "stone"}, "choose kg, lb or t"),
        ("test", "a.pdf", {"reference_doc": "a.docx"}, "Word files only"),
        ("test", "a.docx", {"reference_doc": __file__}, "cannot be read as a Word document"),
    ],
)
def test_refusals(db, tmp_path, study, out, options, said):
    with pytest.raises(sharkmort.SharkmortError, match=said):
        sharkmort.report(study, tmp_path / out, db, **options)
    assert not list(tmp_path.iterdir())
