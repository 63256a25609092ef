"""Each year of one study is a case, and each rule a method."""

import math
import os
import subprocess
import sys

import numpy as np
import pytest
from scipy import stats

from tests.helpers import ROOT, build_study, column, one, query, row_of, write_study
from tools import interval_coverage

EXAMPLE, NONE_SEEN, CENSUS, STRATIFIED, LONE_TRIPS, PLENTIFUL, LONE_CENSUS = range(2001, 2008)
DATA = """
[[data]]
kind = "trips"
file = "trips.csv"
[[data]]
kind = "catch"
file = "catch.csv"
[[data]]
kind = "fleet_totals"
file = "fleet.csv"
[[discards]]
name = "bootstrap"
per = "kept_kg"
strata = ["year", "area"]
interval = "bootstrap"
variance = "bootstrap"
resamples = 4000
where = { year = 2004 }
"""
RULES = """
[[discards]]
name = "ratio"
per = "kept_kg"
strata = ["year", "area"]
[[discards]]
name = "combined"
based_on = "ratio"
estimator = "combined_ratio"
variance = "jackknife"
[[discards]]
name = "delta"
based_on = "ratio"
estimator = "delta_lognormal"
variance = "jackknife"
[[discards]]
name = "cluster"
based_on = "ratio"
cluster = "vessel"
variance = "jackknife"
interval = "normal"
[[discards]]
name = "pooled"
based_on = "ratio"
pool = { min_units = 3, steps = [{ area = "all" }] }
where = { year = [2005, 2007] }
variance = "bootstrap"
interval = "lognormal"
"""


def fishery():
    """For each stratum: the fleet's trips, and each observed trip's kept weight, live and dead."""
    rng = np.random.default_rng(3)

    def trips(n, mean):
        kept = rng.integers(60, 140, n)
        both = rng.negative_binomial(2, 2 / (2 + mean), n)
        live = rng.binomial(both, 0.5)
        return np.column_stack([kept, live, both - live]).tolist()

    return {
        (EXAMPLE, "a"): (40, [[100, 0, 0]] * 3 + [[100, 0, 8]]),
        (NONE_SEEN, "a"): (40, [[100, 0, 0]] * 4),
        (CENSUS, "a"): (4, [[100, 0, 0], [100, 1, 2], [100, 0, 30], [100, 0, 5]]),
        (STRATIFIED, "a"): (300, trips(60, 1)),
        (STRATIFIED, "b"): (900, trips(45, 3)),
        (LONE_TRIPS, "a"): (10, [[100, 0, 0]]),
        (LONE_TRIPS, "b"): (10, [[100, 0, 2]]),
        (LONE_TRIPS, "c"): (10, [[100, 0, 7]]),
        (PLENTIFUL, "a"): (20_000, trips(2000, 6)),
        (LONE_CENSUS, "b"): (1, [[100, 0, 0]]),
        (LONE_CENSUS, "c"): (1, [[100, 0, 3]]),
    }


def files(step=1, split=False):
    """Each year's catch is a species of its own, weighing 2.5 kg an animal."""
    trips, catch, fleet = [], [], []
    for (year, area), (size, rows) in fishery().items():
        fleet.append(f"{year},{area},{size},{100 * size}")
        for index, (kept, *amounts) in enumerate(rows):
            trip = f"{year}{area}{index}"
            trips.append(f"{trip},v{index % 15},{year},{area},{kept}")
            for fate, number in zip(("live", "dead"), amounts, strict=True):
                for part in [1] * number if split else [number] * (number > 0):
                    catch.append(f"{trip},s{year},{fate},{part},{2.5 * part}")
    return {
        "trips": "\n".join(["trip,vessel,year,area,kept_kg", *trips[::step]]),
        "catch": "\n".join(["trip,species,fate,number,weight_kg", *catch[::step]]),
        "fleet": "\n".join(["year,area,trips,kept_kg", *fleet[::step]]),
    }


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("intervals"), DATA + RULES, **files())


def result(db, rule, year, fate="dead", species=None, measure="number"):
    both = (
        "(select i.*, y.variance as formula_variance from discard_year_intervals as i"
        " join discard_years as y using (rule, species, measure, fate, year))"
    )
    name = f"s{species or year}"
    return row_of(db, both, rule=rule, species=name, measure=measure, fate=fate, year=year)


def gamma_point(probability, mean, variance):
    return stats.gamma.ppf(probability, mean**2 / variance, scale=variance / mean)


