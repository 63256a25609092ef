"""Chooses and fits a rule's model for each series, and gathers the rows of the `model_` views."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from sharkmort.errors import Fault, InputError, raise_faults
from sharkmort.store.queries import Row
from sharkmort.study.rule import Rows
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.stats.design import Formula
from sharkmort.topics.modelling.stats.errors import Errors
from sharkmort.topics.modelling.stats.model import Model
from sharkmort.topics.modelling.stats.newton import NotFittedError
from sharkmort.topics.modelling.stats.residuals import quantile_residuals
from sharkmort.topics.modelling.stats.sample import Flags, Sample, Table, Variable
from sharkmort.topics.modelling.stats.selection import Candidate, Search
from sharkmort.topics.modelling.steps.doubts import Doubts
from sharkmort.topics.modelling.steps.fit_rows import candidate_row, coefficient_rows, fit_row
from sharkmort.topics.modelling.steps.observed import Observed, Series

MAX_COEFFICIENTS = 1000
MAX_MATRIX_CELLS = 100_000_000
OVERDISPERSED_ABOVE = 1.5
FOR_COUNTS = "A negative binomial is for counts, and not for weights"
_FOR_WEIGHTS = 'Say family = "poisson" or "tweedie"'
_CATCH_LINES = """
    select species, fate, year, file, list_sort(list(line)) as lines from discard_records
    where dropped_by is null and fate_given <> 'kept' group by all order by all"""


@dataclass(frozen=True)
class Fitted:
    series: Series
    units: Flags  # those of the rule that its model was given
    errors: Errors | None
    failure: str | None = None

    def reason_for(self, year: int) -> str | None:
        """Why the year has no estimate, although it may have been observed."""
        if year in self.series.missing:
            return f"An animal's {self.series.measure.removesuffix('_kg')} is missing"
        return self.failure


class Fitter:
    def __init__(
        self,
        section: str,
        rule: Discards,
        observed: Observed,
        coded: tuple[Mapping[str, Variable], Table],
        doubts: Doubts,
    ) -> None:
        self.section, self.rule, self.observed, self.doubts = section, rule, observed, doubts
        self.sample = Sample.of_units(*coded, observed.year, observed.effort, observed.cluster)
        self.formula = Formula(tuple(rule.fixed_terms), rule.random_column)
        self.rows: Rows = defaultdict(list)
        self._of_year = {
            int(y): np.flatnonzero(observed.year == y) for y in np.unique(observed.year)
        }
        self.refuse_too_large(self.sample.rows)
        self._refuse_weights()
        self._list_units()

    def refuse_too_large(self, rows: int) -> None:
        """`rows` is the height of a design matrix that will be needed."""
        count = self.formula.most_coefficients(self.sample)
        if count > MAX_COEFFICIENTS:
            message = f"The model has {count:,} coefficients, and the limit is {MAX_COEFFICIENTS:,}"
        elif count * rows > MAX_MATRIX_CELLS:
            message = (
                f"The model has {count:,} coefficients for {rows:,} distinct rows of fishing, and"
                f" the limit on their product is {MAX_MATRIX_CELLS:,}"
            )
        else:
            return
        levels = {name: len(v.levels or ()) for name, v in self.sample.variables.items()}
        most = max(levels, key=lambda name: levels[name])
        remedy = f"Use fewer or coarser terms; {most} has the most levels, {levels[most]:,}"
        raise InputError(Fault(message, remedy, rule=self.rule.name))

    def _refuse_weights(self) -> None:
        raise_faults(
            Fault(
                f"{row['species']} is given only by weight, and negative_binomial is for counts",
                f"{_FOR_WEIGHTS}, or leave the species out with `where`",
                rule=self.rule.name,
            )
            for row in self.observed.species
            if row["measures"] == ["weight_kg"] and self.rule.families == ["negative_binomial"]
        )

    def _list_units(self) -> None:
        seen = self.observed
        lists: dict[str, list[object]] = {"trips": [*seen.trips], "hauls": [*seen.hauls]}
        lists |= {"files": [*seen.places.files], "lines": [*seen.places.lines]}
        for year, units in self._of_year.items():
            row = {name: [values[i] for i in units] for name, values in lists.items()}
            self.rows["stored_model_units"].append({"section": self.section, "year": year, **row})

        lines = seen.selection.rows(_CATCH_LINES, ("discard_records",))
        self.rows["stored_model_catch_lines"] += [{"section": self.section, **r} for r in lines]

    def key(self, series: Series) -> Row:
        fate = series.fate if self.section == "discards" else None
        names = {"species": series.species, "measure": series.measure, "fate": fate}
        return {"section": self.section, **names}

    def name(self, series: Series) -> str:
        """As a warning names it."""
        by = "by number" if series.measure == "number" else "by weight"
        return " ".join(filter(None, [self.key(series)["fate"], series.species, by]))

    def fit(self, series: Series) -> Fitted:
        units = series.usable(self.observed.year)
        is_weight = series.measure == "weight_kg"
        families = [f for f in self.rule.families if not (is_weight and f == "negative_binomial")]
        if not families:
            return self._failed(series, units, FOR_COUNTS, f"{_FOR_WEIGHTS} in a second rule")
        if not units.any():
            reason = "No observed year has a whole record of this catch"
            return self._failed(series, units, reason, "Fill it in, or check `recorded_from`")
        rule, sample = self.rule, self.sample if units.all() else self.sample.part(units)
        model, tried = Search(
            sample,
            series.catch[units],
            self.formula,
            families,
            rule.select,
            rule.kept_terms,
            rule.seed,
        ).run()
        if rule.select or len(rule.families) > 1:
            skipped = [f for f in rule.families if f not in families and tried]
            tried += [
                Candidate(f, self.formula, f"not fitted: {FOR_COUNTS.lower()}") for f in skipped
            ]
            self.rows["stored_model_candidates"] += [
                self.key(series) | candidate_row(c) for c in tried
            ]
        try:
            errors = model and Errors(model, self.sample.clusters)
        except NotFittedError as error:
            errors, tried[0].status = None, f"not fitted: the model {error}"
        if not errors:
            reason = tried[0].status.removeprefix("not fitted: ").capitalize()
            if len(families) > 1:
                reason = "No family could be both fitted and cross-validated"
            return self._failed(series, units, reason, "Use fewer terms, or another family")
        family = next((one.family for one in tried if one.chosen), None)
        self._describe(series, units, errors, family)
        return Fitted(series, units, errors)

    def _fit_row(self, series: Series, formula: Formula, family: str | None = None) -> Row:
        variables, families = self.sample.variables, self.rule.families
        return self.key(series) | {
            "family": family or (families[0] if len(families) == 1 else None),
            "terms": str(formula),
            "factors": [name for name in self.formula.columns if variables[name].levels],
            "cluster": self.observed.cluster_column,
        }

    def _failed(self, series: Series, units: Flags, reason: str, remedy: str) -> Fitted:
        status = f"not fitted: {reason[0].lower()}{reason[1:]}"
        row = self._fit_row(series, self.formula) | {"units": int(units.sum()), "status": status}
        self.rows["stored_model_fits"].append(row)
        message = f"{reason}. There is no estimate for"
        self.doubts.add("model_not_fitted", message, remedy, [self.name(series)])
        return Fitted(series, units, None, reason)

    def _describe(self, series: Series, units: Flags, errors: Errors, family: str | None) -> None:
        model, key = errors.model, self.key(series)
        residuals = quantile_residuals(model, self.rule.seed)
        row = self._fit_row(series, model.formula, family) | fit_row(model, residuals[model.in_fit])
        self.rows["stored_model_fits"].append(row)
        if not model.family:
            return
        self.rows["stored_model_coefficients"] += [key | one for one in coefficient_rows(errors)]
        lists = np.zeros((3, len(units)))
        lists[:, units] = model.catch, model.mean, residuals
        for year, of_year in self._of_year.items():
            if lists[1, of_year].any():
                names = ("observed", "fitted", "quantile_residuals")
                values = dict(zip(names, lists[:, of_year].tolist(), strict=True))
                self.rows["stored_model_residual_lists"].append(key | {"year": year, **values})
        self._doubt_variance(series, model, family)

    def _doubt_variance(self, series: Series, model: Model, family: str | None) -> None:
        dispersion = model.dispersion or 0
        if (
            family == "poisson"
            and self.rule.variance == "model"
            and dispersion > OVERDISPERSED_ABOVE
        ):
            self.doubts.add(
                "model_narrow_intervals",
                "The catches vary more than Poisson counts, so the intervals are too narrow",
                'Remove variance = "model", to have the robust variance',
                [f"{self.name(series)} has a dispersion of {dispersion:,.1f}"],
            )
