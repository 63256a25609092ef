"""Figures of survey biomass with its smoother, and of a fleet's bycatch."""

from typing import TYPE_CHECKING

from sharkmort.display.wording import upper_first
from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# A band many times the estimates would flatten them against the axis.
MAX_BAND_OVER_ESTIMATES = 3


def survey_trend(canvas: Canvas, rows: list[Row]) -> None:
    """A panel for each survey. Each design has a line of its own."""
    surveys = grouped(rows, "survey")
    count = len(surveys)
    panels = canvas.panels(count, 1 + (count > 4), 2.3 + 0.6 / count, sharex=True)
    for axes, (survey, own) in zip(panels, surveys.items(), strict=True):
        for index, series in enumerate(grouped(own, "design").values()):
            years = canvas.values(series, "year")
            trend, low, high = (
                canvas.values(series, name, "t") for name in ("biomass_t", "ci_low", "ci_high")
            )
            axes.fill_between(years, low, high, label="95% interval", **canvas.band())
            axes.plot(years, trend, label="Smoothed", **canvas.line(markers=False))
            if index:
                axes.axvline(years[0] - 0.5, color="grey", linestyle=":", label="New design")
        _draw_surveyed(canvas, axes, own)
        axes.set(title=upper_first(survey or ""), ylabel=canvas.label("Biomass", "t"))
        canvas.year_axis(axes)
        canvas.amount_axis(axes)
        if largest := max(row["surveyed_t"] or 0 for row in own) * canvas.units.factor("t"):
            axes.set_ylim(top=min(axes.get_ylim()[1], MAX_BAND_OVER_ESTIMATES * largest))
    canvas.legend(*panels)


def survey_estimates(canvas: Canvas, rows: list[Row]) -> None:
    """Estimates as they were published, with a panel for each survey and area."""
    places = grouped(rows, "panel")
    count = len(places)
    panels = canvas.panels(count, 1 + (count > 4), 1.5 + 1.4 / count, sharex=True)
    for axes, (place, own) in zip(panels, places.items(), strict=True):
        for series in list(grouped(own, "design").values())[1:]:
            axes.axvline(series[0]["year"] - 0.5, color="grey", linestyle=":", label="New design")
        _draw_surveyed(canvas, axes, own)
        axes.set(title=upper_first(place), ylabel=canvas.label("Biomass", "t"))
        if not any(row["surveyed_t"] for row in own):
            axes.set(ylim=(0, 1), yticks=[0])
        canvas.year_axis(axes)
        canvas.amount_axis(axes)
        estimates, highs = (canvas.values(own, n, "t") for n in ("surveyed_t", "surveyed_high"))
        canvas.fit_intervals(axes, canvas.values(own, "year"), estimates, highs)
    canvas.legend(*panels)


def _draw_surveyed(canvas: Canvas, axes: "Axes", rows: list[Row]) -> None:
    styles: dict[str, dict[str, object]] = {
        "Survey estimate": {"marker": "o"},
        "Some areas only": {"marker": "o", "markerfacecolor": "white"},
        "None caught": {"marker": "x", "clip_on": False},
    }
    for label, style in styles.items():
        if own := [row for row in rows if row["point"] == label]:
            years = canvas.values(own, "year")
            estimate, low, high = (
                canvas.values(own, name, "t")
                for name in ("surveyed_t", "surveyed_low", "surveyed_high")
            )
            axes.vlines(years, low, high, color="black", linewidth=0.6)
            axes.plot(years, estimate, label=label, **(canvas.points(2) | style))


def survey_bycatch(canvas: Canvas, rows: list[Row], unit: str) -> None:
    """A panel for each species, with the rules side by side."""
    by_species, rules = grouped(rows, "species"), list(grouped(rows, "rule"))
    panels = canvas.panels(len(by_species), 1 + (len(by_species) > 3), 2.4, sharex=True)
    for axes, (species, own) in zip(panels, by_species.items(), strict=True):
        for rule, series in grouped(own, "rule").items():
            index = rules.index(rule)
            years = canvas.values(series, "year") + 0.6 * ((index + 0.5) / len(rules) - 0.5)
            estimate, low, high = (
                canvas.values(series, name, unit) for name in ("estimate", "ci_low", "ci_high")
            )
            style = canvas.points(index)
            axes.vlines(years, low, high, color=style["color"], linewidth=0.7)
            axes.plot(years, estimate, label=rule, **style)
        axes.set(title=species, ylabel=canvas.label("Bycatch", unit))
        canvas.year_axis(axes)
        canvas.amount_axis(axes)
    if len(rules) > 1:
        canvas.legend(*panels)


FIGURES = [survey_trend, survey_estimates, survey_bycatch]
