"""Shows the codes of rules and species, such as salmon_shark, as the words that they stand for."""

import re
from collections.abc import Callable
from dataclasses import replace

from markupsafe import Markup

from sharkmort.display.wording import upper_first, words
from sharkmort.reports.escaping import as_markdown
from sharkmort.reports.exhibits import Content, Drawing
from sharkmort.reports.tables import Table
from sharkmort.store.queries import Row

_CODE = "[a-z][a-z0-9]*(?:_[a-z0-9]+)+"
# A code is a word of its own, and no part of the name of a file.
_IN_TEXT = r"(?<![\w{_}{/}])[a-z][a-z0-9]*(?:{_}[a-z0-9]+)+(?![\w{_}{/}]|{.}\w)"


def _pattern(spelled: dict[str, str]) -> re.Pattern[str]:
    return re.compile(re.sub(r"\{(.)\}", lambda mark: re.escape(spelled[mark[1]]), _IN_TEXT))


_PLAIN = _pattern({mark: mark for mark in "_/."})
# Only a template's values have their punctuation swapped, so its own text is left as it is.
_IN_VALUES = _pattern({mark: str(as_markdown(mark)) for mark in "_/."})
# What drawing functions look at to choose a style, and never print.
_STYLE_COLUMNS = ("basis", "event", "fate_from", "measure")


class Codes:
    """Learns the codes from the rows that templates read, and rewords the finished paper."""

    def __init__(self, kept: str = "") -> None:
        self._kept = kept
        self._seen: dict[str, set[str]] = {"rule": set(), "species": set()}

    def note(self, rows: list[Row]) -> list[Row]:
        for column, seen in self._seen.items():
            if rows and column in rows[0]:
                seen.update(row[column] for row in rows if isinstance(row[column], str))
        return rows

    def as_typed(self) -> list[Markup]:
        """The codes that are reworded, in a form that is not."""
        return [Markup(code.replace("_", r"\_")) for code in sorted(self._wording())]

    def in_markdown(self, markdown: str) -> str:
        wording = {str(as_markdown(code)): shown for code, shown in self._wording().items()}
        return _IN_VALUES.sub(lambda found: wording.get(found[0], found[0]), markdown)

    def in_exhibit(self, content: Content) -> Content:
        if isinstance(content, Drawing):
            return self.in_drawing(content)
        if not isinstance(content, Table) or not self._wording():
            return content
        reworded = self._rewording()
        columns = [
            replace(
                column,
                heading=reworded(column.heading),
                cells=[
                    replace(cell, text=reworded(cell.text)) if "_" in cell.text else cell
                    for cell in column.cells
                ],
            )
            for column in content.columns
        ]
        footnotes = {letter: reworded(text) for letter, text in content.footnotes.items()}
        return replace(content, columns=columns, note=reworded(content.note), footnotes=footnotes)

    def in_drawing(self, drawing: Drawing) -> Drawing:
        reworded = self._rewording()
        rows = [
            {
                column: reworded(value)
                if isinstance(value, str) and column not in _STYLE_COLUMNS
                else value
                for column, value in row.items()
            }
            for row in drawing.rows
        ]
        return replace(drawing, rows=rows, alt=reworded(drawing.alt))

    def _rewording(self) -> Callable[[str], str]:
        wording = self._wording()
        species = self._seen["species"] & wording.keys()

        def reworded(text: str) -> str:
            if "_" not in text:
                return text
            shown = _PLAIN.sub(lambda found: wording.get(found[0], found[0]), text)
            return upper_first(shown) if text in species else shown

        return reworded

    def _wording(self) -> dict[str, str]:
        """A code stays if its words are the name of something else."""
        names = self._seen["rule"] | self._seen["species"]
        codes = (name for name in names - {self._kept} if re.fullmatch(_CODE, name))
        return {code: words(code) for code in codes if code.replace("_", " ") not in names}
