"""Draws figures in a second thread, while the first waits for DuckDB and pandoc."""

from concurrent.futures import Future, ThreadPoolExecutor
from importlib import import_module

from sharkmort.display.numbers import DisplayUnits
from sharkmort.reports.canvas import draw
from sharkmort.reports.exhibits import Drawing


class Drawings:
    """Each figure is drawn once, in every kind of image that the formats will ask for."""

    def __init__(self, thread: ThreadPoolExecutor, forms: frozenset[str]) -> None:
        self._thread, self._forms = thread, forms
        self._begun: list[tuple[Drawing, Future[dict[str, bytes]]]] = []

    def prepare(self) -> None:
        if self._forms:
            self._thread.submit(import_module, "matplotlib.figure")

    def begin(self, drawing: Drawing, units: DisplayUnits) -> Future[dict[str, bytes]] | None:
        """A figure is begun again only if its labels were reworded after it was placed."""
        for begun, images in self._begun:
            if begun.options is drawing.options and begun.rows == drawing.rows:
                return images
        if not self._forms:
            return None
        work = (drawing.function, drawing.rows, drawing.options, units, self._forms)
        self._begun.append((drawing, self._thread.submit(draw, *work)))
        return self._begun[-1][1]

    def image(self, drawing: Drawing, units: DisplayUnits, form: str) -> bytes:
        images = self.begin(drawing, units)
        assert images is not None
        return images.result()[form]
