"""The public columns of catch histories, which are shown unless they name vessels."""

from sharkmort.confidential.policy import Policy, opened

_OPEN = {
    "adopted_limits": "region year species management_group ofl_t abc_t tac_t file line part_id"
    " management_method",
    "catch_against_limits": "region year species management_group catch_t partial_year ofl_t"
    " abc_t tac_t share_of_ofl share_of_abc share_of_tac exceeded reason management_method",
    "catch_by_fishery": "region vintage is_latest year species fishery catch_t number share"
    " partial_year reason",
    "catch_by_species": "region vintage is_latest year species catch_t number share method"
    " partial_year reason known_t live_discards_t live_discards_number has_live_discards is_total",
    "catch_discard_averages": "region area species basis years discarded unweighted reason",
    "catch_discard_rates": "region area year species discarded catch_t basis reason",
    "catch_fishery_shares": "region vintage is_latest species fishery years total_t share"
    " years_unknown",
    "catch_history": "region vintage year species fishery component catch_t number method"
    " partial_year row_total_t file line part_id",
    "catch_latest": "region vintage year species fishery component catch_t number method"
    " partial_year file line",
    "catch_rows": "region vintage year species fishery component catch_t number method"
    " partial_year is_latest is_counted file line part_id",
    "catch_species_shares": "region vintage is_latest species first_year last_year total_t mean_t"
    " share years_unknown",
    "catch_total_changes": "region old_vintage new_vintage is_consecutive year old_catch_t"
    " new_catch_t change_t change group_change share_change partial_year reason",
    "catch_totals": "region vintage is_latest year catch_t number method partial_year"
    " species_missing management_group group_catch_t share_of_group reason species_unknown known_t"
    " has_live_discards",
    "catch_vintage_changes": "region old_vintage new_vintage is_consecutive year species"
    " old_catch_t new_catch_t change_t change partial_year reason",
    "catch_vintage_pairs": "region old_vintage new_vintage is_consecutive",
    "discarded_shares": "region area year species discarded file line part_id",
    "group_catch": "region vintage year management_group catch_t file line part_id",
    "research_catch_totals": "region year surveys catch_t number fishery_catch_t ratio_to_fishery"
    " rows_without_weight",
    "research_catches": "region survey year species catch_t number file line part_id",
}

POLICIES = [
    Policy(
        opened(_OPEN),
        research_kinds=("adopted_limits", "research_catches"),
        agency_kinds=("catch_history", "group_catch", "discarded_shares"),
    )
]
