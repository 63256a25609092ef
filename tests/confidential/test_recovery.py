"""A reader who knows every vessel's effort tries to recover withheld cells, and cannot.

Each trip released one animal, of a species of its own. A cell's values over the species are then
the weights that it gives the trips, so what can be worked out is a matter of matrix rank.
"""

from collections import defaultdict
from contextlib import closing
from itertools import combinations

import numpy as np
import pytest

from sharkmort.confidential.public import public_study
from sharkmort.store.database import open_database
from sharkmort.store.queries import fetch_rows
from tests.helpers import build_study

# Year, gear and area, with a letter for the vessel of each observed trip.
FISHING = {
    (2020, "net", "A"): "abcde",
    (2020, "net", "B"): "bcf",
    (2020, "net", "C"): "gg",
    (2020, "line", "A"): "hijk",
    (2020, "line", "B"): "hij",
    (2021, "net", "A"): "abcd",
    (2021, "net", "B"): "def",
    (2021, "net", "C"): "",
    (2021, "line", "A"): "hi",
    (2022, "net", "A"): "abc",
    (2022, "net", "B"): "def",
    (2023, "net", "A"): "aab",
    (2019, "net", "A"): "",
}
TRIPS = [(*stratum, vessel) for stratum, vessels in FISHING.items() for vessel in vessels]
RULES = {
    "no_c": 'where = { area = ["A", "B"] }',
    "only_b": 'where = { area = "B" }',
    "coarse": 'strata = ["year", "gear"]',
    "fewer": 'where = { vessel = { not = "e" } }',
    "pooled": 'pool = { min_units = 3, steps = [{ year = 1 }, { area = "all" }] }',
    "combined": 'estimator = "combined_ratio"',
    "past": 'backcalculate = { years = { from = 2019, to = 2019 }, rate = "mean_of_strata" }',
    "past_pooled": 'backcalculate = { years = { from = 2019, to = 2019 }, rate = "pooled" }\n'
    'variance = "bootstrap"\nresamples = 100',
}
STUDY = """
[[data]]
kind = "trips"
file = "trips.csv"
[[data]]
kind = "catch"
file = "catch.csv"
[[data]]
kind = "fleet_totals"
file = "fleet.csv"
[[mortality]]
name = "panel"
method = "fixed"
rates.net = { low = 0.1, base = 0.3, high = 0.4 }
rates.line = { low = 0.2, base = 0.25, high = 0.7 }
[[removals]]
name = "all"
fleets = [{ discards = "base", mortality = "panel" }]
[[map]]
name = "seen"
show = "discards"
[[map]]
name = "seen_in_2020"
show = "discards"
cell_degrees = 2
where = { year = 2020 }
[[discards]]
name = "base"
per = "kept_kg"
strata = ["year", "gear", "area"]
interval = "normal"
""" + "".join(f'[[discards]]\nname = "{n}"\nbased_on = "base"\n{k}\n' for n, k in RULES.items())
# Each relation's columns that are sums of catch, and those that name its cells.
LINEAR = {
    "discard_strata": ("estimate observed rate pool_observed", "fate year stratum"),
    "discard_estimates": ("estimate observed", "fate year"),
    "discard_totals": ("estimate observed", "year"),
    "discard_gears": ("estimate", "fate year gear"),
    "discard_backcalculation_rates": ("rate", "fate rate_group"),
    "at_vessel_mortality": ("n", "gear"),
    "map_cells": ("value", "latitude longitude"),
    "total_removals": ("total live_discards post_release_deaths", "year scenario"),
    "removals_by_fleet": ("total live_discards", "year scenario gear"),
    "removal_fleet_totals": ("total", "year scenario"),
}


