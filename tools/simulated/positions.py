"""Simulated positions for the simulated study, and its two areas.

Run `python -m tools.simulated.positions` for the areas and the tagging sites. Positions have random
streams of their own, so they change no other number. The coast is real, and nothing else is.
"""

import csv
import json
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).parents[2] / "data" / "simulated"
SEED = 1884
# Each area's southern and northern latitude, and where its fishing is busiest.
AREAS = {"south": (33.0, 36.0, 34.7), "north": (36.0, 39.0, 37.2)}
# Latitudes, and a longitude just off the shore at each.
SHORE = (
    (33.0, 33.7, 34.4, 35.1, 36.0, 37.0, 38.0, 39.0),
    (-79.0, -77.8, -76.4, -75.4, -75.5, -75.7, -75.0, -74.6),
)
SHELF_DEGREES = 2.0
TAGGING_GROUNDS = (33.9, 34.5, 35.3)


def position(area: str, random: np.random.RandomState, *, evenly: bool = False) -> dict[str, float]:
    """A place on the shelf. Fishing keeps inshore and near its ports; a survey does not."""
    south, north, busiest = AREAS[area]
    if evenly:
        return _offshore(random.uniform(south, north), random.uniform(0.05, 0.9))
    return _offshore(random.triangular(south, busiest, north), 0.05 + 0.85 * random.beta(1.5, 3.5))


def near(place: dict[str, float], random: np.random.RandomState) -> dict[str, float]:
    """A haul of a trip whose logbook gives this place."""
    return {name: round(place[name] + random.uniform(-0.03, 0.03), 2) for name in ("lat", "lon")}


def _offshore(latitude: float, share_of_shelf: float) -> dict[str, float]:
    longitude = float(np.interp(latitude, *SHORE)) + SHELF_DEGREES * share_of_shelf
    return {"lat": round(latitude, 2), "lon": round(longitude, 2)}


def areas() -> dict[str, object]:
    features = []
    for area, (south, north, _) in AREAS.items():
        shore = [(x, y) for y, x in zip(*SHORE, strict=True) if south <= y <= north]
        ring = [[round(x + SHELF_DEGREES, 2), y] for x, y in shore]
        ring += [[round(min(x - 1.4, -77.3), 2), y] for x, y in reversed(shore)]
        geometry = {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}
        features.append({"type": "Feature", "properties": {"area": area}, "geometry": geometry})
    return {"type": "FeatureCollection", "name": "Simulated areas", "features": features}


def main(folder: Path = FOLDER) -> None:
    (folder / "areas.geojson").write_text(json.dumps(areas()) + "\n", encoding="utf-8")
    random = np.random.RandomState(SEED)
    with (FOLDER / "tags.csv").open(encoding="utf-8") as file:
        tags = [row["tag"] for row in csv.DictReader(file)]
    lines = ["tag,lat,lon"]
    for tag in tags:
        latitude = random.choice(TAGGING_GROUNDS) + random.normal(0, 0.12)
        site = _offshore(latitude, random.uniform(0.04, 0.25))
        lines.append(f"{tag},{site['lat']},{site['lon']}")
    (folder / "tag_sites.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
