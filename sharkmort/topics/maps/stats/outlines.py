"""Rings of longitude and latitude: which points they hold, and what of them a frame shows."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]

# Detail finer than this share of a frame's width cannot be seen.
_FINEST = 1 / 1200


class Frame(NamedTuple):
    """`east` is greater than `west`, and passes 180 across the date line."""

    west: float
    east: float
    south: float
    north: float

    def shifts(self, west: float, east: float) -> list[int]:
        """The whole turns that bring this range of longitudes into view."""
        return [s for s in (-360, 0, 360) if west + s <= self.east and east + s >= self.west]


def frame_around(wests: Floats, easts: Floats, south: float, north: float) -> Frame:
    """The shortest arc that holds these ranges of longitude, with a margin."""
    starts = (wests + 180) % 360 - 180
    order = np.argsort(starts)
    starts, ends = starts[order], (starts + easts - wests)[order]
    reached = np.maximum(np.maximum.accumulate(ends), ends.max() - 360)
    gaps = np.append(starts[1:], starts[0] + 360) - reached
    widest = len(gaps) - 1 - int(np.argmax(gaps[::-1]))
    west, width = float(starts[(widest + 1) % len(starts)]), 360 - max(float(gaps[widest]), 0)
    # Both sides in degrees of latitude, and neither much shorter than the other.
    squeeze = np.cos(np.radians(min(abs(south + north) / 2, 80)))
    wide, high = width * squeeze, north - south
    margin = max(0.08 * max(wide, high), 0.5)
    across = max(margin, (0.9 * high - wide) / 2) / squeeze
    upward = max(margin, (0.3 * wide - high) / 2)
    across = min(float(across), (360 - width) / 2)
    return Frame(
        west - across, west + width + across, max(south - upward, -90), min(north + upward, 90)
    )


def in_view(rings: Iterable[Floats], frame: Frame) -> list[Floats]:
    """The rings that a frame shows, less the corners that are out of sight or too fine to see."""
    step = (frame.east - frame.west) * _FINEST
    low = np.array([frame.west, frame.south]) - 20 * step
    high = np.array([frame.east, frame.north]) + 20 * step
    shown = []
    for ring in rings:
        (west, south), (east, north) = ring.min(axis=0), ring.max(axis=0)
        if south > frame.north or north < frame.south:
            continue
        for shift in frame.shifts(west, east):
            moved = ring + np.array([shift, 0])
            # A run of corners beyond one side can be cut short without entering the frame.
            beyond = (moved < low) @ [1, 2] + (moved > high) @ [4, 8]
            pixels = np.round(moved / step)
            is_new = np.append(True, (pixels[1:] != pixels[:-1]).any(axis=1))
            is_new |= (moved[:, 0] % 180 == 0) | (np.arange(len(moved)) == len(moved) - 1)
            moved, beyond = moved[is_new], beyond[is_new]
            is_idle = (
                (beyond[1:-1] > 0) & (beyond[1:-1] == beyond[2:]) & (beyond[1:-1] == beyond[:-2])
            )
            kept = moved[~np.concatenate([[False], is_idle, [False]])[: len(moved)]]
            if len(kept) > 3:
                shown.append(kept)
    return shown


def without_seams(rings: Sequence[Floats], seams: Sequence[float]) -> Floats:
    """The rings as one line, broken by NaN between them and along these meridians."""
    pieces = [np.empty((0, 2))]
    for ring in rings:
        on_seam = np.isin(ring[:, 0] % 360, seams)
        cuts = np.flatnonzero(on_seam[1:] & on_seam[:-1]) + 1
        pieces.append(np.insert(ring, [*cuts, len(ring)], np.nan, axis=0))
    return np.concatenate(pieces)


def is_cut_at_180(rings: Sequence[Floats]) -> bool:
    """Whether a shape lies on both sides of the date line, which is then no border of it."""
    touching = [ring[:, 0] for ring in rings if (ring[:, 0] % 360 == 180).any()]
    return len({bool(x.max() % 360 == 180) for x in touching}) == 2


def inside(rings: Sequence[Floats], x: Floats, y: Floats) -> Flags:
    """Whether each point is in an odd number of rings. Few distinct latitudes are fastest."""
    found = np.zeros(len(x), dtype=bool)
    if not rings:
        return found
    x1, y1 = np.concatenate([ring[:-1] for ring in rings]).T
    x2, y2 = np.concatenate([ring[1:] for ring in rings]).T
    order = np.argsort(y)
    levels, starts = np.unique(y[order], return_index=True)
    for level, points in zip(levels, np.split(order, starts[1:]), strict=True):
        cut = (y1 > level) != (y2 > level)
        crossings = x1[cut] + (level - y1[cut]) * (x2[cut] - x1[cut]) / (y2[cut] - y1[cut])
        found[points] = np.searchsorted(np.sort(crossings), x[points]) % 2 == 1
    return found


def label_places(
    shapes: Sequence[Sequence[Floats]],
    land: Sequence[Floats],
    cells: Sequence[Floats],
    frame: Frame,
) -> list[tuple[float, float] | None]:
    """For each shape, the point in view that is farthest from its edges, the land and the cells."""
    x, y = np.meshgrid(
        np.linspace(frame.west, frame.east, 150), np.linspace(frame.south, frame.north, 100)
    )
    sea, free = (~inside(rings, x.ravel(), y.ravel()).reshape(x.shape) for rings in (land, cells))
    places: list[tuple[float, float] | None] = []
    for rings in shapes:
        whole = inside(rings, x.ravel(), y.ravel()).reshape(x.shape)
        core = next((part for part in (whole & sea & free, whole & sea) if part.any()), whole)
        while (inner := _eroded(core)).any():
            core = inner
        xs, ys = x[core], y[core]
        middle = int(np.argmin(np.hypot(xs - xs.mean(), ys - ys.mean()))) if len(xs) else None
        places.append(None if middle is None else (float(xs[middle]), float(ys[middle])))
    return places


def _eroded(region: Flags) -> Flags:
    edged = np.pad(region, 1)
    return region & edged[:-2, 1:-1] & edged[2:, 1:-1] & edged[1:-1, :-2] & edged[1:-1, 2:]
