"""The tables of the surveys migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import datetime as dt
from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class SurveyBiomass(SQLModel, table=True):
    __tablename__ = "loaded_survey_biomass"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    design: str | None = Field(None, sa_column=sa.Column(sa.String))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    biomass_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cv: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    variance_t2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hauls: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    hauls_with_catch: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurveyStations(SQLModel, table=True):
    __tablename__ = "loaded_survey_stations"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    design: str | None = Field(None, sa_column=sa.Column(sa.String))
    haul: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    date: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    stratum: str | None = Field(None, sa_column=sa.Column(sa.String))
    depth_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    effective: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    swept_km2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks_observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks_ineffective: float | None = Field(None, sa_column=sa.Column(sa.Double))
    target_number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    target_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurveyCatch(SQLModel, table=True):
    __tablename__ = "loaded_survey_catch"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    haul: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    date: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks_observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurveyStrata(SQLModel, table=True):
    __tablename__ = "loaded_survey_strata"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    design: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    stratum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    area_km2: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LonglineLogbooks(SQLModel, table=True):
    __tablename__ = "loaded_longline_logbooks"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    vessel: str | None = Field(None, sa_column=sa.Column(sa.String))
    date: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    depth_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    skates: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks: float | None = Field(None, sa_column=sa.Column(sa.Double))
    landed_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LonglineTickets(SQLModel, table=True):
    __tablename__ = "loaded_longline_tickets"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    vessel: str | None = Field(None, sa_column=sa.Column(sa.String))
    date: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    landed_kg: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurveySelections(SQLModel, table=True):
    __tablename__ = "declared_survey_selections"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    section: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )
    listed_species: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    by_columns: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    ineffective_codes: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    empty_codes: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    assumes_hooks: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    imputes_weights: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))


class SurveyGroups(SQLModel, table=True):
    __tablename__ = "declared_survey_groups"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    section: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species_group: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))


class BiomassRules(SQLModel, table=True):
    __tablename__ = "declared_biomass_rules"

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
    swept_area: str | None = Field(None, sa_column=sa.Column(sa.String))
    breaks: list[Any] = Field(sa_column=sa.Column(Native("INTEGER[]"), nullable=False))
    to_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    catch_filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class BiomassFits(SQLModel, table=True):
    __tablename__ = "stored_biomass_fits"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    design: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    is_latest_design: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    is_total: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    biomass_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    log_se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    process_sd: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class SurveyBycatchRules(SQLModel, table=True):
    __tablename__ = "declared_survey_bycatch_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    stations: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    depth_breaks_m: list[Any] = Field(sa_column=sa.Column(Native("DOUBLE[]"), nullable=False))
    hooks_per_skate: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    fleet_filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )
    accounted_filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class SurveyMeanWeights(SQLModel, table=True):
    __tablename__ = "declared_survey_mean_weights"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    female_kg: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    male_kg: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    female_share: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    depth_bin: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    cv: float | None = Field(None, sa_column=sa.Column(sa.Double))


class SweptAreaEstimates(SQLModel, table=True):
    __tablename__ = "stored_swept_area_estimates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    design: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    is_total: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    area_km2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hauls: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    hauls_with_catch: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    strata_without_variance: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    biomass_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    variance_t2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cv: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    hauls_left_out: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    imputed_share: float | None = Field(None, sa_column=sa.Column(sa.Double))


class SurveyCpue(SQLModel, table=True):
    __tablename__ = "stored_survey_cpue"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    design: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    stratum: str | None = Field(None, sa_column=sa.Column(sa.String))
    hauls: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    hauls_with_catch: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    hauls_left_out: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    hauls_with_assumed_hooks: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks_effective: float | None = Field(None, sa_column=sa.Column(sa.Double))
    mean_per_hook: float | None = Field(None, sa_column=sa.Column(sa.Double))
    mean_se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ratio_per_hook: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ratio_se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class SurveyBycatchStrata(SQLModel, table=True):
    __tablename__ = "stored_survey_bycatch_strata"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    depth_from_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    depth_to_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    fleet_hooks: float | None = Field(None, sa_column=sa.Column(sa.Double))
    landed_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vessel_ids: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    stations: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    rate: float | None = Field(None, sa_column=sa.Column(sa.Double))
    estimate: float | None = Field(None, sa_column=sa.Column(sa.Double))
    variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class SurveyBycatchEstimates(SQLModel, table=True):
    __tablename__ = "stored_survey_bycatch_estimates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    estimate: float | None = Field(None, sa_column=sa.Column(sa.Double))
    variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cv: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    gross: float | None = Field(None, sa_column=sa.Column(sa.Double))
    accounted: float | None = Field(None, sa_column=sa.Column(sa.Double))
    net: float | None = Field(None, sa_column=sa.Column(sa.Double))
    overlap_exceeds: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    stations: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    fleet_hooks: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vessels: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    unobserved_share: float | None = Field(None, sa_column=sa.Column(sa.Double))
    strata_without_variance: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class SurveyHauls(SQLModel, table=True):
    __tablename__ = "stored_survey_hauls"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    section: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    rule: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    design: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    haul: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    stratum: str | None = Field(None, sa_column=sa.Column(sa.String))
    depth_m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    swept_km2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks_observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks_effective: float | None = Field(None, sa_column=sa.Column(sa.Double))
    hooks_assumed: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    lacks_hooks: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    target_number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    target_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    file: str | None = Field(None, sa_column=sa.Column(sa.String))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    station_part_id: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
