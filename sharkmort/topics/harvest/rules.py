"""`[[harvest]]`: catch limits by Tier 6, ORCS or Tier 5, their sum, and a stair-step."""

import math
from collections.abc import Iterable
from typing import Annotated, Any, ClassVar, Literal, Self, TypeAlias

from pydantic import Field, PlainValidator, model_validator

from sharkmort.names import column_name
from sharkmort.study.keys import Keys, YearRange, filters
from sharkmort.study.rule import ColumnUse, Rows, Rule
from sharkmort.topics.harvest.orcs import Orcs

MAX_BASE_YEARS = 300
# No shark has a higher rate, so a larger number is a percentage.
MAX_RATE_PER_YEAR = 2
MAX_CATCHABILITY = 5
# Published shares are rounded, so they may miss 1 by this much.
SHARES_TOLERANCE = 0.011

_PERCENTILES = {"mean": None, "median": 50, "max": 100}
_TIER_KEYS = {"tier", "where", "abc_fraction", "round_ofl", "removals", "scenario"}
_TIER_6_KEYS = {"years", "statistic", "of", "scalar", "orcs"}
_TIER_5_KEYS = {"biomass", "f", "m", "natural_mortality", "demography", "catchability"}
_KEYS_OF_METHOD = {
    "tier_6": _TIER_KEYS | _TIER_6_KEYS,
    "tier_5": _TIER_KEYS | _TIER_5_KEYS,
    "members": {"members"},
    "stair_step": {"stair_step"},
}


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and math.isfinite(value)


def _statistic(value: Any) -> Any:
    named = isinstance(value, str) and value in _PERCENTILES
    if named or (_is_number(value) and 1 <= value <= 100):
        return value
    raise ValueError('give "mean", "median", "max", or a percentile from 1 to 100 such as 95')


def _by_species(most: float) -> PlainValidator:
    def check(value: Any) -> Any:
        amounts = list(value.values()) if isinstance(value, dict) else [value]
        if amounts and all(_is_number(amount) and 0 < amount <= most for amount in amounts):
            return value
        raise ValueError(
            f"give a number above 0 and at most {most} (0.04, not 4%),"
            " or one for each species, such as { dogfish = 0.04 }"
        )

    return PlainValidator(check)


Rate: TypeAlias = Annotated[Any, _by_species(MAX_RATE_PER_YEAR)]


class StairStep(Keys):
    """`{ from = "tier6", to = "tier5", steps = 4, step = 1 }`: a quarter of the way."""

    foot: str = Field(alias="from")
    head: str = Field(alias="to")
    steps: int = Field(ge=1, le=100)
    step: int = Field(default=1, ge=0)

    @model_validator(mode="after")
    def _on_the_stair(self) -> Self:
        if self.step > self.steps:
            raise ValueError("`step` is beyond the last of `steps`")
        if self.foot == self.head:
            raise ValueError("`from` and `to` are the same rule")
        return self


