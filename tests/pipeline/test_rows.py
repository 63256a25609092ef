"""The general checks of rows, on a table of fleet totals and with no build."""

from dataclasses import replace

import duckdb
import pytest

from sharkmort.pipeline.rows import keys, named_totals, shared_amounts, totals
from sharkmort.pipeline.rows.loaded import Loaded
from sharkmort.pipeline.rows.marks import are_left_out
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


AREAS = "year,area,trips 2020,N,4 2020,S,6"
GEARS = "year,area,gear,trips 2020,N,net,1 2020,N,line,3 2020,S,net,2 2020,S,line,4"
TWO_YEARS = AREAS + " 2021,N,5 2021,S,7"
BY_AREA = "year,area,gear,trips 2020,N,All,4 2020,S,All,6"
NAMED = {
    "all areas": ([AREAS + " 2020,All_areas,10"], [(1, 4)], set()),
    "capitals": ([AREAS + " 2020,ALL,10"], [(1, 4)], set()),
    "a doubtful name": ([AREAS + " 2020,Combined,10"], [(1, 4)], TOTAL),
    "a real area": ([AREAS + " 2020,E,10"], [], set()),
    "a place": ([AREAS + " 2020,All_Saints_Bay,17"], [], set()),
    "the rest": ([AREAS + " 2020,All_others,10"], [], set()),
    "mixed trips": ([TWO_YEARS + " 2020,Both,10 2021,Both,2"], [], set()),
    "a year without parts": ([AREAS + " 2020,All,10 2019,All,9"], [(1, 4)], set()),
    "a year with one part": ([AREAS + " 2020,All,10 2019,N,9 2019,All,9"], [(1, 4), (1, 6)], set()),
    "a year that is off": (
        [TWO_YEARS + " 2020,All,10 2021,All,15"],
        [(1, 6), (1, 7)],
        {"totals_disagree"},
    ),
    "no year adds up": ([AREAS + " 2020,All,15"], [], {"totals_row"}),
    "in another file": ([AREAS, "year,area,trips 2020,All,10"], [(2, 2)], set()),
    "beside its logbook": (
        ["year,area,trips 2020,All,2", "year,area,trip 2020,N,1 2020,S,2"],
        [(1, 2)],
        set(),
    ),
    "another fleet": (
        [
            "year,area,fleet,trips 2020,N,a,4 2020,S,a,6",
            "year,area,fleet,trips 2020,All,b,10",
        ],
        [],
        set(),
    ),
    "a subtotal": (
        ["year,gear,trips 2020,otter_trawl,4 2020,beam_trawl,6 2020,All_trawls,10 2020,net,9"],
        [(1, 4)],
        TOTAL,
    ),
    "a grand total": ([GEARS + " 2020,All,All,10"], [(1, 6)], set()),
    "margins": (
        [GEARS + " 2020,N,All,4 2020,S,All,6 2020,All,net,3 2020,All,line,7 2020,All,All,10"],
        [(1, line) for line in range(6, 11)],
        set(),
    ),
    "margins that differ": ([BY_AREA + " 2020,All,net,3 2020,All,line,5"], [], OVERLAP),
    "two fleets of one size in a year": (
        [
            TWO_YEARS + " 2020,All,10 2021,All,12",
            "year,gear,trips 2020,net,3 2020,line,7 2020,All,10 2021,net,9 2021,line,8 2021,All,17",
        ],
        [(1, 6), (1, 7), (2, 4), (2, 7)],
        set(),
    ),
    "an empty total": ([TWO_YEARS + " 2020,All,10 2021,All,"], [(1, 6), (1, 7)], set()),
    "attributes": (
        ["year,port,hooks,note 2020,A,40, 2020,B,60, 2020,All,100,summed"],
        [(1, 4)],
        set(),
    ),
}


@pytest.mark.parametrize("case", NAMED)
def test_totals_with_a_name(fleet, case):
    files, lines, codes = NAMED[case]
    found, said = outcome(named_totals.find(fleet(*files)))
    assert (sorted(set(found)), said) == (lines, codes)


def test_a_name_that_is_a_total_in_one_file_need_not_be_in_another(fleet):
    rows = fleet(AREAS + " 2020,All,10", "year,area,trips 2020,All,17")
    noted = [{"part_id": 1, "line": 4, "value": "All"}]
    assert outcome(named_totals.find(rows, noted=noted)) == ([(1, 4), (1, 4)], {"totals_row"})


