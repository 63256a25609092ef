"""Released animals, and what their tags recorded."""

from sharkmort.study.kind import Kind, RowRule
from sharkmort.study.one_row import OneRow
from sharkmort.topic_list import imported_when_called
from sharkmort.topics.discards.kinds.observer import SEX_CODES

adapt_depths = imported_when_called("sharkmort.topics.tags.makers", "adapt_depths")
adapt_summary = imported_when_called("sharkmort.topics.tags.makers", "adapt_summary")
neighbours = imported_when_called("sharkmort.topics.tags.makers.tag_ids", "neighbours")

_DEPTHS = ("depth_m", "min_depth_m", "max_depth_m")

KINDS = [
    Kind(
        "tags",
        required=("tag",),
        numbered="tag",
        aliases={"tag": ("ptt", "tag_id"), "recaptured_at": ("recapture_date", "date_recaptured")},
        codes={
            "cause": {"catch": ("catch-related", "capture"), "natural": (), "unknown": ()},
            "sex": SEX_CODES,
            "life_stage": {"juvenile": ("immature",), "adult": ("mature",)},
        },
        # A check refuses negative days, so that the message can name the animal.
        signed=("days",),
        derived={"days": "(epoch(ended_at) - epoch(released_at)) / 86400"},
        adapt=adapt_summary,
        one_row=OneRow("tag", ("tag",), remedy="Give each animal its own id"),
    ),
    Kind(
        "depths",
        required=("tag", "time"),
        aliases={
            "tag": ("ptt", "tag_id"),
            "time": ("date_time", "timestamp"),
            "depth_m": ("depth",),
            "min_depth_m": ("min_depth",),
            "max_depth_m": ("max_depth",),
        },
        # Sensors read a little below zero in air.
        signed=(*_DEPTHS, "elevation_m"),
        derived={"depth_m": "0 - elevation_m"},
        row_rules=tuple(
            RowRule(
                f"{depth} not between -50 and 11000",
                depth,
                "This is not a depth in the sea, in metres and positive downwards",
                'Mend it; if depths count as negative, say columns = { elevation_m = "HEADER" }',
            )
            for depth in _DEPTHS
        ),
        merges=True,
        adapt=adapt_depths,
        neighbours=neighbours,
    ),
    Kind(
        "tag_deployments",
        required=("tag",),
        merges=True,
        adapt=adapt_summary,
        neighbours=neighbours,
    ),
    Kind(
        "maturity_lengths",
        required=("species", "sex", "fork_length_cm"),
        aliases={"fork_length_cm": ("fork_length_50pct_mature_cm", "length_at_maturity_cm")},
        codes={"sex": {sex: SEX_CODES[sex] for sex in ("female", "male")}},
        one_row=OneRow(
            "length at maturity", ("species", "sex"), remedy="Keep one, or choose with `where`"
        ),
    ),
]
