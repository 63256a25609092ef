"""The sections that an author wrote in Markdown.

A study may come from a colleague, so they run in Jinja's sandbox, can load no template and run no
query, and lose whatever Markdown would pass unseen to a browser, Word, Typst or TeX.
"""

import posixpath
import re
import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from jinja2 import StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from sharkmort.errors import Fault, InputError, SharkmortError
from sharkmort.reports import pandoc
from sharkmort.reports.citations import Bibliography, keys_of
from sharkmort.reports.document import with_pictures
from sharkmort.reports.escaping import NEW_PARAGRAPH, MarkdownEnvironment
from sharkmort.reports.exhibits import Exhibit, Exhibits, TypedTable
from sharkmort.reports.pandoc import Node, attributes, node

READER = (
    "markdown-raw_html-raw_tex-raw_attribute-native_divs-native_spans-fenced_divs-latex_macros"
    "-yaml_metadata_block-pandoc_title_block-implicit_figures-auto_identifiers-example_lists"
    "-implicit_header_references-blank_before_header+lists_without_preceding_blankline"
)
# By the first heading: the place in the frame. Any other section follows the results.
PLACES = {
    "summary": r"(executive )?summary|abstract",
    "introduction": r"introduction|background",
    "methods": r"((materials?|data) and )?methods?",
    "results": r"results",
    "discussion": r"discussion|conclusions?|discussion and conclusions?|recommendations",
    "acknowledgements": r"acknowledge?ments?",
    "appendix": r"(appendix|annex)\b.*",
}
# The frame has a heading of its own at these places.
_HEADED = ("summary", "methods", "results")
_HEADING = re.compile(r"^(?:#{1,6}[ \t]+(.+?)[ \t#]*(?:\{[^{}]*\})?|(\S.*)\n[=-]{3,})[ \t]*$", re.M)
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
# The name that ends a table's caption, as in `Table: The areas. {#areas}`.
_TABLE_NAME = re.compile(r"^ *(?:[Tt]able)?:.*(?:\n.+)*?\{#([\w-]+)\}[ \t]*$", re.M)


