"""The models on arrays, where the right answer can be worked out by hand or by scipy."""

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, optimize, stats

from sharkmort.topics.modelling.stats import tweedie
from sharkmort.topics.modelling.stats.errors import Errors
from sharkmort.topics.modelling.stats.families import FAMILIES
from sharkmort.topics.modelling.stats.indices import index_of
from sharkmort.topics.modelling.stats.limits import calibrated, evidence_of
from sharkmort.topics.modelling.stats.model import fit_model
from sharkmort.topics.modelling.stats.newton import NotFittedError
from sharkmort.topics.modelling.stats.residuals import ks_distance, quantile_residuals
from sharkmort.topics.modelling.stats.selection import Search, status_of
from sharkmort.topics.modelling.steps.fit_rows import coefficient_rows
from tools.model_arrays import Fishery, formula, totals

# The manual's example.
TRIPS = {"area": list("NNNSS"), "effort": [10, 20, 30, 10, 10], "y": [2, 0, 4, 1, 3]}
FLEET = {"area": list("NS"), "effort": [600, 100], "units": [30, 10]}


def arrays(trips, fleet=None, smooth=None, cluster=None):
    """Columns of text are factors. With no fleet, it is ten times the trips."""
    trips = pd.DataFrame({"year": 2020, "effort": 1.0} | dict(trips))
    fleet = trips.assign(effort=10 * trips.effort, units=10) if fleet is None else fleet
    both = pd.concat([trips, pd.DataFrame({"year": 2020} | dict(fleet))])
    names = [name for name in trips if name not in ("year", "effort", "y", cluster)]
    numbers = {n: (smooth or {}).get(n) for n in names if trips[n].dtype.kind in "if"}
    numbers |= {"year": smooth["year"]} if "year" in (smooth or {}) else {}
    fishery = Fishery.of(both, [n for n in ("year", *names) if n not in numbers], numbers)
    rows = np.arange(len(both))
    sample = fishery.sample(rows[: len(trips)], cluster)
    return sample, trips.y.to_numpy(float), fishery.fleets(rows[len(trips) :])


def fitted(trips, fleet, *terms, family="poisson", smooth=None, random=None):
    sample, y, fleets = arrays(trips, fleet, smooth)
    model = fit_model(sample, y, formula(*terms, random=random), family)
    return model, totals(model, fleets)


def drawn(units=300, seed=1):
    draw = np.random.default_rng(seed)
    trips = pd.DataFrame(
        {
            "year": draw.integers(2018, 2021, units),
            "area": draw.choice(list("ABC"), units),
            "depth": draw.uniform(0, 1, units),
            "effort": draw.uniform(1, 3, units),
        }
    )
    mean = trips.effort * np.exp((trips.area == "B") + trips.depth - 1)
    return trips.assign(y=draw.negative_binomial(2, 2 / (2 + mean)))


def test_the_manuals_example():
    model, [year] = fitted(TRIPS, FLEET, "area")
    assert list(year.z[:, 0]) == pytest.approx([12, -30, 20, -10, 10])
    found = year.estimate.sum(), year.variance_robust, year.variance_model
    assert found == pytest.approx((80, 1438.5, 620))
    assert year.raising == pytest.approx(700 / 80)
    assert index_of(Errors(model), by_model=False).cpue == pytest.approx([0.14])


def test_without_the_fleets_units_the_share_is_of_effort_and_the_model_has_no_variance():
    _, [year] = fitted(TRIPS, FLEET | {"units": np.nan}, "area")
    assert year.variance_robust == pytest.approx((1 - 80 / 700) * 1644)
    assert np.isnan(year.variance_model)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_year_with_no_catch_costs_no_other(family):
    trips = drawn()
    # The first year would be the baseline.
    empty = pd.concat([trips, trips[:40].assign(year=2001, y=0)])
    _, without = fitted(trips, None, "area", "depth", family=family)
    model, [first, *rest] = fitted(empty, None, "area", "depth", family=family)
    for key in ("estimate", "variance_robust", "variance_model"):
        ours, right = (np.ravel([getattr(y, key) for y in years]) for years in (rest, without))
        assert ours == pytest.approx(right, rel=1e-6)
    assert (first.estimate.sum(), first.variance_robust, first.variance_model) == (0, 0, 0)
    low, high, _ = calibrated([evidence_of([first], by_model=False)], 1, 2, len(empty))
    assert low == 0 < high
    index = index_of(Errors(model), by_model=False)
    assert index.cpue[0] == 0
    assert list(np.isnan(index.se)) == [True, False, False, False]


