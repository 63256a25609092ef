"""Turns a rule's models into the rates, covariances and limits that every estimator stores."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, product

import numpy as np

from sharkmort.errors import Fault, raise_faults
from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.study.rule import Rows
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.stats.limits import Evidence, evidence_of
from sharkmort.topics.modelling.stats.sample import Fleet, Floats, Indices, rows_of
from sharkmort.topics.modelling.stats.totals import Observation, YearTotal, year_total
from sharkmort.topics.modelling.steps import fleet_doubts
from sharkmort.topics.modelling.steps.doubts import Doubts
from sharkmort.topics.modelling.steps.fitting import MAX_MATRIX_CELLS, Fitted, Fitter
from sharkmort.topics.modelling.steps.fleet import fleet_rows
from sharkmort.topics.modelling.steps.interval_rows import interval_rows
from sharkmort.topics.modelling.steps.observed import observed_units
from sharkmort.topics.modelling.steps.variables import variables_of

UNSEEN_LEVEL = "Fishing with a level that was never observed is left out"


def discard_rows(con: Connection, study: str, rule: Discards) -> Rows:
    _refuse_totals(con, study, rule)
    strata = fetch_rows(
        con,
        "select year, stratum, gear, units_observed, denominator_fleet from discard_designs"
        " where study = ? and rule = ? order by year, stratum",
        [study, rule.name],
    )
    places = {(row["year"], row["stratum"]): place for place, row in enumerate(strata)}

    def stratum_of(years: Indices, labels: list[str]) -> Indices:
        return np.array([places[key] for key in zip(years.tolist(), labels, strict=True)], np.intp)

    seen, rows, doubts = (
        observed_units(con, study, rule),
        fleet_rows(con, study, rule),
        Doubts(rule.name),
    )
    years = np.concatenate([seen.year, rows.year])
    variables, table = variables_of(rule, years, [seen.places, rows.places], doubts)
    is_observed = np.arange(len(years)) < len(seen.year)
    fitter = Fitter("discards", rule, seen, (variables, rows_of(table, is_observed)), doubts)
    fleet = Fleet(
        rows_of(table, ~is_observed),
        rows.year,
        stratum_of(rows.year, rows.strata),
        rows.effort,
        rows.units,
    )
    fleets = {int(year): fleet.part(fleet.year == year) for year in np.unique(fleet.year)}
    _refuse_too_large(fitter, fleets)
    fleet_doubts.of_rule(rule, doubts)
    raiser = _Raiser(fitter, strata, fleets, stratum_of(seen.year, seen.strata))
    for of_year in fleets.values():
        fleet_doubts.of_missing_fleet(fitter, of_year, raiser.stratum_of_unit)
    for _, fates in groupby(seen.series, lambda series: (series.species, series.measure)):
        raiser.add([fitter.fit(series) for series in fates])
    return {**fitter.rows, WARNINGS_TABLE: [*seen.doubts, *doubts.rows()]}


def _refuse_totals(con: Connection, study: str, rule: Discards) -> None:
    first = "from discard_cells where study = ? and rule = ? order by file, line limit 1"
    message = "A model needs the observed trips or hauls, and cannot use observer totals"
    remedy = 'Leave these years out with `where`, or say estimator = "ratio"'
    raise_faults(
        Fault(message, remedy, row["file"], row["line"], rule=rule.name)
        for row in fetch_rows(con, first, [study, rule.name])
    )


def _refuse_too_large(fitter: Fitter, fleets: dict[int, Fleet]) -> None:
    for year, fleet in fleets.items():
        fitter.refuse_too_large(len(fleet.year))
        strata, rows = len(np.unique(fleet.stratum)), max(len(fleet.year), fitter.sample.clusters)
        if strata * rows > MAX_MATRIX_CELLS:
            message = (
                f"{year} has {strata:,} strata, too many to report for {rows:,} rows of fishing"
            )
            remedy = "Name fewer columns in `strata`; they do not change a model's totals"
            raise_faults([Fault(message, remedy, rule=fitter.rule.name)])


@dataclass(frozen=True)
class _Raiser:
    fitter: Fitter
    strata: list[Row]
    fleets: dict[int, Fleet]
    stratum_of_unit: Indices

    @property
    def _by_model(self) -> bool:
        return self.fitter.rule.variance == "model"

    def add(self, fates: list[Fitted]) -> None:
        """The rows of one species and measure. A year at a time, as its arrays may be large."""
        series, rows = fates[0].series, self.fitter.rows
        key = {"species": series.species, "measure": series.measure}
        evidence: dict[tuple[str, int], Evidence | str] = {}
        for year, of_year in groupby(enumerate(self.strata), lambda pair: pair[1]["year"]):
            strata, totals = dict(of_year), {}
            is_recorded = year >= series.recorded_from
            for fitted in fates if is_recorded else ():
                fate, reason = fitted.series.fate, fitted.reason_for(year)
                total = None if reason else self._total(fitted, year)
                rates = _lost(strata, reason) if reason else self._rates(strata, total)
                rows["stored_discard_rates"] += [
                    key | {"fate": fate, "year": year} | r for r in rates
                ]
                if reason:
                    evidence[fate, year] = evidence["total", year] = reason
                elif total:
                    totals[fate] = total
                    evidence[fate, year] = evidence_of([total], by_model=self._by_model)
            if totals:
                both = evidence_of(list(totals.values()), by_model=self._by_model)
                evidence.setdefault(("total", year), both)
            terms = self._covariances(totals)
            rows["stored_discard_covariance_terms"] += [key | {"year": year} | t for t in terms]
        years = sorted({row["year"] for row in self.strata})
        limits = interval_rows(self.fitter, fates, years, evidence)
        rows["stored_discard_intervals"] += [key | row for row in limits]

    def _total(self, fitted: Fitted, year: int) -> YearTotal | None:
        """None if the fleet did not fish, or if nothing is known of its fishing."""
        if year not in self.fleets or not fitted.errors:
            return None
        seen, fleet = self.fitter.observed, self.fleets[year]
        observation = Observation(
            self.stratum_of_unit[fitted.units],
            seen.share[fitted.units],
            bool(seen.cluster_column),
            seen.watched[fitted.units],
        )
        total = year_total(fitted.errors, observation, fleet)
        fleet_doubts.of_levels(self.fitter, fitted.errors.model, fleet)
        if not total.coverage.fleet_effort:
            return None
        fleet_doubts.of_empty_levels(self.fitter, fitted.errors.model, total, fleet)
        fleet_doubts.of_total(self.fitter, fitted.errors.model, total, fleet, self.strata)
        row = {
            "year": year,
            "predicted": total.predicted,
            "predicted_variance": total.predicted_variance,
            "variance_model": _known(total.variance_model),
            "variance_robust": _known(total.variance_robust),
            "extrapolated_share": total.extrapolated_effort / fleet.effort.sum(),
            "observed": total.seen.sum(),
            "fitted": total.fitted,
            "estimate": total.estimate.sum(),
        }
        self.fitter.rows["stored_model_totals"].append(self.fitter.key(fitted.series) | row)
        return total

    def _rates(self, strata: dict[int, Row], total: YearTotal | None) -> Iterator[Row]:
        """A stratum of which nothing is known has no row, and so counts as unobserved."""
        columns = {int(place): i for i, place in enumerate(total.strata)} if total else {}
        loadings = total.loadings(by_model=self._by_model) if total else None
        for place, stratum in strata.items():
            row = {"pool": stratum["stratum"], "pool_units": stratum["units_observed"]}
            fleet, i = stratum["denominator_fleet"], columns.get(place)
            if total is None or i is None:
                if stratum["units_observed"] and fleet is not None:
                    reason = UNSEEN_LEVEL if fleet else "The fleet's denominator is 0"
                    yield row | {"pool_observed": 0, "reason": reason}
            elif stratum["units_observed"] or total.share_left_out[i] < 1:
                variance = loadings and sum((one[:, i] ** 2).sum() for one in loadings)
                partial = UNSEEN_LEVEL if total.share_left_out[i] else None
                yield row | {
                    "pool_observed": total.seen[i],
                    "rate": total.estimate[i] / fleet,
                    "rate_variance": None if variance is None else variance / fleet**2,
                    "fleet_left_out": total.share_left_out[i] * fleet,
                    "reason": partial if loadings else fleet_doubts.no_variance(self.fitter.rule),
                }

    def _covariances(self, totals: dict[str, YearTotal]) -> Iterator[Row]:
        sides: list[tuple[str, str | None, Floats, Floats]] = []
        for fate, total in totals.items():
            gears = [self.strata[place]["gear"] for place in total.strata]
            if loadings := total.loadings(by_model=self._by_model):
                for gear in dict.fromkeys(gears):
                    shared, own = (one @ np.array([g == gear for g in gears]) for one in loadings)
                    sides.append((fate, gear, shared, own))
        for a, b in product(sides, sides):
            if covariance := a[2] @ b[2] + (a[3] @ b[3] if a[0] == b[0] else 0):
                names = {"fate_a": a[0], "gear_a": a[1], "fate_b": b[0], "gear_b": b[1]}
                yield names | {"covariance": covariance}


def _lost(strata: dict[int, Row], reason: str) -> Iterator[Row]:
    """With no pool_observed, the whole year has no estimate."""
    for stratum in strata.values():
        yield {
            "pool": stratum["stratum"],
            "pool_units": stratum["units_observed"],
            "reason": reason,
        }


def _known(value: float) -> float | None:
    return None if np.isnan(value) else value
