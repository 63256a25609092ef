"""Simulates the tags of data/bowlby2021_lamnids and data/simulated. None is a real animal.

Sample sizes, covariate frequencies and mortality follow Bowlby et al. (2021). Fates are drawn at
random, so the results differ from the paper's. Run `python -m tools.simulated.tags`.
"""

import gzip
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.optimize import brentq
from scipy.special import expit

from tools.survival_coverage import ALPHA, GAMMA

SEED = 2021
DATA = Path(__file__).parents[2] / "data"
USUAL_DAYS = 28
TRACES_PER_SPECIES = 5
RELEASED_AT = pd.Timestamp("2018-06-01")


@dataclass(frozen=True)
class Stock:
    species: str
    prefix: str
    tags: int
    prm: float
    m_per_year: float
    long_deployments: float  # the share that is programmed to stay on for months
    lengths_cm: tuple[float, float, float]  # least, mean, greatest
    levels: dict[str, dict[str, int]]  # animals by covariate and level; the rest have no value
    log_odds: dict[str, float]  # of dying, by level
    recovery_times: int
    mean_recovery_days: float


MAKO = Stock(
    "Shortfin mako",
    "SIM-M",
    tags=104,
    prm=0.339,
    m_per_year=0.101,
    long_deployments=0.25,
    lengths_cm=(66, 144, 240),
    levels={
        "sex": {"male": 50, "female": 40},
        "gear": {"longline": 104},
        "hook_type": {"circle": 56, "J": 42},
        "hook_injury": {"gut": 5, "mouth": 74},
        "handling": {"in water": 20, "on board": 44},
    },
    log_odds={"gut": 1.2, "in water": -1.1},
    recovery_times=59,
    mean_recovery_days=3.8,
)
PORBEAGLE = Stock(
    "Porbeagle",
    "SIM-P",
    tags=73,
    prm=0.171,
    m_per_year=0.1,
    long_deployments=0.45,
    lengths_cm=(78, 163, 249),
    levels={
        "sex": {"male": 16, "female": 55},
        "gear": {"longline": 68, "trawl": 5},
        "hook_type": {"circle": 63, "J": 5},
        "hook_injury": {"foul": 6, "gut": 10, "mouth": 37},
        "handling": {"in water": 14, "on board": 59},
    },
    log_odds={"gut": 2.3, "foul": 1.7},
    recovery_times=53,
    mean_recovery_days=9.1,
)
BLACKTIP = Stock(
    "Blacktip shark",
    "SIM-B",
    tags=80,
    prm=0.25,
    m_per_year=0.0,
    long_deployments=0.0,
    lengths_cm=(70, 115, 160),
    levels={
        "gear": {"longline": 40, "gillnet": 40},
        "handling": {"in water": 40, "on board": 40},
    },
    log_odds={"in water": -1.0},
    recovery_times=0,
    mean_recovery_days=3,
)


def animals(stock: Stock, random: np.random.Generator) -> pd.DataFrame:
    count = stock.tags
    table = pd.DataFrame({"tag": [f"{stock.prefix}{n:03d}" for n in range(1, count + 1)]})
    table["species"] = stock.species
    least, mean, greatest = stock.lengths_cm
    place = (mean - least) / (greatest - least)
    shares = random.beta(5 * place, 5 * (1 - place), count)
    table["fork_length_cm"] = np.round(least + (greatest - least) * shares).astype(int)
    risk = np.zeros(count)
    for covariate, levels in stock.levels.items():
        values = [level for level, size in levels.items() for _ in range(size)]
        values += [""] * (count - len(values))
        # Trawled animals and those with no hook type are the same few, so neither is shuffled.
        if covariate not in ("gear", "hook_type"):
            random.shuffle(values)
        table[covariate] = values
        risk += [stock.log_odds.get(value, 0) for value in values]
    intercept = brentq(lambda logit: expit(logit + risk).mean() - stock.prm, -10, 10)

    is_long = random.random(count) < stock.long_deployments
    followed = np.where(is_long, random.uniform(90, 255, count), USUAL_DAYS)
    followed = np.minimum(followed, 2 + random.exponential(400, count))  # some tags are shed
    doomed = random.random(count) < expit(intercept + risk)
    catch = np.where(doomed, random.weibull(GAMMA, count) / ALPHA, np.inf)
    natural = random.exponential(365 / (stock.m_per_year or 1e-9), count)
    days = np.minimum.reduce([followed, catch, natural])
    died = days < followed
    table["days"] = np.maximum(days.round(2), 0.01)
    table["died"] = np.where(died, "yes", "no")
    table["cause"] = np.where(died, np.where(catch < natural, "catch", "natural"), "")

    slowness = np.where(table["handling"] == "in water", 0.55, 1) * (mean / table["fork_length_cm"])
    recovery = random.gamma(3, stock.mean_recovery_days * slowness / slowness.mean() / 3).round()
    timed = ~died & (np.cumsum(~died) <= stock.recovery_times) & (recovery < days)
    table["recovery_days"] = pd.array(np.where(timed, recovery, np.nan), "Int64")
    return table


def depths_m(hours: int, recovery_days: float, random: np.random.Generator) -> NDArray[np.float64]:
    """Hourly depths: near the surface while recovering, then dives that vary through the day."""
    recovering = np.arange(hours) < 24 * recovery_days
    bouts = np.repeat(random.gamma(2, 90, hours // 4 + 1), 4)[:hours]
    reach = np.where(recovering, random.uniform(25, 50, hours), 25 + bouts)
    return np.round(2 + reach * random.beta(1.2, 1.2, hours))


def traces(table: pd.DataFrame, random: np.random.Generator) -> pd.DataFrame:
    """Give a few survivors and one death their depths, and leave their fates to be found."""
    survivors = table[(table["days"] == USUAL_DAYS) & table["recovery_days"].between(2, 14)]
    deaths = table[(table["cause"] == "catch") & table["days"].between(0.5, 10)]
    chosen = pd.concat([survivors.head(TRACES_PER_SPECIES), deaths.head(1)])
    pieces = []
    for animal in chosen.to_dict("records"):
        hours = round(24 * animal["days"])
        if animal["died"] == "yes":
            on_bottom = 410 + random.integers(0, 2, 48)
            depths = np.concatenate([depths_m(hours, np.inf, random), on_bottom])
        else:
            depths = depths_m(hours + 1, animal["recovery_days"], random)
        times = pd.date_range(RELEASED_AT, periods=len(depths), freq="h")
        readings = {"time": times.strftime("%Y-%m-%d %H:%M"), "depth_m": depths.astype(int)}
        pieces.append(pd.DataFrame({"tag": animal["tag"], **readings}))
    table.loc[chosen.index, ["days", "died", "cause", "recovery_days"]] = None
    return pd.concat(pieces, ignore_index=True)


def tables() -> dict[str, pd.DataFrame]:
    """Each file's path under data/, and its content."""
    random = np.random.default_rng(SEED)
    lamnids = [animals(stock, random) for stock in (MAKO, PORBEAGLE)]
    blacktip = animals(BLACKTIP, random).drop(columns="recovery_days")
    depths = pd.concat([traces(table, random) for table in lamnids])
    return {
        "bowlby2021_lamnids/simulated_tags.csv": pd.concat(lamnids),
        "bowlby2021_lamnids/simulated_depths.csv.gz": depths,
        "simulated/tags.csv": blacktip,
    }


if __name__ == "__main__":
    for name, content in tables().items():
        text = content.to_csv(index=False, lineterminator="\n").encode()
        (DATA / name).write_bytes(gzip.compress(text, mtime=0) if name.endswith(".gz") else text)
