"""Warnings from the receipts of a study's files, alone and beside each other."""

import json
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.reading.receipt import listed
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.study.fishing_year import CALENDAR_START, FishingYear
from sharkmort.study.kind import all_kinds
from sharkmort.study.rule import Rows, Rule

_PLACE = ("code", "message", "remedy", "line", "column_name", "value")


def file_doubts(con: Connection, study: str, heading: Rule) -> Rows:
    parts = fetch_rows(
        con,
        """select p.part_id, p.name, p.kind, p.origin, p.path, p.definition, p.file_sha256,
            p.table_names, p.column_names,
            (select list(r order by position) from file_remarks as r
                where r.part_id = p.part_id and code is not null) as doubts,
            (select list(r order by position) from file_readings as r
                where r.part_id = p.part_id) as readings
        from parts as p semi join current_parts using (part_id)
        where study = ? and role = 'source' order by part_id""",
        [study],
    )
    parts = [part for part in parts if part["kind"] in all_kinds()]
    blocks = defaultdict(list)
    for part in parts:
        part["keys"] = json.loads(part["definition"])
        # The files of a pattern, and the sheets that are stacked, share their keys.
        is_stacked = part["name"].endswith(f":{part['keys'].get('sheet')}")
        shared = part["keys"] | ({"sheet": None} if is_stacked else {})
        blocks[json.dumps(shared, sort_keys=True)].append(part)
    found = [row for block in blocks.values() for row in (*_doubts(block), *_differing(block))]
    assert isinstance(heading, FishingYear)
    return {WARNINGS_TABLE: [*found, *_read_twice(con, parts), *_other_years(parts, heading)]}


def _doubts(block: list[Row]) -> Iterator[Row]:
    """A listed value is amiss only if no file of the block has it."""

    def unseen(part: Row) -> set[tuple[str, str]]:
        doubts = part["doubts"] or ()
        return {(d["column_name"], d["value"]) for d in doubts if d["code"] == "where_value"}

    nowhere = set.intersection(*map(unseen, block))
    for part in block:
        for doubt in part["doubts"] or ():
            is_amiss = part is block[0] and (doubt["column_name"], doubt["value"]) in nowhere
            if doubt["code"] != "where_value" or is_amiss:
                yield {"file": part["name"], **{key: doubt[key] for key in _PLACE}}


def _differing(block: list[Row]) -> Iterator[Row]:
    """A topic fits each maker's file for itself, so those may differ."""
    if all_kinds()[block[0]["kind"]].adapt and all_kinds()[block[0]["kind"]].merges:
        return
    names = [
        {r["read_as"] for r in part["readings"] or () if r["header"] and r["read_as"]}
        for part in block
    ]
    for part, own in zip(block[1:], names[1:], strict=True):
        gaps = [(block[0], own - names[0]), (part, names[0] - own)]
        said = [f"{who['name']} lacks {listed(sorted(gap))}" for who, gap in gaps if gap]
        if said and own and names[0]:
            yield {
                "code": "columns_differ",
                "message": f"The files of one block differ in their columns: {'; '.join(said)}",
                "remedy": "If a header is only spelt otherwise, give this file a block of its own",
                "file": part["name"],
            }


def _read_twice(con: Connection, parts: list[Row]) -> Iterator[Row]:
    by_name = defaultdict(list)
    for part in parts:
        if part["path"] and not all_kinds()[part["kind"]].merges:
            by_name[part["kind"], Path(part["path"]).name].append(part)
    for one, other in (pair for same in by_name.values() for pair in combinations(same, 2)):
        is_loaded = "load" in (one["origin"], other["origin"])
        if _may_overlap(one, other, is_loaded=is_loaded) and _share_lines(con, one, other):
            remedy = "Mend the `where` of its blocks, so that no row meets both"
            if is_loaded:
                remedy = "If it is one file, take out the loaded one with `sharkmort unload`"
            yield {
                "code": "file_twice",
                "message": f"Rows of {other['kind']} may be counted twice: a file of the same"
                f" name, {one['name']}, is already in the study",
                "remedy": remedy,
                "file": other["name"],
            }


def _may_overlap(one: Row, other: Row, *, is_loaded: bool) -> bool:
    """Whether they seem to be one table of one file, read for the same amounts."""
    sheets = {
        str(part["keys"]["sheet"]).casefold() for part in (one, other) if "sheet" in part["keys"]
    }
    is_one_file = one["path"] == other["path"]
    if is_loaded:  # its folder may have been moved or copied since
        is_gone = not (Path(one["path"]).exists() and Path(other["path"]).exists())
        is_one_file |= is_gone or one["name"] == other["name"]
    if not is_one_file or len(sheets) > 1:
        return False
    constants = [part["keys"].get("set") for part in (one, other)]
    # Blocks with equal keys give equal rows, of which `repeated_rows` tells.
    is_copy = one["keys"] | {"file": None} == other["keys"] | {"file": None}
    if constants[0] != constants[1] and (all(constants) or not is_loaded):
        return False
    if is_copy:
        return bool(one["file_sha256"] != other["file_sha256"])
    ours, theirs = _amounts(one), _amounts(other)
    return ours <= theirs or theirs <= ours if is_loaded else bool(ours) and ours == theirs


def _amounts(part: Row) -> set[tuple[str | None, str]]:
    """The headers of a file's amounts, each with what it fills."""
    readings = [row for row in part["readings"] or () if row["total"] is not None]
    return {(row["header"], row["read_as"]) for row in readings if row["header"]}


def _share_lines(con: Connection, one: Row, other: Row) -> bool:
    table = all_kinds()[one["kind"]].table
    lines = f"select line from {table} where part_id = ?"
    query = f"({lines} intersect {lines}) limit 1"
    return bool(con.execute(query, [one["part_id"], other["part_id"]]).fetchall())


def _other_years(parts: list[Row], study: FishingYear) -> Iterator[Row]:
    """A file that was loaded is not read again when the study's fishing year changes."""
    for part in parts:
        is_from_date = any(
            row["read_as"] == "year" and row["decided_by"] == "assumed"
            for row in part["readings"] or ()
        )
        own = part["keys"].get("year_starts", CALENDAR_START), part["keys"].get("year_named")
        is_other = own != (study.year_starts or CALENDAR_START, study.year_named)
        if part["origin"] == "load" and is_from_date and is_other:
            yield {
                "code": "other_years",
                "message": "This file's dates were put into years that are not the study's",
                "remedy": "Load it again",
                "file": part["name"],
            }
