"""Fits each `[[survival]]` rule and works out each `[[survival_plan]]`."""

from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection
from sharkmort.study.rule import Rows, Rule
from sharkmort.topics.survival.rules import Survival, SurvivalPlan

_RESULTS = (
    *("survival_fits", "survival_fitted_curves", "survival_prm_effects"),
    *("cox_models", "cox_effects", "cox_ph_tests", "cox_selection"),
    *("survival_outcomes", "survival_recovery_effects", "survival_simulations"),
    *("survival_log_rank", "survival_unknown_fates"),
)


def _analyse(con: Connection, study: str, rule: Rule) -> Rows:
    from sharkmort.topics.survival.steps.analysis import analyse

    assert isinstance(rule, Survival)
    return analyse(con, study, rule)


def _plan(con: Connection, study: str, rule: Rule) -> Rows:
    from sharkmort.topics.survival.steps.plans import plan

    assert isinstance(rule, SurvivalPlan)
    return plan(con, study, rule)


STEPS = [
    Step(
        "survival_analysis",
        "survival",
        ("survival_animals",),
        (*(f"stored_{view}" for view in _RESULTS), WARNINGS_TABLE),
        run=_analyse,
    ),
    Step(
        "survival_planning",
        "survival_plan",
        ("survival_fits",),
        ("stored_survival_plans", WARNINGS_TABLE),
        run=_plan,
    ),
]
