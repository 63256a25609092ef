"""The fates of many long, simulated depth records."""

import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import duckdb

import sharkmort
from tools.benchmark.timing import Comparison, build_afresh, must_agree, run, typical

TAGS, DEPTHS_PER_TAG, DEATH_EVERY = 200, 100_000, 4
STUDY = 'name = "tags"\nsimulated = true\ndata = [{ kind = "depths", file = "depths/*.csv" }]\n'
BARE = """import duckdb, sys
con = duckdb.connect(f"{sys.argv[1]}/bare.duckdb")
con.execute("set enable_progress_bar = false")
con.execute("create table depths as from read_csv(?)", [f"{sys.argv[1]}/depths/*.csv"])
con.close()"""


def write_tags(folder: Path) -> None:
    """A reading every 75 seconds. Every fourth animal lies on the bottom for its last days."""
    (folder / "depths").mkdir()
    (folder / "study.toml").write_text(STUDY)
    with closing(duckdb.connect()) as con:
        for tag in range(TAGS):
            alive_until = DEPTHS_PER_TAG - (3000 if tag % DEATH_EVERY == 0 else 0)
            con.sql(
                f"""select {100_000 + tag} as tag,
                    timestamp '2020-01-01' + to_seconds(75 * i) as time,
                    if(i >= {alive_until}, 650,
                        round(150 + 140 * sin(i / 40)) + hash(i, {tag}) % 20 / 2) as depth_m
                from range({DEPTHS_PER_TAG}) as t (i)"""
            ).write_csv(str(folder / "depths" / f"{tag}.csv"))


def fates(scratch: Path) -> Iterator[Comparison]:
    write_tags(scratch)
    ours, bare = [], []
    for _ in range(3):
        ours.append(build_afresh(scratch))
        (scratch / "bare.duckdb").unlink(missing_ok=True)
        bare.append(run(sys.executable, "-c", BARE, scratch))
    with closing(sharkmort.connect(scratch / "ours.duckdb", read_only=True)) as con:
        died = con.execute("select fate = 'died' from tag_fates order by tag").fetchall()
    must_agree(died, [[tag % DEATH_EVERY == 0] for tag in range(TAGS)], 0)
    work, peer = "Fates of 200 tags of 100,000 depths each", "bare DuckDB: load"
    yield Comparison(work, peer, typical(ours).seconds, typical(bare).seconds, 3)
