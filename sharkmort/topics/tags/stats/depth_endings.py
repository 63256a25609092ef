"""Tells from a depth record how it ended: in a death, a shed tag, or a pop-up."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sharkmort.topics.tags.stats.depth_record import DAY, HOUR, DepthRecord, Thresholds
from sharkmort.topics.tags.stats.depth_stillness import Stretch, still_stretches
from sharkmort.topics.tags.stats.ending import Ending, PopUp
from sharkmort.topics.tags.stats.ending_words import stillness
from sharkmort.topics.tags.stats.on_bottom import held_down, odd_rest, on_bottom, split_stillness
from sharkmort.topics.tags.stats.sinking import sinking, start_of_ascent

MAX_DRIFT_M = 40.0
# Tags let go of a carcass after a day or more at one depth.
MIN_HOLD = DAY
RECENT_DAYS = 3


def find_ending(
    record: DepthRecord, extremes: DepthRecord, limits: Thresholds, pop_up: PopUp | None
) -> Ending:
    """The record stops at any pop-up. `extremes` are all of them, whether in it or not."""
    ending, last_still = _judged(record, extremes, limits, pop_up)
    if ending.died is False or not last_still or not _may_be_afloat(record, last_still, limits):
        return ending
    offset_m = last_still.least_m
    doubt = (
        f"The tag may be afloat, with a sensor that has drifted by {offset_m:.0f} m;"
        " if so, set `zero_offset_m`."
    )
    other, _ = _judged(record.raised(offset_m), extremes.raised(offset_m), limits, pop_up)
    if other.died:
        return replace(other, doubts=(*other.doubts, doubt))
    return replace(ending, pattern="still", doubts=(doubt,))


def _judged(
    record: DepthRecord, extremes: DepthRecord, limits: Thresholds, pop_up: PopUp | None
) -> tuple[Ending, Stretch | None]:
    """The ending, and the last stretch of stillness."""
    trigger = pop_up.trigger if pop_up else None
    last = _last_submerged(record, limits)
    if last is None:
        if pop_up and (trigger == "depth" or (trigger == "schedule" and not len(record))):
            return Ending("pop_up" if trigger == "schedule" else "too_deep", pop_up.time), None
        return Ending("never_dived" if len(record) else "no_depths", None), None
    afloat = record.time[-1] + record.span[-1] - record.time[min(last + 1, len(record) - 1)]
    floats = last + 1 < len(record) and afloat >= limits.surface_hours * HOUR
    let_go_early = floats or trigger in ("early", "depth")
    stretches = still_stretches(record[: last + 1], limits, limits.flat_hours / 2)
    if stretches and stretches[-1].last == len(record) - 1 and not pop_up:
        stretches[-1] = stretches[-1].less(record.span[-1] / HOUR)  # it may be a part of a day
    peak = start_of_ascent(record, last, limits)
    rests, final, nudged_hours = split_stillness(record, stretches, peak, limits)
    lying = on_bottom(record, rests, final, limits, let_go_early=let_go_early)
    if not final:
        lying = held_down(record, last, limits)
    signs = [lying]
    if not (lying and lying.died):
        signs.append(sinking(record, extremes, peak, last, limits, pop_up, floats=floats))
    if let_go_early and trigger not in ("loose", "schedule"):
        signs.append(_unseen(record, extremes, peak, last, limits, may_have_sunk=not pop_up))
    ending = max(filter(None, signs), key=lambda sign: bool(sign.died), default=None)
    ending = ending or _survival(record, last, limits, pop_up, floats=floats)
    doubts = list(ending.doubts)
    if ending.died and nudged_hours > limits.flat_hours / 4:
        doubts.append(f"It was moved for {nudged_hours:,.0f} hours after that, perhaps dragged.")
    if rest := odd_rest(rests, limits):
        doubts.append(f"It lay {stillness(record, rest)}, and then moved again.")
    if ending.died is False and not rests:
        doubts += _narrow_last_day(record, last, limits)
    return replace(
        ending,
        last_submerged=float(record.time[last]),
        surfaced=float(record.time[last + 1]) if last + 1 < len(record) else None,
        doubts=tuple(doubts),
    ), (stretches[-1] if stretches else None)


def _last_submerged(record: DepthRecord, limits: Thresholds) -> int | None:
    """A lone deep reading with a long float on either side is a fault in transmission."""
    rows = np.flatnonzero(record.deeper_than(limits.surface_m))
    long = limits.surface_hours * HOUR
    for count in range(len(rows), 0, -1):
        row, before = rows[count - 1], rows[count - 2] if count > 1 else -1
        floated = record.time[row - 1] - record.time[before + 1] if row - before > 1 else 0
        if record.span[row] or floated < long or row == len(record) - 1:
            return int(row)
    return None


def _may_be_afloat(record: DepthRecord, still: Stretch, limits: Thresholds) -> bool:
    """The sea floor is below an animal's swimming, and a drifted surface is above it."""
    if still.least_m > MAX_DRIFT_M or still.last < len(record) - 1 or not still.first:
        return False
    eve = record[: still.first].between(record.time[still.first - 1] - DAY, np.inf)
    is_top = eve.least.min() >= still.least_m - limits.flat_range_m
    return bool(is_top and eve.greatest.max() > still.greatest_m + 2 * limits.flat_range_m)


