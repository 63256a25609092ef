"""The shared look of figures. No series differs from another by colour alone."""

import io
import math
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from statistics import median_low
from typing import TYPE_CHECKING, Any

from jinja2 import TemplateRuntimeError

from sharkmort.display.numbers import DisplayUnits, decimals_for, format_number, is_known
from sharkmort.display.rounding import rounding
from sharkmort.names import suggest
from sharkmort.store.queries import Row
from sharkmort.topic_list import TOPICS, of_topic

if TYPE_CHECKING:
    import numpy as np
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from numpy.typing import NDArray

WIDTH_IN = 6.25
MAX_HEIGHT_IN = 7.8
DOTS_PER_INCH = 200
# An upper limit above this many times the greatest estimate may be cut off.
WIDEST_INTERVAL = 2.0
MOST_CUT_LABELS = 12
CHOSEN_RUN = "chosen"
# From the palette of Okabe and Ito, ordered so that neighbours also differ in lightness.
COLOURS = ("#0072B2", "#E69F00", "#000000", "#56B4E9", "#D55E00", "#009E73", "#CC79A7", "#999999")
FILLS = ("#0072B2", "#F0C566", "#FFFFFF", "#A9D8F3", "#D55E00", "#F2F2F2", "#009E73", "#E3B5CF")
DASHES = ("-", "--", ":", "-.", (0, (5, 1, 1, 1, 1, 1)))
MARKERS = ("o", "s", "^", "D", "v", "P", "X")
HATCHES = ("", "////", "", "....", "\\\\\\\\", "xxxx", "----")
STYLE: dict[Any, Any] = {
    "font.size": 8.5,
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    # A title with no set height has every tick measured again to find one.
    "axes.titley": 1.0,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-7, 12),
    "grid.color": "#E3E3E3",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
    "lines.linewidth": 1.3,
    "lines.markersize": 3.5,
    "image.cmap": "cividis",
    "svg.hashsalt": "sharkmort",
    "pdf.fonttype": 42,
    # A dollar sign in a species or area is a dollar sign.
    "text.parse_math": False,
}
# Without a date, the same data give the same file.
_SAVING: dict[str, dict[str, Any]] = {
    "svg": {"metadata": {"Date": None, "Creator": None}},
    "pdf": {"metadata": {"CreationDate": None}},
    "png": {"pil_kwargs": {"compress_level": 3}},
}


