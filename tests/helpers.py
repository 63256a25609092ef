"""What tests share: writing a small study, building it, and reading the result."""

import csv
import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache, lru_cache
from pathlib import Path
from textwrap import dedent

import pytest

import sharkmort
from sharkmort.store.database import show_revision
from sharkmort.store.queries import fetch_rows

ROOT = Path(__file__).parent.parent
SHARED = Path(os.environ.get("SHARKMORT_SHARED", ROOT.parent / "shared"))


def shared(*path):
    """A file or folder of other people's data, which is read in place and is not ours to bundle."""
    found = SHARED.joinpath(*path)
    if not found.exists():
        pytest.skip(f"{'/'.join(path)} is not distributed; set SHARKMORT_SHARED to its folder")
    return found


def write_study(folder, toml, **files):
    """Write study.toml, named `test` unless it says otherwise, and NAME.csv for each keyword."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        text = content if isinstance(content, bytes) else dedent(content).lstrip("\n").encode()
        (folder / f"{name}.csv").write_bytes(text)
    toml = dedent(toml).lstrip("\n")
    heading = "" if toml.startswith("name") else 'name = "test"\n'
    (folder / "study.toml").write_text(heading + toml, encoding="utf-8")
    return folder / "study.toml"


def build_study(folder, toml, **files):
    """Write a study and build it. Returns the database's path."""
    sharkmort.build(write_study(folder, toml, **files), folder / "test.duckdb")
    return folder / "test.duckdb"


def refusal(folder, toml, **files):
    """The message with which the study is refused."""
    with pytest.raises(sharkmort.InputError) as caught:
        build_study(folder, toml, **files)
    return str(caught.value)


_COPIES = tempfile.TemporaryDirectory()


@lru_cache(maxsize=4)
def _open_copy(files):
    """Opening takes longer than most queries, and a file that is kept open could not be built."""
    folder = Path(tempfile.mkdtemp(dir=_COPIES.name))
    copies = [shutil.copy(path, folder) for path, _ in files]
    con = sharkmort.connect(copies[0], read_only=True)
    shutil.rmtree(folder, ignore_errors=True)
    return con


def query(db, sql, *parameters, at=None):
    """Rows as dictionaries."""
    paths = [path for path in (Path(db).resolve(), Path(f"{db}.wal")) if path.exists()]
    con = _open_copy(tuple((path, _state(path)) for path in paths))
    show_revision(con, at)
    return fetch_rows(con, sql, parameters)


def _state(path):
    """DuckDB's header counts its checkpoints, however coarse the file's clock."""
    with path.open("rb") as file:
        return path.stat().st_mtime_ns, path.stat().st_size, file.read(3 * 4096)


def one(db, sql, *parameters, at=None):
    [row] = query(db, sql, *parameters, at=at)
    return row


@cache
def _whole(db, relation):
    return query(db, f"from {relation}")


def row_of(db, relation, **keys):
    """The one row with these values, in a database that no longer changes. It is read once."""
    [row] = [row for row in _whole(db, relation) if keys.items() <= row.items()]
    return row


def column(db, sql, *parameters, at=None):
    return [next(iter(row.values())) for row in query(db, sql, *parameters, at=at)]


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def command(*arguments, **options):
    """Run the program in a process of its own."""
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | options.pop("env", {})
    return subprocess.run(
        [sys.executable, "-m", "sharkmort", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        env=environment,
        check=False,
        **options,
    )
