"""What a colleague's study cannot do through its sections, and what a slip in them is told."""

import pytest

from sharkmort import InputError
from sharkmort.display.numbers import DisplayUnits
from sharkmort.pipeline.attachments import _files
from sharkmort.reports import pandoc
from sharkmort.reports.citations import Bibliography, known_works
from sharkmort.reports.exhibits import Exhibits
from sharkmort.reports.own_sections import OwnSections
from sharkmort.study.report_settings import ReportSettings


@pytest.fixture
def parsed(tmp_path):
    def blocks(markdown):
        (tmp_path / "own.md").write_text(markdown)
        own = OwnSections(["own.md"], tmp_path, str)
        texts = own.rendered({"result": lambda view: {"total": 2.0}}, {})
        place = [pandoc.node("Div", [pandoc.attributes("own-0"), []])]
        return own.spliced(place, texts, Exhibits(DisplayUnits()), Bibliography([], tmp_path))

    return blocks


@pytest.mark.parametrize(
    ("markdown", "said"),
    [
        ("a\n<!-- b\nc -->\n{{ result.__globals__.keys() }}", "line 4: access to attribute"),
        ("{{ rows('from trips') }}", "'rows' is undefined"),
        ("{% include 'paper.md.j2' %}", "cannot include other files"),
        ("{{ 'a' * 10 }}", "Only numbers"),
        ("{{ result('a').totl }}", "no attribute 'totl'"),
        ("![A picture.]({{ '../other.png' }})", "not one of the study's"),
        ("$\\input{other.tex}$", "may not use \\input"),
        ("As shown [@cochran1978].", "Did you mean 'cochran1977'"),
    ],
)
def test_a_section_is_refused_with_its_place(parsed, markdown, said):
    with pytest.raises(InputError, match=r"^own\.md") as caught:
        parsed(markdown)
    assert said in str(caught.value)


def test_a_section_passes_nothing_unseen_to_a_format(parsed):
    blocks = parsed(
        "# Notes {#a onclick=x}\n\n<script>a</script> `#read()`{=typst} [b](javascript:c) "
        "[d]{onclick=x} \\input{e} {{ result('a').total * 3 }}\n\n```{=html}\n<b>\n```"
    )
    elements = list(pandoc.walk(blocks))
    assert not {"RawInline", "RawBlock", "Link", "Span"} & {element["t"] for element in elements}
    assert "onclick" not in str(blocks)
    assert "<script>a</script>" in pandoc.words_of(blocks)
    assert " 6" in pandoc.words_of(blocks)


def test_only_files_in_the_studys_folder_are_stored(tmp_path):
    folder = tmp_path / "study"
    folder.mkdir()
    (tmp_path / "other.md").write_text("Not the study's.")
    (folder / "linked.md").symlink_to(tmp_path / "other.md")
    (folder / "table.png").write_text("year,catch")
    (folder / "own.md").write_text("![A.](../a.png)\n\n![B.](table.png)\n\n`![C.](example.png)`")
    settings = ReportSettings(name="report", sections=["own.md", "linked.md", "onw.md"])
    with pytest.raises(InputError) as caught:
        _files(settings, folder)
    assert [fault.message.partition(" names ")[2] for fault in caught.value.faults] == [
        "linked.md, which is outside the study's folder",
        "onw.md, which is not there",
        "../a.png, which is outside the study's folder",
        "table.png, which is not a PNG or JPEG picture",
    ]


def test_text_saved_by_windows_is_stored_as_utf8(tmp_path):
    (tmp_path / "own.md").write_bytes("Benoît’s".encode("cp1252"))
    stored = _files(ReportSettings(name="report", sections=["own.md"]), tmp_path)
    assert stored == {"own.md": "Benoît’s".encode()}


def test_every_source_is_set_and_a_studys_own_copy_is_not_repeated(tmp_path):
    own = "Cochran WG (1977) Sampling techniques, 3rd edition. Wiley, New York"
    works = Bibliography([own, "Aa, B. 2001. A report."], tmp_path)
    works.cite(*known_works())
    listed = works.references()
    assert len(listed) == len(known_works()) + 1
    assert listed[0] == "Aa, B. 2001. A report."
    assert "Cochran, W.G. 1977. Sampling techniques, 3rd edition. Wiley, New York." in listed


def test_an_authors_titles_stay_as_typed(tmp_path):
    bib = tmp_path / "own.bib"
    bib.write_text(r"@book{a, author={Lee, A.}, year=2020, title={On \textit{Squalus} off Peru}}")
    works = Bibliography([], tmp_path, bib)
    works.cite("a")
    assert works.references() == ["Lee, A. 2020. On Squalus off Peru."]


def test_a_slip_in_the_bib_file_is_told_with_its_file_and_line(tmp_path):
    (tmp_path / "mine.bib").write_text(
        "@book{a, title = {A}}\n\n@book{b,\n  year = 2020\n  title = {B}\n}\n"
    )
    works = Bibliography([], tmp_path, tmp_path / "mine.bib")
    works.cite("a")
    with pytest.raises(InputError, match=r"^mine\.bib, line 5: This is not BibTeX"):
        works.references()
