"""The SEDAR 65 blacktip shark paper: its Tables 1 to 4 and its four appendix tables.

The folder of that name has the printed figures; data/sedar65_blacktip/README.md has the source.
Its rounding.csv has the range of each cell that the rounding of the printed inputs leaves open.
"""

import pytest

from sharkmort.units import KG_PER_LB
from tests.helpers import ROOT, one, query, read_csv

RULES = {1: "all_trips", 2: "all_trips", 3: "suspect_trips_excluded", 4: "suspect_trips_excluded"}
IN_LB = {"number": 1, "weight_kg": 1 / KG_PER_LB}
HEADERS = {"number": "number", "weight_kg": "weight_lb"}


@pytest.fixture(scope="module")
def db(bundled):
    return bundled("sedar65_blacktip")


def printed(table):
    return read_csv(ROOT / "tests" / "papers" / "sedar65_blacktip" / f"{table}.csv")


def agrees(table):
    """Tests a value against a printed cell: to its digits, or within the rounding of its inputs."""
    ranges = {
        row["cell"]: (float(row["least"]), float(row["greatest"]))
        for row in printed("rounding")
        if row["table"] == table
    }

    def check(value, row, header, place):
        half = 0.5 * 10 ** -len(row[header].partition(".")[2]) * (1 + 1e-9)
        low, high = ranges.get(f"{place} {header}", (0, 0))
        within_rounding = low <= value <= high and low - half <= float(row[header]) <= high + half
        assert abs(value - float(row[header])) <= half or within_rounding, (place, header, value)

    return check


def test_headline_figures(db):
    live = "from discard_estimates where fate = 'live' and measure = 'number' and rule = ?"
    by_year = {row["year"]: row for row in query(db, live, "all_trips")}
    assert round(by_year[1998]["estimate"]) == 12_949
    assert round(by_year[1998]["cv"], 4) == 1.0308
    assert by_year[1998]["variance_basis"] == "supplied"
    assert (round(by_year[1994]["estimate"]), by_year[1994]["basis"]) == (695, "backcalculated")
    assert round(sum(row["estimate"] for year, row in by_year.items() if year > 1994)) == 18_001
    others = query(db, f"{live} and year > 1994", "suspect_trips_excluded")
    assert round(sum(row["estimate"] for row in others)) == 1_427


def test_strata_with_nothing_observed_are_null(db):
    empty = query(
        db, "select distinct year, stratum, reason from discard_strata where rate is null"
    )
    assert sorted(tuple(row.values()) for row in empty) == [
        (2007, "quarter=3", "Nothing was observed"),
        (2009, "quarter=3", "Nothing was observed"),
        (2011, "quarter=3", "The observed denominator is 0"),
    ]
    share = one(db, "select distinct unobserved_share from discard_estimates where year = 2007")
    assert share["unobserved_share"] == pytest.approx(3972633 / (6741640 + 3972633 + 6621164))


@pytest.mark.parametrize("number", [1, 3])
def test_yearly_tables(db, number):
    check, rows = agrees(f"table_{number}"), {r["year"]: r for r in printed(f"table_{number}")}
    found = query(db, "from discard_estimates where rule = ? and year > 1994", RULES[number])
    assert len(found) == 4 * len(rows) == 96
    for ours in found:
        year, factor = str(ours["year"]), IN_LB[ours["measure"]]
        row, header = rows[year], f"{ours['fate']}_{HEADERS[ours['measure']]}"
        check(ours["units_fleet"], row, "total_trips", year)
        check(ours["units_observed"], row, "observed_trips", year)
        check(ours["estimate"] * factor, row, header, year)
        if ours["estimate"]:
            check(ours["variance"] * factor**2, row, f"{header}_variance", year)
            check(ours["cv"], row, f"{header}_cv", year)
        else:
            assert (ours["variance"], ours["cv"]) == (0, None)


@pytest.mark.parametrize("number", [2, 4])
def test_back_calculated_tables(db, number):
    check, rows = agrees(f"table_{number}"), {r["year"]: r for r in printed(f"table_{number}")}
    found = query(db, "from discard_strata where rule = ? and year <= 1994", RULES[number])
    assert len(found) == 4 * len(rows) == 44
    for ours in found:
        year, factor = str(ours["year"]), IN_LB[ours["measure"]]
        header = f"{ours['fate']}_{HEADERS[ours['measure']]}"
        check(ours["estimate"] * factor, rows[year], header, year)
        check(ours["rate"] * factor * KG_PER_LB, rows[year], f"{header}_ave_ratio", year)


@pytest.mark.parametrize(("number", "fate"), [(1, "live"), (2, "dead"), (3, "live"), (4, "dead")])
def test_appendix_tables(db, number, fate):
    table = f"appendix_table_{number}"
    check, rows = agrees(table), {f"{r['year']}Q{r['quarter']}": r for r in printed(table)}
    strata = "from discard_strata where rule = ? and fate = ? and year > 1994 and rate is not null"
    found = query(db, strata, RULES[number], fate)
    assert len(found) == 2 * 69
    for ours in found:
        place, factor = f"{ours['year']}Q{ours['keys']['quarter']}", IN_LB[ours["measure"]]
        row, header = rows[place], HEADERS[ours["measure"]]
        check(ours["denominator_observed"] / KG_PER_LB, row, "observed_kept_lb", place)
        check(ours["denominator_fleet"] / KG_PER_LB, row, "fleet_kept_lb", place)
        check(ours["estimate"] * factor, row, f"est_{header}", place)
        if ours["estimate"]:
            variance = "est_number_variance" if header == "number" else "est_weight_variance_lb2"
            check(ours["rate"] * factor * KG_PER_LB, row, f"ratio_{header}_per_lb", place)
            check(ours["variance"] * factor**2, row, variance, place)
            assert ours["variance_basis"] == "supplied"
