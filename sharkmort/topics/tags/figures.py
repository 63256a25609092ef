"""Depth traces, with each tag's recovery and the end of its follow-up."""

from typing import TYPE_CHECKING, Any

from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ENDS: dict[str, dict[str, Any]] = {
    "died": {"label": "Death", "color": "#D55E00", "linestyle": "-", "marker": "X"},
    "survived": {"label": "Last known alive", "color": "black", "linestyle": "--", "marker": "o"},
    "unknown": {"label": "Fate unknown", "color": "#555555", "linestyle": ":", "marker": "s"},
}
_RECOVERY: dict[str, Any] = {"fill": False, "color": "#777777", "hatch": "////", "linewidth": 0.5}
_EVENTS = {
    "bottom": "on the bottom",
    "sinking": "sinking",
    "shed": "tag surfaced",
    "pop_up": "pop-up",
}
_MAX_TITLE_CHARACTERS = 18


def tag_depths(canvas: Canvas, rows: list[Row]) -> None:
    by_tag = grouped(rows, "tag")
    panels = canvas.panels(len(by_tag), columns=1 if len(by_tag) <= 4 else 2, height_in=1.9)
    for axes, own in zip(panels, by_tag.values(), strict=True):
        _trace(canvas, axes, own)
        _marks(axes, own[0])
    canvas.figure.supxlabel("Days from release", fontsize="medium")
    canvas.figure.supylabel("Depth (m)", fontsize="medium")
    canvas.legend(*panels)


def _trace(canvas: Canvas, axes: "Axes", rows: list[Row]) -> None:
    """The line runs through each slice's least and greatest depth, and breaks at gaps."""
    import numpy as np

    for is_extremes, own in sorted(grouped(rows, "is_extremes").items(), reverse=True):
        days, least = canvas.values(own, "days"), canvas.values(own, "min_depth_m")
        greatest = canvas.values(own, "max_depth_m")
        if is_extremes:
            widths = [*(days[1:] - days[:-1]).clip(max=1), 1]
            style = {"color": "#F0C566", "align": "edge", "label": "Daily range"}
            axes.bar(days, greatest - least, widths, least, linewidth=0, **style)  # type: ignore[arg-type]
            axes.hlines(greatest, days, days + widths, color="#E69F00", linewidth=0.8)
        else:
            steps = np.diff(days)
            breaks = 2 + 2 * np.flatnonzero(steps > 2.5 * np.median(steps if len(steps) else 0))
            depths = np.column_stack([least, greatest]).ravel()
            line = (np.insert(values, breaks, np.nan) for values in (days.repeat(2), depths))
            axes.plot(*line, color="#0072B2", linewidth=0.5, label="Readings")
            # A reading between two gaps has no line.
            if len(breaks) or len(days) == 1:
                axes.plot(days, greatest, ".", color="#0072B2", markersize=1)
    deepest = max(10, *(row["max_depth_m"] for row in rows))
    axes.set_ylim(1.06 * deepest, -0.08 * deepest)
    axes.locator_params(axis="y", integer=True)
    axes.yaxis.set_major_formatter("{x:,.0f}")
    axes.use_sticky_edges = False


def _marks(axes: "Axes", fate: Row) -> None:
    if fate["recovery_days"]:
        axes.axvspan(0, fate["recovery_days"], label="Recovery", zorder=0.5, **_RECOVERY)
    if fate["fate_days"] is not None:
        axes.axvline(
            fate["fate_days"], markevery=[1], markersize=5, clip_on=False, **_ENDS[fate["fate"]]
        )
    tag = fate["tag"]
    name = tag if len(tag) <= _MAX_TITLE_CHARACTERS else "…" + tag[1 - _MAX_TITLE_CHARACTERS :]
    how = "as entered" if fate["fate_from"] == "analyst" else _EVENTS.get(fate["event"])
    axes.set_title(f"{name}: {fate['fate']}" + (f", {how}" if how else ""))


FIGURES = [tag_depths]
