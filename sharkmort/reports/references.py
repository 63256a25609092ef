"""Citations in the text, and the list of the works that were cited."""

import tomllib
from functools import cache
from typing import Any

from jinja2 import TemplateRuntimeError

from sharkmort.names import suggest
from sharkmort.resources import folder


@cache
def known_works() -> dict[str, dict[str, Any]]:
    works: dict[str, dict[str, Any]] = {}
    for path in sorted(folder("templates").glob("*/references.toml")):
        works |= tomllib.loads(path.read_text(encoding="utf-8"))
    return works


class Bibliography:
    def __init__(self, own_sources: list[str]) -> None:
        self._texts = list(own_sources)

    def cite(self, *keys: str) -> str:
        works = map(self._work, keys)
        return f"({'; '.join('{authors} {year}'.format(**work) for work in works)})"

    def cite_text(self, key: str) -> str:
        return "{authors} ({year})".format(**self._work(key))

    def references(self) -> list[str]:
        """The study's own citations and those made so far, in alphabetical order."""
        return sorted(set(self._texts), key=str.casefold)

    def _work(self, key: str) -> dict[str, Any]:
        if key not in known_works():
            raise TemplateRuntimeError(f"No reference {key!r}. {suggest(key, known_works())}")
        self._texts.append(known_works()[key]["text"])
        return known_works()[key]
