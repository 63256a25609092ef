"""The tables of the modelling migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class IndexRules(SQLModel, table=True):
    __tablename__ = "declared_index_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    description: str | None = Field(None, sa_column=sa.Column(sa.String))
    per: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    unit: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )
    variance_method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fill_weights: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))


class AbundanceIndices(SQLModel, table=True):
    __tablename__ = "stored_abundance_indices"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    units: int = Field(sa_column=sa.Column(sa.BigInteger, nullable=False))
    nominal: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cpue: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cv: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    relative: float | None = Field(None, sa_column=sa.Column(sa.Double))
    relative_se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    vessels_observed: int | None = Field(None, sa_column=sa.Column(sa.Integer))


class ModelFits(SQLModel, table=True):
    __tablename__ = "stored_model_fits"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    section: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str | None = Field(None, sa_column=sa.Column(sa.String))
    family: str | None = Field(None, sa_column=sa.Column(sa.String))
    terms: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    units: int = Field(sa_column=sa.Column(sa.BigInteger, nullable=False))
    parameters: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    loglik: float | None = Field(None, sa_column=sa.Column(sa.Double))
    aic: float | None = Field(None, sa_column=sa.Column(sa.Double))
    bic: float | None = Field(None, sa_column=sa.Column(sa.Double))
    theta: float | None = Field(None, sa_column=sa.Column(sa.Double))
    power: float | None = Field(None, sa_column=sa.Column(sa.Double))
    phi: float | None = Field(None, sa_column=sa.Column(sa.Double))
    shape: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sigma: float | None = Field(None, sa_column=sa.Column(sa.Double))
    random_sd: float | None = Field(None, sa_column=sa.Column(sa.Double))
    dispersion: float | None = Field(None, sa_column=sa.Column(sa.Double))
    zeros_observed: int | None = Field(None, sa_column=sa.Column(sa.BigInteger))
    zeros_expected: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ks_distance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    status: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    factors: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    cluster: str | None = Field(None, sa_column=sa.Column(sa.String))


class ModelCoefficients(SQLModel, table=True):
    __tablename__ = "stored_model_coefficients"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    section: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str | None = Field(None, sa_column=sa.Column(sa.String))
    part: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    term: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    coef: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se_model: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se_robust: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class ModelTotals(SQLModel, table=True):
    __tablename__ = "stored_model_totals"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    section: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    predicted: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    predicted_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    variance_model: float | None = Field(None, sa_column=sa.Column(sa.Double))
    variance_robust: float | None = Field(None, sa_column=sa.Column(sa.Double))
    extrapolated_share: float | None = Field(None, sa_column=sa.Column(sa.Double))
    observed: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    fitted: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    estimate: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class ModelCandidates(SQLModel, table=True):
    __tablename__ = "stored_model_candidates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    section: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str | None = Field(None, sa_column=sa.Column(sa.String))
    family: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    terms: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    criterion: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cv_rmse: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cv_mean_error: float | None = Field(None, sa_column=sa.Column(sa.Double))
    chosen: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    status: str = Field(sa_column=sa.Column(sa.String, nullable=False))
