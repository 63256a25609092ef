"""Undo: a new revision that shows what an earlier one showed."""

from sharkmort.errors import SharkmortError
from sharkmort.names import suggest
from sharkmort.pipeline.declared import declare, rules_of
from sharkmort.pipeline.revising import Outcome, commit, complete
from sharkmort.pipeline.transaction import transaction
from sharkmort.store.database import PathLike, show_revision
from sharkmort.store.parts import Draft
from sharkmort.store.queries import Connection, fetch_value


def undo(db: PathLike | None = None, *, study: str | None = None, to: int | None = None) -> Outcome:
    """Take back the last change, or the study's; again, the one before. `to` names a revision."""
    with transaction(db, create=False) as con:
        standing = _standing_revisions(con)
        if study is not None and study not in standing:
            raise SharkmortError(f"The database has no study {study!r}. {suggest(study, standing)}")
        if to is not None:
            show_revision(con, to)
            show_revision(con, None)
            study = study or fetch_value(
                con, "select study from revisions where revision = ?", [to]
            )
            return _restore(Draft(con, study), to, "restore", f"revision {to}")
        latest = [(made[-1], name) for name, made in standing.items() if made]
        if not (latest := [found for found in latest if study in (None, found[1])]):
            raise SharkmortError("There is nothing to undo.")
        undone, study = max(latest)
        return _restore(Draft(con, study), undone - 1, "undo", f"revision {undone}")


def _standing_revisions(con: Connection) -> dict[str, list[int]]:
    """Each study's changes that have not been undone, in order."""
    standing: dict[str, list[int]] = {}
    history = "select revision, study, action from revisions where action <> 'migrate' order by 1"
    for revision, study, action in con.execute(history).fetchall():
        if action == "undo":
            standing[study].pop()
        else:
            standing.setdefault(study, []).append(revision)
    return standing


def _restore(draft: Draft, revision: int, action: str, detail: str) -> Outcome:
    shown = draft.con.execute(
        "select part_id from part_spans where study = $1 and added_in <= $2"
        " and coalesce(removed_in > $2, true) order by part_id",
        [draft.study, revision],
    ).fetchall()
    parts = [draft.known[part_id] for (part_id,) in shown]
    if not parts:
        return commit(draft, [], [], action, detail)
    # Results are taken over as they were, unless sharkmort has been upgraded since.
    draft.parts += [part for part in parts if part.role not in ("rule", "result")]
    rules = rules_of(parts)
    declare(draft, rules)
    return complete(draft, rules, [], action, detail)
