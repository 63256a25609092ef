import os

import pytest

import sharkmort
from sharkmort.output_files import replacing
from tests.helpers import ROOT

os.environ.setdefault("SHARKMORT_CACHE", str(ROOT / ".pytest_cache" / "sharkmort"))
os.environ.pop("SHARKMORT_DB", None)


@pytest.fixture(scope="session")
def bundled(tmp_path_factory):
    """bundled("name") is the database of a study in data/, built once. Only read it."""
    base = tmp_path_factory.getbasetemp()
    folder = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def database(name):
        path = folder / f"bundled-{name}.duckdb"
        if not path.exists():
            with replacing(path) as partial:
                sharkmort.build(ROOT / "data" / name / "study.toml", partial)
        return path

    return database
