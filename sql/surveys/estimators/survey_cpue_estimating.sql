-- Catch per effective hook, with the sets as a simple random sample (Cochran 1977, Sampling
-- Techniques, chapters 2 and 6).
--
-- The mean of y/x, with variance s² / n; and the ratio Σy / Σx. y is a set's catch and x its hooks.
--
-- stores: stored_survey_cpue
-- for each: survey_cpue
with sets as (
    select
        *,
        is_recorded and number is null as is_uncounted,
        case when hooks_effective > 0 then number end as caught,
        case when caught is not null then hooks_effective end as usable_hooks
    from survey_haul_catches
    where study = $study and section = 'survey_cpue' and rule = $rule
),

-- To drop only the sets whose catch was weighed and not counted would bias the rate down.
judged as (
    select
        *,
        bool_or(is_uncounted) over same_estimate as is_void,
        case when not is_void then caught end as animals,
        max(caught / usable_hooks) over same_estimate
        < (1 + 1e-9) * min(caught / usable_hooks) over same_estimate as are_alike
    from sets
    window same_estimate as (partition by survey, design, species, year, stratum)
)

select
    survey,
    design,
    species,
    year,
    stratum,
    count(caught) as hauls,
    count(*) filter (caught > 0) as hauls_with_catch,
    count(*) - count(caught) as hauls_left_out,
    count(caught) filter (hooks_assumed) as hauls_with_assumed_hooks,
    sum(animals) as number,
    sum(usable_hooks) as hooks_effective,
    avg(animals / usable_hooks) as mean_per_hook,
    if(are_alike, null, sqrt(var_samp(animals / usable_hooks) / count(animals))) as mean_se,
    sum(animals) / sum(usable_hooks) as ratio_per_hook,
    if(are_alike, null, sqrt(survey_ratio_variance(animals, usable_hooks))) as ratio_se,
    case
        when is_void then 'Some catch was weighed but not counted.'
        when count(caught) = 0 then 'No set has both a count of the species and its hooks.'
        when count(caught) = 1 then 'One set gives no variance.'
        when are_alike then 'The sets do not differ, which gives no variance.'
    end as reason
from judged
group by survey, design, species, year, stratum, is_void, are_alike
order by all;
