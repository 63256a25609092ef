-- What became of each row of tags under a survival rule. An animal that has only depths has no row.
-- stores: stored_rule_accounts
-- for each: survival
select
    'survival' as section,
    'tags' as kind,
    t.file,
    'animals' as measure,
    case
        when s.tag is null then 'not selected by where'
        when not s.in_curves then coalesce(s.left_out, 'has no level of by')
        else coalesce(s.left_out, 'used')
    end as outcome,
    count(*) as rows,
    count(*) as amount
from tags as t
left join
    internal.survival_selections as s
    on t.study = s.study and t.tag = s.tag and s.rule = $rule
where t.study = $study
group by all
order by all;
