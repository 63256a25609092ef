"""Reads the areas of a map from GeoJSON or a shapefile, zipped or not."""

import io
import json
import math
import struct
import warnings
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path, PurePosixPath
from typing import Any, TypeAlias

from sharkmort.errors import Fault, InputError
from sharkmort.names import suggest
from sharkmort.pipeline.rule_files import RuleFile
from sharkmort.store.queries import Row
from sharkmort.study.rule import Rule
from sharkmort.topics.maps.rules import Map

Ring: TypeAlias = list[tuple[float, float]]
# A shape's fields, and its geometry as GeoJSON has it.
Shape: TypeAlias = tuple[Mapping[str, Any], Mapping[str, Any] | None]

_BESIDE = (".dbf", ".shx", ".prj", ".cpg")
# A straight edge of a projected file is a curve in degrees, so it gains a corner this often.
_LONGEST_EDGE_M = 5000
_MOST_STEPS = 2000
_MALFORMED = (AttributeError, LookupError, TypeError, ValueError, RecursionError, struct.error)


def area_files(rule: Rule) -> list[RuleFile]:
    if not (isinstance(rule, Map) and rule.areas):
        return []
    keys = (("code", rule.areas.code),)
    return [RuleFile("map_areas", rule.areas.file, keys, read_areas, _companions)]


def read_areas(path: Path, keys: Mapping[str, str]) -> list[Row]:
    """Rows of `loaded_map_areas`."""
    try:
        is_shapefile = path.suffix.lower() in (".shp", ".zip")
        shapes, system = _shapefile(path) if is_shapefile else _geojson(path)
        in_degrees = _unprojecting(system)
        rows = [
            _row(line, keys["code"], fields, in_degrees(ring), is_hole=number > 0)
            for line, (fields, geometry) in enumerate(shapes, start=1)
            for polygon in _polygons(geometry)
            for number, ring in enumerate(map(_closed, polygon))
        ]
    except (*_MALFORMED, zipfile.BadZipFile):
        remedy = "Give a whole GeoJSON file, a .shp with its .dbf and .prj, or a .zip of those"
        raise InputError(Fault("This cannot be read as a file of areas", remedy)) from None
    if not rows:
        raise InputError(Fault("This file holds no polygons", "Lines and points are not areas"))
    return rows


def _companions(path: Path) -> list[Path]:
    if path.suffix.lower() != ".shp":
        return []
    return sorted(p for p in path.parent.iterdir() if p.stem == path.stem and _is_beside(p.name))


def _is_beside(name: str) -> bool:
    return name.lower().endswith(_BESIDE)


def _geojson(path: Path) -> tuple[list[Shape], str | None]:
    try:
        document = json.loads(path.read_bytes())
    except UnicodeDecodeError:
        raise InputError(Fault("This is not UTF-8 text", "Save it as UTF-8")) from None
    except json.JSONDecodeError as error:
        message = f"This cannot be read as GeoJSON: {error.msg.lower()}"
        raise InputError(Fault(message, "Mend it, or export it again", line=error.lineno)) from None
    features = [document] if document["type"] == "Feature" else document["features"]
    shapes: list[Shape] = [
        ({"id": f.get("id"), **(f.get("properties") or {})}, f["geometry"]) for f in features
    ]
    system = ((document.get("crs") or {}).get("properties") or {}).get("name")
    return shapes, None if system is None or system.endswith(("CRS84", ":4326")) else system


def _shapefile(path: Path) -> tuple[list[Shape], str | None]:
    import shapefile

    parts = _zipped(path) if path.suffix.lower() == ".zip" else _unzipped(path)
    if ".dbf" not in parts:
        raise InputError(Fault("Its .dbf, which holds the codes, is missing", "Put it beside it"))
    opened = {end[1:]: io.BytesIO(parts[end]) for end in (".shp", ".dbf", ".shx") if end in parts}
    page = parts.get(".cpg", b"").decode("ascii", "ignore").strip()
    encoding = f"cp{page[-4:]}" if page[-4:].startswith("125") else None
    try:
        parts[".dbf"].partition(b"\r")[2].decode("utf-8")
    except UnicodeDecodeError:
        encoding = encoding or ("utf-8" if "utf" in page.lower() else "latin-1")
    try:
        # It is given open files, because it would download a name that looks like an address.
        with warnings.catch_warnings(action="ignore"):
            reader = shapefile.Reader(
                **opened, encoding=encoding or "utf-8", encodingErrors="replace"
            )
            shapes: list[Shape] = [
                (one.record.as_dict(), one.shape.__geo_interface__ if one.shape.points else None)
                for one in reader.iterShapeRecords()
            ]
    except shapefile.ShapefileException as error:
        raise ValueError from error
    system = parts.get(".prj", b"").decode("utf-8-sig", "replace").strip()
    return shapes, None if not system or system.startswith("GEOG") else system


