"""Parses the files of `sql/`: what each defines, how it is described, and what it reads."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from sharkmort.resources import folder

_CREATE = re.compile(r"create (view|macro) (\w+)")
_DIRECTIVE = re.compile(r"(stores|check|for each|only if|needs|joins): (.+)")
_COLUMN = re.compile(r"(\w+) \[([^\]]+)\]: (.+)")
_NOT_NAMES = re.compile(r"--[^\n]*|'(?:[^']|'')*'")
_RELATION = re.compile(r"\b(?:from|join)\s+(\w+)\b(?![.(])")
_CALL = re.compile(r"\b(\w+)\s*\(")


@dataclass(frozen=True)
class ColumnNote:
    unit: str
    description: str


@dataclass(frozen=True)
class SqlFile:
    """A view, a macro, or a query that the build runs."""

    name: str
    topic: str
    form: str  # view, macro or query
    text: str
    description: str
    columns: dict[str, ColumnNote]
    directives: dict[str, str]
    reads: tuple[str, ...]  # relations and functions, ours or DuckDB's


@cache
def sql_files() -> dict[str, SqlFile]:
    files: dict[str, SqlFile] = {}
    for path in sorted(folder("sql").rglob("*.sql")):
        if path.stem in files:
            raise ValueError(f"two files in sql/ are named {path.name}")
        files[path.stem] = _parse(path)
    return files


def _parse(path: Path) -> SqlFile:
    text = path.read_text(encoding="utf-8")
    prose: list[str] = []
    columns: dict[str, ColumnNote] = {}
    directives: dict[str, str] = {}
    for line in _header_lines(text):
        if directive := _DIRECTIVE.fullmatch(line):
            directives[directive[1]] = directive[2]
        elif column := _COLUMN.fullmatch(line):
            columns[column[1]] = ColumnNote(column[2], column[3])
        elif line:
            prose.append(line)
    code = _NOT_NAMES.sub(" ", text).strip()
    created = _CREATE.match(code)
    if created and created[2] != path.stem:
        raise ValueError(f"{path.name} must be named after {created[2]}, which it creates")
    local = {path.stem} if created else set()
    # A named step that hides a view stays in: a needless dependency is safer than a missed one.
    names = dict.fromkeys(_RELATION.findall(code) + _CALL.findall(code))
    return SqlFile(
        name=path.stem,
        topic=path.relative_to(folder("sql")).parts[0],
        form=created[1] if created else "query",
        text=text,
        description=" ".join(prose),
        columns=columns,
        directives=directives,
        reads=tuple(name for name in names if name not in local),
    )


def _header_lines(text: str) -> list[str]:
    """The opening comment. An indented line continues the one before."""
    lines: list[str] = []
    for line in text.splitlines():
        if not line.startswith("--"):
            break
        if line.startswith("--   ") and lines:
            lines[-1] += " " + line[2:].strip()
        else:
            lines.append(line[2:].strip())
    return lines
