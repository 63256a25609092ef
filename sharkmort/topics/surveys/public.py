"""Surveys are research. The bycatch of a fleet that is raised from one rests on its logbooks."""

from collections.abc import Iterator

from sharkmort.confidential.books import Book, Claim
from sharkmort.confidential.policy import Mask, Policy, cell, opened
from sharkmort.confidential.review import Review
from sharkmort.confidential.statement import share
from sharkmort.display.wording import plural

LONGLINE_KINDS = frozenset({"longline_logbooks", "longline_tickets"})
_SECTION = "survey_bycatch"
# Each book is a kind of data, with what divides a year of it.
_PARTS = {
    "longline_logbooks": "l.area, survey_depth_bin(l.depth_m, r.depth_breaks_m)",
    "longline_tickets": "l.area",
}

_OPEN = {
    "biomass_fits": "survey design species is_latest_design is_total area year biomass_t log_se"
    " ci_low ci_high process_sd reason",
    "biomass_latest": "species year biomass_t variance_t2 surveys reason",
    "biomass_observations": "survey design species area year biomass_t cv adds_up is_sum_of_areas"
    " file line reason source_part_id",
    "biomass_rules": "swept_area breaks to_year",
    "biomass_surveyed": "survey design species year biomass_t cv ci_low ci_high is_complete",
    "biomass_trends": "survey design species year biomass_t ci_low ci_high log_se process_sd"
    " is_latest reason",
    "catch_against_biomass": "species year catch_t partial_year biomass_t share reason",
    "survey_biomass": "survey design area year species biomass_t cv se_t variance_t2 hauls"
    " hauls_with_catch file line part_id",
    "survey_biomass_totals": "survey design area year species_count biomass_t reason",
    "survey_bycatch_rules": "method stations depth_breaks_m hooks_per_skate",
    "survey_bycatch_stations": "species year area depth_bin haul hooks hooks_observed"
    " hooks_effective target_kg number weight_kg file line",
    "survey_catch": "survey haul date year species number weight_kg hooks hooks_observed file"
    " line part_id",
    "survey_catch_matches": "survey year haul station_part_id station_line species number"
    " weight_kg hooks hooks_observed file line part_id",
    "survey_cpue": "survey design species year stratum hauls hauls_with_catch hauls_left_out"
    " hauls_with_assumed_hooks number hooks_effective mean_per_hook mean_se ratio_per_hook"
    " ratio_se reason",
    "survey_groups": "section species_group species",
    "survey_haul_catches": "section survey design year haul area stratum depth_m swept_km2 hooks"
    " hooks_observed hooks_effective hooks_assumed lacks_hooks target_number target_kg species"
    " number weight_kg is_recorded file line station_part_id imputed_kg",
    "survey_hauls": "section survey design year haul area stratum depth_m swept_km2 hooks"
    " hooks_observed hooks_effective hooks_assumed lacks_hooks target_number target_kg file line"
    " station_part_id",
    "survey_index": "survey species year value cv se file line part_id",
    "survey_mean_weights": "species female_kg male_kg female_share depth_bin cv",
    "survey_rule_species": "section species member",
    "survey_selections": "section listed_species by_columns ineffective_codes empty_codes"
    " assumes_hooks imputes_weights",
    "survey_species": "survey file species",
    "survey_stations": "survey design haul date year area stratum depth_m effective swept_km2"
    " hooks hooks_observed hooks_ineffective target_number target_kg file line part_id",
    "survey_strata": "survey design year stratum area area_km2 file line part_id",
    "swept_area_biomass": "survey design species year area_km2 hauls hauls_with_catch"
    " strata_without_variance biomass_t variance_t2 cv reason hauls_left_out imputed_share",
    "swept_area_estimates": "survey design species year is_total area area_km2 hauls"
    " hauls_with_catch strata_without_variance biomass_t variance_t2 cv reason hauls_left_out"
    " imputed_share",
    "swept_area_hauls": "survey design year stratum area area_km2 haul swept_km2 file line"
    " station_part_id stratum_file stratum_line",
    "swept_area_strata": "survey design species year area stratum area_km2 hauls hauls_with_catch"
    " hauls_left_out density_kg_km2 biomass_t variance_t2 reason imputed_t",
}
_STRATA = cell("bycatch strata")
_MASKS = {
    "survey_bycatch_estimates": Mask(
        LONGLINE_KINDS,
        "species measure year accounted stations",
        "estimate variance cv ci_low ci_high vessels gross net overlap_exceeds"
        " strata_without_variance reason",
        cell("bycatch"),
        {"fleet_hooks": _STRATA, "unobserved_share": f"t.unobserved_share > 0 and {_STRATA}"},
        evident={"unobserved_share": "t.unobserved_share = 0"},
    ),
    "survey_bycatch_strata": Mask(
        LONGLINE_KINDS,
        "species measure year area depth_from_m depth_to_m stations",
        "fleet_hooks landed_kg rate estimate variance reason",
        _STRATA,
    ),
    "survey_bycatch_fleet": Mask(
        LONGLINE_KINDS,
        "year area depth_bin",
        "logbook_hooks logbook_kg ticket_kg raising_factor fleet_hooks landed_kg",
        _STRATA,
    ),
}


