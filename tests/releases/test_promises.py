"""What a release offered keeps working. tools/release.py wrote the files beside this one."""

import gzip
import json
import shutil
from contextlib import closing
from pathlib import Path

import duckdb
import pytest

import sharkmort
from sharkmort.errors import Fault, InputError
from sharkmort.pipeline import results, upgrading
from sharkmort.store.migrations import latest_version
from tests.helpers import column, query
from tools.release import offered_names

FOLDER = Path(__file__).parent
RELEASES = sorted(path.stem for path in FOLDER.glob("format_*.json"))
COLUMNS = (
    "select table_name, column_name, data_type from duckdb_columns()"
    " where not internal and schema_name = 'main'"
)
MACROS = (
    "select function_name, parameters::varchar from duckdb_functions()"
    " where not internal and schema_name = 'main'"
)


def unpacked(release, path):
    path.write_bytes(gzip.decompress((FOLDER / f"{release}.duckdb.gz").read_bytes()))
    return path


def rows(db, sql, at=None):
    return {tuple(row.values()) for row in query(db, sql, at=at)}


@pytest.fixture(scope="module", params=RELEASES)
def files(request, tmp_path_factory):
    """The release's database, and a migrated copy. Neither has its source files."""
    folder = tmp_path_factory.mktemp(request.param)
    old = unpacked(request.param, folder / "old.duckdb")
    new = Path(shutil.copy(old, folder / "new.duckdb"))
    sharkmort.migrate(new)
    assert column(new, "select max(version) from schema_migrations") == [latest_version()]
    return old, new


@pytest.mark.parametrize("release", RELEASES)
def test_commands_functions_keys_and_templates_stay(release):
    now = offered_names()
    released = json.loads((FOLDER / f"{release}.json").read_text())
    assert not released.keys() - now.keys()
    assert not [(key, one) for key, names in released.items() for one in set(names) - set(now[key])]


@pytest.mark.parametrize("listing", [COLUMNS, MACROS])
def test_tables_views_and_macros_stay(files, listing):
    old, new = files
    assert len(rows(old, listing)) > 50
    assert not rows(old, listing) - rows(new, listing)


def test_no_stored_row_is_lost_or_seems_edited(files):
    old, new = files
    with closing(duckdb.connect()) as con:
        con.execute(f"attach '{old}' as old (read_only); attach '{new}' as new (read_only)")
        tables = con.execute(
            "select schema_name || '.' || table_name,"
            " string_agg('\"' || column_name || '\"', ', ')"
            " from duckdb_columns() where database_name = 'old' and regexp_matches(table_name,"
            " '^(loaded_|declared_|stored_|parts$|revisions$)') group by all"
        ).fetchall()
        for table, names in tables:
            lost = f"select {names} from old.{table} except all select {names} from new.{table}"
            assert not con.execute(lost).fetchall(), table
    assert not query(new, "from edited_parts", at=1)
    assert rows(new, "from my_years") == rows(old, "from my_years")


@pytest.mark.parametrize("revision", [1, 2, 3, 4, None])
def test_every_revision_gives_its_numbers(files, revision):
    for view, values in (("discard_strata", "estimate"), ("total_removals", "total")):
        sql = f"select unnest([{values}, variance]) from (from {view} order by all)"
        before, after = (column(db, sql, at=revision) for db in files)
        assert any(before)
        assert after == pytest.approx(before, rel=1e-9)


def test_an_upgrade_refuses_nothing_that_a_release_stored(tmp_path, monkeypatch):
    def new_check(*_):
        raise InputError(Fault("A new check objects", file="trips.csv"))

    db = unpacked(RELEASES[0], tmp_path / "old.duckdb")
    with closing(duckdb.connect(db)) as con:
        con.execute("create schema results; create view results.tag_fates as select 7 as mine")
    totals = "select total from total_removals order by all"
    before = column(db, totals)
    for module in (upgrading, results):
        monkeypatch.setattr(module, "compute_results", new_check)
    sharkmort.migrate(db)
    assert column(db, totals) == pytest.approx(before, rel=1e-9)
    said = "select message from warnings where code = 'upgrade' order by 1 desc"
    renamed, fault = column(db, said)
    assert "trips.csv: A new check objects" in fault
    assert "results.tag_fates_own" in renamed
    assert column(db, "from results.tag_fates_own") == [7]
    with pytest.raises(InputError, match="A new check objects"):
        sharkmort.undo(db, to=1)
