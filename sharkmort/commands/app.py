"""The `sharkmort` program: its commands, and how a failure is shown."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from sharkmort.commands import building, exporting, querying, reporting, starting, tracing
from sharkmort.commands.failures import ending
from sharkmort.commands.options import OBJECTS_BETWEEN_COLLECTIONS, say
from sharkmort.version import __version__

COMMANDS = (
    starting.demo,
    starting.init,
    building.build,
    building.load,
    building.unload,
    querying.sql,
    reporting.report,
    exporting.export,
    tracing.check,
    tracing.explain,
    tracing.history,
    tracing.diff,
    building.undo,
    building.migrate,
)

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
for command in COMMANDS:
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"sharkmort {__version__}")
        raise typer.Exit


@app.callback()
def _program(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Shark discards, post-release mortality and catch limits in one DuckDB file."""


def main() -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # it would search every package for them
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # a pipe on Windows would otherwise lose letters
    try:
        app(prog_name="sharkmort")
    except Exception as error:
        if (found := ending(error)) is None:
            raise
        message, status = found
        if message:
            say(message)
        sys.exit(status)
    finally:
        gc.freeze()  # Python would otherwise search every module for garbage as it exits
