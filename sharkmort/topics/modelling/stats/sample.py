"""The observed units and the fleet, as the models take them."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
# Columns by name: numbers, or for a factor the places of its levels.
Table: TypeAlias = Mapping[str, NDArray[Any]]


@dataclass(frozen=True)
class Variable:
    """How a column enters a model: as a factor, a spline, or else a straight line."""

    levels: tuple[str, ...] | None = None
    spline_df: int | None = None


def factor(texts: Sequence[str]) -> tuple[Variable, Indices]:
    """The levels are sorted, as numbers if all are. Also gives each text's place among them."""
    levels = sorted(set(texts))
    with suppress(ValueError):
        levels = sorted(levels, key=float)
    places = {level: place for place, level in enumerate(levels)}
    return Variable(tuple(levels)), np.array([places[text] for text in texts], np.intp)


def rows_of(table: Table, rows: Indices | Flags) -> Table:
    return {name: column[rows] for name, column in table.items()}


def height(table: Table) -> int:
    return len(table["year"])


def distinct_rows(table: Table) -> tuple[Table, Indices]:
    """The distinct rows, and which of them each row is."""
    code = np.zeros(height(table), np.intp)
    for column in table.values():
        values, places = np.unique(column, return_inverse=True)
        _, first, code = np.unique(code * len(values) + places, True, True)
    return rows_of(table, first), code


def is_among(codes: Indices, wanted: Indices) -> Flags:
    """As numpy's isin, in a tenth of the time for small numbers from 0 up."""
    marks = np.zeros(max(codes.max(initial=0), wanted.max(initial=0)) + 1, bool)
    marks[wanted] = True
    return marks[codes]


def distinct(codes: Indices) -> Indices:
    return np.flatnonzero(np.bincount(codes))


def tally(values: Floats) -> tuple[Floats, Floats]:
    """The distinct values, and how many there are of each."""
    found, counts = np.unique(values, return_counts=True)
    return found, counts.astype(np.float64)


def sum_by(group: Indices, values: Floats, groups: int) -> Floats:
    return np.bincount(group, values, groups).astype(np.float64, copy=False)


@dataclass(frozen=True)
class Sample:
    """Units that share their terms' values share a row of `table`, so matrices stay small."""

    variables: Mapping[str, Variable]
    table: Table
    # For each unit:
    row: Indices
    year: Indices
    effort: Floats
    cluster: Indices

    @classmethod
    def of_units(
        cls,
        variables: Mapping[str, Variable],
        columns: Table,
        year: Indices,
        effort: Floats,
        cluster: Indices | None = None,
    ) -> Self:
        """With no `cluster`, each unit is its own."""
        own = np.arange(len(year)) if cluster is None else cluster
        return cls(variables, *distinct_rows(columns), year, effort, own)

    def part(self, units: Flags) -> "Sample":
        """Clusters keep their numbers, so that models of different parts can be compared."""
        rows, row = np.unique(self.row[units], return_inverse=True)
        table = rows_of(self.table, rows)
        return Sample(
            self.variables, table, row, self.year[units], self.effort[units], self.cluster[units]
        )

    @cached_property
    def rows(self) -> int:
        return height(self.table)

    @cached_property
    def clusters(self) -> int:
        return int(self.cluster.max(initial=-1)) + 1

    @cached_property
    def knots(self) -> dict[str, Floats]:
        """At equally spaced quantiles of the units, from the least value to the greatest."""
        return {
            name: np.unique(np.quantile(self.table[name][self.row], np.linspace(0, 1, df + 1)))
            for name, variable in self.variables.items()
            if (df := variable.spline_df)
        }


@dataclass(frozen=True)
class Fleet:
    """A row is `units` trips or hauls of equal effort."""

    table: Table
    year: Indices
    stratum: Indices
    effort: Floats  # of all the row's units together
    units: Floats  # NaN where they are not counted

    def part(self, rows: Indices | Flags) -> "Fleet":
        return Fleet(
            rows_of(self.table, rows),
            self.year[rows],
            self.stratum[rows],
            self.effort[rows],
            self.units[rows],
        )
