"""From an index, or a modelled year, down to the model and the lines that it was fitted to."""

from collections.abc import Iterator

from sharkmort.store.queries import Row
from sharkmort.tracing.results import Result
from sharkmort.tracing.tree import Node, Trace, say

_SERIES = ("species", "measure")
_UNITS = """(select study, rule, section, year, unnest(files) as file, unnest(lines) as line
    from internal.model_units)"""
_CATCH = """(select study, rule, section, species, fate, year, file, unnest(lines) as line
    from internal.model_catch_lines)"""
_OWN_PARAMETERS = ("theta", "power", "phi", "shape", "sigma", "random_sd", "dispersion")


def abundance_indices(trace: Trace, row: Row) -> Node:
    year = {"section": "index", "year": row["year"]}
    return say(
        "Index of {species} in {year}, as {measure} = the mean rate that the model predicts for"
        " the units of all years, had they fished in {year} = {cpue}; standard error {se};"
        " 95% limits {ci_low} to {ci_high}; {relative} of the mean of the years",
        row,
        trace.rule("index", row["rule"]),
        say(
            "The year's {units} units had a nominal rate of {nominal}",
            row | {"reason": None},
            trace.places("Observed units", trace.rows(_UNITS, row, **year)),
            trace.places("Catch", trace.rows(_CATCH, row, "species", **year)),
        ),
        _fit(trace, row | {"section": "index", "fate": None}),
    )


def model_totals(trace: Trace, row: Row) -> Node:
    return say(
        "By the model, {year} has discards seen + predicted for the fleet - predicted for the"
        " observed units = {observed} + {predicted} - {fitted}, and in no stratum less than was"
        " seen = {estimate}; robust variance {variance_robust}; the model's own {variance_model}",
        row,
        _fit(trace, row),
    )


def _fit(trace: Trace, row: Row) -> Iterator[Node]:
    model = ("section", *_SERIES, "fate")
    for fit in trace.rows("model_fits", row, *model):
        own = "".join(f"; {name} {{{name}}}" for name in _OWN_PARAMETERS if fit[name] is not None)
        coefficients = trace.rows("model_coefficients", row, *model)
        of_year = [c for c in coefficients if c["term"] != "year" or _is_of(c, row["year"], fit)]
        candidates = trace.rows("model_candidates", row, *model)
        catch = trace.rows(_CATCH, row, "section", "species", fate=row["fate"] or "dead")
        yield say(
            "Model: {family}, with the terms {terms}, on {units} units: {status}" + own,
            fit,
            [Node(f"Chosen from the {len(candidates)} in model_candidates")] * bool(candidates),
            map(_coefficient, of_year),
            trace.places("Units of all years", trace.rows(_UNITS, row, "section")),
            trace.places("Catch of all years", catch),
        )


def _is_of(coefficient: Row, year: int, fit: Row) -> bool:
    is_level = "year" in fit["factors"] or coefficient["part"] == "random"
    return not is_level or coefficient["level"] == str(year)


def _coefficient(row: Row) -> Node:
    level = " {level}" if row["level"] else ""
    return say("{part}: {term}" + level + " = {coef}; robust standard error {se_robust}", row)


RESULTS = [
    Result(model_totals, ("species", "fate", "measure", "year"), ("predicted",), rank=33),
    Result(
        abundance_indices, (*_SERIES, "year"), ("cpue", "ci_low", "ci_high"), rank=34, alias="index"
    ),
]
