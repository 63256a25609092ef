"""At-vessel mortality of six species on longlines, against R's metafor and lme4."""

import numpy as np
import pytest

from sharkmort.topics.mortality.stats.meta_analysis import logit_effects, pool
from tests.helpers import build_study, one, read_csv, shared

MODELS = {"EE": "common", "DL": "dl", "REML": "reml"}
COLUMNS = {
    "k": "k",
    "mu": "mu",
    "se": "se",
    "tau2": "tau2",
    "Q": "q",
    "I2": "i2",
    "p": "rate",
    "p_lo": "ci_low",
    "p_hi": "ci_high",
    "pred_lo": "prediction_low",
    "pred_hi": "prediction_high",
}


def expected(name):
    return read_csv(shared("reference", "meta_avm_longline", name))


def pooled(species, model):
    studies = [row for row in expected("studies.csv") if row["group"] == species]
    return vars(pool([int(s["deaths"]) for s in studies], [int(s["n"]) for s in studies], model))


def assert_as_metafor(ours, theirs):
    for their_name, name in COLUMNS.items():
        value = float(theirs[their_name]) if theirs[their_name] else None
        assert ours[name] == pytest.approx(value, abs=1e-6), (theirs["group"], name)


def test_logits_and_their_variances():
    rows = expected("expected_effects.csv")
    deaths, n, yi, vi = np.array(
        [[float(r[c]) for c in ("deaths", "n", "yi", "vi")] for r in rows]
    ).T
    np.testing.assert_allclose(logit_effects(deaths, n), (yi, vi), atol=1e-9, rtol=0)


def test_the_three_normal_models():
    rows = expected("expected_meta.csv")
    assert len(rows) == 18
    for row in rows:
        assert_as_metafor(pooled(row["group"], MODELS[row["method"]]), row)


def test_the_binomial_normal_model():
    rows = expected("expected_glmm.csv")
    assert len(rows) == 12
    for row in rows:
        fit = pooled(row["group"], "glmm")
        assert fit["mu"] == pytest.approx(float(row["mu"]), abs=3e-5)
        assert fit["tau2"] == pytest.approx(float(row["tau2"]), abs=4e-4)
        if row["method"] == "direct_integration":
            assert fit["se"] == pytest.approx(float(row["se"]), abs=3e-5)
            assert fit["loglik"] == pytest.approx(float(row["loglik"]), abs=1e-6)


def test_from_the_file_to_the_view(tmp_path):
    studies = shared("reference", "meta_avm_longline", "studies.csv")
    db = build_study(
        tmp_path,
        f"""
        [[data]]
        kind = "literature"
        file = '{studies}'
        columns = {{ species = "group" }}
        [[mortality]]
        name = "reml"
        method = "meta"
        model = "reml"
        where = {{ species = "Lamna nasus" }}
        """,
    )
    [theirs] = [
        row
        for row in expected("expected_meta.csv")
        if (row["group"], row["method"]) == ("Lamna nasus", "REML")
    ]
    assert_as_metafor(one(db, "from mortality_meta"), theirs)
