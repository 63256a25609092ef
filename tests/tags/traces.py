"""Simulated depth traces, put together from pieces at five-minute steps."""

from dataclasses import fields
from datetime import datetime, timedelta

import numpy as np

from sharkmort.topics.tags.rules import Fates
from sharkmort.topics.tags.stats.deployment import Summary
from sharkmort.topics.tags.stats.depth_record import DAY, Thresholds, from_extremes, from_readings
from sharkmort.topics.tags.stats.tag_findings import examine

RELEASE = datetime(2021, 3, 1, 9)
PER_HOUR = 12


def swimming(hours, deepest=300, seed=0, per_hour=PER_HOUR):
    """Dives of about an hour and a half, whose depth changes every four hours."""
    time = np.arange(round(hours * per_hour)) / per_hour
    reach = np.random.default_rng(seed).uniform(0.2, 1, int(hours // 4) + 1)[
        (time // 4).astype(int)
    ]
    return 8 + (deepest - 8) * reach * np.sin(time * 2.1) ** 2


def level(hours, depth, noise=0.5):
    return depth + noise * np.sin(np.arange(round(hours * PER_HOUR)) * 1.7)


def floating(hours):
    return level(hours, 1)


def moving(hours, start, end):
    return np.linspace(start, end, round(hours * PER_HOUR))


def gap(hours):
    return np.full(round(hours * PER_HOUR), np.nan)


def joined(*pieces):
    """Seconds from release, and depths."""
    depths = np.concatenate(pieces)
    received = ~np.isnan(depths)
    return (np.arange(len(depths)) * 3600 / PER_HOUR)[received], depths[received]


def as_csv(**traces):
    lines = [
        f"{tag},{RELEASE + timedelta(seconds=second)},{depth:.1f}"
        for tag, pieces in traces.items()
        for second, depth in zip(*joined(*pieces), strict=True)
    ]
    return "\n".join(["tag,time,depth_m", *lines]).encode()


def thresholds(**settings):
    keys = Fates(name="test", **settings).model_dump()
    return Thresholds(*(keys[field.name] for field in fields(Thresholds)))


def find(*pieces, days=(), settings=None, error=None, released=None, recaptured=None, **summary):
    """`days` are (day, least, greatest) extremes."""
    limits = thresholds(**settings or {})
    time, depth = joined(np.empty(0), *pieces)
    readings, _ = from_readings(time, depth, error and error(depth))
    day, least, greatest = np.array(days, float).reshape(-1, 3).T
    extremes = from_extremes(day * DAY, least, greatest, 0 * day)
    entered = {"released": released, "recaptured": recaptured}
    return examine(readings, extremes, limits, Summary(**summary), **entered)
