"""Maps. numpy and matplotlib are imported only when one is drawn."""

from typing import Any

from sharkmort.reports.canvas import Canvas
from sharkmort.store.queries import Row


def map_of_cells(canvas: Canvas, rows: list[Row], **options: Any) -> None:
    """`rows` are those of map_cells; `drawing.draw_map` has the options."""
    from sharkmort.topics.maps.drawing import draw_map

    draw_map(canvas, [row for row in rows if "value" in row], **options)


FIGURES = [map_of_cells]
