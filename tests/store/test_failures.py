"""Whatever goes wrong, the last revision is whole and the message is one sentence."""

import os
import shutil
import signal
from contextlib import closing

import duckdb
import pytest

import sharkmort
from sharkmort.output_files import replacing
from tests.helpers import ROOT, build_study, column, command, query

TOML = """
[[data]]
kind = "catch_history"
file = "catch.csv"

[[harvest]]
name = "mean"
tier = 6
years = { from = 2020, to = 2020 }
"""
CATCH = "year,species,catch_t\n2020,SND,{}\n"
OFL = "select ofl_t from harvest_totals"

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    db = build_study(tmp_path_factory.mktemp("built"), TOML, catch=CATCH.format(60))
    (db.parent / "catch.csv").write_text(CATCH.format(120))
    return db


@pytest.fixture
def db(built, tmp_path):
    """Its limit is 60, and will be 120 after the next build."""
    shutil.copytree(built.parent, tmp_path, dirs_exist_ok=True)
    return tmp_path / built.name


def sentence(*arguments, **options):
    done = command(*arguments, **options)
    assert done.returncode == 1
    [line] = done.stderr.splitlines()
    return line


def limit_if_whole(db):
    [ofl_t] = column(db, OFL)
    assert column(db, "select count(*) from revisions") == [{60: 1, 120: 2}[ofl_t]]
    assert column(db, "select catch_t from catch_history") == [ofl_t]
    return ofl_t


def stopped_build(db, signal_number, moment):
    stop = {"PYTHONPATH": f"{ROOT}{os.pathsep}{ROOT / 'tests' / 'store' / 'stopping'}"}
    stop |= {"STOP_SIGNAL": str(int(signal_number)), "STOP_AT": moment}
    return command("build", db.parent / "study.toml", "--db", db, env=stop)


@posix_only
@pytest.mark.parametrize(
    ("moment", "ofl_t"),
    [
        ("insert:return", 60),
        ("seal:return", 60),
        ("show:return", 60),
        ("_run:return", 60),
        ("compute_results:return", 60),
        ("_join_spans:return", 60),
        ("commit:return", 120),
    ],
)
def test_a_killed_build(db, moment, ofl_t):
    assert stopped_build(db, signal.SIGKILL, moment).returncode == -signal.SIGKILL
    assert limit_if_whole(db) == ofl_t


@posix_only
@pytest.mark.parametrize("share", [0.01, 0.3, 0.7, 0.999])
def test_a_kill_part_way_through_the_commit(db, killed_after_commit, share):
    shutil.copy(killed_after_commit, db)
    log = killed_after_commit.with_suffix(".duckdb.wal").read_bytes()
    db.with_suffix(".duckdb.wal").write_bytes(log[: int(share * len(log))])
    assert limit_if_whole(db) == 60
    sharkmort.build(db.parent / "study.toml", db)
    assert limit_if_whole(db) == 120


@pytest.fixture(scope="module")
def killed_after_commit(built, tmp_path_factory):
    db = shutil.copytree(built.parent, tmp_path_factory.mktemp("killed") / "x") / built.name
    stopped_build(db, signal.SIGKILL, "commit:return")
    return db


@posix_only
def test_a_killed_first_build_leaves_no_database(db):
    db.unlink()
    stopped_build(db, signal.SIGKILL, "compute_results:return")
    assert not db.exists()


@posix_only
def test_an_interrupted_build(db):
    done = stopped_build(db, signal.SIGINT, "_run:return")
    assert done.returncode == 130
    assert "Traceback" not in done.stderr
    assert limit_if_whole(db) == 60


@posix_only
@pytest.mark.parametrize("room", ["none for the log", "none for the checkpoint"])
def test_a_build_that_runs_out_of_disk(db, room):
    import resource

    limit = 2000 if room == "none for the log" else 200_000

    def limited():
        resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))

    done = command("build", db.parent / "study.toml", "--db", db, preexec_fn=limited)
    assert limit_if_whole(db) == (60 if done.returncode else 120)
    if room == "none for the log":
        assert "no room" in done.stderr
    assert "Traceback" not in done.stderr
    sharkmort.build(db.parent / "study.toml", db)
    assert limit_if_whole(db) == 120


