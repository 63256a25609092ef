"""What goes in comes out: a rule's accounts of a file must sum to all that was loaded of it."""

from collections import defaultdict
from collections.abc import Iterator
from math import isclose

from sharkmort.errors import Fault, raise_faults
from sharkmort.store.queries import Connection, Row, column_types, fetch_rows, literal, quoted
from sharkmort.study.kind import all_kinds
from sharkmort.study.rule import Rows, Rule

_STATED = """
    select kind, file, measure, rule, sum(rows) as rows, sum(amount) as amount
    from internal.rule_accounts where study = ? group by section, rule, kind, file, measure
    order by all"""
_REMEDY = "This is a fault of sharkmort, and not of your data: please report it"


def accounts_balance(con: Connection, study: str, _: Rule) -> Rows:
    by_kind = defaultdict(list)
    for stated in fetch_rows(con, _STATED, [study]):
        by_kind[stated["kind"]].append(stated)
    raise_faults(
        fault for kind, stated in by_kind.items() for fault in _faults(con, study, kind, stated)
    )
    return {}


def _faults(con: Connection, study: str, kind: str, stated: list[Row]) -> Iterator[Fault]:
    measures = sorted({row["measure"] for row in stated})
    loaded = _loaded(con, study, all_kinds()[kind].table, measures)
    for row in stated:
        rows, amounts = loaded.get(row["file"], (0, [None] * len(measures)))
        amount = amounts[measures.index(row["measure"])]
        if row["rows"] != rows:
            told = f"{row['rows']:,} rows, and {rows:,} were loaded"
        elif amount is not None and not isclose(row["amount"] or 0, amount, rel_tol=1e-9):
            told = f"{row['amount'] or 0:,.10g}, and {amount:,.10g} was loaded"
        else:
            continue
        message = f"The accounts of {row['measure']} in {kind} do not balance: they hold {told}"
        yield Fault(message, _REMEDY, file=row["file"], rule=row["rule"])


def _loaded(
    con: Connection, study: str, table: str, measures: list[str]
) -> dict[str, tuple[int, list[float | None]]]:
    """By file, its rows and sums. A measure that is a count of rows or ids has no sum."""
    columns = column_types(con, table)
    sums = []
    for name in measures:
        if name in columns:
            cell = f"try_cast(t.{quoted(name)} as double)"
            # Rows that list a trip by its id add to the count, but not to the column.
            is_count = name.removesuffix("s") in columns and name.endswith("s")
            sums.append(f"complete_sum({cell})" if is_count else f"sum({cell})")
        elif table == f"loaded_{name}":
            sums.append("count(*)")
        else:
            cell = f"try_cast(field(t.attributes, {literal(name)}) as double)"
            sums.append(f"sum({cell}) filter (where {cell} between 0 and 1e300)")
    found = con.execute(
        f"select p.name, count(*), cast([{', '.join(sums)}] as double[]) from {table} as t"
        " inner join current_parts as p using (part_id) where p.study = ? group by p.name",
        [study],
    ).fetchall()
    return {file: (rows, amounts) for file, rows, amounts in found}
