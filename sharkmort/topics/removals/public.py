"""Removals under the rule of three. Scenarios weight the gears differently, so a total needs each
of its parts to be public."""

from collections.abc import Iterator

from sharkmort.confidential.books import Key
from sharkmort.confidential.policy import Mask, Policy, cell, opened
from sharkmort.confidential.review import Review
from sharkmort.display.wording import plural
from sharkmort.topics.discards.public.records import OBSERVER_KINDS
from sharkmort.topics.discards.public.views import NONE_LEFT_OUT
from sharkmort.topics.surveys.public import LONGLINE_KINDS

_OPEN = {
    "mean_weights": "species year gear fate mean_weight_kg file line part_id",
    "releases": "year species area gear fate number weight_kg cv file line part_id",
    "removal_between_gears": "fleet_number gear species measure year scenario gear_covariance"
    " gear_below gear_above",
    "removal_cells": "fleet_number gear species measure year source_measure dead_factor"
    " live_factor rate_gear has_rate low base high se metric error_group rate_reason reason"
    " weight_rows",
    "removal_conversions": "fleet_number gear species year measure source_measure dead_factor"
    " live_factor reason weight_rows",
    "removal_discard_parts": "fleet_number source_rule gear species measure year fate is_closed"
    " is_split error_scale estimate variance below above reason",
    "removal_fleet_landings": "fleet_number fleet species measure year landings partial_year"
    " reason",
    "removal_fleets": "fleet_number fleet source_kind source_rule mortality_rule gear data_gears"
    " rate_gears species first_year last_year dead_share has_mean_weight mean_weight_cv",
    "removal_gear_covariances": "fleet_number species measure year gear fate other_gear"
    " other_fate covariance below_product above_product",
    "removal_given_weights": "fleet_number species mean_weight_kg",
    "removal_inputs": "fleet_number gear species measure year dead_discards live_discards"
    " dead_variance live_variance covariance dead_below dead_above live_below live_above basis"
    " unobserved_share strata_without_variance reason partial_year is_normal",
    "removal_landings": "species measure year landings vintage partial_year reason",
    "removal_needs": "fleet_number gear species measure year has_year",
    "removal_release_rows": "fleet_number fleet gear species year fate number weight_kg cv file"
    " line part_id",
    "removal_rules": "first_year last_year has_landings absent_landings",
    "removal_terms": "fleet_number fleet source_kind source_rule mortality_rule gear species"
    " measure year scenario source_measure dead_factor live_factor dead_discards live_discards"
    " dead_variance live_variance covariance dead_below dead_above live_below live_above mortality"
    " mortality_se mortality_below mortality_above error_group weight_cv basis unobserved_share"
    " strata_without_variance reason partial_year",
}
_KINDS = OBSERVER_KINDS | LONGLINE_KINDS
_DEATHS = "dead_discards live_discards post_release_deaths total strata_without_variance reason"
_SPREAD = (
    "variance cv ci_low ci_high variance_sampling variance_rate variance_weight sampling_share"
    " rate_share weight_share dead_variance live_variance covariance"
)
_FURTHER = {
    "unobserved_share": f"t.unobserved_share > 0 and {cell('removals effort')}",
    "ci_low": f"t.ci_low is not null and {cell('removals lower limit', part='t.species')}",
    "ci_high": f"t.ci_high is not null and {cell('removals upper limit', part='t.species')}",
    _SPREAD: cell("removals spread", part="t.species"),
}
_FLEET = "fleet fleet_number species measure year scenario partial_year"
_FLEET_YEAR = cell("fleet", part="t.fleet_number::varchar")
_MASKS = {
    "total_removals": Mask(
        _KINDS,
        "species measure year scenario landings partial_year",
        f"{_DEATHS} discard_deaths discard_mortality",
        cell("removals"),
        _FURTHER,
        evident=NONE_LEFT_OUT,
    ),
    "removal_fleet_totals": Mask(
        _KINDS,
        _FLEET,
        _DEATHS,
        _FLEET_YEAR,
        {names: when for names, when in _FURTHER.items() if names != "unobserved_share"},
    ),
    "removals_by_fleet": Mask(
        _KINDS,
        f"{_FLEET} source_kind source_rule mortality_rule gear"
        " mortality mortality_se error_group basis",
        f"{_DEATHS} mean_weight_kg",
        _FLEET_YEAR,
        {names: when for names, when in _FURTHER.items() if not names.startswith("ci_")},
        evident=NONE_LEFT_OUT,
    ),
}
# The levels of its source's cells that a fleet's deaths rest on, and that its effort rests on.
_SOURCES = {"discards": ("year", "gear"), "survey_bycatch": ("bycatch",)}
_DETAILS = {"discards": ("stratum", "effort"), "survey_bycatch": ("bycatch strata",)}


def _withholds(review: Review) -> Iterator[Key]:
    if not review.names("removals"):
        return
    for rule, number, kind, source, first, last in review.keys(
        "select rule, fleet_number, source_kind, source_rule, coalesce(first_year, 0),"
        " coalesce(last_year, 9999) from removal_fleets where study = $study"
    ):
        for level, of_rule, year, _ in review.withheld:
            if of_rule != source or year is None or not first <= year <= last:
                continue
            if level in _SOURCES.get(kind, ()):
                yield from (("fleet", rule, year, str(number)), ("removals", rule, year, None))
            if level in _DETAILS.get(kind, ()):
                yield "removals effort", rule, year, None
    yield from review.keys(
        """select distinct 'removals ' || w.level, f.rule, y.year, y.species
        from removal_fleets as f
        inner join discard_years as y on f.study = y.study and f.source_rule = y.rule
        inner join withheld_cells as w on w.level in ('lower limit', 'upper limit', 'spread')
            and (w.rule, w.year) = (y.rule, y.year)
            and w.part = (y.species, y.measure, y.fate)::varchar
        where f.study = $study and f.source_kind = 'discards'"""
    )


def _says(review: Review) -> Iterator[str]:
    if count := review.count("removals")[0]:
        yield f"Removals are withheld in {plural(count, 'year')}, counted over all rules."


POLICIES = [
    Policy(
        opened(_OPEN) | _MASKS,
        research_kinds=("mean_weights",),
        agency_kinds=("releases",),
        withholds=_withholds,
        says=_says,
    )
]
