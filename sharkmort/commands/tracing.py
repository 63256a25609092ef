"""The commands that say where numbers come from, what changed, and what is doubtful."""

from contextlib import closing
from dataclasses import astuple, fields
from typing import Annotated, TypeAlias

import typer

from sharkmort import progress
from sharkmort.commands.options import At, Db, StudyName, say
from sharkmort.commands.printing import Format, FormatOption, print_rows
from sharkmort.errors import Fault

Key: TypeAlias = Annotated[str | None, typer.Option(help="Only rows with this value.")]

_WARNINGS = """
    from (
        select study, rule, code, message, remedy, file, line, column_name, value from warnings
        union all by name
        select study, rule, 'stale' as code,
            format('Stored results are stale, as rows of {} were edited in the database',
                string_agg(distinct edited, ', ' order by edited)) as message,
            'Run `sharkmort build` again' as remedy
        from stale_results group by study, rule
    )
    where coalesce(study = ?, true)
    order by study, code <> 'stale', code, rule, file, line, message"""
_REVISIONS = """
    select revision, r.study, date_trunc('second', r.made_at) as made_at_utc, r.action, detail,
        count(*) filter (role = 'source') as files,
        count(*) filter (role = 'rule' and kind <> 'study') as rules, r.sharkmort_version
    from revisions as r left join history using (revision)
    where coalesce(r.study = ?, true) group by all order by revision"""
_CONTENTS = """
    select study, role, kind, name, is_new, row_count, file_sha256, definition
    from history where revision = ? order by role desc, part_id"""


def check(
    study: Annotated[str | None, typer.Argument(help="Only this study.")] = None,
    study_option: StudyName = None,
    form: FormatOption = Format.table,
    at: At = None,
    db: Db = None,
) -> None:
    """List the warnings, and any results that are stale."""
    from sharkmort.store.database import open_database
    from sharkmort.store.edits import stale_results_steps
    from sharkmort.store.studies import choose_study

    study = study or study_option
    with closing(open_database(db, at=at)) as con, progress.shown():
        study = study and choose_study(con, study)
        result = con.execute(stale_results_steps(con, study) + _WARNINGS, [study])
        names, rows = [column[0] for column in result.description], result.fetchall()
    if form is not Format.table:
        print_rows(names, rows, form)
        return
    for name, rule, code, message, remedy, *place in rows:
        print(f"{name} [{code}] {Fault(message, remedy or '', *place, rule=rule)}")  # type: ignore[misc]
    say(f"Warnings: {len(rows)}.")


def explain(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[RESULT] [KEY=VALUE]...", help="Such as: total_removals year=2019"),
    ] = None,
    study: StudyName = None,
    rule: Key = None,
    species: Key = None,
    year: Key = None,
    measure: Key = None,
    fate: Key = None,
    scenario: Key = None,
    every_row: Annotated[bool, typer.Option("--all", help="Every row that matches.")] = False,
    every_line: Annotated[bool, typer.Option("--lines", help="Every source line.")] = False,
    at: At = None,
    db: Db = None,
) -> None:
    """Take a result down through its formula, strata and rules to the files and lines behind it."""
    from sharkmort.store.database import open_database
    from sharkmort.tracing.explanations import explanation, matching
    from sharkmort.tracing.results import all_results

    views = [word for word in words or () if "=" not in word]
    if len(views) > 1:
        raise typer.BadParameter(f"name one result, then KEY=VALUE; {views[1]!r} is neither")
    flags = {"study": study, "rule": rule, "species": species, "year": year}
    flags |= {"measure": measure, "fate": fate, "scenario": scenario}
    wanted = {key: value for key, value in flags.items() if value is not None}
    wanted |= dict(word.split("=", 1) for word in words or () if "=" in word)
    with closing(open_database(db, at=at)) as con:
        view, rows = matching(con, views[0] if views else None, wanted)
        for row in rows if every_row else rows[:1]:
            with progress.shown():
                tree = explanation(con, view, row, every_line=every_line)
            print("\n".join(tree.lines()))
    if len(rows) > 1 and not every_row:
        keys = ("study", "rule", *all_results()[view].keys)
        differing = ", ".join(f"{key}=" for key in keys if len({row[key] for row in rows}) > 1)
        say(f"This is the first of {len(rows)} rows. Choose by {differing} or give --all.")


def history(
    revision: Annotated[int | None, typer.Argument(help="List its files and rules.")] = None,
    study: StudyName = None,
    form: FormatOption = Format.table,
    db: Db = None,
) -> None:
    """List the revisions, or the files and rules of one."""
    from sharkmort.store.database import open_database

    with closing(open_database(db, at=revision)) as con:
        result = con.execute(*((_CONTENTS, [revision]) if revision else (_REVISIONS, [study])))
        print_rows([column[0] for column in result.description], result.fetchall(), form)


def diff(
    earlier: Annotated[int, typer.Argument(metavar="A", help="A revision.")],
    later: Annotated[int, typer.Argument(metavar="B", help="Another revision.")],
    study: StudyName = None,
    limit: Annotated[int, typer.Option(min=1, help="Lines in each part of a table.")] = 40,
    form: FormatOption = Format.table,
    db: Db = None,
) -> None:
    """List the rows and rules that changed from A to B, and the results that moved most."""
    from sharkmort.store.database import open_database
    from sharkmort.tracing.changes import Change, changes

    with closing(open_database(db)) as con, progress.shown():
        found = changes(con, earlier, later, study)
    names = [field.name for field in fields(Change)]
    if form is not Format.table:
        print_rows(names, map(astuple, found), form)
        return
    if not found:
        say("Nothing differs.")
    for what in dict.fromkeys(change.what for change in found):
        group = [change for change in found if change.what == what]
        end = len(names) - (what != "result")
        print(f"{what.title()}s: {len(group)}")
        print_rows(names[1:end], [astuple(change)[1:end] for change in group[:limit]], form)
        more = len(group) - limit
        print(f"and {more} more; --format csv lists all\n" if more > 0 else "")
