"""The command that writes a working paper."""

import gc
import warnings
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import sharkmort
from sharkmort.commands.options import At, Db, say


class WeightUnit(StrEnum):
    kg = "kg"
    lb = "lb"
    t = "t"


def report(
    study: Annotated[str, typer.Argument(help="The name of a study in the database.")],
    out: Annotated[
        list[Path],
        typer.Option(
            metavar="FILE",
            help="Ends in .md, .html, .docx, .pdf, .tex or .xlsx. Repeat for several.",
        ),
    ],
    template: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Your own Jinja template.")
    ] = None,
    public: Annotated[
        bool, typer.Option("--public", help="Withhold what comes from fewer than three vessels.")
    ] = False,
    at: At = None,
    since: Annotated[
        int | None,
        typer.Option(metavar="REVISION", help="Say what changed since then, and what that did."),
    ] = None,
    weight_unit: Annotated[
        WeightUnit | None, typer.Option(help="Show every weight in this unit.")
    ] = None,
    reference_doc: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A Word file whose styles to use.")
    ] = None,
    db: Db = None,
) -> None:
    """Write a study's working paper."""
    from sharkmort.reports.render import FORMATS

    if any(path.suffix.lower().removeprefix(".") not in FORMATS for path in out):
        raise typer.BadParameter(f"end it in .{', .'.join(FORMATS)}", param_hint="--out")
    with warnings.catch_warnings(record=True) as noticed:
        sharkmort.report(
            study,
            out,
            db,
            template=template,
            public=public,
            at=at,
            since=since,
            weight_unit=weight_unit and weight_unit.value,
            reference_doc=reference_doc,
        )
    gc.freeze()  # or the exit would spend a tenth of the time searching matplotlib for garbage
    for notice in noticed:
        say(str(notice.message))
    for path in out:
        say(f"Wrote {path}.")
