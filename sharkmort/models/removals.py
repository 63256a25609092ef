"""The tables of the removals migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class Releases(SQLModel, table=True):
    __tablename__ = "loaded_releases"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cv: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class MeanWeights(SQLModel, table=True):
    __tablename__ = "loaded_mean_weights"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    fate: str | None = Field(None, sa_column=sa.Column(sa.String))
    mean_weight_kg: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class RemovalRules(SQLModel, table=True):
    __tablename__ = "declared_removal_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    first_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    last_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    has_landings: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    absent_landings: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    filters: list[Any] = Field(
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            ),
            nullable=False,
        )
    )


class RemovalFleets(SQLModel, table=True):
    __tablename__ = "declared_removal_fleets"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    fleet_number: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    fleet: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    source_kind: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    source_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    mortality_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    data_gears: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    rate_gears: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    species: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    first_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    last_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    dead_share: float | None = Field(None, sa_column=sa.Column(sa.Double))
    has_mean_weight: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    mean_weight_cv: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    filters: list[Any] = Field(
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            ),
            nullable=False,
        )
    )
    weight_filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )
    landings_filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class RemovalGivenWeights(SQLModel, table=True):
    __tablename__ = "declared_removal_given_weights"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    fleet_number: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    mean_weight_kg: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class RemovalInputs(SQLModel, table=True):
    __tablename__ = "stored_removal_inputs"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    fleet_number: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    dead_discards: float | None = Field(None, sa_column=sa.Column(sa.Double))
    live_discards: float | None = Field(None, sa_column=sa.Column(sa.Double))
    dead_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    live_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    covariance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    dead_below: float | None = Field(None, sa_column=sa.Column(sa.Double))
    dead_above: float | None = Field(None, sa_column=sa.Column(sa.Double))
    live_below: float | None = Field(None, sa_column=sa.Column(sa.Double))
    live_above: float | None = Field(None, sa_column=sa.Column(sa.Double))
    basis: str | None = Field(None, sa_column=sa.Column(sa.String))
    unobserved_share: float | None = Field(None, sa_column=sa.Column(sa.Double))
    strata_without_variance: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    partial_year: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    is_normal: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))


class RemovalLandings(SQLModel, table=True):
    __tablename__ = "stored_removal_landings"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    landings: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vintage: str | None = Field(None, sa_column=sa.Column(sa.String))
    partial_year: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class RemovalGearCovariances(SQLModel, table=True):
    __tablename__ = "stored_removal_gear_covariances"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    fleet_number: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    other_gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    other_fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    covariance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    below_product: float | None = Field(None, sa_column=sa.Column(sa.Double))
    above_product: float | None = Field(None, sa_column=sa.Column(sa.Double))


class RemovalCells(SQLModel, table=True):
    __tablename__ = "stored_removal_cells"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    fleet_number: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    source_measure: str | None = Field(None, sa_column=sa.Column(sa.String))
    dead_factor: float | None = Field(None, sa_column=sa.Column(sa.Double))
    live_factor: float | None = Field(None, sa_column=sa.Column(sa.Double))
    rate_gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    has_rate: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    base: float | None = Field(None, sa_column=sa.Column(sa.Double))
    high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    metric: str | None = Field(None, sa_column=sa.Column(sa.String))
    error_group: str | None = Field(None, sa_column=sa.Column(sa.String))
    rate_reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    weight_rows: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))


class RemovalFleetLandings(SQLModel, table=True):
    __tablename__ = "stored_removal_fleet_landings"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    fleet_number: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    fleet: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    landings: float | None = Field(None, sa_column=sa.Column(sa.Double))
    partial_year: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
