"""The Weibull mixture on arrays."""

import json

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.special import expit

from sharkmort.topics.survival.stats.covariates import Covariate, factor
from sharkmort.topics.survival.stats.cox import fit_cox
from sharkmort.topics.survival.stats.mixture import fit_mixture
from sharkmort.topics.survival.stats.mixture_likelihood import Likelihood, Records
from sharkmort.topics.survival.stats.mixture_results import MixtureSettings
from sharkmort.topics.survival.stats.planner import Expectation, plan_deployments
from tools.survival_coverage import PRM, holds, simulate_study, simulated_fits

FREE, BY_CAUSE = MixtureSettings("free"), MixtureSettings("by_cause")


def fit(deaths, survivors, settings=None, **more):
    days = np.array([*deaths, *survivors], float)
    return fit_mixture(days, np.arange(len(days)) < len(deaths), settings, **more)


@pytest.mark.parametrize("as_worded", [False, True])
def test_derivatives_agree_with_differences(as_worded):
    random = np.random.default_rng(1)
    x = np.vstack([np.ones(30), random.normal(size=30)])
    records = Records(random.exponential(5, 30), np.arange(30) % 5, x, random.uniform(1, 3, 30))
    likelihood = Likelihood(records, 2.0, 0.05, as_worded=as_worded)
    theta, shifts = np.array([[-0.4, 0.3, -0.5, -0.2, 0.6, 0.3]]), 1e-6 * np.eye(6)
    _, gradient, hessian = likelihood(theta)
    up, down = likelihood(theta + shifts), likelihood(theta - shifts)
    assert gradient[0] == pytest.approx((up[0] - down[0]) / 2e-6, rel=1e-6)
    assert hessian[0] == pytest.approx((up[1] - down[1]) / 2e-6, rel=1e-5, abs=1e-6)


def test_profile_limits_are_where_a_plainly_written_likelihood_falls_by_1_92():
    days, died, _ = simulate_study(np.random.default_rng(4))
    natural = died & (days == days[died].max())
    found = fit_mixture(days, died, BY_CAUSE, causes=np.where(natural, "natural", "catch").tolist())

    def loglik(prm, m, alpha, gamma):
        w = np.exp(-((alpha * days) ** gamma))
        density, b = gamma * alpha * (alpha * days) ** (gamma - 1) * w, prm * w + 1 - prm
        each = np.where(natural, m / 365 * b, np.where(died, prm * density, b))
        return np.sum(np.log(each) - m / 365 * days)

    def best(function):
        return -minimize(lambda v: -function(v[0], np.exp(v[1:])), [-1, -1, -0.3]).fun

    for prm in (found.prm_ci_low, found.prm_ci_high):
        top = best(lambda v, weibull, prm=prm: loglik(prm, np.exp(v), *weibull))
        assert found.loglik - top == pytest.approx(1.92073, abs=1e-4)
    for m in (found.m_ci_low, found.m_ci_high):
        top = best(lambda v, weibull, m=m: loglik(expit(v), m, *weibull))
        assert found.loglik - top == pytest.approx(1.92073, abs=1e-4)


def test_the_interval_holds_the_truth_at_the_size_of_the_mako_study():
    fits = list(simulated_fits(300, FREE))
    assert 0.92 <= np.mean([holds(f.prm_ci_low, f.prm_ci_high, PRM) for f in fits]) <= 0.98
    assert all(f.status != "ok" and f.reason for f in fits)  # with M free, none is a global maximum


def test_row_order_changes_no_digit_and_time_units_only_the_rates():
    days, died, causes = simulate_study(np.random.default_rng(5))
    found = fit_mixture(days, died, BY_CAUSE, causes=causes)
    assert fit_mixture(days[::-1], died[::-1], BY_CAUSE, causes=causes[::-1]) == found
    hours = fit_mixture(24 * days, died, BY_CAUSE, causes=causes)
    assert (hours.prm, hours.prm_ci_high, 24 * hours.alpha, 24 * hours.m_ci_high) == pytest.approx(
        (found.prm, found.prm_ci_high, found.alpha, found.m_ci_high), rel=1e-5
    )


def test_covariates_with_long_follow_up_give_the_two_by_two_table():
    groups = factor("g", [*"aabbbbb", *"aaaaaaaabbbbb", None])
    found = fit([1, 3, 1, 2, 2, 3, 4], [1000] * 14, covariates=[groups])
    [effect] = found.effects.values()
    assert (found.n, found.dropped, found.ci_method) == (20, 1, "wald")
    assert effect.ratio == pytest.approx((5 / 5) / (2 / 8))
    assert effect.se == pytest.approx(np.sqrt(1 / 2 + 1 / 8 + 1 / 5 + 1 / 5))
    assert (found.prm, found.prm_se) == pytest.approx((0.35, np.sqrt(0.35 * 0.65 / 20)))


def test_the_band_ends_at_the_limits_of_a_binomial_share():
    end = fit([1, 2, 4], [365] * 7).curve[-1]
    reach = np.exp(1.959964 * np.sqrt(0.3 * 0.7 / 10) / (0.7 * -np.log(0.7)))
    assert (end.days, end.survival) == pytest.approx((365, 0.7))
    assert (end.ci_low, end.ci_high) == pytest.approx((0.7**reach, 0.7 ** (1 / reach)))


