"""Parses the files of `sql/`: what each defines, how it is described, and what it reads."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache, cached_property

from sharkmort.resources import sql_texts

_OPENING = re.compile(r"((?:--.*\n)*)\s*(?:create (view|macro) (?:(internal)\.)?(\w+))?")
_DIRECTIVE = re.compile(r"(stores|check|for each|only if|needs|joins|part of): (.+)")
_COLUMN = re.compile(r"(\w+) \[([^\]]+)\]: (.+)")
_NOT_NAMES = re.compile(r"--[^\n]*|'[^']*'")
_RELATION = re.compile(r"(?:from|join)(?<!\w....)\s+(?:(?:internal|main)\.)?(\w+)\b(?![.(])")
_INCLUDED = re.compile(r"from (?:\$(\w+)|query\(\$(\w+)\))")
_CALL_BACKWARDS = re.compile(r"\(\s*(\w+)", re.ASCII)


@dataclass(frozen=True)
class ColumnNote:
    unit: str
    description: str


class SqlFile:
    """A view, a macro, or a query that the build runs. Each is parsed only as far as it is used."""

    def __init__(self, name: str, path: str) -> None:
        self.name = name
        self._source = sql_texts()[path]
        self.topic, *below = path.split("/")[:-1]
        self.layer = next(iter(below), None)  # prepare, estimators, results or checks
        opening = _OPENING.match(self._source)
        assert opening is not None
        self._comment, form, schema, created = opening.groups()
        if created and created != name:
            raise ValueError(f"{path} must be named after {created}, which it creates")
        self.schema: str = schema or "main"  # main, or internal for what no promise covers
        self.form: str = form or "query"  # view, macro or query

    @cached_property
    def text(self) -> str:
        return with_queries(self._source)

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """Relations and functions, ours or DuckDB's."""
        code = _NOT_NAMES.sub(" ", with_queries(self._source, quoting=False))
        # Searching backwards from each bracket is three times as quick.
        calls = [name[::-1] for name in reversed(_CALL_BACKWARDS.findall(code[::-1]))]
        # A named step that hides a view stays in: a needless dependency is safer than a missed one.
        names = dict.fromkeys([*_RELATION.findall(code), *calls])
        return tuple(name for name in names if name != self.name or self.form == "query")

    @cached_property
    def directives(self) -> dict[str, str]:
        return {found[1]: found[2] for found in map(_DIRECTIVE.fullmatch, self._lines) if found}

    @cached_property
    def columns(self) -> dict[str, ColumnNote]:
        notes = filter(None, map(_COLUMN.fullmatch, self._lines))
        return {note[1]: ColumnNote(note[2], note[3]) for note in notes}

    @cached_property
    def description(self) -> str:
        prose = (x for x in self._lines if not (_DIRECTIVE.fullmatch(x) or _COLUMN.fullmatch(x)))
        return " ".join(filter(None, prose))

    @cached_property
    def _lines(self) -> list[str]:
        """The opening comment. An indented line continues the one before."""
        joined = re.sub(r"\n--   +", " ", self._comment)
        return [line[2:].strip() for line in joined.splitlines()]


@cache
def sql_files() -> dict[str, SqlFile]:
    return {name: SqlFile(name, path) for name, path in _paths().items()}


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

    return _INCLUDED.sub(included, text) if "$" in text else text


@cache
def result_views() -> dict[str, str]:
    """The views that the schema `results` shows, each with its topic."""
    return {
        view: path.partition("/")[0]
        for path, text in sql_texts().items()
        if path.endswith("/results.toml")
        for view in tomllib.loads(text)["views"]
    }
