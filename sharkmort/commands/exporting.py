"""The command that hands a study to other tools."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from sharkmort.commands.options import At, Db, say


class ExportFormat(StrEnum):
    ss3 = "ss3"
    jabba = "jabba"
    csv = "csv"
    parquet = "parquet"
    duckdb = "duckdb"


def export(
    form: Annotated[
        ExportFormat, typer.Argument(metavar="FORMAT", help="ss3, jabba, csv, parquet or duckdb.")
    ],
    study: Annotated[str, typer.Argument(help="The name of a study in the database.")],
    out: Annotated[
        Path, typer.Option(metavar="PATH", help="A file; for csv and parquet, a folder.")
    ],
    public: Annotated[
        bool, typer.Option("--public", help="Withhold records, and cells of under three vessels.")
    ] = False,
    at: At = None,
    source: Annotated[
        str | None, typer.Option(help="ss3, jabba: removals, catch_history or discards.")
    ] = None,
    rule: Annotated[str | None, typer.Option(help="ss3, jabba: the rule to export.")] = None,
    region: Annotated[
        str | None, typer.Option(help="ss3, jabba: the region of the catch history.")
    ] = None,
    species: Annotated[
        list[str] | None, typer.Option(help="ss3, jabba: repeat it, or say all, for a sum.")
    ] = None,
    measure: Annotated[
        str | None, typer.Option(help="ss3, jabba: weight_kg (written in tonnes) or number.")
    ] = None,
    scenario: Annotated[
        str | None, typer.Option(help="ss3, jabba: low, base (default) or high.")
    ] = None,
    from_year: Annotated[
        int | None, typer.Option("--from", metavar="YEAR", help="ss3, jabba: the first year.")
    ] = None,
    to_year: Annotated[
        int | None, typer.Option("--to", metavar="YEAR", help="ss3, jabba: the last year.")
    ] = None,
    min_se: Annotated[
        float | None, typer.Option(help="ss3, jabba: the floor under every error. Default: 0.01.")
    ] = None,
    first_fleet: Annotated[
        int | None, typer.Option(help="ss3: the model's number for the first fleet. Default: 1.")
    ] = None,
    discard_error: Annotated[
        str | None, typer.Option(help="ss3: lognormal (default), normal (with a CV) or normal_se.")
    ] = None,
    allow_gaps: Annotated[
        bool, typer.Option("--allow-gaps", help="ss3: leave out years whose catch is not known.")
    ] = False,
    catch: Annotated[
        str | None,
        typer.Option(help="ss3: landings, with discards in their own block; or dead, with none."),
    ] = None,
    fleet_measure: Annotated[
        list[str] | None,
        typer.Option(metavar="FLEET=MEASURE", help="ss3: one fleet's measure; may be repeated."),
    ] = None,
    catch_cv: Annotated[
        bool, typer.Option("--catch-cv", help="jabba: also write the error of each year's catch.")
    ] = False,
    index: Annotated[
        list[str] | None, typer.Option(help="ss3, jabba: an index to add; repeat it, or say all.")
    ] = None,
    index_species: Annotated[
        str | None, typer.Option(help="ss3, jabba: the indices' species, if not the catch's.")
    ] = None,
    index_cv: Annotated[
        float | None, typer.Option(help="ss3, jabba: the CV of index years that have none.")
    ] = None,
    view: Annotated[
        list[str] | None, typer.Option(help="csv, parquet: only this view; may be repeated.")
    ] = None,
    results: Annotated[
        bool, typer.Option("--results", help="csv, parquet: only the views of the schema results.")
    ] = False,
    db: Db = None,
) -> None:
    """Write a study for Stock Synthesis or JABBA, or as CSV, Parquet or DuckDB."""
    from sharkmort.exports import exporting

    flags = {
        "source": source,
        "rule": rule,
        "region": region,
        "species": species or None,
        "measure": measure,
        "scenario": scenario,
        "from_year": from_year,
        "to_year": to_year,
        "min_se": min_se,
        "first_fleet": first_fleet,
        "discard_error": discard_error,
        "allow_gaps": allow_gaps or None,
        "catch": catch,
        "fleet_measure": fleet_measure or None,
        "catch_cv": catch_cv or None,
        "index": index or None,
        "index_species": index_species,
        "index_cv": index_cv,
        "view": view or None,
        "results": results or None,
    }
    choices = {name: value for name, value in flags.items() if value is not None}
    if problem := exporting.misuse(form.value, choices):
        raise typer.BadParameter(problem)
    written = exporting.export(form.value, study, out, db, public=public, at=at, **choices)
    for note in written.notes:
        say(note)
    say(f"Wrote {written.path}.")
