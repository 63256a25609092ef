"""Depth traces, with each tag's recovery and the stretch that decides its fate."""

from collections.abc import Sequence
from textwrap import fill
from typing import TYPE_CHECKING, Any

from sharkmort.reports.canvas import MAX_HEIGHT_IN, WIDTH_IN, Canvas, grouped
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
    "recaptured": "recaptured",
}
_MAX_TITLE_CHARACTERS = 18
_CHARACTERS_ACROSS = 110
_PLOT_IN, _TEXT_LINE_IN = 1.85, 0.13


def tag_depths(canvas: Canvas, rows: list[Row], last_days: Sequence[Row] = ()) -> None:
    """For each tag its whole record, its last days beside that, and the evidence below."""
    by_tag, closeups = grouped(rows, "tag"), grouped(last_days, "tag")
    texts = [fill(own[0].get("evidence") or "", _CHARACTERS_ACROSS) for own in by_tag.values()]
    heights_in = [_PLOT_IN + _TEXT_LINE_IN * text.count("\n") for text in texts]
    canvas.figure.set_size_inches(WIDTH_IN, min(sum(heights_in) + 0.4, MAX_HEIGHT_IN))
    strips = canvas.figure.subfigures(len(by_tag), squeeze=False, height_ratios=heights_in)
    panels: list[Axes] = []
    for strip, (tag, own), text in zip(strips.flat, by_tag.items(), texts, strict=True):
        records = [own, closeups[tag]] if tag in closeups else [own]
        [pair] = strip.subplots(1, len(records), squeeze=False)
        for axes, record in zip(pair, records, strict=True):
            _trace(canvas, axes, record)
            _marks(axes, own[0], is_closeup=record is not own)
            axes.set_xlabel("Days from release", labelpad=1)
        pair[0].set_ylabel("Depth (m)")
        strip.supxlabel(text, x=0.01, ha="left", fontsize=7.5)
        panels += list(pair)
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
    axes.locator_params(axis="y", integer=True, nbins=5)
    axes.yaxis.set_major_formatter("{x:,.0f}")
    axes.use_sticky_edges = False


def _marks(axes: "Axes", fate: Row, *, is_closeup: bool) -> None:
    shown_days = axes.get_xlim()
    if fate["recovery_days"] and not is_closeup:
        axes.axvspan(0, fate["recovery_days"], label="Recovery", zorder=0.5, **_RECOVERY)
    if fate.get("decided_until") is not None:
        stretch = fate["decided_from"], fate["decided_until"]
        axes.axvspan(
            *stretch, label="Deciding stretch", color="black", alpha=0.15, lw=0, zorder=1.5
        )
    end = fate["fate_days"]
    if end is not None and (not is_closeup or shown_days[0] <= end <= shown_days[1]):
        axes.axvline(end, markevery=[1], markersize=5, clip_on=False, **_ENDS[fate["fate"]])
    if is_closeup:
        axes.set(xlim=shown_days, title="Its last days")
        return
    tag = fate["tag"]
    name = tag if len(tag) <= _MAX_TITLE_CHARACTERS else "…" + tag[1 - _MAX_TITLE_CHARACTERS :]
    is_entered = fate["fate_from"] == "analyst" and fate["event"] != "recaptured"
    how = "as entered" if is_entered else _EVENTS.get(fate["event"])
    if fate.get("is_doubtful") and fate["fate"] != "unknown":
        how = "in doubt"
    axes.set_title(f"{name}: {fate['fate']}" + (f", {how}" if how else ""), fontweight="bold")


FIGURES = [tag_depths]
