-- Totals that are missing, and totals that leave something out.
-- check: warns
-- for each: removals
with totals as materialized (
    select * from total_removals
    where study = $study and rule = $rule and scenario = 'base'
),

cells as (
    select * from removal_cells
    where study = $study and rule = $rule
),

gaps as (
    select
        species,
        year,
        concat('have no total ', if(measure = 'number', 'number', 'weight')) as gap,
        reason as remedy
    from totals
    where total is null
    union all
    select
        species,
        year,
        'leave out strata that have no estimate' as gap,
        'See unobserved_share; pool the strata, or merge them' as remedy
    from totals
    where total is not null and unobserved_share > 0
    union all
    select
        species,
        year,
        'have too small a variance, as some strata have none' as gap,
        'See strata_without_variance; pool the strata, or merge them' as remedy
    from totals
    where variance is not null and strata_without_variance > 0
    union all
    select
        l.species,
        l.year,
        if(t.species is null, 'are not summed, as it has landings but no fleet', 'have only part of the year''s landings') as gap,
        if(t.species is null, 'Spell the species as the fleets do, or leave it out of `landings`', 'End the rule''s `years` earlier') as remedy
    from removal_landings as l
    left join (select distinct species from totals) as t on l.species = t.species
    where l.study = $study and l.rule = $rule and (t.species is null or l.partial_year)
)

select
    format(
        'Removals of {} {} in {}',
        coalesce(species, 'an unnamed species'),
        gap,
        if(
            count(distinct year) > 3,
            format('{} years from {} to {}', count(distinct year), min(year), max(year)),
            array_to_string(list_sort(list_distinct(list(year))), ', ')
        )
    ) as message,
    remedy
from gaps
group by species, gap, remedy
union all
select
    format('The fleet {} has no estimate of {}, and adds nothing to it', f.fleet, s.species)
        as message,
    'If that is right, list the fleet''s `species`; if not, check the spelling' as remedy
from removal_fleets as f
cross join (select distinct species from cells) as s
anti join cells as c on f.fleet_number = c.fleet_number and s.species = c.species
where f.study = $study and f.rule = $rule and len(f.species) = 0
union all
select distinct
    format(
        'The rate of {} is {} mortality, but it is applied to live releases',
        f.mortality_rule, replace(c.metric, '_', '-')
    ) as message,
    'Select delayed mortality with where = { metric = "delayed" }' as remedy
from cells as c
inner join removal_fleets as f using (study, rule, fleet_number)
where c.metric <> 'delayed'
order by all;
