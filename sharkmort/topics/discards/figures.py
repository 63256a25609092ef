"""Discards by year, and the sensitivity runs side by side."""

import textwrap
from typing import TYPE_CHECKING

from sharkmort.display.numbers import is_known
from sharkmort.display.wording import upper_first
from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.lines import Line2D
    from numpy.typing import ArrayLike

# Dark enough to print in grey, and wide enough to show whether a symbol is open.
_STYLES = {"live": {}, "dead": {"color": "black", "marker": "s"}}
MOST_RUNS_TOLD_APART = 8
LABEL_WIDTH = 75


def discard_trend(
    canvas: Canvas, rows: list[Row], by: tuple[str, ...] = ("species", "fate")
) -> None:
    """Live discards may be many times the dead, so they share a panel only among many species."""
    series = grouped(rows, *by)
    columns = 1 if len(series) <= 3 else 2
    panels = canvas.panels(len(series), columns, height_in=2.1, sharex=True)
    for axes, own in zip(panels, series.values(), strict=True):
        measure, shown, fates = (
            own[0]["measure"],
            canvas.suited(own, "estimate"),
            grouped(own, "fate"),
        )
        shift = {"live": -0.15, "dead": 0.15} if len(fates) > 1 else dict.fromkeys(fates, 0.0)
        for (fate, is_past), some in grouped(_marked(own), "fate", "is_past").items():
            style = canvas.points() | _STYLES[fate] | {"clip_on": False, "zorder": 3}
            years = canvas.values(some, "year") + shift[fate]
            low, high = (shown.values(some, limit, measure) for limit in ("ci_low", "ci_high"))
            axes.vlines(years, low, high, color=style["color"], linewidth=1)
            face = "white" if is_past else style["color"]
            label = None if is_past else upper_first(fate)
            estimates = shown.values(some, "estimate", measure)
            axes.plot(years, estimates, markerfacecolor=face, label=label, **style)
        _finish(shown, axes, ", ".join(str(own[0][column]) for column in by), measure)
        at = [row["year"] + shift[row["fate"]] for row in own]
        # An interval with one limit withheld has no line, and so no arrowhead.
        drawn = [row if is_known(row["ci_low"]) else row | {"ci_high": None} for row in own]
        canvas.fit_intervals(
            axes, at, *(shown.values(drawn, c, measure) for c in ("estimate", "ci_high"))
        )
    if "fate" not in by and len(grouped(rows, "fate")) > 1:
        canvas.legend(*panels)


def runs_by_year(canvas: Canvas, rows: list[Row], labels: list[str]) -> None:
    """A line for each run, the first being the base case. Rows have its place in `run`."""
    import numpy as np

    by_species = grouped(rows, "species")
    columns = 1 if len(by_species) <= 3 else 2
    legend_in = 0.17 * min(len(labels), MOST_RUNS_TOLD_APART)
    height = (3.0 if len(by_species) == 1 else 2.0) + legend_in * columns / len(by_species)
    panels = canvas.panels(len(by_species), columns, height_in=height, sharex=True)
    for axes, (species, own) in zip(panels, by_species.items(), strict=True):
        measure, shown = own[0]["measure"], canvas.suited(own, "amount")
        for run, some in grouped(own, "run").items():
            # A year with no estimate breaks the line.
            by_year = {row["year"]: row for row in some}
            years = np.arange(min(by_year), max(by_year) + 1)
            gap = dict.fromkeys(("amount", "ci_low", "ci_high"))
            filled = [by_year.get(year, gap) for year in years]
            style = canvas.line(run) | {"label": textwrap.fill(labels[run], LABEL_WIDTH)}
            if run and len(labels) > MOST_RUNS_TOLD_APART:
                style = {"color": "#777777", "marker": ".", "label": "Other runs"}
            style |= {"linewidth": 1.0} if run else {"linewidth": 2.0, "zorder": 1.9}
            axes.plot(years, shown.values(filled, "amount", measure), **style, **canvas.run(run))
            limits = [shown.values(filled, limit, measure) for limit in ("ci_low", "ci_high")]
            if np.isfinite(limits).any():
                # As one line with gaps, which takes no part in scaling the axes.
                ends = np.column_stack([*limits, np.full(len(years), np.nan)]).ravel()
                bars = _line(np.repeat(years + 0.1 * bool(run), 3), ends, style["color"])
                axes.add_artist(bars).set(**canvas.run(run, only_if_chosen=True))
        axes.set_ylim(top=1.3 * np.nanmax(shown.values(own, "amount", measure)) or 1)
        _finish(shown, axes, species, measure)
    canvas.legend(*panels)


def runs_as_points(canvas: Canvas, rows: list[Row], names: dict[str, str], unit: str) -> None:
    """A line of the chart for each run, with a point for each of the columns in `names`."""
    [axes] = canvas.panels(1, height_in=1.1 + 0.32 * len(rows))
    for index, (column, name) in enumerate(names.items()):
        style = canvas.points(index) | {"markersize": 6, "label": name, "clip_on": False}
        axes.plot(canvas.values(rows, column, unit), range(len(rows)), **style)
    axes.set_yticks(range(len(rows)), [textwrap.fill(row["label"], 42) for row in rows])
    axes.set(ylim=(len(rows) - 0.5, -0.5), xlabel=canvas.label("Weight", unit))
    axes.set_xlim(0, 1.05 * axes.get_xlim()[1])
    axes.xaxis.set_major_formatter("{x:,.10g}")
    axes.grid(axis="y")
    canvas.legend(axes)


def _marked(rows: list[Row]) -> list[Row]:
    return [row | {"is_past": row["basis"] == "backcalculated"} for row in rows]


def _line(x: "ArrayLike", y: "ArrayLike", colour: str) -> "Line2D":
    from matplotlib.lines import Line2D

    return Line2D(x, y, color=colour, linewidth=3, alpha=0.35, solid_capstyle="butt")


def _finish(canvas: Canvas, axes: "Axes", title: str, measure: str) -> None:
    axes.set_title(upper_first(title))
    axes.set_ylabel("Animals" if measure == "number" else canvas.label("Weight", measure))
    canvas.year_axis(axes)
    canvas.amount_axis(axes)


FIGURES = [discard_trend, runs_by_year, runs_as_points]
