"""A rule's Cox models as rows, with what the analyst should know of them."""

from collections.abc import Sequence
from dataclasses import asdict

from sharkmort.topics.survival.rules import Survival
from sharkmort.topics.survival.stats.covariates import Covariate, complete_cases
from sharkmort.topics.survival.stats.cox import CoxFit, fit_cox, select_forward
from sharkmort.topics.survival.stats.proportional_hazards import proportional_hazards_tests
from sharkmort.topics.survival.steps.animals import Animals
from sharkmort.topics.survival.steps.results import Results

_SIGNIFICANT = 0.05


def add_cox(results: Results, rule: Survival, animals: Animals) -> None:
    strata = animals.columns(rule.strata)
    for names in rule.cox_models():
        covariates = animals.columns(names)
        fit = fit_cox(animals.days, animals.died, covariates, strata=strata)
        used = animals.of(complete_cases([*covariates, *strata], len(animals.days)))
        _add_model(results, " + ".join(names), fit, animals.species, used, names)
    if candidates := animals.columns(rule.cox_forward):
        trials, fit = select_forward(animals.days, animals.died, candidates, strata)
        for trial in trials:
            results.add("cox_selection", species=animals.species, **asdict(trial))
        names = [trial.covariate for trial in trials if trial.added]
        used = animals.of(complete_cases([*candidates, *strata], len(animals.days)))
        model = f"selected: {' + '.join(names) or 'none'}"
        _add_model(results, model, fit, animals.species, used, names)


def warn_of_deathless_levels(
    results: Results, animals: Animals, covariates: Sequence[Covariate]
) -> bool:
    found = False
    for covariate in covariates:
        for level, members in covariate.groups():
            if not animals.died[members].any():
                found = True
                message = (
                    f"No animal with {covariate.name} {level!r} died, so its effect is infinite:"
                    f" {animals.named(members)}"
                )
                remedy = "Join it to another level with `merge`, and do not make it the `baseline`"
                results.warn("level_without_deaths", message, remedy, covariate.name)
    return found


def _add_model(
    results: Results, model: str, fit: CoxFit, species: str | None, used: Animals, names: list[str]
) -> None:
    row = fit.as_row()
    for effect in row.pop("effects"):
        results.add("cox_effects", species=species, model=model, **effect)
    results.add("cox_models", species=species, model=model, **row)
    for test in proportional_hazards_tests(fit):
        results.add("cox_ph_tests", species=species, model=model, **asdict(test))
        overall = test.time_scale == "km" and test.covariate is None
        if overall and test.p is not None and test.p < _SIGNIFICANT:
            message = f"Hazards are not proportional in the Cox model {model!r} (p = {test.p:.2g})"
            remedy = "Read its hazard ratios as averages over time, or move a factor to `strata`"
            results.warn("hazards", message, remedy)

    if fit.status == "no_deaths":
        which = used.named() if fit.n else "no animal has them all"
        message = (
            f"The Cox model {model!r} has no deaths among animals with its covariates: {which}"
        )
        results.warn("cox_no_deaths", message, "Leave the model out")
    elif fit.status != "ok" and not warn_of_deathless_levels(results, used, used.columns(names)):
        message = f"In the Cox model {model!r}, {fit.reason} (deaths: {used.named(used.died)})"
        results.warn(f"cox_{fit.status}", message, "Leave the covariate out, or merge its levels")
