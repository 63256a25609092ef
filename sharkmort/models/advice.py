"""The tables of the advice migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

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
