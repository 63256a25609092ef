"""The index that advice follows, and the advice of each method side by side."""

from collections import Counter

from sharkmort.display.numbers import format_number
from sharkmort.display.wording import upper_first
from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

# Each window's label, and the place of its line in the house style.
WINDOWS = {"earlier": ("Earlier mean", 1), "recent": ("Recent mean", 4)}
LONGEST_RUN_NAME = 40


def advice_index(canvas: Canvas, rows: list[Row]) -> None:
    indices = grouped(rows, "rule")
    panels = canvas.panels(len(indices), 1 + (len(indices) > 2), 2.6)
    for axes, own in zip(panels, indices.values(), strict=True):
        years, values = canvas.values(own, "year"), canvas.values(own, "value")
        axes.plot(years, values, label="Index", **canvas.line())
        if filled := [row for row in own if row["value"] is not None and not row["is_surveyed"]]:
            style = canvas.points() | {"markerfacecolor": "white"}
            points = canvas.values(filled, "year"), canvas.values(filled, "value")
            axes.plot(*points, label="Filled by the smoother", **style)
        for period, (label, place) in WINDOWS.items():
            window = [row["year"] for row in own if row["period"] == period]
            if (mean := own[0][f"{period}_mean"]) is not None:
                ends = [window[0] - 0.4, window[-1] + 0.4]
                style = canvas.line(place, markers=False) | {"linewidth": 2, "zorder": 1.5}
                axes.plot(ends, [mean, mean], label=label, **style)
        for trigger in filter(None, own[0]["triggers"]):
            axes.axhline(trigger, label="Trigger", **canvas.line(2, markers=False))
        axes.set(title=upper_first(own[0]["panel"]), ylabel="Index")
        canvas.year_axis(axes)
        canvas.amount_axis(axes)
    canvas.legend(*panels)


def advice_side_by_side(canvas: Canvas, rows: list[Row]) -> None:
    """A panel for each species. A run is named only where its method has several."""
    stocks = grouped(rows, "stock")
    panels = canvas.panels(len(stocks), height_in=1.1 + 0.25 * max(map(len, stocks.values())))
    for axes, (stock, own) in zip(panels, stocks.items(), strict=True):
        runs = Counter(row["method"] for row in own)
        labels = [
            row["method_name"] + (f": {_shortened(row['run'])}" if runs[row["method"]] > 1 else "")
            for row in own
        ]
        places = range(len(own))
        advised = canvas.values(own, "advice_t", "t")
        axes.barh(places, advised, 0.6, label="Advised catch", **canvas.bar(3))
        if any(row["ofl_t"] is not None for row in own):
            ofls = canvas.values(own, "ofl_t", "t")
            axes.plot(ofls, places, label="Overfishing level", **canvas.points(2))
        axes.set_yticks(places, labels)
        axes.invert_yaxis()
        axes.xaxis.set_major_formatter(lambda value, _: format_number(round(float(value), 9)))
        axes.set(title=stock, xlabel=canvas.label("Catch", "t"))
        axes.grid(axis="x")
    canvas.legend(*panels)


def _shortened(name: str) -> str:
    return name if len(name) <= LONGEST_RUN_NAME else name[: LONGEST_RUN_NAME - 1] + "…"


FIGURES = [advice_index, advice_side_by_side]
