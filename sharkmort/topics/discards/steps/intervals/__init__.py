"""Gives each year's discards their limits and, where a rule asks, a resampled variance."""

from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection
from sharkmort.study.rule import Rows, Rule
from sharkmort.topics.discards.rules.discards import Discards

TABLE = "stored_discard_intervals"
COVARIANCES = "stored_resampled_covariances"


def _run(con: Connection, study: str, rule: Rule) -> Rows:
    from sharkmort.topics.discards.steps.intervals.limits import interval_rows, unmet_requests

    assert isinstance(rule, Discards)
    rows, covariances = interval_rows(con, study, rule)
    return {TABLE: rows, COVARIANCES: covariances, WARNINGS_TABLE: unmet_requests(rule, rows)}


_READS = ("sampling_years", "sampling_evidence", "pool_terms", "sampling_past_years")
STEPS = [
    Step(
        "discard_intervals",
        "discards",
        (*_READS, "discard_unit_catches", "discard_clusters", "discard_strata"),
        (TABLE, COVARIANCES, WARNINGS_TABLE),
        run=_run,
        imports=("scipy.special",),
        only_if="is_design_based",
    )
]
