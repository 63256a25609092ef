"""One made-up study that holds what papers have got wrong, with an author's own part.

Each of its 22 strata has 3 tows observed of 100. The n-th species weighs 10n, 20n and 30n kg in
them, so a stratum's discards are 2,000n kg, and a year's 22,000n kg. In revision 1 the fleet had
80 tows, and the author's text was another.
"""

import json
import re
import shutil
import struct
import zipfile
import zlib

import docx
import lxml.html
import openpyxl
import pytest

import sharkmort
from tests.helpers import build_study
from tests.reports.reading_back import joined, tables_in, text_in

SPECIES = ["Lantern dogfish", "Dory", "Warehou", "Hoki", "Squid", "Rattail"]
MESHES = ["<=5 in", ">=8 in", *(f"type {n}" for n in range(9))]
TOWS = f"year,mesh,vessel,{','.join(SPECIES)},White shark\n" + "".join(
    f"{year},{mesh},boat{tow if year == 2022 else 1},"
    + ",".join(str(10 * n * tow) for n in range(1, 7))
    + ",0\n"
    for year in (2022, 2023)
    for mesh in MESHES
    for tow in (1, 2, 3)
)
# The fleet has no total for this mesh.
TOWS += "".join(f"2023,unlisted,boat1,0,0,0,0,0,0,{kg}\n" for kg in (9, 4))
STUDY = f"""
    title = "Dogfish bycatch"
    [report]
    sections = ["text/discussion.md", "introduction.md", "outlook.md"]
    bibliography = "references.bib"
    main = ["sensitivity_totals", "discard_summary", "sensitivity_runs"]
    omit = ["sampling_needs", "sampling_coverage", "discard_trend"]
    reference_doc = "agency.docx"
    [[data]]
    kind = "hauls"
    file = "tows.csv"
    wide = {{ weight_kg = {json.dumps([*SPECIES, "White shark"])} }}
    set = {{ fate = "dead" }}
    [[data]]
    kind = "fleet_totals"
    file = "fleet.csv"
    [[discards]]
    name = "z_base"
    per = "hauls"
    strata = ["year", "mesh"]
    [[discards]]
    name = "a_fewer"
    description = "Without the largest mesh"
    based_on = "z_base"
    where = {{ mesh = {{ not = ">=8 in" }} }}
"""
DISCUSSION = """\
# Discussion

{% set dogfish = result("discard_totals", species="Lantern dogfish", year=2022) %}
*Etmopterus* discards were {{ dogfish.estimate | number }} kg, and
{{ result("discard_totals", species="Dory", year=2023).estimate | number }} kg of dory
[@lee2020, p. 4].
See {{ ref("map") }}.

![Areas of the *fishery*, after @lee2020.](map.png)
"""
BIB = "@book{lee2020, author = {Lee, A.}, title = {Made-up sharks}, year = 2020}"


def picture():
    def chunk(kind, content):
        return (
            struct.pack(">I", len(content))
            + kind
            + content
            + struct.pack(">I", zlib.crc32(kind + content))
        )

    heading = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
    return (
        b"\x89PNG\r\n\x1a\n"
        + heading
        + chunk(b"IDAT", zlib.compress(b"\0\0"))
        + chunk(b"IEND", b"")
    )


def fleet(hauls):
    lines = (f"{year},{mesh},{hauls},9\n" for year in (2022, 2023) for mesh in MESHES)
    return "year,mesh,hauls,vessels\n" + "".join(lines)


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    """The study's folder is deleted, as the revision must hold all that the paper needs."""
    folder = tmp_path_factory.mktemp("whole") / "study"
    (folder / "text").mkdir(parents=True)
    (folder / "text" / "map.png").write_bytes(picture())
    (folder / "text" / "discussion.md").write_text(DISCUSSION)
    (folder / "outlook.md").write_text("## Outlook\n\nMore is to come.")
    (folder / "references.bib").write_text(BIB)
    agency = docx.Document()
    agency.add_paragraph("The agency's cover")
    agency.add_picture(str(folder / "text" / "map.png"))
    agency.sections[0].header.paragraphs[0].text = "Over the cover"
    header = agency.add_section().header
    header.is_linked_to_previous = False
    header.paragraphs[0].text = "Over the text"
    agency.add_paragraph("Type your paper here.")
    agency.save(folder / "agency.docx")
    for hauls, words in ((80, "A first draft."), (100, "The last draft.")):
        (folder / "introduction.md").write_text(f"# Introduction\n\n{words}")
        built = build_study(folder, STUDY, tows=TOWS, fleet=fleet(hauls))
    kept = shutil.move(built, folder.parent / "test.duckdb")
    shutil.rmtree(folder)
    return kept


@pytest.fixture(scope="module")
def papers(db):
    paths = {suffix: db.with_name(f"paper.{suffix}") for suffix in ("md", "html", "docx", "xlsx")}
    sharkmort.report("test", list(paths.values()), db, since=1)
    return paths


