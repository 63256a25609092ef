"""From a study's results, our templates and the author's files to one document."""

from base64 import b64decode
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sharkmort.display.numbers import DisplayUnits
from sharkmort.errors import SharkmortError
from sharkmort.reading import layout
from sharkmort.reports import pandoc, templating
from sharkmort.reports.citations import Bibliography
from sharkmort.reports.document import Document, assembled, title_of, with_pictures
from sharkmort.reports.drawings import Drawings
from sharkmort.reports.exhibits import Exhibits
from sharkmort.reports.own_sections import OwnSections
from sharkmort.reports.results import Results
from sharkmort.reports.sections import Answers
from sharkmort.reports.source import Source
from sharkmort.reports.study_data import StudyData
from sharkmort.reports.traces import Traces
from sharkmort.store.database import another_connection, show_revision
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.study.report_settings import ReportSettings, pictures_in
from sharkmort.study.sections import parsed_rules
from sharkmort.version import __version__

if TYPE_CHECKING:
    from sharkmort.confidential.public import PublicStudy
    from sharkmort.reports.since import Since


@dataclass(frozen=True)
class Request:
    study: str
    template: Path | None
    public: bool
    at: int | None
    since: int | None
    weight_unit: str | None
    reference_doc: Path | None
    with_traces: bool


def composed(source: Source, request: Request, scratch: Path, drawings: Drawings) -> Document:
    con = source.con
    shown = _public_study(con, request.study) if request.public else None
    with closing(StudyData(source, scratch, shown.for_paper if shown else None)) as data:
        settings = _settings(con, data, request.study)
        if fetch_rows(
            con, "from rules where study = ? and kind <> 'report' limit 1", [request.study]
        ):
            drawings.prepare()
        files = _own_files(con, request.study, settings, scratch / "own")
        units = DisplayUnits(request.weight_unit or settings.weight_unit)
        exhibits = Exhibits(units, settings.omit)
        exhibits.on_figure = lambda drawing: drawings.begin(data.codes.in_drawing(drawing), units)
        answers, results = Answers(exhibits), Results(data)
        own = OwnSections(settings.sections, files, _redaction(shown))
        names = _names(data, settings, _revision(con, request.study, request.at), shown)
        works = Bibliography(
            names["study"]["citations"] or [],
            scratch,
            *(files / name if name else None for name in (settings.bibliography, settings.csl)),
        )
        names |= {"result": results.result, "own_text": own.at, **_citing(works)}
        if request.since is not None:
            with closing(another_connection(con)) as apart:
                since = _since(apart, request, request.since, names, answers, scratch / "before")
            names["since"] = since
        ours = templating.render(request.template, answers, names)
        pictures = request.template.parent if request.template else scratch
        blocks = _parsed(ours, own, pictures, data, exhibits, works, results.result)
        try:
            exhibits.check_names(settings.main or (), templating.exhibit_names(), "`main`")
            exhibits.check_names(settings.omit, templating.exhibit_names(), "`omit`")
        except LookupError as error:
            raise SharkmortError(f"In [report], {error}") from None
        front, body = assembled(blocks, exhibits, works, settings.main)
        stored_style = files / settings.reference_doc if settings.reference_doc else None
        document = Document(
            title=title_of(front, names["study"]["title"]),
            front=front,
            blocks=body,
            exhibits=exhibits,
            settings=settings,
            scratch=scratch,
            pictures=pictures,
            reference_doc=request.reference_doc or stored_style,
            drawings=drawings,
        )
        if request.with_traces:
            traces = Traces(data, results, request.study, public=request.public)
            document.traces.update(traces.for_page([exhibit for exhibit, _ in document.placed()]))
        return document


def _names(
    data: StudyData, settings: ReportSettings, revision: Row, shown: "PublicStudy | None"
) -> dict[str, Any]:
    """What templates know of this study."""
    [heading] = data.rows("select *, study as name from studies")
    return {
        "rows": data.rows,
        "row": data.row,
        "value": data.value,
        "of_rule": data.of_rule,
        "rules": data.rules,
        "codes": data.codes.as_typed,
        "study": heading,
        "settings": settings,
        "revision": revision,
        "since": None,
        # Lines of a file that are no records of it.
        "not_records": [layout.TITLE, layout.HEADER, layout.BLANK, layout.NOTE],
        "version": __version__,
        "public": shown is not None,
        "confidentiality": shown.statement if shown else [],
    }


