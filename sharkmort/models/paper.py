"""The tables of the paper migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import sqlalchemy as sa
from sqlmodel import Field, SQLModel


class ReportFiles(SQLModel, table=True):
    __tablename__ = "declared_report_files"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    file: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    file_sha256: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    content_base64: str = Field(sa_column=sa.Column(sa.String, nullable=False))