def _unseen(
    record: DepthRecord,
    extremes: DepthRecord,
    peak: int,
    last: int,
    limits: Thresholds,
    *,
    may_have_sunk: bool,
) -> Ending | None:
    """A death that could have passed unrecorded just before the tag rose."""
    if record.span[peak] and not peak:  # one day's extremes show nothing of its life
        return Ending("unseen", float(record.time[0]))
    near = record.gaps[last : int(np.searchsorted(record.time, record.time[last] + HOUR / 3))]
    for row in (last + int(np.argmax(near)) if len(near) else last, peak - 1):
        if not 0 <= row < len(record) - 1:
            continue
        gap, until = record.gaps[row], record.time[row + 1]
        if row < last and record.span[peak]:
            # A carcass keeps one greatest depth from the day of death to the day of the rise.
            step_m = abs(record.greatest[row] - record.greatest[peak])
            slack_m, error_m = limits.tolerance(record.greatest[peak]), record.error[peak]
            is_level = step_m <= max(slack_m, 2 * error_m if error_m <= slack_m else 0)
            # Without that sign, the sea floor is taken to be about as deep as its recent days.
            earlier = record[:row].daily_maxima()[1][-RECENT_DAYS:]
            floor_m = 0.8 * np.median(earlier) if len(earlier) else 0
            is_hidden = is_level or (gap >= MIN_HOLD and record.greatest[peak] >= floor_m)
        else:
            days = extremes.overlapping(until - gap, until)
            known = np.minimum(days.time + days.span, until) - np.maximum(days.time, until - gap)
            is_lost = gap > record.longest_bridged_gap(limits) and gap - known.sum() > HOUR
            is_hidden = gap >= MIN_HOLD or (may_have_sunk and is_lost)
        if is_hidden:
            alive = float(record.time[row])
            return Ending("unseen", alive, last_alive=alive)
    return None


def _survival(
    record: DepthRecord, last: int, limits: Thresholds, pop_up: PopUp | None, *, floats: bool
) -> Ending:
    trigger = pop_up.trigger if pop_up else None
    has_surfaced = last + 1 < len(record)
    if floats or trigger == "loose" or (trigger == "early" and has_surfaced):
        # Nothing is known of the animal during a gap before the float.
        is_seen = has_surfaced and record.gaps[last] <= record.longest_bridged_gap(limits)
        return Ending("shed", float(record.time[last + 1 if is_seen else last]))
    if pop_up and trigger == "schedule":
        return Ending("pop_up", pop_up.time)
    end = float(record.time[-1])
    return Ending("early_release" if pop_up else "end_of_record", end, last_alive=end)


def _narrow_last_day(record: DepthRecord, last: int, limits: Thresholds) -> Iterator[str]:
    day = record.between(record.time[last] - DAY, record.time[last] - 2 * HOUR)
    if len(day) and day.time[-1] - day.time[0] > max(DAY / 2, limits.flat_hours * HOUR):
        low, high = float(day.least.min()), float(day.greatest.max())
        if low >= limits.bottom_m and high - low <= 3 * limits.tolerance(low):
            yield f"It kept to between {low:,.0f} and {high:,.0f} m on its last day."
