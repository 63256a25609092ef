"""Cox regression, and forward selection by AIC."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.special import chdtrc

from sharkmort.topics.survival.stats.common import Flags, Floats, LogRatio, log_ratio
from sharkmort.topics.survival.stats.covariates import (
    Covariate,
    Term,
    complete_cases,
    design,
    independent_terms,
    members_of_strata,
)
from sharkmort.topics.survival.stats.cox_likelihood import CoxPoint, RiskSets, cox_point
from sharkmort.topics.survival.stats.times import tied

AIC_FALL_NEEDED = 2.0
_MAX_ITERATIONS = 100
_MAX_HALVINGS = 12
_CONVERGED = 1e-9
# Once the likelihood has levelled off, only a coefficient on its way to infinity still moves.
_STILL_MOVING = 1e-2
_NO_INFORMATION = 1e6

_NO_DEATHS = "No animal that has these covariates died"
_LEFT_UNSETTLED = "Another coefficient is infinite, which leaves no death to settle this one"
_NOT_ESTIMABLE = "It does not vary among the animals at risk, or repeats the other covariates"


@dataclass(frozen=True)
class CoxEffect:
    term: Term
    estimate: LogRatio = field(default_factory=LogRatio)
    status: str = "ok"
    reason: str | None = None


@dataclass
class CoxFit:
    n: int
    deaths: int
    dropped: int
    effects: list[CoxEffect]
    df: int = 0
    loglik_null: float | None = None
    loglik: float | None = None
    aic: float | None = None
    score_chisq: float | None = None
    likelihood_ratio_p: float | None = None
    # The maximum, unless a coefficient is infinite, for the test of proportional hazards.
    maximum: CoxPoint | None = None
    records: tuple[Floats, Flags] | None = None  # the days and deaths of the animals in the fit

    @property
    def status(self) -> str:
        if not self.deaths:
            return "no_deaths"
        found = {effect.status for effect in self.effects}
        return next((s for s in ("infinite", "not_estimable") if s in found), "ok")

    def as_row(self) -> dict[str, Any]:
        """A row of `cox_models`, with those of `cox_effects` under `effects`."""
        effects = [
            vars(e.term)
            | e.estimate.as_row("hazard_ratio")
            | {"status": e.status, "reason": e.reason}
            for e in self.effects
        ]
        own = {key: value for key, value in vars(self).items() if key not in ("maximum", "records")}
        return own | {"status": self.status, "reason": self.reason, "effects": effects}

    @property
    def reason(self) -> str | None:
        if not self.deaths:
            return _NO_DEATHS
        faulty = (effect for effect in self.effects if effect.status == self.status != "ok")
        return next((f"{effect.term.covariate}: {effect.reason}" for effect in faulty), None)


@dataclass(frozen=True)
class Trial:
    """A covariate tried at a step of forward selection."""

    step: int
    covariate: str
    n: int
    aic: float | None
    aic_change: float | None
    added: bool
    reason: str | None


def fit_cox(
    days: Floats,
    died: Flags,
    covariates: Sequence[Covariate],
    among: Flags | None = None,
    strata: Sequence[Covariate] = (),
) -> CoxFit:
    """Fit to the animals that have every covariate, or to those of `among`.

    Each combination of the strata's values has a baseline hazard of its own.
    """
    used = complete_cases([*covariates, *strata], len(days)) if among is None else among
    terms, x = design(covariates, used)
    days, died = tied(days[used]), died[used]
    fit = CoxFit(len(days), int(died.sum()), len(used) - len(days), [], records=(days, died))
    if not fit.deaths:
        fit.effects = [CoxEffect(term, status="no_deaths", reason=_NO_DEATHS) for term in terms]
        return fit

    sets = [RiskSets(days, died, m) for m in members_of_strata(strata, used) if died[m].any()]
    ranges = np.ptp(x, axis=1)
    ranges[ranges == 0] = 1
    x = (x - x.mean(axis=1, keepdims=True)) / ranges[:, None]
    ordered = [(own, x.take(own.order, axis=1)) for own in sets]
    null = cox_point(ordered, np.zeros(len(x)))
    information = null.information()
    kept = independent_terms(information, fit.deaths * np.maximum((x * x).mean(axis=1), 1e-12))
    effects = {term: CoxEffect(term, LogRatio(), "not_estimable", _NOT_ESTIMABLE) for term in terms}
    fit.df = int(kept.sum())
    fit.loglik_null = fit.loglik = null.loglik
    if fit.df:
        score, information = null.score()[kept], information[np.ix_(kept, kept)]
        fit.score_chisq = float(score @ np.linalg.solve(information, score))
        ordered = [(own, rows[kept]) for own, rows in ordered]
        point, coefs, covariance, step = _maximise(ordered, null.loglik, score, information)
        infinite = np.abs(step) > _STILL_MOVING
        for place, index in enumerate(np.flatnonzero(kept)):
            term, scale = terms[index], ranges[index]
            if infinite[place]:
                reason = _why_infinite(term, step[place], covariates, used, died)
                effects[term] = CoxEffect(term, status="infinite", reason=reason)
            elif infinite.any() and covariance[place, place] > _NO_INFORMATION:
                effects[term] = CoxEffect(term, status="not_estimable", reason=_LEFT_UNSETTLED)
            else:
                se = float(np.sqrt(covariance[place, place]) / scale)
                effects[term] = CoxEffect(term, log_ratio(float(coefs[place] / scale), se))
        fit.loglik = point.loglik
        fit.likelihood_ratio_p = float(chdtrc(fit.df, max(2 * (point.loglik - null.loglik), 0)))
        fit.maximum = None if infinite.any() else point
    fit.aic = 2 * fit.df - 2 * fit.loglik
    fit.effects = list(effects.values())
    return fit


def select_forward(
    days: Floats, died: Flags, candidates: Sequence[Covariate], strata: Sequence[Covariate] = ()
) -> tuple[list[Trial], CoxFit]:
    """Every model is fitted to the same complete cases, or their AICs could not be compared."""
    complete = complete_cases([*candidates, *strata], len(days))
    chosen: list[Covariate] = []
    waiting = list(candidates)
    best = fit_cox(days, died, [], complete, strata)
    trials: list[Trial] = []
    while waiting:
        fits = [
            fit_cox(days, died, [*chosen, candidate], complete, strata) for candidate in waiting
        ]
        changes = [None if f.aic is None or best.aic is None else f.aic - best.aic for f in fits]
        winner = int(np.argmin([change or 0.0 for change in changes]))
        falls = (changes[winner] or 0.0) <= -AIC_FALL_NEEDED
        trials += [
            Trial(len(chosen) + 1, c.name, f.n, f.aic, change, falls and i == winner, f.reason)
            for i, (c, f, change) in enumerate(zip(waiting, fits, changes, strict=True))
        ]
        if not falls:
            break
        chosen.append(waiting.pop(winner))
        best = fits[winner]
    return trials, best


def _maximise(
    strata: list[tuple[RiskSets, Floats]], loglik: float, score: Floats, information: Floats
) -> tuple[CoxPoint, Floats, Floats, Floats]:
    """Newton's method from 0. Returns the maximum, coefficients, covariance and the next step."""
    coefs = np.zeros(len(score))
    step = np.linalg.solve(information, score)
    point = None
    covariance = np.linalg.inv(information)
    for _ in range(_MAX_ITERATIONS):
        converged = score @ step < _CONVERGED
        with np.errstate(all="ignore"):
            for halving in range(_MAX_HALVINGS):
                moved = coefs + step / 2**halving
                trial = cox_point(strata, moved)
                if loglik - 1e-12 * abs(loglik) <= trial.loglik < np.inf:
                    break
            else:
                break
            information = trial.information()
        if not np.isfinite(information).all() or np.linalg.eigvalsh(information)[0] <= 0:
            break
        point, coefs, loglik, score = trial, moved, trial.loglik, trial.score()
        covariance = np.linalg.inv(information)
        step = covariance @ score
        if converged:
            break
    return point or cox_point(strata, coefs), coefs, covariance.astype(float), step.astype(float)


def _why_infinite(
    term: Term, direction: float, covariates: Sequence[Covariate], used: Flags, died: Flags
) -> str:
    [covariate] = (c for c in covariates if c.name == term.covariate)
    deathless = [level for level, members in covariate.of(used).groups() if not died[members].any()]
    if term.level in deathless and term.baseline in deathless:
        return f"No animal of {term.level!r} or of the baseline {term.baseline!r} died"
    if term.level in deathless:
        return f"No animal of {term.level!r} died, so the coefficient is minus infinity"
    if term.baseline in deathless:
        return f"No animal of the baseline {term.baseline!r} died, so the coefficient is infinity"
    sign = "minus " if direction < 0 else ""
    return f"The covariates order the deaths perfectly, so the coefficient is {sign}infinity"
