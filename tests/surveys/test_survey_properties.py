"""Drawn trawl surveys, each also with its rows split, and with some of its cells blanked."""

import random
from statistics import fmean

import pytest

from tests.helpers import build_study, query

SEEDS = range(8)
AREAS_KM2 = {"shelf": 900, "slope": 250}
STUDY = """
    data = [
        { kind = "survey_stations", file = "hauls.csv" },
        { kind = "survey_catch", file = "catch.csv" },
        { kind = "survey_strata", file = "strata.csv" },
    ]
    [[swept_area]]
    name = "all"
    """


def drawn(seed):
    """Each haul's stratum and area swept, and the weight of each of its animals."""
    draw = random.Random(seed)
    return [
        (stratum, draw.uniform(0.01, 0.05), [draw.uniform(1, 6) for _ in range(draw.randint(0, 4))])
        for stratum in AREAS_KM2
        for _ in range(draw.randint(2, 6))
    ]


def records(form, weights, draw):
    if form == "split":
        return [(1, kg) for kg in weights]
    cells = (len(weights), sum(weights))
    gaps = [cells, (cells[0], ""), (cells[0], 0), ("", cells[1]), ("", "")]
    return [draw.choice(gaps) if form == "blanked" else cells] if weights else []


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    hauls, catch = ["survey,year,haul,stratum,swept_km2"], []
    draw = random.Random(0)
    for year in SEEDS:  # haul numbers start again in each year and survey
        for form in ("merged", "split", "blanked"):
            for haul, (stratum, km2, weights) in enumerate(drawn(year)):
                place = f"{form},{2000 + year},{haul}"
                hauls.append(f"{place},{stratum},{km2}")
                catch += [f"{place},dogfish,{n},{kg}" for n, kg in records(form, weights, draw)]
    draw.shuffle(catch)
    db = build_study(
        tmp_path_factory.mktemp("drawn"),
        STUDY,
        hauls="\n".join(hauls),
        catch="\n".join(["survey,year,haul,species,number,weight_kg", *catch]),
        strata="stratum,area_km2\n" + "".join(f"{s},{km2}\n" for s, km2 in AREAS_KM2.items()),
    )
    return {(r["survey"], r["year"] - 2000): r for r in query(db, "from swept_area_biomass")}


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_rows_changes_nothing_and_blanking_is_never_silent(found, seed):
    biomass_t = sum(
        area * fmean(sum(kg) / km2 for own, km2, kg in drawn(seed) if own == stratum) / 1000
        for stratum, area in AREAS_KM2.items()
    )
    merged, split, blanked = (found[form, seed] for form in ("merged", "split", "blanked"))
    assert (merged["biomass_t"], split["biomass_t"]) == pytest.approx((biomass_t, biomass_t))
    assert split["variance_t2"] == pytest.approx(merged["variance_t2"])
    is_said = blanked["reason"] or blanked["imputed_share"] or blanked["hauls_left_out"]
    assert is_said or blanked["biomass_t"] == pytest.approx(biomass_t)
