"""The tables of the store migration.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

import datetime as dt
from typing import Any

import sqlalchemy as sa
from sqlmodel import Field, SQLModel

from sharkmort.store.orm_types import Native


class SchemaMigrations(SQLModel, table=True):
    __tablename__ = "schema_migrations"

    version: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    name: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    applied_at: dt.datetime = Field(sa_column=sa.Column(sa.DateTime, nullable=False))
    sharkmort_version: str = Field(sa_column=sa.Column(sa.String, nullable=False))


class InstalledDefinitions(SQLModel, table=True):
    __tablename__ = "installed_definitions"

    name: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    form: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    checksum: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    sharkmort_version: str = Field(sa_column=sa.Column(sa.String, nullable=False))


class Revisions(SQLModel, table=True):
    __tablename__ = "revisions"

    revision: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    study: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    made_at: dt.datetime = Field(sa_column=sa.Column(sa.DateTime, nullable=False))
    action: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    detail: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    sharkmort_version: str = Field(sa_column=sa.Column(sa.String, nullable=False))


class Parts(SQLModel, table=True):
    __tablename__ = "parts"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    study: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    role: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    kind: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    name: str | None = Field(None, sa_column=sa.Column(sa.String))
    fingerprint: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    definition: str | None = Field(None, sa_column=sa.Column(sa.String))
    step: str | None = Field(None, sa_column=sa.Column(sa.String))
    origin: str | None = Field(None, sa_column=sa.Column(sa.String))
    path: str | None = Field(None, sa_column=sa.Column(sa.String))
    file_sha256: str | None = Field(None, sa_column=sa.Column(sa.String))
    file_stamp: str | None = Field(None, sa_column=sa.Column(sa.String))
    drops_unmatched: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))
    column_names: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    table_names: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    inputs: list[Any] | None = Field(
        None, sa_column=sa.Column(Native("STRUCT(part_id INTEGER, checksum UBIGINT)[]"))
    )
    row_count: int = Field(sa_column=sa.Column(sa.BigInteger, nullable=False))
    checksum: int = Field(sa_column=sa.Column(Native("UBIGINT"), nullable=False))
    hash_probe: int | None = Field(None, sa_column=sa.Column(Native("UBIGINT")))


class PartSpans(SQLModel, table=True):
    __tablename__ = "part_spans"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    study: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    name: str | None = Field(None, sa_column=sa.Column(sa.String))
    added_in: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    removed_in: int | None = Field(None, sa_column=sa.Column(sa.Integer))


class Studies(SQLModel, table=True):
    __tablename__ = "declared_studies"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    title: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    description: str | None = Field(None, sa_column=sa.Column(sa.String))
    authors: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    citations: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    rule_order: list[Any] | None = Field(None, sa_column=sa.Column(Native("VARCHAR[]")))
    simulated: bool = Field(sa_column=sa.Column(sa.Boolean, nullable=False))


class Warnings(SQLModel, table=True):
    __tablename__ = "stored_warnings"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    position: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    rule: str | None = Field(None, sa_column=sa.Column(sa.String))
    code: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    message: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    remedy: str | None = Field(None, sa_column=sa.Column(sa.String))
    file: str | None = Field(None, sa_column=sa.Column(sa.String))
    line: int | None = Field(None, sa_column=sa.Column(sa.Integer))
    column_name: str | None = Field(None, sa_column=sa.Column(sa.String))
    value: str | None = Field(None, sa_column=sa.Column(sa.String))


class WideSpecies(SQLModel, table=True):
    __tablename__ = "loaded_wide_species"

    part_id: int = Field(
        sa_column=sa.Column(sa.Integer, primary_key=True, autoincrement=False, nullable=False)
    )
    line: int = Field(sa_column=sa.Column(sa.Integer, nullable=False))
    kind: str = Field(sa_column=sa.Column(sa.String, nullable=False))
    species: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
    measure: str = Field(
        sa_column=sa.Column(sa.String, primary_key=True, autoincrement=False, nullable=False)
    )
