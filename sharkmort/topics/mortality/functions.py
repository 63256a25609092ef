"""Meta-analysis, callable from SQL."""

from dataclasses import asdict
from typing import Any

from sharkmort.store.functions import Function

_FIT = (
    "struct(model varchar, k integer, mu double, se double, tau2 double, i2 double, q double,"
    " rate double, ci_low double, ci_high double, prediction_low double, prediction_high double,"
    " loglik double, status varchar, reason varchar)"
)
_PARAMETERS = {"deaths": "double[]", "n": "double[]", "model": "varchar"}

Counts = list[float] | None


def _meta_analysis(deaths: Counts, n: Counts, model: str | None) -> dict[str, Any]:
    from sharkmort.topics.mortality.stats.meta_analysis import pool

    return asdict(pool(deaths or [], n or [], model or "glmm"))


def _meta_leave_one_out(deaths: Counts, n: Counts, model: str | None) -> list[dict[str, Any]]:
    from sharkmort.topics.mortality.stats.meta_analysis import leave_one_out

    return [asdict(fit) for fit in leave_one_out(deaths or [], n or [], model or "glmm")]


def _meta_subgroup_test(mu: Counts, se: Counts) -> dict[str, Any]:
    from sharkmort.topics.mortality.stats.meta_analysis import subgroup_test

    return dict(zip(("q", "df", "p"), subgroup_test(mu or [], se or []), strict=True))


FUNCTIONS = [
    Function(
        "meta_analysis",
        _meta_analysis,
        _PARAMETERS,
        _FIT,
        "Pools death rates by the model glmm, reml, dl or common, as in mortality_meta.",
    ),
    Function(
        "meta_leave_one_out",
        _meta_leave_one_out,
        _PARAMETERS,
        f"{_FIT}[]",
        "The result of meta_analysis without each estimate in turn, in the order given.",
    ),
    Function(
        "meta_subgroup_test",
        _meta_subgroup_test,
        {"mu": "double[]", "se": "double[]"},
        "struct(q double, df integer, p double)",
        "Wald's test that the pooled logits of independent subgroups are equal.",
    ),
]
