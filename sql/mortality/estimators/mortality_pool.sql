-- Pools a meta rule's estimates: all of them, and then without each in turn.
-- stores: stored_mortality_meta_fits
-- for each: mortality
-- only if: is_meta
with estimates as (
    select
        any_value(r.model) as model,
        list(i.estimate_number order by i.estimate_number) as numbers,
        list(i.deaths order by i.estimate_number) as deaths,
        list(i.effective_n order by i.estimate_number) as sizes
    from mortality_rules as r
    inner join mortality_inputs as i on r.study = i.study and r.rule = i.rule
    where r.study = $study and r.rule = $rule and i.term = 'rate' and i.effective_n is not null
    having count(*) > 0
),

fits as (
    select
        null as left_out,
        meta_analysis(deaths, sizes, model) as fit
    from estimates
    union all
    select
        unnest(numbers) as left_out,
        unnest(meta_leave_one_out(deaths, sizes, model)) as fit
    from estimates
)

select
    left_out,
    fit.*
from fits
where fit is not null
order by left_out nulls first;
