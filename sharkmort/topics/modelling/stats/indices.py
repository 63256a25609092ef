"""An index of abundance: the rate that all the observed fishing would have had in each year."""

from dataclasses import dataclass

import numpy as np

from sharkmort.topics.modelling.stats.errors import Errors
from sharkmort.topics.modelling.stats.sample import Flags, Floats, Indices, distinct_rows, sum_by
from sharkmort.topics.modelling.stats.totals import has_residuals

# Catches that happen not to vary would give an interval of no width.
LEAST_CV = 1e-6


@dataclass(frozen=True)
class Index:
    """An element is a year. What cannot be estimated is NaN."""

    years: Indices
    cpue: Floats
    se: Floats
    relative: Floats
    relative_se: Floats
    rests_on_aliases: Flags


def index_of(errors: Errors, *, by_model: bool) -> Index:
    model, sample = errors.model, errors.model.sample
    years, first = np.unique(sample.year, return_index=True)
    table, row = distinct_rows({**sample.table, "year": np.zeros(sample.rows, np.intp)})
    shares = sum_by(row[sample.row], np.full(len(sample.row), 1 / len(sample.row)), row.max() + 1)
    cpue, gradient = np.zeros(len(years)), np.zeros((errors.size, len(years)))
    is_aliased = np.zeros(len(years), bool)
    for place, level in enumerate(sample.table["year"][sample.row[first]]):
        moved = {**table, "year": np.full(len(shares), level)}
        prediction = model.predict(moved)
        is_empty = not model.catch[sample.year == years[place]].any()
        cpue[place] = shares @ prediction.rate if is_empty or prediction.is_known.all() else np.nan
        gradient[:, [place]] = errors.gradient(prediction, shares[:, None])
        is_aliased[place] = model.rests_on_aliases(moved, prediction).any()

    is_known = ~np.isnan(cpue)
    mean = cpue[is_known].mean() if np.nansum(cpue) else np.nan
    of_relative = gradient - np.outer(gradient @ is_known / max(is_known.sum(), 1), cpue / mean)
    variance = errors.model_variance if by_model else errors.robust_variance
    se, relative_se = (np.sqrt(variance(of)) for of in (gradient, of_relative / mean))
    has_se = (cpue > 0) & (se > LEAST_CV * cpue)
    if not by_model:
        has_se &= [has_residuals(model, sample.cluster[sample.year == year]) for year in years]
    se[~has_se] = relative_se[~has_se] = np.nan
    return Index(years, cpue, se, cpue / mean, relative_se, is_aliased)
