"""The log-rank test, as survdiff in R's survival gives it."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.special import chdtrc

from sharkmort.topics.survival.stats.common import Flags, Floats
from sharkmort.topics.survival.stats.covariates import (
    Covariate,
    complete_cases,
    independent_terms,
    members_of_strata,
)
from sharkmort.topics.survival.stats.times import risk_table, tied


def log_rank(
    days: Floats, died: Flags, factor: Covariate, strata: Sequence[Covariate] = ()
) -> list[dict[str, Any]]:
    """The rows of `survival_log_rank`. Observed and expected deaths are summed over the strata."""
    used = complete_cases([factor, *strata], len(days))
    days, died, groups = tied(days[used]), died[used], factor.of(used).groups()
    if not groups:
        return []
    expected, variance = np.zeros(len(groups)), np.zeros((len(groups), len(groups)))
    for stratum in members_of_strata(strata, used):
        own_days, own_died = days[stratum], died[stratum]
        times = np.unique(own_days[own_died])
        at_risk, deaths = risk_table(own_days, own_died, times)
        within = (members[stratum] for _, members in groups)
        shares = (
            np.array([risk_table(own_days[m], own_died[m], times)[0] for m in within]) / at_risk
        )
        spread = deaths * (at_risk - deaths) / np.maximum(at_risk - 1, 1)
        expected += (shares * deaths).sum(axis=1)
        variance += np.diag((shares * spread).sum(axis=1))
        variance -= np.einsum("it,jt->ij", shares * spread, shares)
    observed = np.array([died[members].sum() for _, members in groups])
    kept = independent_terms(variance, np.full(len(groups), max(variance.trace(), 1.0)))
    test: dict[str, Any] = {"df": int(kept.sum()), "chisq": None, "p": None, "reason": None}
    if kept.any():
        excess = (observed - expected)[kept]
        test["chisq"] = float(excess @ np.linalg.solve(variance[np.ix_(kept, kept)], excess))
        test["p"] = float(chdtrc(test["df"], test["chisq"]))
    else:
        test["reason"] = "No animal died while two levels were at risk"
    return [
        {
            "level": level,
            "n": int(members.sum()),
            "deaths": int(seen),
            "expected_deaths": float(due),
        }
        | test
        for (level, members), seen, due in zip(groups, observed, expected, strict=True)
    ]
