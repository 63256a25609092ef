"""The worked examples of docs/mortality.md, and what a rule warns of."""

import pytest
from scipy.special import expit

from tests.helpers import build_study, column, one, query

LITERATURE = """
source,gear,metric,setting,rate,n,ci_low,ci_high
A,gillnet,delayed,research,0.2,100,,
B,gillnet,delayed,research,0.4,100,,
C,trawl,delayed,research,0.1,,,
D,hook_and_line,delayed,research,0.1,,0.05,0.19
E,gillnet,at_vessel,research,0.2,100,,
F,gillnet,at_vessel,commercial,0.3,10,,
G,seine,delayed,assumed,0.5,,,
"""
STUDY = """
data = [
    { kind = "literature", file = "literature.csv" },
    { kind = "tank_trials", file = "trials.csv" },
    { kind = "condition_scores", file = "scores.csv" },
]
[[mortality]]
name = "fixed"
species = ["a", "b"]
rates = { trawl = { low = 0.1, base = 0.2, high = 0.4, se = 0.05 }, gillnet = 1 }
at_vessel = 0.25
[[mortality]]
name = "sedar"
method = "sedar"
[[mortality]]
name = "mean_se"
method = "mean_se"
where = { metric = "delayed", gear = "gillnet" }
multiplier = 4
[[mortality]]
name = "range"
method = "range"
where = { metric = "delayed", gear = "gillnet" }
[[mortality]]
name = "plus"
method = "at_vessel_plus"
where = { source = "F" }
[[mortality]]
name = "scaled"
method = "scaled"
gear = ["longline", "trawl"]
delayed = { source = "B" }
at_vessel = { source = "F" }
reference_at_vessel = 0.6
[[mortality]]
name = "meta"
method = "meta"
model = "common"
where = { source = ["A", "C", "D"] }
[[mortality]]
name = "long_trials"
method = "mean_se"
where = { evidence = "tank_trials", metric = "delayed", duration_minutes = { from = 60 } }
se = 0.2
[[mortality]]
name = "combined"
method = "combined"
rules = ["range", "scaled"]
species = "c"
gear = ["gillnet", "trawl"]
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(
        tmp_path_factory.mktemp("rates"),
        STUDY,
        literature=LITERATURE,
        trials="""
        source,gear,duration_minutes,acute_survival,total_survival
        T,trawl,30,1,0.9
        T,trawl,60,0.8,0.6
        T,trawl,90,0,0
        """,
        scores="""
        source,status_at_haul,activity,wounds
        S,alive,1,0.5
        S,alive,0.5,0.5
        S,alive,1,
        S,dead,,
        """,
    )


@pytest.fixture(scope="module")
def rates(db):
    return query(db, "from mortality_rates")


@pytest.fixture(scope="module")
def warnings(db):
    return column(db, "select concat(rule, ': ', message) from warnings")


def of(rates, rule, *columns):
    return {
        row["gear"]: pytest.approx(tuple(row[c] for c in columns or ("low", "base", "high")))
        for row in rates
        if row["rule"] == rule
    }


def test_fixed_rates_go_to_each_species(rates):
    assert of(rates, "fixed", "low", "base", "high", "se") == {
        "trawl": (0.1, 0.2, 0.4, 0.05),
        "gillnet": (1, 1, 1, 0),
    }
    assert sorted(row["species"] for row in rates if row["rule"] == "fixed") == list("aabb")


def test_sedar(rates, warnings):
    assert of(rates, "sedar") == {
        "gillnet": (0.3, 0.375, 0.45),
        "trawl": (0.1, 0.3, 0.45),
        "longline": (None, 0.3, 0.45),
        "hook_and_line": (0.05, 0.1, 0.15),
    }
    assert of(rates, "sedar", "se")["trawl"] == (0.1,)
    assert len({row["error_group"] for row in rates if row["rule"] == "sedar"}) == 2
    assert "sedar: The estimate of G rests on other published rates" in warnings


def test_each_rate_lists_its_estimates(db):
    sql = "select rule, rate_gear, list_sort(list(source)) as sources from mortality_rate_inputs"
    listed = {(r["rule"], r["rate_gear"]): r["sources"] for r in query(db, f"{sql} group by all")}
    assert listed["sedar", "gillnet"] == listed["sedar", "longline"] == list("ABEF")
    assert listed["sedar", "trawl"] == list("ABCEF")
    assert listed["sedar", "hook_and_line"] == ["D"]
    assert listed["meta", None] == list("AD")
    assert listed["combined", "gillnet"] == list("AB")


def test_mean_se_is_capped_with_a_warning(rates, warnings):
    assert of(rates, "mean_se", "low", "base", "high", "se") == {"gillnet": (0, 0.3, 0.7, 0.1)}
    assert "mean_se: The low rate for gillnet comes to -10.0%, and is capped at 0%" in warnings


def test_range(rates):
    assert of(rates, "range") == {"gillnet": (0.2, 0.3, 0.4)}
    assert of(rates, "range", "se") == {"gillnet": (0.2 / 12**0.5,)}


def test_the_adjustments(rates):
    # R's prop.test(3, 10, correct = FALSE) gives Wilson's limits.
    wilson_se = (0.6032218525 - 0.1077912674) / (2 * 1.959963985)
    assert of(rates, "plus", "base", "se") == {None: (0.36, wilson_se)}
    assert of(rates, "scaled", "base") == {"longline": (0.2,), "trawl": (0.2,)}


def test_combined_rules_keep_their_errors(rates):
    assert of(rates, "combined", "species", "base", "error_group") == {
        "gillnet": ("c", 0.3, "range range gillnet"),
        "trawl": ("c", 0.2, "scaled scaled"),
    }


def test_total_mortality(db):
    total = one(db, "from mortality_totals where species = 'a' and gear = 'trawl'")
    assert (total["low"], total["base"], total["high"]) == pytest.approx((0.325, 0.4, 0.55))


def test_meta_weighs_by_limits_and_says_what_it_leaves_out(db, rates, warnings):
    # The logits are -1.386 and -2.197, with the variances 1/16 and (1.494 / 3.92)² = 0.1453.
    fit = one(db, "from mortality_meta")
    assert (fit["k"], fit["mu"]) == pytest.approx((2, -1.630), abs=5e-4)
    assert of(rates, "meta") == {None: (fit["ci_low"], fit["rate"], fit["ci_high"])}
    # The error of the logit, times the slope of expit there.
    slope = (expit(fit["mu"] + 1e-6) - expit(fit["mu"] - 1e-6)) / 2e-6
    [se] = [row["se"] for row in query(db, "from mortality_rates where rule = 'meta'")]
    assert se == pytest.approx(fit["se"] * slope, rel=1e-6)
    without = query(db, "select source, rate from mortality_leave_one_out")
    assert {row["source"]: row["rate"] for row in without} == pytest.approx({"A": 0.1, "D": 0.2})
    assert "meta: The estimate of C has no n or limits, and is not pooled" in warnings
    assert "meta: One mean covers the gears gillnet, hook_and_line, trawl" in warnings


def test_trials_are_filtered_by_treatment(db, rates):
    assert column(db, "select delayed from tank_trial_results order by line") == pytest.approx(
        [0.1, 0.25, None]
    )
    assert of(rates, "long_trials", "base", "se") == {"trawl": (0.25, 0.2)}


def test_scores_multiply_animal_by_animal(db, warnings):
    scored = one(db, "from mortality_by_source where source = 'S'")
    assert (scored["at_vessel"], scored["delayed"], scored["total"]) == (0.25, 0.625, 0.71875)
    assert ": Live animals that lack a score are left out of delayed mortality: 1" in warnings
