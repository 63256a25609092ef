"""Selects, cross-validates and raises a negative binomial, beside R's MASS::glm.nb."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from sharkmort.topics.modelling.stats.selection import Search
from tools.benchmark.timing import Comparison, PeerMissingError, must_agree, run_r, warm
from tools.model_arrays import LLSIM_FACTORS, Fishery, formula, llsim_folder, read_llsim, totals

# With year and fleet kept, these terms have ten subsets.
FULLEST = formula("fleet", "area", "season", "hbf", "area:season")
KEPT = formula("fleet").terms


def models(scratch: Path) -> Iterator[Comparison]:
    """Both start from data in memory, with factors coded. Ours also gives robust variances."""
    if not (folder := llsim_folder()).is_dir():
        raise PeerMissingError("llsim is not distributed; set SHARKMORT_SHARED to its folder")
    seen, fleet = (read_llsim(folder / f) for f in ("observer_trips.csv", "logbook_trips.csv.gz"))
    fishery = Fishery.of(pd.concat([seen, fleet]), LLSIM_FACTORS[:4], {"hbf": None})
    catch = seen["BUM"].to_numpy(float)

    def search() -> Search:
        sample = fishery.sample(np.arange(len(seen)))
        return Search(sample, catch, FULLEST, ["negative_binomial"], "aic", KEPT)

    def work() -> tuple[list[str], list[float | None]]:
        searching = search()
        model, tried = searching.run()
        assert model
        assert len(tried) == 10
        searching.cross_validate(tried[:1])
        years = totals(model, fishery.fleets(len(seen) + np.arange(len(fleet))))
        answers = [*(one.criterion for one in tried), tried[0].cv_rmse]
        answers += [year.predicted for year in years] + [y.predicted_variance for y in years]
        return [str(one.formula) for one in tried], answers

    ours_s, (terms, ours) = warm(work, 3)
    seen.assign(fold=search().folds()).to_csv(scratch / "seen.csv", index=False)
    fleet[[*FULLEST.columns, "effort"]].to_csv(scratch / "fleet.csv", index=False)
    (scratch / "terms.txt").write_text("".join(f"{line}\n" for line in terms))
    peer_s, theirs = run_r("glm_nb.R", scratch)
    must_agree(np.array(ours, float), theirs, 1e-4)
    work_done = "Ten negative binomials, ten folds and the totals of `llsim`"
    yield Comparison(work_done, "R MASS: `glm.nb`", ours_s, peer_s, 1 / 10)
