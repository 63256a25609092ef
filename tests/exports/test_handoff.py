"""Indices, errors, and fleets with their own landings and units, as the models take them."""

import math

import pytest

import sharkmort
from tests.exports.test_assessment_models import END, log_se, numbers
from tests.helpers import build_study

STUDY = """
data = [
    { kind = "catch_history", file = "landings.csv", set = { vintage = 2020-02-15 } },
    { kind = "releases", file = "releases.csv" },
    { kind = "survey_index", file = "indices.csv" },
    { kind = "survey_biomass", file = "biomass.csv", set = { species = "Dogfish" } },
    { kind = "survey_stations", file = "hauls.csv", wide = { weight_kg = ["ray"] } },
    { kind = "survey_strata", file = "strata.csv" },
]
swept_area = [{ name = "swept" }]
mortality = [{ name = "half", rates = { any = 0.5 } }]
biomass = [{ name = "trawl survey" }]
[[removals]]
name = "own landings"
[[removals.fleets]]
name = "trawl"
landings = { fishery = "trawl" }
releases = { area = "sea", species = "dogfish" }
mortality = "half"
gear = "any"
[[removals.fleets]]
name = "anglers"
releases = { area = "shore" }
mortality = "half"
gear = "any"
[[removals]]
name = "two species"
fleets = [{ releases = { area = "sea" }, mortality = "half", gear = "any" }]
[[removals]]
name = "weighed"
[[removals.fleets]]
releases = { area = "shore" }
mortality = "half"
gear = "any"
mean_weight_kg = 5
mean_weight_cv = 0.4
"""
FILES = {
    "landings": """
        year,species,fishery,component,catch_t
        2017,dogfish,trawl,landings,90
        2018,dogfish,trawl,landings,100
        2019,dogfish,trawl,landings,110
        2019,dogfish,trawl,live discards,3
        2020,dogfish,trawl,landings,10
    """,
    "releases": """
        year,species,area,weight_kg,number,cv
        2017,dogfish,sea,0,,0
        2018,dogfish,sea,10000,,0.3
        2019,dogfish,sea,20000,,0.2
        2020,dogfish,sea,10000,,0.3
        2018,skate,sea,30000,,0.1
        2017,dogfish,shore,,2000,0.5
        2018,dogfish,shore,,4000,0.5
        2019,dogfish,shore,,6000,0.5
        2020,dogfish,shore,,6000,0.5
    """,
    "indices": """
        survey,species,year,value,cv,se
        =longline,dogfish,2016,9,0.1,
        =longline,dogfish,2017,0,,
        =longline,dogfish,2018,2,0.2,
        =longline,dogfish,2019,4,,1
        bare,ray,2018,7,0,
    """,
    "strata": "stratum,area,area_km2\na,east,1000\nb,west,500\nc,west,500\n",
    "hauls": "year,stratum,swept_km2,ray\n"
    + "".join(
        f"{year},{stratum},1,{kg}\n"
        for year, strata in {2017: "a", 2018: "ab", 2019: "abc"}.items()
        for stratum in strata
        for kg in ((200,) if stratum == "c" else (100, 300))
    ),
    "biomass": """
        year,area,biomass_t,cv
        2017,east,300,0.1
        2017,west,400,0.1
        2018,east,350,0.1
        2019,east,600,0.1
        2019,west,800,0.1
    """,
}


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    folder = tmp_path_factory.mktemp("handoff")
    db = build_study(folder, STUDY, **FILES)
    return lambda form, out="out.csv", **flags: sharkmort.export(
        form, "test", folder / out, db, **flags
    )


