"""Chooses the terms by an information criterion, and the family by cross-validation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from sharkmort.topics.modelling.stats.design import Formula, Term
from sharkmort.topics.modelling.stats.model import Model, fit_model
from sharkmort.topics.modelling.stats.newton import NotFittedError
from sharkmort.topics.modelling.stats.sample import Floats, Indices, Sample

MAX_SUBSETS = 256
FOLDS = 10
LEAST_RANDOM_SD = 1e-3


@dataclass
class Candidate:
    """A model that was tried. Only its figures are kept, as its matrices may be large."""

    family: str
    formula: Formula
    status: str
    loglik: float | None = None  # None if it was not fitted
    parameters: int = 0  # with the levels that were settled, as each has a free mean
    dispersion: float | None = None
    criterion: float | None = None
    weight: float | None = None
    cv_rmse: float | None = None
    cv_mean_error: float | None = None
    chosen: bool = False


def status_of(model: Model) -> str:
    if not model.family:
        return "not fitted, as there was no catch; the mean is 0"
    is_least = model.random_sd and model.random_sd < LEAST_RANDOM_SD
    limits = [
        model.family.at_limit(),
        "random_sd is at its lower limit, as the levels do not differ" if is_least else None,
    ]
    return "; ".join(filter(None, ["converged", *limits]))


@dataclass(frozen=True)
class Search:
    sample: Sample
    catch: Floats
    formula: Formula  # the fullest
    families: Sequence[str]
    criterion: str | None = None  # aic or bic; None selects no terms
    kept: Sequence[Term] = ()
    seed: int = 1

    def run(self) -> tuple[Model | None, list[Candidate]]:
        """The chosen model, if any could be fitted, and all that were tried."""
        if not self.catch.any():
            return fit_model(self.sample, self.catch, self.formula, self.families[0]), []
        tried: list[Candidate] = []
        finalists: list[tuple[Candidate, Model]] = []
        for family in self.families:
            own = self._select_terms(family) if self.criterion else []
            if own and (best := own[0]).criterion is not None:
                finalists.append((best, fit_model(self.sample, self.catch, best.formula, family)))
            elif not own:
                best, model = self._try(family, self.formula)
                own = [best]
                finalists += [(best, model)] if model else []
            tried += own
        if len(finalists) > 1:
            self.cross_validate([candidate for candidate, _ in finalists])
            finalists = [pair for pair in finalists if pair[0].cv_rmse is not None]
            # Rounding must not decide between families that predict alike: the first listed wins.
            finalists.sort(key=lambda pair: float(f"{pair[0].cv_rmse:.9g}"))
        if not finalists:
            return None, tried
        finalists[0][0].chosen = True
        return finalists[0][1], tried

    def _try(self, family: str, formula: Formula) -> tuple[Candidate, Model | None]:
        try:
            model = fit_model(self.sample, self.catch, formula, family)
        except NotFittedError as error:
            return Candidate(family, formula, f"not fitted: the model {error}"), None
        parameters = model.parameters + _settled_parameters(model)
        status = status_of(model)
        return Candidate(family, formula, status, model.loglik, parameters, model.dispersion), model

    def _select_terms(self, family: str) -> list[Candidate]:
        least, model = self._try(family, replace(self.formula, terms=tuple(self.kept)))
        tried = {least.formula.terms: least}

        def ranked(subsets: Sequence[tuple[Term, ...]]) -> list[Candidate]:
            for terms in (terms for terms in subsets if terms not in tried):
                tried[terms], _ = self._try(family, replace(self.formula, terms=terms))
            self._score(list(tried.values()), model)
            return sorted((tried[terms] for terms in subsets), key=_rank)

        subsets = list(islice(self._subsets(self.formula.terms), MAX_SUBSETS + 1))
        if len(subsets) <= MAX_SUBSETS:
            ranked(subsets)
        else:
            [best] = ranked([self.formula.terms])
            while smaller := self._without_one(best.formula.terms):
                step = ranked(smaller)[0]
                if _rank(best) < _rank(step):
                    break
                best = step
        return sorted(tried.values(), key=_rank)

    def _subsets(self, terms: tuple[Term, ...]) -> Iterator[tuple[Term, ...]]:
        """An interaction needs its main effects, which stand before it."""
        if not terms:
            yield ()
            return
        last = terms[-1]
        for earlier in self._subsets(terms[:-1]):
            if len(last) == 1 or all((name,) in earlier for name in last):
                yield (*earlier, last)
            if last not in self.kept:
                yield earlier

    def _without_one(self, terms: tuple[Term, ...]) -> list[tuple[Term, ...]]:
        needed = {*self.kept, *((name,) for term in terms if len(term) == 2 for name in term)}
        return [tuple(t for t in terms if t != out) for out in terms if out not in needed]

    def _score(self, tried: list[Candidate], least: Model | None) -> None:
        """Units and levels that the smallest model leaves out count in no model's criterion."""
        fitted = [one for one in tried if one.loglik is not None]
        if not fitted:
            return
        fullest = max(fitted, key=lambda one: (one.dispersion is not None, one.parameters))
        scale = (fullest.family == "poisson" and fullest.dispersion) or 1.0
        units = least.in_fit.sum() if least else len(self.catch)
        penalty = 2.0 if self.criterion == "aic" else np.log(units)
        shared = _settled_parameters(least) if least else 0
        values = np.array(
            [-2 * (one.loglik or 0) / scale + penalty * (one.parameters - shared) for one in fitted]
        )
        weights = np.exp((values.min() - values) / 2)
        for one, value, weight in zip(fitted, values, weights / weights.sum(), strict=True):
            one.criterion, one.weight = float(value), float(weight)

    def folds(self) -> Indices:
        """The fold of each unit. Whole clusters are dealt out at random."""
        clusters, cluster = np.unique(self.sample.cluster, return_inverse=True)
        return (np.random.default_rng(self.seed).permutation(len(clusters)) % FOLDS)[cluster]

    def held_out(self, family: str, formula: Formula) -> Floats:
        """Each unit's catch as predicted without its fold; NaN if a level is only in that fold."""
        sample, folds = self.sample, self.folds()
        predicted = np.full(len(folds), np.nan)
        for fold in np.unique(folds):
            out = folds == fold
            model = fit_model(sample, self.catch, formula, family, ~out)
            predicted[out] = np.where(model.fitted.is_known[sample.row], model.mean, np.nan)[out]
        return predicted

    def cross_validate(self, candidates: Sequence[Candidate]) -> None:
        """All are judged on the units that all can predict."""
        errors = []
        for one in candidates:
            try:
                errors.append((one, self.held_out(one.family, one.formula) - self.catch))
            except NotFittedError as error:
                one.status = f"not cross-validated: without one fold, the model {error}"
        common = ~np.isnan(sum((error for _, error in errors), self.catch))
        for one, misses in errors:
            if common.any():
                one.cv_rmse = float(np.sqrt(np.mean(misses[common] ** 2)))
                one.cv_mean_error = float(misses[common].mean())
            else:
                one.status = "not cross-validated: no fold can be predicted from the others"


def _rank(candidate: Candidate) -> tuple[float, int]:
    """Models that were not fitted come last, the smallest first."""
    criterion = np.inf if candidate.criterion is None else round(candidate.criterion, 7)
    return criterion, len(candidate.formula.terms)


def _settled_parameters(model: Model) -> int:
    """A level with no catch has lost its coefficient in both parts of a delta model."""
    both = bool(model.family and model.family.is_delta)
    return sum(len(one.cells) * (1 + (both and not one.presence)) for one in model.settled)