class Canvas:
    """What a drawing function is given: the figure, the house style and the display units."""

    heat = "cividis"

    def __init__(self, figure: "Figure", units: DisplayUnits) -> None:
        self.figure = figure
        self.units = units
        self._marked = 0

    def panels(
        self, count: int = 1, columns: int = 1, height_in: float = 2.8, **shared: Any
    ) -> "list[Axes]":
        """Axes in reading order. `height_in` is that of each, until the page is full."""
        columns = max(1, min(columns, count))
        lines = math.ceil(count / columns)
        self.figure.set_size_inches(WIDTH_IN, min(lines * height_in, MAX_HEIGHT_IN))
        grid = list(self.figure.subplots(lines, columns, squeeze=False, **shared).flat)
        for index in range(count, len(grid)):
            grid[index].remove()
            grid[index - columns].tick_params(labelbottom=True)
        return grid[:count]

    def values(
        self, rows: Iterable[Row], column: str, unit: str | None = None
    ) -> "NDArray[np.float64]":
        """A column in the display unit. What is NULL or withheld is NaN, which is not drawn."""
        import numpy as np

        return np.array([row[column] for row in rows], dtype=float) * self.units.factor(unit)

    def suited(self, rows: Iterable[Row], column: str) -> "Canvas":
        """For one panel: with its weights in tonnes, if they are large."""
        return Canvas(self.figure, self.units.suited(row[column] for row in rows))

    def label(self, words: str, unit: str | None = None) -> str:
        return self.units.label(words, unit)

    def line(self, index: int = 0, *, markers: bool = True) -> dict[str, Any]:
        style = {"color": _nth(COLOURS, index), "linestyle": _nth(DASHES, index)}
        return style | ({"marker": _nth(MARKERS, index)} if markers else {})

    def points(self, index: int = 0) -> dict[str, Any]:
        return self.line(index) | {"linestyle": "none"}

    def band(self, index: int = 0) -> dict[str, Any]:
        return {"color": _nth(COLOURS, index), "alpha": 0.2, "linewidth": 0}

    def bar(self, index: int = 0) -> dict[str, Any]:
        outline = {"edgecolor": "#222222", "linewidth": 0.4}
        return {"facecolor": _nth(FILLS, index), "hatch": _nth(HATCHES, index), **outline}

    def year_axis(self, axes: "Axes") -> None:
        from matplotlib.ticker import MaxNLocator

        axes.xaxis.set_major_locator(
            MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10], min_n_ticks=1)
        )
        axes.xaxis.set_major_formatter("{x:.0f}")
        if axes.get_subplotspec().is_last_row():  # type: ignore[union-attr]
            axes.set_xlabel("Year")

    def amount_axis(self, axes: "Axes") -> None:
        """A vertical axis that starts at zero, with the paper's own way of writing numbers."""
        from matplotlib.ticker import Formatter

        class Amounts(Formatter):
            def __call__(self, x: float, pos: int | None = None) -> str:
                return format_number(x)

            def format_ticks(self, values: list[float]) -> list[str]:
                ticks = [round(float(value), 9) for value in values]
                digits = decimals_for(ticks)
                return [format_number(tick, digits) for tick in ticks]

        if axes.get_yscale() == "linear":
            axes.set_ylim(bottom=0)
            axes.yaxis.set_major_formatter(Amounts())
        else:
            axes.yaxis.set_major_formatter(lambda value, _: format_number(float(value)))
            axes.yaxis.set_minor_formatter("")
        axes.grid(axis="y")

    def fit_intervals(self, axes: "Axes", x: Any, estimates: Any, highs: Any) -> None:
        """Cut off an upper limit that would flatten all else, and write its value at the cut.

        Call it after `amount_axis`.
        """
        import numpy as np

        x, highs = np.asarray(x, dtype=float), np.asarray(highs, dtype=float)
        if (top := _cut_at(estimates, highs)) is None:
            return
        axes.set_ylim(0, top)
        cut = highs > top
        axes.plot(x[cut], [top] * cut.sum(), "^", color="black", markersize=3.5, clip_on=False)
        for at, high in list(zip(x[cut], highs[cut], strict=True))[:MOST_CUT_LABELS]:
            text = rounding(DisplayUnits(), high, significant=2).number(high)
            place: dict[str, Any] = {"xytext": (2, -3), "textcoords": "offset points", "va": "top"}
            axes.annotate(text, (at, top), size=6.5, rotation=90, ha="left", **place)

    def run(self, index: int, *, only_if_chosen: bool = False) -> dict[str, Any]:
        """Marks what is drawn as belonging to the index-th of the figure's `switch`."""
        self._marked += 1
        return {"gid": f"{CHOSEN_RUN if only_if_chosen else 'run'}-{index}-{self._marked}"}

    def legend(self, *panels: "Axes") -> None:
        """One legend for the figure, above it, where it can hide no data."""
        entries: dict[str, Any] = {}
        for axes in panels:
            handles, labels = axes.get_legend_handles_labels()
            entries |= dict(zip(labels, handles, strict=True))
        for earlier in self.figure.legends[:]:
            drawn = zip(earlier.get_texts(), earlier.legend_handles, strict=True)
            entries = {text.get_text(): handle for text, handle in drawn} | entries
            earlier.remove()
        if entries:
            across = max(1, min(len(entries), 90 // (max(map(len, entries)) + 9)))
            if sum(len(label) + 9 for label in entries) <= 95:
                across = len(entries)
            self.figure.legend(entries.values(), entries, loc="outside upper center", ncols=across)


def grouped(rows: Iterable[Row], *columns: str) -> dict[Any, list[Row]]:
    """Rows by the value of one column, or by a tuple of several, in order of first appearance."""
    groups: dict[Any, list[Row]] = {}
    for row in rows:
        key = tuple(row[column] for column in columns)
        groups.setdefault(key[0] if len(key) == 1 else key, []).append(row)
    return groups


def has_wide_interval(rows: Iterable[Row], column: str, *panels: str) -> bool:
    """Whether `fit_intervals` will cut one off, so that the caption can say so."""
    return any(
        _cut_at([row[column] for row in own], [row["ci_high"] for row in own])
        for own in grouped(rows, *panels).values()
    )


def _cut_at(estimates: Iterable[float | None], highs: Iterable[float | None]) -> float | None:
    largest = max((value for value in estimates if value and is_known(value)), default=0)
    limits = [high for high in highs if high is not None and math.isfinite(high)]
    if not limits or largest <= 0:
        return None
    room = max(WIDEST_INTERVAL * largest, median_low(limits))
    if max(limits) <= 1.25 * room:
        return None
    return 1.15 * max([1.2 * largest, *(high for high in limits if high <= room)])


@cache
def drawing_function(name: str) -> Callable[..., None]:
    """Topics are imported only until it is found."""
    known: dict[str, Callable[..., None]] = {}
    for topic in TOPICS:
        known |= {draw.__name__: draw for draw in of_topic(topic, "figures", "FIGURES")}
        if name in known:
            return known[name]
    raise TemplateRuntimeError(f"There is no figure {name!r}. {suggest(name, known)}")


def draw(
    name: str,
    rows: Sequence[Row],
    options: Mapping[str, Any],
    units: DisplayUnits,
    forms: Iterable[str],
) -> dict[str, bytes]:
    """A figure in any of png, svg and pdf. Neither pyplot nor the user's settings are touched."""
    import matplotlib.style
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    images = {form: io.BytesIO() for form in forms}
    with matplotlib.style.context(["default", STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure = Figure(figsize=(WIDTH_IN, 2.8), dpi=DOTS_PER_INCH, layout="constrained")
        # With a canvas of its own, at its final resolution, a figure measures each text once.
        FigureCanvasAgg(figure)
        drawing_function(name)(Canvas(figure, units), list(rows), **options)
        # Laid out here and not by savefig, which would draw everything twice.
        if engine := figure.get_layout_engine():
            engine.execute(figure)
        figure.set_layout_engine(None)
        # What shows only when its run is chosen is hidden in an SVG, and absent from the rest.
        extras = [
            artist
            for axes in figure.axes
            for artist in axes.get_children()
            if (artist.get_gid() or "").startswith(CHOSEN_RUN)
        ]
        for form, image in images.items():
            for artist in extras:
                artist.set_visible(form == "svg")
            figure.savefig(image, format=form, dpi=DOTS_PER_INCH, **_SAVING[form])
    drawn = {form: image.getvalue() for form, image in images.items()}
    if extras and "svg" in drawn:
        opening = f'id="{CHOSEN_RUN}-'.encode()
        drawn["svg"] = drawn["svg"].replace(b"<g " + opening, b'<g display="none" ' + opening)
    return drawn


def _nth(styles: Sequence[Any], index: int) -> Any:
    return styles[index % len(styles)]
