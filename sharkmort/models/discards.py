"""The tables of the discards migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class DiscardRules(SQLModel, table=True):
    __tablename__ = "declared_discard_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    description: str | None = Field(None, sa_column=sa.Column(sa.String))
    estimator: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    per: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    unit: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    cluster: str | None = Field(None, sa_column=sa.Column(sa.String))
    strata: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )
    interval_method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    variance_method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    resamples: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    seed: int = Field(sa_column=sa.Column(sa.BigInteger, nullable=False))
    pool_min_units: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    pool_reaches: list[Any] | None = Field(None, sa_column=sa.Column(Native("DOUBLE[][]")))
    backcalculate_from: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    backcalculate_to: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    backcalculate_rate: str | None = Field(None, sa_column=sa.Column(sa.String))
    backcalculate_by: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    reference_from: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    reference_to: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    unknown_fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    suspect_trip_undersized: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    fill_weights: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    kept_from_catch: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    supplied_correlation: float | None = Field(None, sa_column=sa.Column(sa.Double))


class DiscardPlans(SQLModel, table=True):
    __tablename__ = "stored_discard_plans"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    unit_filters: list[Any] | None = Field(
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
    totals_filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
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
    fleet_parts: list[Any] = Field(sa_column=sa.Column(Native("INTEGER[]"), nullable=False))
    hauls_take_trip_year: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    logbook_divisions: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    cell_attributes: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))


class DiscardSpecies(SQLModel, table=True):
    __tablename__ = "stored_discard_species"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measures: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    min_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    recorded_from: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    mean_weight_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))


class DiscardKeptWeights(SQLModel, table=True):
    __tablename__ = "stored_discard_kept_weights"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    source_part_id: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    kept_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))


class DiscardEfforts(SQLModel, table=True):
    __tablename__ = "stored_discard_efforts"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    trip: str | None = Field(None, sa_column=sa.Column(sa.String))
    haul: str | None = Field(None, sa_column=sa.Column(sa.String))
    vessel: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    stratum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    levels: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    unit_id: int = Field(sa_column=sa.Column(sa.BigInteger, nullable=False))
    cluster_id: int = Field(sa_column=sa.Column(sa.BigInteger, nullable=False))
    denominator: float | None = Field(None, sa_column=sa.Column(sa.Double))
    kept_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sampled_fraction: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    takes_trip_catch: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    empty_column: str | None = Field(None, sa_column=sa.Column(sa.String))
    file: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))


class DiscardCells(SQLModel, table=True):
    __tablename__ = "stored_discard_cells"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    stratum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    levels: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    cell: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    units: float | None = Field(None, sa_column=sa.Column(sa.Double))
    denominator: float | None = Field(None, sa_column=sa.Column(sa.Double))
    trips: float | None = Field(None, sa_column=sa.Column(sa.Double))
    kept_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vessels: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight_kg: float | None = Field(None, sa_column=sa.Column(sa.Double))
    number_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    weight_variance_kg2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    empty_column: str | None = Field(None, sa_column=sa.Column(sa.String))
    file: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))


class DiscardFleets(SQLModel, table=True):
    __tablename__ = "stored_discard_fleets"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    stratum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    levels: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
    units_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    denominator_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    kept_kg_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    trips_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vessels_fleet: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    vessels_fleet_in_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    gaps: list[Any] | None = Field(
        None,
        sa_column=sa.Column(Native("STRUCT(file VARCHAR, line INTEGER, column_name VARCHAR)[]")),
    )


class DiscardDesigns(SQLModel, table=True):
    __tablename__ = "stored_discard_designs"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    stratum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    keys: dict[str, str] | None = Field(None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)")))
    gear: str | None = Field(None, sa_column=sa.Column(sa.String))
    rate_group: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    source: str | None = Field(None, sa_column=sa.Column(sa.String))
    units_observed: int | None = Field(None, sa_column=sa.Column(sa.BigInteger))
    clusters_observed: int | None = Field(None, sa_column=sa.Column(sa.BigInteger))
    denominator_observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_z: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_zz: float | None = Field(None, sa_column=sa.Column(sa.Double))
    kept_kg_observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    trips_observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vessels_observed: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    vessels_observed_in_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    units_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    denominator_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    kept_kg_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    trips_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    vessels_fleet: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    vessels_fleet_in_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    watched_share: float | None = Field(None, sa_column=sa.Column(sa.Double))


class DiscardSuspectTrips(SQLModel, table=True):
    __tablename__ = "stored_discard_suspect_trips"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    trip: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    undersized: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class DiscardSums(SQLModel, table=True):
    __tablename__ = "stored_discard_sums"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    stratum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    is_recorded: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    units_observed: int | None = Field(None, sa_column=sa.Column(sa.BigInteger))
    clusters_observed: int | None = Field(None, sa_column=sa.Column(sa.BigInteger))
    units_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    denominator_observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    denominator_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    largest: float | None = Field(None, sa_column=sa.Column(sa.Double))
    positives: int | None = Field(None, sa_column=sa.Column(sa.BigInteger))
    sum_y: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_z: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_yy: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_yz: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_zz: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_other: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_y_other: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_log: float | None = Field(None, sa_column=sa.Column(sa.Double))
    sum_log_squared: float | None = Field(None, sa_column=sa.Column(sa.Double))
    supplied_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))


class DiscardPools(SQLModel, table=True):
    __tablename__ = "stored_discard_pools"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    stratum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    donor_year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    donor_stratum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    step: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))


class DiscardRates(SQLModel, table=True):
    __tablename__ = "stored_discard_rates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    pool: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    pool_units: int | None = Field(None, sa_column=sa.Column(sa.BigInteger))
    pool_units_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    pool_observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    pool_denominator: float | None = Field(None, sa_column=sa.Column(sa.Double))
    rate: float | None = Field(None, sa_column=sa.Column(sa.Double))
    rate_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    centre: float | None = Field(None, sa_column=sa.Column(sa.Double))
    residual_squares: float | None = Field(None, sa_column=sa.Column(sa.Double))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    fleet_left_out: float | None = Field(None, sa_column=sa.Column(sa.Double))


class DiscardPastRates(SQLModel, table=True):
    __tablename__ = "stored_discard_past_rates"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    rate_group: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    stratum: str | None = Field(None, sa_column=sa.Column(sa.String))
    observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    denominator: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    rate: float | None = Field(None, sa_column=sa.Column(sa.Double))


class DiscardCovarianceTerms(SQLModel, table=True):
    __tablename__ = "stored_discard_covariance_terms"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    gear_a: str | None = Field(None, sa_column=sa.Column(sa.String))
    fate_a: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    gear_b: str | None = Field(None, sa_column=sa.Column(sa.String))
    fate_b: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    covariance: float | None = Field(None, sa_column=sa.Column(sa.Double))


class DiscardYears(SQLModel, table=True):
    __tablename__ = "stored_discard_years"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    estimate: float | None = Field(None, sa_column=sa.Column(sa.Double))
    variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    basis: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    variance_basis: str | None = Field(None, sa_column=sa.Column(sa.String))
    observed: float | None = Field(None, sa_column=sa.Column(sa.Double))
    units_observed: int | None = Field(None, sa_column=sa.Column(sa.BigInteger))
    units_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    denominator_fleet: float | None = Field(None, sa_column=sa.Column(sa.Double))
    unobserved_share: float | None = Field(None, sa_column=sa.Column(sa.Double))
    strata_without_variance: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    vessels_observed: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    vessels_fleet: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
