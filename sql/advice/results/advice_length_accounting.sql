-- What became of the observers' catch under an rfb rule that takes its lengths from it.
-- stores: stored_rule_accounts
-- for each: advice
-- only if: needs_lengths
with taken as (
    select distinct
        source_part_id as part_id,
        line
    from internal.advice_animals
    where study = $study and rule = $rule
)

select
    'advice' as section,
    'catch' as kind,
    c.file,
    'number' as measure,
    if(t.line is null, 'not a measured animal of the stock in the windows', 'used') as outcome,
    count(*) as rows,
    sum(c.number) as amount
from catch as c
left join taken as t using (part_id, line)
where c.study = $study
group by all
order by all;
