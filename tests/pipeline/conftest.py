import shutil

import pytest

from tests.helpers import build_study
from tests.small_study import FILES, TOML


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("built"), TOML, **FILES)


@pytest.fixture
def db(built, tmp_path):
    shutil.copytree(built.parent, tmp_path, dirs_exist_ok=True)
    return tmp_path / built.name
