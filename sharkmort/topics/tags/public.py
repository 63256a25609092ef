"""The public columns of tags. They are research, but their attributes may name vessels."""

from sharkmort.confidential.policy import Policy, opened

_OPEN = {
    "depths": "tag species time depth_m elevation_m min_depth_m max_depth_m max_depth_error_m"
    " valid file line part_id depth_error_m",
    "fate_rules": "",
    "fate_settings": "flat_hours flat_range_m bottom_m surface_m surface_hours release_depth_m"
    " max_gap_hours bin_hours shallow_m shallow_share recovery_window_days separation catch_days"
    " normal_days zero_offset_m",
    "maturity_lengths": "species sex fork_length_cm file line part_id",
    "tag_deployments": "tag species released_at popped_at release_type file line part_id",
    "tag_depth_traces": "tag days is_extremes min_depth_m max_depth_m",
    "tag_dive_days": "tag day bins dive_variance_m2 max_depth_m period",
    "tag_dives": "tag day bins dive_variance_m2 max_depth_m",
    "tag_fates": "tag species fate cause ended_at days recovery_days evidence event fate_from"
    " released_at left_censored life_stage doubt reason file line last_alive_days",
    "tag_findings": "tag species event died cause left_censored released_at ended_at"
    " last_submerged_at recovery_days recovery_reason readings evidence doubt file line"
    " last_alive_at decided_until used_until",
    "tag_last_days": "tag days is_extremes min_depth_m max_depth_m",
    "tag_maturity": "species female_cm male_cm",
    "tag_outcomes": "tag species days died cause left_censored recovery_days life_stage sex"
    " fork_length_cm released_at ended_at fate_from days_from file line recaptured last_alive_days",
    "tag_records": "tag species fate_rules released_at popped_at release_type depth_rows"
    " extreme_rows first_part last_part file line has_errors release_is_entered recaptured"
    " recaptured_at",
    "tags": "tag species days released_at ended_at died cause left_censored sex fork_length_cm"
    " life_stage recovery_days file line part_id recaptured recaptured_at",
}

POLICIES = [
    Policy(
        opened(_OPEN),
        research_kinds=("tags", "depths", "tag_deployments", "maturity_lengths"),
    )
]
