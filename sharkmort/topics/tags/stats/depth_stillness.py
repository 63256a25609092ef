"""Finds the stretches of a depth record in which the tag lay still below the surface."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from sharkmort.topics.tags.stats.depth_record import (
    HOUR,
    DepthRecord,
    Floats,
    Thresholds,
    group_starts,
)

MIN_READINGS = 4
SPIKE_NEIGHBOURS = 10


@dataclass(frozen=True)
class Stretch:
    first: int
    last: int
    least_m: float
    greatest_m: float
    observed_hours: float
    exact_hours: float  # those of them in which the sensor could have shown a movement

    def less(self, hours: float) -> "Stretch":
        observed, exact = self.observed_hours - hours, self.exact_hours - hours
        return replace(self, observed_hours=observed, exact_hours=exact)


def still_stretches(record: DepthRecord, limits: Thresholds, min_hours: float) -> list[Stretch]:
    """In order of time. A long gap neither breaks a stretch nor counts towards its length."""
    least, greatest = _without_spikes(record, limits)
    if record.error.any():
        least, greatest = _narrowed(record, least, greatest, limits)
    starts = group_starts(np.floor(record.time / HOUR))
    ends = np.append(starts[1:], len(record)) - 1
    lows, highs = np.minimum.reduceat(least, starts), np.maximum.reduceat(greatest, starts)
    flat = (highs - lows <= limits.tolerance(lows)) & (lows > limits.surface_m)
    until = record.time[ends] + record.span[ends]
    stretches = []
    for first, last, low, high in _runs(np.flatnonzero(flat).tolist(), lows, highs, limits):
        # The hours on either side may add up to an hour each.
        if until[last] - record.time[starts[first]] >= (min_hours - 2) * HOUR:
            stretch = _widened(record, int(starts[first]), int(ends[last]), low, high, limits)
            is_read = stretch.last - stretch.first + 1 >= MIN_READINGS or record.span[stretch.last]
            if is_read and stretch.observed_hours >= min_hours:
                stretches.append(stretch)
    return stretches[::-1]


def _narrowed(
    record: DepthRecord, least: Floats, greatest: Floats, limits: Thresholds
) -> tuple[Floats, Floats]:
    """The least movement that coarsely coded depths prove. A carcass may flicker between bins."""
    is_coarse = record.error > limits.tolerance(greatest)
    is_reading = record.span == 0
    slack = np.where(is_coarse == is_reading, record.error, 0)
    # Coarse extremes come from a moment of the day, and a bin that reaches the surface may be it.
    shows_nothing = (is_coarse & ~is_reading) | ~record.deeper_than(limits.surface_m)
    return np.where(shows_nothing, 0, least + slack), greatest - slack


def _runs(
    hours: list[int], lows: Floats, highs: Floats, limits: Thresholds
) -> Iterator[tuple[int, int, float, float]]:
    """Flat hours that follow each other at one depth, from the end of the record backwards."""
    if not hours:
        return
    first = last = hours[-1]
    low, high = lows[last], highs[last]
    for hour, least, greatest in zip(
        hours[::-1], lows[hours[::-1]].tolist(), highs[hours[::-1]].tolist(), strict=True
    ):
        low_then, high_then = min(low, least), max(high, greatest)
        if hour >= first - 1 and high_then - low_then <= limits.tolerance(low_then):
            first, low, high = hour, low_then, high_then
        else:
            yield first, last, low, high
            first, last, low, high = hour, hour, least, greatest
    yield first, last, low, high


def _widened(
    record: DepthRecord, first: int, last: int, low: float, high: float, limits: Thresholds
) -> Stretch:
    """From whole hours out to the first and last reading at that depth."""
    slack = limits.tolerance(low)

    def is_level(row: int) -> bool:
        within = high - slack <= record.least[row] and record.greatest[row] <= low + slack
        return bool(within and not record.span[row] and record.least[row] > limits.surface_m)

    while first > 0 and is_level(first - 1):
        first -= 1
    while last + 1 < len(record) and is_level(last + 1):
        last += 1
    gaps = record.gaps[first:last]
    seen = gaps[gaps <= record.longest_bridged_gap(limits)].sum()
    seen += record.span[first : last + 1].sum()
    hours, rows = float(seen) / HOUR, record[first : last + 1]
    exact = float(np.mean(rows.error <= limits.tolerance(rows.greatest)))
    if low > high:  # its margins of error leave it no range
        low = high = (low + high) / 2
    return Stretch(first, last, float(low), float(high), hours, exact * hours)


def _without_spikes(record: DepthRecord, limits: Thresholds) -> tuple[Floats, Floats]:
    """A lone wild reading among level ones is a fault in transmission, not a dive."""
    depth, reach = record.greatest, SPIKE_NEIGHBOURS
    steps = np.abs(np.diff(depth))
    jumps = steps > limits.flat_range_m
    rows = np.flatnonzero(jumps[:-1] & jumps[1:]) + 1
    rows = rows[(rows >= reach) & (rows < len(depth) - reach)]
    rows = rows[record.span[rows] == 0]
    for offset in (1, *range(2, reach + 1), *range(-reach, -1)):
        beside = depth[rows - 1]
        rows = rows[np.abs(depth[rows + offset] - beside) <= limits.tolerance(beside)]
        if not len(rows):
            return record.least, record.greatest
    least, greatest = record.least.copy(), depth.copy()
    least[rows] = greatest[rows] = depth[rows - 1]
    return least, greatest
