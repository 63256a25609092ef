"""The public columns of survival analyses."""

from sharkmort.confidential.policy import Policy, opened

_OPEN = {
    "cox_effects": "species model covariate level baseline coef se p hazard_ratio ci_low ci_high"
    " status reason",
    "cox_models": "species model n deaths dropped df loglik_null loglik aic score_chisq"
    " likelihood_ratio_p status reason",
    "cox_ph_tests": "species model time_scale covariate chisq df p reason",
    "cox_selection": "species step covariate n aic aic_change added reason",
    "survival_animals": "tag species level in_curves days died cause left_censored recovery_days"
    " fork_length_cm file line",
    "survival_curves": "species level days at_risk deaths censored survival se ci_low ci_high"
    " log_log log_log_ci_low log_log_ci_high reason",
    "survival_fits": "species level n deaths prm prm_se prm_ci_low prm_ci_high alpha alpha_se"
    " gamma gamma_se m m_se m_ci_low m_ci_high dead_at_release loglik aic status reason ci_method"
    " natural_mortality dropped day_zero_deaths day_zero",
    "survival_fitted_curves": "species level days survival ci_low ci_high",
    "survival_log_rank": "species covariate level n deaths expected_deaths chisq df p reason",
    "survival_natural_deaths": "species level n natural_deaths m at_most expected_deaths chance"
    " simulated_chance runs longevity_years",
    "survival_outcomes": "species covariate level lived died recovery_n mean_recovery_days",
    "survival_plan_rules": "survival_rule prm_margin m_cv tags tag_failure",
    "survival_plans": "days prm m share_seen tags_for_prm tags_for_m tags_needed recommended"
    " reason",
    "survival_prm_effects": "species by_level covariate level baseline coef se p odds_ratio"
    " ci_low ci_high reason",
    "survival_recovery_effects": "species covariate level baseline n difference_days se ci_low"
    " ci_high rho p_one_sided p reason",
    "survival_rules": "by_column merged_levels missing_values natural_mortality unknown_fates",
    "survival_simulations": "level m at_most runs simulated_chance",
    "survival_unknown_fates": "species level counted_as n unknown deaths mortality prm prm_ci_low"
    " prm_ci_high reason",
}

POLICIES = [
    Policy(
        opened(_OPEN),
    )
]
