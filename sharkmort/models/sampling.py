"""The tables of the sampling migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import sqlalchemy as sa
from sqlmodel import Field, SQLModel


class DiscardIntervals(SQLModel, table=True):
    __tablename__ = "stored_discard_intervals"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    species: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    fate: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    measure: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    resampled_variance: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_low: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_high: float | None = Field(None, sa_column=sa.Column(sa.Double))
    ci_method: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    tail_allowance: float | None = Field(None, sa_column=sa.Column(sa.Double))


class RowLabels(SQLModel, table=True):
    __tablename__ = "stored_row_labels"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    source_part_id: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    attribute: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    label: str | None = Field(None, sa_column=sa.Column(sa.String))
