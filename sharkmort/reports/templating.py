"""Finds and runs templates: ours, and a user's own beside them."""

import os
import re
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from pickle import UnpicklingError
from typing import Any

import duckdb
import jinja2
from jinja2 import (
    BaseLoader,
    ChoiceLoader,
    Environment,
    FileSystemBytecodeCache,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateError,
    TemplateNotFound,
    TemplateRuntimeError,
    TemplateSyntaxError,
    Undefined,
)
from jinja2.bccache import Bucket
from markupsafe import Markup

from sharkmort.display import wording
from sharkmort.display.numbers import (
    DisplayUnits,
    format_number,
    format_p_value,
    format_percent,
    is_known,
)
from sharkmort.display.rounding import Prose
from sharkmort.errors import Fault, InputError, SharkmortError
from sharkmort.names import suggest
from sharkmort.reports import columns
from sharkmort.reports.canvas import has_wide_interval
from sharkmort.reports.escaping import NEW_PARAGRAPH, MarkdownEnvironment, as_markdown
from sharkmort.reports.exhibits import Exhibits
from sharkmort.reports.sections import Answers, KeyResult, Section, by_interest
from sharkmort.resources import folder
from sharkmort.topic_list import TOPICS
from sharkmort.version import __version__

PAPER = "paper.md.j2"
SUFFIX = ".md.j2"
_TAG = r"\{%(?:(?!%\}).)*%\}|\{#(?:(?!#\}).)*#\}"
_LINE_OF_TAGS = re.compile(rf"^[ \t]*((?:(?:{_TAG})[ \t]*)+)\n", re.MULTILINE | re.DOTALL)


class _Loader(FileSystemLoader):
    """Drops lines that hold only tags. Jinja's trim_blocks would also run words together."""

    def __init__(self, *folders: Path, indented: bool) -> None:
        super().__init__(folders, encoding="utf-8-sig")
        self._indented = indented

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        source, file, is_current = super().get_source(environment, template)
        if self._indented:
            source = re.sub(r"(?m)^[ \t]+", "", source)
        source = re.sub(r"\n[ \t]*\n", NEW_PARAGRAPH, source)
        return _LINE_OF_TAGS.sub(_without_line_end, source), file, is_current


class _NoItem(StrictUndefined):
    """The first of no items: false in a condition, and an error if it is used."""

    def __bool__(self) -> bool:  # type: ignore[override]
        return False


class _Compiled(FileSystemBytecodeCache):
    """Compiling our templates takes longer than running them, so the code is kept between runs.

    It is used only if its template is unchanged. Without a folder to write in, all still works.
    """

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, ValueError, UnpicklingError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            Path(self.directory).mkdir(parents=True, exist_ok=True)
            super().dump_bytecode(bucket)


@cache
def _compiled() -> _Compiled:
    from platformdirs import user_cache_path

    home = Path(os.environ.get("SHARKMORT_CACHE") or user_cache_path("sharkmort"))
    return _Compiled(str(home / f"templates-{__version__}-{jinja2.__version__}"))


def _without_line_end(line: re.Match[str]) -> str:
    """The line break moves into a comment, so that errors still name the right line."""
    tags = line[1].rstrip()
    if re.search(r"\{%-?\s*(end)?raw\b", tags):
        return line[0]
    return re.sub(r"(?<=[%#]\})[ \t]+(?=\{[%#])", "", tags) + "{#\n#}"


def render(template: Path | None, answers: Answers, names: dict[str, Any]) -> str:
    """The paper as Markdown. `names` are what templates can use besides the fixed vocabulary."""
    loaders = _our_loaders()
    if template is None:
        return _paragraphs(_environment(loaders, answers, names).get_template(PAPER).render())
    if not template.is_file():
        raise SharkmortError(f"There is no template at {template}: check --template.")
    theirs = _Loader(template.parent, indented=False)
    environment = _environment([theirs, *loaders], answers, names)
    try:
        return _paragraphs(environment.get_template(template.name).render())
    except (TemplateError, duckdb.Error, ArithmeticError, LookupError, TypeError) as error:
        raise InputError(_fault(error, template)) from None
    except (AttributeError, ValueError, RecursionError) as error:
        raise InputError(_fault(error, template)) from None


def key_results(answers: Answers, names: dict[str, Any]) -> list[KeyResult]:
    """Without writing the paper."""
    _environment(_our_loaders(), answers, names)
    return answers.all_results()


def _our_loaders() -> list[BaseLoader]:
    """A template has one name, such as tables/discard_years.md.j2, whichever topic holds it."""
    root = folder("templates")
    ours = _Loader(root, root / "paper", *(root / topic for topic in TOPICS), indented=True)
    return [PrefixLoader({"sharkmort": ours}), ours]


def exhibit_names() -> set[str]:
    return {*_within("tables"), *_within("figures")}


def prose_functions(exhibits: Exhibits) -> dict[str, Any]:
    """What our templates and an author's sections share."""
    units = exhibits.units
    return {
        "see": exhibits.see,
        "ref": exhibits.ref,
        "span": units.span,
        "with_interval": Prose(units).with_interval,
    }