def test_one_of_two_margins_is_left_out(fleet):
    marks, said = named_totals.find(fleet(BY_AREA + " 2020,All,net,3 2020,All,line,7"))
    assert (set(outcome((are_left_out(marks), said))[0]), said) == ({(1, 4), (1, 5)}, [])


def test_a_named_total_hides_no_other_and_carries_no_effort(fleet):
    rows = fleet(YEAR, AREAS + " 2020,All,10")
    assert outcome(totals.find(rows, named_totals.find(rows)[0])) == ([(1, 2)], TOTAL)
    rows = fleet("year,species,kept_kg,effort 2020,All,11,9 2020,a,5,9 2020,b,6,9")
    named = named_totals.find(rows)
    assert outcome(named) == ([(1, 2), (1, 2)], set())
    assert outcome(shared_amounts.find(rows, named[0]))[0] == [(1, 4)]


LANDED = "trip,species,kept_kg,effort"
VARIED = " ".join(f"{n},a,{n} {n},b,{n}" for n in range(1, 5))
REPEATED, EQUAL = {"repeated_amounts"}, {"equal_amounts"}
SPECIES = {
    "effort": ("trip,spp,kept_kg,effort 1,a,5,9 1,b,6,9", [3], ["effort"], REPEATED),
    "a code": ("trip,nespp3,kept_kg,effort 1,81,5,9 1,147,6,9", [3], ["effort"], REPEATED),
    "an attribute": ("trip,species,kept_kg,hooks 1,a,5,900 1,b,6,900", [3], ["hooks"], REPEATED),
    "two like tows": (
        f"trip,species,effort {VARIED} 4,a,4 4,b,4",
        [3, 5, 7, 9, 11],
        ["effort"],
        REPEATED,
    ),
    "most trips land one": (
        f"trip,species,effort {VARIED} " + " ".join(f"{n},a,{n}" for n in range(5, 15)),
        [3, 5, 7, 9],
        ["effort"],
        REPEATED,
    ),
    "a trip's weight": ("trip,species,kept_kg,own 1,a,11,5 1,b,11,6", [3], ["kept_kg"], REPEATED),
    "equal weights": ("trip,species,kept_kg 1,a,5 1,b,5", [], None, set()),
    "effort shared out": ("trip,species,effort 1,a,4 1,b,5", [], None, set()),
    "numbered tows": ("trip,tow,species,effort 1,1,a,3 1,2,b,3", [], None, set()),
    "numbered rows": (
        "trip,event_id,species,effort "
        + " ".join(f"{n},{n}1,a,{n} {n},{n}2,b,{n}" for n in range(1, 5)),
        [],
        None,
        EQUAL,
    ),
    "targets": ("trip,target_species,effort 1,a,3 1,b,3", [], None, set()),
    "main species": ("trip,species,effort 1,a,3 1,b,3 2,a,3 3,b,4", [], None, set()),
    "main species, weighed": (f"{LANDED} 1,a,5,3 1,b,6,3 2,a,7,3 3,b,8,4", [], None, EQUAL),
    "sets of a trip": (
        f"{LANDED} 1,a,5,3 1,a,6,3 1,b,7,3 2,a,8,4 2,b,9,4 2,b,4,4",
        [],
        None,
        EQUAL,
    ),
    "trips with no id": (
        "year,species,kept_kg,effort 2020,a,5,3 2020,b,6,3 2020,a,7,3 2020,b,8,3",
        [],
        None,
        EQUAL,
    ),
}


@pytest.mark.parametrize("case", SPECIES)
def test_amounts_repeated_for_each_species(fleet, case):
    file, lines, measures, codes = SPECIES[case]
    uncounted, warnings = shared_amounts.find(fleet(file))
    found = [(row["lines"], row["measures"]) for row in uncounted]
    assert found == ([(lines, measures)] if lines else [])
    assert {row["code"] for row in warnings} == codes


def test_a_key_with_attributes_is_refused_in_two_files_and_warned_of_in_one(fleet):
    declared = OneRow("row", ("year",), with_attributes=True, repeats="one_file")
    within = replace(fleet("year,port 2020,A 2020,B 2020,A"), one_row=declared)
    assert not list(keys.faults(within))
    assert [row["line"] for row in keys.doubts(within)] == [4]
    across = replace(fleet("year,port 2020,A", "year,port 2020,B 2020,A"), one_row=declared)
    assert [(fault.file, fault.line) for fault in keys.faults(across)] == [("2.csv", 3)]
