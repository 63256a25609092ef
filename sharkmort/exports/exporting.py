"""Checks what was asked for, and passes it to the writer of its format."""

import math
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import duckdb

from sharkmort import progress
from sharkmort.errors import SharkmortError
from sharkmort.exports.assessment_models import DISCARD_ERROR_TYPES, jabba_text, synthesis_text
from sharkmort.exports.catch_series import catch_series
from sharkmort.exports.catch_sources import read_source
from sharkmort.exports.choices import SeriesChoices, SynthesisChoices
from sharkmort.exports.database_file import write_database
from sharkmort.exports.flat_files import write_folder
from sharkmort.exports.study_views import StudyViews, study_views
from sharkmort.names import suggest
from sharkmort.output_files import replacing
from sharkmort.store.database import PathLike, database_path, open_database
from sharkmort.store.queries import Connection
from sharkmort.store.studies import choose_study

_SERIES = tuple(field.name for field in fields(SeriesChoices))
_SYNTHESIS = tuple(field.name for field in fields(SynthesisChoices))
# The formats, and the choices that each takes.
CHOICES = {
    "ss3": _SERIES + _SYNTHESIS,
    "jabba": _SERIES,
    "csv": ("view", "results"),
    "parquet": ("view", "results"),
    "duckdb": (),
}


@dataclass(frozen=True)
class Exported:
    """What was written, and what its reader should know. It can be used as a path."""

    path: Path
    notes: list[str]

    def __fspath__(self) -> str:
        return str(self.path)


def export(
    form: str,
    study: str,
    out: PathLike,
    db: PathLike | None = None,
    *,
    public: bool = False,
    at: int | None = None,
    **choices: Any,
) -> Exported:
    """Write a study as ss3, jabba, csv, parquet or duckdb. `choices` are the command's flags."""
    choices = {name: value for name, value in choices.items() if value is not None}
    if problem := misuse(form, choices):
        raise SharkmortError(problem)
    path = Path(out).expanduser()
    with progress.shown(), closing(open_database(db, at=at)) as con:
        progress.announce(f"Writing {path.name}")
        name = choose_study(con, study)
        _refuse_inputs(con, database_path(db), path)
        views = study_views(con, name, at, public=public)
        try:
            return Exported(path, _write(form, views, path, choices))
        except (OSError, duckdb.IOException, duckdb.TransactionException) as error:
            why = getattr(error, "strerror", None) or str(error).splitlines()[0]
            raise SharkmortError(
                f"{path} could not be written ({why}): close it if it is open,"
                " free some disk, or change --out."
            ) from None


def misuse(form: str, choices: dict[str, Any]) -> str | None:
    """What is wrong with the format or the choices, whatever the study."""
    if form not in CHOICES:
        return f"There is no format {form!r}. {suggest(form, CHOICES)}"
    for name in choices.keys() - set(CHOICES[form]):
        flag = "--" + name.removesuffix("_year").replace("_", "-")
        return f"{flag} does not apply to {form}: remove it."
    first, last = choices.get("from_year", 1800), choices.get("to_year", 2200)
    rules = {
        "--from and --to are years from 1800 to 2200, in order.": 1800 <= first <= last <= 2200,
        "--min-se must be above 0.": 0 < choices.get("min_se", 1) < math.inf,
        "--first-fleet must be 1 or more.": choices.get("first_fleet", 1) >= 1,
        "--discard-error is lognormal or normal.": choices.get("discard_error", "normal")
        in DISCARD_ERROR_TYPES,
    }
    return next((message for message, holds in rules.items() if not holds), None)


def _write(form: str, views: StudyViews, out: Path, choices: dict[str, Any]) -> list[str]:
    if form in ("csv", "parquet"):
        view: str | Sequence[str] = choices.get("view", ())
        chosen = [view] if isinstance(view, str) else view
        write_folder(views, form, out, chosen, results=bool(choices.get("results")))
        return views.statement
    if out.is_dir():
        raise SharkmortError(f"{out} is a folder, and {form} is one file: change --out.")
    if form == "duckdb":
        write_database(views, out)
        return views.statement
    wanted = SeriesChoices(**{name: choices[name] for name in choices.keys() & _SERIES})
    synthesis = SynthesisChoices(**{name: choices[name] for name in choices.keys() & _SYNTHESIS})
    source = read_source(views, wanted, by_fleet=form == "ss3")
    series = catch_series(source, wanted, gaps=synthesis.allow_gaps if form == "ss3" else None)
    said = [*views.statement, *series.notes]
    if form == "ss3":
        text, notes = synthesis_text(series, synthesis, [views.heading, *said])
    else:
        text, notes = jabba_text(series)
    with replacing(out) as partial:
        partial.write_text(text, encoding="utf-8")
    return said + notes


def _refuse_inputs(con: Connection, db: Path, out: Path) -> None:
    read = con.execute("select distinct path from parts where path is not null").fetchall()
    if out.resolve() in (db.resolve(), *(Path(path) for (path,) in read)):
        raise SharkmortError(
            f"The export would replace {out}, which it is made from: change --out."
        )
