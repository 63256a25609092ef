"""`[[index]]`: catch rates standardised by a model, as an index of abundance."""

from collections.abc import Iterator
from typing import Literal, Self

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.study.rule import ColumnUse, Rows
from sharkmort.topics.discards.rules.discards import (
    CATCH_COLUMNS,
    UNIT_KINDS,
    Discards,
    Positive,
    Year,
    catch_filters,
)
from sharkmort.topics.discards.rules.model_keys import ModelKeys


class Index(ModelKeys):
    section = "index"
    filtered_kinds = (*UNIT_KINDS, "catch")

    per: str = Field(min_length=1)
    unit: Literal["trip", "haul"] | None = None
    cluster: str | None = None
    variance: Literal["formula", "model"] = "formula"
    seed: int = Field(default=1, ge=0, lt=2**63)

    min_length_cm: Positive | dict[str, Positive] | None = None
    recorded_from: Year | dict[str, Year] | None = None
    mean_weight_kg: Positive | dict[str, Positive] | None = None
    fill_weights: bool = True

    def as_discards(self) -> Discards:
        """The rule that selects the same fishing and animals, of any fate, for the same model."""
        where = {name: wanted for name, wanted in self.where.items() if column_name(name) != "fate"}
        return Discards.model_construct(**dict(self) | {"estimator": "model", "where": where})

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if "year" in (*self.spline_df, self.random_column):
            raise ValueError(
                "an index needs year as a factor; take it out of `smooth` and `random`"
            )
        if column_name(self.per) == "trips" and self.unit == "haul":
            raise ValueError('a rate per trip needs unit = "trip"; remove `unit`')
        if conflict := next(self._model_conflicts(CATCH_COLUMNS), None):
            raise ValueError(conflict)
        return self

    def columns_used(self) -> Iterator[ColumnUse]:
        yield from (use for use in super().columns_used() if column_name(use.column) != "fate")
        yield from self._model_columns_used(UNIT_KINDS)
        for name in self.factors:
            yield ColumnUse("factors", name, UNIT_KINDS)
        if self.cluster:
            yield ColumnUse("cluster", self.cluster, UNIT_KINDS)

    def rows(self) -> Rows:
        selection = self.as_discards()
        row = self.model_dump(include={"description", "fill_weights"}) | {
            "per": selection.denominator,
            "unit": selection.sampling_unit,
            "filters": catch_filters(self.where),
            "variance_method": self.variance,
        }
        return {"declared_index_rules": [row]}


RULES = [Index]
