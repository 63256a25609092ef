-- The catch limits of each [[harvest]] rule, summed over species. One row is a rule.
create view harvest_totals as
select
    study,
    rule,
    complete_sum(ofl_t) as ofl_t,
    complete_sum(abc_t) as abc_t,
    arg_min(
        coalesce(species || ': ', '') || reason, (harvest_specs.ofl_t is not null, species, reason)
    ) as reason
from harvest_specs
where part_of is null
group by study, rule;
