"""Where records fall, and what each kind of map sums. Every value is worked out here on paper."""

import json

import pytest

import sharkmort
from tests.helpers import build_study, query, write_study

# Three cells of one degree: A at 52N 179E, B at 52N 180, and C at 51N 176W.
HAULS = """
    trip,haul,lat,lon,packed_lat,packed_lon,sampled_fraction
    t1,1,52.5,179.5,5230,-17930,1
    t1,2,52.0,179.0,5260,17900,1
    t2,1,52°30'N,179°15'E,,,0.5
    t2,2,52.2,180.5,,,1
    t3,1,52.9,180,,,1
    t3,2,52.9,-179.1,,,0
    t4,1,51.5,-175.5,5130,17530,1
    t5,1,5481.9,-175.5,,,1
    t5,2,0,0,,,1
    t5,3,,,,,1
    t5,4,62.5,-150.5,,,1
"""
TRIPS = """
    trip,vessel,year,area
    t1,a,2020,0542
    t2,b,2020,542
    t3,c,2020,542.0
    t4,a,2020,541
    t5,a,2021,999
    t6,a,2021,999
"""
CATCH = """
    trip,haul,species,fate,number
    t1,1,sleeper,dead,2
    t2,1,sleeper,live,3
    t2,2,sleeper,kept,7
    t4,1,dogfish,dead,
    t5,1,sleeper,dead,100
"""
FLEET = """
    year,area,lat,lon,trips,hauls,vessels
    2020,542,52.5,179.5,10,30,5
    2020,542,52.5,-179.5,20,40,5
    2020,541,50.5,-175.5,10,25,5
    2021,999,62.5,-150.5,4,8,5
"""
POSITION = 'position = { latitude = "lat", longitude = "lon" }'
IN_2020 = f"{POSITION}\nwhere = {{ year = 2020 }}"
AREAS = 'areas = { file = "areas.json" }'
MAPS = {
    "effort": f'show = "effort"\n{POSITION}',
    "trips": f'show = "effort"\nper = "trips"\n{IN_2020}',
    "fleet": f'show = "fleet_effort"\n{IN_2020}',
    "coverage": f'show = "coverage"\n{IN_2020}',
    "rate": f'show = "catch_rate"\n{IN_2020}',
    "seen": f'show = "discards"\n{IN_2020}',
    "raised": f'show = "discards"\ndiscards = "base"\n{IN_2020}',
    "by_code": f'show = "effort"\n{AREAS}',
    "by_shape": f'show = "effort"\n{AREAS}\n{IN_2020}',
    "packed": 'show = "effort"\nposition = { latitude = "packed_lat", longitude = "packed_lon",'
    ' format = "degrees_minutes", west_positive = true }',
}
STUDY = (
    "".join(
        f'[[data]]\nkind = "{kind}"\nfile = "{kind}.csv"\n'
        for kind in ("trips", "hauls", "catch", "fleet_totals")
    )
    + '[[discards]]\nname = "base"\nper = "trips"\nunit = "trip"\nwhere = { year = 2020 }\n'
    + "".join(f'[[map]]\nname = "{name}"\n{keys}\n' for name, keys in MAPS.items())
)
A, B, C = (52, 179), (52, -180), (51, -176)


def box(area, west, east):
    ring = [[west, 50], [east, 50], [east, 55], [west, 55], [west, 50]]
    geometry = {"type": "Polygon", "coordinates": [ring]}
    return {"type": "Feature", "properties": {"area": area}, "geometry": geometry}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("maps")
    areas = {"type": "FeatureCollection", "features": [box(542, 177, -177), box(541, -177, -170)]}
    (folder / "areas.json").write_text(json.dumps(areas))
    return build_study(folder, STUDY, trips=TRIPS, hauls=HAULS, catch=CATCH, fleet_totals=FLEET)


def values(db, rule, species=None, column="value"):
    rows = query(
        db, "from map_cells where rule = ? and species is not distinct from ?", rule, species
    )
    return {row["area"] or (row["latitude"], row["longitude"]): row[column] for row in rows}


def test_watched_hauls_are_counted_on_both_sides_of_the_date_line(db):
    assert values(db, "effort") == {A: 3, B: 2, C: 1, (62, -151): 1}
    assert values(db, "effort", column="vessels") == {A: 2, B: 2, C: 1, (62, -151): 1}
    assert values(db, "trips") == {A: 2, B: 2, C: 1}


def test_coverage_is_0_where_none_was_observed_and_unknown_where_the_fleet_is(db):
    assert values(db, "fleet") == {A: 10, B: 20, (50, -176): 10}
    assert values(db, "coverage") == {A: 3 / 30, B: 2 / 40, (50, -176): 0, C: None}
    assert "no fishing on record" in values(db, "coverage", column="reason")[C]


def test_catch_is_raised_for_what_was_not_watched_and_a_missing_number_is_not_0(db):
    assert values(db, "rate", "sleeper") == pytest.approx({A: (2 + 3 / 0.5) / 3, B: 7 / 2, C: 0})
    assert values(db, "seen", "sleeper") == {A: 8, B: 0, C: 0}
    assert values(db, "seen", "dogfish") == {A: 0, B: 0, C: None}


def test_estimates_are_shared_out_by_the_fleets_fishing(db):
    [total] = query(
        db, "select estimate from discard_totals where species = 'sleeper' and measure = 'number'"
    )
    shares = {A: 10 / 40, B: 20 / 40, (50, -176): 10 / 40}
    expected = {cell: share * total["estimate"] for cell, share in shares.items()}
    assert values(db, "raised", "sleeper") == pytest.approx(expected)
    assert total["estimate"] > 0


def test_areas_are_matched_by_code_or_by_position(db):
    assert values(db, "by_code") == values(db, "by_shape") == {"542": 5, "541": 1}


def test_declared_minutes_and_western_longitudes(db):
    assert values(db, "packed") == {A: 1, C: 1}


def test_positions_that_cannot_be_right_are_reported_by_line(db):
    found = query(db, "from warnings where code like 'map%'")
    said = {(row["rule"], row["line"]): row["message"] for row in found}
    assert "cannot be right" in said["effort", 9]
    assert "cannot be right" in said["effort", 10]
    assert "no position" in said["effort", 11]
    assert "far inland" in said["effort", 12]
    assert "none of the areas" in said["by_code", 9]
    assert "cannot be right" in said["packed", 3]  # 60 minutes
    assert "list no hauls" in said["effort", 7]
    assert {rule for rule, _ in said} == {"effort", "by_code", "packed"}


def test_every_haul_is_accounted_for(db):
    rows = query(db, "from accounts where section = 'map' and rule = 'effort' and kind = 'hauls'")
    assert {row["outcome"]: row["rows"] for row in rows if row["measure"] == "rows"} == {
        "used": 7,
        "not watched": 1,
        "impossible position": 2,
        "no position": 1,
    }


def test_the_areas_belong_to_the_revision(tmp_path):
    study = f'[[map]]\nname = "areas"\n{AREAS}\n'
    for area in ("old", "new"):
        (tmp_path / "areas.json").write_text(json.dumps(box(area, 177, -177)))
        sharkmort.build(write_study(tmp_path, study), tmp_path / "a.duckdb")
    (tmp_path / "areas.json").unlink()
    for revision, area in ((1, "old"), (2, "new")):
        [ring] = query(tmp_path / "a.duckdb", "from map_areas", at=revision)
        assert (ring["area"], ring["longitudes"]) == (area, [177, 183, 183, 177, 177])
