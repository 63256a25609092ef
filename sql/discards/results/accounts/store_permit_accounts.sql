-- What became of the permits under a [[permit_status]] rule.
-- stores: stored_rule_accounts
-- for each: permit_status
with fishing as (
    select distinct vessel from fishing_activity
    where study = $study
)

select
    'permit_status' as section,
    'permits' as kind,
    p.file,
    'permits' as measure,
    case
        when not passes(p.fields, r.filters) then 'not selected by `where`'
        when a.vessel is null then 'of a vessel that no other file has'
        else 'used'
    end as outcome,
    count(*) as rows, -- noqa: RF04
    count(*) as amount
from permits as p
inner join permit_rules as r on p.study = r.study
left join fishing as a on p.vessel = a.vessel
where p.study = $study and r.rule = $rule
group by all
order by all;
