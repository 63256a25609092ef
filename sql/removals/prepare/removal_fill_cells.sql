-- Every cell that a total needs, with its mean weights and the most specific rate that fits.
-- stores: stored_removal_cells
-- for each: removals
with fleets as (
    select * from removal_fleets
    where study = $study and rule = $rule
),

rates as materialized (
    select * from mortality_rates
    where study = $study and rule in (select f.mortality_rule from fleets as f)
),

-- This step stands in for the view of its name, which is then planned only once.
removal_conversions as materialized (
    select * from main.removal_conversions
    where study = $study and rule = $rule
),

needs as (select * from $removal_needs),

-- Only these need a rate.
releasing as (
    select distinct
        fleet_number,
        gear,
        species
    from removal_inputs
    where study = $study and rule = $rule and live_discards > 0
),

cells as (
    select
        n.* exclude (study, rule, has_year),
        i.source_measure,
        i.dead_factor,
        i.live_factor,
        i.weight_rows,
        l.species is not null as has_live,
        f.mortality_rule,
        coalesce(f.rate_gears[list_position(f.data_gears, n.gear)], n.gear) as rate_gear,
        case
            when i.source_measure is not null then i.reason
            when n.has_year then 'It has no estimate in this measure, and no mean weight.'
            else 'It has no estimate for this year.'
        end as reason
    from needs as n
    inner join fleets as f on n.fleet_number = f.fleet_number
    left join removal_conversions as i
        on
            n.study = i.study and n.rule = i.rule and n.fleet_number = i.fleet_number
            and n.gear is not distinct from i.gear and n.species = i.species
            and n.measure = i.measure and n.year = i.year
    left join releasing as l
        on
            n.fleet_number = l.fleet_number and n.gear is not distinct from l.gear
            and n.species = l.species
    where n.study = $study and n.rule = $rule
)

select
    c.* exclude (mortality_rule, has_live, live_factor),
    m.rule is not null or not c.has_live as has_rate,
    -- With no rate, the discards are all dead, and no live ones widen their interval.
    c.live_factor * if(has_rate and m.rule is null, 0, 1) as live_factor,
    if(m.rule is null, 1, m.low) as low,
    if(m.rule is null, 1, m.base) as base,
    if(m.rule is null, 1, m.high) as high,
    if(m.rule is null, 0, m.se) as se,
    m.metric,
    m.error_group,
    m.reason as rate_reason
from cells as c
left join rates as m
    on
        c.mortality_rule = m.rule
        and coalesce(m.species, c.species) = c.species
        and (m.gear is null or c.rate_gear = m.gear)
qualify row_number() over (
        partition by c.fleet_number, c.gear, c.species, c.measure, c.year
        order by m.species is null, m.gear is null
    ) = 1
order by c.fleet_number, c.species, c.measure, c.year, c.gear;
