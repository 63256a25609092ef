"""Puts the parsed paper in order: the main exhibits, the appendices, the numbers, the contents."""

import re
from collections.abc import Iterator, Sequence

from sharkmort.display.wording import runs
from sharkmort.reports.exhibits import KINDS, POINTER, Exhibit, Exhibits, Owner, Pointer
from sharkmort.reports.pandoc import (
    Node,
    attributes,
    has_class,
    inlines,
    link_target,
    node,
    rewritten,
    walk,
)
from sharkmort.reports.sections import in_turns

MAIN_EXHIBITS = 10
GATHERING = {"Table": "gathered-tables", "Figure": "gathered-figures"}
APPENDICES = "gathered-appendices"
CONTENTS = "contents"


def exhibit_at(block: Node, exhibits: Exhibits) -> Exhibit | None:
    return exhibits.by_marker.get(block["c"][0][0]) if block["t"] == "Div" else None


def arranged(blocks: list[Node], exhibits: Exhibits, main: Sequence[str] | None) -> list[Node]:
    """`main` names the exhibits of the main paper, in order. Without it, the sections choose."""
    blocks = _with_appendices(blocks, exhibits, main)
    for kind in KINDS:
        blocks = _gathered(blocks, kind, exhibits, main or ())
    placed = [found for element in walk(blocks) if (found := exhibit_at(element, exhibits))]
    for kind in KINDS:
        for number, exhibit in enumerate((e for e in placed if e.kind == kind), start=1):
            exhibit.number = number

    def worded(element: Node) -> list[Node] | None:
        number = link_target(element, POINTER)
        if number is None or number >= len(exhibits.pointers):
            return None
        pointer = exhibits.pointers[number]
        pictures = [e for e in placed if e.name in pointer.names and not e.key and not e.owner]
        return _words(pointer, {*pointer.meant, *pictures})

    worded_blocks: list[Node] = rewritten(blocks, worded)
    return worded_blocks


def with_headings(blocks: list[Node]) -> list[Node]:
    """Without those that head nothing, numbered, and listed in the contents."""
    blocks = list(_numbered_headings(_without_empty_headings(blocks)))
    at = _place_of(blocks, CONTENTS)
    if at is None:
        return blocks
    entries = [
        node(
            "Div",
            [
                attributes(classes=[f"level-{level}"]),
                [node("Plain", [node("Link", [attributes(), words, [f"#{anchor}", ""]])])],
            ],
        )
        for level, (anchor, _, _), words in (b["c"] for b in blocks[at:] if b["t"] == "Header")
        if level <= 2
    ]
    return [*blocks[:at], node("Div", [attributes(classes=[CONTENTS]), entries]), *blocks[at + 1 :]]


def _place_of(blocks: list[Node], name: str) -> int | None:
    return next((n for n, block in enumerate(blocks) if has_class(block, name)), None)


def _chosen(offered: list[Exhibit]) -> set[Exhibit]:
    """The sections take turns: one exhibit of each name, and then the base case's others."""
    owners = {exhibit.owner for exhibit in offered if exhibit.owner}
    firsts, others = [], []
    for owner in sorted(owners, key=lambda owner: (owner.rank, owner.title)):
        own = [exhibit for exhibit in offered if exhibit.owner == owner]
        names = owner.featured or (own[0].name,)
        featured = [exhibit for name in names for exhibit in own if exhibit.name == name]
        first = {(e.name, e.kind): e for e in reversed(featured)}.values()
        firsts.append([exhibit for exhibit in featured if exhibit in first])
        base_cases = {exhibit.key.get("rule") for exhibit in first}
        others.append([e for e in featured if e not in first and e.key.get("rule") in base_cases])
    return set([*in_turns(firsts), *in_turns(others)][:MAIN_EXHIBITS])


