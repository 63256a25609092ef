-- Bycatch estimated from a survey, split into dead and live by the fleet's dead_share.
-- stores: stored_removal_inputs
-- for each: removals
-- only if: has_survey_bycatch
select
    f.fleet_number,
    f.gear,
    s.species,
    s.measure,
    s.year,
    f.dead_share * s.estimate as dead_discards,
    (1 - f.dead_share) * s.estimate as live_discards,
    pow(f.dead_share, 2) * s.variance as dead_variance,
    pow(1 - f.dead_share, 2) * s.variance as live_variance,
    f.dead_share * (1 - f.dead_share) * s.variance as covariance,
    f.dead_share * (s.estimate - s.ci_low) as dead_below,
    f.dead_share * (s.ci_high - s.estimate) as dead_above,
    (1 - f.dead_share) * (s.estimate - s.ci_low) as live_below,
    (1 - f.dead_share) * (s.ci_high - s.estimate) as live_above,
    'survey' as basis,
    s.unobserved_share,
    s.strata_without_variance,
    s.reason
from removal_fleets as f
inner join survey_bycatch_estimates as s on f.study = s.study and f.source_rule = s.rule
where
    f.study = $study and f.rule = $rule and f.source_kind = 'survey_bycatch'
    and removal_fleet_covers(f, s.species, s.year)
order by all;
