"""What kinds of data a study holds, and which of them are confidential."""

from dataclasses import dataclass

from sharkmort.confidential.identities import is_identifying
from sharkmort.confidential.ledger import MIN_VESSELS
from sharkmort.confidential.lineage import AGENCY_KINDS, RESEARCH_KINDS
from sharkmort.store.queries import Connection, fetch_value


@dataclass(frozen=True)
class Holdings:
    # Each kind with its columns of ids.
    identifying: dict[str, set[str]]
    closed: set[str]
    agency: list[str]


def holdings_of(con: Connection, study: str) -> Holdings:
    found = con.execute(
        "select replace(table_name, 'loaded_', ''), flatten(list(column_names))"
        " from (select unnest(table_names) as table_name, column_names from parts"
        " semi join current_parts using (part_id) where study = ? and role = 'source')"
        " where table_name <> 'loaded_wide_species' group by all",
        [study],
    ).fetchall()
    identifying = {kind: set(filter(is_identifying, columns)) for kind, columns in found}
    closed = identifying.keys() - RESEARCH_KINDS - AGENCY_KINDS
    agency = sorted(identifying.keys() & AGENCY_KINDS)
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
