"""Turns an `[[index]]` rule's models into rows of `abundance_indices`."""

from collections.abc import Iterator

import numpy as np

from sharkmort.errors import Fault, InputError
from sharkmort.names import column_name
from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.store.queries import Connection, Row
from sharkmort.study.rule import Rows
from sharkmort.topics.discards.stats.intervals import lognormal_limits
from sharkmort.topics.modelling.rules import Index
from sharkmort.topics.modelling.stats.design import cell_name
from sharkmort.topics.modelling.stats.indices import index_of
from sharkmort.topics.modelling.stats.model import Model
from sharkmort.topics.modelling.steps.doubts import Doubts
from sharkmort.topics.modelling.steps.fitting import Fitted, Fitter
from sharkmort.topics.modelling.steps.index_accounts import account_rows
from sharkmort.topics.modelling.steps.observed import observed_units
from sharkmort.topics.modelling.steps.variables import variables_of

NO_CATCH = "No catch was seen in this year, so the index has no standard error"
ONE_CLUSTER = "One unit or cluster, or catch rates that do not vary, give no standard error"
UNSEEN_CELL = "A level of a term that interacts with year was not observed in this year"


def index_rows(con: Connection, study: str, rule: Index) -> Rows:
    selecting, doubts = rule.as_discards(), Doubts(rule.name)
    fates = {name: wanted for name, wanted in rule.where.items() if column_name(name) == "fate"}
    seen = observed_units(con, study, selecting, fates)
    if fates and not any(series.catch.any() or series.missing for series in seen.series):
        remedy = "Check its values against the view `catch`; the fates are kept, live and dead"
        raise InputError(Fault("`where` selects no catch by its fate", remedy, rule=rule.name))
    coded = variables_of(selecting, seen.year, [seen.places], doubts)
    fitter = Fitter("index", selecting, seen, coded, doubts)
    rows = [row for series in seen.series for row in _series_rows(fitter, fitter.fit(series))]
    return {
        **fitter.rows,
        "stored_abundance_indices": rows,
        "stored_rule_accounts": account_rows(seen.selection, selecting),
        WARNINGS_TABLE: [*seen.doubts, *doubts.rows()],
    }


def _series_rows(fitter: Fitter, fitted: Fitted) -> Iterator[Row]:
    seen, series = fitter.observed, fitted.series
    estimates = dict(_estimates(fitter, fitted))
    for year in np.unique(seen.year).tolist():
        units = np.flatnonzero(seen.year == year)
        row = {"species": series.species, "measure": series.measure, "year": year}
        row["units"] = len(units)
        if fitter.rule.sampling_unit == "trip":
            row["units"] = len({seen.trips[i] or i for i in units})
        row["vessels_observed"] = len({seen.vessels[i] for i in units} - {None}) or None
        if year < series.recorded_from:
            yield row | {"reason": "The species was not yet recorded"}
        elif first := series.missing.get(year):
            fitter.doubts.add(
                "index_missing_values",
                f"Some catch of {series.species} has no {series.measure} (this is the first),"
                " so these years have no index of that measure",
                "Fill it in, or give `mean_weight_kg`",
                [year],
                file=first["file"],
                line=first["line"],
            )
            yield row | {"reason": fitted.reason_for(year)}
        else:
            row["nominal"] = series.catch[units].sum() / seen.effort[units].sum()
            yield row | estimates.get(year, {"reason": fitted.failure})


def _estimates(fitter: Fitter, fitted: Fitted) -> Iterator[tuple[int, Row]]:
    if not fitted.errors:
        return
    _doubt_empty_years(fitter, fitted.errors.model)
    index = index_of(fitted.errors, by_model=fitter.rule.variance == "model")
    low, high = lognormal_limits(index.cpue, index.se**2)
    columns = {"cpue": index.cpue, "se": index.se, "cv": index.se / index.cpue}
    columns |= {"ci_low": low, "ci_high": high}
    columns |= {"relative": index.relative, "relative_se": index.relative_se}
    for i, year in enumerate(index.years.tolist()):
        row: Row = {name: of[i] for name, of in columns.items() if not np.isnan(of[i])}
        if "cpue" not in row:
            row["reason"] = UNSEEN_CELL
            fitter.doubts.add(
                "model_unobserved_levels",
                "A level of a term that interacts with year was not observed, so there is no"
                " index for",
                "Merge levels, or remove the interaction",
                [year],
            )
        elif "se" not in row:
            row = {name: row[name] for name in ("cpue", "relative") if name in row}
            row["reason"] = ONE_CLUSTER if row["cpue"] else NO_CATCH
        if "cpue" in row and index.rests_on_aliases[i]:
            fitter.doubts.add(
                "model_aliased",
                "A term cannot be told apart from year and was dropped, so the index does not"
                " allow for it",
                "See `reason` in model_coefficients, and remove the term or merge its levels",
            )
        yield year, row


def _doubt_empty_years(fitter: Fitter, model: Model) -> None:
    for (term, cell), effort in model.empty_levels.items():
        if term == ("year",) and not effort:
            fitter.doubts.add(
                "model_empty_levels",
                "These years were observed only at levels that had no catch in any year, so their"
                " index of 0 says nothing of abundance",
                "Leave them out with `where`",
                [cell_name(model.sample, term, cell)],
            )
