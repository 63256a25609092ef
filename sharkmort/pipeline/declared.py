"""Puts rules into a draft, reads them back, and checks the columns that they name."""

import json
from collections.abc import Iterator, Sequence

from sharkmort.errors import Fault
from sharkmort.names import column_name, suggest
from sharkmort.store.parts import Draft, Part, fingerprint
from sharkmort.study.rule import Rule
from sharkmort.study.sections import all_rules


def declare(draft: Draft, rules: Sequence[Rule]) -> None:
    for rule in rules:
        definition = rule.model_dump(mode="json", by_alias=True, exclude_unset=True)
        rows = rule.rows()
        mark = fingerprint(rule.section, definition, rows)
        if not draft.reuse(mark):
            text = json.dumps(definition, ensure_ascii=False)
            part = draft.new_part("rule", rule.section, rule.name, mark, definition=text)
            draft.write(part, rows)
            draft.seal(part)


def rules_of(parts: Sequence[Part]) -> list[Rule]:
    return [
        all_rules()[part.kind].model_validate(json.loads(part.definition or "{}"))
        for part in parts
        if part.role == "rule"
    ]


def unknown_columns(draft: Draft, rules: Sequence[Rule]) -> Iterator[Fault]:
    """A rule that names a column which no file has would quietly select nothing."""
    added = {column_name(name) for rule in rules for name in rule.columns_added()}
    for rule in rules:
        for use in rule.columns_used():
            tables = {f"loaded_{kind}" for kind in use.kinds}
            sources = [part for part in draft.parts if tables.intersection(part.table_names)]
            known = added.union(*(part.column_names for part in sources))
            if sources and column_name(use.column) not in known:
                yield Fault(
                    f"`{use.key}` names a column that is in no file of {' or '.join(use.kinds)}",
                    suggest(use.column, known),
                    column=use.column,
                    rule=rule.name,
                )
