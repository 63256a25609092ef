"""The file as other programs meet it, and the settings and paths of those who build it."""

from contextlib import closing

import duckdb
import pytest
import sqlmodel

import sharkmort
from sharkmort.pipeline import results, sources
from sharkmort.store import versions
from sharkmort.store.database import create_empty
from sharkmort.store.definitions import dependencies
from sharkmort.store.sql_files import result_views, sql_files
from tests.helpers import build_study, column, command, write_study
from tests.small_study import FILES, TOML


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    build_study(folder, TOML.replace("base = 0.25", "base = 0.2"), **FILES)
    return build_study(folder, TOML, **FILES)


def test_an_attached_file_describes_itself_and_every_view_is_read(small):
    with closing(duckdb.connect()) as con:
        con.execute(f"create table mine (x integer); attach '{small}' as sharks (read_only)")
        roles = con.execute("select relation, role from sharks.data_dictionary").fetchall()
        views = "select schema_name, view_name from duckdb_views() where database_name = 'sharks'"
        for schema, view in con.execute(views).fetchall():
            if schema == "main" and view != "edited_parts":
                con.sql(f"from sharks.{view}")  # which binds it
        base = "select total from sharks.results.total_removals where scenario = 'base'"
        assert con.execute(base).fetchall() == [(pytest.approx(60 + 0.25 * 80),)]
    assert roles[0][1] == "result"
    assert {name for name, role in roles if role == "result"} == result_views().keys()
    assert {("trips", "input"), ("discard_sums", "working")} <= set(roles)
    assert "mine" not in dict(roles)


def test_no_view_calls_a_macro_with_named_steps():
    """DuckDB 1.4.0 and 1.4.1 lose the `with` of a stored macro."""

    def macros_under(name):
        for read in dependencies()[name]:
            if (file := sql_files().get(read)) and file.form == "macro":
                yield file
                yield from macros_under(read)

    views = [name for name, file in sql_files().items() if file.form == "view"]
    assert not {
        file.name for view in views for file in macros_under(view) if "\n    with " in file.text
    }


def test_the_classes_of_views_show_one_revision(small):
    views = sharkmort.models.views
    engine = sqlmodel.create_engine(f"duckdb:///{small}", connect_args={"read_only": True})
    with sqlmodel.Session(engine) as session:
        assert [row.base for row in session.exec(sqlmodel.select(views.MortalityRates))] == [0.25]
        assert {row.trip for row in session.exec(sqlmodel.select(views.Trips))} == set("abc")
        estimates = session.exec(sqlmodel.select(views.DiscardEstimates))
        assert {row.fate: row.estimate for row in estimates} == {"dead": 60, "live": 80}
    engine.dispose()


def test_the_results_alone_can_be_exported(small, tmp_path):
    sharkmort.export("csv", "test", tmp_path / "out", small, results=True)
    written = {path.stem for path in (tmp_path / "out").glob("*.csv")} - {"data_dictionary"}
    assert {"discard_estimates", "total_removals"} <= written <= result_views().keys()


def test_other_code_or_force_computes_again(tmp_path, monkeypatch):
    study, db = write_study(tmp_path, TOML, **FILES), tmp_path / "test.duckdb"
    first = sharkmort.build(study, db)
    assert sharkmort.build(study, db).revision is None
    forced = sharkmort.build(study, db, force=True)
    for module in (results, sources):
        monkeypatch.setattr(module, "code_checksum", lambda: "a corrected constant")
    for again in (forced, sharkmort.build(study, db)):
        assert (again.files_read, again.steps_run) == (first.files_read, first.steps_run)


def test_a_comment_needs_no_upgrade_and_python_is_in_the_checksum(monkeypatch):
    def checksum(old, new):
        changed = [text.replace(old, new) for text in texts]
        assert changed != texts
        monkeypatch.setattr(versions, "_texts", lambda: changed)
        return versions.definitions_checksum.__wrapped__()

    texts, now = versions._texts(), versions.definitions_checksum()
    assert checksum("\n-- fate [none]", "\n-- It's new.\n-- fate [none]") == now
    assert checksum("sum(estimate)", "max(estimate)") != now
    code, modules = versions.code_checksum(), versions.files_in(versions._PACKAGE, (".py",))
    monkeypatch.setattr(versions, "files_in", lambda *_: modules | {"units.py": b"KG_PER_LB = 1"})
    assert versions.code_checksum.__wrapped__() != code


def test_a_build_leaves_the_settings_of_an_open_connection(small):
    settings = "select name, value from duckdb_settings() where name ~ 'memory_limit|disabled_.*'"
    with closing(sharkmort.connect(small)) as con:
        before = con.execute(f"set memory_limit = '8GiB'; {settings}").fetchall()
        sharkmort.build(small.parent, small)
        assert con.execute(settings).fetchall() == before


def test_a_damaged_cache_is_made_again(tmp_path, monkeypatch):
    monkeypatch.setenv("SHARKMORT_CACHE", str(tmp_path / "cache"))
    create_empty(tmp_path / "first.duckdb")
    [cached] = (tmp_path / "cache").iterdir()
    cached.write_bytes(cached.read_bytes()[:100_000])
    create_empty(tmp_path / "second.duckdb")
    assert column(tmp_path / "second.duckdb", "select count(*) from total_removals") == [0]


def test_a_tilde_is_home_and_a_question_mark_is_named(small, monkeypatch):
    monkeypatch.setenv("HOME", str(small.parent))
    monkeypatch.setenv("USERPROFILE", str(small.parent))
    assert sharkmort.build("~/study.toml", "~/test.duckdb").revision is None
    with pytest.raises(sharkmort.SharkmortError, match="question mark"):
        sharkmort.build(small.parent, small.parent / "final?" / "my.duckdb")


@pytest.mark.parametrize(
    "statement",
    [
        "explain analyze copy (select 1) to 'mine.csv'",
        "prepare p as copy (select 1) to 'mine.csv'; execute p",
        "set log_query_path = 'mine.csv'; select 1",
        "from enable_logging(storage = 'file', storage_path = 'mine.csv'); select 1",
        "from enable_profiling(format = 'json', save_location = 'mine.csv'); select 1",
    ],
)
def test_the_sql_command_writes_no_file(small, tmp_path, statement):
    (tmp_path / "mine.csv").write_text("x\n7\n")
    command("sql", "--db", small, statement, cwd=tmp_path)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"mine.csv": "x\n7\n"}


def test_the_sql_command_reads_the_files_that_it_names(small, tmp_path):
    (tmp_path / "mine.csv").write_text("x\n7\n")
    for name in ("mine.csv", "*.csv"):
        done = command("sql", "--db", small, "--format", "csv", f"from '{name}'", cwd=tmp_path)
        assert done.stdout.split() == ["x", "7"], done.stderr


@pytest.mark.parametrize(
    ("slip", "remedy"),
    [
        ('[[data]]\nkind = "trips"\nkind = "catch"', r"line 4.*such as \[\[data\]\]"),
        ("simulated = TRUE", "true or false"),
        ('authors = c("A", "B")', "square brackets"),
        ("title = “Sharks”", "straight quotes"),
        ('title = "C:\\data"', "Use / in paths"),
        ("title = Sharks", "double quotes"),
    ],
)
def test_each_slip_in_toml_has_its_own_remedy(tmp_path, slip, remedy):
    with pytest.raises(sharkmort.InputError, match=remedy):
        build_study(tmp_path, slip)
