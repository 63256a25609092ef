"""Finds amounts of the fishing that a file repeats on the row of each species.

A column of species may also give the main species of each set or trip. Equal efforts are then a
coincidence, so they count once only where the file as a whole shows them to be repeats.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from sharkmort.pipeline.rows.loaded import Loaded, listed, unmarked
from sharkmort.store.queries import Row
from sharkmort.study.one_row import NAMES_ANIMALS, NAMES_FISHING

# Equal amounts that would come about by chance less often than this are repeats.
CHANCE = 0.01
# Of the fishing with several rows, this share may list one species more often than another.
SHARE_UNEVEN = 0.2
_NAMES_EFFORT = r"hook|effort|hour|day|sets|tows|hauls|soak|nets|pots|traps|duration"


@dataclass(frozen=True)
class _File:
    rows: Loaded
    # SQL for the rows that are searched.
    source: str
    key: list[str]
    animals: list[str]

    def cells(self, names: list[str]) -> str:
        return f"row({', '.join(map(self.rows.cell, names))})"


def find(rows: Loaded, totals: Sequence[Row] = ()) -> tuple[list[Row], list[Row]]:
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
        # A row for all species is left out whole, and must not be the one that carries the effort.
        sums = [mark for mark in totals if set(animals).intersection(mark["label_columns"])]
        file = _File(rows, f"(from {rows.rows([part_id])} where {unmarked(sums)})", key, animals)
        amounts = [name for name in rows.one_row.amounts if name in rows.given[part_id]]
        repeated, has_own = _repeated(file, amounts, others)
        # An id that no two rows share may number the sets, or only the rows.
        row_ids = [] if repeated else _row_ids(file, [name for name in key if name in others])
        if row_ids:
            file = replace(file, key=[name for name in key if name not in row_ids])
            repeated, has_own = _repeated(file, amounts, [n for n in others if n not in row_ids])
        if not repeated or not (years := _later_lines(file, repeated)):
            continue
        is_sure, is_possible = _are_repeats(file, repeated, has_own=has_own)
        if row_ids:
            is_sure, is_possible = False, _are_repeats(file, repeated, has_own=False)[0]
        if is_sure:
            uncounted += [{"source_part_id": part_id, "measures": repeated} | row for row in years]
        lines = [line for row in years for line in row["lines"]]
        own = [name for name in repeated if name in amounts or re.search(_NAMES_EFFORT, name)]
        if own and is_possible:
            place = {"file": rows.files[part_id], "line": min(lines), "column_name": own[0]}
            warnings.append(_warning(own, animals, len(lines), is_sure=is_sure) | place)
    return uncounted, warnings


def _warning(amounts: list[str], animals: list[str], count: int, *, is_sure: bool) -> Row:
    first = f"(rows: {count:,}; this is the first)"
    apart = f"If each row has fishing of its own, leave {listed(animals)} out with `ignore`"
    if is_sure:
        return {
            "code": "repeated_amounts",
            "message": f"This file repeats its {listed(amounts)} on the row of each {animals[0]},"
            f" and each repeat is left out {first}",
            "remedy": apart,
        }
    return {
        "code": "equal_amounts",
        "message": f"Rows that differ in {animals[0]} have the same {listed(amounts)}. They are"
        f" taken for different fishing and added, which may count it twice {first}",
        "remedy": f"{apart}. If not, name the headers that identify a trip or set in `one_per`, and"
        " leave each species' own amounts out with `ignore`. To raise by those too, read the file"
        f" again in a block that ignores its {listed(amounts)}",
    }


def _row_ids(file: _File, names: list[str]) -> list[str]:
    if not names:
        return []
    tests = ", ".join(f"count(distinct {file.rows.cell(name)}) = count(*)" for name in names)
    [row] = file.rows.fetch(f"select [{tests}] as found from {file.source}")
    return [name for name, is_unique in zip(names, row["found"], strict=True) if is_unique]


def _repeated(file: _File, amounts: list[str], attributes: list[str]) -> tuple[list[str], bool]:
    """The amounts that, in most fishing with several species, have fewer values than species.

    Also whether each species has an amount of its own, such as the weight landed.
    """
    if not (names := amounts + attributes):
        return [], False
    numbers = [f"nullif(try_cast({file.rows.cell(name)} as double), 0)" for name in names]
    tests = ", ".join(
        f"case when count({amount}) > 1 then cast("
        f"count(distinct {amount}) < least(species_count, count({amount})) as integer) end"
        for amount in numbers
    )
    shares = ", ".join(f"avg(repeats[{place + 1}])" for place in range(len(names)))
    [row] = file.rows.fetch(
        f"""select [{shares}] as shares from (
            select count(distinct {file.cells(file.animals)}) as species_count, [{tests}] as repeats
            from {file.source} group by {file.cells(file.key)}
        ) where species_count > 1"""
    )
    share = dict(zip(names, row["shares"], strict=True))
    repeated = [name for name in names if (share[name] or 0) > 0.5]
    own = {name for name in names if share[name] is not None and name not in repeated}
    # Equal weights of two species are taken for a total only if another column has their own.
    of_fishing = {*file.rows.one_row.of_fishing, *attributes}
    return [n for n in repeated if own.intersection(attributes) or n in of_fishing], bool(own)


def _are_repeats(file: _File, repeated: list[str], *, has_own: bool) -> tuple[bool, bool]:
    """Whether the equal amounts are surely repeats, and whether they may well be.

    A piece of fishing is the rows with one key and the same amounts. A list of sets shows itself
    by pieces that have a species more often than another, or only one species several times.
    """
    amounts = file.cells(repeated)
    [found] = file.rows.fetch(
        f"""with by_species as (
            select {file.cells(file.key)} as fishing, {amounts} as amounts, count(*) as n,
                any_value(vessel) as vessel, min(line) as line
            from {file.source} group by fishing, {amounts}, {file.cells(file.animals)}
        ), pieces as (
            select count(*) > 1 as is_mixed, max(n) > 1 as has_twice,
                has_twice and (min(n) < max(n) or not is_mixed) as is_uneven,
                amounts = lag(amounts) over (partition by any_value(vessel) order by min(line))
                    as is_like_last
            from by_species group by fishing, amounts
        )
        select count(*) as pieces, count(*) filter (is_mixed) as mixed,
            avg(has_twice::integer) filter (is_mixed or has_twice) as twice,
            avg(is_uneven::integer) filter (is_mixed or has_twice) as uneven,
            (count(*) filter (is_like_last) + 1) / (count(is_like_last) + 2) as chance_alike
        from pieces"""
    )
    is_usual = found["mixed"] > found["pieces"] / 2
    is_sure = has_own and is_usual and found["twice"] <= SHARE_UNEVEN
    is_sure |= found["chance_alike"] ** found["mixed"] < CHANCE and found["uneven"] <= SHARE_UNEVEN
    return is_sure, is_sure or has_own or is_usual


def _later_lines(file: _File, repeated: list[str]) -> list[Row]:
    """A species that stands twice in one key shows that it holds two like pieces of fishing."""
    fishing = file.cells(file.key + repeated)
    return file.rows.fetch(
        f"""with turns as (
            select year, line, {fishing} as fishing, row_number() over (
                partition by {fishing}, {file.cells(file.animals)} order by line
            ) as turn from {file.source}
        )
        select year, list(line order by line) as lines from (
            from turns qualify line > min(line) over (partition by fishing, turn)
        ) group by year order by year"""
    )
