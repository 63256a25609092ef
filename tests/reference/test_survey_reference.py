"""The agencies' own survey files, against R's survey package, rema and the Gulf assessment."""

import pytest

from tests.helpers import build_study, column, one, query, read_csv, shared

DOGFISH = "squalus suckleyi"


@pytest.fixture(scope="module")
def trawl(tmp_path_factory):
    folder = shared("reference", "afsc_trawl_sharks").as_posix()
    return build_study(
        tmp_path_factory.mktemp("trawl"),
        f"""
        [[data]]
        kind = "survey_stations"
        file = "{folder}/afsc-haul.csv.gz"
        columns = {{ survey = "survey_name", haul = "event_id", swept_ha = "effort" }}
        attributes = []
        [data.values.survey]
        "Gulf of Alaska" = "GOA"
        "Aleutian Islands" = "AI"
        "Bering Sea Slope" = "EBS_SLOPE"
        "eastern Bering Sea" = "EBS_SHELF"

        [[data]]
        kind = "survey_catch"
        file = "{folder}/afsc-catch-sharks.csv"
        [data.columns]
        haul = "event_id"
        species = "scientific_name"
        number = "catch_numbers"
        weight_kg = "catch_weight"

        [[data]]
        kind = "survey_strata"
        file = "{folder}/RACE_STRATUM2021.csv"
        columns = {{ area = "Stratum Regulatory Area Name" }}

        [[swept_area]]
        name = "all"
        species = ["{DOGFISH}", "somniosus pacificus", "lamna ditropis"]
        groups = {{ Sharks = ["{DOGFISH}", "somniosus pacificus", "lamna ditropis"] }}
        """,
    )


def test_swept_area_agrees_with_r_survey(trawl):
    expected = read_csv(shared("reference", "afsc_trawl_sharks", "expected_survey_pkg.csv"))
    rows = query(trawl, "from swept_area_biomass where species <> 'Sharks'")
    found = {(row["survey"], row["year"], row["species"]): row for row in rows}
    assert len(found) == len(expected) == 222
    for want in expected:
        row = found[want["survey"], int(want["year"]), want["scientific_name"]]
        counts = (row["hauls"], row["hauls_with_catch"], row["strata_without_variance"])
        assert counts == tuple(
            int(want[name]) for name in ("n_hauls", "n_positive", "n_single_haul_strata")
        )
        for name in ("biomass_t", "variance_t2"):
            assert row[name] == pytest.approx(float(want[name]), rel=1e-8), want


def test_a_group_by_area_agrees_with_the_assessment(trawl):
    path = shared("reference", "afsc_trawl_sharks", "expected_RACE_Biomass_groups2022.csv")
    expected = {
        row["REGULATORY_AREA_NAME"]: (float(row["Biomass"]), float(row["Variance"]))
        for row in read_csv(path)
        if (row["SURVEY"], row["YEAR"], row["Group"]) == ("GOA", "2021", "Sharks")
    }
    rows = query(
        trawl, "from swept_area_estimates where (survey, year, species) = ('GOA', 2021, 'Sharks')"
    )
    assert len(rows) == len(expected) == 4
    for row in rows:
        want = expected[row["area"] or "GOA"]
        assert (row["biomass_t"], row["variance_t2"]) == pytest.approx(want, rel=1e-4)


@pytest.fixture(scope="module")
def smoothed(tmp_path_factory):
    folder = shared("reference", "random_effects_biomass").as_posix()
    return build_study(
        tmp_path_factory.mktemp("smoothed"),
        f"""
        [[data]]
        kind = "survey_biomass"
        file = "{folder}/RACE_Biomass_Spiny_Dogfish2022.csv"
        columns = {{ area = "REGULATORY_AREA_NAME", biomass_t = "Biomass", species = "Group" }}

        [[data]]
        kind = "survey_biomass"
        file = "{folder}/expected_rema_skates_Tier5_m20_output.csv"
        columns = {{ survey = "strata", biomass_t = "obs", cv = "obs_cv" }}
        set = {{ species = "skates" }}

        [[biomass]]
        name = "gulf"
        where = {{ survey = "GOA" }}

        [[biomass]]
        name = "skates"
        where = {{ species = "skates" }}
        to_year = 2024
        """,
    )


def test_gulf_dogfish_agree_with_the_assessment(smoothed):
    path = shared(
        "reference", "random_effects_biomass", "expected_RFX_Biomass_Spiny_Dogfish2022.csv"
    )
    expected = {(row["REGULATORY_AREA_NAME"], int(row["YEAR"])): row for row in read_csv(path)}
    rows = query(smoothed, "from biomass_fits where rule = 'gulf'")
    assert len(rows) == 4 * 38
    for row in rows:
        want = expected[row["area"] or "GOA", row["year"]]
        assert row["biomass_t"] == pytest.approx(float(want["Biom_est"]), rel=1e-3)
        # The assessment adds its areas by lognormal moments, and we by the delta method.
        if not row["is_total"]:
            assert row["log_se"] == pytest.approx(float(want["Biom_CV"]), abs=1e-5)
    latest = one(smoothed, "from biomass_latest where rule = 'gulf'")
    assert (latest["year"], latest["biomass_t"]) == (2021, pytest.approx(31_243, rel=1e-3))