def test_a_level_or_cell_never_observed_is_not_given_the_baseline():
    trips = TRIPS | {"gear": list("aabaa")}
    fleet = {"area": list("NNSSW"), "gear": list("ababa"), "effort": 300, "units": 20}
    _, [year] = fitted(trips, fleet, "area", "gear", "area:gear")
    assert year.estimate.sum() == pytest.approx(300 * (2 / 30 + 4 / 30 + 4 / 20))
    assert year.share_left_out == pytest.approx([2 / 5])
    assert year.finite_factor == pytest.approx(1 - 5 / 60)


def test_a_cell_with_no_catch_has_a_mean_of_0_even_if_it_is_the_baseline():
    trips = {"area": list("NNSSNNSS"), "gear": list("aaaabbbb"), "y": [0, 0, 1, 3, 2, 4, 5, 3]}
    model, [year] = fitted(trips, None, "area", "gear", "area:gear")
    assert list(model.mean) == pytest.approx([0, 0, 2, 2, 3, 3, 4, 4])
    assert not year.aliased_effort


@pytest.mark.parametrize(("family", "south"), [("delta_gamma", 2), ("delta_lognormal", None)])
def test_a_level_where_every_unit_caught_some_has_a_presence_of_1(family, south):
    model, _ = fitted(TRIPS, FLEET, "area", family=family)
    assert list(model.presence) == pytest.approx([2 / 3] * 3 + [1] * 2)
    variance = (np.log(1.5) ** 2 + np.log(3) ** 2) / 4
    assert model.mean[-1] == pytest.approx(south or np.sqrt(3) * np.exp(variance / 2))


def test_of_two_aliased_terms_the_later_is_dropped():
    trips = drawn().assign(zone=lambda t: t.area.str.lower(), fathoms=lambda t: 3 + t.depth / 1.83)
    model, years = fitted(trips, None, "area", "depth", "zone", "fathoms")
    _, plain = fitted(trips, None, "area", "depth")
    assert [y.variance_robust for y in years] == pytest.approx([y.variance_robust for y in plain])
    dropped = {row["term"] for row in coefficient_rows(Errors(model)) if row.get("reason")}
    assert dropped == {"zone", "fathoms"}
    assert not any(year.aliased_effort for year in years)
    fleet = {"area": "A", "zone": ["a", "b"], "effort": [900, 700], "units": 400}
    assert fitted(trips[["area", "zone", "y"]], fleet, "area", "zone")[1][0].aliased_effort == 700


def test_a_spline_is_held_at_its_ends_and_a_line_is_not():
    trips = drawn()[["depth", "y"]]
    fleet = {"depth": [trips.depth.max(), 5], "effort": [3000, 1000], "units": 500}
    for smooth, is_held in (({"depth": 3}, True), ({"depth": 1}, True), (None, False)):
        model, [year] = fitted(trips, fleet, "depth", smooth=smooth)
        at_end = 4000 * model.mean[trips.depth.argmax()]
        assert (year.predicted == pytest.approx(at_end)) == is_held
        assert year.extrapolated_effort == 1000


def test_a_smooth_year_predicts_one_that_was_not_observed():
    trips = {"year": [2018, 2018, 2020, 2020], "y": [0, 2, 3, 5]}
    fleet = {"year": [2019], "effort": [100], "units": [100]}
    assert fitted(trips, fleet, smooth={"year": 1})[1][0].estimate == pytest.approx([200])
    assert fitted(trips, fleet)[1][0].share_left_out == [1]


def test_the_estimate_is_never_under_the_catch_seen():
    _, [year] = fitted(TRIPS, FLEET | {"effort": [6, 1]}, "area")
    assert (year.estimate, year.is_exceeded) == ([10], [True])


