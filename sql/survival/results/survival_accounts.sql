-- What became of each animal under a survival rule. It is counted in its file of tags, or else in
-- the first of its own files.
-- stores: stored_rule_accounts
-- for each: survival
with loaded as (
    select
        'tags' as kind,
        file,
        tag
    from tags
    where study = $study
    union all
    select
        'depths' as kind,
        file,
        tag
    from depths
    where study = $study
    union all
    select
        'tag_deployments' as kind,
        file,
        tag
    from tag_deployments
    where study = $study
),

by_animal as (
    select
        *,
        count(*) as rows
    from loaded
    group by all
)

select
    'survival' as section,
    a.kind,
    a.file,
    'animals' as measure,
    case
        when s.tag is null then 'not selected by where'
        when not s.in_curves then coalesce(s.left_out, 'has no level of by')
        else coalesce(s.left_out, 'used')
    end as outcome,
    sum(a.rows) as rows,
    count(*) filter (where a.file = o.file) as amount
from by_animal as a
inner join tag_outcomes as o on a.tag = o.tag and o.study = $study
left join
    internal.survival_selections as s
    on o.study = s.study and o.tag = s.tag and s.rule = $rule
group by all
order by all;
