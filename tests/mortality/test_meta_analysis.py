"""Expected values are from R 4.2 with metafor 3.8 (escalc PLO, rma), or worked out on paper."""

from contextlib import closing

import numpy as np
import pytest
from scipy.special import expit
from scipy.stats import binom, norm

import sharkmort
from sharkmort.topics.mortality.stats.meta_analysis import MAX_LEFT_OUT, MODELS, leave_one_out, pool

DEATHS, N = [2, 9, 0, 14, 5], [31, 24, 12, 40, 20]


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("common", (-0.9207985558, 0.2191237158, 0, 60.7205985044, None)),
        ("dl", (-1.1954612529, 0.3954249142, 0.4271233301, 60.7205985044, 0.5748530385)),
        ("reml", (-1.2347241519, 0.4319874731, 0.5587211184, 66.9109539528, 0.6123892672)),
    ],
)
def test_as_metafor(model, expected):
    fit = pool(DEATHS, N, model)
    assert (fit.mu, fit.se, fit.tau2, fit.i2, fit.prediction_high) == pytest.approx(expected)


def test_leaving_one_out_as_metafor():
    assert [fit.mu for fit in leave_one_out(DEATHS, N, "reml")] == pytest.approx(
        [-0.7477398197, -1.5435920351, -1.0550865355, -1.5430848046, -1.4042313677]
    )


def test_the_manuals_example():
    common, dl = (pool([2, 8], [10, 10], model) for model in ("common", "dl"))
    assert (common.rate, common.se, common.q) == pytest.approx((0.5, 0.559, 6.150), abs=5e-4)
    assert (dl.tau2, dl.se) == pytest.approx((3.219, np.log(4)), abs=5e-4)


@pytest.mark.parametrize(("deaths", "n"), [(DEATHS, N), ([0, 0, 3, 20], [50, 8, 9, 20])])
def test_the_binomial_normal_fit_is_the_peak_of_the_integral(deaths, n):
    def loglik(mu, tau2):
        def density(z, y, size):
            return binom.pmf(y, size, expit(mu + tau2**0.5 * z)) * norm.pdf(z)

        z = np.linspace(-9, 9, 6001)
        return sum(np.log(np.trapezoid(density(z, *one), z)) for one in zip(deaths, n, strict=True))

    fit = pool(deaths, n)
    assert fit.loglik == pytest.approx(loglik(fit.mu, fit.tau2), abs=1e-9)
    for mu, tau2 in [(0.01, 0), (-0.01, 0), (0, 0.01), (0, -0.01)]:
        assert loglik(fit.mu + mu, fit.tau2 + tau2) < fit.loglik


def test_estimates_that_agree_are_one_binomial():
    fit = pool([5, 6, 4], [20, 20, 20])
    assert (fit.rate, fit.tau2, fit.se) == pytest.approx((0.25, 0, (60 * 0.25 * 0.75) ** -0.5))


@pytest.mark.parametrize("model", MODELS)
def test_the_edges(model):
    alone = pool([3], [10], model)
    assert (alone.status, alone.tau2, alone.prediction_low) == ("one_study", None, None)
    assert (alone.rate, alone.se) == pytest.approx((0.3, (1 / 3 + 1 / 7) ** 0.5))
    # R's binom.test(0, 30) gives 0.1157033.
    none, every = pool([0, 0], [10, 20], model), pool([10, 20], [10, 20], model)
    assert (none.status, none.mu, every.status) == ("no_deaths", None, "all_deaths")
    assert (none.rate, none.ci_low, none.ci_high) == pytest.approx((0, 0, 0.1157033))
    assert (every.rate, every.ci_low, every.ci_high) == pytest.approx((1, 1 - 0.1157033, 1))


def test_none_in_one_study_and_all_in_another_has_no_maximum():
    fit = pool([0, 10], [10, 10])
    assert (fit.status, fit.rate) == ("no_finite_maximum", None)


@pytest.mark.parametrize("model", MODELS)
def test_order_is_immaterial_and_survival_mirrors_death(model):
    fit = pool(DEATHS, N, model)
    assert pool(DEATHS[::-1], N[::-1], model) == fit
    mirrored = pool(np.subtract(N, DEATHS), N, model)
    assert (mirrored.mu, mirrored.tau2) == pytest.approx((-fit.mu, fit.tau2))


def test_leaving_out_is_capped():
    fits = leave_one_out([1] * (MAX_LEFT_OUT + 1), [3] * (MAX_LEFT_OUT + 1))
    assert {fit.status for fit in fits} == {"too_many"}


def test_from_sql(bundled):
    with closing(sharkmort.connect(bundled("sedar39_mortality"), read_only=True)) as con:

        def call(arguments):
            return con.execute(f"select meta_analysis({arguments})").fetchone()[0]

        assert call(f"{DEATHS}, {N}, 'dl'")["tau2"] == pytest.approx(0.4271233301)
        assert call("null, null, 'dl'")["status"] == "no_estimates"
        for counts in ("[5], [4]", "[1, null], [4, 4]", "[1], [4, 4]"):
            assert call(f"{counts}, 'dl'")["status"] == "invalid_input"
        assert call("[1], [4], 'bayes'")["status"] == "invalid_input"
