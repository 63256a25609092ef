"""Mortality with the animals of unknown fate counted each way."""

import numpy as np

from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.topics.survival.rules import Survival
from sharkmort.topics.survival.stats.mixture import fit_mixture
from sharkmort.topics.survival.stats.mixture_results import MixtureSettings
from sharkmort.topics.survival.stats.times import kaplan_meier, tied
from sharkmort.topics.survival.steps.results import Results

_ANIMALS = """
    select level, species, days, died, cause, left_censored, coalesce(last_alive_days, 0) as alive
    from internal.survival_selections
    where study = ? and rule = ? and in_curves and (died is null or days is not null)
    qualify bool_or(died is null) over (partition by level) and bool_or(died is not null) over (
        partition by level)
    order by level, days, tag"""


def add_unknown_fates(results: Results, con: Connection, study: str, rule: Survival) -> None:
    by_level: dict[str | None, list[Row]] = {}
    for animal in fetch_rows(con, _ANIMALS, [study, rule.name]):
        by_level.setdefault(animal["level"], []).append(animal)
    for level, animals in by_level.items():
        known = [animal for animal in animals if animal["died"] is not None]
        unknown = [animal for animal in animals if animal["died"] is None]
        longest = max(animal["alive" if animal["died"] is None else "days"] for animal in animals)
        species = {animal["species"] for animal in animals}
        ways = {
            "omitted": [],
            "censored": [animal | {"days": animal["alive"], "died": False} for animal in unknown],
            "survived": [animal | {"days": longest, "died": False} for animal in unknown],
            "died": [animal | {"days": animal["alive"], "died": True} for animal in unknown],
        }
        for way, counted in ways.items():
            results.add(
                "survival_unknown_fates",
                species=next(iter(species)) if len(species) == 1 else None,
                level=level,
                counted_as=way,
                unknown=len(unknown),
                **_mortality(rule, known + counted),
            )


def _mortality(rule: Survival, animals: list[Row]) -> Row:
    days = tied(np.array([animal["days"] for animal in animals], float))
    died, left = (np.array([a[key] for a in animals], bool) for key in ("died", "left_censored"))
    row = {"n": len(days), "deaths": died.sum(), "mortality": 1 - kaplan_meier(days, died)[1][-1]}
    if not rule.mixture:
        return row | {"reason": "The rule fits no mixture"}
    causes = [animal["cause"] for animal in animals]
    settings = MixtureSettings(**rule.mixture_keys())
    fit = fit_mixture(days, died, settings, causes=causes, left_censored=left & died)
    return row | {key: getattr(fit, key) for key in ("prm", "prm_ci_low", "prm_ci_high", "reason")}
