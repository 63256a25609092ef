"""Literature given as survival, pooled by subgroup, or of another species than the rule's."""

import pytest
from pytest import approx

from tests.helpers import build_study, column, query

COUNTS = """
source,species,metric,deaths,n
A,mako,delayed,12,40
B,mako,delayed,5,50
C,mako,delayed,20,45
D,dogfish,delayed,2,100
E,dogfish,delayed,4,100
F,dogfish,delayed,15,90
"""
SURVIVAL = """
species,source,metric,survival_percent,ci_low,ci_high,survivors,n
,G,total,55,0.4,0.7,,
,H,total,,,,30,40
blue,I,at_vessel,100,0.7224672,1,,
blue,J,at_vessel,0,0,0.1611252,,
"""
STUDY = """
data = [{ kind = "literature", file = "counts.csv" }, { kind = "literature", file = "lived.csv" }]
[[mortality]]
name = "mixed"
method = "meta"
model = "reml"
species = "mako"
where = { metric = "delayed" }
by = "species"
[[mortality]]
name = "chosen"
method = "mean_se"
species = "mako"
where = { species = ["mako", "dogfish"] }
at_vessel = { species = "blue" }
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("literature"), STUDY, counts=COUNTS, lived=SURVIVAL)


def test_survival_becomes_mortality_with_its_limits_reversed(db):
    rows = (
        "select rate, ci_low, ci_high, deaths from literature where metric = 'total' order by line"
    )
    limits, counted = (list(row.values()) for row in query(db, rows))
    assert limits == approx([0.45, 0.3, 0.6, None])
    assert counted == [0.25, None, None, 10]


def test_limits_that_reach_0_or_1_still_imply_a_sample_size(db):
    """R's prop.test(10, 10, correct = FALSE) and prop.test(0, 20, correct = FALSE)"""
    sizes = "select effective_n from mortality_inputs where species = 'blue' order by source"
    assert column(db, sizes) == approx([10, 20])


def test_subgroups_agree_with_metafor(db):
    """rma(measure = "PLO") of each, then rma(mu, sei = se, mods = ~subgroup, method = "FE")"""
    dogfish, mako = query(db, "from mortality_subgroups order by subgroup")
    assert [fit[name] for fit in (mako, dogfish) for name in ("mu", "se", "tau2")] == approx(
        [-1.042457911, 0.5662167801, 0.8212770705, -2.782192816, 0.6925830219, 1.176436782]
    )
    test = [mako[name] for name in ("q_between", "df_between", "p_between")]
    assert test == approx([3.782057791, 1, 0.05180491269])


def test_another_species_enters_with_a_warning_unless_the_filter_names_it(db):
    assert column(db, "select concat(rule, ': ', message) from warnings") == [
        "mixed: The rate of mako rests on estimates of dogfish"
    ]


def test_the_accounts_say_which_estimates_were_used(db):
    rows = query(db, "select file, rows from accounts where rule = 'mixed' and outcome = 'used'")
    assert rows == [{"file": "counts.csv", "rows": 6}]
