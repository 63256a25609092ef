-- Mortality of all discards, for rules with an at_vessel term: at-vessel + delayed × (1 − at-vessel).
-- One row is a rule, species and gear.
-- at_vessel [proportion]: At-vessel mortality.
-- low [proportion]: Total mortality in the low scenario.
-- base [proportion]: Total mortality in the base scenario.
-- high [proportion]: Total mortality in the high scenario.
create view mortality_totals as
select
    r.study,
    r.rule,
    r.species,
    coalesce(r.gear, a.gear) as gear,
    a.mean as at_vessel,
    total_mortality(a.mean, r.low) as low,
    total_mortality(a.mean, r.base) as base,
    total_mortality(a.mean, r.high) as high,
    case when r.low + r.base + r.high is null then r.reason end as reason
from mortality_rates as r
inner join mortality_means as a on r.study = a.study and r.rule = a.rule
where
    a.term = 'at_vessel'
    and coalesce(r.metric, 'delayed') = 'delayed'
    -- The at-vessel term of sedar is that of gillnets, whatever its source calls them.
    and coalesce(coalesce(a.gear, case when r.method = 'sedar' then 'gillnet' end) = r.gear, true);
