"""The ICES rules: the manual's examples, each source of an index, and what is refused."""

import pytest
from pytest import approx

from sharkmort import InputError
from sharkmort.study.study_file import read_study
from tests.helpers import build_study, column, one, query, refusal, write_study
from tests.surveys.explaining import explained

# From 2016. The falling index ends below its trigger of 1.4 × 4 = 5.6.
INDICES = {
    "falling": (8, 10, 12, 6, 4),
    "steady": (10, 10, 10, 11, 11),
    "gap": (10, "NA", 10, 11, 11),
    "unfinished": (10, 10, 10, 11, 11, "NA"),
    "from_nothing": (0, 0, 0, 1, 1),
    "once_nothing": (0, 3, 3, 2, 2),
}
FILES = {
    "index": "species,year,value\n"
    + "".join(
        f"{name},{year},{value}\n"
        for name, values in INDICES.items()
        for year, value in enumerate(values, 2016)
    ),
    # Surveys this exact are smoothed to what they say, and 2017 to the geometric mean of two.
    "biomass": """
        species,year,biomass_t,cv
        dogfish,2016,100,0.00001
        dogfish,2018,400,0.00001
        dogfish,2019,200,0.00001
        dogfish,2020,290,0.00001
        """
    + "".join(f"sleeper,{year},{90 * (year < 2020)},0.2\n        " for year in range(2015, 2021)),
    "skates": "area,year,biomass_t,cv\nwest,2016,900,0.1\nwest,2018,800,0.1\nwest,2017,700,0.1\n"
    + "".join(f"east,{year},{2030 - year},0.1\n" for year in range(2016, 2021)),
    "trips": "trip,year,effort\n1,2019,10\n2,2020,10\n3,2010,10\n"
    + "".join(f"{year}{half},{year},10\n" for year in range(2016, 2021) for half in "ab"),
    # Classes from 50, 60 and 80 cm hold 15, 20 and 40 animals, so first capture is at 60 cm.
    "catch": """
        trip,species,fate,number,fork_length_cm
        1,Falling,kept,30,81
        1,Falling,kept,5,52
        2,Falling,dead,10,52
        2,Falling,kept,20,62
        2,Falling,kept,10,83
        2,other,kept,99,200
        3,Falling,kept,500,30
        2016a,blue,dead,8,
        2017a,blue,dead,10,
        2018a,blue,dead,12,
        2019a,blue,dead,18,
        2020a,blue,dead,15,
        """,
}
DATA = """
    data = [
        { kind = "survey_index", file = "index.csv" },
        { kind = "survey_biomass", file = "biomass.csv" },
        { kind = "survey_biomass", file = "skates.csv", set = { species = "skate" } },
        { kind = "trips", file = "trips.csv" },
        { kind = "catch", file = "catch.csv" },
    ]
    # With year as its only term, this is catch over effort: 0.4, 0.5, 0.6, 0.6 and 0.5.
    [[index]]
    name = "observed"
    per = "effort"
    where = { species = "blue" }
    [[biomass]]
    name = "trawl"
    to_year = 2023
    """
RFB = "linf_cm = 120; k = 0.1"


def advice(name, method, species=None, keys=""):
    where = f'where = {{ species = "{species}" }}' if species else ""
    lines = (
        f'name = "{name}"',
        f'method = "{method}"',
        "previous_t = 100",
        where,
        *keys.split("; "),
    )
    return "\n".join(("[[advice]]", *lines, ""))


RULES = [
    advice("capped", "two_over_three", "falling"),
    advice("buffered", "two_over_three", "falling", "buffer = true"),
    advice("within", "two_over_three", "steady"),
    advice("rb", "rb", "falling"),
    advice("rb_above_trigger", "rb", "falling", "trigger = 4"),
    advice("rfb", "rfb", "falling", RFB),
    advice(
        "faster",
        "rfb",
        "steady",
        "linf_cm = 120; k = 0.2; mean_length_cm = 75; first_capture_cm = 60; trigger = 5",
    ),
    advice("in_mm", "rfb", "falling", f"{RFB}; mean_length_cm = 690; first_capture_cm = 60"),
    advice("no_lengths", "rfb", "steady", RFB),
    advice("gap", "two_over_three", "gap"),
    advice("short", "two_over_three", "steady", "windows = [2, 5]"),
    advice("late", "rb", "steady", "year = 2022"),
    advice("unfinished", "two_over_three", "unfinished"),
    advice("from_nothing", "two_over_three", "from_nothing"),
    advice("once_nothing", "rb", "once_nothing"),
    advice("smoothed", "two_over_three", "dogfish", 'index = "trawl"'),
    advice("half_surveyed", "two_over_three", "skate", 'index = "trawl"'),
    advice("modelled", "two_over_three", keys='index = "observed"'),
    advice("vanished", "two_over_three", "sleeper", 'index = "trawl"'),
]


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("advice"), DATA + "".join(RULES), **FILES)


