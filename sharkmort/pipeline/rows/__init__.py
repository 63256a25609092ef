"""The checks that follow, for every kind of data, from what it declares one row to be."""

from sharkmort.errors import Fault, raise_faults
from sharkmort.pipeline.rows import keys, named_totals, parents, shared_amounts, totals
from sharkmort.pipeline.rows.balance import accounts_balance
from sharkmort.pipeline.rows.loaded import loaded_kinds
from sharkmort.pipeline.rows.marks import are_left_out
from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, Row
from sharkmort.study.kind import all_kinds
from sharkmort.study.rule import Rows, Rule

UNCOUNTED_TABLE = "stored_uncounted_lines"


def row_faults(con: Connection, study: str, _: Rule) -> Rows:
    kinds = loaded_kinds(con, study)
    faults: list[Fault] = []
    for rows in kinds.values():
        faults += keys.faults(rows)
        faults += parents.faults(rows, kinds)
    raise_faults(faults)
    return {}


def row_doubts(con: Connection, study: str, _: Rule) -> Rows:
    kinds = loaded_kinds(con, study)
    warnings: list[Row] = []
    uncounted: list[Row] = []
    for rows in kinds.values():
        warnings += keys.doubts(rows)
        warnings += parents.doubts(rows, kinds)
        samples = [kinds[name] for name in rows.one_row.sampled_by if name in kinds]
        named = named_totals.find(rows, samples, named_totals.noted_by_reader(rows))
        wholes = are_left_out(named[0])
        for lines, said in (named, totals.find(rows, wholes), shared_amounts.find(rows, wholes)):
            uncounted += lines
            warnings += said
    return {WARNINGS_TABLE: warnings, UNCOUNTED_TABLE: uncounted}


_DECLARED = tuple(kind.table for kind in all_kinds().values() if kind.one_row)
STEPS = [
    Step("row_faults", "study", _DECLARED, (), run=row_faults),
    Step("row_doubts", "study", _DECLARED, (WARNINGS_TABLE, UNCOUNTED_TABLE), run=row_doubts),
    Step("accounts_balance", "study", ("rule_accounts",), (), run=accounts_balance),
]
