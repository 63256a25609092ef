import pytest

from tests.helpers import build_study, column, one, query, refusal

DATA = '[[data]]\nkind = "catch_history"\nfile = "{}.csv"\n'

# Each region shows one thing.
CATCH = """
    region,vintage,year,species,fishery,component,catch_t,number
    vintages,2021-06-01,2020,dogfish,,,100,
    vintages,2021-06-01,2021,dogfish,,,40,
    vintages,2021-06-01,2020,sleeper,,,0,
    vintages,2021-06-01,2021,sleeper,,,10,
    vintages,2021-12-31,2020,dogfish,,,110,
    vintages,2021-12-31,2021,dogfish,,,90,
    vintages,2021-12-31,2020,sleeper,,,10,
    vintages,2021-12-31,2021,sleeper,,,30,
    loose,2020.0,2019,skate,,,1,
    loose,2020.0,2020,skate,,,2,
    loose,2021-03,2019,skate,,,3,
    loose,2021-03,2020,skate,,,4,
    loose,11/28/2020,2019,skate,,,5,
    loose,11/28/2020,2020,skate,,,6,
    parts,,2020,complete,,total,100,
    parts,,2020,complete,cod,total,75,
    parts,,2020,complete,pollock,total,25,
    parts,,2020,complete,cod,Retained,15,
    parts,,2020,complete,cod,Discarded,60,
    parts,,2020,complete,pollock,landings,5,
    parts,,2020,complete,pollock,discards,20,
    parts,,2020,fisheries,cod,total,7,
    parts,,2020,fisheries,cod,landings,2,
    parts,,2020,fisheries,pollock,discards,4,
    parts,,2020,mixed,,landings,3,
    parts,,2020,mixed,cod,discards,8,
    parts,,2020,mixed,pollock,discards,9,
    parts,,2020,blank_total,,total,,
    parts,,2020,blank_total,cod,total,6,
    parts,,2020,landed,,total,50,
    parts,,2020,landed,,landings,10,
    parts,,2020,counted,,total,,12
"""
GROUP = """
    region,vintage,year,catch_t
    vintages,,2020,1000
    vintages,2021-12-31,2020,600
"""
LIMITS = """
    region,year,species,management_group,OFL,ABC,TAC
    vintages,2020,,,160,115,100
    vintages,2020,dogfish,,100,75,
    vintages,2020,,Other,,,700
    vintages,2022,,,160,115,100
"""
RESEARCH = """
    region,year,survey,species,catch_t,number
    vintages,2020,trawl,,3,
    vintages,2020,trawl,dogfish,2,
    vintages,2020,slope,dogfish,3,
    vintages,2020,longline,,,40
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    kinds = {"group": "group_catch", "limits": "adopted_limits", "research": "research_catches"}
    others = "".join(f'[[data]]\nkind = "{k}"\nfile = "{name}.csv"\n' for name, k in kinds.items())
    return build_study(
        tmp_path_factory.mktemp("catch"),
        DATA.format("catch") + DATA.format("unnamed") + others,
        catch=CATCH,
        unnamed="region,year,catch_t\nunnamed,2020,9",
        group=GROUP,
        limits=LIMITS,
        research=RESEARCH,
    )


def pairs(db, sql):
    return dict(row.values() for row in query(db, sql))


def test_only_the_latest_vintage_is_added_up(db):
    assert column(db, "select sum(catch_t) from catch_latest where region = 'vintages'") == [240]


def test_a_total_is_never_added_to_its_parts(db):
    found = pairs(db, "select species, catch_t from catch_by_species where region = 'parts'")
    assert found == {
        "complete": 100,
        "fisheries": 11,
        "mixed": 20,
        "blank_total": 6,
        "landed": 50,
        "counted": None,
    }
    assert one(db, "from catch_totals where region = 'parts'")["species_missing"] == 1


def test_a_file_without_species_is_of_all_together(db):
    found = pairs(db, "select species, catch_t from catch_by_species where region = 'unnamed'")
    assert found == {"all species": 9}


def test_a_filter_reaches_the_parts(db):
    found = pairs(
        db,
        """select species, sum(catch_t)
        from catch_selected('test', catch_where('component', ['landings'])) group by species""",
    )
    assert found == {"complete": 20, "fisheries": 2, "mixed": 3, "landed": 10}


def test_a_year_that_had_not_ended_is_a_part_year(db):
    found = pairs(db, "select vintage, year from catch_totals where partial_year")
    assert found == {"2021-06-01": 2021, "2020": 2020, "2020-11-28": 2020}


def test_a_vintage_may_be_a_year_or_a_month(db):
    found = pairs(db, "select vintage, is_latest from catch_totals where region = 'loose'")
    assert found == {"2020": False, "2020-11-28": False, "2021-03": True}


def test_shares(db):
    sql = "select species, share from catch_species_shares where region = 'vintages' and is_latest"
    assert pairs(db, sql) == pytest.approx({"dogfish": 200 / 240, "sleeper": 40 / 240})
    sql = "select fishery, share from catch_fishery_shares where species = 'complete'"
    assert pairs(db, sql) == {"cod": 0.75, "pollock": 0.25}
    sql = "select is_latest, share_of_group from catch_totals where group_catch_t > 0"
    assert pairs(db, sql) == {False: 0.1, True: 0.2}


def test_discard_rates_come_from_the_components(db):
    found = pairs(db, "select species, discarded from catch_discard_rates")
    assert found == pytest.approx(
        {"complete": 0.8, "mixed": 0.85, "landed": 0.8, "fisheries": None}
    )


def test_a_change_from_zero_has_no_percentage(db):
    changes = "from catch_vintage_changes where region = 'vintages' and year = 2020"
    dogfish, sleeper = query(db, changes + " order by species")
    assert (dogfish["change_t"], dogfish["change"]) == pytest.approx((10, 0.1))
    assert (sleeper["change_t"], sleeper["change"]) == (10, None)
    assert "zero" in sleeper["reason"]


def test_each_limit_meets_its_own_catch(db):
    found = query(db, "from catch_against_limits order by year, species, management_group")
    assert [(row["catch_t"], row["exceeded"]) for row in found] == [
        (110, "OFL"),
        (600, "none"),
        (120, "ABC"),
        (None, None),
    ]


def test_research_catches_keep_weights_and_numbers_apart(db):
    found = one(db, "from research_catch_totals")
    assert (found["catch_t"], found["number"], found["ratio_to_fishery"]) == (6, 40, 0.05)


def test_sound_data_raise_no_warning(db):
    assert column(db, "select message from warnings") == []


FAULTY = """
    region,vintage,year,species,fishery,component,catch_t,extract
    copied,,2018,a,,,12,
    copied,,2019,a,,,30,
    copied,,2020,a,,,21,
    copied,,2018,b,,,12,
    copied,,2019,b,,,30,
    copied,,2020,b,,,21,
    steady,,2018,a,,,1,
    steady,,2019,a,,,1,
    steady,,2020,a,,,2,
    steady,,2018,b,,,1,
    steady,,2019,b,,,1,
    steady,,2020,b,,,2,
    short,,2020,a,,total,100,
    short,,2020,a,,landings,20,
    short,,2020,a,,discards,70,
    rounded,,2020,a,,total,100,
    rounded,,2020,a,cod,total,20,
    rounded,,2020,a,pollock,total,79,
    complex,,2020,a,,,120,
    complex,,2020,b,,,31,
    complex,,2020,Sharks,,,151,
    twice,,2020,a,,,5,
    twice,,2020,a,,,6,
    extracts,,2020,a,,,5,May
    extracts,,2020,a,,,6,June
    dropped,2021-01-01,2020,a,,,5,
    dropped,2021-01-01,2020,b,,,6,
    dropped,2022-01-01,2020,a,,,7,
    undated,,2020,a,,,5,
    undated,2022-01-01,2020,a,,,7,
    gap,,2020,a,cod,,7,
    gap,,2020,a,pollock,,NA,
    blank,,2019,a,,,9,
    blank,,2020,a,,,,
    blank,,2020,a,cod,,2,
    unnamed,,2019,a,cod,,8,
    unnamed,,2019,a,pollock,,50,
    unnamed,,2020,a,cod,,9,
    unnamed,,2020,a,,,60,
    summed,,2020,a,cod,,70,
    summed,,2020,a,pollock,,20,
    summed,,2020,a,groundfish,,90,
