"""Simulates an animal's depths, and what its tag transmits of them. None is a real animal."""

from dataclasses import dataclass

import numpy as np

from sharkmort.topics.tags.stats.deployment import Summary
from sharkmort.topics.tags.stats.depth_record import (
    DAY,
    HOUR,
    DepthRecord,
    Floats,
    from_extremes,
    from_readings,
)

HABITS = ("shallow", "deep-diving", "bottom-resting")
STEP = 600.0
PER_HOUR = 6
MESSAGE_READINGS = 48
DEPTH_BINS = 16
# The limits of a time-at-depth histogram, which often give a day its least depth.
HISTOGRAM_M = np.array([0, 2, 10, 20, 50, 100, 150, 200, 300, 400, 500, 700, 1000, 1500])
RELEASE_DEPTH_M = 1700


@dataclass(frozen=True)
class SimulatedTag:
    died: bool
    series: DepthRecord
    extremes: DepthRecord
    summary: Summary


def simulate(
    habit: str, died: bool, random: np.random.Generator, most_lost: float = 0.4
) -> SimulatedTag:
    """Half the deaths come within two days. A survivor's tag is shed, pops up, or falls silent."""
    days = random.uniform(0.1, 2) if died and random.random() < 0.5 else random.uniform(2, 45)
    life, floor_m = _life(habit, round(24 * PER_HOUR * days), random)
    afloat = np.full(round(24 * PER_HOUR * random.uniform(2, 4)), 0.5)
    if died:
        attached = np.concatenate([life, _carcass(life[-1], floor_m, random)])
        release_type = "Too Deep" if floor_m >= RELEASE_DEPTH_M else "Premature"
    else:
        attached, release_type = life, str(random.choice(["Floater", "Premature", "Interval", ""]))
    rise = np.arange(attached[-1], 0, -random.uniform(0.4, 1) * STEP)[1:]
    depths = np.concatenate([attached, rise, afloat]) if release_type else attached
    steps = random.integers(24 * PER_HOUR) + np.arange(len(depths))
    time = (18_000 * DAY + STEP * steps).astype(np.float64)
    popped = time[len(attached) - 1 if died or release_type == "Interval" else -1]
    summary = Summary(time[0], popped, release_type) if release_type else Summary(time[0])
    lost = random.uniform(0, most_lost)
    series, extremes = _series(time, depths, lost, random), _extremes(time, depths, lost, random)
    return SimulatedTag(died, series, extremes, summary)


def _life(habit: str, count: int, random: np.random.Generator) -> tuple[Floats, float]:
    """Depths, and the sea floor beneath the last of them."""
    if habit == "bottom-resting":
        return _resting_life(count, random)
    is_deep = habit == "deep-diving"
    usual_m = random.uniform(400, 1000) if is_deep else random.uniform(25, 200)
    days = count // (24 * PER_HOUR) + 1
    reach = np.minimum(usual_m * random.lognormal(0, 0.35, days), 1650)
    # Turning points: it comes up and goes down again, every few hours in a deep diver.
    turns = np.cumsum(random.integers(*((6, 30) if is_deep else (2, 12)), count // 2 + 2))
    turns = np.append(0, turns[turns < count])
    shares = np.where(np.arange(len(turns)) % 2, random.uniform(0.4, 1, len(turns)), 0)
    shares += random.uniform(0, 0.05, len(turns))
    turning_m = shares * reach[turns // (24 * PER_HOUR)]
    depths = np.interp(np.arange(count), np.append(turns, count + 6), np.append(turning_m, 10))
    depths = np.abs(depths * random.normal(1, 0.02, count) + random.normal(0, 1, count))
    floor_m = 4000 if random.random() < 0.5 else usual_m * random.uniform(1, 3)
    return depths, max(floor_m, depths[-1])


def _resting_life(count: int, random: np.random.Generator) -> tuple[Floats, float]:
    floor_m, usual_hours = random.uniform(15, 120), random.uniform(2, 8)
    bouts: list[Floats] = []
    while sum(map(len, bouts)) < count:
        swim = random.uniform(0.1, 1, round(PER_HOUR * random.uniform(1, 8)))
        floor_m = float(np.clip(floor_m * random.lognormal(0, 0.15), 15, 200))
        rest = round(PER_HOUR * usual_hours * random.lognormal(0, 0.5))
        bouts += [floor_m * swim, np.full(rest, floor_m)]
    return np.concatenate(bouts)[:count] + _tide(count, random), floor_m


def _tide(count: int, random: np.random.Generator) -> Floats:
    hours = np.arange(count) * STEP / HOUR
    tide: Floats = random.uniform(0, 2) * np.sin(hours * 2 * np.pi / 12.4)
    return tide


def _carcass(from_m: float, floor_m: float, random: np.random.Generator) -> Floats:
    """The tag lets go at its depth limit, or after one to four days at one depth."""
    bottom_m = min(floor_m, RELEASE_DEPTH_M)
    fall = np.append(np.arange(from_m, bottom_m, random.uniform(0.1, 0.5) * STEP), bottom_m)
    if floor_m >= RELEASE_DEPTH_M:
        return fall
    count = 24 * PER_HOUR * int(random.integers(1, 5))
    lying = floor_m + _tide(count, random)
    if random.random() < 0.2:  # a scavenger shifts it, and the tag starts its count again
        nudge = floor_m * random.uniform(0.7, 1, random.integers(3, 9))
        lying = np.concatenate([lying[: random.integers(count // 2, count)], nudge, lying])
    return np.concatenate([fall, lying])


def _series(time: Floats, depths: Floats, lost: float, random: np.random.Generator) -> DepthRecord:
    """Each message codes its readings in bins between its own extremes, to 1.5% at best."""
    starts = np.arange(0, len(time), MESSAGE_READINGS)
    message = np.arange(len(time)) // MESSAGE_READINGS
    low, high = (edge.reduceat(depths, starts)[message] for edge in (np.minimum, np.maximum))
    width = np.maximum((high - low) / DEPTH_BINS, np.maximum(0.03 * low, 1))
    coded = low + np.round((depths - low) / width) * width
    received = (random.random(len(starts)) >= lost)[message]
    return from_readings(time[received], coded[received], width[received] / 2)[0]


def _extremes(
    time: Floats, depths: Floats, lost: float, random: np.random.Generator
) -> DepthRecord:
    """To 8 m. Half the tags give the least depth only as the limit of a histogram's bin."""
    days, starts = np.unique(np.floor(time / DAY), return_index=True)
    least, greatest = (edge.reduceat(depths, starts) for edge in (np.minimum, np.maximum))
    if random.random() < 0.5:
        least = HISTOGRAM_M[np.searchsorted(HISTOGRAM_M, np.maximum(least, 0), "right") - 1]
    else:
        least = 8 * np.round(least / 8)
    received = random.random(len(days)) >= lost
    columns = (days * DAY, least.astype(float), 8 * np.round(greatest / 8), np.full(len(days), 4.0))
    return from_extremes(*(column[received] for column in columns))
