"""Data frames as the arrays that the models take, for simulations, benchmarks and tests."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from sharkmort.topics.modelling.stats.design import Formula
from sharkmort.topics.modelling.stats.errors import Errors
from sharkmort.topics.modelling.stats.model import Model
from sharkmort.topics.modelling.stats.sample import (
    Fleet,
    Indices,
    Sample,
    Table,
    Variable,
    factor,
    rows_of,
)
from sharkmort.topics.modelling.stats.totals import Observation, YearTotal, year_total

LLSIM_FACTORS = ("year", "fleet", "area", "season", "gear")


def llsim_folder() -> Path:
    """The simulated longline trips of Babcock, Harford and Adao, which are read in place."""
    shared = os.environ.get("SHARKMORT_SHARED", Path(__file__).parents[2] / "shared")
    return Path(shared, "reference", "llsim").resolve()


def read_llsim(path: Path) -> pd.DataFrame:
    return pd.read_csv(path).rename(columns={"Year": "year", "hooks": "effort", "trips": "units"})


def formula(*terms: str, random: str | None = None) -> Formula:
    """Year and these terms, such as "area:season"."""
    return Formula(tuple(tuple(term.split(":")) for term in ("year", *terms)), random)


@dataclass(frozen=True)
class Fishery:
    """Rows of fishing, of which any may be taken as the observed units or as the fleet."""

    frame: pd.DataFrame  # with year, effort and units
    variables: Mapping[str, Variable]
    table: Table

    @classmethod
    def of(
        cls,
        frame: pd.DataFrame,
        factors: Sequence[str],
        numbers: Mapping[str, int | None] | None = None,
    ) -> "Fishery":
        """`numbers` gives each one's degrees of freedom, or None for a line."""
        coded = {name: factor(frame[name].astype(str).tolist()) for name in factors}
        variables = {name: variable for name, (variable, _) in coded.items()}
        variables |= {name: Variable(spline_df=df) for name, df in (numbers or {}).items()}
        table = {n: coded[n][1] if n in coded else frame[n].to_numpy(float) for n in variables}
        return cls(frame, variables, table)

    def sample(self, rows: Indices, cluster: str | None = None) -> Sample:
        units = self.frame.iloc[rows]
        clusters = pd.factorize(units[cluster])[0] if cluster else None
        year, effort = units["year"].to_numpy(), units["effort"].to_numpy(float)
        return Sample.of_units(self.variables, rows_of(self.table, rows), year, effort, clusters)

    def fleets(self, rows: Indices) -> dict[int, Fleet]:
        """By year, each as one stratum."""
        frame = self.frame.iloc[rows]
        year = frame["year"].to_numpy()
        amounts = (frame[name].to_numpy(float) for name in ("effort", "units"))
        fleet = Fleet(rows_of(self.table, rows), year, year, *amounts)
        return {int(one): fleet.part(year == one) for one in np.unique(year)}


def totals(
    model: Model, fleets: Mapping[int, Fleet], *, is_clustered: bool = False
) -> list[YearTotal]:
    errors, years = Errors(model), model.sample.year
    seen = Observation(years, np.ones(len(years)), is_clustered)
    return [year_total(errors, seen, fleet) for fleet in fleets.values()]
