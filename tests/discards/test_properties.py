"""What must hold of every design-based estimator, on awkward fisheries drawn from fixed seeds.

Each fishery has its own years, so one build holds them all. Trips cross areas and the New Year,
each vessel numbers its logbook's trips from 1, and some cells that no rule needs are empty.
"""

import numpy as np
import pandas as pd
import pytest

from sharkmort.units import KG_PER_LB
from tests.helpers import build_study, query

RULES = {
    "combined": 'estimator = "combined_ratio"',
    "delta": 'estimator = "delta_lognormal"',
    "cluster": 'cluster = "vessel"\nper = "trips"',
    "pool": "pool = { min_units = 8, steps = [{ year = 1 }, { area = 'all' }] }",
}
STUDY = """
[[data]]
kind = "hauls"
file = "hauls*.csv"
[[data]]
kind = "catch"
file = "catch*.csv"
[[data]]
kind = "fleet_totals"
file = "fleet*.csv"
[[discards]]
name = "ratio"
per = "kept_kg"
strata = ["year", "area"]
""" + "".join(f'[[discards]]\nname = "{n}"\nbased_on = "ratio"\n{k}\n' for n, k in RULES.items())
SEEDS = range(12)
CENSUSES = SEEDS[::3]
KEYS = ["rule", "species", "measure", "fate", "year"]


def fishery(seed):
    """Every haul of a fleet, and whether its trip was observed."""
    random = np.random.default_rng(seed)
    coverage = 1 if seed in CENSUSES else random.uniform(0.15, 0.6)
    hauls = []
    for vessel in "ABCD"[: random.integers(2, 5)]:
        for number in range(1, random.integers(6, 15)):
            start = pd.Timestamp(1950 + 4 * seed, 12, 1) + pd.Timedelta(days=random.integers(50))
            is_observed = random.random() < coverage
            for haul in range(random.integers(1, 5)):
                hauls.append(
                    {
                        "vessel": f"{vessel}{seed}",
                        "number": number,
                        "trip": f"{seed}{vessel}{number}",
                        "haul": haul,
                        "date": (start + pd.Timedelta(days=4 * haul)).date(),
                        "area": random.choice(["north", "mid", "south"], p=[0.6, 0.3, 0.1]),
                        "gear": random.choice(["net", ""]),
                        "kept_kg": random.gamma(2, 300),
                        "is_observed": is_observed,
                    }
                )
    return pd.DataFrame(hauls)


@pytest.fixture(scope="module")
def records():
    random = np.random.default_rng(65)
    fleet = pd.concat(map(fishery, SEEDS), ignore_index=True)
    hauls = fleet[fleet.is_observed].drop(columns=["is_observed", "number"])
    catch = hauls.sample(700, replace=True, random_state=1)[["trip", "haul"]].assign(
        species=random.choice(["shark", "ray"], 700),
        fate=random.choice(["live", "dead", "kept"], 700),
        number=2 * random.geometric(0.3, 700),
        weight_kg=random.lognormal(2, 1, 700),
    )
    merged = catch[catch.species == "shark"].replace({"fate": {"live": "dead"}})
    catch = pd.concat([catch, merged.assign(species="all dead")], ignore_index=True)
    logbook = fleet.assign(trip=fleet.number).drop(columns=["is_observed", "number", "haul"])
    return {"hauls": hauls, "catch": catch, "fleet": logbook}


def built(folder, records):
    return build_study(
        folder, STUDY, **{n: rows.to_csv(index=False) for n, rows in records.items()}
    )


def estimates(db):
    return pd.DataFrame(query(db, "from discard_year_intervals")).set_index(KEYS).sort_index()


@pytest.fixture(scope="module")
def db(tmp_path_factory, records):
    return built(tmp_path_factory.mktemp("plain"), records)


@pytest.fixture(scope="module")
def plain(db):
    return estimates(db)


