import math

import pytest

from sharkmort.display import wording
from sharkmort.display.numbers import DisplayUnits, format_number, format_p_value, format_percent
from sharkmort.reports.codes import Codes
from sharkmort.reports.escaping import as_markdown, restored


@pytest.mark.parametrize(
    ("value", "digits", "shown"),
    [
        (12948.5, 0, "12,949"),
        (2.675, 2, "2.68"),  # stored just below the half
        (0.1 + 0.2, None, "0.3"),
        (1234567.891, None, "1,234,568"),
        (0.0123456, None, "0.0123"),
        (-1.25, 1, "−1.3"),
        (0, 2, "0.00"),
        (-0.0, 0, "0"),
        (0.4, 0, "<1"),
        (-0.004, 2, ">−0.01"),
        (1e-12, None, "<0.000001"),
        (4.321e15, 0, "4.32 × 10¹⁵"),
        (None, 0, "not estimated"),
        (math.nan, 0, "withheld"),
    ],
)
def test_numbers(value, digits, shown):
    assert format_number(value, digits) == shown


def test_percentages_and_p_values():
    assert format_percent(0.2675) == "26.8%"
    assert [format_p_value(p) for p in (0.0009, 0.0456)] == ["<0.001", "0.046"]


@pytest.mark.parametrize(
    ("display", "value", "unit", "shown"),
    [
        ("lb", 453.59237, "kg", "1,000 lb"),
        ("t", 1234, "weight_kg", "1.23 t"),  # and not "1 t", though whole numbers were asked for
        ("kg", 5.64, "t", "5,640 kg"),
        (None, 564, "t", "564 t"),
        ("lb", 1234, "number", "1,234"),
        ("lb", 120, "cm", "120 cm"),
    ],
)
def test_only_weights_are_converted(display, value, unit, shown):
    assert DisplayUnits(display).amount(value, unit, 0).replace("\N{NO-BREAK SPACE}", " ") == shown


def test_wording():
    assert wording.runs([2001, 1995, 1996, 1997, 2003, 2004]) == "1995 to 1997, 2001, 2003 and 2004"
    assert wording.listed("abcde", most=2) == "a, b and 3 more"
    assert [wording.plural(n, "trip") for n in (1, 1200)] == ["1 trip", "1,200 trips"]
    where = {"area": {"not": ["a", "b"]}, "year": {"from": 2000, "to": 2005}}
    assert wording.conditions(where) == "area is not “a” or “b” and year is from 2000 to 2005"


def test_years_and_warnings_read_as_prose():
    assert wording.in_years([1997, 1995, 1996]) == "from 1995 to 1997"
    assert wording.in_years([1995, 1996, 1997, 2001]) == "in 1995 to 1997 and 2001"
    message = "Under base, no animal with hook_type 'J' died in 1998, trip_target=other"
    assert wording.as_prose(message, ["base"]) == (
        "Under “base”, no animal with hook type “J” died in 1998, trip target other"
    )


def test_only_the_codes_of_rules_and_species_are_reworded():
    codes = Codes()
    codes.note([{"species": "pacific_cod", "rule": name} for name in ("by_area", "a_b", "a b")])
    values = as_markdown("pacific_cod, by_area, a_b, trip_7 and by_area.csv")
    assert restored(codes.in_markdown(f"by_area: {values}")) == (
        "by_area: Pacific cod, by area, a_b, trip_7 and by_area.csv"
    )
