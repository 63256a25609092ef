"""How every change to a study ends: it is checked, computed and committed."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from sharkmort import progress
from sharkmort.errors import raise_faults
from sharkmort.pipeline.declared import unknown_columns
from sharkmort.store.parts import Draft, Part
from sharkmort.store.queries import fetch_value
from sharkmort.store.versions import made_by
from sharkmort.study.rule import Rule


@dataclass(frozen=True)
class Outcome:
    """What an action did. `revision` is None if nothing changed, and then nothing was written."""

    study: str
    revision: int | None
    files_read: list[str]
    steps_run: list[tuple[str, str | None]]  # each with its rule
    warnings: int
    # The lines that the command prints: how each file was read, and the new warnings.
    news: list[str] = field(default_factory=list, repr=False, compare=False)


def complete(
    draft: Draft, rules: Sequence[Rule], read: Sequence[Part], action: str, detail: str
) -> Outcome:
    """Check and compute a draft that has its sources and rules, and commit it."""
    raise_faults(unknown_columns(draft, rules))
    if draft.keep_results(made_by()):
        return commit(draft, read, [], action, detail)
    from sharkmort.pipeline.results import compute_results  # with the steps of every topic

    return commit(draft, read, compute_results(draft, rules), action, detail)


def commit(
    draft: Draft, read: Sequence[Part], computed: Sequence[Part], action: str, detail: str
) -> Outcome:
    progress.announce("Saving")
    revision = draft.finish(action, detail)
    files = [part.name or "" for part in read]
    count = "select count(*) from warnings where study = ?"
    warnings = fetch_value(draft.con, count, [draft.study])
    news: list[str] = []
    if revision is not None and (files or warnings):
        from sharkmort.pipeline.news import new_warnings, receipts

        news += receipts(draft.con, draft.study, revision, files) if files else ()
        news += new_warnings(draft.con, draft.study, revision) if warnings else ()
    steps = [(part.step or "", part.name) for part in computed]
    return Outcome(draft.study, revision, files, steps, warnings, news)
