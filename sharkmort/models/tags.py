"""The tables of the tags migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import datetime as dt
from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class Tags(SQLModel, table=True):
    __tablename__ = "loaded_tags"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    tag: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    days: float | None = Field(None, sa_column=sa.Column(sa.Double))
    released_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    ended_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    died: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    cause: str | None = Field(None, sa_column=sa.Column(sa.String))
    left_censored: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    sex: str | None = Field(None, sa_column=sa.Column(sa.String))
    fork_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    life_stage: str | None = Field(None, sa_column=sa.Column(sa.String))
    recovery_days: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    recaptured: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    recaptured_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))


class Depths(SQLModel, table=True):
    __tablename__ = "loaded_depths"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    tag: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    time: dt.datetime = Field(sa_column=sa.Column(sa.DateTime, nullable=False))
    depth_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    elevation_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    min_depth_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    max_depth_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    max_depth_error_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    valid: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    depth_error_m: float | None = Field(None, sa_column=sa.Column(sa.Double))


class TagDeployments(SQLModel, table=True):
    __tablename__ = "loaded_tag_deployments"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    tag: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    released_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    popped_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    release_type: str | None = Field(None, sa_column=sa.Column(sa.String))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class MaturityLengths(SQLModel, table=True):
    __tablename__ = "loaded_maturity_lengths"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    sex: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fork_length_cm: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class FateRules(SQLModel, table=True):
    __tablename__ = "declared_fate_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class FateSettings(SQLModel, table=True):
    __tablename__ = "stored_fate_settings"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    flat_hours: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    flat_range_m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    bottom_m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    surface_m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    surface_hours: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    release_depth_m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    max_gap_hours: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    bin_hours: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    shallow_m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    shallow_share: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    recovery_window_days: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    separation: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    catch_days: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    normal_days: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    zero_offset_m: float | None = Field(None, sa_column=sa.Column(sa.Double))


class TagFindings(SQLModel, table=True):
    __tablename__ = "stored_tag_findings"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    tag: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    event: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    died: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    cause: str | None = Field(None, sa_column=sa.Column(sa.String))
    left_censored: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    released_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    ended_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    last_submerged_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    recovery_days: float | None = Field(None, sa_column=sa.Column(sa.Double))
    recovery_reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    readings: int = Field(sa_column=sa.Column(sa.BigInteger, nullable=False))
    evidence: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    doubt: str | None = Field(None, sa_column=sa.Column(sa.String))
    file: str | None = Field(None, sa_column=sa.Column(sa.String))
    line: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    last_alive_at: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    decided_until: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))
    used_until: dt.datetime | None = Field(None, sa_column=sa.Column(sa.DateTime))


class TagDives(SQLModel, table=True):
    __tablename__ = "stored_tag_dives"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    tag: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    day: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    bins: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    dive_variance_m2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    max_depth_m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class SurvivalLogRank(SQLModel, table=True):
    __tablename__ = "stored_survival_log_rank"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    covariate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    level: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    n: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    deaths: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    expected_deaths: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    chisq: float | None = Field(None, sa_column=sa.Column(sa.Double))
    df: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    p: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class SurvivalUnknownFates(SQLModel, table=True):
    __tablename__ = "stored_survival_unknown_fates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    counted_as: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    n: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    unknown: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    deaths: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    mortality: float | None = Field(None, sa_column=sa.Column(sa.Double))
    prm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    prm_ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    prm_ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class MortalitySubgroups(SQLModel, table=True):
    __tablename__ = "stored_mortality_subgroups"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    subgroup: str | None = Field(None, sa_column=sa.Column(sa.String))
    model: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    k: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    mu: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    tau2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    i2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    q: float | None = Field(None, sa_column=sa.Column(sa.Double))
    rate: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    prediction_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    prediction_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    status: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    q_between: float | None = Field(None, sa_column=sa.Column(sa.Double))
    df_between: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    p_between: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
