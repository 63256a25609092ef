"""Declares a Python function that SQL can call."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from sharkmort.topic_list import collect


@dataclass(frozen=True)
class Function:
    """`call` gets plain Python values, NULL as None, and imports its statistics when it runs."""

    name: str
    call: Callable[..., Any]
    parameters: dict[str, str]  # name: DuckDB type
    returns: str
    description: str


@cache
def all_functions() -> dict[str, Function]:
    return {function.name: function for function in collect("functions", "FUNCTIONS")}
