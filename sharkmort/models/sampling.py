"""The tables of the sampling migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import datetime as dt
from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class DiscardIntervals(SQLModel, table=True):
    __tablename__ = "stored_discard_intervals"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    resampled_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    ci_note: str | None = Field(None, sa_column=sa.Column(sa.String))
    tail_allowance: float | None = Field(None, sa_column=sa.Column(sa.Double))


class TripLandings(SQLModel, table=True):
    __tablename__ = "loaded_trip_landings"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    trip: str | None = Field(None, sa_column=sa.Column(sa.String))
    vessel: str | None = Field(None, sa_column=sa.Column(sa.String))
    date: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    weight_kg: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class Permits(SQLModel, table=True):
    __tablename__ = "loaded_permits"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    vessel: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    permit_type: str | None = Field(None, sa_column=sa.Column(sa.String))
    valid_from: dt.date = Field(sa_column=sa.Column(sa.Date, nullable=False))
    valid_to: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LengthSummaries(SQLModel, table=True):
    __tablename__ = "loaded_length_summaries"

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
    mean_fork_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sd_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    n: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class TargetRules(SQLModel, table=True):
    __tablename__ = "declared_target_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    attribute: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    listed_species: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    shark_from: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    other_below: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    match_columns: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    observed: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    by_columns: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    week_starts: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class PermitRules(SQLModel, table=True):
    __tablename__ = "declared_permit_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    attribute: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class LengthRules(SQLModel, table=True):
    __tablename__ = "declared_length_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    by_columns: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    bin_cm: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class PlanningRules(SQLModel, table=True):
    __tablename__ = "declared_planning_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    target_cvs: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))
    warn_coverage_below: float | None = Field(None, sa_column=sa.Column(sa.Double))
    warn_driver_share: float | None = Field(None, sa_column=sa.Column(sa.Double))


class TripTargets(SQLModel, table=True):
    __tablename__ = "stored_trip_targets"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    kind: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    source_part_id: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    trip: str | None = Field(None, sa_column=sa.Column(sa.String))
    haul: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    target: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    target_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    target_share: float | None = Field(None, sa_column=sa.Column(sa.Double))


class PermitStatuses(SQLModel, table=True):
    __tablename__ = "stored_permit_statuses"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    kind: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    source_part_id: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    trip: str | None = Field(None, sa_column=sa.Column(sa.String))
    haul: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    held: str = Field(sa_column=sa.Column(sa.String, nullable=False))
