"""One or two results of each study, for the demo to print."""

from sharkmort.store.queries import Connection
from sharkmort.tracing.results import all_results

_FIRST_RULE = "select study, arg_min(rule, position) as rule from rules where kind = ? group by all"


def headlines(con: Connection) -> list[tuple[str, str, str]]:
    labels = dict(
        con.execute(
            "select study, study || if(simulated, ' (simulated)', '') from studies"
        ).fetchall()
    )
    found = [
        (labels[study], result, value)
        for kind, query in (one.headline for one in all_results().values() if one.headline)
        for study, result, value in con.execute(
            f"with first_rule as ({_FIRST_RULE}) from ({query}) order by all", [kind]
        ).fetchall()
    ]
    return sorted(found, key=lambda row: row[0])