def test_the_manuals_example(db):
    found = result(db, "ratio", EXAMPLE)
    t, z = stats.t.ppf(0.975, 3), stats.norm.ppf(0.975)
    m = 80 / 60
    w = 60 * 4 * m / (m + 1.5) * 15 / (m + 15)
    low = 8 + gamma_point(0.025, 72, 5760 * (t / z) ** 2)
    high = 8 + gamma_point(0.975, 72 + 0.9 * w, 5760 + 0.9 * w**2) + (t - z) * math.sqrt(5760)
    assert (found["estimate"], found["variance"]) == pytest.approx((80, 5760))
    assert (found["ci_low"], found["ci_high"]) == pytest.approx((low, high))
    assert (round(w), round(low), round(high), found["ci_method"]) == (104, 8, 583, "calibrated")


@pytest.mark.parametrize("rule", ["ratio", "combined", "delta"])
@pytest.mark.parametrize("fate", ["live", "dead"])
def test_none_seen_has_an_upper_limit_from_the_catches_of_other_years(db, rule, fate):
    found = result(db, rule, NONE_SEEN, fate, species=EXAMPLE)
    assert (found["estimate"], found["ci_low"]) == (0, 0)
    assert found["ci_high"] == pytest.approx(gamma_point(0.975, 0.9 * 80, 0.9 * 80**2))
    assert round(found["ci_high"]) == 278


@pytest.mark.parametrize("rule", ["ratio", "combined"])
def test_a_census_has_no_error(db, rule):
    found = result(db, rule, CENSUS, "total")
    assert found["ci_low"] == found["ci_high"] == found["estimate"] == pytest.approx(38)
    assert result(db, rule, CENSUS, species=EXAMPLE)["ci_high"] == 0


def test_a_census_of_lone_trips_has_limits_though_it_has_no_variance(db):
    found = result(db, "ratio", LONE_CENSUS)
    assert (found["variance"], found["ci_low"], found["ci_high"]) == pytest.approx((None, 3, 3))


def test_a_delta_lognormal_census_spans_the_estimate_and_the_count(db):
    found = result(db, "delta", CENSUS)
    assert [found["ci_low"], found["ci_high"]] == sorted([37, found["estimate"]])


def test_plentiful_data_give_nearly_the_normal_interval(db):
    found = result(db, "ratio", PLENTIFUL)
    margin = 1.96 * math.sqrt(found["variance"])
    assert found["estimate"] - found["ci_low"] == pytest.approx(margin, rel=0.05)
    assert found["ci_high"] - found["estimate"] == pytest.approx(margin, rel=0.05)


def test_limits_by_weight_are_those_by_number_in_other_units(db):
    pairs = query(
        db,
        "select n.ci_high as n, w.ci_high as w from discard_intervals as n"
        " join discard_intervals as w using (rule, species, fate, year)"
        " where n.measure = 'number' and w.measure = 'weight_kg' and n.ci_high is not null"
        " and rule <> 'pooled' and n.ci_note is null and w.ci_note is null",
    )
    assert len(pairs) > 200
    assert [pair["w"] for pair in pairs] == pytest.approx([2.5 * pair["n"] for pair in pairs])


def test_the_coverage_simulation_computes_what_a_build_does(db):
    strata = [
        (size, np.array(rows)) for (y, _), (size, rows) in fishery().items() if y == STRATIFIED
    ]
    draw = interval_coverage.Draw(
        fleet=[np.full((size, 2), 100.0) for size, _ in strata],
        observed=[rows[:, [2, 0]].astype(float) for _, rows in strata],
    )
    [low], [high] = interval_coverage.formula_limits([draw], by_number=True)["calibrated"]
    found = result(db, "ratio", STRATIFIED)
    assert (found["ci_low"], found["ci_high"]) == pytest.approx((low, high), rel=1e-9)


@pytest.mark.parametrize("fate", ["live", "total"])
@pytest.mark.parametrize("rule", ["bootstrap", "combined", "delta", "cluster"])
def test_resampled_variances_are_near_the_formulas(db, rule, fate):
    found = result(db, rule, STRATIFIED, fate)
    assert found["variance_basis"] == "resampled"
    assert found["variance"] != found["formula_variance"]
    # Pennington's variance holds for lognormal rates, which small counts are not.
    tolerance = 0.2 if rule == "delta" else 0.06
    assert found["variance"] == pytest.approx(found["formula_variance"], rel=tolerance)


