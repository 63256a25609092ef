"""The survey tables of Tribuzio et al. (2009): 3 to 5, and their sum in Table 12."""

import pytest

from tests.helpers import one, query
from tests.papers.safe2009_bsai_sharks import printed_table

STUDY = "safe2009_bsai_sharks"
SURVEYS = {
    "aleutian_islands": "Aleutian Islands",
    "ebs_shelf": "Bering Sea shelf",
    "ebs_slope": "Bering Sea slope",
}
# Table 12 transposes the digits of Table 4's 1,532.
ERRATA = {("Bering Sea shelf", 2005): 1532}


@pytest.mark.parametrize(("table", "survey"), list(zip((3, 4, 5), SURVEYS.values(), strict=True)))
def test_tables_3_to_5(bundled, table, survey):
    rows = query(bundled(STUDY), "from survey_biomass where survey = ?", survey)
    years = {int(row["year"]): row for row in printed_table(table)}
    assert len(rows) == 3 * len(years)
    for row in rows:
        cells = years[row["year"]]
        assert row["hauls"] == int(cells["survey_hauls"])
        for name in ("hauls_with_catch", "biomass_t", "cv"):
            assert (row[name] or 0) == float(cells[f"{row['species']}_{name}"] or 0)


def test_table_12(bundled):
    expected = {
        (survey, int(row["year"])): float(row[f"{header}_t"])
        for row in printed_table(12)
        for header, survey in SURVEYS.items()
        if row[f"{header}_t"] not in ("", "Pilot survey")
    }
    rows = query(bundled(STUDY), "from survey_biomass_totals")
    found = {(row["survey"], row["year"]): row["biomass_t"] for row in rows}
    # The authors added unrounded estimates.
    assert found == pytest.approx(expected | ERRATA, abs=1)


def test_the_slope_survey_is_not_smoothed_across_its_new_design(bundled):
    sql = """select min(year) as first, max(year) as last from biomass_trends
        where survey = 'Bering Sea slope' and design = ?"""
    assert one(bundled(STUDY), sql, "historical") == {"first": 1979, "last": 1991}
    assert one(bundled(STUDY), sql, "new") == {"first": 2002, "last": 2008}
