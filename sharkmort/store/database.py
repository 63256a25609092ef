"""Opens, creates and upgrades the DuckDB file."""

import os
import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import TypeAlias

import duckdb

from sharkmort.errors import SharkmortError
from sharkmort.output_files import replacing
from sharkmort.store.definitions import (
    definitions_are_current,
    definitions_checksum,
    install_definitions,
)
from sharkmort.store.migrations import (
    apply_migration,
    format_version,
    migrations,
    pending_migrations,
)
from sharkmort.store.queries import Connection, fetch_value

PathLike: TypeAlias = str | os.PathLike[str]

# With DuckDB's default format the file would not open in the older clients that users have.
NEW_FILE_SETTINGS = {"storage_compatibility_version": "v1.0.0"}


def database_path(db: PathLike | None) -> Path:
    return Path(db or os.environ.get("SHARKMORT_DB") or "sharkmort.duckdb")


def open_database(
    db: PathLike | None, *, read_only: bool = True, at: int | None = None
) -> Connection:
    """Open an existing database, showing the revision `at` if one is given."""
    path = database_path(db)
    if not path.is_file():
        raise SharkmortError(
            f"There is no database at {path}: run `sharkmort build`, or name one with --db."
        )
    con = _connect(path, read_only=read_only)
    try:
        _refuse_foreign_or_newer(con, path)
        if at is not None:
            show_revision(con, at)
    except BaseException:
        con.close()
        raise
    return con


def show_revision(con: Connection, revision: int | None) -> None:
    """Make every view on this connection show a revision; None is the latest."""
    known = "select count(*) from revisions where revision = ?"
    if revision is not None and not fetch_value(con, known, [revision]):
        raise SharkmortError(f"There is no revision {revision}: `sharkmort history` lists them.")
    con.execute("set variable sharkmort_revision = cast(? as integer)", [revision])


@contextmanager
def writing(db: PathLike | None, *, create: bool = True) -> Iterator[Connection]:
    """A connection to an up-to-date file. A new file appears only if the block succeeds."""
    path = database_path(db)
    if path.exists() or not create:
        migrate(path)
        with closing(open_database(path, read_only=False)) as con:
            yield con
        return
    with replacing(path) as partial:
        create_empty(partial)
        with closing(_connect(partial, read_only=False)) as con:
            yield con
            con.execute("checkpoint")
        if path.exists():
            raise SharkmortError(f"Another program created {path} meanwhile: run this again.")


def migrate(db: PathLike | None = None) -> Path | None:
    """Upgrade the file to this version. Returns the backup's path, or None if it was current."""
    path = database_path(db)
    with closing(open_database(path, read_only=False)) as con:
        if not pending_migrations(con) and definitions_are_current(con):
            return None
        version = format_version(con)
        con.execute("checkpoint")
    backup = path.with_name(f"{path.name}.format-{version}.bak")
    while backup.exists():
        backup = backup.with_name(f"{backup.name}.bak")
    with replacing(backup) as partial:
        shutil.copyfile(path, partial)
    with closing(open_database(path, read_only=False)) as con:
        _upgrade(con)
    return backup


def create_empty(path: Path) -> None:
    """Write a database with no studies, copying a cached one where it can: views install slowly."""
    from platformdirs import user_cache_path

    cache = Path(os.environ.get("SHARKMORT_CACHE") or user_cache_path("sharkmort"))
    cached = cache / f"empty-{duckdb.__version__}-{definitions_checksum()[:20]}.duckdb"
    if cached.is_file():
        shutil.copyfile(cached, path)
        return
    with closing(duckdb.connect(path, config=dict(NEW_FILE_SETTINGS))) as con:
        _upgrade(con)
        con.execute("checkpoint")
    with suppress(OSError), replacing(cached) as partial:
        shutil.copyfile(path, partial)


def _upgrade(con: Connection) -> None:
    for migration in pending_migrations(con):
        apply_migration(con, migration)
    install_definitions(con)


def _connect(path: Path, *, read_only: bool) -> Connection:
    foreign = SharkmortError(f"{path} is not a DuckDB database: name another file with --db.")
    with path.open("rb") as file:
        if file.read(12)[8:] != b"DUCK":
            raise foreign
    con = duckdb.connect(path.resolve(), read_only=read_only)
    con.execute("set enable_progress_bar = false; set autoinstall_known_extensions = false")
    return con


def _refuse_foreign_or_newer(con: Connection, path: Path) -> None:
    version = format_version(con)
    if version == 0:
        raise SharkmortError(f"{path} was not made by sharkmort: name another file with --db.")
    if version > migrations()[-1].version:
        raise SharkmortError(
            f"{path} has format {version}, from a newer sharkmort than this one"
            f" (format {migrations()[-1].version}): upgrade sharkmort to open it."
        )
