"""From removals down to each fleet, and from a rate down to the papers and tags behind it."""

from collections.abc import Iterator

from sharkmort.store.queries import Row
from sharkmort.tracing.discards import discard_estimates
from sharkmort.tracing.surveys import survey_bycatch_estimates
from sharkmort.tracing.tree import Node, Trace, say

_CELL = ("species", "measure", "year")
_LANDINGS = """
    select c.file, c.line from removal_rules as r,
        catch_selected(r.study, list_concat(r.filters, catch_where('component', ['landings']))) as c
    where r.study = $study and r.rule = $rule and r.has_landings
        and c.species = $species and c.year = $year"""


def total_removals(trace: Trace, row: Row) -> Node:
    fleets = trace.rows("removals_by_fleet", row, *_CELL, "scenario")
    landings = trace.query(_LANDINGS, rule=row["rule"], species=row["species"], year=row["year"])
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


def mortality_rates(trace: Trace, row: Row) -> Node:
    own = row | {"rule": row["from_rule"]}
    [rule] = trace.rows("mortality_rules", own)
    fits = trace.rows("survival_fits", row, rule=rule["survival_rule"])
    pooled = trace.rows("mortality_meta", own)
    return say(
        "Mortality m for {gear}, by {method}: low {low}, base {base}, high {high}; SE {se}",
        row | {"gear": row["gear"] or "any gear"},
        trace.rule("mortality", own["rule"]),
        (survival_fits(trace, fit) for fit in fits if rule["level"] in (None, fit["level"])),
        (mortality_meta(trace, fit) for fit in pooled) if pooled else _evidence(trace, own),
    )


def mortality_meta(trace: Trace, row: Row) -> Node:
    text = "Pooled rate of {k} estimates, by {model} = expit({mu}) = {rate}; τ² = {tau2}"
    return say(text, row, _evidence(trace, row))


def _evidence(trace: Trace, row: Row) -> Iterator[Node]:
    for estimate in trace.rows("mortality_inputs", row):
        named = (estimate[key] for key in ("source", "species", "gear", "metric"))
        about = {"about": ", ".join(filter(None, named))}
        place = "; {file}, line {line}" if estimate["file"] else ""
        yield say("Term {term}: {rate} ({about}; n = {n})" + place, estimate | about)


def survival_fits(trace: Trace, row: Row) -> Node:
    return say(
        "Weibull mixture of {n} animals with {deaths} deaths: π = {prm} ({prm_ci_low} to"
        " {prm_ci_high}), α = {alpha} a day, γ = {gamma}, M = {m} a year; status {status}",
        row,
        trace.rule("survival", row["rule"]),
        trace.places("Animals", trace.rows("survival_animals", row, "level")),
    )


def cox_effects(trace: Trace, row: Row) -> Node:
    return say(
        "Hazard ratio of {covariate} {level} in the model {model} = exp({coef}) = {hazard_ratio}",
        row | {"level": row["level"] or "per unit"},
        trace.rule("survival", row["rule"]),
        trace.places("Animals", trace.rows("survival_animals", row)),
    )


def tag_fates(trace: Trace, row: Row) -> Node:
    readings = "select file, line from depths where study = $study and tag = $tag"
    return say(
        "Tag {tag}: {fate} after {days} days. {evidence}",
        row,
        trace.rule("fates", row["rule"]),
        trace.places("Entry", [row]),
        trace.places("Depths", trace.query(readings, tag=row["tag"])),
    )
