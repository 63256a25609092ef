"""The views of discards that may be shown, and the cell behind each column."""

from collections.abc import Iterator

from sharkmort.confidential.books import Key
from sharkmort.confidential.identities import is_identifying
from sharkmort.confidential.policy import Mask, Policy, cell, opened
from sharkmort.confidential.review import Review
from sharkmort.confidential.statement import share
from sharkmort.display.wording import plural
from sharkmort.study.rule import Rule
from sharkmort.topics.discards.public.claims import claims
from sharkmort.topics.discards.public.limits import withheld_limits
from sharkmort.topics.discards.public.records import OBSERVER_KINDS, modelled, placings
from sharkmort.topics.discards.rules.discards import Discards

PLAIN_COLUMNS = frozenset(
    {"year", "quarter", "month", "area", "gear", "target", "species", "sex", "fate"}
    | {"status_at_haul", "fork_length_cm", "kept_kg", "effort"}
)
STRATUM = cell("stratum", part="t.stratum")
YEAR = cell("year")
NAMED_STRATA = f"not {cell('unnamed strata', 'null')}"
# That no stratum is left out shows in their `basis` anyway.
NONE_LEFT_OUT = {"unobserved_share": "t.unobserved_share = 0"}
_UNOBSERVED = "t.basis = 'unobserved'"
_SERIES = "species measure fate year"

_OPEN = {
    "discard_rules": "estimator per unit cluster strata interval_method variance_method resamples"
    " seed pool_min_units pool_reaches backcalculate_from backcalculate_to backcalculate_rate"
    " backcalculate_by reference_from reference_to unknown_fate suspect_trip_undersized"
    " fill_weights kept_from_catch supplied_correlation",
    "length_length": "species sex from_length to_length intercept_cm slope source file line"
    " part_id",
    "length_weight": "species sex length_type a b source file line part_id",
    "weight_conversions": "species weight_form factor source file line part_id",
}


def _years(fate: str) -> Mask:
    series = f"(t.species, t.measure, {fate})::varchar"
    return Mask(
        OBSERVER_KINDS,
        f"{_SERIES} basis variance_basis",
        "estimate ci_method strata_without_variance units_observed vessels_observed reason",
        YEAR,
        {
            "observed": cell("seen"),
            "units_fleet denominator_fleet vessels_fleet": cell("effort"),
            "unobserved_share": f"t.unobserved_share not in (0, 1) and {cell('effort')}",
            # A model's reasons name the levels of its factors, which may be vessels.
            "reason": f"t.reason is not null and {cell('unnamed levels', 'null')}",
            "ci_low": cell("lower limit", part=series),
            "ci_high": cell("upper limit", part=series),
            "variance cv ci_low ci_high": cell("spread", part=series),
        },
        _UNOBSERVED,
        NONE_LEFT_OUT,
    )


_MASKS = {
    "discard_strata": Mask(
        OBSERVER_KINDS,
        f"{_SERIES} stratum keys gear basis rate_group",
        "units_observed units_fleet observed rate estimate variance variance_basis reason"
        " denominator_observed denominator_fleet pool_units pool_observed pool_denominator"
        " vessels_observed vessels_fleet is_incomplete adds_variance fleet_left_out",
        STRATUM,
        unestimated=_UNOBSERVED,
        rows=NAMED_STRATA,
    ),
    "discard_designs": Mask(
        OBSERVER_KINDS,
        "year stratum keys gear rate_group source",
        "units_observed clusters_observed denominator_observed kept_kg_observed trips_observed"
        " vessels_observed units_fleet denominator_fleet kept_kg_fleet trips_fleet vessels_fleet"
        " watched_share",
        STRATUM,
        rows=NAMED_STRATA,
    ),
    "discard_estimates": _years("t.fate"),
    "discard_totals": _years("'total'"),
    "discard_years": _years("t.fate"),
    "discard_year_intervals": _years("t.fate"),
    "discard_gears": Mask(
        OBSERVER_KINDS, f"{_SERIES} gear", "estimate", cell("gear", part="t.gear")
    ),
    "discard_backcalculation_rates": Mask(
        OBSERVER_KINDS,
        "species measure fate rate_group backcalculate_rate backcalculate_from backcalculate_to"
        " rates_used",
        "rate",
        "not exists (from discard_strata as s anti join withheld_cells as w on w.level = 'stratum'"
        " and (w.rule, w.year, w.part) = (s.rule, s.year, s.stratum)"
        " where s.basis = 'backcalculated'"
        " and (s.study, s.rule, s.species, s.rate_group)"
        " = (t.study, t.rule, t.species, t.rate_group))",
        rows=NAMED_STRATA,
    ),
    "discard_species": Mask(
        OBSERVER_KINDS, "species measures min_length_cm recorded_from mean_weight_kg"
    ),
}


