"""Figures of the survival section."""

from typing import TYPE_CHECKING

from sharkmort.display.numbers import format_number
from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MAX_CENSORING_MARKS = 300


def survival_curves(canvas: Canvas, rows: list[Row]) -> None:
    """Rows have a `panel`, and a `series` that is `observed` or `fitted`."""
    panels = grouped(rows, "panel")
    grid = canvas.panels(len(panels), 2, height_in=2.3 if len(panels) > 1 else 3, sharey=True)
    for axes, (title, own) in zip(grid, panels.items(), strict=True):
        series = grouped(own, "series")
        if fitted := series.get("fitted"):
            days, low, high = (canvas.values(fitted, c) for c in ("days", "ci_low", "ci_high"))
            style = canvas.line(0, markers=False) | {"linestyle": "--"}
            axes.plot(days, canvas.values(fitted, "survival"), label="Mixture fit", **style)
            axes.fill_between(days, low, high, label="95% band", **canvas.band(0))
        observed = series["observed"]
        days, survival = canvas.values(observed, "days"), canvas.values(observed, "survival")
        axes.step([0, *days], [1, *survival], "k", where="post", lw=1, label="Kaplan-Meier")
        censored = canvas.values(observed, "censored") > 0
        if 0 < censored.sum() <= _MAX_CENSORING_MARKS:
            axes.plot(days[censored], survival[censored], "k|", ms=5, mew=0.6, label="Censored")
        axes.set(title=title, ylim=(0, 1.03))
        axes.grid(axis="y")
    _label(grid, "Days since release", "Share alive")
    canvas.legend(*grid)


def survival_log_log(canvas: Canvas, rows: list[Row]) -> None:
    from matplotlib.ticker import LogLocator, NullFormatter

    [axes] = canvas.panels(1, height_in=3.2)
    for index, (label, own) in enumerate(grouped(rows, "label").items()):
        days, log_log = canvas.values(own, "days"), canvas.values(own, "log_log")
        axes.plot(days, log_log, label=label, **canvas.points(index))
    axes.set(xscale="log", xlabel="Days since release (log scale)", ylabel="log(−log S)")
    first, last = axes.get_xlim()
    if last < 100 * first:
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_major_formatter(lambda value, _: format_number(value))
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.grid()
    canvas.legend(axes)


def survival_natural_deaths(canvas: Canvas, rows: list[Row]) -> None:
    panels = grouped(rows, "panel")
    counts = sorted({row["at_most"] for row in rows})
    grid = canvas.panels(len(panels), 2, height_in=2.6, sharey=True)
    for axes, (title, own) in zip(grid, panels.items(), strict=True):
        for at_most, curve in grouped(own, "at_most").items():
            index, m = counts.index(at_most), canvas.values(curve, "m")
            label = f"At most {at_most}" if at_most else "No natural death"
            style = canvas.line(index, markers=False)
            axes.plot(m, canvas.values(curve, "chance"), label=label, **style)
            dots = canvas.points(index) | {"markersize": 2}
            axes.plot(m, canvas.values(curve, "simulated_chance"), **dots)
        axes.set(title=title, ylim=(0, 1.03), xlim=(0, None))
        axes.grid(axis="y")
    _label(grid, "Natural mortality M (per year)", "Chance")
    canvas.legend(*grid)


def survival_lengths(canvas: Canvas, rows: list[Row], bin_cm: float) -> None:
    panels = grouped(rows, "panel")
    grid = canvas.panels(len(panels), 2, height_in=2.4, sharex=True)
    for axes, (title, own) in zip(grid, panels.items(), strict=True):
        start, lived, died = (canvas.values(own, c) for c in ("from_cm", "lived", "died"))
        axes.bar(start, lived, bin_cm, align="edge", label="Lived", **canvas.bar(0))
        axes.bar(start, died, bin_cm, lived, align="edge", label="Died", **canvas.bar(1))
        axes.set(title=title, ylim=(0, 1.08 * (lived + died).max()))
        axes.locator_params(axis="y", integer=True, steps=[1, 2, 5, 10])
        axes.grid(axis="y")
    _label(grid, "Fork length (cm)", "Animals")
    canvas.legend(*grid)


def survival_sizes(canvas: Canvas, rows: list[Row], bin_cm: float) -> None:
    """A `panel` is a species and sex, with its length at maturity."""
    panels = grouped(rows, "panel")
    grid = canvas.panels(len(panels), 2, height_in=1.9, sharex=True)
    for axes, (title, own) in zip(grid, panels.items(), strict=True):
        start, animals = canvas.values(own, "from_cm"), canvas.values(own, "animals")
        axes.bar(start, animals, bin_cm, align="edge", **canvas.bar(3) | {"hatch": ""})
        if (mature_cm := own[0]["mature_cm"]) is not None:
            axes.axvline(mature_cm, color="black", linestyle="--", label="Length at maturity")
        axes.set(title=f"{title} (n = {animals.sum():,.0f})", ylim=(0, 1.08 * animals.max()))
        axes.locator_params(axis="y", integer=True, steps=[1, 2, 5, 10])
        axes.grid(axis="y")
    _label(grid, "Fork length (cm)", "Animals")
    canvas.legend(*grid)


def survival_by_covariate(canvas: Canvas, rows: list[Row]) -> None:
    """A row is an animal and a covariate, which is its `panel`."""
    from sharkmort.topics.survival.stats.times import kaplan_meier, tied

    panels = grouped(rows, "panel")
    grid = canvas.panels(len(panels), 2, height_in=2.3, sharey=True)
    for axes, (title, own) in zip(grid, panels.items(), strict=True):
        lowest = 1.0
        for index, (level, animals) in enumerate(grouped(own, "level").items()):
            times, died = canvas.values(animals, "days"), canvas.values(animals, "died") > 0
            days, survival = kaplan_meier(tied(times), died)
            style = canvas.line(index, markers=False)
            label = f"{level} (n = {len(animals):,})"
            axes.step([0, *days], [1, *survival], where="post", label=label, **style)
            lowest = min(lowest, survival[-1])
        axes.set(title=title, ylim=(0, 1.03))
        axes.legend(loc="lower right" if lowest > 0.3 else "best", fontsize=7.5)
        axes.grid(axis="y")
    _label(grid, "Days since release", "Share alive")


def survival_dive_variance(canvas: Canvas, rows: list[Row]) -> None:
    """A row is an animal, with its mean variance `during` and `after` recovery."""
    panels = grouped(rows, "panel")
    grid = canvas.panels(len(panels), 2, height_in=2.8, sharey=True)
    for axes, (title, own) in zip(grid, panels.items(), strict=True):
        pairs = [canvas.values(own, "during"), canvas.values(own, "after")]
        axes.plot([0, 1], pairs, **canvas.line(0) | {"linewidth": 0.7, "alpha": 0.7})
        axes.set(title=title, xlim=(-0.4, 1.4), yscale="log")
        axes.set_xticks([0, 1], ["During recovery", "After recovery"])
        canvas.amount_axis(axes)
    _label(grid, "", "Dive variance (m², log scale)")


def _label(grid: "list[Axes]", x: str, y: str) -> None:
    """Label the lower and left edges of a grid of two columns."""
    for axes in grid[-2:]:
        axes.set_xlabel(x)
    for axes in grid[::2]:
        axes.set_ylabel(y)


FIGURES = [
    survival_curves,
    survival_log_log,
    survival_natural_deaths,
    survival_lengths,
    survival_sizes,
    survival_by_covariate,
    survival_dive_variance,
]
