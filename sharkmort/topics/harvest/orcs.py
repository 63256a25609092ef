"""ORCS, for stocks with only reliable catch: their status chooses a statistic of that catch.

After Berkson et al. (2011) and Free et al. (2017), as applied to Alaska's sharks in 2022.
"""

from statistics import fmean
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from sharkmort.study.keys import Keys

Status: TypeAlias = Literal["underexploited", "fully exploited", "overexploited"]
Score: TypeAlias = Annotated[float, Field(ge=1, le=3)]
Year: TypeAlias = Annotated[int, Field(ge=1800, le=2200)]

FULLY_EXPLOITED_SCORES = (1.5, 2.5)
PERCENTILES = {"underexploited": 90, "fully exploited": 25, "overexploited": 10}
FULLY_EXPLOITED_YEARS = 10
# The median of Free et al. (2017). Those of the other two statuses could not be confirmed.
FULLY_EXPLOITED_SCALAR = 2.16


class Orcs(Keys):
    """`{ score = 1.92, year = 2022 }`. The catch of the assessment's own year is never used."""

    year: Year
    score: Score | None = None
    scores: Annotated[dict[str, Score], Field(min_length=1)] | None = None
    status: Status | None = None
    from_year: Year | None = None

    @model_validator(mode="after")
    def _has_one_status(self) -> Self:
        if sum(given is not None for given in (self.score, self.scores, self.status)) != 1:
            raise ValueError("give one of `score`, `scores` and `status`")
        if self.from_year and self.from_year >= self.year:
            raise ValueError("`from_year` must be before `year`")
        return self

    @property
    def mean_score(self) -> float | None:
        return fmean(self.scores.values()) if self.scores else self.score

    @property
    def stock_status(self) -> Status:
        if self.status:
            return self.status
        assert self.mean_score is not None
        low, high = FULLY_EXPLOITED_SCORES
        if self.mean_score < low:
            return "underexploited"
        return "fully exploited" if self.mean_score <= high else "overexploited"

    @property
    def default_scalar(self) -> float | None:
        return FULLY_EXPLOITED_SCALAR if self.stock_status == "fully exploited" else None

    def columns(self) -> dict[str, object]:
        """Those of declared_harvest_rules. No first year means the whole series."""
        first_year = self.from_year
        if self.stock_status == "fully exploited":
            first_year = max(self.year - FULLY_EXPLOITED_YEARS, first_year or 0)
        return {
            "orcs_status": self.stock_status,
            "orcs_score": self.mean_score,
            "statistic": "percentile",
            "percentile": PERCENTILES[self.stock_status],
            "first_year": first_year,
            "last_year": self.year - 1,
        }
