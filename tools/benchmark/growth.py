"""How a simulated study of 3,000 trips slows as its strata, species and rules multiply."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import duckdb

from tools.benchmark.timing import SHARKMORT, Comparison, Run, build_afresh, run

TRIPS, YEARS, MAX_PEAK_GB = 3000, 10, 0.6
DATA = """name = "growth"
simulated = true
data = [
    { kind = "trips", file = "trips.csv" },
    { kind = "catch", file = "catch.csv" },
    { kind = "fleet_totals", file = "fleet.csv" },
]
"""
RULE = '[[discards]]\nname = "rule_{}"\nper = "kept_kg"\nstrata = ["year", "area"]\n'
POOL = 'pool = { min_units = 40, steps = [{ year = 1 }, { area = "all" }] }\n'


def _study(
    folder: Path, *, strata: int = 50, species: int = 20, rules: int = 1, pool: str = ""
) -> Path:
    folder.mkdir()
    areas = strata // YEARS
    (folder / "study.toml").write_text(DATA + "".join(RULE.format(n) + pool for n in range(rules)))
    tables = {
        "trips": f"""select 'T' || i as trip, 'V' || hash(i, 1) % 60 as vessel,
            2010 + hash(i, 2) % {YEARS} as year, 'A' || hash(i, 3) % {areas} as area,
            (1000 + hash(i, 4) % 50000) / 10 as kept_kg from range({TRIPS}) as t (i)""",
        "catch": f"""select distinct on (trip, species, fate) 'T' || i // 5 as trip,
            'S' || hash(i, 5) % {species} as species,
            ['live', 'dead'][1 + (hash(i, 6) % 2)::int] as fate,
            1 + hash(i, 7) % 9 as number from range({5 * TRIPS}) as t (i) order by i""",
        "fleet": f"""select 2010 + i // {areas} as year, 'A' || i % {areas} as area,
            {20 * TRIPS // strata} as trips, trips * (2500.0 + i) as kept_kg
            from range({strata}) as t (i)""",
    }
    with closing(duckdb.connect()) as con:
        for name, query in tables.items():
            con.sql(query).write_csv(str(folder / f"{name}.csv"))
    return folder


def _with_paper(folder: Path) -> Run:
    build = build_afresh(folder)
    db = folder / "ours.duckdb"
    paper = run(*SHARKMORT, "report", "growth", "--out", folder / "paper.docx", "--db", db)
    return Run(build.seconds + paper.seconds, max(build.peak_gb, paper.peak_gb), "")


def _compared(work: str, peer: str, large: Run, small: Run, allowed_ratio: float) -> Comparison:
    note, fits = f"peak {large.peak_gb:.2f} GB of {MAX_PEAK_GB}", large.peak_gb < MAX_PEAK_GB
    return Comparison(work, peer, large.seconds, small.seconds, allowed_ratio, note, fits)


def pooled(scratch: Path) -> Iterator[Comparison]:
    small, large = (
        build_afresh(_study(scratch / str(n), strata=n, pool=POOL)) for n in (100, 1000)
    )
    yield _compared("Build 20 species, pooled, in 1,000 strata", "100 strata", large, small, 4)


def growth(scratch: Path) -> Iterator[Comparison]:
    """Each has ten times the results of its peer."""
    small, large = (_with_paper(_study(scratch / f"s{n}", species=n)) for n in (20, 200))
    yield _compared("Build and Word paper of 200 species", "20 species", large, small, 10)
    small, large = (_with_paper(_study(scratch / f"r{n}", rules=n)) for n in (3, 30))
    yield _compared("Build and Word paper of 30 rules", "3 rules", large, small, 10)
