"""The random-walk smoother of survey biomass, as a SQL function."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sharkmort.confidence import Z_95
from sharkmort.store.functions import Function

if TYPE_CHECKING:
    from sharkmort.topics.surveys.stats.random_walk import Trend

MAX_YEARS = 500

_NEVER_CAUGHT = "No survey caught the species."
_SURVEYED_ONCE = "No area has two estimates above 0, so the rate of change is unknown."
_TOO_WIDE = "The interval is too wide to compute."

Estimates = dict[int, tuple[float, float]]


def random_walk_smooth(
    years: list[int | None] | None,
    biomass: list[float | None] | None,
    cvs: list[float | None] | None,
    areas: list[str | None] | None,
    to_year: int | None,
) -> list[dict[str, Any]]:
    import numpy as np

    from sharkmort.topics.surveys.stats.random_walk import Series, smooth

    surveyed, by_area = _estimates(years or [], biomass or [], cvs or [], areas, to_year)
    if not surveyed:
        return []
    span = range(min(surveyed), (max(surveyed) if to_year is None else to_year) + 1)
    if len(span) > MAX_YEARS:
        raise ValueError(f"the trend would be longer than {MAX_YEARS} years")
    rows = [
        row
        for area, estimates in by_area.items()
        if not estimates
        for row in _rows(span, None, area=area, is_total=False, process_sd=None)
    ]
    caught = sorted(filter(by_area.get, by_area), key=str)
    if not caught:
        return [*rows, *_rows(span, None, area=None, is_total=True, process_sd=None)]
    columns = [np.array([(year, *pair) for year, pair in by_area[a].items()]).T for a in caught]
    fit = smooth([Series(*column) for column in columns], np.array(span, dtype=float))
    for area, trend in zip(caught, fit.areas, strict=True):
        rows += _rows(span, trend, area=area, is_total=False, process_sd=fit.process_sd)
    return [*rows, *_rows(span, fit.total, area=None, is_total=True, process_sd=fit.process_sd)]


def _estimates(
    years: list[int | None],
    biomass: list[float | None],
    cvs: list[float | None],
    areas: list[str | None] | None,
    to_year: int | None,
) -> tuple[set[int], dict[str | None, Estimates]]:
    """The years surveyed, and each area's estimates above 0."""
    names = [None] * len(years) if areas is None else areas
    if not len(years) == len(biomass) == len(cvs) == len(names):
        raise ValueError("the lists of years, biomass, CVs and areas must be equally long")
    surveyed = set()
    by_area: dict[str | None, Estimates] = {}
    for year, amount, cv, area in zip(years, biomass, cvs, names, strict=True):
        if year is None:
            raise ValueError("every estimate needs its year")
        if amount is None or (to_year is not None and year > to_year):
            continue
        surveyed.add(year)
        estimates = by_area.setdefault(area, {})
        if amount == 0:
            continue
        if not (0 < amount < math.inf and cv is not None and 1e-6 <= cv <= 1e6):
            raise ValueError(f"the estimate of {year} needs a biomass and a CV above 0")
        if year in estimates:
            raise ValueError(f"one area has two estimates for {year}")
        estimates[year] = (amount, cv)
    return surveyed, by_area


def _rows(span: range, trend: "Trend | None", **labels: Any) -> Iterator[dict[str, Any]]:
    for index, year in enumerate(span):
        row = dict.fromkeys(("biomass", "log_se", "ci_low", "ci_high", "reason"))
        if trend is None:
            found: dict[str, Any] = {"reason": _NEVER_CAUGHT}
        else:
            found = _estimate(float(trend.log_biomass[index]), float(trend.variance[index]))
        yield {**labels, "year": year, **row, **found}


def _estimate(log_biomass: float, variance: float) -> dict[str, Any]:
    point = {"biomass": math.exp(log_biomass)}
    if math.isnan(variance):
        return {**point, "reason": _SURVEYED_ONCE}
    log_se = math.sqrt(max(variance, 0))
    reach = Z_95 * log_se
    if log_biomass + reach > 300:
        return {**point, "reason": _TOO_WIDE}
    limits = {"ci_low": math.exp(log_biomass - reach), "ci_high": math.exp(log_biomass + reach)}
    return {**point, "log_se": log_se, **limits}


FUNCTIONS = [
    Function(
        "random_walk_smooth",
        random_walk_smooth,
        {
            "years": "integer[]",
            "biomass": "double[]",
            "cvs": "double[]",
            "areas": "varchar[]",
            "to_year": "integer",
        },
        "struct(area varchar, is_total boolean, year integer, biomass double, log_se double,"
        " ci_low double, ci_high double, process_sd double, reason varchar)[]",
        "Smooths survey estimates by a random walk in log biomass: a row for each year of each"
        " area and of their total. areas and to_year may be NULL.",
    )
]
