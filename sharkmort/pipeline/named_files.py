"""Finds the files that data blocks name."""

import glob
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from sharkmort.errors import Fault, raise_faults
from sharkmort.names import suggest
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
