"""Reads the files that rules name, such as a map's areas, so that they belong to the revision."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sharkmort.errors import Fault, InputError
from sharkmort.names import suggest
from sharkmort.store.parts import Draft, Part, fingerprint
from sharkmort.store.queries import Row, insert_rows
from sharkmort.store.versions import code_checksum
from sharkmort.study.rule import Rule
from sharkmort.topic_list import collect


@dataclass(frozen=True)
class RuleFile:
    """A file that is no table. `read` gives its rows of `loaded_<kind>`."""

    kind: str
    file: str
    keys: tuple[tuple[str, str], ...]
    read: Callable[[Path, Mapping[str, str]], list[Row]]
    # The files beside it that `read` opens too.
    companions: Callable[[Path], Sequence[Path]]


def add_rule_files(draft: Draft, rules: Sequence[Rule], study_file: Path) -> list[Part]:
    """Returns the parts that had to be read. A topic lists `FILES_OF` in its `files.py`."""
    folder = study_file if study_file.is_dir() else study_file.parent
    named = {
        file: rule.name
        for rule in reversed(rules)
        for files_of in collect("files", "FILES_OF")
        for file in files_of(rule)
    }
    parts = []
    for file, rule in named.items():
        try:
            parts.append(_read(draft, file, folder / Path(file.file).expanduser()))
        except InputError as error:
            placed = (replace(fault, file=file.file, rule=rule) for fault in error.faults)
            raise InputError(*placed) from None
    return [part for part in parts if part]


def _read(draft: Draft, file: RuleFile, path: Path) -> Part | None:
    if not path.is_file():
        beside = [other.name for other in path.parent.glob("*") if other.is_file()]
        remedy = suggest(path.name, beside) if beside else "Check the path"
        raise InputError(Fault(f"There is no file {path}", remedy))
    try:
        sums = [hashlib.sha256(p.read_bytes()).hexdigest() for p in (path, *file.companions(path))]
    except PermissionError:
        raise InputError(Fault("This file may not be read", "Check its permissions")) from None
    keys = {"kind": file.kind, "file": file.file, **dict(file.keys)}
    mark = fingerprint(keys, sums, code_checksum())
    if draft.reuse(mark):
        return None
    rows = file.read(path, keys)
    part = draft.new_part(
        "source",
        file.kind,
        file.file,
        mark,
        definition=json.dumps(keys, ensure_ascii=False),
        origin="build",
        path=str(path.resolve()),
        file_sha256=sums[0],
        table_names=[f"loaded_{file.kind}"],
        row_count=len(rows),
    )
    insert_rows(draft.con, part.table_names[0], [{**row, "part_id": part.part_id} for row in rows])
    draft.seal(part)
    return part
