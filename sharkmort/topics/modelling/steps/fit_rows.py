"""A fitted model as rows of `model_fits`, `model_coefficients` and `model_candidates`."""

from collections.abc import Iterator

import numpy as np

from sharkmort.store.queries import Row
from sharkmort.topics.modelling.stats.design import cell_name
from sharkmort.topics.modelling.stats.errors import Errors
from sharkmort.topics.modelling.stats.model import Model, Part
from sharkmort.topics.modelling.stats.residuals import ks_distance, zeros_expected
from sharkmort.topics.modelling.stats.sample import Floats
from sharkmort.topics.modelling.stats.selection import Candidate, status_of

ALIASED = "Dropped: it is aliased with earlier terms, or does not vary"
SETTLED = {
    0.0: "No catch was seen, so its mean is 0 and its units leave the fit",
    1.0: "Every unit caught some, so its presence is 1 and its units leave this part",
}


def fit_row(model: Model, residuals: Floats) -> Row:
    """`residuals` are those of the units in the fit."""
    units = int(model.in_fit.sum())
    row = {"terms": str(model.formula), "units": units, "status": status_of(model)}
    if not model.family:
        return row
    return row | {
        "parameters": model.parameters,
        "loglik": model.loglik,
        "aic": -2 * model.loglik + 2 * model.parameters,
        "bic": -2 * model.loglik + np.log(units) * model.parameters,
        **model.own_parameters,
        "dispersion": model.dispersion,
        "zeros_observed": int((model.catch[model.in_fit] == 0).sum()),
        "zeros_expected": zeros_expected(model),
        "ks_distance": ks_distance(residuals),
    }


def candidate_row(candidate: Candidate) -> Row:
    same = ("family", "criterion", "weight", "cv_rmse", "cv_mean_error", "chosen", "status")
    return {name: getattr(candidate, name) for name in same} | {"terms": str(candidate.formula)}


def coefficient_rows(errors: Errors) -> list[Row]:
    model, each = errors.model, np.eye(errors.size)
    se_model = np.sqrt(errors.model_variance(each))
    se_robust = np.sqrt(errors.robust_variance(each)) if model.spare_units > 0 else None
    settled = list(_settled_rows(model))
    named = {(row["term"], row["level"]) for row in settled}
    rows, place = [], 0
    for part in model.parts:
        coefs = iter(part.coef)
        for name, term, level, is_kept in _columns(model, part):
            row: Row = {"part": name, "term": term, "level": level}
            if is_kept:
                row |= {"coef": next(coefs), "se_model": se_model[place]}
                rows.append(row | {"se_robust": None if se_robust is None else se_robust[place]})
                place += 1
            elif (term, level) not in named:
                rows.append(row | {"reason": ALIASED})
    return rows + settled


def _columns(model: Model, part: Part) -> Iterator[tuple[str, str, str | None, bool]]:
    for (term, level), is_kept in zip(part.design.labels, part.design.is_kept, strict=True):
        yield part.name, term, level, is_kept
    for level in part.design.random_levels:
        random = str(model.formula.random)
        yield "random", random, cell_name(model.sample, (random,), level), True


def _settled_rows(model: Model) -> Iterator[Row]:
    part = "presence" if model.family and model.family.is_delta else "mean"
    for settled in model.settled:
        for cell in settled.cells:
            level = cell_name(model.sample, settled.term, cell)
            reason = SETTLED[settled.presence]
            yield {"part": part, "term": ":".join(settled.term), "level": level, "reason": reason}
