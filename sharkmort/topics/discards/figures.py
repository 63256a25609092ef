"""Discards by year."""

from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

# Dark enough to print in grey, and wide enough to show whether a symbol is open.
_STYLES = {"live": {}, "dead": {"color": "black", "marker": "s"}}


def discard_trend(canvas: Canvas, rows: list[Row]) -> None:
    """One panel for each species and fate, as live discards may be many times the dead."""
    series = grouped(rows, "species", "fate")
    columns = 1 if len(series) <= 3 else 2
    panels = canvas.panels(len(series), columns, height_in=2.3, sharex=True)
    for axes, ((species, fate), own) in zip(panels, series.items(), strict=True):
        measure = own[0]["measure"]
        style = canvas.points() | _STYLES[fate] | {"clip_on": False, "zorder": 3}
        low, high = (canvas.values(own, limit, measure) for limit in ("ci_low", "ci_high"))
        axes.vlines(canvas.values(own, "year"), low, high, color=style["color"], linewidth=1)
        for basis, some in grouped(own, "basis").items():
            face = "white" if basis == "backcalculated" else style["color"]
            years, estimates = canvas.values(some, "year"), canvas.values(some, "estimate", measure)
            axes.plot(years, estimates, markerfacecolor=face, **style)
        axes.set_title(f"{species}, {fate}")
        axes.set_ylabel("Animals" if measure == "number" else canvas.label("Weight", measure))
        canvas.year_axis(axes)
        canvas.amount_axis(axes)


FIGURES = [discard_trend]
