"""Cox regression and rank correlation. Expected values are from R 4.2.2 with survival 3.5-3."""

import numpy as np
import pytest

from sharkmort.topics.survival.stats.covariates import Covariate, factor
from sharkmort.topics.survival.stats.cox import fit_cox, select_forward
from sharkmort.topics.survival.stats.proportional_hazards import proportional_hazards_tests
from sharkmort.topics.survival.stats.recovery import spearman

ROWS = np.arange(1, 41)
HOOKS = np.array(list("abc"))[(ROWS * ROWS + ROWS // 4) % 3]
DAYS = (ROWS * 17) % 23 // 2 + 3.0 * (HOOKS == "b")
DIED = (ROWS * 7) % 5 != 0
LENGTH = Covariate("length", np.where(np.isin(ROWS, [3, 11]), np.nan, 100 + (ROWS * 37) % 61))
HOOK = factor("hook", HOOKS.tolist())


def coefs(fit):
    return [effect.estimate.coef for effect in fit.effects]


def statuses(fit):
    return [effect.status for effect in fit.effects]


def test_a_number_and_a_factor_with_ties_day_zero_and_missing_values():
    fit = fit_cox(DAYS, DIED, [LENGTH, HOOK])
    assert (fit.n, fit.dropped, fit.status) == (38, 2, "ok")
    assert coefs(fit) == pytest.approx([0.014072561016, 0.092705419908, 0.275431994873])
    ses = [effect.estimate.se for effect in fit.effects]
    assert ses == pytest.approx([0.012023806725, 0.471035414918, 0.446110773944])
    assert (fit.loglik_null, fit.loglik) == pytest.approx((-80.946947144, -79.907464309))
    assert fit.score_chisq == pytest.approx(2.0974305897)
    assert [test.chisq for test in proportional_hazards_tests(fit)] == pytest.approx(
        [
            *(1.35304556443, 0.20133663864, 1.56956601394),
            *(0.61251550832, 0.62784641299, 1.02218965245),
            *(1.35712742929, 0.28847284973, 1.54640198828),
        ]
    )


def test_spearman_with_ties_and_missing_values():
    found = spearman(DAYS, LENGTH.values)
    assert (found.n, found.rho, found.p) == pytest.approx((38, 0.17001648533, 0.30749355602))


def test_units_and_origin_of_a_number_do_not_matter():
    millimetres = Covariate("length", 1e6 + 10 * LENGTH.values)
    assert coefs(fit_cox(DAYS, DIED, [millimetres, HOOK]))[0] == pytest.approx(0.0014072561016)


def test_forward_selection_compares_the_same_complete_cases():
    trials, chosen = select_forward(DAYS, DIED, [LENGTH, HOOK])
    assert [(t.n, t.added) for t in trials] == [(38, False), (38, False)]
    assert [t.aic for t in trials] == pytest.approx([162.21186946, 165.20375243])
    assert chosen.aic == pytest.approx(161.89389429)


def test_forward_selection_needs_a_fall_of_two():
    noise = np.sin(ROWS)
    outcomes = []
    for strength in (0.05, 0.08, 0.11, 0.14, 0.5):
        trials, _ = select_forward(DAYS, DIED, [Covariate("x", noise - strength * DAYS), HOOK])
        outcomes.append((trials[0].aic_change, trials[0].added, len(trials)))
    assert any(-2 < change < 0 for change, _, _ in outcomes)
    assert any(added for _, added, _ in outcomes)
    assert all(added == (change <= -2) == (tried == 3) for change, added, tried in outcomes)


def test_a_level_with_no_deaths_is_infinite_and_the_rest_are_as_without_it():
    fit = fit_cox(DAYS, DIED & (HOOKS != "c"), [HOOK])
    others = HOOKS != "c"
    assert statuses(fit) == ["ok", "infinite"]
    assert coefs(fit) == pytest.approx([*coefs(fit_cox(DAYS, DIED, [HOOK], others)), None])
    assert "'c' died, so the coefficient is minus infinity" in fit.reason
    assert {test.chisq for test in proportional_hazards_tests(fit)} == {None}


def test_a_baseline_with_no_deaths_leaves_no_numbers():
    fit = fit_cox(DAYS, DIED & (HOOKS == "c"), [HOOK])
    assert statuses(fit) == ["not_estimable", "infinite"]
    assert coefs(fit) == [None, None]


def test_a_number_that_orders_the_deaths_is_infinite():
    days = ROWS.astype(float)
    assert statuses(fit_cox(days, DIED, [Covariate("x", -days)])) == ["infinite"]


def test_a_constant_and_a_copy_are_not_estimable():
    extra = [Covariate("twice", 2 * LENGTH.values), Covariate("same", np.full(40, 0.1))]
    fit = fit_cox(DAYS, DIED, [LENGTH, *extra, factor("one", ["x"] * 40), HOOK])
    assert statuses(fit) == ["ok", *["not_estimable"] * 3, "ok", "ok"]
    assert (fit.df, coefs(fit)[0]) == (3, pytest.approx(0.014072561016))
