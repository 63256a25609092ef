"""Writes the working paper of a study."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from contextlib import closing, contextmanager
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from sharkmort import progress
from sharkmort.display.wording import listed
from sharkmort.errors import SharkmortError
from sharkmort.names import suggest
from sharkmort.reports.source import Source
from sharkmort.store.database import PathLike, open_database
from sharkmort.store.studies import choose_study
from sharkmort.store.versions import sql_checksum
from sharkmort.threads import second_thread

if TYPE_CHECKING:
    from sharkmort.reports.document import Document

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
    since: int | None = None,
) -> Path:
    """Write the paper to `out`, whose suffix picks md, html, docx, pdf, tex or xlsx.

    Several files are written from one rendering. Returns the path of the first.
    `since` is an earlier revision: the paper then says what changed, and what that did.
    """
    if public and since is not None:
        raise SharkmortError(
            "The difference between two revisions could be one vessel's fishing, so --since cannot"
            " go with --public: leave out one of them."
        )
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
        second_thread() as thread,
        _opened(db, study, at, thread) as source,
    ):
        from sharkmort.reports.composing import Request, composed
        from sharkmort.reports.drawings import Drawings

        drawings = Drawings(thread, frozenset(filter(None, (FORMATS[form][1] for form in forms))))
        progress.announce(f"Writing {listed(path.name for path in paths)}")
        request = Request(
            study=source.study,
            template=own,
            public=public,
            at=at,
            since=since,
            weight_unit=weight_unit,
            reference_doc=house_style,
            with_traces="html" in forms,
        )
        document = composed(source, request, Path(scratch), drawings)
        for path, form in zip(paths, forms, strict=True):
            _write(document, path, form)
    return paths[0]


@contextmanager
def _opened(db: PathLike | None, study: str, at: int | None, thread: Executor) -> Iterator[Source]:
    """The modules that write a paper are imported meanwhile."""
    sql_checksum()  # beside another thread, reading its many files takes ten times as long
    importing = thread.submit(_import_composing)
    with closing(open_database(db, at=at)) as con:
        source = Source(con, choose_study(con, study))
        if not importing.done():
            _ = source.stale_results_steps
        importing.result()
        yield source


def _import_composing() -> None:
    import_module("sharkmort.reports.composing")
    import_module("sharkmort.study.sections").all_rules()
    import_module("numpy")  # both threads use it, so it is loaded before they run side by side


def _write(document: "Document", path: Path, form: str) -> None:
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
