"""The worked example of docs/removals.md, and its variations, in one study.

Four of 16 gillnet trips give D = 16, L = 48, Var D = 32, Var L = 320 and Cov(D, L) = 96.
The trawl trips have twice the catch.
"""

import pytest

from tests.helpers import build_study, column, one, query, refusal

DATA = """
data = [
    { kind = "trips", file = "trips.csv" },
    { kind = "catch", file = "catch.csv", set = { species = "shark" } },
    { kind = "fleet_totals", file = "fleet.csv" },
    { kind = "releases", file = "releases.csv", set = { species = "shark" } },
    { kind = "mean_weights", file = "weights.csv", set = { species = "shark" } },
    { kind = "catch_history", file = "landings.csv", set = { species = "shark" } },
]
[[discards]]
name = "gillnet"
per = "trips"
strata = ["year"]
where = { gear = "gillnet" }
[[discards]]
name = "by_gear"
per = "trips"
strata = ["year", "gear"]
[[mortality]]
name = "m"
rates.gillnet = { low = 0.1, base = 0.25, high = 0.5, se = 0.1 }
rates.bottom_trawl = { base = 0.5, se = 0.2 }
"""
GILLNET = 'discards = "gillnet", mortality = "m", gear = "gillnet"'
ANGLERS = 'name = "anglers", releases = {}, mortality = "m", gear = "gillnet"'
RULES = f"""
[[discards]]
name = "pooled"
based_on = "by_gear"
pool = {{ min_units = 5, steps = [{{ gear = "all" }}] }}
[[mortality]]
name = "all_die"
rates = {{ gillnet = 1, trawl = 1 }}
[[mortality]]
name = "observed"
method = "at_vessel_plus"
at_vessel = {{ discards = "by_gear", gear = "gillnet" }}

[[removals]]
name = "example"
fleets = [{{ {GILLNET} }}, {{ {ANGLERS} }}]
landings = {{ region = "east" }}
[[removals]]
name = "declared"
fleets = [{{ {GILLNET}, years = {{ from = 2020, to = 2020 }} }}, {{ {ANGLERS} }}]
landings = {{ region = "east" }}
absent_landings = "zero"
[[removals]]
name = "by_gear"
fleets = [{{ discards = "by_gear", mortality = "m", gears = {{ trawl = "bottom_trawl" }} }}]
[[removals]]
name = "pooled"
fleets = [{{ discards = "pooled", mortality = "all_die" }}]
[[removals]]
name = "weights"
years = {{ from = 2020, to = 2020 }}
landings = {{ region = "east" }}
landings_mean_weight_kg = 10
fleets = [
    {{ {GILLNET}, mean_weights = {{}} }},
    {{ {ANGLERS}, mean_weight_kg = {{ shark = 2 }}, mean_weight_cv = 0.1 }},
]
[[removals]]
name = "twice"
fleets = [
    {{ {GILLNET} }}, {{ {GILLNET} }}, {{ {ANGLERS} }},
    {{ discards = "by_gear", mortality = "m", gear = "gillnet" }},
    {{ releases = {{ year = 2020 }}, mortality = "m", gear = "gillnet" }},
]
"""
DEAD, LIVE = (0, 1, 1, 2), (0, 2, 4, 6)
GEARS = {"gillnet": 1, "trawl": 2}
FILES = {
    "trips": "trip,year,gear\n" + "".join(f"{g}{i},2020,{g}\n" for g in GEARS for i in range(4)),
    "catch": "trip,fate,number\n"
    + "".join(
        f"{gear}{i},{fate},{scale * number}\n"
        for gear, scale in GEARS.items()
        for fate, numbers in (("dead", DEAD), ("live", LIVE))
        for i, number in enumerate(numbers)
    ),
    "fleet": "year,gear,trips\n2020,gillnet,16\n2020,trawl,16\n2021,gillnet,16\n"
    "2020,pot,0\n2018,trawl,0\n",
    "releases": "year,number,cv\n2020,100,0.2\n2022,40,\n",
    "weights": "year,fate,mean_weight_kg\n,,9\n2020,dead,3\n2020,live,4\n",
    "landings": """
        region,vintage,year,component,number
        east,2023-01-01,2020,landings,45
        east,2024-01-01,2020,landings,47
        east,2024-01-01,2020,discards,900
        east,2024-01-01,2019,landings,5
        west,2024-01-01,2020,landings,900
    """,
}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("removals"), DATA + RULES, **FILES)


@pytest.fixture(scope="module")
def total(db):
    rows = query(db, "from total_removals")

    def find(rule, year=2020, measure="number", scenario="base"):
        wanted = {"rule": rule, "year": year, "measure": measure, "scenario": scenario}
        [row] = [row for row in rows if wanted.items() <= row.items()]
        return row

    return find


def assert_has(row, **expected):
    assert {name: row[name] for name in expected} == pytest.approx(expected)


def test_the_manuals_example(total):
    assert_has(
        total("example"),
        landings=47,
        dead_discards=16,
        live_discards=148,
        post_release_deaths=37,
        total=100,
        variance_sampling=125,
        variance_rate=226.24,
        variance=351.24,
        rate_share=226.24 / 351.24,
        discard_mortality=53 / 164,
        reason=None,
    )
    assert 47 < total("example")["ci_low"] < 100 - 25
    assert total("example")["ci_high"] > 100 + 1.96 * 351.24**0.5


def test_scenarios(total):
    assert_has(total("example", scenario="low"), total=77.8, variance_sampling=58.4)
    assert_has(total("example", scenario="high"), total=137, variance_sampling=308)


