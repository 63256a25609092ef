"""Turns the failures of a file or disk, which a user can mend, into a plain sentence."""

import errno
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from sharkmort.errors import SharkmortError

_LOCKED = re.compile(r"Could not set lock|used by another process|already open in", re.IGNORECASE)
_FULL = re.compile(r"No space left|File too large|quota exceeded|not enough space", re.IGNORECASE)
_DAMAGED = re.compile(
    r"corrupt|checksum|Could not read (enough|all) bytes|deserialize|not a valid DuckDB|WAL file",
    re.IGNORECASE,
)
_FORBIDDEN = re.compile(r"Permission denied|Read-only file system|Access is denied", re.IGNORECASE)


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Raise a SharkmortError in place of any failure that `explanation` knows."""
    try:
        yield
    except (duckdb.Error, OSError) as error:
        if sentence := explanation(error, str(path)):
            raise SharkmortError(sentence) from error
        raise


def explanation(error: BaseException, path: str) -> str | None:
    text = str(error)
    if isinstance(error, OSError):
        is_full = error.errno in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
        return _disk_full(path) if is_full else None
    if isinstance(error, duckdb.OutOfMemoryException):
        return "There is not enough memory, and nothing was changed: raise SHARKMORT_MEMORY."
    if isinstance(error, duckdb.ConnectionException) and "different configuration" in text:
        return f"{path} is open for reading in this Python session: close that connection first."
    if not isinstance(
        error,
        duckdb.IOException
        | duckdb.TransactionException
        | duckdb.FatalException
        | duckdb.SerializationException
        | duckdb.InternalException,
    ):
        return None
    if _LOCKED.search(text):
        return (
            f"{path} is locked by another program, such as R or a viewer: close it and try again."
        )
    if _FULL.search(text):
        return _disk_full(path)
    if _FORBIDDEN.search(text):
        return f"{path} may not be opened or written: check its permissions and its folder's."
    if "newer version of DuckDB" in text or "database file with version number" in text:
        return f"{path} was written by a newer DuckDB, or is damaged: upgrade duckdb to open it."
    return damaged(path) if _DAMAGED.search(text) else None


def damaged(path: object) -> str:
    return f"{path} is damaged: restore a backup, or build the study again into a new file."


def _disk_full(path: str) -> str:
    return f"There is no room to write {path}, whose last revision is whole: free some disk space."
