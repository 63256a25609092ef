"""Maps of real hauls and real areas."""

import csv
import gzip
import math
from collections import Counter

import numpy as np
import pytest
from matplotlib.path import Path

from sharkmort.topics.maps.coast import land_in
from sharkmort.topics.maps.stats import outlines
from tests.helpers import build_study, query, shared


@pytest.fixture(scope="module")
def hauls():
    with gzip.open(shared("reference", "afsc_trawl_sharks", "afsc-haul.csv.gz"), "rt") as file:
        rows = [row for row in csv.DictReader(file) if row["survey_name"] != "Gulf of Alaska"]
    return [(float(row["lon_start"]), float(row["lat_start"])) for row in rows]


@pytest.fixture(scope="module")
def db(tmp_path_factory, hauls):
    areas = shared("reference", "management_areas", "nmfs_bsai_reporting_areas.geojson")
    study = f"""
        [[data]]
        kind = "hauls"
        file = "hauls.csv"
        set = {{ year = 2020 }}
        [[data]]
        kind = "survey_stations"
        file = '{shared("reference", "longline_adfg_seak", "ADFG_SEAK_LL2022.csv")}'
        [[map]]
        name = "grid"
        show = "effort"
        [[map]]
        name = "areas"
        show = "effort"
        position = {{}}
        areas = {{ file = '{areas}' }}
        [[map]]
        name = "longline"
        show = "survey"
        position = {{ latitude = "Lat", longitude = "Long" }}
    """
    text = "haul,longitude,latitude\n" + "".join(f"{n},{x},{y}\n" for n, (x, y) in enumerate(hauls))
    return build_study(tmp_path_factory.mktemp("real_maps"), study, hauls=text)


def test_cells_agree_with_a_plain_count(db, hauls):
    cells = query(db, "from map_cells where rule = 'grid'")
    counted = Counter((math.floor(x), math.floor(y)) for x, y in hauls)
    assert {(row["longitude"], row["latitude"]): row["value"] for row in cells} == counted


def test_areas_agree_with_matplotlibs_test_of_points(db, hauls):
    counted = Counter()
    for ring in query(db, "from map_areas"):
        shape = Path(np.column_stack([ring["longitudes"], ring["latitudes"]]))
        counted[ring["area"]] += shape.contains_points(hauls).sum()
    found = {row["area"]: row["value"] for row in query(db, "from map_cells where rule = 'areas'")}
    assert sum(found.values()) == 21174
    # By the source's own check, two hauls lie on borders, and may go to either side.
    assert sum(abs(found.get(area, 0) - count) for area, count in counted.items()) <= 4


def test_only_the_three_known_slips_are_reported(db):
    found = query(db, "select rule, value from warnings where code like 'map%' order by line")
    assert [row["rule"] for row in found] == ["longline"] * 3
    assert [row["value"][:5] for row in found] == ["57.78", "56.11", "5481."]


def test_every_label_of_an_area_is_at_sea_and_in_its_area(db):
    frame, shapes = outlines.Frame(165, 205, 46, 67), {}
    for ring in query(db, "from map_areas"):
        corners = np.column_stack([ring["longitudes"], ring["latitudes"]])
        shapes.setdefault(ring["area"], []).extend(outlines.in_view([corners], frame))
    places = outlines.label_places(list(shapes.values()), land_in(frame), [], frame)
    assert len(places) == 17
    for rings, place in zip(shapes.values(), places, strict=True):
        assert any(Path(ring).contains_point(place) for ring in rings)
        assert not any(Path(ring).contains_point(place) for ring in land_in(frame))
