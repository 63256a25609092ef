"""Cox's partial likelihood with Efron's ties, in a few passes over the sorted animals."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sharkmort.topics.survival.stats.common import Flags, Floats, Indices


class RiskSets:
    """A stratum's animals, longest record first, so that a running sum is a risk set.

    Times are those at which an animal died. One whose record ends before the first is left out.
    """

    def __init__(self, days: Floats, died: Flags, members: Indices) -> None:
        members = members[days[members] >= days[members[died[members]]].min()]
        self.order = members[np.argsort(-days[members])]
        ordered = -days[self.order]
        self.deaths = np.flatnonzero(died[self.order])
        self.tie_starts = np.flatnonzero(np.diff(ordered[self.deaths], prepend=-np.inf))
        self.tie_sizes = np.diff(self.tie_starts, append=len(self.deaths))
        self.has_ties = len(self.tie_starts) < len(self.deaths)
        self.first_deaths = self.deaths[self.tie_starts]
        self.at_risk = np.searchsorted(ordered, ordered[self.first_deaths], "right")
        self.entering = np.diff(self.at_risk, prepend=0)
        place_in_tie = np.arange(len(self.deaths)) - self.by_death(self.tie_starts)
        self.share_gone = place_in_tie / self.by_death(self.tie_sizes)

    def by_death(self, by_time: Floats | Indices) -> Floats:
        return np.repeat(by_time, self.tie_sizes).astype(float, copy=False)

    def tie_sums(self, by_death: Floats) -> Floats:
        return np.add.reduceat(by_death, self.tie_starts, axis=-1) if self.has_ties else by_death

    def dying_sums(self, by_animal: Floats) -> Floats:
        return self.tie_sums(by_animal.take(self.deaths, axis=-1))

    def risk_sums(self, by_animal: Floats) -> Floats:
        if not self.has_ties:
            return np.cumsum(by_animal, axis=-1).take(self.at_risk - 1, axis=-1)
        return np.cumsum(np.add.reduceat(by_animal, self.at_risk - self.entering, axis=-1), axis=-1)


class StratumPoint:
    """A stratum's likelihood at some coefficients. `x` has a row per term, in risk-set order.

    A death that comes after the share f of its ties has the risk sum S / r, where S is that of
    the whole risk set. Its mean of x is r (m - f u), where m and u are the sums of risk × x over
    the risk set and over the ties, each divided by S. So only r and f are needed death by death.
    """

    def __init__(self, sets: RiskSets, x: Floats, coefs: Floats) -> None:
        self.sets, self.x = sets, x
        predictor = np.einsum("j,ji->i", coefs, x)
        predictor -= predictor.max()
        risk = np.exp(predictor)
        self.risk_x, self.total = x * risk, sets.risk_sums(risk)
        self.m = sets.risk_sums(self.risk_x) / self.total
        logs = (sets.tie_sizes * np.log(self.total)).sum()
        self.r = self.rr = np.ones(len(self.total))
        if sets.has_ties:
            self.u = sets.dying_sums(self.risk_x) / self.total
            r = 1 / (1 - sets.share_gone * sets.by_death(sets.dying_sums(risk) / self.total))
            rf = r * sets.share_gone
            logs -= np.log(r).sum()
            by_death = (r, rf, r * r, r * rf, rf * rf)
            self.r, self.rf, self.rr, self.rrf, self.rrff = map(sets.tie_sums, by_death)
        self.loglik = float(predictor.take(sets.deaths).sum() - logs)

    @cached_property
    def _residuals(self) -> Floats:
        expected = self.m * self.r - (self.u * self.rf if self.sets.has_ties else 0)
        return self.sets.dying_sums(self.x) - expected

    def score(self, weights: Floats | float) -> Floats:
        """The gradient, in which each time is given a weight."""
        total: Floats = (self._residuals * weights).sum(axis=1)
        return total

    def information(self, weights: Floats | float) -> Floats:
        """The sum of the risk sets' covariances, regrouped by animal to need no n × p × p array."""
        sets, hazard = self.sets, weights / self.total
        exposure = np.repeat(np.cumsum((hazard * self.r)[::-1])[::-1], sets.entering)
        squares = _cross(self.m * (weights * self.rr), self.m)
        if sets.has_ties:
            exposure[sets.deaths] -= sets.by_death(hazard * self.rf)
            mixed = _cross(self.m * (weights * self.rrf), self.u)
            squares += _cross(self.u * (weights * self.rrff), self.u) - mixed - mixed.T
        return _cross(self.risk_x * exposure, self.x) - squares


@dataclass(frozen=True)
class CoxPoint:
    """The sum over the strata. `weights` are by animal, and depend on its time alone."""

    strata: list[StratumPoint]

    @property
    def loglik(self) -> float:
        return sum(stratum.loglik for stratum in self.strata)

    def score(self, weights: Floats | None = None) -> Floats:
        return np.asarray(sum(s.score(_by_time(s.sets, weights)) for s in self.strata))

    def information(self, weights: Floats | None = None) -> Floats:
        return np.asarray(sum(s.information(_by_time(s.sets, weights)) for s in self.strata))


def cox_point(strata: Sequence[tuple[RiskSets, Floats]], coefs: Floats) -> CoxPoint:
    return CoxPoint([StratumPoint(sets, x, coefs) for sets, x in strata])


def _by_time(sets: RiskSets, weights: Floats | None) -> Floats | float:
    return 1.0 if weights is None else weights[sets.order[sets.first_deaths]]


def _cross(left: Floats, right: Floats) -> Floats:
    # Unlike BLAS, einsum sums in the same order whatever the number of threads.
    product: Floats = np.einsum("ji,ki->jk", left, right)
    return product
