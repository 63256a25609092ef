"""Resamples a rule's units, and the years behind its back-calculation."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from sharkmort import progress
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.topics.discards.estimators import traits
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.discards.stats import resampling
from sharkmort.topics.discards.stats.intervals import Floats
from sharkmort.topics.discards.stats.resampled_sums import steady
from sharkmort.topics.discards.stats.resampling import Sample, Spread, Stratum, Term

FATES = ("live", "dead", "total")


class Key(NamedTuple):
    species: str
    measure: str
    fate: str
    year: int


def key_of(row: Row) -> Key:
    return Key(row["species"], row["measure"], row["fate"], row["year"])


def resamples_years(rule: Discards) -> bool:
    """The median of years has its own bootstrap; the other rates have it on request."""
    asked = rule.interval == "bootstrap" or rule.variance != "formula"
    return rule.backcalculate is not None and (
        asked or rule.backcalculate.rate == "median_of_years"
    )


def resampled_units(
    con: Connection, study: str, rule: Discards, years: list[Row]
) -> dict[Key, Spread]:
    """For each estimate from records that has a variance by formula."""
    wanted = {
        key_of(year)
        for year in years
        if year["variance"] is not None
        and not (year["is_from_totals"] or year["basis"] == "backcalculated")
    }
    if not wanted or (rule.interval != "bootstrap" and rule.variance == "formula"):
        return {}
    units = _Units(con, study, rule)
    query = "from internal.pool_terms where study = ? and rule = ? order by species, year, pool"
    donors = _grouped(fetch_rows(con, query, [study, rule.name]), "species", "measure", "year")
    spreads: dict[Key, Spread] = {}
    for (species, measure, year), rows in donors.items():
        keys = [Key(species, measure, fate, year) for fate in FATES]
        if wanted.intersection(keys):
            progress.announce(f"Resampling {species} in {year} for {rule.name}")
            found = _resample(rule, units.sample(species, measure, rows), _terms(rows))
            spreads |= {key: own for key, own in zip(keys, found, strict=True) if key in wanted}
    return spreads


def resampled_years(
    con: Connection, study: str, rule: Discards, years: list[Row]
) -> tuple[dict[Key, Spread], list[Row]]:
    """For each year that is wholly back-calculated, with the covariances of its gears and fates.

    Both fates and all groups share a resample.
    """
    if not (rule.backcalculate and resamples_years(rule)):
        return {}, []
    wanted = {key_of(y) for y in years if y["estimate"] is not None and y["units_observed"] == 0}
    ours = [study, rule.name]
    rates = fetch_rows(con, "from sampling_past_years where study = ? and rule = ?", ours)
    fleets = _grouped(fetch_rows(con, _PAST_FLEETS, ours), "species", "measure")
    spreads: dict[Key, Spread] = {}
    covariances: list[Row] = []
    for series, own in _grouped(rates, "species", "measure").items():
        groups = sorted({row["rate_group"] for row in own})
        tops, bottoms = _by_year(own, groups)
        deviations = resampling.year_deviations(
            tops,
            bottoms,
            rule.resamples,
            rule.seed,
            by_median=rule.backcalculate.rate == "median_of_years",
        ).reshape(rule.resamples, len(groups), 2)
        years_seen = (bottoms > 0).sum(axis=0).reshape(-1, 2).max(axis=1)
        for (year,), parts in _grouped(fleets.get(series, []), "year").items():
            if any(years_seen[groups.index(part["rate_group"])] < 2 for part in parts):
                continue
            by_gear: dict[str | None, Any] = defaultdict(float)
            for part in parts:
                group = groups.index(part["rate_group"])
                by_gear[part["gear"]] += _steady(part["fleet"]) * deviations[:, group]
            found = resampling.spreads(resampling.with_total(sum(by_gear.values())))
            keys = [Key(series[0], series[1], fate, year) for fate in FATES]
            spreads |= {key: one for key, one in zip(keys, found, strict=True) if key in wanted}
            fates = [key.fate for key in keys[:2] if key in wanted]
            cell = {"species": series[0], "measure": series[1], "year": year}
            covariances += [cell | row for row in _covariances(by_gear, fates)]
    return spreads, covariances


def _covariances(by_gear: dict[str | None, Floats], fates: list[str]) -> Iterator[Row]:
    centred = {
        (gear, fate): own[:, FATES.index(fate)] - own[:, FATES.index(fate)].mean()
        for gear, own in by_gear.items()
        for fate in fates
    }
    for ((gear_a, fate_a), a), ((gear_b, fate_b), b) in product(centred.items(), repeat=2):
        pair = {"gear_a": gear_a, "fate_a": fate_a, "gear_b": gear_b, "fate_b": fate_b}
        yield pair | {"covariance": float((a * b).sum() / (len(a) - 1))}


_PAST_FLEETS = """
    select distinct species, measure, year, rate_group, gear,
        sum(denominator_fleet order by stratum) as fleet
    from discard_strata
    where study = ? and rule = ? and basis = 'backcalculated' and estimate is not null
    group by species, measure, fate, year, rate_group, gear
    order by all
