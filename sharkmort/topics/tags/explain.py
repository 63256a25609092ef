"""From a tag's fate down to its entry and its depths."""

from sharkmort.store.queries import Row
from sharkmort.tracing.results import Result
from sharkmort.tracing.tree import Node, Trace, say


def tag_fates(trace: Trace, row: Row) -> Node:
    readings = "select file, line from depths where study = $study and tag = $tag"
    return say(
        "Tag {tag}: {fate} after {days} days. {evidence}",
        row,
        trace.rule("fates", row["rule"]),
        trace.places("Entry", [row]),
        trace.places("Depths", trace.query(readings, tag=row["tag"])),
    )


RESULTS = [Result(tag_fates, ("tag",), ("days", "recovery_days"), rank=60)]
