"""The evidence for an ending, in words."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from sharkmort.topics.tags.stats.depth_record import HOUR, DepthRecord, Thresholds
from sharkmort.topics.tags.stats.depth_stillness import Stretch
from sharkmort.topics.tags.stats.ending import Ending, PopUp


def as_datetime(seconds: float | None) -> datetime | None:
    return None if seconds is None else datetime(1970, 1, 1) + timedelta(seconds=seconds)


def when(seconds: float | None) -> str:
    moment = as_datetime(seconds)
    return f"{moment.day} {moment:%b %Y %H:%M}" if moment else "an unknown time"


def stillness(record: DepthRecord, stretch: Stretch) -> str:
    depths = dict.fromkeys(f"{depth:,.0f}" for depth in (stretch.least_m, stretch.greatest_m))
    start = record.time[stretch.first]
    hours = (record.time[stretch.last] + record.span[stretch.last] - start) / HOUR
    return f"at {' to '.join(depths)} m for {hours:,.0f} hours from {when(start)}"


def evidence(
    ending: Ending, record: DepthRecord, limits: Thresholds, pop_up: PopUp | None
) -> Iterator[str]:
    """The first sentence is the finding."""
    at, popped = when(ending.time), when(pop_up.time if pop_up else None)
    if ending.stretch:
        yield f"Lay {stillness(record, ending.stretch)}, and did not swim again."
    elif ending.peak_m is not None:
        verb = "Sank" if ending.died else "Went down"
        yield f"{verb} to {ending.peak_m:,.0f} m from {at}, and did not swim again."
        if ending.deepest_live_m:
            yield f"Its deepest dive before that was to {ending.deepest_live_m:,.0f} m."
    else:
        how = "shed" if pop_up else "shed, or popped up"
        yield {
            "shed": f"Swam until {at}; the tag was {how}.",
            "pop_up": f"No sign of death before the tag popped up on schedule at {popped}.",
            "end_of_record": f"No sign of death before the record ends at {at}.",
            "recaptured": f"It was recaptured, and followed until {at}.",
            "too_deep": f"The tag reports that it let go at its depth limit at {popped}.",
            "early_release": f"The tag let go at {popped}, and the depths do not show why.",
            "unseen": f"The depths after {at} are too few to show why the tag rose.",
            "conflict": "Its files disagree.",
            "never_dived": f"The tag never went below {limits.surface_m:g} m.",
            "no_depths": "There are no depths from release to pop-up.",
        }[ending.pattern]
    if ending.time is not None and ending.last_moved is not None:
        gap = ending.time - ending.last_moved
        if gap > record.longest_bridged_gap(limits):
            yield f"No depths were received in the {gap / HOUR:,.0f} hours before."
    if ending.surfaced is not None and ending.pattern not in ("pop_up", "end_of_record"):
        yield f"The tag was at the surface from {when(ending.surfaced)}."
