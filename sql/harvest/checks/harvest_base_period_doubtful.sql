-- A Tier 6 base period that holds a part year, is known to leave catch out, or adds up regions.
-- check: warns
-- needs: harvest
with base as (
    select
        c.*,
        [wanted['column_name'] for wanted in r.filters] as filtered
    from harvest_base_catch as c
    inner join harvest_rules as r on c.study = r.study and c.rule = r.rule
    where c.study = $study and c.compared_vintage is null
)

select
    rule,
    format('The base period holds a part year, {}, whose catch is incomplete', year) as message,
    'End `years` before it (under ORCS, make it the `year`), or use a later vintage' as remedy
from base
where partial_year
group by rule, year
union all
select
    rule,
    format(
        'The catch of {} leaves out {} in {}',
        string_agg(distinct species, ', ' order by species),
        shortfall,
        array_to_string(list_sort(list(distinct year)), ', ')
    ) as message,
    'The limits count that catch as zero: ' || if(
        shortfall = 'the live discards that die',
        'give them a mortality in a [[removals]] rule, and name it in `removals`',
        'supply it, if there was any'
    ) as remedy
from base
where shortfall is not null
    and not (shortfall in ('landings', 'discards') and list_contains(filtered, 'component'))
group by rule, shortfall
union all
select
    rule,
    format(
        'The catches of several regions are added together: {}',
        array_to_string(list_sort(list(distinct coalesce(region, '(no region)'))), ', ')
    ) as message,
    'Name one region in `where`, or list those that are meant' as remedy
from base
where not list_contains(filtered, 'region')
group by rule
having count(distinct coalesce(region, '')) > 1
order by rule, message;
