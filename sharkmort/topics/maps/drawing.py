"""Draws a map: cells, areas or points, with the land over them."""

import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from sharkmort.display.numbers import decimals_for, format_number
from sharkmort.reports.canvas import MAX_HEIGHT_IN, WIDTH_IN, Canvas, grouped
from sharkmort.store.queries import Row
from sharkmort.topics.maps.coast import SEAMS, land_in
from sharkmort.topics.maps.stats import outlines
from sharkmort.topics.maps.stats.outlines import Floats, Frame

_LAND, _SHORE, _BORDER = "#DCDCDC", "#6E6E6E", "#1F4E79"
_CLASSES = 6
# Inches: around each panel, for the key at the right, and the greatest height of a panel,
# at which two maps and their captions fit on a page.
_LEFT, _BELOW, _ABOVE, _KEY, _TALLEST = 0.62, 0.28, 0.22, 1.35, 3.3
_EDGE: dict[str, Any] = {"edgecolor": "#8A8A8A", "linewidth": 0.3}
_NONE: dict[str, Any] = {"facecolor": "#FFFFFF", **_EDGE}
_ZERO: dict[str, Any] = _NONE | {"facecolor": "#E1EEF7"}
_UNKNOWN: dict[str, Any] = _NONE | {"hatch": "//////"}
_WITHHELD: dict[str, Any] = _NONE | {"hatch": "....."}


def draw_map(
    canvas: Canvas,
    cells: Sequence[Row],
    *,
    settings: Row,
    areas: Sequence[Row] = (),
    heading: str = "",
    factor: float = 1,
    marks_only: bool = False,
) -> None:
    """`settings` is a row of map_rules. Values are multiplied by `factor`, and keyed by `heading`.

    With `marks_only`, positions are marked whatever their value.
    """
    shapes = {
        area: [np.column_stack([ring["longitudes"], ring["latitudes"]]) for ring in rings]
        for area, rings in grouped(areas, "area").items()
    }
    side = settings["cell_degrees"]
    frame = _frame(settings, cells, shapes)
    seen = {area: outlines.in_view(rings, frame) for area, rings in shapes.items()}
    land = land_in(frame)
    covered = list(_squares(cells, frame, side)) if side and cells else []
    places = outlines.label_places(list(seen.values()), land, covered, frame) if seen else []
    size = 7 if len(seen) <= 12 else 5.5
    by_species = {None: list(cells)} if marks_only else grouped(cells, "species") or {None: []}
    has_key = any(row["species"] for row in cells) if marks_only else bool(cells)
    panels = _panels(canvas.figure, frame, len(by_species), has_key=has_key)
    for axes, (species, own) in zip(panels, by_species.items(), strict=True):
        axes.set_title(species or "")
        if marks_only:
            _draw_marks(canvas, axes, own, frame)
        elif own:
            _draw_values(axes, own, frame, side, seen, heading, factor)
        for area, rings in seen.items():
            seams = [180.0] if outlines.is_cut_at_180(shapes[area]) else []
            axes.plot(*outlines.without_seams(rings, seams).T, color=_BORDER, linewidth=0.6)
        if land:
            axes.add_artist(PathPatch(_path(land), facecolor=_LAND, linewidth=0, zorder=3))
            axes.plot(*outlines.without_seams(land, SEAMS).T, color=_SHORE, lw=0.35, zorder=3)
        backing = (
            {"facecolor": "#FFFFFF", "alpha": 0.8, "linewidth": 0, "pad": 0.8} if own else None
        )
        for area, place in zip(seen, places, strict=True):
            if place:
                axes.text(*place, area, ha="center", va="center", size=size, bbox=backing, zorder=5)


def _frame(settings: Row, cells: Sequence[Row], shapes: dict[str, list[Floats]]) -> Frame:
    if settings["west"] is not None:
        return Frame(*(settings[edge] for edge in Frame._fields))
    side = settings["cell_degrees"] or 0
    corners = [(row["longitude"], row["latitude"]) for row in cells if row["latitude"] is not None]
    boxes = [(x, y, x + side, y + side) for x, y in corners] or [
        (*ring.min(axis=0), *ring.max(axis=0)) for rings in shapes.values() for ring in rings
    ]
    west, south, east, north = np.array(boxes).T
    return outlines.frame_around(west, east, float(south.min()), float(north.max()))


def _panels(figure: Figure, frame: Frame, count: int, *, has_key: bool) -> list[Axes]:
    """Placed by arithmetic: a layout engine would take longer than all the drawing."""
    middle = math.radians(min(abs(frame.south + frame.north) / 2, 80))
    shape = (frame.north - frame.south) / (frame.east - frame.west) / math.cos(middle)
    key = _KEY if has_key else 0.25
    tallest = min(_TALLEST, MAX_HEIGHT_IN / count - _BELOW - _ABOVE)
    width = min(WIDTH_IN - _LEFT - key, tallest / shape)
    height = width * shape
    row = max(height, 1.7 if has_key else 0) + _BELOW + _ABOVE
    figure.set_layout_engine(None)
    figure.set_size_inches(WIDTH_IN, row * count)
    left = (WIDTH_IN - width - key + _LEFT) / 2
    panels = []
    for index in range(count):
        bottom = (count - index) * row - _ABOVE - height
        axes = figure.add_axes(
            (left / WIDTH_IN, bottom / row / count, width / WIDTH_IN, height / row / count)
        )
        axes.set_xticks(*_ticks(frame.west, frame.east, "EW", width / 0.75))
        axes.set_yticks(*_ticks(frame.south, frame.north, "NS", height / 0.5))
        axes.set(xlim=frame[:2], ylim=frame[2:])
        axes.spines[:].set_visible(True)
        axes.spines[:].set_zorder(6)
        panels.append(axes)
    return panels


