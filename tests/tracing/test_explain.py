from contextlib import closing

import pytest

from sharkmort import SharkmortError
from sharkmort.store.database import open_database
from sharkmort.tracing.explanations import explanation, matching
from sharkmort.tracing.results import all_results
from sharkmort.tracing.tree import shown
from tests.helpers import build_study, command
from tests.small_study import FILES, TOML

STUDY_WITH = {
    "cox_effects": "bowlby2021_lamnids",
    "mortality_meta": "sedar39_mortality",
    "natural_mortality_rates": "safe2009_bsai_sharks",
    "survival_fits": "bowlby2021_lamnids",
    "tag_fates": "bowlby2021_lamnids",
}


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("small"), TOML, **FILES)


def test_removals_lead_through_the_formula_and_rules_to_the_lines(small):
    text = command("explain", "total_removals", "--year", 2020, "--db", small).stdout
    steps = [
        "= 0 + 60 + 20 = 80",
        "Rule [[removals]]",
        "D + m L = 60 + 0.25 × 80 = 80",
        "Rule [[discards]]",
        "= 2 × 30 = 60",
        "Σd / Σk = 6 / 3; 3 of 30 trips",
        "trips.csv, lines 2-4",
        "catch.csv, lines 2-3",
        "fleet.csv, lines 2-3",
        "catch.csv, line 4",
        "Rule [[mortality]]",
    ]
    places = [text.index(step) for step in steps]
    assert places == sorted(places)


def test_a_key_that_no_row_has_suggests_one(small):
    with closing(open_database(small)) as con, pytest.raises(SharkmortError, match="'SND'"):
        matching(con, "discard_estimates", {"species": "snd"})


@pytest.mark.parametrize("view", all_results())
def test_every_result_reaches_a_file(bundled, view):
    with closing(open_database(bundled(STUDY_WITH.get(view, "simulated")))) as con:
        _, rows = matching(con, view, {})
        value = all_results()[view].values[0]
        rows = [row for row in rows if row[value]]
        texts = ["\n".join(explanation(con, view, row).lines()) for row in (rows[0], rows[-1])]
    assert shown(rows[0][value]) in texts[0]
    assert any(".csv" in text for text in texts)


def test_smoothed_swept_area_biomass_leads_to_its_hauls(bundled):
    with closing(open_database(bundled("simulated"))) as con:
        view, rows = matching(con, "biomass_trends", {})
        text = "\n".join(explanation(con, view, rows[0]).lines())
    for step in ("Rule [[swept_area]]", "Hauls: trawl_survey_hauls.csv, lines", "strata.csv"):
        assert step in text
