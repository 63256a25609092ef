"""Turns terms into the columns of a design matrix, with the first level as the baseline."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from math import prod
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from sharkmort.topics.modelling.stats.sample import (
    Flags,
    Floats,
    Indices,
    Sample,
    Table,
    distinct,
    height,
)

Term: TypeAlias = tuple[str, ...]

# A column is aliased if the earlier ones leave less than this share of its sum of squares.
ALIASED_BELOW = 1e-10


@dataclass(frozen=True)
class Formula:
    terms: tuple[Term, ...]
    random: str | None = None

    def __str__(self) -> str:
        random = [f"(1 | {self.random})"] if self.random else []
        return " + ".join([":".join(term) for term in self.terms] + random)

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(name for term in self.terms for name in term))

    def factor_terms(self, sample: Sample) -> list[Term]:
        """The terms that divide the units into levels or cells."""
        return [t for t in self.terms if all(sample.variables[name].levels for name in t)]

    def most_coefficients(self, sample: Sample) -> int:
        """Before any is dropped. It builds nothing, so a model that is too large costs no time."""

        def width(name: str) -> int:
            variable = sample.variables[name]
            return len(np.unique(sample.table[name])) - 1 if variable.levels else 1

        widths = {name: sample.variables[name].spline_df or width(name) for name in self.columns}
        random = width(self.random) + 1 if self.random else 0
        return 1 + sum(prod(widths[name] for name in term) for term in self.terms) + random


def cell_of(sample: Sample, term: Term, table: Table) -> Indices:
    """A number for each row's level, or pair of levels."""
    return np.ravel_multi_index(tuple(table[name] for name in term), _shape(sample, term))


def cell_name(sample: Sample, term: Term, cell: int) -> str:
    places = np.unravel_index(cell, _shape(sample, term))
    levels = (sample.variables[name].levels or () for name in term)
    return ":".join(names[place] for names, place in zip(levels, places, strict=True))


def _shape(sample: Sample, term: Term) -> tuple[int, ...]:
    return tuple(len(sample.variables[name].levels or ()) for name in term)


@dataclass(frozen=True)
class _Basis:
    """The columns that one variable gives."""

    labels: list[str | None]
    of: Callable[[NDArray[Any]], Floats]


def _basis(sample: Sample, name: str, rows: Flags) -> _Basis:
    if levels := sample.variables[name].levels:
        others = distinct(sample.table[name][rows])[1:]
        marks = (np.arange(len(levels))[:, None] == others) * 1.0
        return _Basis([levels[place] for place in others], lambda x: marks.take(x, axis=0))
    knots = sample.knots.get(name)
    if knots is None:
        return _Basis([None], lambda x: x[:, None])
    if len(knots) <= 2:
        return _Basis([None], lambda x: np.clip(x, knots[0], knots[-1])[:, None])
    from scipy.interpolate import CubicSpline

    # Each coefficient is the curve's height at a knot, over that at the first.
    curves = CubicSpline(knots, np.eye(len(knots))[:, 1:], bc_type="natural")
    labels: list[str | None] = [f"{knot:.10g}" for knot in knots[1:]]
    return _Basis(labels, lambda x: np.asarray(curves(np.clip(x, knots[0], knots[-1]))))


@dataclass(frozen=True)
class Design:
    """The columns that some rows of a sample can tell apart, and then any random levels."""

    formula: Formula
    bases: dict[str, _Basis]
    random_levels: Indices
    is_kept: Flags
    # For each aliased column, the combination of all columns that is 0 on the fitted rows.
    aliases: Floats

    @cached_property
    def labels(self) -> list[tuple[str, str | None]]:
        """The term and level of each fixed column, kept or not."""
        return [("intercept", None), *(one for t in self.formula.terms for one in self._labels(t))]

    def _labels(self, term: Term) -> Iterator[tuple[str, str | None]]:
        for levels in product(*(self.bases[name].labels for name in term)):
            yield ":".join(term), ":".join(filter(None, levels)) or None

    @cached_property
    def fixed(self) -> int:
        return int(self.is_kept.sum())

    def matrix(self, table: Table) -> Floats:
        return self.kept(self.every_column(table), table)

    def kept(self, every_column: Floats, table: Table) -> Floats:
        fixed = every_column if self.is_kept.all() else every_column[:, self.is_kept]
        if not self.formula.random:
            return fixed
        return np.hstack([fixed, table[self.formula.random][:, None] == self.random_levels])

    def every_column(self, table: Table) -> Floats:
        own = {name: basis.of(table[name]) for name, basis in self.bases.items()}
        blocks = [np.ones((height(table), 1))]
        for first, *second in self.formula.terms:
            if second:
                blocks += [column[:, None] * own[second[0]] for column in own[first].T]
            else:
                blocks.append(own[first])
        return np.hstack(blocks)

    def rests_on_aliases(self, table: Table) -> Flags:
        """Rows that break a relation between columns which held on all the fitted rows."""
        if not self.aliases.size:
            return np.zeros(height(table), bool)
        columns = self.every_column(table)
        scale = np.abs(columns) @ np.abs(self.aliases)
        return np.asarray((np.abs(columns @ self.aliases) > 1e-4 * scale + 1e-6).any(axis=1))


def design_of(sample: Sample, formula: Formula, units: Flags) -> tuple[Design, Floats]:
    """The design that these units support, and its matrix for every row of the sample."""
    rows = np.bincount(sample.row[units], minlength=sample.rows) > 0
    bases = {name: _basis(sample, name, rows) for name in formula.columns}
    random = sample.table[formula.random][rows] if formula.random else np.zeros(0, np.intp)
    design = Design(formula, bases, np.unique(random), np.ones(0, bool), np.zeros((0, 0)))
    columns = design.every_column(sample.table)
    is_kept, aliases = _unaliased(columns if rows.all() else columns[rows])
    design = replace(design, is_kept=is_kept, aliases=aliases)
    return design, design.kept(columns, sample.table)


def _unaliased(columns: Floats) -> tuple[Flags, Floats]:
    """Cholesky's method in the columns' own order, so that of two aliased ones the later goes."""
    means = columns.mean(axis=0)
    centred = columns - means
    products = centred.T @ centred
    left = products.copy()
    is_kept = (columns != columns[0]).any(axis=0)
    for i in np.flatnonzero(is_kept):
        is_kept[i] = left[i, i] > ALIASED_BELOW * products[i, i]
        if is_kept[i]:
            left[i + 1 :, i + 1 :] -= np.outer(left[i + 1 :, i], left[i, i + 1 :] / left[i, i])
    kept, dropped = np.flatnonzero(is_kept), np.flatnonzero(~is_kept)[1:]
    aliases = np.eye(len(means))[:, dropped]
    if dropped.size:
        aliases[kept] = -np.linalg.solve(
            products[np.ix_(kept, kept)], products[np.ix_(kept, dropped)]
        )
        aliases[0] = -means @ aliases
    is_kept[0] = True  # the intercept, which centring has removed
    return is_kept, aliases
