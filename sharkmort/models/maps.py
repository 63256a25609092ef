"""The tables of the maps migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class MapAreas(SQLModel, table=True):
    __tablename__ = "loaded_map_areas"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    code_field: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    area: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    longitudes: list[Any] = Field(sa_column=sa.Column(Native("DOUBLE[]"), nullable=False))
    latitudes: list[Any] = Field(sa_column=sa.Column(Native("DOUBLE[]"), nullable=False))


class MapRules(SQLModel, table=True):
    __tablename__ = "declared_map_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    description: str | None = Field(None, sa_column=sa.Column(sa.String))
    shows: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    sides: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    per: str | None = Field(None, sa_column=sa.Column(sa.String))
    measure: str | None = Field(None, sa_column=sa.Column(sa.String))
    discards_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    latitude_column: str | None = Field(None, sa_column=sa.Column(sa.String))
    longitude_column: str | None = Field(None, sa_column=sa.Column(sa.String))
    is_west_positive: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    has_minutes: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    cell_degrees: float | None = Field(None, sa_column=sa.Column(sa.Double))
    areas_file: str | None = Field(None, sa_column=sa.Column(sa.String))
    code_field: str | None = Field(None, sa_column=sa.Column(sa.String))
    area_column: str | None = Field(None, sa_column=sa.Column(sa.String))
    west: float | None = Field(None, sa_column=sa.Column(sa.Double))
    east: float | None = Field(None, sa_column=sa.Column(sa.Double))
    south: float | None = Field(None, sa_column=sa.Column(sa.Double))
    north: float | None = Field(None, sa_column=sa.Column(sa.Double))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )
    catch_filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class MapCells(SQLModel, table=True):
    __tablename__ = "stored_map_cells"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    rule: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    latitude: float | None = Field(None, sa_column=sa.Column(sa.Double))
    longitude: float | None = Field(None, sa_column=sa.Column(sa.Double))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    units: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vessels: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    value: float | None = Field(None, sa_column=sa.Column(sa.Double))
    measure: str | None = Field(None, sa_column=sa.Column(sa.String))
    per: str | None = Field(None, sa_column=sa.Column(sa.String))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
