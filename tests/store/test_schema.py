from contextlib import closing

import pytest

from sharkmort.store.database import create_empty, open_database
from tests.helpers import ROOT, query
from tools.generate import generated_files


@pytest.fixture(scope="module")
def empty(tmp_path_factory):
    path = tmp_path_factory.mktemp("schema") / "empty.duckdb"
    create_empty(path)
    return path


def test_everything_has_a_description_and_unit(empty):
    assert not query(
        empty,
        "select relation, column_name from data_dictionary where coalesce(description, '') = ''"
        " or coalesce(unit, '') = '' or coalesce(relation_description, '') = ''",
    )


def test_no_column_has_lower_precision_than_double(empty):
    lossy = "data_type like '%FLOAT%' or data_type like '%DECIMAL%'"
    assert not query(empty, f"select relation, column_name from data_dictionary where {lossy}")


def test_models_and_dictionary_follow_from_the_schema(empty):
    with closing(open_database(empty)) as con:
        files = generated_files(con)
    outdated = [
        str(path)
        for path, text in files.items()
        if not (ROOT / path).exists() or (ROOT / path).read_text(encoding="utf-8") != text
    ]
    assert not outdated, "run `make generate`"