@pytest.mark.parametrize("family", FAMILIES)
def test_a_census_gives_the_count(family):
    trips = drawn()
    _, years = fitted(trips, trips.assign(units=1), "area", "depth", family=family)
    evidence = [evidence_of([year], by_model=False) for year in years]
    low, high, _ = calibrated(evidence, 1, 2, len(trips))
    counts = pytest.approx(list(trips.groupby("year").y.sum()))
    assert (list(low), list(high)) == (counts, counts)


def test_a_year_with_one_unit_has_no_robust_variance():
    _, years = fitted({"year": [2019, 2019, 2020], "y": [1, 4, 2]}, None)
    assert [np.isnan(year.variance_robust) for year in years] == [False, True]


def test_an_index_has_no_standard_error_from_one_unit_or_from_equal_rates():
    model, _ = fitted({"year": [2018, 2018, 2019, 2019, 2020], "y": [1, 3, 2, 2, 5]}, None)
    # HC3 doubles each of two residuals, and the mean takes half of each.
    right = [np.sqrt(2), np.nan, np.nan]
    assert list(index_of(Errors(model), by_model=False).se) == pytest.approx(right, nan_ok=True)


def test_interactions_of_numbers_and_splines_fit_as_in_r():
    """The log-likelihoods are those of glm and glm.nb on the same rows."""
    n = np.arange(60)
    trips = {"depth": n % 11 * 50.0, "lat": n % 13 - 40.0, "area": np.where(n % 3, "A", "B")}
    trips |= {"year": 2019 + n % 2, "effort": 1 + n % 4, "y": n * n % 17 * (n % 5 > 0)}
    terms = ("depth", "lat", "area", "depth:lat", "area:depth", "year:area")
    for family, right in (("poisson", -298.9163403), ("negative_binomial", -176.4828748)):
        model, _ = fitted(trips, None, *terms, family=family, smooth={"lat": 3})
        assert model.loglik == pytest.approx(right, rel=1e-8)


