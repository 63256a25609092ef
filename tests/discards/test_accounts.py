"""Files that are read rightly and could still be miscounted. Each case has a year of one study."""

from contextlib import closing

import pytest
from pytest import approx

import sharkmort
from sharkmort.exports.study_views import study_views
from sharkmort.pipeline.rows.balance import accounts_balance
from sharkmort.topics.handoff.catch_sources import read_source
from sharkmort.topics.handoff.choices import SeriesChoices
from sharkmort.tracing.explanations import explanation, matching
from tests.helpers import build_study, column, query, row_of

QUARTERS, BY_SPECIES, VESSELS, TWO_AREAS, ALIKE, CELLS, HOOKS, FISHING_YEAR = range(2001, 2009)
ZERO, HALF_WATCHED, OVERLAP, LEFT_OUT, PAST = range(2010, 2015)
SUBSAMPLED, SUMMED, MISADDED = 1996, 1998, 1999
SAMPLE = [2, 3, 4, 3]
GEARS = {"net": [[1, 2], [7, 6], [13, 10], [7, 12]], "trawl": [[6, 3], [5, 9], [12, 9], [14, 12]]}
PAST_TRIPS = [
    (f"{gear}{year}{n}", year, gear, n)
    for gear, years in GEARS.items()
    for year, counts in enumerate(years, start=PAST + 1)
    for n in counts
]


