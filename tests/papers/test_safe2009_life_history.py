"""Tables 1, 14 and 15 of Tribuzio et al. (2009), and the demography in its text."""

import pytest
from pytest import approx

from tests.helpers import query
from tests.papers.safe2009_bsai_sharks import printed_table


@pytest.fixture(scope="module")
def db(bundled):
    return bundled("safe2009_bsai_sharks")


def cell(value):
    """A printed cell and ours, made alike."""
    text = str(value).lower().replace("_", " ").replace("  ,", ",")
    if text in ("none", "na", "?", ""):
        return None
    try:
        return float(text)
    except ValueError:
        return {"m": "male", "f": "female", "tl ext": "stretched total", "pcl": "precaudal"}.get(
            text, text
        )


OURS = {
    "table_1": """select species, common_name, max_total_length_cm, max_age_years, maturity,
        feeding_mode, fecundity, max_depth_m from species_biology""",
    "table_14_growth": """select species, sex, l_inf_cm, length_type, k_per_year, t0_years
        from life_history where file = 'growth.csv'""",
    "table_14_length_weight": """select species, field(fields, 'area'), field(fields, 'gear'), sex,
        field(fields, 'mean_length_cm'), field(fields, 'mean_weight_kg'), a, b, field(fields, 'n')
        from length_weight""",
    "table_15": """select species, area, m_per_year,
        concat_ws(' – ', max_age_years::integer, max_age_upper_years::integer),
        age_at_recruitment_years from life_history where file = 'natural_mortality.csv'""",
}


@pytest.mark.parametrize("table", OURS)
def test_every_printed_cell(db, table):
    printed = printed_table(table.removeprefix("table_"))
    ours = query(db, OURS[table] + " order by line")
    assert [[*map(cell, row.values())] for row in ours] == [
        [*map(cell, row.values())] for row in printed
    ]


def test_published_demography_is_read_as_proportions(db):
    found = "select population_growth, ci_low, ci_high, sustainable_f from published_demography"
    dogfish, salmon_shark = (list(row.values()) for row in query(db, f"{found} order by line"))
    assert dogfish == approx([0.034, 0.012, 0.06, 0.03])
    assert salmon_shark == approx([0.012, -0.015, 0.041, 0.05])


def test_a_tier_5_rule_can_take_the_published_m(db):
    rates = query(db, "select species, m from life_history_rates where rule = 'published'")
    assert dict(map(dict.values, rates)) == {"spiny_dogfish": 0.097, "salmon_shark": 0.18}
