"""Gathers a rule's warnings, so that what holds for many species or years is said once."""

from collections.abc import Iterable
from typing import Any

from sharkmort.store.queries import Row

MOST_NAMED = 12


class Doubts:
    def __init__(self, rule: str) -> None:
        self._rule = rule
        self._found: dict[tuple[str, str, str], tuple[Row, dict[str, None]]] = {}

    def add(
        self, code: str, message: str, remedy: str, named: Iterable[object] = (), **place: Any
    ) -> None:
        """`named` are listed after the message."""
        _, names = self._found.setdefault((code, message, remedy), (place, {}))
        names |= dict.fromkeys(map(str, named))

    def rows(self) -> list[Row]:
        return [
            {"rule": self._rule, "code": code, "remedy": remedy, **place}
            | {"message": f"{message}: {listed(names)}" if names else message}
            for (code, message, remedy), (place, names) in self._found.items()
        ]


def listed(names: Iterable[str]) -> str:
    names = list(names)
    more = [f"and {len(names) - MOST_NAMED:,} more"] * (len(names) > MOST_NAMED)
    return "; ".join(names[:MOST_NAMED] + more)