@pytest.fixture(scope="module")
def text(papers):
    return " ".join(text_in(papers["html"]).split())


def table(path, words):
    return next(found for found in joined(tables_in(path)) if words in found.caption)


def test_the_summary_opens_with_the_species_of_the_title_and_drops_none(text):
    summary = text.partition("Contents")[0]
    assert re.search(
        r"In 2023 the fleet discarded an estimated 22(\.0)? t of Lantern dogfish \(95%", summary
    )
    assert all(species in summary for species in [*SPECIES, "White shark"])


def test_key_results_have_the_range_over_the_runs(papers):
    key = tables_in(papers["xlsx"])[0]
    assert key.rows[0][:3] == ["Discards of Lantern dogfish (t)", "2023", pytest.approx(22)]
    assert key.column("Range over runs, lower")[0] == pytest.approx(20)
    assert key.column("Range over runs, upper")[0] == pytest.approx(22)


def test_what_was_seen_but_has_no_estimate_is_never_none(papers, text):
    assert not re.search(
        r"(none|No discards|at 0)[^.]*White shark|White shark[^.]*(none| 0 kg)",
        text.partition("Key results")[0],
    )
    years = table(papers["html"], "by species and year")
    [row] = [row for row in years.rows if row[:2] == ["White shark", "2023"]]
    assert row[years.headings.index("Dead (kg)")] == "–"
    assert "13 kg" in text


def test_labels_stay_as_typed_and_one_value_is_no_range(text):
    assert "mesh <=5 in" in text
    assert not re.search(r"mesh [<>] [58]", text)
    assert "covered 3.0% of the fleet" in text


def test_runs_go_by_their_descriptions(text):
    prose = text.rpartition("References")[0]
    assert "the run “Without the largest mesh”" in prose.replace("The run", "the run")
    assert not re.search(r"\brule\b|z base", prose)


def test_a_long_table_says_where_the_rest_is(papers, text):
    assert "These are the first 30 of 133 rows. This paper as a workbook has them all." in text
    assert len(table(papers["xlsx"], "Strata in which").rows) == 6 * 22 + 1


def test_provenance_counts_a_wide_files_own_records(papers):
    files = table(papers["html"], "files of this revision")
    assert files.column("Records")[files.column("File").index("tows.csv")] == "68"
    assert "text/map.png" in files.column("File")


def test_a_workbook_has_no_tex(papers):
    said = " ".join(str(row[0]) for row in openpyxl.load_workbook(papers["xlsx"])["Text"].values)
    assert "∑" in said
    assert "\\" not in said


def test_every_reference_in_word_is_a_field_that_reads_a_caption(papers):
    xml = zipfile.ZipFile(papers["docx"]).read("word/document.xml").decode()
    numbers = dict(re.findall(r'w:name="(_Ref\w+)".*?<w:t [^>]*>(\d+)<', xml, re.DOTALL))
    references = re.findall(r" REF (\w+) .*?<w:t [^>]*>(\d+)<", xml, re.DOTALL)
    assert len(references) > 10
    assert all(numbers[bookmark] == shown for bookmark, shown in references)
    assert " TOC " in xml


def test_the_author_orders_and_omits_exhibits(papers, text):
    captions = [found.caption for found in tables_in(papers["html"])]
    assert "in each run and in the base case" in captions[1]
    assert captions[2].startswith("Table 3. Discards of each species")
    assert "coverage needed" not in text
    assert text.index("Table 3.") < text.rindex("Appendix: changes") < text.index("Table 4.")


def test_sections_take_their_places_with_live_numbers_pictures_and_citations(papers, text):
    page = lxml.html.parse(papers["html"])
    headings = [heading.text_content() for heading in page.xpath("//h2")]
    assert headings[1:5] == ["1 Introduction", "2 Methods", "3 Results", "4 Outlook"]
    assert headings[headings.index("References") - 1].endswith("Discussion")
    assert "discards were 22,000 kg, and 44,000 kg of dory (Lee 2020, p. 4). See Figure 1." in text
    assert page.xpath("//em[. = 'Etmopterus']")
    works = [work.text_content()[:8] for work in page.xpath("//div[@class='references']/p")]
    assert works == ["Cochran,", "Fay, M.P", "Lee, A. "]
    for suffix in ("html", "docx", "md"):
        assert "Figure 1. Areas of the fishery, after Lee (2020)." in text_in(papers[suffix])


def test_the_agencys_cover_is_kept_with_its_picture_and_not_its_text(papers):
    document = docx.Document(papers["docx"])
    assert document.paragraphs[0].text == "The agency's cover"
    [link] = document.paragraphs[1]._p.xpath(".//a:blip/@r:embed")
    assert document.part.related_parts[link].blob == picture()
    headers = [section.header.paragraphs[0].text for section in document.sections]
    assert headers == ["Over the cover", "Over the text"]
    assert "Type your paper here." not in text_in(papers["docx"])


