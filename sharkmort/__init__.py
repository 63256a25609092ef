"""Shark discards, post-release mortality and catch limits in one versioned DuckDB file."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from sharkmort.errors import Fault, InputError, SharkmortError
from sharkmort.version import __version__

if TYPE_CHECKING:
    from sharkmort.exports.exporting import export
    from sharkmort.pipeline.building import build
    from sharkmort.pipeline.loading import load, unload
    from sharkmort.pipeline.undoing import undo
    from sharkmort.pipeline.upgrading import migrate
    from sharkmort.reports.render import report
    from sharkmort.store.connect import connect

# Imported on first use, so that a command pays only for what it runs.
_HOMES = {
    "build": "sharkmort.pipeline.building",
    "connect": "sharkmort.store.connect",
    "export": "sharkmort.exports.exporting",
    "load": "sharkmort.pipeline.loading",
    "migrate": "sharkmort.pipeline.upgrading",
    "report": "sharkmort.reports.render",
    "undo": "sharkmort.pipeline.undoing",
    "unload": "sharkmort.pipeline.loading",
}

__all__ = [
    "Fault",
    "InputError",
    "SharkmortError",
    "__version__",
    "build",
    "connect",
    "export",
    "load",
    "migrate",
    "report",
    "undo",
    "unload",
]


def __getattr__(name: str) -> Any:
    if name == "models":
        return import_module("sharkmort.models")
    if name not in _HOMES:
        raise AttributeError(f"module 'sharkmort' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
