"""Pools death rates on the logit scale."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import brentq
from scipy.special import chdtrc, expit, logit

from sharkmort.confidence import Z_95
from sharkmort.topics.mortality.stats.binomial_normal import fit_binomial_normal

Floats = NDArray[np.float64]

MODELS = ("glmm", "reml", "dl", "common")
MAX_LEFT_OUT = 200  # leaving each out costs the square of the number of estimates


@dataclass(frozen=True)
class Pooled:
    """A row of `mortality_meta`, which describes each field."""

    model: str
    k: int
    mu: float | None = None
    se: float | None = None
    tau2: float | None = None
    i2: float | None = None
    q: float | None = None
    rate: float | None = None
    ci_low: float | None = None
    ci_high: float | None = None
    prediction_low: float | None = None
    prediction_high: float | None = None
    loglik: float | None = None
    status: str = "ok"
    reason: str | None = None


def logit_effects(deaths: Floats, n: Floats) -> tuple[Floats, Floats]:
    """Each logit and its variance, with 0.5 added to both cells where none or all died."""
    correction = np.where((deaths == 0) | (deaths == n), 0.5, 0.0)
    dead, alive = deaths + correction, n - deaths + correction
    return np.log(dead / alive), 1 / dead + 1 / alive


def pool(deaths: ArrayLike, n: ArrayLike, model: str = "glmm") -> Pooled:
    dead, sizes = np.asarray(deaths, dtype=float), np.asarray(n, dtype=float)
    if fault := _fault(dead, sizes, model):
        return Pooled(model, dead.size, status="invalid_input", reason=fault)
    # One order of summation gives the same digits however the rows arrive.
    order = np.lexsort((dead, sizes))
    dead, sizes = dead[order], sizes[order]
    if dead.size == 0:
        return Pooled(model, 0, status="no_estimates", reason="There is nothing to pool.")
    if not dead.any() or (dead == sizes).all():
        return _at_a_bound(model, dead.size, float(sizes.sum()), all_died=bool(dead.any()))
    if dead.size == 1:
        se = float(np.sqrt(logit_effects(dead, sizes)[1][0]))
        alone = _summary(model, 1, float(logit(dead[0] / sizes[0])), se, None)
        return replace(alone, status="one_study", reason="One estimate has no spread to measure.")
    return _pool_several(dead, sizes, model)


def leave_one_out(deaths: ArrayLike, n: ArrayLike, model: str = "glmm") -> list[Pooled]:
    """The fit without each estimate, in the order given."""
    dead, sizes = np.asarray(deaths, dtype=float), np.asarray(n, dtype=float)
    if fault := _fault(dead, sizes, model):
        return [Pooled(model, dead.size, status="invalid_input", reason=fault)]
    if dead.size > MAX_LEFT_OUT:
        reason = f"Estimates are left out in turn only where there are at most {MAX_LEFT_OUT}."
        return [Pooled(model, dead.size - 1, status="too_many", reason=reason)] * dead.size
    return [pool(np.delete(dead, i), np.delete(sizes, i), model) for i in range(dead.size)]


def subgroup_test(mu: ArrayLike, se: ArrayLike) -> tuple[float | None, int | None, float | None]:
    """Wald's statistic that independent pooled logits are equal, its df and its p-value."""
    means, errors = np.asarray(mu, dtype=float), np.asarray(se, dtype=float)
    if means.shape != errors.shape or (known := np.isfinite(means) & (errors > 0)).sum() < 2:
        return None, None, None
    means, weights = means[known], errors[known] ** -2
    q = float(weights @ (means - np.average(means, weights=weights)) ** 2)
    return q, len(means) - 1, float(chdtrc(len(means) - 1, q))


def _fault(deaths: Floats, n: Floats, model: str) -> str | None:
    if model not in MODELS:
        return f"The model must be one of {', '.join(MODELS)}."
    if deaths.shape != n.shape:
        return "The lists of deaths and n differ in length."
    if not (np.isfinite(n) & (n > 0) & (deaths >= 0) & (deaths <= n)).all():
        return "Every n must be above 0, and its deaths from 0 to n, with none missing."
    return None


