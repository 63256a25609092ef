"""The public form of what describes a study: its title, rules, files and warnings."""

import json
from collections.abc import Sequence

from sharkmort.confidential import identities
from sharkmort.confidential.holdings import Holdings
from sharkmort.confidential.lineage import kinds_behind
from sharkmort.confidential.selects import Selects, constant
from sharkmort.names import column_name
from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.pipeline.step_order import ordered_steps
from sharkmort.store.queries import Connection, fetch_rows, literal
from sharkmort.study.rule import Rule

# Checks of confidential records whose message, up to its first colon, tells nothing of them.
GENERAL_WARNINGS = ("discard_coverage", "sampling_low_coverage")
WITHHELD_WARNING = "A check of the confidential records raised a warning, which is withheld"


def describing_relations(
    con: Connection, study: str, selects: Selects, rules: Sequence[Rule], holdings: Holdings
) -> dict[str, str]:
    [heading] = fetch_rows(con, "from studies where study = ?", [study])
    files = [row["file"] for row in fetch_rows(con, "from sources where study = ?", [study])]
    written = [heading["title"], heading["description"], *(heading["citations"] or ()), *files]
    written += [text for rule in rules for text in (rule.name, rule.description)]
    ids = identities.ids_named(con, study, "\n".join(filter(None, written)))
    kept = [rule for rule in rules if rule.name not in selects.rules_left_out]
    identities.refuse_names_with_ids(rules, ids)
    worded = ("title", "description", "citations")
    confidential = constant(sorted(holdings.closed))
    named = constant([file for file in files if identities.redacted(file, ids) != file])
    is_unnamed = f"(list_contains({confidential}, kind) or list_contains({named}, file))"
    return {
        "studies": selects.whole(
            "studies", **{key: constant(identities.redacted(heading[key], ids)) for key in worded}
        ),
        "rules": selects.whole("rules", definition=_definitions(kept, ids, holdings)),
        "sources": selects.whole(
            "sources",
            file=f"if({is_unnamed}, 'Confidential file '"
            f" || dense_rank() over (order by not {is_unnamed}, file_sha256), file)",
            row_count=f"if(list_contains({confidential}, kind), null, row_count)",
            column_names="null::varchar[]",
            definition=constant(None),
        ),
        "stale_results": selects.whole("stale_results", edited="'the data'"),
        "warnings": _warnings(selects, holdings),
    }


def _definitions(rules: Sequence[Rule], ids: Sequence[str], holdings: Holdings) -> str:
    # Totals by stratum, with no column of ids, have nothing that a filter could name.
    has_ids = any(
        holdings.identifying[kind] or kind in ("trips", "hauls") for kind in holdings.closed
    )
    derived = {column_name(name) for rule in rules for name in rule.columns_added()}
    cases = []
    for rule in rules:
        strata = {column_name(name) for name in getattr(rule, "strata", ())}
        plain = identities.PLAIN_COLUMNS | derived
        plain |= {name for name in strata if not identities.is_identifying(name)}
        plain |= set() if has_ids else set(map(column_name, rule.where))
        keys = json.dumps(identities.public_definition(rule, plain, ids))
        cases.append(
            f"when (kind, rule) = ({literal(rule.section)}, {literal(rule.name)})"
            f" then {literal(keys)}"
        )
    return f"case {' '.join(cases)} end" if cases else constant(None)


def _warnings(selects: Selects, holdings: Holdings) -> str:
    """A check that read no confidential record, and no column of ids, is shown as it is."""
    risky = holdings.closed | {kind for kind, names in holdings.identifying.items() if names}
    harmless = [
        step.name
        for step in ordered_steps()
        if WARNINGS_TABLE in step.stores and risky.isdisjoint(kinds_behind(step.name))
    ]
    is_shown = f"list_contains({constant(harmless)}, code)"
    is_general = f"list_contains({constant(GENERAL_WARNINGS)}, code)"
    details = ("remedy", "file", "line", "column_name", "value")
    return selects.whole(
        "warnings",
        code=f"if({is_shown} or {is_general}, t.code, 'withheld')",
        message=f"case when {is_shown} then t.message when {is_general}"
        f" then split_part(t.message, ': ', 1) else {literal(WITHHELD_WARNING)} end",
        **{name: f"if({is_shown}, t.{name}, null)" for name in details},
    )
