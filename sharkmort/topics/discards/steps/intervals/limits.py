"""Chooses the interval that each estimate can have: the rule's, or else the next best."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.discards.stats import intervals
from sharkmort.topics.discards.stats.intervals import Floats, StratumSums
from sharkmort.topics.discards.stats.resampling import Spread
from sharkmort.topics.discards.steps.intervals.resampled import (
    Key,
    key_of,
    resampled_units,
    resampled_years,
    resamples_years,
)

ASSUMED_WEIGHT_KG = 1.0
FROM_TOTALS = "Observer totals cannot be calibrated or resampled"


def interval_rows(con: Connection, study: str, rule: Discards) -> tuple[list[Row], list[Row]]:
    """Each year's limits, and the covariances of the years that are back-calculated."""
    years = fetch_rows(
        con,
        "from sampling_years where study = ? and rule = ? order by species, measure, fate, year",
        [study, rule.name],
    )
    spreads, covariances = resampled_years(con, study, rule, years)
    spreads |= resampled_units(con, study, rule, years)
    rows = [_choose(rule, year, spreads.get(key_of(year))) for year in years]
    estimate = _column(years, "estimate")
    resampled = _column(rows, "resampled_variance")
    variance = np.where(np.isnan(resampled), _column(years, "variance"), resampled)

    found: dict[str, tuple[Floats, ...]] = {
        "normal": intervals.normal_limits(estimate, variance),
        "lognormal": intervals.lognormal_limits(estimate, variance),
    }
    _fill(rows, found)
    # Only a census has an interval of no width.
    flat = [index for index, row in enumerate(rows) if _is_flat(row)]
    if flat or any(row["ci_method"] == "calibrated" for row in rows):
        low, high, allowance = calibrated(con, study, rule, years, variance)
        for index in flat:
            if years[index]["is_from_totals"] and not years[index]["is_census"]:
                rows[index] |= {"ci_method": "none", "ci_low": None, "ci_high": None}
                rows[index]["ci_note"] = f"{FROM_TOTALS}, and the supplied variance is 0"
            elif high[index] > low[index]:
                note = _assumption(years[index]) or f"A {rule.interval} interval has no width here"
                rows[index] |= {"ci_method": "calibrated", "ci_note": note}
        _fill(rows, {"calibrated": (low, high, allowance)})
    return rows, covariances


def _fill(rows: list[Row], found: dict[str, tuple[Floats, ...]]) -> None:
    for index, row in enumerate(rows):
        names = ("ci_low", "ci_high", "tail_allowance")
        for name, values in zip(names, found.get(row["ci_method"], ()), strict=False):
            row[name] = float(values[index])


def _is_flat(row: Row) -> bool:
    return "ci_high" in row and row["ci_high"] - row["ci_low"] <= 1e-9 * row["ci_high"]


def _assumption(year: Row) -> str | None:
    return _ASSUMED if year["one_animal"] is None and year["mean_catch"] is None else None


def unmet_requests(rule: Discards, rows: list[Row]) -> list[Row]:
    """A key that cannot be honoured, and an assumption, must not pass quietly."""
    warnings = []
    asks = rule.interval == "bootstrap" or rule.variance != "formula"
    if asks and any((row["ci_note"] or "").startswith(FROM_TOTALS) for row in rows):
        warnings.append(
            {
                "message": "Years with only observer totals cannot be resampled",
                "remedy": "Load their trips or hauls; see ci_note in discard_intervals",
            }
        )
    if species := sorted({row["species"] for row in rows if row["ci_note"] == _ASSUMED}):
        warnings.append(
            {
                "message": f"No discard of {', '.join(species)} has a usable weight, so the upper"
                f" limits by weight assume animals of {ASSUMED_WEIGHT_KG:g} kg",
                "remedy": "Give `mean_weight_kg`",
            }
        )
    return [{"rule": rule.name, "code": "discard_intervals", **row} for row in warnings]


_ASSUMED = f"None was seen in any year; an animal is assumed to weigh {ASSUMED_WEIGHT_KG:g} kg"


def _choose(rule: Discards, year: Row, spread: Spread | None) -> Row:
    row = {name: year[name] for name in Key._fields}
    is_past = year["basis"] == "backcalculated"
    if spread and (is_past or rule.variance != "formula"):
        row["resampled_variance"] = spread.variance
    method, note = _method(rule, year, spread)
    if spread and method == "bootstrap":
        row["ci_low"], row["ci_high"] = spread.limits(year["estimate"])
    return row | {"ci_method": method, "ci_note": note}


