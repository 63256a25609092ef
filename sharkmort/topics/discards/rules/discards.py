"""`[[discards]]`: how observed discards are raised to the fleet."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, Self, TypeAlias, get_args

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.study.keys import Keys, Where, YearRange, filters
from sharkmort.study.kind import all_kinds
from sharkmort.study.rule import ColumnUse, Rows, Rule
from sharkmort.topics.discards.kinds.observer import LENGTHS
from sharkmort.topics.discards.rules.model_keys import ModelKeys

UNIT_KINDS = ("trips", "hauls")
OBSERVED_KINDS = (*UNIT_KINDS, "observer_totals")
# These describe an animal. They never select fishing, even where another file has such a header.
CATCH_COLUMNS = (
    "species",
    "fate",
    "status_at_haul",
    "number",
    "weight_kg",
    "weight_form",
    "sex",
    *LENGTHS,
)
OWN_DENOMINATORS = ("kept_kg", "effort", "trips", "hauls")
RESAMPLING = ("bootstrap", "jackknife")
MAX_RESAMPLES = 1_000_000
MAX_POOL_STEPS = 20
ALL_LEVELS = -1.0

DesignBased: TypeAlias = Literal["ratio", "combined_ratio", "delta_lognormal"]
Positive: TypeAlias = Annotated[float, Field(gt=0)]
Year: TypeAlias = Annotated[int, Field(ge=1000, le=2200)]
PoolStep: TypeAlias = Annotated[dict[str, Literal["all"] | Positive], Field(min_length=1)]


def catch_filters(where: Where) -> list[dict[str, Any]]:
    """A code of the catch may be spelt as its file has it: sex = "F" also selects female."""
    found = filters(where)
    for one in found:
        codes = [all_kinds()["catch"].code_for(one["column_name"], text) for text in one["texts"]]
        one["texts"] = list(dict.fromkeys(one["texts"] + codes))
    return found


class Pool(Keys):
    min_units: int = Field(ge=1, le=1_000_000_000)
    steps: list[PoolStep] = Field(min_length=1, max_length=MAX_POOL_STEPS)

    def reaches(self, columns: list[str]) -> list[list[float]]:
        """For each step, added to those before it, how far it reaches in each column."""
        reach = dict.fromkeys(columns, 0.0)
        steps = []
        for step in self.steps:
            for name, far in step.items():
                before = reach[column_name(name)]
                is_all = isinstance(far, str) or before == ALL_LEVELS
                reach[column_name(name)] = ALL_LEVELS if is_all else max(before, float(far))
            steps.append(list(reach.values()))
        return steps


class Backcalculation(Keys):
    years: YearRange
    rate: Literal["mean_of_strata", "median_of_years", "pooled"] = "mean_of_strata"
    by: list[str] = Field(default_factory=list)
    reference_years: YearRange | None = None


class Discards(ModelKeys):
    section = "discards"
    filtered_kinds = (*OBSERVED_KINDS, "catch", "fleet_totals")

    estimator: Literal[DesignBased, "model"] = "ratio"
    per: str = Field(min_length=1)
    strata: list[str] = Field(default_factory=list)
    unit: Literal["trip", "haul"] | None = None
    cluster: str | None = None
    interval: Literal["calibrated", "normal", "lognormal", "bootstrap"] = "calibrated"
    variance: Literal["formula", "bootstrap", "jackknife", "model"] = "formula"
    resamples: int = Field(default=10_000, ge=100, le=MAX_RESAMPLES)
    seed: int = Field(default=1, ge=0, lt=2**63)
    pool: Pool | None = None
    backcalculate: Backcalculation | None = None
    supplied_correlation: float | None = Field(default=None, ge=-1, le=1)

    # The record rules. One value holds for every species; a table gives each its own.
    unknown_fate: Literal["by_status", "live", "dead"] = "by_status"
    min_length_cm: Positive | dict[str, Positive] | None = None
    suspect_trip_undersized: int | None = Field(default=None, ge=1, le=1_000_000_000)
    recorded_from: Year | dict[str, Year] | None = None
    mean_weight_kg: Positive | dict[str, Positive] | None = None
    fill_weights: bool = True
    kept_from_catch: bool = False

    @property
    def excludes(self) -> bool:
        conditions = filters(self.where)
        return any(one["negated"] and one["column_name"] not in CATCH_COLUMNS for one in conditions)

    @property
    def denominator(self) -> str:
        return column_name(self.per)

    @property
    def is_design_based(self) -> bool:
        """Any other estimator stores its own covariances and limits."""
        return self.estimator in get_args(DesignBased)

    @property
    def departs_from_own_ratio(self) -> bool:
        return self.pool is not None or self.estimator == "delta_lognormal"

    @property
    def sampling_unit(self) -> str:
        return self.unit or ("haul" if self.denominator == "hauls" else "trip")

    @property
    def cluster_column(self) -> str | None:
        return column_name(self.cluster) if self.cluster else None

    @property
    def stratum_columns(self) -> list[str]:
        """Those other than year, which is always one."""
        return [name for name in dict.fromkeys(map(column_name, self.strata)) if name != "year"]

    @property
    def amount_terms(self) -> list[str]:
        """The columns of a model that add up over hauls and trips."""
        amounts = (*OWN_DENOMINATORS, self.denominator)
        return [name for name in self.model_columns if name in amounts]

    @classmethod
    def not_inherited(cls, inherited: Mapping[str, Any], own: Mapping[str, Any]) -> Iterator[str]:
        estimator = own.get("estimator")
        if estimator in get_args(DesignBased):
            yield from ModelKeys.model_fields.keys() - Rule.model_fields.keys()
            yield from ["variance"] * (inherited.get("variance") == "model")
        if estimator in ("model", "combined_ratio"):
            yield "pool"
        if estimator == "model":
            yield "backcalculate"
            yield from (key for key in ("interval", "variance") if inherited.get(key) in RESAMPLING)
        if column_name(str(own.get("per", "kept_kg"))) != "kept_kg":
            yield "kept_from_catch"

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if conflict := next(self._conflicts(), None):
            raise ValueError(conflict)
        return self

    def _conflicts(self) -> Iterator[str]:
        yield from self._estimator_conflicts()
        for name in self.stratum_columns:
            if name in CATCH_COLUMNS:
                yield (
                    f"`strata` names {name}, which describes the catch and not the fishing; "
                    "results are always by species and fate, and `where` selects by the rest"
                )
        if "fate" in map(column_name, self.where):
            yield "`where` on fate would make the other fate 0; results are always by fate"
        if self.denominator == "trips" and self.sampling_unit == "haul":
            yield 'a rate per trip needs unit = "trip"; remove `unit`, or say per = "hauls"'
        if self.pool and self.estimator == "combined_ratio":
            yield "a combined ratio already shares one rate over the year; remove `pool`"
        if self.cluster and self.estimator == "delta_lognormal":
            yield (
                "the delta-lognormal variance has no form for clusters; remove `cluster`, or the"
                " `based_on` that brings it"
            )
        if self.suspect_trip_undersized and not self.min_length_cm:
            yield "`suspect_trip_undersized` counts animals under `min_length_cm`; add that key"
        if self.kept_from_catch and self.denominator != "kept_kg":
            yield '`kept_from_catch` applies only with per = "kept_kg"; remove it'
        for name in (name for step in (self.pool.steps if self.pool else ()) for name in step):
            if column_name(name) not in ("year", *self.stratum_columns):
                yield f"a step of `pool` names {name}, which is not in `strata`; add it there"
        for name in self.backcalculate.by if self.backcalculate else ():
            if column_name(name) not in self.stratum_columns:
                yield f"`backcalculate.by` names {name}; choose from `strata`, other than year"

    def _estimator_conflicts(self) -> Iterator[str]:
        if self.is_design_based:
            for key in self._model_keys_set() + ["variance"] * (self.variance == "model"):
                yield f'this `{key}` applies only to estimator = "model"; say that, or remove it'
            return
        yield from self._model_conflicts(CATCH_COLUMNS)
        if self.pool:
            yield "a model already borrows across strata through its terms; remove `pool`"
        if self.backcalculate:
            yield (
                "a model cannot be back-calculated; remove `backcalculate`."
                " With year in `smooth`, it predicts the years that were not observed"
            )
        for key in ("interval", "variance"):
            if (method := getattr(self, key)) in RESAMPLING:
                yield f'a model is not resampled; remove {key} = "{method}"'

    def columns_used(self) -> Iterator[ColumnUse]:
        yield from super().columns_used()
        for name in self.stratum_columns:
            yield ColumnUse("strata", name, OBSERVED_KINDS)
            yield ColumnUse("strata", name, ("fleet_totals",))
        if self.cluster:
            yield ColumnUse("cluster", self.cluster, UNIT_KINDS)
        yield from self._model_columns_used(UNIT_KINDS)
        yield from self._model_columns_used(("fleet_totals",))
        for name in self.factors:
            yield ColumnUse("factors", name, (*UNIT_KINDS, "fleet_totals"))

    def rows(self) -> Rows:
        same = {"description", "estimator", "resamples", "seed", "supplied_correlation"}
        same |= {"unknown_fate", "suspect_trip_undersized", "fill_weights", "kept_from_catch"}
        row = self.model_dump(include=same) | {
            "per": self.denominator,
            "unit": self.sampling_unit,
            "cluster": self.cluster_column,
            "strata": self.stratum_columns,
            "filters": catch_filters(self.where),
            "interval_method": self.interval,
            "variance_method": self.variance,
        }
        if pool := self.pool:
            row["pool_min_units"] = pool.min_units
            row["pool_reaches"] = pool.reaches(["year", *self.stratum_columns])
        if back := self.backcalculate:
            row["backcalculate_from"], row["backcalculate_to"] = back.years.first, back.years.last
            row["backcalculate_rate"] = back.rate
            row["backcalculate_by"] = list(dict.fromkeys(map(column_name, back.by)))
            if reference := back.reference_years:
                row["reference_from"], row["reference_to"] = reference.first, reference.last
        return {"declared_discard_rules": [row]}


RULES = [Discards]
