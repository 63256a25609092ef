"""From removals down to each fleet, its discards and its mortality rate."""

from collections.abc import Iterator

from sharkmort.store.queries import Row
from sharkmort.topics.discards.explain import discard_estimates
from sharkmort.topics.mortality.explain import mortality_rates
from sharkmort.topics.surveys.explain import survey_bycatch_estimates
from sharkmort.tracing.results import Result
from sharkmort.tracing.tree import Node, Trace, say

_CELL = ("species", "measure", "year")
# A rule with its own filter counts what that selects, whatever its fleets claim.
_LANDINGS = """
    select c.species, c.year, c.file, c.line from removal_rules as r,
        catch_selected(r.study, list_concat(r.filters, catch_where('component', ['landings']))) as c
    where r.study = $study and r.rule = $rule and r.has_landings
    union all
    select species, year, file, line from internal.removal_history_rows
    inner join removal_rules using (study, rule)
    where study = $study and rule = $rule and taken_as = 'landings' and outcome = 'used'
        and not has_landings"""
_HISTORY_DISCARDS = """
    select fleet_number, species, year, file, line from internal.removal_history_rows
    where study = $study and rule = $rule and taken_as = 'discards' and outcome = 'used'"""


def _lines(trace: Trace, query: str, row: Row, *keys: str) -> list[Row]:
    """The query is asked for the whole rule, so that it is planned once for all its years."""
    found = trace.query(query, rule=row["rule"])
    return [line for line in found if all(line[key] == row[key] for key in keys)]


def total_removals(trace: Trace, row: Row) -> Node:
    fleets = trace.rows("removals_by_fleet", row, *_CELL, "scenario")
    landings = _lines(trace, _LANDINGS, row, "species", "year")
    return say(
        "Removals of {species} in {year}, as {measure}, {scenario} scenario"
        " = landings + dead discards + post-release deaths"
        " = {landings} + {dead_discards} + {post_release_deaths} = {total}",
        row,
        say(
            "Variance = sampling + rates + mean weights = {variance_sampling} + {variance_rate}"
            " + {variance_weight} = {variance}; 95% limits {ci_low} to {ci_high}",
            row | {"reason": None},
        ),
        trace.rule("removals", row["rule"]),
        trace.places("Landings", landings),
        (_fleet(trace, fleet) for fleet in fleets),
    )


def _fleet(trace: Trace, row: Row) -> Node:
    gear = ", {gear}" if row["gear"] else ""
    return say(
        "Fleet {fleet}" + gear + ": D + m L = {dead_discards} + {mortality} × {live_discards}"
        " = {total}",
        row,
        _fleet_discards(trace, row),
        _fleet_rate(trace, row),
    )


def _fleet_discards(trace: Trace, row: Row) -> Iterator[Node]:
    [term] = trace.rows("removal_terms", row, *_CELL, "scenario", "fleet_number", "gear")
    source = row | {"rule": row["source_rule"], "measure": term["source_measure"]}
    if term["source_measure"] != row["measure"]:
        yield say("Converted from {source_measure} at {mean_weight_kg} kg an animal", term | row)
    if row["source_kind"] == "discards":
        by_gear = trace.rows("discard_strata", source, *_CELL, "gear") if row["gear"] else []
        for fate in trace.rows("discard_estimates", source, *_CELL):
            node = discard_estimates(trace, fate, **({"gear": row["gear"]} if by_gear else {}))
            node.text += f"; only the strata of {row['gear']} count here" if by_gear else ""
            yield node
    elif row["source_kind"] == "survey_bycatch":
        for estimate in trace.rows("survey_bycatch_estimates", source, *_CELL):
            yield survey_bycatch_estimates(trace, estimate)
    elif row["source_kind"] == "catch_history":
        lines = _lines(trace, _HISTORY_DISCARDS, row, "fleet_number", "species", "year")
        yield from trace.places("Discards", lines)
    else:
        released = trace.rows("removal_release_rows", row, "fleet_number", "species", "year")
        yield from trace.places("Releases", released)


def _fleet_rate(trace: Trace, row: Row) -> Iterator[Node]:
    for rate in trace.rows("mortality_rates", row, rule=row["mortality_rule"]):
        applies = rate["species"] in (None, row["species"])
        if applies and (rate["error_group"], rate[row["scenario"]]) == (
            row["error_group"],
            row["mortality"],
        ):
            yield mortality_rates(trace, rate)
            return


_HEADLINE = """
    select study, format('Removals of {}, {} ({})', species, year, measure),
        format('{:,.0f}', total)
    from total_removals semi join first_rule using (study, rule)
    where scenario = 'base' and total > 0
    qualify row_number() over (partition by study order by year desc, species, measure) = 1"""
RESULTS = [
    Result(
        total_removals,
        ("species", "measure", "year", "scenario"),
        ("total", "ci_low", "ci_high"),
        rank=20,
        alias="removals",
        headline=("removals", _HEADLINE),
    )
]
