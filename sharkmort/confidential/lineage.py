"""Which kinds of data lie behind a view or a step."""

from functools import cache

from sharkmort.pipeline.step_order import ordered_steps
from sharkmort.store.definitions import dependencies
from sharkmort.store.migrations import tables


@cache
def kinds_behind(name: str, not_through: tuple[str, ...] = ()) -> frozenset[str]:
    """The kinds of data that a view or a step depends on, through views and stored results."""
    read = _tables_behind(name, not_through)
    return frozenset(t.removeprefix("loaded_") for t in read if t.startswith("loaded_"))


def speaks_of_every_file(name: str) -> bool:
    """Whether it reads what the reader noted of each file, of whatever kind."""
    return any(table.startswith("file_") for table in _tables_behind(name, ()))


@cache
def _tables_behind(name: str, not_through: tuple[str, ...]) -> frozenset[str]:
    seen: set[str] = set()
    waiting = [name]
    while waiting:
        if (reached := waiting.pop()) not in seen:
            seen.add(reached)
            waiting += (read for read in _reads().get(reached, ()) if read not in not_through)
    return frozenset(seen & tables().keys())


@cache
def _reads() -> dict[str, tuple[str, ...]]:
    reads = dict(dependencies())
    for step in ordered_steps():
        reads[step.name] = reads.get(step.name, ()) + step.reads
        for table in step.stores:
            reads[table] = (*reads.get(table, ()), step.name)
    # A mark that a row is counted elsewhere concerns only the row that it is joined to.
    return reads | {"stored_uncounted_lines": ()}
