"""Fits one model to a sample's catches, and predicts from it.

A level with no catch has a coefficient of minus infinity. It is settled before the fit: its mean
is 0 and its units leave. So is a level of a delta model whose every unit caught some.
"""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import expit

from sharkmort.topics.modelling.stats.design import Design, Formula, Term, cell_of, design_of
from sharkmort.topics.modelling.stats.families import FAMILIES, Family, fit_presence
from sharkmort.topics.modelling.stats.newton import Regression
from sharkmort.topics.modelling.stats.sample import (
    Flags,
    Floats,
    Indices,
    Sample,
    Table,
    distinct,
    height,
    is_among,
)

# Far from the catches a spline may fall further than a double can follow.
LOG_RATE_LIMITS = (-150.0, 150.0)


@dataclass(frozen=True)
class Settled:
    """Levels or cells of a term, and the chance of any catch there: 0 or 1."""

    term: Term
    cells: Indices
    presence: float


@dataclass(frozen=True)
class Part:
    """One regression: the mean, or a delta model's presence or positive catches."""

    name: str
    design: Design
    matrix: Floats  # for every row of the sample
    units: Flags
    coef: Floats


@dataclass(frozen=True)
class Prediction:
    """For rows of a table. All are 0 where `is_known` is false."""

    is_known: Flags
    presence: Floats  # q; 1 unless the model is a delta model or the level has no catch
    positive_rate: Floats  # the mean catch of a unit of effort, given presence
    is_new_level: Flags  # of the random intercepts
    matrices: tuple[Floats, ...]  # one for each part

    @cached_property
    def rate(self) -> Floats:
        return self.presence * self.positive_rate

    def of_rows(self, rows: Indices) -> "Prediction":
        return Prediction(
            self.is_known[rows],
            self.presence[rows],
            self.positive_rate[rows],
            self.is_new_level[rows],
            tuple(matrix[rows] for matrix in self.matrices),
        )


