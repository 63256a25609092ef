"""All that one tag's files show: the ending, recovery and cause, and their grounds in words."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from sharkmort.topics.tags.stats import dive_recovery
from sharkmort.topics.tags.stats.depth_endings import Ending, PopUp, Trigger, find_ending
from sharkmort.topics.tags.stats.depth_record import DAY, HOUR, DepthRecord, Thresholds, merged
from sharkmort.topics.tags.stats.dive_recovery import DiveDays, Recovery

# For each pattern of an ending: the event, and whether the animal died.
EVENTS: dict[str, tuple[str, bool | None]] = {
    "bottom": ("bottom", True),
    "sinking": ("sinking", True),
    "too_deep": ("sinking", True),
    "shed": ("shed", False),
    "pop_up": ("pop_up", False),
    "end_of_record": ("end_of_record", False),
}
_TRIGGERS: dict[str, Trigger] = {
    "interval": "schedule",
    "schedule": "schedule",
    "deep": "depth",
    "float": "loose",
    "pin": "loose",
}
LONG_GAP = 30 * DAY


@dataclass(frozen=True)
class Finding:
    event: str
    died: bool | None
    cause: str | None
    left_censored: bool
    released: float | None
    ending: Ending
    recovery: Recovery
    dives: DiveDays
    readings: int
    evidence: str
    doubt: str | None


def as_datetime(seconds: float | None) -> datetime | None:
    return None if seconds is None else datetime(1970, 1, 1) + timedelta(seconds=seconds)


def examine(
    readings: DepthRecord,
    extremes: DepthRecord,
    limits: Thresholds,
    *,
    released: float | None = None,
    popped: float | None = None,
    release_type: str | None = None,
) -> Finding:
    """Without a time of release, the record's start stands for it."""
    pop_up = None if popped is None else PopUp(popped, _trigger(release_type))
    whole = merged(readings, extremes)
    release = released if released is not None else float(whole.time[0]) if len(whole) else None
    record = _while_attached(whole, release, popped)
    if released is None and not len(record):
        release = None  # every reading is from after the pop-up
    ending = find_ending(record, limits, pop_up)
    event, died = EVENTS.get(ending.pattern, ("unclear", None))
    start = release or 0.0
    end = -np.inf if ending.time is None else ending.time
    alive = record.between(start, end if died is False else end - 1e-3).readings()
    dives = dive_recovery.dive_days(alive, start, limits.bin_hours)
    if died and end - start <= min(limits.catch_days, 1) * DAY:
        recovery = Recovery(None, "It died at release")
    elif not len(readings):
        recovery = Recovery(None, "Recovery needs a series of readings, not daily extremes")
    else:
        recovery = dive_recovery.find_recovery(alive, dives, start, limits, died=bool(died))
    sentences = list(_evidence(ending, record, limits, pop_up))
    cause = None
    if died and release is not None:
        cause, grounds = dive_recovery.suggest_cause(alive, dives, recovery, start, end, limits)
        sentences.append(f"Suggested cause: {cause}, as {grounds}.")
    doubts = _doubts(ending, whole, record, limits, pop_up, is_release_known=released is not None)
    return Finding(
        event=event,
        died=died,
        cause=cause,
        left_censored=ending.pattern in ("bottom", "sinking")
        and ending.last_moved is None
        and end - start > limits.max_gap_hours * HOUR,
        released=release,
        ending=ending,
        recovery=recovery,
        dives=dives,
        readings=len(record),
        evidence=" ".join(sentences),
        doubt=" ".join(doubts) or None,
    )


def _trigger(release_type: str | None) -> Trigger:
    """A pop-up of no stated type cannot be taken for one on schedule."""
    spelled = (release_type or "").casefold()
    return next((trigger for word, trigger in _TRIGGERS.items() if word in spelled), "early")


def _while_attached(whole: DepthRecord, release: float | None, popped: float | None) -> DepthRecord:
    """The extremes of the day of release count from the release."""
    if release is None:
        return whole
    first = int(np.searchsorted(whole.time + whole.span, release + 1e-3 * whole.span.any()))
    first -= bool(first and whole.time[first - 1] == release)
    record = whole[first:].between(-np.inf, np.inf if popped is None else popped)
    if not len(record) or record.time[0] >= release:
        return record
    time = np.maximum(record.time, release)
    span = record.span - (time - record.time)
    return DepthRecord(time, record.least, record.greatest, record.error, span)


