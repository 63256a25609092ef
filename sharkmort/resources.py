"""Finds what ships with the package: its folders of files, and the modules of a subpackage."""

import pkgutil
from importlib import import_module
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).parent


def folder(name: str) -> Path:
    """`schema`, `sql`, `templates` or `data`: inside a wheel, or beside the package in a clone."""
    bundled = _PACKAGE / "bundled"
    return (bundled if bundled.is_dir() else _PACKAGE.parent) / name


def collect(package: str, attribute: str) -> list[Any]:
    """Join the lists named `attribute` in every module of a subpackage."""
    names = sorted(found.name for found in pkgutil.iter_modules(import_module(package).__path__))
    modules = (import_module(f"{package}.{name}") for name in names)
    return [item for module in modules for item in getattr(module, attribute, ())]