@dataclass(frozen=True)
class Model:
    """With no catch at all there is nothing to fit, and so no family and no part."""

    sample: Sample
    catch: Floats
    formula: Formula
    observed: dict[Term, Indices]  # the levels or cells of each factor term
    settled: tuple[Settled, ...] = ()
    family: Family | None = None
    parts: tuple[Part, ...] = ()
    random_sd: float | None = None
    marginal_loglik: float | None = None

    def unobserved(self, table: Table) -> Iterator[tuple[Term, Flags]]:
        """For each factor term, the rows whose level or cell was never observed."""
        for term, cells in self.observed.items():
            yield term, ~is_among(cell_of(self.sample, term, table), cells)

    def predict(self, table: Table, matrices: tuple[Floats, ...] | None = None) -> Prediction:
        rows = height(table)
        is_known = np.ones(rows, bool)
        for _, is_unobserved in self.unobserved(table):
            is_known &= ~is_unobserved
        matrices = matrices or tuple(part.design.matrix(table) for part in self.parts)
        presence, log_rate, is_new = np.ones(rows) * bool(self.parts), np.zeros(rows), ~is_known
        for part, matrix in zip(self.parts, matrices, strict=True):
            if part.name == "presence":
                presence = expit(matrix @ part.coef)
            else:
                log_rate = matrix @ part.coef + (self.family.log_correction if self.family else 0)
        if self.formula.random and self.random_sd:
            is_new = ~is_among(table[self.formula.random], self.parts[0].design.random_levels)
            log_rate += is_new * self.random_sd**2 / 2
        for settled in reversed(self.settled):  # the first to be settled prevails
            there = is_among(cell_of(self.sample, settled.term, table), settled.cells)
            presence[there] = settled.presence
        rate = np.exp(np.clip(log_rate, *LOG_RATE_LIMITS)) * (is_known & (presence > 0))
        return Prediction(is_known, presence * is_known, rate, is_new & is_known, matrices)

    def rests_on_aliases(self, table: Table, prediction: Prediction) -> Flags:
        """Rows whose prediction would change if another of the aliased columns were dropped."""
        found = np.zeros(height(table), bool)
        for part in self.parts:
            matters = prediction.presence < 1 if part.name == "presence" else True
            found |= part.design.rests_on_aliases(table) & matters
        return found & (prediction.rate > 0)

    def variance(self, presence: Floats, positive_mean: Floats) -> Floats:
        """Of one unit's catch."""
        within = self.family.variance(positive_mean) if self.family else 0
        return presence * (within + (1 - presence) * positive_mean**2)

    @cached_property
    def fitted(self) -> Prediction:
        """For the rows of the sample."""
        return self.predict(self.sample.table, tuple(part.matrix for part in self.parts))

    @cached_property
    def presence(self) -> Floats:
        return self.fitted.presence[self.sample.row]

    @cached_property
    def positive_mean(self) -> Floats:
        return self.fitted.positive_rate[self.sample.row] * self.sample.effort

    @cached_property
    def mean(self) -> Floats:
        return self.presence * self.positive_mean

    @cached_property
    def in_fit(self) -> Flags:
        return np.asarray(
            np.any([np.zeros(len(self.catch)), *(part.units for part in self.parts)], axis=0)
        )

    @cached_property
    def lone_levels(self) -> dict[Term, Indices]:
        """For each factor term but year, the levels or cells that one cluster alone was seen in."""
        sample, found = self.sample, {}
        for term in (term for term in self.observed if term != ("year",)):
            cell = cell_of(sample, term, sample.table)[sample.row]
            pairs = np.unique(cell * sample.clusters + sample.cluster)
            cells, clusters = np.unique(pairs // sample.clusters, return_counts=True)
            found[term] = cells[clusters == 1]
        return found

    @cached_property
    def empty_levels(self) -> dict[tuple[Term, int], float]:
        """The effort behind each level or cell whose mean is 0.

        Units that are also in an empty level of another term do not count, as either may be why
        they caught nothing.
        """
        sample = self.sample
        found: dict[tuple[Term, int], float] = {}
        empty = [one for one in self.settled if not one.presence]
        cells = [cell_of(sample, one.term, sample.table)[sample.row] for one in empty]
        reasons = sum(is_among(cell, one.cells) for one, cell in zip(empty, cells, strict=True))
        for one, cell in zip(empty, cells, strict=True):
            efforts = np.bincount(cell, sample.effort * (reasons == 1))
            found |= {(one.term, int(level)): float(efforts[level]) for level in one.cells}
        return found

    @property
    def own_parameters(self) -> dict[str, float]:
        own = asdict(self.family) if self.family else {}
        return own | ({"random_sd": self.random_sd} if self.random_sd else {})

    @property
    def parameters(self) -> int:
        return sum(part.design.fixed for part in self.parts) + len(self.own_parameters)

    @cached_property
    def loglik(self) -> float:
        if self.marginal_loglik is not None or not self.family:
            return self.marginal_loglik or 0.0
        *presence, last = self.parts
        value = self.family.loglik(self.catch[last.units], self.positive_mean[last.units])
        for part in presence:
            predictor = (part.matrix @ part.coef)[self.sample.row]
            value -= np.logaddexp(0, np.where(self.catch > 0, -1, 1) * predictor)[part.units].sum()
        return value

    @property
    def spare_units(self) -> int:
        return int(self.in_fit.sum()) - (self.parts[-1].design.fixed if self.parts else 0)

    @cached_property
    def dispersion(self) -> float | None:
        if self.spare_units < 1:
            return None
        units = self.in_fit
        variance = self.variance(self.presence[units], self.positive_mean[units])
        return float(((self.catch - self.mean)[units] ** 2 / variance).sum() / self.spare_units)


def fit_model(
    sample: Sample, catch: Floats, formula: Formula, family: str, units: Flags | None = None
) -> Model:
    """`units` leaves some out, as cross-validation does. Raises NotFittedError."""
    units = np.ones(len(catch), bool) if units is None else units
    cells = {t: cell_of(sample, t, sample.table)[sample.row] for t in formula.factor_terms(sample)}
    model = Model(sample, catch, formula, {t: distinct(c[units]) for t, c in cells.items()})
    if not catch[units].any():
        return model
    kind = FAMILIES[family]
    settled, left = _settle(cells, catch > 0, units, is_delta=kind.is_delta)
    model = replace(model, settled=settled)

    def regression(on: Flags, offset: Floats) -> tuple[Design, Regression]:
        design, matrix = design_of(sample, formula, on)
        return design, Regression(matrix, sample.row[on], offset[on])

    parts = []
    if kind.is_delta and (catch[left] == 0).any():
        design, presence = regression(left, np.zeros(len(catch)))
        coef = fit_presence(presence, (catch[left] > 0).astype(float))
        parts.append(Part("presence", design, presence.matrix, left, coef))
    on = units & (catch > 0) if kind.is_delta else left
    design, rates = regression(on, np.log(sample.effort))
    if formula.random:
        from sharkmort.topics.modelling.stats.random_intercepts import fit_random

        found = fit_random(rates, catch[on], design.fixed)
        model = replace(model, family=found.family, random_sd=found.sd)
        model, coef = replace(model, marginal_loglik=found.loglik), found.coef
    else:
        fitted, coef = kind.fit(rates, catch[on])
        model = replace(model, family=fitted)
    parts.append(Part("positive" if kind.is_delta else "mean", design, rates.matrix, on, coef))
    return replace(model, parts=tuple(parts))


def _settle(
    cells: dict[Term, Indices], caught: Flags, units: Flags, *, is_delta: bool
) -> tuple[tuple[Settled, ...], Flags]:
    """Also gives the units that are left. When some leave, another level may become uniform."""
    settled: list[Settled] = []
    left = units.copy()
    while True:
        before = len(settled)
        for presence in (0.0, 1.0) if is_delta else (0.0,):
            remaining = left.copy()
            for term, cell in cells.items():
                # A cell within a level that has just been settled is not listed again.
                candidates = distinct(cell[left if len(term) == 2 else remaining])
                uniform = candidates[~is_among(candidates, cell[remaining & (caught != presence)])]
                if uniform.size:
                    settled.append(Settled(term, uniform, presence))
                    left &= ~is_among(cell, uniform)
        if len(settled) == before or not is_delta:
            return tuple(settled), left


def extrapolated(model: Model, table: Table) -> Flags:
    """Rows with a number outside the range observed."""
    outside = np.zeros(height(table), bool)
    for name in model.formula.columns:
        if not model.sample.variables[name].levels:
            seen = model.sample.table[name]
            outside |= (table[name] < seen.min()) | (table[name] > seen.max())
    return outside
