"""The printed values of Courtney (2014), SEDAR39-DW-21, in percent."""

from decimal import ROUND_HALF_UP, Decimal

import pytest

from tests.helpers import column, one, query

SCENARIOS = ("low", "base", "high")


@pytest.fixture(scope="module")
def db(bundled):
    return bundled("sedar39_mortality")


@pytest.fixture(scope="module")
def rates(db):
    return {(row["rule"], row["gear"]): row for row in query(db, "from mortality_rates")}


def assert_printed(proportions, printed):
    """Each proportion rounds to its printed percentage; NA is printed where there is none."""
    shown = [
        "NA"
        if value is None
        else str(Decimal(f"{100 * value:.9f}").quantize(Decimal(text), ROUND_HALF_UP))
        for value, text in zip(proportions, printed.replace("NA", "0").split(), strict=True)
    ]
    assert shown == printed.split()


@pytest.mark.parametrize(
    ("rule", "gear", "printed"),
    [
        # Table 3F and the first summary table, from the printed rates and from the animals
        *((rule, "longline", "8 27 36") for rule in ("main", "from counts")),
        *((rule, "hook_and_line", "5 10 15") for rule in ("main", "from counts")),
        *((rule, "gillnet", "27 31 36") for rule in ("main", "from counts")),
        *((rule, "trawl", "19 27 36") for rule in ("main", "from counts")),
        # Table 3G and 3H, and the second summary table
        ("mean and SE", "longline", "NA 8.3 NA"),
        ("mean and SE", "hook_and_line", "NA 24 NA"),
        *((rule, "gillnet", "13 27 40") for rule in ("mean and SE", "alternative")),
        *((rule, "trawl", "0 19 37") for rule in ("mean and SE", "alternative")),
        *((rule, "longline", "8 13.5 19") for rule in ("range", "alternative")),
        *((rule, "hook_and_line", "10 17 24") for rule in ("range", "alternative")),
        # Section 4; the sandbar's is printed as 3.25 (erratum 5)
        ("SEDAR 21 blacknose trawl", "trawl", "67 67 67"),
        ("SEDAR 21 sandbar hooks", "hook_and_line", "3.24 3.24 3.24"),
        ("SEDAR 21 blacknose hooks", "hook_and_line", "6.6 6.6 6.6"),
        ("SEDAR 29 blacktip high", "longline", "73 73 73"),
        ("SEDAR 34 sharpnose", "gillnet", "35 58.5 82"),
        ("SEDAR 34 sharpnose", "hook_and_line", "5 10 15"),
        ("SEDAR 34 bonnethead", "gillnet", "40 65.5 91"),
    ],
)
def test_scenarios(rates, rule, gear, printed):
    assert_printed([rates[rule, gear][scenario] for scenario in SCENARIOS], printed)


def test_panels_a_to_d(db):
    def listed(rule, term):
        sql = "select rate from mortality_inputs where rule = ? and term = ? order by gear, source"
        return column(db, sql, rule, term)

    assert_printed(listed("main", "rate"), "36.2 31.0 6.5 33.2 24 8.3 26.9 29 0.0")
    assert_printed(listed("main", "reference_at_vessel"), "20 3 17.5 0.0 7.5")
    assert_printed(sorted(listed("Australian rates", "at_vessel")), "53 57 60")
    assert_printed(listed("main", "at_vessel"), "18.2")
    # Erratum 2: 30.7 is entered as 31.0.
    assert_printed(listed("from counts", "rate"), "36.2 30.7 6.5 33.2 24 8.3 26.9 29 0.0")


def test_panels_e_and_g(db):
    means = query(db, "from mortality_means where rule = 'main' order by gear")

    def of(term, name):
        return [row[name] for row in means if row["term"] == term]

    assert_printed(of("rate", "mean"), "26.7 24 8.3 18.6")
    assert_printed(of("rate", "se"), "6.8 NA NA 9.3")
    assert of("rate", "k") == [4, 1, 1, 3]
    assert_printed(of("reference_at_vessel", "mean"), "13.5 0 7.5")
    assert_printed(of("at_vessel", "mean"), "18.2")


def test_ratios_and_the_offset(db):
    terms = {row["rule"]: row for row in query(db, "from mortality_arithmetic")}
    for rule, digits, printed in [
        ("main", 2, 1.35),
        ("Australian rates", 1, 4.2),
        ("SEDAR 34 sharpnose", 2, 2.35),
        ("SEDAR 34 bonnethead", 2, 2.28),
        ("SEDAR 29 blacktip high", 1, 2.4),
    ]:
        assert round(terms[rule]["ratio"], digits) == printed
    assert_printed([terms["Australian rates"]["at_vessel"]], "56.7")
    assert_printed([terms["SEDAR 21 blacknose trawl"]["added"]], "6")


def test_the_australian_rates_are_capped_with_the_only_warning(db, rates):
    assert rates["Australian rates", "gillnet"]["high"] == 1
    assert [rule for (rule, _), row in rates.items() if row["capped"]] == ["Australian rates"]
    warning = one(db, "from warnings")
    assert warning["rule"] == "Australian rates"
    assert "112.2%" in warning["message"]


def test_tank_trials(db):
    trials = query(db, "from tank_trial_results order by line")
    for name, printed in {
        "acute_survival": "100 50 90 100 100 100 100 100 87.5 75 100 97",
        "at_vessel": "0.0 50 10 0.0 0.0 0.0 0.0 0.0 12.5 25 0.0 3",
        "total_survival": "30 50 70 87.5 87.5 100 62.5 100 12.5 75 88.9 91",
        # Erratum 3: 14.3 is printed as 14.2.
        "delayed_survival": "30 100 78 87.5 87.5 100 62.5 100 14.3 100 88.9 93.5",
        "delayed": "70 0 22 12.5 12.5 0.0 37.5 0.0 85.7 0.0 11.1 6.5",
    }.items():
        assert_printed([trial[name] for trial in trials], printed)


def test_means_of_trials_and_scores(db):
    means = query(db, "from mortality_by_source order by source, gear")
    assert [(row["n"], row["n_alive"]) for row in means] == [
        (3726, 1606),
        (30, 24),
        (24, 24),
        (41, 38),
        (32, 31),
    ]
    assert_printed([row["at_vessel"] for row in means], "57 20 0.0 7.5 3")
    assert_printed([row["delayed"] for row in means], "36.2 31 8.3 26.9 6.5")
    # Erratum 4: total survival is printed as 25.7.
    assert_printed([1 - means[0]["at_vessel"], 1 - means[0]["total"]], "43.1 27.5")


def test_the_catalogue_and_the_decisions_are_whole(db):
    assert column(db, "select count(*) from literature_sources") == [46]
    assert column(db, "select count(*) from panel_decisions") == [43]
    decision = one(db, "from panel_decisions where species = 'Sphyrna tiburo' and gear = 'gillnet'")
    assert_printed([decision[scenario] for scenario in SCENARIOS], "40 65.5 91")


def test_the_dogfish_study_draws_on_these_rates(bundled):
    """SEDAR39-DW-23 prints 11 dead and 301 live for 1998, and 164 and 7,891 for 2010."""
    totals = query(bundled("sedar39_dogfish"), "from total_removals where scenario = 'base'")
    by_year = {row["year"]: row["total"] for row in totals}
    assert sorted(by_year) == list(range(1998, 2013))
    assert None not in by_year.values()
    assert by_year[1998] == pytest.approx(11 + 0.31377 * 301, abs=0.7)
    assert by_year[2010] == pytest.approx(164 + 0.31377 * 7891, abs=0.7)
