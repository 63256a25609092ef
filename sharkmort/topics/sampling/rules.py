"""Rules that describe the observed sample: its lengths, and the coverage to plan for."""

from collections.abc import Iterable
from typing import Annotated, Self

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.study.rule import ColumnUse, Rows, Rule
from sharkmort.topics.discards.rules.discards import catch_filters

UNREAD_COLUMNS = (
    "number",
    "weight_kg",
    "weight_form",
    "total_length_cm",
    "precaudal_length_cm",
    "sampled_fraction",
)


class Lengths(Rule):
    section = "lengths"
    filtered_kinds = ("catch", "hauls", "trips")

    by: list[str] = Field(default_factory=list)
    bin_cm: float = Field(default=5, ge=0.1)

    @model_validator(mode="after")
    def _names_what_it_reads(self) -> Self:
        for name in map(column_name, [*self.by, *self.where]):
            if name in UNREAD_COLUMNS:
                raise ValueError(f"lengths cannot be chosen or divided by {name}; remove it")
        return self

    def columns_used(self) -> Iterable[ColumnUse]:
        return [
            *super().columns_used(),
            *(ColumnUse("by", c, self.filtered_kinds) for c in self.by),
        ]

    def rows(self) -> Rows:
        by = [name for name in map(column_name, self.by) if name not in ("species", "year")]
        row = {"by_columns": by, "bin_cm": self.bin_cm, "filters": catch_filters(self.where)}
        return {"declared_length_rules": [row]}


class Planning(Rule):
    """The defaults are in the view `sampling_settings`, which studies without this also read."""

    section = "planning"
    is_settings = True

    target_cvs: list[Annotated[float, Field(gt=0, le=1)]] | None = Field(
        default=None, min_length=1, max_length=10
    )
    warn_coverage_below: float | None = Field(default=None, ge=0, le=1)
    warn_driver_share: float | None = Field(default=None, gt=0, le=1)

    def rows(self) -> Rows:
        row = self.model_dump(include={"warn_coverage_below", "warn_driver_share"})
        target_cvs = sorted(set(self.target_cvs)) if self.target_cvs else None
        return {"declared_planning_rules": [row | {"target_cvs": target_cvs}]}


RULES = [Lengths, Planning]
