"""Warns of discards that lack a number or weight, going back to the records only if any do."""

from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, fetch_rows, fetch_value
from sharkmort.study.rule import Rows, Rule


def warn_of_missing_values(con: Connection, study: str, rule: Rule) -> Rows:
    names = [study, rule.name]
    incomplete = (
        "select count(*) from discard_sums where study = ? and rule = ? and observed is null"
    )
    if not fetch_value(con, incomplete, names):
        return {}
    found = "select 'discard_missing_values' as code, * from discard_missing_values(?, ?)"
    return {WARNINGS_TABLE: fetch_rows(con, found, names)}


STEPS = [
    Step(
        "warn_of_missing_values",
        "discards",
        reads=("discard_sums", "discard_missing_values"),
        stores=(WARNINGS_TABLE,),
        run=warn_of_missing_values,
    )
]
