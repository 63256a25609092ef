"""Observer totals for `All areas` count once, also where the fleet has only that row."""

from pytest import approx

from tests.helpers import build_study, column, refusal

ROWS = "N,4,20,tope,6 S,6,30,tope,19 All,10,50,tope,25 All,10,50,ray,0"
OBSERVED = "year,area,trips,effort,species,number\n" + "".join(
    f"{year},{row}\n" for year in (2020, 2021, 2022) for row in ROWS.split()
)
# The years stand side by side, and 2021 has only the total.
FLEET = "area,2020,2021\nN,200,0\nS,150,0\nAll,350,350\n"
FILES = {"fleet": FLEET, "whole": "year,area,effort\n2022,All,350\n"}
STUDY = """
discards = [
    { name = "plain", per = "effort" },
    { name = "areas", per = "effort", strata = ["area"] },
]

[[data]]
kind = "observer_totals"
file = "observed.csv"
set = { fate = "dead" }

[[data]]
kind = "fleet_totals"
file = "fleet.csv"
years_across = "effort"

[[data]]
kind = "fleet_totals"
file = "whole.csv"
"""
TOPE = """select estimate from discard_estimates
    where rule = ? and species = 'tope' and fate = 'dead' order by year"""


def test_observed_fishing_counts_once(tmp_path):
    db = build_study(tmp_path, STUDY, observed=OBSERVED, **FILES)
    by_area, plain = (column(db, TOPE, rule) for rule in ("areas", "plain"))
    assert (by_area[0], by_area[2], *plain) == approx((60 + 95, 175, 175, 175, 175))
    assert column(db, "select units_observed from discard_designs where rule = 'plain'") == [10] * 3


def test_an_analysis_of_all_trips_is_no_total(bundled):
    assert not column(
        bundled("sedar65_blacktip"), "select code from warnings where code ^@ 'total'"
    )


def test_a_species_that_only_the_total_lists_is_not_taken_for_none(tmp_path):
    said = refusal(tmp_path, STUDY, observed=OBSERVED.replace("ray,0", "ray,2"), **FILES)
    assert "dead discards of ray, but the rows that the rule counts in its place have none" in said