def test_bootstrap_limits_are_about_two_standard_errors_out(db):
    found = result(db, "bootstrap", STRATIFIED, "total")
    assert found["ci_method"] == "bootstrap"
    width = found["ci_high"] - found["ci_low"]
    assert width == pytest.approx(3.92 * math.sqrt(found["formula_variance"]), rel=0.05)


def test_a_pool_of_lone_trips_still_varies_and_lognormal_limits_follow(db):
    found = result(db, "pooled", LONE_TRIPS)
    assert found["variance"] == pytest.approx(found["formula_variance"], rel=0.35)
    factor = math.exp(1.959964 * math.sqrt(math.log(1 + found["cv"] ** 2)))
    assert (found["ci_low"], found["ci_high"]) == pytest.approx((90 / factor, 90 * factor))
    assert result(db, "pooled", LONE_TRIPS, "live")["ci_method"] == "none"


def test_a_pool_that_gives_less_than_was_seen_is_warned_of(db):
    [warning] = query(db, "from warnings where code = 'pooled_below_observed'")
    assert warning["message"].endswith("in these strata: 2007 area=c")


def test_normal_limits_stop_at_zero(db):
    found = result(db, "cluster", EXAMPLE)
    assert (found["ci_low"], found["ci_high"]) == pytest.approx((0, 80 + 1.959964 * 80))


def test_no_variance_gives_no_interval_and_nothing_is_infinite(db):
    found = result(db, "ratio", LONE_TRIPS)
    assert (found["ci_low"], found["ci_high"], found["ci_method"]) == (None, None, "none")
    assert not query(
        db,
        "from discard_year_intervals where (ci_method = 'none') <> (ci_high is null)"
        " or not (isfinite(ci_high) and estimate between ci_low - 1e-9 and ci_high + 1e-9)",
    )


ON_MANY_THREADS = """
import sys, duckdb, sharkmort
plain = duckdb.connect
def connect(*arguments, **options):
    con = plain(*arguments, **options)
    con.execute("set threads = 7; pragma verify_parallelism")  # even small tables are divided
    return con
duckdb.connect = connect
sharkmort.build(*sys.argv[1:])
assert sharkmort.connect(sys.argv[2]).sql("select current_setting('threads')").fetchall() == [(7,)]
"""


def test_threads_row_order_and_splitting_rows_change_no_digit_of_a_bootstrap(db, tmp_path):
    study, other = write_study(tmp_path, DATA, **files(step=-1, split=True)), tmp_path / "b.duckdb"
    one_blas_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
    arguments = [sys.executable, "-c", ON_MANY_THREADS, study, other]
    subprocess.run(arguments, env=one_blas_thread, cwd=ROOT, check=True)
    limits = (
        "select [resampled_variance, ci_low, ci_high] from discard_intervals"
        " where rule = 'bootstrap' order by species, measure, fate"
    )
    assert column(other, limits) == column(db, limits)


def test_planning_in_the_manuals_example(db):
    ours = "where rule = 'ratio' and species = 's2001' and fate = 'dead' and year = 2001"
    by_number = f"{ours} and measure = 'number' and target_cv = 0.3"
    # T = 16 and r = 2, so 16 / (0.6² + 16 / 40) = 21.05.
    assert one(db, f"from sampling_units_needed {by_number}")["units_needed"] == 22
    year = one(db, f"from sampling_coverage_needed {by_number}")
    assert (year["coverage"], year["coverage_needed"]) == pytest.approx((0.1, 16 / 0.76 / 40))
    [chance] = column(db, "select chance_of_none(4, 2, 8)")
    assert chance == pytest.approx(stats.nbinom.pmf(0, 4 * 2 / 7, 1 / 8))
    assert column(db, "select chance_of_none(4, 2, 1)") == pytest.approx([math.exp(-8)])


def test_the_chance_of_none_takes_the_stratums_rate_over_all_years(db):
    counts = [
        dead * (year == EXAMPLE)
        for (year, area), (_, rows) in fishery().items()
        for *_, dead in rows * (area == "a")
    ]
    rate, dispersion = np.mean(counts), np.var(counts, ddof=1) / np.mean(counts)
    found = one(
        db,
        "from sampling_chance_of_none"
        " where rule = 'ratio' and species = 's2001' and fate = 'dead' and year = 2002",
    )
    per_trip = stats.nbinom.pmf(0, rate / (dispersion - 1), 1 / dispersion)
    assert found["chance_of_none"] == pytest.approx(per_trip**4)
    assert found["units_to_see_one"] == math.ceil(math.log(0.05, per_trip))


