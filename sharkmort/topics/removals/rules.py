"""`[[removals]]`: which fleets, rates and landings are summed."""

from collections import Counter
from collections.abc import Iterable
from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import Field, PlainValidator, model_validator

from sharkmort.study.keys import Keys, Where, YearRange, filters
from sharkmort.study.rule import ColumnUse, Rows, Rule
from sharkmort.topics.mortality.rules import Names, Proportion

_SOURCES = ("discards", "survey_bycatch", "releases", "catch_history")
_OF_ANY_FLEET = {"name", "landings", "species", "years"}
_LANDINGS_NUMBER = 0


def _mean_weight(value: Any) -> Any:
    weights = list(value.values()) if isinstance(value, dict) else [value]
    if weights and all(type(kg) in (int, float) and 0 < kg < float("inf") for kg in weights):
        return value
    raise ValueError("give kilograms above 0, as one number or by species: { SND = 2.5 }")


MeanWeight: TypeAlias = Annotated[Any, PlainValidator(_mean_weight)]


def _weight_rows(number: int, weight: Any) -> list[dict[str, Any]]:
    by_species = weight if isinstance(weight, dict) else {None: weight}
    return [
        {"fleet_number": number, "species": species, "mean_weight_kg": kg}
        for species, kg in by_species.items()
        if kg is not None
    ]


def _year_columns(years: YearRange | None) -> dict[str, int]:
    return {"first_year": years.first, "last_year": years.last} if years else {}


class Fleet(Keys):
    name: str | None = Field(default=None, min_length=1)
    discards: str | None = None
    survey_bycatch: str | None = None
    releases: Where | None = None
    catch_history: Where | None = None
    landings: Where | None = None
    mortality: str | None = None
    gear: str | None = None
    gears: dict[str, str] = Field(default_factory=dict)
    species: Names | None = None
    years: YearRange | None = None
    dead_share: Proportion | None = None
    mean_weight_kg: MeanWeight = None
    mean_weights: Where | None = None
    mean_weight_cv: float = Field(default=0.0, ge=0, le=5)

    @model_validator(mode="after")
    def _keys_fit_together(self) -> Self:
        sources = sum(getattr(self, key) is not None for key in _SOURCES)
        if sources > 1 or (sources == 0 and self.landings is None):
            raise ValueError(
                "give each fleet one of `discards`, `survey_bycatch` or `releases`, or"
                " `catch_history` for the discards in that; a fleet with none needs `landings`"
            )
        if idle := sorted(self.model_fields_set - _OF_ANY_FLEET) if sources == 0 else []:
            raise ValueError(f"`{idle[0]}` applies to discards, and this fleet has none; remove it")
        needs_rate = self.gears or self.dead_share is not None
        if self.mortality is None and (needs_rate or (self.survey_bycatch and self.gear)):
            raise ValueError("name the fleet's [[mortality]] rule with `mortality`")
        if self.dead_share is not None and self.survey_bycatch is None:
            raise ValueError("`dead_share` applies only to `survey_bycatch`; remove it")
        if self.gear and self.gears:
            raise ValueError("`gear` sets one rate for the whole fleet, so remove it or `gears`")
        if self.mean_weight_kg is not None and self.mean_weights is not None:
            raise ValueError("give `mean_weight_kg` or `mean_weights`, not both")
        if self.mean_weight_cv and not self.has_mean_weight:
            raise ValueError("`mean_weight_cv` needs `mean_weight_kg` or `mean_weights`")
        return self

    @property
    def source_kind(self) -> str:
        return next((key for key in _SOURCES if getattr(self, key) is not None), "landings")

    @property
    def source_rule(self) -> str | None:
        return self.discards if self.discards is not None else self.survey_bycatch

    @property
    def has_mean_weight(self) -> bool:
        return self.mean_weight_kg is not None or self.mean_weights is not None

    def row(self) -> dict[str, Any]:
        # A survey's bycatch has no fate: it is all dead unless a rate is named.
        default_share = 1.0 if self.mortality is None else 0.0
        dead_share = default_share if self.dead_share is None else self.dead_share
        return {
            "source_kind": self.source_kind,
            "source_rule": self.source_rule,
            "mortality_rule": self.mortality,
            "gear": self.gear,
            "data_gears": list(self.gears),
            "rate_gears": list(self.gears.values()),
            "species": list(dict.fromkeys(self.species or ())),
            **_year_columns(self.years),
            "dead_share": dead_share if self.survey_bycatch else None,
            "has_mean_weight": self.has_mean_weight,
            "mean_weight_cv": self.mean_weight_cv,
            "filters": filters(self.releases or self.catch_history or {}),
            "landings_filters": None if self.landings is None else filters(self.landings),
            "weight_filters": None if self.mean_weights is None else filters(self.mean_weights),
        }


