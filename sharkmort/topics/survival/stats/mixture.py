"""Fits the Weibull mixture: post-release mortality, its timing, and natural mortality."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.special import expit, logit

from sharkmort.confidence import Z_95
from sharkmort.topics.survival.stats.common import Flags, Floats, Indices, LogRatio, log_ratio
from sharkmort.topics.survival.stats.covariates import (
    Covariate,
    complete_cases,
    design,
    independent_terms,
)
from sharkmort.topics.survival.stats.mixture_counts import fit_by_counts
from sharkmort.topics.survival.stats.mixture_likelihood import (
    INSTANT,
    NATURAL,
    RELEASE,
    SCALE,
    SHAPE,
    Ending,
    Records,
)
from sharkmort.topics.survival.stats.mixture_results import CurvePoint, MixtureFit, MixtureSettings
from sharkmort.topics.survival.stats.mixture_search import (
    LOGIT_MAX,
    LOGIT_MIN,
    ROOT_MAX,
    Peak,
    Search,
)
from sharkmort.topics.survival.stats.profile import DROP_95, profile_limits
from sharkmort.topics.survival.stats.times import tied

DEFAULT_DAY_ZERO = 0.5
CURVE_POINTS = 100
# That all die is an observation, not an extrapolation, if fewer than this are left at the end.
_FEW_LEFT = 0.05
_ZERO_ROOT = 1e-3
# With fewer deaths than this, Weibulls of quite different shapes can fit about as well.
_FEW_DEATHS = 25


def fit_mixture(
    days: Floats,
    died: Flags,
    settings: MixtureSettings | None = None,
    *,
    causes: Sequence[str | None] | None = None,
    left_censored: Flags | None = None,
    covariates: Sequence[Covariate] = (),
) -> MixtureFit:
    """The fit, or a status that says why there is none."""
    settings = settings or MixtureSettings()
    used = complete_cases(covariates, len(days))
    endings = _endings(died, causes, left_censored, settings)[used]
    fit = MixtureFit(len(endings), int(died[used].sum()), settings.natural_mortality)
    fit.dropped = len(days) - fit.n
    if not fit.n:
        fit.status, fit.reason = "no_finite_maximum", "No animal has every covariate"
        return fit
    days = _place_day_zero(fit, tied(days[used]), endings, settings)

    terms, x = design(covariates, used)
    fit.effects = dict.fromkeys(terms, LogRatio())
    x = x - x.mean(axis=1, keepdims=True)
    kept = independent_terms(x @ x.T, (x * x).sum(axis=1) + 1e-12)
    terms = [term for term, keep in zip(terms, kept, strict=True) if keep]
    scales = np.where([term.level is None for term in terms], x[kept].std(axis=1), 1.0)
    x = np.vstack([np.ones(fit.n), x[kept] / scales[:, None]])
    records = Records(days, endings, x, np.ones(fit.n)).merged()
    if fit_by_counts(fit, records, settings):
        return fit

    search = Search(records, settings)
    peak = search.estimate()
    fit.status, fit.reason = _verdict(search, peak)
    if peak is None or fit.status not in ("ok", "local_maximum", "m_at_zero"):
        return fit
    estimates = _Estimates(search, peak)
    estimates.fill(fit)
    for place, (term, scale) in enumerate(zip(terms, scales, strict=True), start=1):
        se = np.sqrt(estimates.covariance[place, place])
        fit.effects[term] = log_ratio(float(peak.theta[place] / scale), float(se / scale))
    return fit


def _endings(
    died: Flags,
    causes: Sequence[str | None] | None,
    left_censored: Flags | None,
    settings: MixtureSettings,
) -> Indices:
    usual = Ending.CATCH if settings.natural_mortality == "none" else Ending.UNKNOWN
    endings = np.full(len(died), int(usual), np.intp)
    if settings.natural_mortality == "by_cause" and causes is not None:
        named = np.array(causes, object)
        endings[named == "catch"], endings[named == "natural"] = Ending.CATCH, Ending.NATURAL
    if left_censored is not None:
        endings[left_censored] = Ending.DEAD_BY
    endings[~died] = Ending.CENSORED
    return endings


def _place_day_zero(
    fit: MixtureFit, days: Floats, endings: Indices, settings: MixtureSettings
) -> Floats:
    """A death at time 0 has no density: it is dead at release, or else counts a little later."""
    at_zero = (days == 0) & (endings != Ending.CENSORED)
    fit.day_zero_deaths = int(at_zero.sum())
    if settings.dead_at_release:
        endings[at_zero] = Ending.DEAD_BY
    elif fit.day_zero_deaths:
        shortest = float(days[days > 0].min(initial=np.inf))
        fit.day_zero = settings.day_zero or min(DEFAULT_DAY_ZERO, shortest / 2)
        days = np.where(at_zero, fit.day_zero, days)
        if settings.day_zero_as == "left_censored":
            endings[at_zero] = Ending.DEAD_BY
    return np.maximum(days, INSTANT)


def _verdict(search: Search, peak: Peak | None) -> tuple[str, str | None]:
    records, gamma_max = search.likelihood.records, search.settings.gamma_max
    if peak is None or peak.edge == "other":
        cause = (
            "a covariate may have a level in which none or all die"
            if len(records.x) > 1
            else "the times of death do not settle the curve"
        )
        return "no_finite_maximum", f"The likelihood has no finite maximum: {cause}"
    if peak.edge == "gamma":
        return "gamma_at_bound", (
            f"The Weibull shape runs to its bound of {gamma_max:g}, as the deaths that it has to"
            " explain are few or close together"
        )
    if peak.edge == "prm" and Ending.CENSORED in records.endings:
        weibull_only = peak.theta[None].copy()
        weibull_only[:, NATURAL:] = 0
        hazard = search.likelihood.cumulative_hazard(weibull_only, records.days[-1:])
        if np.exp(-hazard[0, 0]) > _FEW_LEFT:
            return "no_plateau", (
                "Deaths had not levelled off when the records ended, so the share that will die"
                " cannot be estimated"
            )
    if not search.free[NATURAL]:
        return "ok", None
    if peak.theta[NATURAL] < _ZERO_ROOT:
        return "m_at_zero", "Natural mortality runs to 0, so it has only an upper limit"
    # Two known times of catch-related death keep the Weibull from collapsing onto one.
    unbounded = len(np.unique(records.days[records.endings == Ending.CATCH])) < 2
    if unbounded or peak is not search.peaks[0]:
        return "local_maximum", (
            "With causes unknown the likelihood is unbounded; this is its best local maximum"
            f" with a Weibull shape below {gamma_max:g}"
        )
    return "ok", None


class _Estimates:
    """Turns a peak into estimates, standard errors, limits and the band."""

    def __init__(self, search: Search, peak: Peak) -> None:
        self.search, self.peak, self.likelihood = search, peak, search.likelihood
        estimated = search.free.copy()
        estimated[0] = peak.edge != "prm"
        block = np.ix_(estimated, estimated)
        self.covariance = np.zeros_like(peak.hessian)
        self.covariance[block] = np.linalg.inv(-peak.hessian[block])
        self.covariance[0, 0] += self._variance_of_the_mix()

    def _variance_of_the_mix(self) -> float:
        """The animals' covariates are a sample too. Their effect on mean π, as one on its logit."""
        records = self.likelihood.records
        each = expit(self.peak.theta[:SCALE] @ records.x)
        mean = np.average(each, weights=records.weights)
        variance = np.average((each - mean) ** 2, weights=records.weights)
        slope = np.average(each * (1 - each), weights=records.weights)
        return float(variance / records.weights.sum() / slope**2)

    def fill(self, fit: MixtureFit) -> None:
        search, likelihood, theta = self.search, self.likelihood, self.peak.theta
        fit.loglik = self.peak.loglik
        fit.aic = float(2 * search.free.sum() - 2 * fit.loglik)
        (prm, log_alpha), (prm_se, log_alpha_se) = self._delta(
            lambda rows: np.stack([likelihood.prm(rows), likelihood.log_alpha(rows)], axis=1)
        )
        fit.alpha, fit.gamma = float(np.exp(log_alpha)), float(np.exp(theta[SHAPE]))
        fit.alpha_se = float(fit.alpha * log_alpha_se)
        fit.gamma_se = float(fit.gamma * np.sqrt(self.covariance[SHAPE, SHAPE]))
        fit.prm, fit.prm_se = (1.0, None) if self.peak.edge else (float(prm), float(prm_se))
        if self.peak.edge and not fit.reason:
            fit.reason = "All of the animals are estimated to die, so prm has no standard error"
        if search.settings.dead_at_release:
            fit.dead_at_release = float(-np.expm1(-(theta[RELEASE] ** 2)))
        if not search.free[NATURAL]:
            fit.m = 0.0
        elif fit.status != "m_at_zero":
            fit.m = float(likelihood.m_per_year(theta[NATURAL]))
            fit.m_se = float(
                2 * fit.m * np.sqrt(self.covariance[NATURAL, NATURAL]) / theta[NATURAL]
            )
        self._limits(fit)
        fit.curve = self._curve()

    def _limits(self, fit: MixtureFit) -> None:
        """Wald limits where they are asked for and exist, or where π is a mean; else profile."""
        search = self.search
        wald = search.settings.interval == "wald"
        ranges = []
        if fit.prm and fit.prm_se and (wald or len(self.peak.theta[:SCALE]) > 1):
            reach = Z_95 * fit.prm_se / (fit.prm * (1 - fit.prm))
            limits = expit(logit(fit.prm) + np.array([-reach, reach]))
            fit.prm_ci_low, fit.prm_ci_high = limits.tolist()
            fit.ci_method = "wald"
        else:
            ranges.append((0, LOGIT_MIN, LOGIT_MAX))
        if wald and fit.m and fit.m_se and (reach := Z_95 * fit.m_se / fit.m) < 100:
            fit.m_ci_low, fit.m_ci_high = (fit.m * np.exp([-reach, reach])).tolist()
        elif search.free[NATURAL]:
            ranges.append((NATURAL, _ZERO_ROOT, ROOT_MAX))
        if not ranges:
            return
        floor = self.peak.loglik - DROP_95
        peaks = np.array([peak.theta for peak in search.peaks if peak.loglik > floor])
        jumps = search.other_shapes if fit.deaths < _FEW_DEATHS else None
        found = profile_limits(
            self.likelihood, peaks, floor, search.free, search.bounds, ranges, jumps
        )
        for (parameter, least, greatest), (low, high) in zip(ranges, found, strict=True):
            if parameter == NATURAL:
                rates = self.likelihood.m_per_year(np.array([low * (low > least), high]))
                fit.m_ci_low = float(rates[0])
                fit.m_ci_high = float(rates[1]) if high < greatest else None
            else:
                fit.prm_ci_low = float(expit(low)) if low > least else 0.0
                fit.prm_ci_high = float(expit(high)) if high < greatest else 1.0
                fit.ci_method = "profile"

    def _curve(self) -> list[CurvePoint]:
        """A pointwise band on the scale of log(−log S), at times that crowd near the release."""
        days = self.likelihood.records.days[-1] * np.linspace(0, 1, CURVE_POINTS + 1)[1:] ** 3
        centre, se = self._delta(
            lambda rows: np.log(np.maximum(self.likelihood.cumulative_hazard(rows, days), 1e-300))
        )
        band = np.exp(-np.exp(np.minimum([centre, centre + Z_95 * se, centre - Z_95 * se], 7)))
        return [CurvePoint(*point) for point in np.vstack([days, band]).T.tolist()]

    def _delta(self, function: Callable[[Floats], Floats]) -> tuple[Floats, Floats]:
        """The values of a smooth function of the parameters, and their standard errors."""
        theta, size, step = self.peak.theta, len(self.peak.theta), 1e-5
        shifts = step * np.eye(size)
        values = function(np.vstack([theta, theta + shifts, theta - shifts]))
        slopes = (values[1 : size + 1] - values[size + 1 :]) / (2 * step)
        variance = (slopes * (self.covariance @ slopes)).sum(axis=0)
        return values[0], np.sqrt(np.maximum(variance, 0))
