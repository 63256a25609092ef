"""Gives each modelled year the interval that the rule asks for, or says why it has none."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from sharkmort.store.queries import Row
from sharkmort.topics.discards.stats.intervals import lognormal_limits, normal_limits
from sharkmort.topics.discards.steps.intervals.limits import ASSUMED_WEIGHT_KG
from sharkmort.topics.modelling.stats.limits import Evidence, calibrated
from sharkmort.topics.modelling.stats.sample import Floats, sum_by
from sharkmort.topics.modelling.steps.fitting import Fitted, Fitter
from sharkmort.topics.modelling.steps.fleet_doubts import no_variance


def interval_rows(
    fitter: Fitter,
    fates: Sequence[Fitted],
    years: Sequence[int],
    evidence: Mapping[tuple[str, int], Evidence | str],
) -> Iterator[Row]:
    """`evidence` is by fate, or total, and year. A text there says why there is no estimate."""
    rule, sample = fitter.rule, fitter.sample
    catches = {
        f.series.fate: sum_by(sample.cluster, f.series.catch, sample.clusters) for f in fates
    }
    both = catches["total"] = catches["live"] + catches["dead"]
    one_animal, note = _one_animal(fitter, fates[0]), None
    if not (one_animal or both.any()):
        one_animal = ASSUMED_WEIGHT_KG
        note = f"None was seen in any year; an animal is assumed to weigh {one_animal:g} kg"
        if rule.interval == "calibrated":
            message = f"{note}, in the upper limits of"
            fitter.doubts.add(
                "discard_intervals", message, "Give `mean_weight_kg`", [fates[0].series.species]
            )
    for fate, own in catches.items():
        usable: dict[int, Evidence] = {}
        for year in years:
            found = evidence.get((fate, year), "The year has no estimate")
            why_not = found if isinstance(found, str) else _why_none(fitter, found)
            if isinstance(found, Evidence) and not why_not:
                usable[year] = found
            else:
                yield {"fate": fate, "year": year, "ci_method": "none", "ci_note": why_not}
        if not usable:
            continue
        # Where this fate was never seen, a catch is taken to be like those of the other.
        seen = own[own > 0] if own.any() else both[both > 0]
        typical = float(seen.mean()) if seen.size else 0.0
        limits = _limits(fitter, list(usable.values()), one_animal or 0, typical)
        for year, values in zip(usable, np.transpose(limits).tolist(), strict=True):
            row = dict(zip(("ci_low", "ci_high", "tail_allowance"), values, strict=False))
            row |= {"fate": fate, "year": year, "ci_method": rule.interval}
            yield row | {"ci_note": note if rule.interval == "calibrated" else None}


def _why_none(fitter: Fitter, year: Evidence) -> str | None:
    method = fitter.rule.interval
    needs_none = method == "calibrated" and not (year.estimate and year.unobserved)
    if np.isnan(year.variance) and not needs_none:
        return no_variance(fitter.rule)
    if method == "lognormal" and not year.estimate:
        return "An estimate of 0 has no lognormal interval"
    return None


def _limits(
    fitter: Fitter, years: list[Evidence], one_animal: float, mean_catch: float
) -> tuple[Floats, ...]:
    if fitter.rule.interval == "calibrated":
        return calibrated(years, one_animal, mean_catch, fitter.sample.clusters)
    estimate, variance = np.array([(year.estimate, year.variance) for year in years]).T
    return (normal_limits if fitter.rule.interval == "normal" else lognormal_limits)(
        estimate, variance
    )


def _one_animal(fitter: Fitter, fitted: Fitted) -> float | None:
    """1 by number. By weight, the mean weight of an animal where that is known."""
    if fitted.series.measure == "number":
        return 1.0
    species = fitted.series.species
    weight, number = (
        np.ravel(
            [s.catch for s in fitter.observed.series if (s.species, s.measure) == (species, m)]
        )
        for m in ("weight_kg", "number")
    )
    if number.size and (has_both := (weight > 0) & (number > 0)).any():
        return float(weight[has_both].sum() / number[has_both].sum())
    [declared] = [
        row["mean_weight_kg"] for row in fitter.observed.species if row["species"] == species
    ]
    return float(declared) if declared else None
