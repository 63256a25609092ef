"""Builds a study. Imports are late, so that the database can be opened while they are made."""

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from sharkmort.pipeline.transaction import transaction
from sharkmort.store.database import PathLike, database_path
from sharkmort.store.parts import Draft
from sharkmort.store.planning import suited_to
from sharkmort.store.queries import fetch_value
from sharkmort.store.versions import code_checksum
from sharkmort.threads import second_thread

if TYPE_CHECKING:
    from sharkmort.pipeline.revising import Outcome
    from sharkmort.study.study_file import Study

_CHANGED_LAST = "select arg_max(study, revision) from revisions"


def build(study: PathLike, db: PathLike | None = None, *, force: bool = False) -> "Outcome":
    """Make the study in the database match its file, and compute everything.

    `force` reads each file and computes each result again, even if nothing has changed.
    """
    path = Path(study).expanduser()
    code_checksum()  # beside another thread, reading its many files takes ten times as long
    with second_thread() as thread:
        reading = thread.submit(_read, path)
        with transaction(db, before_upgrade=reading.result) as con:
            draft = None
            if not reading.done() and (likely := fetch_value(con, _CHANGED_LAST)):
                draft = Draft(con, likely, afresh=force)
                with suited_to(con, rows=0):  # only small parts are measured
                    draft.look_for_edits()
            declared = reading.result()
            if draft is None or draft.study != declared.name:
                draft = Draft(con, declared.name, afresh=force)
            if not draft.before:
                import_module("sharkmort.reading.loader")  # which is needed first
                thread.submit(_find_steps)
            from sharkmort.pipeline.matching import match_study

            return match_study(draft, declared, path, database_path(db))


def _read(path: Path) -> "Study":
    from sharkmort.study.study_file import read_study

    declared = read_study(path)
    import_module("sharkmort.pipeline.matching")
    return declared


def _find_steps() -> None:
    import_module("sharkmort.pipeline.results").ordered_steps()
