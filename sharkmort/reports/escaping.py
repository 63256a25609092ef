"""Keeps users' text as text.

A template's values have their punctuation swapped for private-use characters, which mean nothing
in Markdown. It is swapped back in the parsed document, where pandoc escapes it for each format.
"""

import re
import string
from collections.abc import Iterable
from typing import Any

from jinja2 import Environment, Undefined, nodes
from jinja2.compiler import CodeGenerator, Frame
from markupsafe import Markup

from sharkmort.display.wording import plain_text

# Marks a blank line that is meant, unlike one left by a condition that wrote nothing.
NEW_PARAGRAPH = "\n\f\n"
_STAND_INS = {ord(mark): 0xF0000 + ord(mark) for mark in string.punctuation}
_ORIGINALS = {stand_in: mark for mark, stand_in in _STAND_INS.items()}
_SPACE_OR_CONTROL = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029\ufffe\uffff]+")


def one_line(text: str) -> str:
    """Without line breaks, and without the control characters that XML cannot hold."""
    return _SPACE_OR_CONTROL.sub(" ", text)


def as_markdown(value: Any) -> Markup:
    """Markdown that shows a value as typed. What a macro or block wrote is already Markdown."""
    if isinstance(value, Markup):
        return value
    text = str(value) if isinstance(value, Undefined) else plain_text(value)
    return Markup(one_line(text).translate(_STAND_INS))


def restored(text: str) -> str:
    return text.translate(_ORIGINALS)


class _EscapingGenerator(CodeGenerator):
    def visit_Concat(self, node: nodes.Concat, frame: Frame) -> None:
        """Jinja's own `~` would escape for HTML, and then call the result safe."""
        self.write("environment.joined((")
        for part in node.nodes:
            self.visit(part, frame)
            self.write(", ")
        self.write("))")


class MarkdownEnvironment(Environment):
    """Jinja, with its escaping for HTML replaced by ours."""

    code_generator_class = _EscapingGenerator

    def __init__(self, **options: Any) -> None:
        super().__init__(autoescape=True, finalize=as_markdown, optimized=False, **options)
        self.filters["join"] = self.joined

    def joined(self, items: Iterable[Any], d: str = "", attribute: str | None = None) -> str:
        parts = [item if attribute is None else self.getitem(item, attribute) for item in items]
        if any(isinstance(part, Markup) for part in [d, *parts]):
            return as_markdown(d).join(map(as_markdown, parts))
        return d.join(map(str, parts))
