"""Units and multipliers are found anywhere in a header, and nowhere that they are not."""

import pytest

from sharkmort.errors import InputError
from sharkmort.reading.header_units import effort_unit
from sharkmort.reading.receipt import Receipt
from sharkmort.reading.scales import Quantity, declared_scale, header_scale

LB = 0.45359237
KEPT, NUMBER = Quantity("kept_kg", False, True, False), Quantity("number", False, True, False)
LENGTH = Quantity("fork_length_cm", False, False, False)
AREA = Quantity("area_km2", False, True, False)


def scale(quantity, header, cells=()):
    receipt = Receipt()
    found = header_scale(quantity, header, list(cells), receipt)
    return pytest.approx(found.factor), bool(receipt.remarks)


@pytest.mark.parametrize(
    ("quantity", "factor", "headers"),
    [
        (KEPT, LB, "LBS|Landed (lb ww)|POUNDS_LANDED|SPPLIVLB|Landings in lbs.|LbsKept|2019 lb"),
        (KEPT, 1000, "CatchMT|Kept (tonne)|catchmt|Landings, metric tons|[t] landed|Kept t"),
        (KEPT, 1000 * LB, "Landings (1000 lb)|lb x 1,000|Thousands of pounds|klb|10^3 lbs|000s lb"),
        (KEPT, 1e6, "Catch ('000 t)|Catch (10³ t)|kt landed|Catch (x1000 mt)"),
        (KEPT, 1e6 * LB, "Landings (M lb)|Million lbs|Mlb|Landings (MM lbs)|Landings (mil lbs)"),
        (KEPT, 2000 * LB, "Landings (short tons)"),
        (KEPT, 100, "Kept (100 kg)|Kept (10^2 kg)|Hundred kg landed"),
        (KEPT, 1000, "LANDINGS_T_RW|t_landed|Landings 1e3kg"),
        (KEPT, 1e4, "Landings (tens of tonnes)"),
        (KEPT, 1e6, "Desembarque (miles de toneladas)|Captura (mil toneladas)"),
        (KEPT, 1e7, "Landings (10^4 t)"),
        (KEPT, 1, "Landed|amt|Kept (round)|G. galeus|Kept 2000|kg per 1000 hooks|Kept >100 cm"),
        (NUMBER, 1000, "Releases (1000s)|Number ('000)|thousands"),
        (NUMBER, 1, "n_2000|Sharks per 1000 hooks|Under 1000 m"),
        (LENGTH, 1, "Length in cm|FL|Length in 2019"),
        (LENGTH, 0.1, "FLmm|Length (mm) at capture"),
        (LENGTH, 2.54, "Length (in) at capture|FL_IN"),
        (AREA, 0.01, "ha|Area (ha)"),
        (AREA, 1.852**2, "Area (sq. nm)|Area nm²"),
    ],
)
def test_spellings(quantity, factor, headers):
    found = {header: scale(quantity, header) for header in headers.split("|")}
    assert found == dict.fromkeys(found, (factor, False))


@pytest.mark.parametrize("header", ["Landed (tons)", "Kept (cwt)", "lb or kg landed"])
def test_a_unit_that_could_be_several_is_asked_for(header):
    with pytest.raises(InputError, match="units = "):
        scale(KEPT, header)


def test_what_may_be_a_unit_is_doubted():
    for header in (
        "Kept (arrobas)",
        "Kept_100kg",
        "Kept (500 kg)",
        "Kept kg/1000",
        "Kept (mil kg)",
    ):
        assert scale(KEPT, header) == (1, True)
    assert scale(Quantity("catch_t", False, True, False), "Catch (tons)") == (1, True)
    rate = Quantity("rate", True, False, False)
    assert scale(rate, "% dead", ["0.27"]) == (1, True)
    assert scale(rate, "% dead", ["27"]) == (0.01, False)
    assert scale(rate, "95% lower", ["0.27"]) == (1, False)


def test_declared_units():
    def declared(quantity, text, header="x"):
        return declared_scale(quantity, text, header, Receipt()).factor

    assert declared(KEPT, "1000 lb") == declared(KEPT, "'000 lbs") == pytest.approx(1000 * LB)
    assert declared(KEPT, "1000", "Kept (lb)") == pytest.approx(1000 * LB)
    assert declared(NUMBER, "1000") == 1000
    assert declared(KEPT, "short tons") == pytest.approx(2000 * LB)
    assert declared(Quantity("effort", False, True, True), "1/60 hours") == pytest.approx(1 / 60)
    for text, header in [("lb", "Kept (1000 lb)"), ("lb", "Kept (t)"), ("0 kg", "x"), ("cm", "x")]:
        with pytest.raises(InputError):
            declared(KEPT, text, header)


def test_effort():
    headers = ["Effort (hrs)", "Tow hours", "Hooks set", "hooks_per_set", "sets", "Hook hours", "E"]
    units = ["hours", "hours", "hooks", "hooks", "hauls", "hooks hours", None]
    assert list(map(effort_unit, headers)) == units
