-- What became of the loaded indices under an [[advice]] rule.
-- stores: stored_rule_accounts
-- for each: advice
-- only if: is_loaded
select
    'advice' as section,
    'survey_index' as kind,
    i.file,
    'value' as measure,
    case
        when not passes(i.fields, r.filters) then 'not selected by where'
        when i.year >= r.year then 'not before the year of the advice'
        when i.value is null then 'not surveyed'
        when y.value is null then 'another series lacks the year'
        -- Earlier years set the trigger, and the scale on which series are combined.
        when y.period is null and y.series = 1
            and (r.method = 'two_over_three' or r.index_trigger is not null)
            then 'before the windows'
        else 'used'
    end as outcome,
    count(*) as rows,
    sum(i.value) as amount
from advice_rules as r
inner join survey_index as i on r.study = i.study
left join advice_indices as y on r.study = y.study and r.rule = y.rule and i.year = y.year
where r.study = $study and r.rule = $rule
group by all
order by all;
