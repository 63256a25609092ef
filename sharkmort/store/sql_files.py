"""Parses the files of `sql/`: what each defines, how it is described, and what it reads."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache

from sharkmort.resources import sql_texts

_CREATE = re.compile(r"create (view|macro) (?:(internal)\.)?(\w+)")
_DIRECTIVE = re.compile(r"(stores|check|for each|only if|needs|joins|part of): (.+)")
_COLUMN = re.compile(r"(\w+) \[([^\]]+)\]: (.+)")
_NOT_NAMES = re.compile(r"--[^\n]*|'[^']*'")
_RELATION = re.compile(r"\b(?:from|join)\s+(?:(?:internal|main)\.)?(\w+)\b(?![.(])")
_INCLUDED = re.compile(r"from (?:\$(\w+)|query\(\$(\w+)\))")
_CALL = re.compile(r"\b(\w++)\s*+\(")


@dataclass(frozen=True)
class ColumnNote:
    unit: str
    description: str


@dataclass(frozen=True)
class SqlFile:
    """A view, a macro, or a query that the build runs."""

    name: str
    topic: str
    layer: str | None  # prepare, estimators, results or checks
    schema: str  # main, or internal for what no promise covers
    form: str  # view, macro or query
    text: str
    description: str
    columns: dict[str, ColumnNote]
    directives: dict[str, str]
    reads: tuple[str, ...]  # relations and functions, ours or DuckDB's


@cache
def sql_files() -> dict[str, SqlFile]:
    return {name: _parse(name, path) for name, path in _paths().items()}


@cache
def _paths() -> dict[str, str]:
    paths: dict[str, str] = {}
    for path in sql_texts():
        name, _, suffix = path.rpartition("/")[2].partition(".")
        if suffix == "sql" and paths.setdefault(name, path) != path:
            raise ValueError(f"two files in sql/ are named {name}.sql")
    return paths


def with_queries(text: str, *, quoting: bool = True) -> str:
    """In a macro, `from $name` stands for that file's query, and `query($name)` for its text.

    The macro's named steps take the place of the stored views that the query reads. Its step
    `asked` gives the study and the rule.
    """

    def included(found: re.Match[str]) -> str:
        code = sql_texts()[_paths()[found[1] or found[2]]]
        code = re.sub(r"(?m)^create view [\w.]+ as$|^\s*--.*", "", code).strip().removesuffix(";")
        code = re.sub(r"\$(study|rule)\b", r"(select \1 from asked)", with_queries(code))
        if found[2] and quoting:
            return "from query('" + code.replace("'", "''") + "')"
        return f"from ({code}\n)"

    return _INCLUDED.sub(included, text)


@cache
def result_views() -> dict[str, str]:
    """The views that the schema `results` shows, each with its topic."""
    return {
        view: path.partition("/")[0]
        for path, text in sql_texts().items()
        if path.endswith("/results.toml")
        for view in tomllib.loads(text)["views"]
    }


def _parse(stem: str, path: str) -> SqlFile:
    text = sql_texts()[path]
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
    code = _NOT_NAMES.sub(" ", with_queries(text, quoting=False)).strip()
    created = _CREATE.match(code)
    if created and created[3] != stem:
        raise ValueError(f"{path} must be named after {created[3]}, which it creates")
    local = {stem} if created else set()
    # A named step that hides a view stays in: a needless dependency is safer than a missed one.
    names = dict.fromkeys(_RELATION.findall(code) + _CALL.findall(code))
    topic, *below = path.split("/")[:-1]
    return SqlFile(
        name=stem,
        topic=topic,
        layer=next(iter(below), None),
        schema=(created and created[2]) or "main",
        form=created[1] if created else "query",
        text=with_queries(text),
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
