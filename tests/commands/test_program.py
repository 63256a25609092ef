import csv
import json
import os
import subprocess
import sys

import pytest
from typer.main import get_command

from sharkmort.commands.app import app
from sharkmort.study.data_block import DataBlock
from tests.helpers import ROOT, command

COMMANDS = get_command(app).commands


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_help_a_line_in_the_manual_and_db(name):
    assert COMMANDS[name].help
    assert f"`{name}" in (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert any("--db" in parameter.opts for parameter in COMMANDS[name].params)


def test_the_flags_of_load_mirror_the_keys_of_a_data_block():
    flags = {flag for parameter in COMMANDS["load"].params for flag in parameter.opts}
    keys = DataBlock.model_fields.keys() - {"kind", "file"}
    assert {f"--{key.replace('_', '-')}" for key in keys} <= flags


def test_bad_usage_is_2_and_bad_data_1_with_no_traceback_and_no_database(tmp_path):
    assert command("sql", "select 1", "--format", "xml").returncode == 2
    (tmp_path / "fleet.csv").write_text("year,trips\n2020,-1\n2020.5,3\n")
    done = command("load", "fleet_totals", "fleet.csv", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (1, "")
    assert [line.split(":")[0] for line in done.stderr.splitlines()] == [
        "fleet.csv, line 2, column 'trips', value '-1'",
        "fleet.csv, line 3, column 'year', value '2020.5'",
    ]
    assert [path.name for path in tmp_path.iterdir()] == ["fleet.csv"]


def test_sql_prints_every_digit_as_csv_and_json_and_finds_the_python_functions(bundled):
    environment = {"SHARKMORT_DB": str(bundled("sedar65_blacktip"))}
    query = "select 1 / 3 as third, null as none, spearman([1, 2, 3], [2, 4, 9]).rho as rho"
    as_json = command("sql", query, "--format", "json", env=environment).stdout
    assert json.loads(as_json) == [{"third": 1 / 3, "none": None, "rho": pytest.approx(1)}]
    as_csv = command("sql", "select 1 / 3, null, 'a,b'", "--format", "csv", env=environment).stdout
    assert list(csv.reader(as_csv.splitlines()))[1] == [repr(1 / 3), "", "a,b"]


def test_a_plain_query_imports_nothing_heavy(bundled):
    done = command(
        "sql", "select 1", "--db", bundled("sedar65_blacktip"), env={"PYTHONPROFILEIMPORTTIME": "1"}
    )
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "duckdb" in imported
    assert not imported & {"pandas", "numpy", "scipy", "sqlmodel", "pydantic", "matplotlib"}


def test_init_overwrites_nothing(tmp_path):
    (tmp_path / "catch.csv").write_text("mine")
    assert command("init", tmp_path).returncode == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_long_work_shows_progress_on_a_terminal_and_none_in_a_pipe():
    import pty

    work = """if True:
        import sys, threading
        from sharkmort import progress
        painted, write = threading.Event(), sys.stderr.write
        sys.stderr.write = lambda text: (write(text), painted.set())[0]
        progress.QUIET_SECONDS = 0
        progress.announce("Reading")
        with progress.shown():
            painted.wait(30 if sys.stderr.isatty() else 0.2)"""
    program = [sys.executable, "-c", work]
    assert subprocess.run(program, capture_output=True, cwd=ROOT, check=True).stderr == b""
    screen, terminal = pty.openpty()
    subprocess.run(program, stderr=terminal, cwd=ROOT, check=True)
    assert b"Reading" in os.read(screen, 10_000)
    os.close(screen)
    os.close(terminal)
