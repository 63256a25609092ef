"""From a mortality rate down to the papers and tags behind it."""

from collections.abc import Iterator

from sharkmort.store.queries import Row
from sharkmort.topics.survival.explain import survival_fits
from sharkmort.tracing.results import Result
from sharkmort.tracing.tree import Node, Trace, say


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


_HEADLINE = """
    select study, 'Post-release mortality, ' || coalesce(gear, rule),
        format('{:.0f}% ({:.0f} to {:.0f})', 100 * base, 100 * low, 100 * high)
    from mortality_rates semi join first_rule using (study, rule) where base is not null"""
RESULTS = [
    Result(
        mortality_rates,
        ("species", "gear"),
        ("base", "low", "high", "se"),
        rank=40,
        headline=("mortality", _HEADLINE),
    ),
    Result(mortality_meta, (), ("rate", "ci_low", "ci_high"), rank=41),
]
