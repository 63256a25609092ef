-- Discards by year, and by gear where the fleet takes its gears from the strata.
-- stores: stored_removal_inputs
-- for each: removals
-- only if: has_discards
with parts as materialized (
    select * from removal_discard_parts
    where study = $study and rule = $rule
),

paired as (
    select
        d.*,
        l as live
    from parts as d
    inner join parts as l
        on
            d.fleet_number = l.fleet_number and d.gear is not distinct from l.gear
            and d.species = l.species and d.measure = l.measure and d.year = l.year
    where d.fate = 'dead' and l.fate = 'live'
)

select
    p.fleet_number,
    p.gear,
    p.species,
    p.measure,
    p.year,
    p.estimate as dead_discards,
    p.live['estimate'] as live_discards,
    p.variance as dead_variance,
    p.live['variance'] as live_variance,
    case
        when p.variance = 0 or p.live['variance'] = 0 then 0
        when p.is_split then c.covariance * p.error_scale * p.live['error_scale']
        else (t.variance - p.variance - p.live['variance']) / 2
    end as covariance,
    p.below as dead_below,
    p.above as dead_above,
    p.live['below'] as live_below,
    p.live['above'] as live_above,
    t.ci_method = 'normal' as is_normal,
    t.basis,
    t.unobserved_share,
    -- The count is the year's, so only one gear carries it. The variance of a year that is all
    -- back-calculated is resampled as a whole, and leaves out no stratum.
    case
        when t.basis = 'backcalculated' and coalesce(t.units_observed, 0) = 0 then 0
        when row_number() over same_year = 1 then t.strata_without_variance
        else 0
    end as strata_without_variance,
    case
        when p.is_split and t.estimate is not null and p.estimate + p.live['estimate'] is null
            then concat('Its gear ', p.gear, ' has no estimate.')
        when p.estimate + p.live['estimate'] is null then coalesce(p.reason, p.live['reason'])
    end as reason
from paired as p
inner join discard_totals as t
    on
        p.study = t.study and p.source_rule = t.rule and p.species = t.species
        and p.measure = t.measure and p.year = t.year
left join discard_covariances as c
    on
        p.is_split and p.study = c.study and p.source_rule = c.rule and p.species = c.species
        and p.measure = c.measure and p.year = c.year and c.fate_a = 'dead' and c.fate_b = 'live'
        and p.gear is not distinct from c.gear_a and p.gear is not distinct from c.gear_b
window same_year as (partition by p.fleet_number, p.species, p.measure, p.year order by p.gear)
order by p.fleet_number, p.species, p.measure, p.year, p.gear;
