"""Load and unload. Each makes one revision, or changes nothing."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import ValidationError

from sharkmort.errors import Fault, InputError, SharkmortError, raise_faults
from sharkmort.names import suggest
from sharkmort.pipeline.declared import declare, rules_of
from sharkmort.pipeline.named_files import Source, expand, tables_of
from sharkmort.pipeline.revising import Outcome, complete
from sharkmort.pipeline.same_file import gives_same_rows, stands_for
from sharkmort.pipeline.sources import add_sources, frame_sha256
from sharkmort.pipeline.transaction import transaction
from sharkmort.store.database import PathLike, database_path
from sharkmort.store.parts import Draft
from sharkmort.store.studies import choose_study, study_names
from sharkmort.study.data_block import DataBlock
from sharkmort.study.heading import StudyHeading
from sharkmort.study.keys import key_faults
from sharkmort.study.kind import all_kinds
from sharkmort.study.study_file import DataEntry

if TYPE_CHECKING:
    from pandas import DataFrame

DEFAULT_STUDY = "default"


def load(
    kind: str,
    files: "PathLike | Sequence[PathLike] | DataFrame",
    db: PathLike | None = None,
    *,
    study: str | None = None,
    name: str | None = None,
    **keys: Any,
) -> Outcome:
    """Add files or a DataFrame to a study. `keys` are those of `[[data]]`.

    Loading a file again, or a DataFrame under the same `name`, replaces what it gave before.
    """
    sources = _sources_to_load(kind, files, name, keys)
    path = database_path(db)
    with transaction(db) as con:
        draft = Draft(
            con, study or (choose_study(con, None) if study_names(con) else DEFAULT_STUDY)
        )
        for heading in rules_of([part for part in draft.before if part.kind == "study"]):
            assert isinstance(heading, StudyHeading)
            sources = [replace(s, block=s.block.in_years_of(heading)) for s in sources]
        raise_faults(
            Fault(
                "The study file names this file already, so it would be counted twice",
                "Run `sharkmort build`, which reads it again if it has changed",
                source.label,
            )
            for source in sources
            if any(p.origin == "build" and stands_for(source, p, path) for p in draft.before)
        )
        replaced = [
            part
            for part in draft.before
            if part.origin == "load"
            and any(gives_same_rows(source, part, path) for source in sources)
        ]
        draft.parts += [p for p in draft.before if p.role != "result" and p not in replaced]
        read = add_sources(draft, sources, "load")
        if not draft.before:
            declare(draft, [StudyHeading(name=draft.study)])
        labels = ", ".join(source.label for source in sources)
        return complete(draft, rules_of(draft.parts), read, "load", labels)


def unload(file: PathLike, db: PathLike | None = None, *, study: str | None = None) -> Outcome:
    """Take out of a study what `load` added from a file. Earlier revisions keep it."""
    label, path = Path(file).as_posix(), str(Path(file).expanduser().resolve())
    with transaction(db, create=False) as con:
        holders = con.execute(
            "select distinct study from parts semi join current_parts using (part_id)"
            " where origin = 'load' and (name = ? or path = ?)",
            [label, path],
        ).fetchall()
        draft = Draft(
            con, choose_study(con, study or (holders[0][0] if len(holders) == 1 else None))
        )
        named = [
            p for p in draft.before if p.role == "source" and (p.name == label or p.path == path)
        ]
        gone = [part for part in named if part.origin == "load"]
        if named and not gone:
            raise SharkmortError(f"The study file names {label}: remove it there, and build.")
        if not gone:
            loaded = [part.name or "" for part in draft.before if part.origin == "load"]
            raise SharkmortError(
                f"{label} was not loaded into {draft.study}. {suggest(label, loaded)}"
            )
        draft.parts += [part for part in draft.before if part.role != "result" and part not in gone]
        return complete(draft, rules_of(draft.parts), [], "unload", label)


def _sources_to_load(
    kind: str,
    files: "PathLike | Sequence[PathLike] | DataFrame",
    name: str | None,
    keys: dict[str, Any],
) -> list[Source]:
    if kind not in all_kinds():
        raise InputError(Fault(f"Unknown kind {kind!r}", suggest(kind, all_kinds())))

    def block(file: str) -> DataBlock:
        try:
            return DataBlock.model_validate({**keys, "kind": kind, "file": file})
        except ValidationError as error:
            raise InputError(*(fault for _, fault in key_faults(DataBlock, error))) from None

    if isinstance(files, str | os.PathLike):
        files = [files]
    if isinstance(files, Sequence):
        return expand([DataEntry(block(os.fspath(file)), Path()) for file in files])
    label = name or f"DataFrame {frame_sha256(files)[:8]}"
    return list(tables_of(Source(block(label), label, files), DataEntry(block(label), Path())))
