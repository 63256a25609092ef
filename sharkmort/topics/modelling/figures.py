"""Indices of abundance, a model beside the ratio estimator, and residuals."""

from statistics import NormalDist

from sharkmort.reports.canvas import Canvas, grouped
from sharkmort.store.queries import Row

# The two estimates of a year stand this far to either side of it.
_APART_YEARS = 0.14
_LONGEST_UNCUT = 8


def index_trend(canvas: Canvas, rows: list[Row]) -> None:
    """One panel for each title. A year with no index breaks the line."""
    series = grouped(rows, "title")
    panels = canvas.panels(len(series), 1 if len(series) <= 2 else 2, height_in=2.2, sharex=True)
    for axes, (title, own) in zip(panels, series.items(), strict=True):
        by_year = {row["year"]: row for row in own}
        years = list(range(min(by_year), max(by_year) + 1))
        each = [by_year.get(year, dict.fromkeys(own[0])) for year in years]
        index, low, high, nominal = (
            canvas.values(each, name) for name in ("relative", "low", "high", "relative_nominal")
        )
        style = canvas.line(0) | {"clip_on": False, "zorder": 3}
        axes.vlines(years, low, high, color=style["color"], linewidth=1)
        axes.plot(years, index, label="Standardised", **style)
        open_marks = canvas.points(1) | {"color": "black", "markerfacecolor": "none"}
        axes.plot(years, nominal, label="Nominal", clip_on=False, **open_marks)
        axes.set_title(title)
        axes.set_ylabel("Relative to the mean")
        canvas.year_axis(axes)
        canvas.amount_axis(axes)
        if not any(nominal > index):
            canvas.fit_intervals(axes, years, index, high)
    canvas.legend(*panels)


def model_beside_ratio(canvas: Canvas, rows: list[Row]) -> None:
    series = grouped(rows, "species")
    panels = canvas.panels(len(series), 1 if len(series) <= 2 else 2, height_in=2.2, sharex=True)
    for axes, (species, own) in zip(panels, series.items(), strict=True):
        measure, years = own[0]["measure"], canvas.values(own, "year")
        places, estimates, highs = [], [], []
        for index, (label, prefix) in enumerate({"Model": "", "Ratio": "ratio_"}.items()):
            estimate, low, high = (
                canvas.values(own, prefix + name, measure)
                for name in ("estimate", "ci_low", "ci_high")
            )
            at, style = years + (2 * index - 1) * _APART_YEARS, canvas.points(index)
            axes.vlines(at, low, high, color=style["color"], linewidth=1)
            axes.plot(at, estimate, label=label, clip_on=False, zorder=3, **style)
            places += list(at)
            estimates += list(estimate)
            highs += list(high)
        axes.set_title(species)
        axes.set_ylabel("Animals" if measure == "number" else canvas.label("Weight", measure))
        canvas.year_axis(axes)
        canvas.amount_axis(axes)
        # The labels of two cut intervals would overlap, so only a very long one is cut.
        if any(high > _LONGEST_UNCUT * max(e for e in estimates if e >= 0) for high in highs):
            canvas.fit_intervals(axes, places, estimates, highs)
    canvas.legend(*panels)


def model_residual_plots(canvas: Canvas, rows: list[Row]) -> None:
    """A line for each model: its residuals against normal scores, and against the fitted catch."""
    panels = canvas.panels(2 * len(rows), 2, height_in=1.9)
    # As pixels, so that thousands of points do not swell the file.
    dots = canvas.points() | {"markersize": 2, "markeredgewidth": 0, "rasterized": True}
    for row, by_score, by_fitted in zip(rows, panels[::2], panels[1::2], strict=True):
        residuals = row["residuals"]
        chances = ((rank + 0.5) / len(residuals) for rank in range(len(residuals)))
        by_score.plot(list(map(NormalDist().inv_cdf, chances)), sorted(residuals), **dots)
        by_score.axline((0, 0), slope=1, color="black", linewidth=0.6)
        by_score.set_title(row["title"])
        by_score.set_ylabel("Quantile residual")
        ranks = [(rank + 0.5) / len(residuals) for rank in range(len(residuals))]
        by_fitted.plot(ranks, residuals, alpha=0.6, **dots)
        by_fitted.axhline(0, color="black", linewidth=0.6)
        by_fitted.sharey(by_score)
    panels[-2].set_xlabel("Normal score")
    panels[-1].set_xlabel("Rank of the fitted catch")


FIGURES = [index_trend, model_beside_ratio, model_residual_plots]
