import pytest

from tests.helpers import build_study, query
from tests.small_study import FILES, TOML


@pytest.fixture(scope="module")
def warnings(tmp_path_factory):
    toml = TOML.replace('"catch.csv"', '"catch*.csv"').replace('"fleet.csv"', '"fleet*.csv"')
    toml += """
        [[discards]]
        name = "by_port"
        per = "trips"
        strata = ["year", "port"]
        where = { area = ["N", "SS"] }
    """
    files = {
        "trips": "trip,year,area,port\na,2020,N,Port Lincoln\nb,2020,N,port  lincoln\nc,2020,S,X",
        "catch": FILES["catch"] + "b,SND,live,8\n",
        "catch_again": "trip,species,fate,number\nc,snd,dead,1\na,SND,dead,2\n",
        "fleet": "year,area,port,trips\n2020,N,Port Lincoln,20\n",
        "fleet_copy": "year,area,port,trips\n2020,N,Port Lincoln,20\n",
        "fleet_empty": "year,area,port,trips\n",
    }
    db = build_study(tmp_path_factory.mktemp("checks"), toml, **files)
    rows = query(db, "from warnings order by file, line")
    return lambda code, *names: [[r[n] for n in names] for r in rows if r["code"] == code]


def test_spellings_of_our_columns_and_of_attributes_that_a_rule_names(warnings):
    assert warnings("spellings", "file", "line", "value") == [
        ["catch_again.csv", 2, "snd"],
        ["trips.csv", 3, "port  lincoln"],
    ]


def test_rows_loaded_twice_but_not_two_like_animals_in_one_file(warnings):
    assert warnings("repeated_rows", "file", "line") == [
        ["catch_again.csv", 3],
        ["fleet_copy.csv", None],
    ]


def test_a_listed_value_that_no_row_has(warnings):
    assert warnings("where_value", "rule", "value", "remedy") == [
        ["by_port", "SS", "Did you mean 'S'?"]
    ]


def test_a_file_with_no_rows(warnings):
    assert warnings("empty_file", "file") == [["fleet_empty.csv"]]
