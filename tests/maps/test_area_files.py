"""Reading areas, the keys of a map, and the geometry of drawing one. Nothing here is built."""

import json
import zipfile

import numpy as np
import pytest
import shapefile
from pydantic import ValidationError
from pyproj import CRS, Transformer

from sharkmort import InputError
from sharkmort.topics.maps.coast import SEAMS, is_inland, land_in
from sharkmort.topics.maps.files import read_areas
from sharkmort.topics.maps.rules import Map
from sharkmort.topics.maps.stats import outlines
from sharkmort.topics.maps.stats.outlines import Frame

ALASKA_ALBERS = CRS.from_epsg(3338)
CORNERS = [(177, 50), (177, 55), (-177, 55), (-177, 50), (177, 50)]


def write_shapefile(folder, *, with_prj=True):
    to_metres = Transformer.from_crs(ALASKA_ALBERS.geodetic_crs, ALASKA_ALBERS, always_xy=True)
    with shapefile.Writer(folder / "areas", encoding="latin-1") as writer:
        writer.field("REP_AREA", "N", decimal=1)
        writer.field("NAME", "C")
        writer.poly([list(to_metres.itransform(CORNERS))])
        writer.record(542, "Îles")
    if with_prj:
        (folder / "areas.prj").write_text(ALASKA_ALBERS.to_wkt("WKT1_ESRI"))
    return folder / "areas.shp"


def test_a_projected_shapefile_comes_back_in_degrees_across_the_date_line(tmp_path):
    path = write_shapefile(tmp_path)
    [ring] = read_areas(path, {"code": "rep_area"})
    corners = set(zip(ring["longitudes"], ring["latitudes"], strict=True))
    assert ring["area"] == "542"
    assert corners >= {(177, 50), (177, 55), (183, 55), (183, 50)}
    assert max(ring["latitudes"]) > 55.02  # a straight edge in metres bows toward the pole
    with zipfile.ZipFile(tmp_path / "areas.zip", "w") as archive:
        for end in ("shp", "dbf", "shx", "prj"):
            archive.write(tmp_path / f"areas.{end}", f"gis/areas.{end.upper()}")
    assert read_areas(tmp_path / "areas.zip", {"code": "rep_area"}) == [ring]
    assert read_areas(path, {"code": "NAME"})[0]["area"] == "Îles"


def test_metres_without_a_prj_and_a_wrong_field_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"not in degrees.*\.prj"):
        read_areas(write_shapefile(tmp_path, with_prj=False), {"code": "REP_AREA"})
    with pytest.raises(InputError, match=r"no field 'REPAREA'.*REP_AREA"):
        read_areas(write_shapefile(tmp_path / "other"), {"code": "REPAREA"})


POINT = {"type": "Feature", "geometry": {"type": "Point", "coordinates": [0, 0]}}


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("a.geojson", '{"type": "FeatureCollection", "features": [', "cannot be read"),
        ("a.geojson", "[1, 2]", "cannot be read"),
        ("a.geojson", json.dumps(POINT), "no polygons"),
        ("a.zip", "not an archive", "cannot be read"),
        ("a.shp", "no shapes", r"\.dbf"),
    ],
)
def test_a_broken_file_is_refused_in_words(tmp_path, name, content, said):
    (tmp_path / name).write_text(content)
    with pytest.raises(InputError, match=said):
        read_areas(tmp_path / name, {"code": "area"})


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({}, "needs `areas`"),
        ({"position": {}}, "say what to map"),
        ({"show": "effort", "where": {"species": "a"}}, "selects catch"),
        ({"show": "discards", "discards": "base", "where": {"sex": "F"}}, "not by sex"),
        ({"extent": {"west": 1, "east": 2, "south": 9, "north": 8}}, "swap them"),
    ],
)
def test_keys_that_disagree_are_refused(keys, said):
    with pytest.raises(ValidationError, match=said):
        Map.model_validate({"name": "a", **keys})


def test_the_frame_takes_the_short_way_round():
    longitudes = np.array([172.0, 179.0, -178.0, -160.0])
    frame = outlines.frame_around(longitudes, longitudes, 51, 60)
    assert 165 < frame.west < 172
    assert 200 < frame.east < 207


def test_no_shore_is_drawn_along_the_date_line_through_chukotka():
    land = land_in(Frame(170, 195, 62, 72))
    assert outlines.inside(
        land, np.array([179.9, 180.1, 190.0]), np.array([67, 67, 70.0])
    ).tolist() == [True, True, False]
    x, y = outlines.without_seams(land, SEAMS).T
    assert not ((x[1:] == 180) & (x[:-1] == 180) & (y[1:] != y[:-1])).any()


def test_the_date_line_is_a_border_only_between_two_areas():
    west, east = (
        np.array([(a, 50), (b, 50), (b, 55), (a, 55)]) for a, b in ((177, 180), (-180, -177))
    )
    assert outlines.is_cut_at_180([west, east])
    assert not outlines.is_cut_at_180([west])


def test_siberia_is_inland_and_an_alaskan_strait_is_not():
    assert is_inland(np.array([134.6, -134.6]), np.array([56.5, 56.5])).tolist() == [True, False]