@pytest.fixture(scope="module")
def advised(db):
    return {row["rule"]: row for row in query(db, "from results.catch_advice")}


@pytest.mark.parametrize(
    ("rule", "terms", "uncapped_t", "advice_t"),
    [
        ("capped", (0.5, None, None, None), 50, 80),
        ("buffered", (0.5, None, None, None), 50, 64),
        ("within", (1.1, None, None, None), 110, 110),
        ("rb", (0.5, None, 1 / 1.4, 0.5), 25 / 1.4, 25 / 1.4),
        ("rb_above_trigger", (0.5, None, 1, 0.5), 25, 70),
        ("rfb", (0.5, 69 / 75, 1 / 1.4, 0.95), 43.7 / 1.4, 43.7 / 1.4),
        ("faster", (1.1, 1, 1, 0.9), 99, 99),
        ("modelled", (1.1, None, None, None), 110, 110),
        ("smoothed", (1.05, None, None, None), 105, 105),
    ],
)
def test_worked_example(advised, rule, terms, uncapped_t, advice_t):
    row = advised[rule]
    assert row["year"] == 2021
    assert tuple(row[term] for term in "rfbm") == approx(terms)
    assert (row["uncapped_t"], row["advice_t"]) == approx((uncapped_t, advice_t))


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("gap", "no value for 2017"),
        ("short", "no value for 2014, 2015"),
        ("late", "no value for 2021"),
        ("unfinished", "no value for 2021"),
        ("vanished", "no value for 2020"),
        ("from_nothing", "0 throughout the earlier window"),
        ("once_nothing", "give `trigger`"),
        ("no_lengths", "no fork lengths"),
    ],
)
def test_what_cannot_be_advised_has_a_reason_and_a_warning(db, advised, rule, words):
    assert (advised[rule]["uncapped_t"], advised[rule]["advice_t"]) == (None, None)
    assert words in advised[rule]["reason"]
    assert words in one(db, "from warnings where rule = ?", rule)["message"]


def test_only_a_year_that_the_smoother_filled_is_remarked_on(db, advised):
    assert "2017 is the smoother's" in advised["smoothed"]["reason"]
    assert "of 2019, 2020 is the smoother's" in advised["half_surveyed"]["reason"]
    warned = set(column(db, "select rule from warnings where code like 'advice%'"))
    assert warned == {"in_mm", *(rule for rule, row in advised.items() if row["reason"])}


def test_a_length_in_millimetres_is_warned_of(db):
    assert "9.20 times the reference" in one(db, "from warnings where rule = 'in_mm'")["message"]


def test_accounts(db):
    sql = "select amount from accounts where rule = 'rfb' and outcome = 'used' order by kind"
    assert column(db, sql) == [75, sum(INDICES["falling"])]


def test_explain_reaches_the_lines(db):
    said = explained(db, "catch_advice", rule="rfb")
    for words in (
        "the fall is not capped",
        "index.csv, line 6",
        "Mean length: catch.csv, lines 5-6",
        "First capture: catch.csv, lines 2-6",
    ):
        assert words in said
    assert "biomass.csv, line 5" in explained(db, "catch_advice", rule="smoothed")
    assert "trips.csv, line" in explained(db, "catch_advice", rule="modelled")


def test_an_index_that_is_not_one_series_of_one_stock_is_refused(tmp_path):
    rules = [
        advice("several", "rb"),
        advice("nothing", "rb", "ray"),
        advice("misnamed", "rb", keys='index = "trawls"'),
        advice("twice", "rb", "steady"),
    ]
    index = "species,year,quarter,value\nsteady,2020,1,5\nsteady,2020,3,6\nfalling,2020,1,5\n"
    said = refusal(tmp_path, DATA + "".join(rules), **FILES | {"index": index})
    for words in ("of several: falling, steady", "selects no row", "'trawls'", "line 3"):
        assert words in said


@pytest.mark.parametrize(
    ("method", "keys", "words"),
    [
        ("rb", "buffer = true", "Remove `buffer`"),
        ("two_over_three", "k = 0.1", "Remove `k`"),
        ("rfb", "k = 0.1", "needs `linf_cm` and `k`"),
        ("rfb", "linf_cm = 100; k = 0.32", "below 0.32"),
        ("rfb", f"{RFB}; first_capture_cm = 264", "above `linf_cm`"),
        ("rb", "windows = [2]", "windows"),
        ("rb", 'index = "trawl"; where = { area = "north" }', "can name only"),
    ],
)
def test_keys_that_do_not_fit_are_refused(tmp_path, method, keys, words):
    with pytest.raises(InputError) as caught:
        read_study(write_study(tmp_path, advice("rule", method, keys=keys)))
    assert words in str(caught.value)
