"""The commands that give a newcomer something to start from."""

import gc
import io
import shutil
import signal
import sys
from contextlib import closing
from importlib import import_module
from pathlib import Path
from typing import Annotated

import typer

import sharkmort
from sharkmort.commands.options import OBJECTS_BETWEEN_COLLECTIONS, say
from sharkmort.commands.printing import Format, print_rows
from sharkmort.errors import SharkmortError
from sharkmort.resources import folder

PAPER_FORMATS = ("html", "docx")
PAPERS_AT_ONCE = 2


def demo(
    directory: Annotated[Path, typer.Argument(metavar="[DIR]")] = Path("sharkmort-demo"),
    db: Annotated[Path | None, typer.Option(help="Default: DIR/sharkmort.duckdb.")] = None,
) -> None:
    """Copy the bundled studies to DIR, build them, and write their working papers."""
    from sharkmort.store.database import open_database
    from sharkmort.tracing.headlines import headlines

    directory = directory.expanduser()
    db = (db or directory / "sharkmort.duckdb").expanduser()
    _build_with_papers(directory, db)
    with closing(open_database(db)) as con:
        print_rows(["study", "result", "value"], headlines(con), Format.table)
    say(f'Now try: sharkmort sql --db "{db}" "select study, title from studies"')


def _build_with_papers(directory: Path, db: Path) -> None:
    """Other processes write each paper from a copy of the file, while the next study builds."""
    from concurrent.futures import Future, ProcessPoolExecutor
    from multiprocessing import get_context
    from tempfile import TemporaryDirectory

    # Long papers had best start early, and two are written while the largest study builds.
    studies = sorted(
        folder("data").glob("*/study.toml"),
        key=lambda study: -sum(file.stat().st_size for file in study.parent.rglob("*.*")),
    )
    with (
        TemporaryDirectory() as scratch,
        ProcessPoolExecutor(PAPERS_AT_ONCE, get_context("spawn"), _start_writer) as writers,
    ):
        writers.submit(import_module, "matplotlib.figure")
        papers: dict[Future[Path], list[Path]] = {}
        for bundled in (*studies[1:3], studies[0], *studies[3:]):
            study_folder = directory / bundled.parent.name
            for changed in _copy_what_is_missing(bundled.parent, study_folder):
                say(f"Keeping {changed}, which differs from the bundled one.")
            name = sharkmort.build(study_folder / bundled.name, db).study
            say(f"Built {name}.")
            copy = shutil.copyfile(db, Path(scratch, f"{len(papers)}.duckdb"))
            outs = [directory / f"{name}.{suffix}" for suffix in PAPER_FORMATS]
            papers[writers.submit(_write_paper, name, outs, copy)] = outs
        for paper, outs in papers.items():
            paper.result()
            for out in outs:
                say(f"Wrote {out}.")


def _start_writer() -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it without a traceback
    sys.stderr = io.StringIO()  # its progress would overwrite that of the build
    import_module("sharkmort.reports.composing")


def _write_paper(study: str, outs: list[Path], db: Path) -> Path:
    try:
        return sharkmort.report(study, outs, db)
    except SharkmortError as error:
        raise SharkmortError(str(error)) from None  # only its words pass between processes


def init(
    directory: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write.")],
    db: Annotated[Path | None, typer.Option(help="Only shown in the next step.")] = None,
    from_: Annotated[
        list[Path] | None,
        typer.Option("--from", metavar="FILE...", help="Draft the study for these files."),
    ] = None,
    more: Annotated[list[Path] | None, typer.Argument(hidden=True)] = None,
) -> None:
    """Draft a study for your own files, or write a small example that builds as it stands."""
    if more and not from_:
        raise typer.BadParameter("write DIR first, and then --from before the files")
    directory, starter = directory.expanduser(), folder("templates") / "starter"
    for name in ["study.toml"] if from_ else sorted(file.name for file in starter.iterdir()):
        if (directory / name).exists():
            raise SharkmortError(f"{directory / name} exists already: name another folder.")
    if from_:
        _draft(directory, [*from_, *(more or ())])
    else:
        _copy_what_is_missing(starter, directory)
    say(f'Now run: sharkmort build "{directory / "study.toml"}"' + (f' --db "{db}"' if db else ""))


def _draft(directory: Path, files: list[Path]) -> None:
    from sharkmort.drafting.writing import draft_study
    from sharkmort.study.study_file import DECIDE

    if directory.is_file():
        raise SharkmortError(f"{directory} is a file: name the study's folder first.")
    text = draft_study(directory, files)
    directory.mkdir(parents=True, exist_ok=True)
    (directory / "study.toml").write_text(text, encoding="utf-8")
    say(f"Wrote {directory / 'study.toml'}. Read it: each guess has its reason beside it.")
    if questions := text.count(f"# {DECIDE}"):
        say(f"Lines marked {DECIDE[:-1]}, which only you can answer: {questions}.")


def _copy_what_is_missing(source: Path, target: Path) -> list[Path]:
    """Returns the files that were there already with other content. They may be a user's work."""
    changed = []
    for file in sorted(path for path in source.rglob("*") if path.is_file()):
        copy = target / file.relative_to(source)
        if not copy.exists():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
        elif copy.read_bytes() != file.read_bytes():
            changed.append(copy)
    return changed
