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

gaps as ( -- noqa: ST03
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
                        'total removals leave out strata that have no estimate',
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
)

select * from $removal_gap_warnings;
