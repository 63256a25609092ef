"""Makes a connection unable to write any file. Read-only mode guards only its own."""

import glob
import re
from pathlib import Path

import duckdb

from sharkmort.store.queries import Connection

_QUOTED = re.compile(r"'((?:[^']|'')+)'" + r'|"([^"]+)"')
# Settings that change only how a query is answered or shown.
_HARMLESS = ["TimeZone", "default_null_order", "default_order", "search_path", "schema", "threads"]
_HARMLESS += ["memory_limit", "integer_division", "explain_output"]


def bar_writing(con: Connection, query: str) -> None:
    """Switch off DuckDB's access to other files. A select may still read those that it names."""
    if all(one.type == duckdb.StatementType.SELECT for one in con.extract_statements(query)):
        con.execute("set allowed_paths = ?::varchar[]", [_files_named(query)])
    con.execute("set allowed_configs = ?", [_HARMLESS])
    con.execute("set enable_external_access = false; set lock_configuration = true")


def _files_named(query: str) -> list[str]:
    files = []
    for text, identifier in _QUOTED.findall(query):
        name = text.replace("''", "'") or identifier
        if re.search(r"\.\w+$", name):
            pattern = str(Path.home()) + name[1:] if name.startswith("~/") else name
            found = glob.glob(pattern, recursive=True)  # noqa: PTH207
            files += [name, *found] if found else []
    return files
