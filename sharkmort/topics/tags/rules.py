"""`[[fates]]`: the thresholds by which some tags' depths are read."""

from collections.abc import Iterable
from typing import Literal, Self

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.study.keys import filters
from sharkmort.study.rule import ColumnUse, Rows, Rule


class Fates(Rule):
    section = "fates"
    filtered_kinds = ("tags", "depths", "tag_deployments")

    flat_hours: float = Field(default=8, gt=0)
    flat_range_m: float = Field(default=6, ge=0)
    bottom_m: float = Field(default=10, gt=0)
    surface_m: float = Field(default=5, ge=0)
    surface_hours: float = Field(default=6, gt=0)
    release_depth_m: float = Field(default=1000, gt=0)
    max_gap_hours: float = Field(default=3, gt=0)
    bin_hours: Literal[4, 6, 8, 12] = 4
    shallow_m: float = Field(default=60, gt=0)
    shallow_share: float = Field(default=0.95, gt=0, le=1)
    recovery_window_days: int = Field(default=30, ge=3, le=3650)
    separation: Literal["likelihood", "difference"] = "likelihood"
    catch_days: float = Field(default=1, ge=0)
    normal_days: float = Field(default=5, gt=0)
    zero_offset_m: float = Field(default=0, ge=-100, le=100)

    @model_validator(mode="after")
    def _depths_in_order(self) -> Self:
        if not self.surface_m <= self.bottom_m < self.release_depth_m:
            raise ValueError("`surface_m`, `bottom_m` and `release_depth_m` must each be deeper")
        return self

    def rows(self) -> Rows:
        return {"declared_fate_rules": [{"filters": filters(self.where)}]}

    def columns_used(self) -> Iterable[ColumnUse]:
        """Of the depths' own columns, only the tag and the species describe an animal."""
        return [
            ColumnUse(
                "where",
                column,
                self.filtered_kinds if column_name(column) in ("tag", "species") else ("tags",),
            )
            for column in self.where
        ]


RULES = [Fates]
