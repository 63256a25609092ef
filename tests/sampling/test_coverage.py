"""A short run of tools/interval_coverage.py; docs/intervals.md gives the full one."""

import pytest

from tests.helpers import shared
from tools import interval_coverage


def assert_holds(case, samples):
    found = interval_coverage.scores(case, samples, seed=1, bootstrapped=0)
    held, width = found["calibrated"]
    assert held >= 0.92 > found["normal"][0], case.name
    assert width <= 2, case.name


@pytest.mark.parametrize("row", range(5))
def test_calibrated_holds_where_normal_does_not(row):
    assert_holds(list(interval_coverage.designed_cases())[row], 1000)


def test_it_holds_on_real_tows_and_on_llsim():
    shared("reference", "nz_trawl")
    shared("reference", "llsim")
    for case in interval_coverage.reference_cases():
        assert_holds(case, 1000)
