"""Writes what follows from the schema: the SQLModel classes, and the data dictionary."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby
from pathlib import Path
from typing import Any

from sharkmort.store.database import create_empty, open_database
from sharkmort.store.definitions import dependencies
from sharkmort.store.migrations import Table, tables
from sharkmort.store.queries import Connection, column_types, fetch_rows
from sharkmort.store.sql_files import result_views, sql_files
from sharkmort.topic_list import TOPICS, of_topic

ROOT = Path(__file__).parent.parent
NOTICE = "Written by `make generate` from schema/ and sql/; change those, not this."

_IMPORTS = """import datetime as dt
from typing import Any
import sqlalchemy as sa
from sqlmodel import Field, SQLModel
from sharkmort.store.orm_types import Native"""
_SCALARS = {
    "varchar": ("str", "sa.String"),
    "integer": ("int", "sa.Integer"),
    "bigint": ("int", "sa.BigInteger"),
    "double": ("float", "sa.Double"),
    "boolean": ("bool", "sa.Boolean"),
    "date": ("dt.date", "sa.Date"),
    "timestamp": ("dt.datetime", "sa.DateTime"),
}
_OTHER_PYTHON_TYPES = {
    "ubigint": "int",
    "hugeint": "int",
    "list": "list[Any]",
    "map": "dict[str, str]",
}
_KEYS = {
    "schema_migrations": ["version"],
    "installed_definitions": ["name"],
    "revisions": ["revision"],
    "part_spans": ["part_id", "added_in"],
    "loaded_wide_species": ["part_id", "species", "measure"],
}


def generated_files(con: Connection) -> dict[Path, str]:
    files = {}
    for topic in dict.fromkeys(table.topic for table in _promised_tables()):
        group = [table for table in _promised_tables() if table.topic == topic]
        files[Path("sharkmort/models", f"{topic}.py")] = _model_module(con, topic, group)
    files[Path("sharkmort/models/__init__.py")] = _models_index()
    files[Path("sharkmort/models/views.py")] = _views_module(con)
    files = {path: _formatted(path, text) for path, text in files.items()}
    return files | dict(_dictionary_pages(con))


def _promised_tables() -> list[Table]:
    return [table for table in tables().values() if table.schema == "main"]


def _class_name(table: Table) -> str:
    return (table.view or table.name).title().replace("_", "")


def _model_module(con: Connection, topic: str, group: list[Table]) -> str:
    lines = [
        f'"""The tables of the {topic} migration.\n\n{NOTICE}\n"""',
        _IMPORTS,
    ]
    for table in group:
        types = column_types(con, table.name)
        nullable = {
            row["column_name"]: row["null"] == "YES"
            for row in fetch_rows(con, f"describe {table.name}")
        }
        # A wide row of a file gives one row for each species.
        by_line = ["part_id", "line", "species"] if table.name.startswith("loaded_") else []
        key = _KEYS.get(table.name) or by_line or ["part_id", "position"]
        lines.append(f"class {_class_name(table)}(SQLModel, table=True):")
        lines.append(f'    __tablename__ = "{table.name}"\n')
        lines += [_field(name, kind, nullable[name], name in key) for name, kind in types.items()]
    return "\n".join(lines)


def _views_module(con: Connection) -> str:
    """A view has no key, so all its plain columns together tell its rows apart."""
    lines = [
        f'"""One class for each input view and each result, showing one revision.\n\n{NOTICE}\n"""',
        _IMPORTS,
        "from sqlalchemy.orm import registry",
        "class _View(SQLModel, registry=registry()):",
        '    """Keeps these classes apart from those of the tables."""',
    ]
    views = (
        "select distinct relation from data_dictionary where form = 'view' and role <> 'working'"
    )
    for (view,) in sorted(con.execute(views).fetchall()):
        lines.append(f"class {view.title().replace('_', '')}(_View, table=True):")
        lines.append(f'    __tablename__ = "{view}"\n')
        types = column_types(con, view).items()
        lines += [_field(name, kind, True, kind.id in _SCALARS) for name, kind in types]
    return "\n".join(lines)


def _field(name: str, kind: Any, nullable: bool, is_key: bool) -> str:
    native = (_OTHER_PYTHON_TYPES.get(kind.id, "dict[str, Any]"), f"Native({str(kind)!r})")
    python_type, column_type = _SCALARS.get(kind.id, native)
    if len(column_type) > 60:
        pieces = re.findall(r".{1,70}", str(kind))
        column_type = "Native(\n" + "\n".join(map(repr, pieces)) + "\n)"
    key = f", primary_key=True, autoincrement=False, nullable={nullable}" if is_key else ""
    column = f"sa.Column({column_type}{key or ('' if nullable else ', nullable=False')})"
    if nullable:
        return f"    {name}: {python_type} | None = Field(None, sa_column={column})"
    return f"    {name}: {python_type} = Field(sa_column={column})"


def _models_index() -> str:
    imports = [
        f"from sharkmort.models.{t.topic} import {_class_name(t)}" for t in _promised_tables()
    ]
    names = sorted(map(_class_name, _promised_tables()))
    summary = f'"""One SQLModel class for each table, holding every revision.\n\n{NOTICE}\n"""'
    lazy_views = (
        "def __getattr__(name: str) -> ModuleType:\n"
        "    if name != 'views':\n        raise AttributeError(name)\n"
        "    return import_module('sharkmort.models.views')"
    )
    imports += ["from importlib import import_module", "from types import ModuleType"]
    return "\n".join([summary, *imports, f"__all__ = {names}", lazy_views])


def _formatted(path: Path, text: str) -> str:
    for command in (
        ["check", "--fix-only", "--unsafe-fixes", "--select", "I,F401,RUF022"],
        ["format"],
    ):
        text = subprocess.run(
            [sys.executable, "-m", "ruff", *command, "--quiet", "--stdin-filename", str(path)],
            input=text,
            capture_output=True,
            encoding="utf-8",
            check=True,
            cwd=ROOT,
        ).stdout
    return text


def _topic(relation: str) -> str:
    if relation in sql_files() and sql_files()[relation].form != "query":
        return sql_files()[relation].topic
    table = tables().get(relation) or tables()[dependencies()[relation][0]]
    for topic in TOPICS:
        if any(kind.table == table.name for kind in of_topic(topic, "kinds", "KINDS")):
            return topic
    return result_views().get(relation) or {"observer": "discards"}.get(table.topic, table.topic)


def _dictionary_pages(con: Connection) -> Iterator[tuple[Path, str]]:
    """One page for each topic. A table of parts is described by its view."""
    rows = fetch_rows(con, "from data_dictionary")
    rows = [r for r in rows if not (r["relation"] in tables() and tables()[r["relation"]].view)]
    rows.sort(key=lambda row: _topic(row["relation"]))
    for topic, in_topic in groupby(rows, key=lambda row: _topic(row["relation"])):
        lines = [f"# Data dictionary: {topic.replace('_', ' ')}", "", f"<!-- {NOTICE} -->"]
        for (name, role, about), columns in groupby(
            in_topic, key=lambda row: (row["relation"], row["role"], row["relation_description"])
        ):
            about = re.sub(r" They are the set \w+\.", "", about)
            lines += [
                "",
                f"## {name}",
                "",
                f"*{role.title()}.* {about}",
                "",
                "| Column | Type | Unit | Meaning |",
            ]
            lines.append("|---|---|---|---|")
            for row in columns:
                cells = [f"`{row['column_name']}`", re.sub(r"\(.*\)", "", row["data_type"]).lower()]
                cells += [row["unit"] or "", (row["description"] or "").replace("|", "\\|")]
                lines.append(f"| {' | '.join(cells)} |")
        yield Path("docs/dictionary", f"{topic}.md"), "\n".join(lines) + "\n"


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        create_empty(Path(scratch, "empty.duckdb"))
        with closing(open_database(Path(scratch, "empty.duckdb"))) as con:
            files = generated_files(con)
    for old in [*ROOT.glob("sharkmort/models/*.py"), *ROOT.glob("docs/dictionary/*.md")]:
        old.unlink()
    for path, text in files.items():
        (ROOT / path).parent.mkdir(exist_ok=True)
        (ROOT / path).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