def test_each_fleet_alone(db):
    fleets = query(
        db,
        "from removal_fleet_totals where rule = 'example' and year = 2020 and scenario = 'base'"
        " order by fleet_number",
    )
    assert_has(fleets[0], fleet="gillnet", total=28, variance=126.24)
    assert_has(fleets[1], fleet="anglers", total=25, variance=129)


def test_a_missing_part_is_never_zero(db, total):
    for year, missing in {2019: "gillnet", 2021: "gillnet", 2022: "landings"}.items():
        assert_has(total("example", year), total=None, variance=None, ci_low=None, ci_high=None)
        assert missing in total("example", year)["reason"]
    assert column(db, "select count(*) from warnings where rule = 'example'") == [3]


def test_declared_absence_is_zero_but_a_missing_cv_is_not(total):
    row = total("declared", 2022)
    assert_has(row, landings=0, total=10, variance=None, ci_low=None, ci_high=None)
    assert "no cv" in row["reason"]


def test_gears_come_from_the_strata(total):
    # Trawls: 32 + 0.5 × 96, with the variances 4 × (32 + 80 + 96) and 4 × (48² + 320) × 0.2².
    assert_has(
        total("by_gear"), landings=0, total=28 + 80, variance_sampling=932, variance_rate=446.08
    )


def test_a_gear_or_fleet_that_did_not_fish_adds_zero_and_needs_no_rate(db, total):
    assert_has(total("by_gear", 2018), total=0, variance=0, ci_low=0, ci_high=0, reason=None)
    alone = "from removal_fleet_totals where rule = 'twice' and fleet = 'by_gear' and year = 2018"
    assert [row["total"] for row in query(db, alone)] == [0, 0, 0]
    gears = "select distinct gear from removals_by_fleet where rule = 'by_gear' and year = 2020"
    assert sorted(column(db, gears)) == ["gillnet", "trawl"]
    closed = one(db, "from discard_totals where rule = 'by_gear' and year = 2018")
    assert (closed["estimate"], closed["reason"]) == (None, "The fleet did not fish")


def test_gears_that_share_a_pool_covary(db, total):
    discards = one(db, "from discard_totals where rule = 'pooled' and year = 2020")
    assert_has(total("pooled"), total=discards["estimate"], variance=discards["variance"])
    shared = (
        "select min(gear_covariance) from removals_by_fleet where rule = 'pooled' and year = 2020"
    )
    assert column(db, shared)[0] > 0


def test_mean_weights(total):
    assert_has(
        total("weights", measure="weight_kg"),
        landings=470,
        total=470 + 3 * 16 + 4 * 12 + 2 * 25,
        variance_sampling=9 * 32 + 16 * 20 + 12 * 48 + 4 * 25,
        variance_rate=((4 * 48 + 2 * 100) ** 2 + 16 * 320 + 4 * 400) * 0.01,
        variance_weight=25,
    )
    assert_has(total("weights"), total=100, variance=351.24)


def test_counting_records_twice_is_warned_of(db):
    twice = "select rule, message from warnings where message like '%twice%' order by message"
    assert [(row["rule"], row["message"].split(" count")[0]) for row in query(db, twice)] == [
        ("twice", "The fleets anglers and releases"),
        ("twice", "The fleets gillnet 1 and by_gear"),
        ("twice", "The fleets gillnet 1 and gillnet 2"),
        ("twice", "The fleets gillnet 2 and by_gear"),
    ]


def test_one_rate_on_several_gears_is_warned_of(db):
    warning = one(db, "from warnings where code = 'removal_gear_overridden'")
    assert warning["message"].endswith("to all its gears: gillnet, trawl")


def test_at_vessel_mortality_feeds_a_rate(db):
    rate = one(db, "from mortality_rates where rule = 'observed'")
    assert rate["base"] == pytest.approx(4 / 16 + 0.06)


def test_refusals_name_what_is_missing(tmp_path):
    rules = f"""
        [[removals]]
        name = "r"
        landings = {{ region = "north" }}
        fleets = [
            {{ discards = "by_gear", mortality = "m" }},
            {{ discards = "gillnet", mortality = "m" }},
            {{ {ANGLERS}, species = ["ray", "shark"], mean_weight_kg = {{ skate = 1 }} }},
        ]
    """
    message = refusal(tmp_path, DATA + rules, **FILES)
    for expected in [
        "no rate for the gear trawl of the fleet by_gear",
        "The fleet gillnet has no gear",
        "The fleet anglers selects no estimate of ray",
        "No mean weight of the fleet anglers fits",
        "`landings` selects no row",
    ]:
        assert expected in message


@pytest.mark.parametrize(
    ("fleet", "expected"),
    [
        ('mortality = "m"', "one of `discards`, `survey_bycatch` or `releases`"),
        ('discards = "gillnet", gears = { a = "b" }', "[[mortality]] rule with `mortality`"),
        ('landings = {}, mortality = "m"', "`mortality` applies to discards"),
        ('discards = "gillnet", mortality = "n"', "There is no [[mortality]] rule 'n'"),
        (f"{GILLNET}, mean_weight_kg = 0", "kilograms above 0"),
        (f"{GILLNET}, dead_share = 0.5", "only to `survey_bycatch`"),
    ],
)
def test_keys(tmp_path, fleet, expected):
    rule = f'[[removals]]\nname = "r"\nfleets = [{{ {fleet} }}]'
    assert expected in refusal(tmp_path, DATA + rule)
