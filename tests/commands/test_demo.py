from tests.helpers import ROOT, column

STUDIES = sorted(path.parent.name for path in ROOT.glob("data/*/study.toml"))


def test_the_installed_wheel_builds_every_study_and_writes_its_papers(demo):
    assert column(demo / "sharkmort.duckdb", "select study from studies order by all") == STUDIES
    for study in STUDIES:
        assert (demo / study / "README.md").is_file()
        assert "<table" in (demo / f"{study}.html").read_text(encoding="utf-8")
        assert (demo / f"{study}.docx").read_bytes().startswith(b"PK")


def test_it_prints_the_headline_results(demo):
    printed = (demo.parent / "printed.txt").read_text(encoding="utf-8")
    assert "OFL 564 t, ABC 423 t" in printed
    assert all(study in printed for study in STUDIES)
