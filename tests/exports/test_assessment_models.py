"""The files for Stock Synthesis and JABBA."""

import math

import pytest

import sharkmort
from tests.helpers import command

END = [-9999, 0, 0, 0, 0]


@pytest.fixture
def written(exports_db, tmp_path):
    def export(form, study="fleet", **choices):
        return sharkmort.export(
            form, study, tmp_path / "out", exports_db, **choices
        ).path.read_text()

    return export


def numbers(text):
    """The lines as Stock Synthesis reads them."""
    lines = (line.partition("#")[0].split() for line in text.splitlines())
    return [[float(word) for word in line] for line in lines if line]


def log_se(cv_squared):
    return pytest.approx(math.sqrt(math.log1p(cv_squared)))


def test_ss3_worked_example(written):
    text = written("ss3")
    # In 2020 the variance is 10^2 (1 - 4/10) s^2 / 4, where the dead have s^2 = 40,000 / 3.
    assert numbers(text) == [
        [2020, 1, 1, 1.5, log_se(200_000 / 1_500**2)],
        [2021, 1, 1, 0, 0.01],
        [2022, 1, 1, 0.77, log_se(0.9)],
        [2020, 1, 2, 0.5, 0.01],
        [2021, 1, 2, 0.04, 0.01],
        [2022, 1, 2, 0, 0.01],
        END,
        [1],
        [1, 3, -2],
        [2020, 7, 1, 3, log_se(200_000 / 3_000**2)],
        [2022, 7, 1, 0.77, log_se(0.9)],
        END,
    ]
    assert "thousands of animals" in text


def test_ss3_flags(written):
    flags = {"first_fleet": 4, "min_se": 0.2, "discard_error": "normal", "scenario": "high"}
    rows = numbers(written("ss3", from_year=2020, to_year=2020, **flags))
    assert [row[:4] for row in rows[:2]] == [[2020, 1, 4, 2], [2020, 1, 5, 0.5]]
    assert rows[4:] == [[4, 3, 0], [2020, 7, 4, 3, 0.2], END]


def test_jabba_at_the_latest_and_an_earlier_revision(written):
    assert written("jabba") == "Year,Catch\n2020,2000\n2021,40\n2022,770\n"
    assert written("jabba", at=1).endswith("2022,385\n")


def test_discards_alone_give_the_dead(written):
    assert written("jabba", rule="ratio") == "Year,Catch\n2020,1000\n2021,0\n2022,770\n"


def test_a_catch_history_gives_its_latest_vintage_in_tonnes(written):
    both = written("jabba", "agency", region="east", species="all", to_year=2002)
    assert both == "Year,Catch\n2001,11\n2002,22\n"
    text = written("ss3", "agency", region="east", species="skate", allow_gaps=True)
    assert [row[0] for row in numbers(text)] == [2001, 2002, 2004, -9999, 0]
    assert "takes for 0: 2003" in text
    assert "part of a year: 2006" in text


@pytest.mark.parametrize(
    ("form", "study", "choices", "words"),
    [
        ("jabba", "agency", {}, "--region. Choose from: east, west"),
        ("jabba", "agency", {"region": "east"}, "--species"),
        ("jabba", "agency", {"region": "east", "species": "skate"}, "2003 is not known"),
        ("ss3", "agency", {"region": "east", "species": "skate"}, "--allow-gaps"),
        ("jabba", "agency", {"region": "west", "scenario": "low"}, "--scenario does not apply"),
        ("jabba", "fleet", {"rule": "al"}, "Did you mean 'all'"),
        ("jabba", "fleet", {"measure": "weight_kg"}, "--measure"),
        ("jabba", "fleet", {"from_year": 2019}, "2019 is not known"),
        ("jabba", "fleet", {"public": True}, "withheld"),
        ("ss3", "fleet", {"min_se": 0}, "above 0"),
    ],
)
def test_what_is_open_or_unknown_is_refused(written, tmp_path, form, study, choices, words):
    (tmp_path / "out").write_text("before")
    with pytest.raises(sharkmort.SharkmortError, match=words):
        written(form, study, **choices)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["before"]


def test_the_command(exports_db, tmp_path):
    arguments = ("agency", "--out", tmp_path / "catch.csv", "--db", exports_db, "--region", "west")
    done = command("export", "jabba", *arguments)
    assert (done.returncode, done.stdout) == (0, "")
    assert "in tonnes" in done.stderr
    assert (tmp_path / "catch.csv").read_text() == "Year,Catch\n2001,7\n"
    assert command("export", "csv", *arguments).returncode == 2
