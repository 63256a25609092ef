"""Published summaries of lengths."""

from sharkmort.study.kind import Kind
from sharkmort.study.one_row import OneRow

KINDS = [
    Kind(
        "length_summaries",
        one_row=OneRow(
            "mean length", ("year", "species"), remedy="Keep one, or choose with `where`"
        ),
        required=("species", "year", "mean_fork_length_cm"),
        counts=("n",),
    ),
]
