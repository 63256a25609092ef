import pytest

from sharkmort import InputError
from sharkmort.study.study_file import read_study

STUDY = """name = "côte"

[[discards]]
name = "base"
per = "hauls"
strata = ["year", "area"]

[[discards]]
name = "coarse"
based_on = "base"
strata = ["year"]
"""


def read(tmp_path, content):
    (tmp_path / "study.toml").write_bytes(content.encode() if isinstance(content, str) else content)
    return read_study(tmp_path / "study.toml")


def fault(tmp_path, content):
    with pytest.raises(InputError) as caught:
        read(tmp_path, content)
    return caught.value.faults[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_as_notepad_saves_it(tmp_path, encoding):
    assert read(tmp_path, STUDY.replace("\n", "\r\n").encode(encoding)).name == "côte"


def test_based_on_inherits_what_is_not_given(tmp_path):
    coarse = read(tmp_path, STUDY).rules[-1]
    assert (coarse.name, coarse.per, coarse.strata) == ("coarse", "hauls", ["year"])


@pytest.mark.parametrize(
    ("right", "wrong", "line", "said"),
    [
        ('strata = ["year"]', 'stratas = ["year"]', 11, "Did you mean 'strata'?"),
        ('based_on = "base"', 'based_on = "bsae"', 10, "Did you mean 'base'?"),
        ('based_on = "base"', 'based_on = "coarse"', 10, "circle"),
        ('name = "coarse"', 'name = "base"', 9, "Rename one"),
        ('per = "hauls"', 'per = "hauls"\nestimator = "mean"', 6, "combined_ratio"),
        ('name = "côte"', 'name = "a"\ntitel = "b"', 2, "Did you mean 'title'?"),
        ('name = "côte"', 'name = "a"\n[[data]]\nkind = "trip"\nfile = "a"', 3, "'trips'?"),
    ],
)
def test_a_fault_names_its_line_and_the_nearest_choice(tmp_path, right, wrong, line, said):
    found = fault(tmp_path, STUDY.replace(right, wrong))
    assert found.line == line
    assert said in str(found)


def test_what_is_not_toml(tmp_path):
    assert "line 5" in str(fault(tmp_path, STUDY.replace('"hauls"', "hauls")))


def test_include_leaves_out_simulated_tags(tmp_path):
    study = read(tmp_path, 'name = "a"\ninclude = ["bowlby2021_lamnids"]')
    assert [entry.block.kind for entry in study.data] == ["literature", "maturity_lengths"]
    assert not study.rules[0].simulated


def test_a_study_that_includes_simulated_data_is_labelled_so(tmp_path):
    assert read(tmp_path, 'name = "a"\ninclude = ["simulated"]').rules[0].simulated


def test_another_code_page_is_refused(tmp_path):
    assert "UTF-8" in str(fault(tmp_path, 'name = "Охотское"'.encode("cp1251")))
