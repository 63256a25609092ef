"""The tables of the advice migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class SurveyIndex(SQLModel, table=True):
    __tablename__ = "loaded_survey_index"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    survey: str | None = Field(None, sa_column=sa.Column(sa.String))
    species: str | None = Field(
        None, sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=True)
    )
    year: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    value: float | None = Field(None, sa_column=sa.Column(sa.Double))
    cv: float | None = Field(None, sa_column=sa.Column(sa.Double))
    se: float | None = Field(None, sa_column=sa.Column(sa.Double))
    attributes: dict[str, str] | None = Field(
        None, sa_column=sa.Column(Native("MAP(VARCHAR, VARCHAR)"))
    )


class AdviceRules(SQLModel, table=True):
    __tablename__ = "declared_advice_rules"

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
    index_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    year: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    previous_t: float = Field(sa_column=sa.Column(sa.Double, nullable=False))
    recent_years: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    earlier_years: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    has_buffer: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    index_trigger: float | None = Field(None, sa_column=sa.Column(sa.Double))
    multiplier: float | None = Field(None, sa_column=sa.Column(sa.Double))
    mean_length_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    first_capture_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    lengths_rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    linf_cm: float | None = Field(None, sa_column=sa.Column(sa.Double))
    k: float | None = Field(None, sa_column=sa.Column(sa.Double))
    discard_rate: float | None = Field(None, sa_column=sa.Column(sa.Double))
