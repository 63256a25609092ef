"""The precision that one tag buys, from the expected information of the mixture."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil

import numpy as np
from scipy.special import logit, roots_legendre

from sharkmort.confidence import Z_95
from sharkmort.topics.survival.stats.common import DAYS_PER_YEAR
from sharkmort.topics.survival.stats.mixture_likelihood import Ending, Likelihood, Records

MAX_TAGS = 1_000_000
_NEARLY = 1.1
_NODES = 200


@dataclass(frozen=True)
class Expectation:
    """What the planned study is expected to find. M is estimated unless it is 0."""

    prm: float
    alpha: float
    gamma: float
    m: float
    causes_known: bool

    def share_seen(self, days: float) -> float:
        return float(-np.expm1(-((self.alpha * days) ** self.gamma)))


@dataclass
class Deployment:
    """A row of `survival_plans`."""

    days: float
    share_seen: float
    tags_for_prm: int | None
    tags_for_m: int | None
    tags_needed: int | None
    reason: str | None
    recommended: bool = False


def plan_deployments(
    expected: Expectation,
    lengths: Sequence[float],
    prm_margin: float | None,
    m_cv: float | None,
    tag_failure: float = 0.0,
    tags: int | None = None,
) -> list[Deployment]:
    """Recommends the shortest deployment that `tags` allow, or that needs nearly the fewest."""
    deployments = []
    for days in sorted(set(lengths)):
        prm_variance, m_squared_cv = _variances_per_tag(expected, days)
        needs = [
            prm_variance * (Z_95 / prm_margin) ** 2 / (1 - tag_failure) if prm_margin else 0,
            m_squared_cv / m_cv**2 / (1 - tag_failure) if m_cv else 0,
        ]
        for_prm, for_m, both = (
            ceil(need) if 0 < need <= MAX_TAGS else None for need in [*needs, max(needs)]
        )
        reason = None if both else f"More than {MAX_TAGS:,} tags would be needed"
        deployments.append(
            Deployment(days, expected.share_seen(days), for_prm, for_m, both, reason)
        )
    allowed = tags or _NEARLY * min((d.tags_needed or MAX_TAGS) for d in deployments)
    for deployment in deployments:
        if deployment.tags_needed and deployment.tags_needed <= allowed:
            deployment.recommended = True
            break
    return deployments


def _variances_per_tag(expected: Expectation, days: float) -> tuple[float, float]:
    """The Hessian of every possible record, weighted by its chance, is the expected information."""
    prm, alpha, gamma, mu = expected.prm, expected.alpha, expected.gamma, expected.m / DAYS_PER_YEAR
    nodes, weights = roots_legendre(_NODES)
    # Crowd the nodes near 0, where log t is singular.
    shares, weights = ((nodes + 1) / 2) ** 3, 1.5 * weights * ((nodes + 1) / 2) ** 2
    seen = expected.share_seen(days)
    catch_days = (-np.log1p(-seen * shares)) ** (1 / gamma) / alpha
    other_days = days * np.append(shares, 1)
    alive = (prm * np.exp(-((alpha * other_days) ** gamma)) + 1 - prm) * np.exp(-mu * other_days)
    chances = np.concatenate(
        [prm * seen * weights * np.exp(-mu * catch_days), alive * np.append(mu * days * weights, 1)]
    )
    kinds = [Ending.CATCH, Ending.NATURAL, Ending.CENSORED]
    if mu and not expected.causes_known:
        kinds[:2] = Ending.UNKNOWN, Ending.UNKNOWN
    endings = np.repeat(kinds, [_NODES, _NODES, 1])
    times = np.concatenate([catch_days, other_days])
    real = (chances > 0) & (times > 1e-200)
    records = Records(times[real], endings[real], np.ones((1, real.sum())), chances[real])
    theta = np.array([[logit(prm), 0, np.log(gamma), 1, 0]])
    size = 4 if mu else 3
    information = -Likelihood(records, 1 / alpha, mu)(theta)[2][0, :size, :size]
    if np.linalg.eigvalsh(information)[0] < 1e-12:
        return np.inf, np.inf
    variances = np.diag(np.linalg.inv(information))
    m_squared_cv = 4 * variances[-1] if mu else np.inf
    return float(variances[0] * (prm * (1 - prm)) ** 2), float(m_squared_cv)
