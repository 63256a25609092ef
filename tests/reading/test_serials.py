"""A column that numbers the rows is no count of animals."""

import pytest

from sharkmort.drafting.writing import draft_study


def catch(header, values, *, is_first=False):
    row = "{0},{1},tope,dead\n" if is_first else "{1},tope,dead,{0}\n"
    head = row.format(header, "trip").replace("tope,dead", "species,fate")
    return head + "".join(row.format(value, f"T{n // 3}") for n, value in enumerate(values))


@pytest.mark.parametrize(
    ("header", "values", "is_first", "animals", "is_doubted"),
    [
        ("Number", [1, 2, 3], True, 3, True),
        ("Number", [1, 2, 3, 5, 6, 7], False, 6, True),
        ("Number", [101, 102, 103, 104, 105], True, 5, True),
        ("Number", [3, 1, 8, 2, 7, 5, 4, 6], False, 8, True),
        ("No.", [1, 2, 3, 5, 6, 7], True, 6, False),
        ("Number", [1, 2, 3, 1, 2, 3], False, 12, True),
        ("Count", [1, 2, 3, 4, 5], False, 15, True),
        ("number", [1, 2, 3, 4, 5], False, 15, True),
        ("Number", [1, 2, 3, 4, 5, 40], False, 55, True),
        ("Number", list(range(300, 0, -1)), False, 300, True),
        ("Number", [n * 7 % 300 + 1 for n in range(300)], False, 45150, True),
        ("Number", [1, 4, 5, 9, 12, 13, 17, 22], True, 83, True),
        ("Number", [1, 4, 5, 9, 12, 13, 17, 22], False, 83, False),
        ("Number", [1, 2, 3], False, 6, False),
        ("Number", [1, 1, 2, 1, 2, 3, 1, 2], True, 13, False),
    ],
)
def test_serials(read, header, values, is_first, animals, is_doubted):
    assert sum(read.column("number", catch(header, values, is_first=is_first), "catch")) == animals
    assert read.doubts == ["serial_numbers"] * is_doubted


def test_the_count_beside_a_serial_is_read_and_a_key_settles_it(read, tmp_path):
    text = "Number,trip,species,fate,Count\n1,A,tope,dead,7\n2,A,tope,live,4\n3,B,tope,dead,9\n"
    assert read.column("number", text, "catch") == [7, 4, 9]
    assert not read.doubts
    assert read.column("number", text, "catch", columns={"number": "Number"}) == [1, 2, 3]
    assert not read.doubts
    (tmp_path / "catch.csv").write_text(text.replace("Number", "N").replace("Count", "Qty"))
    assert 'number = "Qty"' in draft_study(tmp_path, [tmp_path / "catch.csv"])
