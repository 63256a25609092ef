"""The tables of the life_history migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class LifeHistory(SQLModel, table=True):
    __tablename__ = "loaded_life_history"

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
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    max_age_years: float | None = Field(None, sa_column=sa.Column(sa.Double))
    max_age_upper_years: float | None = Field(None, sa_column=sa.Column(sa.Double))
    age_at_maturity_years: float | None = Field(None, sa_column=sa.Column(sa.Double))
    age_at_recruitment_years: float | None = Field(None, sa_column=sa.Column(sa.Double))
    growth_model: str | None = Field(None, sa_column=sa.Column(sa.String))
    l_inf_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    k_per_year: float | None = Field(None, sa_column=sa.Column(sa.Double))
    t0_years: float | None = Field(None, sa_column=sa.Column(sa.Double))
    length_type: str | None = Field(None, sa_column=sa.Column(sa.String))
    weight_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    gsi: float | None = Field(None, sa_column=sa.Column(sa.Double))
    m_per_year: float | None = Field(None, sa_column=sa.Column(sa.Double))
    litter_size: float | None = Field(None, sa_column=sa.Column(sa.Double))
    years_between_litters: float | None = Field(None, sa_column=sa.Column(sa.Double))
    female_pups_per_year: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SpeciesBiology(SQLModel, table=True):
    __tablename__ = "loaded_species_biology"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    common_name: str | None = Field(None, sa_column=sa.Column(sa.String))
    max_total_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    max_age_years: float | None = Field(None, sa_column=sa.Column(sa.Double))
    maturity: str | None = Field(None, sa_column=sa.Column(sa.String))
    feeding_mode: str | None = Field(None, sa_column=sa.Column(sa.String))
    fecundity: str | None = Field(None, sa_column=sa.Column(sa.String))
    max_depth_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class PublishedDemography(SQLModel, table=True):
    __tablename__ = "loaded_published_demography"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    population_growth: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sustainable_f: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class NaturalMortalityRules(SQLModel, table=True):
    __tablename__ = "declared_natural_mortality_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    methods: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    survival_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    combine: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class DemographyRules(SQLModel, table=True):
    __tablename__ = "declared_demography_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class VitalRates(SQLModel, table=True):
    __tablename__ = "stored_vital_rates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    vital_rate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    base: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    distribution: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    taken_from: str = Field(sa_column=sa.Column(sa.String, nullable=False))


class DemographyEstimates(SQLModel, table=True):
    __tablename__ = "stored_demography_estimates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    m: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    f: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    age_at_first_capture: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    age_at_first_birth: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    max_age: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    female_pups_per_year: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    r: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    r_ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    r_ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    finite_rate: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    net_reproductive_rate: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    generation_years: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    cohort_generation_years: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    mean_age_of_mothers: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    rebound_potential: float | None = Field(None, sa_column=sa.Column(sa.Double))
    rebound_ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    rebound_ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sustainable_f: float | None = Field(None, sa_column=sa.Column(sa.Double))
    draws: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class LifeTables(SQLModel, table=True):
    __tablename__ = "stored_life_tables"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    age: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    survivorship: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    survival: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    female_pups: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    stable_share: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    reproductive_value: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class PopulationMatrices(SQLModel, table=True):
    __tablename__ = "stored_population_matrices"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    matrix: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    to_index: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    from_index: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    to_class: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    from_class: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    rate: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    elasticity: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class SustainableFishing(SQLModel, table=True):
    __tablename__ = "stored_sustainable_fishing"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    age_at_first_capture: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    sustainable_f: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class DeclineRisks(SQLModel, table=True):
    __tablename__ = "stored_decline_risks"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    age_at_first_capture: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    f: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    r: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    risk: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
