"""The public columns of catch limits. A limit that rests on withheld removals is left out."""

from sharkmort.confidential.books import Key
from sharkmort.confidential.policy import Policy, opened
from sharkmort.confidential.review import Review

_OPEN = {
    "harvest_against_catch": "year catch_t partial_year in_base_period ofl_t abc_t above_ofl"
    " above_abc reason",
    "harvest_areas": "species area share abc_t reason",
    "harvest_base_catch": "compared_vintage region vintage species year catch_t partial_year"
    " shortfall reason",
    "harvest_catch": "compared_vintage region vintage species year catch_t partial_year shortfall"
    " reason",
    "harvest_coverage": "member side region species",
    "harvest_members": "member side weight",
    "harvest_parameters": "quantity species amount",
    "harvest_rules": "method first_year last_year statistic percentile of_complex scalar"
    " abc_fraction removals_rule scenario biomass_rule natural_mortality_rule demography_rules"
    " members from_rule to_rule step steps round_ofl orcs_status orcs_score",
    "harvest_specs": "species tier ofl_t abc_t reason part_of",
    "harvest_stair_steps": "step is_taken ofl_t abc_t reason",
    "harvest_stocks": "species year biomass_t variance_t2 catchability m f f_source reason"
    " members part_of biomass_reason",
    "harvest_tier5": "species year biomass_t catchability stock_biomass_t m f f_source ofl_t"
    " ofl_ci_low ofl_ci_high abc_fraction abc_t reason part_of",
    "harvest_tier6": "species first_year last_year statistic percentile catch_statistic_t scalar"
    " ofl_t abc_fraction abc_t partial_year reason orcs_score orcs_status unrounded_ofl_t",
    "harvest_tier6_vintages": "compared_vintage species catch_statistic_t ofl_t abc_t"
    " partial_year reason first_year",
    "harvest_totals": "ofl_t abc_t reason",
    "harvest_vintage_changes": "region old_vintage new_vintage is_consecutive species"
    " old_statistic_t new_statistic_t old_ofl_t new_ofl_t old_abc_t new_abc_t change partial_year"
    " reason",
}


def _leaves_out(review: Review) -> list[Key]:
    return review.keys(
        """select 'harvest', h.rule from harvest_rules as h
        semi join withheld_cells as w on w.level = 'removals' and w.rule = h.removals_rule
        where h.study = $study"""
    )


POLICIES = [
    Policy(
        opened(_OPEN, ("total_removals",)),
        leaves_out=_leaves_out,
    )
]
