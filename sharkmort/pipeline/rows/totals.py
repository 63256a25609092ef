"""Finds rows that are totals of others, such as a fleet given by year and again by quarter.

A layer is the rows that fill the same columns. Where two layers meet, they give the same thing
twice if their amounts agree, and the coarser is marked as not to be counted.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sharkmort.pipeline.rows.loaded import Loaded, listed, unmarked
from sharkmort.store.queries import Row, literal

# Published totals and their parts are rounded.
TOLERANCE = 0.002
# A total may hold what was withheld from its parts, or count once a trip that they count twice.
NEARLY = 0.1
# Beyond this many patterns of empty cells, they are gaps and not the design of a table.
MOST_LAYERS = 12


@dataclass(frozen=True)
class _Layer:
    filled: frozenset[str]
    part_ids: frozenset[int]


def find(rows: Loaded, named: Sequence[Row] = ()) -> tuple[list[Row], list[Row]]:
    """The lines that are totals, other than those `named` as such, and the warnings."""
    if not rows.one_row.has_totals:
        return [], []
    layered = _layered(rows)
    parts = defaultdict(set)
    query = f"select distinct filled, part_id from ({layered}) order by len(filled), filled"
    for row in rows.fetch(query):
        parts[frozenset(row["filled"])].add(row["part_id"])
    layers = [_Layer(filled, frozenset(ids)) for filled, ids in parts.items()]
    uncounted: list[Row] = []
    warnings: list[Row] = []
    for coarse, others, shared in _comparisons(layers):
        cells = _meetings(rows, layered, coarse, others, shared, [*named, *uncounted])
        by_file = defaultdict(list)
        for cell in cells:
            by_file[cell["part_id"]].append(cell)
        for own in by_file.values():
            lines, said = _judged(rows, own)
            uncounted += lines
            warnings += said
    return uncounted, warnings


def _layered(rows: Loaded) -> str:
    """The rows, each with the names that it fills. A single record fills all of its file's."""
    declared = rows.one_row
    names = [*declared.key, *rows.attributes(rows.files)]
    filled = ", ".join(f"case when {rows.cell(n)} is not null then {literal(n)} end" for n in names)
    is_record = " or ".join(f"{name} is not null" for name in declared.record_columns) or "false"
    counts = ", ".join(f"count({name})" for name in declared.key)
    of_file = ""
    for file in rows.fetch(f"select part_id, [{counts}] as n from {rows.rows()} group by part_id"):
        own = [name for name, n in zip(declared.key, file["n"], strict=True) if n]
        own += rows.attributes([file["part_id"]])
        of_file += f" when {file['part_id']} then [{', '.join(map(literal, own))}]"
    return (
        f"select *, case when {is_record} then case part_id {of_file} end"
        f" else [name for name in [{filled}] if name is not null] end as filled from {rows.rows()}"
    )


def _comparisons(layers: list[_Layer]) -> Iterator[tuple[_Layer, list[_Layer], frozenset[str]]]:
    """Each layer with those that may be its parts, and what they share. The finest come first."""
    for place in reversed(range(min(len(layers), MOST_LAYERS))):
        layer, later = layers[place], layers[place + 1 :]
        if finer := [other for other in later if other.filled > layer.filled]:
            yield layer, finer, layer.filled
        for other in later[:MOST_LAYERS]:
            if other not in finer and other.part_ids.isdisjoint(layer.part_ids):
                yield layer, [other], layer.filled & other.filled


