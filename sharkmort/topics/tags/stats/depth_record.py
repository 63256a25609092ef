"""One tag's readings and daily extremes, merged in order of time."""

from dataclasses import dataclass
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

    def tolerance(self, depth: Depth) -> Depth:
        """The range that counts as no movement. Sensors are good to about 1% of the reading."""
        return self.flat_range_m + 0.01 * depth


@dataclass(frozen=True)
class DepthRecord:
    """Times are in seconds. A reading has a `span` of 0, and `least` equal to `greatest`."""

    time: Floats
    least: Floats
    greatest: Floats
    error: Floats  # of `greatest`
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


def from_readings(time: Floats, depth: Floats) -> tuple[DepthRecord, int]:
    """Each time once, at the middle of its depths; and how many times had depths over 1 m apart."""
    conflicts = 0
    if np.any(time[1:] <= time[:-1]):
        order = np.argsort(time, kind="stable")
        starts = group_starts(time[order])
        least = np.minimum.reduceat(depth[order], starts)
        greatest = np.maximum.reduceat(depth[order], starts)
        conflicts = int(np.count_nonzero(greatest - least > 1))
        time, depth = time[order[starts]], (least + greatest) / 2
    zeros = np.zeros(len(time))
    return DepthRecord(time, depth, depth, zeros, zeros), conflicts


def from_extremes(time: Floats, least: Floats, greatest: Floats, error: Floats) -> DepthRecord:
    """Each row lasts until the next, or a day. Of rows at one time, the most exact is taken."""
    order = np.lexsort((least, -greatest, error, time))
    order = order[group_starts(time[order])]
    steps = np.diff(time[order])
    span = np.minimum(np.append(steps, steps.max() if len(steps) else DAY), DAY)[: len(order)]
    return DepthRecord(time[order], least[order], greatest[order], error[order], span)


def merged(readings: DepthRecord, extremes: DepthRecord) -> DepthRecord:
    """Extremes stand in only where there is no reading."""
    first = np.searchsorted(readings.time, extremes.time)
    unread = first == np.searchsorted(readings.time, extremes.time + extremes.span)
    if not unread.any():
        return readings
    columns = ("time", "least", "greatest", "error", "span")
    return DepthRecord(
        *(
            np.insert(getattr(readings, name), first[unread], getattr(extremes, name)[unread])
            for name in columns
        )
    )


def group_starts(keys: Floats) -> NDArray[np.intp]:
    """Where each run of equal keys begins."""
    return np.flatnonzero(np.append(True, keys[1:] != keys[:-1])[: len(keys)])
