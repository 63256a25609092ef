"""Which relations can be shown whole, because no confidential record is behind them."""

from functools import cache

from sharkmort.pipeline.step_order import ordered_steps
from sharkmort.store.definitions import dependencies
from sharkmort.store.migrations import tables
from sharkmort.store.sql_files import sql_files

# Kinds that come from research or are already published. Any other kind is confidential.
RESEARCH_KINDS = frozenset(
    {"length_weight", "length_length", "weight_conversions", "maturity_lengths", "mean_weights"}
    | {"literature", "literature_sources", "tank_trials", "condition_scores", "panel_decisions"}
    | {"tags", "depths", "tag_deployments", "life_history", "species_biology"}
    | {"published_demography", "adopted_limits", "research_catches"}
    | {"survey_biomass", "survey_stations", "survey_catch", "survey_strata"}
)
# Totals of fishing that come already summed, and usually with no word of their vessels.
AGENCY_KINDS = frozenset({"catch_history", "group_catch", "discarded_shares", "releases"})

# The topics whose relations may be shown whole. Each names the views through which confidential
# records may reach it: a rule that takes a withheld cell from one of those is left out.
OPEN_TOPICS: dict[str, tuple[str, ...]] = {
    "mortality": ("at_vessel_mortality",),
    "removals": (),
    "tags": (),
    "survival": (),
    "harvest": ("total_removals",),
    "surveys": (),
    "life_history": (),
    "reports": (),
}
# Rules and constants of the other topics.
OPEN_RELATIONS = frozenset(
    {"discard_rules", "length_rules", "sampling_settings"}
    | {"length_weight", "length_length", "weight_conversions"}
)


def open_relations(closed_kinds: set[str]) -> list[str]:
    topics = {name: file.topic for name, file in sql_files().items() if file.form == "view"}
    topics |= {table.view: table.topic for table in tables().values() if table.view}
    return [
        name
        for name, topic in topics.items()
        if topic in OPEN_TOPICS or name in OPEN_RELATIONS
        if closed_kinds.isdisjoint(kinds_behind(name, OPEN_TOPICS.get(topic, ())))
    ]


@cache
def kinds_behind(name: str, not_through: tuple[str, ...] = ()) -> frozenset[str]:
    """The kinds of data that a view or a step depends on, through views and stored results."""
    seen: set[str] = set()
    waiting = [name]
    while waiting:
        if (reached := waiting.pop()) not in seen:
            seen.add(reached)
            waiting += (read for read in _reads().get(reached, ()) if read not in not_through)
    return frozenset(t.removeprefix("loaded_") for t in seen if t in tables() and "loaded_" in t)


@cache
def _reads() -> dict[str, tuple[str, ...]]:
    reads = dict(dependencies())
    for step in ordered_steps():
        reads[step.name] = reads.get(step.name, ()) + step.reads
        for table in step.stores:
            reads[table] = (*reads.get(table, ()), step.name)
    return reads
