-- Discards that were estimated elsewhere, by year: releases, and those of the catch history. Rows
-- are independent estimates, and their sum gets a lognormal interval.
-- stores: stored_removal_inputs
-- for each: removals
-- only if: has_supplied
with released as materialized (
    select
        *,
        internal.names_whole(gear) as is_all_gears
    from removal_release_rows
    where study = $study and rule = $rule
),

supplied as (
    select
        fleet_number,
        gear,
        species,
        year,
        fate,
        -- A 0 that the row's other measure contradicts is not known.
        if(number = 0 and r.weight_kg > 0, null, number) as number,
        if(weight_kg = 0 and r.number > 0, null, weight_kg) as weight_kg,
        cv
    from released as r
    union all by name
    -- A year that is given for all gears together lacks no gear, and the other way round.
    select distinct
        fleet_number,
        other.gear,
        species,
        r.year,
        r.fate,
        0 * r.number as number,
        0 * r.weight_kg as weight_kg
    from released as r
    inner join released as other using (fleet_number, species)
    where r.is_all_gears <> other.is_all_gears
    union all by name
    select
        * exclude (study, rule),
        0 as cv
    from internal.removal_history_discards
    where study = $study and rule = $rule
),

amounts as (
    select
        *,
        unnest(['number', 'weight_kg']) as measure,
        unnest([number, weight_kg]) as amount
    from supplied
),

-- A gear whose rows are all empty stays, as unknown, in the measures that the fleet has.
given as (
    select
        *,
        bool_or(fate = 'dead') over series as has_dead,
        bool_or(fate = 'live') over series as has_live
    from amounts
    window
        series as (partition by fleet_number, gear, species),
        of_fleet as (partition by fleet_number, measure)
    qualify count(amount) over (partition by fleet_number, gear, species, measure) > 0
        or (count(amount) over series = 0 and count(amount) over of_fleet > 0)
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
        bool_or(partial_year) as partial_year,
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
        bool_or(partial_year) as partial_year,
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
