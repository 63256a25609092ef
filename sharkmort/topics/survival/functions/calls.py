"""Checks the lists that SQL passes, and hands them to the statistics as arrays."""

from array import array
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any, TypeAlias

import numpy as np
from pydantic import ValidationError

from sharkmort.errors import InputError, SharkmortError
from sharkmort.study.keys import key_faults
from sharkmort.topics.survival.rules import MAX_LEVELS, MAX_RESAMPLES, MixtureKeys
from sharkmort.topics.survival.stats import cox, mixture, natural_deaths, recovery
from sharkmort.topics.survival.stats.common import Flags, Floats
from sharkmort.topics.survival.stats.covariates import Covariate, factor
from sharkmort.topics.survival.stats.log_rank import log_rank as log_rank_rows
from sharkmort.topics.survival.stats.mixture_results import MixtureSettings
from sharkmort.topics.survival.stats.proportional_hazards import proportional_hazards_tests

Cells: TypeAlias = Sequence[Any] | None
Columns: TypeAlias = Mapping[str, Cells] | None
Row: TypeAlias = dict[str, Any]


def cox_fit(days: Cells, died: Cells, numbers: Columns, factors: Columns) -> Row:
    return cox_fit_stratified(days, died, numbers, factors, None)


def cox_fit_stratified(
    days: Cells, died: Cells, numbers: Columns, factors: Columns, strata: Cells
) -> Row:
    fit = cox.fit_cox(*_records(days, died, numbers, factors), strata=_strata(days, strata))
    return fit.as_row() | {"ph_tests": [asdict(test) for test in proportional_hazards_tests(fit)]}


def cox_forward(days: Cells, died: Cells, numbers: Columns, factors: Columns) -> list[Row]:
    trials, _ = cox.select_forward(*_records(days, died, numbers, factors))
    return [asdict(trial) for trial in trials]


def log_rank(days: Cells, died: Cells, levels: Cells, strata: Cells) -> list[Row]:
    times, deaths, [groups] = _records(days, died, None, {"levels": levels})
    return log_rank_rows(times, deaths, groups, _strata(days, strata))


def mixture_fit(days: Cells, died: Cells) -> Row:
    return mixture_fit_with(days, died, None, None, None, None, None)


def mixture_fit_with(
    days: Cells,
    died: Cells,
    cause: Cells,
    left_censored: Cells,
    numbers: Columns,
    factors: Columns,
    settings: Mapping[str, str] | None,
) -> Row:
    times, deaths, covariates = _records(days, died, numbers, factors)
    given = {"cause": cause, "left_censored": left_censored}
    _same_lengths(len(times), {name: cells for name, cells in given.items() if cells is not None})
    if odd := set(cause or ()) - {"catch", "natural", "unknown", None}:
        raise SharkmortError(f"The cause {min(odd)!r} is not catch, natural or unknown.")
    try:
        keys = MixtureKeys.model_validate(settings or {}, strict=False)
    except ValidationError as error:
        raise InputError(*(fault for _, fault in key_faults(MixtureKeys, error))) from None
    return mixture.fit_mixture(
        times,
        deaths,
        MixtureSettings(**keys.mixture_keys()),
        causes=cause,
        left_censored=None if left_censored is None else np.array(left_censored, bool),
        covariates=covariates,
    ).as_row()


def recovery_test(days: Cells, baseline: Cells, resamples: int | None, seed: int | None) -> Row:
    group, usual = (values[~np.isnan(values)] for values in map(_numbers, (days, baseline)))
    most = min(MAX_RESAMPLES, recovery.MAX_DRAWS // max(len(group) + len(usual), 1))
    draws = _whole("resamples", resamples, 100, most), _whole("seed", seed)
    return asdict(recovery.resample_difference(group, usual, *draws))


def spearman(x: Cells, y: Cells) -> Row:
    _same_lengths(len(x or ()), {"y": y})
    return asdict(recovery.spearman(_numbers(x), _numbers(y)))


def natural_death_simulation(
    days: Cells, m: float | None, at_most: int | None, runs: int | None, seed: int | None
) -> float | None:
    if not days or m is None:
        return None
    if not 0 <= m < np.inf:
        raise SharkmortError("m must be a rate per year, of 0 or more.")
    runs = _whole("runs", runs, 1, natural_deaths.affordable_runs(len(days), MAX_RESAMPLES))
    counts = [_whole("at_most", at_most)]
    chances = natural_deaths.simulate_chances(
        _times(days), np.array([m]), counts, runs, _whole("seed", seed)
    )
    return float(chances[0, 0])


def _records(
    days: Cells, died: Cells, numbers: Columns, factors: Columns
) -> tuple[Floats, Flags, list[Covariate]]:
    times, numbers, factors = _times(days), numbers or {}, factors or {}
    for columns in ({"died": died}, numbers, factors):
        _same_lengths(len(times), columns)
    if both := numbers.keys() & factors.keys():
        raise SharkmortError(f"{min(both)!r} is given as a number and as a factor.")
    deaths = _floats(died)
    _refuse_entries(np.isnan(deaths), "died is NULL")
    covariates = [Covariate(name, _numbers(cells)) for name, cells in numbers.items()]
    covariates += [factor(name, cells or ()) for name, cells in factors.items()]
    for covariate in covariates:
        if len(covariate.levels or ()) > MAX_LEVELS:
            raise SharkmortError(f"The factor {covariate.name!r} has over {MAX_LEVELS} levels.")
    return times, deaths.astype(bool), covariates


def _strata(days: Cells, strata: Cells) -> list[Covariate]:
    if strata is None:
        return []
    _same_lengths(len(days or ()), {"strata": strata})
    return [factor("strata", strata)]


def _floats(cells: Cells) -> Floats:
    """NULL is NaN. Without any, there is a way that takes a third of the time."""
    try:
        return np.frombuffer(array("d", cells or ()))
    except TypeError:
        return np.array(cells, float)


def _numbers(cells: Cells) -> Floats:
    values = _floats(cells)
    _refuse_entries(np.isinf(values), "A value is infinite")
    return values


def _times(days: Cells) -> Floats:
    times = _numbers(days)
    _refuse_entries(~(times >= 0), "days is negative or NULL")
    return times


def _refuse_entries(faulty: Flags, what: str) -> None:
    if faulty.any():
        places = ", ".join(map(str, np.flatnonzero(faulty)[:10] + 1))
        raise SharkmortError(f"{what} at these places in its list: {places}. Filter them out.")


def _same_lengths(count: int, columns: Mapping[str, Cells]) -> None:
    for name, cells in columns.items():
        if len(cells or ()) != count:
            raise SharkmortError(f"{name} has {len(cells or ())} entries for {count} animals.")


def _whole(name: str, value: int | None, least: int = 0, most: int = 2**63) -> int:
    if value is None or not least <= value <= most:
        upper = f" and at most {most:,}" if most < 2**63 else ""
        raise SharkmortError(f"{name} must be at least {least}{upper}.")
    return value
