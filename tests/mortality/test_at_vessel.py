import pytest

from tests.helpers import build_study, query

STUDY = """
data = [
    { kind = "trips", file = "trips.csv" },
    { kind = "catch", file = "catch.csv" },
    { kind = "fleet_totals", file = "fleet.csv" },
]
discards = [{ name = "all", per = "trips", strata = ["year"] }]
"""
CATCH = """
trip,species,fate,status_at_haul,number
1,example,kept,dead,3
1,example,dead,dead,1
1,example,live,alive,1
2,example,kept,alive,5
3,example,dead,dead,1
3,example,dead,alive,3
4,example,dead,dead,1
4,example,live,alive,5
4,example,kept,unknown,7
1,no status,dead,,1
1,no status,live,,3
1,no status,kept,,9
1,few statuses,dead,,6
2,few statuses,live,,2
2,few statuses,unknown,alive,1
2,only kept,kept,,2
"""


@pytest.fixture(scope="module")
def rates(tmp_path_factory):
    db = build_study(
        tmp_path_factory.mktemp("at_vessel"),
        STUDY,
        trips="trip,year\n1,2020\n2,2020\n3,2020\n4,2020\n",
        catch=CATCH,
        fleet="year,trips\n2020,10\n",
    )
    return {row["species"]: row for row in query(db, "from at_vessel_mortality")}


def test_the_manuals_example(rates):
    """From R: survey's svyratio by trip, and prop.test without correction at that effective n."""
    expected = {
        "n": 20,
        "unknown": 7,
        "rate": 0.3,
        "effective_n": 6.862745098,
        "ci_low": 0.08802289685,
        "ci_high": 0.65552664125,
    }
    assert {name: rates["example"][name] for name in expected} == pytest.approx(expected)


def test_without_a_status_it_is_the_dead_share_of_discards(rates):
    row = rates["no status"]
    assert (row["basis"], row["rate"], row["effective_n"]) == ("fate", 0.25, 1)


def test_a_stray_status_does_not_displace_the_fates(rates):
    row = rates["few statuses"]
    assert (row["basis"], row["rate"], row["unknown"]) == ("fate", 0.75, 1)


def test_nothing_known_is_null(rates):
    assert rates["only kept"]["rate"] is None
    assert rates["only kept"]["reason"]