"""


def _by_year(rates: list[Row], groups: list[str]) -> tuple[Floats, Floats]:
    """A row per year, and a column per group and fate."""
    years = sorted({row["year"] for row in rates})
    parts = np.zeros((2, len(years), len(groups), 2))
    for row in rates:
        place = years.index(row["year"]), groups.index(row["rate_group"]), FATES.index(row["fate"])
        parts[:, *place] = row["rate_top"], row["rate_bottom"]
    tops, bottoms = parts.reshape(2, len(years), -1)
    return tops, bottoms


def _resample(rule: Discards, sample: Sample, terms: list[Term]) -> list[Spread]:
    spreads = [Spread(0, 0, 0)] * len(FATES)
    if "bootstrap" in (rule.interval, rule.variance):
        spreads = sample.bootstrap(terms, rule.resamples, rule.seed)
    if rule.variance == "jackknife":
        variances = sample.jackknife_variances(terms).tolist()
        spreads = [replace(s, variance=v) for s, v in zip(spreads, variances, strict=True)]
    return spreads


def _terms(donors: list[Row]) -> list[Term]:
    return [
        Term(_steady(rows[0]["fleet"]), {_label(row): _steady(row["donor_weight"]) for row in rows})
        for rows in _grouped(donors, "pool").values()
    ]


def _steady(value: float) -> float:
    return float(steady(value))


def _label(row: Row) -> str:
    return f"{row['donor_year']} {row['donor_stratum']}"


class _Units:
    """A rule's units, or clusters, by stratum. Zeros are filled in for one stratum at a time."""

    def __init__(self, con: Connection, study: str, rule: Discards) -> None:
        averages_rates = traits(con, rule.estimator)["averages_rates"]
        self.estimator = resampling.DELTA_LOGNORMAL if averages_rates else resampling.RATIO
        self.counts_coverage = not (averages_rates or rule.cluster)
        ours = [study, rule.name]
        self.units = {
            _label(row): (np.array(row["ids"]), np.array(row["denominators"]))
            for row in fetch_rows(
                con,
                "select year as donor_year, stratum as donor_stratum,"
                " list(cluster_id order by cluster_id) as ids,"
                " list(denominator order by cluster_id) as denominators"
                " from discard_clusters(?, ?) group by year, stratum",
                ours,
            )
        }
        self.catches = {
            (row["species"], row["measure"], row["fate"], _label(row)): row["amounts"]
            for row in fetch_rows(
                con,
                "select species, measure, fate, year as donor_year, stratum as donor_stratum,"
                " list((cluster_id, amount)) as amounts from discard_unit_catches"
                " where study = ? and rule = ? group by all",
                ours,
            )
        }

    def sample(self, species: str, measure: str, donors: list[Row]) -> Sample:
        return Sample(dict(self._strata(species, measure, donors)), self.estimator)

    def _strata(
        self, species: str, measure: str, donors: list[Row]
    ) -> Iterator[tuple[str, Stratum]]:
        for uses in _grouped(donors, "donor_year", "donor_stratum").values():
            label = _label(uses[0])
            ids, denominators = self.units[label]
            discards = np.zeros((len(ids), 2))
            for column, fate in enumerate(FATES[:2]):
                if caught := self.catches.get((species, measure, fate, label)):
                    where, amounts = zip(*caught, strict=True)
                    np.add.at(discards[:, column], np.searchsorted(ids, where), amounts)
            yield (
                label,
                Stratum(
                    self.estimator.rows(discards, denominators),
                    _steady(max(use["unobserved"] for use in uses))
                    if self.counts_coverage
                    else 1.0,
                    any(use["is_pooled"] for use in uses),
                ),
            )


def _grouped(rows: Iterable[Row], *names: str) -> dict[tuple[Any, ...], list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(row[name] for name in names)].append(row)
    return groups