def _ticks(low: float, high: float, letters: str, most: float) -> tuple[list[float], list[str]]:
    steps = (0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 20, 30, 60, 90)
    step = next((step for step in steps if (high - low) / step <= max(most, 2)), 180)
    ticks = [round(n * step, 6) for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
    signed = [round((tick + 180) % 360 - 180, 6) for tick in ticks]
    return ticks, [f"{abs(d):g}°{letters[d < 0] if d % 180 else ''}" for d in signed]


def _draw_values(
    axes: Axes,
    cells: Sequence[Row],
    frame: Frame,
    side: float | None,
    shapes: dict[str, list[Floats]],
    heading: str,
    factor: float,
) -> None:
    values = np.array([row["value"] for row in cells], dtype=float) * factor
    is_withheld = np.array([bool(row.get("withheld")) for row in cells])
    classes = [
        *_classes(values),
        ("0", values == 0, _ZERO),
        ("Not known", np.isnan(values) & ~is_withheld, _UNKNOWN),
        ("Withheld", is_withheld, _WITHHELD),
    ]
    for _, members, style in reversed(classes):
        own = [row for row, is_member in zip(cells, members, strict=True) if is_member]
        if side is None:
            if rings := [ring for row in own for ring in shapes.get(row["area"], ())]:
                axes.add_artist(PathPatch(_path(rings), **style | {"linewidth": 0}))
        elif own and side == 0:
            x, y = _corners(own, frame, 0).T
            axes.scatter(x, y, s=12, zorder=4, **style)
        elif own:
            squares = list(_squares(own, frame, side))
            axes.add_collection(PolyCollection(squares, **style), autolim=False)
    listed = [(name, style) for name, members, style in classes if members.any()]
    _key(axes, [Patch(label=name, **style) for name, style in listed], heading)


def _classes(values: Floats) -> list[tuple[str, Any, dict[str, Any]]]:
    """From the highest down. Where a few values dwarf the rest, limits go 1, 2, 5, 10."""
    positive = values[values > 0]
    if not len(positive):
        return []
    highest = float(positive.max())
    if highest > 6 * np.median(positive):
        top = math.ceil(math.log10(highest))
        marks = (1, 2, 5) if highest < 100 * np.quantile(positive, 0.2) else (1,)
        limits = [mark * 10.0**power for power in range(top - 6, top + 1) for mark in marks]
        limits = [0, *limits[: int(np.searchsorted(limits, highest)) + 1][-_CLASSES:]]
    else:
        are_whole = bool((positive % 1 == 0).all())
        marker = MaxNLocator(_CLASSES, steps=[1, 2, 5, 10], integer=are_whole)
        limits = list(marker.tick_values(0, highest))
    limits = [float(f"{limit:.6g}") for limit in limits]
    names = [format_number(limit, decimals_for([limit])) for limit in limits]
    shades = colormaps["YlOrBr"](np.linspace(0.15, 0.95, len(limits) - 1))
    places = np.clip(np.searchsorted(limits, values * (1 - 1e-9)), 1, len(limits) - 1)
    return [
        (
            f"Over {names[n - 1]} to {names[n]}" if n > 1 else f"Up to {names[n]}",
            (values > 0) & (places == n),
            {"facecolor": shades[n - 1], **_EDGE},
        )
        for n in range(len(limits) - 1, 0, -1)
    ]


def _draw_marks(canvas: Canvas, axes: Axes, cells: Sequence[Row], frame: Frame) -> None:
    size = 4 if len(cells) < 200 else 2 if len(cells) < 3000 else 0.8
    for index, (species, own) in enumerate(grouped(cells, "species").items()):
        style = canvas.points(index) | {"markersize": size, "markeredgewidth": 0, "alpha": 0.8}
        # Thousands of marks as one picture keep the file small.
        x, y = _corners(own, frame, 0).T
        axes.plot(x, y, label=species, zorder=4, rasterized=len(own) > 3000, **style)
    if handles := axes.get_legend_handles_labels()[0]:
        _key(axes, handles, "")


def _key(axes: Axes, handles: Sequence[Any], heading: str) -> None:
    axes.legend(
        handles,
        [textwrap.fill(handle.get_label(), 21) for handle in handles],
        title=textwrap.fill(heading, 20),
        loc="upper left",
        bbox_to_anchor=(1.02, 1),
        borderaxespad=0,
        borderpad=0,
        alignment="left",
        fontsize=7,
        title_fontsize=7.5,
        handlelength=1.2,
        handleheight=1.2,
        labelspacing=0.25,
    )


def _squares(cells: Sequence[Row], frame: Frame, side: float) -> Floats:
    """Each cell once, however many species it has."""
    square = side * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)], dtype=float)
    squares: Floats = np.unique(_corners(cells, frame, side), axis=0)[:, None] + square
    return squares


def _corners(cells: Sequence[Row], frame: Frame, side: float) -> Floats:
    """With longitudes on the frame's own turn of the globe."""
    corners = np.array([(row["longitude"], row["latitude"]) for row in cells])
    corners[:, 0] -= 360 * np.floor((corners[:, 0] + 0.99 * side - frame.west) / 360)
    return corners


def _path(rings: Sequence[Floats]) -> Path:
    codes = np.full(sum(map(len, rings)), Path.LINETO)
    codes[np.cumsum([0, *map(len, rings[:-1])])] = Path.MOVETO
    return Path(np.concatenate(rings), codes)
