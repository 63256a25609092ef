"""Finds the files that data blocks name."""

import glob
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from sharkmort.errors import Fault, InputError, raise_faults
from sharkmort.names import suggest
from sharkmort.reading.members import is_pattern, matching
from sharkmort.study.data_block import DataBlock
from sharkmort.study.study_file import DataEntry

if TYPE_CHECKING:
    from pandas import DataFrame


@dataclass(frozen=True)
class Source:
    """One file, or DataFrame, and the block that says how to read it."""

    block: DataBlock
    label: str
    content: "Path | DataFrame"
    found_in_folder: bool = False
    # The file of each entry of `join`.
    joined: tuple[Path, ...] = ()

    @property
    def path(self) -> str | None:
        return str(self.content.resolve()) if isinstance(self.content, Path) else None


def expand(entries: Sequence[DataEntry]) -> list[Source]:
    """Each block's file, the files that its pattern matches, or all those in its folder."""
    sources: list[Source] = []
    faults = []
    for entry in entries:
        found = list(_files(entry))
        if not found:
            faults.append(_no_file(entry, entry.folder / entry.block.file))
        for source in found:
            try:
                sources += tables_of(source, entry)
            except InputError as error:
                faults += [
                    replace(fault, file=fault.file or source.label) for fault in error.faults
                ]
    raise_faults(faults)
    return sources


def _with_joins(source: Source, entry: DataEntry) -> Source:
    paths = []
    for join in source.block.join:
        path = entry.folder / Path(join.file).expanduser() if join.file else source.content
        if not isinstance(path, Path):
            raise InputError(Fault("`join` needs a file here", "Name it with `file`"))
        if not path.is_file():
            raise InputError(_no_file(entry, path))
        paths.append(path)
    return replace(source, joined=tuple(paths))


def _no_file(entry: DataEntry, wanted: Path) -> Fault:
    beside = [path.name for path in wanted.parent.glob("*") if path.is_file()]
    remedy = suggest(wanted.name, beside) if beside else "Check the path"
    return Fault(f"There is no file {wanted}", remedy, entry.study_file, entry.line)


def tables_of(source: Source, entry: DataEntry) -> Iterator[Source]:
    """Sheets that are stacked are read as files of their own, so that each line can be found."""
    source = _with_joins(source, entry)
    wanted, path = source.block.sheet, source.content
    if not isinstance(path, Path) or not (isinstance(wanted, list) or is_pattern(wanted)):
        yield source
        return
    for name in matching(path, list(map(str, wanted if isinstance(wanted, list) else [wanted]))):
        block = source.block.model_copy(update={"sheet": name})
        yield replace(source, block=block, label=f"{source.label}:{name}")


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