def _at_a_bound(model: str, k: int, animals: float, *, all_died: bool) -> Pooled:
    """The logit is infinite, and a correction of 0.5 would invent deaths: use the exact limit."""
    limit = 0.025 ** (1 / animals)
    reason = f"{'Every' if all_died else 'No'} animal died, so the limit is the exact binomial one."
    if all_died:
        return Pooled(
            model, k, rate=1.0, ci_low=limit, ci_high=1.0, status="all_deaths", reason=reason
        )
    return Pooled(
        model, k, rate=0.0, ci_low=0.0, ci_high=1 - limit, status="no_deaths", reason=reason
    )


def _pool_several(deaths: Floats, n: Floats, model: str) -> Pooled:
    k = deaths.size
    effects, variances = logit_effects(deaths, n)
    weights = 1 / variances
    q = float(weights @ (effects - np.average(effects, weights=weights)) ** 2)
    typical_variance = (k - 1) / float(weights.sum() - weights @ weights / weights.sum())
    moment_tau2 = max(0.0, (q / (k - 1) - 1) * typical_variance)
    tau2 = {"common": 0.0, "dl": moment_tau2}.get(model)
    tau2 = _reml_tau2(effects, variances) if tau2 is None else tau2
    weights = 1 / (variances + tau2)
    mu, se, loglik = float(np.average(effects, weights=weights)), float(weights.sum() ** -0.5), None
    if model == "glmm":
        fit = fit_binomial_normal(deaths, n, mu, tau2)
        if fit is None:
            reason = (
                "The likelihood has no finite maximum, as when none or all died in each estimate."
                " Use another model."
            )
            return Pooled(model, k, q=q, status="no_finite_maximum", reason=reason)
        mu, se, tau2, loglik = fit
    between = moment_tau2 if model == "common" else tau2
    summary = _summary(model, k, mu, se, None if model == "common" else tau2)
    return replace(
        summary,
        tau2=tau2,
        i2=100 * between / (between + typical_variance),
        q=q,
        loglik=loglik,
        reason="A common effect has no prediction interval." if model == "common" else None,
    )


def _summary(model: str, k: int, mu: float, se: float, tau2: float | None) -> Pooled:
    def limit(side: int, sd: float) -> float:
        return float(expit(mu + side * Z_95 * sd))

    fit = Pooled(model, k, mu, se, rate=limit(0, se), ci_low=limit(-1, se), ci_high=limit(1, se))
    if tau2 is None:
        return fit
    spread = float(np.sqrt(se**2 + tau2))
    return replace(fit, prediction_low=limit(-1, spread), prediction_high=limit(1, spread))


def _reml_tau2(effects: Floats, variances: Floats) -> float:
    """The restricted likelihood can have several peaks, so every root of its slope is bracketed."""

    def weighted(tau2: float) -> tuple[Floats, Floats]:
        weights = 1 / (variances + tau2)
        return weights, effects - weights @ effects / weights.sum()

    def slope(tau2: float) -> float:
        w, residuals = weighted(tau2)
        return float(w**2 @ residuals**2 - w.sum() + w @ w / w.sum())

    def loglik(tau2: float) -> float:
        w, residuals = weighted(tau2)
        return float(np.log(w).sum() - np.log(w.sum()) - w @ residuals**2)

    # Beyond the greatest variance plus the squared range, the slope is negative.
    ceiling = 4 * (variances.max() + np.ptp(effects) ** 2)
    grid = np.append(0.0, np.geomspace(variances.min() / 100, ceiling, 40))
    rising = np.array([slope(tau2) > 0 for tau2 in grid])
    peaks = [
        float(brentq(slope, grid[i], grid[i + 1], xtol=1e-14))
        for i in np.flatnonzero(rising[:-1] & ~rising[1:])
    ]
    return max([0.0, *peaks], key=loglik)
