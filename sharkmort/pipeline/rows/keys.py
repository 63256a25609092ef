"""Finds rows that share a key, which would be counted twice or chosen between by their order."""

from collections.abc import Iterator

from sharkmort.errors import MAX_FAULTS_LISTED, Fault
from sharkmort.pipeline.rows.loaded import Loaded
from sharkmort.store.queries import Row

# An id is often unique only within one of these.
RESTARTS_BY = ("vessel", "year")


def faults(rows: Loaded) -> Iterator[Fault]:
    declared = rows.one_row
    if declared.repeats not in ("refused", "one_file"):
        return
    column = declared.key[-1] if declared.key[-1] in rows.columns else None
    is_id = column is not None and column == rows.kind.numbered
    for row in _repeats(rows, "true" if declared.repeats == "refused" else "part_id <> first[1]"):
        remedy = declared.remedy
        if is_id and row["restarts_by"]:
            remedy = (
                f"If each {row['restarts_by']} numbers its own, join the two headers in every"
                f' file: columns = {{ {column} = ["{row["restarts_by"]}", "{column}"] }}'
            )
        opening = "Duplicate id: this" if is_id else "This"
        yield Fault(
            f"{opening} {declared.noun} is given twice: also on {_first_place(rows, row)}",
            remedy,
            file=rows.files[row["part_id"]],
            line=row["line"],
            column=column,
            value=row["value"] if column else None,
        )


def doubts(rows: Loaded) -> Iterator[Row]:
    """One warning for each file."""
    if rows.one_row.repeats not in ("warned", "one_file"):
        return
    for row in _repeats(rows, "true", each_file_once=True):
        yield {
            "code": "repeated_keys",
            "message": f"This {rows.one_row.noun} is also on {_first_place(rows, row)}, and the"
            f" rows are added together (rows: {row['in_file']:,}; this is the first)",
            "remedy": rows.one_row.remedy,
            "file": rows.files[row["part_id"]],
            "line": row["line"],
        }


def _first_place(rows: Loaded, row: Row) -> str:
    return f"line {row['first'][1]} of {rows.files[row['first'][0]]}"


def _repeats(rows: Loaded, condition: str, *, each_file_once: bool = False) -> list[Row]:
    declared = rows.one_row
    key = [rows.cell(part) if part.isidentifier() else part for part in declared.key]
    if declared.with_attributes:
        key += map(rows.cell, rows.attributes(rows.files))
    keyed = f"select *, row({', '.join(key)}) as row_key from {rows.rows()} where {declared.only}"
    if not rows.fetch(
        f"select 1 from ({keyed}) group by hash(row_key) having count(*) > 1 limit 1"
    ):
        return []
    restarts = "".join(
        f"case when {name} <> first({name}) over same then '{name}' end, "
        for name in RESTARTS_BY
        if name in rows.columns
    )
    return rows.fetch(
        f"""with repeats as (
            select part_id, line, cast({key[len(declared.key) - 1]} as varchar) as value,
                first([part_id, line]) over same as first, coalesce({restarts} null) as restarts_by
            from ({keyed}) window same as (partition by row_key order by part_id, line)
            qualify row_number() over same > 1
        )
        select *, count(*) over (partition by part_id) as in_file from repeats where {condition}
        qualify {not each_file_once} or row_number() over (partition by part_id order by line) = 1
        order by part_id, line limit {MAX_FAULTS_LISTED + 1}"""
    )
