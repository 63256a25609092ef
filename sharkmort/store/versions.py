"""Checksums of sharkmort's own code, by which a file knows what is out of date."""

import hashlib
import json
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from sharkmort.resources import files_in, folder, sql_texts
from sharkmort.store.sql_files import with_queries
from sharkmort.version import __version__

_PACKAGE = Path(__file__).parent.parent
# These show results, and change none.
_PRESENTING = ("commands/", "confidential/", "exports/", "models/", "reports/", "tracing/")
_COMMENT_OR_TEXT = re.compile(r"--[^\n]*|('[^']*')")
_DEFINES = re.compile(r"^(create |alter |views = )", re.MULTILINE)


@cache
def definitions_checksum() -> str:
    """Of the tables, views and macros, less their comments. A file with another is upgraded."""
    codes = (_COMMENT_OR_TEXT.sub(r"\1", with_queries(t)) for t in _texts() if _DEFINES.search(t))
    return _checksum(" ".join(code.split()).encode() for code in codes)


@cache
def sql_checksum() -> str:
    """Of all that is in `schema/` and `sql/`."""
    return _checksum(text.encode() for text in _texts())


@cache
def code_checksum() -> str:
    """Of all that can change a number. What was read or computed by other code is done again."""
    modules = files_in(_PACKAGE, (".py",)).items()
    computing = (code for path, code in modules if not path.startswith(_PRESENTING))
    return _checksum([sql_checksum().encode(), *computing])


def made_by() -> str:
    """The definition of every result that this code computes."""
    return json.dumps({"code": code_checksum()})


def _texts() -> list[str]:
    migrations = files_in(folder("schema"), (".sql",)).values()
    return [*(text.decode() for text in migrations), *sql_texts().values()]


def _checksum(texts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"\0".join([__version__.encode(), *texts])).hexdigest()
