"""Life tables, matrices and risk, against examples worked on paper and numpy's eigenvalues."""

from math import exp, log, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.helpers import build_study, column, one, query, refusal

# The manual's example: half survive each year, and 2 female pups are born at ages 1 and 2.
TINY = f"""
species = "tiny"
age_at_maturity_years = 1
max_age_years = 2
m_per_year = {log(2)}
"""
LAMBDA = (1 + sqrt(3)) / 2  # solves 1/λ + 0.5/λ² = 1
STUDY = f"""
[[data]]
kind = "life_history"
file = "rates.csv"

[[natural_mortality]]
name = "ages"
methods = ["hewitt_hoenig", "hamel_cope_max_age"]

[[demography]]
name = "tiny"
litter_size = 8
years_between_litters = 2
age_at_first_capture = [0, 1]
{TINY}
[[demography]]
name = "declining"
female_pups_per_year = 0.5
{TINY}
[[demography]]
name = "one_birth"
species = "tiny"
age_at_maturity_years = 4
gestation_years = 1
max_age_years = 5
m_per_year = {{ low = 0.1, high = 0.3 }}
female_pups_per_year = {exp(1.25)}
age_at_first_capture = [0, 3]
risk_f = [0, 0.05, 0.1, 0.2]
draws = 20000

[[demography]]
name = "from_rows"
species = "shark"
natural_mortality = "ages"
first_year_survival = 0.6
f_per_year = 0.02
age_at_first_capture = 3
stages = {{ young = 0, subadult = 6, adult = 12 }}
draws = 200

[[demography]]
name = "again"
based_on = "from_rows"

[[demography]]
name = "other_seed"
based_on = "from_rows"
seed = 2
"""
RATES = """
species,sex,max_age,age_at_maturity,litter_size,years_between_litters
shark,F,40,12,10,2
shark,M,40,7,,
shark,both,,9,,
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("demography"), STUDY, rates=RATES)


def estimates(db, rule):
    return one(db, "from demography_estimates where rule = ?", rule)


def matrix(db, rule, name, value="rate"):
    cells = query(db, "from population_matrices where rule = ? and matrix = ?", rule, name)
    filled = np.zeros([max(cell["to_index"] for cell in cells)] * 2)
    for cell in cells:
        filled[cell["to_index"] - 1, cell["from_index"] - 1] = cell[value]
    return filled


def dominant(square):
    return np.linalg.eigvals(square).real.max()


def test_the_worked_life_table(db):
    found = estimates(db, "tiny")
    assert found["finite_rate"] == approx(LAMBDA, rel=1e-12)
    assert found["r"] == approx(0.3119, abs=5e-5)
    assert found["net_reproductive_rate"] == approx(1.5)
    assert found["cohort_generation_years"] == approx(4 / 3)
    table = query(db, "from life_tables where rule = 'tiny' order by age")
    assert [row["survivorship"] for row in table] == approx([1, 0.5, 0.25])
    assert [row["female_pups"] for row in table] == [0, 2, 2]
    assert table[0]["reproductive_value"] == approx(1)


def test_the_worked_matrices(db):
    assert matrix(db, "tiny", "age") == approx(np.array([[1, 1, 0], [0.5, 0, 0], [0, 0.5, 0]]))
    share = 1 / (1 + 0.5 / LAMBDA)  # of the adults, those of age 1
    assert matrix(db, "tiny", "stage") == approx(np.array([[1, share], [0.5, 0.5 * share]]))


def test_the_worked_sustainable_f(db):
    all_ages, adults = query(db, "from sustainable_fishing where rule = 'tiny' order by 4")
    assert all_ages["sustainable_f"] == approx(log(LAMBDA))
    assert adults["sustainable_f"] is None
    assert "at any F" in adults["reason"]


def test_the_worked_rebound_potential(db):
    # At Z = 2M, l b (1 + 1/4) = 1; at Z = M, 0.8/λ + 0.4/λ² = 1.
    assert estimates(db, "tiny")["rebound_potential"] == approx(log(0.4 + sqrt(0.56)))


def test_rebound_potential_solves_the_equation_as_it_is_usually_written(db):
    found = estimates(db, "from_rows")
    m, first, years = found["m"], 12, 40 - 12 + 1

    def balance(r, z, recruits):
        return exp(-z - r) + recruits * exp(-r * first) * (1 - exp(-(z + r) * years)) - 1

    recruits = brentq(lambda recruits: balance(0, 2 * m, recruits), 0, 5, xtol=1e-14)
    assert found["rebound_potential"] == approx(brentq(balance, 0, 1, (m, recruits), xtol=1e-14))


def test_a_declining_population_has_no_sustainable_f(db):
    found = estimates(db, "declining")
    assert found["r"] < 0
    assert (found["sustainable_f"], found["rebound_potential"], found["r_ci_low"]) == (None,) * 3
    rate = one(db, "from life_history_rates where rule = 'declining'")
    assert rate["f"] is None
    assert "declines even without fishing" in rate["reason"]
    assert set(column(db, "select risk from decline_risks where rule = 'declining'")) == {None}


def test_both_matrices_have_the_life_tables_lambda(db):
    found = estimates(db, "from_rows")
    by_age = matrix(db, "from_rows", "age")
    survival = [0.6, exp(-found["m"]), exp(-found["m"]), exp(-found["m"] - 0.02)]
    assert np.diag(by_age, k=-1)[:4] == approx(survival)
    assert dominant(by_age) == approx(found["finite_rate"], rel=1e-10)
    assert dominant(matrix(db, "from_rows", "stage")) == approx(found["finite_rate"], rel=1e-10)


def test_elasticities_are_the_effect_of_nudging_an_entry(db):
    rates, elasticities = (matrix(db, "from_rows", "age", v) for v in ("rate", "elasticity"))
    for entry in ((0, 15), (5, 4), (30, 29)):
        nudged = rates.copy()
        nudged[entry] *= 1 + 1e-6
        effect = log(dominant(nudged) / dominant(rates)) / 1e-6
        assert elasticities[entry] == approx(effect, rel=1e-4)
    assert matrix(db, "from_rows", "stage", "elasticity").sum() == approx(1)


def test_fishing_at_the_sustainable_f_gives_a_lambda_of_one(db):
    by_age = matrix(db, "from_rows", "age")
    by_age[:, 3:] *= exp(0.02 - estimates(db, "from_rows")["sustainable_f"])
    assert dominant(by_age) == approx(1, rel=1e-10)


def test_risk_and_interval_where_they_have_a_closed_form(db):
    # With one birth, at 5, r = 0.25 - M - F × the share of those 5 years that is fished.
    for row in query(db, "from decline_risks where rule = 'one_birth'"):
        loss = row["f"] * (5 - row["age_at_first_capture"]) / 5
        assert row["r"] == approx(0.05 - loss, abs=1e-12)
        assert row["risk"] == approx(min((0.05 + loss) / 0.2, 1), abs=0.012)
    found = estimates(db, "one_birth")
    assert (found["r_ci_low"], found["r_ci_high"]) == approx((-0.045, 0.145), abs=0.001)
    limits = one(db, "from sustainable_fishing where rule = 'one_birth' order by 4 limit 1")
    assert (limits["ci_low"], limits["ci_high"]) == approx((0, 0.145), abs=0.001)


def test_rates_come_from_the_females_rows_and_the_mortality_rule(db):
    rates = {r["vital_rate"]: r for r in query(db, "from vital_rates where rule = 'from_rows'")}
    assert rates["age_at_maturity_years"]["base"] == 12
    assert rates["age_at_maturity_years"]["taken_from"] == "rates.csv, line 2"
    m = rates["m_per_year"]
    assert (m["low"], m["base"], m["high"]) == approx((4.22 / 40, 4.81 / 40, 5.4 / 40))
    assert estimates(db, "from_rows")["female_pups_per_year"] == 2.5


def test_the_seed_alone_settles_the_draws(db):
    low = {rule: estimates(db, rule)["r_ci_low"] for rule in ("from_rows", "again", "other_seed")}
    assert low["from_rows"] == low["again"] != low["other_seed"]


def test_the_sql_function(db):
    call = "select unnest(population_growth(?, ?, ln(2), 2))"
    assert one(db, call, 1, 2)["finite_rate"] == approx(LAMBDA)
    for ages in ((3, 2), (None, 2), (1, 1e9)):
        found = one(db, call, *ages)
        assert found["r"] is None
        assert found["reason"]


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ("m_per_year = { low = 0.2, high = 0.1 }", "in that order"),
        ("m_per_year = 0.1\nstages = { adult = 12 }", "one of which is 0"),
        ("m_per_year = 0.1\nfemale_pups_per_year = 2\nlitter_size = 4", "not both"),
        ("m_per_year = 0.1\ndraws = 1000000000", "draws"),
    ],
)
def test_bad_rules_are_refused(tmp_path, keys, said):
    study = (
        STUDY[: STUDY.index("[[natural")] + f"[[demography]]\nname = 'a'\nspecies = 'shark'\n{keys}"
    )
    assert said in refusal(tmp_path, study, rates=RATES)


def test_rules_that_do_not_fit_the_data_are_refused(tmp_path):
    faults = {
        "": "There is no m_per_year for shark",
        "m_per_year = 0.1\nmax_age_years = { low = 10, high = 50 }": "after the greatest age",
        "m_per_year = 0.1\nwhere = { sex = 'male' }": "selects no life-history row",
        "m_per_year = 0.1\nage_at_first_capture = 90": "above the greatest",
    }
    study = STUDY[: STUDY.index("[[natural")] + "".join(
        f"[[demography]]\nname = 'r{n}'\nspecies = 'shark'\n{keys}\n"
        for n, keys in enumerate(faults)
    )
    lines = refusal(tmp_path, study, rates=RATES).splitlines()
    for n, said in enumerate(faults.values()):
        assert any(f"'r{n}'" in line and said in line for line in lines)


def test_sources_that_differ_are_not_averaged(tmp_path):
    study = STUDY[: STUDY.index("[[natural")]
    study += "[[demography]]\nname = 'a'\nspecies = 'shark'\nm_per_year = 0.1"
    said = refusal(tmp_path, study, rates=RATES + "shark,F,55,,,\n")
    assert "40 in rates.csv, line 2; 55 in rates.csv, line 5" in said
