"""Releases named `All gears` count once, whichever side a fleet selects."""

import pytest
from pytest import approx

from tests.helpers import build_study, query, row_of

# In 2019, and for the dogfish of 2021, there is only the total.
RELEASES = """
    year,gear,tope,dogfish
    2019,All gears,90,20
    2020,rod,61,13
    2020,net,39,17
    2020,All gears,100,30
    2021,rod,71,0
    2021,net,49,0
    2021,All gears,120,55
"""
STUDY = """
[[data]]
kind = "releases"
file = "releases.csv"
wide = { number = ["tope", "dogfish"] }
set = { fate = "dead", cv = 0.1 }

[[removals]]
name = "all"
fleets = [{ releases = {} }]

[[removals]]
name = "by_name"
fleets = [{ releases = { gear = "All gears" } }]

[[removals]]
name = "twice"
fleets = [{ releases = { gear = "All gears" } }, { releases = { gear = "rod" } }]

[[removals]]
name = "apart"
fleets = [{ releases = { gear = { not = "rod" } } }, { releases = { gear = "rod" } }]
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("named"), STUDY, releases=RELEASES)


@pytest.mark.parametrize(
    ("rule", "species", "year", "total", "variance"),
    [
        ("all", "tope", 2019, 90, 9**2),
        ("all", "tope", 2020, 100, 6.1**2 + 3.9**2),
        ("all", "dogfish", 2021, 55, 5.5**2),
        ("by_name", "tope", 2020, 100, 10**2),
        ("apart", "tope", 2020, 100, 6.1**2 + 3.9**2),
    ],
)
def test_the_right_value(db, rule, species, year, total, variance):
    row = row_of(db, "total_removals", rule=rule, species=species, year=year, scenario="base")
    assert (row["total"], row["variance"]) == approx((total, variance))


def test_what_may_count_twice_is_warned_of(db):
    said = query(
        db, "select rule, code, line from warnings where code <> 'removal_gaps' order by 1"
    )
    assert [tuple(row.values()) for row in said] == [
        ("apart", "total_holds_excluded", 2),
        ("twice", "removal_doubtful_fleets", 5),
    ]
