"""Stores what became of every row of observers' and the fleet's files under a rule."""

from collections import defaultdict

from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, Row, fetch_rows, literal
from sharkmort.study.rule import Rows, Rule
from sharkmort.topics.discards.rules.discards import Discards

TABLE = "stored_rule_accounts"
_EMPTY = "empty in a column of `where`"
# For each kind, its macro and how many of the study, rule, denominator and unit that takes.
_MACROS = {
    "trips": ("trip_accounts", 4),
    "hauls": ("haul_accounts", 3),
    "catch": ("catch_accounts", 2),
    "observer_totals": ("observer_total_accounts", 2),
    "fleet_totals": ("fleet_accounts", 2),
}


def discard_accounts(con: Connection, study: str, rule: Rule) -> Rows:
    """Only the kinds that the study has are planned."""
    assert isinstance(rule, Discards)
    tables = con.execute(
        "select distinct unnest(table_names) from parts semi join current_parts using (part_id)"
        " where study = ? and role = 'source'",
        [study],
    ).fetchall()
    arguments = [literal(x) for x in (study, rule.name, rule.denominator, rule.sampling_unit)]
    accounts: dict[tuple[str, str, str], list[Row]] = defaultdict(list)
    for kind, (macro, count) in _MACROS.items():
        if (f"loaded_{kind}",) in tables:
            call = f"internal.{macro}({', '.join(arguments[:count])})"
            query = (
                f"select * exclude (row_count), row_count as rows from {call}"
                " where measure is not null order by all"
            )
            for row in fetch_rows(con, query):
                accounts[kind, row["file"], row["measure"]].append(row | {"section": rule.section})
    # A file has no account of a measure that it never gives, unless the rule drops it for that.
    stated = [
        row
        for (kind, _, _), rows in accounts.items()
        if kind == "fleet_totals" or any(row["amount"] is not None for row in rows)
        for row in rows
    ]
    warnings = [_left_empty(rule, row) for row in stated if row["outcome"] == _EMPTY]
    return {TABLE: stated, WARNINGS_TABLE: warnings}


def _left_empty(rule: Discards, account: Row) -> Row:
    return {
        "rule": rule.name,
        "code": "discard_omissions",
        "message": f"Fleet totals are left out because they are {_EMPTY}, so the estimates may be"
        f" too low (rows: {account['rows']:,})",
        "remedy": "Fill them in, or keep them by naming what to leave out: { not = [...] }",
        "file": account["file"],
    }


STEPS = [
    Step(
        "discard_accounts",
        "discards",
        reads=tuple(macro for macro, _ in _MACROS.values()),
        stores=(TABLE, WARNINGS_TABLE),
        run=discard_accounts,
        joins_as_written=True,
    )
]
