"""Numbers and factors with missing values, and the design matrix that they make."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import isfinite

import numpy as np

from sharkmort.topics.survival.stats.common import Flags, Floats, Indices

_COLLINEAR = 1e-10


@dataclass(frozen=True)
class Covariate:
    """NaN is missing. A factor's values number its levels, of which the first is the baseline."""

    name: str
    values: Floats
    levels: tuple[str, ...] | None = None

    def of(self, animals: Flags) -> "Covariate":
        return replace(self, values=self.values[animals])

    def groups(self) -> list[tuple[str, Flags]]:
        """Each level that some animal has, with those animals."""
        every = ((level, self.values == code) for code, level in enumerate(self.levels or ()))
        return [(level, members) for level, members in every if members.any()]


@dataclass(frozen=True)
class Term:
    """What one coefficient stands for."""

    covariate: str
    level: str | None = None
    baseline: str | None = None


def as_number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if isfinite(number) and "_" not in text else None


def in_level_order(levels: set[str]) -> list[str]:
    """Numbers by size, then text by the alphabet, as R orders a factor's levels."""
    return sorted(levels, key=lambda t: (as_number(t) is None, as_number(t) or 0, t.casefold(), t))


def factor(name: str, texts: Sequence[str | None], baseline: str | None = None) -> Covariate:
    levels = in_level_order({text for text in texts if text is not None})
    levels.sort(key=lambda level: level != baseline)
    codes: dict[str | None, float] = {level: code for code, level in enumerate(levels)}
    return Covariate(name, np.array([codes.get(t, np.nan) for t in texts], float), tuple(levels))


def complete_cases(covariates: Sequence[Covariate], count: int) -> Flags:
    complete = np.ones(count, bool)
    for covariate in covariates:
        complete &= ~np.isnan(covariate.values)
    return complete


def design(covariates: Sequence[Covariate], animals: Flags) -> tuple[list[Term], Floats]:
    """One matrix row per term. A factor with a single level gives a row of zeros."""
    terms: list[Term] = []
    rows: list[Floats] = []
    count = int(animals.sum())
    for covariate in (whole.of(animals) for whole in covariates):
        groups = covariate.groups()
        if len(groups) > 1:
            terms += [Term(covariate.name, level, groups[0][0]) for level, _ in groups[1:]]
            rows += [members.astype(float) for _, members in groups[1:]]
        else:
            terms.append(Term(covariate.name))
            rows.append(covariate.values if covariate.levels is None else np.zeros(count))
    return terms, np.array(rows, float).reshape(len(rows), count)


def independent_terms(cross_products: Floats, sizes: Floats) -> Flags:
    """The terms that add something to those before them, beyond rounding error in `sizes`."""
    rest = cross_products.copy()
    kept = np.zeros(len(rest), bool)
    for term in range(len(rest)):
        if rest[term, term] > _COLLINEAR * sizes[term]:
            kept[term] = True
            rest -= np.outer(rest[term], rest[term]) / rest[term, term]
    return kept


def members_of_strata(strata: Sequence[Covariate], animals: Flags) -> list[Indices]:
    """For each combination of the strata's values, its places among these animals."""
    if not strata:
        return [np.arange(animals.sum())]
    values = np.column_stack([stratum.values[animals] for stratum in strata])
    codes = np.unique(values, axis=0, return_inverse=True)[1].ravel()
    return np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])
