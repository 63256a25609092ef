"""Writes a DuckDB file that holds one study, in the format that DuckDB 1.1 opens."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import duckdb

from sharkmort.errors import SharkmortError
from sharkmort.exports.study_views import StudyViews
from sharkmort.output_files import replacing
from sharkmort.store.database import NEW_FILE_SETTINGS, create_empty
from sharkmort.store.migrations import format_version, tables
from sharkmort.store.queries import Connection, fetch_rows, fetch_value, literal, quoted
from sharkmort.version import __version__

_COPY = "sharkmort_export"
# How each file was read. These belong to its part, though the part does not list them.
_RECEIPTS = ("internal.file_readings", "internal.file_accounts", "internal.file_remarks")


def write_database(views: StudyViews, out: Path) -> None:
    _refuse_working_database(out)
    with replacing(out) as partial:
        if views.is_public:
            _write_public(views, partial)
        else:
            _write_whole(views, partial)
        # A log left by the file that this replaces would be replayed into it.
        Path(f"{out}.wal").unlink(missing_ok=True)


def _write_whole(views: StudyViews, path: Path) -> None:
    """A sharkmort database with the one revision on show, and no path of the sender's machine."""
    create_empty(path)
    con, own = views.con, "part_id in (select part_id from current_parts where study = $study)"
    study, revision = {"study": views.study}, {"revision": views.revision}
    with _attached(con, path):
        filled = f"select distinct unnest(table_names) from parts where {own} order by all"
        names = [tables()[table].qualified for (table,) in con.execute(filled, study).fetchall()]
        for name in [*names, *_RECEIPTS]:
            con.execute(f"insert into {_COPY}.{name} from {name} where {own}", study)
        con.execute(
            f"insert into {_COPY}.parts select * replace (null as path, null as file_stamp)"
            f" from parts where {own}",
            study,
        )
        con.execute(
            f"insert into {_COPY}.part_spans select part_id, study, name, $revision, null"
            " from current_parts where study = $study",
            study | revision,
        )
        con.execute(
            f"insert into {_COPY}.revisions select revision, study, made_at, 'export',"
            " 'revision ' || revision, ? from revisions where revision = ?",
            [__version__, views.revision],
        )


def _write_public(views: StudyViews, path: Path) -> None:
    """Plain tables in a new file, which no record has ever been in."""
    duckdb.connect(path, config=dict(NEW_FILE_SETTINGS)).close()
    con = views.con
    with _attached(con, path):
        for view, query in views.queries.items():
            con.execute(f"create table {_COPY}.{quoted(view)} as {query}")
        con.execute(f"create table {_COPY}.data_dictionary as {views.dictionary(views.queries)}")
        con.execute(
            f"create table {_COPY}.export_notes as select unnest(?) as note",
            [[views.heading, *views.statement]],
        )
        comments = []
        for row in fetch_rows(con, f"from {_COPY}.data_dictionary"):
            table = f"{_COPY}.{quoted(row['relation'])}"
            note = literal(f"{row['description']} [{row['unit']}]")
            comments.append(f"comment on table {table} is {literal(row['relation_description'])}")
            comments.append(f"comment on column {table}.{quoted(row['column_name'])} is {note}")
        con.execute(";".join(dict.fromkeys(comments)))


@contextmanager
def _attached(con: Connection, path: Path) -> Iterator[None]:
    con.execute(f"attach {literal(str(path.resolve()))} as {_COPY} (type duckdb, read_write)")
    try:
        yield
        con.execute(f"checkpoint {_COPY}")
    finally:
        con.execute(f"detach database if exists {_COPY}")


def _refuse_working_database(out: Path) -> None:
    """An earlier export may be replaced, but never a database with a history of its own."""
    if not out.is_file():
        return
    with out.open("rb") as file:
        if file.read(12)[8:] != b"DUCK":
            return
    try:
        with closing(duckdb.connect(out, read_only=True)) as con:
            built = "select count(*) from revisions where action not in ('export', 'migrate')"
            has_history = format_version(con) > 0 and fetch_value(con, built)
    except duckdb.Error:
        message = f"{out} is in use or damaged: close or delete it, or change --out."
        raise SharkmortError(message) from None
    if has_history:
        raise SharkmortError(f"{out} is a database with its own history: change --out.")
