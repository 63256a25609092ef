import math

import pytest

from sharkmort.display import wording
from sharkmort.display.numbers import DisplayUnits, format_number, format_p_value, format_percent
from sharkmort.display.rounding import Prose
from sharkmort.reports.canvas import has_wide_interval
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


@pytest.mark.parametrize(
    ("display", "value", "low", "high", "unit", "shown"),
    [
        (None, 12949, 2443, 68622, "number", "13,000 animals (95% interval 2,400 to 69,000)"),
        (None, 1012.3, 995.2, 1029.4, "number", "1,012 animals (95% interval 995 to 1,029)"),
        (None, 45602627, 4.1e7, 5.13e7, "weight_kg", "46,000 t (95% interval 41,000 to 51,000 t)"),
        ("kg", 45602627, None, None, "weight_kg", "45.6 million kg"),
        (None, 123456, 123456, 123456, "number", "123,456 animals"),  # a census
        (None, 0, 0, 41.7, "number", "0 animals (95% interval 0 to 42)"),
        (None, 0.3583, 0.2349, 0.9962, "percent", "36% (95% interval 23% to 99.6%)"),
        (None, 0.0234, -0.0412, 0.0856, None, "0.023 (95% interval −0.041 to 0.086)"),
        (None, 573.2, math.nan, math.nan, "number", "573 animals"),
        (None, math.nan, 1, 2, "number", "withheld"),
        (None, None, None, None, "t", "not estimated"),
    ],
)
def test_prose_keeps_the_digits_that_the_interval_supports(display, value, low, high, unit, shown):
    text = Prose(DisplayUnits(display)).with_interval(value, low, high, unit)
    assert text.replace("\N{NO-BREAK SPACE}", " ") == shown


def test_a_range_with_equal_ends_is_one_value():
    assert DisplayUnits().span(0.03, 0.03004, percent=True) == "3.0%"
    assert DisplayUnits().span(7, 7.0, digits=0) == "7"


def test_the_values_of_a_stratum_stay_as_typed():
    label = "mesh_size=>=8 in, sub_area=a_b=c"
    assert wording.stratum_words(label) == "mesh size >=8 in, sub area a_b=c"
    assert (
        wording.as_prose(f"Nothing in 2020 {label}")
        == "Nothing in 2020 mesh size >=8 in, sub area a_b=c"
    )


def test_only_an_interval_far_wider_than_the_rest_is_cut_off():
    def rows(*highs):
        return [{"estimate": 10, "ci_high": high} for high in highs]

    assert has_wide_interval(rows(15, 18, 900), "estimate")
    assert not has_wide_interval(rows(80, 90, 95), "estimate")
    assert not has_wide_interval(rows(None, math.nan), "estimate")
