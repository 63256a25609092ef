"""Lets a SQLModel class name DuckDB's own types: maps, lists and structs."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import Dialect
from sqlalchemy.types import UserDefinedType


class Native(UserDefinedType[Any]):
    cache_ok = True

    def __init__(self, spelling: str) -> None:
        self.spelling = spelling

    def get_col_spec(self, **_: Any) -> str:
        return self.spelling

    def bind_processor(self, dialect: Dialect) -> Callable[[Any], Any] | None:
        # DuckDB takes a plain dict for a struct.
        return _as_map if self.spelling.startswith("MAP") else None


def _as_map(value: dict[str, Any] | None) -> dict[str, list[Any]] | None:
    return None if value is None else {"key": list(value), "value": list(value.values())}
