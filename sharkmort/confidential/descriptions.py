"""The public form of what describes a study: its title, rules, files, accounts and warnings."""

import json
from collections.abc import Sequence

from sharkmort.confidential import identities
from sharkmort.confidential.gate import UNNAMED_FILE, Gate, constant
from sharkmort.confidential.holdings import Holdings
from sharkmort.confidential.lineage import kinds_behind, speaks_of_every_file
from sharkmort.confidential.policy import Open, declared, policies
from sharkmort.confidential.review import Review
from sharkmort.names import column_name
from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.pipeline.step_order import ordered_steps
from sharkmort.store.queries import literal
from sharkmort.study.rule import Rule

WITHHELD_WARNING = "Checks of the confidential records raised one or more warnings, all withheld"
# The columns that are shown as they are. Others are reworded below, or empty.
COLUMNS = {
    "studies": "authors rule_order simulated",
    "rules": "kind position part_id",
    "sources": "kind origin file_sha256 drops_unmatched part_id",
    "stale_results": "kind step",
    "warnings": "",
    "report_settings": "weight_unit page_size language tables_at_end document_number affiliation"
    " date keywords",
    "accounts": "section kind file measure outcome rows amount",
    "readings": "file kind header read_as unit factor decided_by filled total",
}
_WORDED = ("title", "description", "citations")


def ids_written(review: Review) -> tuple[list[str], list[str]]:
    """The ids that occur in the study's own words, and the files whose names hold one."""
    [heading] = review.rows("from studies where study = $study")
    files = [file for (file,) in review.keys("select file from sources where study = $study")]
    written = [heading["title"], heading["description"], *(heading["citations"] or ()), *files]
    written += [text for rule in review.rules for text in (rule.name, rule.description)]
    ids = identities.ids_named(review.con, review.study, "\n".join(filter(None, written)))
    identities.refuse_names_with_ids(review.rules, ids)
    return ids, [file for file in files if identities.redacted(file, ids) != file]


def describing_relations(
    review: Review, gate: Gate, holdings: Holdings, ids: Sequence[str]
) -> dict[str, str]:
    [heading] = review.rows("from studies where study = $study")
    kept = [rule for rule in review.rules if rule.name not in gate.rules_left_out]
    is_closed = f"list_contains({constant(sorted(holdings.closed))}, t.kind)"
    is_unnamed = f"({is_closed} or list_contains({constant(gate.files_with_ids)}, t.file))"
    replaced = {
        "studies": {key: constant(identities.redacted(heading[key], ids)) for key in _WORDED},
        "rules": {"definition": _definitions(kept, ids, holdings)},
        "sources": {
            "file": f"if({is_unnamed}, '{UNNAMED_FILE} '"
            f" || dense_rank() over (order by not {is_unnamed}, file_sha256), file)",
            "row_count": f"if({is_closed}, null, row_count)",
        },
        "stale_results": {"edited": "'the data'"},
        "warnings": _warnings(holdings),
    }
    # A confidential file's totals are sums of its records that no ledger has judged.
    of_open_files = f"list_contains({constant(sorted(holdings.harmless))}, t.kind)"
    rows = dict.fromkeys(("accounts", "readings"), of_open_files)
    return {
        name: gate.opened(
            name, Open(columns, rows=rows.get(name, "true")), **replaced.get(name, {})
        )
        for name, columns in COLUMNS.items()
        if gate.has(name)
    }


def _definitions(rules: Sequence[Rule], ids: Sequence[str], holdings: Holdings) -> str:
    # Totals by stratum, with no column of ids, have nothing that a filter could name.
    has_ids = any(
        holdings.identifying[kind] or kind in declared("unit_kinds") for kind in holdings.closed
    )
    derived = {column_name(name) for rule in rules for name in rule.columns_added()}
    cases = []
    for rule in rules:
        plain = derived.union(*(policy.plain_columns(rule) for policy in policies()))
        plain |= set() if has_ids else set(map(column_name, rule.where))
        keys = json.dumps(identities.public_definition(rule, plain, ids))
        cases.append(
            f"when (kind, rule) = ({literal(rule.section)}, {literal(rule.name)})"
            f" then {literal(keys)}"
        )
    return f"case {' '.join(cases)} end" if cases else constant(None)


def _warnings(holdings: Holdings) -> dict[str, str]:
    """A check that read no confidential record, and no column of ids, is shown as it is."""
    risky = holdings.identifying.keys() - holdings.harmless
    harmless = [
        step.name
        for step in ordered_steps()
        if WARNINGS_TABLE in step.stores and risky.isdisjoint(kinds_behind(step.name))
        if not (risky and speaks_of_every_file(step.name))
    ]
    is_shown = f"list_contains({constant(harmless)}, code)"
    is_general = f"list_contains({constant(sorted(declared('general_warnings')))}, code)"
    details = ("remedy", "file", "line", "column_name", "value")
    return {
        "code": f"if({is_shown} or {is_general}, t.code, 'withheld')",
        "message": f"case when {is_shown} then t.message when {is_general}"
        f" then split_part(t.message, ': ', 1) else {literal(WITHHELD_WARNING)} end",
        **{name: f"if({is_shown}, t.{name}, null)" for name in details},
    }
