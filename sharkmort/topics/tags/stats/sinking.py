"""Tells a sinking carcass from a dive, by the dives from which the animal came back."""

from dataclasses import replace

import numpy as np

from sharkmort.topics.tags.stats.depth_record import DAY, HOUR, DepthRecord, Floats, Thresholds
from sharkmort.topics.tags.stats.ending import Ending, PopUp, ending_from, margin_over_life

MAX_ASCENT = 6 * HOUR  # a freed tag rises from any depth in far less
MIN_PLUNGE_M = 200.0
MIN_SINKING_READINGS = 3
# Few live fish pass this depth, and pop-up tags let go not far beyond it.
ABYSS_M = 1400.0
ABYSS_MARGIN = 1.25
# A dive up to this many times the deepest before it is an ordinary one.
ORDINARY_MARGIN = 1.1
MIN_UNSEEN_PLUNGE = HOUR / 2

_MAY_BE_A_DIVE = "The last dive may be a sinking carcass or a live dive."


def start_of_ascent(record: DepthRecord, last: int, limits: Thresholds) -> int:
    """The deepest row from which the tag only rose. Of extremes, the last day or its eve."""
    if record.span[last]:
        if not last or not record.span[last - 1] or record.gaps[last - 1] > HOUR:
            return last
        eve_m, last_m = record.greatest[last - 1 : last + 1]
        before_m = record.greatest[: last - 1].max(initial=0)
        is_unusual = last_m >= min(0.9 * eve_m, ORDINARY_MARGIN * before_m) and eve_m > before_m
        # A tag that let go in the abyss before midnight may have risen after it.
        is_abyss = eve_m >= max(ABYSS_M, limits.release_depth_m)
        return last - 1 if last_m < eve_m and (is_unusual or is_abyss) else last
    first = int(np.searchsorted(record.time, record.time[last] - MAX_ASCENT))
    backwards = record.greatest[first : last + 1][::-1]
    deepest = np.maximum.accumulate(backwards)
    turns = np.flatnonzero(backwards < deepest - limits.tolerance(deepest))
    return last - int(np.argmax(backwards[: turns[0] if len(turns) else None]))


def sinking(
    record: DepthRecord,
    extremes: DepthRecord,
    peak: int,
    last: int,
    limits: Thresholds,
    pop_up: PopUp | None,
    *,
    floats: bool,
) -> Ending | None:
    """A last descent, after which the tag did nothing but rise and float."""
    trigger = pop_up.trigger if pop_up else None
    peak_m, error_m = float(record.greatest[peak]), float(record.error[peak])
    start, is_cut = _start_of_descent(record, peak, limits)
    is_read = not record.span[peak]
    is_steady = not is_read or is_cut or record.least[start] <= peak_m / 2
    is_traced = is_read and is_steady and peak - start + 1 >= MIN_SINKING_READINGS
    is_followed = not is_read and peak < last and record.greatest[last] < 0.9 * peak_m
    if unseen := _unseen_plunge(record, extremes, peak, last, limits):
        before, peak_m, error_m = unseen
        start = _start_of_descent(record, before, limits)[0]
        is_read, is_steady, is_traced = False, True, False
    if peak_m < min(MIN_PLUNGE_M, limits.release_depth_m) and trigger != "depth":
        return None
    life = _dives_survived(record, extremes, start)
    deepest_m = float(life.max(initial=0))
    ending = replace(ending_from("sinking", record, start), peak_m=peak_m, deepest_live_m=deepest_m)
    unclear = replace(ending, pattern="plunge", doubts=(_MAY_BE_A_DIVE,))
    # A descent that began before midnight makes its eve deep too.
    settled_m = deepest_m if is_read else float(life[:-1].max(initial=0)) or deepest_m
    is_ordinary = peak_m <= ORDINARY_MARGIN * settled_m
    is_deep = peak_m - error_m >= limits.release_depth_m
    if pop_up and trigger == "depth":
        if is_deep:
            return unclear if is_ordinary else ending
        return _reported_too_deep(record, last, pop_up)

    let_go = floats or trigger in ("early", "loose")
    ends_there = record.greatest[-1] >= 0.9 * peak_m
    if not is_deep:
        is_record = peak_m > settled_m and (not len(life) or peak_m >= 2 * np.median(life))
        stops = let_go or (ends_there and is_traced and trigger != "schedule")
        return unclear if is_record and is_steady and stops else None
    if peak_m >= ABYSS_M:
        is_unlike_life = peak_m >= ABYSS_MARGIN * settled_m
        is_final = let_go or (trigger != "schedule" and (ends_there or last + 1 < len(record)))
    else:
        is_unlike_life = peak_m >= margin_over_life(len(life)) * deepest_m
        is_final = let_go and (is_traced or len(life) > 0)
    if is_unlike_life and is_final and not is_followed and (is_traced or not is_read or is_cut):
        conflict = "The tag reports a release on schedule, which a sinking would have forestalled."
        return replace(ending, doubts=(conflict,) if trigger == "schedule" else ())
    return unclear if not is_ordinary or (let_go and (is_traced or peak_m >= ABYSS_M)) else None


def _reported_too_deep(record: DepthRecord, last: int, pop_up: PopUp) -> Ending:
    """The descent is not in the depths, which is a conflict if they cover the time of it."""
    seen_until = float(record.time[-1] + record.span[-1])
    is_covered = seen_until >= pop_up.time - MIN_UNSEEN_PLUNGE
    doubt = "The tag reports that it went too deep, and its depths do not show it."
    alive = min(float(record.time[last]), pop_up.time)
    return Ending("too_deep", pop_up.time, last_alive=alive, doubts=(doubt,) if is_covered else ())


def _unseen_plunge(
    record: DepthRecord, extremes: DepthRecord, peak: int, last: int, limits: Thresholds
) -> tuple[int, float, float] | None:
    """A day's greatest depth that no reading shows, if the tag only rose after a gap in that day.

    Returns the row before the gap, the depth and its error.
    """
    found = []
    for row in (last, peak - 1) if len(extremes) and not record.span[last] else ():
        until = record.time[row + 1] if row + 1 < len(record) else np.inf
        if row >= 0 and until - record.time[row] >= MIN_UNSEEN_PLUNGE:
            days = extremes.overlapping(record.time[row], until)
            for start, span, depth_m, error_m in zip(
                days.time, days.span, days.greatest, days.error, strict=True
            ):
                read = record.between(start, start + span).readings()
                shown_m = (read.greatest + read.error).max(initial=0)
                if depth_m - error_m > shown_m + limits.tolerance(shown_m):
                    found.append((row, depth_m, error_m))
    deepest = max(found, key=lambda day: day[1], default=None)
    if deepest is None or deepest[1] <= record.greatest[peak]:
        return None
    return deepest[0], float(deepest[1]), float(deepest[2])


def _dives_survived(record: DepthRecord, extremes: DepthRecord, start: int) -> Floats:
    """Each day's greatest depth before the last descent, in whichever file it is."""
    days, maxima = record[:start].daily_maxima()
    other_days, others = extremes[
        extremes.time + extremes.span <= record.time[start]
    ].daily_maxima()
    shared = np.isin(other_days, days)
    np.maximum.at(maxima, np.searchsorted(days, other_days[shared]), others[shared])
    return maxima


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
