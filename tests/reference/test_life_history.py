"""Two published shark life tables, and the natural mortality of Alaska's sharks."""

from pytest import approx

from tests.helpers import build_study, one, query, read_csv, shared

PUBLISHED = {
    "r": "published_r",
    "finite_rate": "published_lambda",
    "net_reproductive_rate": "published_R0",
    "mean_age_of_mothers": "published_Abar",
    "generation_years": "published_T",
    "cohort_generation_years": "published_mu1",
}
PARAMETERS = {"maxage_yr": "max_age_years", "agemat_yr": "age_at_maturity_years", "gsi": "gsi"}
METHODS = {"amax": "hamel_cope_max_age", "frisk_tmat": "frisk_maturity", "gsi": "gsi"}


def test_life_tables_to_their_printed_digits(tmp_path):
    path = shared("reference", "shark_life_tables", "expected_life_tables.csv")
    expected = read_csv(path)
    study = f"""
        [[data]]
        kind = "life_history"
        file = '{path}'
        columns = {{ age_at_maturity_years = "age_first_reproduction" }}
    """
    for row in expected:
        study += f"\n[[demography]]\nname = '{row['species']}'\nspecies = '{row['species']}'"
    db = build_study(tmp_path, study)
    assert len(expected) == 2
    for row in expected:
        found = one(db, "from demography_estimates where rule = ?", row["species"])
        for ours, theirs in PUBLISHED.items():
            digits = len(row[theirs].partition(".")[2])
            if (row["species"], ours) == ("Notorynchus cepedianus", "r"):
                # The source rounds twice, by way of 0.17375. This root is from R's uniroot.
                assert found[ours] == approx(0.173749682, abs=1e-9)
            else:
                assert f"{found[ours]:.{digits}f}" == row[theirs]


def test_every_formula_value_of_natural_mortality(tmp_path):
    folder = shared("reference", "shark_natural_mortality")
    study = "".join(
        f"""
        [[data]]
        kind = "life_history"
        file = '{folder / "M_analysis_input_data_sharks.csv"}'
        where = {{ lh_param = "{theirs}" }}
        columns = {{ {ours} = "estimate", area = "input_area" }}
        """
        for theirs, ours in PARAMETERS.items()
    )
    rows = query(
        build_study(tmp_path, study),
        "select *, field(fields, 'version') as version from natural_mortality_estimates",
    )
    found = {
        (row["species"], row["version"], row["method"], row["area"]): row["m"]
        for row in rows
        if row["method"] in METHODS.values()
    }
    expected = {
        (row["species"], row["version"], METHODS[row["M_method"]], area): float(row[area])
        for row in read_csv(folder / "expected_M_estimates_sharks.csv")
        for area in ("NWP", "GOA", "BC", "WC", "multi_region")
        if row["M_method"] in METHODS and row[area] != "NA"
    }
    assert len(expected) == 29
    assert found == approx(expected, rel=1e-12)
