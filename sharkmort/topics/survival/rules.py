"""The rules `[[survival]]` and `[[survival_plan]]`."""

from collections.abc import Iterable
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.study.keys import Keys, Scalar, as_text, filters
from sharkmort.study.rule import ColumnUse, Rows, Rule

MAX_LEVELS = 50
MAX_GAMMA = 100
MAX_RESAMPLES = 1_000_000
# `tag_outcomes` works these out where no file has them.
_DERIVED = {
    *("tag", "species", "days", "died", "cause", "left_censored"),
    *("life_stage", "recovery_days", "released_at", "ended_at"),
}

NaturalMortality = Literal["none", "free", "by_cause"]
Positive = Annotated[float, Field(gt=0, le=10_000)]
Resamples = Annotated[int, Field(ge=100, le=MAX_RESAMPLES)]
Seed = Annotated[int, Field(ge=0)]


class MixtureKeys(Keys):
    """The keys that shape a mixture fit, in a rule or in a call from SQL."""

    natural_mortality: NaturalMortality = "none"
    likelihood: Literal["valid", "as_worded"] = "valid"
    dead_at_release: bool = False
    gamma_max: float = Field(default=5.0, ge=0.2, le=MAX_GAMMA)
    day_zero: Positive | None = None
    day_zero_as: Literal["exact", "left_censored"] = "exact"
    interval: Literal["profile", "wald"] = "profile"

    @model_validator(mode="after")
    def _keys_apply(self) -> Self:
        if self.likelihood == "as_worded" and self.natural_mortality != "by_cause":
            raise ValueError('`likelihood` applies only with natural_mortality = "by_cause"')
        if self.dead_at_release and (self.day_zero or self.day_zero_as != "exact"):
            raise ValueError(
                "with `dead_at_release`, a death on day 0 was dead at release;"
                " remove `day_zero` and `day_zero_as`"
            )
        return self

    def mixture_keys(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in MixtureKeys.model_fields}


class Survival(Rule, MixtureKeys):
    section = "survival"
    filtered_kinds = ("tags",)

    by: str | None = None
    unknown_fates: Literal["omit", "censor"] = "omit"
    mixture: bool = True
    prm_covariates: list[str] = Field(default_factory=list)
    cox: list[str | list[str]] = Field(default_factory=list)
    cox_forward: list[str] = Field(default_factory=list)
    log_rank: list[str] = Field(default_factory=list)
    strata: list[str] = Field(default_factory=list)
    recovery: list[str] = Field(default_factory=list)
    factors: list[str] = Field(default_factory=list)
    baseline: dict[str, Scalar] = Field(default_factory=dict)
    merge: dict[str, dict[str, list[Scalar]]] = Field(default_factory=dict)
    missing: list[str] = Field(default_factory=lambda: ["NA", "N/A", "NaN", "-", "unknown"])
    m_values: list[Positive] = Field(
        default_factory=lambda: [step / 50 for step in range(1, 36)], max_length=1000
    )
    at_most: list[Annotated[int, Field(ge=0, le=10_000)]] | None = Field(None, max_length=100)
    resamples: Resamples = 10_000
    seed: Seed = 1

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        changed = [k for k, v in self.mixture_keys().items() if v != getattr(MixtureKeys(), k)]
        if not self.mixture and (changed or self.prm_covariates):
            raise ValueError(f"`{[*changed, 'prm_covariates'][0]}` needs the mixture; remove it")
        models = self.cox_models()
        if [] in models or len({frozenset(model) for model in models}) < len(models):
            raise ValueError("`cox` has an empty model, or the same one twice")
        for names in [*models, self.prm_covariates, self.cox_forward, self.recovery, self.strata]:
            if len(set(map(column_name, names))) < len(names):
                raise ValueError(f"{names} names a column twice")
        if self.by and column_name(self.by) in map(column_name, self.prm_covariates):
            raise ValueError("`by` already fits each level apart; take it out of `prm_covariates`")
        tested = [*(name for model in models for name in model), *self.cox_forward, *self.log_rank]
        if both := set(map(column_name, self.strata)) & set(map(column_name, tested)):
            raise ValueError(f"{min(both)!r} is in `strata`, so its own effect cannot be tested")
        if self.strata and not (tested or self.by):
            raise ValueError("`strata` applies only with `cox`, `cox_forward`, `log_rank` or `by`")
        listed = [v for levels in self.merge.values() for vs in levels.values() for v in vs]
        if len(self.merges()) < len(listed):
            raise ValueError("`merge` lists a value twice")
        return self

    def cox_models(self) -> list[list[str]]:
        models = [[model] if isinstance(model, str) else model for model in self.cox]
        return [[column_name(name) for name in model] for model in models]

    def covariates(self) -> list[str]:
        """Every column that the rule treats as a covariate, in the order of first mention."""
        return list(dict.fromkeys(column_name(name) for _, name in self._named_columns()))

    def declared_factors(self) -> set[str]:
        named = [*self.factors, *self.baseline, *self.merge, *self.log_rank, *self.strata]
        named += [self.by] if self.by else []
        return set(map(column_name, named))

    def merges(self) -> dict[str, str]:
        return {
            f"{column_name(column)}={level_text(value)}": level
            for column, levels in self.merge.items()
            for level, values in levels.items()
            for value in values
        }

    def columns_used(self) -> Iterable[ColumnUse]:
        named = [*(("where", column) for column in self.where), *self._named_columns()]
        return [ColumnUse(k, c, ("tags",)) for k, c in named if column_name(c) not in _DERIVED]

    def rows(self) -> Rows:
        row = {
            "filters": filters(self.where),
            "by_column": column_name(self.by) if self.by else None,
            "merged_levels": self.merges(),
            "missing_values": [text.lower() for text in self.missing],
            "natural_mortality": self.natural_mortality,
            "unknown_fates": self.unknown_fates,
        }
        return {"declared_survival_rules": [row]}

    def _named_columns(self) -> list[tuple[str, str]]:
        keys = ["cox_forward", "log_rank", "prm_covariates", "recovery"]
        keys += ["factors", "baseline", "merge", "strata"]
        return [
            *([("by", self.by)] if self.by else []),
            *(("cox", name) for model in self.cox_models() for name in model),
            *((key, name) for key in keys for name in getattr(self, key)),
        ]


