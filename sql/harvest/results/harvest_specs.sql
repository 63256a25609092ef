-- The catch limits of every [[harvest]] rule. One row is a species, or those that share a limit.
-- species [none]: Species; NULL for those that have only a limit in common.
-- tier [none]: 5 or 6; on a stair-step, the tier that it leads to; NULL for a mixture.
-- ofl_t [t]: Overfishing level.
-- abc_t [t]: Acceptable biological catch.
-- reason [none]: Why there is no limit, or what was left out of it.
-- part_of [none]: The group whose limit already holds this one, which is left out of the total.
create view harvest_specs as
select
    study,
    rule,
    species,
    case when min(tier) = max(tier) then min(tier) end as tier,
    complete_sum(ofl_t) as ofl_t,
    complete_sum(abc_t) as abc_t,
    arg_min(reason, (harvest_terms.ofl_t is not null, reason)) as reason,
    min(part_of) as part_of
from internal.harvest_terms
group by study, rule, species;
