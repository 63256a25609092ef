"""From a catch limit down to the catch, the biomass and the natural mortality behind it."""

from collections.abc import Iterator

from sharkmort.store.queries import Row
from sharkmort.topics.life_history.explain import natural_mortality_rates
from sharkmort.topics.removals.explain import total_removals
from sharkmort.topics.surveys.explain import biomass_trends
from sharkmort.tracing.results import Result
from sharkmort.tracing.tree import Node, Trace, say

_ABC = "; ABC = {abc_fraction} × OFL = {abc_t} t"
_CATCH = """
    select c.species, c.year, c.file, c.line
    from harvest_rules as r, catch_selected(r.study, r.filters) as c
    where r.study = $study and r.rule = $rule"""


def harvest_totals(trace: Trace, row: Row) -> Node:
    return say(
        "The limits of {rule}, summed over species: OFL = {ofl_t} t; ABC = {abc_t} t",
        row,
        _members(trace, row, None),
    )


def harvest_specs(trace: Trace, row: Row) -> Node:
    return say(
        "The limits of {species} under {rule}: OFL = {ofl_t} t; ABC = {abc_t} t",
        row | {"species": row["species"] or "the complex"},
        _members(trace, row, row["species"]),
    )


def harvest_areas(trace: Trace, row: Row) -> Node:
    return say(
        "The ABC in {area} = {share} of the whole = {abc_t} t",
        row | {"area": row["area"] or "no one area"},
        (harvest_specs(trace, limit) for limit in trace.rows("harvest_specs", row, "species")),
    )


def _members(trace: Trace, row: Row, species: str | None) -> Iterator[Node]:
    """A rule is a weighted sum of Tier 5 and Tier 6 rules, most often of itself alone."""
    yield from trace.rule("harvest", row["rule"])
    for member in trace.rows("harvest_members", row):
        [rule] = trace.rows("harvest_rules", row, rule=member["member"])
        limits = [
            tier(trace, limit, rule)
            for view, tier in (("harvest_tier5", _tier5), ("harvest_tier6", _tier6))
            for limit in trace.rows(view, rule)
            if species in (None, limit["species"])
        ]
        if rule["rule"] == row["rule"]:
            yield from limits
        elif limits:
            defined = trace.rule("harvest", rule["rule"])
            yield say("{weight} × the limits of {member}", member, defined, limits)


def _tier5(trace: Trace, row: Row, rule: Row) -> Node:
    trends = trace.rows("biomass_trends", row, "species", rule=rule["biomass_rule"], is_latest=True)
    rates = trace.rows("natural_mortality_rates", row, rule=rule["natural_mortality_rule"])
    held = {"part_of": row["part_of"]}
    return say(
        "Tier 5, {species}: OFL = F × biomass / catchability = {f} × {biomass_t} / {catchability}"
        " = {ofl_t} t" + _ABC + "; F is from {f_source}",
        row,
        [say("Left out of the total: the group {part_of} holds it", held)]
        if row["part_of"]
        else [],
        (biomass_trends(trace, trend) for trend in trends),
        (natural_mortality_rates(trace, m) for m in rates if m["species"] == row["species"]),
    )


def _tier6(trace: Trace, row: Row, rule: Row) -> Node:
    years = trace.rows("harvest_base_catch", row, compared_vintage=None)
    lines = [] if rule["removals_rule"] else trace.query(_CATCH, rule=row["rule"])

    def behind(catch: Row) -> list[Node]:
        cell = {key: catch[key] for key in ("species", "year")}
        if not rule["removals_rule"]:
            return trace.places("Catch", (line for line in lines if cell.items() <= line.items()))
        removals = {"rule": rule["removals_rule"], "scenario": rule["scenario"], **cell}
        totals = trace.rows("total_removals", row, measure="weight_kg", **removals)
        return [total_removals(trace, total) for total in totals]

    statistic = "percentile {percentile}" if row["statistic"] == "percentile" else "the {statistic}"
    rounded = "{unrounded_ofl_t}, rounded to " if rule["round_ofl"] else ""
    scored = "a mean score of {orcs_score}" if row["orcs_score"] else "the rule"
    orcs = say(f"ORCS: by {scored}, the stock is {{orcs_status}}", row | {"reason": None})
    return say(
        f"Tier 6, {{species}}: OFL = scalar × {statistic} of the catch of {{first_year}} to"
        " {last_year} = {scalar} × {catch_statistic_t} = " + rounded + "{ofl_t} t" + _ABC,
        row | {"species": row["species"] or "the complex"},
        [orcs] if row["orcs_status"] else [],
        (
            say("{year} {species}: {catch_t} t", catch, behind(catch))
            for catch in years
            if row["species"] in (None, catch["species"])
        ),
    )


_HEADLINE = """
    select study, 'Catch limits, ' || rule, format('OFL {:,.0f} t, ABC {:,.0f} t', ofl_t, abc_t)
    from harvest_totals semi join first_rule using (study, rule) where ofl_t is not null"""
RESULTS = [
    Result(harvest_totals, (), ("ofl_t", "abc_t"), rank=10, headline=("harvest", _HEADLINE)),
    Result(harvest_specs, ("species",), ("ofl_t", "abc_t"), rank=11),
    Result(harvest_areas, ("species", "area"), ("abc_t",), rank=75),
]
