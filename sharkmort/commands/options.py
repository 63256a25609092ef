"""Options that several commands share."""

from pathlib import Path
from typing import Annotated, TypeAlias

import typer

Db: TypeAlias = Annotated[
    Path | None,
    typer.Option("--db", help="The database. Default: $SHARKMORT_DB, else sharkmort.duckdb."),
]
At: TypeAlias = Annotated[
    int | None, typer.Option("--at", metavar="REVISION", help="Show the file as it was then.")
]
StudyName: TypeAlias = Annotated[
    str | None, typer.Option("--study", help="The study, where the database holds several.")
]

# Python's default looks for garbage again and again while modules are imported.
OBJECTS_BETWEEN_COLLECTIONS = 50_000


def say(message: str) -> None:
    """A message, as opposed to a result."""
    typer.echo(message, err=True)
