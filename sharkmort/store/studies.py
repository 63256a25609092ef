"""Finds a study in the database by name."""

from sharkmort.errors import SharkmortError
from sharkmort.names import suggest
from sharkmort.store.queries import Connection


def study_names(con: Connection) -> list[str]:
    return [name for (name,) in con.execute("select study from studies order by study").fetchall()]


def choose_study(con: Connection, name: str | None) -> str:
    """The study named, which must exist; or, with no name, the only one."""
    names = study_names(con)
    if name in names:
        return name
    if name is not None:
        raise SharkmortError(f"The database has no study {name!r}. {suggest(name, names)}")
    if len(names) != 1:
        raise SharkmortError(f"Name the study with --study. {suggest('', names)}")
    return names[0]
