"""The tables of the mortality migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class Literature(SQLModel, table=True):
    __tablename__ = "loaded_literature"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    metric: str | None = Field(None, sa_column=sa.Column(sa.String))
    setting: str | None = Field(None, sa_column=sa.Column(sa.String))
    rate: float | None = Field(None, sa_column=sa.Column(sa.Double))
    deaths: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    n: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sd: float | None = Field(None, sa_column=sa.Column(sa.Double))
    holding_hours: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    survival: float | None = Field(None, sa_column=sa.Column(sa.Double))
    survivors: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    survival_ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    survival_ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))


class LiteratureSources(SQLModel, table=True):
    __tablename__ = "loaded_literature_sources"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    source: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    section: str | None = Field(None, sa_column=sa.Column(sa.String))
    species_covered: str | None = Field(None, sa_column=sa.Column(sa.String))
    gears: str | None = Field(None, sa_column=sa.Column(sa.String))
    study_types: str | None = Field(None, sa_column=sa.Column(sa.String))
    metric: str | None = Field(None, sa_column=sa.Column(sa.String))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class TankTrials(SQLModel, table=True):
    __tablename__ = "loaded_tank_trials"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    source: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    treatment: str | None = Field(None, sa_column=sa.Column(sa.String))
    duration_minutes: float | None = Field(None, sa_column=sa.Column(sa.Double))
    holding_hours: float | None = Field(None, sa_column=sa.Column(sa.Double))
    n: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    alive_after_capture: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    alive_after_holding: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    acute_survival: float | None = Field(None, sa_column=sa.Column(sa.Double))
    total_survival: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class ConditionScores(SQLModel, table=True):
    __tablename__ = "loaded_condition_scores"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    status_at_haul: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    number: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    activity_score: float | None = Field(None, sa_column=sa.Column(sa.Double))
    wounds_score: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sea_lice_score: float | None = Field(None, sa_column=sa.Column(sa.Double))
    skin_damage_score: float | None = Field(None, sa_column=sa.Column(sa.Double))
    other_score: float | None = Field(None, sa_column=sa.Column(sa.Double))
    delayed_survival: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class PanelDecisions(SQLModel, table=True):
    __tablename__ = "loaded_panel_decisions"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    assessment: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    panel: str | None = Field(None, sa_column=sa.Column(sa.String))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    metric: str | None = Field(None, sa_column=sa.Column(sa.String))
    low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    base: float | None = Field(None, sa_column=sa.Column(sa.Double))
    high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    is_final: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class MortalityRules(SQLModel, table=True):
    __tablename__ = "declared_mortality_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    gears: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    model: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    multiplier: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    round_to: float | None = Field(None, sa_column=sa.Column(sa.Double))
    added: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ratio: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    survival_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    level: str | None = Field(None, sa_column=sa.Column(sa.String))
    combined_rules: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    by_column: str | None = Field(None, sa_column=sa.Column(sa.String))


class MortalityFixedRates(SQLModel, table=True):
    __tablename__ = "declared_mortality_fixed_rates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    gear: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    low: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    base: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    high: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))


class MortalityTerms(SQLModel, table=True):
    __tablename__ = "declared_mortality_terms"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    term: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    metric: str | None = Field(None, sa_column=sa.Column(sa.String))
    is_required: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    given: float | None = Field(None, sa_column=sa.Column(sa.Double))
    discards_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    filters: list[Any] = Field(
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            ),
            nullable=False,
        )
    )


class MortalityInputs(SQLModel, table=True):
    __tablename__ = "stored_mortality_inputs"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    term: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    estimate_number: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    evidence: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    metric: str | None = Field(None, sa_column=sa.Column(sa.String))
    setting: str | None = Field(None, sa_column=sa.Column(sa.String))
    rate: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    n: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    deaths: float | None = Field(None, sa_column=sa.Column(sa.Double))
    effective_n: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    file: str | None = Field(None, sa_column=sa.Column(sa.String))
    line: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    subgroup: str | None = Field(None, sa_column=sa.Column(sa.String))


class MortalityMetaFits(SQLModel, table=True):
    __tablename__ = "stored_mortality_meta_fits"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    left_out: int | None = Field(None, sa_column=sa.Column(sa.Integer))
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
    loglik: float | None = Field(None, sa_column=sa.Column(sa.Double))
    status: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
