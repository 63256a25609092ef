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


def only_totals(rows, rule=BY_AREA):
    return study(rule, trips=None, catch=None, totals=TOTALS + rows)


HAULS = "trip,haul\nA,1\nA,2\nB,1\n"
LIVE = "2020,north,2,40,shark,live,1,9\n"
BAD_DATA = {
    "trips.csv, line 4, column 'trip', value 'A': Duplicate id": study(
        trips=TRIPS + "A,2021,x,1\n"
    ),
    "hauls.csv, line 5, column 'haul', value '2': Duplicate id": study(hauls=HAULS + "A,2\n"),
    "catch.csv, line 3, column 'trip', value 'Z'": study(catch=CATCH + "Z,shark,dead,1\n"),
    "No file of hauls has this haul on trip B": study(
        hauls=HAULS, catch="trip,haul,species,fate\nB,2,shark,dead\n"
    ),
    "Several trips have a haul with this id": study(
        hauls=HAULS, catch="haul,species,fate\n1,shark,dead\n"
    ),
    "catch.csv, line 2, rule 'r', column 'haul'": study('per = "hauls"', hauls=HAULS),
    "trips.csv, line 4, rule 'r', column 'area'": study(trips=TRIPS + "C,2020,,5\n"),
    "trips.csv, line 4, rule 'r', column 'kept_kg'": study(trips=TRIPS + "C,2020,north,\n"),
    "hauls.csv, line 5, rule 'r', column 'year'": study(hauls=HAULS + "Z,1\n"),
    "fleet.csv, line 3, rule 'r', column 'area'": study(fleet=FLEET + "2020,,1,1,5\n"),
    "`where` selects no observed fishing": study(BY_AREA + 'where = { area = "North" }'),
    "selects no species. Did you mean 'shark'": study(BY_AREA + 'where = { species = "shak" }'),
    "`per` names effort, which no file of fleet_totals has": study('per = "effort"'),
    "selects no catch by its sex": study(
        BY_AREA + 'where = { sex = "F" }', catch="trip,species,fate,sex\nA,shark,dead,F\n"
    ),
    "needs observed hauls": study('per = "hauls"'),
    "names the species 'ray'": study(BY_AREA + "recorded_from = { ray = 2020 }"),
    "second length-weight relation": study(weights="species,a,b\nshark,1e-5,3\nshark,2e-5,3\n"),
    "for grams, divide": study(weights="species,a,b\nshark,0.01,3\n"),
    "has a row already; see line 2": only_totals(LIVE + LIVE),
    "differs from that on line 2": only_totals(LIVE + "2020,north,3,40,shark,dead,1,9\n"),
    "come from no observed trips": only_totals("2020,north,,40,shark,live,1,9\n"),
    "would count twice": study(totals=TOTALS + LIVE),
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


@pytest.mark.parametrize("message", BAD_DATA)
def test_bad_data(tmp_path, message):
    assert message in refusal(tmp_path, **BAD_DATA[message])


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
    files = only_totals(rows, rule + more.format("merged", "strata = []"))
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
