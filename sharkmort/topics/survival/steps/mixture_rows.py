"""The mixture fit of one group of animals as rows, with what the analyst should know of it."""

import numpy as np

from sharkmort.topics.survival.rules import MAX_GAMMA, Survival
from sharkmort.topics.survival.stats.covariates import complete_cases
from sharkmort.topics.survival.stats.mixture import fit_mixture
from sharkmort.topics.survival.stats.mixture_results import MixtureFit, MixtureSettings
from sharkmort.topics.survival.steps.animals import Animals
from sharkmort.topics.survival.steps.cox_rows import warn_of_deathless_levels
from sharkmort.topics.survival.steps.results import Results

_FROM_THE_CURVE = "Use survival_curves for mortality up to a stated day"


def _remedies(rule: Survival) -> dict[str, str]:
    """By status. None advises a setting that is in force."""
    simpler = {
        'use natural_mortality = "none"': rule.natural_mortality != "none",
        "shorten `prm_covariates`, or merge their levels": bool(rule.prm_covariates),
    }
    options = {
        "gamma_at_bound": {"raise `gamma_max`": rule.gamma_max < MAX_GAMMA} | simpler,
        "no_finite_maximum": simpler | {"try `dead_at_release`": not rule.dead_at_release},
    }
    remedies = {
        "no_deaths": "Quote the upper limit with the estimate",
        "one_death_time": "Quote the limits with the estimate",
        "no_plateau": _FROM_THE_CURVE,
    }
    for status, changes in options.items():
        advice = [change for change, applies in changes.items() if applies]
        remedies[status] = ", or ".join([*advice, _FROM_THE_CURVE.lower()]).capitalize()
    return remedies


def add_mixture(results: Results, rule: Survival, level: str | None, group: Animals) -> None:
    fit = fit_mixture(
        group.days,
        group.died,
        MixtureSettings(**rule.mixture_keys()),
        causes=group.causes.tolist(),
        left_censored=group.left_censored,
        covariates=group.columns(rule.prm_covariates),
    )
    row, species = fit.as_row(), group.species
    for point in row.pop("curve"):
        results.add("survival_fitted_curves", species=species, level=level, **point)
    for effect in row.pop("effects"):
        results.add("survival_prm_effects", species=species, by_level=level, **effect)
    results.add("survival_fits", species=species, level=level, **row)
    _warn(results, rule, "" if level is None else f" of {rule.by} {level!r}", group, fit)


def _warn(results: Results, rule: Survival, of: str, group: Animals, fit: MixtureFit) -> None:
    used = complete_cases(group.columns(rule.prm_covariates), len(group.days))
    if fit.dropped:
        message = f"The fit{of} leaves out animals that lack a covariate: {group.named(~used)}"
        results.warn("dropped", message, "Fill them in, or shorten `prm_covariates`")
    if not fit.n:
        return
    group, remedies = group.of(used), _remedies(rule)
    if fit.status in remedies:
        which = f"deaths: {group.named(group.died)}" if fit.deaths else group.named()
        message = f"The fit{of} has the status {fit.status}. {fit.reason} ({which})"
        results.warn(fit.status, message, remedies[fit.status])
    if fit.deaths:
        warn_of_deathless_levels(results, group, group.columns(rule.prm_covariates))
    if fit.status not in remedies and fit.prm_ci_high == 1 and fit.deaths < fit.n:
        message = f"The records{of} do not show that deaths have stopped: prm could be up to 1"
        results.warn("open_limit", message, _FROM_THE_CURVE)
    if fit.day_zero and rule.day_zero is None and rule.day_zero_as == "exact":
        named = group.named(group.died & (group.days == 0))
        message = f"Deaths on day 0 count at {fit.day_zero:.4g} days in the fit{of}: {named}"
        remedy = 'Set `day_zero`; if times are whole days, set day_zero_as = "left_censored"'
        results.warn("day_zero", message, remedy)
    natural = group.causes == "natural"
    if rule.natural_mortality == "none" and natural.any():
        message = f"The fit{of} counts natural deaths as due to capture: {group.named(natural)}"
        results.warn("natural_deaths", message, 'To keep them apart, set "by_cause"')
    known = np.isin(group.causes, ["catch", "natural"]) & ~group.left_censored
    if rule.natural_mortality == "by_cause" and fit.deaths and not known.any():
        message = f"No death{of} has a known cause, so the fit is that of M free"
        results.warn("no_causes", message, "Give the tags a column `cause`")
