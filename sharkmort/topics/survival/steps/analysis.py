"""Everything that a survival rule stores, from one reading of its animals."""

import numpy as np

from sharkmort.names import column_name
from sharkmort.store.queries import Connection
from sharkmort.study.rule import Rows
from sharkmort.topics.survival.rules import Survival
from sharkmort.topics.survival.stats.natural_deaths import affordable_runs, simulate_chances
from sharkmort.topics.survival.steps.animals import Animals, read_animals
from sharkmort.topics.survival.steps.covariate_rows import add_log_rank, add_outcomes, add_recovery
from sharkmort.topics.survival.steps.cox_rows import add_cox
from sharkmort.topics.survival.steps.mixture_rows import add_mixture
from sharkmort.topics.survival.steps.results import Results
from sharkmort.topics.survival.steps.unknown_fate_rows import add_unknown_fates


def analyse(con: Connection, study: str, rule: Survival) -> Rows:
    animals = read_animals(con, study, rule)
    results = Results(rule.name)
    _check_merges(results, con, study, rule)
    for level, group in _groups(results, rule, animals):
        if rule.mixture:
            add_mixture(results, rule, level, group)
        _add_simulation(results, rule, level, group)
    add_cox(results, rule, animals)
    add_log_rank(results, rule, animals)
    add_outcomes(results, animals)
    add_unknown_fates(results, con, study, rule)
    add_recovery(results, rule, animals)
    return results.rows


def _groups(results: Results, rule: Survival, animals: Animals) -> list[tuple[str | None, Animals]]:
    if not rule.by:
        return [(None, animals)]
    [by] = animals.columns([rule.by])
    if (without := np.isnan(by.values)).any():
        message = f"Animals with no {by.name} are in no curve or fit: {animals.named(without)}"
        results.warn("no_level", message, "Fill it in, or change `missing`", by.name)
    return [(level, animals.of(members)) for level, members in by.groups()]


def _check_merges(results: Results, con: Connection, study: str, rule: Survival) -> None:
    """A misspelt value would quietly stay a level of its own."""
    for column in map(column_name, rule.merge):
        present = con.execute(
            "select distinct $column || '=' || survival_cell(fields, $column)"
            " from tag_outcomes where study = $study",
            {"column": column, "study": study},
        ).fetchall()
        for key in rule.merges():
            if key.startswith(f"{column}=") and (key,) not in present:
                message = f"`merge` lists {key.partition('=')[2]!r}, which no animal has"
                results.warn("merge", message, "Check its spelling", column)


def _add_simulation(results: Results, rule: Survival, level: str | None, group: Animals) -> None:
    observed = int((group.causes == "natural").sum())
    counts = sorted({0, 1, observed} if rule.at_most is None else set(rule.at_most))
    rates = sorted(set(rule.m_values))
    if not counts or not rates:
        return
    runs = affordable_runs(len(group.days), rule.resamples)
    chances = simulate_chances(group.days, np.array(rates), counts, runs, rule.seed).tolist()
    for at_most, by_rate in zip(counts, chances, strict=True):
        for m, chance in zip(rates, by_rate, strict=True):
            row = {"level": level, "m": m, "at_most": at_most, "simulated_chance": chance}
            results.add("survival_simulations", runs=runs, **row)
