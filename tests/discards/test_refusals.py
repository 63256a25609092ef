"""Data and rules that would give a wrong number are refused, by file and line."""

import pytest

from tests.helpers import build_study, column, one, query, refusal

TRIPS = "trip,year,area,kept_kg\nA,2020,north,10\nB,2020,north,30\n"
CATCH = "trip,species,fate,number\nA,shark,dead,1\n"
FLEET = "year,area,trips,hauls,kept_kg\n2020,north,10,40,200\n"
TOTALS = "year,area,trips,kept_kg,species,fate,number,number_variance\n"
KINDS = {"fleet": "fleet_totals", "totals": "observer_totals", "weights": "length_weight"}
BY_AREA = 'per = "kept_kg"\nstrata = ["area"]\n'


def study(rule=BY_AREA, **changed):
    files = {"trips": TRIPS, "catch": CATCH, "fleet": FLEET} | changed
    files = {name: text for name, text in files.items() if text}
    blocks = [f'[[data]]\nkind = "{KINDS.get(n, n)}"\nfile = "{n}.csv"\n' for n in files]
    toml = "".join(blocks) + f'[[discards]]\nname = "r"\ninterval = "normal"\n{rule}'
    return {"toml": toml, **files}


HAULS = "trip,haul\nA,1\nA,2\nB,1\n"
LIVE = "2020,north,2,40,shark,live,1,9\n"
ANOTHER_RULE = '[[discards]]\nname = "{}"\n{}\n'
# A build lists all the faults of one stage, so each study has several.
BAD_DATA = {
    "repeated ids": (
        study(
            trips=TRIPS + "A,2021,x,1\n",
            hauls=HAULS + "A,2\n",
            catch="haul,species,fate\n1,shark,dead\n",
            weights="species,a,b\nshark,1e-5,3\nshark,2e-5,3\n",
        ),
        "trips.csv, line 4, column 'trip', value 'A': Duplicate id",
        "hauls.csv, line 5, column 'haul', value '2': Duplicate id",
        "weights.csv, line 3, column 'species', value 'shark': This length-weight relation",
    ),
    "ids that restart": (
        study(
            'per = "trips"',
            trips="trip,year,vessel\n1,2020,V\n2,2020,V\n2,2020,W\n",
            catch="trip,year,species,fate\n1,2019,shark,dead\n1,2020,shark,dead\n",
        ),
        "If each vessel numbers its own, join the two headers in every file",
        "catch.csv, line 2, column 'year', value '2019': The year of this catch is 2019, and",
    ),
    "unknown ids": (
        study(
            hauls=HAULS,
            catch="trip,haul,species,fate\nB,2,shark,dead\nZ,,shark,dead\n,1,shark,dead\nA,02,ray,dead",
        ),
        "catch.csv, line 4, column 'haul', value '1': Several trips have a haul with this id",
        "catch.csv, line 2, column 'haul', value '2': No file of hauls has this haul on trip B",
        "catch.csv, line 3, column 'trip', value 'Z'",
        "No file of hauls has this haul on trip A, but one has the haul 2. Spell the ids alike",
    ),
    "empty cells": (
        study(
            BY_AREA
            + ANOTHER_RULE.format("by_haul", 'per = "hauls"')
            + ANOTHER_RULE.format("none", 'per = "trips"\nwhere = { area = "North" }'),
            trips=TRIPS + "C,2020,,5\nD,2020,north,\n",
            hauls=HAULS + "Z,1\n",
            fleet=FLEET + "2020,,1,1,5\n",
        ),
        "trips.csv, line 4, rule 'r', column 'area'",
        "trips.csv, line 5, rule 'r', column 'kept_kg'",
        "hauls.csv, line 5, rule 'r', column 'year'",
        "fleet.csv, line 3, rule 'r', column 'area'",
        "catch.csv, line 2, rule 'by_haul', column 'haul': This discard names no haul",
        "rule 'none': `where` selects no observed fishing",
    ),
    "a rule that does not fit the files": (
        study(
            'per = "effort"\nunit = "haul"\nrecorded_from = { ray = 2020 }\n'
            'where = { species = "shak", sex = "M" }',
            catch="trip,species,fate,sex\nA,shark,dead,F\n",
        ),
        "`per` names effort, which no file of fleet_totals has",
        "needs observed hauls",
        "names the species 'ray'",
        "selects no species. Did you mean 'shark'",
        "selects no catch by its sex",
    ),
    "hauls without trips": (
        study(trips=None, hauls="year,area,kept_kg\n2020,north,5\n", catch=None),
        "the hauls name none. Name the header of the trips",
        'or say unit = "haul"',
    ),
    "trip numbers that each vessel starts again": (
        study(
            'per = "trips"',
            trips=None,
            hauls="vessel,trip,haul,year\nV,1,a,2020\nV,2,b,2020\nW,1,c,2020\nW,2,d,2020\n",
            catch=None,
        ),
        "The hauls of 2 of the 2 trips, such as '1', lie in more than one vessel",
    ),
    "impossible rows": (
        study(
            weights="species,a,b\nshark,0.01,3\n", totals=TOTALS + "2020,x,0,40,shark,live,1,9\n"
        ),
        "for grams, divide",
        "come from no observed trips",
    ),
    "totals that overlap": (
        study(totals=TOTALS + LIVE + LIVE + "2020,north,3,40,shark,dead,1,9\n"),
        "line 2, rule 'r': This stratum has observed trips or hauls too",
        "line 3, rule 'r': This stratum, species and fate has a row already; see line 2",
        "line 4, rule 'r': The observed fishing of this stratum differs from that on line 2",
    ),
}
BAD_RULES = {
    'strata = ["species"]': "describes the catch",
    'where = { fate = "dead" }': "would make the other fate 0",
    "suspect_trip_undersized = 5": "add that key",
    'pool = { min_units = 5, steps = [{ area = "all" }] }': "not in `strata`",
    'estimator = "combined_ratio"\npool = { min_units = 5, steps = [{ year = 1 }] }': "`pool`",
    'estimator = "delta_lognormal"\ncluster = "vessel"': "remove `cluster`",
    'unit = "haul"': 'needs unit = "trip"',
    "resamples = 2000000": "less than or equal to 1000000",
}


