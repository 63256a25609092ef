import json
import math
import os
import subprocess
import sys

import pytest

from tests.helpers import ROOT

STUDIES = sorted(path.parent.name for path in ROOT.glob("data/*/study.toml"))
# These describe the client that reads them.
OF_THE_CLIENT = ("data_dictionary",)


def read_views(db, python_path):
    done = subprocess.run(
        [sys.executable, ROOT / "tests" / "old_client.py", db],
        env=os.environ | {"PYTHONPATH": python_path},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def leaves(value):
    if isinstance(value, dict):
        value = sorted(value.items())
    if isinstance(value, list | tuple):
        return [leaf for item in value for leaf in leaves(item)]
    return [value]


def in_order(rows):
    """Sums may differ in their last digits, so rows are sorted by fewer."""

    def key(row):
        exact = [str(leaf) for leaf in row if not isinstance(leaf, float)]
        return exact, [f"{leaf:.5g}" for leaf in row if isinstance(leaf, float)]

    return [leaf for row in sorted(map(leaves, rows), key=key) for leaf in row]


def alike(old, new):
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-9)
    return old == new


@pytest.mark.parametrize("study", STUDIES)
def test_duckdb_1_1_reads_every_view_with_the_same_values(bundled, study):
    old_client = os.environ.get("SHARKMORT_OLD_CLIENT")
    if not old_client:
        pytest.skip("SHARKMORT_OLD_CLIENT names no DuckDB 1.1; `make test` installs one")
    old, new = read_views(bundled(study), old_client), read_views(bundled(study), "")
    assert old["version"].startswith("1.1.")
    assert old["views"].keys() == new["views"].keys()
    for name, rows in new["views"].items():
        assert len(old["views"][name]) == len(rows), name
        if name not in OF_THE_CLIENT:
            pairs = zip(in_order(old["views"][name]), in_order(rows), strict=True)
            assert not [pair for pair in pairs if not alike(*pair)], name
