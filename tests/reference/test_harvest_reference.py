"""Today's Alaska shark limits, from the agency's own files and against its own results."""

import pytest

from tests.helpers import build_study, one, query, read_csv, shared

SPECIES = '["Pacific Sleeper Shark", "Salmon Shark", "Spiny Dogfish", "Other Sharks"]'
PERCENTILES = {f"T6{p}ptl": f"statistic = {p}" for p in (5, 25, 95, 99)}
METRICS = PERCENTILES | {
    "T6mean": 'statistic = "mean"',
    "T6med": 'statistic = "median"',
    "T6maxsp": 'statistic = "max"',
    "T6maxc": 'statistic = "max"\nof = "complex"',
}
BASES = {
    "BSAI": 'where = { region = "BSAI" }\nyears = { from = 2003, to = 2015 }',
    "GOA": 'where = { region = "GOA", species = { not = "Spiny Dogfish" } }\n'
    "years = { from = 1997, to = 2007 }",
}


def agency(name):
    return shared("reference", "afsc_shark_catch", name)


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    survey = shared("reference", "random_effects_biomass", "RACE_Biomass_Spiny_Dogfish2022.csv")
    catch = "".join(
        f"""[[data]]
        kind = "catch_history"
        file = '{agency(name)}'
        wide = {{ catch_t = {SPECIES} }}
        set = {{ region = "{region}" }}
        """
        for region, name in (("BSAI", "BSAI20_5_catch.csv"), ("GOA", "GOA20_6_catch.csv"))
    )
    rules = "".join(
        f'[[harvest]]\nname = "{region} {metric}"\ntier = 6\n{base}\n{keys}\n'
        for region, base in BASES.items()
        for metric, keys in METRICS.items()
    )
    return build_study(
        tmp_path_factory.mktemp("alaska"),
        f"""{catch}{rules}
        [[data]]
        kind = "adopted_limits"
        file = '{agency("Shark_ABC_history.csv")}'
        columns = {{ region = "FMP", abc_t = "ABC" }}
        where = {{ Species = "Shark Stock Complex" }}
        values = {{ species = {{ "Shark Stock Complex" = "" }} }}
        [[data]]
        kind = "survey_biomass"
        file = '{survey}'
        columns = {{ area = "REGULATORY_AREA_NAME", biomass_t = "Biomass", species = "Group" }}
        [[biomass]]
        name = "gulf_dogfish"
        where = {{ survey = "GOA" }}
        [[harvest]]
        name = "dogfish"
        tier = 5
        biomass = "gulf_dogfish"
        f = 0.04
        catchability = 0.21
        [[harvest]]
        name = "gulf"
        members = ["dogfish", "GOA T6mean"]
        """,
    )


@pytest.fixture(scope="module")
def totals(db):
    return {row["rule"]: row for row in query(db, "from harvest_totals")}


def test_bering_sea_ofl(totals):
    assert totals["BSAI T6maxc"]["ofl_t"] == pytest.approx(689, abs=1)
    assert totals["BSAI T6maxc"]["abc_t"] == pytest.approx(517, abs=1)


def test_every_statistic_within_the_rounding_of_the_catch_tables(totals):
    """The agency used unrounded catches: each species may be half a tonne off."""
    rows = [r for r in read_csv(agency("expected_Shark_specs2020.csv")) if r["Metric"] in METRICS]
    assert len(rows) == 16
    for row in rows:
        ours = totals[f"{row['FMP.Area']} {row['Metric']}"]
        rounding = {"BSAI": 2, "GOA": 1.5}[row["FMP.Area"]]
        assert ours["ofl_t"] == pytest.approx(float(row["OFL"]), abs=rounding), row
        assert ours["abc_t"] == pytest.approx(float(row["ABC"]), abs=0.75 * rounding), row


def test_gulf_dogfish_by_tier_5(db):
    best, low, high = read_csv(agency("expected_T5Summary_2022.csv"))
    ours = one(db, "from harvest_tier5")
    expected = {
        "biomass_t": best["Biomass_t"],
        "stock_biomass_t": best["Ba"],
        "ofl_t": best["OFL"],
        "abc_t": best["ABC"],
    }
    for name, value in expected.items():
        assert ours[name] == pytest.approx(float(value), rel=1e-3), name
    # The agency adds the areas' errors by lognormal moments, and we by the delta method.
    assert (ours["ofl_ci_low"], ours["ofl_ci_high"]) == pytest.approx(
        (float(low["OFL"]), float(high["OFL"])), rel=2.5e-3
    )


def test_gulf_dogfish_abc_by_area_follows_the_agencys_smoothed_biomass(db):
    fits = shared(
        "reference", "random_effects_biomass", "expected_RFX_Biomass_Spiny_Dogfish2022.csv"
    )
    biomass = {
        row["REGULATORY_AREA_NAME"]: float(row["Biom_est"])
        for row in read_csv(fits)
        if row["YEAR"] == "2021" and row["REGULATORY_AREA_NAME"].endswith("GOA")
    }
    total = biomass.pop("GOA")
    ours = query(db, "select area, abc_t from harvest_areas where rule = 'dogfish'")
    expected = {area: 0.03 / 0.21 * amount for area, amount in biomass.items()}
    assert sum(biomass.values()) == pytest.approx(total, rel=1e-5)
    assert dict(map(dict.values, ours)) == pytest.approx(expected, rel=1e-3)


def test_sleeper_sharks_by_orcs(tmp_path):
    expected = {row["fmp_area"]: row for row in read_csv(agency("expected_ORCS_PSS_OFLABC.csv"))}
    rules = "".join(
        f"""[[harvest]]
        name = "{region}"
        tier = 6
        where = {{ region = "{region}" }}
        orcs = {{ score = {row["mean_score"]}, year = 2022 }}
        round_ofl = true
        """
        for region, row in expected.items()
    )
    db = build_study(
        tmp_path,
        f"""{rules}
        [[data]]
        kind = "catch_history"
        file = '{agency("Shark_ABC_history.csv")}'
        columns = {{ region = "FMP", catch_t = "Catch_mt" }}
        where = {{ Species = "Pacific sleeper shark" }}
        """,
    )
    ours = {row["rule"]: row for row in query(db, "from harvest_tier6")}
    for region, row in expected.items():
        limits = (ours[region]["ofl_t"], ours[region]["abc_t"])
        assert limits == (float(row["OFL"]), float(row["ABC"]))
    # The Gulf's published statistic is from another extract of the catch.
    statistic = float(expected["BSAI"]["stat_value"])
    assert ours["BSAI"]["catch_statistic_t"] == pytest.approx(statistic, rel=1e-9)
    assert ours["BSAI"]["unrounded_ofl_t"] == pytest.approx(2.16 * statistic)


def test_gulf_complex_adds_the_two_tiers(totals):
    specs = read_csv(agency("expected_Shark_specs2022.csv"))
    gulf = {row["metric"]: float(row["OFL"]) for row in specs if row["fmp_area"] == "GOA"}
    assert totals["gulf"]["ofl_t"] == pytest.approx(gulf["T5RFXq"] + gulf["T6mean"], rel=1e-3)


def test_sound_files_raise_no_warning_and_meet_their_adopted_limits(db):
    assert not query(db, "from warnings where code like 'catch%' or code like 'harvest%'")
    found = one(db, "from catch_against_limits where region = 'BSAI' and year = 2011")
    first = next(r for r in read_csv(agency("Shark_ABC_history.csv")) if "Complex" in r["Species"])
    assert found["abc_t"] == float(first["ABC"])
    assert found["catch_t"] == pytest.approx(float(first["Catch_mt"]), abs=2)