class _Sandbox(MarkdownEnvironment, ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset(["*", "**"])

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        """Arithmetic on results, but nothing that could fill the memory."""
        if not all(isinstance(side, int | float) for side in (left, right)):
            raise SecurityError(f"Only numbers can stand beside {operator}")
        return float(left) ** right if operator == "**" else left * right


@dataclass
class OwnSection:
    file: str
    place: str
    heading: str
    markdown: str


class OwnSections:
    """`folder` holds the files of the revision, and nothing else."""

    def __init__(self, files: list[str], folder: Path, redacted: Callable[[str], str]) -> None:
        self._folder = folder
        self.sections = [
            _placed(file, redacted((folder / file).read_text(encoding="utf-8"))) for file in files
        ]

    @property
    def table_names(self) -> set[str]:
        return {name for own in self.sections for name in _TABLE_NAME.findall(own.markdown)}

    def at(self, place: str) -> Markup:
        """Markers for the frame, which the parsed sections will replace."""
        own = (n for n, section in enumerate(self.sections) if section.place == place)
        return Markup("".join(f"{NEW_PARAGRAPH}::: {{#own-{n}}}\n:::{NEW_PARAGRAPH}" for n in own))

    def rendered(self, names: Mapping[str, Any], filters: Mapping[str, Any]) -> list[str]:
        # Markdown has its own use for {#.
        sandbox = _Sandbox(
            undefined=StrictUndefined, comment_start_string="{##", comment_end_string="##}"
        )
        sandbox.globals = dict(names)
        sandbox.filters |= filters
        texts = []
        for section in self.sections:
            try:
                texts.append(sandbox.from_string(section.markdown).render())
            except (TemplateError, SharkmortError, ArithmeticError, LookupError) as error:
                raise InputError(_fault(error, section)) from None
            except (TypeError, ValueError, RecursionError) as error:
                raise InputError(_fault(error, section)) from None
        return texts

    def spliced(
        self, blocks: list[Node], texts: list[str], exhibits: Exhibits, works: Bibliography
    ) -> list[Node]:
        parsed = {
            f"own-{n}": self._parsed(section, text, exhibits, works)
            for n, (section, text) in enumerate(zip(self.sections, texts, strict=True))
        }
        return [
            own
            for block in blocks
            for own in (parsed.get(block["c"][0][0], [block]) if block["t"] == "Div" else [block])
        ]

    def _parsed(
        self, section: OwnSection, text: str, exhibits: Exhibits, works: Bibliography
    ) -> list[Node]:
        blocks = pandoc.parse(text, READER, "--sandbox")
        levels = [block["c"][0] for block in blocks if block["t"] == "Header"]
        raised = levels[0] - 1 if levels else 0
        unnumbered = section.place in ("acknowledgements", "appendix")

        def safe(element: Node) -> list[Node] | None:
            if element["t"] == "Header":
                level, (_, classes, _), words = element["c"]
                kept = ["unnumbered"] if unnumbered or "unnumbered" in classes else []
                words = pandoc.rewritten(words, safe)
                return [node("Header", [max(1, level - raised), attributes("", kept), words])]
            if element["t"] == "Cite":
                works.check(keys_of(element))
            if element["t"] == "Image":
                return [self._picture(section, element, pandoc.rewritten(element["c"][1], safe))]
            if element["t"] == "Table" and element["c"][1][1]:
                (name, _, _), (_, caption), *parts = element["c"]
                caption, parts = pandoc.rewritten([caption, parts], safe)
                return _numbered(name, caption, parts, exhibits)
            return pandoc.harmless(element, safe)

        try:
            blocks = with_pictures(pandoc.rewritten(blocks, safe), exhibits, self._folder)
            if any(element["t"] == "Image" for element in pandoc.walk(blocks)):
                raise SharkmortError(
                    "A picture needs a caption and a paragraph of its own: ![Caption.](picture.png)"
                )
        except (TemplateError, SharkmortError) as error:
            raise InputError(_fault(error, section)) from None
        first = next((block for block in blocks if block["t"] == "Header"), None)
        return [block for block in blocks if block is not first or section.place not in _HEADED]

    def _picture(self, section: OwnSection, image: Node, caption: list[Node]) -> Node:
        (_, _, pairs), _, (address, _) = image["c"]
        name = posixpath.normpath(posixpath.join(posixpath.dirname(section.file), unquote(address)))
        stored = {path.relative_to(self._folder).as_posix() for path in self._folder.rglob("*.*")}
        if name not in stored or not name.lower().endswith((".png", ".jpg", ".jpeg")):
            raise SharkmortError(
                f"The picture {address} is not one of the study's. Write its name in full, as"
                " ![Caption.](picture.png), and build the study again"
            )
        kept = {key: value for key, value in pairs if key == "alt"}
        if re.fullmatch(r"\d+(\.\d+)?(%|in|cm|mm)", width := dict(pairs).get("width", "")):
            kept["width"] = width
        return node("Image", [attributes(**kept), caption, [name.replace("%", "%25"), ""]])


def _numbered(name: str, caption: list[Node], parts: list[Any], exhibits: Exhibits) -> list[Node]:
    """A table with a caption is numbered among ours, and stays where its author put it."""
    words = [word for line in caption for word in line["c"]]
    # Pandoc before 3.8.2 leaves the name in the caption.
    if found := re.fullmatch(r"\{#([\w-]+)\}", pandoc.words_of(words[-1:])):
        name, words = found[1], words[:-1]
    marker = exhibits.register(Exhibit(name or None, {}, TypedTable(), is_pinned=True))
    table = node("Table", [attributes(), [None, []], *parts])
    return [node("Div", [attributes(marker), [node("Para", words), table]])] if marker else []


def _placed(file: str, text: str) -> OwnSection:
    # A comment keeps its line breaks, so that an error names the right line.
    text = _COMMENT.sub(lambda found: "{##" + "\n" * found[0].count("\n") + "##}", text)
    found = _HEADING.search(text)
    heading = (found[1] or found[2]) if found else ""
    words = re.sub(r"^[\d.]+\s+", "", heading).strip("*_: ").casefold()
    place = next((name for name, said in PLACES.items() if re.fullmatch(said, words)), "other")
    return OwnSection(file, place, heading, text)


def _fault(error: Exception, section: OwnSection) -> Fault:
    if isinstance(error, TemplateSyntaxError):
        return Fault(error.message or "", file=section.file, line=error.lineno)
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == "<template>"]
    message = str(error)
    if message.startswith("no loader"):
        message = "A section cannot include other files"
    return Fault(message, file=section.file, line=frames[-1].lineno if frames else None)
