"""Checksums of sharkmort's own code, by which a file knows what is out of date."""

import hashlib
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from sharkmort.resources import folder
from sharkmort.store.sql_files import with_queries
from sharkmort.version import __version__

_PACKAGE = Path(__file__).parent.parent
# These show results, and change none.
_PRESENTING = {"commands", "confidential", "exports", "models", "reports", "tracing"}
_COMMENT_OR_TEXT = re.compile(rb"\s*--[^\n]*|('[^']*')")
_CREATES = re.compile(rb"^(create|alter) ", re.MULTILINE)


@cache
def definitions_checksum() -> str:
    """Of the tables, views and macros, less their comments. A file with another is upgraded."""
    defining = (
        with_queries(text.decode()).encode()
        for path, text in _sql_texts().items()
        if path.suffix == ".sql" and _CREATES.search(text)
    )
    lists = (text for path, text in _sql_texts().items() if path.name == "results.toml")
    return _checksum([*(_COMMENT_OR_TEXT.sub(rb"\1", text).strip() for text in defining), *lists])


@cache
def sql_checksum() -> str:
    """Of all that is in `schema/` and `sql/`."""
    return _checksum(_sql_texts().values())


@cache
def code_checksum() -> str:
    """Of all that can change a number. What was read or computed by other code is done again."""
    modules = (
        path
        for path in sorted(_PACKAGE.rglob("*.py"))
        if path.relative_to(_PACKAGE).parts[0] not in _PRESENTING
    )
    return _checksum([sql_checksum().encode(), *(path.read_bytes() for path in modules)])


@cache
def _sql_texts() -> dict[Path, bytes]:
    paths = [*sorted(folder("schema").rglob("*.*")), *sorted(folder("sql").rglob("*.*"))]
    return {path: path.read_bytes() for path in paths}


def _checksum(texts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"\0".join([__version__.encode(), *texts])).hexdigest()
