"""Finds the folders of files that ship with the package."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def folder(name: str) -> Path:
    """`schema`, `sql`, `templates` or `data`: inside a wheel, or beside the package in a clone."""
    bundled = _PACKAGE / "bundled"
    return (bundled if bundled.is_dir() else _PACKAGE.parent) / name
