-- What became of the records that a map could show. A trip that lists hauls is shown by them.
-- stores: stored_rule_accounts
-- for each: map
-- only if: sides
select
    'map' as section,
    kind,
    file,
    'rows' as measure,
    outcome,
    count(*) as rows,
    count(*) as amount
from internal.map_places
where study = $study and rule = $rule
group by all
union all
select
    'map' as section,
    'trips' as kind,
    t.file,
    'rows' as measure,
    'placed by its hauls' as outcome,
    count(*) as rows,
    count(*) as amount
from trips as t
inner join map_rules as m on t.study = m.study and list_contains(m.sides, 'observed')
semi join hauls as h on t.study = h.study and t.trip = h.trip
where t.study = $study and m.rule = $rule
group by all
order by all;
