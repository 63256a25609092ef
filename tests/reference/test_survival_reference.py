"""Two studies of released cod, against R's survival and independent mixture fits."""

from math import log

import pytest

from tests.helpers import build_study, one, query, read_csv, shared

HOURS = 24
ALIVE = "where = { cohort = 'acoustic', left_censored = false }"
BY_CAUSE = "natural_mortality = 'by_cause'"
ACOUSTIC = {
    "all_exact_M0": "where = { cohort = 'exact' }",
    "all_exact_Mfree": "where = { cohort = 'exact' }\nnatural_mortality = 'free'",
    "all_left_M0": "where = { cohort = 'acoustic' }",
    "all_left_Mfree_tau_local_gamma_below_5": "where = { cohort = 'acoustic' }\n"
    "natural_mortality = 'free'\ndead_at_release = true",
    "alive_M0": ALIVE,
    "alive_Mfree_local_gamma_below_5": f"{ALIVE}\nnatural_mortality = 'free'",
    "alive_Mfree_local_gamma_below_20": f"{ALIVE}\nnatural_mortality = 'free'\ngamma_max = 20",
    "alive_cause_valid": f"{ALIVE}\n{BY_CAUSE}",
    "alive_cause_as_worded": f"{ALIVE}\n{BY_CAUSE}\nlikelihood = 'as_worded'",
    "alive_allknown_valid": f"where = {{ cohort = 'known' }}\n{BY_CAUSE}",
    "alive_allknown_as_worded": f"where = {{ cohort = 'known' }}\n{BY_CAUSE}\n"
    "likelihood = 'as_worded'",
}
TRAWL = {
    "all": "where = { cohort = 'trawl' }\ncox = ['condition']\nfactors = ['condition']",
    "by": "where = { cohort = 'trawl' }\nby = 'condition'",
    "numeric": "where = { cohort = 'trawl', condition = [1, 3] }\ncox = ['condition']",
}
COX_RULES = {"condition_factor": "all", "condition_numeric_1_and_3": "numeric"}


def expected(cod, name):
    return read_csv(shared("reference", f"surv_cod_{cod}", f"expected_{name}.csv"))


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    trawl = shared("reference", "surv_cod_trawl", "survival.csv").as_posix()
    acoustic = shared("reference", "surv_cod_acoustic", "survival.csv").as_posix()
    toml = f"[[data]]\nkind = 'tags'\nfile = '{trawl}'\nset = {{ cohort = 'trawl' }}\n"
    toml += "columns = { tag = 'id', died = 'event' }\n"
    # The same fish three times over, each with ids of its own.
    for cohort, tag, keys in [
        ("acoustic", "'id', 'days'", ""),
        ("exact", "'id', 'event'", "ignore = ['left_censored']"),
        (
            "known",
            "'id', 'id', 'id'",
            "where = { left_censored = 0 }\nvalues = { cause = { unknown = 'catch' } }",
        ),
    ]:
        toml += f"""[[data]]\nkind = 'tags'\nfile = '{acoustic}'\nset = {{ cohort = '{cohort}' }}
            columns = {{ tag = [{tag}], days = 'days', died = 'event', cause = 'cause_for_tests' }}
            {keys}\n"""
    for name, keys in (ACOUSTIC | TRAWL).items():
        toml += f"[[survival]]\nname = '{name}'\ninterval = 'wald'\nm_values = []\n{keys}\n"
    return build_study(tmp_path_factory.mktemp("cod"), toml)


def near(text, tolerance, scale=1):
    return pytest.approx(float(text) * scale, rel=tolerance) if text else None


