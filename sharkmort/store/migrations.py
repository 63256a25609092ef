"""The numbered migrations of `schema/`, and the tables that they describe."""

import re
from dataclasses import dataclass
from functools import cache, cached_property

import duckdb

from sharkmort.resources import folder
from sharkmort.store.queries import Connection, fetch_value
from sharkmort.store.sql_files import ColumnNote
from sharkmort.version import __version__

# A table with one of these prefixes keeps every revision; the view without it shows the current.
PART_PREFIXES = ("loaded_", "declared_", "stored_")

_COLUMN = re.compile(r'^    "?(\w+)"? (?:.|\n(?!    "?\w))*?-- \[([^\]]+)\] (.+)$', re.MULTILINE)
_ADDED_COLUMN = re.compile(
    r'^alter table (\w+)\s+add column "?(\w+)"? [^;]+; -- \[([^\]]+)\] (.+)$', re.MULTILINE
)
_COLUMN_NAME = re.compile(r'^    "?(\w+)"? ', re.MULTILINE)


@dataclass(frozen=True)
class Migration:
    version: int
    name: str
    text: str


class Table:
    def __init__(self, full_name: str, topic: str, comment: str, body: str) -> None:
        schema, _, self.name = full_name.rpartition(".")
        self.schema, self.topic = schema or "main", topic
        self._comment, self._body = comment, body
        # The columns that later migrations added. They are NULL in the rows stored before.
        self.added: dict[str, ColumnNote] = {}

    @property
    def description(self) -> str:
        lines = self._comment.strip().split("\n\n")[-1].splitlines()
        return " ".join(line.removeprefix("--").strip() for line in lines)

    @property
    def column_names(self) -> list[str]:
        return [*_COLUMN_NAME.findall(self._body), *self.added]

    @cached_property
    def columns(self) -> dict[str, ColumnNote]:
        """Only those with a note of their own; the others take that of common_columns.toml."""
        notes = {name: ColumnNote(unit, text) for name, unit, text in _COLUMN.findall(self._body)}
        return notes | self.added

    @property
    def qualified(self) -> str:
        return self.name if self.schema == "main" else f"{self.schema}.{self.name}"

    @property
    def view(self) -> str | None:
        """The view of this table's current rows."""
        return self.name.split("_", 1)[1] if self.name.startswith(PART_PREFIXES) else None


@cache
def migrations() -> list[Migration]:
    found = []
    for path in sorted(folder("schema").glob("*.sql")):
        number, name = path.stem.split("_", 1)
        found.append(Migration(int(number), name, path.read_text(encoding="utf-8")))
    return found


@cache
def latest_version() -> int:
    return max(int(path.stem.split("_", 1)[0]) for path in folder("schema").glob("*.sql"))


@cache
def tables() -> dict[str, Table]:
    found: dict[str, Table] = {}
    for migration in migrations():
        for statement in migration.text.split("\n);\n"):
            comment, _, rest = statement.partition("create table ")
            if rest:
                name, _, body = rest.partition(" (\n")
                table = Table(name, migration.name, comment, body)
                found[table.name] = table
        for name, column, unit, text in _ADDED_COLUMN.findall(migration.text):
            found[name].added[column] = ColumnNote(unit, text)
    return found


def format_version(con: Connection) -> int:
    """The number of the last migration applied to this file; 0 if it has no ledger."""
    try:
        con.execute("from main.installed_definitions limit 0")
        return int(fetch_value(con, "select coalesce(max(version), 0) from main.schema_migrations"))
    except (duckdb.CatalogException, duckdb.BinderException):
        return 0


def pending_migrations(con: Connection) -> list[Migration]:
    applied = format_version(con)
    return [migration for migration in migrations() if migration.version > applied]


def apply_migration(con: Connection, migration: Migration) -> None:
    """Apply one migration and its ledger row, together or not at all."""
    con.begin()
    con.execute(migration.text)
    con.execute(
        "insert into schema_migrations (version, name, applied_at, sharkmort_version)"
        " values (?, ?, make_timestamp(epoch_us(now())), ?)",
        [migration.version, migration.name, __version__],
    )
    con.commit()
