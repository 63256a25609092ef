"""The paper of a bundled study, read back and compared with the database."""

import re
from base64 import b64decode

import docx
import lxml.html
import pytest

import sharkmort
from tests.helpers import ROOT, query
from tests.reports.reading_back import as_number, joined, tables_in, text_in

STUDY = "sedar65_blacktip"
KG_PER_LB = 0.45359237


@pytest.fixture(scope="module")
def papers(bundled, tmp_path_factory):
    folder = tmp_path_factory.mktemp("papers")
    paths = {suffix: folder / f"a.{suffix}" for suffix in ("docx", "html", "xlsx")}
    sharkmort.report(STUDY, list(paths.values()), bundled(STUDY), weight_unit="lb")
    return paths


@pytest.mark.parametrize("suffix", ["docx", "html", "xlsx"])
@pytest.mark.parametrize(
    ("measure", "words", "unit", "factor"),
    [("number", "in numbers", "", 1), ("weight_kg", "by weight", " (lb)", 1 / KG_PER_LB)],
)
def test_tables_hold_the_values_of_the_database(
    bundled, papers, suffix, measure, words, unit, factor
):
    table = next(t for t in tables_in(papers[suffix]) if f"by year, {words}" in t.caption)
    expected = query(
        bundled(STUDY),
        "from discard_estimates where rule = 'all_trips' and measure = ? and year >= 1995",
        measure,
    )
    years = [as_number(cell) for cell in table.column("Year")]
    assert len(expected) == 2 * len(years) == 48
    for row in expected:
        fate, at = row["fate"].title(), years.index(row["year"])
        for heading, value, half_digit in (
            (f"{fate}{unit}", row["estimate"] * factor, 0.5),
            (f"{fate} CV", row["cv"], 0.005),
        ):
            cell = table.column(heading)[at]
            if value is None:
                assert cell == "–"
            else:
                allowed = 1e-9 if suffix == "xlsx" else half_digit
                assert as_number(cell) == pytest.approx(value, abs=allowed)
            assert suffix != "xlsx" or value is None or not isinstance(cell, str)


def test_word_and_html_have_the_same_cells_and_none_is_blank_or_raw(papers):
    word, html = (joined(tables_in(papers[suffix])) for suffix in ("docx", "html"))
    assert [(t.headings, t.rows) for t in word] == [(t.headings, t.rows) for t in html]
    assert all(cell for table in word for row in table.rows for cell in row)
    text = text_in(papers["html"])
    assert not re.findall(r"\d\.\d{7}|\bnan\b|@\w+-?\d*@|\{\{", text)


def test_the_first_page_has_the_answer_with_its_interval_and_its_caveat(papers):
    """The source paper's tables: 58 dead in 2018, and 11 fish behind 12,949 of 18,000 live."""
    first = tables_in(papers["html"])[0]
    assert first.caption == "Table 1. Key results."
    assert first.rows[1][:4] == [
        "Dead discards of Blacktip shark (animals)",
        "2018",
        "58",
        "17 to 200",
    ]
    summary = text_in(papers["html"]).partition("Contents")[0]
    assert "72% of the estimated live discards of Blacktip shark" in summary
    assert "rest on 11 animals" in summary
    assert not re.search(r"\brules?\b", text_in(papers["html"]).partition("References\n")[0])


def test_codes_are_words_until_the_appendix_gives_them_as_typed(papers):
    paper, _, appendix = text_in(papers["html"]).rpartition("Appendix: provenance")
    assert "suspect trips excluded" in paper
    assert not re.findall(r"[a-z]+_[a-z]{2,}|quarter=", paper)
    assert f"“{STUDY}”" in appendix
    assert "all_trips and suspect_trips_excluded" in appendix


def test_figures_and_tables_can_be_read_aloud(papers):
    page = lxml.html.parse(papers["html"])
    assert page.getroot().get("lang") == "en-US"
    assert not page.xpath("//th[not(@scope)] | //*[@colspan or @rowspan] | //link | //script[@src]")
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(page.xpath("//@id"))
    figures = page.xpath("//figure")
    assert figures
    for figure in figures:
        image = figure.find("img")
        assert b"<svg" in b64decode(image.get("src").removeprefix("data:image/svg+xml;base64,"))
        assert re.search(r"\d|^Map of", image.get("alt"))
        assert image.get("alt") not in figure.text_content()
    described = docx.Document(papers["docx"]).element.xpath("//wp:docPr/@descr")
    assert described == [figure.find("img").get("alt") for figure in figures]


def test_the_templates_of_the_manual_work_and_old_figures_go(bundled, tmp_path):
    manual = (ROOT / "docs" / "reports.md").read_text(encoding="utf-8")
    extending, placing = re.findall(r"```jinja\n(.*?)```", manual, re.DOTALL)
    own, out = tmp_path / "own.j2", tmp_path / "my paper.md"
    own.write_text(extending, encoding="utf-8")
    text = text_in(sharkmort.report(STUDY, out, bundled(STUDY), template=own))
    assert "Discards peaked in 1998, at 15,923 animals." in text  # 12,949 + 2,974
    pictures = re.findall(r"\]\((\S+\.png)\)", out.read_text(encoding="utf-8"))
    assert pictures
    assert all((tmp_path / picture).is_file() for picture in pictures)
    own.write_text(placing, encoding="utf-8")
    assert "Table 2. Discards by year." in text_in(
        sharkmort.report(STUDY, out, bundled(STUDY), template=own)
    )
    assert sorted(path.name for path in tmp_path.iterdir()) == ["my paper.md", "own.j2"]
