"""Small studies, as most real ones are, beside the first release."""

import compileall
import shutil
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from tools.benchmark.timing import SHARKMORT, Comparison, PeerMissingError, Run, run, typical

RELEASE = "a9bd159"
PEER = f"the release {RELEASE}"
ALLOWED_RATIO = 2 / 3
TURNS, DEMO_TURNS = 9, 3


def _released(scratch: Path) -> tuple[str, ...]:
    """The command that runs the release, from the git history."""
    archive = subprocess.run(
        ["git", "archive", RELEASE], capture_output=True, cwd=Path(__file__).parents[2], check=False
    )
    if archive.returncode:
        raise PeerMissingError(f"the commit {RELEASE} is needed, so run this in a full clone")
    (scratch / "release.tar").write_bytes(archive.stdout)
    shutil.unpack_archive(scratch / "release.tar", scratch / "release")
    compileall.compile_dir(scratch / "release" / "sharkmort", quiet=1)
    return ("env", f"PYTHONPATH={scratch / 'release'}", sys.executable, "-P", "-m", "sharkmort")


def _starter_runs(program: tuple[str, ...], folder: Path) -> dict[str, Run]:
    shutil.rmtree(folder, ignore_errors=True)
    run(*program, "init", folder)
    study, db = folder / "study.toml", ("--db", folder / "starter.duckdb")
    runs = {"first build": run(*program, "build", study, *db)}
    study.write_text(study.read_text().replace("base = 0.31", "base = 0.32"))
    runs["a changed rate"] = run(*program, "build", study, *db)
    runs["nothing changed"] = run(*program, "build", study, *db)
    runs["Word paper"] = run(*program, "report", "my_study", "--out", folder / "paper.docx", *db)
    return runs


def starter(scratch: Path) -> Iterator[Comparison]:
    programs = SHARKMORT, _released(scratch)
    runs = defaultdict(list)
    for turn in range(TURNS + 1):
        for program in programs:
            for work, found in _starter_runs(program, scratch / "starter").items():
                if turn:  # the first fills the caches
                    runs[work, program].append(found)
    for work in dict.fromkeys(work for work, _ in runs):
        ours, theirs = (typical(runs[work, program]).seconds for program in programs)
        yield Comparison(f"The starter study: {work}", PEER, ours, theirs, ALLOWED_RATIO)


def demo(scratch: Path) -> Iterator[Comparison]:
    programs = SHARKMORT, _released(scratch)
    for program in programs:
        _starter_runs(program, scratch / "starter")  # which fills the caches
    turns = [
        [run(*program, "demo", scratch / f"demo-{turn}-{n}") for n, program in enumerate(programs)]
        for turn in range(DEMO_TURNS)
    ]
    ours, theirs = (typical(runs).seconds for runs in zip(*turns, strict=True))
    yield Comparison("The demo", PEER, ours, theirs, ALLOWED_RATIO)
