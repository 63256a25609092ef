"""The bootstrap and the jackknife of one sample, as SQL functions on lists."""

from functools import partial
from typing import TYPE_CHECKING, TypeAlias

from sharkmort.confidence import Z_95
from sharkmort.errors import SharkmortError
from sharkmort.store.functions import Function

if TYPE_CHECKING:
    from sharkmort.topics.discards.stats.intervals import Floats
    from sharkmort.topics.discards.stats.resampling import Sample, Spread

FEWEST_RESAMPLES = 100
MOST_RESAMPLES = 1_000_000

Numbers: TypeAlias = list[float | None] | None
Result: TypeAlias = dict[str, float | str | None]


def bootstrap(
    estimator: str, discards: Numbers, denominators: Numbers, resamples: int, seed: int
) -> Result:
    from sharkmort.topics.discards.stats.resampling import Term

    _check_settings(resamples, seed)
    sample, terms = _sample(estimator, discards, denominators), [Term(1, {"": 1})]
    if isinstance(sample, dict):
        return sample
    [spread, _] = sample.bootstrap(terms, resamples, seed, rescaled=False)
    return _with_spread(float(sample.estimate(terms)[0]), spread)


def bootstrap_mean(values: Numbers, resamples: int, seed: int) -> Result:
    return bootstrap("ratio", values, [1.0] * len(values or ()), resamples, seed)


def bootstrap_median(values: Numbers, resamples: int, seed: int) -> Result:
    import numpy as np

    from sharkmort.topics.discards.stats.resampled_sums import in_fixed_order
    from sharkmort.topics.discards.stats.resampling import spreads, year_deviations

    _check_settings(resamples, seed)
    rates = in_fixed_order(_array(values)[:, None])
    if len(rates) < 2:
        return _too_few(float(rates[0, 0]) if len(rates) else None)
    deviations = year_deviations(rates, np.ones_like(rates), resamples, seed, by_median=True)
    [spread] = spreads(deviations)
    return _with_spread(float(np.median(rates)), spread)


def jackknife(estimator: str, discards: Numbers, denominators: Numbers) -> Result:
    from sharkmort.topics.discards.stats.resampling import Spread, Term

    sample, terms = _sample(estimator, discards, denominators), [Term(1, {"": 1})]
    if isinstance(sample, dict):
        return sample
    variance = float(sample.jackknife_variances(terms)[0])
    margin = Z_95 * variance**0.5
    return _with_spread(float(sample.estimate(terms)[0]), Spread(variance, margin, margin))


def _sample(name: str, discards: Numbers, denominators: Numbers) -> "Sample | Result":
    """The sample, or the result if it cannot be resampled."""
    from sharkmort.topics.discards.stats.resampling import (
        DELTA_LOGNORMAL,
        RATIO,
        Sample,
        Stratum,
        Term,
    )

    d, k = _array(discards), _array(denominators)
    if len(d) != len(k):
        raise SharkmortError(f"Give one denominator per unit: there are {len(k)} for {len(d)}.")
    if not k.any():
        return _too_few(None) | {"reason": "the denominators sum to 0" if len(k) else "no units"}
    estimator = RATIO if name == "ratio" else DELTA_LOGNORMAL
    if estimator is DELTA_LOGNORMAL and d[k == 0].any():
        return _too_few(None) | {"reason": "a unit has discards and a denominator of 0"}
    sample = Sample({"": Stratum(estimator.rows(d[:, None], k))}, estimator)
    return sample if len(d) > 1 else _too_few(float(sample.estimate([Term(1, {"": 1})])[0]))


def _array(values: Numbers) -> "Floats":
    import numpy as np

    array = np.array(values or [], dtype=float)
    if not (np.isfinite(array) & (array >= 0)).all():
        raise SharkmortError(
            "The list has a NULL, negative or infinite value. Leave that unit out,"
            " or write coalesce(value, 0) if it caught nothing."
        )
    return array


def _check_settings(resamples: int | None, seed: int | None) -> None:
    if resamples is None or not FEWEST_RESAMPLES <= resamples <= MOST_RESAMPLES:
        raise SharkmortError(f"Give from {FEWEST_RESAMPLES} to {MOST_RESAMPLES:,} resamples.")
    if seed is None or seed < 0:
        raise SharkmortError("Give a seed of 0 or more.")


def _with_spread(estimate: float, spread: "Spread") -> Result:
    low, high = spread.limits(estimate)
    return _too_few(estimate) | {
        "variance": spread.variance,
        "ci_low": low,
        "ci_high": high,
        "reason": None,
    }


def _too_few(estimate: float | None) -> Result:
    reason = "no units" if estimate is None else "only one unit"
    return {
        "estimate": estimate,
        "variance": None,
        "ci_low": None,
        "ci_high": None,
        "reason": reason,
    }


_RESULT = "struct(estimate double, variance double, ci_low double, ci_high double, reason varchar)"
_UNITS = {"discards": "double[]", "denominators": "double[]"}
_SETTINGS = {"resamples": "bigint", "seed": "bigint"}
_RATES = {"ratio": "the ratio of sums", "delta_lognormal": "Pennington's delta-lognormal rate"}

FUNCTIONS = [
    Function(
        "bootstrap_mean",
        bootstrap_mean,
        {"values": "double[]", **_SETTINGS},
        _RESULT,
        "The mean, with its bootstrap variance and 95% percentile limits.",
    ),
    Function(
        "bootstrap_median",
        bootstrap_median,
        {"values": "double[]", **_SETTINGS},
        _RESULT,
        "The median, with its bootstrap variance and 95% percentile limits.",
    ),
    *(
        Function(
            f"bootstrap_{name}",
            partial(bootstrap, name),
            _UNITS | _SETTINGS,
            _RESULT,
            f"Of units' discards: {words}, its bootstrap variance and 95% percentile limits.",
        )
        for name, words in _RATES.items()
    ),
    *(
        Function(
            f"jackknife_{name}",
            partial(jackknife, name),
            _UNITS,
            _RESULT,
            f"Of units' discards: {words}, its jackknife variance and 95% normal limits.",
        )
        for name, words in _RATES.items()
    ),
]
