import os
import shutil

import pytest
from hatchling.builders.wheel import WheelBuilder

import sharkmort
from sharkmort.output_files import replacing
from tests.helpers import ROOT, command

os.environ.setdefault("SHARKMORT_CACHE", str(ROOT / ".pytest_cache" / "sharkmort"))
os.environ.pop("SHARKMORT_DB", None)

# `make test-slow` runs these, and all that need the demo; `make test` runs the rest.
SLOW = (
    "tests/confidential/test_public.py",
    "tests/manual/test_manual.py::test_the_tutorial",
    "tests/reference/",
    "tests/sampling/test_simulated_study.py",
    "tests/store/test_clients.py::test_a_damaged_cache",
    "tests/store/test_failures.py",
    "tests/tracing/test_explain.py::test_every_result",
    "tests/tracing/test_explain.py::test_smoothed",
)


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


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The folder that `sharkmort demo` writes, run from a wheel outside the checkout."""
    folder = tmp_path_factory.mktemp("demo")
    wheel = next(WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"]))
    shutil.unpack_archive(wheel, folder / "installed", "zip")
    done = command("demo", cwd=folder, env={"PYTHONPATH": str(folder / "installed")})
    assert done.returncode == 0, done.stderr
    (folder / "printed.txt").write_text(done.stdout, encoding="utf-8")
    return folder / "sharkmort-demo"


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker runs the demo, and starts on it first; the others take a module at a time."""
    items.sort(key=lambda item: "demo" not in item.fixturenames)
    for item in items:
        if "demo" in item.fixturenames or item.nodeid.startswith(SLOW):
            item.add_marker(pytest.mark.slow)
        group = "demo" if "demo" in item.fixturenames else item.module.__name__
        item.add_marker(pytest.mark.xdist_group(group))