def csv(header, *rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n"


FILES = {
    "trips": csv(
        "trip,year,area,gear,kept_kg,effort",
        *(
            (f"{year}-{i}", year, "north", "", 100, 10)
            for year in (QUARTERS, BY_SPECIES, FISHING_YEAR, FISHING_YEAR + 1, OVERLAP, LEFT_OUT)
            for i in range(4)
        ),
        *(
            (f"{year}-{i}", year, "north", "", 100, 10)
            for year, n in {
                VESSELS: 2,
                TWO_AREAS: 2,
                ALIKE: 3,
                ZERO: 2,
                HALF_WATCHED: 2,
                SUBSAMPLED: 2,
            }.items()
            for i in range(n)
        ),
        *((trip, year, "north", gear, 100, 10) for trip, year, gear, _ in PAST_TRIPS),
    ),
    "hauls": csv(
        "trip,haul,date,area,sampled_fraction",
        *((f"{TWO_AREAS}-{i}", h, "", area, 1) for i in (0, 1) for h, area in enumerate("ns")),
        (f"{FISHING_YEAR + 1}-0", 0, f"{FISHING_YEAR}-10-20", "", 1),
        *((f"{HALF_WATCHED}-{i}", h, "", "", h) for i in (0, 1) for h in (0, 1)),
        *((f"{SUBSAMPLED}-{i}", 0, "", "", 0.25) for i in (0, 1)),
    ),
    # Half of two trips was watched, and none of a third.
    "hauls_watched": csv(
        "trip,haul,watched",
        *((f"{LEFT_OUT}-{i}", h, "yes" if h and i < 2 else "no") for i in range(3) for h in (0, 1)),
    ),
    "catch": csv(
        "trip,haul,species,fate,number,weight_kg",
        *(
            (f"{year}-{i}", "", "tope", "dead", n, n)
            for year in (QUARTERS, BY_SPECIES, FISHING_YEAR, OVERLAP)
            for i, n in enumerate(SAMPLE)
        ),
        *((f"{VESSELS}-{i}", "", "tope", "dead", n, n) for i, n in enumerate([2, 4])),
        *((f"{TWO_AREAS}-{n // 2}", n % 2, "tope", "dead", n + 1, 1) for n in range(4)),
        *((f"{ALIKE}-{i}", "", "tope", "dead", 1, 1) for i in range(3)),
        (f"{FISHING_YEAR + 1}-0", 0, "tope", "dead", 6, 6),
        (f"{LEFT_OUT}-0", 1, "tope", "dead", 6, 6),
        *((f"{SUBSAMPLED}-{i}", 0, "tope", "dead", n, n) for i, n in enumerate([2, 3])),
        (f"{ZERO}-0", "", "tope", "dead", 30, 0),
        (f"{ZERO}-1", "", "tope", "live", 0, 4),
        *((f"{HALF_WATCHED}-{i}", 1, "tope", "dead", n, n) for i, n in enumerate([2, 8])),
        *((trip, "", "tope", "live", n, n) for trip, *_, n in PAST_TRIPS),
    ),
    "observer_totals": csv(
        "year,lat,trips,effort,species,fate,number",
        (CELLS, 32.5, 2, 1000, "tope", "dead", 6),
        (CELLS, 37.5, 2, 1000, "skate", "dead", 2),
        (HOOKS, 32.5, "", 4000, "tope", "dead", 12),
    ),
    "fleet_years": csv(
        "year,trips,effort",
        *((year, 40, 400) for year in (QUARTERS, FISHING_YEAR, FISHING_YEAR + 1, ZERO, OVERLAP)),
        (LEFT_OUT, 40, 400),
        (CELLS, 40, 20_000),
        (HOOKS, "", 40_000),
        (HALF_WATCHED, 2, 20),
        (SUBSAMPLED, 2, 20),
    ),
    "fleet_quarters": csv(
        "year,quarter,trips,effort",
        *((QUARTERS, q, n, 10 * n) for q, n in enumerate([12, 9, 11, 8], start=1)),
        (OVERLAP, 1, 10, 100),
    ),
    "fleet_areas": csv(
        "year,area,effort",
        *((year, *row) for year in (SUMMED, MISADDED) for row in (("n", 300), ("s", 100))),
        (SUMMED, "", 400),
        (MISADDED, "", 405),
    ),
    "fleet_species": "year,species,trips,effort\n1997,hake,40,400\n1997,ling,31,310\n",
    "fleet_landings": csv(
        "trip,date,species,kept_kg,effort,price",
        *(
            (trip, f"{BY_SPECIES}-03-1{trip}", name, kg + trip, 10, kg / 7)
            for trip in range(8)
            for name, kg in (("hake", 300), ("ling", 120), ("monk", 40))
        ),
    ),
    "fleet_logbook": csv(
        "vessel,trip,year,area,kept_kg",
        *((vessel, trip, VESSELS, "north", 100) for vessel in "ABC" for trip in range(4)),
        *(("A", trip, TWO_AREAS, area, 50) for trip in (8, 9) for area in "ns"),
        *(("A", trip, ALIKE, "north", 100) for trip in range(100, 400)),
        ("A", 500, ALIKE, "", 100),
    ),
    "fleet_gears": csv(
        "year,gear,kept_kg", *((PAST + i, gear, 3000) for i in range(5) for gear in GEARS)
    ),
}
KINDS = {"fleet": "fleet_totals", "observer": "observer_totals"}
KEYS = {"hauls_watched": 'where = { watched = "yes" }\n'}
STUDY = "".join(
    f'[[data]]\nkind = "{KINDS.get(kind := name.split("_")[0], kind)}"\nfile = "{name}.csv"\n'
    + KEYS.get(name, "")
    for name in FILES
) + (
    f"""
[[discards]]
name = "effort"
per = "effort"
where = {{ year = {{ not = [{VESSELS}, {TWO_AREAS}, {ALIKE}] }} }}
[[discards]]
name = "trips"
per = "trips"
strata = ["area"]
interval = "normal"
where = {{ year = [{VESSELS}, {TWO_AREAS}, {ALIKE}], area = ["north", "n", "s"] }}
[[discards]]
name = "kept"
per = "kept_kg"
strata = ["area"]
where = {{ year = {TWO_AREAS} }}
[[discards]]
name = "past"
per = "kept_kg"
strata = ["gear"]
where = {{ year = {{ from = {PAST} }}, species = "tope" }}
backcalculate = {{ years = {{ from = {PAST}, to = {PAST} }}, rate = "median_of_years" }}
resamples = 500
"""
)


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("accounts"), STUDY, **FILES)


