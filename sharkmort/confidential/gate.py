"""The one gate through which a public study is read. A column that is not named is empty."""

from collections.abc import Mapping, Sequence

from sharkmort.confidential.policy import Mask, Open
from sharkmort.store.queries import Connection, literal, quoted, relation_types

_NUMERIC = ("DOUBLE", "INTEGER", "BIGINT", "HUGEINT")
REASON = "Withheld as confidential"
UNNAMED_FILE = "Confidential file"


class Gate:
    def __init__(
        self,
        con: Connection,
        study: str,
        rules_left_out: Sequence[str],
        files_with_ids: Sequence[str],
    ) -> None:
        self.rules_left_out, self.files_with_ids = rules_left_out, files_with_ids
        self._study = study
        self._types = relation_types(con)

    def has(self, relation: str) -> bool:
        return relation in self._types

    def opened(self, relation: str, allowed: Open, **replaced: str) -> str:
        """A query for the allowed columns, and for those that are `replaced` by other SQL."""
        columns = self._only(relation, allowed.columns) | replaced
        where = self._where(relation, allowed.rows)
        return f"select {_listed(columns)} from {relation} as t where {where}"

    def masked(self, relation: str, mask: Mask, *, nan: bool) -> str:
        """With the withheld cells empty; or, with `nan`, with withheld numbers as NaN."""
        types = self._types[relation]
        flags = {"is_withheld": f"coalesce({mask.when}, false)"}
        flags_of = {name: ["is_withheld"] for name in mask.values.split()}
        for number, (names, condition) in enumerate(mask.further.items()):
            flags[f"is_withheld_{number}"] = f"coalesce({condition}, false)"
            for name in names.split():
                flags_of.setdefault(name, ["is_withheld"]).append(f"is_withheld_{number}")
        columns = self._only(relation, mask.labels)
        emptied = []
        for name in filter(flags_of.__contains__, types):
            evident = f"({mask.unestimated} and t.{quoted(name)} is null)"
            evident += f" or {mask.evident[name]}" if name in mask.evident else ""
            when = f"({' or '.join(flags_of[name])}) and ({evident}) is not true"
            instead = "'nan'::double" if nan and types[name] in _NUMERIC else "null"
            instead = literal(REASON) if name == "reason" and not nan else instead
            columns[name] = f"if({when}, {instead}, t.{quoted(name)})"
            emptied += [] if name == "reason" else [f"if({when}, '{name}', null)"]
        columns["withheld"] = "is_withheld"
        columns["withheld_columns"] = (
            f"[name for name in [{', '.join(emptied)}]::varchar[] if name is not null]"
        )
        where = self._where(relation, mask.rows)
        flagged = f"select *, {_listed(flags)} from {relation} as t where {where}"
        return f"select {_listed(columns)} from ({flagged}) as t"

    def _only(self, relation: str, allowed: str) -> dict[str, str]:
        names = {"study", "rule", *allowed.split()}
        columns = {
            name: f"t.{quoted(name)}" if name in names else f"null::{of_type}"
            for name, of_type in self._types[relation].items()
        }
        if "file" in names and self.files_with_ids:
            has_id = f"list_contains({constant(self.files_with_ids)}, t.file)"
            columns["file"] = f"if({has_id}, {literal(UNNAMED_FILE)}, t.file)"
        return columns

    def _where(self, relation: str, rows: str) -> str:
        own = f"t.study = {literal(self._study)} and ({rows})"
        if self.rules_left_out and "rule" in self._types[relation]:
            return f"{own} and list_contains({constant(self.rules_left_out)}, t.rule) is not true"
        return own


def constant(value: str | Sequence[str] | None) -> str:
    if value is None or isinstance(value, str):
        return "null::varchar" if value is None else literal(value)
    return f"[{', '.join(map(literal, value))}]::varchar[]"


def _listed(columns: Mapping[str, str]) -> str:
    return ", ".join(f"{value} as {quoted(name)}" for name, value in columns.items())
