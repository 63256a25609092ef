"""The numbered migrations of `schema/`, and the tables that they describe."""

import re
from dataclasses import dataclass, field
from functools import cache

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


@dataclass(frozen=True)
class Table:
    name: str
    schema: str
    topic: str
    description: str
    column_names: list[str]
    # Only the columns with a note of their own; the others take that of common_columns.toml.
    columns: dict[str, ColumnNote]
    # The columns that later migrations added. They are NULL in the rows stored before.
    added: list[str] = field(default_factory=list)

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
        for statement in re.split(r"(?<=\n\);)\n", migration.text):
            opening, _, rest = statement.partition("create table ")
            if not rest:
                continue
            full_name, _, body = rest.partition(" (\n")
            schema, _, name = full_name.rpartition(".")
            comment = opening.strip().split("\n\n")[-1]
            description = " ".join(line.removeprefix("--").strip() for line in comment.splitlines())
            notes = {column: ColumnNote(unit, text) for column, unit, text in _COLUMN.findall(body)}
            found[name] = Table(
                name,
                schema or "main",
                migration.name,
                description,
                _COLUMN_NAME.findall(body),
                notes,
            )
        for name, column, unit, text in _ADDED_COLUMN.findall(migration.text):
            found[name].column_names.append(column)
            found[name].added.append(column)
            found[name].columns[column] = ColumnNote(unit, text)
    return found


def format_version(con: Connection) -> int:
    """The number of the last migration applied to this file; 0 if it has no ledger."""
    ledgers = fetch_value(
        con,
        "select count(*) from duckdb_tables() where database_name = current_database()"
        " and table_name in ('schema_migrations', 'installed_definitions')",
    )
    if ledgers < 2:
        return 0
    return int(fetch_value(con, "select coalesce(max(version), 0) from schema_migrations"))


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
