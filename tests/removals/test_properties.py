"""Seeded fisheries, each written in several ways. A way is a species, so that one build has all."""

import random
from collections import defaultdict

import pytest

from tests.helpers import build_study, column, query

SEEDS, YEARS, BLANKS = range(8), (2019, 2020), 8
RATES = {"rod": 0.1, "net": 0.5}
STUDY = """
data = [
    { kind = "catch_history", file = "history*.csv" },
    { kind = "releases", file = "releases*.csv" },
]
mortality = [{ name = "m", rates = { rod = 0.1, net = 0.5 } }]
[[removals]]
name = "all"
landings = {}
fleets = [{ releases = {}, mortality = "m" }, { catch_history = {}, mortality = "m", gear = "net" }]
"""
HEADERS = {
    "history": "species,year,flag,fishery,component,season,catch_t",
    "releases": "species,year,gear,fate,season,cv,weight_kg",
}


def fishery(seed):
    """Rows, and by year the true catch in tonnes and the true removals in kilograms."""
    draw = random.Random(seed)
    rows, catch, removals = [], defaultdict(float), defaultdict(float)
    gears = draw.sample(sorted(RATES), draw.randint(1, 2))
    for year in YEARS:
        for flag in "ABC"[: draw.randint(1, 3)]:
            fisheries = draw.choice([[""], ["cod", "hake"]])
            parts = {
                (name, component): draw.randint(10, 500)
                for name in fisheries
                for component in ("landings", "discards", "live_discards")
            }
            dead = {key: tonnes for key, tonnes in parts.items() if key[1] != "live_discards"}
            catch[year] += sum(dead.values())
            removals[year] += 500 * (sum(parts.values()) + sum(dead.values()))
            # Some flags also report totals, of any kind.
            totals = defaultdict(int)
            by_fishery, by_component, whole = (draw.random() < 0.4 for _ in range(3))
            for (name, component), tonnes in dead.items():
                totals[name, "total"] += tonnes * (by_fishery and name != "")
                totals["", component] += tonnes * (by_component and name != "")
                totals["", "total"] += tonnes * whole
            given = [*parts.items(), *((key, t) for key, t in totals.items() if t)]
            rows += [("history", f"{year},{flag},{','.join(key)},{{}}", t) for key, t in given]
        for gear in gears:
            for fate in ("live", "dead"):
                kg = draw.randint(10, 9000)
                removals[year] += kg * (RATES[gear] if fate == "live" else 1)
                rows.append(("releases", f"{year},{gear},{fate},{{}},0.2", kg))
    return rows, catch, removals


def ways(seed, rows):
    """Each way's name, and its rows as file, cells and amount."""
    draw = random.Random(seed)
    yield "whole", [(kind, cells.format(""), amount) for kind, cells, amount in rows]
    yield "files", [(f"{kind}{draw.randint(1, 2)}", c.format(""), a) for kind, c, a in rows]
    seasons = {"summer": 0.25, "winter": 0.75}
    yield "rows", [(k, c.format(s), a * part) for k, c, a in rows for s, part in seasons.items()]
    for blank in draw.sample(range(len(rows)), BLANKS):
        kept = [(k, c.format(""), "" if i == blank else a) for i, (k, c, a) in enumerate(rows)]
        yield f"blank{blank:02}", kept


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    files = defaultdict(list)
    for seed in SEEDS:
        for way, rows in ways(seed, fishery(seed)[0]):
            for file, cells, amount in rows:
                files[file].append(f"{seed} {way},{cells},{amount}")
    texts = {name: "\n".join([HEADERS[name.rstrip("12")], *rows]) for name, rows in files.items()}
    return build_study(tmp_path_factory.mktemp("properties"), STUDY, **texts)


@pytest.fixture(
    scope="module",
    params=[
        ("select species, year, catch_t as total, reason from catch_by_species", 1),
        ("from total_removals where scenario = 'base' and measure = 'weight_kg'", 2),
    ],
    ids=["catch", "removals"],
)
def totals(request, db):
    sql, place = request.param
    truths = {str(seed): fishery(seed)[place] for seed in SEEDS}
    rows = query(db, sql)
    assert len(rows) == len(SEEDS) * len(YEARS) * (3 + BLANKS)
    return [row | {"true": truths[row["species"].split()[0]][row["year"]]} for row in rows]


def test_splitting_or_merging_rows_and_files_changes_nothing(totals):
    for row in totals:
        if "blank" not in row["species"]:
            assert row["total"] == pytest.approx(row["true"]), row


def test_blanking_a_value_gives_the_same_total_or_none(totals):
    unknown = [row for row in totals if row["total"] is None]
    assert len(unknown) > 10
    assert all(row["reason"] for row in unknown)
    for row in totals:
        assert row["total"] in (None, pytest.approx(row["true"])), row


def test_what_the_accounts_call_used_is_what_the_totals_hold(db):
    """The build itself stops unless the outcomes sum to what was loaded."""
    used = "select sum(amount * if(measure = 'catch_t', 1000, 1)) from accounts"
    [split] = column(db, f"{used} where rule = 'all' and outcome = 'used' and file ~ '.*[12].csv'")
    [summed] = column(
        db,
        "select sum(landings + dead_discards + live_discards) from total_removals"
        " where scenario = 'base' and measure = 'weight_kg' and species like '%files'",
    )
    assert split == pytest.approx(summed)


def test_sound_ways_raise_no_warning(db):
    """But for the ways being copies of each other."""
    said = "select message from warnings where code <> 'catch_repeated_series'"
    assert not [message for message in column(db, said) if "blank" not in message]
