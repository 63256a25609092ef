"""A paper whose sums hide what its runs change, with a table of its author's and one fixed rate.

Each year has 40 tows observed of 400, by four vessels. In 2022 they discard 1, 2, 3 and 4 kg on
every tow, and in 2023 twice that in the north, where half of the tows are: 1,000 and 1,500 kg.
"""

import docx
import lxml.html
import pytest

import sharkmort
from sharkmort.reports.sections import by_interest
from tests.helpers import build_study
from tests.reports.reading_back import text_in

TOWS = "year,area,vessel,dogfish\n" + "".join(
    f"{year},{area},boat{kg},{kg * (2 if (year, area) == (2023, 'north') else 1)}\n" * 5
    for year in (2022, 2023)
    for area in ("north", "south")
    for kg in (1, 2, 3, 4)
)
FLEET = "year,area,hauls\n2022,north,200\n2022,south,200\n2023,north,200\n2023,south,200\n"
STUDY = """
    report = { sections = ["introduction.md"], omit = [
        "discard_trend", "sampling_coverage", "removal_sources", "sensitivity_runs"] }
    data = [
        { kind = "hauls", file = "tows.csv", wide.weight_kg = ["dogfish"], set.fate = "live" },
        { kind = "fleet_totals", file = "fleet.csv" },
    ]
    discards = [
        { name = "base", per = "hauls", strata = ["area"], interval = "normal" },
        { name = "vessels", based_on = "base", cluster = "vessel" },
        { name = "pooled", based_on = "base", pool = { min_units = 40, steps = [{ year = 1 }] } },
    ]
    mortality = [{ name = "panel", rates = { low = 0.1, base = 0.4, high = 0.5 } }]
    removals = [{ name = "all", fleets = [{ discards = "base", mortality = "panel" }] }]
"""
INTRODUCTION = """\
# Introduction

{{ ref("sharks") }} names it. {{ result("total_removals", year=2023).total | number }} kg died.

| Code | Species |
|---|---|
| D1 | *Deania calcea* [@cochran1977] |

Table: The sharks. {#sharks}
"""


@pytest.fixture(scope="module")
def papers(tmp_path_factory):
    folder = tmp_path_factory.mktemp("runs")
    (folder / "introduction.md").write_text(INTRODUCTION)
    db = build_study(folder, STUDY, tows=TOWS, fleet=FLEET)
    paths = {suffix: folder / f"paper.{suffix}" for suffix in ("html", "docx")}
    sharkmort.report("test", list(paths.values()), db)
    return paths


@pytest.fixture(scope="module")
def text(papers):
    return " ".join(text_in(papers["html"]).split())


def test_an_authors_table_is_numbered_among_ours_and_keeps_its_formatting(papers, text):
    assert "Table 2 names it." in text
    [table] = lxml.html.parse(papers["html"]).xpath("//table[@id='table-2']")
    assert table.xpath(".//td")[1].text_content() == "Deania calcea (Cochran 1977)"
    assert table.xpath(".//em[. = 'Deania calcea']")
    paragraphs = docx.Document(papers["docx"]).paragraphs
    captions = [line.text for line in paragraphs if line.style.name == "Table Caption"]
    assert captions[1] == "Table 2. The sharks."
    assert captions[2].startswith("Table 3. Discards")


def test_a_rate_that_names_no_gear_serves_a_fleet_without_one(text):
    assert "600 kg died." in text


def test_a_year_that_the_sum_hides_is_named(text):
    """Pooled, both years have 1,250 kg."""
    assert "raises the discards of dogfish in 2022 by 25%" in text


def test_a_run_with_the_same_estimates_and_wider_intervals_is_a_caveat(text):
    """The variances of a mean are 0.9 × (25/19)/20 between tows and (5/3)/4 between vessels."""
    assert "The intervals may be too narrow. The run “vessels”" in text
    assert "its 95% interval is 2.7 times as wide" in text


def test_a_longer_name_in_the_title_does_not_pass_a_larger_estimate():
    names = ["blue shark", "porbeagle", "shortfin mako"]
    ordered = by_interest([{"species": name} for name in names], "Porbeagle and shortfin mako")
    assert [row["species"] for row in ordered] == ["porbeagle", "shortfin mako", "blue shark"]
