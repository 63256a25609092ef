import hashlib
import json
from contextlib import closing

import pandas as pd
import pytest
from sqlmodel import Session, create_engine, select

import sharkmort
from sharkmort.models import Catch
from tests.helpers import column, command, one, query, write_study
from tests.small_study import DEAD, FILES, TOML, TOTAL


def rebuild(db, toml=TOML, **files):
    return sharkmort.build(write_study(db.parent, toml, **files), db)


def test_a_revision_records_its_files_rules_and_version(built):
    held = {row["name"]: row for row in query(built, "from history where revision = 1")}
    assert held["catch.csv"]["file_sha256"] == hashlib.sha256(FILES["catch"].encode()).hexdigest()
    assert json.loads(held["base"]["definition"])["per"] == "trips"
    assert held["base"]["sharkmort_version"] == sharkmort.__version__
    assert "study.toml" in command("history", "--db", built).stdout


def test_clean_data_raise_no_doubt_of_the_files(built):
    assert not query(built, "from warnings where rule is null")


def test_nothing_is_written_when_nothing_changed(db):
    before = db.read_bytes()
    assert rebuild(db, "# a comment\n" + TOML, **FILES).revision is None
    assert db.read_bytes() == before


def test_a_changed_rule_reads_no_file_and_refits_only_what_follows_from_it(db):
    outcome = rebuild(db, TOML.replace("0.25", "0.5"))
    assert outcome.files_read == []
    assert "base" not in {rule for _, rule in outcome.steps_run}
    assert column(db, TOTAL) == [60 + 0.5 * 80]
    assert column(db, TOTAL, at=1) == [60 + 0.25 * 80]


def test_bad_input_changes_nothing(db):
    before = db.read_bytes()
    with pytest.raises(sharkmort.InputError):
        rebuild(db, fleet="year,trips\n2020,60\n", catch=FILES["catch"] + "z,SND,dead,1\n")
    assert db.read_bytes() == before


def test_diff_lists_rows_rules_and_the_largest_move_first(db):
    revised = "trip,species,fate,number\nb,SND,live,8\nb,SND,dead,4\na,SND,dead,5\nc,SND,kept,1\n"
    rebuild(db, TOML.replace("0.1", "0.2"), catch=revised)
    changes = json.loads(command("diff", 1, 2, "--format", "json", "--db", db).stdout)
    rows = [(c["change"], c["place"]) for c in changes if c["what"] == "row"]
    assert sorted(rows) == [
        ("added", "catch.csv, line 4"),
        ("added", "catch.csv, line 5"),
        ("removed", "catch.csv, line 2"),
    ]
    [rule] = [c for c in changes if c["what"] == "rule"]
    assert (rule["place"], rule["before"], rule["after"]) == (
        "panel: rates.trawl.low",
        "0.1",
        "0.2",
    )
    moved = [c for c in changes if c["relative_change"] is not None]
    shares = [abs(c["relative_change"]) for c in moved]
    assert shares == sorted(shares, reverse=True)
    assert ("discard_estimates", 60, 90) in [(c["subject"], c["before"], c["after"]) for c in moved]


def test_undo_walks_back_and_is_itself_a_revision(db):
    for trips in (60, 90):
        rebuild(db, fleet=f"year,trips\n2020,{trips}\n")
    assert sharkmort.undo(db).steps_run == []
    assert column(db, DEAD) == [120]
    sharkmort.undo(db)
    assert column(db, DEAD) == [60]
    assert column(db, DEAD, at=3) == [180]
    sharkmort.undo(db, to=3)
    assert column(db, DEAD) == [180]
    assert column(db, "select action from revisions order by revision")[3:] == [
        "undo",
        "undo",
        "restore",
    ]


def test_what_is_loaded_outlives_builds_until_it_is_unloaded(db):
    more = db.parent / "more.csv"
    more.write_text("Yr,area,trips\n2020,N,30\n")
    assert command("load", "fleet_totals", more, "--columns", "year=Yr", "--db", db).returncode == 0
    assert rebuild(db).revision is None
    assert column(db, DEAD) == [120]
    assert command("unload", more, "--db", db).returncode == 0
    assert column(db, DEAD) == [60]
    with pytest.raises(sharkmort.SharkmortError, match="remove it there"):
        sharkmort.unload("fleet.csv", db)


def test_a_dataframe_loaded_again_under_its_name_replaces_itself(db):
    for trips in (30, 60):
        sharkmort.load("fleet_totals", pd.DataFrame({"year": [2020], "trips": trips}), db, name="x")
    assert column(db, DEAD) == [180]


def test_a_rule_sees_only_its_own_study(db):
    rebuild(db, 'name = "other"\n' + TOML, fleet="year,trips\n2020,300\n")
    assert column(db, DEAD + " order by study") == [600, 60]
    sharkmort.undo(db)
    assert column(db, "select study from studies") == ["test"]


def test_an_edit_through_sql_makes_results_stale_until_the_next_build(db):
    assert not query(db, "from stale_results")
    with closing(sharkmort.connect(db)) as con:
        con.execute("update loaded_catch set number = 3 where line = 2")
    assert one(db, "select distinct edited from stale_results where rule = 'base'") == {
        "edited": "catch.csv"
    }
    assert "[stale]" in command("check", "--db", db).stdout
    assert rebuild(db).files_read == ["catch.csv"]
    assert not query(db, "from stale_results")


def test_an_edit_through_sqlmodel_makes_results_stale(db):
    engine = create_engine(f"duckdb:///{db}")
    with Session(engine) as session:
        row = session.exec(select(Catch).where(Catch.line == 2)).one()
        row.weight_kg = 1234567.891
        session.commit()
    engine.dispose()
    assert column(db, "select weight_kg from catch where line = 2") == [1234567.891]
    assert "base" in column(db, "select rule from stale_results")