def is_census(years):
    return np.isin((np.asarray(years) - 1950) // 4, CENSUSES)


@pytest.mark.parametrize("rule", ["ratio", "combined", "cluster", "delta"])
def test_a_census_gives_the_count(records, plain, rule):
    """The manual says why a pool need not, and why a delta-lognormal interval only holds it."""
    catch = records["catch"].merge(records["hauls"]).query("fate != 'kept'")
    catch["year"] = [day.year for day in catch.date]
    by_year = catch[is_census(catch.year)].groupby(["species", "fate", "year"])
    truths = by_year[["number", "weight_kg"]].sum().stack()
    assert len(truths) > 50
    for (species, fate, year, measure), truth in truths.items():
        found = plain.loc[rule, species, measure, fate, year]
        if rule == "delta":
            assert found.ci_low - 1e-9 <= truth <= found.ci_high + 1e-9
        else:
            assert [found.estimate, found.ci_low, found.ci_high] == pytest.approx([truth] * 3)


def test_only_a_census_has_an_interval_of_no_width(plain):
    sampled = (
        plain[plain.units_observed < plain.units_fleet]
        .query("unobserved_share == 0")
        .dropna(subset="ci_high")
    )
    assert len(sampled) > 500
    assert (sampled.ci_high > sampled.ci_low).all()


def test_the_accounts_balance_and_agree_with_the_results(db, records):
    accounts = pd.DataFrame(query(db, "from accounts where rule is not null"))
    totals = accounts.groupby(["rule", "file", "measure"]).amount.sum()
    used = accounts.query("outcome == 'used'").set_index(["rule", "file", "measure"]).amount
    strata = pd.DataFrame(query(db, "from discard_strata where measure = 'number'"))
    for rule, own in strata.groupby("rule"):
        assert totals[rule, "catch.csv", "number"] == records["catch"].number.sum()
        assert used[rule, "catch.csv", "number"] == own.observed.sum()
        per = "trips" if rule == "cluster" else "kept_kg"
        fleet = own.dropna(subset="estimate").drop_duplicates(["year", "stratum"])
        assert used[rule, "fleet.csv", per] == pytest.approx(fleet.denominator_fleet.sum())
    assert totals["ratio", "fleet.csv", "kept_kg"] == pytest.approx(records["fleet"].kept_kg.sum())


def test_order_units_and_splitting_or_merging_rows_and_files_change_nothing(
    tmp_path, records, plain
):
    halves = records["catch"].assign(
        number=lambda rows: rows.number // 2, weight_kg=lambda rows: rows.weight_kg / 2
    )
    fleet = records["fleet"].assign(date=lambda rows: [day.replace(day=1) for day in rows.date])
    merged = fleet.groupby(["vessel", "trip", "date", "area"], as_index=False).kept_kg.sum()
    changed = {}
    for name, frame in (records | {"catch": pd.concat([halves] * 2), "fleet": merged}).items():
        stem = "weight" if name == "catch" else "kept"
        pounds = frame.assign(**{f"{stem}_lb": frame[f"{stem}_kg"] / KG_PER_LB})
        shuffled = pounds.drop(columns=f"{stem}_kg").sample(frac=1, random_state=1)
        changed |= {f"{name}_a": shuffled[::2], f"{name}_b": shuffled[1::2]}
    assert (plain.variance > 0).sum() > 1000
    values = ["estimate", "variance", "ci_low", "ci_high"]
    found = estimates(built(tmp_path, changed))
    pd.testing.assert_frame_equal(found[values], plain[values], rtol=1e-6, atol=1e-6)


def test_blanking_a_value_never_lowers_a_total_in_silence(tmp_path, records, plain):
    """Half are emptied, and half written as 0. A cell that a rule needs would stop the build."""
    random = np.random.default_rng(7)
    catch = records["catch"].astype({"number": float})
    for place, row in enumerate(random.choice(len(catch), 24, replace=False)):
        catch.loc[row, ["number", "weight_kg"][place % 2]] = [np.nan, 0][place // 2 % 2]
    found = estimates(built(tmp_path, records | {"catch": catch}))
    lost = found.estimate.isna() & plain.estimate.notna()
    assert lost.sum() > 50
    assert found.reason[lost].str.contains("is missing").all()
    pd.testing.assert_series_equal(found.estimate[~lost], plain.estimate[~lost])


def test_live_and_dead_together_equal_one_fate_that_holds_both(plain):
    """This holds of estimators that are linear in the discards, and tests their covariance."""
    linear, levels = plain.drop("delta")[["estimate", "variance"]], ("species", "fate")
    found = linear.xs(("shark", "total"), level=levels).dropna()
    expected = linear.xs(("all dead", "dead"), level=levels).loc[found.index]
    assert len(found) > 150
    pd.testing.assert_frame_equal(found, expected, rtol=1e-9, atol=1e-9)


def test_a_pool_takes_its_steps_until_it_has_enough_units(db):
    """Strata that share a pool store it once, and the view lists it for each."""
    strata = query(db, "from discard_designs where rule = 'pool'")
    expected = set()
    for own in strata:
        units = own["units_observed"]
        near = [s for s in strata if s is not own and abs(s["year"] - own["year"]) <= 1]
        for step in (1, 2) if any(s["units_observed"] for s in near) else ():
            lenders = [s for s in near if (s["stratum"] == own["stratum"]) == (step == 1)]
            if units < 8:
                expected |= {
                    (own["year"], own["stratum"], s["year"], s["stratum"], step) for s in lenders
                }
                units += sum(s["units_observed"] for s in lenders)
    listed = "select year, stratum, donor_year, donor_stratum, step from discard_pools"
    assert sorted(
        tuple(r.values()) for r in query(db, f"{listed} where species = 'ray'")
    ) == sorted(expected)
    assert query(db, "from internal.discard_borrowers where stratum <> pool")
