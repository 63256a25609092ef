"""The forest plot, and the scenarios of each mortality rule."""

from collections.abc import Sequence
from itertools import groupby
from textwrap import shorten
from typing import TYPE_CHECKING

from sharkmort.reports.canvas import COLOURS, Canvas, grouped
from sharkmort.store.queries import Row

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LINE_IN = 0.2


def mortality_forest(
    canvas: Canvas, rows: list[Row], fit: Row, subgroups: Sequence[Row] = ()
) -> None:
    """Each of `subgroups` gets a diamond below its estimates, which must stand together."""
    several_species = len({row["species"] for row in rows}) > 1
    pooled = {group["subgroup"]: group for group in subgroups if group["rate"] is not None}
    labels: list[str] = []
    places: list[int] = []
    diamonds: dict[int, Row] = {}
    for subgroup, own in groupby(rows, lambda row: row["subgroup"] if subgroups else None):
        names = [
            _estimate_label(row, with_species=several_species and row["species"] != subgroup)
            for row in own
        ]
        places += range(len(labels), len(labels) + len(names))
        labels += names
        if subgroup in pooled:
            diamonds[len(labels)] = pooled[subgroup]
            name = shorten(subgroup or "Not given", 35, placeholder="…")
            labels.append(f"{name}, k = {pooled[subgroup]['k']}")
        labels.append("")
    diamonds[len(labels)] = fit
    predicts = fit["prediction_low"] is not None
    axes = _lines(canvas, [*labels, "Pooled", *(["Prediction"] if predicts else [])])
    rate, low, high, without = (
        100 * canvas.values(rows, column)
        for column in ("rate", "ci_low", "ci_high", "rate_without")
    )
    axes.axvline(100 * fit["rate"], color="#777777", linestyle=":", linewidth=0.8)
    axes.hlines(places, low, high, color=COLOURS[0], linewidth=1)
    axes.plot(rate, places, "s", color=COLOURS[0], clip_on=False, label="Estimate")
    if any(row["rate_without"] is not None for row in rows):
        axes.plot(without, places, "x", color=COLOURS[4], label="Pooled rate without it")
    for line, pool in diamonds.items():
        corners = [100 * pool[column] for column in ("ci_low", "rate", "ci_high", "rate")]
        colour = "black" if pool is fit else "white"
        axes.fill(corners, [line, line - 0.4, line, line + 0.4], fc=colour, ec="black", lw=0.6)
        axes.get_yticklabels()[line].set_fontweight("bold")
    if predicts:
        limits = 100 * fit["prediction_low"], 100 * fit["prediction_high"]
        axes.hlines(len(labels) + 1, *limits, color="#555555", linewidth=3)
    canvas.legend(axes)


def mortality_scenarios(canvas: Canvas, rows: list[Row]) -> None:
    labels: list[str] = []
    places: list[int] = []
    ordered: list[Row] = []
    for gear, own in grouped(rows, "gear").items():
        labels.append((gear or "any gear").replace("_", " ").capitalize())
        places += range(len(labels), len(labels) + len(own))
        labels += [shorten(row["rule"], 45, placeholder="…") for row in own]
        ordered += own
    axes = _lines(canvas, labels)
    for place, label in enumerate(axes.get_yticklabels()):
        label.set_fontweight("normal" if place in places else "bold")
    low, base, high = (100 * canvas.values(ordered, name) for name in ("low", "base", "high"))
    axes.hlines(places, low, high, color=COLOURS[0])
    axes.plot(base, places, clip_on=False, **canvas.points(0))


def _estimate_label(row: Row, *, with_species: bool) -> str:
    named = [row["source"], row["species"] if with_species else None]
    text = shorten(", ".join(filter(None, named)), 50, placeholder="…")
    return text if row["n"] is None else f"{text}, n = {row['n']:,}"


def _lines(canvas: Canvas, labels: list[str]) -> "Axes":
    """A labelled line for each rate, from the top down, across 0 to 100%."""
    [axes] = canvas.panels(1, height_in=0.9 + _LINE_IN * len(labels))
    axes.set_yticks(range(len(labels)), labels, fontsize=8 if len(labels) < 40 else 6.5)
    axes.tick_params(axis="y", length=0, pad=6)
    # Small type is measured narrower than it is drawn.
    canvas.figure.set_layout_engine("constrained", w_pad=0.12)
    axes.set(xlim=(0, 100), ylim=(len(labels) - 0.3, -0.7), xlabel="Mortality (%)")
    axes.grid(axis="x")
    return axes


FIGURES = [mortality_forest, mortality_scenarios]
