"""The tables of the observer migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import datetime as dt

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
    fork_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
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
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
