-- The catch limits of each [[harvest]] rule, summed over species. One row is a rule.
create view harvest_totals as
select
    study,
    rule,
    case when count(ofl_t) = count(*) then sum(ofl_t) end as ofl_t,
    case when count(abc_t) = count(*) then sum(abc_t) end as abc_t,
    min(coalesce(species || ': ', '') || reason) as reason
from harvest_specs
group by study, rule;