def found(db, year, rule="effort", fate="dead", measure="number"):
    keys = {"rule": rule, "species": "tope", "fate": fate, "measure": measure, "year": year}
    return row_of(db, "discard_estimates", **keys)


def said(db, code):
    rows = query(db, "from warnings where code = ?", code)
    return " ".join(f"{row['file']}:{row['line']} {row['message']}" for row in rows)


@pytest.mark.parametrize(
    ("year", "rule", "right"),
    [
        (QUARTERS, "effort", 12 / 40 * 400),
        (BY_SPECIES, "effort", 12 / 40 * 80),
        (VESSELS, "trips", 3 * 12),
        (TWO_AREAS, "trips", 1 + 2 + 3 + 4),
        (TWO_AREAS, "kept", 1 + 2 + 3 + 4),
        (CELLS, "effort", 6 / 2000 * 20_000),
        (HOOKS, "effort", 12 / 4000 * 40_000),
        (LEFT_OUT, "effort", 6 / (5 + 5 + 10) * 400),
        (FISHING_YEAR, "effort", 12 / 40 * 400),
        (FISHING_YEAR + 1, "effort", 6 / 40 * 400),
    ],
)
def test_the_right_value(db, year, rule, right):
    assert found(db, year, rule)["estimate"] == approx(right)


def test_what_was_inferred_is_said(db):
    assert "fleet_years.csv:2 Rows that equal the sum" in said(db, "totals_of_other_rows")
    assert "fleet_years.csv:6 Rows overlap more detailed rows" in said(db, "overlapping_rows")
    assert "repeats its effort on the row of each species" in said(db, "repeated_amounts")
    assert "fleet_species.csv has other numbers of trips for each" in said(db, "discard_plan")
    assert not said(db, "rows_repeat_units")
    assert "counted in the year of the trip" in said(db, "hauls_in_another_year")
    assert "differ in lat give the same amounts" in said(db, "discard_plan")
    assert "fleet_logbook.csv:None Fleet totals are left out" in said(db, "discard_omissions")


def test_one_total_that_is_off_hides_no_other(db):
    assert found(db, SUMMED)["denominator_fleet"] == 400
    assert "fleet_areas.csv:7 Rows overlap" in said(db, "overlapping_rows")


def test_totals_of_effort_alone_invent_no_count_and_no_variance(db):
    row = found(db, HOOKS)
    assert (row["units_observed"], row["variance"], row["basis"]) == (None, None, "observed")
    assert row["reason"].startswith("Observer totals give no variance")


def test_a_zero_that_its_row_contradicts_is_unknown(db):
    assert found(db, ZERO)["estimate"] == 600
    assert found(db, ZERO, measure="weight_kg")["reason"] == "A discard's weight is missing"
    assert found(db, ZERO, fate="live")["reason"] == "A discard's number is missing"
    assert "catch.csv" in said(db, "weight_misfits")


def test_only_a_census_has_an_interval_of_no_width(db):
    census, alike = found(db, TWO_AREAS, "trips"), found(db, ALIKE, "trips")
    assert (census["ci_low"], census["ci_high"]) == approx((10, 10))
    # The exact Poisson limits for 3 animals on a hundredth of the fleet.
    assert alike["ci_low"] < 62
    assert alike["ci_high"] > 877
    assert alike["ci_method"] == "calibrated"
    assert str(ALIKE) in said(db, "strata_without_spread")
    every_trip = found(db, HALF_WATCHED)
    assert 10 <= every_trip["ci_low"] < every_trip["estimate"] == 20 < every_trip["ci_high"]


def test_identical_units_are_not_exported_as_exact(db):
    """The exact Poisson limits, 62 and 877 around 300, imply a CV of 0.69."""
    with closing(sharkmort.connect(db, read_only=True)) as con:
        choices = SeriesChoices(rule="trips")
        source = read_source(study_views(con, "test", None, public=False), choices, by_fleet=False)
    cvs = {a.year: a.cv for a in source.totals if (a.species, a.measure) == ("tope", "number")}
    assert cvs[ALIKE] > 0.69
    assert cvs[TWO_AREAS] == approx(0)


