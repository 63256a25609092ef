-- Each fleet's own landings in every year that has any, and what is left of the rule's.
-- stores: stored_removal_fleet_landings
-- for each: removals
-- only if: has_fleet_landings
with landed as materialized (
    select * from internal.removal_landed
    where study = $study and rule = $rule
),

years as (
    select distinct
        species,
        measure,
        year
    from landed
),

-- A row that both the rule and a fleet count cancels, even in a measure that it lacks.
unshared as (
    select
        species,
        year,
        sum(if(fleet_number = 0, 1, -1)) as times,
        unnest(['number', 'weight_kg']) as measure,
        unnest([number, weight_kg]) as amount
    from internal.removal_history_rows
    where study = $study and rule = $rule and taken_as = 'landings' and outcome = 'used'
    group by source_part_id, line, species, year, number, weight_kg
),

left_over as (
    select
        species,
        measure,
        year,
        complete_sum(if(times = 0, 0, times * amount)) as landings
    from unshared
    group by species, measure, year
)

select -- noqa: AM07
    f.fleet_number,
    f.fleet,
    y.species,
    y.measure,
    y.year,
    case when l.year is not null then l.landings when r.absent_landings = 'zero' then 0 end
        as landings,
    coalesce(l.partial_year, false) as partial_year,
    case
        when l.year is not null then l.reason
        when r.absent_landings <> 'zero'
            then format('No landings are on record for the fleet {}.', f.fleet)
    end as reason
from removal_fleets as f
inner join removal_rules as r on f.study = r.study and f.rule = r.rule
inner join years as y on removal_fleet_covers(f, y.species, y.year)
semi join landed as own on f.fleet_number = own.fleet_number and y.species = own.species
left join landed as l
    on
        f.fleet_number = l.fleet_number and y.species = l.species and y.measure = l.measure
        and y.year = l.year
where f.study = $study and f.rule = $rule
union all by name
select
    0 as fleet_number,
    species,
    measure,
    year,
    -- Rounded parts may miss their total by a thousandth.
    case
        when l.reason like 'No landings%' then null
        when abs(o.landings) <= l.landings * 1e-9 then 0
        when o.landings >= 0 then o.landings
        when o.landings >= -l.landings / 1000 then 0
    end as landings,
    l.partial_year,
    case
        when o.landings < -l.landings / 1000 then 'The fleets'' landings exceed those of the rule.'
        when o.landings is null or l.reason like 'No landings%'
            then coalesce(l.reason, 'The landings of a fleet are not known.')
    end as reason
from landed as l
inner join left_over as o using (species, measure, year)
where l.fleet_number = 0
order by fleet_number, species, measure, year;