@pytest.mark.parametrize("rule", ["ratio", "combined", "pooled"])
def test_the_trips_contributions_sum_to_the_estimate(db, rule):
    sums = query(
        db,
        "select sum(contribution) as parts, min(estimate) as whole from sampling_trip_drivers"
        " join discard_years using (rule, species, measure, fate, year)"
        " where rule = ? group by species, measure, fate, year",
        rule,
    )
    assert sums
    assert [row["parts"] for row in sums] == pytest.approx([row["whole"] for row in sums])


def test_kept_weight_per_trip_with_and_without_an_observer(db):
    kept = np.array(fishery()[STRATIFIED, "a"][1])[:, 0]
    found = one(db, "from sampling_kept_weights where rule = 'bootstrap' and stratum = 'area=a'")
    assert found["observed_kg_per_trip"] == pytest.approx(kept.mean())
    assert found["unobserved_kg_per_trip"] == pytest.approx((30_000 - kept.sum()) / 240)
    assert found["difference_se_kg"] == pytest.approx(kept.std(ddof=1) * (1 / 60 + 1 / 240) ** 0.5)


def test_warnings_name_what_the_diagnostics_find(db):
    found = query(db, "select code, message from warnings where rule = 'ratio'")
    text = " ".join(row["message"] for row in found)
    assert "8 animals seen in one stratum (2001, area=a) make 100% of 7 years' dead" in text
    assert "One trip makes 50% or more of a year's live or dead discards: s2001 in 2001;" in text
    assert "No s2001 was seen discarded in 2002" in text
    assert not {"sampling_untypical_trips", "sampling_low_coverage", "interval_may_fall_short"} & {
        r["code"] for r in found
    }


def test_designs_whose_interval_falls_short_are_warned_of(tmp_path):
    """All trips are on one vessel of ten. The south has 1 in 200 observed, and most discards."""
    study = DATA.split("[[discards]]")[0] + (
        '[[discards]]\nname = "plain"\nper = "trips"\nstrata = ["area"]\n'
        '[[discards]]\nname = "pooled"\nbased_on = "plain"\n'
        'pool = { min_units = 30, steps = [{ area = "all" }] }\n'
    )
    areas = ["south"] * 15 + ["north"] * 100
    db = build_study(
        tmp_path,
        study,
        trips="trip,vessel,year,area\n" + "".join(f"{i},V,2001,{a}\n" for i, a in enumerate(areas)),
        catch="trip,species,fate,number\n"
        + "".join(f"{i},s,dead,{(20 if i < 15 else 0) + i % 2}\n" for i in range(115)),
        fleet="year,area,trips,vessels\n2001,south,3000,10\n2001,north,500,10\n",
    )
    found = "select string_agg(message) from warnings where code like 'interval_may%' and rule = ?"
    [plain], [pooled] = column(db, found, "plain"), column(db, found, "pooled")
    assert "under half as many vessels" in plain
    assert "too narrow: area=south" in plain
    assert "far from what observers saw" in pooled


def test_thin_untypical_sampling_and_an_assumed_weight_are_warned_of(tmp_path):
    study = """
        [[data]]
        kind = "trips"
        file = "trips.csv"
        wide = { weight_kg = ["Mako"] }
        set = { fate = "dead" }
        [[data]]
        kind = "fleet_totals"
        file = "fleet.csv"
        [[discards]]
        name = "all"
        per = "trips"
        [planning]
        warn_coverage_below = 0.05
        target_cvs = [0.25]
    """
    db = build_study(
        tmp_path,
        study,
        trips="year,kept_kg,Mako\n2001,49,0\n2001,50,0\n2001,51,0\n",
        fleet="year,trips,kept_kg\n2001,103,10150\n",
    )
    text = " ".join(column(db, "select message from warnings"))
    assert "Under 5% of the fleet was observed in 2001" in text
    assert "Observed trips kept 0.50 times as much" in text
    assert "assume animals of 1 kg" in text
    assert min(column(db, "select ci_high from discard_estimates")) > 0
    needs = one(db, "from sampling_coverage_needed where fate = 'dead'")
    assert (needs["target_cv"], needs["units_needed"]) == (0.25, None)
    assert needs["reason"] == "None was seen, so there is no CV"
