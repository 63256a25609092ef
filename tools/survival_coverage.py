"""How often the mixture's 95% interval holds the truth, in studies of the size of the mako's.

Run `python -m tools.survival_coverage [STUDIES]`.
"""

import sys
from collections import Counter
from collections.abc import Iterator

import numpy as np

from sharkmort.topics.survival.stats.common import DAYS_PER_YEAR, Flags, Floats
from sharkmort.topics.survival.stats.mixture import fit_mixture
from sharkmort.topics.survival.stats.mixture_results import MixtureFit, MixtureSettings

ANIMALS, PRM, M_PER_YEAR = 104, 0.34, 0.1
# Bowlby et al. (2021) give no Weibull. This one puts nearly every death within 50 days.
ALPHA, GAMMA = 0.25, 0.7
CASES = (
    ("profile", "exact", "exact"),
    ("wald", "exact", "exact"),
    ("profile", "whole days", "exact"),
    ("profile", "whole days, day 0 left-censored", "left_censored"),
)


def simulate_study(random: np.random.Generator) -> tuple[Floats, Flags, list[str | None]]:
    """Most tags pop up after 28 or 30 days, a fifth stay for months, and some are shed early."""
    planned = random.choice([28, 30, 120, 250], ANIMALS, p=[0.4, 0.35, 0.15, 0.1])
    followed = np.minimum(planned, 1 + random.exponential(150, ANIMALS))
    doomed = random.random(ANIMALS) < PRM
    catch = np.where(doomed, random.weibull(GAMMA, ANIMALS) / ALPHA, np.inf)
    natural = random.exponential(DAYS_PER_YEAR / M_PER_YEAR, ANIMALS)
    days = np.minimum.reduce([followed, catch, natural])
    causes: list[str | None] = np.where(catch < natural, "catch", "natural").tolist()
    return days, days < followed, causes


def simulated_fits(
    studies: int, settings: MixtureSettings, *, whole_days: bool = False
) -> Iterator[MixtureFit]:
    random = np.random.default_rng(2021)
    for _ in range(studies):
        days, died, causes = simulate_study(random)
        yield fit_mixture(np.round(days) if whole_days else days, died, settings, causes=causes)


def holds(low: float | None, high: float | None, truth: float) -> bool:
    """A fit that gives no interval counts as a miss."""
    return low is not None and high is not None and low <= truth <= high


def main(studies: int) -> None:
    print("| natural_mortality | interval | Times | π held | M held | Statuses |")
    print("|---|---|---|---|---|---|")
    for model in ("none", "free", "by_cause"):
        for interval, times, day_zero_as in CASES:
            settings = MixtureSettings(model, interval=interval, day_zero_as=day_zero_as)
            fits = list(simulated_fits(studies, settings, whole_days=times != "exact"))
            prm = np.mean([holds(fit.prm_ci_low, fit.prm_ci_high, PRM) for fit in fits])
            m = np.mean([holds(fit.m_ci_low, fit.m_ci_high, M_PER_YEAR) for fit in fits])
            statuses = Counter(fit.status for fit in fits).most_common()
            cells = [model, interval, times, f"{prm:.1%}"]
            cells += ["" if model == "none" else f"{m:.1%}"]
            cells += [", ".join(f"{status} {count}" for status, count in statuses)]
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1000)
