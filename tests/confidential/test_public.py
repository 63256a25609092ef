"""What a public study shows and says."""

from contextlib import closing

import pytest

import sharkmort
from sharkmort.confidential.public import public_study
from sharkmort.store.database import open_database
from sharkmort.store.queries import fetch_rows
from tests.helpers import build_study, write_study
from tests.reports.reading_back import tables_in, text_in

# The example of docs/reports.md, and a second year in which the fleet of the west was one vessel.
TRIPS = """
    trip,vessel,hull_mark,year,area
    TRIP-01,FV-Alpha,HX1,2020,north
    TRIP-02,FV-Bravo,HX2,2020,north
    TRIP-03,FV-Cobra,HX3,2020,north
    TRIP-04,FV-Delta,HX4,2020,north
    TRIP-05,FV-Alpha,HX1,2020,east
    TRIP-06,FV-Bravo,HX2,2020,east
    TRIP-07,FV-Cobra,HX3,2020,east
    TRIP-08,FV-Echo,HX5,2020,south
    TRIP-09,FV-Echo,HX5,2020,south
    TRIP-10,fv-echo,HX5,2020,south
    TRIP-11,FV-Foxtrot,HX6,2020,south
    TRIP-12,FV-Alpha,HX1,2021,north
    TRIP-13,FV-Bravo,HX2,2021,north
    TRIP-14,FV-Cobra,HX3,2021,north
    TRIP-15,FV-Echo,HX5,2022,south
"""
CATCH = """
    trip,species,fate,number,weight_kg
    TRIP-01,dogfish,dead,12,24
    TRIP-05,dogfish,dead,7,14
    TRIP-08,dogfish,dead,311,622
    TRIP-12,dogfish,dead,3,6
    TRIP-15,dogfish,dead,173,346
"""
FLEET = """
    year,area,trips,vessels
    2020,north,400,20
    2020,east,330,20
    2020,south,92,5
    2021,north,300,20
    2021,west,57,1
    2022,south,41,5
"""
DATA = """
    [[data]]
    kind = "trips"
    file = "trips.csv"
    [[data]]
    kind = "catch"
    file = "catch.csv"
    [[data]]
    kind = "fleet_totals"
    file = "fleet.csv"
    [[discards]]
    name = "base"
    per = "trips"
    strata = ["year", "area"]
"""
STUDY = f"""
    description = "Trips of FV-Echo were long."
    {DATA}
    [[discards]]
    name = "fewer"
    based_on = "base"
    description = "Without TRIP-04."
    where = {{ hull_mark = {{ not = "HX4" }}, vessel = {{ not = "FV-Delta" }} }}
    [[data]]
    kind = "tags"
    file = "tags.csv"
    [[survival]]
    name = "by_boat"
    by = "vessel"
    [[mortality]]
    name = "panel"
    method = "fixed"
    rates = {{ trawl = 0.5 }}
    [[removals]]
    name = "all"
    fleets = [{{ discards = "base", mortality = "panel", gear = "trawl" }}]
    [[harvest]]
    name = "limit"
    tier = 6
    removals = "all"
    years = {{ from = 2020, to = 2022 }}
"""
TAGS = "tag,days,died,vessel\n1,30,0,FV-Alpha\n2,30,0,FV-Alpha\n3,30,0,FV-Bravo\n4,30,0,FV-Bravo\n"
IDS = ("fv-", "trip-", "hx")
# The east and south of 2020, the fleet of the west, and 2022.
SECRETS = ("770", "7,153", "14,306", "7,093", "14,186", "7153", "7093")


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("public")
    return build_study(folder, STUDY, trips=TRIPS, catch=CATCH, fleet=FLEET, tags=TAGS)


def read_public(db, *relations):
    with closing(open_database(db)) as con:
        public = public_study(con, "test")
        names = relations or public.relations
        return {name: fetch_rows(con, public.relations[name]) for name in names}, public.statement


@pytest.fixture(scope="module")
def public(db):
    return read_public(db)


def dead(rows, *keys):
    return {
        tuple(row[key] for key in keys): row
        for row in rows
        if (row["rule"], row["fate"], row["measure"]) == ("base", "dead", "number")
    }


def test_the_worked_example(public):
    strata = dead(public[0]["discard_strata"], "year", "stratum")
    assert strata[2020, "area=north"]["estimate"] == 1200
    for area in ("south", "east"):
        row = strata[2020, f"area={area}"]
        assert (row["withheld"], row["reason"]) == (True, "Withheld as confidential")
        assert not [value for value in row.values() if type(value) is float]
    years = dead(public[0]["discard_estimates"], "year")
    assert years[2020,]["estimate"] == pytest.approx(1200 + 770 + 7153)
    # With the number seen as well, two equations would give the two withheld strata.
    assert years[2020,]["withheld_columns"] == ["observed"]
    assert years[2022,]["withheld"]


def test_a_fleet_of_one_vessel_is_not_given_away_by_the_share_left_out(public):
    assert dead(public[0]["discard_strata"], "year", "stratum")[2021, "area=west"]["withheld"]
    year = dead(public[0]["discard_estimates"], "year")[2021,]
    assert year["estimate"] == 300
    assert (year["unobserved_share"], year["units_fleet"]) == (None, None)


