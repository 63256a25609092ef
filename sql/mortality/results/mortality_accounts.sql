-- What became of each row of evidence under a mortality rule. A row is used if the rule's filters
-- select it for some term, and a meta-analysis can weight it.
-- stores: stored_rule_accounts
-- for each: mortality
-- only if: has_terms
with terms as (
    select
        t.*,
        r.method = 'meta' and t.term = 'rate' as is_pooled
    from mortality_terms as t
    inner join mortality_rules as r using (study, rule)
    where study = $study and rule = $rule and t.given is null and t.discards_rule is null
),

selected as (
    select
        r.evidence,
        r.file,
        r.line,
        bool_or(
            not t.is_pooled
            or coalesce(r.n > 0 or 0 < r.ci_low and r.ci_low < r.ci_high and r.ci_high < 1, false)
        ) as is_used
    from terms as t
    inner join mortality_records as r on t.study = r.study
    where (t.metric is null or t.metric = r.metric) and passes(r.fields, t.filters)
    group by all
),

loaded as (
    select
        'literature' as evidence,
        file,
        line
    from literature
    where study = $study
    union all
    select
        'tank_trials' as evidence,
        file,
        line
    from tank_trials
    where study = $study
    union all
    select
        'condition_scores' as evidence,
        file,
        line
    from condition_scores
    where study = $study
)

select
    'mortality' as section,
    l.evidence as kind,
    l.file,
    'estimates' as measure,
    case
        when s.is_used then 'used'
        when not s.is_used then 'has no n or limits to weight it'
        else 'gives no rate that the filters select'
    end as outcome,
    count(*) as rows,
    count(*) as amount
from loaded as l
left join selected as s using (evidence, file, line)
where l.evidence = 'literature' or l.evidence in (select evidence from selected)
group by all
order by all;
