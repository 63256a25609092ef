"""Citations in the text and the list of references, both set by pandoc's citeproc."""

import json
import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from jinja2 import TemplateRuntimeError
from markupsafe import Markup

from sharkmort.errors import Fault, InputError, SharkmortError
from sharkmort.names import suggest
from sharkmort.reports import pandoc
from sharkmort.reports.pandoc import Node, attributes, inlines, node, words_of
from sharkmort.resources import folder

CITATION = "#cite-"
# A citation as a template wrote it, which stays text in the note of a table.
IN_TEXT = re.compile(rf"\[x\]\({CITATION}(\d+)\)")
_ENTRY = re.compile(r"@(?!(?:comment|string|preamble)\b)\w+\s*[{(]\s*([^,\s]+)\s*,", re.IGNORECASE)
_SYNTAX_ERROR = re.compile(r"bibliography\.bib: \(line (\d+), column \d+\): (.*)")


@cache
def known_works() -> dict[str, str]:
    """The entries of every topic's references.bib, by key."""
    works = {}
    for path in sorted(folder("templates").glob("*/references.bib")):
        for entry in re.split(r"(?m)^(?=@)", path.read_text(encoding="utf-8")):
            if found := _ENTRY.match(entry):
                works[found[1]] = entry
    return works


class Bibliography:
    """`as_text` are the study's own `citations`; `bib` and `csl` are the author's files."""

    def __init__(
        self,
        as_text: Iterable[str],
        scratch: Path,
        bib: Path | None = None,
        csl: Path | None = None,
    ) -> None:
        self._as_text, self._scratch, self._csl = list(as_text), scratch, csl
        self._own_name = bib.name if bib else None
        self._own = bib.read_text(encoding="utf-8") if bib else ""
        self._own_keys = set(_ENTRY.findall(self._own))
        self.cited: list[Node] = []

    def cite(self, *keys: str) -> Markup:
        return self._marker(keys, "NormalCitation")

    def cite_text(self, key: str) -> Markup:
        return self._marker([key], "AuthorInText")

    def references(self) -> list[str]:
        """The study's own citations and those made so far, as plain text."""
        return [words_of(entry).strip() for entry in self.formatted(self.cited)[1]]

    def check(self, keys: Iterable[str]) -> None:
        for key in keys:
            if key not in self._own_keys and key not in known_works():
                remedy = suggest(key, self._own_keys or known_works())
                raise TemplateRuntimeError(f"No reference {key!r}. {remedy}")

    def formatted(self, cites: Sequence[Node]) -> tuple[list[list[Node]], list[Node]]:
        """The words of each citation, and a paragraph for each reference."""
        worded, entries = self._by_citeproc(cites) if cites else ([], [])
        listed = {_letters(words_of(entry)) for entry in entries}
        own = {
            _letters(text): node("Para", inlines(" ".join(text.split()))) for text in self._as_text
        }
        added = [entry for letters, entry in own.items() if letters not in listed]
        if added and not self._csl:
            return worded, sorted(entries + added, key=lambda entry: words_of(entry).casefold())
        return worded, entries + added

    def _marker(self, keys: Sequence[str], mode: str) -> Markup:
        self.check(keys)
        empty = {
            "citationPrefix": [],
            "citationSuffix": [],
            "citationNoteNum": 0,
            "citationHash": 0,
        }
        works = [{"citationId": key, "citationMode": node(mode), **empty} for key in keys]
        self.cited.append(node("Cite", [works, []]))
        return Markup(f"[x]({CITATION}{len(self.cited) - 1})")

    def _by_citeproc(self, cites: Sequence[Node]) -> tuple[list[list[Node]], list[Node]]:
        keys = {key for cite in cites for key in keys_of(cite)} - self._own_keys
        ours, theirs = self._scratch / "sharkmort.bib", self._scratch / "bibliography.bib"
        ours.write_text("\n".join(known_works()[key] for key in sorted(keys)), encoding="utf-8")
        # Pandoc would put an English title in lower case, with any genus or ocean in it.
        theirs.write_text(_ENTRY.sub(r"\g<0> langid = {latin},", self._own), encoding="utf-8")
        blocks = [node("Para", [cite]) for cite in cites]
        tree = {"pandoc-api-version": pandoc.api_version(), "meta": {}, "blocks": blocks}
        try:
            done = pandoc.convert(
                json.dumps(tree),
                "json",
                "json",
                "--citeproc",
                # A style or a .bib file from a colleague must not fetch anything.
                "--sandbox",
                f"--csl={self._csl or folder('templates') / 'formats' / 'author-year.csl'}",
                f"--bibliography={ours}",
                f"--bibliography={theirs}",
            )
        except SharkmortError as error:
            if not (place := _SYNTAX_ERROR.search(str(error))):
                raise
            message, remedy = f"This is not BibTeX: {place[2]}", "Check the commas and braces"
            raise InputError(Fault(message, remedy, self._own_name, int(place[1]))) from None
        result = pandoc.rewritten(json.loads(done)["blocks"], _plain)
        return [block["c"] for block in result[: len(cites)]], result[len(cites) :]


def keys_of(cite: Node) -> list[str]:
    return [work["citationId"] for work in cite["c"][0]]


def listed_in(place: Node, entries: list[Node]) -> list[Node]:
    """The frame's heading with the references under it, or nothing if there are none."""
    works = node("Div", [attributes(classes=["references"]), entries])
    return [*place["c"][1], works] if entries else []


def _plain(element: Node) -> list[Node] | None:
    """Without citeproc's own wrappers, and without any raw TeX that a .bib file holds."""
    if element["t"] in ("Div", "Span", "Cite"):
        return list(pandoc.rewritten(element["c"][1], _plain))
    if element["t"] in ("RawInline", "RawBlock", "Image"):
        return []
    return pandoc.harmless(element, _plain)


def _letters(text: str) -> frozenset[str]:
    """The words of a reference, by which the same work is known in another style."""
    return frozenset(re.findall(r"\w{3,}|\d+", text.casefold())) - {"and"}