class Removals(Rule):
    section = "removals"

    fleets: list[Fleet] = Field(min_length=1)
    landings: Where | None = None
    absent_landings: Literal["unknown", "zero"] = "unknown"
    landings_mean_weight_kg: MeanWeight = None
    years: YearRange | None = None

    @model_validator(mode="after")
    def _keys_fit_together(self) -> Self:
        for key in sorted(self.model_fields_set & {"absent_landings", "landings_mean_weight_kg"}):
            if not self.counts_landings:
                raise ValueError(f"`{key}` needs `landings`; write landings = {{}} for all of them")
        for name, count in Counter(self.fleet_names()).items():
            if count > 1:
                raise ValueError(f"two fleets are named {name!r}; rename one")
        return self

    def fleet_names(self) -> list[str]:
        """A fleet with no name takes its source's, and its number too where that is shared."""
        names = [fleet.name or fleet.source_rule or fleet.source_kind for fleet in self.fleets]
        return [
            name if fleet.name or names.count(name) == 1 else f"{name} {number}"
            for number, (name, fleet) in enumerate(zip(names, self.fleets, strict=True), start=1)
        ]

    @property
    def has_several_fleets(self) -> bool:
        return len(self.fleets) > 1

    @property
    def has_discards(self) -> bool:
        return any(fleet.source_kind == "discards" for fleet in self.fleets)

    @property
    def has_several_discards(self) -> bool:
        return len({fleet.discards for fleet in self.fleets} - {None}) > 1

    @property
    def has_several_selections(self) -> bool:
        keys = ("releases", "catch_history", "landings")
        return any(sum(getattr(f, key) is not None for f in self.fleets) > 1 for key in keys)

    @property
    def excludes(self) -> bool:
        wheres = [w for f in self.fleets for w in (f.releases, f.catch_history, f.landings)]
        return any(one["negated"] for w in (self.landings, *wheres) for one in filters(w or {}))

    @property
    def splits_discards(self) -> bool:
        return any(fleet.source_kind == "discards" and not fleet.gear for fleet in self.fleets)

    @property
    def has_survey_bycatch(self) -> bool:
        return any(fleet.source_kind == "survey_bycatch" for fleet in self.fleets)

    @property
    def has_supplied(self) -> bool:
        return any(fleet.source_kind in ("releases", "catch_history") for fleet in self.fleets)

    @property
    def has_landings(self) -> bool:
        return self.landings is not None

    @property
    def has_fleet_landings(self) -> bool:
        return any(fleet.landings is not None for fleet in self.fleets)

    @property
    def counts_landings(self) -> bool:
        return self.has_landings or self.has_fleet_landings

    @property
    def uses_history(self) -> bool:
        return self.counts_landings or any(f.catch_history is not None for f in self.fleets)

    @property
    def uses_records(self) -> bool:
        weighs = any(fleet.mean_weights is not None for fleet in self.fleets)
        return self.uses_history or self.has_supplied or weighs

    def rows(self) -> Rows:
        rule = {
            **_year_columns(self.years),
            "has_landings": self.has_landings,
            "absent_landings": self.absent_landings,
            "filters": filters(self.landings or {}),
        }
        fleets = []
        weights = _weight_rows(_LANDINGS_NUMBER, self.landings_mean_weight_kg)
        for number, (name, fleet) in enumerate(
            zip(self.fleet_names(), self.fleets, strict=True), 1
        ):
            fleets.append({"fleet_number": number, "fleet": name, **fleet.row()})
            weights += _weight_rows(number, fleet.mean_weight_kg)
        return {
            "declared_removal_rules": [rule],
            "declared_removal_fleets": fleets,
            "declared_removal_given_weights": weights,
        }

    def references(self) -> Iterable[tuple[str, str]]:
        for fleet in self.fleets:
            if fleet.source_rule is not None:
                yield fleet.source_kind, fleet.source_rule
            if fleet.mortality is not None:
                yield "mortality", fleet.mortality

    def columns_used(self) -> Iterable[ColumnUse]:
        for column in self.landings or ():
            if column != "component":
                yield ColumnUse("landings", column, ("catch_history",))
        for fleet in self.fleets:
            for key in ("releases", "mean_weights", "catch_history", "landings"):
                kind = "catch_history" if key == "landings" else key
                named = set(getattr(fleet, key) or ()) - {"component"}
                yield from (ColumnUse(key, name, (kind,)) for name in sorted(named))


RULES = [Removals]
