"""Runs pandoc, and builds and reads the elements of its document tree."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from sharkmort.errors import SharkmortError
from sharkmort.reports.escaping import restored

Node: TypeAlias = dict[str, Any]

READER = (
    "commonmark_x-raw_html-emoji-alerts-task_lists-fancy_lists-yaml_metadata_block"
    "-implicit_header_references-gfm_auto_identifiers"
)


def convert(source: str, reader: str, writer: str, *options: str, out: Path | None = None) -> str:
    import pypandoc

    try:
        text: str = pypandoc.convert_text(
            source, writer, reader, ["--quiet", *options], outputfile=out, verify_format=False
        )
    except RuntimeError as error:
        raise SharkmortError(f"The paper could not be written. {error}") from None
    return text.replace("\r\n", "\n")


def parse(markdown: str) -> Node:
    """The document tree, with users' punctuation back in place."""

    def unswapped(value: Any) -> Any:
        if isinstance(value, list):
            return [unswapped(item) for item in value]
        return restored(value) if isinstance(value, str) else value

    tree: Node = json.loads(
        convert(markdown, READER, "json"),
        object_hook=lambda found: {key: unswapped(value) for key, value in found.items()},
    )
    return tree


def rewritten(tree: Any, change: Callable[[Node], list[Node] | None]) -> Any:
    """A copy in which each element of a list is replaced by what `change` returns, if anything."""
    if isinstance(tree, dict):
        if not isinstance(tree.get("c", tree), list | dict):
            return tree
        return {key: rewritten(value, change) for key, value in tree.items()}
    if not isinstance(tree, list):
        return tree
    result: list[Any] = []
    for item in tree:
        changed = change(item) if isinstance(item, dict) and "t" in item else None
        result += [rewritten(item, change)] if changed is None else changed
    return result


def node(kind: str, content: Any = None) -> Node:
    return {"t": kind} if content is None else {"t": kind, "c": content}


def attributes(anchor: str = "", classes: Sequence[str] = (), **pairs: str) -> list[Any]:
    return [anchor, list(classes), [[k.replace("_", "-"), value] for k, value in pairs.items()]]


def inlines(text: str) -> list[Node]:
    spaced = (part for word in text.split(" ") for part in (node("Space"), node("Str", word)))
    return [part for part in list(spaced)[1:] if part.get("c") != ""]


def raw_block(form: str, text: str) -> Node:
    return node("RawBlock", [form, text])


def raw_inline(form: str, text: str) -> Node:
    return node("RawInline", [form, text])


def has_class(block: Node, name: str) -> bool:
    return bool(block["t"] == "Div" and name in block["c"][0][1])


def words_of(tree: Any) -> str:
    """The text of some elements, without their markup."""
    if isinstance(tree, list):
        return "".join(map(words_of, tree))
    if not isinstance(tree, dict):
        return ""
    if tree["t"] in ("Space", "SoftBreak", "LineBreak"):
        return " "
    if tree["t"] in ("Code", "Math"):
        return str(tree["c"][1])
    if tree["t"] == "Quoted":
        return f"“{words_of(tree['c'][1])}”"
    ending = "\n" if tree["t"] in ("Para", "Plain") else ""
    return str(tree["c"]) if tree["t"] == "Str" else words_of(tree.get("c")) + ending