def test_since_says_what_changed_and_what_it_did(papers, text):
    assert "1 data file changed" in text
    assert table(papers["html"], "Changes in the data").rows == [
        ["fleet.csv", "changed", "0", "0", "22"]
    ]
    key = table(papers["xlsx"], "key results of revision 1")
    assert [key.column(name)[0] for name in ("Before", "Now", "Change (%)")] == pytest.approx(
        [17.6, 22, 25]
    )


def test_an_earlier_revision_has_its_own_text_and_a_template_its_pictures(db, tmp_path):
    (tmp_path / "areas.png").write_bytes(picture())
    template = tmp_path / "own.j2"
    template.write_text("{{ own_text('introduction') }}\n\n![Statistical areas.](areas.png)\n")
    said = text_in(sharkmort.report("test", tmp_path / "a.md", db, at=1, template=template))
    assert "A first draft." in said
    assert "Figure 1. Statistical areas." in said


def test_a_live_number_that_could_be_several_is_refused(db, tmp_path):
    template = tmp_path / "own.j2"
    template.write_text("{{ result('discard_totals', year=2022).estimate }}")
    with pytest.raises(sharkmort.SharkmortError, match="7 rows of discard_totals match"):
        sharkmort.report("test", tmp_path / "a.md", db, template=template)


def test_a_live_number_is_not_given_another_unit(db, tmp_path):
    """22,000 kg must not read as 22,000 t."""
    template = tmp_path / "own.j2"
    template.write_text(
        "{{ result('discard_totals', species='Lantern dogfish', year=2022).estimate|amount('t') }}"
    )
    with pytest.raises(sharkmort.SharkmortError, match='write "kg" in place of "t"'):
        sharkmort.report("test", tmp_path / "a.md", db, template=template)


def test_a_public_page_holds_nothing_of_the_withheld_year(db, tmp_path):
    """One vessel was observed in 2023, and it alone saw a white shark."""
    path = sharkmort.report("test", tmp_path / "public.html", db, public=True)
    said, page = " ".join(text_in(path).split()), lxml.html.parse(path)
    assert "and withheld kg of dory" in said
    assert not page.xpath("//h3[following-sibling::*[1][self::h2 or self::h3]]")
    assert "3.0% of the fleet’s hauls in the one year whose coverage can be shown" in said
    data = json.loads(page.findtext(".//script[@id='data']"))
    lines = [line[0] for line in data["lines"]]
    assert any("in 2022" in line for line in lines)
    assert not [line for line in lines if re.search(r"2023|boat|tows\.csv|\bnan\b", line)]
    rows = [row for file in data["csv"].values() for row in file.splitlines() if ",2023," in row]
    assert rows
    assert not [row for row in rows if re.search(r"[,.]\d", row.partition(",2023")[2])]


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("Chromium is not on the PATH; .ci/run installs Debian's")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


def test_the_page_answers_back_by_keyboard_and_offline(papers, browser):
    page = browser.new_context(offline=True).new_page()
    troubles = []
    page.on("pageerror", troubles.append)
    page.on(
        "request", lambda r: r.url.startswith(("file:", "data:", "blob:")) or troubles.append(r)
    )
    page.goto(papers["html"].as_uri())

    page.locator("#table-1 .panel").focus()
    for key in ("Tab", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    trace = page.locator("dialog[open]")
    assert "discards of Rattail in 2023, as weight_kg = 132,000" in trace.inner_text()
    trace.locator("summary", has_text="mesh=>=8 in (observed): rate × fleet's hauls = 120").press(
        "Enter"
    )
    assert "fleet.csv, line 14" in trace.locator("p:visible", has_text="Fleet:").inner_text()
    page.keyboard.press("Escape")
    assert not trace.count()

    page.keyboard.press("Tab")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert download.value.suggested_filename == "table-1.csv"
    assert "Discards of Rattail (t),2023,132," in download.value.path().read_text("utf-8-sig")

    page.locator("a.cited[href='#table-3']").first.focus()
    assert "Discards of each species" in page.locator("#preview:visible").inner_text()
    page.keyboard.press("Escape")
    assert page.locator("#preview").is_hidden()

    image, menu = page.locator("#figure-2 img"), page.get_by_label("Show the run")
    every_run = image.screenshot()
    menu.press("End")
    assert image.get_attribute("alt").endswith("Without the largest mesh.")
    assert image.screenshot() != every_run
    assert not troubles


def test_the_page_reads_well_without_scripts(papers, browser):
    page = browser.new_context(java_script_enabled=False).new_page()
    page.goto(papers["html"].as_uri())
    assert "Lantern dogfish" in page.locator("#table-1").inner_text()
    assert not page.locator("button, select, dialog").count()
