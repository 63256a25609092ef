"""A catch history's rows named `All gears` or the like count once. Each region shows one thing."""

import pytest
from pytest import approx

import sharkmort
from sharkmort.study.one_row import NAMES_PLAINLY_WHOLE
from sharkmort.topics.catch.kinds import NAMES_NOTE
from tests.helpers import ROOT, build_study, column, query, row_of

# Species, gear, fishery, component and tonnes. Each region caught 100 t.
REGIONS = {
    "gears": "a,net,,,61 a,line,,,39 a,All_gears,,,100",
    "fisheries": "a,,cod,,61 a,,hake,,39 a,,All_fisheries,,100",
    "species": "a,,,,61 b,,,,39 All_sharks,,,,100",
    "withheld": "a,net,,,61 a,line,,, a,All_gears,,,100",
    "omitted": "a,net,,,61 a,line,,,20 a,All_gears,,,100",
    "components": "a,net,,R,41 a,line,,R,29 a,net,,D,20 a,line,,D,10 a,All_gears,,,100",
    "landed": "a,net,,R,41 a,line,,R,29 a,All_gears,,,100",
    "no gears": "a,,cod,,61 a,,hake,,39 a,All_gears,,,100",
    "empty total": "a,net,,,61 a,line,,,39 a,All_gears,,,",
    "margins": "a,net,All,,61 a,line,All,,39 a,All_gears,cod,,55 a,All_gears,hake,,45",
    "only": "a,All_gears,,,100",
}
HISTORY = "year,region,species,gear,fishery,component,catch_t\n" + "".join(
    f"2020,{region},{row}\n" for region, rows in REGIONS.items() for row in rows.split()
)
COAST = "region,species,2018,2019\nN,c,0,71\nS,c,0,49\nWhole coast,c,100,120\n"
NARROW = "year,species,gear,catch_t\n2017,d,net,61\n2017,d,trawl,39\n2017,d,All gears,100\n"
STUDY = """
data = [
    { kind = "catch_history", file = "history.csv" },
    { kind = "catch_history", file = "coast.csv", years_across = "catch_t" },
    { kind = "catch_history", file = "narrow.csv", where = { gear = { not = "trawl" } } },
]
[[harvest]]
name = "everything"
tier = 6
years = { from = 2020, to = 2020 }
where = { year = 2020 }

[[harvest]]
name = "by_name"
tier = 6
years = { from = 2020, to = 2020 }
where = { region = ["gears", "omitted"], gear = "All_gears" }

[[harvest]]
name = "not_nets"
tier = 6
years = { from = 2020, to = 2020 }
where = { region = ["gears", "omitted", "margins", "only"], gear = { not = "net" } }

[[harvest]]
name = "coast"
tier = 6
years = { from = 2019, to = 2019 }
where = { year = 2019 }
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(
        tmp_path_factory.mktemp("named"), STUDY, history=HISTORY, coast=COAST, narrow=NARROW
    )


def test_each_catch_counts_once(db):
    for view in ("catch_totals", "catch_latest"):
        sums = column(db, f"select sum(catch_t) from {view} where year = 2020 group by region")
        assert sums == approx([100] * len(REGIONS))
    sql = "select sum(catch_t) from catch_latest where year < 2020 group by year order by year"
    assert column(db, sql) == [61, 100, 120]


@pytest.mark.parametrize(
    ("rule", "right"),
    [
        ("everything", 100 * len(REGIONS)),
        ("by_name", 200),
        ("not_nets", 39 + 20 + 39 + 100),
        ("coast", 120),
    ],
)
def test_a_limit_counts_the_total_or_its_parts(db, rule, right):
    assert row_of(db, "harvest_totals", rule=rule)["ofl_t"] == approx(right)


def test_a_total_of_regions_or_species_is_still_shown(db):
    assert row_of(db, "catch_by_species", region="Whole coast", year=2019)["catch_t"] == 120
    sql = "select share, is_total from catch_by_species where region = 'species' order by species"
    assert [tuple(row.values()) for row in query(db, sql)] == [(1, 1), (0.61, 0), (0.39, 0)]
    sql = "select share from catch_by_fishery where region = 'fisheries' order by fishery"
    assert column(db, sql) == [0.61, 0.39]


def test_a_total_that_holds_what_is_left_out_is_warned_of(db):
    said = row_of(db, "warnings", code="total_holds_excluded")
    assert (said["rule"], said["line"]) == ("not_nets", HISTORY.count("\n"))


@pytest.mark.parametrize(
    ("pattern", "file"),
    [(NAMES_NOTE, "catch/prepare/catch_labels"), (NAMES_PLAINLY_WHOLE, "common/names_whole")],
)
def test_python_and_sql_know_the_same_names(pattern, file):
    text = "".join((ROOT / "sql" / f"{file}.sql").read_text(encoding="utf-8").split())
    assert f"'{pattern.replace(' ', '')}'" in text.replace("'||'", "")


def test_an_export_does_not_add_a_total_to_its_species(db, tmp_path):
    [study] = column(db, "select study from studies")
    with pytest.raises(sharkmort.SharkmortError, match="All_sharks holds a"):
        sharkmort.export("jabba", study, tmp_path / "a.csv", db, region="species", species="all")