class SurvivalPlan(Rule):
    section = "survival_plan"

    survival: str | None = None
    level: Scalar = None
    prm: float | None = Field(default=None, gt=0, lt=1)
    alpha: Positive | None = None
    gamma: float | None = Field(default=None, ge=0.1, le=100)
    m: float | None = Field(default=None, ge=0, le=100)
    natural_mortality: NaturalMortality | None = None
    prm_margin: float | None = Field(default=None, gt=0, lt=1)
    m_cv: Positive | None = None
    days: list[Positive] = Field(
        default_factory=lambda: [7.0, 14.0, 30.0, 60.0, 90.0, 180.0, 365.0],
        min_length=1,
        max_length=1000,
    )
    tags: int | None = Field(default=None, ge=1, le=1_000_000)
    tag_failure: float = Field(default=0.0, ge=0, lt=1)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.prm_margin is None and self.m_cv is None:
            raise ValueError("state a precision: `prm_margin` (0.1 for ± 10 points) or `m_cv`")
        if not self.survival and (self.prm is None or self.alpha is None):
            raise ValueError("give `prm` and `alpha`, or name a fit with `survival`")
        if not self.survival and self.level is not None:
            raise ValueError("`level` picks a fit of `survival`, which is not given")
        if self.m and self.natural_mortality == "none":
            raise ValueError('natural_mortality = "none" supposes that `m` is 0; remove one')
        return self

    def references(self) -> Iterable[tuple[str, str]]:
        return [("survival", self.survival)] if self.survival else []

    def rows(self) -> Rows:
        stated = self.model_dump(include={"prm_margin", "m_cv", "tags", "tag_failure"})
        return {"declared_survival_plan_rules": [{"survival_rule": self.survival, **stated}]}


def level_text(value: Any) -> str:
    """A value of the study file as the macro `survival_value` spells it: 2.0 is 2."""
    return as_text(int(value) if isinstance(value, float) and value.is_integer() else value)


RULES = [Survival, SurvivalPlan]
