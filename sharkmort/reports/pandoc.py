"""Runs pandoc, and builds and reads the elements of its document tree."""

import json
import os
import re
import subprocess
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeAlias

from sharkmort.errors import SharkmortError
from sharkmort.reports.escaping import restored

Node: TypeAlias = dict[str, Any]
Change: TypeAlias = Callable[[Node], list[Node] | None]

READER = (
    "commonmark_x-raw_html-emoji-alerts-task_lists-fancy_lists-yaml_metadata_block"
    "-implicit_header_references-gfm_auto_identifiers"
)
_API_VERSION: list[int] = []
_SAFE_ADDRESS = re.compile(r"#|https?://|mailto:", re.IGNORECASE)
# What a formula may hold. Any other command could read or write files when LaTeX is run.
_TEX_COMMAND = re.compile(
    r"(var)?(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma"
    r"|tau|upsilon|phi|chi|psi|omega)|(wide)?(hat|tilde)|bar|d?dot|vec|(over|under)line|[dt]?frac"
    r"|binom|sqrt|sum|prod|int|partial|nabla|infty|exp|ln|log|lim|max|min|sin|cos|tan|arg|det|pr"
    r"|left|right|big+[lr]?|math(rm|it|bf|cal|bb|sf)|text(rm|it|bf)?|boldsymbol|operatorname"
    r"|times|div|pm|mp|[cl]?dots?|[lg]eq?|neq?|ll|gg|approx|sim(eq)?|propto|equiv|(not)?in|mid"
    r"|to|(left|right)arrow|q?quad|ell|prime|circ|ast|star|cup|cap|[lr](floor|ceil|vert|angle)"
    r"|(begin|end)\{(aligned|cases|[pb]?matrix)\}",
    re.IGNORECASE,
)


@cache
def _program() -> list[str]:
    """The copy that pypandoc ships. Its own search starts several programs, so it comes last."""
    package = find_spec("pypandoc")
    files = Path((package and package.origin) or "").parent / "files"
    shipped = [path for path in (files / "pandoc", files / "pandoc.exe") if path.is_file()]
    if shipped and "PYPANDOC_PANDOC" not in os.environ:
        # Clearing its usual 64 MB of memory takes a quarter of its time.
        return [str(shipped[0]), "+RTS", "-H1m", "--RTS"]
    import pypandoc

    return [str(pypandoc.get_pandoc_path())]


def convert(source: str, reader: str, writer: str, *options: str, out: Path | None = None) -> str:
    command = [*_program(), "--quiet", f"--from={reader}", f"--to={writer}", *options]
    command += [f"--output={out}"] if out else []
    done = subprocess.run(command, input=source.encode(), capture_output=True, check=False)
    if done.returncode:
        said = " ".join(done.stderr.decode(errors="replace").split())
        raise SharkmortError(f"The paper could not be written. {said}")
    return done.stdout.decode().replace("\r\n", "\n")


def parse(markdown: str, reader: str = READER, *options: str) -> list[Node]:
    """The blocks of the document tree, with users' punctuation back in place."""
    text = convert(markdown, reader, "json", *options)
    tree = json.loads(re.sub("[\U000f0000-\U000f007f]", _in_json, text))
    _API_VERSION[:] = tree["pandoc-api-version"]
    blocks: list[Node] = tree["blocks"]
    return blocks


def _in_json(stand_in: re.Match[str]) -> str:
    return json.dumps(restored(stand_in[0]))[1:-1]


def api_version() -> list[int]:
    if not _API_VERSION:
        parse("")
    return _API_VERSION


def walk(tree: Any) -> Iterator[Node]:
    """Every element, in reading order."""
    waiting = [tree]
    while waiting:
        item = waiting.pop()
        if isinstance(item, list):
            waiting += reversed(item)
        elif isinstance(item, dict) and "t" in item:
            yield item
            waiting.append(item.get("c"))


def link_target(element: Node, prefix: str) -> int | None:
    """The number of a link that stands in for something, such as `#cite-3`."""
    if element["t"] != "Link":
        return None
    found = re.fullmatch(rf"{prefix}(\d+)", element["c"][2][0])
    return int(found[1]) if found else None


def harmless(element: Node, change: Change) -> list[Node] | None:
    """For text that is not trusted: no attributes, and no address or formula that does anything."""
    kind, content = element["t"], element.get("c", [])
    if kind in ("Span", "Div"):
        return list(rewritten(content[1], change))
    if kind in ("Code", "CodeBlock"):
        return [node(kind, [attributes(), content[1]])]
    if kind == "Table":
        return [node(kind, [attributes(), *rewritten(content[1:], change)])]
    if kind == "Link":
        words = rewritten(content[1], change)
        is_safe = _SAFE_ADDRESS.match(content[2][0])
        return [node(kind, [attributes(), words, [content[2][0], ""]])] if is_safe else words
    if kind == "Math":
        commands = re.findall(r"\\((?:begin|end)\{\w*\}|[a-zA-Z]+)|(\^\^)", content[1])
        for command, carets in commands:
            if not _TEX_COMMAND.fullmatch(command):
                said = carets or f"\\{command}"
                raise SharkmortError(f"A formula may not use {said}: write it in plain mathematics")
    return None


def rewritten(tree: Any, change: Change) -> Any:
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
    if tree["t"] in ("Link", "Cite"):
        return words_of(tree["c"][1])
    if tree["t"] == "Quoted":
        return f"“{words_of(tree['c'][1])}”"
    ending = "\n" if tree["t"] in ("Para", "Plain") else ""
    return str(tree["c"]) if tree["t"] == "Str" else words_of(tree.get("c")) + ending