def test_the_gulf_total_among_its_areas_is_warned_of(smoothed):
    messages = column(smoothed, "select message from warnings where rule = 'gulf'")
    assert any("area GOA" in message and "left out" in message for message in messages)


def test_skates_agree_with_rema(smoothed):
    path = shared(
        "reference", "random_effects_biomass", "expected_rema_skates_Tier5_m20_output.csv"
    )
    expected = {(row["strata"], int(row["year"])): row for row in read_csv(path)}
    rows = query(smoothed, "from biomass_trends where rule = 'skates'")
    assert len(rows) == len(expected) == 74
    for row in rows:
        want = expected[row["survey"], row["year"]]
        assert [row["biomass_t"], row["ci_low"], row["ci_high"]] == pytest.approx(
            [float(want[name]) for name in ("pred", "pred_lci", "pred_uci")], rel=1e-5
        )


def test_sablefish_survey_catch_rates_agree_with_r_survey(tmp_path):
    folder = shared("reference", "longline_adfg_seak")
    db = build_study(
        tmp_path,
        f"""
        [[data]]
        kind = "survey_stations"
        file = "{folder.as_posix()}/ADFG_SEAK_LL2022.csv"
        wide = {{ number = ["dogf_no", "PSS_no"] }}
        [data.columns]
        survey = "Project"
        hooks = "hooks_tot"
        hooks_ineffective = "hooks_inval"
        depth_m = "Avg_Depth_fms"

        [[survey_cpue]]
        name = "all"
        """,
    )
    found = {(r["survey"], r["year"], r["species"]): r for r in query(db, "from survey_cpue")}
    expected = read_csv(folder / "expected_cpue.csv")
    [first] = query(db, "from survey_stations where line = 2")
    assert first["depth_m"] == pytest.approx(277 * 6 * 0.3048)
    assert len(found) == len(expected) == 98
    for want in expected:
        row = found[want["Project"], int(want["Year"]), want["count_column"]]
        assert [row["hauls"], row["number"], row["hooks_effective"]] == [
            int(want[name]) for name in ("n_sets", "count", "effective_hooks")
        ]
        rates = [row[name] for name in ("mean_per_hook", "mean_se", "ratio_per_hook", "ratio_se")]
        names = ("mean_per_10000", "mean_se", "ratio_per_10000", "ratio_se")
        assert [10_000 * rate for rate in rates] == pytest.approx(
            [float(want[name]) for name in names], rel=1e-8
        )


def iphc_study(folder, catch_file, rules):
    source = shared("reference", "longline_iphc_2b").as_posix()
    return build_study(
        folder,
        f"""
        [[data]]
        kind = "survey_stations"
        file = "{source}/iphc_sets_2B.csv"

        [[data]]
        kind = "survey_catch"
        file = "{source}/{catch_file}"
        unmatched = "drop"
        """
        + rules,
    )


def test_iphc_all_species_file_counts_the_sets_that_caught_none(tmp_path):
    db = iphc_study(tmp_path, "non-halibut-data-2021.csv", '[[survey_cpue]]\nname = "all"')
    row = one(db, "from survey_cpue where species = 'Spiny Dogfish' and hauls > 0")
    assert (row["year"], row["hauls"], row["hauls_with_assumed_hooks"]) == (2021, 230, 0)
    assert round(row["ratio_per_hook"], 3) == 0.055
    assert not query(db, "from survey_cpue where species in ('Empty Hook', 'Bent/Broken/Missing')")


def test_iphc_dogfish_file_with_and_without_its_zeros(tmp_path):
    rules = """
        [[survey_cpue]]
        name = "zeros"

        [[survey_cpue]]
        name = "positive"
        missing_hooks = "drop"
        """
    db = iphc_study(tmp_path, "iphc_dogfish_counts.csv", rules)
    found = {r["year"]: r for r in query(db, "from survey_cpue where rule = 'positive'")}
    path = shared("reference", "longline_iphc_2b", "expected_positive_sets_ratio.csv")
    for want in read_csv(path):
        row = found[int(want["Year"])]
        assert (row["ratio_per_hook"], row["ratio_se"]) == pytest.approx(
            (float(want["ratio_per_hook"]), float(want["ratio_se"])), rel=1e-8
        )
    assert found[1995]["ratio_per_hook"] is None
    zeros = one(db, "from survey_cpue where rule = 'zeros' and year = 2021")
    assert (zeros["hauls"], round(zeros["ratio_per_hook"], 3)) == (230, 0.055)
    messages = " ".join(column(db, "select message from warnings"))
    assert "10194 catch rows were left out: they fit no haul" in messages
    assert "309 sets are in no catch file" in messages
