"""The tables of the harvest migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import datetime as dt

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
    vintage: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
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
    vintage: dt.date | None = Field(None, sa_column=sa.Column(sa.Date))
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
