-- Releases by year. Rows are independent estimates, and their sum gets a lognormal interval.
-- stores: stored_removal_inputs
-- for each: removals
-- only if: has_releases
with amounts as (
    select
        *,
        unnest(['number', 'weight_kg']) as measure,
        unnest([number, weight_kg]) as amount
    from removal_release_rows
    where study = $study and rule = $rule
),

given as (
    select
        *,
        bool_or(fate = 'dead') over series as has_dead,
        bool_or(fate = 'live') over series as has_live
    from amounts
    window series as (partition by fleet_number, gear, species, measure)
    qualify count(amount) over series > 0
),

by_fate as (
    select
        fleet_number,
        gear,
        species,
        measure,
        year,
        fate,
        has_dead,
        has_live,
        complete_sum(amount) as total,
        complete_sum(if(amount = 0, 0, pow(cv * amount, 2))) as variance,
        if(total = 0, 1, exp(z_95() * sqrt(ln(1 + variance / pow(total, 2))))) as spread,
        [total, variance, total - total / spread, total * spread - total] as figures
    from given
    group by fleet_number, gear, species, measure, year, fate, has_dead, has_live
),

-- A series with no row of a fate in any year has none; a single year without one is unknown.
paired as (
    select
        fleet_number,
        gear,
        species,
        measure,
        year,
        if(has_dead, any_value(figures) filter (where fate = 'dead'), [0, 0, 0, 0]) as dead,
        if(has_live, any_value(figures) filter (where fate = 'live'), [0, 0, 0, 0]) as live
    from by_fate
    group by fleet_number, gear, species, measure, year, has_dead, has_live
)

select
    * exclude (dead, live),
    dead[1] as dead_discards,
    live[1] as live_discards,
    dead[2] as dead_variance,
    live[2] as live_variance,
    0 as covariance,
    dead[3] as dead_below,
    dead[4] as dead_above,
    live[3] as live_below,
    live[4] as live_above,
    'supplied' as basis,
    case
        when dead[1] + live[1] is null then 'Its releases are not all given.'
        when dead[2] + live[2] is null then 'Its releases have no cv.'
    end as reason
from paired
order by all;
