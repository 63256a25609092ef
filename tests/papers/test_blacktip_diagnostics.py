"""What can be said of the SEDAR 65 blacktip estimates from their stratum totals."""

import pytest

from tests.helpers import column, one, query


@pytest.fixture(scope="module")
def db(bundled):
    return bundled("sedar65_blacktip")


def test_eleven_fish_make_72_percent_of_24_years_live_discards(db):
    top = one(
        db,
        "from sampling_stratum_drivers"
        " where rule = 'all_trips' and fate = 'live' and measure = 'number' and rank_in_series = 1",
    )
    assert (top["year"], top["stratum"], top["observed"]) == (1998, "quarter=3", 11)
    assert top["share_of_series"] == pytest.approx(12_949 / 18_001, abs=1e-4)
    warned = " ".join(column(db, "select message from warnings where rule = 'all_trips'"))
    assert "11 animals seen in one stratum (1998, quarter=3) make 72% of 24 years' live" in warned


def test_supplied_variances_fall_back_to_lognormal_limits_or_none(db):
    found = query(
        db,
        "select distinct estimate > 0 and variance is not null as can, ci_method"
        " from discard_estimates",
    )
    assert {(row["can"], row["ci_method"]) for row in found} == {
        (True, "lognormal"),
        (False, "none"),
    }
