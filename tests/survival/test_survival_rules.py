"""The worked examples of docs/survival.md, and awkward data, through a study file."""

from math import exp, log, sqrt

import duckdb
import pytest

import sharkmort
from sharkmort.study.keys import YES_NO_COLUMNS
from tests.helpers import build_study, column, one, query, refusal

DATA = '[[data]]\nkind = "tags"\nfile = "tags.csv"\n'
TAGS = "\n".join(
    [
        "tag,trial,species,days,died,x,hook,recovery_days",
        *("k1,km,mako,1,1,,,", "k2,km,mako,2,0,,,", "k3,km,mako,3,1,,,"),
        *("k4,km,mako,3,0,,,", "k5,km,blue,5,1,,,"),
        *("c1,cox,mako,1,1,1,,", "c2,cox,mako,2,1,0,,", "c3,cox,mako,3,0,1,,"),
        "c4,cox,mako,4,1,NA,,",
        *("t1,ties,mako,0.30000000000000004,1,,,", "t2,ties,mako,0.3,0,,,"),
        *("t3,ties,mako,0.3,1,,,", "t4,ties,mako,5,0,,,"),
        *("b1,bound,mako,2.0,1,,,", "b2,bound,mako,2.2,1,,,", "lost,bound,mako,1,,,,"),
        *(f"b{n},bound,mako,30,0,,," for n in range(3, 11)),
        *(
            f"r{i},r,{'p' if i <= 14 else 'q'},{i * 7 % 11 + 1},{int(i % 4 > 0)},{i * 5 % 13},"
            f"{'abc'[i % 3]},"
            for i in range(1, 31)
        ),
        *(f"m{day},mix,mako,{day},1,,," for day in (1, 2, 4)),
        *(f"s{n},mix,mako,365,0,,," for n in range(7)),
        *("n1,none,mako,365,0,1,,", "n2,none,mako,365,0,2,,"),
        *("z1,hook,mako,0,1,,gut,", "z2,hook,mako,2,1,,mouth,9", "z3,hook,mako,5,1,,gut,"),
        *("f1,hook,mako,30,0,,foul,", "f2,hook,mako,30,0,,foul,", "u1,hook,mako,30,0,,,"),
        *(f"g{n},hook,mako,30,0,{n},gut,{n + 2}" for n in range(1, 6)),
        *(f"h{n},hook,mako,30,0,,mouth,{n}" for n in range(1, 6)),
    ]
)
RULES = """
[[survival]]
name = "km"
where = { trial = "km" }
mixture = false

[[survival]]
name = "cox"
where = { trial = "cox" }
cox = ["X"]

[[survival]]
name = "mix"
where = { trial = "mix", left_censored = 0, died = ["Yes", "0"] }

[[survival]]
name = "none"
where = { trial = "none" }
cox = ["x"]

[[survival]]
name = "hook"
where = { trial = "hook" }
cox = ["hook"]
recovery = ["hook", "x"]
baseline = { hook = "mouth" }

[[survival]]
name = "merged"
based_on = "hook"
by = "hook"
merge = { hook = { deep = ["gut", "foul", "gill"] } }

[[survival]]
name = "ties"
where = { trial = "ties" }
mixture = false

[[survival]]
name = "bound"
where = { trial = "bound" }
unknown_fates = "censor"

[[survival]]
name = "strata"
where = { trial = "r" }
mixture = false
cox = [["x", "hook"]]
strata = ["species"]

[[survival_plan]]
name = "stated"
prm = 0.3
alpha = 0.5
prm_margin = 0.1
days = [2, 30, 60]

[[survival_plan]]
name = "fitted"
survival = "mix"
prm_margin = 0.1
tag_failure = 0.2
tags = 50
days = [60]

[[mortality]]
name = "no_deaths"
method = "tags"
survival = "none"
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("survival"), DATA + RULES, tags=TAGS)


def warning(db, rule, code):
    sql = "select message from warnings where rule = ? and code = ?"
    return " ".join(column(db, sql, rule, f"survival_{code}"))


def test_kaplan_meier_example(db):
    curve = query(db, "from survival_curves where rule = 'km' order by days")
    assert [(r["at_risk"], r["deaths"]) for r in curve] == [(5, 1), (4, 0), (3, 1), (1, 1)]
    assert [r["survival"] for r in curve] == pytest.approx([4 / 5, 4 / 5, 8 / 15, 0])
    assert curve[2]["se"] == pytest.approx(8 / 15 * sqrt(1 / 20 + 1 / 6))
    assert curve[3]["se"] is curve[3]["ci_low"] is curve[3]["ci_high"] is None
    assert curve[3]["reason"]
    assert {r["species"] for r in curve} == {None}
    assert not query(db, "from survival_fits where rule = 'km'")


def test_log_log_limits_are_those_of_r(db):
    """survfit(Surv(c(1, 2, 3, 3, 5), c(1, 0, 1, 0, 1)) ~ 1, conf.type = "log-log")"""
    curve = query(db, "from survival_curves where rule = 'km' and days in (1, 3) order by days")
    limits = [row[end] for row in curve for end in ("log_log_ci_low", "log_log_ci_high")]
    assert limits == pytest.approx([0.2038092633, 0.9691797889, 0.06833208785, 0.8630711827])


def test_times_that_differ_only_by_rounding_are_tied(db):
    assert column(db, "select survival from survival_curves where rule = 'ties'") == [0.5, 0.5]


def test_stratified_cox_and_log_rank_agree_with_r(db):
    """coxph(Surv(days, died) ~ x + hook + strata(species)), cox.zph and survdiff, survival 3.5"""
    effects = query(db, "from cox_effects where rule = 'strata' order by level nulls first")
    assert [e[name] for name in ("coef", "se") for e in effects] == pytest.approx(
        [-0.02594595873, -0.0008860537355, -0.0141039256, 0.07127807782, 0.6008076703, 0.542018538]
    )
    tests = """select chisq from cox_ph_tests where rule = 'strata' and time_scale = 'km'
        order by covariate desc nulls last"""
    assert column(db, tests) == pytest.approx([0.00453303971, 1.079666776, 1.214855415])
    levels = query(db, "from survival_log_rank where rule = 'strata' order by level")
    assert [*(level["expected_deaths"] for level in levels), levels[0]["chisq"]] == pytest.approx(
        [7.963872239, 7.028153791, 8.00797397, 0.0004099833408]
    )


def test_log_rank_example(db):
    test = "select log_rank([1, 2, 3], [true, true, false], ['a', 'b', 'a'], null)[1].chisq"
    assert column(db, test) == pytest.approx([1 / 17])


def test_the_log_rank_test_without_strata_agrees_with_r(db):
    test = """select unnest(log_rank(list(days), list(died), list(field(fields, 'hook')), null)[1])
        from survival_animals where rule = 'strata'"""
    found = one(db, test)
    assert (found["chisq"], found["df"], found["p"]) == pytest.approx(
        (0.01420982238, 2, 0.992920269)
    )


def test_unknown_fates_are_censored_on_request_and_counted_each_way(db):
    lost = one(db, "from survival_animals where tag = 'lost'")
    assert (lost["days"], lost["died"]) == (1, False)
    ways = query(db, "select counted_as, mortality from survival_unknown_fates")
    assert dict(map(dict.values, ways)) == pytest.approx(
        {"omitted": 2 / 10, "censored": 2 / 10, "survived": 2 / 11, "died": 3 / 11}
    )
    used = "select rows from accounts where rule = 'bound' and outcome = 'used'"
    assert column(db, used) == [11]


def test_a_remedy_does_not_advise_the_setting_in_force(db):
    [remedy] = column(
        db, "select remedy from warnings where code = 'survival_gamma_at_bound' and rule = 'bound'"
    )
    assert "gamma_max" in remedy
    assert "natural_mortality" not in remedy


def test_cox_example(db):
    effect = one(db, "from cox_effects where rule = 'cox'")
    assert (effect["species"], effect["covariate"], effect["level"]) == ("mako", "x", None)
    assert effect["hazard_ratio"] == pytest.approx(1 / sqrt(2))
    assert effect["se"] == pytest.approx(1.4355, abs=5e-5)
    assert one(db, "select n, dropped from cox_models where rule = 'cox'") == {"n": 3, "dropped": 1}


def test_mixture_example(db):
    fit = one(db, "from survival_fits where rule = 'mix'")
    assert (fit["prm"], fit["prm_se"], fit["m"]) == pytest.approx((0.3, sqrt(0.021), 0))

    def binomial(p):
        return 3 * log(p) + 7 * log(1 - p)

    limits = fit["prm_ci_low"], fit["prm_ci_high"]
    assert [binomial(0.3) - binomial(p) for p in limits] == pytest.approx([1.9207] * 2, abs=1e-4)
    assert limits == pytest.approx((0.085, 0.607), abs=5e-4)


def test_natural_deaths_example(db):
    rows = query(db, "from survival_natural_deaths where rule = 'none' order by m, at_most")
    assert (len(rows), rows[0]["m"], rows[-1]["m"]) == (70, 0.02, 0.7)
    none, at_most_one = (row for row in rows if row["m"] == 0.1)
    assert none["chance"] == pytest.approx(exp(-0.2))
    assert at_most_one["chance"] == pytest.approx(1 - (1 - exp(-0.1)) ** 2)
    assert none["longevity_years"] == pytest.approx(42, abs=0.01)


def test_recovery_example(db):
    gut, number = query(db, "from survival_recovery_effects where rule = 'hook' order by covariate")
    assert (gut["level"], gut["baseline"], gut["n"], gut["difference_days"]) == (
        "gut",
        "mouth",
        10,
        2,
    )
    assert gut["se"] == pytest.approx(sqrt(2 / 5 + 2 / 5), rel=0.03)
    # The exact share of the 5^10 equally likely resamples whose difference is 0 or less.
    assert gut["p_one_sided"] == pytest.approx(share_of_ten_dice_at_most(20), abs=0.004)
    assert (number["rho"], number["p_one_sided"]) == pytest.approx((1, 1 / 120))


def share_of_ten_dice_at_most(total):
    sums = [0]
    for _ in range(5):
        sums = [partial + face for partial in sums for face in range(1, 6)]
    counts = {value: sums.count(value) for value in set(sums)}
    return sum(counts[a] * counts[b] for a in counts for b in counts if a + b <= total) / 5**10


def test_planner_example(db):
    plans = query(db, "from survival_plans where rule = 'stated' order by days")
    assert [(p["tags_needed"], p["recommended"]) for p in plans[1:]] == [(81, True), (81, False)]
    assert plans[0]["tags_needed"] > 500
    assert one(db, "from survival_plans where rule = 'fitted'")["tags_needed"] == 101
    assert "No length of deployment" in warning(db, "fitted", "plan")


def test_no_deaths_give_an_upper_limit_and_name_the_animals(db):
    fit = one(db, "from survival_fits where rule = 'none'")
    assert (fit["prm"], fit["prm_ci_high"]) == pytest.approx((0, 1 - sqrt(0.025)))
    assert one(db, "from cox_effects where rule = 'none'")["status"] == "no_deaths"
    assert "tags n1, n2" in warning(db, "none", "no_deaths")
    rate = one(db, "from mortality_rates")
    assert (rate["base"], rate["high"]) == (0, fit["prm_ci_high"])
    assert rate["se"] > 0


def test_a_level_with_no_deaths_names_the_animals(db):
    foul, gut = query(db, "from cox_effects where rule = 'hook' order by level")
    assert (foul["status"], foul["coef"], foul["hazard_ratio"]) == ("infinite", None, None)
    assert gut["status"] == "ok"
    assert "tags f1, f2" in warning(db, "hook", "level_without_deaths")


def test_a_death_on_day_zero_is_moved_only_in_the_mixture(db):
    assert one(db, "from survival_fits where rule = 'hook'")["day_zero"] == 0.5
    assert one(db, "from survival_curves where rule = 'hook' and days = 0")["survival"] == 15 / 16
    assert "at 0.5 days in the fit: tag z1" in warning(db, "hook", "day_zero")


def test_merged_levels_serve_every_method(db):
    sql = "select level, n, deaths from survival_fits where rule = 'merged' order by level"
    assert [tuple(row.values()) for row in query(db, sql)] == [("deep", 9, 2), ("mouth", 6, 1)]
    assert column(db, "select level from cox_effects where rule = 'merged'") == ["deep"]
    sql = "select max(at_risk) from survival_curves where rule = 'merged' group by level order by 1"
    assert column(db, sql) == [6, 9]
    assert "tag u1" in warning(db, "merged", "no_level")
    assert "'gill'" in warning(db, "merged", "merge")


def test_functions_give_what_the_rules_store(db):
    row = one(
        db,
        """with hook as (
            select list(days) as days, list(died) as died, list(field(fields, 'hook')) as hook
            from survival_animals where rule = 'hook')
        select mixture_fit(days, died) as plain,
            mixture_fit_with(days, died, null, null, null, null, map {'day_zero': '0.1'}) as early,
            cox_fit(days, died, null, map {'hook': hook}) as cox,
            cox_forward(days, died, null, map {'hook': hook}) as trials,
            recovery_test([7, 3, null, 5, 4, 6], [1, 2, 3, 4, 5], 10000, 1) as recovery,
            spearman([1, 2, 3, 4, 5, 6], [2, 1, 4, 3, 5, null]) as spearman,
            natural_death_simulation([365, 365], 0.1, 0, 10000, 1) as chance
        from hook""",
    )
    assert row["plain"]["prm"] == one(db, "from survival_fits where rule = 'hook'")["prm"]
    assert row["early"]["day_zero"] == 0.1
    aic = one(db, "from cox_models where rule = 'hook'")["aic"]
    assert (row["cox"]["aic"], row["trials"][0]["aic"]) == pytest.approx((aic, aic))
    stored = one(db, "from survival_recovery_effects where rule = 'hook' and level = 'gut'")
    assert row["recovery"]["se"] == stored["se"]
    # R: cor.test(1:5, c(2, 1, 4, 3, 5), method = "spearman", exact = FALSE)
    assert (row["spearman"]["rho"], row["spearman"]["p"]) == pytest.approx((0.8, 0.1040880))
    assert row["chance"] == pytest.approx(exp(-0.2), abs=0.012)


def test_functions_refuse_bad_lists(db):
    faults = {
        "mixture_fit([1, -2], [true, true])": "negative or NULL at these places in its list: 2",
        "mixture_fit([1, 2], [true])": "died has 1 entries for 2 animals",
        "mixture_fit_with([1], [true], null, null, null, null, map {'gama_max': '3'})": "gamma_max",
        "recovery_test([1], [2], 1000000000, 1)": "resamples must be",
    }
    with sharkmort.connect(db, read_only=True) as con:
        for call, message in faults.items():
            with pytest.raises(duckdb.Error, match=message):
                con.execute(f"select {call}").fetchall()


@pytest.mark.parametrize(
    ("keys", "row", "message"),
    [
        ("", "minus,-3,1,1", "minus"),
        ('cox = ["xx"]', "", "Did you mean 'x'?"),
        ('likelihood = "as_worded"', "", "applies only with"),
        ("mixture = false\ngamma_max = 3", "", "`gamma_max` needs the mixture"),
        ("merge = { x = { a = [1], b = [1.0] } }", "", "lists a value twice"),
        ('[[survival_plan]]\nname = "p"\nsurvival = "a"\nprm_margin = 0.1', "", "State `alpha`"),
    ],
)
def test_refusals(tmp_path, keys, row, message):
    tags = f"tag,days,died,x\na,1,1,1\nb,2,0,2\n{row}"
    assert message in refusal(tmp_path, f'{DATA}[[survival]]\nname = "a"\n{keys}', tags=tags)


def test_rules_that_do_not_fit_the_animals_are_refused(tmp_path):
    faults = {
        "where = { x = 9 }": "selects no animal",
        'cox = ["x"]': "such as '>200': tag odd",
        'cox = ["life_stage"]': "No animal that the rule selects has this covariate",
        "baseline = { x = 3 }": "No animal has the baseline '3'",
    }
    rules = "".join(f'[[survival]]\nname = "r{n}"\n{keys}\n' for n, keys in enumerate(faults))
    tags = "tag,days,died,x\na,1,1,1\nb,2,0,2\nodd,3,1,>200"
    lines = refusal(tmp_path, DATA + rules, tags=tags).splitlines()
    for n, said in enumerate(faults.values()):
        assert any(f"'r{n}'" in line and said in line for line in lines)


def test_where_takes_any_spelling_of_every_yes_or_no_column(db):
    assert one(db, "from survival_fits where rule = 'mix'")["n"] == 10
    booleans = """select distinct column_name from duckdb_columns()
        where table_name like 'loaded%' and data_type = 'BOOLEAN' order by 1"""
    assert column(db, booleans) == list(YES_NO_COLUMNS)
