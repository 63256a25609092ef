-- The smoother needs some estimates, each once, and a CV for each that is above 0.
-- check: blocks
-- for each: biomass
with surveyed as (
    select
        *,
        row_number() over (partition by survey, design, species, area, year order by file, line) > 1
            as is_repeat
    from internal.biomass_inputs
    where study = $study and rule = $rule and biomass_t is not null and not is_sum_of_areas
)

select
    'This rule selects no survey estimate' as message,
    coalesce(
        (
            select min(reason) from internal.biomass_inputs
            where study = $study and rule = $rule
        ),
        'Check `where` and `to_year`, and that a column is read as biomass_t'
    ) as remedy,
    null as file,
    null as line,
    null as value
where (select count(*) from surveyed) = 0
union all
select
    if(
        is_repeat,
        'This survey, area, species and year already has an estimate',
        'The smoother needs a CV above 0 for this estimate'
    ) as message,
    if(
        is_repeat,
        'Remove one, name what tells them apart in `columns`, or choose one with `where`',
        'Give cv, se_t or variance_t2, or leave the estimate out with `where`'
    ) as remedy,
    file,
    line,
    concat_ws(' ', survey, area, species, year) as value
from surveyed
where is_repeat or (biomass_t > 0 and coalesce(cv, 0) < 1e-6)
order by file, line, value;
