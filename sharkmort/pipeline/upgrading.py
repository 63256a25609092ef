"""Brings a file of an earlier sharkmort up to this one, and computes its results again."""

import shutil
from pathlib import Path

from pydantic import ValidationError

from sharkmort import progress
from sharkmort.errors import MAX_FAULTS_LISTED, InputError, raise_faults
from sharkmort.output_files import replacing
from sharkmort.pipeline.declared import declare, rules_of, unknown_columns
from sharkmort.pipeline.results import compute_results
from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.store.database import PathLike, database_path, is_current, upgrade, writing
from sharkmort.store.definitions import OWN_SUFFIX
from sharkmort.store.failures import explained
from sharkmort.store.migrations import format_version
from sharkmort.store.parts import Draft, fingerprint
from sharkmort.store.queries import Connection
from sharkmort.store.studies import study_names
from sharkmort.store.versions import made_by

# The code of the warnings that an upgrade leaves, until the next build.
UPGRADE = "upgrade"


def migrate(db: PathLike | None = None) -> Path | None:
    """Upgrade the file to this version. Returns the backup's path, or None if it was current.

    A copy is upgraded and its results are computed again, so a failure leaves the file as it was.
    """
    path = database_path(db)
    with writing(path, create=False) as con:
        if is_current(con, path):
            return None
        backup = path.with_name(f"{path.name}.format-{format_version(con)}.bak")
        con.execute("checkpoint")
    while backup.exists():
        backup = backup.with_name(f"{backup.name}.bak")
    with explained(path), replacing(path) as upgraded:
        shutil.copy2(path, upgraded)
        with writing(upgraded, create=False) as con:
            progress.announce("Upgrading the database")
            renamed = upgrade(con)
            for study in study_names(con):
                _compute_again(con, study, renamed)
            con.execute("checkpoint")
        with replacing(backup) as partial:
            shutil.copy2(path, partial)
    return backup


def _compute_again(con: Connection, study: str, renamed: list[str]) -> None:
    """What an earlier version stored is never refused: its results stay, with a warning."""
    warnings = [
        {
            "message": f"sharkmort now uses the name {name}, so yours is now {name}{OWN_SUFFIX}",
            "remedy": "Change the queries that read it",
        }
        for name in renamed
    ]
    con.begin()
    draft = Draft(con, study)
    try:
        draft.parts += [part for part in draft.before if part.role not in ("rule", "result")]
        rules = rules_of(draft.before)
        declare(draft, rules)
        raise_faults(unknown_columns(draft, rules))
        if not draft.keep_results(made_by()):
            compute_results(draft, rules)
    except (InputError, ValidationError) as error:
        con.rollback()
        con.begin()
        draft = Draft(con, study)
        draft.parts += [part for part in draft.before if part.step != UPGRADE]
        warnings += [
            {
                "message": "The results are still those of an earlier sharkmort, because this one"
                f" finds a fault. {fault}",
                "remedy": "Mend it, and build the study again",
            }
            for fault in getattr(error, "faults", [error])[:MAX_FAULTS_LISTED]
        ]
    if warnings:
        part = draft.new_part("result", "study", None, fingerprint(warnings), step=UPGRADE)
        draft.write(part, {WARNINGS_TABLE: [{"code": UPGRADE, **row} for row in warnings]})
        draft.seal(part)
    draft.finish("migrate", f"to format {format_version(con)}")
