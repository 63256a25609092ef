"""Tells when a file that is named now is one that a study already holds."""

import json
from pathlib import Path

from sharkmort.pipeline.named_files import Source
from sharkmort.store.parts import Part

# Blocks that differ in these take different rows of a file.
_SELECTING = ("sheet", "where", "wide")
# And in these, perhaps different columns.
_FILLING = ("columns", "derive", "set", "years_across")


def gives_same_rows(source: Source, part: Part, database: Path) -> bool:
    """The same kind from the same table of the same file, whatever the file now holds."""
    if part.role != "source" or part.kind != source.block.kind:
        return False
    now, before = _keys(source), json.loads(part.definition or "{}")
    is_same = _is_same_file(source, part, database.resolve().parent)
    return is_same and all(now.get(key) == before.get(key) for key in _SELECTING)


def _fills_alike(source: Source, part: Part) -> bool:
    """Whether one of the two blocks only says more than the other of where the columns are."""
    now, before = _keys(source), json.loads(part.definition or "{}")
    pairs = [(now.get(key), before.get(key)) for key in _FILLING]
    return all(a == b or not a for a, b in pairs) or all(a == b or not b for a, b in pairs)


def _keys(source: Source) -> dict[str, object]:
    return source.block.model_dump(mode="json", exclude_defaults=True)


def _is_same_file(source: Source, part: Part, home: Path) -> bool:
    if not source.path or not part.path:  # a DataFrame, or a part of an exported database
        return part.name == source.label
    now, before = Path(source.path), Path(part.path)
    if now == before:
        return True
    # The database's folder has moved, and the file has the same place within it.
    if before.exists() or before.is_relative_to(home) or not now.is_relative_to(home):
        return False
    within = now.relative_to(home).parts
    return before.parts[-len(within) :] == within


def stands_for(source: Source, part: Part, db: Path) -> bool:
    return gives_same_rows(source, part, db) and _fills_alike(source, part)