def _method(rule: Discards, year: Row, spread: Spread | None) -> tuple[str, str | None]:
    if year["estimate"] is None:
        return "none", year["reason"]
    method: str = rule.interval
    note = None
    if year["basis"] == "backcalculated":
        if spread is None:
            return "none", _why_not_resampled(rule, year)
        method = "bootstrap" if method == "calibrated" else method
        note = "From resampled years: the error of the usual rate, not of this year's"
        if spread.variance == 0:
            return "none", "The rates of the observed years do not vary"
    elif year["is_from_totals"]:
        if year["variance"] is None or year["estimate"] == 0:
            return "none", f"{FROM_TOTALS}, and " + (
                "none was seen" if year["estimate"] == 0 else "no variance was supplied"
            )
        note = (
            None
            if method in ("normal", "lognormal") and rule.variance == "formula"
            else FROM_TOTALS
        )
        method = "normal" if method == "normal" else "lognormal"
    elif year["variance"] is None and not (method == "calibrated" and _needs_no_variance(year)):
        return "none", year["reason"]
    elif method == "calibrated":
        note = _assumption(year)
    if method == "lognormal" and year["estimate"] == 0:
        return "none", "An estimate of 0 has no lognormal interval"
    return method, note


def _needs_no_variance(year: Row) -> bool:
    return bool(year["estimate"] == 0 or year["is_census"])


def _why_not_resampled(rule: Discards, year: Row) -> str:
    if year["units_observed"] != 0:
        return "The year is part observed and part back-calculated"
    if resamples_years(rule):
        return "One observed year cannot be resampled"
    return 'A back-calculated rate has no variance by formula; set variance = "bootstrap"'


def calibrated(
    con: Connection, study: str, rule: Discards, years: list[Row], variance: Floats
) -> tuple[Floats, Floats, Floats]:
    places = {"|".join(map(str, key_of(year))): index for index, year in enumerate(years)}
    names = [field.name for field in fields(StratumSums)[1:]]
    cells = ", ".join(f"coalesce(cast({name} as double), 'nan') as {name}" for name in names)
    # Pools have many lenders, so these rows come as arrays.
    evidence: Any = con.execute(
        f"""select concat_ws('|', species, measure, fate, year) as total, {cells}
        from sampling_evidence where study = ? and rule = ? order by donor_year, donor_stratum""",
        [study, rule.name],
    ).fetchnumpy()
    totals = np.array([places[total] for total in evidence.pop("total")], np.intp)
    seen_shares = _seen_shares(con, study, rule, years)
    strata = StratumSums(totals, **evidence)
    strata = replace(strata, observed=strata.observed * seen_shares[totals])
    estimate = _column(years, "estimate")
    one_animal, mean_catch = _column(years, "one_animal"), _column(years, "mean_catch")
    one_animal[np.isnan(one_animal) & np.isnan(mean_catch)] = ASSUMED_WEIGHT_KG
    low, high, allowance = intervals.calibrated_limits(
        estimate, variance, strata, np.nan_to_num(one_animal), np.nan_to_num(mean_catch)
    )
    # At full coverage the count is the truth. A delta-lognormal estimate need not equal it, nor a
    # ratio whose fleet reports less than observers saw.
    observed = np.bincount(totals, strata.observed, len(years))
    differs = (low == high) & (np.abs(observed - estimate) > 1e-9 * estimate)
    counted = np.where(differs, observed, estimate)
    return np.minimum(low, counted), np.maximum(high, counted), allowance


def _seen_shares(con: Connection, study: str, rule: Discards, years: list[Row]) -> Floats:
    """Of each year's observed discards, the share seen before `sampled_fraction` raised them."""
    ours = [study, rule.name]
    partly = "from discard_designs where study = ? and rule = ? and watched_share < 1 limit 1"
    rows = fetch_rows(con, _SEEN_SHARES, ours) if fetch_rows(con, partly, ours) else []
    shares = {key_of(row): row["share"] for row in rows}
    return np.array([shares.get(key_of(year), 1) for year in years], dtype=float)


_SEEN_SHARES = """
    select species, measure, coalesce(fate, 'total') as fate, year,
        round(sum(amount) / sum(amount / sampled_fraction), 9) as share
    from (
        select *, unnest(['number', 'weight_kg']) as measure, unnest([number, weight_kg]) as amount
        from discard_records
        where study = ? and rule = ? and dropped_by is null and fate_given <> 'kept'
    ) as records
    where amount > 0 group by species, measure, year, rollup (records.fate)
"""


def _column(rows: list[Row], name: str) -> Floats:
    return np.array([row.get(name) for row in rows], dtype=float)
