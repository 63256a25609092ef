"""Opens, creates and upgrades the DuckDB file."""

import os
import re
import shutil
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import TypeAlias

import duckdb

from sharkmort.errors import SharkmortError
from sharkmort.output_files import replacing
from sharkmort.store.definitions import (
    definitions_are_current,
    install_definitions,
)
from sharkmort.store.failures import damaged, explained, explanation
from sharkmort.store.migrations import (
    apply_migration,
    format_version,
    latest_version,
    pending_migrations,
)
from sharkmort.store.planning import settings
from sharkmort.store.queries import Connection, fetch_value
from sharkmort.store.versions import sql_checksum
from sharkmort.version import __version__

PathLike: TypeAlias = str | os.PathLike[str]

# With DuckDB's default format the file would not open in the older clients that users have.
# Most tables are small and take a block each, so blocks are the least that can pack times.
NEW_FILE_SETTINGS = {"storage_compatibility_version": "v1.0.0", "default_block_size": "65536"}
# Beyond this, a build works on disk, and leaves a laptop usable.
BUILD_MEMORY = "3GB"


def database_path(db: PathLike | None) -> Path:
    path = Path(db or os.environ.get("SHARKMORT_DB") or "sharkmort.duckdb").expanduser()
    if "?" in str(path.absolute()):
        raise SharkmortError(
            f"DuckDB cannot keep a database at {path.absolute()}, as the path has a question mark:"
            " rename that file or folder, or choose another with --db."
        )
    return path


def open_database(
    db: PathLike | None, *, read_only: bool = True, at: int | None = None, older: bool = False
) -> Connection:
    """Open an existing database, showing the revision `at` if one is given.

    `older` admits a file of an earlier sharkmort, whose views may not be those that ours reads.
    """
    path = database_path(db)
    if not path.is_file():
        raise SharkmortError(
            f"There is no database at {path}: run `sharkmort build`, or name one with --db."
        )
    con = _connect(path, read_only=read_only)
    try:
        with explained(path):
            _refuse_foreign_or_newer(con, path)
            if not older and not is_current(con, path):
                raise SharkmortError(f"{path} is from an older sharkmort: run `sharkmort migrate`.")
            if at is not None:
                show_revision(con, at)
    except BaseException:
        con.close()
        raise
    return con


def another_connection(con: Connection) -> Connection:
    """To the same file, with a revision on show and temporary tables of its own."""
    return _set_up(con.cursor())


def show_revision(con: Connection, revision: int | None) -> None:
    """Make every view on this connection show a revision; None is the latest."""
    known = "select count(*) from revisions where revision = try_cast(? as integer)"
    if revision is not None and not fetch_value(con, known, [str(revision)]):
        raise SharkmortError(f"There is no revision {revision}: `sharkmort history` lists them.")
    con.execute("set variable sharkmort_revision = cast(? as integer)", [revision])


@contextmanager
def writing(path: Path, *, create: bool = True) -> Iterator[Connection]:
    """A connection to a file, perhaps an older one. A new file appears only on success."""
    with explained(path):
        if path.exists() or not create:
            with (
                closing(open_database(path, read_only=False, older=True)) as con,
                _set_up_for_building(con),
            ):
                yield con
            return
        with replacing(path) as partial:
            create_empty(partial)
            with closing(_connect(partial, read_only=False)) as con, _set_up_for_building(con):
                yield con
                con.execute("checkpoint")
            if path.exists():
                raise SharkmortError(f"Another program created {path} meanwhile: run this again.")
            # A log left by a deleted database of this name would be replayed into the new one.
            Path(f"{path}.wal").unlink(missing_ok=True)


def is_current(con: Connection, path: Path) -> bool:
    """Whether the file has this version's tables and views. Those of a later one are refused."""
    if definitions_are_current(con) and format_version(con) == latest_version():
        return True
    writer = fetch_value(con, "select any_value(sharkmort_version) from installed_definitions")
    if _numbers(writer or "0") > _numbers(__version__):
        raise SharkmortError(
            f"{path} was written by sharkmort {writer}, and this is {__version__}: upgrade it."
        )
    return False


def upgrade(con: Connection) -> list[str]:
    """Returns the user's own tables and views that had to be renamed."""
    for migration in pending_migrations(con):
        apply_migration(con, migration)
    _look_in_internal(con)
    return install_definitions(con)


def create_empty(path: Path) -> None:
    """Write a database with no studies, copying a cached one where it can: views install slowly."""
    from platformdirs import user_cache_path

    cache = Path(os.environ.get("SHARKMORT_CACHE") or user_cache_path("sharkmort"))
    stem = f"empty-{duckdb.__version__}-{sql_checksum()[:20]}"

    def name_for(content: bytes) -> str:
        return f"{stem}-{zlib.crc32(content):08x}.duckdb"

    for cached in cache.glob(f"{stem}-*.duckdb"):
        content = b""
        with suppress(OSError):
            content = cached.read_bytes()
            if cached.name != name_for(content):  # damaged, so it is made again
                cached.unlink()
        if cached.name == name_for(content):
            path.write_bytes(content)
            return
    with closing(duckdb.connect(path, config=dict(NEW_FILE_SETTINGS))) as con:
        upgrade(con)
        con.execute("checkpoint")
    with suppress(OSError), replacing(cache / name_for(path.read_bytes())) as partial:
        shutil.copyfile(path, partial)


def _look_in_internal(con: Connection) -> None:
    """Names are unique over both schemas, so our Python need not say which it means."""
    with suppress(duckdb.CatalogException):  # an older file has no such schema
        con.execute("set search_path = 'main,internal'")


def _connect(path: Path, *, read_only: bool) -> Connection:
    with path.open("rb") as file:
        if file.read(12)[8:] != b"DUCK":
            raise SharkmortError(f"{path} is not a DuckDB database: name another file with --db.")
    try:
        try:
            con = duckdb.connect(path.resolve(), read_only=read_only)
        except duckdb.ConnectionException:
            if not read_only:
                raise
            # This process has the file open for writing, and DuckDB shares only a like connection.
            con = duckdb.connect(path.resolve())
    except duckdb.Error as error:
        raise SharkmortError(explanation(error, str(path)) or damaged(path)) from error
    return _set_up(con)


def _set_up(con: Connection) -> Connection:
    con.execute("set enable_progress_bar = false; set autoinstall_known_extensions = false")
    _look_in_internal(con)
    return con


@contextmanager
def _set_up_for_building(con: Connection) -> Iterator[None]:
    limit = os.environ.get("SHARKMORT_MEMORY") or BUILD_MEMORY
    # Trying these takes a third of the time of a large load, and saves a third of the space.
    wanted = {"memory_limit": limit, "disabled_compression_methods": "alp,alprd,fsst"}
    with ExitStack() as stack:
        try:
            stack.enter_context(settings(con, wanted))
        except duckdb.Error:
            raise SharkmortError(f"SHARKMORT_MEMORY is {limit!r}: write it like 8GB.") from None
        try:
            yield
        finally:
            with suppress(duckdb.Error):
                con.rollback()


def _refuse_foreign_or_newer(con: Connection, path: Path) -> None:
    version = format_version(con)
    if version == 0:
        raise SharkmortError(f"{path} was not made by sharkmort: name another file with --db.")
    if version > latest_version():
        raise SharkmortError(
            f"{path} has format {version}, from a newer sharkmort than this one"
            f" (format {latest_version()}): upgrade sharkmort to open it."
        )


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]
