"""Which of DuckDB's optimizers a query is planned with. None of them changes a result."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

import duckdb

from sharkmort.store.queries import Connection, fetch_value, literal

MAX_SMALL_STUDY_ROWS = 50_000
# On few rows, these take longer to plan than they can save.
IDLE_ON_FEW_ROWS = (
    "common_subplan",
    "compressed_materialization",
    "join_filter_pushdown",
    "projection_placement",
    "projection_pullup",
    "partial_aggregate_pushdown",
    "self_join_aggregate",
)
# Without these, each join's hash table is built from its right side.
ORDERING_JOINS = ("join_order", "build_side_probe_side")


@contextmanager
def planned_without(con: Connection, optimizers: tuple[str, ...]) -> Iterator[None]:
    """The setting is put back, as the user's own connections to the file share it."""
    if not optimizers:
        yield
        return
    before, known = fetch_value(
        con, "select (current_setting('disabled_optimizers'), list(name)) from duckdb_optimizers()"
    )
    wanted = filter(None, [before, *(name for name in optimizers if name in known)])
    con.execute(f"set disabled_optimizers = {literal(','.join(wanted))}")
    try:
        yield
    finally:
        with suppress(duckdb.Error):  # a transaction that has failed takes no more statements
            con.execute(f"set disabled_optimizers = {literal(before)}")


def idle_on(rows: int) -> tuple[str, ...]:
    import os
    if os.environ.get("NOPLAN"): return ()
    return IDLE_ON_FEW_ROWS if rows <= MAX_SMALL_STUDY_ROWS else ()