@pytest.mark.parametrize("case", BAD_DATA)
def test_bad_data(tmp_path, case):
    files, *faults = BAD_DATA[case]
    message = refusal(tmp_path, **files)
    assert [fault for fault in faults if fault not in message] == []


@pytest.mark.parametrize("keys", BAD_RULES)
def test_keys_that_do_not_fit_together(tmp_path, keys):
    assert BAD_RULES[keys] in refusal(tmp_path, **study(f'per = "trips"\n{keys}'))


def test_a_file_of_weights_gives_no_numbers_and_a_logbook_counts_its_trips(tmp_path):
    files = study(
        'per = "trips"\nwhere = { area = "north" }',
        catch="trip,haul,species,fate,weight_kg\nA,7,shark,dead,6\n",
        fleet="trip,year\nA,2020\nA,2020\nB,2020\nC,2020\n",
    )
    db = build_study(tmp_path, **files)
    row = one(db, "from discard_totals")
    assert (row["measure"], row["units_fleet"], row["estimate"]) == ("weight_kg", 3, 9)
    assert "The fleet totals have no area" in " ".join(column(db, "select message from warnings"))


def test_a_trip_whose_hauls_lie_in_two_strata_is_a_unit_in_each(tmp_path):
    files = study(
        'per = "hooks"\nstrata = ["area"]',
        trips=None,
        hauls="trip,haul,year,area,hooks\nA,1,2020,north,10\nA,2,2020,south,5\n"
        "A,3,2020,south,15\nB,4,2020,north,10\nB,5,2020,north,5\n",
        catch="trip,haul,species,fate\n,2,shark,dead\nA,3,shark,dead\nB,,shark,dead\n",
        fleet="year,area,hooks\n2020,north,100\n2020,south,100\n",
    )
    rows = query(build_study(tmp_path, **files), "from discard_strata where fate = 'dead'")
    assert [(row["units_observed"], row["estimate"]) for row in rows] == [(2, 4), (1, 10)]


def test_a_supplied_variance_holds_only_for_its_own_stratum(tmp_path):
    rows = LIVE + "2020,north,2,40,shark,dead,2,16\n2020,south,3,60,shark,live,4,25\n"
    more = '[[discards]]\nname = "{}"\nbased_on = "r"\n{}\n'
    rule = BY_AREA + more.format("assumed", "supplied_correlation = 0.5")
    files = study(
        rule + more.format("merged", "strata = []"), trips=None, catch=None, totals=TOTALS + rows
    )
    db = build_study(tmp_path, **files | {"fleet": FLEET + "2020,south,10,40,300\n"})
    found = {
        (row["rule"], row["fate"]): (row["estimate"], row["variance"])
        for row in query(db, "from discard_years")
    }
    assert found["r", "live"] == pytest.approx((25, 34))
    assert found["r", "total"] == (pytest.approx(35), None)
    assert found["assumed", "total"] == pytest.approx((35, 34 + 16 + 2 * 0.5 * 3 * 4))
    assert found["merged", "live"] == (pytest.approx(25), None)
    assert found["merged", "dead"] == (pytest.approx(10), None)
