"""The tables and figures that templates place, and the references to them."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeAlias

from jinja2 import TemplateRuntimeError
from markupsafe import Markup

from sharkmort.display.numbers import DisplayUnits
from sharkmort.names import suggest
from sharkmort.reports.canvas import drawing_function
from sharkmort.reports.columns import Across, Column
from sharkmort.reports.escaping import NEW_PARAGRAPH, one_line, restored
from sharkmort.reports.tables import MOST_ROWS, Table, make_table
from sharkmort.store.queries import Row

KINDS = ("Table", "Figure")
POINTER = "#pointer-"
# Users' text cannot imitate either marker, because its punctuation has been swapped out.
_PLACED = re.compile(r"^::: \{#(exhibit-\d+)\}$", re.MULTILINE)
_POINTER = re.compile(r"@pointer-(\d+)@")
# A sentence that refers to nothing but what was left out is itself left out.
_NOTHING = "@nothing@"
_SENTENCE_END = re.compile(
    r"(?<=[.\U000f002e])(?=\s)|(?<=\n\n)|(?=\n\n)|(?=\n:::)|(?<=\n- )|(?<=\}\n)"
)


@dataclass(frozen=True)
class Owner:
    """The section that placed an exhibit."""

    title: str
    rank: int
    # The names of the exhibits that it offers for the main paper, the most telling first.
    featured: tuple[str, ...]


@dataclass(frozen=True)
class Drawing:
    function: str
    rows: Sequence[Row]
    options: Mapping[str, Any]
    alt: str
    # The sensitivity runs between which the page can switch it. `Canvas.run` marks their lines.
    runs: Sequence[str] = ()


@dataclass(frozen=True)
class Picture:
    """An author's own."""

    path: Path
    alt: str
    width: str | None = None


class TypedTable:
    """An author's own. It stays in its marker, after the caption, with all its formatting."""


Content: TypeAlias = Table | Drawing | Picture | TypedTable


@dataclass(eq=False)
class Exhibit:
    name: str | None
    key: Mapping[str, Any]
    content: Content
    owner: Owner | None = None
    # It stays where it was placed.
    is_pinned: bool = False
    in_appendix: bool = False
    number: int = 0

    @property
    def kind(self) -> str:
        return "Table" if isinstance(self.content, Table | TypedTable) else "Figure"

    @property
    def anchor(self) -> str:
        return f"{self.kind.lower()}-{self.number}"


@dataclass
class Pointer:
    names: Sequence[str]
    key: Mapping[str, Any]
    in_brackets: bool
    # Instead of names: whatever this section placed that no other pointer refers to.
    rest_of: Owner | None = None
    meant: list[Exhibit] = field(default_factory=list)


