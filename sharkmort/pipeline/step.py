"""Declares the work that a build does once and stores: fits, heavy sums, and checks."""

from collections.abc import Callable
from dataclasses import dataclass

from sharkmort.store.queries import Connection
from sharkmort.study.rule import Rows, Rule

WARNINGS_TABLE = "stored_warnings"


@dataclass(frozen=True)
class Step:
    """A query from `sql/`, or a Python function of the connection, study and rule."""

    name: str
    # The section whose rules it runs for, one at a time; `study` runs it once.
    for_each: str
    # The views and tables that it reads. It runs again when anything behind them changes.
    reads: tuple[str, ...]
    # The `stored_` tables that it fills. A step that stores nothing is a check that blocks.
    stores: tuple[str, ...]
    query: str | None = None
    run: Callable[[Connection, str, Rule], Rows] | None = None
    # An attribute of the rule that must be true, or `attribute = value`.
    only_if: str | None = None
    # Kinds of data or rule, or views of declared rows, of which the study must have at least one.
    needs: tuple[str, ...] = ()
    # Whether it reads the view `rules`, and so runs again when any rule changes.
    reads_rules: bool = False
    # Whether to build each join's hash table from its right side, whatever DuckDB estimates.
    joins_as_written: bool = False
    # Slow modules that it will import, which a build imports while DuckDB plans earlier steps.
    imports: tuple[str, ...] = ()

    def runs_for(self, rule: Rule) -> bool:
        if rule.section != self.for_each or not self.only_if:
            return rule.section == self.for_each
        attribute, _, value = self.only_if.partition(" = ")
        return bool(getattr(rule, attribute) == value if value else getattr(rule, attribute))
