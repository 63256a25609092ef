-- Every cell that a total needs, whether or not the fleet's source has it, with its rate.
-- stores: stored_removal_cells
-- for each: removals
with fleets as (
    select * from removal_fleets
    where study = $study and rule = $rule
),

inputs as materialized (
    select * from removal_conversions
    where study = $study and rule = $rule
),

named_years as (
    select
        species,
        year
    from inputs
    union
    select
        species,
        year
    from removal_landings
    where study = $study and rule = $rule
    union
    select
        i.species,
        unnest(generate_series(
            coalesce(r.first_year, f.first_year), coalesce(r.last_year, f.last_year)
        )) as year
    from (select distinct fleet_number, species from inputs) as i
    inner join fleets as f on i.fleet_number = f.fleet_number
    inner join removal_rules as r on f.study = r.study and f.rule = r.rule
),

needed as (
    select
        f.fleet_number,
        f.gear,
        m.species,
        m.measure,
        y.year
    from (select distinct fleet_number, species from inputs) as i
    inner join (select distinct species, measure from inputs) as m on i.species = m.species
    inner join named_years as y on i.species = y.species
    inner join fleets as f on i.fleet_number = f.fleet_number
    inner join removal_rules as r on f.study = r.study and f.rule = r.rule
    where
        removal_fleet_covers(f, i.species, y.year)
        and y.year between coalesce(r.first_year, y.year) and coalesce(r.last_year, y.year)
),

rates as materialized (
    select * from mortality_rates
    where study = $study and rule in (select f.mortality_rule from fleets as f)
),

cells as (
    select
        n.* replace (coalesce(i.gear, n.gear) as gear),
        i.source_measure,
        i.dead_factor,
        i.live_factor,
        f.mortality_rule,
        coalesce(f.rate_gears[list_position(f.data_gears, i.gear)], i.gear, n.gear) as rate_gear,
        case
            when i.source_measure is not null then i.reason
            when bool_or(i.source_measure is not null)
                over (partition by n.fleet_number, n.species, n.year)
                then 'It has no estimate in this measure.'
            else 'It has no estimate for this year.'
        end as reason
    from needed as n
    left join inputs as i using (fleet_number, species, measure, year)
    inner join fleets as f on n.fleet_number = f.fleet_number
)

select
    c.* exclude (mortality_rule),
    m.rule is not null or c.mortality_rule is null as has_rate,
    -- A fleet with no mortality rule releases nothing alive.
    if(c.mortality_rule is null, 1, m.low) as low,
    if(c.mortality_rule is null, 1, m.base) as base,
    if(c.mortality_rule is null, 1, m.high) as high,
    if(c.mortality_rule is null, 0, m.se) as se,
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