@pytest.mark.parametrize(
    ("cod", "group", "rule", "level"),
    [
        ("trawl", "all", "all", None),
        *(("trawl", f"condition={level}", "by", level) for level in "1234"),
        ("acoustic", "all", "all_exact_M0", None),
        ("acoustic", "not_left_censored", "alive_M0", None),
    ],
)
def test_kaplan_meier(db, cod, group, rule, level):
    names = {
        **{"n_risk": "at_risk", "n_event": "deaths", "n_censor": "censored", "surv": "survival"},
        **{"se_greenwood": "se", "lo_log": "ci_low", "hi_log": "ci_high"},
        **{"lo_loglog": "log_log_ci_low", "hi_loglog": "log_log_ci_high"},
    }
    sql = "from survival_curves where rule = ? and level is not distinct from ? order by days"
    wanted = [row for row in expected(cod, "km") if row["group"] == group]
    assert wanted
    for ours, theirs in zip(query(db, sql, rule, level), wanted, strict=True):
        assert ours["days"] == near(theirs["time"], 1e-9, 1 / HOURS if cod == "trawl" else 1)
        for their_name, name in names.items():
            assert ours[name] == near(theirs[their_name], 1e-9), (name, theirs)


def test_cox_coefficients_and_fit(db):
    effects = query(db, "from cox_effects order by rule, level")
    assert [effect["level"] for effect in effects] == ["2", "3", "4", None]
    for ours, theirs in zip(effects, expected("trawl", "cox"), strict=True):
        for name in ("coef", "se", "p"):
            assert ours[name] == pytest.approx(float(theirs[name]), rel=1e-6, abs=0)
    for theirs in expected("trawl", "cox_fit"):
        ours = one(
            db,
            "select *, deaths as events from cox_models where rule = ?",
            COX_RULES[theirs.pop("model")],
        )
        assert {name: ours[name] for name in theirs} == {
            k: near(v, 1e-9) for k, v in theirs.items()
        }


def test_proportional_hazards(db):
    tests = query(db, "from cox_ph_tests")
    ours = {(t["rule"], t["time_scale"], t["covariate"] is None): t for t in tests}
    wanted = expected("trawl", "cox_zph")
    assert len(wanted) == len(tests)
    for theirs in wanted:
        test = ours[COX_RULES[theirs["model"]], theirs["transform"], theirs["term"] == "GLOBAL"]
        for name in ("chisq", "df", "p"):
            assert test[name] == pytest.approx(float(theirs[name]), rel=1e-6, abs=0)


def assert_same_fit(ours, theirs, per_day):
    assert (ours["n"], ours["deaths"]) == (int(theirs["n"]), int(theirs["events"]))
    prm = ours["prm"]
    comparable = {
        "pi": prm,
        "pi_lo": ours["prm_ci_low"],
        "pi_hi": ours["prm_ci_high"],
        "alpha": ours["alpha"] / per_day,
        "gamma": ours["gamma"],
        "M_per_year": ours["m"],
        "p_alive_at_release": 1 - (ours["dead_at_release"] or 0),
        "loglik": ours["loglik"] - ours["deaths"] * log(per_day),
        "se_logit_pi": ours["prm_se"] / (prm * (1 - prm)),
        "se_log_alpha": ours["alpha_se"] / ours["alpha"],
        "se_log_gamma": ours["gamma_se"] / ours["gamma"],
        "se_log_M": ours["m_se"] and ours["m_se"] / ours["m"],
    }
    assert comparable == {name: near(theirs[name], 1e-5) for name in comparable}


def test_mixtures_in_hours(db):
    fits = query(db, "from survival_fits where rule in ('all', 'by') order by level nulls first")
    for ours, theirs in zip(fits, expected("trawl", "mixture"), strict=True):
        assert ours["status"] == "ok"
        assert_same_fit(ours, theirs, HOURS)


@pytest.mark.parametrize("model", ACOUSTIC)
def test_mixtures_with_natural_mortality(db, model):
    [theirs] = (row for row in expected("acoustic", "mixture") if row["model"] == model)
    ours = one(db, "from survival_fits where rule = ?", model)
    if theirs["no_finite_maximum"] == "1":
        assert ours["status"] in ("no_finite_maximum", "gamma_at_bound")
        assert ours["reason"]
        assert ours["prm"] is ours["alpha"] is ours["loglik"] is None
    else:
        assert ours["status"] == ("local_maximum" if "local" in model else "ok")
        assert_same_fit(ours, theirs, 1)
