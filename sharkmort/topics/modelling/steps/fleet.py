"""Fetches the fleet that a model must predict, summed over rows that it cannot tell apart."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from sharkmort.errors import MAX_FAULTS_LISTED, Fault, raise_faults
from sharkmort.store.queries import Connection
from sharkmort.store.sql_files import sql_files
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.stats.sample import Floats, Indices
from sharkmort.topics.modelling.steps.observed import Places


@dataclass(frozen=True)
class FleetRows:
    places: Places
    strata: list[str]
    year: Indices
    effort: Floats
    units: Floats


def fleet_rows(con: Connection, study: str, rule: Discards) -> FleetRows:
    columns = list(dict.fromkeys([*rule.stratum_columns, *rule.model_columns]))
    cells = "".join(f", levels[{i + 1}] as cell_{i}" for i in range(len(columns)))
    query = sql_files()["model_fleet_rows"].text.strip().removesuffix(";")
    found: dict[str, Any] = con.execute(
        f"select * exclude (levels) {cells} from ({query}\n) order by file, line",
        {"study": study, "rule": rule.name, "strata": rule.stratum_columns, "columns": columns},
    ).fetchnumpy()
    files, lines, empty = (found[name].tolist() for name in ("file", "line", "empty_column"))
    remedy = "Fill it in, or leave the row out with `where`"
    faults = [
        Fault("The rule needs this cell, and it is empty", remedy, *place, rule=rule.name)
        for place in zip(files, lines, empty, strict=True)
        if place[2]
    ]
    faults += [
        Fault(
            f"The term {name} is an amount, and this row sums it over several {rule.sampling_unit}s"
            " or does not say how many",
            f"Give the fleet one row for each {rule.sampling_unit}, or remove the term",
            files[i],
            lines[i],
            name,
            rule=rule.name,
        )
        for name in rule.amount_terms
        for i in np.flatnonzero(~found["is_one_unit"])[:1]
    ]
    raise_faults(faults[: MAX_FAULTS_LISTED + 1])
    named = {name: found[f"cell_{i}"].tolist() for i, name in enumerate(columns)}
    return FleetRows(
        Places(files, lines, named),
        found["stratum"].tolist(),
        found["year"].astype(np.intp),
        np.asarray(found["effort"], float),
        np.ma.filled(np.ma.asarray(found["units"], float), np.nan),
    )
