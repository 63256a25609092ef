"""Finds the steps of a build, what each depends on, and their order."""

from functools import cache
from graphlib import TopologicalSorter

from sharkmort.pipeline import data_checks, rows
from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.definitions import tables_under
from sharkmort.store.sql_files import SqlFile, sql_files
from sharkmort.topic_list import collect


@cache
def ordered_steps() -> list[Step]:
    """Every step after those that it reads from, with blocking checks as early as can be."""
    steps = _steps()
    sorter = TopologicalSorter({name: _upstream(name) for name in steps})
    sorter.prepare()
    ready: list[str] = []
    order = []
    while sorter.is_active():
        ready += sorter.get_ready()
        ready.sort(key=lambda name: (bool(steps[name].stores), name))
        order.append(steps[ready.pop(0)])
        sorter.done(order[-1].name)
    return order


@cache
def tables_behind(step_name: str) -> frozenset[str]:
    """Every table that a step's result depends on, through views and through other steps."""
    return _tables_read(step_name).union(*map(tables_behind, _upstream(step_name)))


@cache
def _steps() -> dict[str, Step]:
    queries = [
        _from_file(file)
        for file in sql_files().values()
        if file.form == "query" and "part of" not in file.directives
    ]
    steps = [*queries, *data_checks.STEPS, *rows.STEPS, *collect("steps", "STEPS")]
    return {step.name: step for step in steps}


def _from_file(file: SqlFile) -> Step:
    directives = file.directives
    if "stores" in directives:
        stores: tuple[str, ...] = (directives["stores"],)
    elif directives.get("check") in ("blocks", "warns"):
        stores = (WARNINGS_TABLE,) if directives["check"] == "warns" else ()
    else:
        raise ValueError(f"{file.name}.sql needs `-- stores: TABLE` or `-- check: blocks|warns`")
    return Step(
        name=file.name,
        for_each=directives.get("for each", "study"),
        reads=file.reads,
        stores=stores,
        query=file.text,
        reads_rules="rules" in file.reads,
        joins_as_written=directives.get("joins") == "as written",
        only_if=directives.get("only if"),
        needs=tuple(directives["needs"].split(", ")) if "needs" in directives else (),
    )


def _upstream(step_name: str) -> set[str]:
    read = _tables_read(step_name)
    return {name for name, step in _steps().items() if read & set(step.stores)} - {step_name}


@cache
def _tables_read(step_name: str) -> frozenset[str]:
    return frozenset().union(*map(tables_under, _steps()[step_name].reads))
