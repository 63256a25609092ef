-- Landings that select nothing, or that two fleets share.
-- check: blocks
-- for each: removals
-- only if: counts_landings
with fleets as materialized (
    select * from removal_fleets
    where study = $study and rule = $rule
),

-- Naming the cells makes this run beside removal_faults, so that one build lists the faults of both.
cells as (select * from removal_cells), -- noqa: ST03

landed as materialized (
    select * from internal.removal_history_rows
    where study = $study and rule = $rule and taken_as = 'landings'
)

select
    concat(
        '`landings`', ' of the fleet ' || o.fleet,
        ' selects no row of catch_history whose component is landings'
    ) as message,
    'Check the filter and years, or load the landings with set = { component = "landings" }'
        as remedy
from (
    select 0 as fleet_number from removal_rules
    where study = $study and rule = $rule and has_landings
    union all by name
    select * from fleets
    where landings_filters is not null
) as o
anti join landed as l on o.fleet_number = l.fleet_number and l.outcome = 'used'
union all
select
    format('The fleets {} and {} have the same landings', min(f.fleet), max(f.fleet)) as message,
    'Keep them apart with their `landings`, `species` or `years`' as remedy
from landed as l
inner join fleets as f on l.fleet_number = f.fleet_number
where l.outcome in ('used', 'part of a total that is also given')
group by l.source_part_id, l.line, l.species, l.year
having count(distinct f.fleet) > 1 and bool_or(l.outcome = 'used')
order by all;
