"""The score test for adding covariate × g(time) to a Cox model, as in R's survival 3."""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from sharkmort.topics.survival.stats.common import Flags, Floats
from sharkmort.topics.survival.stats.covariates import independent_terms
from sharkmort.topics.survival.stats.cox import CoxFit
from sharkmort.topics.survival.stats.times import kaplan_meier

TIME_SCALES = ("km", "identity", "rank")


@dataclass(frozen=True)
class HazardsTest:
    time_scale: str
    covariate: str | None  # None for all together
    df: int
    chisq: float | None = None
    p: float | None = None
    reason: str | None = None


def proportional_hazards_tests(fit: CoxFit) -> list[HazardsTest]:
    if not fit.df:
        return []
    owners = np.array([e.term.covariate for e in fit.effects if e.status in ("ok", "infinite")])
    tested = {str(name): owners == name for name in dict.fromkeys(owners)}
    groups = [*tested.items(), (None, np.ones(len(owners), bool))]
    point = fit.maximum
    if point is None or fit.records is None:
        return [
            HazardsTest(scale, name, int(terms.sum()), reason="The model has no finite maximum")
            for scale in TIME_SCALES
            for name, terms in groups
        ]
    tests = []
    days, died = fit.records
    plain = point.information()
    for scale, scaled in zip(TIME_SCALES, _scaled_times(days, died), strict=True):
        times = (scaled - scaled[died].mean()) / (np.ptp(scaled[died]) or 1)
        score, mixed, squared = point.score(times), *map(point.information, (times, times**2))
        remaining = squared - mixed @ np.linalg.solve(plain, mixed)
        for name, terms in groups:
            variance, df = remaining[np.ix_(terms, terms)], int(terms.sum())
            if independent_terms(variance, np.diag(plain)[terms]).all():
                chisq = float(score[terms] @ np.linalg.solve(variance, score[terms]))
                tests.append(HazardsTest(scale, name, df, chisq, float(chdtrc(df, chisq))))
            else:
                tests.append(HazardsTest(scale, name, df, reason="Too few times of death to test"))
    return tests


def _scaled_times(days: Floats, died: Flags) -> tuple[Floats, Floats, Floats]:
    """Each animal's time on each of TIME_SCALES. The strata share one scale, as in R."""
    times, survival = kaplan_meier(days, died)
    places = np.searchsorted(times, days)
    counts, just_before = np.bincount(places), np.append(1.0, survival)[places]
    # The mean rank of tied times, censored ones included, less a constant.
    ranks = (np.cumsum(counts) - counts / 2)[places]
    return 1 - just_before, days, ranks
