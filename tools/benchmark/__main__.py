"""Runs the benchmarks that are named, or all, and prints a Markdown table."""

import argparse
import os
import platform
import tempfile
from pathlib import Path

import duckdb

from tools.benchmark.estimators import bootstrap, cox, mixture, ratio
from tools.benchmark.fishery import fishery, tenfold
from tools.benchmark.growth import growth, pooled
from tools.benchmark.models import models
from tools.benchmark.small_studies import demo, starter
from tools.benchmark.starting import start
from tools.benchmark.tags import fates
from tools.benchmark.timing import Comparison, PeerMissingError

_BUILDS = (starter, demo, pooled, growth, fishery, tenfold, fates, start)
WORKS = {work.__name__: work for work in (*_BUILDS, ratio, bootstrap, mixture, cox, models)}


def _time(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{1000 * seconds:.3g} ms"


def _times(ratio: float) -> str:
    return f"{ratio:.3g} × as long" if ratio > 0.5 else f"{1 / ratio:.3g} × faster"


def _line(found: Comparison) -> str:
    ratio, allowed = found.ours_s / found.peer_s, found.allowed_ratio
    target = "–" if allowed is None else "faster" if allowed == 1 else _times(allowed)
    met = found.other_targets_met and (allowed is None or ratio <= allowed)
    verdict = "–" if allowed is None and not found.note else "met" if met else "**missed**"
    result = "; ".join(filter(None, [_times(ratio), found.note]))
    cells = found.work, _time(found.ours_s), found.peer, _time(found.peer_s), result, target
    return f"| {' | '.join(cells)} | {verdict} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("works", nargs="*", help=", ".join(WORKS))
    names = parser.parse_args().works or list(WORKS)
    if unknown := set(names) - WORKS.keys():
        parser.error(f"there is no benchmark {min(unknown)}")
    versions = f"Python {platform.python_version()}, DuckDB {duckdb.__version__}"
    print(f"{os.cpu_count()} cores, {platform.machine()} {platform.system()}, {versions}\n")
    print("| Work | Ours | Peer | Peer's | Result | Target | |\n" + "|---" * 7 + "|")
    for name in names:
        with tempfile.TemporaryDirectory() as scratch:
            try:
                for found in WORKS[name](Path(scratch)):
                    print(_line(found), flush=True)
            except PeerMissingError as error:
                print(f"| {name} | | | | not run: {error} | | |", flush=True)


main()
