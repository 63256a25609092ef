"""Measures programs and calls, and holds one line of the result."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

Answer = TypeVar("Answer")
SHARKMORT = (sys.executable, "-P", "-m", "sharkmort")
PEERS = Path(__file__).parent / "peers"


@dataclass(frozen=True)
class Comparison:
    work: str
    peer: str
    ours_s: float
    peer_s: float
    # The greatest ratio of our time to the peer's that meets the target; None if there is none.
    allowed_ratio: float | None
    note: str = ""
    other_targets_met: bool = True


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_gb: float
    output: str


class PeerMissingError(Exception):
    """A peer is not installed. The message says how to get it."""


def run(*command: object) -> Run:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        started = time.perf_counter()
        child = subprocess.Popen(list(map(str, command)), stdout=output, stderr=messages)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - started
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        messages.seek(0)
        if child.returncode:
            raise RuntimeError(f"{command[:4]} failed:\n{messages.read()}")
        bytes_per_unit = 1 if sys.platform == "darwin" else 1024
        return Run(seconds, usage.ru_maxrss * bytes_per_unit / 1e9, output.read())


def typical(runs: Sequence[Run]) -> Run:
    return Run(median(r.seconds for r in runs), max(r.peak_gb for r in runs), runs[0].output)


def warm(call: Callable[[], Answer], repeats: int = 9) -> tuple[float, Answer]:
    """The median time of a call after one that is not counted, and its answer."""
    answer = call()
    seconds = []
    for _ in range(repeats):
        started = time.perf_counter()
        call()
        seconds.append(time.perf_counter() - started)
    return median(seconds), answer


def build_afresh(folder: Path) -> Run:
    (folder / "ours.duckdb").unlink(missing_ok=True)
    return run(*SHARKMORT, "build", folder / "study.toml", "--db", folder / "ours.duckdb")


def run_r(script: str, data: Path) -> tuple[float, list[float]]:
    if not shutil.which("Rscript"):
        raise PeerMissingError("R is needed, with survey, boot, survival and MASS")
    scripts = "for (script in commandArgs(TRUE)[-1]) source(script)"
    return _timed_by_itself("Rscript", "-e", scripts, data, PEERS / "timed.R", PEERS / script)


def run_lifelines(model: str, data: Path) -> tuple[float, list[float]]:
    python = os.environ.get("LIFELINES_PYTHON")
    if not python:
        raise PeerMissingError("LIFELINES_PYTHON must name a Python that has lifelines")
    return _timed_by_itself(python, PEERS / "with_lifelines.py", model, data)


def _timed_by_itself(*command: object) -> tuple[float, list[float]]:
    """The peers' scripts print their own warm time, and then their answers."""
    seconds, *answers = map(float, run(*command).output.split())
    return seconds, answers


def must_agree(ours: ArrayLike, theirs: ArrayLike, tolerance: float) -> None:
    ours, theirs = np.asarray(ours, float), np.asarray(theirs, float)
    if not ours.size:
        raise AssertionError("there is no answer to compare")
    np.testing.assert_allclose(ours, theirs, rtol=tolerance, equal_nan=False, strict=True)