"""


def test_errata_are_warned_of(tmp_path):
    db = build_study(
        tmp_path,
        DATA.format("catch")
        + DATA.format("wide")
        + 'wide = { catch_t = ["a", "b"] }\nset = { region = "wide" }\n'
        + '[[data]]\nkind = "group_catch"\nfile = "group.csv"\n'
        + '[[data]]\nkind = "adopted_limits"\nfile = "limits.csv"',
        limits="year,quota\n2020,5\n",
        catch=FAULTY,
        wide="Year,a,b,Total\n2019,10,20,31\n2020,11,25,46\n",
        group="region,year,catch_t\nelsewhere,2020,5\n",
    )
    found = query(
        db, "from warnings where regexp_matches(code, '^catch|keys') order by code, message"
    )
    expected = [
        ("catch_above_group", "in elsewhere matches no catch history"),
        ("catch_file_without_amounts", "gives ofl_t, abc_t or tac_t"),
        ("catch_parts_do_not_sum", "in unnamed do not add up to the total: 9 against 60 t in 2020"),
        ("catch_parts_do_not_sum", "in short do not add up to the total: 90 against 100 t in 2020"),
        ("catch_repeated_series", "a in copied repeats that of b from 2018 to 2020"),
        ("catch_row_does_not_sum", "2020 add up to 36 t, but the line gives a total of 46 t"),
        ("catch_rows_added", "in extracts in 2020"),
        ("catch_superseded", "no vintage are passed over for the dated catch history in undated"),
        ("catch_superseded", "in dropped (vintage 2022-01-01) lacks what an earlier one has: b"),
        ("catch_total_as_part", "a, groundfish in summed is the sum of the other rows"),
        ("catch_total_as_species", "Sharks in complex"),
        ("catch_unknown", "In 2020, the catch of a in blank has an empty total"),
        ("catch_unknown", "In 2020, the catch of a in gap has a part that is not given"),
        ("repeated_keys", "This catch is also on line 23"),
    ]
    assert [row["code"] for row in found] == [code for code, _ in expected]
    for row, (_, words) in zip(found, expected, strict=True):
        assert words in row["message"]
    assert (found[5]["file"], found[5]["line"]) == ("wide.csv", 3)


def test_two_undated_extracts_and_contradictory_limits_are_refused(tmp_path):
    said = refusal(
        tmp_path,
        DATA.format("extract*"),
        extract_may="year,species,catch_t\n2020,a,5\n",
        extract_oct="year,species,catch_t\n2020,a,6\n",
    )
    assert "This catch is given twice: also on line 2 of extract_may.csv" in said
    assert "give each its `vintage`" in said
    limits = '[[data]]\nkind = "adopted_limits"\nfile = "limits.csv"'
    said = refusal(tmp_path, limits, limits="year,abc_t\n2020,5\n2020,6\n")
    assert "The ABC of the complex in 2020 is given twice" in said
