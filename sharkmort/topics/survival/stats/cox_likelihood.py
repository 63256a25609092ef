"""Cox's partial likelihood with Efron's ties, in a few passes over the sorted animals."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sharkmort.topics.survival.stats.common import Flags, Floats, Indices


class RiskSets:
    """A stratum's animals, longest record first, so that a running sum is a risk set."""

    def __init__(self, days: Floats, died: Flags, members: Indices) -> None:
        self.order = members[np.argsort(-days[members])]
        ordered = days[self.order]
        new_time = np.concatenate([[True], ordered[1:] != ordered[:-1]])
        self.time_of = np.cumsum(new_time) - 1
        self.at_risk = np.append(np.flatnonzero(new_time)[1:], len(members))
        self.deaths = np.flatnonzero(died[self.order])
        self.death_time = self.time_of[self.deaths]
        self.last_at_risk = self.at_risk[self.death_time] - 1

        self.tie_starts = np.flatnonzero(np.diff(self.death_time, prepend=-1))
        self.tie_sizes = np.diff(self.tie_starts, append=len(self.deaths))
        self.has_ties = len(self.tie_starts) < len(self.deaths)
        place_in_tie = np.arange(len(self.deaths)) - self.spread(self.tie_starts)
        self.share_gone = place_in_tie / self.spread(self.tie_sizes)

    def spread(self, by_tie: Floats | Indices) -> Floats:
        """A value of each set of tied deaths, repeated for each of those deaths."""
        return np.repeat(by_tie, self.tie_sizes, axis=-1).astype(float, copy=False)

    def tie_sums(self, by_death: Floats) -> Floats:
        return self.spread(np.add.reduceat(by_death, self.tie_starts, axis=-1))

    def sums(self, by_animal: Floats) -> Floats:
        """For each death, the sum over its risk set less Efron's share of the tied deaths."""
        total: Floats = np.cumsum(by_animal, axis=-1).take(self.last_at_risk, axis=-1)
        if self.has_ties:
            total -= self.share_gone * self.tie_sums(by_animal.take(self.deaths, axis=-1))
        return total


@dataclass(frozen=True)
class StratumPoint:
    """A stratum's likelihood at some coefficients. `x` has a row per term, in risk-set order."""

    sets: RiskSets
    x: Floats
    loglik: float
    risk: Floats
    risk_sums: Floats
    means: Floats

    def score(self, weights: Floats | None = None) -> Floats:
        """The gradient, in which each death may be given a weight."""
        residuals = self.x.take(self.sets.deaths, axis=1) - self.means
        total: Floats = (residuals if weights is None else residuals * weights).sum(axis=1)
        return total

    def information(self, weights: Floats | None = None) -> Floats:
        """The sum of the risk sets' covariances, regrouped by animal to need no n × p × p array."""
        sets = self.sets
        hazard = (1 if weights is None else weights) / self.risk_sums
        by_time = np.asarray(np.bincount(sets.death_time, hazard, len(sets.at_risk)), float)
        exposure = np.cumsum(by_time[::-1])[::-1].take(sets.time_of)
        if sets.has_ties:
            exposure[sets.deaths] -= sets.tie_sums(hazard * sets.share_gone)
        means = self.means if weights is None else self.means * weights
        return _cross(self.x * (self.risk * exposure), self.x) - _cross(means, self.means)


@dataclass(frozen=True)
class CoxPoint:
    """The sum over the strata. `weights` are by animal, and only those of deaths count."""

    strata: list[StratumPoint]

    @property
    def loglik(self) -> float:
        return sum(stratum.loglik for stratum in self.strata)

    def score(self, weights: Floats | None = None) -> Floats:
        return np.asarray(sum(s.score(_of_deaths(s.sets, weights)) for s in self.strata))

    def information(self, weights: Floats | None = None) -> Floats:
        return np.asarray(sum(s.information(_of_deaths(s.sets, weights)) for s in self.strata))


def cox_point(strata: Sequence[tuple[RiskSets, Floats]], coefs: Floats) -> CoxPoint:
    return CoxPoint([_stratum_point(sets, x, coefs) for sets, x in strata])


def _of_deaths(sets: RiskSets, weights: Floats | None) -> Floats | None:
    return None if weights is None else weights[sets.order[sets.deaths]]


def _stratum_point(sets: RiskSets, x: Floats, coefs: Floats) -> StratumPoint:
    predictor = np.einsum("j,ji->i", coefs, x)
    predictor -= predictor.max()
    risk = np.exp(predictor)
    risk_sums = sets.sums(risk)
    loglik = float(predictor.take(sets.deaths).sum() - np.log(risk_sums).sum())
    return StratumPoint(sets, x, loglik, risk, risk_sums, sets.sums(x * risk) / risk_sums)


def _cross(left: Floats, right: Floats) -> Floats:
    # Unlike BLAS, einsum sums in the same order whatever the number of threads.
    product: Floats = np.einsum("ji,ki->jk", left, right)
    return product
