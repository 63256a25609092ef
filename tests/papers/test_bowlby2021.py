"""Bowlby et al. (2021). Its records are not public, so the bundled tags are simulated."""

import gzip
from math import exp

import pytest

from tests.helpers import ROOT, column, one, query, read_csv
from tools.simulated.tags import tables


@pytest.fixture(scope="module")
def db(bundled):
    return bundled("bowlby2021_lamnids")


def test_the_bundled_tags_are_what_the_seed_gives():
    for name, table in tables().items():
        saved = (ROOT / "data" / name).read_bytes()
        text = (gzip.decompress(saved) if name.endswith(".gz") else saved).decode()
        assert text.splitlines() == table.to_csv(index=False).splitlines()


def test_the_study_is_labelled_and_has_the_papers_sample_sizes(db):
    assert one(db, "from studies")["simulated"]
    fits = query(db, "from survival_fits where rule in ('mako', 'porbeagle') order by rule")
    assert [fit["n"] for fit in fits] == [104, 73]
    for fit, simulated in zip(fits, (0.339, 0.171), strict=True):
        assert fit["prm_ci_low"] < simulated < fit["prm_ci_high"]


def test_the_literature_is_table_2(db):
    """Bowlby et al. (2021), Frontiers in Marine Science 8: 619190, Table 2, as printed."""
    printed = read_csv(ROOT / "tests" / "papers" / "bowlby2021_table_2.csv")
    names = ("prm", "prm_ci95_low", "prm_ci95_high")
    rates = query(db, "select rate, ci_low, ci_high from literature order by line")
    assert [list(rate.values()) for rate in rates] == [
        [float(row[name]) for name in names] for row in printed if row["prm"]
    ]


def test_longevity_is_as_printed(db):
    assert column(db, "select longevity_from_m(0.150)") == [pytest.approx(28, abs=0.5)]
    # Printed as about 41, which the rounding of M = 0.101 allows.
    assert column(db, "select longevity_from_m(0.1014)") == [pytest.approx(41, abs=0.5)]
    assert column(db, "select longevity_from_m(0)") == [None]


def test_the_simulation_of_natural_deaths_agrees_with_the_closed_form(db):
    rows = query(db, "from survival_natural_deaths")
    assert {row["runs"] for row in rows} == {10_000}
    for row in rows:
        assert row["simulated_chance"] == pytest.approx(row["chance"], abs=4 * 0.005)
    days = column(db, "select days from survival_animals where rule = 'mako'")
    spared = sum(exp(-0.3 * followed / 365) for followed in days) / 104
    [none] = (r for r in rows if (r["rule"], r["m"], r["at_most"]) == ("mako", 0.3, 0))
    assert none["chance"] == pytest.approx(spared**104)


def test_a_fit_becomes_a_mortality_rate_with_its_error(db):
    fit = one(db, "from survival_fits where rule = 'mako_by_cause'")
    rate = one(db, "select low, base, high, se from mortality_rates where rule = 'mako_from_tags'")
    assert list(rate.values()) == [fit[c] for c in ("prm_ci_low", "prm", "prm_ci_high", "prm_se")]
