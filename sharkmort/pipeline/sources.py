"""Puts the files that data blocks name into a draft, reading only those that have changed."""

import hashlib
import json
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import asdict, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from sharkmort import progress
from sharkmort.errors import Fault, InputError, OtherFileError, raise_faults
from sharkmort.pipeline.named_files import Source
from sharkmort.reading.row_ids import RowIds
from sharkmort.store.parts import Draft, Part, fingerprint
from sharkmort.store.versions import code_checksum
from sharkmort.study.data_block import DataBlock
from sharkmort.study.kind import all_kinds

if TYPE_CHECKING:
    from pandas import DataFrame

    from sharkmort.reading.loader import Load

FILES_AT_ONCE = 2


def add_sources(draft: Draft, sources: Sequence[Source], origin: str) -> list[Part]:
    """Returns the parts that had to be read."""
    # Units first, so that catch in the same file can take their row numbers.
    ordered = sorted(sources, key=lambda source: all_kinds()[source.block.kind].numbered is None)
    with TemporaryDirectory() as scratch, ThreadPoolExecutor(FILES_AT_ONCE) as pool:
        reader = _Reader(draft, origin, pool, Path(scratch))
        for source in ordered:
            reader.start(source)
            reader.finish(leaving=FILES_AT_ONCE)
        reader.finish(leaving=0)
    # The shell turns `exports/*` into names, among which are the maker's other files.
    passed = (
        reader.other_files if origin == "load" and len(reader.other_files) < len(sources) else ()
    )
    raise_faults(fault for fault in reader.faults if fault.file not in passed)
    raise_faults(_folders_without_data(draft, [s for s in sources if s.label not in passed]))
    return reader.read


def _folders_without_data(draft: Draft, sources: Sequence[Source]) -> Iterator[Fault]:
    """`adapt` may pass over a folder's other files, but not over all of them."""
    taken = {(part.kind, part.name) for part in draft.parts}
    named = {(s.block.kind, s.block.file) for s in sources}
    named -= {(s.block.kind, s.block.file) for s in sources if (s.block.kind, s.label) in taken}
    for kind, pattern in sorted(named):
        yield Fault(f"None of these files holds {kind}", "Name one, to be told why", pattern)


class _Reader:
    """Parses the next files on other threads while one is inserted."""

    def __init__(self, draft: Draft, origin: str, pool: Executor, scratch: Path) -> None:
        self.draft, self.origin, self.pool, self.scratch = draft, origin, pool, scratch
        self.read: list[Part] = []
        self.faults: list[Fault] = []
        self.other_files: list[str] = []
        self._earlier = [_with_keys(part) for part in draft.parts if part.role == "source"]
        self._started: deque[tuple[Source, Part, Future[Load]]] = deque()

    def start(self, source: Source) -> None:
        with self._gathering_faults(source):
            if part := self._part_for(source):
                self._earlier.append(_with_keys(part))

    def finish(self, leaving: int) -> None:
        while len(self._started) > leaving:
            source, part, parsed = self._started.popleft()
            progress.announce(f"Reading {source.label}")
            with self._gathering_faults(source):
                parsed.result().insert(self.draft.con, part)
                if isinstance(source.content, Path) and _stamp(source.content) != part.file_stamp:
                    raise InputError(Fault("This file changed as it was read", "Run this again"))
                self.draft.seal(part)
                self.read.append(part)
            for file in self.scratch.glob(f"{part.part_id}.*"):
                file.unlink()

    @contextmanager
    def _gathering_faults(self, source: Source) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.faults += [replace(one, file=one.file or source.label) for one in error.faults]
            if isinstance(error, OtherFileError):
                self.other_files.append(source.label)
        except PermissionError:
            self.faults.append(
                Fault("This file may not be read", "Close it in Excel", source.label)
            )

    def _scratch_file(self, part: Part) -> Path:
        return self.scratch / f"{part.part_id}.parquet"

    def _part_for(self, source: Source) -> Part | None:
        """An earlier part, or a new one whose reading has started; None for a file to pass over."""
        kind, draft = all_kinds()[source.block.kind], self.draft
        keys = source.block.model_dump(mode="json", exclude_defaults=True)
        ids = _row_ids(self._earlier, source)
        sha256, stamp = _checksum(draft, source)
        read_as = keys | {"file": source.label}
        consulted: list[tuple[str, int | str]] = []
        if kind.neighbours and isinstance(source.content, Path):
            consulted = [(p.name, p.stat().st_size) for p in kind.neighbours(source.content)]
        consulted += [(path.name, _sha256(path)) for path in source.joined]
        mark = fingerprint(read_as, sha256, consulted, asdict(ids), self.origin, code_checksum())
        if reused := draft.reuse(mark):
            return reused
        block: DataBlock | None = source.block
        if kind.adapt and isinstance(source.content, Path):
            block = kind.adapt(source.content, source.block)
        if block is None:
            if source.found_in_folder:
                return None
            raise InputError(
                Fault(f"This file holds no {kind.name}", "Name another, or its folder")
            )
        part = draft.new_part(
            "source",
            kind.name,
            source.label,
            mark,
            definition=json.dumps(keys, ensure_ascii=False),
            origin=self.origin,
            path=source.path,
            file_sha256=sha256,
            file_stamp=stamp,
            drops_unmatched=block.unmatched == "drop",
        )
        from sharkmort.reading.loader import Load  # only a build that reads a file pays for it

        con, scratch = draft.con.cursor(), self._scratch_file(part)

        def parse() -> Load:
            with closing(con):
                con.execute("set enable_progress_bar = false")
                kind = all_kinds()[block.kind]
                return Load(con, kind, block, source.content, source.joined, ids, scratch)

        self._started.append((source, part, self.pool.submit(parse)))
        return part