def _when(seconds: float | None) -> str:
    moment = as_datetime(seconds)
    return f"{moment.day} {moment:%b %Y %H:%M}" if moment else "an unknown time"


def _stillness(ending: Ending, record: DepthRecord, *, rest: bool = False) -> str:
    stretch = ending.rest if rest else ending.stretch
    assert stretch is not None
    depths = dict.fromkeys(f"{depth:,.0f}" for depth in (stretch.least_m, stretch.greatest_m))
    start = record.time[stretch.first]
    hours = (record.time[stretch.last] + record.span[stretch.last] - start) / HOUR
    return f"at {' to '.join(depths)} m for {hours:,.0f} hours from {_when(start)}"


def _evidence(
    ending: Ending, record: DepthRecord, limits: Thresholds, pop_up: PopUp | None
) -> Iterator[str]:
    at, popped = _when(ending.time), _when(pop_up.time if pop_up else None)
    if ending.stretch:
        yield f"Lay {_stillness(ending, record)}, and did not swim again."
    elif ending.peak_m is not None:
        yield f"Sank to {ending.peak_m:,.0f} m from {at}, and did not swim again."
    else:
        how = "shed" if pop_up else "shed, or popped up"
        yield {
            "shed": f"Swam until {at}; the tag was {how}.",
            "pop_up": f"No sign of death before the tag popped up on schedule at {popped}.",
            "end_of_record": f"Still swimming when the record ends at {at}.",
            "too_deep": f"The tag reports that it let go at its depth limit at {popped}.",
            "early_release": f"The tag let go at {popped}, and the depths do not show why.",
            "never_dived": f"The tag never went below {limits.surface_m:g} m.",
            "no_depths": "There are no depths from release to pop-up.",
        }[ending.pattern]
    gap = (ending.time or 0) - (ending.last_moved or np.inf)
    if gap > record.longest_bridged_gap(limits):
        yield f"No depths were received in the {gap / HOUR:,.0f} hours before."
    if ending.surfaced is not None and ending.pattern not in ("pop_up", "end_of_record"):
        yield f"The tag was at the surface from {_when(ending.surfaced)}."


def _doubts(
    ending: Ending,
    whole: DepthRecord,
    record: DepthRecord,
    limits: Thresholds,
    pop_up: PopUp | None,
    *,
    is_release_known: bool,
) -> Iterator[str]:
    if ending.pattern == "briefly_still":
        yield "The last stillness is too short or too shallow to show a death."
    if ending.pattern == "plunge":
        yield "The last dive may be a sinking carcass or a live dive."
    if ending.rest:
        yield f"It lay {_stillness(ending, record, rest=True)}, and then moved again."
    if ending.last_submerged is None:
        return
    if EVENTS.get(ending.pattern, ("", None))[1] is False:
        last_day = record.between(ending.last_submerged - DAY, ending.last_submerged - 2 * HOUR)
        seen = last_day.time[-1] - last_day.time[0] if len(last_day) else 0
        if seen > max(DAY / 2, limits.flat_hours * HOUR):
            low, high = float(last_day.least.min()), float(last_day.greatest.max())
            if low >= limits.bottom_m and high - low <= 3 * limits.tolerance(low):
                yield f"It kept to between {low:,.0f} and {high:,.0f} m on its last day."
        unseen = (ending.surfaced or ending.time or 0) - ending.last_submerged
        if unseen > 2 * DAY:
            yield f"No dives were received from the last {unseen / DAY:,.0f} days."
    if len(record) > 1 and record.gaps.max() > LONG_GAP:
        yield f"A gap of {record.gaps.max() / DAY:,.0f} days may part two deployments."
    is_under = whole.greatest - whole.error > limits.surface_m
    if not is_release_known and whole.time[np.argmax(is_under)] - whole.time[0] > DAY:
        yield "The record opens with over a day at the surface, perhaps before release."
    if pop_up and np.count_nonzero(is_under & (whole.time > pop_up.time + DAY)) > 2:
        yield "Diving goes on after the reported pop-up, and was left out."
