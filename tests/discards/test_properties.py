"""What must hold of every estimator, on random records from a fixed seed."""

import numpy as np
import pandas as pd
import pytest

from sharkmort.units import KG_PER_LB
from tests.helpers import build_study, query

RULES = {
    "combined": 'estimator = "combined_ratio"',
    "delta": 'estimator = "delta_lognormal"',
    "cluster": 'cluster = "vessel"',
    "pool": "pool = { min_units = 12, steps = [{ year = 1 }, { area = 'all' }] }\n"
    "backcalculate = { years = { from = 2000, to = 2000 } }",
}
STUDY = """
[[data]]
kind = "trips"
file = "trips.csv"
[[data]]
kind = "catch"
file = "catch.csv"
[[data]]
kind = "fleet_totals"
file = "fleet.csv"
[[discards]]
name = "ratio"
per = "kept_kg"
strata = ["year", "area"]
interval = "normal"
""" + "".join(f'[[discards]]\nname = "{n}"\nbased_on = "ratio"\n{k}\n' for n, k in RULES.items())
CENSUS_YEAR = 2010
KEYS = ["rule", "species", "measure", "fate", "year"]


@pytest.fixture(scope="module")
def records():
    """A logbook of 600 trips; a fifth of them observed, and all of the census year."""
    random = np.random.default_rng(65)
    fleet = pd.DataFrame(
        {
            "trip": [f"T{i}" for i in range(600)],
            "year": random.choice([2000, 2001, 2002, 2003, CENSUS_YEAR], 600),
            "area": random.choice(["north", "mid", "south"], 600, p=[0.6, 0.3, 0.1]),
            "vessel": random.choice(list("ABCDEF"), 600),
            "kept_kg": random.gamma(2, 300, 600),
        }
    )
    trips = fleet[((random.random(600) < 0.2) | (fleet.year == CENSUS_YEAR)) & (fleet.year > 2000)]
    catch = pd.DataFrame(
        {
            "trip": random.choice(trips.trip, 400),
            "species": random.choice(["shark", "ray"], 400),
            "fate": random.choice(["live", "dead", "kept"], 400),
            "number": 2 * random.geometric(0.3, 400),
            "weight_kg": random.lognormal(2, 1, 400),
        }
    )
    merged = catch[catch.species == "shark"].replace({"fate": {"live": "dead"}})
    catch = pd.concat([catch, merged.assign(species="all dead")])
    return {"trips": trips, "catch": catch, "fleet": fleet}


def estimates(folder, records):
    files = {name: frame.to_csv(index=False) for name, frame in records.items()}
    db = build_study(folder, STUDY, **files)
    rows = pd.DataFrame(query(db, "from discard_years")).set_index(KEYS).sort_index()
    return rows[["estimate", "variance"]]


@pytest.fixture(scope="module")
def plain(tmp_path_factory, records):
    return estimates(tmp_path_factory.mktemp("plain"), records)


def test_row_order_units_and_splitting_a_catch_row_change_nothing(tmp_path, records, plain):
    halves = records["catch"].assign(
        number=lambda rows: rows.number // 2, weight_kg=lambda rows: rows.weight_kg / 2
    )
    changed = {}
    for name, frame in (records | {"catch": pd.concat([halves, halves])}).items():
        stem = "weight" if name == "catch" else "kept"
        pounds = frame.assign(**{f"{stem}_lb": frame[f"{stem}_kg"] / KG_PER_LB})
        changed[name] = pounds.drop(columns=f"{stem}_kg").sample(frac=1, random_state=1)
    assert (plain.variance > 0).sum() > 200
    pd.testing.assert_frame_equal(estimates(tmp_path, changed), plain, rtol=1e-9, atol=1e-9)


@pytest.mark.parametrize("rule", ["ratio", "combined"])
def test_a_census_gives_the_truth_with_no_variance(records, plain, rule):
    catch = records["catch"].merge(records["trips"]).query(f"year == {CENSUS_YEAR}")
    truths = catch.query("fate != 'kept'").groupby(["species", "fate"])[["number", "weight_kg"]]
    for (species, fate, measure), truth in truths.sum().stack().items():
        found = plain.loc[rule, species, measure, fate, CENSUS_YEAR]
        assert (found.estimate, found.variance) == (pytest.approx(truth), 0)


def test_live_and_dead_together_equal_one_fate_that_holds_both(plain):
    """This holds of estimators that are linear in the discards, and tests their covariance."""
    linear, levels = plain.drop("delta"), ("species", "fate")
    found = linear.xs(("shark", "total"), level=levels)
    expected = linear.xs(("all dead", "dead"), level=levels)
    pd.testing.assert_frame_equal(found, expected, rtol=1e-9, atol=1e-9)