@pytest.fixture(scope="module")
def cells(tmp_path_factory):
    """Every cell's weights: those that are shown, and those that are withheld; and some limits."""
    random = np.random.default_rng(3)
    db = build_study(
        tmp_path_factory.mktemp("recovery"),
        STUDY,
        trips="trip,year,gear,area,vessel,kept_kg,latitude,longitude\n"
        + "".join(
            f"{n},{','.join(map(str, trip))},{random.integers(50, 500)},{30 + n % 5},-60\n"
            for n, trip in enumerate(TRIPS)
        ),
        catch="trip,species,fate,number\n"
        + "".join(f"{n},s{n},live,1\n" for n in range(len(TRIPS))),
        fleet="year,gear,area,kept_kg,trips,vessels\n"
        + "".join(
            f"{','.join(map(str, stratum))},{random.integers(5000, 50000)},60,9\n"
            for stratum in FISHING
        ),
    )
    with closing(open_database(db)) as con:
        public = public_study(con, "test")
        true = weights(con, {name: f"from {name}" for name in LINEAR})
        shown = weights(con, public.relations)
        past = f"from ({public.relations['discard_totals']}) where rule = 'past_pooled'"
        limits = fetch_rows(con, f"{past} and year = 2019")
    assert all(np.allclose(shown[cell], true[cell], rtol=1e-12) for cell in shown)
    return (
        shown,
        {cell: true[cell] for cell in true.keys() - shown.keys() if true[cell].any()},
        limits,
    )


def weights(con, queries):
    found = defaultdict(lambda: np.zeros(len(TRIPS)))
    for relation, (values, keys) in LINEAR.items():
        for row in fetch_rows(con, queries[relation]):
            for value in values.split():
                if row[value] is not None:
                    cell = (relation, row["rule"], value, *(row[key] for key in keys.split()))
                    found[cell][int(row["species"][1:])] = row[value]
    return dict(found)


def rank(rows):
    return np.linalg.matrix_rank(rows, tol=1e-9)


def scaled(cells):
    return np.array([row / np.abs(row).max() for row in cells.values() if row.any()])


def knowledge(cells):
    """As few rows as span the same sums."""
    _, sizes, directions = np.linalg.svd(scaled(cells), full_matrices=False)
    return directions[sizes > 1e-9]


def isolated_vessels(known):
    return [
        pair
        for pair in combinations(sorted({trip[-1] for trip in TRIPS}), 2)
        if rank(known * [trip[-1] not in pair for trip in TRIPS]) < rank(known)
    ]


def test_no_combination_of_what_is_shown_isolates_two_vessels(cells):
    assert not isolated_vessels(knowledge(cells[0]))


def test_no_withheld_estimate_of_the_base_rule_follows_from_what_is_shown(cells):
    shown, withheld, _ = cells
    known = knowledge(shown)
    wanted = {
        cell: row
        for cell, row in withheld.items()
        if cell[0].startswith("discard") and cell[1:3] == ("base", "estimate")
    }
    assert ("discard_strata", "base", "estimate", "live", 2020, "gear=net, area=C") in wanted
    for cell, row in zip(wanted, scaled(wanted), strict=True):
        assert rank(np.vstack([known, row])) > rank(known), cell


def test_the_same_reader_succeeds_if_only_the_thin_strata_are_withheld(cells):
    shown, withheld, _ = cells
    enough = {
        cell: row
        for cell, row in withheld.items()
        if len({trip[-1] for trip, weight in zip(TRIPS, row, strict=True) if weight}) >= 3
    }
    assert ("g", "h") in isolated_vessels(knowledge(shown | enough))


def test_limits_from_resampled_years_are_withheld_if_a_year_is(cells):
    """A percentile of a few years' rates can be the rate of 2023, which had two vessels."""
    assert cells[2]
    assert all(row["ci_high"] is None and row["variance"] is None for row in cells[2])


def test_what_is_safe_is_still_shown(cells):
    shown = cells[0]
    years = {cell[4] for cell in shown if cell[:3] == ("discard_estimates", "base", "estimate")}
    assert years == {2020, 2021, 2022}
    assert ("discard_strata", "base", "estimate", "live", 2022, "gear=net, area=B") in shown
    assert ("discard_estimates", "past", "estimate", "live", 2019) in shown
    assert any(cell[0] == "map_cells" for cell in shown)
    removals = {cell[3] for cell in shown if cell[:3] == ("total_removals", "all", "total")}
    assert 2022 in removals
    assert not removals & {2021, 2023}  # in 2021 the line fishery had two vessels
