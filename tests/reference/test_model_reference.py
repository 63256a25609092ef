"""The models beside R's glm, glm.nb, statmod, mgcv and glmmTMB, on llsim and on real tows."""

from functools import cache

import numpy as np
import pandas as pd
import pytest

from sharkmort.topics.modelling.stats.errors import Errors
from sharkmort.topics.modelling.stats.indices import index_of
from sharkmort.topics.modelling.stats.limits import evidence_of
from sharkmort.topics.modelling.stats.model import fit_model
from sharkmort.topics.modelling.steps.fit_rows import coefficient_rows, fit_row
from tests.helpers import shared
from tools.model_arrays import LLSIM_FACTORS, Fishery, formula, read_llsim, totals

FAMILIES = ["poisson", "negative_binomial", "tweedie", "delta_lognormal", "delta_gamma"]
PLAIN = ("fleet", "area", "season", "hbf", "area:season")
MODELS = {
    **{f"llsim_{family}": (family, formula(*PLAIN), "BUM", None) for family in FAMILIES},
    "llsim_random_gear": ("negative_binomial", formula(*PLAIN, random="gear"), "BUM", None),
    "llsim_smooth": (
        "poisson",
        formula("fleet", "hbf", "lon", "lat", "season", "lat:season"),
        "BUM",
        None,
    ),
    **{
        f"nz_{family}": (family, formula("area"), "SND", "vessel.key")
        for family in FAMILIES
        if family != "negative_binomial"
    },
    "nz_no_catch": ("poisson", formula("area"), "COL", None),
}


@cache
def fishery(name):
    """The fishery, and the rows that are its observed units and its fleet."""
    if name == "llsim":
        folder = shared("reference", "llsim")
        seen, fleet = (
            read_llsim(folder / f) for f in ("observer_trips.csv", "logbook_trips.csv.gz")
        )
        found = Fishery.of(
            pd.concat([seen, fleet]), LLSIM_FACTORS, {"hbf": None, "lat": 4, "lon": 4}
        )
    else:
        folder = shared("reference", "nz_trawl")
        seen, fleet = (
            pd.read_csv(folder / f, keep_default_na=False).rename(
                columns={"fyear": "year", "stratum": "area"}
            )
            for f in ("observed_tows.csv", "fleet_effort.csv")
        )
        both = [seen.assign(effort=1), fleet.assign(effort=fleet.tows, units=fleet.tows)]
        found = Fishery.of(pd.concat(both), ["year", "area"])
    return found, np.arange(len(seen)), found.fleets(len(seen) + np.arange(len(fleet)))


@cache
def fitted(name, species=None):
    family, terms, own_species, cluster = MODELS[name]
    data, rows, fleets = fishery(name.split("_")[0])
    catch = data.frame[species or own_species].to_numpy(float)[rows]
    model = fit_model(data.sample(rows, cluster), catch, terms, family)
    return model, totals(model, fleets, is_clustered=bool(cluster))


def expected(what, name=None):
    path = shared("reference", "bycatch_models", f"expected_{what}.csv")
    table = pd.read_csv(path, dtype={"level": str}, keep_default_na=False, na_values=[""])
    return table[table.model == name] if name else table


def near(values, name, least=0.0):
    tolerance = 1e-3 if "random" in name else 1e-4 if "tweedie" in name else 1e-5
    return pytest.approx(list(values), rel=tolerance, abs=tolerance * least, nan_ok=True)


@pytest.mark.parametrize("name", MODELS)
def test_the_fit_and_its_totals_are_those_of_r(name):
    model, years = fitted(name)
    theirs = expected("fits", name).iloc[0, 3:]
    ours = fit_row(model, np.zeros(1))
    assert [np.nan if ours.get(key) is None else ours[key] for key in theirs.index] == near(
        theirs, name
    )
    theirs = expected("totals", name)
    assert [year.seen.sum() for year in years] == near(theirs.observed, name)
    assert [year.estimate.sum() for year in years] == near(theirs.estimate, name)
    for key in ("predicted", "predicted_variance", "variance_model", "variance_robust"):
        assert [getattr(year, key) for year in years] == near(theirs[key], name), key


@pytest.mark.parametrize("name", [name for name in MODELS if name != "llsim_smooth"])
def test_the_coefficients_are_those_of_r(name):
    rows = coefficient_rows(Errors(fitted(name)[0]))
    ours = {(r["part"], r["term"], r["level"] or ""): r for r in rows if not r.get("reason")}
    theirs = expected("coefficients", name).fillna({"level": ""})
    theirs = theirs.set_index(["part", "term", "level"])
    assert ours.keys() == set(theirs.index)
    for key in ("coef", "se_model", "se_robust"):
        given = theirs[key].dropna()
        assert [ours[place][key] for place in given.index] == near(given, name, least=1), key


@pytest.mark.parametrize("name", [n for n in MODELS if "random" not in n and "no_catch" not in n])
def test_the_index_is_that_of_r(name):
    errors, theirs = Errors(fitted(name)[0]), expected("index", name)
    for kind in ("model", "robust"):
        ours = index_of(errors, by_model=kind == "model")
        assert list(ours.cpue) == near(theirs.cpue, name)
        assert list(ours.relative) == near(theirs.relative, name)
        assert list(ours.se) == near(theirs[f"se_{kind}"], name)
        assert list(ours.relative_se) == near(theirs[f"relative_se_{kind}"], name)


def test_two_series_covary_as_in_r():
    pairs = zip(fitted("llsim_poisson")[1], fitted("llsim_poisson", "SWO")[1], strict=True)
    theirs = expected("covariance")
    both = theirs.variance_bum + theirs.variance_swo + 2 * theirs.covariance
    assert [evidence_of(pair, by_model=False).variance for pair in pairs] == near(both, "")