@dataclass
class Exhibits:
    """A template leaves a marker with the caption in it; the exhibit itself is kept here."""

    units: DisplayUnits
    omitted: Collection[str] = ()
    by_marker: dict[str, Exhibit] = field(default_factory=dict)
    pointers: list[Pointer] = field(default_factory=list)
    # Of all that templates have made, even if it was omitted.
    names: set[str] = field(default_factory=set)
    on_figure: Callable[[Drawing], object] = id
    _placing: tuple[str | None, Mapping[str, Any]] = (None, {})
    _owner: Owner | None = None

    @contextmanager
    def placing(self, name: str, wanted: Mapping[str, Any]) -> Iterator[None]:
        """Name what a partial makes after it, and keep only what has the wanted key."""
        before, self._placing = self._placing, (name, wanted)
        try:
            yield
        finally:
            self._placing = before

    @contextmanager
    def owned_by(self, owner: Owner) -> Iterator[None]:
        before, self._owner = self._owner, owner
        try:
            yield
        finally:
            self._owner = before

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
        most_rows: int = MOST_ROWS,
        suited_to: str | None = None,
    ) -> Markup:
        if not (rows := self._wanted(rows, key or {})):
            return Markup()
        units = self.units.suited(row[suited_to] for row in rows) if suited_to else self.units
        table = make_table(rows, columns, units, notes=notes or {}, note=note, stub=stub)
        return self.add(replace(table, most_rows=most_rows), caller(), name=name, key=key)

    def figure(
        self,
        function: str,
        rows: Sequence[Row],
        *,
        alt: str,
        caller: Callable[[], str],
        name: str | None = None,
        key: Mapping[str, Any] | None = None,
        switch: Sequence[str] = (),
        **options: Any,
    ) -> Markup:
        drawing_function(function)
        if not rows or not _matches(key or {}, self._placing[1]):
            return Markup()
        if not alt.strip():
            raise TemplateRuntimeError("A figure needs alt text that says what it shows")
        drawing = Drawing(function, rows, options, one_line(restored(str(alt))).strip(), switch)
        return self.add(drawing, caller(), name=name or self._placing[0] or function, key=key)

    def add(
        self,
        content: Table | Drawing,
        caption: str,
        *,
        name: str | None = None,
        key: Mapping[str, Any] | None = None,
        is_pinned: bool = False,
    ) -> Markup:
        exhibit = Exhibit(name or self._placing[0], key or {}, content, self._owner, is_pinned)
        if (marker := self.register(exhibit)) is None:
            return Markup()
        return Markup(
            f"{NEW_PARAGRAPH}::: {{#{marker}}}\n{one_line(caption).strip()}\n:::{NEW_PARAGRAPH}"
        )

    def register(self, exhibit: Exhibit) -> str | None:
        """Its marker, unless it is omitted."""
        self.names.add(exhibit.name or "")
        if exhibit.name in self.omitted:
            return None
        marker = f"exhibit-{len(self.by_marker)}"
        self.by_marker[marker] = exhibit
        if isinstance(exhibit.content, Drawing):
            self.on_figure(exhibit.content)
        return marker

    def see(self, *names: str, **key: Any) -> Markup:
        return self._pointer(Pointer(names, key, in_brackets=True))

    def ref(self, *names: str, **key: Any) -> Markup:
        return self._pointer(Pointer(names, key, in_brackets=False))

    def see_the_rest(self, owner: Owner) -> Markup:
        pointer = self._pointer(Pointer((), {}, in_brackets=False, rest_of=owner))
        return Markup(f"{NEW_PARAGRAPH}See also {pointer}.{NEW_PARAGRAPH}")

    def settled(self, texts: Sequence[str], pictures: Collection[str]) -> list[str]:
        """Pointers become links, to be worded once all is numbered, or go if they mean nothing.

        `pictures` name the author's pictures and tables, which are found when the texts are parsed.
        """
        whole = "\n".join(texts)
        placed = [self.by_marker[m] for m in _PLACED.findall(whole) if m in self.by_marker]
        written = {int(number) for number in _POINTER.findall(whole)}
        used = [pointer for number, pointer in enumerate(self.pointers) if number in written]
        for pointer in used:
            pointer.meant = [
                e for e in placed if e.name in pointer.names and _matches(e.key, pointer.key)
            ]
        mentioned = {exhibit for pointer in used for exhibit in pointer.meant}
        for pointer in used:
            if pointer.rest_of:
                own = (exhibit for exhibit in placed if exhibit.owner is pointer.rest_of)
                pointer.meant = [exhibit for exhibit in own if exhibit not in mentioned]
        coming = set(pictures) - set(self.omitted)

        def link(found: re.Match[str]) -> str:
            if int(found[1]) >= len(self.pointers):
                return found[0]
            pointer = self.pointers[int(found[1])]
            if pointer.meant or coming.intersection(pointer.names):
                return f"{' ' if pointer.in_brackets else ''}[x]({POINTER}{found[1]})"
            return "" if pointer.in_brackets else _NOTHING

        pieces = (_SENTENCE_END.split(_POINTER.sub(link, text)) for text in texts)
        return ["".join(piece for piece in own if _NOTHING not in piece) for own in pieces]

    def check_names(self, names: Sequence[str], known: Collection[str], key: str) -> None:
        for name in names:
            if name not in known and name not in self.names:
                remedy = suggest(name, {*known, *filter(None, self.names)})
                raise LookupError(f"{key} names no table or figure {name!r}. {remedy}")

    def _wanted(self, rows: Sequence[Row], key: Mapping[str, Any]) -> Sequence[Row]:
        """A table that several species or rules share is narrowed by its rows."""
        wanted = self._placing[1]
        if not rows or not _matches(key, wanted):
            return []
        by_row = {name: value for name, value in wanted.items() if name not in key}
        return [row for row in rows if _matches(row, by_row)] if by_row else rows

    def _pointer(self, pointer: Pointer) -> Markup:
        self.pointers.append(pointer)
        return Markup(f"@pointer-{len(self.pointers) - 1}@")


def _matches(key: Mapping[str, Any], wanted: Mapping[str, Any]) -> bool:
    return all(key.get(name, value) == value for name, value in wanted.items())
