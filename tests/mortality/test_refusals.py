import pytest

from tests.helpers import build_study, one, refusal

DATA = '[[data]]\nkind = "literature"\nfile = "rates.csv"\n'
RATES = "gear,metric,rate\ntrawl,delayed,0.1\ntrawl,at_vessel,0.2\n"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("rates = { trawl = 27 }", "such as 0.27 for 27%"),
        ("rates = { trawl = { low = 0.3, base = 0.2 } }", "rising order"),
        ("rates = { trawl = { base = 0.2, hihg = 0.3 } }", "Did you mean 'high'?"),
        ('method = "fixed"', "Give `rates`"),
        ('method = "sedar"\nmodel = "dl"', '`model` does not apply to method = "sedar"'),
        ('method = "scaled"\nratio = 2\nat_vessel = 0.1', "Give either `ratio`, or both"),
        ('method = "sedar"\ndelayed = { discards = "x" }', "only at-vessel deaths"),
        ('method = "sedar"\ndelayed = { source = [] }', "give a value, a list of values"),
        ('method = "tags"\nsurvival = "mako"', "There is no [[survival]] rule 'mako'"),
    ],
)
def test_keys(tmp_path, keys, expected):
    assert expected in refusal(tmp_path, f'[[mortality]]\nname = "m"\n{keys}')


def test_rows_are_refused_by_line(tmp_path):
    rates = "rate,deaths,n,ci_low\n27,,,\n,3,,\n0.5,1,10,\n0.2,,,0.3\n,0,0,\n"
    message = refusal(tmp_path, DATA, rates=rates).splitlines()
    for line, words in enumerate(
        ["above 1", "has no rate", "not deaths / n", "lower limit", "at least one animal"], start=2
    ):
        assert any(f"line {line}," in fault and words in fault for fault in message), words


def test_estimates_that_cannot_be_averaged(tmp_path):
    rules = """
        mortality = [
            { name = "empty", method = "range", where = { gear = "seine" } },
            { name = "mixed", method = "mean_se" },
            { name = "unsized", method = "meta", where = { metric = "delayed" } },
        ]
    """
    message = refusal(tmp_path, rules + DATA, rates=RATES)
    assert "'empty': `where` selects no estimate" in message
    assert "'mixed': The estimates mix the metrics at_vessel, delayed" in message
    assert "'unsized': No estimate has n or both limits" in message


def test_rules_that_give_no_rate_or_two(tmp_path):
    rules = """
        mortality = [
            { name = "no_gear", method = "range", where = { metric = "delayed" }, gear = "pot" },
            { name = "no_fit", method = "tags" },
            { name = "one", rates = { trawl = 0.1 } },
            { name = "other", rates = { trawl = 0.2 } },
            { name = "twice", method = "combined", rules = ["one", "other"] },
            { name = "nested", method = "combined", rules = ["twice", "one"] },
        ]
    """
    message = refusal(tmp_path, rules + DATA, rates=RATES)
    assert "'no_gear': This rule gives no rate for the gear pot" in message
    assert "'no_fit': This rule gives no rate" in message
    assert "'twice': This rule gives several rates for the gear trawl" in message
    assert "'nested': `rules` names twice" in message


def test_a_study_adds_to_the_bundled_literature(tmp_path):
    rule = """
        include = ["sedar39_mortality"]
        [[mortality]]
        name = "m"
        method = "mean_se"
        where = { species = "Squalus acanthias", gear = "trawl", metric = "delayed" }
    """
    rates = "source,species,gear,metric,deaths,n\nOurs,Squalus acanthias,trawl,delayed,4,10\n"
    db = build_study(tmp_path, rule + DATA, rates=rates)
    assert one(db, "from mortality_rates")["base"] == pytest.approx((0.29 + 0 + 0.4) / 3)
