"""Published summaries of lengths."""

from sharkmort.study.kind import Kind

KINDS = [
    Kind(
        "length_summaries",
        required=("species", "year", "mean_fork_length_cm"),
        counts=("n",),
    ),
]