def test_few_deaths_give_the_exact_limits_of_r():
    none = fit([], [30] * 20)
    assert (none.status, none.prm, none.prm_ci_low) == ("no_deaths", 0, 0)
    assert none.prm_ci_high == pytest.approx(0.16843347098)
    tied = fit([0, 0, 0], [30] * 17)
    assert (tied.status, tied.prm, tied.alpha) == ("one_death_time", 0.15, None)
    assert (tied.prm_ci_low, tied.prm_ci_high) == pytest.approx((0.032070937185, 0.378926826545))
    natural = fit([65], [100] * 3, BY_CAUSE, causes=["natural", None, None, None])
    assert (natural.prm, natural.m, natural.m_ci_low, natural.m_ci_high) == pytest.approx(
        (0, 1, 0.025317807984, 5.571643390939)
    )


def test_day_zero_counts_at_half_a_day_or_half_the_shortest_time():
    survivors = [30] * 10
    assert fit([0, 2, 5], survivors).loglik == fit([0.5, 2, 5], survivors).loglik
    assert fit([0, 0.4, 5], survivors).loglik == fit([0.2, 0.4, 5], survivors).loglik
    within = MixtureSettings(day_zero=1, day_zero_as="left_censored")
    by_then = fit([1, 2, 5], survivors, left_censored=np.arange(13) == 0)
    assert fit([0, 2, 5], survivors, within).loglik == by_then.loglik


def test_dead_at_release_is_kept_out_of_prm():
    found = fit([0, 0, 1, 2, 4], [365] * 7, MixtureSettings(dead_at_release=True))
    assert (found.dead_at_release, found.prm) == pytest.approx((2 / 12, 0.3))


@pytest.mark.parametrize(
    ("deaths", "survivors", "status", "prm"),
    [
        ([1, 2, 3, 5, 9], [], "ok", 1),
        ([0.1, 1, 4, 9, 16, 25, 29], [30] * 20, "no_plateau", None),
        ([10, 10.1, 10.2], [30] * 20, "gamma_at_bound", None),
        ([], [0, 0], "no_finite_maximum", None),
    ],
)
def test_fits_at_an_edge_say_so(deaths, survivors, status, prm):
    found = fit(deaths, survivors)
    assert (found.status, found.prm, found.prm_se) == (status, prm, None)
    assert found.reason


def test_many_animals_recover_the_truth():
    random = np.random.default_rng(6)
    times = np.where(random.random(20_000) < 0.3, 4 * random.weibull(0.7, 20_000), np.inf)
    found = fit_mixture(np.minimum(times, 30), times < 30)
    assert (found.prm, found.alpha, found.gamma) == pytest.approx((0.3, 0.25, 0.7), rel=0.06)


def test_small_awkward_studies_give_finite_numbers_or_a_reason():
    random = np.random.default_rng(7)
    for trial in range(90):
        n = random.choice([1, 3, 8, 30])
        death = np.where(random.random(n) < random.random(), random.weibull(0.6, n) * 5, np.inf)
        days = np.minimum(death, random.exponential(40, n))
        died, days = days == death, np.floor(days) if trial % 2 else days
        covariates = [factor("f", random.choice(["a", "b", None], n)), Covariate("x", days % 1)]
        found = fit_mixture(
            days,
            died,
            MixtureSettings(
                ["none", "free", "by_cause"][trial % 3], dead_at_release=trial % 7 == 0
            ),
            causes=random.choice(["catch", "natural", "unknown"], n).tolist(),
            left_censored=random.random(n) < 0.1,
            covariates=covariates[: trial % 5 == 0],
        )
        json.dumps([found.as_row(), fit_cox(days, died, covariates).as_row()], allow_nan=False)
        if found.prm is None:
            assert found.reason
        else:
            assert found.prm_ci_low <= found.prm <= found.prm_ci_high


@pytest.mark.parametrize("causes_known", [True, False])
def test_the_planned_tags_give_the_planned_precision(causes_known):
    expected = Expectation(0.3, 0.2, 0.8, 0.5, causes_known)
    [plan] = plan_deployments(expected, [60], prm_margin=0.01, m_cv=0.1)
    random, n = np.random.default_rng(8), plan.tags_for_prm
    catch = np.where(random.random(n) < 0.3, random.weibull(0.8, n) / 0.2, np.inf)
    natural = random.exponential(365 / 0.5, n)
    days, causes = np.minimum(catch, natural), np.where(catch < natural, "catch", "natural")
    settings = MixtureSettings("by_cause" if causes_known else "free", interval="wald")
    found = fit_mixture(np.minimum(days, 60), days < 60, settings, causes=causes.tolist())
    assert 1.96 * found.prm_se == pytest.approx(0.01, rel=0.1)
    assert found.m_se / 0.5 == pytest.approx(0.1 * np.sqrt(plan.tags_for_m / n), rel=0.1)