def prose_filters(units: DisplayUnits) -> dict[str, Any]:
    def listed(items: Any, last: str = "and", most: int | None = None) -> str:
        parts = list(items)
        if any(isinstance(part, Markup) for part in parts):
            return Markup(wording.listed(map(as_markdown, parts), last, most))
        return wording.listed(parts, last, most)

    return {
        "about": Prose(units).about,
        "amount": units.amount,
        "number": format_number,
        "percent": format_percent,
        "p_value": format_p_value,
        "plural": wording.plural,
        "listed": listed,
        "year_spans": wording.runs,
        "in_years": wording.in_years,
        "stratum": wording.stratum_words,
        "quoted": _keeping_markup(wording.quoted),
        "words": _keeping_markup(wording.words),
        "upper_first": _keeping_markup(wording.upper_first),
    }


def _within(subfolder: str) -> dict[str, str]:
    files = sorted(path.name for path in folder("templates").glob(f"*/{subfolder}/*{SUFFIX}"))
    return {file.removesuffix(SUFFIX): f"{subfolder}/{file}" for file in files}


def _paragraphs(text: str) -> str:
    return re.sub(r"(?m)^[ \t]*\n", "", text).replace("\f\n", "\n").replace("\f", "\n")


def _environment(loaders: list[BaseLoader], answers: Answers, names: dict[str, Any]) -> Environment:
    environment = MarkdownEnvironment(
        loader=ChoiceLoader(loaders),
        undefined=StrictUndefined,
        extensions=["jinja2.ext.do"],
        bytecode_cache=_compiled(),
        auto_reload=False,
    )
    exhibits, units = answers.exhibits, answers.exhibits.units

    def place(*partials: str, **key: Any) -> Markup:
        pieces = []
        for name in partials:
            paths = [f"{subfolder}/{name}{SUFFIX}" for subfolder in ("tables", "figures")]
            found = [path for path in paths if _exists(environment, path)]
            if not found:
                remedy = suggest(name, exhibit_names())
                raise TemplateRuntimeError(f"There is no table or figure {name!r}. {remedy}")
            with exhibits.placing(name, key):
                pieces += [environment.get_template(path).render() for path in found]
        return Markup("".join(pieces))

    def appended(*partials: str) -> Markup:
        """As `place`, in a part of the frame that is itself an appendix."""
        earlier = len(exhibits.by_marker)
        text = place(*partials)
        for exhibit in list(exhibits.by_marker.values())[earlier:]:
            exhibit.in_appendix = True
        return text

    @cache
    def sections() -> list[Section]:
        modules = (environment.get_template(path).module for path in _within("sections").values())
        return [
            Section(module, exhibits) for module in modules if getattr(module, "present", False)
        ]

    def run_name(section: str, name: str) -> str:
        found = [rule for rule in names["rules"](section) if rule.name == name]
        return wording.run_name(found[0]) if found else wording.words(name)

    def the_run(name: str) -> str:
        """For a warning, which names its rule but not the section."""
        for found in names["rows"]("select kind from rules where rule = ? order by position", name):
            is_first = names["rules"](found["kind"])[0].name == name
            called = wording.quoted(run_name(found["kind"], name))
            return "the base case" if is_first else f"the run {called}"
        return wording.quoted(name)

    answers.sections = sections
    environment.globals |= {declare.__name__: declare for declare in columns.DECLARATIONS}
    environment.globals |= names | prose_functions(exhibits)
    environment.globals |= {
        "table": exhibits.table,
        "figure": exhibits.figure,
        "place": place,
        "appended": appended,
        "sections": sections,
        "key_result": answers.key_result,
        "key_table": answers.key_table,
        "caveat": answers.caveat,
        "caveats": answers.caveats,
        "run_name": run_name,
        "the_run": cache(the_run),
        "called": lambda section, name: wording.quoted(run_name(section, name)),
        "unit_name": units.name,
        "unit_factor": units.factor,
    }
    environment.filters |= prose_filters(units) | {
        "first": lambda items: next(iter(items), _NoItem("There is no first item")),
        "by_interest": lambda rows: by_interest(rows, names["study"]["title"]),
        "has_wide_interval": has_wide_interval,
        "as_prose": wording.as_prose,
        "described": wording.described,
        "differences": wording.differences,
        "conditions": wording.conditions,
    }
    environment.tests["known"] = lambda value: not isinstance(value, Undefined) and is_known(value)
    return environment


def _keeping_markup(change: Callable[[Any], str]) -> Callable[[Any], str]:
    return lambda value: Markup(change(value)) if isinstance(value, Markup) else change(value)


def _exists(environment: Environment, name: str) -> bool:
    try:
        environment.get_template(name)
    except TemplateNotFound:
        return False
    return True


def _fault(error: Exception, template: Path) -> Fault:
    """Where in the user's templates it went wrong."""
    if isinstance(error, TemplateSyntaxError):
        return Fault(error.message or "", file=error.filename, line=error.lineno)
    if isinstance(error, UnicodeDecodeError):
        return Fault("The template is not UTF-8 text", "Save it as UTF-8", file=str(template))
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename.endswith((SUFFIX, template.name))
    ]
    message = str(error).partition("\n\n")[0].replace("\n", " ")
    if isinstance(error, TemplateNotFound):
        message = f"There is no template {error.name!r}"
    if isinstance(error, RecursionError):
        message = f'The template uses itself. To extend ours, name it "sharkmort/{PAPER}"'
    if not frames:
        return Fault(message, file=str(template))
    return Fault(message, file=frames[-1].filename, line=frames[-1].lineno)
