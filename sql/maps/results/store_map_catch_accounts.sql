-- What became of the catch that a map could show.
-- stores: stored_rule_accounts
-- for each: map
-- only if: shows_catch_seen
with measured as (
    select
        file,
        case when outcome = 'used' and raising is null then 'place not known' else outcome end
            as outcome,
        unnest(['number', 'weight_kg']) as measure,
        unnest([number, weight_kg]) as amount
    from internal.map_catch
    where study = $study and rule = $rule and is_first
)

select
    'map' as section,
    'catch' as kind,
    file,
    measure,
    outcome,
    count(*) as rows,
    sum(amount) as amount
from measured
group by all
order by all;
