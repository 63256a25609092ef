"""Puts the files that data blocks name into a draft, reading only those that have changed."""

import glob
import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from sharkmort import progress
from sharkmort.errors import Fault, InputError, raise_faults
from sharkmort.kinds.base import all_kinds
from sharkmort.names import suggest
from sharkmort.reading.loader import RowIds, load_file
from sharkmort.store.parts import Draft, Part, fingerprint
from sharkmort.study.data_block import DataBlock
from sharkmort.study.study_file import DataEntry
from sharkmort.version import __version__

if TYPE_CHECKING:
    from pandas import DataFrame


@dataclass(frozen=True)
class Source:
    """One file, or DataFrame, and the block that says how to read it."""

    block: DataBlock
    label: str
    content: "Path | DataFrame"
    found_in_folder: bool = False

    @property
    def path(self) -> str | None:
        return str(self.content.resolve()) if isinstance(self.content, Path) else None


def expand(entries: Sequence[DataEntry]) -> list[Source]:
    """Each block's file, the files that its pattern matches, or all those in its folder."""
    sources: list[Source] = []
    faults = []
    for entry in entries:
        found = list(_files(entry))
        sources += found
        if not found:
            wanted = entry.folder / entry.block.file
            beside = [path.name for path in wanted.parent.glob("*") if path.is_file()]
            remedy = suggest(wanted.name, beside) if beside else "Check the path"
            faults.append(Fault(f"There is no file {wanted}", remedy, entry.study_file, entry.line))
    raise_faults(faults)
    return sources


def add_sources(draft: Draft, sources: Sequence[Source], origin: str) -> list[Part]:
    """Returns the parts that had to be read."""
    read = []
    faults: list[Fault] = []
    # Units first, so that catch in the same file can take their row numbers.
    for source in sorted(
        sources, key=lambda source: all_kinds()[source.block.kind].numbered is None
    ):
        try:
            if part := _add(draft, source, origin):
                read.append(part)
        except InputError as error:
            faults += [replace(fault, file=fault.file or source.label) for fault in error.faults]
        except PermissionError:
            faults.append(Fault("This file may not be read", "Close it in Excel", source.label))
    raise_faults(faults)
    raise_faults(_folders_without_data(draft, sources))
    return read


def _folders_without_data(draft: Draft, sources: Sequence[Source]) -> Iterator[Fault]:
    """`adapt` may pass over a folder's other files, but not over all of them."""
    taken = {(part.kind, part.name) for part in draft.parts}
    named = {(s.block.kind, s.block.file) for s in sources}
    named -= {(s.block.kind, s.block.file) for s in sources if (s.block.kind, s.label) in taken}
    for kind, pattern in sorted(named):
        yield Fault(f"None of these files holds {kind}", "Name one, to be told why", pattern)


def _files(entry: DataEntry) -> Iterator[Source]:
    named = Path(entry.block.file).expanduser()
    if (entry.folder / named).is_file():
        yield Source(entry.block, entry.label_prefix + named.as_posix(), entry.folder / named)
        return
    is_folder = (entry.folder / named).is_dir()
    pattern = str(Path(glob.escape(str(named)), "**", "*") if is_folder else named)
    for name in sorted(glob.glob(pattern, root_dir=entry.folder, recursive=True)):  # noqa: PTH207
        path = entry.folder / name
        if path.is_file() and not path.name.startswith("~$"):  # Excel's lock file
            yield Source(entry.block, entry.label_prefix + Path(name).as_posix(), path, True)


def _add(draft: Draft, source: Source, origin: str) -> Part | None:
    kind = all_kinds()[source.block.kind]
    keys = source.block.model_dump(mode="json", exclude_defaults=True)
    ids = _row_ids(draft, source)
    sha256, stamp = _checksum(draft, source)
    mark = fingerprint(keys | {"file": source.label}, sha256, asdict(ids), origin, __version__)
    if draft.reuse(mark):
        return None
    block: DataBlock | None = source.block
    if kind.adapt and isinstance(source.content, Path):
        block = kind.adapt(source.content, source.block)
    if block is None:
        if source.found_in_folder:
            return None
        raise InputError(Fault(f"This file holds no {kind.name}", "Name another, or its folder"))
    progress.announce(f"Reading {source.label}")
    part = draft.new_part(
        "source",
        kind.name,
        source.label,
        mark,
        definition=json.dumps(keys, ensure_ascii=False),
        origin=origin,
        path=source.path,
        file_sha256=sha256,
        file_stamp=stamp,
        drops_unmatched=block.unmatched == "drop",
    )
    load_file(draft.con, part, all_kinds()[block.kind], block, source.content, ids)
    if isinstance(source.content, Path) and _stamp(source.content) != stamp:
        raise InputError(Fault("This file changed while it was being read", "Run this again"))
    draft.seal(part)
    return part


def _row_ids(draft: Draft, source: Source) -> RowIds:
    """Row numbers are bare in a kind's first file, and carry the file's name in later ones."""
    block = source.block
    earlier = [(p, json.loads(p.definition or "{}")) for p in draft.parts if p.role == "source"]

    def is_same_table(part: Part, keys: dict[str, object]) -> bool:
        return part.name == source.label and keys.get("sheet") == block.sheet

    def prefix(kind: str) -> str:
        first = next(((part, keys) for part, keys in earlier if part.kind == kind), None)
        name = source.label if block.sheet is None else f"{source.label}:{block.sheet}"
        return "" if first is None or is_same_table(*first) else f"{name}:"

    same_table = [(part, keys) for part, keys in earlier if is_same_table(part, keys)]
    if numbered := all_kinds()[block.kind].numbered:
        repeated = any(
            part.kind == block.kind and keys.get("where", {}) == block.where
            for part, keys in same_table
        )
        return RowIds(numbered, prefix(block.kind), repeated and bool(block.wide))
    for part, keys in sorted(same_table, key=lambda found: found[0].kind):  # hauls before trips
        unit = all_kinds()[part.kind]
        if unit.wide_into == block.kind and unit.numbered not in keys.get("columns", {}):
            return RowIds(unit.numbered, prefix(unit.name))
    return RowIds()


def _stamp(path: Path) -> str:
    status = path.stat()
    return f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}:{status.st_ino}"


def _checksum(draft: Draft, source: Source) -> tuple[str, str | None]:
    """The content's SHA-256. Like git, we trust an unchanged size, inode and change time."""
    if not isinstance(source.content, Path):
        return frame_sha256(source.content), None
    stamp, path = _stamp(source.content), source.path
    for part in draft.known.values():
        if part.file_sha256 and (part.path, part.file_stamp) == (path, stamp):
            return part.file_sha256, stamp
    with source.content.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest(), stamp


def frame_sha256(frame: "DataFrame") -> str:
    return hashlib.sha256(frame.to_csv().encode()).hexdigest()
