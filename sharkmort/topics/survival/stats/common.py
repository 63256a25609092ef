"""The array types and constants of survival analysis."""

from dataclasses import dataclass
from math import erfc, exp, sqrt
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from sharkmort.confidence import Z_95

Floats: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]
Indices: TypeAlias = NDArray[np.intp]

DAYS_PER_YEAR = 365.0
_LARGEST_LOG = 700.0


@dataclass(frozen=True)
class LogRatio:
    """A regression coefficient with its Wald test, and the ratio that it stands for."""

    coef: float | None = None
    se: float | None = None
    p: float | None = None
    ratio: float | None = None
    ci_low: float | None = None
    ci_high: float | None = None

    def as_row(self, ratio_name: str) -> dict[str, float | None]:
        return {ratio_name if key == "ratio" else key: value for key, value in vars(self).items()}


def log_ratio(coef: float, se: float) -> LogRatio:
    p = erfc(abs(coef / se) / sqrt(2))
    if abs(coef) + Z_95 * se > _LARGEST_LOG:  # a covariate in tiny units
        return LogRatio(coef, se, p)
    return LogRatio(coef, se, p, exp(coef), exp(coef - Z_95 * se), exp(coef + Z_95 * se))
