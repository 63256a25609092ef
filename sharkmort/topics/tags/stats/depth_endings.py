"""Tells from a depth record how it ended: in a death, a shed tag, or a pop-up."""

from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

import numpy as np

from sharkmort.topics.tags.stats.depth_record import (
    DAY,
    HOUR,
    DepthRecord,
    Thresholds,
    group_starts,
)
from sharkmort.topics.tags.stats.depth_stillness import Stretch, still_stretches

# Why a tag says that it let go.
Trigger: TypeAlias = Literal["schedule", "depth", "loose", "early"]

MAX_ASCENT = 6 * HOUR  # a freed tag rises from any depth in far less
MIN_PLUNGE_M = 200.0
MIN_SINKING_READINGS = 3
MAX_STRAY_READINGS = 2


@dataclass(frozen=True)
class PopUp:
    time: float
    trigger: Trigger


@dataclass(frozen=True)
class Ending:
    """`pattern` names what was seen; `time` is that of the death, or the end of follow-up."""

    pattern: str
    time: float | None
    stretch: Stretch | None = None
    peak_m: float | None = None
    last_moved: float | None = None  # the row before a death; None if the record opens with it
    last_submerged: float | None = None
    surfaced: float | None = None  # from when the tag stayed at the surface
    rest: Stretch | None = None  # the longest stillness after which the animal swam on


def find_ending(record: DepthRecord, limits: Thresholds, pop_up: PopUp | None) -> Ending:
    """The record must stop at the pop-up, if there was one."""
    last = _last_submerged(record, limits)
    if last is None:
        if pop_up and not len(record) and pop_up.trigger in ("schedule", "depth"):
            return Ending("pop_up" if pop_up.trigger == "schedule" else "too_deep", pop_up.time)
        return Ending("never_dived" if len(record) else "no_depths", None)
    stretches = still_stretches(record[: last + 1], limits, limits.flat_hours / 2)
    peak = _start_of_ascent(record, last, limits)
    final = [s for s in stretches if not _moves_after(s, stretches, record, peak, limits)]
    ending = _on_bottom(record, final, limits)
    if not ending or ending.pattern != "bottom":
        sinking = _sinking(record, peak, last, limits, pop_up)
        ending = (
            sinking
            if sinking and sinking.pattern != "plunge"
            else ending or sinking or _survival(record, last, limits, pop_up)
        )
    rests = [s for s in stretches if s not in final and _is_deathlike(s, limits)]
    return replace(
        ending,
        last_submerged=float(record.time[last]),
        surfaced=float(record.time[last + 1]) if last + 1 < len(record) else None,
        rest=max(rests, key=lambda stretch: stretch.observed_hours, default=None),
    )


def _last_submerged(record: DepthRecord, limits: Thresholds) -> int | None:
    """A lone deep reading with a long float on either side is a fault in transmission."""
    rows = np.flatnonzero(record.greatest - record.error > limits.surface_m)
    long = limits.surface_hours * HOUR
    for count in range(len(rows), 0, -1):
        row, before = rows[count - 1], rows[count - 2] if count > 1 else -1
        floated = record.time[row - 1] - record.time[before + 1] if row - before > 1 else 0
        if record.span[row] or floated < long or row == len(record) - 1:
            return int(row)
    return None


def _start_of_ascent(record: DepthRecord, last: int, limits: Thresholds) -> int:
    """The deepest row from which the tag only rose. Of extremes, the last day or its eve."""
    if record.span[last]:
        eve = max(last - 1, 0)
        held = 0.9 * record.greatest[eve] <= record.greatest[last] < record.greatest[eve]
        return eve if held and record.span[eve] else last
    first = int(np.searchsorted(record.time, record.time[last] - MAX_ASCENT))
    backwards = record.greatest[first : last + 1][::-1]
    deepest = np.maximum.accumulate(backwards)
    turns = np.flatnonzero(backwards < deepest - limits.tolerance(deepest))
    return last - int(np.argmax(backwards[: turns[0] if len(turns) else None]))


def _is_deathlike(stretch: Stretch, limits: Thresholds) -> bool:
    return stretch.observed_hours >= limits.flat_hours and stretch.least_m >= limits.bottom_m


def _moves_after(
    stretch: Stretch, stretches: list[Stretch], record: DepthRecord, peak: int, limits: Thresholds
) -> bool:
    """Whether the animal swam on. A carcass may shift to another depth and lie still there."""
    after = record[stretch.last + 1 : peak + 1]
    moving = np.ones(len(after), dtype=bool)
    for later in stretches:
        if later.first > stretch.first:
            moving[max(later.first - stretch.last - 1, 0) : later.last - stretch.last] = False
    # Extremes from coarse messages show a carcass only by their greatest depth.
    slack = limits.tolerance(stretch.greatest_m) + after.error
    is_level = np.abs(after.greatest - stretch.greatest_m) <= slack
    stays_down = after.least >= stretch.least_m / 2
    stays_down[-1:] = True
    is_level[-1:] = after.greatest[-1:] <= stretch.greatest_m + slack[-1:]
    if np.any(moving & (after.span > 0) & ~(is_level & stays_down)):
        return True
    strays = np.count_nonzero(moving & (after.span == 0))
    return bool(strays > max(MAX_STRAY_READINGS, 0.002 * len(after)))


