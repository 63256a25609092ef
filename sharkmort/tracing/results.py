"""The results that `diff` compares and `explain` traces."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from sharkmort.store.queries import Row
from sharkmort.topic_list import collect
from sharkmort.tracing.tree import Node, Trace

ESTIMATE = ("estimate", "ci_low", "ci_high")


@dataclass(frozen=True)
class Result:
    # Explains one row, and is named after the view.
    branch: Callable[[Trace, Row], Node]
    keys: tuple[str, ...]  # what tells rows apart, besides the study and the rule
    values: tuple[str, ...]
    # Where a user names no result, `explain` takes the lowest that has rows.
    rank: int
    # A shorter name that `explain` accepts.
    alias: str | None = None
    # A section, and a query of its `first_rule` for the study, a label and a value to print.
    headline: tuple[str, str] | None = None

    @property
    def view(self) -> str:
        return self.branch.__name__


@cache
def all_results() -> dict[str, Result]:
    results = sorted(collect("explain", "RESULTS"), key=lambda result: result.rank)
    return {result.view: result for result in results}
