"""Each estimator's own file, on a few units and with no build. The manual works these examples."""

from graphlib import TopologicalSorter

import duckdb
import numpy as np
import pandas as pd
import pytest
from scipy.special import hyp0f1

from sharkmort.store.definitions import dependencies
from sharkmort.store.queries import fetch_rows
from sharkmort.store.sql_files import sql_files

SAMPLES = """create macro internal.discard_samples(of_study, of_rule) as table
    select 'S' as species, 'number' as measure, 'dead' as fate, 2020 as year, stratum,
        count(*) as units, units as clusters, false as is_clustered, true as has_fleet,
        min(fleet) as units_fleet, sum(d) as sum_d, sum(k) as sum_k,
        sum(d * d) as sum_dd, sum(d * k) as sum_dk, sum(k * k) as sum_kk,
        units as rated_units, count(nullif(d, 0)) as positives,
        sum(d / k) as sum_rates, sum(pow(d / k, 2)) as sum_rates_squared,
        sum(ln(nullif(d, 0) / k)) as sum_logs, sum(pow(ln(nullif(d, 0) / k), 2)) as sum_logs_squared
    from seen group by stratum"""
NETS = [("net", 30, 2, 10), ("net", 30, 0, 20), ("net", 30, 4, 30)]
LINES = [("line", 10, 1, 10), ("line", 10, 3, 10)]


def rates(estimator, units):
    """`units` are each a stratum, its N, d and k."""
    con = duckdb.connect()
    frame = pd.DataFrame(units, columns=["stratum", "fleet", "d", "k"])
    con.from_df(frame.astype({"d": float, "k": float})).create("seen")
    con.execute(f"create schema internal; {SAMPLES}")
    for name in TopologicalSorter(dependencies()).static_order():
        file = sql_files().get(name)
        is_formula = file and file.topic in ("common", "discards") and ") as table" not in file.text
        if is_formula and file.form == "macro":
            con.execute(file.text)
    return fetch_rows(con, sql_files()[estimator].text, {"study": "", "rule": ""})


@pytest.mark.parametrize(
    ("estimator", "units", "rate", "variance"),
    [
        ("ratio", NETS, 6 / 60, 0.9 * 3 / (3 * 20**2)),
        (
            "combined_ratio",
            NETS + LINES,
            80 / 700,
            # With r = 4/35 the nets' residuals are 6/7, -16/7 and 4/7, whose variance is 148/49.
            (900 * 0.9 * (148 / 49) / 3 + 100 * 0.8 * 2 / 2) / 700**2,
        ),
        ("delta_lognormal", NETS, 2 / 3 / 6, 2 / 3 * (2 / 3 / 36 - 1 / 2 * 2 / 75)),
    ],
)
def test_the_manuals_examples(estimator, units, rate, variance):
    [row] = rates(estimator, units)
    assert (row["rate"], row["rate_variance"]) == pytest.approx((rate, variance), rel=1e-12)
    assert row["reason"] is None


@pytest.mark.parametrize("estimator", ["ratio", "combined_ratio", "delta_lognormal"])
def test_every_estimator_gives_the_same_columns_and_no_variance_from_one_unit(estimator):
    [row] = rates(estimator, NETS[:1])
    assert row.keys() == rates("ratio", NETS)[0].keys()
    assert row["rate"] == pytest.approx(0.2)
    assert (row["rate_variance"], row["reason"]) == (None, "One unit gives no variance")


def test_the_delta_lognormal_of_four_positives_is_penningtons():
    """With two, the last G is G(0) whatever its argument. Here G is scipy's 0F1."""
    discards, n, m = [1, 3, 8, 40, 0, 0, 0], 7, 4
    logs = np.log(np.array(discards[:m]) / 10)
    mean, spread = logs.mean(), logs.var(ddof=1)

    def g(t):
        return hyp0f1((m - 1) / 2, (m - 1) ** 2 * t / (2 * m))

    bracket = m / n * g(spread / 2) ** 2 - (m - 1) / (n - 1) * g(spread * (m - 2) / (m - 1))
    [row] = rates("delta_lognormal", [("net", 30, d, 10) for d in discards])
    assert row["rate"] == pytest.approx(m / n * np.exp(mean) * g(spread / 2), rel=1e-12)
    assert row["rate_variance"] == pytest.approx(m / n * np.exp(2 * mean) * bracket, rel=1e-12)
