"""The one list of topics, through which the engine reaches them."""

import pkgutil
from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import Any

# The chain. A topic may use those before it.
TOPICS = (
    "discards",
    "modelling",
    "sampling",
    "tags",
    "survival",
    "mortality",
    "life_history",
    "catch",
    "surveys",
    "removals",
    "harvest",
    "advice",
    "handoff",
    "maps",
)


def collect(module: str, attribute: str) -> list[Any]:
    """Join the lists named `attribute` in every topic's `module`."""
    return [item for topic in TOPICS for item in of_topic(topic, module, attribute)]


def of_topic(topic: str, module: str, attribute: str) -> list[Any]:
    """A module that has grown into a package may leave its lists to the files in it."""
    name = f"sharkmort.topics.{topic}.{module}"
    if find_spec(name) is None:
        return []
    found = import_module(name)
    if hasattr(found, attribute) or not hasattr(found, "__path__"):
        return list(getattr(found, attribute, ()))
    files = sorted(file.name for file in pkgutil.iter_modules(found.__path__))
    return [item for file in files for item in of_topic(topic, f"{module}.{file}", attribute)]


def imported_when_called(module: str, function: str) -> Callable[..., Any]:
    """For a topic's lists, which every build imports, though few use all that they name."""

    def call(*arguments: Any) -> Any:
        return getattr(import_module(module), function)(*arguments)

    return call
