"""Daily dive variance, the recovery period, and the cause that they suggest for a death."""

from dataclasses import dataclass

import numpy as np

from sharkmort.topics.tags.stats.depth_record import (
    DAY,
    HOUR,
    DepthRecord,
    Floats,
    Thresholds,
    group_starts,
)

# Keeps the logarithm finite for days without any diving; about a sensor's resolution, squared.
VARIANCE_FLOOR_M2 = 1.0
MIN_DAYS_AFTER = 2
# A last day with under this share of the usual depth range shows a decline, not an abrupt death.
MIN_LAST_DAY_RANGE = 0.25


@dataclass(frozen=True)
class DiveDays:
    """Days with readings, counted from 1. The variance is NaN with under two bins."""

    day: Floats
    bins: Floats
    variance: Floats
    least: Floats
    greatest: Floats


@dataclass(frozen=True)
class Recovery:
    days: float | None
    reason: str | None = None


def dive_days(readings: DepthRecord, release: float, bin_hours: int) -> DiveDays:
    """An amplitude is the range of a bin with two readings or more."""
    bins = np.floor((readings.time - release) / (bin_hours * HOUR))
    starts = group_starts(bins)
    if not len(starts):
        return DiveDays(bins, bins, bins, bins, bins)
    lows = np.minimum.reduceat(readings.least, starts)
    highs = np.maximum.reduceat(readings.greatest, starts)
    counted = (np.diff(np.append(starts, len(bins))) > 1).astype(float)
    days = np.floor(bins[starts] * bin_hours / 24)
    firsts = group_starts(days)
    counts = np.add.reduceat(counted, firsts)
    means = np.add.reduceat(counted * (highs - lows), firsts) / np.maximum(counts, 1)
    deviations = highs - lows - means[np.searchsorted(days[firsts], days)]
    squares = np.add.reduceat(counted * deviations**2, firsts)
    variance = np.where(counts > 1, squares / np.maximum(counts - 1, 1), np.nan)
    least, greatest = np.minimum.reduceat(lows, firsts), np.maximum.reduceat(highs, firsts)
    return DiveDays(days[firsts] + 1, counts, variance, least, greatest)


def last_day_of_recovery(day: Floats, variance: Floats, separation: str) -> float | None:
    """The day that most separates a lower mean daily variance up to it from a higher one after."""
    before = np.arange(1, len(day) - MIN_DAYS_AFTER + 1)
    after = len(day) - before
    sums = np.cumsum(variance)[: len(before)]
    mean_before, mean_after = sums / before, (variance.sum() - sums) / after
    rises = mean_after > mean_before + VARIANCE_FLOOR_M2
    if not rises.any():
        return None
    if separation == "difference":
        score = mean_after - mean_before
    else:
        # The profile log-likelihood of two means, for variances that scatter in proportion to them.
        score = -before * np.log(mean_before + VARIANCE_FLOOR_M2)
        score -= after * np.log(mean_after + VARIANCE_FLOOR_M2)
    return float(day[np.argmax(np.where(rises, score, -np.inf))])


def find_recovery(
    readings: DepthRecord, dives: DiveDays, release: float, limits: Thresholds, *, died: bool
) -> Recovery:
    """`readings` run from release to the end of follow-up."""
    first_day = readings.between(release, release + DAY - 1e-3)
    if not len(first_day):
        return Recovery(None, "No readings from the first day")
    if not _stays_shallow(first_day, limits):
        return Recovery(0.0)
    used = (dives.day <= limits.recovery_window_days) & ~np.isnan(dives.variance)
    day = last_day_of_recovery(dives.day[used], dives.variance[used], limits.separation)
    # Some day always splits a record, even that of an animal which never picked up.
    if died and (
        day is None or _stays_shallow(readings.between(release + day * DAY, np.inf), limits)
    ):
        return Recovery(None, "It died without recovering")
    if day is None:
        too_few = np.count_nonzero(used) <= MIN_DAYS_AFTER
        return Recovery(None, "Too few days of readings" if too_few else "Dive variance never rose")
    return Recovery(day)


def suggest_cause(
    readings: DepthRecord,
    dives: DiveDays,
    recovery: Recovery,
    release: float,
    death: float,
    limits: Thresholds,
) -> tuple[str, str]:
    """The cause, and the grounds for it."""
    days = (death - release) / DAY
    if days <= limits.catch_days:
        return "catch", "it died at release"
    if recovery.days is None:
        was_seen = len(readings) and readings.time[0] < release + DAY
        is_recent = len(readings) and death - readings.time[-1] <= DAY
        if was_seen and is_recent and days <= limits.recovery_window_days:
            return "catch", "it died before it had recovered"
        return "unknown", "the depths do not show whether it had recovered"
    normal = dives.day > recovery.days
    if days - recovery.days < limits.normal_days or normal.sum() < limits.normal_days:
        return "unknown", f"under {limits.normal_days:g} days of normal diving were seen"
    last_day = readings.between(death - DAY, death)
    if len(last_day) < 2:
        return "unknown", "its last day was not transmitted"
    usual = np.median((dives.greatest - dives.least)[normal])
    if np.ptp(last_day.greatest) < MIN_LAST_DAY_RANGE * usual:
        return "unknown", "its diving dwindled before it died"
    return "natural", f"it died abruptly after {days - recovery.days:.0f} days of normal diving"


def _stays_shallow(readings: DepthRecord, limits: Thresholds) -> bool:
    shallow = np.count_nonzero(readings.greatest <= limits.shallow_m)
    return bool(shallow >= limits.shallow_share * len(readings) - 1e-9)
