"""From catch advice down to its index and its lengths."""

from collections.abc import Iterator

from sharkmort.store.queries import Row
from sharkmort.tracing.results import Result, all_results
from sharkmort.tracing.tree import Node, Trace, say

_FORMULAS = {
    "two_over_three": "previous × r = {previous_t} × {r} = {uncapped_t} t;"
    " within 20% of the previous, and times a buffer of {buffer}, it is {advice_t} t",
    "rfb": "previous × r × f × b × m = {previous_t} × {r} × {f} × {b} × {m} = {uncapped_t} t",
    "rb": "previous × r × b × m = {previous_t} × {r} × {b} × {m} = {uncapped_t} t",
}
_STABILISED = "; within −30% and +20% of the previous, it is {advice_t} t"
_NOT_STABILISED = "; the index is below its trigger, so the fall is not capped"
# The result behind each kind of rule that gives an index, and its keys.
_OWN_INDICES = {
    "biomass": ("biomass_trends", "species", "year"),
    "index": ("abundance_indices", "species", "measure", "year"),
}
_ANIMALS = """
    select a.year, s.file, a.line, a.fork_length_cm >= a.first_capture_cm as is_above
    from internal.advice_animals as a inner join sources as s on a.source_part_id = s.part_id
    where a.study = $study and a.rule = $rule"""


def catch_advice(trace: Trace, row: Row) -> Node:
    formula = _FORMULAS[row["method"]]
    if row["b"] is not None:
        formula += _NOT_STABILISED if row["b"] < 1 else _STABILISED
    return say(
        "Advice for {species}, made in {year} by the method {method} = " + formula,
        row | {"species": row["species"] or "the stock"},
        trace.rule("advice", row["rule"]),
        _terms(trace, row | {"reason": None}),
    )


def _terms(trace: Trace, row: Row) -> Iterator[Node]:
    [rule] = trace.rows("advice_rules", row)
    years = trace.rows("advice_indices", row)
    yield say(
        "r = the recent mean / the earlier mean = {recent_mean} / {earlier_mean} = {r}",
        row,
        _years(trace, [year for year in years if year["period"]]),
    )
    if row["method"] != "two_over_three":
        known = [year for year in years if year["value"] is not None and not rule["index_trigger"]]
        yield say(
            "b = the last index / the trigger, at most 1 = {last_index} / {index_trigger} = {b};"
            + (" the rule states the trigger" if rule["index_trigger"] else " the trigger is")
            + ("" if rule["index_trigger"] else " 1.4 × the lowest index"),
            row,
            _years(trace, sorted(known, key=lambda year: year["value"])[:1]),
        )
    if row["method"] == "rfb":
        yield _lengths(trace, row, rule)


def _years(trace: Trace, years: list[Row]) -> Iterator[Node]:
    for year in years:
        text = "{year}: index {value}" + (", in the {period} window" if year["period"] else "")
        if year["series"] > 1:
            text += "; the mean of {series} series, each over its own mean"
        values = trace.rows("internal.advice_series", year, "year")
        yield say(text, year, (node for value in values for node in _source(trace, value)))


def _source(trace: Trace, value: Row) -> list[Node]:
    if value["source"] == "survey_index":
        return [say("{series}: {value}; {file}, line {line}", value)]
    view, *keys = _OWN_INDICES[value["source"]]
    rows = trace.rows(view, value, *keys, rule=value["series"])
    return [all_results()[view].branch(trace, row) for row in rows]


def _lengths(trace: Trace, row: Row, rule: Row) -> Node:
    animals = trace.query(_ANIMALS, rule=row["rule"])
    last_year = (one for one in animals if one["year"] == row["year"] - 1 and one["is_above"])
    return say(
        "f = the mean length / (0.75 × first capture + 0.25 × asymptotic length)"
        " = {mean_length_cm} / (0.75 × {first_capture_cm} + 0.25 × {linf_cm}) = {f}",
        row | {"linf_cm": rule["linf_cm"]},
        [] if rule["mean_length_cm"] else trace.places("Mean length", last_year),
        [] if rule["first_capture_cm"] else trace.places("First capture", animals),
    )


_HEADLINE = """
    select study, 'Catch advice, ' || rule, format('{:,.0f} t', advice_t)
    from catch_advice semi join first_rule using (study, rule) where advice_t is not null"""
RESULTS = [
    Result(
        catch_advice,
        ("species", "year"),
        ("advice_t", "uncapped_t"),
        rank=12,
        headline=("advice", _HEADLINE),
    )
]
