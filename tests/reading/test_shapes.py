"""One fishery, written in random shapes, gives the clean answer or a message that names the cause.

SHARKMORT_SEEDS=500 runs more seeds.
"""

import csv
import io
import os
import random
from collections import Counter
from itertools import product

import pytest

from sharkmort.errors import InputError

SEEDS = range(int(os.environ.get("SHARKMORT_SEEDS", "12")))
YEARS, AREAS, SPECIES = (2019, 2020, 2021), ("north", "south", "west"), ("tope", "skate")
LB = 0.45359237
# A header, the kilograms in one of its units, and that unit as `units` would give it.
WEIGHTS = [
    ("kept_kg", 1, "kg"),
    ("Kept (lb)", LB, "lb"),
    ("Landings ('000 lb ww)", 1000 * LB, "1000 lb"),
    ("LandedMT", 1000, "t"),
    ("POUNDS_LANDED", LB, "lb"),
    ("Landed (tons)", 2000 * LB, "short tons"),
]


def saved(read, draw, rows):
    if draw.random() < 0.3:
        rows = [["An extract"], [], *rows, [], ["Source: made up, for a test"]]
    if draw.random() < 0.3:
        return read.workbook(*rows)
    text = io.StringIO()
    csv.writer(text, delimiter=draw.choice(",\t")).writerows(rows)
    return text.getvalue()


def outcome(read, content, kind, keys, sums, cause):
    """The sums; or None if a message names the key or word in `cause`."""
    try:
        rows = read(content, kind, **keys)
    except InputError as error:
        assert cause and any(word in str(error) for word in cause), error
        return None
    said = " ".join(f"{row['message']} {row['remedy']}" for row in read.remarks if row["code"])
    return None if any(word in said for word in cause) else sums(rows)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_fleet(read, seed):
    draw = random.Random(seed)
    kept = {cell: draw.randrange(100, 9000) for cell in product(YEARS, AREAS)}
    header, size, unit = draw.choice(WEIGHTS)
    label = draw.choice([None, None, "Total", "Subtotal", "{} total", "", "All areas"])
    keys, cause = {"columns": {}}, []
    area = keys["columns"]["area"] = draw.choice(["area", "Zone"])

    def with_total(rows, name):
        sums = [sum(column) for column in list(zip(*rows, strict=True))[1:]]
        return rows if label is None else [*rows, [label.format(name), *sums]]

    if draw.random() < 0.35:
        body = [[name, *(kept[year, name] / size for year in YEARS)] for name in AREAS]
        rows = [[area, *YEARS], *with_total(body, "Fleet")]
        keys |= {"years_across": "kept_kg", "units": {"kept_kg": unit}}
    else:
        rows, is_pivoted = [["Year", area, header]], draw.random() < 0.3
        for year in YEARS:
            body = with_total([[name, kept[year, name] / size] for name in AREAS], year)
            rows += [[None if n and is_pivoted else year, *row] for n, row in enumerate(body)]
        keys["columns"]["kept_kg"] = header
        cause += ["short tons"] * (unit == "short tons")
        if is_pivoted and draw.random() < 0.7:
            keys["fill_down"] = ["Year"]
        elif is_pivoted:
            cause.append("needs its year")

    def sums(rows):
        rows = [row for row in rows if row["area"] != "All areas"]  # left to the build
        assert len(rows) == len(kept)
        return {(row["year"], row["area"]): row["kept_kg"] for row in rows}

    found = outcome(read, saved(read, draw, rows), "fleet_totals", keys, sums, cause)
    assert found is None or found == pytest.approx(kept)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_observers(read, seed):
    draw = random.Random(seed)
    hooks = {trip: draw.randrange(500, 2000) for trip in range(101, 107)}
    caught = {cell: draw.randrange(1, 40) for cell in product(hooks, SPECIES)}
    spelt = draw.choice(["{}", "{}.0"]).format
    effort, size = draw.choice([("hooks", 1), ("Hooks (1000s)", 1000)])
    count = draw.choice(["number", "Count", "Qty"])
    trips = {"columns": {"effort": effort}}
    if is_wide := draw.random() < 0.4:
        rows = [["trip", "year", effort, *SPECIES]]
        rows += [
            [spelt(t), 2020, n / size, *(caught[t, s] for s in SPECIES)] for t, n in hooks.items()
        ]
        trips |= {"wide": {"number": list(SPECIES)}, "set": {"fate": "dead"}}
    else:
        rows = [["trip", "year", effort, "species", "fate", count]]
        rows += [[spelt(t), 2020, hooks[t] / size, s, "dead", n] for (t, s), n in caught.items()]
        trips |= draw.choice([{}, {"one_per": ["trip"]}])
    if is_wide and draw.random() < 0.5:
        sums = [sum(column) for column in list(zip(*rows[1:], strict=True))[2:]]
        rows.append([draw.choice(["TOTAL", None]), None, *sums])
    content = saved(read, draw, rows)
    found = read(content, "trips", **trips)
    assert [(row["trip"], row["effort"]) for row in found] == [
        (str(trip), pytest.approx(n)) for trip, n in hooks.items()
    ]

    def sums(rows):
        return sum(
            (Counter({(int(r["trip"]), r["species"]): r["number"]}) for r in rows), Counter()
        )

    kind, keys = ("trips", trips | {"into": "catch"}) if is_wide else ("catch", {})
    cause = ["'Qty' is not read"] * (count == "Qty" and not is_wide)
    assert outcome(read, content, kind, keys, sums, cause) in (None, caught)
