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
        starts = np.flatnonzero(np.diff(ordered[self.deaths], prepend=-np.inf))
        self.dying = np.diff(starts, append=len(self.deaths))
        self.first_deaths = self.deaths[starts]
        self.at_risk = np.searchsorted(ordered, ordered[self.first_deaths], "right")
        self.entering = np.diff(self.at_risk, prepend=0)

        # The times with several deaths, and those deaths.
        self.ties = np.flatnonzero(self.dying > 1)
        self.tied_deaths = self.deaths[np.repeat(self.dying > 1, self.dying)]
        self._sizes = self.dying[self.ties]
        self._starts = np.cumsum(self._sizes) - self._sizes
        place_in_tie = np.arange(len(self.tied_deaths)) - self.spread(self._starts)
        self.share_gone = place_in_tie / self.spread(self._sizes)

    def spread(self, by_tie: Floats | Indices) -> Floats:
        """A value of each tie, repeated for each of its deaths."""
        return np.repeat(by_tie, self._sizes).astype(float, copy=False)

    def tie_sums(self, by_tied_death: Floats) -> Floats:
        return np.add.reduceat(by_tied_death, self._starts, axis=-1)

    def tied_sums(self, by_animal: Floats) -> Floats:
        return self.tie_sums(by_animal.take(self.tied_deaths, axis=-1))

    def risk_sums(self, by_animal: Floats) -> Floats:
        if len(self.at_risk) > len(self.order) / 20:  # short stretches are slow to sum one by one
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
        tied_total = self.total[sets.ties]
        self.u = sets.tied_sums(self.risk_x) / tied_total
        r = 1 / (1 - sets.share_gone * sets.spread(sets.tied_sums(risk) / tied_total))
        rf = r * sets.share_gone
        # Sums over the deaths: of r and r² at each time, and of the others at each tie.
        self.r, self.rr = np.ones((2, len(self.total)))
        self.r[sets.ties], self.rr[sets.ties] = map(sets.tie_sums, (r, r * r))
        self.rf, self.rrf, self.rrff = map(sets.tie_sums, (rf, r * rf, rf * rf))
        logs = (sets.dying * np.log(self.total)).sum() - np.log(r).sum()
        self.loglik = float(predictor.take(sets.deaths).sum() - logs)

    @cached_property
    def _residuals(self) -> Floats:
        sets = self.sets
        observed: Floats = self.x.take(sets.first_deaths, axis=1)
        observed[:, sets.ties] = sets.tied_sums(self.x) + self.u * self.rf
        return observed - self.m * self.r

    def score(self, weights: Floats) -> Floats:
        """The gradient, in which each time is given a weight."""
        total: Floats = (self._residuals * weights).sum(axis=1)
        return total

    def information(self, weights: Floats) -> Floats:
        """The sum of the risk sets' covariances, regrouped by animal to need no n × p × p array."""
        sets, hazard = self.sets, weights / self.total
        exposure = np.repeat(np.cumsum((hazard * self.r)[::-1])[::-1], sets.entering)
        exposure[sets.tied_deaths] -= sets.spread(hazard[sets.ties] * self.rf)
        weighted_u = self.u * weights[sets.ties]
        mixed = _cross(self.m[:, sets.ties] * self.rrf, weighted_u)
        squares = _cross(self.m * (weights * self.rr), self.m) - mixed - mixed.T
        squares += _cross(self.u * self.rrff, weighted_u)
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


def _by_time(sets: RiskSets, weights: Floats | None) -> Floats:
    animals = sets.order[sets.first_deaths]
    return np.ones(len(animals)) if weights is None else weights[animals]


def _cross(left: Floats, right: Floats) -> Floats:
    # Unlike BLAS, einsum sums in the same order whatever the number of threads.
    product: Floats = np.einsum("ji,ki->jk", left, right)
    return product
