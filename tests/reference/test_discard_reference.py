"""Discard estimators against R's survey package and ICCAT's BycatchEstimator."""

import math

import pytest
from scipy.special import hyp0f1, poch

from tests.helpers import build_study, query, read_csv, shared

NZ_SPECIES = ["JAV", "RAT", "SQU", "ETB", "JMA", "SND", "LDO", "SWA", "COL", "SBK"]
SHARKS = 'where = { species = ["SND", "ETB"] }'
NZ_POOL = '{ min_units = 26, steps = [{ year = 1 }, { area = "all" }] }'
LLSIM_STEPS = '[{ year = 2 }, { area = "all" }, { fleet = "all" }]'


def rules(**keys_by_name):
    return "".join(
        f'[[discards]]\nname = "{name}"\nbased_on = "ratio"\n{keys}\n'
        for name, keys in keys_by_name.items()
    )


@pytest.fixture(scope="module")
def nz(tmp_path_factory):
    folder = shared("reference", "nz_trawl")
    toml = (folder / "study.toml").read_text().replace('["SND", "ETB"]', repr(NZ_SPECIES))
    toml = toml.replace('file = "', f'file = "{folder.as_posix()}/').replace("by_area", "ratio")
    toml += 'interval = "normal"\n' + rules(
        cluster='cluster = "vessel"',
        delta=f'estimator = "delta_lognormal"\n{SHARKS}',
        pool=f"pool = {NZ_POOL}\n{SHARKS}",
    )
    return build_study(tmp_path_factory.mktemp("nz"), toml)


@pytest.fixture(scope="module")
def llsim(tmp_path_factory):
    folder = shared("reference", "llsim").as_posix()
    toml = f"""
[[data]]
kind = "trips"
file = "{folder}/observer_trips.csv"
columns = {{ effort = "hooks" }}
wide = {{ number = ["BUM", "SWO"] }}
set = {{ fate = "dead" }}
[[data]]
kind = "fleet_totals"
file = "{folder}/logbook_trips.csv.gz"
columns = {{ effort = "hooks" }}
attributes = ["fleet"]
[[discards]]
name = "ratio"
per = "effort"
strata = ["year", "area", "fleet"]
interval = "normal"
""" + rules(
        combined='estimator = "combined_ratio"',
        delta='estimator = "delta_lognormal"',
        pool=f"pool = {{ min_units = 5, steps = {LLSIM_STEPS} }}",
        pooled_delta='estimator = "delta_lognormal"\n'
        f"pool = {{ min_units = 2, steps = {LLSIM_STEPS} }}",
    )
    return build_study(tmp_path_factory.mktemp("llsim"), toml)


def expected(folder, name, **wanted):
    rows = read_csv(shared("reference", folder, f"expected_{name}.csv"))
    return [row for row in rows if wanted.items() <= row.items()]


def strata(db, rule):
    rows = query(db, "from discard_strata where rule = ? and fate = 'dead'", rule)
    return {(row["species"], str(row["year"]), *row["keys"].values()): row for row in rows}


def years(db, rule):
    rows = query(db, "from discard_estimates where rule = ? and fate = 'dead'", rule)
    return {(row["species"], str(row["year"])): row for row in rows}


def close(text):
    return pytest.approx(float(text), rel=1e-9, abs=1e-9) if text else None


def test_nz_strata_and_vessel_clusters_agree_with_survey(nz):
    ratio, cluster = strata(nz, "ratio"), strata(nz, "cluster")
    rows = expected("nz_trawl", "survey_strata")
    assert len(rows) == len(ratio) == 770
    for row in rows:
        key = row["species"], row["fyear"], row["stratum"]
        assert ratio[key]["units_observed"] == int(row["n"])
        assert ratio[key]["vessels_observed"] == int(row["vessels"])
        assert ratio[key]["estimate"] == close(row["estimate"]), key
        assert ratio[key]["variance"] == close(row["variance"]), key
        assert cluster[key]["variance"] == close(row["variance_vessel_cluster"]), key
    assert ratio["SND", "2003", "NULL"]["stratum"] == "area=NULL"


def test_nz_years_agree_with_survey_and_2009_is_flagged(nz):
    found = years(nz, "ratio")
    rows = expected("nz_trawl", "survey_year")
    assert len(rows) == len(found) == 110
    for row in rows:
        year = found[row["species"], row["fyear"]]
        assert year["estimate"] == close(row["estimate"])
        assert year["variance"] == close(row["variance"])
        assert year["unobserved_share"] == (171 / 11340 if row["fyear"] == "2009" else 0)
    [warning] = query(nz, "from warnings where rule = 'ratio' and code = 'unobserved_strata'")
    assert warning["message"].endswith("2009 area=PUYS")


