"""Finds amounts of the fishing that a file repeats on the row of each species."""

import re

from sharkmort.pipeline.rows.loaded import Loaded, listed
from sharkmort.store.queries import Row
from sharkmort.study.one_row import NAMES_ANIMALS, NAMES_FISHING


def find(rows: Loaded) -> tuple[list[Row], list[Row]]:
    """The lines on which such amounts are not to be counted again, and the warnings."""
    uncounted: list[Row] = []
    warnings: list[Row] = []
    for part_id in rows.files if rows.one_row.of_fishing else ():
        attributes = rows.attributes([part_id])
        animals = [name for name in attributes if re.search(NAMES_ANIMALS, name)]
        if not animals:
            continue
        others = [name for name in attributes if name not in animals]
        key = [*rows.one_row.key, *(name for name in others if re.search(NAMES_FISHING, name))]
        repeated = _repeated(rows, part_id, key, animals, others)
        if not repeated or not (lines := _later_lines(rows, part_id, key + repeated, animals)):
            continue
        uncounted.append({"source_part_id": part_id, "lines": lines, "measures": repeated})
        if own := [name for name in repeated if name in rows.one_row.amounts]:
            warnings.append(
                {
                    "code": "repeated_amounts",
                    "message": f"This file repeats its {listed(own)} on the row of each"
                    f" {animals[0]}, and each repeat is left out (rows: {len(lines):,}; this is"
                    " the first)",
                    "remedy": f"If each row has fishing of its own, leave {listed(animals)} out"
                    " with `ignore`",
                    "file": rows.files[part_id],
                    "line": lines[0],
                    "column_name": own[0],
                }
            )
    return uncounted, warnings


def _cells(rows: Loaded, names: list[str]) -> str:
    return f"row({', '.join(map(rows.cell, names))})"


def _repeated(
    rows: Loaded, part_id: int, key: list[str], animals: list[str], attributes: list[str]
) -> list[str]:
    """The amounts that, in most fishing with several species, have fewer values than species."""
    names = [name for name in rows.one_row.amounts if name in rows.given[part_id]] + attributes
    if not names:
        return []
    amounts = [f"nullif(try_cast({rows.cell(name)} as double), 0)" for name in names]
    tests = ", ".join(
        f"case when count({amount}) > 1 then cast("
        f"count(distinct {amount}) < least(species_count, count({amount})) as integer) end"
        for amount in amounts
    )
    shares = ", ".join(f"avg(repeats[{place + 1}])" for place in range(len(names)))
    [row] = rows.fetch(
        f"""select [{shares}] as shares from (
            select count(distinct {_cells(rows, animals)}) as species_count, [{tests}] as repeats
            from {rows.rows([part_id])} group by {_cells(rows, key)}
        ) where species_count > 1"""
    )
    share = dict(zip(names, row["shares"], strict=True))
    repeated = [name for name in names if (share[name] or 0) > 0.5]
    # Equal weights of two species are taken for a total only if another column has their own.
    has_own = any(share[name] is not None and name not in repeated for name in attributes)
    return [n for n in repeated if has_own or n in attributes or n in rows.one_row.of_fishing]


def _later_lines(rows: Loaded, part_id: int, key: list[str], animals: list[str]) -> list[int]:
    """A species that stands twice in one key shows that it holds two like pieces of fishing."""
    [row] = rows.fetch(
        f"""with turns as (
            select line, {_cells(rows, key)} as fishing, row_number() over (
                partition by {_cells(rows, key)}, {_cells(rows, animals)} order by line
            ) as turn from {rows.rows([part_id])}
        )
        select list(line order by line) as lines from (
            from turns qualify line > min(line) over (partition by fishing, turn)
        )"""
    )
    return list(row["lines"] or ())
