"""A simulated fishery of any size: building it, and changing a rule."""

import json
import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import duckdb

import sharkmort
from tools.benchmark.timing import (
    SHARKMORT,
    Comparison,
    Run,
    build_afresh,
    must_agree,
    run,
    typical,
)

TRIPS = 1_000_000
CATCH_ROWS_PER_TRIP = 5

STUDY = """name = "fishery"
simulated = true
data = [
    { kind = "trips", file = "trips.csv" },
    { kind = "catch", file = "catch.csv" },
    { kind = "fleet_totals", file = "fleet.csv" },
]
discards = [{ name = "base", per = "kept_kg", strata = ["year", "area"] }]
mortality = [{ name = "panel", method = "fixed", rates = { trawl = 0.27 } }]
removals = [{ name = "all", fleets = [{ discards = "base", mortality = "panel", gear = "trawl" }] }]
"""
# The ratio estimator and its variance, written for these files and nothing else.
PURPOSE_WRITTEN = """
    with units as (
        select year, area, count(*) as n, sum(kept_kg) as k, sum(kept_kg ** 2) as kk
        from trips group by all
    ), by_trip as (
        select trip, species, fate, sum(number) as d from catch where fate <> 'kept' group by all
    ), sums as (
        select year, area, species, fate, sum(d) as d, sum(d * d) as dd, sum(d * kept_kg) as dk
        from by_trip inner join trips using (trip) group by all
    )
    select sum(d / k * f.kept_kg) as estimate,
        sum(f.kept_kg ** 2 * (1 - n / f.trips) * (dd - 2 * d / k * dk + (d / k) ** 2 * kk)
            / (n - 1) / (k * k / n)) as variance
    from sums inner join units using (year, area) inner join fleet as f using (year, area)
    group by species, fate, year order by species, fate, year"""
BARE = """import duckdb, json, sys
con = duckdb.connect(f"{sys.argv[1]}/bare.duckdb")
con.execute("set enable_progress_bar = false")
for name in ("trips", "catch", "fleet"):
    con.execute(f"create table {name} as from read_csv(?)", [f"{sys.argv[1]}/{name}.csv"])
print(json.dumps(con.execute(sys.argv[2]).fetchall()))
con.close()"""


def write_fishery(folder: Path, trips: int) -> None:
    """20 years, 10 areas and 10 species. Hashes of the row number stand in for random draws."""
    folder.mkdir(exist_ok=True)
    (folder / "study.toml").write_text(STUDY)
    tables = {
        "trips": f"""select 'T' || i as trip, 'V' || hash(i, 1) % 500 as vessel,
            2000 + hash(i, 2) % 20 as year, 'A' || hash(i, 3) % 10 as area, 'trawl' as gear,
            (1000 + hash(i, 4) % 50000) / 10 as kept_kg from range({trips}) as t (i)""",
        "catch": f"""select 'T' || i // {CATCH_ROWS_PER_TRIP} as trip,
            'S' || hash(i, 5) % 10 as species,
            ['live', 'dead', 'kept'][1 + (hash(i, 6) % 3)::int] as fate,
            1 + hash(i, 7) % 9 as number from range({trips * CATCH_ROWS_PER_TRIP}) as t (i)""",
        "fleet": f"""select 2000 + i // 10 as year, 'A' || i % 10 as area, {trips} // 10 as trips,
            {trips} * (250.0 + i) as kept_kg from range(200) as t (i)""",
    }
    with closing(duckdb.connect()) as con:
        con.execute("set enable_progress_bar = false")
        for name, query in tables.items():
            con.sql(query).write_csv(str(folder / f"{name}.csv"))


def _bare(folder: Path) -> Run:
    (folder / "bare.duckdb").unlink(missing_ok=True)
    return run(sys.executable, "-c", BARE, folder, PURPOSE_WRITTEN)


def _check(folder: Path, bare: Run) -> None:
    with closing(sharkmort.connect(folder / "ours.duckdb", read_only=True)) as con:
        query = "select estimate, variance from discard_estimates order by species, fate, year"
        must_agree(con.execute(query).fetchall(), json.loads(bare.output), 1e-9)


def fishery(scratch: Path) -> Iterator[Comparison]:
    write_fishery(scratch, TRIPS)
    turns = [(build_afresh(scratch), _bare(scratch)) for _ in range(3)]
    ours, bare = (typical(runs) for runs in zip(*turns, strict=True))
    _check(scratch, bare)
    yield Comparison(
        "Build 1 million trips and 5 million catch rows",
        "bare DuckDB: load and one query",
        ours.seconds,
        bare.seconds,
        3,
        f"peak {ours.peak_gb:.2f} GB of 2",
        ours.peak_gb < 2,
    )
    yield _rebuild(scratch, ours)


def _rebuild(folder: Path, first_build: Run) -> Comparison:
    study, db = folder / "study.toml", folder / "ours.duckdb"
    study.write_text(STUDY.replace("0.27", "0.3"))
    outcome = sharkmort.build(study, db)
    refitted = [step for step, rule in outcome.steps_run if rule == "base"]
    study.write_text(STUDY.replace("0.27", "0.4"))
    return Comparison(
        "Rebuild after a mortality rate changes",
        "the first build",
        run(*SHARKMORT, "build", study, "--db", db).seconds,
        first_build.seconds,
        None,
        f"{len(outcome.files_read)} files read, {len(refitted)} discard steps run",
        not outcome.files_read and not refitted,
    )


def tenfold(scratch: Path) -> Iterator[Comparison]:
    small, large = scratch / "small", scratch / "large"
    write_fishery(small, TRIPS)
    write_fishery(large, 10 * TRIPS)
    once, ten_times = typical([build_afresh(small) for _ in range(3)]), build_afresh(large)
    _check(large, _bare(large))
    yield Comparison(
        "Build ten times that size",
        "our build of 1 million trips",
        ten_times.seconds,
        once.seconds,
        12,
        f"peak {ten_times.peak_gb:.2f} GB of 4",
        ten_times.peak_gb < 4,
    )
