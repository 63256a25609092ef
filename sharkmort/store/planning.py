"""How DuckDB goes about a query. No setting here changes a result."""

from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext, suppress

import duckdb

from sharkmort.store.queries import Connection, fetch_value, literal

MAX_SMALL_STUDY_ROWS = 50_000
# On few rows, the other optimizers take longer than they can save.
WORTH_ON_FEW_ROWS = [
    "build_side_probe_side",
    "column_lifetime",
    "common_aggregate",
    "common_subexpressions",
    "cte_filter_pusher",
    "cte_inlining",
    "deliminator",
    "empty_result_pullup",
    "expression_rewriter",
    "filter_pushdown",
    "join_order",
    "limit_pushdown",
    "unnest_rewriter",
    "unused_columns",
]


def is_small(rows: int) -> bool:
    return rows <= MAX_SMALL_STUDY_ROWS


def suited_to(con: Connection, rows: int) -> AbstractContextManager[None]:
    """A small study's time goes into planning, and into handing work to other threads."""
    if not is_small(rows):
        return nullcontext()
    others = "select string_agg(name) from duckdb_optimizers() where not list_contains(?, name)"
    idle = fetch_value(con, others, [WORTH_ON_FEW_ROWS])
    return settings(con, {"disabled_optimizers": idle, "threads": "1"})


def joins_as_written(con: Connection) -> AbstractContextManager[None]:
    """Each join's hash table is built from its right side, whatever DuckDB estimates."""
    return settings(con, {"disabled_optimizers": "join_order,build_side_probe_side"})


@contextmanager
def settings(con: Connection, wanted: Mapping[str, str]) -> Iterator[None]:
    """They are put back, as the user's own connections to the file share them."""
    found = _current(con, [*wanted])
    _set(con, wanted)
    try:
        yield
    finally:
        # A transaction that has failed takes no more statements, so another connection does it.
        with suppress(duckdb.Error), closing(con.cursor()) as other:
            other.execute(";".join(f"reset {name}" for name in found))
            usual = _current(other, [*found])
            _set(other, {name: value for name, value in found.items() if value != usual[name]})


def _current(con: Connection, names: list[str]) -> dict[str, str]:
    values = ", ".join(f"cast(current_setting('{name}') as varchar)" for name in names)
    return dict(zip(names, con.execute(f"select {values}").fetchall()[0], strict=True))


def _set(con: Connection, values: Mapping[str, str]) -> None:
    if values:
        con.execute(";".join(f"set {name} = {literal(value)}" for name, value in values.items()))
