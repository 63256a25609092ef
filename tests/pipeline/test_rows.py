"""The general checks of rows, on a table of fleet totals and with no build."""

from dataclasses import replace

import duckdb
import pytest

from sharkmort.pipeline.rows import keys, shared_amounts, totals
from sharkmort.pipeline.rows.loaded import Loaded
from sharkmort.store.migrations import migrations
from sharkmort.store.queries import column_types, insert_rows
from sharkmort.store.sql_files import sql_files
from sharkmort.study.kind import all_kinds
from sharkmort.study.one_row import OneRow

KIND = all_kinds()["fleet_totals"]


@pytest.fixture(scope="module")
def fleet():
    con = duckdb.connect()
    con.execute(migrations()[1].text + sql_files()["field"].text)
    ours = column_types(con, KIND.table)

    def load(*files):
        """Each file is its lines, with spaces between them."""
        con.execute(f"delete from {KIND.table}")
        given = {}
        for part, text in enumerate(files, start=1):
            header, *lines = (line.split(",") for line in text.split())
            given[part] = set(header)
            rows = []
            for line, cells in enumerate(lines, start=2):
                row = {name: cell or None for name, cell in zip(header, cells, strict=True)}
                others = {name: row.pop(name) for name in header if name not in ours}
                rows.append(row | {"part_id": part, "line": line, "attributes": others})
            insert_rows(con, KIND.table, rows)
        return Loaded(con, "s", KIND, KIND.one_row, {p: f"{p}.csv" for p in given}, given)

    return load


def outcome(found):
    uncounted, warnings = found
    lines = [(row["source_part_id"], line) for row in uncounted for line in row["lines"]]
    return sorted(lines), {row["code"] for row in warnings}


YEAR = "year,trips 2020,10"
QUARTERS = "year,quarter,trips 2020,1,4 2020,2,6"
TOTAL, OVERLAP = {"totals_of_other_rows"}, {"overlapping_rows"}
LAYERS = {
    "by year and by quarter": ([YEAR, QUARTERS], [(1, 2)], TOTAL),
    "a quarter in each file": (
        ["year,quarter,trips 2020,1,4", "year,quarter,trips 2020,2,6", YEAR],
        [(3, 2)],
        TOTAL,
    ),
    "and by month too": (
        [YEAR, QUARTERS, "year,quarter,month,trips 2020,1,1,1 2020,1,2,3 2020,2,4,6"],
        [(1, 2), (2, 2), (2, 3)],
        TOTAL,
    ),
    "by an attribute": ([YEAR, "year,port,trips 2020,A,3 2020,B,7"], [(1, 2)], TOTAL),
    "by area and by quarter": ([QUARTERS, "year,area,trips 2020,N,3 2020,S,7"], None, TOTAL),
    "beside its logbook": (
        ["year,trips 2020,3", "year,vessel,trip 2020,A,1 2020,A,2 2020,B,1"],
        [(1, 2)],
        TOTAL,
    ),
    "in an attribute's amounts": (
        ["year,hooks 2020,10", "year,quarter,hooks 2020,1,4 2020,2,6"],
        [(1, 2)],
        TOTAL,
    ),
    "within one file": ([QUARTERS + " 2020,,10"], [(1, 4)], TOTAL),
    "sums that differ": (["year,trips 2020,11", QUARTERS], [], OVERLAP),
    "an unknown quarter": ([QUARTERS + " 2020,,3"], [], set()),
    "other years": (["year,trips 2019,10", QUARTERS], [], set()),
    "other amounts": (["year,kept_kg 2020,10", QUARTERS], [], set()),
    "other fleets": (
        ["year,fleet,trips 2020,a,10", "year,fleet,quarter,trips 2020,b,1,4 2020,b,2,6"],
        [],
        set(),
    ),
}


@pytest.mark.parametrize("case", LAYERS)
def test_totals_of_other_rows(fleet, case):
    files, lines, codes = LAYERS[case]
    found = outcome(totals.find(fleet(*files)))
    if lines is None:  # either file, but only one
        assert found in [([(part, 2), (part, 3)], codes) for part in (1, 2)]
    else:
        assert found == (lines, codes)


SPECIES = {
    "effort": ("trip,spp,kept_kg,effort 1,a,5,9 1,b,6,9 2,a,7,8", [3], ["effort"]),
    "an attribute": ("trip,species,kept_kg,hooks 1,a,5,900 1,b,6,900", [3], ["hooks"]),
    "two like tows": ("trip,species,effort 1,a,3 1,b,3 1,a,3 1,b,3", [3, 5], ["effort"]),
    "a trip's weight": ("trip,species,kept_kg,own 1,a,11,5 1,b,11,6", [3], ["kept_kg"]),
    "equal weights": ("trip,species,kept_kg 1,a,5 1,b,5", [], None),
    "effort shared out": ("trip,species,effort 1,a,4 1,b,5", [], None),
    "numbered tows": ("trip,tow,species,effort 1,1,a,3 1,2,b,3", [], None),
    "targets": ("trip,target_species,effort 1,a,3 1,b,3", [], None),
}


@pytest.mark.parametrize("case", SPECIES)
def test_amounts_repeated_for_each_species(fleet, case):
    file, lines, measures = SPECIES[case]
    uncounted, _ = shared_amounts.find(fleet(file))
    found = [(row["lines"], row["measures"]) for row in uncounted]
    assert found == ([(lines, measures)] if lines else [])


def test_a_key_with_attributes_is_refused_in_two_files_and_warned_of_in_one(fleet):
    declared = OneRow("row", ("year",), with_attributes=True, repeats="one_file")
    within = replace(fleet("year,port 2020,A 2020,B 2020,A"), one_row=declared)
    assert not list(keys.faults(within))
    assert [row["line"] for row in keys.doubts(within)] == [4]
    across = replace(fleet("year,port 2020,A", "year,port 2020,B 2020,A"), one_row=declared)
    assert [(fault.file, fault.line) for fault in keys.faults(across)] == [("2.csv", 3)]