def _on_bottom(record: DepthRecord, final: list[Stretch], limits: Thresholds) -> Ending | None:
    if not final:
        return None
    deaths = [stretch for stretch in final if _is_deathlike(stretch, limits)]
    stretch = (deaths or final)[0]
    return Ending(
        "bottom" if deaths else "briefly_still",
        float(record.time[stretch.first]),
        stretch=stretch,
        last_moved=_time_before(record, stretch.first),
    )


def _sinking(
    record: DepthRecord, peak: int, last: int, limits: Thresholds, pop_up: PopUp | None
) -> Ending | None:
    """A last descent, after which the tag did nothing but rise and float."""
    trigger = pop_up.trigger if pop_up else None
    peak_m = float(record.greatest[peak])
    start, is_cut = _start_of_descent(record, peak, limits)
    ending = Ending(
        "sinking", float(record.time[start]), peak_m=peak_m, last_moved=_time_before(record, start)
    )
    is_steady = bool(record.span[peak]) or (
        peak - start + 1 >= MIN_SINKING_READINGS and (is_cut or record.least[start] <= peak_m / 2)
    )
    is_deep = peak_m - record.error[peak] >= limits.release_depth_m
    if pop_up and trigger == "depth":
        return ending if is_deep else Ending("too_deep", pop_up.time)
    if trigger == "schedule":
        return None
    ends_there = record.greatest[-1] >= 0.9 * peak_m
    has_surfaced = last + 1 < len(record)
    if is_deep and is_steady and (has_surfaced or ends_there):
        return ending
    floats = has_surfaced and _seconds_afloat(record, last) >= limits.surface_hours * HOUR
    stops_sinking = ends_there and not record.span[peak]
    if is_deep or (is_steady and (floats or stops_sinking) and _is_plunge(record, start, peak_m)):
        return replace(ending, pattern="plunge")
    return None


def _start_of_descent(record: DepthRecord, peak: int, limits: Thresholds) -> tuple[int, bool]:
    """The row from which the tag only sank, and whether the readings before it are missing."""
    if record.span[peak]:
        return peak, False
    first = int(np.searchsorted(record.time, record.time[peak] - DAY))
    gaps = np.flatnonzero(
        (record.gaps[first:peak] > record.longest_bridged_gap(limits))
        | (record.span[first:peak] > 0)
    )
    first += int(gaps[-1]) + 1 if len(gaps) else 0
    backwards = record.greatest[first : peak + 1][::-1]
    shallowest = np.minimum.accumulate(backwards)
    turns = np.flatnonzero(backwards > shallowest + limits.tolerance(shallowest))
    descent = backwards[: turns[0] if len(turns) else None]
    top = float(descent.min())
    start = peak - int(np.argmax(descent <= top + limits.tolerance(top)))
    return start, not len(turns) and start == first


def _is_plunge(record: DepthRecord, start: int, peak_m: float) -> bool:
    """Whether a dive is the record's deepest, and twice as deep as a usual day's."""
    if peak_m < MIN_PLUNGE_M or start == 0:
        return peak_m >= MIN_PLUNGE_M
    days = group_starts(np.floor(record.time[:start] / DAY))
    maxima = np.maximum.reduceat(record.greatest[:start], days)
    return bool(peak_m > maxima.max() and peak_m >= 2 * np.median(maxima))


def _seconds_afloat(record: DepthRecord, last: int) -> float:
    if last + 1 == len(record):
        return 0.0
    return float(record.time[-1] + record.span[-1] - record.time[last + 1])


def _survival(record: DepthRecord, last: int, limits: Thresholds, pop_up: PopUp | None) -> Ending:
    trigger = pop_up.trigger if pop_up else None
    has_surfaced = last + 1 < len(record)
    floats = _seconds_afloat(record, last) >= limits.surface_hours * HOUR
    if floats or trigger == "loose" or (trigger == "early" and has_surfaced):
        # Nothing is known of the animal during a gap before the float.
        is_seen = has_surfaced and record.gaps[last] <= record.longest_bridged_gap(limits)
        return Ending("shed", float(record.time[last + 1 if is_seen else last]))
    if pop_up and trigger == "schedule":
        return Ending("pop_up", pop_up.time)
    return Ending("early_release" if pop_up else "end_of_record", float(record.time[-1]))


def _time_before(record: DepthRecord, row: int) -> float | None:
    return float(record.time[row - 1] + record.span[row - 1]) if row else None
