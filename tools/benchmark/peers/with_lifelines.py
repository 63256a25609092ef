"""Times lifelines, in an environment of its own. Prints the median time, and then the answer."""

import sys
import timeit
import warnings
from statistics import median

import lifelines
import pandas as pd


def cox(animals: pd.DataFrame) -> list[float]:
    return list(lifelines.CoxPHFitter().fit(animals, "days", "died").params_)


def mixture(animals: pd.DataFrame) -> list[float]:
    fitter = lifelines.MixtureCureFitter(base_fitter=lifelines.WeibullFitter())
    fit = fitter.fit(animals["days"], animals["died"])
    return [1 - fit.cured_fraction_, fit.log_likelihood_]


warnings.simplefilter("ignore")
model, table = {"cox": cox, "mixture": mixture}[sys.argv[1]], pd.read_csv(sys.argv[2])
answer = model(table)
print(median(timeit.repeat(lambda: model(table), number=1, repeat=3)), *answer)
