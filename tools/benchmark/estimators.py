"""The estimators, called through SQL as a user would, beside R and lifelines."""

import os
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import sharkmort
from sharkmort.store.database import create_empty
from sharkmort.store.queries import fetch_value
from tools.benchmark.timing import (
    Comparison,
    PeerMissingError,
    must_agree,
    run_lifelines,
    run_r,
    warm,
)

NZ_STUDY = """name = "nz_trawl"
[[data]]
kind = "hauls"
file = '{folder}/observed_tows.csv'
columns = {{ year = "fyear", area = "stratum", vessel = "vessel.key" }}
wide = {{ weight_kg = ["JAV", "RAT", "SQU", "ETB", "JMA", "SND", "LDO", "SWA", "COL", "SBK"] }}
set = {{ fate = "dead" }}
[[data]]
kind = "fleet_totals"
file = '{folder}/fleet_effort.csv'
columns = {{ year = "fyear", area = "stratum", hauls = "tows" }}
"""


def ratio(scratch: Path) -> Iterator[Comparison]:
    shared = os.environ.get("SHARKMORT_SHARED", Path(__file__).parents[3] / "shared")
    folder = Path(shared, "reference", "nz_trawl").resolve()
    if not folder.is_dir():
        raise PeerMissingError("nz_trawl is not distributed; set SHARKMORT_SHARED to its folder")
    study, db = scratch / "study.toml", scratch / "nz.duckdb"
    study.write_text(NZ_STUDY.format(folder=folder))
    sharkmort.build(study, db)
    query = """select estimate, variance
        from ratio_by('nz_trawl', strata := ['year', 'area'], per := 'hauls')
        where fate = 'dead' order by species, year"""
    with closing(sharkmort.connect(db, read_only=True)) as con:
        ours_s, ours = warm(lambda: con.execute(query).fetchall())
    peer_s, theirs = run_r("survey.R", folder)
    must_agree(np.ravel(ours), theirs, 1e-9)
    work = "`ratio_by` on `nz_trawl`, ten species"
    yield Comparison(work, "R survey: ten calls of `svyby`", ours_s, peer_s, 1)


def _in_sql(scratch: Path, table: pd.DataFrame, call: str) -> tuple[float, Any]:
    """Also writes the table to data.csv, for the peer."""
    table.to_csv(scratch / "data.csv", index=False)
    create_empty(scratch / "empty.duckdb")
    with closing(sharkmort.connect(scratch / "empty.duckdb", read_only=True)) as con:
        con.execute("create temp table data as from read_csv(?)", [str(scratch / "data.csv")])
        return warm(lambda: fetch_value(con, f"select {call} from data"))


def bootstrap(scratch: Path) -> Iterator[Comparison]:
    counts = np.random.default_rng(1).negative_binomial(0.05, 0.05 / (0.05 + 0.3), 5000)
    call = "bootstrap_mean(list(number), 10000, 1)"
    ours_s, ours = _in_sql(scratch, pd.DataFrame({"number": counts}), call)
    peer_s, (mean, se) = run_r("boot.R", scratch / "data.csv")
    must_agree(ours["estimate"], mean, 1e-12)
    # Each standard error has a Monte Carlo error of 0.7%.
    must_agree(ours["variance"] ** 0.5, se, 0.04)
    yield Comparison("10,000 bootstrap resamples of 5,000 sets", "R boot", ours_s, peer_s, 1 / 100)


def mixture(scratch: Path) -> Iterator[Comparison]:
    draw, animals = np.random.default_rng(2), 177
    death = np.where(draw.random(animals) < 0.3, 3 * draw.weibull(0.8, animals), np.inf)
    pop_up = draw.uniform(30, 180, animals)
    table = pd.DataFrame({"days": np.minimum(death, pop_up), "died": (death < pop_up).astype(int)})
    ours_s, fit = _in_sql(scratch, table, "mixture_fit(list(days), list(died = 1))")
    peer_s, theirs = run_lifelines("mixture", scratch / "data.csv")
    must_agree([fit["prm"], fit["loglik"]], theirs, 1e-4)
    work = "Mixture fit of 177 animals, with profile intervals"
    yield Comparison(work, "lifelines", ours_s, peer_s, 1 / 20)


def cox(scratch: Path) -> Iterator[Comparison]:
    draw, animals = np.random.default_rng(3), 100_000
    table = pd.DataFrame(draw.normal(size=(animals, 3)), columns=["a", "b", "c"])
    death = draw.exponential(60 * np.exp(-table.to_numpy() @ [0.5, -0.3, 0.1]))
    pop_up = draw.uniform(30, 180, animals)
    table["died"] = (death < pop_up).astype(int)
    days = np.minimum(death, pop_up)
    covariates = "map {'a': list(a), 'b': list(b), 'c': list(c)}"
    call = f"cox_fit(list(days), list(died = 1), {covariates}, null)"
    for ties, table["days"] in (("no ties", days), ("whole days", np.ceil(days))):
        ours = [effect["coef"] for effect in _in_sql(scratch, table, call)[1]["effects"]]
        for peer, run_peer in (
            ("R survival", partial(run_r, "cox.R")),
            ("lifelines", partial(run_lifelines, "cox")),
        ):
            # A close race is run by turns, as the machine's own speed drifts.
            turns = []
            for _ in range(1 if (peer, ties) == ("lifelines", "no ties") else 5):
                peer_s, theirs = run_peer(scratch / "data.csv")
                must_agree(ours, theirs, 1e-4)
                turns.append((_in_sql(scratch, table, call)[0], peer_s))
            ours_s, peer_s = map(float, np.median(turns, axis=0))
            yield Comparison(f"Cox, 100,000 rows, 3 covariates, {ties}", peer, ours_s, peer_s, 1)
