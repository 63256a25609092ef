"""Removals by source."""

from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

_SOURCES = {
    "landings": "Landings",
    "dead_discards": "Dead discards",
    "post_release_deaths": "Deaths after release",
}


def removal_sources(canvas: Canvas, rows: list[Row]) -> None:
    by_species = grouped(rows, "species")
    columns = 1 if len(by_species) <= 3 else 2
    panels = canvas.panels(len(by_species), columns, height_in=2.6, sharex=True)
    for axes, (species, own) in zip(panels, by_species.items(), strict=True):
        measure = own[0]["measure"]
        years = canvas.values(own, "year")
        stacked = 0 * years
        for index, (column, label) in enumerate(_SOURCES.items()):
            amounts = canvas.values(own, column, measure)
            if any(row[column] for row in rows):
                axes.bar(years, amounts, bottom=stacked, label=label, **canvas.bar(index))
            stacked = stacked + amounts
        low, high = (canvas.values(own, limit, measure) for limit in ("ci_low", "ci_high"))
        if any(row["ci_high"] is not None for row in own):
            axes.vlines(years, low, high, color="#000000", linewidth=0.9, label="95% interval")
        axes.set_title(species)
        axes.set_ylabel("Animals" if measure == "number" else canvas.label("Weight", measure))
        canvas.year_axis(axes)
        canvas.amount_axis(axes)
    canvas.legend(*panels)


FIGURES = [removal_sources]
