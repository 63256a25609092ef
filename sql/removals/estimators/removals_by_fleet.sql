-- Deaths among each fleet's discards, D + mL, with the variance
-- Var D + m² Var L + 2m Cov(D, L) + (L² + Var L) Var m, which is that of a product of independent
-- estimates (Goodman 1960). Its limits put each part's distance to its own limit in the place of
-- its standard error (Zou and Donner 2008).
-- One row is a fleet, gear, species, measure, year and scenario. Landings are not included.
-- post_release_deaths [as measure]: Live releases that die, mL.
-- total [as measure]: D + mL.
-- variance_sampling [measure squared]: The part of the variance from sampling the discards.
-- variance_rate [measure squared]: The part from the error of m.
-- variance_weight [measure squared]: The part from the error of the mean weight.
-- variance [measure squared]: Variance of total.
-- cv [ratio]: Coefficient of variation of total; NULL where it is 0.
-- mean_weight_kg [kg]: Mean weight of a live release (of a dead discard if there are none), where
--   one was used.
-- sampling_below [as measure]: Distance to the lower 95% limit from sampling alone.
-- sampling_above [as measure]: Distance to the upper limit from sampling, with the joint error of
--   L and m.
-- rate_below [as measure]: Distance to the lower 95% limit from the error of m alone.
-- rate_above [as measure]: Distance to the upper 95% limit from the error of m alone.
create view removals_by_fleet as
with terms as (
    select
        *,
        mortality * live_discards as post_release_deaths,
        dead_discards + post_release_deaths as total,
        dead_variance + pow(mortality, 2) * live_variance + 2 * mortality * covariance
            as sampling,
        -- Rounding can take a perfect negative correlation below 0.
        case when sampling < 0 then 0 else sampling end as variance_sampling,
        (pow(live_discards, 2) + live_variance) * pow(mortality_se, 2) as variance_rate,
        pow(weight_cv * total, 2) as variance_weight,
        case
            when dead_variance * live_variance = 0 then 0
            else covariance / sqrt(dead_variance * live_variance)
        end as correlation
    from removal_terms
)

select
    t.study,
    t.rule,
    t.fleet_number,
    t.fleet,
    t.source_kind,
    t.source_rule,
    t.mortality_rule,
    t.gear,
    t.species,
    t.measure,
    t.year,
    t.scenario,
    t.dead_discards,
    t.live_discards,
    t.mortality,
    t.post_release_deaths,
    t.total,
    t.variance_sampling + t.variance_rate + t.variance_weight as variance,
    sqrt(variance) / nullif(t.total, 0) as cv,
    t.variance_sampling,
    t.variance_rate,
    t.variance_weight,
    t.dead_variance,
    t.live_variance,
    t.covariance,
    coalesce(g.gear_covariance, 0) as gear_covariance,
    t.mortality_se,
    t.error_group,
    case
        when t.measure <> t.source_measure
            then pow(
                    coalesce(nullif(t.live_factor, 0), nullif(t.dead_factor, 0)),
                    case when t.measure = 'number' then -1 else 1 end
                )
    end as mean_weight_kg,
    removal_distance(t.dead_below, t.mortality * t.live_below, t.correlation) as sampling_below,
    removal_distance(
        removal_distance(t.dead_above, t.mortality * t.live_above, t.correlation),
        t.mortality_above * t.live_above / z_95(), 0
    ) as sampling_above,
    t.mortality_below * t.live_discards as rate_below,
    t.mortality_above * t.live_discards as rate_above,
    t.basis,
    t.unobserved_share,
    t.strata_without_variance,
    t.reason,
    t.partial_year,
    coalesce(g.gear_below, 0) as gear_below,
    coalesce(g.gear_above, 0) as gear_above
from terms as t
left join removal_between_gears as g
    on
        t.study = g.study and t.rule = g.rule and t.fleet_number = g.fleet_number
        and t.gear is not distinct from g.gear and t.species = g.species and t.measure = g.measure
        and t.year = g.year and t.scenario = g.scenario;