def _with_appendices(
    blocks: list[Node], exhibits: Exhibits, main: Sequence[str] | None
) -> list[Node]:
    """What an author's own text or template placed is always in the main paper."""
    at = _place_of(blocks, APPENDICES)
    if at is None:
        return blocks
    found = [exhibit_at(block, exhibits) for block in blocks[:at]]
    offered = [exhibit for exhibit in found if exhibit and exhibit.owner]
    chosen = _chosen(offered) if main is None else {e for e in offered if e.name in main}
    staying: list[Node] = []
    appendices: dict[Owner, list[tuple[int, Node]]] = {}
    for block, exhibit in zip(blocks, found, strict=False):
        if exhibit and exhibit.owner and exhibit not in chosen:
            exhibit.in_appendix = True
            # A section takes the place of its last exhibit, which is among its results.
            own = appendices.pop(exhibit.owner, [])
            appendices[exhibit.owner] = [*own, (KINDS.index(exhibit.kind), block)]
        else:
            staying.append(block)
    for index, (owner, own) in enumerate(appendices.items()):
        title = re.sub(r"^[A-Z](?=[a-z])", lambda first: first[0].lower(), owner.title)
        classes = ["unnumbered"] if index else ["unnumbered", "new-page"]
        staying.append(node("Header", [1, attributes("", classes), inlines(f"Appendix: {title}")]))
        staying += [block for _, block in sorted(own, key=lambda entry: entry[0])]
    return [*staying, *blocks[at + 1 :]]


def _gathered(
    blocks: list[Node], kind: str, exhibits: Exhibits, order: Sequence[str]
) -> list[Node]:
    """Move the exhibits of a kind that stand before their gathering place to it."""
    at = _place_of(blocks, GATHERING[kind])
    if at is None:
        return blocks
    staying: list[Node] = []
    moving: list[tuple[int, Node]] = []
    for block in blocks[:at]:
        exhibit = exhibit_at(block, exhibits)
        if exhibit and exhibit.kind == kind and not exhibit.is_pinned:
            moving.append((order.index(exhibit.name) if exhibit.name in order else -1, block))
        else:
            staying.append(block)
    heading = blocks[at]["c"][1] if moving else []
    moved = [block for _, block in sorted(moving, key=lambda entry: entry[0])]
    return [*staying, *heading, *moved, *blocks[at + 1 :]]


def _words(pointer: Pointer, meant: set[Exhibit]) -> list[Node]:
    """`Tables 2 and 5 to 7`, with each number a link of its own."""
    words: list[Node] = []
    for kind in KINDS:
        numbers = [exhibit.number for exhibit in meant if exhibit.kind == kind]
        if not numbers:
            continue
        words += inlines("; " if pointer.in_brackets else " and ") if words else []
        name = f"{kind}{'s' if len(numbers) > 1 else ''}\N{NO-BREAK SPACE}"
        for piece in filter(None, re.split(r"(\d+)", runs(numbers))):
            if piece.isdigit():
                target = [f"#{kind.lower()}-{piece}", ""]
                label = [node("Str", name + piece)]
                words.append(node("Link", [attributes(classes=["cited"]), label, target]))
                name = ""
            else:
                words += inlines(piece)
    return [node("Str", "("), *words, node("Str", ")")] if pointer.in_brackets else words


def _without_empty_headings(blocks: list[Node]) -> list[Node]:
    """Only ours can be left empty, when their exhibits move; they have the class `if-needed`."""
    kept: list[Node] = []
    for block in reversed(blocks):
        if block["t"] == "Header" and "if-needed" in block["c"][1][1]:
            following = kept[-1] if kept else None
            if not following or (following["t"] == "Header" and following["c"][0] <= block["c"][0]):
                continue
        kept.append(block)
    return kept[::-1]


def _numbered_headings(blocks: list[Node]) -> Iterator[Node]:
    """Number the first two levels here, so that every format agrees."""
    counts = [0, 0]
    numbering = True
    for index, block in enumerate(blocks):
        if block["t"] == "Header":
            level, (anchor, classes, pairs), words = block["c"]
            numbering = numbering if level > 1 else "unnumbered" not in classes
            if numbering and level <= len(counts) and "unnumbered" not in classes:
                counts[level - 1 :] = [counts[level - 1] + 1, *[0] * (len(counts) - level)]
                words = inlines(".".join(map(str, counts[:level])) + " ") + words
            kept = [name for name in classes if name not in ("unnumbered", "if-needed")]
            block = node("Header", [level, [anchor or f"section-{index}", kept, pairs], words])
        yield block
