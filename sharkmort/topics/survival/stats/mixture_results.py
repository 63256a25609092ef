"""What a mixture fit is asked for, and what it gives."""

from dataclasses import dataclass, field
from typing import Any

from sharkmort.topics.survival.stats.common import LogRatio
from sharkmort.topics.survival.stats.covariates import Term


@dataclass(frozen=True)
class MixtureSettings:
    """The keys of `[[survival]]` that shape the fit."""

    natural_mortality: str = "none"
    likelihood: str = "valid"
    dead_at_release: bool = False
    gamma_max: float = 5.0
    day_zero: float | None = None
    day_zero_as: str = "exact"
    interval: str = "profile"


@dataclass(frozen=True)
class CurvePoint:
    days: float
    survival: float
    ci_low: float
    ci_high: float


@dataclass
class MixtureFit:
    """A row of `survival_fits`, which describes each field, with its curve and effects."""

    n: int
    deaths: int
    natural_mortality: str
    dropped: int = 0
    day_zero_deaths: int = 0
    day_zero: float | None = None
    prm: float | None = None
    prm_se: float | None = None
    prm_ci_low: float | None = None
    prm_ci_high: float | None = None
    alpha: float | None = None
    alpha_se: float | None = None
    gamma: float | None = None
    gamma_se: float | None = None
    m: float | None = None
    m_se: float | None = None
    m_ci_low: float | None = None
    m_ci_high: float | None = None
    dead_at_release: float | None = None
    loglik: float | None = None
    aic: float | None = None
    status: str = "ok"
    reason: str | None = None
    ci_method: str | None = None
    curve: list[CurvePoint] = field(default_factory=list)
    effects: dict[Term, LogRatio] = field(default_factory=dict)

    def as_row(self) -> dict[str, Any]:
        why = "It does not vary, or repeats the other covariates" if self.curve else self.reason
        effects = [
            vars(term) | effect.as_row("odds_ratio") | {"reason": None if effect.se else why}
            for term, effect in self.effects.items()
        ]
        return vars(self) | {"curve": [vars(point) for point in self.curve], "effects": effects}
