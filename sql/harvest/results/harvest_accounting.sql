-- What became of the catch history under a Tier 6 rule.
-- stores: stored_rule_accounts
-- for each: harvest
-- only if: uses_history
with chosen as (
    select
        c.*,
        c.year between coalesce(r.first_year, c.year) and r.last_year as in_base_period
    from internal.harvest_rows as c
    inner join harvest_rules as r using (study, rule)
    where c.study = $study and c.rule = $rule and c.is_own
),

records as (
    select
        file,
        catch_t,
        if(outcome = 'used' and not in_base_period, 'outside the base period', outcome) as outcome
    from chosen
    union all
    select
        h.file,
        h.catch_t,
        'not selected by where' as outcome
    from catch_history as h
    anti join chosen as c
        on h.part_id = c.source_part_id and h.line = c.line and h.species = c.species
            and h.year = c.year and h.component is not distinct from c.component
            and h.fishery is not distinct from c.fishery
    where h.study = $study
)

select
    'harvest' as section,
    'catch_history' as kind,
    file,
    'catch_t' as measure,
    outcome,
    count(*) as rows,
    sum(catch_t) as amount
from records
group by all
order by all;
