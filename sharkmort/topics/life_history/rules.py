"""`[[natural_mortality]]` chooses among estimates of M; `[[demography]]` builds a life table."""

from collections.abc import Iterable
from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import Field, PlainValidator, model_validator

from sharkmort.study.keys import filters
from sharkmort.study.rule import Rows, Rule

Method: TypeAlias = Literal[
    "hoenig_fish",
    "hoenig_cetaceans",
    "hewitt_hoenig",
    "then_max_age",
    "hamel_cope_max_age",
    "dureuil",
    "jensen_maturity",
    "frisk_maturity",
    "then_growth",
    "hamel_cope_growth",
    "jensen_growth",
    "frisk_growth",
    "lorenzen",
    "gsi",
    "published",
    "tags",
]
MAX_AGE_YEARS = 1000
MAX_DRAWS = 100_000
MAX_RATE_PER_YEAR = 5


class NaturalMortality(Rule):
    section = "natural_mortality"
    filtered_kinds = ("life_history",)

    methods: list[Method] | None = Field(default=None, min_length=1)
    survival: str | None = None
    combine: Literal["median", "mean", "geometric_mean"] = "median"

    @model_validator(mode="after")
    def _tags_have_their_rule(self) -> Self:
        if self.methods and ("tags" in self.methods) != (self.survival is not None):
            raise ValueError('the method "tags" and the key `survival` go together')
        return self

    def rows(self) -> Rows:
        row: dict[str, Any] = {
            "methods": self.methods or (["tags"] if self.survival else None),
            "survival_rule": self.survival,
            "combine": self.combine,
            "filters": filters(self.where),
        }
        return {"declared_natural_mortality_rules": [row]}

    def references(self) -> Iterable[tuple[str, str]]:
        return [("survival", self.survival)] if self.survival else []


def _vital_rate(most: float, *, zero_allowed: bool = False) -> PlainValidator:
    def checked(value: Any) -> Any:
        is_range = isinstance(value, dict)
        if is_range and value.keys() - {"base"} != {"low", "high"}:
            raise ValueError("give a number, { low, high } or { low, base, high }")
        numbers = [value[k] for k in ("low", "base", "high") if k in value] if is_range else [value]
        for number in numbers:
            if type(number) not in (int, float) or not 0 <= number <= most:
                raise ValueError(f"give numbers from 0 to {most:,}")
            if number == 0 and not zero_allowed:
                raise ValueError("give a number above 0")
        if numbers != sorted(numbers):
            raise ValueError("`low`, `base` and `high` must be in that order")
        return value

    return PlainValidator(checked)


Age: TypeAlias = Annotated[int, Field(ge=0, le=MAX_AGE_YEARS)]
FishingRate: TypeAlias = Annotated[float, Field(ge=0, le=MAX_RATE_PER_YEAR)]


class Demography(Rule):
    """A vital rate that the rule does not give comes from the species' life-history rows."""

    section = "demography"
    filtered_kinds = ("life_history",)

    species: str = Field(min_length=1)
    age_at_maturity_years: Annotated[Any, _vital_rate(MAX_AGE_YEARS)] = None
    gestation_years: Annotated[Any, _vital_rate(10, zero_allowed=True)] = None
    max_age_years: Annotated[Any, _vital_rate(MAX_AGE_YEARS)] = None
    m_per_year: Annotated[Any, _vital_rate(MAX_RATE_PER_YEAR)] = None
    natural_mortality: str | None = None
    first_year_survival: Annotated[Any, _vital_rate(1)] = None
    litter_size: Annotated[Any, _vital_rate(10_000)] = None
    years_between_litters: Annotated[Any, _vital_rate(20)] = None
    female_pups_per_year: Annotated[Any, _vital_rate(10_000)] = None

    f_per_year: FishingRate = 0
    age_at_first_capture: Age | Annotated[list[Age], Field(min_length=1, max_length=50)] = 0
    risk_f: list[FishingRate] | None = Field(default=None, min_length=1, max_length=200)
    stages: dict[str, Age] | None = Field(default=None, min_length=1)
    rebound_z_ratio: float = Field(default=2, gt=1, le=5)
    draws: int = Field(default=5000, ge=100, le=MAX_DRAWS)
    seed: int = Field(default=1, ge=0)

    @property
    def capture_ages(self) -> list[int]:
        """The first is the rule's own; the others are set beside it."""
        given = self.age_at_first_capture
        return list(dict.fromkeys(given)) if isinstance(given, list) else [given]

    @model_validator(mode="after")
    def _each_rate_once(self) -> Self:
        if self.m_per_year and self.natural_mortality:
            raise ValueError("`m_per_year` and `natural_mortality` both give M; keep one")
        if self.female_pups_per_year and (self.litter_size or self.years_between_litters):
            raise ValueError("give `female_pups_per_year` or the litters, not both")
        firsts = sorted((self.stages or {"": 0}).values())
        if firsts[0] != 0 or len(set(firsts)) < len(firsts):
            raise ValueError("`stages` gives each stage its own first age, one of which is 0")
        return self

    def rows(self) -> Rows:
        row = {"species": self.species, "filters": filters(self.where)}
        return {"declared_demography_rules": [row]}

    def references(self) -> Iterable[tuple[str, str]]:
        return [("natural_mortality", self.natural_mortality)] if self.natural_mortality else []


RULES = [NaturalMortality, Demography]
