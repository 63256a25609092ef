-- Totals that are missing, and totals that leave something out.
-- check: warns
-- for each: removals
with totals as materialized (
    select * from total_removals
    where study = $study and rule = $rule and scenario = 'base'
),

summed_species as (
    select distinct species from totals
),

gaps as (
    select
        species,
        year,
        case
            when total is null and landings is null
                then [
                        concat('there is no total ', replace(measure, '_kg', ''), '. ', reason),
                        'Load the landings, give landings_mean_weight_kg,'
                        || ' or set absent_landings = "zero"'
                    ]
            when total is null
                then [
                        concat('there is no total ', replace(measure, '_kg', ''), '. ', reason),
                        'Supply the estimate or a mean weight,'
                        || ' or give the fleet the `years` in which it fished'
                    ]
            when unobserved_share > 0
                then [
                        'the total leaves out strata that have no estimate',
                        'Pool or merge the strata'
                    ]
            when variance is not null and strata_without_variance > 0
                then ['the variance leaves out strata that have none', 'Pool or merge the strata']
        end as gap
    from totals
    union all
    select
        l.species,
        l.year,
        case
            when t.species is null
                then [
                        'there are landings but no fleet, so there is no total',
                        'Spell the species as the fleets do, or leave it out of `landings`'
                    ]
            when l.partial_year
                then ['the landings cover only part of the year', 'End the rule''s `years` earlier']
        end as gap
    from removal_landings as l
    left join summed_species as t on l.species = t.species
    where l.study = $study and l.rule = $rule
    union all
    select
        species,
        year,
        case
            when bool_or(outcome = 'used')
                then case
                        when bool_or(taken_as = 'discards' and partial_year)
                            then [
                                    'the discards cover only part of the year',
                                    'End the rule''s `years` earlier'
                                ]
                    end
            when bool_or(outcome = 'a total whose landings are not given')
                then [
                        'the total leaves out catch that is not divided into landings and discards',
                        'If it was landed, give it that component with `values`.'
                        || ' If it is not to count, add component = "landings" to `landings`'
                    ]
            when bool_or(outcome = 'live discards that no fleet counts')
                then [
                        'the catch history has live discards that no fleet counts',
                        'Add a fleet with `catch_history` and `mortality`.'
                        || ' If another estimates them, add component = "landings" to `landings`'
                    ]
            -- In a rule that takes no discards from the history, its fleets' estimates replace them.
            when bool_or(outcome = 'discards that no fleet takes from the catch history')
                and not bool_or(taken_as = 'discards' and outcome not like 'outside the species%')
                and exists (
                    select 1 from removal_fleets as f
                    where f.study = $study and f.rule = $rule and f.source_kind = 'catch_history'
                )
                then [
                        'the catch history has dead discards that no fleet counts',
                        'Add a fleet with `catch_history`.'
                        || ' If another estimates them, add component = "landings" to `landings`'
                    ]
        end as gap
    from internal.removal_history_rows
    where study = $study and rule = $rule and coalesce(weight_kg, number, 1) > 0
    group by source_part_id, line, species, year, component
)

select
    format(
        'For {} in {}, {}',
        coalesce(species, 'an unnamed species'),
        if(
            count(distinct year) > 3,
            format('{} years from {} to {}', count(distinct year), min(year), max(year)),
            array_to_string(list_sort(list_distinct(list(year))), ', ')
        ),
        gap[1]
    ) as message,
    gap[2] as remedy
from gaps
where gap is not null
group by species, gap
order by message;
