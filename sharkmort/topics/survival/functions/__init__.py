"""Survival analysis, callable from SQL on lists with one entry per animal."""

from inspect import Parameter, Signature

from sharkmort.store.functions import Function
from sharkmort.topic_list import imported_when_called


def _struct(**names_by_type: str) -> str:
    """A struct of these fields; `more` is declared as it is written."""
    more = [names_by_type.pop("more")] if "more" in names_by_type else []
    typed = [f'"{name}" {kind}' for kind, names in names_by_type.items() for name in names.split()]
    return f"struct({', '.join(typed + more)})"


def _effects(ratio: str, texts: str) -> str:
    numbers = f"coef se p {ratio} ci_low ci_high"
    return _struct(varchar=f"covariate level baseline {texts}", double=numbers)


def _function(name: str, parameters: dict[str, str], returns: str, description: str) -> Function:
    """Its namesake in `calls`, which is imported at the first call."""
    call = imported_when_called(f"{__name__}.calls", name)
    # DuckDB counts the parameters.
    listed = [Parameter(parameter, Parameter.POSITIONAL_ONLY) for parameter in parameters]
    call.__signature__ = Signature(listed)  # type: ignore[attr-defined]
    return Function(name, call, parameters, returns, description)


_TIMES = {"days": "double[]", "died": "boolean[]"}
_COVARIATES = {"numbers": "map(varchar, double[])", "factors": "map(varchar, varchar[])"}
_PH_TEST = _struct(varchar="time_scale covariate reason", integer="df", double="chisq p")
_COX = _struct(
    integer="n deaths dropped df",
    double="loglik_null loglik aic score_chisq likelihood_ratio_p",
    varchar="status reason",
    more=f"effects {_effects('hazard_ratio', 'status reason')}[], ph_tests {_PH_TEST}[]",
)
_TRIAL = _struct(
    integer="step n", varchar="covariate reason", double="aic aic_change", boolean="added"
)
_MIXTURE = _struct(
    integer="n deaths dropped day_zero_deaths",
    double="prm prm_se prm_ci_low prm_ci_high alpha alpha_se gamma gamma_se"
    " m m_se m_ci_low m_ci_high dead_at_release loglik aic day_zero",
    varchar="status reason ci_method natural_mortality",
    more=f"curve {_struct(double='days survival ci_low ci_high')}[],"
    f" effects {_effects('odds_ratio', 'reason')}[]",
)

FUNCTIONS = [
    _function(
        "cox_fit",
        _TIMES | _COVARIATES,
        _COX,
        "Cox regression with Efron's ties, and its tests of proportional hazards.",
    ),
    _function(
        "cox_forward",
        _TIMES | _COVARIATES,
        f"{_TRIAL}[]",
        "Forward selection of a Cox model by AIC on complete cases, as in cox_selection.",
    ),
    _function(
        "cox_fit_stratified",
        _TIMES | _COVARIATES | {"strata": "varchar[]"},
        _COX,
        "As cox_fit, with a baseline hazard for each stratum.",
    ),
    _function(
        "log_rank",
        _TIMES | {"levels": "varchar[]", "strata": "varchar[]"},
        _struct(integer="n deaths df", double="expected_deaths chisq p", varchar="level reason")
        + "[]",
        "The log-rank test, as in survival_log_rank; strata may be NULL.",
    ),
    _function("mixture_fit", _TIMES, _MIXTURE, "The Weibull mixture with M = 0."),
    _function(
        "mixture_fit_with",
        _TIMES
        | {"cause": "varchar[]", "left_censored": "boolean[]"}
        | _COVARIATES
        | {"settings": "map(varchar, varchar)"},
        _MIXTURE,
        "The Weibull mixture with every option; settings holds keys of [[survival]].",
    ),
    _function(
        "recovery_test",
        {"days": "double[]", "baseline_days": "double[]", "resamples": "bigint", "seed": "bigint"},
        _struct(
            integer="n", double="difference_days se ci_low ci_high p_one_sided p", varchar="reason"
        ),
        "The difference of two groups' mean recovery times, tested by resampling.",
    ),
    _function(
        "spearman",
        {"x": "double[]", "y": "double[]"},
        _struct(integer="n", double="rho p_one_sided p", varchar="reason"),
        "Spearman's rank correlation.",
    ),
    _function(
        "natural_death_simulation",
        {
            "days": "double[]",
            "m": "double",
            "at_most": "bigint",
            "runs": "bigint",
            "seed": "bigint",
        },
        "double",
        "The simulated chance of at most that many natural deaths, at m per year.",
    ),
]
