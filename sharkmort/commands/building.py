"""The commands that change a database."""

import re
import tomllib
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TypeAlias

import typer

import sharkmort
from sharkmort.commands.options import Db, StudyName, say

if TYPE_CHECKING:
    from sharkmort.pipeline.revising import Outcome

Several: TypeAlias = list[str] | None


def build(
    study: Annotated[Path, typer.Argument(metavar="STUDY.toml", help="The study file.")],
    force: Annotated[
        bool, typer.Option("--force", help="Read and compute everything again, changed or not.")
    ] = False,
    db: Db = None,
) -> None:
    """Make a study in the database match its file, and compute everything."""
    tell_outcome(sharkmort.build(study, db, force=force))


def load(
    kind: Annotated[str, typer.Argument(help="The kind of data, such as trips or catch.")],
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Files or folders.")],
    study: StudyName = None,
    columns: Annotated[Several, typer.Option(metavar="OURS=THEIRS", help="Map a header.")] = None,
    wide: Annotated[Several, typer.Option(metavar="OURS=A,B", help="Species headers.")] = None,
    set_: Annotated[
        Several, typer.Option("--set", metavar="OURS=VALUE", help="A constant.")
    ] = None,
    units: Annotated[Several, typer.Option(metavar="OURS=UNIT", help="The file's unit.")] = None,
    values: Annotated[Several, typer.Option(metavar="OURS.CODE=VALUE", help="Recode.")] = None,
    where: Annotated[Several, typer.Option(metavar="THEIRS=A,B", help="Keep these rows.")] = None,
    sheet: Annotated[Several, typer.Option(help="A sheet, member or object; or a pattern.")] = None,
    date_format: Annotated[str | None, typer.Option(help="Such as %d/%m/%Y.")] = None,
    decimal: Annotated[str | None, typer.Option(help="The decimal mark: . or ,")] = None,
    delimiter: Annotated[str | None, typer.Option(help="What separates cells.")] = None,
    encoding: Annotated[str | None, typer.Option(help="Such as cp1252.")] = None,
    header_line: Annotated[int | None, typer.Option(help="The line of the header.")] = None,
    skip_lines: Annotated[list[int] | None, typer.Option(help="A line to leave out.")] = None,
    ignore: Annotated[Several, typer.Option(metavar="THEIRS", help="A header to drop.")] = None,
    attributes: Annotated[Several, typer.Option(metavar="THEIRS", help="Keep only these.")] = None,
    unmatched: Annotated[str | None, typer.Option(help="refuse or drop unmatched rows.")] = None,
    join: Annotated[Several, typer.Option(metavar="FILE=THEIRS", help="Look up headers.")] = None,
    fill_down: Annotated[Several, typer.Option(metavar="THEIRS", help="Repeat from above.")] = None,
    missing: Annotated[Several, typer.Option(metavar="VALUE", help="Means no value.")] = None,
    one_per: Annotated[Several, typer.Option(metavar="THEIRS", help="One row for each.")] = None,
    derive: Annotated[Several, typer.Option(metavar="OURS=FORMULA", help="Calculate.")] = None,
    years_across: Annotated[
        str | None, typer.Option(metavar="OURS", help="What the cells under years fill.")
    ] = None,
    year_starts: Annotated[str | None, typer.Option(help="Such as 10-01.")] = None,
    year_named: Annotated[str | None, typer.Option(help="By its start or its end.")] = None,
    db: Db = None,
) -> None:
    """Add files to a study, until they are unloaded.

    The flags mirror the keys of [[data]]. Repeat a flag for several pairs, or give it a TOML
    table, as in --columns '{ year = "fyear", area = "stratum" }'.
    """
    recodings: dict[str, dict[str, Any]] = {}
    for name, value in _pairs("--values", values).items():
        column, _, code = name.partition(".")
        recodings.setdefault(column, {}).update(value if isinstance(value, dict) else {code: value})
    keys: dict[str, Any] = {
        "columns": _pairs("--columns", columns),
        "wide": _pairs("--wide", wide, lists=True),
        "set": _pairs("--set", set_),
        "units": _pairs("--units", units),
        "values": recodings,
        "where": _pairs("--where", where, lists=True),
        "sheet": sheet[0] if sheet and len(sheet) == 1 else sheet,
        "date_format": date_format,
        "decimal": decimal,
        "delimiter": delimiter,
        "encoding": encoding,
        "header_line": header_line,
        "skip_lines": skip_lines,
        "ignore": ignore,
        "attributes": attributes,
        "unmatched": unmatched,
        "join": [_join(text) for text in join or ()],
        "fill_down": _listed(fill_down),
        "missing": missing,
        "one_per": _listed(one_per),
        "derive": _formulas(derive),
        "years_across": years_across,
        "year_starts": year_starts,
        "year_named": year_named,
    }
    given = {key: value for key, value in keys.items() if value}
    tell_outcome(sharkmort.load(kind, files, db, study=study, **given))


