"""The tables of the survival migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class SurvivalRules(SQLModel, table=True):
    __tablename__ = "declared_survival_rules"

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
    by_column: str | None = Field(None, sa_column=sa.Column(sa.String))
    merged_levels: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    missing_values: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    natural_mortality: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    unknown_fates: str | None = Field(None, sa_column=sa.Column(sa.String))


class SurvivalFits(SQLModel, table=True):
    __tablename__ = "stored_survival_fits"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    n: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    deaths: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    prm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    prm_se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    prm_ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    prm_ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    alpha: float | None = Field(None, sa_column=sa.Column(sa.Double))
    alpha_se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    gamma: float | None = Field(None, sa_column=sa.Column(sa.Double))
    gamma_se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    m_se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    m_ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    m_ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    dead_at_release: float | None = Field(None, sa_column=sa.Column(sa.Double))
    loglik: float | None = Field(None, sa_column=sa.Column(sa.Double))
    aic: float | None = Field(None, sa_column=sa.Column(sa.Double))
    status: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    ci_method: str | None = Field(None, sa_column=sa.Column(sa.String))
    natural_mortality: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    dropped: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    day_zero_deaths: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    day_zero: float | None = Field(None, sa_column=sa.Column(sa.Double))


class SurvivalFittedCurves(SQLModel, table=True):
    __tablename__ = "stored_survival_fitted_curves"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    days: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    survival: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    ci_low: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    ci_high: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class SurvivalPrmEffects(SQLModel, table=True):
    __tablename__ = "stored_survival_prm_effects"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    by_level: str | None = Field(None, sa_column=sa.Column(sa.String))
    covariate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    baseline: str | None = Field(None, sa_column=sa.Column(sa.String))
    coef: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    p: float | None = Field(None, sa_column=sa.Column(sa.Double))
    odds_ratio: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class CoxModels(SQLModel, table=True):
    __tablename__ = "stored_cox_models"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    model: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    n: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    deaths: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    dropped: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    df: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    loglik_null: float | None = Field(None, sa_column=sa.Column(sa.Double))
    loglik: float | None = Field(None, sa_column=sa.Column(sa.Double))
    aic: float | None = Field(None, sa_column=sa.Column(sa.Double))
    score_chisq: float | None = Field(None, sa_column=sa.Column(sa.Double))
    likelihood_ratio_p: float | None = Field(None, sa_column=sa.Column(sa.Double))
    status: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class CoxEffects(SQLModel, table=True):
    __tablename__ = "stored_cox_effects"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    model: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    covariate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    baseline: str | None = Field(None, sa_column=sa.Column(sa.String))
    coef: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    p: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hazard_ratio: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    status: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class CoxPhTests(SQLModel, table=True):
    __tablename__ = "stored_cox_ph_tests"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    model: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    time_scale: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    covariate: str | None = Field(None, sa_column=sa.Column(sa.String))
    chisq: float | None = Field(None, sa_column=sa.Column(sa.Double))
    df: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    p: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class CoxSelection(SQLModel, table=True):
    __tablename__ = "stored_cox_selection"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    step: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    covariate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    n: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    aic: float | None = Field(None, sa_column=sa.Column(sa.Double))
    aic_change: float | None = Field(None, sa_column=sa.Column(sa.Double))
    added: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class SurvivalOutcomes(SQLModel, table=True):
    __tablename__ = "stored_survival_outcomes"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    covariate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    lived: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    died: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    recovery_n: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    mean_recovery_days: float | None = Field(None, sa_column=sa.Column(sa.Double))


class SurvivalRecoveryEffects(SQLModel, table=True):
    __tablename__ = "stored_survival_recovery_effects"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    covariate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    baseline: str | None = Field(None, sa_column=sa.Column(sa.String))
    n: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    difference_days: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    rho: float | None = Field(None, sa_column=sa.Column(sa.Double))
    p_one_sided: float | None = Field(None, sa_column=sa.Column(sa.Double))
    p: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class SurvivalSimulations(SQLModel, table=True):
    __tablename__ = "stored_survival_simulations"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    at_most: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    runs: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    simulated_chance: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class SurvivalPlanRules(SQLModel, table=True):
    __tablename__ = "declared_survival_plan_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survival_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    prm_margin: float | None = Field(None, sa_column=sa.Column(sa.Double))
    m_cv: float | None = Field(None, sa_column=sa.Column(sa.Double))
    tags: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    tag_failure: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class SurvivalPlans(SQLModel, table=True):
    __tablename__ = "stored_survival_plans"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    days: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    prm: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    share_seen: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    tags_for_prm: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    tags_for_m: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    tags_needed: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    recommended: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
