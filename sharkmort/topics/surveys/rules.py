"""The rules on surveys: swept-area biomass, its smoother, catch rates and a fleet's bycatch."""

from collections.abc import Iterable, Iterator
from typing import Annotated, ClassVar, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.study.keys import Keys, Where, filters
from sharkmort.study.rule import ColumnUse, Rows, Rule

Year = Annotated[int, Field(ge=1800, le=2200)]
Positive = Annotated[float, Field(gt=0)]
Share = Annotated[float, Field(ge=0, le=1)]
Names = Annotated[list[str], Field(min_length=1)]

# The IPHC's all-species download lists the states of hooks among the species.
IPHC_INEFFECTIVE = ["Bent/Broken/Missing"]
IPHC_EMPTY = ["Empty Hook", "Hook with Bait", "Hook with Skin"]


class Biomass(Rule):
    section = "biomass"
    filtered_kinds = ("survey_biomass",)

    swept_area: str | None = None
    breaks: list[Year] = Field(default_factory=list)
    to_year: Year | None = None
    catch: Where | None = None

    @property
    def is_published(self) -> bool:
        return not self.swept_area

    @model_validator(mode="after")
    def _filters_what_exists(self) -> Self:
        known = ("survey", "design", "area", "year", "species")
        if self.swept_area and {column_name(name) for name in self.where} - set(known):
            raise ValueError(f"with `swept_area`, `where` can name only {', '.join(known)}")
        return self

    def rows(self) -> Rows:
        keys = {"swept_area": self.swept_area, "to_year": self.to_year}
        row = {"filters": filters(self.where), "breaks": sorted(self.breaks), **keys}
        catch = None if self.catch is None else filters(self.catch)
        return {"declared_biomass_rules": [row | {"catch_filters": catch}]}

    def references(self) -> Iterable[tuple[str, str]]:
        return [("swept_area", self.swept_area)] if self.swept_area else []

    def columns_used(self) -> Iterable[ColumnUse]:
        catch = [ColumnUse("catch", name, ("catch_history",)) for name in self.catch or ()]
        return catch if self.swept_area else [*super().columns_used(), *catch]


class StationRule(Rule):
    """`where` chooses the hauls, and `species` and `groups` what is estimated from them."""

    filtered_kinds: ClassVar[tuple[str, ...]] = ("survey_stations",)

    species: Names | None = None
    groups: dict[str, Names] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _species_are_not_a_filter(self) -> Self:
        if "species" in map(column_name, self.where):
            raise ValueError("`where` chooses hauls; choose species with species = [...]")
        return self

    def selection(self) -> dict[str, object]:
        return {
            "section": self.section,
            "filters": filters(self.where),
            "listed_species": self.species,
            "by_columns": [],
            "ineffective_codes": [],
            "empty_codes": [],
            "assumes_hooks": False,
            "imputes_weights": False,
        }

    def rows(self) -> Rows:
        return {
            "declared_survey_selections": [self.selection()],
            "declared_survey_groups": [
                {"section": self.section, "species_group": group, "species": species}
                for group, members in self.groups.items()
                for species in dict.fromkeys(members)
            ],
        }


class SweptArea(StationRule):
    section = "swept_area"

    missing_weights: Literal["mean", "unknown"] = "mean"

    def selection(self) -> dict[str, object]:
        return super().selection() | {"imputes_weights": self.missing_weights == "mean"}


class LonglineRule(StationRule):
    missing_hooks: Literal["mean", "drop"] = "mean"
    ineffective_codes: list[str] = IPHC_INEFFECTIVE

    def selection(self) -> dict[str, object]:
        return super().selection() | {
            "ineffective_codes": self.ineffective_codes,
            "empty_codes": IPHC_EMPTY,
            "assumes_hooks": self.missing_hooks == "mean",
        }


class SurveyCpue(LonglineRule):
    section = "survey_cpue"

    by: list[str] = Field(default_factory=list)

    def selection(self) -> dict[str, object]:
        return super().selection() | {"by_columns": [column_name(name) for name in self.by]}

    def columns_used(self) -> Iterable[ColumnUse]:
        by = [ColumnUse("by", name, self.filtered_kinds) for name in self.by]
        return [*super().columns_used(), *by]