def test_what_is_built_on_a_withheld_year_is_withheld_or_left_out(public):
    relations, statement = public
    assert {row["year"] for row in relations["total_removals"] if row["withheld"]} == {2022}
    assert relations["harvest_totals"] == relations["harvest_catch"] == []
    assert "“by_boat” and “limit” are left out" in " ".join(statement)


def test_no_relation_holds_an_id(public):
    relations, _ = public
    assert not relations.keys() & {"trips", "catch", "fleet_totals", "discard_units", "parts"}
    assert len(relations["tags"]) == 4
    for name, rows in relations.items():
        assert not [mark for mark in IDS if mark in repr(rows).lower()], name


def test_the_paper_holds_no_id_and_no_withheld_number(db, tmp_path):
    private = text_in(sharkmort.report("test", tmp_path / "private.xlsx", db))
    assert "7093" in private
    assert "FV-Echo" in private
    text = text_in(sharkmort.report("test", tmp_path / "public.html", db, public=True))
    text = text.partition("SHA-256")[0]
    assert not [mark for mark in (*IDS, *SECRETS, "nan ") if mark in text.lower()]
    assert "9,123" in text
    assert "Of 12 strata in all rules and years" in text


def test_a_template_sees_no_more_than_the_paper_and_its_sums_are_withheld(db, tmp_path):
    (tmp_path / "own.j2").write_text(
        "{{ value('select count(*) from trips') }}"
        " {{ value('select count(*) from loaded_trips') }}\n"
        '{% call table(rows("select year, sum(estimate) as n from discard_strata'
        " where rule = 'base' and measure = 'number' group by all order by all\"),"
        ' [year(), number("n", "Discards")]) %}Sums.{% endcall %}'
    )
    path = sharkmort.report(
        "test", tmp_path / "a.xlsx", db, template=tmp_path / "own.j2", public=True
    )
    assert "0 0" in text_in(path).splitlines()
    assert tables_in(path)[0].column("Discards") == ["C", 300, "C"]


def test_unknown_vessels_are_said_to_be_unchecked(tmp_path):
    unknown = 'file = "trips.csv"\nignore = ["vessel", "hull_mark"]'
    study = DATA.replace('file = "trips.csv"', unknown)
    study += '[[discards]]\nname = "each"\nbased_on = "base"\nwhere = { year = 2021 }'
    db = build_study(tmp_path, study, trips=TRIPS, catch=CATCH, fleet=FLEET)
    relations, statement = read_public(db, "discard_strata")
    strata = dead(relations["discard_strata"], "year", "stratum")
    assert strata[2020, "area=south"]["estimate"] == pytest.approx(7153)
    assert strata[2022, "area=south"]["withheld"]  # one trip is one vessel
    assert "could not check the rule of three in 5 strata" in " ".join(statement)
    assert "Of 8 strata in all rules and years, 3 (37.5%) are withheld" in " ".join(statement)


def test_strata_that_are_vessels_are_not_named_and_nor_may_a_rule_be(tmp_path):
    study = DATA.replace('"area"]', '"hull_mark"]')
    fleet = "year,hull_mark,trips\n" + "".join(f"2020,HX{n},50\n" for n in range(1, 8))
    db = build_study(tmp_path, study, trips=TRIPS, catch=CATCH, fleet=fleet)
    relations, _ = read_public(db, "discard_strata", "discard_estimates", "sampling_coverage")
    assert relations["discard_strata"] == relations["sampling_coverage"] == []
    assert not dead(relations["discard_estimates"], "year")[2020,]["withheld"]
    sharkmort.build(write_study(tmp_path, study.replace('"base"', '"no_FV-Echo"')), db)
    with pytest.raises(sharkmort.InputError, match="This name holds 'FV-Echo'"):
        read_public(db)


def test_logbooks_of_two_vessels(tmp_path):
    study = """
        [[data]]
        kind = "survey_stations"
        file = "sets.csv"
        wide = { number = ["dogfish"] }
        [[data]]
        kind = "longline_logbooks"
        file = "logbooks.csv"
        [[survey_bycatch]]
        name = "halibut"
    """
    db = build_study(
        tmp_path,
        study,
        sets="year,haul,area,hooks,dogfish\n"
        + "".join(f"{y},{n},{a},100,2\n" for y in (2020, 2021) for n, a in enumerate("AABB")),
        logbooks="year,area,vessel,hooks\n2020,A,a,100\n2020,A,b,100\n2020,A,c,100\n2020,B,d,100\n"
        "2021,A,a,100\n2021,B,b,100\n",
    )
    relations, _ = read_public(db, "survey_bycatch_estimates", "survey_bycatch_strata")
    estimates = {row["year"]: row["estimate"] for row in relations["survey_bycatch_estimates"]}
    assert estimates == {2020: pytest.approx(8), 2021: None}
    assert all(row["withheld"] for row in relations["survey_bycatch_strata"])


@pytest.mark.parametrize(("column", "cell"), [("vessel_name", "FV-Alpha"), ("vessels", 2)])
def test_a_catch_history_of_single_vessels_is_left_out(tmp_path, column, cell):
    history = f"year,species,catch_t,{column}\n2020,dogfish,5,{cell}\n"
    db = build_study(tmp_path, '[[data]]\nkind = "catch_history"\nfile = "a.csv"', a=history)
    with closing(open_database(db)) as con:
        public = public_study(con, "test")
    assert not public.relations.keys() & {"catch_history", "catch_by_species", "harvest_specs"}
    assert "name vessels" in " ".join(public.statement)
