"""Fits each rule's models. numpy and scipy are imported only when a study has one."""

from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection
from sharkmort.study.rule import Rows, Rule
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.rules import Index


def _model_discards(con: Connection, study: str, rule: Rule) -> Rows:
    from sharkmort.topics.modelling.steps.discard_rows import discard_rows

    assert isinstance(rule, Discards)
    return discard_rows(con, study, rule)


def _model_index(con: Connection, study: str, rule: Rule) -> Rows:
    from sharkmort.topics.modelling.steps.index_rows import index_rows

    assert isinstance(rule, Index)
    return index_rows(con, study, rule)


_RECORDS = (
    *("trips", "hauls", "catch_sizes", "observed_species", "derived_attributes"),
    *("fishing_conventions", "uncounted_lines", "unwatched_hauls"),
)
_FITS = (
    "stored_model_fits",
    "stored_model_coefficients",
    "stored_model_candidates",
    "stored_model_units",
    "stored_model_catch_lines",
    "stored_model_residual_lists",
    WARNINGS_TABLE,
)
STEPS = [
    Step(
        "model_discards",
        "discards",
        reads=(*_RECORDS, "discard_fleet_rows", "discard_designs"),
        stores=(
            "stored_discard_rates",
            "stored_discard_covariance_terms",
            "stored_discard_intervals",
            "stored_model_totals",
            *_FITS,
        ),
        run=_model_discards,
        only_if="estimator = model",
    ),
    Step(
        "model_index",
        "index",
        reads=(*_RECORDS, "unmatched_catch"),
        stores=("stored_abundance_indices", "stored_rule_accounts", *_FITS),
        run=_model_index,
    ),
]