class Harvest(Rule):
    section: ClassVar[str] = "harvest"
    filtered_kinds: ClassVar[tuple[str, ...]] = ("catch_history",)

    tier: Literal[5, 6] | None = None
    abc_fraction: float = Field(default=0.75, gt=0, le=1)
    round_ofl: bool = False
    area_shares: dict[str, Annotated[float, Field(ge=0, le=1)]] | None = None

    years: YearRange | None = None
    statistic: Annotated[Any, PlainValidator(_statistic)] = "mean"
    of: Literal["species", "complex"] = "species"
    scalar: float = Field(default=1.0, gt=0, le=20)
    orcs: Orcs | None = None
    removals: str | None = None
    scenario: Literal["low", "base", "high"] = "base"

    biomass: str | None = None
    f: Rate = None
    m: Rate = None
    natural_mortality: str | None = None
    demography: str | list[str] | None = None
    catchability: Annotated[Any, _by_species(MAX_CATCHABILITY)] = 1.0

    members: list[str] | None = Field(default=None, min_length=1)
    stair_step: StairStep | None = None

    @property
    def method(self) -> str:
        if self.members:
            return "members"
        return "stair_step" if self.stair_step else f"tier_{self.tier}"

    @property
    def uses_history(self) -> bool:
        return self.tier == 6 and not self.removals

    @property
    def excludes(self) -> bool:
        return self.uses_history and any(one["negated"] for one in filters(self.where))

    @property
    def takes_removals(self) -> str | None:
        return self.method if self.removals else None

    @property
    def demography_rules(self) -> list[str]:
        return [self.demography] if isinstance(self.demography, str) else self.demography or []

    @model_validator(mode="after")
    def _fits_its_method(self) -> Self:
        if self.method not in _KEYS_OF_METHOD:
            raise ValueError("give `tier` (5 or 6), `members` or `stair_step`")
        general = {"name", "description", "area_shares"}
        stray = self.model_fields_set - _KEYS_OF_METHOD[self.method] - general
        if stray:
            keys = ", ".join(f"`{key}`" for key in sorted(stray))
            rule = f"Tier {self.tier}" if "tier" in self.method else f"a rule with `{self.method}`"
            raise ValueError(f"remove {keys}, which {rule} does not use")
        if self.members and len(set(self.members)) < len(self.members):
            raise ValueError("`members` names a rule twice; name each once")
        if (
            self.area_shares is not None
            and abs(sum(self.area_shares.values()) - 1) > SHARES_TOLERANCE
        ):
            raise ValueError(
                f"`area_shares` add up to {sum(self.area_shares.values()):g}, not to 1"
            )
        if self.removals:
            self._filter_only_species("removals")
        elif "scenario" in self.model_fields_set:
            raise ValueError("`scenario` is that of a [[removals]] rule; name one in `removals`")
        if self.orcs:
            self._check_orcs(self.orcs)
        elif self.tier == 6:
            self._check_tier_6()
        if self.tier == 5:
            self._check_tier_5()
        return self

    def _check_tier_6(self) -> None:
        if self.years is None:
            raise ValueError("Tier 6 needs a base period: years = { from = 1997, to = 2008 }")
        if self.years.first < 1000 or self.years.last > min(
            self.years.first + MAX_BASE_YEARS, 9999
        ):
            raise ValueError(f"give `years` in four digits, at most {MAX_BASE_YEARS} apart")

    def _check_orcs(self, orcs: Orcs) -> None:
        if chosen := sorted(self.model_fields_set & {"years", "statistic"}):
            raise ValueError(f"remove `{chosen[0]}`: under `orcs`, the status of the stock sets it")
        if orcs.default_scalar is None and "scalar" not in self.model_fields_set:
            raise ValueError(
                f"the stock is {orcs.stock_status}, and only a fully exploited stock has a default"
                " scalar; give `scalar`, from Free et al. (2017) or your council's policy"
            )

    def _check_tier_5(self) -> None:
        if self.biomass is None:
            raise ValueError("Tier 5 needs `biomass`, the name of a [[biomass]] rule")
        if not (self.f or self.m or self.natural_mortality or self.demography):
            raise ValueError("Tier 5 needs `f`, `m`, `natural_mortality` or `demography`")
        for number, source in (("m", "natural_mortality"), ("f", "demography")):
            if getattr(self, number) and getattr(self, source):
                raise ValueError(f"`{number}` and `{source}` both give {number.upper()}; keep one")
        self._filter_only_species("biomass")

    def _filter_only_species(self, source: str) -> None:
        for column in self.where:
            if column_name(column) != "species":
                raise ValueError(
                    f"with `{source}`, `where` can only choose species;"
                    f" choose by {column!r} in the [[{source}]] rule"
                )

    def rows(self) -> Rows:
        row: dict[str, Any] = {"method": self.method, "filters": filters(self.where)}
        if self.tier:
            row |= {"abc_fraction": self.abc_fraction, "round_ofl": self.round_ofl}
        if self.tier == 6:
            row |= {"of_complex": self.of == "complex", "scalar": self.scalar}
        if self.orcs:
            row |= self.orcs.columns()
            if "scalar" not in self.model_fields_set:
                row["scalar"] = self.orcs.default_scalar
        if self.years:
            row |= {
                "first_year": self.years.first,
                "last_year": self.years.last,
                "statistic": self.statistic if self.statistic in _PERCENTILES else "percentile",
                "percentile": _PERCENTILES.get(self.statistic, self.statistic),
            }
        if self.removals:
            row |= {"removals_rule": self.removals, "scenario": self.scenario}
        if self.biomass:
            row |= {
                "biomass_rule": self.biomass,
                "natural_mortality_rule": self.natural_mortality,
                "demography_rules": self.demography_rules,
            }
        if self.members:
            row["members"] = self.members
        if stair := self.stair_step:
            row |= {"from_rule": stair.foot, "to_rule": stair.head}
            row |= {"step": stair.step, "steps": stair.steps}
        shares = self.area_shares or {}
        return {
            "declared_harvest_rules": [row],
            "declared_harvest_parameters": self._parameters(),
            "declared_harvest_area_shares": [
                {"area": area, "share": share / sum(shares.values())}
                for area, share in shares.items()
            ],
        }

    def _parameters(self) -> list[dict[str, Any]]:
        stated = {"f": self.f, "m": self.m, "catchability": self.catchability}
        return [
            {"quantity": quantity, "species": species, "amount": amount}
            for quantity, given in stated.items()
            if given and self.tier == 5
            for species, amount in (given.items() if isinstance(given, dict) else [(None, given)])
        ]

    def references(self) -> Iterable[tuple[str, str]]:
        ends = [self.stair_step.foot, self.stair_step.head] if self.stair_step else []
        named = [
            ("removals", self.removals),
            ("biomass", self.biomass),
            ("natural_mortality", self.natural_mortality),
            *(("demography", name) for name in self.demography_rules),
            *(("harvest", name) for name in self.members or ends),
        ]
        return [(section, name) for section, name in named if name is not None]

    def columns_used(self) -> Iterable[ColumnUse]:
        return super().columns_used() if self.uses_history else ()


RULES = [Harvest]
