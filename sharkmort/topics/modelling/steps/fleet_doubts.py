"""Warns where the fleet is unlike what was observed, or a model's interval is not to be trusted."""

import numpy as np

from sharkmort.store.queries import Row
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.stats.design import Term, cell_name, cell_of
from sharkmort.topics.modelling.stats.model import Model
from sharkmort.topics.modelling.stats.sample import Fleet, Indices, Sample, is_among
from sharkmort.topics.modelling.stats.totals import YearTotal
from sharkmort.topics.modelling.steps.doubts import Doubts
from sharkmort.topics.modelling.steps.fitting import Fitter

# Shares of a year's effort, above which these are worth a warning.
EXTRAPOLATED_SHARE = 0.2
LONE_LEVEL_SHARE = 0.1
# The upper limit has room for about this many more catches, at the year's own raising factor.
CATCHES_IN_LIMIT = 2
# The share of an estimate that one more catch must add, to be worth a warning.
ONE_CATCH_SHARE = 0.1


def no_variance(rule: Discards) -> str:
    if rule.variance == "model":
        return f"The model's variance needs the fleet's number of {rule.sampling_unit}s"
    return "One unit or cluster gives no variance, nor does a model that fits every unit exactly"


def of_rule(rule: Discards, doubts: Doubts) -> None:
    if "year" in (*rule.spline_df, rule.random_column):
        form = "random" if rule.random_column == "year" else "smooth"
        doubts.add(
            "model_narrow_intervals",
            f"Year is {form}, so each year borrows from the others. The intervals leave out"
            " that bias, and are too narrow",
            "Keep year a factor, unless the species is too rare for that",
        )


def of_missing_fleet(fitter: Fitter, fleet: Fleet, stratum_of_unit: Indices) -> None:
    """A stratum that has no fleet at all has a warning of its own."""
    sample = fitter.sample
    rows = sample.row[is_among(stratum_of_unit, fleet.stratum)]
    for name in (name for name in fitter.rule.model_columns if sample.variables[name].levels):
        for level in np.setdiff1d(sample.table[name][rows], fleet.table[name]):
            fitter.doubts.add(
                "model_levels_without_fleet",
                "These levels were observed in a year in which the fleet totals have none of"
                " their fishing, so the estimate may leave it out",
                "Add them to the fleet totals, and check that both files spell them alike",
                [f"{fleet.year[0]} {_name(sample, (name,), level)}"],
            )


def of_levels(fitter: Fitter, model: Model, fleet: Fleet) -> None:
    sample = model.sample
    has_catch = model.mean[sample.year == fleet.year[0]].any()
    is_named = np.zeros(len(fleet.year), bool)
    for term, is_unobserved in model.unobserved(fleet.table):
        cells = cell_of(sample, term, fleet.table)
        # An unobserved level is named, and not each of its cells too.
        if (unnamed := is_unobserved & ~is_named if len(term) == 2 else is_unobserved).any():
            fitter.doubts.add(
                "model_unobserved_levels",
                "These levels were never observed, so their fishing has no estimate",
                "See unobserved_share. Check that both files spell them alike, or merge levels",
                (_name(sample, term, cell) for cell in np.unique(cells[unnamed])),
            )
        is_named |= is_unobserved & (len(term) == 1)
        for cell in model.lone_levels.get(term, ()) if has_catch else ():
            if fleet.effort @ (cells == cell) > LONE_LEVEL_SHARE * fleet.effort.sum():
                fitter.doubts.add(
                    "model_lone_levels",
                    f"The rate of these levels rests on one {_independent(fitter)}, whose error the"
                    " variance cannot show, and they hold over a tenth of a year's effort",
                    "Merge them with other levels",
                    [_name(sample, term, cell)],
                )


def of_empty_levels(fitter: Fitter, model: Model, total: YearTotal, fleet: Fleet) -> None:
    if not total.predicted:
        return
    one_catch = model.catch[model.catch > 0].mean()
    most = max(CATCHES_IN_LIMIT * total.raising, ONE_CATCH_SHARE * total.predicted / one_catch)
    for (term, cell), effort in model.empty_levels.items():
        if fleet.effort @ (cell_of(model.sample, term, fleet.table) == cell) > most * effort:
            fitter.doubts.add(
                "model_empty_levels",
                "These levels have a rate of 0 because nothing was caught there, but they were"
                " observed too little to show that, and the limits do not allow for it",
                "Merge them with other levels, or compare the ratio estimator's limits",
                [_name(model.sample, term, cell)],
            )


def _name(sample: Sample, term: Term, cell: int) -> str:
    return f"{':'.join(term)}={cell_name(sample, term, cell)}"


def _independent(fitter: Fitter) -> str:
    return fitter.observed.cluster_column or fitter.rule.sampling_unit


def of_total(
    fitter: Fitter, model: Model, total: YearTotal, fleet: Fleet, strata: list[Row]
) -> None:
    greatest_rate = (model.catch / model.sample.effort).max()
    doubts, rule, year, effort = fitter.doubts, fitter.rule, fleet.year[0], fleet.effort.sum()
    if total.is_exceeded.any():
        doubts.add(
            "model_exceeds_fleet",
            "The model predicts more for the observed units than for the whole fleet, so the"
            " estimate is only the catch seen",
            "Check that the fleet totals are complete, and in the observers' units",
            (
                f"{year} {strata[i]['stratum']}".removesuffix(" all")
                for i in total.strata[total.is_exceeded]
            ),
        )
    if total.extrapolated_effort > EXTRAPOLATED_SHARE * effort:
        doubts.add(
            "model_extrapolated",
            f"Over {EXTRAPOLATED_SHARE:.0%} of the fleet's effort has a term outside the range"
            " observed",
            "See extrapolated_share in model_totals, and check that both files use the same units",
            [year],
        )
    elif total.extrapolated_catch > EXTRAPOLATED_SHARE * total.predicted:
        doubts.add(
            "model_extrapolated",
            f"Over {EXTRAPOLATED_SHARE:.0%} of the predicted catch is from fishing that has a term"
            " outside the range observed",
            "Look in the fleet totals for slips and codes such as 999, or put the term in `smooth`",
            [year],
        )
    if total.predicted > (1 + 1e-6) * greatest_rate * effort:
        doubts.add(
            "model_runs_away",
            "The model gives the whole fleet a higher rate than any observed unit had",
            "It is extrapolating. Use fewer terms, and compare the ratio estimator",
            [year],
        )
    if total.aliased_effort:
        doubts.add(
            "model_aliased",
            "The observed units cannot tell two terms apart, so the later was dropped, but the"
            " fleet differs in it. The estimate depends on which was dropped",
            "See `reason` in model_coefficients, and remove a term or merge levels",
            [year],
        )
    if np.isnan(total.variance_model if rule.variance == "model" else total.variance_robust):
        remedy = "Observe more, or put year in `smooth`"
        if rule.variance == "model":
            remedy = (
                f'Give `{rule.sampling_unit}s` in the fleet totals, or remove variance = "model"'
            )
        doubts.add("model_without_variance", no_variance(rule), remedy, [year])
