"""ratio_by and removals_at give what built rules give, in the oldest client too."""

import json
import os
import subprocess
import sys
import tomllib

import duckdb
import pytest

import sharkmort
from tests.helpers import ROOT, query

DESIGNS = {
    "by_year": ([], "kept_kg"),
    "by_gear": (["year", "Gear", "quarter"], "trips"),
    "by_haul": (["gear"], "hauls"),
}
RULES = """
[[mortality]]
name = "panel"
method = "fixed"
rates = { gillnet = { low = 0.1, base = 0.2, high = 0.6 }, longline = { low = 0.3, base = 0.5, high = 0.6 } }

[[mortality]]
name = "exact"
method = "fixed"
rates = { gillnet = { low = 0.3, base = 0.3, high = 0.3 }, longline = { low = 0.3, base = 0.3, high = 0.3 } }

[[removals]]
name = "panel"
fleets = [{ discards = "gears", mortality = "panel" }]

[[removals]]
name = "exact"
fleets = [{ discards = "gears", mortality = "exact" }]

[[discards]]
name = "gears"
estimator = "combined_ratio"
per = "trips"
strata = ["gear"]
"""  # noqa: E501
READ = """
import duckdb, json, sys
con = duckdb.connect(sys.argv[1], read_only=True)
con.execute("set enable_progress_bar = false")
print(json.dumps([con.execute(query).fetchall() for query in sys.argv[2:]]))
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder, source = tmp_path_factory.mktemp("what_if"), ROOT / "data" / "simulated"
    text = 'name = "s"\n'
    for block in tomllib.loads((source / "study.toml").read_text(encoding="utf-8"))["data"]:
        if block["kind"] in ("trips", "hauls", "catch", "fleet_totals", "length_weight"):
            text += f"[[data]]\nkind = \"{block['kind']}\"\nfile = '{source / block['file']}'\n"
    for name, (strata, per) in DESIGNS.items():
        text += f'[[discards]]\nname = "{name}"\nstrata = {strata}\nper = "{per}"\n'
    (folder / "study.toml").write_text(text + RULES)
    sharkmort.build(folder, folder / "s.duckdb")
    return folder / "s.duckdb"


@pytest.mark.parametrize("client", ["current", "oldest"])
def test_the_macros_equal_built_rules(db, client):
    path = os.environ.get("SHARKMORT_OLD_CLIENT") if client == "oldest" else ""
    if path is None:
        pytest.skip("SHARKMORT_OLD_CLIENT names no DuckDB 1.1; `make test` installs one")
    discards = "select species, fate, measure, year, estimate, variance, unobserved_share, reason"
    removals = "select species, measure, year, total, variance"
    queries = [
        f"{removals} from removals_at('s', 'panel', 0.3)",
        f"{removals} from total_removals where rule = 'exact' and scenario = 'base'",
    ]
    for name, (strata, per) in DESIGNS.items():
        queries.append(f"{discards} from ratio_by('s', strata := {strata}, per := '{per}')")
        queries.append(f"{discards} from discard_estimates where rule = '{name}'")
    done = subprocess.run(
        [sys.executable, "-c", READ, db, *(f"{one} order by all" for one in queries)],
        env=os.environ | {"PYTHONPATH": path},
        capture_output=True,
        text=True,
        check=False,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    answers = json.loads(done.stdout)
    for asked, built in zip(answers[::2], answers[1::2], strict=True):
        assert sum(bool(row[4]) for row in built) > 20
        close = [[pytest.approx(x, rel=1e-9) if type(x) is float else x for x in r] for r in built]
        assert asked == close


@pytest.mark.parametrize(
    ("call", "complaint"),
    [
        ("ratio_by('t')", "no study t"),
        ("ratio_by('s', strata := ['geer'])", "column geer"),
        ("ratio_by('s', per := 'hoks')", "column hoks"),
        ("removals_at('s', 'panel', 30)", "from 0 to 1"),
        ("removals_at('s', 'other', 0.3)", "no such study and"),
    ],
)
def test_a_slip_is_an_error_and_not_a_number(db, call, complaint):
    with pytest.raises(duckdb.Error, match=complaint):
        query(db, f"select count(*) from {call} where year = 2019")
