"""The tables of the observer migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import datetime as dt
from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class Trips(SQLModel, table=True):
    __tablename__ = "loaded_trips"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    trip: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    vessel: str | None = Field(None, sa_column=sa.Column(sa.String))
    date: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    quarter: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    month: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    target: str | None = Field(None, sa_column=sa.Column(sa.String))
    kept_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    effort: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sampled_fraction: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class Hauls(SQLModel, table=True):
    __tablename__ = "loaded_hauls"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    trip: str | None = Field(None, sa_column=sa.Column(sa.String))
    haul: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    vessel: str | None = Field(None, sa_column=sa.Column(sa.String))
    date: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    quarter: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    month: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    target: str | None = Field(None, sa_column=sa.Column(sa.String))
    kept_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    effort: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sampled_fraction: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class Catch(SQLModel, table=True):
    __tablename__ = "loaded_catch"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    trip: str | None = Field(None, sa_column=sa.Column(sa.String))
    haul: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    status_at_haul: str | None = Field(None, sa_column=sa.Column(sa.String))
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight_form: str | None = Field(None, sa_column=sa.Column(sa.String))
    fork_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    total_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    precaudal_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sex: str | None = Field(None, sa_column=sa.Column(sa.String))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class FleetTotals(SQLModel, table=True):
    __tablename__ = "loaded_fleet_totals"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    trip: str | None = Field(None, sa_column=sa.Column(sa.String))
    vessel: str | None = Field(None, sa_column=sa.Column(sa.String))
    date: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    quarter: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    month: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    target: str | None = Field(None, sa_column=sa.Column(sa.String))
    kept_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    effort: float | None = Field(None, sa_column=sa.Column(sa.Double))
    trips: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hauls: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vessels: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class ObserverTotals(SQLModel, table=True):
    __tablename__ = "loaded_observer_totals"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    quarter: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    month: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    target: str | None = Field(None, sa_column=sa.Column(sa.String))
    vessels: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    trips: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hauls: float | None = Field(None, sa_column=sa.Column(sa.Double))
    kept_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    effort: float | None = Field(None, sa_column=sa.Column(sa.Double))
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    number_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight_variance_kg2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LengthWeight(SQLModel, table=True):
    __tablename__ = "loaded_length_weight"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    sex: str | None = Field(None, sa_column=sa.Column(sa.String))
    length_type: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    a: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    b: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LengthLength(SQLModel, table=True):
    __tablename__ = "loaded_length_length"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    sex: str | None = Field(None, sa_column=sa.Column(sa.String))
    from_length: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    to_length: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    intercept_cm: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    slope: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class WeightConversions(SQLModel, table=True):
    __tablename__ = "loaded_weight_conversions"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    weight_form: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    factor: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class CatchRelations(SQLModel, table=True):
    __tablename__ = "stored_catch_relations"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    sex: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    length_type: str | None = Field(None, sa_column=sa.Column(sa.String))
    a: float | None = Field(None, sa_column=sa.Column(sa.Double))
    b: float | None = Field(None, sa_column=sa.Column(sa.Double))
    fork_intercepts_cm: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))
    fork_slopes: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))
    weighed_intercepts_cm: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))
    weighed_slopes: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))


class CatchTwins(SQLModel, table=True):
    __tablename__ = "stored_catch_twins"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    source_part_id: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    is_weighed: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    weighed_part_id: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    weighed_line: int | None = Field(None, sa_column=sa.Column(sa.Integer))


class UnmatchedCatch(SQLModel, table=True):
    __tablename__ = "stored_unmatched_catch"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    file: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    trip: str | None = Field(None, sa_column=sa.Column(sa.String))
    haul: str | None = Field(None, sa_column=sa.Column(sa.String))
    is_dropped: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
