"""Rules that give each trip an attribute, named after the rule: its target, or permit status."""

from collections.abc import Iterable
from typing import Literal, Self, TypeAlias, get_args

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.store.migrations import tables
from sharkmort.study.keys import Scalar, as_text, filters
from sharkmort.study.rule import ColumnUse, Rows, Rule

Weekday: TypeAlias = Literal[
    "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"
]
ACTIVITY_KINDS = ("trips", "hauls", "fleet_totals")
KEYS_OF_METHOD = {"share": {"shark_from", "other_below"}, "pseudo_blend": {"by", "week_starts"}}


class TripLabel(Rule):
    @property
    def attribute(self) -> str:
        return column_name(self.name)

    def columns_added(self) -> Iterable[str]:
        return [self.attribute]

    @model_validator(mode="after")
    def _hides_no_column(self) -> Self:
        ours = {name for kind in ACTIVITY_KINDS for name in tables()[f"loaded_{kind}"].column_names}
        if hidden := ours.intersection(self.columns_added()):
            raise ValueError(
                f"this rule would hide the column `{hidden.pop()}`;"
                " give it another name, such as trip_target or directed_permit"
            )
        return self


class Targets(TripLabel):
    section = "targets"
    filtered_kinds = ("trip_landings",)

    method: Literal["share", "pseudo_blend"] = "share"
    species: list[Scalar] = Field(default_factory=list)
    shark_from: float = Field(default=0.666, gt=0, le=1)
    other_below: float = Field(default=0.333, gt=0, le=1)
    match: list[str] = Field(default=["trip"], min_length=1)
    observed: Literal["landings", "kept_catch"] = "landings"
    by: list[str] = Field(default=["vessel", "gear", "area"])
    week_starts: Weekday = "sunday"

    @model_validator(mode="after")
    def _keys_fit_the_method(self) -> Self:
        for method, keys in KEYS_OF_METHOD.items():
            if method != self.method and (stray := sorted(keys & self.model_fields_set)):
                raise ValueError(f'`{stray[0]}` applies only to method = "{method}"; remove it')
        if self.method == "share" and not self.species:
            raise ValueError("list in `species` the landed species that count as sharks")
        if self.other_below > self.shark_from:
            raise ValueError("`other_below` is above `shark_from`; swap them")
        return self

    def columns_added(self) -> Iterable[str]:
        return [self.attribute, f"{self.attribute}_kg"]

    def columns_used(self) -> Iterable[ColumnUse]:
        yield from super().columns_used()
        for column in self.match:
            yield ColumnUse("match", column, ("trip_landings",))
            yield ColumnUse("match", column, ACTIVITY_KINDS)
        for column in self.by if self.method == "pseudo_blend" else ():
            yield ColumnUse("by", column, ACTIVITY_KINDS)

    def rows(self) -> Rows:
        row = self.model_dump(include={"method", "shark_from", "other_below", "observed"}) | {
            "attribute": self.attribute,
            "listed_species": [as_text(name) for name in self.species],
            "match_columns": [column_name(name) for name in self.match],
            "by_columns": [column_name(name) for name in self.by],
            "week_starts": get_args(Weekday).index(self.week_starts) + 1,
            "filters": filters(self.where),
        }
        return {"declared_target_rules": [row]}


class PermitStatus(TripLabel):
    section = "permit_status"
    filtered_kinds = ("permits",)

    def rows(self) -> Rows:
        row = {"attribute": self.attribute, "filters": filters(self.where)}
        return {"declared_permit_rules": [row]}


RULES = [Targets, PermitStatus]
