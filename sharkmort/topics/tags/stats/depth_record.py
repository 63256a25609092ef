"""One tag's readings and daily extremes, merged in order of time."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Depth = TypeVar("Depth", float, Floats)

HOUR = 3600.0
DAY = 86400.0


@dataclass(frozen=True)
class Thresholds:
    """The keys of `[[fates]]`, which the table stored_fate_settings describes."""

    flat_hours: float
    flat_range_m: float
    bottom_m: float
    surface_m: float
    surface_hours: float
    release_depth_m: float
    max_gap_hours: float
    bin_hours: int
    shallow_m: float
    shallow_share: float
    recovery_window_days: int
    separation: str
    catch_days: float
    normal_days: float
    zero_offset_m: float

    def tolerance(self, depth: Depth) -> Depth:
        """The range that counts as no movement. Sensors are good to about 1% of the reading."""
        return self.flat_range_m + 0.01 * depth


@dataclass(frozen=True)
class DepthRecord:
    """Times are in seconds. A reading has a `span` of 0, and `least` equal to `greatest`."""

    time: Floats
    least: Floats
    greatest: Floats
    error: Floats  # the maker's margin on `greatest`
    span: Floats

    def __len__(self) -> int:
        return len(self.time)

    def __getitem__(self, rows: slice | NDArray[np.intp] | NDArray[np.bool_]) -> Self:
        columns = (self.time, self.least, self.greatest, self.error, self.span)
        return type(self)(*(column[rows] for column in columns))

    def between(self, start: float, end: float) -> Self:
        """Ends included."""
        first, stop = np.searchsorted(self.time, start), np.searchsorted(self.time, end, "right")
        return self[int(first) : int(stop)]

    def overlapping(self, start: float, end: float) -> Self:
        return self[(self.time < end) & (self.time + self.span > start)]

    def raised(self, metres: float) -> Self:
        if not metres:
            return self
        return replace(self, least=self.least - metres, greatest=self.greatest - metres)

    def deeper_than(self, depth_m: float) -> NDArray[np.bool_]:
        return self.greatest - self.error > depth_m

    def daily_maxima(self) -> tuple[Floats, Floats]:
        """Each calendar day with rows, and its greatest depth."""
        if not len(self):
            return self.time, self.greatest
        days = np.floor(self.time / DAY)
        starts = group_starts(days)
        return days[starts], np.maximum.reduceat(self.greatest, starts)

    def readings(self) -> Self:
        return self[self.span == 0] if self.span.any() else self

    @cached_property
    def gaps(self) -> Floats:
        """The unobserved time after each row but the last."""
        return np.diff(self.time) - self.span[:-1]

    @cached_property
    def usual_gap(self) -> float:
        sample = self.gaps[:: len(self) // 500 + 1]
        return float(np.median(sample)) if len(sample) else 0.0

    def longest_bridged_gap(self, limits: Thresholds) -> float:
        """A tag that samples every six hours has no gaps at that spacing."""
        return max(limits.max_gap_hours * HOUR, min(1.5 * self.usual_gap, DAY))


def from_readings(
    time: Floats, depth: Floats, error: Floats | None = None
) -> tuple[DepthRecord, int]:
    """Each time once, at its most exact depth; and how many times had depths that disagree."""
    conflicts = 0
    error = np.zeros(len(time)) if error is None else error
    if np.any(time[1:] <= time[:-1]):
        order = np.lexsort((-depth, error, time))
        starts = group_starts(time[order])
        least = np.minimum.reduceat((depth + error)[order], starts)
        greatest = np.maximum.reduceat((depth - error)[order], starts)
        conflicts = int(np.count_nonzero(greatest - least > 1))
        time, depth, error = (column[order[starts]] for column in (time, depth, error))
    return DepthRecord(time, depth, depth, error, np.zeros(len(time))), conflicts


def from_extremes(time: Floats, least: Floats, greatest: Floats, error: Floats) -> DepthRecord:
    """Each row lasts until the next, or a day. Of rows at one time, the most exact is taken."""
    order = np.lexsort((least, -greatest, error, time))
    order = order[group_starts(time[order])]
    steps = np.diff(time[order])
    span = np.minimum(np.append(steps, steps.max() if len(steps) else DAY), DAY)[: len(order)]
    return DepthRecord(time[order], least[order], greatest[order], error[order], span)


def merged(readings: DepthRecord, extremes: DepthRecord, limits: Thresholds) -> DepthRecord:
    """Extremes stand in for days without readings.

    So do those of a day of diving whose readings are all at the surface, until the first of them.
    """
    if not len(readings) or not len(extremes):
        return readings if len(readings) else extremes
    first = np.searchsorted(readings.time, extremes.time)
    stop = np.searchsorted(readings.time, extremes.time + extremes.span)
    deepest = np.append(readings.greatest, 0)
    read_m = np.maximum.reduceat(deepest, np.column_stack([first, stop]).ravel())[::2]
    is_unshown = (read_m <= limits.surface_m) & extremes.deeper_than(2 * limits.bottom_m)
    lead = np.minimum(np.append(readings.time, np.inf)[first] - extremes.time, extremes.span)
    joins = (first == stop) | (is_unshown & (lead > HOUR))
    added = replace(extremes, span=lead)[joins]
    columns = ("time", "least", "greatest", "error", "span")
    whole = (np.insert(getattr(readings, c), first[joins], getattr(added, c)) for c in columns)
    return DepthRecord(*whole)


def group_starts(keys: Floats) -> NDArray[np.intp]:
    """Where each run of equal keys begins."""
    return np.flatnonzero(np.append(True, keys[1:] != keys[:-1])[: len(keys)])
