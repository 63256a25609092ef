-- A harvest rule that selects nothing, or is built from a rule that cannot be a part of it.
-- check: blocks
-- needs: harvest
with settings as (
    select * from harvest_rules
    where study = $study
),

extracts as (
    select array_to_string(list_sort(list(distinct place)), ', ') as listed
    from (
        select concat_ws(' ', region, 'vintage ' || vintage) as place from catch_history
        where study = $study and (region is not null or vintage is not null)
    ) as places
)

select
    r.rule,
    case
        when r.method = 'tier_5' then 'This rule selects no biomass'
        when r.removals_rule is not null then 'This rule selects no removals'
        else 'This rule selects no rows of catch_history'
    end as message,
    'Load the data, and check the values of `where` against their spelling'
    || case
        when r.method = 'tier_6' and r.removals_rule is null
            then concat('. The catch history has: ' || nullif((select listed from extracts), ''))
        else ''
    end as remedy
from settings as r
where r.method in ('tier_5', 'tier_6')
    and r.rule not in (
        select member from harvest_coverage
        where study = $study
    )
union all
select
    r.rule,
    format('The rule ''{}'' has `{}`, and cannot be a part of this one', p.rule, p.method)
        as message,
    'Members are Tier 5 or Tier 6 rules, and a stair-step joins two of those or two complexes'
        as remedy
from settings as r
inner join settings as p
    on (list_contains(r.members, p.rule) and p.method in ('members', 'stair_step'))
        or (p.rule in (r.from_rule, r.to_rule) and p.method = 'stair_step')
order by rule, message;
