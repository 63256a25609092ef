"""Writes a folder of CSV or Parquet files, one for each view that has rows."""

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from sharkmort import progress
from sharkmort.errors import SharkmortError
from sharkmort.exports.study_views import StudyViews
from sharkmort.names import suggest
from sharkmort.store.definitions import dependencies
from sharkmort.store.queries import Connection, column_types, fetch_value, literal, quoted
from sharkmort.store.sql_files import result_views

README = "README.txt"

_ROWS = "export_rows"
_FILE_BROWSER_LITTER = (".DS_Store", "Thumbs.db")
# What a spreadsheet takes for the start of a formula, also in full width or after spaces.
_FORMULA = r"^([\t\r\n]|[\s\p{Z}]*[=+\-@\x{FF1D}\x{FF0B}\x{FF0D}\x{FF20}])"
_NEGATIVE_NUMBER = r"-[0-9]+(\.[0-9]+)?"
_CSV_NOTE = (
    "Files are UTF-8. An empty cell is NULL. Lists and maps are JSON. Text that a spreadsheet"
    " would run as a formula has an apostrophe put before it."
)


def write_folder(
    views: StudyViews, form: str, out: Path, chosen: Sequence[str], *, results: bool
) -> None:
    """The views `chosen`, with the results if those are asked for; by default, every view."""
    for view in chosen:
        if view not in views.queries:
            which = "public view" if views.is_public else "view"
            raise SharkmortError(f"There is no {which} {view!r}. {suggest(view, views.queries)}")
    with _replacing_folder(out) as folder:
        written = {}
        others = [
            view
            for view in views.with_data()
            if (view in result_views() if results else not chosen)
        ]
        for view in dict.fromkeys([*chosen, *others]):
            progress.announce(f"Writing {view}")
            path = folder / f"{view}.{form}"
            if _copy(views.con, views.queries[view], path) or view in chosen:
                written[view] = views.queries[view]
            else:
                path.unlink()
        _copy(views.con, views.dictionary(written), folder / f"data_dictionary.{form}")
        lines = [views.heading, f"data_dictionary.{form} describes every file and column."]
        lines += [_CSV_NOTE] * (form == "csv") + views.statement
        (folder / README).write_text("\n".join(lines) + "\n", encoding="utf-8")


def _copy(con: Connection, query: str, path: Path) -> int:
    """Write the rows in an order that is the same every time. Returns their number."""
    count = fetch_value(con, f"create or replace temp table {_ROWS} as {query}")
    types = column_types(con, _ROWS)
    leading = [name for name in ("rule", "relation", "position", "file", "line") if name in types]
    order = ", ".join(f"{_ROWS}.{quoted(name)}" for name in dict.fromkeys([*leading, *types]))
    cells, options = "*", "format parquet"
    if path.suffix == ".csv":
        cells = ", ".join(_csv_cell(name, kind.id) for name, kind in types.items())
        options = "format csv, header"
    rows = f"select {cells} from {_ROWS} order by {order}"
    con.execute(f"copy ({rows}) to {literal(str(path))} ({options})")
    return int(count)


def _csv_cell(name: str, type_id: str) -> str:
    cell = quoted(name)
    if type_id in ("list", "map", "struct"):
        return f"to_json({cell}) as {cell}"
    if type_id != "varchar":
        return cell
    is_formula = (
        f"regexp_matches({cell}, {literal(_FORMULA)})"
        f" and not regexp_full_match({cell}, {literal(_NEGATIVE_NUMBER)})"
    )
    return f"if({is_formula}, '''' || {cell}, {cell}) as {cell}"


@contextmanager
def _replacing_folder(out: Path) -> Iterator[Path]:
    """An earlier export goes whole, so that none of its files is left beside a public one."""
    out = out.resolve()
    _refuse_anothers_folder(out)
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=f"partial-{os.getpid()}-", dir=out.parent) as scratch:
        new, old = Path(scratch, "new"), Path(scratch, "old")
        new.mkdir()
        yield new
        try:
            if out.exists():
                shutil.copymode(out, new)
                out.rename(old)
            new.rename(out)
        finally:
            if old.exists() and not out.exists():
                old.rename(out)


def _refuse_anothers_folder(out: Path) -> None:
    if not out.exists():
        return
    remedy = "the export needs a folder of its own, so name a new one with --out."
    if not out.is_dir():
        raise SharkmortError(f"{out} is a file: {remedy}")
    if out == Path.cwd():
        raise SharkmortError(f"{out} is the working folder: {remedy}")
    readme = out / README
    is_export = readme.is_file() and readme.read_bytes().startswith(b"Exported by sharkmort")
    ours = {f"{view}.{form}" for view in dependencies() for form in ("csv", "parquet")} | {README}
    for path in sorted(out.iterdir()):
        if path.name not in _FILE_BROWSER_LITTER and not (is_export and path.name in ours):
            raise SharkmortError(f"{out} holds {path.name}, which no export wrote: {remedy}")
