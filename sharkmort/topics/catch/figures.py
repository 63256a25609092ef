"""Catch by species, and catch against limits."""

from collections import Counter
from typing import TYPE_CHECKING

from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Each limit's column, and the place of its line in the house style.
LIMITS = {"OFL": ("ofl_t", 2), "ABC": ("abc_t", 1), "TAC": ("tac_t", 0)}


def catch_species(canvas: Canvas, rows: list[Row]) -> None:
    regions = grouped(rows, "region")
    panels = canvas.panels(len(regions), height_in=2.8, sharex=True)
    for axes, (region, own) in zip(panels, regions.items(), strict=True):
        stacked: Counter[int] = Counter()
        for (rank, name), series in grouped(own, "rank", "name").items():
            years = [row["year"] for row in series]
            catches = canvas.values(series, "catch_t", "t")
            below = [stacked[year] for year in years]
            axes.bar(years, catches, bottom=below, label=name, **canvas.bar(rank - 1))
            stacked.update(dict(zip(years, catches, strict=True)))
        for year in {row["year"] for row in own if row["partial_year"]}:
            _mark_part_year(axes, year, stacked[year])
        _finish(canvas, axes, region)
    canvas.legend(*panels)


def catch_against_limits(canvas: Canvas, rows: list[Row]) -> None:
    stocks = grouped(rows, "panel")
    panels = canvas.panels(len(stocks), height_in=2.6 if len(stocks) > 1 else 3.0, sharex=True)
    for axes, (title, own) in zip(panels, stocks.items(), strict=True):
        bars = {None: ("Catch", 3), True: ("Base period", 3), False: ("Other years", 5)}
        for in_base, (label, style) in bars.items():
            if part := [row for row in own if row.get("in_base_period") is in_base]:
                catches = canvas.values(part, "catch_t", "t")
                plain = canvas.bar(style) | {"hatch": "////" if in_base is False else ""}
                axes.bar(canvas.values(part, "year"), catches, label=label, **plain)
        for row, catch in zip(own, canvas.values(own, "catch_t", "t"), strict=True):
            if row["partial_year"]:
                _mark_part_year(axes, row["year"], catch)
        _draw_limits(canvas, axes, own)
        _finish(canvas, axes, title)
    canvas.legend(*panels)


def _draw_limits(canvas: Canvas, axes: "Axes", rows: list[Row]) -> None:
    """A limit holds for its year, so its line is a stair, broken where a year has none."""
    by_year = {row["year"]: row for row in rows}
    years = range(min(by_year), max(by_year) + 1)
    edges = [year - 0.5 for year in (*years, years.stop)]
    for label, (column, style) in LIMITS.items():
        if any(row[column] is not None for row in rows):
            limits = canvas.values((by_year.get(y, {column: None}) for y in years), column, "t")
            line = canvas.line(style, markers=False)
            axes.stairs(limits, edges, baseline=None, label=label, linewidth=1.6, zorder=3, **line)


def _mark_part_year(axes: "Axes", year: int, height: float) -> None:
    axes.annotate("*", (year, height), ha="center", va="baseline", fontsize=11)


def _finish(canvas: Canvas, axes: "Axes", title: str | None) -> None:
    axes.set_title(title or "")
    # The foot of an empty bar, at the top of a stack, would hold the axis down on it.
    axes.use_sticky_edges = False
    axes.set_ylabel(canvas.label("Catch", "t"))
    canvas.year_axis(axes)
    canvas.amount_axis(axes)


FIGURES = [catch_species, catch_against_limits]
