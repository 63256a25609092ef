import math
import os
import pickle
import subprocess
import sys

import pytest

from tests.helpers import ROOT


def read_views(db, python_path):
    done = subprocess.run(
        [sys.executable, ROOT / "tests" / "store" / "read_views.py", db],
        env=os.environ | {"PYTHONPATH": python_path},
        capture_output=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr.decode()
    return pickle.loads(done.stdout)


def alike(old, new):
    """Sums may differ in their last digits."""
    if old == new:
        return True
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-9)
    if isinstance(old, dict) and isinstance(new, dict):
        return alike(sorted(old.items()), sorted(new.items()))
    if isinstance(old, list | tuple) and isinstance(new, list | tuple):
        return len(old) == len(new) and all(map(alike, old, new))
    return False


def in_order(rows):
    """By what is exact, and then by numbers without their last digits."""

    def key(row):
        exact = [cell for cell in row if not isinstance(cell, float | dict | list)]
        return str(exact), [f"{cell:.6g}" for cell in row if isinstance(cell, float)]

    return sorted(rows, key=key)


def test_duckdb_1_1_reads_every_view_with_the_same_values(demo):
    old_client = os.environ.get("SHARKMORT_OLD_CLIENT")
    if not old_client:
        pytest.skip("SHARKMORT_OLD_CLIENT names no DuckDB 1.1; `make test-slow` installs one")
    version, old = read_views(demo / "sharkmort.duckdb", old_client)
    _, new = read_views(demo / "sharkmort.duckdb", "")
    assert version.startswith("1.1.")
    assert old.keys() == new.keys()
    assert len(old["discard_estimates"]) > 100
    # The dictionary spells types as its reader does.
    assert len(old.pop("data_dictionary")) == len(new.pop("data_dictionary"))
    assert not [name for name in new if not alike(in_order(old[name]), in_order(new[name]))]
