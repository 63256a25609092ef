"""The tables and figures that templates place, their numbers, and references to them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from jinja2 import TemplateRuntimeError
from markupsafe import Markup

from sharkmort.display.numbers import DisplayUnits
from sharkmort.display.wording import listed, runs
from sharkmort.names import suggest
from sharkmort.reports.canvas import drawing_functions
from sharkmort.reports.columns import Across, Column
from sharkmort.reports.escaping import NEW_PARAGRAPH, one_line, restored
from sharkmort.reports.tables import Table, make_table
from sharkmort.store.queries import Row

# Users' text cannot imitate either marker, because its punctuation has been swapped out.
_PLACED = re.compile(r"^::: \{#(exhibit-\d+)\}$", re.MULTILINE)
_POINTER = re.compile(r"@pointer-(\d+)@")
# A sentence that refers to nothing but what was left out is itself left out.
_NOTHING = "@nothing@"
_SENTENCE_END = re.compile(
    r"(?<=[.\U000f002e])(?=\s)|(?<=\n\n)|(?=\n\n)|(?=\n:::)|(?<=\n- )|(?<=\}\n)"
)


@dataclass(frozen=True)
class Drawing:
    function: str
    rows: Sequence[Row]
    options: Mapping[str, Any]
    alt: str


@dataclass
class Exhibit:
    name: str | None
    key: Mapping[str, Any]
    content: Table | Drawing
    number: int = 0

    @property
    def kind(self) -> str:
        return "Table" if isinstance(self.content, Table) else "Figure"

    @property
    def anchor(self) -> str:
        return f"{self.kind.lower()}-{self.number}"


@dataclass
class Exhibits:
    """A template leaves a marker with the caption in it; the exhibit itself is kept here."""

    units: DisplayUnits
    by_marker: dict[str, Exhibit] = field(default_factory=dict)
    _pointers: list[tuple[Sequence[str], Mapping[str, Any], str]] = field(default_factory=list)
    _placing: tuple[str | None, Mapping[str, Any]] = (None, {})

    @contextmanager
    def placing(self, name: str, wanted: Mapping[str, Any]) -> Iterator[None]:
        """Name what a partial makes after it, and keep only what has the wanted key."""
        before, self._placing = self._placing, (name, wanted)
        try:
            yield
        finally:
            self._placing = before

    def table(
        self,
        rows: Sequence[Row],
        columns: Sequence[Column | Across],
        *,
        caller: Callable[[], str],
        name: str | None = None,
        key: Mapping[str, Any] | None = None,
        note: str = "",
        notes: Mapping[str, str] | None = None,
        stub: int = 1,
    ) -> Markup:
        if not rows or not _matches(key or {}, self._placing[1]):
            return Markup()
        table = make_table(rows, columns, self.units, notes=notes or {}, note=note, stub=stub)
        return self._marker(Exhibit(name or self._placing[0], key or {}, table), caller())

    def figure(
        self,
        function: str,
        rows: Sequence[Row],
        *,
        alt: str,
        caller: Callable[[], str],
        name: str | None = None,
        key: Mapping[str, Any] | None = None,
        **options: Any,
    ) -> Markup:
        if function not in drawing_functions():
            remedy = suggest(function, drawing_functions())
            raise TemplateRuntimeError(f"There is no figure {function!r}. {remedy}")
        if not rows or not _matches(key or {}, self._placing[1]):
            return Markup()
        if not alt.strip():
            raise TemplateRuntimeError("A figure needs alt text that says what it shows")
        drawing = Drawing(function, rows, options, one_line(restored(str(alt))).strip())
        exhibit = Exhibit(name or self._placing[0] or function, key or {}, drawing)
        return self._marker(exhibit, caller())

    def see(self, *names: str, **key: Any) -> Markup:
        return self._pointer(names, key, " ({})")

    def ref(self, *names: str, **key: Any) -> Markup:
        return self._pointer(names, key, "{}")

    def numbered(self, markdown: str) -> str:
        """Number the exhibits in the order of the finished text, and fill in the pointers."""
        placed = [self.by_marker[marker] for marker in _PLACED.findall(markdown)]
        for kind in ("Table", "Figure"):
            for number, exhibit in enumerate((e for e in placed if e.kind == kind), start=1):
                exhibit.number = number
        filled = _POINTER.sub(lambda found: self._words(int(found[1]), placed), markdown)
        pieces = _SENTENCE_END.split(filled)
        return "".join(piece for piece in pieces if _NOTHING not in piece)

    def _marker(self, exhibit: Exhibit, caption: str) -> Markup:
        marker = f"exhibit-{len(self.by_marker)}"
        self.by_marker[marker] = exhibit
        return Markup(
            f"{NEW_PARAGRAPH}::: {{#{marker}}}\n{one_line(caption).strip()}\n:::{NEW_PARAGRAPH}"
        )

    def _pointer(self, names: Sequence[str], key: Mapping[str, Any], pattern: str) -> Markup:
        self._pointers.append((names, key, pattern))
        return Markup(f"@pointer-{len(self._pointers) - 1}@")

    def _words(self, pointer: int, placed: Sequence[Exhibit]) -> str:
        names, key, pattern = self._pointers[pointer]
        meant = [e for e in placed if e.name in names and _matches(e.key, key)]
        links = []
        for kind in ("Table", "Figure"):
            if own := [exhibit for exhibit in meant if exhibit.kind == kind]:
                numbers = runs(exhibit.number for exhibit in own)
                label = f"{kind}{'s' if len(own) > 1 else ''}\N{NO-BREAK SPACE}{numbers}"
                links.append(f"[{label}](#{own[0].anchor})")
        if pattern == "{}":
            return listed(links) or _NOTHING
        return pattern.format("; ".join(links)) if links else ""


def _matches(key: Mapping[str, Any], wanted: Mapping[str, Any]) -> bool:
    return all(key.get(name, value) == value for name, value in wanted.items())
