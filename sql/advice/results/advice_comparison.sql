-- Every catch limit and piece of advice, side by side. One row is a rule and a species, or the
-- species that share a limit.
-- section [none]: The kind of rule: harvest or advice.
-- method [none]: tier_5, tier_6, orcs, members, stair_step, two_over_three, rfb or rb.
-- species [none]: Species; NULL for those that have only a limit in common.
-- ofl_t [t]: Overfishing level; NULL for an [[advice]] rule, which sets none.
-- advice_t [t]: The catch that is advised: the ABC of a [[harvest]] rule.
create view advice_comparison as
select
    s.study,
    'harvest' as section,
    s.rule,
    case when r.orcs_status is null then r.method else 'orcs' end as method,
    s.species,
    s.ofl_t,
    s.abc_t as advice_t,
    s.reason
from harvest_specs as s
inner join harvest_rules as r on s.study = r.study and s.rule = r.rule
union all
select
    study,
    'advice' as section,
    rule,
    method,
    species,
    null as ofl_t,
    advice_t,
    reason
from catch_advice;
