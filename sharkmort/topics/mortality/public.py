"""Mortality rates under the rule of three. Only at-vessel mortality comes from observers."""

from sharkmort.confidential.books import VESSEL_COUNT, Key
from sharkmort.confidential.ledger import MIN_VESSELS
from sharkmort.confidential.policy import Mask, Policy, cell, opened
from sharkmort.confidential.review import Review
from sharkmort.topics.discards.public.records import OBSERVER_KINDS, catch_records

_OPEN = {
    "condition_results": "source species gear status_at_haul number score_product"
    " delayed_survival file line",
    "condition_scores": "source species gear status_at_haul number activity_score wounds_score"
    " sea_lice_score skin_damage_score other_score delayed_survival file line part_id",
    "literature": "source species gear metric setting rate deaths n ci_low ci_high sd"
    " holding_hours file line part_id survival survivors survival_ci_low survival_ci_high",
    "literature_sources": "source section species_covered gears study_types metric file line"
    " part_id",
    "mortality_arithmetic": "method round_to delayed delayed_se reference_delayed ratio ratio_se"
    " added sum_se",
    "mortality_by_source": "evidence source species gear n n_alive delayed total reason",
    "mortality_fitted_rates": "species low base high se error_group reason",
    "mortality_fixed_rates": "gear low base high se",
    "mortality_inputs": "term estimate_number evidence source species gear metric setting rate n"
    " deaths effective_n ci_low ci_high file line subgroup",
    "mortality_leave_one_out": "estimate_number source species gear k mu se tau2 i2 rate ci_low"
    " ci_high change status reason",
    "mortality_means": "term gear metric k mean lowest highest se carried_se",
    "mortality_meta": "model k mu se tau2 i2 rate ci_low ci_high prediction_low prediction_high q"
    " loglik status reason",
    "mortality_meta_fits": "left_out model k mu se tau2 i2 q rate ci_low ci_high prediction_low"
    " prediction_high loglik status reason",
    "mortality_rate_inputs": "rate_gear term evidence source species gear metric setting rate n"
    " ci_low ci_high file line",
    "mortality_rates": "species gear low base high se method metric se_basis error_group capped"
    " from_rule reason",
    "mortality_records": "evidence source species gear metric setting rate deaths n ci_low"
    " ci_high weight published_at file line",
    "mortality_rules": "method species gears model multiplier round_to added ratio se"
    " survival_rule level combined_rules by_column",
    "mortality_sedar_rates": "gear low base high se error_source reason",
    "mortality_subgroups": "subgroup model k mu se tau2 i2 q rate ci_low ci_high prediction_low"
    " prediction_high status q_between df_between p_between reason",
    "mortality_terms": "term metric is_required given discards_rule",
    "mortality_totals": "species gear low base high reason",
    "mortality_uncapped_rates": "gear low base high se se_basis error_group reason species",
    "panel_decisions": "assessment species panel gear metric low base high is_final file line"
    " part_id",
    "tank_trial_results": "source species gear treatment duration_minutes n alive_after_capture"
    " alive_after_holding acute_survival total_survival delayed_survival delayed total reason file"
    " line",
    "tank_trials": "source species gear treatment duration_minutes holding_hours n"
    " alive_after_capture alive_after_holding acute_survival total_survival file line part_id",
}
_AT_VESSEL = Mask(
    OBSERVER_KINDS,
    "species gear basis",
    "n deaths unknown clusters rate effective_n ci_low ci_high reason",
    f"{cell('all years', 'null', 't.gear')}"
    f" or {cell('caught', 'null', '(t.species, t.gear)::varchar')}",
)


def _withholds(review: Review) -> list[Key]:
    """A share of the animals caught comes only from the vessels that caught some."""
    if not review.names("discards"):
        return []
    return review.keys(
        f"""select 'caught', rule, null, (species, gear)::varchar from {catch_records(review)}
        where dropped_by is null and number > 0 group by all
        having {VESSEL_COUNT} < {MIN_VESSELS}"""
    )


def _leaves_out(review: Review) -> list[Key]:
    if not (review.names("mortality") and review.count("all years", "caught")[0]):
        return []
    return review.keys(
        f"""select 'mortality', m.rule from mortality_terms as m
        inner join (from at_vessel_mortality as t where t.study = $study and ({_AT_VESSEL.when}))
            as a on m.discards_rule = a.rule
        where m.study = $study
            and passes(map {{'species': a.species, 'gear': a.gear}}, m.filters)"""
    )


POLICIES = [
    Policy(
        opened(_OPEN, ("at_vessel_mortality",)) | {"at_vessel_mortality": _AT_VESSEL},
        research_kinds=(
            "literature",
            "literature_sources",
            "tank_trials",
            "condition_scores",
            "panel_decisions",
        ),
        withholds=_withholds,
        leaves_out=_leaves_out,
    )
]