def _placings(review: Review) -> Iterator[tuple[str, str, str]]:
    for kind, part in _PARTS.items() if review.names(_SECTION) else ():
        query = f"""
            select
                (l.part_id, l.line)::varchar as record,
                {{'rule': r.rule, 'year': l.year, 'part': ({part})::varchar}} as cell,
                l.vessel, try_cast(field(l.attributes, 'vessels') as integer) as vessels,
                null::varchar as trip, null::double as trips
            from survey_bycatch_rules as r
            inner join {kind} as l on r.study = l.study and passes(l.fields, r.fleet_filters)
            where r.study = $study"""
        yield kind, _SECTION, query


def _books(review: Review) -> dict[str, Book]:
    return {name: review.books[name].within(_SECTION) for name in _PARTS if name in review.books}


def _claims(review: Review) -> Iterator[Claim]:
    """A year's strata stand or fall together: their rates are the survey's, which anyone has."""
    books, rules = _books(review), review.names(_SECTION)
    for name, book in books.items():
        review.open_ledger(name, book.few)
    for rule, year in {key[:2] for book in books.values() for key in book.cells()}:
        total = Claim(("bycatch", rule, year, None), (0, rules.index(rule), year))
        parts = Claim(("bycatch strata", rule, year, None), (2, rules.index(rule), year))
        for name, book in books.items():
            cells = [key for key in book.cells() if key[:2] == (rule, year)]
            total.sums[name].append(book.total(cells))
            parts.sums[name] += [book.of(*key) for key in cells]
        yield from (total, parts)


def _says(review: Review) -> Iterator[str]:
    withheld, years = review.count("bycatch")
    if years:
        yield (
            f"Of {plural(years, 'year')} of bycatch raised from a survey in all rules,"
            f" {share(withheld, years)} withheld."
        )
    if count := review.count("bycatch strata")[0]:
        yield f"The strata of the unobserved fleet are withheld in {plural(count, 'year')}."
    unchecked = {
        ("bycatch", *key[:2], None)
        for book in _books(review).values()
        for key in book.cells()
        if not book.is_checked(*key)
    }
    if count := len(unchecked - review.withheld):
        yield (
            f"We could not check the rule of three in {plural(count, 'year')} of logbooks or"
            " tickets whose vessels are unknown."
        )


POLICIES = [
    Policy(
        opened(_OPEN) | _MASKS,
        research_kinds=(
            "survey_biomass",
            "survey_stations",
            "survey_catch",
            "survey_strata",
            "survey_index",
        ),
        placings=_placings,
        claims=_claims,
        says=_says,
    )
]
