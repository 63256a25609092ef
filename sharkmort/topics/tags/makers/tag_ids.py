"""Which animal a file belongs to: by its own id, the files beside it, its name or its folder."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from sharkmort.errors import Fault, InputError
from sharkmort.study.data_block import DataBlock
from sharkmort.topics.tags.makers.tables import Table, opening_tables

_TAGS = ("tag", "ptt", "tagid", "deployid")
_WILDLIFE_NAME = re.compile(
    r"(.*?)[-_ ]*(Summary|MinMaxDepth|DailyData|Series|Status|Archive)\.csv(?:\.gz)?", re.IGNORECASE
)
_ID_IN_NAME = re.compile(
    r"LAT\d+_(\d+)_.*|LTD\d+[A-Z](\d+)_.*|(\d+)[-_ ]*PRESSURE|(.*?)[-_ ]*"
    r"(?:(?:PSAT[_ ]?)?(?:Dive|Regular|Basic|Day)[_ ]?Log|Series|Archive|DailyData|MinMaxDepth)",
    re.IGNORECASE,
)
# Names that software gives to every tag's file or folder.
_NO_ID = re.compile(
    r"(out|output|data|depths?|pressure|exports?|downloads?|logs?|tags?|raw|csv|archives?"
    r"|recovered|decoded)?",
    re.IGNORECASE,
)
_FORMATTED_PTT = re.compile(r"\d+[.,]0|\d{1,3}(?:[.,\s]\d{3})+")


def neighbours(path: Path) -> list[Path]:
    """The files of a Wildlife Computers folder that may give this file's Ptt."""
    if not _WILDLIFE_NAME.fullmatch(path.name):
        return []
    named = {other: _WILDLIFE_NAME.fullmatch(other.name) for other in sorted(path.parent.iterdir())}
    # One file for each prefix is enough, and Summary sorts last.
    by_prefix = {
        found[1]: other
        for other, found in named.items()
        if found and found[2].lower() != "archive" and other != path
    }
    own = _prefix(path)
    if own in by_prefix and not _is_archive(path):
        return [by_prefix[own]]
    return list(by_prefix.values()) if _is_archive(path) else []


def tag_header(table: Table) -> list[str]:
    """A recovered tag's export may leave Ptt empty, or give it as 0."""
    for name in _TAGS:
        header = table.find([name])
        if set(table.cells(header)) - ({"0"} if name == "ptt" else set()):
            return header
    return []


def tag_values(
    path: Path, table: Table, header: list[str], block: DataBlock
) -> dict[str, dict[str, Any]]:
    """A Ptt saved again as 1001.0 or 1,001, or a DeployID in its place, makes a second animal."""
    if "tag" in block.columns or "tag" in block.set or not header:
        return block.values
    cells, ptts = set(table.cells(header)), {}
    if header == table.find(["ptt"]):
        ptts = {cell: _bare(cell) for cell in cells if _bare(cell) != cell}
    elif header == table.find(["deployid"]):
        ptts = {name: ptt for _, name, ptt in _ids_beside(path, block) if name in cells}
    given = block.values.get("tag", {})
    mended = {cell: given.get(ptt, ptt) for cell, ptt in ptts.items()}
    return block.values | {"tag": mended | given} if mended else block.values


def tag_without_header(path: Path, block: DataBlock, *, is_xtag: bool) -> str:
    stem = Path(path.name.removesuffix(".gz")).stem
    found = re.match(r"(\d{5,6})(?!\d)", stem) if is_xtag else _ID_IN_NAME.fullmatch(stem)
    own = found[found.lastindex or 0] if found else stem
    is_id = not _NO_ID.fullmatch(own)
    beside = _ids_beside(path, block)
    ptts = {ptt for prefix, name, ptt in beside if own in (prefix, name, ptt)}
    ptts = ptts or (set() if is_id else {ptt for _, _, ptt in beside})
    if len(ptts) == 1:
        return ptts.pop()
    if ptts or (is_id and _has_namesake(path, own, block)):
        message = f"Nothing shows which tag {path.name} belongs to, and it could be several"
        remedy = 'Put the id in its name, or give it a block with set = { tag = "ID" }'
        raise InputError(Fault(message, remedy))
    return own if is_id else _folder_id(path, block) or own or path.resolve().parent.name


def _folder_id(path: Path, block: DataBlock) -> str | None:
    """The nearest folder with a name of its own, among those that the block names or finds."""
    folders = [folder.name for folder in path.resolve().parents]
    named = len(Path(block.file).parent.parts)
    if Path(block.file).name != path.name:
        root = Path(block.file).name
        named = folders.index(root) + 1 if root in folders else named
    if _is_archive(path):
        named = max(named, 1)
    return next((name for name in folders[:named] if not _NO_ID.fullmatch(name)), None)


def _has_namesake(path: Path, own: str, block: DataBlock) -> bool:
    """A name with no number in it, which the block also finds in a neighbouring folder."""
    root = Path(block.file)
    if (
        re.search(r"\d", own)
        or root.name == path.parent.name
        or root.parent.name == path.parent.name
    ):
        return False
    if root.name == path.name and "*" not in block.file:
        return False
    folders = path.parent.parent.iterdir() if len(root.parts) > 1 or "*" not in block.file else ()
    return sum((folder / path.name).is_file() for folder in folders if folder.is_dir()) > 1


def _ids_beside(path: Path, block: DataBlock) -> list[tuple[str, str, str]]:
    """The prefix of each neighbour's name, its DeployID and its Ptt."""
    found = []
    for other in neighbours(path):
        with suppress(InputError):  # which is reported when that file is read
            table = next((t for t in opening_tables(other, block) if t.is_wildlife), None)
            if table and (tags := table.cells(tag_header(table))):
                names = table.cells(table.find(["deployid"])) or tags
                found.append((_prefix(other), names[0], _bare(tags[0])))
    return found


def _prefix(path: Path) -> str:
    return _WILDLIFE_NAME.sub(r"\1", path.name)


def _is_archive(path: Path) -> bool:
    return _WILDLIFE_NAME.sub(r"\2", path.name).lower() == "archive"


def _bare(ptt: str) -> str:
    return re.sub(r"[.,]0$|\D", "", ptt) if _FORMATTED_PTT.fullmatch(ptt) else ptt
