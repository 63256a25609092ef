"""Checks what was asked for, and passes it to the writer of its format."""

from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb

from sharkmort import progress
from sharkmort.errors import SharkmortError
from sharkmort.exports.database_file import write_database
from sharkmort.exports.flat_files import write_folder
from sharkmort.exports.model_format import model_formats
from sharkmort.exports.study_views import StudyViews, study_views
from sharkmort.names import suggest
from sharkmort.output_files import replacing
from sharkmort.store.database import PathLike, database_path, open_database
from sharkmort.store.queries import Connection
from sharkmort.store.studies import choose_study

# The formats that hold any view, and the choices that each takes.
_TABLE_FORMATS = {"csv": ("view", "results"), "parquet": ("view", "results"), "duckdb": ()}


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
        views = study_views(con, name, at, public=public)
        try:
            return Exported(path, _write(form, views, database_path(db), path, choices))
        except (OSError, duckdb.IOException, duckdb.TransactionException) as error:
            why = getattr(error, "strerror", None) or str(error).splitlines()[0]
            raise SharkmortError(
                f"{path} could not be written ({why}): close it if it is open,"
                " free some disk, or change --out."
            ) from None


def misuse(form: str, choices: dict[str, Any]) -> str | None:
    """What is wrong with the format or the choices, whatever the study."""
    takes = {name: model.choices for name, model in model_formats().items()} | _TABLE_FORMATS
    if form not in takes:
        return f"There is no format {form!r}. {suggest(form, takes)}"
    for name in choices.keys() - set(takes[form]):
        flag = "--" + name.removesuffix("_year").replace("_", "-")
        return f"{flag} does not apply to {form}: remove it."
    return model_formats()[form].misuse(choices) if form in model_formats() else None


def _write(form: str, views: StudyViews, db: Path, out: Path, choices: dict[str, Any]) -> list[str]:
    _refuse_inputs(views.con, db, out)
    if form in ("csv", "parquet"):
        view: str | Sequence[str] = choices.get("view", ())
        chosen = [view] if isinstance(view, str) else view
        only_results = bool(choices.get("results"))
        with views.reading(() if chosen or only_results else views.with_data()):
            write_folder(views, form, out, chosen, results=only_results)
        return views.statement
    if out.is_dir():
        raise SharkmortError(f"{out} is a folder, and {form} is one file: change --out.")
    if form == "duckdb":
        with views.reading(views.with_data() if views.is_public else ()):
            write_database(views, out)
        return views.statement
    files, notes = model_formats()[form].files(views, out, choices)
    for path in files.keys() - {out}:
        _refuse_inputs(views.con, db, path)
    with ExitStack() as written:
        for path, text in files.items():
            written.enter_context(replacing(path)).write_text(text, encoding="utf-8")
    return notes


def _refuse_inputs(con: Connection, db: Path, out: Path) -> None:
    read = con.execute("select distinct path from parts where path is not null").fetchall()
    if out.resolve() in (db.resolve(), *(Path(path) for (path,) in read)):
        raise SharkmortError(
            f"The export would replace {out}, which it is made from: change --out."
        )
