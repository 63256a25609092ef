"""Two published uses of the ICES rules.

Spotted ray in the North Sea: ICES Working Group on Elasmobranch Fishes, 2015. The survey indices
and results are those of github.com/ices-taf/2015_rjm-347d.
Western Channel plaice, 2022: the figures of S.H. Fischer's tutorial for the R package cat3advice.
"""

from pathlib import Path

import pytest
from pytest import approx

from sharkmort import report
from tests.helpers import build_study, column, one

RAY = Path(__file__).with_name("ices2015_spotted_ray.csv")
PLAICE = """
    species,year,value
    plaice,2007,0.28033723
    plaice,2017,1.33236588
    plaice,2018,1.13275958
    plaice,2019,0.84072771
    plaice,2020,0.59963257
    plaice,2021,1.02842972
    """
RULES = """
    [[data]]
    kind = "survey_index"
    file = "plaice.csv"
    [[advice]]
    name = "ray"
    method = "two_over_three"
    where = { species = "ray" }
    previous_t = 242.55
    windows = [2, 5]
    year = 2015
    [[advice]]
    name = "rb"
    method = "rb"
    where = { species = "plaice" }
    previous_t = 1742
    discard_rate = 0.27
    [[advice]]
    name = "rfb"
    based_on = "rb"
    method = "rfb"
    mean_length_cm = 31.91974
    first_capture_cm = 26.4
    linf_cm = 58.5
    k = 0.1
    """


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    surveys = "".join(
        f"""[[data]]
        kind = "survey_index"
        file = '{RAY}'
        columns = {{ value = "{survey}" }}
        set = {{ survey = "{survey}", species = "ray" }}
        """
        for survey in ("IBTS1", "IBTS3", "UKBTS3")
    )
    return build_study(tmp_path_factory.mktemp("ices"), surveys + RULES, plaice=PLAICE)


def test_spotted_ray(db):
    index = "select value from advice_indices where rule = 'ray' and year >= 2008 order by year"
    published = [1.263259, 1.155404, 1.234812, 1.252987, 1.651331, 1.699928, 2.047870]
    assert column(db, index) == approx(published, abs=5e-7)
    row = one(db, "from catch_advice where rule = 'ray'")
    assert row["r"] == approx(1.428757, abs=5e-7)
    assert (row["uncapped_t"], row["advice_t"]) == approx((242.55 * 1.428757, 291.06))


@pytest.mark.parametrize(
    ("rule", "f", "m", "uncapped_t"), [("rfb", 0.92722546, 0.95, 1134), ("rb", None, 0.5, 643)]
)
def test_plaice(db, rule, f, m, uncapped_t):
    row = one(db, "from catch_advice where rule = ?", rule)
    assert (row["year"], row["b"], row["m"]) == (2022, 1, m)
    assert (row["r"], row["f"], row["index_trigger"]) == approx((0.73871806, f, 0.3924721))
    assert (round(row["uncapped_t"]), round(row["landings_t"])) == (uncapped_t, 890)
    assert row["advice_t"] == approx(1219.4)


def test_the_paper_states_the_advice_and_sets_the_methods_side_by_side(db, tmp_path):
    report("test", tmp_path / "paper.md", db=db)
    paper = " ".join((tmp_path / "paper.md").read_text(encoding="utf-8").split())
    for words in (
        "The 2-over-3 rule advises a catch of 291 t for ray, 20% above the previous 243 t",
        "Before its change was capped, the advice was 347 t",
        "For plaice, 2 methods advise",
    ):
        assert words in paper
