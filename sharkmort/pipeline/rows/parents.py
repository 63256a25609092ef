"""Finds rows whose year or vessel is not that of the trip or haul that they name."""

from collections.abc import Iterator, Mapping

from sharkmort.errors import Fault
from sharkmort.pipeline.rows.loaded import Loaded
from sharkmort.store.queries import Row

# A trip that is dated this near to the turn of the year may have fished in both years.
TRIP_DAYS = 60
# Of trips with no date, up to this share may have fished into the next year, or from the last.
SHARE_OVER_NEW_YEAR = 0.2


def faults(rows: Loaded, kinds: Mapping[str, Loaded]) -> Iterator[Fault]:
    for stray in _strays(rows, kinds) if rows.one_row.refuses_strays else ():
        if stray.pop("shares_id"):
            yield Fault(column=stray.pop("column_name"), **stray)


def doubts(rows: Loaded, kinds: Mapping[str, Loaded]) -> Iterator[Row]:
    for stray in _strays(rows, kinds):
        del stray["shares_id"]
        yield {"code": "stray_rows", **stray}


def _strays(rows: Loaded, kinds: Mapping[str, Loaded]) -> Iterator[Row]:
    """The first in each file. `shares_id` says that one id has rows that agree and that do not."""
    for name in rows.one_row.agrees_in:
        parts = [part for part, given in rows.given.items() if name in given]
        pairs = list(_pairs(rows, kinds, name, parts)) if parts else []
        if not pairs:
            continue
        for stray in rows.fetch(
            f"""with matched as (
                select part_id, line, any_value(id) as id, any_value(own) as own,
                    min(id_name) as id_name, min(theirs) as theirs, bool_or(agrees) as agrees
                from ({" union all ".join(pairs)}) group by part_id, line
            ), marked as (
                select *, bool_or(agrees) over (partition by id) as shares_id,
                    bool_or(agrees) over (partition by part_id) as is_spelt_alike,
                    (select count(distinct id) from matched) as ids, '{name}' = 'year'
                    and abs(try_cast(own as double) - try_cast(theirs as double)) = 1 as is_next
                from matched
            )
            select part_id, count(*) as n, min(line) as line, bool_or(shares_id) and not (
                    bool_and(is_next) and count(distinct id) <= {SHARE_OVER_NEW_YEAR} * min(ids)
                ) as shares_id,
                arg_min([own, theirs, id_name], line) as first
            from marked where not agrees and (is_spelt_alike or '{name}' = 'year')
            group by part_id order by part_id"""
        ):
            own, theirs, id_name = stray["first"]
            yield {
                "message": f"The {name} of this {rows.one_row.noun} is {own}, and that of its"
                f" {id_name} is {theirs} (rows: {stray['n']:,}; this is the first)",
                "remedy": f"If each {name} numbers its own, join the two headers in every file:"
                f' columns = {{ {id_name} = ["{name}", "{id_name}"] }}. If the {id_name} is the'
                " right one, leave this column out with `ignore`",
                "file": rows.files[stray["part_id"]],
                "line": stray["line"],
                "column_name": name,
                "value": own,
                "shares_id": stray["shares_id"],
            }


def _pairs(rows: Loaded, kinds: Mapping[str, Loaded], name: str, parts: list[int]) -> Iterator[str]:
    """For each way of matching, the query that sets a row's value beside its parents'."""
    for parent in rows.one_row.parents:
        theirs = kinds.get(parent.kind)
        if theirs is None or not any(name in given for given in theirs.given.values()):
            continue
        own, allowed = f"cast({rows.cell(name)} as varchar)", f"[{theirs.cell(name)}]"
        if name == "year":
            own = f"cast(try_cast({rows.cell(name)} as integer) as varchar)"
            own = f"case when length({own}) = 4 then {own} end"
            if "date" in theirs.columns:
                allowed = f"[year, year(date - {TRIP_DAYS}), year(date + {TRIP_DAYS})]"
            if "date" in rows.columns:  # its own year may be the calendar's, and theirs not
                allowed = f"{allowed} || [year - 1, year + 1]"
        on = ", ".join(parent.on)
        yield f"""(select part_id, line, concat_ws('|', {on}) as id, '{parent.on[-1]}' as id_name,
                own, allowed[1] as theirs, list_contains(allowed, own) as agrees
            from (select *, {own} as own from {rows.rows(parts)} where {parent.only})
            inner join (
                select distinct {on}, cast({allowed} as varchar[]) as allowed from {theirs.rows()}
            ) using ({on})
            where own is not null and allowed[1] is not null)"""
