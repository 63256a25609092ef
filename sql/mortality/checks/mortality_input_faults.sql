-- Terms of mortality rules that select nothing, or estimates that cannot be averaged.
-- check: blocks
-- needs: mortality_terms
with terms as (
    select
        t.rule,
        r.method,
        t.is_required,
        t.discards_rule,
        case
            when t.term <> 'rate' then t.term
            when t.metric is null then 'where'
            else 'delayed'
        end as key_name,
        t.metric,
        count(i.rate) as k,
        count(i.effective_n) as sized,
        count(i.gear) as with_gear,
        list_sort(list_distinct(list(coalesce(i.metric, 'none given')))) as metrics
    from mortality_terms as t
    inner join mortality_rules as r on t.study = r.study and t.rule = r.rule
    left join mortality_inputs as i on t.study = i.study and t.rule = i.rule and t.term = i.term
    where t.study = $study and t.given is null
    group by all
)

select
    rule,
    concat('`', key_name, '` selects no ', metric || ' ', 'estimate') as message,
    if(
        discards_rule is null,
        'Compare the filter with the view literature, or add include = ["sedar39_mortality"].'
        || ' Tank trials and scores enter only with evidence = "tank_trials" or "condition_scores"',
        'Compare the filter with the view at_vessel_mortality'
    ) as remedy
from terms
where k = 0 and is_required
union all
select
    rule,
    'The estimates mix the metrics ' || array_to_string(metrics, ', ') as message,
    'Choose one, such as where = { metric = "delayed" }' as remedy
from terms
where len(metrics) > 1
union all
select
    rule,
    'No estimate has n or both limits, so none can be weighted' as message,
    'Give them, or use method = "mean_se"' as remedy
from terms
where method = 'meta' and key_name = 'where' and k > 0 and sized = 0
union all
select
    rule,
    concat('`', key_name, '` selects the observer records of several species or gears') as message,
    'Add species and gear to its filter' as remedy
from terms
where discards_rule is not null and k > 1
union all
select
    rule,
    concat('`', key_name, '` selects estimates with no gear') as message,
    'Fill in their gear, or leave them out' as remedy
from terms
where
    with_gear < k and discards_rule is null and key_name <> 'hook_and_line'
    and (method = 'sedar' or (method in ('mean_se', 'range') and with_gear > 0));
