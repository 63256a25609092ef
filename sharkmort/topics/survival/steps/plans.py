"""The rows of a `[[survival_plan]]`, from the values that it states or takes from a fit."""

from typing import NoReturn

from sharkmort.errors import Fault, InputError
from sharkmort.names import suggest
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.study.rule import Rows
from sharkmort.topics.survival.rules import SurvivalPlan, level_text
from sharkmort.topics.survival.stats.planner import Expectation, plan_deployments
from sharkmort.topics.survival.steps.results import Results


def plan(con: Connection, study: str, rule: SurvivalPlan) -> Rows:
    expected = _expectation(rule, _fit(con, study, rule) if rule.survival else {"gamma": 1.0})
    deployments = plan_deployments(
        expected, rule.days, rule.prm_margin, rule.m_cv, rule.tag_failure, rule.tags
    )
    results = Results(rule.name)
    for deployment in deployments:
        results.add("survival_plans", prm=expected.prm, m=expected.m, **vars(deployment))
    if not any(deployment.recommended for deployment in deployments):
        message = "No length of deployment reaches the precision with the tags allowed"
        results.warn("plan", message, "Add longer `days` or more `tags`, or ask for less")
    return results.rows


def _fit(con: Connection, study: str, rule: SurvivalPlan) -> Row:
    fits = fetch_rows(
        con, "from survival_fits where study = ? and rule = ?", [study, rule.survival]
    )
    by_level = {fit["level"]: fit for fit in fits}
    level = None if rule.level is None else level_text(rule.level)
    if level not in by_level:
        levels = [name for name in by_level if name]
        remedy = f"Set `level`. {suggest(level or '', levels)}" if levels else "Check `level`"
        _refuse(rule, f"The survival rule {rule.survival!r} has no such fit", remedy)
    return by_level[level]


def _expectation(rule: SurvivalPlan, fit: Row) -> Expectation:
    stated = rule.model_dump(include={"prm", "alpha", "gamma", "m"}, exclude_none=True)
    values = fit | stated
    for key in ("prm", "alpha", "gamma"):
        if not values[key] or (key == "prm" and values[key] == 1):
            message = f"The fit of {rule.survival!r} has no {key} to plan with ({fit['reason']})"
            _refuse(rule, message, f"State `{key}` in the plan")
    m = 0.0 if rule.natural_mortality == "none" else values.get("m") or 0.0
    if not m and (rule.m_cv or rule.natural_mortality in ("free", "by_cause")):
        _refuse(rule, "The plan estimates natural mortality, but expects none", "State `m`")
    causes_known = (rule.natural_mortality or fit.get("natural_mortality")) == "by_cause"
    return Expectation(values["prm"], values["alpha"], values["gamma"], m, causes_known)


def _refuse(rule: SurvivalPlan, message: str, remedy: str) -> NoReturn:
    raise InputError(Fault(message, remedy, rule=rule.name))