class WeightsBySex(Keys):
    """Each is one number, or a list with one for each depth bin."""

    female: Positive | list[Positive]
    male: Positive | list[Positive]
    female_share: Share | list[Share]


MeanWeight: TypeAlias = Positive | list[Positive] | WeightsBySex


class SurveyBycatch(LonglineRule):
    section = "survey_bycatch"

    method: Literal["hooks", "weight_ratio"] = "hooks"
    stations: Literal["all", "top_third"] = "all"
    depth_breaks_m: list[Positive] = Field(default_factory=list)
    hooks_per_skate: Positive = 100
    mean_weight_kg: dict[str, MeanWeight] = Field(default_factory=dict)
    mean_weight_cv: Share | dict[str, Share] | None = None
    fleet_where: Where = Field(default_factory=dict)
    accounted: Where | None = None

    @model_validator(mode="after")
    def _keys_fit(self) -> Self:
        if self.depth_breaks_m != sorted(set(self.depth_breaks_m)):
            raise ValueError("list `depth_breaks_m` from shallow to deep, each once")
        if self.method != "hooks" and "hooks_per_skate" in self.model_fields_set:
            raise ValueError('`hooks_per_skate` applies only to method = "hooks"; remove it')
        bins = len(self.depth_breaks_m) + 1
        for species, weight in self.mean_weight_kg.items():
            if any(isinstance(v, list) and len(v) != bins for v in _by_sex(weight).values()):
                raise ValueError(
                    f"a list in `mean_weight_kg` of {species} needs one value for each depth bin,"
                    f" and `depth_breaks_m` makes {bins}"
                )
        cv = self.mean_weight_cv
        if isinstance(cv, dict) and (stray := cv.keys() - self.mean_weight_kg.keys()):
            raise ValueError(f"`mean_weight_cv` names {min(stray)}, and `mean_weight_kg` does not")
        if cv and not self.mean_weight_kg:
            raise ValueError("`mean_weight_cv` is the error of `mean_weight_kg`; give that too")
        return self

    def _mean_weights(self) -> Iterator[dict[str, object]]:
        cv = self.mean_weight_cv
        for species, weight in self.mean_weight_kg.items():
            given = _by_sex(weight)
            row = {"species": species, "cv": cv.get(species) if isinstance(cv, dict) else cv}
            if not any(isinstance(value, list) for value in given.values()):
                yield {**row, **given, "depth_bin": None}
                continue
            for depth_bin in range(len(self.depth_breaks_m) + 1):
                own = {k: v[depth_bin] if isinstance(v, list) else v for k, v in given.items()}
                yield {**row, **own, "depth_bin": depth_bin}

    def rows(self) -> Rows:
        keys = self.model_dump(include={"method", "stations", "depth_breaks_m", "hooks_per_skate"})
        accounted = None if self.accounted is None else filters(self.accounted)
        return super().rows() | {
            "declared_survey_bycatch_rules": [
                {**keys, "fleet_filters": filters(self.fleet_where), "accounted_filters": accounted}
            ],
            "declared_survey_mean_weights": list(self._mean_weights()),
        }

    def columns_used(self) -> Iterable[ColumnUse]:
        yield from super().columns_used()
        for name in self.fleet_where:
            yield ColumnUse("fleet_where", name, ("longline_logbooks",))
            yield ColumnUse("fleet_where", name, ("longline_tickets",))
        for name in self.accounted or ():
            yield ColumnUse("accounted", name, ("catch_history",))


def _by_sex(weight: MeanWeight) -> dict[str, float | list[float]]:
    if isinstance(weight, WeightsBySex):
        share = weight.female_share
        return {"female_kg": weight.female, "male_kg": weight.male, "female_share": share}
    return {"female_kg": weight, "male_kg": weight, "female_share": 0.5}


RULES = [Biomass, SweptArea, SurveyCpue, SurveyBycatch]
