"""What a build skips or plans otherwise, to be quick, changes no result."""

import re
import zipfile
from contextlib import closing

import duckdb
import pytest

import sharkmort
from sharkmort.pipeline.step_order import ordered_steps
from sharkmort.store import planning, snapshots
from sharkmort.store.definitions import tables_under
from tests.helpers import build_study, column, write_study
from tests.small_study import FILES, TOML, TOTAL

SETTINGS = (
    "select name, value from duckdb_settings() where name ~ 'threads|memory_limit|disabled_.*'"
)


def rebuild(db, toml):
    return sharkmort.build(write_study(db.parent, toml), db)


def test_a_step_depends_on_every_table_that_duckdb_finds_in_it(built):
    """Otherwise a change in that table would leave the step's old result standing."""
    with closing(sharkmort.connect(built, read_only=True)) as con:
        con.execute("set enable_optimizer = false; set explain_output = 'physical_only'")
        for step in (step for step in ordered_steps() if step.query):
            query = re.sub(r"\$(study|rule)\b", "'x'", step.query)
            [(_, plan)] = con.execute(f"explain (format json) {query}").fetchall()
            found = set(re.findall(r'"Table": "[^\n]*?(\w+)",?\n', plan))
            assert found, step.name
            assert found <= frozenset().union(*map(tables_under, step.reads)), step.name


def test_a_changed_rate_takes_no_discards_again_and_a_changed_stratum_does(db):
    steps = {step for step, _ in rebuild(db, TOML.replace("0.25", "0.5")).steps_run}
    assert "removal_fill_cells" in steps
    assert "removal_take_discards" not in steps
    rebuild(db, TOML.replace('["year"]', '["year", "area"]').replace("0.25", "0.4"))
    assert column(db, TOTAL) == [pytest.approx(60 + 0.4 * 80)]
    rebuild(db, TOML.replace('["year"]', '["year"]\nwhere = { area = "N", trip = ["a", ""] }'))
    assert column(db, TOTAL) == [2 * 20]


def test_the_way_of_a_large_study_gives_the_same_numbers(tmp_path, monkeypatch):
    monkeypatch.setattr(planning, "MAX_SMALL_STUDY_ROWS", 0)
    monkeypatch.setattr(snapshots, "MAX_ROWS_BEHIND", -1)
    db = build_study(tmp_path, TOML, **FILES)
    assert column(db, TOTAL) == [60 + 0.25 * 80]
    assert column(db, "select position from stored_discard_efforts order by 1") == [1, 2, 3]


def test_settings_are_put_back_after_a_refusal_and_after_a_paper(db):
    with closing(sharkmort.connect(db)) as con:
        before = con.execute(f"set threads = 3; {SETTINGS}").fetchall()
        with pytest.raises(sharkmort.InputError, match="no rate for the gear"):
            rebuild(db, TOML.replace('gear = "trawl"', 'gear = "pot"'))
        paper = sharkmort.report(
            column(db, "select study from studies")[0], db.parent / "a.docx", db
        )
        assert con.execute(SETTINGS).fetchall() == before
    assert b"sharkmort-" not in zipfile.ZipFile(paper).read("word/document.xml")


def test_a_warning_is_printed_once_and_again_if_it_came_with_an_upgrade(db):
    def printed(rate):
        news = rebuild(db, TOML.replace("0.25", rate)).news
        return [line for line in news if "Unobserved strata" in line]

    (db.parent / "fleet.csv").write_text(FILES["fleet"] + "2021,N,5\n")
    assert len(printed("0.3")) == 1
    assert not printed("0.35")
    with closing(duckdb.connect(db)) as con:
        con.execute("update revisions set action = 'migrate' where revision > 1")
    assert len(printed("0.4")) == 1
