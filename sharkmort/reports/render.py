"""Writes the working paper of a study."""

import os
import tempfile
from collections.abc import Sequence
from contextlib import closing
from importlib import import_module
from pathlib import Path
from typing import Any

from sharkmort import progress
from sharkmort.confidential.public import PublicStudy, public_study
from sharkmort.display.numbers import DisplayUnits
from sharkmort.display.wording import listed
from sharkmort.errors import SharkmortError
from sharkmort.names import suggest
from sharkmort.reports.document import Document, assemble
from sharkmort.reports.exhibits import Exhibits
from sharkmort.reports.references import Bibliography
from sharkmort.reports.study_data import StudyData
from sharkmort.reports.templating import render
from sharkmort.store.database import PathLike, open_database
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.store.studies import choose_study
from sharkmort.study.report_settings import ReportSettings
from sharkmort.version import __version__

# By suffix: the module that writes the format, and the kind of image that it takes.
FORMATS = {
    "md": ("markdown", "png"),
    "html": ("html", "svg"),
    "docx": ("word", "png"),
    "pdf": ("pdf", "svg"),
    "tex": ("tex", "pdf"),
    "xlsx": ("workbook", None),
}
WEIGHT_UNITS = ("kg", "lb", "t")


def report(
    study: str,
    out: PathLike | Sequence[PathLike],
    db: PathLike | None = None,
    *,
    template: PathLike | None = None,
    public: bool = False,
    at: int | None = None,
    weight_unit: str | None = None,
    reference_doc: PathLike | None = None,
) -> Path:
    """Write the paper to `out`, whose suffix picks md, html, docx, pdf, tex or xlsx.

    Several files are written from one rendering. Returns the path of the first.
    """
    paths = [
        Path(one).expanduser() for one in ([out] if isinstance(out, str | os.PathLike) else out)
    ]
    own, house_style = (
        Path(given).expanduser() if given else None for given in (template, reference_doc)
    )
    forms = _checked_formats(paths, own, house_style, weight_unit)
    with (
        progress.shown(),
        tempfile.TemporaryDirectory(prefix="sharkmort-") as scratch,
        closing(open_database(db, at=at)) as con,
    ):
        progress.announce(f"Writing {listed(path.name for path in paths)}")
        name = choose_study(con, study)
        shown = public_study(con, name) if public else None
        allowed = shown.for_paper if shown else None
        with closing(StudyData(con, name, Path(scratch), allowed)) as data:
            stored = [rule for rule in data.rules("report") if isinstance(rule, ReportSettings)]
            settings = stored[0] if stored else ReportSettings(name="report")
            exhibits = Exhibits(DisplayUnits(weight_unit or settings.weight_unit))
            names = _names(data, settings, _revision(con, name, at), shown)
            markdown = data.codes.in_markdown(render(own, exhibits, names))
        for exhibit in exhibits.by_marker.values():
            exhibit.content = data.codes.in_exhibit(exhibit.content)
        document = assemble(
            markdown,
            exhibits,
            settings,
            title=names["study"]["title"],
            scratch=Path(scratch),
            pictures=own.parent if own else Path(scratch),
            reference_doc=house_style,
            image_forms=frozenset(filter(None, (FORMATS[form][1] for form in forms))),
        )
        for path, form in zip(paths, forms, strict=True):
            _write(document, path, form)
    return paths[0]


def _write(document: Document, path: Path, form: str) -> None:
    try:
        import_module(f"sharkmort.reports.formats.{FORMATS[form][0]}").write(document, path)
    except OSError as error:
        raise SharkmortError(
            f"{path} could not be written ({error.strerror or error}):"
            " close it if it is open, or name another file with --out."
        ) from None


def _checked_formats(
    paths: list[Path], template: Path | None, reference_doc: Path | None, weight_unit: str | None
) -> list[str]:
    if not paths:
        raise SharkmortError("There is no file to write: name at least one.")
    forms = [path.suffix.lower().removeprefix(".") for path in paths]
    for out, form in zip(paths, forms, strict=True):
        if form not in FORMATS:
            raise SharkmortError(f"The suffix of {out} is not a format. {suggest(form, FORMATS)}")
        if any(given and given.resolve() == out.resolve() for given in (template, reference_doc)):
            raise SharkmortError(
                f"The paper would replace {out}, which it is made from: change --out."
            )
    if weight_unit is not None and weight_unit not in WEIGHT_UNITS:
        raise SharkmortError(f"Weights cannot be shown in {weight_unit!r}: choose kg, lb or t.")
    if reference_doc and "docx" not in forms:
        raise SharkmortError("A reference document styles Word files only: write a .docx.")
    return forms


def _names(
    data: StudyData, settings: ReportSettings, revision: Row, shown: PublicStudy | None
) -> dict[str, Any]:
    """What templates know of this study."""
    [heading] = data.rows("select *, study as name from studies")
    bibliography = Bibliography(heading["citations"] or [])
    return {
        "rows": data.rows,
        "row": data.row,
        "value": data.value,
        "rules": data.rules,
        "codes": data.codes.as_typed,
        "study": heading,
        "settings": settings,
        "revision": revision,
        "version": __version__,
        "public": shown is not None,
        "confidentiality": shown.statement if shown else [],
        "cite": bibliography.cite,
        "cite_text": bibliography.cite_text,
        "references": bibliography.references,
    }


def _revision(con: Connection, study: str, at: int | None) -> Row:
    """The last revision that changed this study, up to the one on show."""
    [revision] = fetch_rows(
        con,
        "select revision, made_at, sharkmort_version from revisions"
        " where study = ? and revision <= coalesce(?, revision) order by revision desc limit 1",
        [study, at],
    )
    return revision
