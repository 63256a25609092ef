"""ORCS: the manual's example, under each status."""

import pytest

from tests.helpers import build_study, one
from tests.surveys.explaining import explained

# 10 t in 2010, rising by 10 t a year. 2009 is not known, and 2021 is the assessment's own year.
CATCH = "year,catch_t\n2009,NA\n" + "".join(f"{2009 + n},{10 * n}\n" for n in range(1, 13))
RULES = {
    "score": "orcs = { score = 2.5, year = 2021 }\nround_ofl = true",
    "scores": "orcs = { scores = { targeting = 1, discards = 2 }, year = 2021 }",
    "under": "orcs = { score = 1.2, year = 2021 }\nscalar = 2",
    "over": 'orcs = { status = "overexploited", year = 2021, from_year = 2015 }\nscalar = 0.5',
}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    rules = "".join(f'[[harvest]]\nname = "{n}"\ntier = 6\n{keys}\n' for n, keys in RULES.items())
    data = '[[data]]\nkind = "catch_history"\nfile = "catch.csv"\n'
    return build_study(tmp_path_factory.mktemp("orcs"), data + rules, catch=CATCH)


@pytest.mark.parametrize(
    ("rule", "status", "first_year", "statistic", "ofl_t", "abc_t"),
    [
        ("score", "fully exploited", 2011, 42.5, 92, 69),
        ("scores", "fully exploited", 2011, 42.5, 91.8, 68.85),
        ("under", "underexploited", 2010, 100, 200, 150),
        ("over", "overexploited", 2015, 65, 32.5, 24.375),
    ],
)
def test_worked_example(db, rule, status, first_year, statistic, ofl_t, abc_t):
    row = one(db, "from harvest_tier6 where rule = ?", rule)
    assert (row["orcs_status"], row["first_year"], row["last_year"]) == (status, first_year, 2020)
    found = (row["catch_statistic_t"], row["ofl_t"], row["abc_t"])
    assert found == pytest.approx((statistic, ofl_t, abc_t))


def test_explain_gives_the_status_the_rounding_and_the_lines(db):
    said = explained(db, "harvest_specs", rule="score")
    assert "2.16 × 42.5 = 91.8, rounded to 92 t" in said
    assert "by a mean score of 2.5, the stock is fully exploited" in said
    assert "catch.csv, line 4" in said
