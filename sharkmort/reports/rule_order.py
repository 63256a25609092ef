"""The order of a study's rules. The first of each section is its base case."""

import json

from sharkmort.rules.base import Rule, all_rules
from sharkmort.store.queries import Connection


def rule_order(con: Connection, study: str) -> list[tuple[str, str]]:
    """Sections and names as first declared, so that editing the base case does not make it last."""
    return con.execute(
        "select kind, name from parts where study = ? and role = 'rule'"
        " group by all order by min(part_id)",
        [study],
    ).fetchall()


def rules_in_order(found: list[tuple[str, str, str]], order: list[tuple[str, str]]) -> list[Rule]:
    """The rules of some rows of the view `rules`: each a section, name and definition."""
    rows = sorted(found, key=lambda row: order.index(row[:2]))
    return [all_rules()[section].model_validate(json.loads(keys)) for section, _, keys in rows]