def _citing(works: Bibliography) -> dict[str, Any]:
    return {"cite": works.cite, "cite_text": works.cite_text, "references": works.references}


def _since(
    con: Connection,
    request: Request,
    since: int,
    names: dict[str, Any],
    answers: Answers,
    scratch: Path,
) -> "Since":
    """The earlier key results are those that the paper of that revision would give."""
    from sharkmort.reports.since import compared, earlier_revision

    earlier = earlier_revision(con, request.study, since, names["revision"]["revision"])
    show_revision(con, earlier["revision"])
    scratch.mkdir()
    with closing(StudyData(Source(con, request.study), scratch, None)) as data:
        then = _names(data, names["settings"], earlier, None) | _citing(Bibliography([], scratch))
        before = templating.key_results(Answers(Exhibits(answers.exhibits.units)), then)
    return compared(con, request.study, (earlier, names["revision"]), before, answers)


def _parsed(
    ours: str,
    own: OwnSections,
    pictures: Path,
    data: StudyData,
    exhibits: Exhibits,
    works: Bibliography,
    result: Callable[..., Row],
) -> list[pandoc.Node]:
    """Our text with the author's in its places, and the exhibits still where they were placed."""
    written = [ours, *(section.markdown for section in own.sections)]
    named = {Path(address).stem for text in written for address in pictures_in(text)}
    named |= own.table_names

    def checked(pointer: Callable[..., str]) -> Callable[..., str]:
        def point(*names: str, **key: Any) -> str:
            exhibits.check_names(names, templating.exhibit_names() | named, "This")
            return pointer(*names, **key)

        return point

    functions = templating.prose_functions(exhibits)
    functions |= {"result": result, "see": checked(exhibits.see), "ref": checked(exhibits.ref)}
    texts = [ours, *own.rendered(functions, templating.prose_filters(exhibits.units))]
    ours, *theirs = exhibits.settled([data.codes.in_markdown(text) for text in texts], named)
    for exhibit in exhibits.by_marker.values():
        exhibit.content = data.codes.in_exhibit(exhibit.content)
    blocks = with_pictures(pandoc.parse(ours), exhibits, pictures)
    return own.spliced(blocks, theirs, exhibits, works)


def _public_study(con: Connection, study: str) -> "PublicStudy":
    from sharkmort.confidential.public import public_study

    return public_study(con, study)


def _redaction(shown: "PublicStudy | None") -> Callable[[str], str]:
    redacted: Callable[[str], str] = getattr(shown, "redacted", str)
    return redacted


def _settings(con: Connection, data: StudyData, study: str) -> ReportSettings:
    """The words are as the paper may show them. The names of files and exhibits are never shown."""
    stored = parsed_rules(
        fetch_rows(con, "from rules where study = ? and kind = 'report'", [study])
    )
    if not stored or not isinstance(stored[0], ReportSettings):
        return ReportSettings(name="report")
    worded = ("document_number", "affiliation", "date", "keywords")
    [shown] = data.rules("report") or [ReportSettings(name="report")]
    return stored[0].model_copy(update={key: getattr(shown, key) for key in worded})


def _own_files(con: Connection, study: str, settings: ReportSettings, folder: Path) -> Path:
    """Writes the author's files of this revision to a folder."""
    wanted = {name for _, name in settings.files()}
    stored = "select file, content_base64 from report_files where study = ?"
    for name, content in con.execute(stored, [study]).fetchall() if wanted else ():
        path = folder / name
        if path.resolve().is_relative_to(folder.resolve()):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(b64decode(content))
            wanted.discard(name)
    if wanted:
        raise SharkmortError(f"This revision does not hold {min(wanted)}: build the study again.")
    return folder


def _revision(con: Connection, study: str, at: int | None) -> Row:
    """The last revision that changed this study, up to the one on show."""
    [revision] = fetch_rows(
        con,
        "select revision, made_at, sharkmort_version from revisions"
        " where study = ? and revision <= coalesce(?, revision) order by revision desc limit 1",
        [study, at],
    )
    return revision