def _unzipped(path: Path) -> dict[str, bytes]:
    return {file.suffix.lower(): file.read_bytes() for file in (path, *_companions(path))}


def _zipped(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        names = [name for name in archive.namelist() if not name.startswith("__MACOSX")]
        layers = [name for name in names if name.lower().endswith(".shp")]
        if len(layers) != 1:
            message = f"This archive holds {len(layers)} shapefiles"
            raise InputError(Fault(message, "Unpack it, and name the one that has the areas"))
        own = [n for n in names if n[:-4] == layers[0][:-4] and (_is_beside(n) or n in layers)]
        return {PurePosixPath(name).suffix.lower(): archive.read(name) for name in own}


def _polygons(geometry: Mapping[str, Any] | None) -> Iterator[Sequence[Any]]:
    if geometry and geometry["type"] == "Polygon":
        yield geometry["coordinates"]
    elif geometry and geometry["type"] == "MultiPolygon":
        yield from geometry["coordinates"]
    for member in (geometry or {}).get("geometries", ()):
        yield from _polygons(member)


def _closed(corners: Sequence[Sequence[float]]) -> Ring:
    ring = [(float(corner[0]), float(corner[1])) for corner in corners]
    return ring if ring[0] == ring[-1] else [*ring, ring[0]]


def _unprojecting(system: str | None) -> Callable[[Ring], Ring]:
    if system is None:
        return lambda ring: ring
    from pyproj import CRS, Transformer
    from pyproj.exceptions import ProjError

    try:
        projected = CRS.from_user_input(system)
        transformer = Transformer.from_crs(projected, projected.geodetic_crs, always_xy=True)
    except ProjError:
        remedy = "Save the areas in degrees of longitude and latitude"
        raise InputError(Fault("Its projection is not one that we know", remedy)) from None
    longest = _LONGEST_EDGE_M / projected.axis_info[0].unit_conversion_factor

    def in_degrees(ring: Ring) -> Ring:
        dense = [ring[0]]
        for (x1, y1), (x2, y2) in pairwise(ring):
            steps = min(math.ceil(math.hypot(x2 - x1, y2 - y1) / longest), _MOST_STEPS)
            shares = (step / steps for step in range(1, steps))
            dense += [*((x1 + (x2 - x1) * s, y1 + (y2 - y1) * s) for s in shares), (x2, y2)]
        return [(x, y) for x, y in transformer.itransform(dense)]

    return in_degrees


def _row(line: int, code: str, fields: Mapping[str, Any], ring: Ring, *, is_hole: bool) -> Row:
    if not all(-360 <= x <= 360 and -90.001 <= y <= 90.001 for x, y in ring):
        remedy = "If they are metres, put its .prj beside it; else give longitude, then latitude"
        raise InputError(Fault(f"The corners of shape {line} are not in degrees", remedy))
    longitudes, latitudes = _unbroken([x for x, _ in ring]), [round(y, 6) for _, y in ring]
    corners = pairwise(zip(longitudes, latitudes, strict=True))
    is_clockwise = sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in corners) < 0
    step = 1 if is_clockwise == is_hole else -1
    return {
        "line": line,
        "code_field": code,
        "area": _code(line, code, fields),
        "longitudes": longitudes[::step],
        "latitudes": latitudes[::step],
    }


def _unbroken(longitudes: Sequence[float]) -> list[float]:
    """With no jump at the date line, and starting from -180 up to 180."""
    whole = [longitudes[0]]
    for before, after in pairwise(longitudes):
        step = after - before
        whole.append(whole[-1] + step - 360 * round(step / 360))
    # A ring that goes round a pole, or a box as wide as the world, is right as it is written.
    if abs(whole[-1] - whole[0]) > 180 or max(whole) == min(whole):
        whole = list(longitudes)
    turns = math.floor((round(min(whole), 6) + 180) / 360)
    return [round(x - 360 * turns, 6) for x in whole]


def _code(line: int, code: str, fields: Mapping[str, Any]) -> str:
    named = {name.lower(): value for name, value in fields.items()}
    value = fields.get(code, named.get(code.lower()))
    if code.lower() not in named:
        known = [name for name in fields if fields[name] is not None]
        message = f"Shape {line} has no field {code!r}"
        raise InputError(Fault(message, f"Set `code` in `areas`. {suggest(code, known)}"))
    if value is None or not str(value).strip():
        raise InputError(Fault(f"Shape {line} has no {code}", "Give it a code, or remove it"))
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()


FILES_OF = [area_files]