def test_a_locked_file(db):
    with closing(duckdb.connect(db, read_only=True)):
        assert "locked" in sentence("build", db.parent / "study.toml", "--db", db)
        with pytest.raises(sharkmort.SharkmortError, match="close that connection"):
            sharkmort.build(db.parent / "study.toml", db)


def test_python_may_build_and_read_beside_its_own_connection(db):
    with closing(sharkmort.connect(db)) as con:
        sharkmort.build(db.parent / "study.toml", db)
        assert con.execute(OFL).fetchall() == [(120,)]
        assert sharkmort.connect(db, read_only=True).execute(OFL).fetchall() == [(120,)]


def test_reading_never_creates_or_changes_a_database(db):
    missing = db.parent / "missing.duckdb"
    assert "no database" in sentence("sql", "select 1", "--db", missing)
    for act in (sharkmort.connect, sharkmort.undo, sharkmort.migrate):
        with pytest.raises(sharkmort.SharkmortError, match="no database"):
            act(missing)
    assert not missing.exists()
    before = db.read_bytes()
    for statement in ("delete from loaded_catch", f"copy (select 1) to '{db}'"):
        assert "only reads" in sentence("sql", statement, "--db", db)
    with closing(sharkmort.connect(db)) as con:
        con.execute(OFL).fetchall()
    assert db.read_bytes() == before


def test_a_mistyped_query(built):
    assert "harvest_totals" in sentence("sql", "from harvest_total", "--db", built)
    assert "no revision 9" in sentence("sql", "select 1", "--at", 9, "--db", built)


@pytest.mark.parametrize("harm", ["cut short", "overwritten"])
def test_a_damaged_file(db, harm):
    whole = db.read_bytes()
    db.write_bytes(whole[:20_000] + (b"" if harm == "cut short" else b"x" * (len(whole) - 20_000)))
    assert "damaged" in sentence("sql", OFL, "--db", db)


def test_a_foreign_file_is_left_alone(db):
    theirs = db.parent / "theirs.duckdb"
    with closing(duckdb.connect(theirs)) as con:
        con.execute("create table schema_migrations (version varchar)")
    for path, said in (
        (theirs, "not made by sharkmort"),
        (db.parent / "catch.csv", "not a DuckDB"),
    ):
        before = path.read_bytes()
        with pytest.raises(sharkmort.SharkmortError, match=said):
            sharkmort.build(db.parent / "study.toml", path)
        assert path.read_bytes() == before


@pytest.mark.parametrize(
    "change",
    [
        "insert into schema_migrations values (999, 'later', now(), '99.0')",
        "update installed_definitions set checksum = 'later', sharkmort_version = '99.0'",
    ],
)
def test_a_newer_file_is_refused_with_the_remedy(db, change):
    with closing(duckdb.connect(db)) as con:
        con.execute(change)
    with pytest.raises(sharkmort.SharkmortError, match="upgrade"):
        sharkmort.build(db.parent / "study.toml", db)


def test_migrate_keeps_a_backup_the_history_and_the_users_own_views(db):
    assert sharkmort.migrate(db) is None
    with closing(duckdb.connect(db)) as con:
        con.execute("update installed_definitions set checksum = 'earlier'")
        con.execute("create view mine as select 1 as one")
    before = db.read_bytes()
    assert "sharkmort migrate" in sentence("check", "--db", db)
    assert sharkmort.migrate(db).read_bytes() == before
    assert column(db, OFL) == column(db, OFL, at=1) == [60]
    assert query(db, "from mine") == [{"one": 1}]


def test_an_output_file_is_replaced_only_once_it_is_complete(tmp_path):
    (tmp_path / "paper.md").write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(tmp_path / "paper.md") as partial:
        partial.write_text("half")
        raise KeyboardInterrupt
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
