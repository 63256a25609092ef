"""The results that `diff` compares and `explain` traces."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Result:
    view: str
    keys: tuple[str, ...]  # what tells rows apart, besides the study and the rule
    values: tuple[str, ...]


_ESTIMATE = ("estimate", "ci_low", "ci_high")

RESULTS: dict[str, Result] = {result.view: result for result in ()}
