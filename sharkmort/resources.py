"""Finds the folders of files that ship with the package."""

import os
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parent


def folder(name: str) -> Path:
    """`schema`, `sql`, `templates` or `data`: inside a wheel, or beside the package in a clone."""
    bundled = _PACKAGE / "bundled"
    return (bundled if bundled.is_dir() else _PACKAGE.parent) / name


def files_in(root: Path, suffixes: tuple[str, ...]) -> dict[str, bytes]:
    """The content of each file, by its path below `root`. Every command pays for this."""
    found = {}
    for place, _, names in os.walk(root):
        below = place[len(str(root)) + 1 :].replace(os.sep, "/")
        for name in names:
            if name.endswith(suffixes):
                with open(f"{place}/{name}", "rb") as file:  # noqa: PTH123
                    found[f"{below}/{name}".lstrip("/")] = file.read()
    return dict(sorted(found.items()))


@cache
def sql_texts() -> dict[str, str]:
    return {
        path: text.decode() for path, text in files_in(folder("sql"), (".sql", ".toml")).items()
    }
