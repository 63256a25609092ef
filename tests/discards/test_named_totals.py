"""A fleet's rows named `All areas` or the like count once, whichever of them a rule selects."""

import pytest
from pytest import approx

import sharkmort
from tests.helpers import build_study, column, query, row_of
from tests.reports.reading_back import tables_in, text_in

BY_AREA, AS_A_WHOLE, OWN_NAME, BY_CHANCE, WITH_TRAWL = range(2020, 2025)
# Each year, observers saw 3 and 6 sharks on two trips of 10 days: 0.45 a day.
LABELS = {BY_AREA: "NS", AS_A_WHOLE: ["All areas"] * 2, OWN_NAME: "NS", BY_CHANCE: "NS"}
TRIPS = [
    (f"{year}-{n}", year, area, n)
    for year, areas in (LABELS | {WITH_TRAWL: "NS"}).items()
    for n, area in zip((3, 6), areas, strict=True)
]
# So many strata that the paper cuts their table short. The last is the largest.
TRIPS += [(f"2025-{n}", 2025, f"Z{n:02}", 1) for n in range(40)]
FILES = {
    "many": "year,area,effort\n" + "".join(f"2025,Z{n:02},{20 + n**2}\n" for n in range(40)),
    "trips": "trip,year,area,effort\n" + "".join(f"{t},{y},{a},10\n" for t, y, a, _ in TRIPS),
    "catch": "trip,species,fate,number\n" + "".join(f"{t},tope,dead,{n}\n" for t, *_, n in TRIPS),
    "areas": "year,area,effort\n"
    + "".join(f"{y},N,200\n{y},S,150\n{y},All areas,350\n" for y in (BY_AREA, AS_A_WHOLE)),
    "gulf": "year,area,effort,kept_kg\n"
    + "".join(
        f"{OWN_NAME},{row}\n" for row in ("N,201,917", "S,102,433", "E,47,250", "Gulf,350,1600")
    ),
    "chance": "year,area,effort\n"
    + "".join(f"{BY_CHANCE},{row}\n" for row in ("N,201", "S,149", "E,350")),
    "joined": "year,area,effort\n2026,N,20\n2026,S,15\n2026,n-s,35\n"
    + "".join(f"{year},N,21\n{year},S,{year - 2010}\n" for year in (2027, 2028, 2029)),
    "gears": "year,area,gear,effort\n"
    + "".join(f"{WITH_TRAWL},N,{row}\n" for row in ("net,200", "line,150", "trawl,90", "ALL,440")),
}
STUDY = """
data = [
    { kind = "trips", file = "trips.csv" },
    { kind = "catch", file = "catch.csv" },
    { kind = "fleet_totals", file = "many.csv" },
    { kind = "fleet_totals", file = "areas.csv" },
    { kind = "fleet_totals", file = "gulf.csv" },
    { kind = "fleet_totals", file = "chance.csv" },
    { kind = "fleet_totals", file = "joined.csv" },
    { kind = "fleet_totals", file = "gears.csv", where = { gear = { not = "trawl" } } },
]
discards = [
    { name = "by_area", per = "effort", strata = ["area"] },
    { name = "plain", per = "effort" },
    { name = "total", per = "effort", where = { area = "All areas" } },
    { name = "not_south", per = "effort", where = { area = { not = "S" } } },
]
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("named_totals"), STUDY, **FILES)


@pytest.mark.parametrize(
    ("rule", "year", "right"),
    [
        ("plain", BY_AREA, 0.45 * 350),
        ("plain", AS_A_WHOLE, 0.45 * 350),
        ("plain", OWN_NAME, 0.45 * 350),
        ("plain", BY_CHANCE, 0.45 * 700),
        ("plain", WITH_TRAWL, 0.45 * 350),
        ("by_area", BY_AREA, 0.3 * 200 + 0.6 * 150),
        ("by_area", AS_A_WHOLE, 0.45 * 350),
        ("total", AS_A_WHOLE, 0.45 * 350),
        ("not_south", BY_AREA, 0.3 * 200),
    ],
)
def test_the_right_value(db, rule, year, right):
    row = row_of(db, "discard_estimates", rule=rule, year=year, fate="dead", measure="number")
    assert (row["estimate"], row["unobserved_share"]) == (approx(right), 0)


def test_only_what_is_in_doubt_is_warned_of(db):
    said = query(db, "select file, code from warnings where code like 'totals%' order by file")
    assert [tuple(row.values()) for row in said] == [
        ("chance.csv", "totals_row"),
        ("gulf.csv", "totals_of_other_rows"),
        ("joined.csv", "totals_row"),
    ]


def test_the_accounts_say_which_side_was_counted(db):
    sql = "select outcome from accounts where rule = 'by_area' and file = 'areas.csv' order by 1"
    assert column(db, sql) == ["a total of other rows", "part of a total that is used", "used"]


def test_the_paper_says_what_may_count_twice_and_shows_the_largest_stratum(db, tmp_path):
    sharkmort.report("test", tmp_path / "paper.html", db)
    caveat = text_in(tmp_path / "paper.html").partition("Main caveat.")[2].partition("Table 1")[0]
    assert "some rows may be counted twice (chance.csv and joined.csv)" in " ".join(caveat.split())
    strata = next(t for t in tables_in(tmp_path / "paper.html") if "Strata in which" in t.caption)
    assert (len(strata.rows), strata.column("Area")[-1]) == (30, "Z39")