def unload(
    file: Annotated[Path, typer.Argument(help="A file that was added with load.")],
    study: StudyName = None,
    db: Db = None,
) -> None:
    """Take a loaded file out of its study. Earlier revisions keep it."""
    tell_outcome(sharkmort.unload(file, db, study=study))


def undo(
    study: StudyName = None,
    to: Annotated[
        int | None, typer.Option(metavar="REVISION", help="Return the study to this revision.")
    ] = None,
    db: Db = None,
) -> None:
    """Take back the last change, as a new revision. Run again, it takes back the one before."""
    tell_outcome(sharkmort.undo(db, study=study, to=to))


def migrate(db: Db = None) -> None:
    """Upgrade a database to this version of sharkmort, keeping a backup."""
    backup = sharkmort.migrate(db)
    say(f"Upgraded. The old file is kept as {backup}." if backup else "Already up to date.")
    if backup:
        say("Results were computed again: `sharkmort check` lists any new warnings.")


def tell_outcome(outcome: "Outcome") -> None:
    if outcome.revision is None:
        say(f"{outcome.study}: nothing changed.")
    else:
        for line in outcome.news:
            say("".join(letter if letter.isprintable() else " " for letter in line))
        say(f"{outcome.study}: revision {outcome.revision}; files read: {len(outcome.files_read)}.")
    if outcome.warnings:
        say(f"Warnings: {outcome.warnings}. `sharkmort check` lists them.")


def _listed(given: Several) -> list[str]:
    return [name.strip() for text in given or () for name in text.split(",")]


def _join(text: str) -> dict[str, Any]:
    """FILE=HEADER,HEADER, or a TOML table."""
    if text.lstrip().startswith("{"):
        return _pairs("--join", [text])
    file, equals, headers = text.rpartition("=")
    if not equals:
        raise typer.BadParameter(f"write FILE=HEADER, not {text!r}", param_hint="--join")
    return {"file": file, "on": headers.split(",")}


def _formulas(given: Several) -> dict[str, Any]:
    """A formula may hold commas, so each flag gives one."""
    pairs: dict[str, Any] = {}
    for text in given or ():
        name, equals, formula = text.partition("=")
        is_pair = equals and not text.lstrip().startswith("{")
        pairs |= {name.strip(): formula} if is_pair else _pairs("--derive", [text])
    return pairs


def _pairs(flag: str, given: Several, *, lists: bool = False) -> dict[str, Any]:
    pairs: dict[str, Any] = {}
    for text in given or ():
        if text.lstrip().startswith("{"):
            try:
                pairs |= tomllib.loads(f"table = {text}")["table"]
            except tomllib.TOMLDecodeError as error:
                raise typer.BadParameter(f"not a TOML table: {error}", param_hint=flag) from None
            continue
        # a=b,c=d is two pairs; a=b,c is one pair with a list.
        for pair in re.split(r",(?=[^,=]+=)", text):
            name, equals, value = (piece.strip() for piece in pair.partition("="))
            if not equals:
                raise typer.BadParameter(f"write NAME=VALUE, not {pair!r}", param_hint=flag)
            pairs[name] = [*pairs.get(name, []), *value.split(",")] if lists else value
    return pairs
