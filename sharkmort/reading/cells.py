"""SQL for the text of an origin's cells, with the user's own text kept out of it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sharkmort.reading import numbers
from sharkmort.reading.conventions import Conventions
from sharkmort.reading.origins import Origin

ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d)?)?")


class Bindings:
    """The user's text, kept out of the SQL as named parameters."""

    def __init__(self) -> None:
        self._values: dict[str, Any] = {}

    def bind(self, value: Any) -> str:
        name = f"p{len(self._values)}_"
        self._values[name] = value
        return f"${name}"

    def used_by(self, query: str) -> dict[str, Any]:
        return {
            name: self._values[name]
            for name in set(re.findall(r"\$(p\d+_)", query)) & self._values.keys()
        }


@dataclass(frozen=True)
class Matcher:
    """Finds a cell among some values that the block lists, as each would be read."""

    bindings: Bindings
    # SQL for the number or time in a cell, where its column holds those.
    number: Callable[[str], str] | None = None
    time: Callable[[str], str] | None = None

    def place(self, cell: str, texts: list[str]) -> str:
        """SQL: the place from 1 of the value that a cell matches, exactly if any; or NULL."""
        bind = self.bindings.bind
        # As codes, 101.0 is 101, but area 4.10 is not area 4.1.
        loose = [re.sub(numbers.WHOLE_WITH_ZEROS, r"\1", text.lower()) for text in texts]
        folded = f"regexp_replace(lower({cell}), '{numbers.WHOLE_WITH_ZEROS}', '\\1')"
        tries = [
            f"list_position({bind(texts)}, coalesce({cell}, ''))",
            f"list_position({bind(loose)}, coalesce({folded}, ''))",
        ]
        values = [numbers.value(text, ".") for text in texts]
        if self.number and any(value is not None for value in values):
            listed = [float("inf") if value is None else value for value in values]
            tries.append(f"list_position({bind(listed)}, coalesce({self.number(cell)}, -1e308))")
        if self.time and any(map(ISO_DATE.fullmatch, texts)):
            times = [text.replace("T", " ") if ISO_DATE.fullmatch(text) else "?" for text in texts]
            read = f"coalesce(strftime({self.time(cell)}, '%Y-%m-%d %H:%M:%S'), '')"
            tries += [
                f"list_position({bind(times)}, left({read}, {n}))" for n in {*map(len, times)} - {1}
            ]
        return f"coalesce({', '.join(tries)})"


def matcher_for(
    bindings: Bindings, conventions: Conventions, *, numeric: bool, timed: bool
) -> Matcher:
    def time(cell: str) -> str:
        return conventions.time(cell, in_utc=False)

    return Matcher(bindings, conventions.number if numeric else None, time if timed else None)


def raw_text(origin: Origin, bindings: Bindings) -> str:
    if origin.constant is not None:
        return f"nullif(cast({bindings.bind(origin.constant)} as varchar), '')"
    if len(origin.indexes) == 1:
        return f"c{origin.indexes[0]}"
    return f"nullif(concat_ws(' ', {', '.join(f'c{i}' for i in origin.indexes)}), '')"


def cell_text(origin: Origin, matcher: Matcher, text: str | None = None) -> str:
    """SQL for an origin's text, after the block's `values`."""
    text = text or raw_text(origin, matcher.bindings)
    if not origin.values:
        return text
    given = matcher.bindings.bind(list(origin.values.values()))
    return f"nullif(coalesce({given}[{matcher.place(text, list(origin.values))}], {text}), '')"
