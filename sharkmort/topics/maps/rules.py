"""`[[map]]`: what a map shows, and how records are placed on it."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.study.keys import Keys, Where, filters
from sharkmort.study.rule import ColumnUse, Rows, Rule
from sharkmort.topics.discards.rules.discards import CATCH_COLUMNS, UNIT_KINDS, catch_filters

Shows: TypeAlias = Literal[
    "areas", "effort", "fleet_effort", "coverage", "catch_rate", "discards", "survey", "tags"
]
Latitude: TypeAlias = Annotated[float, Field(ge=-90, le=90)]
Longitude: TypeAlias = Annotated[float, Field(ge=-180, le=360)]

# The records that each kind of map places, and the kinds of data that hold them.
_SIDES = {"areas": (), "fleet_effort": ("fleet",), "coverage": ("observed", "fleet")}
_SIDES |= {"survey": ("survey",), "tags": ("tags",)}
_KINDS = {"observed": UNIT_KINDS, "fleet": ("fleet_totals",)}
_KINDS |= {"survey": ("survey_stations",), "tags": ("tags",)}
_CATCH = ("catch_rate", "discards")
_RESEARCH = ("survey", "tags")


class Position(Keys):
    latitude: str = Field(default="latitude", min_length=1)
    longitude: str = Field(default="longitude", min_length=1)
    west_positive: bool = False
    format: Literal["degrees", "degrees_minutes"] = "degrees"


class Areas(Keys):
    file: str = Field(min_length=1)
    code: str = Field(default="area", min_length=1)
    column: str = Field(default="area", min_length=1)


class Extent(Keys):
    west: Longitude
    east: Longitude
    south: Latitude
    north: Latitude

    @model_validator(mode="after")
    def _has_size(self) -> Self:
        if self.south >= self.north:
            raise ValueError("`south` must be less than `north`; swap them")
        if self.west == self.east:
            raise ValueError("`west` and `east` are the same; for the world give -180 and 180")
        return self

    def edges(self) -> dict[str, float]:
        """The frame runs eastward from its west edge, across the date line if need be."""
        west = (self.west + 180) % 360 - 180
        east = west + ((self.east - self.west) % 360 or 360)
        return {"west": west, "east": east, "south": self.south, "north": self.north}


class Map(Rule):
    section = "map"
    filtered_kinds = (*UNIT_KINDS, "catch", "fleet_totals", "survey_stations", "tags")

    show: Shows = "areas"
    position: Position | None = None
    cell_degrees: float | None = Field(default=None, ge=0, le=90)
    areas: Areas | None = None
    extent: Extent | None = None
    per: str | None = Field(default=None, min_length=1)
    measure: Literal["number", "weight_kg"] | None = None
    discards: str | None = None

    @property
    def sides(self) -> tuple[str, ...]:
        return ("fleet",) if self.discards else _SIDES.get(self.show, ("observed",))

    @property
    def shows_catch_seen(self) -> bool:
        return self.show in _CATCH and not self.discards

    @property
    def side_degrees(self) -> float | None:
        """0 for single positions, and None where records are summed by area."""
        if self.cell_degrees is not None or not self.sides:
            return self.cell_degrees
        if self.show in _RESEARCH and (self.position or not self.areas):
            return 0
        return None if self.areas else 1

    @property
    def placed_by(self) -> Position | None:
        return self.position or (None if self.side_degrees is None else Position())

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if conflict := next(self._conflicts(), None):
            raise ValueError(conflict)
        return self

    def _conflicts(self) -> Iterator[str]:
        if self.show == "areas":
            if self.position or self.where or self.cell_degrees is not None:
                yield 'say what to map of the records, such as show = "effort"'
            if not (self.areas or self.extent):
                yield "a map of areas needs `areas`, and a map of a region `extent`; add one"
        if self.discards and self.show != "discards":
            yield '`discards` applies only with show = "discards"; remove it'
        if self.measure and self.show not in _CATCH:
            yield "`measure` applies only to catch rates and discards; remove it"
        if self.per and self.show in ("areas", "discards", *_RESEARCH):
            yield f"a map of {self.show} has no unit of effort; remove `per`"
        if self.show == "coverage" and self.cell_degrees == 0:
            yield "coverage needs cells or areas; give `cell_degrees` above 0"
        for name in map(column_name, self._where(of_catch=True)):
            if self.show not in _CATCH:
                yield f"`where` names {name}, which selects catch and not fishing; remove it"
            if self.discards and name not in ("species", "fate"):
                yield f"estimates are not by {name}; select it in the [[discards]] rule"

    def _where(self, *, of_catch: bool) -> Where:
        return {
            name: wanted
            for name, wanted in self.where.items()
            if of_catch == (self.show not in _RESEARCH and column_name(name) in CATCH_COLUMNS)
        }

    def references(self) -> list[tuple[str, str]]:
        return [("discards", self.discards)] if self.discards else []

    def columns_used(self) -> Iterator[ColumnUse]:
        """Coverage is wrong unless observers and fleet are selected and placed alike."""
        named = [("where", name) for name in self._where(of_catch=False)]
        if position := self.placed_by:
            named += [("position", position.latitude), ("position", position.longitude)]
        elif self.areas:
            named.append(("areas.column", self.areas.column))
        if self.per and column_name(self.per) not in ("trips", "hauls"):
            named.append(("per", self.per))
        for side in self.sides:
            yield from (ColumnUse(key, name, _KINDS[side]) for key, name in named)
        yield from (ColumnUse("where", name, ("catch",)) for name in self._where(of_catch=True))

    def rows(self) -> Rows:
        position = self.placed_by
        row = {
            "description": self.description,
            "shows": self.show,
            "sides": list(self.sides),
            "per": self.per and column_name(self.per),
            "measure": self.measure,
            "discards_rule": self.discards,
            "latitude_column": position and column_name(position.latitude),
            "longitude_column": position and column_name(position.longitude),
            "is_west_positive": bool(position and position.west_positive),
            "has_minutes": bool(position and position.format == "degrees_minutes"),
            "cell_degrees": self.side_degrees,
            "filters": filters(self._where(of_catch=False)),
            "catch_filters": catch_filters(self._where(of_catch=True)),
            **(self.extent.edges() if self.extent else {}),
        }
        if areas := self.areas:
            row |= {"areas_file": areas.file, "code_field": areas.code}
            row["area_column"] = None if position else column_name(areas.column)
        return {"declared_map_rules": [row]}


RULES = [Map]
