"""Printed values of SEDAR39-DW-23: Tables 1 to 3, and Tables 1 and 2 of its addendum."""

import itertools

import numpy as np
import pytest

from tests.helpers import column, one, query

SETS = [3210, 2597, 2934, 2835, 3036, 2757, 2699, 3010, 3489]
DISCARDS = {
    "live": [301, 244, 275, 266, 285, 259, 253, 282, 327, 9814, 53, 65, 7891, 453, 206],
    "dead": [11, 9, 10, 10, 10, 9, 9, 10, 12, 0, 0, 0, 164, 35, 24],
}
RATES = {
    "live": [0.0939] * 9 + [2.5955, 0.0148, 0.0158, 2.9075, 0.1307, 0.0570],
    "dead": [0.0034] * 9 + [0, 0, 0, 0.0605, 0.0101, 0.0067],
}


@pytest.fixture(scope="module")
def db(bundled):
    return bundled("sedar39_dogfish")


@pytest.mark.parametrize("fate", DISCARDS)
def test_every_printed_rate_and_estimate(db, fate):
    found = query(db, "from discard_strata where fate = ? order by year", fate)
    assert [row["year"] for row in found] == list(range(1998, 2013))
    assert [round(row["estimate"]) for row in found] == DISCARDS[fate]
    assert [round(row["rate"], 4) for row in found] == RATES[fate]


@pytest.mark.parametrize(("fate", "in_1998"), [("live", [49, 8832]), ("dead", [0, 113])])
def test_back_calculated_limits_are_those_of_all_resamples_of_the_years(db, fate, in_1998):
    rates = column(db, "select rate from discard_strata where fate = ? and year >= 2007", fate)
    medians = np.median(list(itertools.product(rates, repeat=6)), axis=1)
    found = query(db, "from discard_estimates where fate = ? and year < 2007 order by year", fate)
    limits = np.array([[row["ci_low"], row["ci_high"]] for row in found])
    assert limits == pytest.approx(np.outer(SETS, np.quantile(medians, [0.025, 0.975])))
    assert limits[0].round().tolist() == in_1998
    assert found[0]["variance"] == pytest.approx(SETS[0] ** 2 * medians.var(), rel=0.05)
    assert {row["ci_method"] for row in found} == {"bootstrap"}


def test_observed_years_have_no_variance_as_their_sets_are_not_public(db):
    found = query(db, "from discard_estimates where year >= 2007 and estimate > 0")
    assert len(found) == 9
    assert {(r["variance"], r["ci_high"], r["ci_method"]) for r in found} == {(None, None, "none")}


def test_mean_lengths_are_marked_as_supplied(db):
    assert column(db, "select n from mean_lengths order by year") == [
        1,
        1,
        15,
        160,
        57,
        77,
        28,
        156,
    ]
    found = one(db, "from mean_lengths where year = 2010")
    assert (found["mean_fork_length_cm"], found["sd_cm"], found["basis"]) == (
        66.22,
        19.9,
        "supplied",
    )


@pytest.mark.parametrize(("scenario", "printed"), [("low", 0.27), ("base", 0.31), ("high", 0.36)])
def test_total_dead_discards_draw_on_the_gillnet_rates_of_sedar39_dw21(db, scenario, printed):
    [rate] = column(db, f"select {scenario} from mortality_rates")
    assert round(rate, 2) == printed
    totals = column(
        db, "select total from total_removals where scenario = ? order by year", scenario
    )
    expected = np.array(DISCARDS["dead"]) + rate * np.array(DISCARDS["live"])
    assert totals == pytest.approx(expected, abs=0.5 + 0.5 * rate)
