"""Removals by source."""

from sharkmort.display.wording import upper_first
from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

# Each with its label and a style light enough for the interval to show against it.
_SOURCES = {
    "landings": ("Landings", 3),
    "dead_discards": ("Dead discards", 0),
    "post_release_deaths": ("Deaths after release", 1),
}


def removal_sources(canvas: Canvas, rows: list[Row]) -> None:
    by_species = grouped(rows, "species")
    columns = 1 if len(by_species) <= 3 else 2
    panels = canvas.panels(
        len(by_species), columns, height_in=2.6 if len(by_species) == 1 else 2.0, sharex=True
    )
    for axes, (species, own) in zip(panels, by_species.items(), strict=True):
        measure, shown = own[0]["measure"], canvas.suited(own, "total")
        years = canvas.values(own, "year")
        stacked = 0 * years
        for column, (label, style) in _SOURCES.items():
            amounts = shown.values(own, column, measure)
            if any(row[column] for row in rows):
                axes.bar(years, amounts, bottom=stacked, label=label, **canvas.bar(style))
            stacked = stacked + amounts
        low, high = (shown.values(own, limit, measure) for limit in ("ci_low", "ci_high"))
        if any(row["ci_high"] is not None for row in own):
            axes.vlines(years, low, high, color="#000000", linewidth=0.9, label="95% interval")
        axes.set_title(upper_first(species))
        axes.set_ylabel("Animals" if measure == "number" else shown.label("Weight", measure))
        canvas.year_axis(axes)
        canvas.amount_axis(axes)
        canvas.fit_intervals(axes, years, stacked, high)
    canvas.legend(*panels)


FIGURES = [removal_sources]