def _meetings(
    rows: Loaded,
    layered: str,
    coarse: _Layer,
    others: list[_Layer],
    shared: frozenset[str],
    uncounted: list[Row],
) -> list[Row]:
    """The cells in which both sides have rows, and give some of the same amounts."""
    declared = rows.one_row
    numbers = _numeric(rows, [name for name in sorted(shared) if name not in rows.columns])
    cell = ", ".join([*(rows.cell(name) for name in sorted(shared) if name not in numbers), "0"])
    sums = [declared.sums.get(name, f"sum({name})") for name in declared.amounts]
    # An attribute that is a number may be an amount too, if the kind's own are not given.
    extra = [f"sum(try_cast({rows.cell(name)} as double))" for name in numbers]
    counted = unmarked(uncounted)
    species = "species" if "species" in declared.key else "null"

    def side(layers: list[_Layer]) -> str:
        wanted = ", ".join(f"[{', '.join(map(literal, sorted(x.filled)))}]" for x in layers)
        return f"""select row({cell}) as cell, cast([{", ".join(sums)}] as double[]) as amounts,
                cast([{", ".join(extra)}] as double[]) as numbers,
                count(*) as n, list(distinct part_id) as part_ids, list(line) as lines,
                any_value(year) as year, any_value({species}) as species
            from ({layered}) where list_sort(filled) in ({wanted}) and {counted}"""

    cells = rows.fetch(
        f"""select a.part_ids[1] as part_id, a.lines, a.year, a.species, b.part_ids, b.n,
            a.amounts, b.amounts as sums, a.numbers, b.numbers as number_sums
        from ({side([coarse])} group by cell, part_id) as a
        inner join ({side(others)} group by cell) as b using (cell)
        order by part_id, list_min(a.lines)"""
    )
    for found in cells:
        both = _positive(found["amounts"], found["sums"])
        both = both or _positive(found["numbers"], found["number_sums"])
        found["agrees"] = all(abs(a - b) <= TOLERANCE * a for a, b in both) if both else None
        found["is_near"] = any(abs(a - b) <= NEARLY * a for a, b in both)
    return [found for found in cells if found["agrees"] is not None]


def _positive(ours: list[float | None], theirs: list[float | None]) -> list[tuple[float, float]]:
    return [(a, b) for a, b in zip(ours, theirs, strict=True) if a and b]


def _numeric(rows: Loaded, attributes: list[str]) -> list[str]:
    if not attributes:
        return []
    tests = ", ".join(
        f"count({cell}) = count(try_cast({cell} as double))" for cell in map(rows.cell, attributes)
    )
    [row] = rows.fetch(f"select [{tests}] as found from {rows.rows()}")
    return [name for name, is_number in zip(attributes, row["found"], strict=True) if is_number]


def _judged(rows: Loaded, cells: list[Row]) -> tuple[list[Row], list[Row]]:
    """Of one file. Beside its own parts, a row may just be the fishing whose area is unknown."""
    part_id = cells[0]["part_id"]
    own = [cell for cell in cells if part_id in cell["part_ids"]]
    apart = [cell for cell in cells if part_id not in cell["part_ids"]]
    near = [cell for cell in own if cell["is_near"]]
    if len(near) <= len(own) / 2 or all(cell["n"] == 1 for cell in near):
        own = []
    totals: list[Row] = []
    for group in (own, apart):
        agreeing = [cell for cell in group if cell["agrees"]]
        # One part that equals one row may well be another fleet of the same size.
        totals += agreeing if any(cell["n"] > 1 for cell in agreeing) else []
    marked = {id(cell) for cell in totals}
    doubtful = [cell for cell in own + apart if id(cell) not in marked]

    lines: dict[tuple[object, ...], list[int]] = defaultdict(list)
    for cell in totals:
        lines[cell["year"], cell["species"], tuple(sorted(cell["part_ids"]))] += cell["lines"]
    uncounted = [
        {"source_part_id": part_id, "year": year, "species": species}
        | {"lines": sorted(found), "counted_in": parts}
        for (year, species, parts), found in lines.items()
    ]
    tell_apart = 'If they are different, tell them apart in both, as by set = { fleet = "inshore" }'
    warnings = [
        _warning(rows, found, code, message, remedy)
        for found, code, message, remedy in (
            (
                totals,
                "totals_of_other_rows",
                "Rows that equal the sum of rows of {} are left out, so as not to count twice",
                f"Remove them. {tell_apart}",
            ),
            (
                doubtful,
                "overlapping_rows",
                "Rows overlap more detailed rows of {}, and are added to them, which may count"
                " the same thing twice",
                f"Leave one of the two out with `where` in its data block. {tell_apart}",
            ),
        )
        if found
    ]
    return uncounted, warnings


def _warning(rows: Loaded, cells: list[Row], code: str, message: str, remedy: str) -> Row:
    others = sorted({rows.files[part] for cell in cells for part in cell["part_ids"]})
    lines = [line for cell in cells for line in cell["lines"]]
    return {
        "code": code,
        "message": f"{message.format(listed(others))} (rows: {len(lines):,}; this is the first)",
        "remedy": remedy,
        "file": rows.files[cells[0]["part_id"]],
        "line": min(lines),
    }
