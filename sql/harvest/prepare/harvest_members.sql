-- Every rule as a weighted sum of Tier 5 and Tier 6 rules. One row is a term of that sum.
-- member [none]: The Tier 5 or Tier 6 rule; such a rule is its own only member.
-- side [none]: The end of a stair-step that the member belongs to: from or to; else NULL.
-- weight [proportion]: The share of the member's limits that counts.
create view harvest_members as
with sums as (
    select
        study,
        rule,
        unnest(coalesce(members, [rule])) as member
    from harvest_rules
    where method <> 'stair_step'
)

select
    study,
    rule,
    member,
    cast(null as varchar) as side,
    cast(1 as double) as weight
from sums
union all
select
    r.study,
    r.rule,
    s.member,
    case when s.rule = r.to_rule then 'to' else 'from' end as side,
    case when s.rule = r.to_rule then r.step else r.steps - r.step end / r.steps as weight
from harvest_rules as r
inner join sums as s on r.study = s.study
where s.rule in (r.from_rule, r.to_rule);
