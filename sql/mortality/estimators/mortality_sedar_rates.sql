-- The scenarios of Courtney (2014, SEDAR39-DW-21, Table 3F), before capping. One row is a rule and
-- gear. L is the mean delayed mortality in gillnets, and H is L times the ratio of at-vessel rates.
-- low [proportion]: Rate of the low scenario.
-- base [proportion]: Rate of the base scenario.
-- high [proportion]: Rate of the high scenario.
-- se [proportion]: Standard error of base.
-- error_source [none]: What the error of the rate comes from.
create view mortality_sedar_rates as
with gillnet as (
    select
        *,
        rounded_rate(delayed, round_to) as l,
        rounded_rate(delayed * ratio, round_to) as h,
        case
            when delayed is null then 'No delayed rate of gillnets was selected.'
            when at_vessel is null then 'No at-vessel rate of commercial gillnets was selected.'
            when reference_at_vessel is null
                then 'No at-vessel rate of research gillnets was selected.'
            when ratio is null then 'The at-vessel rate of research gillnets is 0.'
        end as reason
    from mortality_arithmetic
    where method = 'sedar'
),

others as (
    select unnest(['longline', 'trawl']) as gear
)

select
    study,
    rule,
    'gillnet' as gear,
    l as low,
    (capped_rate(l) + capped_rate(h)) / 2 as base,
    h as high,
    sqrt(pow((1 + ratio) * delayed_se, 2) + pow(delayed * ratio_se, 2)) / 2 as se,
    'gillnet' as error_source,
    reason
from gillnet
where delayed is not null
union all
select
    g.study,
    g.rule,
    o.gear,
    rounded_rate(m.mean, g.round_to) as low,
    g.l as base,
    g.h as high,
    g.delayed_se as se,
    'gillnet' as error_source,
    coalesce(
        g.reason, case when m.mean is null then 'No delayed rate of this gear was selected.' end
    ) as reason
from gillnet as g
cross join others as o
left join mortality_means as m
    on g.study = m.study and g.rule = m.rule and m.term = 'rate' and o.gear = m.gear
where coalesce(g.delayed, m.mean) is not null
union all
select
    g.study,
    g.rule,
    'hook_and_line' as gear,
    0.5 * m.mean as low,
    m.mean as base,
    1.5 * m.mean as high,
    m.carried_se as se,
    'hook_and_line' as error_source,
    null as reason
from gillnet as g
inner join mortality_means as m on g.study = m.study and g.rule = m.rule
where m.term = 'hook_and_line' or (m.term = 'rate' and m.gear = 'hook_and_line')
qualify row_number() over (partition by g.study, g.rule order by m.term = 'rate') = 1;
