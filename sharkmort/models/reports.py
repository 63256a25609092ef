"""The tables of the reports migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class ReportSettings(SQLModel, table=True):
    __tablename__ = "declared_report_settings"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    weight_unit: str | None = Field(None, sa_column=sa.Column(sa.String))
    page_size: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    language: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    tables_at_end: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    document_number: str | None = Field(None, sa_column=sa.Column(sa.String))
    affiliation: str | None = Field(None, sa_column=sa.Column(sa.String))
    date: str | None = Field(None, sa_column=sa.Column(sa.String))
    keywords: list[Any] = Field(sa_column=sa.Column(Native("VARCHAR[]"), nullable=False))
