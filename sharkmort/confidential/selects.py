"""Writes the queries through which a public study is read."""

from collections.abc import Mapping, Sequence

from sharkmort.confidential.identities import is_identifying
from sharkmort.confidential.masks import Mask
from sharkmort.store.queries import Connection, literal, quoted, relation_types

# Columns that hold whatever the user's files or rules held.
_FREE_FORM = ("fields", "attributes", "description")
_NUMERIC = ("DOUBLE", "INTEGER", "BIGINT", "HUGEINT")
REASON = "Withheld as confidential"


class Selects:
    def __init__(
        self,
        con: Connection,
        study: str,
        rules_left_out: Sequence[str],
        rules_without_strata: Sequence[str],
    ) -> None:
        self.rules_left_out = rules_left_out
        self._study, self._rules_without_strata = study, rules_without_strata
        self._types = relation_types(con)

    def has(self, relation: str) -> bool:
        """Whether the relation says whose study its rows are."""
        return "study" in self._types[relation]

    def whole(self, relation: str, **replaced: str) -> str:
        """Every row, less the columns that might identify someone."""
        columns = {
            name: f"null::{of_type}"
            if name in _FREE_FORM or name.endswith("filters") or is_identifying(name)
            else f"t.{quoted(name)}"
            for name, of_type in self._types[relation].items()
        }
        where = self._where(relation, self.rules_left_out)
        return f"select {_listed(columns | replaced)} from {relation} as t where {where}"

    def masked(self, relation: str, mask: Mask, *, nan: bool) -> str:
        """With the withheld cells empty; or, with `nan`, with withheld numbers as NaN."""
        types = self._types[relation]
        flags = {"is_withheld": f"coalesce({mask.when}, false)"}
        flag_of = dict.fromkeys(mask.values.split(), "is_withheld")
        for number, (names, condition) in enumerate(mask.further.items()):
            flags[f"is_withheld_{number}"] = f"coalesce(({mask.when}) or ({condition}), false)"
            flag_of |= dict.fromkeys(names.split(), f"is_withheld_{number}")
        columns = {name: f"null::{of_type}" for name, of_type in types.items()}
        columns |= {
            n: f"t.{quoted(n)}" for n in ("study", "rule", *mask.labels.split()) if n in types
        }
        emptied = []
        for name in filter(flag_of.__contains__, types):
            when = f"{flag_of[name]} and not ({mask.unestimated} and t.{quoted(name)} is null)"
            if name == "unobserved_share":
                # That no stratum is left out shows in their `basis` anyway.
                when += " and t.unobserved_share is distinct from 0"
            instead = "'nan'::double" if nan and types[name] in _NUMERIC else "null"
            instead = literal(REASON) if name == "reason" and not nan else instead
            columns[name] = f"if({when}, {instead}, t.{quoted(name)})"
            emptied += [] if name == "reason" else [f"if({when}, '{name}', null)"]
        columns["withheld"] = "is_withheld"
        columns["withheld_columns"] = (
            f"[name for name in [{', '.join(emptied)}]::varchar[] if name is not null]"
        )
        unnamed = self._rules_without_strata if types.keys() & {"stratum", "rate_group"} else ()
        where = f"{self._where(relation, [*self.rules_left_out, *unnamed])} and ({mask.rows})"
        flagged = f"select *, {_listed(flags)} from {relation} as t where {where}"
        return f"select {_listed(columns)} from ({flagged}) as t"

    def _where(self, relation: str, left_out: Sequence[str]) -> str:
        own = f"t.study = {literal(self._study)}"
        if left_out and "rule" in self._types[relation]:
            return f"{own} and list_contains({constant(left_out)}, t.rule) is not true"
        return own


def constant(value: str | Sequence[str] | None) -> str:
    if value is None or isinstance(value, str):
        return "null::varchar" if value is None else literal(value)
    return f"[{', '.join(map(literal, value))}]::varchar[]"


def _listed(columns: Mapping[str, str]) -> str:
    return ", ".join(f"{value} as {quoted(name)}" for name, value in columns.items())