def _plain_columns(rule: Rule) -> frozenset[str]:
    strata = rule.stratum_columns if isinstance(rule, Discards) else ()
    return PLAIN_COLUMNS.union(name for name in strata if not is_identifying(name))


def _withholds(review: Review) -> Iterator[Key]:
    if review.names("discards"):
        yield from withheld_limits(review)
        unnamed = [*_with_strata_of_ids(review), *modelled(review)]
        yield from (("unnamed strata", rule, None, None) for rule in unnamed)


def _with_strata_of_ids(review: Review) -> list[str]:
    """Rules whose strata cannot even be named: they are ids, or too fine to be told from ids."""
    derived = {name for rule in review.rules for name in rule.columns_added()}
    found = review.keys(
        "select r.rule, r.strata,"
        " bool_or(coalesce(d.units_observed, 1) > 0 and w.part is null)"
        " from discard_rules as r inner join discard_designs as d using (study, rule)"
        " left join withheld_cells as w"
        " on w.level = 'stratum' and (w.rule, w.year, w.part) = (d.rule, d.year, d.stratum)"
        " where r.study = $study group by all"
    )
    return [
        rule
        for rule, strata, any_is_shown in found
        for name in set(strata) - PLAIN_COLUMNS - derived
        if is_identifying(name) or not any_is_shown
    ]


def _says(review: Review) -> Iterator[str]:
    if not review.names("discards"):
        return
    observed, fleet = (review.books[name].within("discards") for name in ("observed", "fleet"))
    strata = {
        cell[1:]: cell in review.withheld for cell in review.considered if cell[0] == "stratum"
    }
    counted = plural(len(strata), "stratum", "strata")
    if hidden := [cell for cell, is_withheld in strata.items() if is_withheld]:
        few = sum(observed.has_few(*cell) or fleet.has_few(*cell) for cell in hidden)
        yield (
            f"Of {counted} in all rules and years, {share(len(hidden), len(strata))} withheld:"
            f" {few:,} with fewer than three vessels, and {len(hidden) - few:,} more so that no"
            " total gives those away."
        )
        yield "If the strata shown add up to a total, a reader can tell that the rest are 0."
    elif strata:
        yield f"None of the {counted} (0%) is withheld."
    withheld, years = review.count("year")
    if years:
        counted = plural(years, "year")
        yield f"Of {counted} in all rules, {share(withheld, years)} withheld."
    if review.count("lower limit", "upper limit", "spread")[0]:
        yield "Confidence limits that rest on the catch of a withheld year or stratum are withheld."
    shown = strata.keys() - hidden
    if unchecked := sum(not (observed if observed.of(*c) else fleet).is_checked(*c) for c in shown):
        yield (
            f"We could not check the rule of three in {plural(unchecked, 'stratum', 'strata')}"
            " whose vessels are unknown; such strata are withheld only if they have"
            " fewer than three trips."
        )


POLICIES = [
    Policy(
        opened(_OPEN) | _MASKS,
        research_kinds=("length_weight", "length_length", "weight_conversions"),
        unit_kinds=("trips", "hauls"),
        judged_sections=("discards", "targets", "permit_status"),
        plain_columns=_plain_columns,
        general_warnings=("discard_coverage",),
        placings=placings,
        claims=claims,
        withholds=_withholds,
        says=_says,
    )
]
