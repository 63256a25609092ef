"""The tables of the harvest migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class CatchHistory(SQLModel, table=True):
    __tablename__ = "loaded_catch_history"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    region: str | None = Field(None, sa_column=sa.Column(sa.String))
    vintage: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    fishery: str | None = Field(None, sa_column=sa.Column(sa.String))
    component: str | None = Field(None, sa_column=sa.Column(sa.String))
    catch_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    method: str | None = Field(None, sa_column=sa.Column(sa.String))
    partial_year: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    row_total_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class GroupCatch(SQLModel, table=True):
    __tablename__ = "loaded_group_catch"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    region: str | None = Field(None, sa_column=sa.Column(sa.String))
    vintage: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    management_group: str | None = Field(None, sa_column=sa.Column(sa.String))
    catch_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class AdoptedLimits(SQLModel, table=True):
    __tablename__ = "loaded_adopted_limits"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    region: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    management_group: str | None = Field(None, sa_column=sa.Column(sa.String))
    ofl_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    abc_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    tac_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )
    management_method: str | None = Field(None, sa_column=sa.Column(sa.String))


class DiscardedShares(SQLModel, table=True):
    __tablename__ = "loaded_discarded_shares"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    region: str | None = Field(None, sa_column=sa.Column(sa.String))
    area: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    discarded: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class ResearchCatches(SQLModel, table=True):
    __tablename__ = "loaded_research_catches"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    region: str | None = Field(None, sa_column=sa.Column(sa.String))
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    catch_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    number: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class HarvestRules(SQLModel, table=True):
    __tablename__ = "declared_harvest_rules"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    filters: list[Any] | None = Field(
        None,
        sa_column=sa.Column(
            Native(
                "STRUCT(column_name VARCHAR, texts VARCHAR[], numbers DOUBLE[], low VAR"
                "CHAR, high VARCHAR, negated BOOLEAN)[]"
            )
        ),
    )
    first_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    last_year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    statistic: str | None = Field(None, sa_column=sa.Column(sa.String))
    percentile: float | None = Field(None, sa_column=sa.Column(sa.Double))
    of_complex: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    scalar: float | None = Field(None, sa_column=sa.Column(sa.Double))
    abc_fraction: float | None = Field(None, sa_column=sa.Column(sa.Double))
    removals_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    scenario: str | None = Field(None, sa_column=sa.Column(sa.String))
    biomass_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    natural_mortality_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    demography_rules: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    members: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    from_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    to_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    step: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    steps: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    round_ofl: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    orcs_status: str | None = Field(None, sa_column=sa.Column(sa.String))
    orcs_score: float | None = Field(None, sa_column=sa.Column(sa.Double))


class HarvestParameters(SQLModel, table=True):
    __tablename__ = "declared_harvest_parameters"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    quantity: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    amount: float = Field(sa_column=sa.Column(sa.Double, nullable=False))


class HarvestCatch(SQLModel, table=True):
    __tablename__ = "stored_harvest_catch"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    compared_vintage: str | None = Field(None, sa_column=sa.Column(sa.String))
    region: str | None = Field(None, sa_column=sa.Column(sa.String))
    vintage: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    catch_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    partial_year: bool | None = Field(None, sa_column=sa.Column(sa.Boolean))
    shortfall: str | None = Field(None, sa_column=sa.Column(sa.String))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))


class HarvestStocks(SQLModel, table=True):
    __tablename__ = "stored_harvest_stocks"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    biomass_t: float | None = Field(None, sa_column=sa.Column(sa.Double))
    variance_t2: float | None = Field(None, sa_column=sa.Column(sa.Double))
    catchability: float | None = Field(None, sa_column=sa.Column(sa.Double))
    m: float | None = Field(None, sa_column=sa.Column(sa.Double))
    f: float | None = Field(None, sa_column=sa.Column(sa.Double))
    f_source: str | None = Field(None, sa_column=sa.Column(sa.String))
    reason: str | None = Field(None, sa_column=sa.Column(sa.String))
    members: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    part_of: str | None = Field(None, sa_column=sa.Column(sa.String))
    biomass_reason: str | None = Field(None, sa_column=sa.Column(sa.String))
