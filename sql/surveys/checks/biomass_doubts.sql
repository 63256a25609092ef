-- What may make a smoothed biomass mislead.
-- check: warns
-- for each: biomass
with observed as (
    select
        *,
        concat_ws(', ', survey, design, species) as series,
        count(*) over (partition by survey, design, species, year) as areas_in_year,
        sum(biomass_t) over same_place - biomass_t as other_species_t,
        count(*) filter (biomass_t > 0) over same_place as species_caught,
        bool_or(is_sum_of_areas) over (partition by survey) as has_total
    from biomass_observations
    where study = $study and rule = $rule and biomass_t is not null
    window same_place as (partition by survey, design, area, year)
),

fits as (
    select
        *,
        concat_ws(', ', survey, design, species) as series
    from biomass_fits
    where study = $study and rule = $rule
),

zeros as (
    select
        series,
        count(*) filter (biomass_t = 0) as without_catch,
        count(*) as estimates
    from observed
    where not is_sum_of_areas
    group by series
)

select distinct
    format(
        'The area {} equals the sum of the other areas, {}',
        coalesce(area, 'without a name'),
        if(is_sum_of_areas, 'and was left out as their total', 'and was added to them')
    ) as message,
    'If it is their total, say so with where = { area = { not = "..." } }' as remedy,
    survey as value
from observed
where adds_up and (is_sum_of_areas or (areas_in_year > 2 and not has_total))
union all
select distinct
    format(
        'The area {} is named like a total, but is not the sum of the others, and was added to'
        || ' them',
        coalesce(area, 'without a name')
    ) as message,
    'If it is their total, say so with where = { area = { not = "..." } }' as remedy,
    survey as value
from observed
where not adds_up and areas_in_year > 1 and biomass_t > 0 and biomass_area_is_whole(area, survey)
union all
select
    format('The biomass of {} is always the sum of the other species', species) as message,
    'If it is their total, Tier 5 counts it twice: leave it out with `where`' as remedy,
    species as value
from observed
where biomass_t > 0
group by species
having max(species_caught) > 2 and bool_and(abs(other_species_t - biomass_t) <= 0.01 * biomass_t)
union all
select
    format(
        '{} of the {} estimates of {} are 0. The smoother takes them as missing, so it runs high',
        without_catch, estimates, coalesce(nullif(series, ''), 'the series')
    ) as message,
    'Consider whether this survey measures the species' as remedy,
    null as value
from zeros
where 4 * without_catch >= estimates and without_catch < estimates
union all
select distinct
    format(
        'The process SD of {} is 0: the trend is flat, and its interval does not widen with time',
        coalesce(nullif(series, ''), 'the series')
    ) as message,
    'The surveys are too few or too noisy to show a change; treat the interval as too short'
        as remedy,
    null as value
from fits
where process_sd = 0
union all
select
    format(
        'The latest design has no estimate for the area {}, so the latest biomass omits it', area
    )
        as message,
    'If the area is still surveyed, give it the same design or a survey of its own' as remedy,
    concat_ws(', ', survey, species) as value
from fits
where area is not null
group by survey, species, area
having not bool_or(is_latest_design)
order by all;