def test_what_a_sampled_fraction_adds_was_not_seen(db):
    row = found(db, SUBSAMPLED)
    assert 5 <= row["ci_low"] < 15 < row["estimate"] == 20 < row["ci_high"]
    assert f"0 if all were: {SUBSAMPLED}; {HALF_WATCHED}" in said(db, "interval_may_fall_short")


def test_a_back_calculated_year_has_covariances_by_gear(db):
    """Two gears of one size share a rate, so each pair holds a quarter of the year's variance."""
    where = f"rule = 'past' and year = {PAST} and measure = 'number'"
    pairs = f"from discard_covariances where {where} and fate_a = 'live' and fate_b = 'live'"
    variance = found(db, PAST, "past", "live")["variance"]
    assert variance > 0
    assert column(db, f"select covariance {pairs}") == approx([variance / 4] * 4)


def test_the_accounts_name_what_was_left_out(db):
    rows = query(db, "from accounts where rule = 'effort' and measure = 'effort'")
    amounts = {(row["file"], row["outcome"]): row["amount"] for row in rows}
    assert amounts["fleet_years.csv", "a total of other rows"] == 400
    assert amounts["fleet_landings.csv", "used"] == 80
    assert amounts["fleet_landings.csv", "repeated for another species"] == 160


def test_explain_shows_the_accounts_once(db):
    with closing(sharkmort.connect(db, read_only=True)) as con:
        view, rows = matching(con, "discard_totals", {"rule": "effort", "year": str(BY_SPECIES)})
        text = "\n".join(explanation(con, view, rows[0]).lines())
    assert text.count("Accounts of effort in fleet_landings.csv, 240 in all: 80 used") == 1


@pytest.mark.parametrize(("change", "told"), [("amount", "241, and 240"), ("rows", "25 rows")])
def test_accounts_that_do_not_balance_stop_a_build(db, change, told):
    with closing(sharkmort.connect(db)) as con:
        con.begin()
        con.execute(
            f"update internal.stored_rule_accounts set {change} = {change} + 1"
            " where outcome like 'repeated%'"
        )
        with pytest.raises(sharkmort.InputError, match=f"do not balance: they hold {told}.* fault"):
            accounts_balance(con, "test", None)
        con.rollback()


def test_a_pair_of_vessels_and_a_trip_over_the_new_year_are_not_refused(tmp_path):
    files = {
        "trips": csv("trip,year", *((i, 2001) for i in range(5))),
        "hauls": csv("trip,haul,vessel", *((i, v, v) for i in range(5) for v in "AB")),
        "catch": csv(
            "trip,year,species,fate",
            *((i, 2001, "tope", "dead") for i in range(5)),
            (4, 2002, "tope", "dead"),
        ),
        "fleet_totals": "year,trips\n2001,50\n",
    }
    study = "".join(f'[[data]]\nkind = "{kind}"\nfile = "{kind}.csv"\n' for kind in files)
    db = build_study(tmp_path, study + '[[discards]]\nname = "r"\nper = "trips"', **files)
    assert found(db, 2001, "r")["estimate"] == approx(60)
    assert "this catch is 2002" in said(db, "stray_rows")


def test_fleet_files_that_count_otherwise_than_observers_are_warned_of(tmp_path):
    study = 'data = [{ kind = "hauls", file = "h.csv" }, { kind = "fleet_totals", file = "f.csv" }]'
    db = build_study(
        tmp_path,
        study + '\ndiscards = [{ name = "r", per = "effort", strata = ["area"] }]',
        h="trip,haul,year,area,effort\n1,1,2001,n,5\n1,2,2001,s,5\n",
        f="trip,year,area,effort\n1,2001,n,10\n2,2001,s,12\n",
    )
    assert "gives each trip one area, but 1 of the 1 observed" in said(db, "discard_plan")
