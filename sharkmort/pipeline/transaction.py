"""What every change to a study goes through: one transaction, on a file that is up to date."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from sharkmort import progress
from sharkmort.store.database import PathLike, database_path, is_current, writing
from sharkmort.store.queries import Connection


@contextmanager
def transaction(
    db: PathLike | None, *, create: bool = True, before_upgrade: Callable[[], object] = object
) -> Iterator[Connection]:
    """Closing the connection rolls back whatever was not committed."""
    path = database_path(db)
    with progress.shown():
        with writing(path, create=create) as con:
            if is_current(con, path):
                con.begin()
                yield con
                return
        before_upgrade()
        from sharkmort.pipeline.upgrading import migrate

        migrate(path)
        with writing(path, create=False) as con:
            con.begin()
            yield con
