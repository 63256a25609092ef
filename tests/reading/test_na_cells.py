"""R's NA is no value, and the code NA is a name."""

import pytest

BY_R = '"","year","area","gear","trips"\n"1",2015,"north",NA,3\n"2",2015,{},"trawl",4\n'


@pytest.mark.parametrize("is_large", [False, True])
def test_r_tells_them_apart_by_its_quotes(read, as_if_large, is_large):
    if is_large:
        as_if_large()
    rows = read(BY_R.format("NA"))
    assert [(r.get("area"), r.get("gear")) for r in rows] == [("north", None), (None, "trawl")]
    assert not read.doubts
    rows = read(BY_R.format('"NA"'))
    assert [(r.get("area"), r.get("gear")) for r in rows] == [("north", None), ("NA", "trawl")]
    assert not read.doubts


def test_a_total_that_r_wrote_is_found(read):
    rows = '2015,"north",31,507\n2015,"south",14,212\n2015,"west",9,130\n2015,NA,54,849\n'
    assert read.column("trips", f'"year","area","trips","kept_kg"\n{rows}') == [31, 14, 9]


@pytest.mark.parametrize(
    ("text", "column", "is_doubted"),
    [
        ("year,area,trips\n2015,SA,NA\n2015,NA,4\n", "area", False),
        ("year,area,trips\n2015,south,3\n2015,NA,4\n", "area", False),
        ("year,area,trips\n2015,south,NA\n2015,NA,4\n", "area", True),
        ("year,vessel,trips\n2015,V1,3\n2015,NA,4\n", "vessel", True),
        ('"year","area","trips"\n2015,"SA",3\n2015,NA,4\n', "area", True),
        ('"year","gear","trips"\n2015,"NA",3\n2015,NA,4\n', "gear", True),
    ],
)
def test_otherwise_it_is_a_name_until_a_key_settles_it(read, text, column, is_doubted):
    assert read.column(column, text)[1] == "NA"
    assert read.doubts == ["na_as_name"] * is_doubted
    for meant in ("", "NA") if is_doubted else ():
        assert read.column(column, text, values={column: {"NA": meant}})[1] == (meant or None)
        assert not read.doubts


def test_a_key_that_names_it_still_finds_it(read):
    assert read.column("trips", BY_R.format("NA"), where={"gear": {"not": "NA"}}) == [4]
    assert not read.doubts
