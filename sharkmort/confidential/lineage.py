"""Which kinds of data lie behind a view or a step."""

from functools import cache

from sharkmort.pipeline.step_order import ordered_steps
from sharkmort.store.definitions import dependencies
from sharkmort.store.migrations import tables


@cache
def kinds_behind(name: str, not_through: tuple[str, ...] = ()) -> frozenset[str]:
    """The kinds of data that a view or a step depends on, through views and stored results.

    The tables named `file_` describe every file that was read, so every kind is behind them.
    """
    seen: set[str] = set()
    waiting = [name]
    while waiting:
        if (reached := waiting.pop()) not in seen:
            seen.add(reached)
            waiting += (read for read in _reads().get(reached, ()) if read not in not_through)
    of_every_file = any(table.startswith("file_") for table in seen & tables().keys())
    loaded = (table for table in tables() if of_every_file or table in seen)
    return frozenset(t.removeprefix("loaded_") for t in loaded if t.startswith("loaded_"))


@cache
def _reads() -> dict[str, tuple[str, ...]]:
    reads = dict(dependencies())
    for step in ordered_steps():
        reads[step.name] = reads.get(step.name, ()) + step.reads
        for table in step.stores:
            reads[table] = (*reads.get(table, ()), step.name)
    # A mark that a row is counted elsewhere concerns only the row that it is joined to.
    return reads | {"stored_uncounted_lines": ()}
