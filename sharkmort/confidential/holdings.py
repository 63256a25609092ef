"""What kinds of data a study holds, and which of them are confidential."""

from dataclasses import dataclass

from sharkmort.confidential.identities import is_identifying
from sharkmort.confidential.ledger import MIN_VESSELS
from sharkmort.confidential.policy import declared
from sharkmort.store.queries import Connection, fetch_value


@dataclass(frozen=True)
class Holdings:
    # Each kind with its columns of ids.
    identifying: dict[str, set[str]]
    closed: set[str]
    agency: list[str]

    @property
    def harmless(self) -> set[str]:
        """The kinds that are open, and have no column of ids."""
        return {kind for kind, ids in self.identifying.items() if not ids} - self.closed


def holdings_of(con: Connection, study: str) -> Holdings:
    found = con.execute(
        "select replace(table_name, 'loaded_', ''), flatten(list(column_names))"
        " from (select unnest(table_names) as table_name, column_names from parts"
        " semi join current_parts using (part_id) where study = ? and role = 'source')"
        " where table_name <> 'loaded_wide_species' group by all",
        [study],
    ).fetchall()
    identifying = {kind: set(filter(is_identifying, columns)) for kind, columns in found}
    closed = identifying.keys() - declared("research_kinds") - declared("agency_kinds")
    agency = sorted(identifying.keys() & declared("agency_kinds"))
    for kind in agency:
        has_few = fetch_value(
            con,
            f"select bool_or(try_cast(field(attributes, 'vessels') as double) between 1 and ?)"
            f" from {kind} where study = ?",
            [MIN_VESSELS - 1, study],
        )
        if identifying[kind] or has_few:
            closed.add(kind)
    return Holdings(identifying, closed, agency)