def _with_keys(part: Part) -> tuple[Part, dict[str, Any]]:
    return part, json.loads(part.definition or "{}")


def _row_ids(earlier: Sequence[tuple[Part, dict[str, Any]]], source: Source) -> RowIds:
    """Row numbers are bare in a kind's first file, and carry the file's name in later ones."""
    block = source.block

    def is_same_table(part: Part, keys: dict[str, object]) -> bool:
        return part.name == source.label and keys.get("sheet") == block.sheet

    def prefix(kind: str) -> str:
        first = next(((part, keys) for part, keys in earlier if part.kind == kind), None)
        suffix = "" if block.sheet is None else f":{block.sheet}"
        name = source.label.removesuffix(suffix) + suffix
        return "" if first is None or is_same_table(*first) else f"{name}:"

    same_table = [(part, keys) for part, keys in earlier if is_same_table(part, keys)]
    if numbered := all_kinds()[block.kind].numbered:
        repeated = any(
            part.kind == block.kind and keys.get("where", {}) == block.where
            for part, keys in same_table
        )
        return RowIds(
            numbered, prefix(block.kind), repeated and bool(block.wide), (*block.one_per,)
        )
    for part, keys in sorted(same_table, key=lambda found: found[0].kind):  # hauls before trips
        unit = all_kinds().get(part.kind)
        if unit and unit.wide_into == block.kind and unit.numbered not in keys.get("columns", {}):
            return RowIds(unit.numbered, prefix(unit.name), keys=(*keys.get("one_per", ()),))
    return RowIds()


def _stamp(path: Path) -> str:
    status = path.stat()
    return f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}:{status.st_ino}"


def _checksum(draft: Draft, source: Source) -> tuple[str, str | None]:
    """The content's SHA-256. Like git, we trust an unchanged size, inode and change time."""
    if not isinstance(source.content, Path):
        return frame_sha256(source.content), None
    stamp, path = _stamp(source.content), source.path
    for part in () if draft.afresh else draft.known.values():
        if part.file_sha256 and (part.path, part.file_stamp) == (path, stamp):
            return part.file_sha256, stamp
    return _sha256(source.content), stamp


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def frame_sha256(frame: "DataFrame") -> str:
    return hashlib.sha256(frame.to_csv().encode()).hexdigest()
