"""Warns of positions that lie far inland."""

from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, fetch_rows
from sharkmort.study.rule import Rows, Rule

# The fleet's totals may be given for the corner of a large cell, which can be on land.
_POSITIONS = """
    select rule, file, round(exact_latitude, 1) as y, round(exact_longitude, 1) as x,
        min(line) as line, count(*) as records,
        arg_min(exact_latitude || ', ' || exact_longitude, line) as value
    from internal.map_places
    where study = ? and outcome = 'used' and exact_latitude is not null and side <> 'fleet'
    group by all order by rule, file, line"""
_MOST_NAMED = 20


def warn_of_inland_positions(con: Connection, study: str, _: Rule) -> Rows:
    """They stay on the map, because sharks do swim up rivers."""
    places = fetch_rows(con, _POSITIONS, [study])
    if not places:
        return {}
    import numpy as np

    from sharkmort.topics.maps.coast import is_inland

    x, y = (np.array([place[name] for place in places]) for name in "xy")
    by_file: dict[tuple[str, str], list[dict[str, object]]] = {}
    for place, flag in zip(places, is_inland(x, y), strict=True):
        if flag:
            by_file.setdefault((place["rule"], place["file"]), []).append(place)
    warnings = [
        {name: place[name] for name in ("rule", "file", "line", "value")}
        | {
            "code": "map_inland_positions",
            "message": "This position lies far inland"
            + (f", as do {len(inland) - 1:,} more places" if len(inland) > _MOST_NAMED else ""),
            "remedy": "Check its signs, and that latitude and longitude are not swapped; if"
            " longitudes are in degrees west, add west_positive = true to `position`",
        }
        for inland in by_file.values()
        for place in (inland[:1] if len(inland) > _MOST_NAMED else inland)
    ]
    return {WARNINGS_TABLE: warnings}


STEPS = [
    Step(
        "map_inland_positions",
        "study",
        reads=("map_places",),
        stores=(WARNINGS_TABLE,),
        run=warn_of_inland_positions,
        needs=("map",),
    )
]
