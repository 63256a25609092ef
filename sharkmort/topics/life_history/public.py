"""The public columns of life history."""

from sharkmort.confidential.policy import Policy, opened

_OPEN = {
    "decline_risks": "species age_at_first_capture f r risk reason",
    "demography_estimates": "species m f age_at_first_capture age_at_first_birth max_age"
    " female_pups_per_year r r_ci_low r_ci_high finite_rate net_reproductive_rate generation_years"
    " cohort_generation_years mean_age_of_mothers rebound_potential rebound_ci_low rebound_ci_high"
    " sustainable_f draws reason",
    "demography_rules": "species",
    "growth_curves": "species sex area source growth_model length_type age length_cm file line",
    "life_history": "species sex area source max_age_years max_age_upper_years"
    " age_at_maturity_years age_at_recruitment_years growth_model l_inf_cm k_per_year t0_years"
    " length_type weight_kg gsi m_per_year litter_size years_between_litters female_pups_per_year"
    " file line part_id",
    "life_history_rates": "section species m f reason",
    "life_tables": "species age survivorship survival female_pups stable_share reproductive_value",
    "natural_mortality_choices": "species sex area source method m ci_low ci_high combine file"
    " line",
    "natural_mortality_estimates": "species sex area source method basis m ci_low ci_high file"
    " line",
    "natural_mortality_rates": "species m low high methods estimates",
    "natural_mortality_rules": "methods survival_rule combine",
    "population_matrices": "species matrix to_index from_index to_class from_class rate elasticity",
    "published_demography": "species source population_growth ci_low ci_high sustainable_f file"
    " line part_id",
    "species_biology": "species common_name max_total_length_cm max_age_years maturity"
    " feeding_mode fecundity max_depth_m file line part_id",
    "sustainable_fishing": "species age_at_first_capture sustainable_f ci_low ci_high reason",
    "vital_rates": "species vital_rate base low high distribution taken_from",
}

POLICIES = [
    Policy(
        opened(_OPEN),
        research_kinds=("life_history", "species_biology", "published_demography"),
    )
]
