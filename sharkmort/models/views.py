"""One class for each input view and each result, showing one revision.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import datetime as dt
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import registry
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class _View(SQLModel, registry=registry()):
    """Keeps these classes apart from those of the tables."""


class AbundanceIndices(_View, table=True):
    __tablename__ = "abundance_indices"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    units: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    nominal: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cpue: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    relative: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    relative_se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_observed: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )


class Accounts(_View, table=True):
    __tablename__ = "accounts"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    section: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    kind: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    outcome: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rows: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    amount: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class AdoptedLimits(_View, table=True):
    __tablename__ = "adopted_limits"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    region: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    management_group: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    ofl_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    abc_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    tac_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    management_method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class AdviceRules(_View, table=True):
    __tablename__ = "advice_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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
    index_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    previous_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    recent_years: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    earlier_years: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    has_buffer: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    index_trigger: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    multiplier: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    mean_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    first_capture_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    lengths_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    linf_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    k: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    discard_rate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class AtVesselMortality(_View, table=True):
    __tablename__ = "at_vessel_mortality"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    n: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    deaths: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    unknown: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    clusters: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    rate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    effective_n: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class BiomassRules(_View, table=True):
    __tablename__ = "biomass_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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
    swept_area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    breaks: list[Any] | None = Field(None, sa_column=sa.Column(Native("INTEGER[]")))
    to_year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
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


class BiomassTrends(_View, table=True):
    __tablename__ = "biomass_trends"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survey: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    design: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    biomass_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    log_se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    process_sd: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    is_latest: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class Catch(_View, table=True):
    __tablename__ = "catch"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    trip: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    haul: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    status_at_haul: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_form: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fork_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    total_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    precaudal_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sex: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class CatchAdvice(_View, table=True):
    __tablename__ = "catch_advice"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    r: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    f: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    b: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    uncapped_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    advice_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    previous_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    change: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    buffer: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    landings_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    recent_mean: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    earlier_mean: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    last_index: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    index_trigger: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    mean_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    first_capture_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    reference_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    animals: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class CatchBySpecies(_View, table=True):
    __tablename__ = "catch_by_species"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    region: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vintage: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    is_latest: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    catch_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    partial_year: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    known_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    live_discards_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    live_discards_number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    has_live_discards: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    is_total: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )


class CatchHistory(_View, table=True):
    __tablename__ = "catch_history"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    region: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vintage: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fishery: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    component: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    catch_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    partial_year: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    row_total_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class ConditionScores(_View, table=True):
    __tablename__ = "condition_scores"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    status_at_haul: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    number: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    activity_score: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    wounds_score: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sea_lice_score: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    skin_damage_score: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    other_score: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    delayed_survival: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class CoxEffects(_View, table=True):
    __tablename__ = "cox_effects"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    model: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    covariate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    level: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    baseline: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    coef: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    p: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hazard_ratio: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    status: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class DemographyRules(_View, table=True):
    __tablename__ = "demography_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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


class Depths(_View, table=True):
    __tablename__ = "depths"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    tag: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    time: dt.datetime | None = Field(
        None, sa_column=sa.Column(sa.DateTime, primary_key=True, autoincrement=False, nullable=True)
    )
    depth_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    elevation_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    min_depth_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    max_depth_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    max_depth_error_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    valid: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    depth_error_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class DiscardEstimates(_View, table=True):
    __tablename__ = "discard_estimates"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    estimate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    unobserved_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    strata_without_variance: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    observed: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    units_observed: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    units_fleet: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    denominator_fleet: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_observed: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_fleet: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class DiscardGears(_View, table=True):
    __tablename__ = "discard_gears"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    estimate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    is_idle: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )


class DiscardRules(_View, table=True):
    __tablename__ = "discard_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    description: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    estimator: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    per: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    unit: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    cluster: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    strata: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )
    interval_method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    resamples: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    seed: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    pool_min_units: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    pool_reaches: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[][]")))
    backcalculate_from: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    backcalculate_to: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    backcalculate_rate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    backcalculate_by: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    reference_from: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    reference_to: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    unknown_fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    suspect_trip_undersized: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fill_weights: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    kept_from_catch: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    supplied_correlation: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class DiscardStrata(_View, table=True):
    __tablename__ = "discard_strata"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    stratum: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    keys: dict[str, str] | None = Field(None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)")))
    units_observed: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    units_fleet: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    observed: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    rate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    estimate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    denominator_observed: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    denominator_fleet: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    pool: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    pool_units: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    pool_observed: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    pool_denominator: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    rate_group: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_observed: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_fleet: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    is_incomplete: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    adds_variance: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fleet_left_out: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class DiscardTotals(_View, table=True):
    __tablename__ = "discard_totals"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    estimate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    unobserved_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    strata_without_variance: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    observed: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    units_observed: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    units_fleet: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    denominator_fleet: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_observed: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_fleet: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class DiscardedShares(_View, table=True):
    __tablename__ = "discarded_shares"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    region: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    discarded: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class FateRules(_View, table=True):
    __tablename__ = "fate_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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


class FleetTotals(_View, table=True):
    __tablename__ = "fleet_totals"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    trip: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessel: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    quarter: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    month: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    target: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    kept_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    effort: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    trips: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hauls: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class GroupCatch(_View, table=True):
    __tablename__ = "group_catch"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    region: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vintage: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    management_group: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    catch_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class HarvestParameters(_View, table=True):
    __tablename__ = "harvest_parameters"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    quantity: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    amount: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class HarvestRules(_View, table=True):
    __tablename__ = "harvest_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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
    first_year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    last_year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    statistic: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    percentile: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    of_complex: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    scalar: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    abc_fraction: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    removals_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    scenario: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    biomass_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    natural_mortality_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    demography_rules: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    members: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    from_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    to_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    step: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    steps: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    round_ofl: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    orcs_status: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    orcs_score: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class HarvestSpecs(_View, table=True):
    __tablename__ = "harvest_specs"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    tier: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    ofl_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    abc_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    part_of: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class HarvestTotals(_View, table=True):
    __tablename__ = "harvest_totals"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    ofl_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    abc_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class Hauls(_View, table=True):
    __tablename__ = "hauls"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    trip: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    haul: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessel: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    quarter: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    month: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    target: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    kept_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    effort: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sampled_fraction: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class IndexRules(_View, table=True):
    __tablename__ = "index_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    description: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    per: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    unit: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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
    variance_method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fill_weights: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )


class LengthLength(_View, table=True):
    __tablename__ = "length_length"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    sex: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    from_length: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    to_length: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    intercept_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    slope: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LengthRules(_View, table=True):
    __tablename__ = "length_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    by_columns: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    bin_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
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


class LengthSummaries(_View, table=True):
    __tablename__ = "length_summaries"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    mean_fork_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sd_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    n: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LengthWeight(_View, table=True):
    __tablename__ = "length_weight"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    sex: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    length_type: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    a: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    b: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LifeHistory(_View, table=True):
    __tablename__ = "life_history"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    sex: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    max_age_years: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    max_age_upper_years: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    age_at_maturity_years: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    age_at_recruitment_years: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    growth_model: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    l_inf_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    k_per_year: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    t0_years: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    length_type: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    gsi: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    m_per_year: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    litter_size: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    years_between_litters: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    female_pups_per_year: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class Literature(_View, table=True):
    __tablename__ = "literature"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    metric: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    setting: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    deaths: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    n: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sd: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    holding_hours: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    survival: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    survivors: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    survival_ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    survival_ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class LiteratureSources(_View, table=True):
    __tablename__ = "literature_sources"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    section: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species_covered: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gears: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    study_types: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    metric: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LonglineLogbooks(_View, table=True):
    __tablename__ = "longline_logbooks"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessel: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    depth_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    skates: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hooks: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    landed_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class LonglineTickets(_View, table=True):
    __tablename__ = "longline_tickets"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessel: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    landed_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class MapAreas(_View, table=True):
    __tablename__ = "map_areas"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    code_field: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    longitudes: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))
    latitudes: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )


class MapCells(_View, table=True):
    __tablename__ = "map_cells"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    latitude: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    longitude: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    units: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    value: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    per: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class MapRules(_View, table=True):
    __tablename__ = "map_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    description: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    shows: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    sides: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    per: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    discards_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    latitude_column: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    longitude_column: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    is_west_positive: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    has_minutes: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    cell_degrees: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    areas_file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    code_field: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    area_column: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    west: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    east: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    south: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    north: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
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
    catch_filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )


class MaturityLengths(_View, table=True):
    __tablename__ = "maturity_lengths"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    sex: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fork_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class MeanLengths(_View, table=True):
    __tablename__ = "mean_lengths"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    level: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    n: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    mean_fork_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sd_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_observed: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class MeanWeights(_View, table=True):
    __tablename__ = "mean_weights"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    mean_weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class ModelFits(_View, table=True):
    __tablename__ = "model_fits"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    section: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    family: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    terms: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    units: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    parameters: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    loglik: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    aic: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    bic: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    theta: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    power: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    phi: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    shape: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sigma: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    random_sd: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    dispersion: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    zeros_observed: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    zeros_expected: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ks_distance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    status: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    factors: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    cluster: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class MortalityFixedRates(_View, table=True):
    __tablename__ = "mortality_fixed_rates"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    base: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class MortalityMeta(_View, table=True):
    __tablename__ = "mortality_meta"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    model: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    k: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    mu: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    tau2: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    i2: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    rate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    prediction_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    prediction_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    q: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    loglik: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    status: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class MortalityRates(_View, table=True):
    __tablename__ = "mortality_rates"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    base: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    metric: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    se_basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    error_group: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    capped: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    from_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class MortalityRules(_View, table=True):
    __tablename__ = "mortality_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    gears: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    model: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    multiplier: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    round_to: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    added: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ratio: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    survival_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    level: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    combined_rules: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    by_column: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class MortalityTerms(_View, table=True):
    __tablename__ = "mortality_terms"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    term: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    metric: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    is_required: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    given: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    discards_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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


class NaturalMortalityRates(_View, table=True):
    __tablename__ = "natural_mortality_rates"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    methods: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    estimates: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )


class NaturalMortalityRules(_View, table=True):
    __tablename__ = "natural_mortality_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    methods: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    survival_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    combine: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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


class ObserverTotals(_View, table=True):
    __tablename__ = "observer_totals"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    quarter: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    month: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    target: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    trips: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hauls: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    kept_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    effort: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    number_variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_variance_kg2: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class PanelDecisions(_View, table=True):
    __tablename__ = "panel_decisions"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    assessment: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    panel: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    metric: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    base: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    is_final: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class PermitRules(_View, table=True):
    __tablename__ = "permit_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    attribute: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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


class Permits(_View, table=True):
    __tablename__ = "permits"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessel: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    permit_type: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    valid_from: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    valid_to: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class PlanningRules(_View, table=True):
    __tablename__ = "planning_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    target_cvs: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))
    warn_coverage_below: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    warn_driver_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class PublishedDemography(_View, table=True):
    __tablename__ = "published_demography"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    population_growth: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sustainable_f: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class Readings(_View, table=True):
    __tablename__ = "readings"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    kind: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    header: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    read_as: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    unit: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    factor: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    decided_by: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    filled: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    total: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    note: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )


class Releases(_View, table=True):
    __tablename__ = "releases"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class RemovalFleets(_View, table=True):
    __tablename__ = "removal_fleets"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fleet_number: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fleet: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source_kind: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    mortality_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    data_gears: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    rate_gears: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    species: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    first_year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    last_year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    dead_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    has_mean_weight: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    mean_weight_cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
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


class RemovalGivenWeights(_View, table=True):
    __tablename__ = "removal_given_weights"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fleet_number: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    mean_weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class RemovalRules(_View, table=True):
    __tablename__ = "removal_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    first_year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    last_year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    has_landings: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    absent_landings: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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


class RemovalsByFleet(_View, table=True):
    __tablename__ = "removals_by_fleet"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fleet_number: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fleet: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source_kind: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    mortality_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    scenario: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    dead_discards: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    live_discards: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    mortality: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    post_release_deaths: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    total: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_sampling: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_rate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_weight: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    dead_variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    live_variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    covariance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    gear_covariance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    mortality_se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    error_group: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    mean_weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sampling_below: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sampling_above: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    rate_below: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    rate_above: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    basis: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    unobserved_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    strata_without_variance: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    partial_year: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    gear_below: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    gear_above: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class ReportFiles(_View, table=True):
    __tablename__ = "report_files"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    file_sha256: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    content_base64: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class ReportSettings(_View, table=True):
    __tablename__ = "report_settings"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_unit: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    page_size: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    language: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    tables_at_end: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    document_number: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    affiliation: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    keywords: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))


class ResearchCatches(_View, table=True):
    __tablename__ = "research_catches"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    region: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survey: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    catch_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SamplingYearCoverage(_View, table=True):
    __tablename__ = "sampling_year_coverage"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    strata: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    strata_unobserved: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    units_observed: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    units_fleet: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    coverage: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    denominator_coverage: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_observed: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels_fleet: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class SpeciesBiology(_View, table=True):
    __tablename__ = "species_biology"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    common_name: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    max_total_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    max_age_years: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    maturity: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    feeding_mode: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fecundity: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    max_depth_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class Studies(_View, table=True):
    __tablename__ = "studies"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    title: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    description: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    authors: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    citations: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    rule_order: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    simulated: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )


class SurveyBiomass(_View, table=True):
    __tablename__ = "survey_biomass"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survey: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    design: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    biomass_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_t2: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hauls: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    hauls_with_catch: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurveyBycatchEstimates(_View, table=True):
    __tablename__ = "survey_bycatch_estimates"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    estimate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    gross: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    accounted: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    net: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    overlap_exceeds: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    stations: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fleet_hooks: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    vessels: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    unobserved_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    strata_without_variance: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class SurveyBycatchRules(_View, table=True):
    __tablename__ = "survey_bycatch_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    stations: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    depth_breaks_m: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[]")))
    hooks_per_skate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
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


class SurveyCatch(_View, table=True):
    __tablename__ = "survey_catch"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survey: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    haul: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hooks: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hooks_observed: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurveyGroups(_View, table=True):
    __tablename__ = "survey_groups"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    section: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species_group: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class SurveyIndex(_View, table=True):
    __tablename__ = "survey_index"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survey: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    value: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurveyMeanWeights(_View, table=True):
    __tablename__ = "survey_mean_weights"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    female_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    male_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    female_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    depth_bin: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class SurveySelections(_View, table=True):
    __tablename__ = "survey_selections"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    section: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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
    listed_species: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    by_columns: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    ineffective_codes: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    empty_codes: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    assumes_hooks: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    imputes_weights: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )


class SurveyStations(_View, table=True):
    __tablename__ = "survey_stations"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survey: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    design: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    haul: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    stratum: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    depth_m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    effective: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    swept_km2: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hooks: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hooks_observed: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hooks_ineffective: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    target_number: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    target_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurveyStrata(_View, table=True):
    __tablename__ = "survey_strata"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survey: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    design: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    stratum: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    area_km2: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class SurvivalCurves(_View, table=True):
    __tablename__ = "survival_curves"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    level: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    days: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    at_risk: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    deaths: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    censored: int | None = Field(
        None,
        sa_column=sa.Column(sa.BigInteger, primary_key=True, autoincrement=False, nullable=True),
    )
    survival: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    log_log: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    log_log_ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    log_log_ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class SurvivalFits(_View, table=True):
    __tablename__ = "survival_fits"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    level: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    n: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    deaths: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    prm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    prm_se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    prm_ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    prm_ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    alpha: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    alpha_se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    gamma: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    gamma_se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    m: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    m_se: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    m_ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    m_ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    dead_at_release: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    loglik: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    aic: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    status: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    natural_mortality: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    dropped: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    day_zero_deaths: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    day_zero: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class SurvivalPlanRules(_View, table=True):
    __tablename__ = "survival_plan_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survival_rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    prm_margin: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    m_cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    tags: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    tag_failure: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class SurvivalRules(_View, table=True):
    __tablename__ = "survival_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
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
    by_column: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    merged_levels: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    missing_values: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    natural_mortality: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    unknown_fates: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class SweptAreaBiomass(_View, table=True):
    __tablename__ = "swept_area_biomass"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    survey: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    design: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    area_km2: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    hauls: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    hauls_with_catch: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    strata_without_variance: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    biomass_t: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_t2: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    hauls_left_out: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    imputed_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class TagDeployments(_View, table=True):
    __tablename__ = "tag_deployments"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    tag: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    released_at: dt.datetime | None = Field(
        None, sa_column=sa.Column(sa.DateTime, primary_key=True, autoincrement=False, nullable=True)
    )
    popped_at: dt.datetime | None = Field(
        None, sa_column=sa.Column(sa.DateTime, primary_key=True, autoincrement=False, nullable=True)
    )
    release_type: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class TagFates(_View, table=True):
    __tablename__ = "tag_fates"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    tag: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    cause: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    ended_at: dt.datetime | None = Field(
        None, sa_column=sa.Column(sa.DateTime, primary_key=True, autoincrement=False, nullable=True)
    )
    days: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    recovery_days: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    evidence: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    event: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fate_from: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    released_at: dt.datetime | None = Field(
        None, sa_column=sa.Column(sa.DateTime, primary_key=True, autoincrement=False, nullable=True)
    )
    left_censored: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    life_stage: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    doubt: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    last_alive_days: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )


class Tags(_View, table=True):
    __tablename__ = "tags"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    tag: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    days: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    released_at: dt.datetime | None = Field(
        None, sa_column=sa.Column(sa.DateTime, primary_key=True, autoincrement=False, nullable=True)
    )
    ended_at: dt.datetime | None = Field(
        None, sa_column=sa.Column(sa.DateTime, primary_key=True, autoincrement=False, nullable=True)
    )
    died: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    cause: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    left_censored: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    sex: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    fork_length_cm: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    life_stage: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    recovery_days: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    recaptured: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )
    recaptured_at: dt.datetime | None = Field(
        None, sa_column=sa.Column(sa.DateTime, primary_key=True, autoincrement=False, nullable=True)
    )


class TankTrials(_View, table=True):
    __tablename__ = "tank_trials"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    treatment: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    duration_minutes: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    holding_hours: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    n: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    alive_after_capture: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    alive_after_holding: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    acute_survival: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    total_survival: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class TargetRules(_View, table=True):
    __tablename__ = "target_rules"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    attribute: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    method: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    listed_species: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    shark_from: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    other_below: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    match_columns: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    observed: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    by_columns: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    week_starts: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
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


class TotalRemovals(_View, table=True):
    __tablename__ = "total_removals"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    scenario: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    landings: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    dead_discards: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    live_discards: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    post_release_deaths: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    total: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_low: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    ci_high: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    cv: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    discard_deaths: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    discard_mortality: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_sampling: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_rate: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    variance_weight: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sampling_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    rate_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    unobserved_share: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    strata_without_variance: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    reason: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    partial_year: bool | None = Field(
        None, sa_column=sa.Column(sa.Boolean, primary_key=True, autoincrement=False, nullable=True)
    )


class TripLandings(_View, table=True):
    __tablename__ = "trip_landings"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    trip: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessel: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class Trips(_View, table=True):
    __tablename__ = "trips"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    trip: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    vessel: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    date: dt.date | None = Field(
        None, sa_column=sa.Column(sa.Date, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    quarter: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    month: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    area: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    gear: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    target: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    kept_kg: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    effort: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    sampled_fraction: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class Warnings(_View, table=True):
    __tablename__ = "warnings"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    rule: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    code: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    message: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    remedy: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    column_name: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    value: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )


class WeightConversions(_View, table=True):
    __tablename__ = "weight_conversions"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    weight_form: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    factor: float | None = Field(
        None, sa_column=sa.Column(sa.Double, primary_key=True, autoincrement=False, nullable=True)
    )
    source: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    fields: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class WideSpecies(_View, table=True):
    __tablename__ = "wide_species"

    study: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    kind: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    measure: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    file: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    line: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
    part_id: int | None = Field(
        None, sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=True)
    )
