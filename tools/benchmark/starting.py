"""How long the program takes to start."""

import sys
from collections.abc import Iterator
from pathlib import Path

from sharkmort.store.database import create_empty
from tools.benchmark.timing import SHARKMORT, Comparison, run, typical


def start(scratch: Path) -> Iterator[Comparison]:
    create_empty(scratch / "empty.duckdb")
    commands = [
        (sys.executable, "-c", "import duckdb"),
        (*SHARKMORT, "sql", "select 1", "--db", scratch / "empty.duckdb"),
        (*SHARKMORT, "--help"),
    ]
    turns = [[run(*command) for command in commands] for _ in range(15)]
    bare, sql, usage = (typical(runs).seconds for runs in zip(*turns, strict=True))
    peer = '`python -c "import duckdb"`'
    yield Comparison('`sharkmort sql "select 1"`', peer, sql, bare, 3)
    yield Comparison("`sharkmort --help`", peer, usage, bare, 3)