def test_nz_pools_agree_with_bycatchestimator(nz):
    """It pools at 25 tows or fewer, which is min_units = 26."""
    found = strata(nz, "pool")
    rows = expected("nz_trawl", "bycatchestimator_strata", scenario="pool25")
    assert len(rows) == len(found) == 154
    for row in rows:
        stratum = found[row["species"], row["fyear"], row["stratum"]]
        assert stratum["pool_units"] == int(row["pooled.n"])
        assert stratum["basis"] == ("observed" if row["poolnum"] == "0" else "pooled")
        assert stratum["estimate"] == close(row["ratioMean"])
        assert math.sqrt(stratum["variance"]) == close(row["ratioSE"])


def test_llsim_separate_and_combined_ratios_agree_with_survey(llsim):
    found = strata(llsim, "ratio")
    rows = expected("llsim", "survey_strata")
    assert len(rows) == len(found) == 278
    for row in rows:
        stratum = found[row["species"], row["Year"], row["area"], row["fleet"]]
        assert stratum["rate"] == close(row["ratio"])
        assert stratum["estimate"] == close(row["estimate"])
        assert stratum["variance"] == close(row["variance"])
    separate, combined = years(llsim, "ratio"), years(llsim, "combined")
    for row in expected("llsim", "survey_year"):
        key = row["species"], row["Year"]
        assert separate[key]["estimate"] == close(row["estimate"])
        assert separate[key]["variance"] == close(row["variance"])
        assert combined[key]["estimate"] == close(row["combined_estimate"])
        assert combined[key]["variance"] == close(row["combined_variance"])


@pytest.mark.parametrize(
    ("rule", "scenario", "mean", "min_units"),
    [("pool", "Pool5", "ratioMean", 5), ("pooled_delta", "Pool2", "deltaMean", 2)],
)
def test_llsim_pools_agree_with_bycatchestimator(llsim, rule, scenario, mean, min_units):
    found = strata(llsim, rule)
    rows = expected("llsim", "bycatchestimator_strata", scenario=scenario)
    assert any(row["poolnum"] != "0" for row in rows)
    for row in rows:
        stratum = found["BUM", row["Year"], row["area"], row["fleet"]]
        if int(row["units"]) == min_units:  # It pools these too, though they have enough.
            assert stratum["basis"] == "observed"
        else:
            assert stratum["pool_units"] == int(row["pooled.n"])
            assert stratum["estimate"] == close(row[mean])


def ten_terms(b, x):
    return sum(x**j / (poch(b, j) * math.factorial(j)) for j in range(11))


def pennington(sums, series):
    """The estimate and its standard error, with 0F1 taken from `series`."""
    n, m, fleet = sums["units_observed"], sums["positives"], sums["denominator_fleet"]
    mean = sums["sum_log"] / m
    spread = (sums["sum_log_squared"] - m * mean**2) / (m - 1)

    def g(t):
        return series((m - 1) / 2, (m - 1) ** 2 * t / (2 * m))

    inner = m / n * g(spread / 2) ** 2 - (m - 1) / (n - 1) * g(spread * (m - 2) / (m - 1))
    scale = fleet * math.exp(mean)
    return scale * m / n * g(spread / 2), scale * math.sqrt(m / n * inner)


def check_delta_lognormal(db, rows, key_of):
    """From our sums, its ten terms give its answers, and scipy's whole function gives ours."""
    found = strata(db, "delta")
    sums = query(db, "from discard_sums where rule = 'delta' and fate = 'dead'")
    sums = {(row["species"], row["year"], row["stratum"]): row for row in sums}
    for row in rows:
        stratum = found[key_of(row)]
        own = sums[stratum["species"], stratum["year"], stratum["stratum"]]
        theirs = close(row["deltaMean"]), close(row["deltaSE"])
        if own["units_observed"] < 2:
            assert stratum["estimate"] == (theirs[0] if own["units_observed"] else None)
            assert stratum["variance"] is None
            continue
        ours = stratum["estimate"], math.sqrt(stratum["variance"])
        if own["positives"] < 2:
            assert ours == theirs
        else:
            assert pennington(own, ten_terms) == theirs
            assert ours == pytest.approx(pennington(own, hyp0f1), rel=1e-9)


def test_nz_delta_lognormal_agrees_but_for_the_series_cut_at_ten_terms(nz):
    rows = expected("nz_trawl", "bycatchestimator_strata", scenario="none")
    assert len(rows) == 154
    check_delta_lognormal(nz, rows, lambda row: (row["species"], row["fyear"], row["stratum"]))


def test_llsim_delta_lognormal_agrees_but_for_the_series_cut_at_ten_terms(llsim):
    rows = expected("llsim", "bycatchestimator_strata", scenario="NoPooling")
    assert len(rows) == 139
    check_delta_lognormal(llsim, rows, lambda row: ("BUM", row["Year"], row["area"], row["fleet"]))
