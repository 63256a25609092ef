"""From natural mortality down to the estimates of each method."""

from sharkmort.store.queries import Row
from sharkmort.tracing.results import Result
from sharkmort.tracing.tree import Node, Trace, say


def natural_mortality_rates(trace: Trace, row: Row) -> Node:
    estimates = trace.rows("natural_mortality_choices", row, "species")
    return say(
        "Natural mortality of {species} = {m} a year, from {methods} methods",
        row,
        trace.rule("natural_mortality", row["rule"]),
        (say("{method}: {m}", one, trace.places("From", [one])) for one in estimates),
    )


RESULTS = [Result(natural_mortality_rates, ("species",), ("m",), rank=80)]
