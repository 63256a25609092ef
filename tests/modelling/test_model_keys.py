"""What a rule may not say of a model. Nothing is built."""

import pytest
from pydantic import ValidationError

from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.rules import Index

MODEL = {"name": "m", "estimator": "model", "per": "effort", "terms": ["depth"]}


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"estimator": "ratio"}, '`terms` applies only to estimator = "model"'),
        ({"estimator": "ratio", "terms": [], "variance": "model"}, "`variance` applies only"),
        ({"pool": {"min_units": 2, "steps": [{"year": 1}]}}, "remove `pool`"),
        ({"backcalculate": {"years": {"from": 2000, "to": 2001}}}, "remove `backcalculate`"),
        ({"variance": "jackknife"}, "not resampled"),
        ({"interval": "bootstrap"}, "not resampled"),
        ({"family": "negative_binomal"}, "Did you mean 'negative_binomial'"),
        ({"family": []}, "no family"),
        ({"terms": [["a", "b", "c"]]}, "or a pair"),
        ({"terms": [["a", "A"]]}, "needs two columns"),
        ({"terms": ["sex"]}, "describes the catch"),
        ({"terms": [f"x{i}" for i in range(21)]}, "the limit is 20"),
        ({"smooth": {"lat": 3}}, "`smooth` names lat"),
        ({"smooth": {"depth": 3}, "factors": ["depth"]}, "choose one"),
        ({"random": "vessel"}, "needs family"),
        ({"random": "depth", "family": "negative_binomial"}, "choose one"),
        ({"keep": ["depth"]}, "only with `select`"),
        ({"keep": ["lat"], "select": "aic"}, "`keep` names lat"),
    ],
)
def test_keys_that_conflict_are_refused(keys, said):
    with pytest.raises(ValidationError, match=said):
        Discards.model_validate(MODEL | keys)


def test_an_index_needs_year_as_a_factor():
    with pytest.raises(ValidationError, match="year as a factor"):
        Index(name="i", per="effort", smooth={"year": 3})


def test_a_pair_brings_its_main_effects_and_each_term_stands_once():
    terms = [["Area", "season"], "year", "depth", ["season", "area"]]
    rule = Index(name="i", per="effort", terms=terms, select="aic", keep=[["season", "area"]])
    assert rule.fixed_terms == [("year",), ("area",), ("season",), ("depth",), ("area", "season")]
    assert rule.kept_terms == [("year",), ("area",), ("season",), ("area", "season")]
