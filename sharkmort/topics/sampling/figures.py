"""Observer coverage, and the lengths of the observed catch."""

import textwrap

from sharkmort.display.numbers import is_withheld
from sharkmort.display.wording import stratum_words
from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.reports.tables import WITHHELD_SIGN
from sharkmort.store.queries import Row

MOST_YEARS_WITH_NUMBERS = 16


def sampling_coverage(canvas: Canvas, rows: list[Row]) -> None:
    import numpy as np

    strata = list(grouped(rows, "stratum"))
    first, last = min(row["year"] for row in rows), max(row["year"] for row in rows)
    percent = np.full((len(strata), last - first + 1), np.nan)
    for row, coverage in zip(rows, canvas.values(rows, "coverage"), strict=True):
        percent[strata.index(row["stratum"]), row["year"] - first] = 100 * coverage
    # One small stratum observed in full would leave all the others the same shade.
    observed = percent[percent > 0]
    top = min(observed.max(), 2 * np.quantile(observed, 0.9)) if observed.size else 1

    [axes] = canvas.panels(1, height_in=max(1.7, 0.9 + 0.3 * len(strata)))
    cells = axes.pcolormesh(
        np.arange(first, last + 2) - 0.5,
        np.arange(len(strata) + 1) - 0.5,
        np.where(percent > 0, percent, np.nan),
        cmap=canvas.heat,
        vmin=0,
        vmax=top,
        edgecolors="white",
        linewidth=0.5,
    )
    for row in rows:
        if is_withheld(row["coverage"]):
            at = (row["year"], strata.index(row["stratum"]))
            axes.text(*at, WITHHELD_SIGN, ha="center", va="center", size=7)
    lines, columns = np.nonzero(percent == 0)
    axes.plot(columns + first, lines, "x", color="black", markersize=5)
    if last - first < MOST_YEARS_WITH_NUMBERS:
        for line, column in np.argwhere(percent > 0):
            value = percent[line, column]
            shown = f"{value:.0f}" if value >= 10 else f"{value:.1f}" if value >= 0.05 else "<0.1"
            colour = "black" if value > 0.55 * top else "white"
            axes.text(column + first, line, shown, ha="center", va="center", color=colour, size=7)
    axes.set_yticks(range(len(strata)), [textwrap.fill(stratum_words(name), 45) for name in strata])
    axes.invert_yaxis()
    axes.spines[:].set_visible(False)
    canvas.year_axis(axes)
    beyond = "max" if (observed > top).any() else "neither"
    thinness = max(10, 2 * len(strata))
    canvas.figure.colorbar(cells, label="Coverage (%)", extend=beyond, pad=0.02, aspect=thinness)


def length_classes(canvas: Canvas, rows: list[Row]) -> None:
    by_species = grouped(rows, "species")
    columns = 1 if len(by_species) <= 3 else 2
    panels = canvas.panels(len(by_species), columns, height_in=1.8, sharex=True)
    for axes, (species, own) in zip(panels, by_species.items(), strict=True):
        starts = canvas.values(own, "from_cm")
        widths = canvas.values(own, "to_cm") - starts
        axes.bar(starts, canvas.values(own, "number"), widths, align="edge", **canvas.bar(0))
        axes.set_title(species)
        axes.set_ylabel("Animals")
        canvas.amount_axis(axes)
    for axes in panels[-columns:]:
        axes.set_xlabel("Fork length (cm)")


FIGURES = [sampling_coverage, length_classes]
