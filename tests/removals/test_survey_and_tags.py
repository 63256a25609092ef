"""A fleet estimated from a survey, and a rate estimated from tags."""

import pytest

import sharkmort
from tests.helpers import build_study, one, query

STUDY = """
data = [
    { kind = "survey_stations", file = "stations.csv", wide = { number = ["shark"] } },
    { kind = "longline_logbooks", file = "logbooks.csv" },
    { kind = "tags", file = "tags.csv", set = { species = "shark" } },
]
survey_bycatch = [
    { name = "halibut" },
    { name = "grouped", species = ["shark"], groups = { sharks = ["shark"] } },
]
survival = [{ name = "shark" }]
mortality = [
    { name = "tags", method = "tags", survival = "shark" },
    { name = "the only fit", method = "tags", gear = "longline" },
]
[[removals]]
name = "all dead"
fleets = [{ survey_bycatch = "halibut" }]
[[removals]]
name = "grouped"
fleets = [{ survey_bycatch = "grouped" }]
[[removals]]
name = "released"
fleets = [{ survey_bycatch = "halibut", mortality = "tags", dead_share = 0.2 }]
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    """The survey's 10 and 30 sharks in 100 hooks raise to 200 in 1,000 hooks, with se 100.

    Five of 20 tagged sharks die within days and the rest are followed for long after, so the fit
    is the binomial one: 0.25, with the variance 0.25 × 0.75 / 20.
    """
    tags = [f"{days},1" for days in (0.5, 1, 1.5, 2, 3)] + ["200,0"] * 15
    return build_study(
        tmp_path_factory.mktemp("sources"),
        STUDY,
        stations="year,area,hooks,shark\n2020,A,100,10\n2020,A,100,30\n",
        logbooks="year,area,hooks\n2020,A,1000\n",
        tags="tag,days,died\n" + "".join(f"t{i},{tag}\n" for i, tag in enumerate(tags)),
    )


def test_the_rate_is_the_fit_with_its_limits(db):
    fit = one(db, "from survival_fits")
    rates = query(db, "from mortality_rates order by rule")
    assert [(rate["species"], rate["gear"]) for rate in rates] == [
        ("shark", None),
        ("shark", "longline"),
    ]
    for rate in rates:
        assert (rate["low"], rate["high"]) == (fit["prm_ci_low"], fit["prm_ci_high"])
        assert (rate["base"], rate["se"] ** 2) == pytest.approx((0.25, 0.009375), rel=1e-4)
    assert rates[0]["error_group"] == rates[1]["error_group"]


def test_bycatch_with_no_rate_is_all_dead(db):
    bycatch = one(db, "from survey_bycatch_estimates where rule = 'halibut'")
    total = one(db, "from total_removals where rule = 'all dead' and scenario = 'low'")
    assert (total["total"], total["dead_discards"], total["variance"]) == pytest.approx(
        (200, 200, 100**2)
    )
    assert (total["ci_low"], total["ci_high"]) == pytest.approx(
        (bycatch["ci_low"], bycatch["ci_high"])
    )


def test_the_error_of_the_fit_reaches_removals(db):
    total = one(db, "from total_removals where rule = 'released' and scenario = 'base'")
    dying = 0.2 + 0.8 * 0.25
    assert (total["total"], total["variance_sampling"], total["variance_rate"]) == pytest.approx(
        (200 * dying, (100 * dying) ** 2, (160**2 + 80**2) * 0.009375), rel=1e-4
    )


def test_a_group_is_not_added_to_its_member(db, tmp_path):
    with pytest.raises(sharkmort.SharkmortError, match="The group sharks holds shark"):
        sharkmort.export("jabba", "test", tmp_path / "out", db, rule="grouped", species="all")