def test_the_models_variance_keeps_the_correlation_of_two_fates():
    trips = drawn()
    fates = [fitted(trips.assign(y=y), None, "area")[1][0] for y in (trips.y, trips.y // 2)]

    def correlation(by_model):
        one, other, both = (
            evidence_of(some, by_model=by_model).variance for some in (fates[:1], fates[1:], fates)
        )
        assert one == pytest.approx(
            fates[0].variance_model if by_model else fates[0].variance_robust
        )
        return (both - one - other) / 2 / np.sqrt(one * other)

    assert correlation(True) == pytest.approx(correlation(False))
    assert correlation(True) > 0.8


@pytest.mark.parametrize("family", FAMILIES)
def test_a_term_that_separates_the_catches_gives_no_estimate(family):
    trips = {"depth": [1, 2, 3, 4, 5, 5, 5], "y": [0, 0, 0, 0, 1, 2, 4]}
    with pytest.raises(NotFittedError, match="did not converge"):
        fitted(trips, None, "depth", family=family)


@pytest.mark.parametrize(
    ("family", "y", "said"),
    [
        ("negative_binomial", [1, 2, 1, 2, 1, 1], "theta is at its upper limit"),
        ("tweedie", [0, 1, 0, 0, 1, 2, 0, 1], "lower limit of 1.05"),
        ("delta_lognormal", [0, 1, 0, 1, 1], "sigma is at its lower limit"),
        ("delta_gamma", [0, 1, 0, 1, 1], "shape is at its upper limit"),
    ],
)
def test_a_parameter_at_its_limit_is_said_to_be(family, y, said):
    model, [year] = fitted({"y": y}, None, family=family)
    assert said in status_of(model)
    assert year.estimate.sum() == pytest.approx(10 * sum(y))


def test_random_levels_that_do_not_differ_have_no_spread():
    trips = {"vessel": list("aaaabbbbcccc"), "y": [0, 1, 7, 2] * 3}
    model, [year] = fitted(trips, None, family="negative_binomial", random="vessel")
    assert "random_sd is at its lower limit" in status_of(model)
    assert year.estimate.sum() == pytest.approx(300, rel=1e-4)


def test_theta_is_that_of_scipys_negative_binomial():
    y = drawn().y.to_numpy()
    best = optimize.minimize_scalar(
        lambda theta: -stats.nbinom.logpmf(y, theta, theta / (theta + y.mean())).sum(),
        bounds=(0.1, 50),
        options={"xatol": 1e-9},
    )
    model, _ = fitted({"y": y}, None, family="negative_binomial")
    assert (model.family.theta, model.loglik) == pytest.approx((best.x, -best.fun), rel=1e-6)


@pytest.mark.parametrize(("mean", "power", "phi"), [(2, 1.3, 1.5), (900, 1.1, 0.4), (1, 1.9, 0.1)])
def test_the_tweedie_density_integrates_to_its_distribution_function(mean, power, phi):
    family, sd = FAMILIES["tweedie"](power, phi), np.sqrt(phi * mean**power)
    ends, means = np.array([max(mean - sd, 0.1), mean + sd]), np.full(2, float(mean))
    area, _ = integrate.quad(lambda y: np.exp(family.loglik(np.array([y]), means[:1])), *ends)
    assert np.diff(tweedie.distribution(ends, means, power, phi)) == pytest.approx(area, rel=1e-6)


@pytest.mark.parametrize("family", FAMILIES)
def test_residuals_are_normal_under_the_right_family_only(family):
    draw, n = np.random.default_rng(2), 2000
    present = draw.random(n) < 0.6
    samples = {
        "poisson": draw.poisson(2, n),
        "negative_binomial": draw.negative_binomial(0.5, 0.2, n),
        "tweedie": draw.gamma(2 * draw.poisson(1.5, n), 3),
        "delta_lognormal": present * draw.lognormal(0, 1, n),
        "delta_gamma": present * draw.gamma(0.7, 2, n),
    }
    wrong = samples["delta_gamma" if family != "delta_gamma" else "delta_lognormal"] ** 3
    right, wrong = (
        quantile_residuals(fitted({"y": y}, None, family=family)[0], 1)
        for y in (samples[family], wrong)
    )
    assert ks_distance(right) == pytest.approx(stats.kstest(right, "norm").statistic)
    assert ks_distance(right) < 1.36 / np.sqrt(n) < ks_distance(wrong)


def test_selection_keeps_what_matters_and_scales_a_poisson_by_the_fullest_dispersion():
    trips = drawn().assign(noise=np.random.default_rng(5).normal(size=300))
    sample, y, _ = arrays(trips)
    full = formula("area", "depth", "noise", "area:noise")
    model, tried = Search(sample, y, full, ["poisson"], "bic", formula().terms).run()
    assert str(model.formula) == "year + area + depth"
    assert len(tried) == 10
    scale = fit_model(sample, y, full, "poisson").dispersion
    assert tried[0].criterion == pytest.approx(-2 * model.loglik / scale + 6 * np.log(300))
    assert sum(one.weight for one in tried) == pytest.approx(1)


def test_beyond_256_subsets_selection_goes_backward():
    noise = {f"x{i}": column for i, column in enumerate(np.random.default_rng(6).random((8, 300)))}
    sample, y, _ = arrays(drawn().assign(**noise))
    full, kept = formula("area", "depth", "x0", *list(noise)[1:]), formula("x0").terms
    model, tried = Search(sample, y, full, ["poisson"], "bic", kept).run()
    assert str(model.formula) == "year + area + depth + x0"
    assert len(tried) <= 1 + 45 + 1


def test_cross_validation_holds_out_whole_clusters():
    trips = pd.DataFrame({"trip": np.repeat(np.arange(10), 3), "y": np.arange(30) % 7})
    sample, y, _ = arrays(trips, cluster="trip")
    search = Search(sample, y, formula(), ["poisson", "delta_gamma"], seed=4)
    assert (trips.assign(fold=search.folds()).groupby("trip").fold.nunique() == 1).all()
    # Ten trips make ten folds, so each is predicted by the mean of the other nine.
    misses = (y.sum() - trips.groupby("trip").y.transform("sum")) / 27 - y
    _, tried = search.run()
    assert [one.cv_rmse for one in tried] == pytest.approx([np.sqrt((misses**2).mean())] * 2)
    assert [one.chosen for one in tried] == [True, False]
