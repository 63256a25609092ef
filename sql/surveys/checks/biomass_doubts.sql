-- What may make a smoothed biomass mislead.
-- check: warns
-- for each: biomass
with observed as (
    select
        *,
        concat_ws(', ', survey, design, species) as series
    from internal.biomass_inputs
    where study = $study and rule = $rule and not is_sum_of_areas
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
        count(biomass_t) as estimates
    from observed
    group by series
)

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
select
    format(
        'The smoother leaves out the survey of {}, which has no estimate. {}',
        string_agg(distinct year, ', ' order by year),
        rtrim(reason, '.')
    ) as message,
    'Supply what is missing' as remedy,
    nullif(series, '') as value
from observed
where reason is not null
group by series, reason
union all
select
    rtrim(reason, '.') as message,
    'If the stock has fallen since, this biomass and any limit from it are too high' as remedy,
    species as value
from internal.biomass_gaps
where study = $study and rule = $rule and is_doubtful and not is_unknown
union all
select
    '`catch` selects no catch of the species of this rule' as message,
    'Check its values, and that both files spell the species alike' as remedy,
    null as value
from biomass_rules
anti join internal.biomass_catch using (study, rule)
where study = $study and rule = $rule and catch_filters is not null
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
