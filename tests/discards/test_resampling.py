import itertools
import math

import duckdb
import numpy as np
import pytest

from sharkmort.store.connect import register_for
from sharkmort.topics.discards.stats.resampled_sums import generator, in_fixed_order, resampled_sums
from sharkmort.topics.discards.stats.resampling import Sample, Stratum, Term


@pytest.fixture(scope="module")
def call():
    con = duckdb.connect()

    def result(query, *parameters):
        register_for(con, query)
        return con.execute(f"select {query}", parameters).fetchone()[0]

    return result


def test_bootstrap_of_the_manuals_example(call):
    """One of four sets has 8 sharks, so a resample's mean is 2 × Binomial(4, 1/4)."""
    found = call("bootstrap_mean([0, 0, 0, 8], 100000, 1)")
    assert (found["estimate"], found["ci_low"], found["ci_high"]) == (2, 0, 6)
    assert found["variance"] == pytest.approx(2**2 * 4 * (1 / 4) * (3 / 4), rel=0.02)


def test_jackknife_of_the_manuals_example(call):
    """Leaving out each trip gives the ratios 6/5, 1 and 2/3."""
    found = call("jackknife_ratio([0, 2, 4], [1, 2, 3])")
    assert found["estimate"] == 1
    assert found["variance"] == pytest.approx(196 / 2025)


def test_bootstrap_of_a_ratio_agrees_with_all_resamples_enumerated(call):
    d, k = np.array([0, 3, 0, 7, 1]), np.array([2, 5, 1, 4, 3])
    picks = np.array(list(itertools.product(range(5), repeat=5)))
    ratios = d[picks].sum(axis=1) / k[picks].sum(axis=1)
    found = call("bootstrap_ratio(?, ?, 200000, 1)", d.tolist(), k.tolist())
    assert found["variance"] == pytest.approx(ratios.var(), rel=0.015)
    limits = np.quantile(ratios, [0.025, 0.975])
    assert [found["ci_low"], found["ci_high"]] == pytest.approx(limits, rel=0.06)


def test_delta_lognormal_of_two_catches_is_their_mean(call):
    """With two positive values, G is a cosh, and Pennington's estimate is the plain mean."""
    found = call("jackknife_delta_lognormal([0, 0, 2, 8], [1, 1, 1, 1])")
    assert found["estimate"] == pytest.approx(2.5)
    assert found["variance"] == pytest.approx(np.var([0, 0, 2, 8], ddof=1) / 4)


@pytest.mark.parametrize("distinct", [3, 40, 700])
def test_sums_have_the_moments_of_a_resample_however_they_are_drawn(distinct):
    rng = np.random.default_rng(distinct)
    values = np.r_[np.zeros(300), np.ones(50), rng.gamma(2, size=distinct)]
    rows = in_fixed_order(np.column_stack([values, np.ones_like(values), values**2]))
    sums = resampled_sums(rows, len(rows), 20_000, generator(1))
    assert (sums[:, 1] == len(rows)).all()
    assert sums.mean(axis=0) == pytest.approx(rows.sum(axis=0), rel=0.01)
    assert np.cov(sums.T) == pytest.approx(np.cov(rows.T, ddof=0) * len(rows), rel=0.05)


def test_digits_follow_the_seed_and_not_the_order_or_the_last_bit(call):
    values = [0.0] * 30 + [0.3] * 30 + [1.5, 7.25, 2.0]
    other = [0.1 + 0.2 if value == 0.3 and i % 2 else value for i, value in enumerate(values)][::-1]
    for name in ("bootstrap_mean", "bootstrap_median"):
        first = call(f"{name}(?, 1000, 7)", values)
        assert call(f"{name}(?, 1000, 7)", other) == first
        assert call(f"{name}(?, 1000, 8)", values)["variance"] != first["variance"]


def test_rescaled_bootstrap_has_the_design_variance_and_counts_a_shared_stratum():
    d = np.array([0, 0, 1, 5, 2, 0.0])
    sample = Sample({"a": Stratum(np.column_stack([d, np.ones(6)]), unobserved=0.4)})
    terms = [Term(10, {"a": 1}), Term(5, {"a": 1})]
    expected = 15**2 * 0.4 * d.var(ddof=1) / 6
    [spread, _] = sample.bootstrap(terms, 100_000, 1)
    assert spread.variance == pytest.approx(expected, rel=0.02)
    assert sample.jackknife_variances(terms)[0] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("query", "estimate", "reason"),
    [
        ("bootstrap_mean([], 100, 1)", None, "no units"),
        ("bootstrap_median(null, 100, 1)", None, "no units"),
        ("bootstrap_median([3], 100, 1)", 3, "only one unit"),
        ("jackknife_ratio([3], [2])", 1.5, "only one unit"),
        ("jackknife_ratio([3, 1], [0, 0])", None, "the denominators sum to 0"),
    ],
)
def test_what_cannot_be_resampled_is_null_with_a_reason(call, query, estimate, reason):
    found = call(query)
    assert (found["estimate"], found["variance"], found["reason"]) == (estimate, None, reason)


def test_a_resample_with_no_denominator_is_not_infinite(call):
    found = call("bootstrap_ratio([1, 1, 1], [0, 0, 0.1], 1000, 1)")
    assert math.isfinite(found["variance"])
    assert found["ci_high"] == pytest.approx(30)


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("bootstrap_mean([1, null], 100, 1)", "NULL, negative or infinite"),
        ("bootstrap_mean([1, 2], 1000001, 1)", "to 1,000,000 resamples"),
        ("bootstrap_mean([1, 2], 100, null)", "Give a seed"),
        ("jackknife_ratio([1, 2], [1])", "one denominator per unit"),
    ],
)
def test_bad_arguments_are_refused(call, query, message):
    with pytest.raises(duckdb.Error, match=message):
        call(query)
