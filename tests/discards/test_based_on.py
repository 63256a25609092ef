"""A rule that names another estimator inherits only the keys that still apply."""

from sharkmort.study.study_file import read_study
from tests.helpers import write_study

STUDY = """
[[discards]]
name = "model"
estimator = "model"
per = "kept_kg"
strata = ["area"]
terms = ["area"]
family = "tweedie"
variance = "model"
kept_from_catch = true

[[discards]]
name = "ratio"
based_on = "model"
estimator = "ratio"
per = "effort"
interval = "bootstrap"
pool = { min_units = 3, steps = [{ area = "all" }] }

[[discards]]
name = "model_again"
based_on = "ratio"
estimator = "model"
"""


def test_a_ratio_from_a_model_and_back(tmp_path):
    rules = {rule.name: rule for rule in read_study(write_study(tmp_path, STUDY)).rules}
    ratio, model = rules["ratio"], rules["model_again"]
    assert (ratio.strata, ratio.terms, ratio.variance) == (["area"], [], "formula")
    assert not ratio.kept_from_catch
    assert (model.per, model.pool, model.interval) == ("effort", None, "calibrated")