def test_landings_discards_units_and_indices_need_no_editing(export):
    done = export("ss3", index="all")
    assert numbers(done.path.read_text()) == [
        [2017, 1, 1, 90, 0.01],
        [2018, 1, 1, 100, 0.01],
        [2019, 1, 1, 110, 0.01],
        *([year, 1, 2, year - 2016, log_se(0.25)] for year in (2017, 2018, 2019)),
        END,
        *([1, 1, 0, 0], [2, 0, 0, 0], [3, 1, 0, 0], [4, 1, 0, 0]),
        [2018, 7, 3, 2, log_se(0.2**2)],
        [2019, 7, 3, 4, log_se(0.25**2)],
        [2017, 7, 4, 700, log_se((50 / 700) ** 2)],
        [2019, 7, 4, 1400, log_se((100 / 1400) ** 2)],
        END,
        [1],
        [1, 1, -2],
        [2018, 7, 1, 10, log_se(0.09)],
        [2019, 7, 1, 20, log_se(0.04)],
        END,
    ]
    notes = " ".join(done.notes)
    for words in (
        "only part of a year: 2020",
        "anglers, in thousands of animals",
        "a discard mortality of 0.5",
        "rows of landings.csv as live discards that no fleet counts",
        "left out in 2017, as it is 0",
        "left out in 2018, as it is unknown, withheld or of only some areas",
    ):
        assert words in notes


def test_all_deaths_in_the_catch_leave_no_discard_block(export):
    rows = numbers(export("ss3", catch="dead", from_year=2018, to_year=2018).path.read_text())
    assert rows[0] == [2018, 1, 1, 105, log_se((1.5 / 105) ** 2)]
    assert rows[2:] == [END, [0]]


def test_a_discard_of_zero_has_a_row_under_a_standard_error(export):
    rows = numbers(export("ss3", discard_error="normal_se").path.read_text())
    assert rows[-5:-1] == [[1, 1, -1], [2017, 7, 1, 0, 3], [2018, 7, 1, 10, 3], [2019, 7, 1, 20, 4]]


def test_a_sum_of_species_keeps_its_error(export):
    done = export("ss3", rule="two species", species="all", from_year=2018, to_year=2018)
    assert numbers(done.path.read_text())[0] == [2018, 1, 1, 20, log_se(((1.5 + 1.5) / 20) ** 2)]


def test_discards_keep_the_error_of_their_mean_weight(export):
    rows = numbers(export("ss3", rule="weighed", to_year=2017).path.read_text())
    assert rows[-2] == [2017, 7, 1, 10, log_se(0.5**2 + 0.4**2)]


def test_jabba_gets_a_table_for_each_argument(export):
    flags = {"rule": "two species", "species": "dogfish", "to_year": 2019}
    out = export("jabba", catch_cv=True, index="=longline", **flags).path

    def table(name):
        return out.with_stem(f"out_{name}").read_text().split()

    def se(cv):
        return f"{math.sqrt(math.log(1 + cv**2)):.8g}"

    assert table("cpue") == ["Year,longline", "2017,NA", "2018,2", "2019,4"]
    assert table("se") == ["Year,longline", "2017,NA", f"2018,{se(0.2)}", f"2019,{se(0.25)}"]
    assert table("cv") == ["Year,CV", "2017,0.01", f"2018,{se(0.3)}", f"2019,{se(0.2)}"]


def test_a_trawl_survey_is_no_index_where_it_missed_an_area(export):
    done = export("ss3", index="swept", index_species="ray")
    assert [row for row in numbers(done.path.read_text()) if row[1:3] == [7, 3]] == [
        [2018, 7, 3, 300, log_se((100**2 + 50**2) / 300**2)],
        [2019, 7, 3, 400, log_se((100**2 + 50**2) / 400**2)],
    ]
    for words in ("left out in 2017", "in 2018, up to 25.0% of its area", "one haul in 2019"):
        assert words in " ".join(done.notes)


def test_live_discards_of_a_catch_history_are_said_to_be_left_out(export):
    done = export("jabba", source="catch_history")
    assert done.path.read_text().endswith("2019,110\n")
    assert any("live discards of 2019 are not counted" in note for note in done.notes)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ({"fleet_measure": "anglers=weight_kg"}, "anglers: it has no estimate in this measure"),
        ({"fleet_measure": ["angler=number"]}, "Did you mean 'anglers'"),
        ({"index": "bare"}, "--index-species"),
        ({"index": "bare", "index_species": "ray"}, "--index-cv"),
    ],
)
def test_what_cannot_be_written_is_refused(export, flags, words):
    with pytest.raises(sharkmort.SharkmortError, match=words):
        export("ss3", **flags)
