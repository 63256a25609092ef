"""CSV, Parquet and DuckDB exports."""

import os
import re
import shutil
import subprocess
import sys

import duckdb
import pytest

import sharkmort
from sharkmort.exports import flat_files
from tests.helpers import ROOT, column, query, read_csv

REMOVALS = "select year, scenario, total, variance from {} order by all"


@pytest.fixture(scope="module")
def exported(exports_db, tmp_path_factory):
    folder = tmp_path_factory.mktemp("exported")
    sharkmort.export("csv", "fleet", folder / "study", exports_db)
    sharkmort.export("duckdb", "fleet", folder / "study.duckdb", exports_db, at=2)
    sharkmort.export("duckdb", "fleet", folder / "public.duckdb", exports_db, public=True)
    return folder


def test_csv_has_every_digit_and_only_its_study(exports_db, exported):
    found = duckdb.sql(REMOVALS.format(f"'{exported}/study/total_removals.csv'")).fetchall()
    assert found == [
        tuple(r.values()) for r in query(exports_db, REMOVALS.format("total_removals"))
    ]
    assert not any("skate" in path.read_text() for path in exported.glob("study/catch*.csv"))


def test_the_dictionary_describes_every_column_of_every_file(exported):
    described = {}
    for row in read_csv(exported / "study" / "data_dictionary.csv"):
        assert row["description"]
        described.setdefault(row["relation"], []).append(row["column_name"])
    files = [path for path in exported.glob("study/*.csv") if path.stem != "data_dictionary"]
    assert described == {path.stem: list(read_csv(path)[0]) for path in files}


def test_no_csv_cell_is_a_formula(exported):
    areas = [row["area"] for row in read_csv(exported / "study" / "trips.csv")]
    assert areas[:7] == ["'=1+1", "'@SUM(A1)", "-12", "'-2+3", "NA", "'+A1", "007"]
    assert read_csv(exported / "study" / "studies.csv")[0]["title"] == "'=HYPERLINK(1)"


def test_parquet_keeps_text_as_it_is(exports_db, tmp_path):
    sharkmort.export("parquet", "fleet", tmp_path, exports_db, view="trips")
    names = {path.name for path in tmp_path.iterdir()}
    assert names == {"trips.parquet", "data_dictionary.parquet", "README.txt"}
    assert duckdb.sql(f"select area from '{tmp_path}/trips.parquet'").fetchall()[0] == ("=1+1",)


def test_a_database_holds_one_study_at_one_revision(exports_db, exported):
    copy, sql = exported / "study.duckdb", REMOVALS.format("total_removals")
    assert query(copy, sql) == query(exports_db, sql, at=1) != query(exports_db, sql)
    assert column(copy, "select distinct study from parts") == ["fleet"]
    assert column(copy, "select distinct species from loaded_catch_history") == ["dogfish"]
    assert not query(copy, "from stale_results")
    assert not query(copy, "from parts where path is not null")


@pytest.mark.parametrize("name", ["study.duckdb", "public.duckdb"])
def test_duckdb_1_1_reads_an_export(exported, name):
    if not (old_client := os.environ.get("SHARKMORT_OLD_CLIENT")):
        pytest.skip("SHARKMORT_OLD_CLIENT names no DuckDB 1.1; `make test` installs one")
    script = (
        "import duckdb, sys; con = duckdb.connect(sys.argv[1], read_only=True);"
        "print(duckdb.__version__, con.sql('select count(*) from total_removals').fetchone())"
    )
    said = subprocess.check_output(
        [sys.executable, "-c", script, exported / name], env=os.environ | {"PYTHONPATH": old_client}
    )
    assert re.fullmatch(rb"1\.1\.\d+ \(18,\)\s+", said)  # 2 rules, 3 years, 3 scenarios


def test_a_public_database_has_no_record_and_withholds_one_vessel(exported):
    with duckdb.connect(exported / "public.duckdb", read_only=True) as con:
        tables = [name for (name,) in con.execute("show tables").fetchall()]
        content = str([con.execute(f"from {name}").fetchall() for name in tables])
        sql = "select total, withheld from total_removals where year = 2022"
        assert set(con.execute(sql).fetchall()) == {(None, True)}
        assert not con.execute("from data_dictionary where description is null").fetchall()
    assert {"data_dictionary", "export_notes"} <= set(tables)
    assert not re.search(r"secret\d|Hidden\d", content)


def test_a_public_folder_replaces_a_confidential_one_whole(exports_db, exported, tmp_path):
    out = shutil.copytree(exported / "study", tmp_path / "out")
    sharkmort.export("csv", "fleet", out, exports_db, public=True)
    assert (out / "total_removals.csv").exists()
    assert not any(re.search(r"secret\d|Hidden\d", path.read_text()) for path in out.iterdir())
    assert list(tmp_path.iterdir()) == [out]


def test_a_failed_export_leaves_the_earlier_one(exports_db, exported, tmp_path, monkeypatch):
    def disk_full(con, sql, path):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    out = shutil.copytree(exported / "study", tmp_path / "out")
    before = {path: path.read_bytes() for path in out.iterdir()}
    monkeypatch.setattr(flat_files, "_copy", disk_full)
    with pytest.raises(sharkmort.SharkmortError, match="No space left"):
        sharkmort.export("csv", "fleet", out, exports_db)
    assert {path: path.read_bytes() for path in out.iterdir()} == before
    assert list(tmp_path.iterdir()) == [out]


def test_edited_rows_are_reported(exported, tmp_path):
    edited = shutil.copy(exported / "study.duckdb", tmp_path / "edited.duckdb")
    with duckdb.connect(edited) as con:
        con.execute("update loaded_catch set number = 1")
    notes = sharkmort.export("jabba", "fleet", tmp_path / "catch.csv", edited).notes
    assert "stale" in notes[0]


def test_an_export_replaces_nothing_of_the_users(exports_db, tmp_path):
    working = shutil.copy(exports_db, tmp_path / "working.duckdb")
    for form, out, words in [
        ("duckdb", exports_db, "made from"),
        ("jabba", exports_db.parent / "catch.csv", "made from"),
        ("csv", exports_db.parent, "folder of its own"),
        ("duckdb", working, "its own history"),
    ]:
        with pytest.raises(sharkmort.SharkmortError, match=words):
            sharkmort.export(form, "fleet", out, exports_db)


def test_the_manuals_python_reads_the_exports(exported, monkeypatch):
    manual = (ROOT / "docs" / "exports.md").read_text(encoding="utf-8")
    [code] = re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    monkeypatch.chdir(exported)
    names = {}
    exec(code, names)
    base = names["removals"].query("rule == 'all' and year == 2020 and scenario == 'base'")
    assert base["total"].item() == 2000
