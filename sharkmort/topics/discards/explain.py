"""From a year's discards down to the strata, and the lines of the observers' and fleet's files."""

from collections.abc import Iterator

from sharkmort.store.queries import Row
from sharkmort.topics.discards.estimators import traits
from sharkmort.tracing.results import ESTIMATE, Result, all_results
from sharkmort.tracing.tree import Node, Trace, say

_CELL = ("species", "measure", "year")
_SERIES = ("species", "fate", "measure", "year")
_SOURCE_ROWS = "(select $study as study, $rule as rule, * from discard_source_rows($study, $rule))"
_ERROR = "variance {variance}; 95% limits {ci_low} to {ci_high} ({ci_method})"


def discard_totals(trace: Trace, row: Row) -> Node:
    fates = trace.rows("discard_estimates", row, *_CELL)
    return say(
        "Live and dead discards of {species} in {year}, as {measure} = {estimate}; " + _ERROR,
        row,
        (discard_estimates(trace, fate) for fate in fates),
    )


def discard_estimates(trace: Trace, row: Row, **only: str) -> Node:
    strata = trace.rows("discard_strata", row, *_CELL, "fate", **only)
    return say(
        "Discards of {species}, {fate}, in {year}, as {measure} = the sum of the strata"
        " = {estimate}; " + _ERROR,
        row,
        trace.rule("discards", row["rule"]),
        (_stratum(trace, stratum) for stratum in strata),
        _model(trace, row),
    )


def discard_strata(trace: Trace, row: Row) -> Node:
    node = _stratum(trace, row)
    node.children += _model(trace, row)
    return node


def _model(trace: Trace, row: Row) -> Iterator[Node]:
    """An estimator of a later topic explains its own part."""
    [rule] = trace.rows("discard_rules", row)
    if view := traits(trace.con, rule["estimator"])["explained_by"]:
        for own in trace.rows(view, row, *_SERIES):
            yield all_results()[view].branch(trace, own)


def _stratum(trace: Trace, row: Row) -> Node:
    sources = trace.rows(_SOURCE_ROWS, row, "year", "stratum", kind="fleet_totals")
    [rule] = trace.rows("discard_rules", row)
    return say(
        "Stratum {stratum} ({basis}): rate × fleet's {per} = {rate} × {denominator_fleet}"
        " = {estimate}; variance {variance}",
        row | {"per": rule["per"]},
        _rate(trace, row, rule),
        trace.places("Fleet", sources),
    )


def _rate(trace: Trace, row: Row, rule: Row) -> Iterator[Node]:
    values = rule | row | {"reason": None}
    if row["basis"] == "backcalculated":
        past = trace.rows("discard_past_rates", row, "species", "measure", "fate", "rate_group")
        yield say(
            "The rate is the {backcalculate_rate} of:",
            values,
            (say("{year} {stratum}: {observed} / {denominator} = {rate}", _named(r)) for r in past),
        )
    elif row["basis"] != "unobserved":
        formula = "rate = " + traits(trace.con, rule["estimator"])["in_words"]
        yield say(formula + "; {units_observed} of {units_fleet} {unit}s were observed", values)
        yield from _records(trace, row)
        for pool in trace.rows("discard_pools", row, "species", "year", "stratum"):
            donor = row | {"year": pool["donor_year"], "stratum": pool["donor_stratum"]}
            yield say("Pooled with {donor_year} {donor_stratum}", pool, _records(trace, donor))


def _named(past_rate: Row) -> Row:
    return past_rate | {"stratum": past_rate["stratum"] or "all"}


def _records(trace: Trace, row: Row) -> Iterator[Node]:
    cell = ("year", "stratum")
    totals = trace.rows(_SOURCE_ROWS, row, *cell, "species", kind="observer_totals")
    yield from trace.places("Observed totals", totals)
    yield from trace.places("Observed units", trace.rows("discard_units", row, *cell))
    catch = trace.rows("discard_records", row, *cell, "species", "fate")
    for dropped_by in sorted({record["dropped_by"] or "" for record in catch}):
        records = [record for record in catch if (record["dropped_by"] or "") == dropped_by]
        yield from trace.places(f"Catch left out, {dropped_by}" if dropped_by else "Catch", records)


_HEADLINE = """
    select study, format('Discards of {}, {} ({})', species, year, measure),
        format('{:,.0f}', estimate)
    from discard_totals semi join first_rule using (study, rule) where estimate > 0
    qualify row_number() over (partition by study order by year desc, species, measure) = 1"""
RESULTS = [
    Result(discard_estimates, _SERIES, ESTIMATE, rank=30, alias="discards"),
    Result(discard_totals, _CELL, ESTIMATE, rank=31, headline=("discards", _HEADLINE)),
    Result(discard_strata, (*_SERIES, "stratum"), ("estimate",), rank=32),
]
